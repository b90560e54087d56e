"""Take-downs of buildings that stand on columns. Columns that stand alike all get the load of the heaviest."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calculators.sketch.members import Item, Member, Shell, item, tributaries_m

_SOLID_FRONT = 0.75
_HALL_BAY_M = 6.3
_ROOF_SUCTION = 0.5  # of the wind's pressure
# A crane's wheel carries as if the bridge and trolley were this much more on the hook.
_CRANE_OWN_T = 7.5
_TWO_CRANES = 0.85
_CRANE_ARM_M, _CRANE_BRAKING = 0.35, 0.04  # of the rail's reaction, at the column's foot


class _Spot(NamedTuple):
    at: tuple[float, float]
    along_m: float
    across_m: float
    front_m: float  # of outer wall


def _spots(shell: Shell, xs: list[float], ys: list[float]) -> Iterator[tuple[str, _Spot, list[tuple[float, ...]]]]:
    """Each role with its most loaded spot and all its places."""
    found: dict[str, list[_Spot]] = {role: [] for role in ("inner", "side", "end", "corner")}
    for x_m, along_m in zip(xs, tributaries_m(xs, shell.length_m), strict=True):
        for y_m, across_m in zip(ys, tributaries_m(ys, shell.width_m), strict=True):
            on_side, on_end = y_m in (ys[0], ys[-1]), x_m in (xs[0], xs[-1])
            role = ("inner", "side", "end", "corner")[on_side + 2 * on_end]
            found[role].append(_Spot((x_m, y_m), along_m, across_m, on_side * along_m + on_end * across_m))
    for role, spots in found.items():
        if spots:
            yield f"{role}_columns", max(spots, key=lambda s: s.along_m * s.across_m), [spot.at for spot in spots]


def _gravity(shell: Shell, spot: _Spot) -> list[Item]:
    items = [*shell.decks(area=spot.along_m * spot.across_m), item(shell.scheme["inner"], height=shell.height_m)]
    front = item(shell.scheme["outer"], length=spot.front_m, height=shell.height_m, solid=_SOLID_FRONT)
    return [*items, front] if spot.front_m else items


def frame(shell: Shell) -> list[Member]:
    """The columns of a cross frame share its wind, and bend about the middle of the lowest storey."""
    xs, ys = shell.axes(shell.scheme["span_m"], shell.scheme["span_m"])
    members = []
    for role, spot, places in _spots(shell, xs, ys):
        h_kn = shell.wind_kpa * spot.along_m * shell.height_m / len(ys)
        m_knm = h_kn * shell.height_m / shell.storeys / 2
        column = Member(role, "column", places, _gravity(shell, spot), m_knm=m_knm, h_kn=h_kn)
        on_side = role in ("side_columns", "corner_columns")
        wind_kn = shell.overturning_kn(spot.along_m * spot.across_m, column.kn()) if on_side else 0.0
        members.append(replace(column, wind_kn=wind_kn))
    return members


def _lift_kn(spot: _Spot) -> float:
    return _ROOF_SUCTION * item("wind", area=spot.along_m * spot.across_m).kn()


def hall(shell: Shell) -> list[Member]:
    """Columns are fixed at the foot and hinged under the roof, so their feet share the wind's whole overturning."""
    xs, ys = shell.axes(_HALL_BAY_M, shell.scheme["span_m"])
    members = []
    for role, spot, places in _spots(shell, xs, ys):
        h_kn = shell.wind_kpa * spot.along_m * shell.height_m / len(ys)
        m_knm, items, rail_kn = h_kn * shell.height_m / 2, _gravity(shell, spot), 0.0
        if shell.crane_t:
            rails, wheels = 1 + (role in ("inner_columns", "end_columns")), 1 + spot.along_m / 6
            crane = item("crane", hook=shell.crane_t + _CRANE_OWN_T, wheels=wheels, shared=_TWO_CRANES, rails=rails)
            items += [item("crane_girder", length=spot.along_m, rails=rails), crane]
            rail_kn = crane.kn() / rails
        members.append(
            Member(
                role, "column", places, items, m_knm=m_knm + _CRANE_ARM_M * rail_kn,
                h_kn=h_kn + _CRANE_BRAKING * rail_kn, lift_kn=_lift_kn(spot), bare_m_knm=m_knm, bare_h_kn=h_kn,
            )
        )  # fmt: skip
    return members


def three_hinged(shell: Shell) -> list[Member]:
    """Frames of one span, whose thrust is q L² / 8 f with the ridge at the building's height."""
    xs, ys = shell.axes(_HALL_BAY_M, shell.width_m)
    spot = _Spot((0.0, 0.0), max(tributaries_m(xs, shell.length_m)), shell.width_m / 2, 0.0)
    spot, places = spot._replace(front_m=spot.along_m), [(x_m, y_m) for x_m in xs for y_m in (0.0, ys[-1])]
    roof, snow, *_ = items = _gravity(shell, spot)
    wind_kn, slope = shell.wind_kpa * spot.along_m * shell.height_m / 2, shell.width_m / (4 * shell.height_m)
    h_kn, bare_h_kn = (roof.kn() + snow.kn()) * slope + wind_kn, (roof.kn() - _lift_kn(spot)) * slope + wind_kn
    return [Member("frame_legs", "thrust", places, items, h_kn=h_kn, lift_kn=_lift_kn(spot), bare_h_kn=bare_h_kn)]
