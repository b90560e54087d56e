"""Where the supports stand: as `at` and `building.grid` say, or else laid out from counts, lengths and spacings.

x runs along the longer side of the plan. Supports with equal loads are laid out as one lot, so that the way in which
a file groups them changes nothing.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from kb.schema.building import Building
from kb.schema.support import Support

USUAL_SPACING_M = 6.0
ON_LINE_M = 0.3  # a support this near to a line stands on it
_TOWER_CLEARANCE_M = 40.0
Point = tuple[float, float]


class Wall(NamedTuple):
    start: Point
    end: Point

    @property
    def length_m(self) -> float:
        return math.dist(self.start, self.end)

    def point(self, along_m: float) -> Point:
        share = along_m / self.length_m
        (x1, y1), (x2, y2) = self
        return x1 + share * (x2 - x1), y1 + share * (y2 - y1)

    def offsets_m(self, point: Point) -> tuple[float, float]:
        """Along the wall from its start, and to its left."""
        (x1, y1), (x2, y2) = self
        dx, dy, x, y = (x2 - x1) / self.length_m, (y2 - y1) / self.length_m, point[0] - x1, point[1] - y1
        return x * dx + y * dy, y * dx - x * dy

    def carries(self, point: Point) -> bool:
        along_m, aside_m = self.offsets_m(point)
        return abs(aside_m) <= ON_LINE_M and -ON_LINE_M <= along_m <= self.length_m + ON_LINE_M


class Layout(NamedTuple):
    """`columns` and `walls` are by lot. With `turned`, x and y are swapped against the file's."""

    size_m: tuple[float, float]
    columns: dict[int, list[Point]]
    walls: dict[int, list[Wall]]
    turned: bool


def lay_out(building: Building, lots: Sequence[Sequence[Support]]) -> Layout:
    """`lots` run from the heaviest."""
    supports = [support for lot in lots for support in lot]
    size_m = building.plan_m or _stated_extent_m(supports) or _usual_extent_m(supports)
    turned = size_m[0] < size_m[1]
    order = slice(None, None, -1 if turned else 1)
    lines = [[0.0, *accumulate(bays)] for bays in (building.grid.x_m, building.grid.y_m)] if building.grid else []
    layout = Layout((max(size_m), min(size_m)), {}, {}, turned)

    def point(x_m: float, y_m: float) -> Point:
        return (y_m, x_m) if turned else (x_m, y_m)

    for number, lot in enumerate(lots):
        for place in (place for support in lot for place in support.at):
            if lot[0].kind == "wall":
                layout.walls.setdefault(number, []).append(Wall(point(*place[:2]), point(*place[2:])))
            else:
                layout.columns.setdefault(number, []).append(point(*place))
    free = {number: rest for number, lot in enumerate(lots) if (rest := [each for each in lot if not each.at])}
    walls = {number: lot for number, lot in free.items() if lot[0].kind == "wall"}
    columns = {number: lot for number, lot in free.items() if number not in walls}
    if walls:
        _place_walls(layout, walls, lines[order], building, has_columns=any(s.kind != "wall" for s in supports))
    if len(supports) > 1:
        columns = _set_towers_apart(layout, columns)
    if columns:
        _place_columns(layout, columns, lines[order], fills=building.plan_m is not None)
    return layout


def wall_length_m(support: Support, building: Building) -> float:
    """Of one of the support's walls."""
    if support.at and support.kind == "wall":
        return sum(math.dist(place[:2], place[2:]) for place in support.at) / len(support.at)
    return support.length_m or max(building.plan_m or (building.length_m or USUAL_SPACING_M,))


def _spacing_m(supports: Sequence[Support]) -> float:
    return min((support.spacing_m for support in supports if support.spacing_m), default=USUAL_SPACING_M)


def _stated_extent_m(supports: Sequence[Support]) -> tuple[float, float] | None:
    if not all(support.at for support in supports):
        return None
    values = [value for support in supports for place in support.at for value in place]
    return max(1.0, *values[::2]), max(1.0, *values[1::2])


def _usual_extent_m(supports: Sequence[Support]) -> tuple[float, float]:
    """Without a plan: about a square, as large as the supports and their spacing make it."""
    spacing_m = _spacing_m(supports)
    wall_m = sum(each.count * (each.length_m or spacing_m) for each in supports if each.kind == "wall")
    count = sum(each.count for each in supports if each.kind != "wall")
    if wall_m:
        side_m = spacing_m * math.ceil(math.sqrt(count + wall_m / spacing_m))
        return side_m, side_m
    across = _rows(count, count, count, 1.0)
    return max(1.0, spacing_m * (math.ceil(count / across) - 1)), max(1.0, spacing_m * (across - 1))


