"""Take-downs of buildings that stand on walls."""

from dataclasses import replace
from itertools import pairwise

from calculators.sketch.members import Item, Member, Shell, item, tributaries_m

_SOLID_FRONT, _SOLID_WALL = 0.75, 0.95  # what windows, and doors, leave of a wall
_SHED_SPAN_M = 18.0
_VERGE_M = 1.0  # of roof and floor on the end wall of a timber house, where that matters beside its own weight
_DEEPEST_ROOM_M = 7.5


def _wall(shell: Shell, role: str, places: list[tuple[float, ...]], decks: list[Item]) -> Member:
    side = "inner" if role in ("inner_walls", "cross_walls") else "outer"
    own = item(shell.scheme[side], height=shell.height_m, solid=_SOLID_FRONT if role == "long_walls" else _SOLID_WALL)
    return Member(role, "wall", places, [*decks, own], shell.scheme[f"{side}_m"])


def _front(shell: Shell, xs: list[float], ys: list[float], width_m: float, roof: str | None = None) -> Member:
    wall = _wall(shell, "long_walls", _along(xs, [ys[0], ys[-1]]), shell.decks(roof, width=width_m))
    return replace(wall, wind_kn=shell.overturning_kn(width_m, wall.kn()))


def _along(xs: list[float], ys: list[float]) -> list[tuple[float, ...]]:
    return [(0.0, y_m, xs[-1], y_m) for y_m in ys]


def _across(xs: list[float], ys: list[float]) -> list[tuple[float, ...]]:
    return [(x_m, 0.0, x_m, ys[-1]) for x_m in xs]


def long_walls(shell: Shell) -> list[Member]:
    """Floors span across the building, and the end walls carry only themselves. A shed has a light roof of one span."""
    is_shed = not shell.floors and shell.use in ("industrial", "warehouse")
    xs, ys = shell.axes(shell.length_m, _SHED_SPAN_M if is_shed else shell.scheme["span_m"])
    widths_m, roof = tributaries_m(ys, shell.width_m), "frame_roof" if is_shed else None
    members = [_front(shell, xs, ys, max(widths_m[0], widths_m[-1]), roof)]
    if len(ys) > 2:
        members.append(_wall(shell, "inner_walls", _along(xs, ys[1:-1]), shell.decks(roof, width=max(widths_m[1:-1]))))
    verge = shell.decks(width=_VERGE_M) if shell.scheme["floor"] == "timber_floor" else []
    return [*members, _wall(shell, "end_walls", _across([xs[0], xs[-1]], ys), verge)]


def _edge_share_m(own_m: float, other_m: float) -> float:
    """The mean width that an edge takes of a slab on four walls, which is parted at 45° from its corners."""
    return own_m / 4 if own_m <= other_m else other_m / 2 * (1 - other_m / (2 * own_m))


def cross_walls(shell: Shell) -> list[Member]:
    """Each room's slab rests on all four of its walls."""
    xs, ys = shell.axes(shell.scheme["span_m"], _DEEPEST_ROOM_M)
    bays_m, rooms_m = ([right - left for left, right in pairwise(axes)] for axes in (xs, ys))

    def widths_m(spans_m: list[float], edges_m: list[float]) -> list[float]:
        """For each line of walls between the `spans_m`."""
        halves = [sum(_edge_share_m(edge, span) * edge for edge in edges_m) / sum(edges_m) for span in spans_m]
        return [before + after for before, after in pairwise([0.0, *halves, 0.0])]

    along_m, across_m = widths_m(rooms_m, bays_m), widths_m(bays_m, rooms_m)
    members = [_front(shell, xs, ys, max(along_m[0], along_m[-1]))]
    if len(ys) > 2:
        members.append(_wall(shell, "inner_walls", _along(xs, ys[1:-1]), shell.decks(width=max(along_m[1:-1]))))
    if len(xs) > 2:
        members.append(_wall(shell, "cross_walls", _across(xs[1:-1], ys), shell.decks(width=max(across_m[1:-1]))))
    ends = shell.decks(width=max(across_m[0], across_m[-1]))
    return [*members, _wall(shell, "end_walls", _across([xs[0], xs[-1]], ys), ends)]