def _spread(side_m: float, count: int, lines: Sequence[float]) -> list[float]:
    """Evenly between two edges, on the grid's lines where it has enough."""
    if len(lines) >= count + 2:
        return [lines[round((index + 1) * (len(lines) - 1) / (count + 1))] for index in range(count)]
    return [side_m * (index + 1) / (count + 1) for index in range(count)]


def _wall_lines(
    layout: Layout, total_m: float, spacing_m: float, grid: Sequence[Sequence[float]], has_ends: bool
) -> tuple[list[Wall], list[Wall]]:
    """The lines on the edge and inside. Unless it `has_ends`, a whole number of lengths makes long walls alone."""
    (length_m, width_m), (xs, ys) = layout.size_m, grid or ((), ())
    stated = [wall for lot in layout.walls.values() for wall in lot]

    def vacant(lines: list[Wall]) -> list[Wall]:
        return [line for line in lines if not any(wall.carries(line.point(line.length_m / 2)) for wall in stated)]

    edge = [Wall((0.0, y_m), (length_m, y_m)) for y_m in (0.0, width_m)]
    most_inside = max(0, round(width_m / spacing_m) - 1)
    lengths = total_m / length_m
    if has_ends or abs(lengths - round(lengths)) > 1e-6 or round(lengths) > most_inside + 2:
        edge += [Wall((x_m, 0.0), (x_m, width_m)) for x_m in (0.0, length_m)]
    edge = vacant(edge)
    rest_m = total_m - sum(wall.length_m for wall in edge)
    along = max(0, min(most_inside, int(rest_m / length_m + 1e-6)))
    inside = vacant([Wall((0.0, y_m), (length_m, y_m)) for y_m in _spread(width_m, along, ys)])
    rest_m -= len(inside) * length_m
    if (across := math.ceil(rest_m / width_m - 1e-6)) > 0:
        gap_m = (width_m - rest_m / across) / 2
        inside += [Wall((x_m, gap_m), (x_m, width_m - gap_m)) for x_m in _spread(length_m, across, xs)]
    return edge, inside


def _place_walls(
    layout: Layout, lots: dict[int, list[Support]], grid: Sequence[Sequence[float]], building: Building,
    has_columns: bool,
) -> None:  # fmt: skip
    """The edge takes the lot that is just as long, or else the lightest."""
    supports = [support for lot in lots.values() for support in lot]
    spacing_m = _spacing_m(supports)
    uncounted = [each for each in supports if not (each.states("count") or each.states("length_m"))]
    lines = 2 if has_columns else round(layout.size_m[1] / spacing_m) + 1
    share = max(1, (lines - len(supports) + len(uncounted)) // len(uncounted)) if uncounted else 1
    totals_m = {
        number: sum(wall_length_m(each, building) * (share if each in uncounted else each.count) for each in lot)
        for number, lot in lots.items()
    }
    has_ends = has_columns or not (uncounted or any(each.spacing_m for each in supports))
    edge, inside = _wall_lines(layout, sum(totals_m.values()), spacing_m, grid, has_ends)
    edge_m, free = sum(wall.length_m for wall in edge), [*edge, *inside][::-1]
    for number in sorted(lots, key=lambda number: (abs(totals_m[number] - edge_m) > 1e-6, -number)):
        left_m = totals_m[number]
        while left_m > 1e-3 and free:
            wall = free.pop()
            if wall.length_m > left_m + 1e-3:
                free.append(Wall(wall.point(left_m), wall.end))
                wall = Wall(wall.start, free[-1].start)
            layout.walls.setdefault(number, []).append(wall)
            left_m -= wall.length_m


def _set_towers_apart(layout: Layout, lots: dict[int, list[Support]]) -> dict[int, list[Support]]:
    """A single tower with no place or spacing, beside other supports, stands clear of the plan."""
    apart = [n for n, lot in lots.items() if all(s.kind == "tower" and s.count == 1 and not s.spacing_m for s in lot)]
    x_m = layout.size_m[0]
    for number in apart:
        for _ in lots[number]:
            x_m += _TOWER_CLEARANCE_M
            layout.columns.setdefault(number, []).append((x_m, layout.size_m[1] / 2))
    return {number: lot for number, lot in lots.items() if number not in apart}


def _rows(count: int, most_along: int, most_across: int, aspect: float) -> int:
    """For a block of columns with few gaps, shaped like the plan."""

    def misfit(rows: int) -> float:
        along = math.ceil(count / rows)
        return 10 * (rows * along - count) / count + abs(math.log(along / rows / aspect)) + 1e-6 * rows

    return min((rows for rows in range(1, most_across + 1) if rows * most_along >= count), key=misfit)


def _even(side_m: float, count: int, pitch_m: float | None = None) -> list[float]:
    """About the middle of a side; without a pitch, from edge to edge."""
    pitch_m = pitch_m or side_m / max(1, count - 1)
    return [round(side_m / 2 + pitch_m * (index - (count - 1) / 2), 6) for index in range(count)]


def _grids(size_m: tuple[float, float], count: int, spacing_m: float) -> Iterator[list[Point]]:
    """At the stated spacing while the plan holds that many; then ever closer."""
    length_m, width_m = size_m
    along, across = (int(side_m / spacing_m + 1e-6) + 1 for side_m in size_m)
    if count <= along * across:
        spans = count % along == 0 and 2 <= count // along < across  # whole rows, as in a shed
        rows = count // along if spans else _rows(count, along, across, length_m / width_m)
        xs = _even(length_m, math.ceil(count / rows), spacing_m)
        yield list(product(xs, _even(width_m, rows, None if spans else spacing_m)))
        yield list(product(_even(length_m, along, spacing_m), _even(width_m, across, spacing_m)))
    while True:
        shapes = ((max(2, math.ceil(count / rows)), rows) for rows in range(2, math.isqrt(count) + 3))
        along, across = min(shapes, key=lambda shape: _misfit(size_m, count, *shape))
        yield list(product(_even(length_m, along), _even(width_m, across)))
        count = along * across + 1


def _misfit(size_m: tuple[float, float], count: int, along: int, across: int) -> float:
    return abs(math.log(size_m[0] / (along - 1) / (size_m[1] / (across - 1)))) + 5 * (along * across - count) / count


def _place_columns(
    layout: Layout, lots: dict[int, list[Support]], grid: Sequence[Sequence[float]], fills: bool
) -> None:
    """Heavy columns stand inside. Those with no count share what the others leave of the plan."""
    supports = [support for lot in lots.values() for support in lot]
    (length_m, width_m), spacing_m = layout.size_m, _spacing_m(supports)
    walls = [wall for lot in layout.walls.values() for wall in lot]
    taken = [point for lot in layout.columns.values() for point in lot]

    def vacant(nodes: list[Point]) -> list[Point]:
        return [node for node in nodes if all(math.dist(node, point) > 1.0 for point in taken)]

    def clear(nodes: list[Point]) -> list[Point]:
        return [node for node in vacant(nodes) if not any(wall.carries(node) for wall in walls)]

    lines = grid or [_even(side_m, int(side_m / spacing_m + 1e-6) + 1, spacing_m) for side_m in layout.size_m]
    whole = list(product(lines[0], lines[1]))
    counts = {number: sum(support.count for support in lot) for number, lot in lots.items()}
    open_lots = [n for n, lot in lots.items() for each in lot if not each.states("count") and each.kind != "tower"]
    if fills and open_lots:
        legs = all(support.kind == "thrust" for support in supports)  # of frames across the plan
        room = 2 * len(lines[0]) if legs else len(clear(whole))
        for index in range(room - sum(counts.values())):
            counts[open_lots[index % len(open_lots)]] += 1
    count = sum(counts.values())
    if len(clear(whole)) >= count and (grid or walls or taken):
        nodes = clear(whole)
    elif len(vacant(whole)) >= count and walls:
        nodes = vacant(whole)
    else:
        nodes = next(free for free in map(clear, _grids(layout.size_m, count, spacing_m)) if len(free) >= count)

    def inwards(node: Point) -> tuple[float, ...]:
        x_m, y_m = node
        edges_m = round(min(x_m, length_m - x_m), 3), round(min(y_m, width_m - y_m), 3)
        return min(edges_m), edges_m[1], edges_m[0], x_m, y_m

    used = sorted(nodes, key=inwards, reverse=bool(walls))[:count]  # a frame leaves its gaps inside
    used.sort(key=inwards, reverse=True)
    for number, (first, last) in zip(counts, pairwise([0, *accumulate(counts.values())]), strict=True):
        layout.columns.setdefault(number, []).extend(used[first:last])
