"""The heights of pads, strips and slabs, from punching, shear and bending (DBN V.2.1-10-2009, 8.1.6 and 8.1.29).

Pressures are design ones, from the loads alone: a body's own weight goes straight into the soil.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calculators.formulas.concrete import BENDING_KPA, COVER_M
from calculators.formulas.numeric import round_up
from calculators.model.body import (
    LEAST_SLAB_M,
    MODULE_M,
    Body,
    Effort,
    Step,
    beam_efforts,
    fixing_m,
    ledge_efforts,
    pedestal_m,
    punching,
    thinnest,
)
from calculators.model.case import Case
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.marks import Marks
from kb.schema.building import Structure

# Practice:
WEB_M = 0.5
SHAFT_WALL_M = 0.6
SIMPLY_SUPPORTED = 1 / 8
_FLAT_SLAB = 1 / 10  # M / (p L²)
_ROUND_SLAB = 1 / 20  # M / (p D²)
_FAR_FROM_EDGE_M = 5.0
_CLUSTERS_M = (1.5, 2.5)
Pair = tuple[float, float]
_BENT_COLUMN = 1.5  # times the side that its load alone needs
_SOCKET_DEPTHS = 1.5
_UNDER_SOCKET_M = 0.25
Efforts = Callable[[float], Iterable[Effort]]


class Building(NamedTuple):
    """What a slab needs to know of it; the same in every borehole."""

    marks: Marks
    structure: Structure | None

    @classmethod
    def of(cls, case: Case) -> "Building":
        return cls(case.marks, case.project.building.structure)


def kept(load: Load, make: Callable[..., Body], *arguments: object) -> Body:
    """A body does not depend on the soil, so every borehole and variant may share it."""
    key, memo = (make, load, arguments), load.places.memo
    body: Body | None = memo.get(key)
    if body is None:
        body = memo[key] = make(load, *arguments)
    return body


def holding_m(load: Load, structure: Structure | None) -> float:
    """The height that holds a column. One with a large moment, as under cranes, is deeper than its load suggests."""
    usual_m = fixing_m(load, structure)
    if load.kind != "column" or structure == "monolithic" or load.supports[0].section_m or not any(load.is_eccentric):
        return usual_m
    moment_knm = max(each.uls_factor * each.m_knm for each in load.combinations)
    depth_m = (moment_knm / (BENDING_KPA * load.section_m[0])) ** 0.5
    if depth_m <= _BENT_COLUMN * max(load.section_m):
        return usual_m
    return max(usual_m, round_up(_SOCKET_DEPTHS * depth_m + _UNDER_SOCKET_M, MODULE_M))


def flat(across_m: float, along_m: float, efforts: Efforts, least_m: float = LEAST_SLAB_M) -> Body:
    height_m = thinnest(efforts, least_m)
    return Body((Step(across_m, along_m, height_m),), efforts=tuple(efforts(height_m - COVER_M)))


def with_rib(body: Body, load_kn_m: float, span_m: float, web_m: float, share: float, least_m: float = 0.0) -> Body:
    """A beam along a strip, from its base."""
    (across_m, along_m, slab_m), web_m = body.steps[0], min(web_m, body.steps[0].along_m)
    beam = flat(
        1.0, web_m, lambda h0_m: beam_efforts(load_kn_m, span_m, web_m, h0_m, share), max(least_m, body.thickness_m)
    )
    rib = (Step(across_m, web_m, round(beam.thickness_m - slab_m, 6)),) if beam.thickness_m > slab_m else ()
    return replace(body, steps=(Step(across_m, along_m, slab_m), *rib), efforts=body.efforts + beam.efforts)


def strip(load: Load, b_m: float, length_m: float, pressure_kpa: float, stem_m: float, bridged_m: float) -> Body:
    """`length_m` of it, with its ledges as cantilevers from a stem `stem_m` wide."""
    stem_m = min(stem_m, b_m)
    body = flat(length_m, b_m, lambda h0_m: ledge_efforts(pressure_kpa, (b_m - stem_m) / 2, 1.0, 1.0, h0_m))
    body = replace(body, stem_m=(length_m, stem_m))
    if bridged_m and load.is_wall:
        return with_rib(body, load.most_uls_kn, bridged_m, max(WEB_M, stem_m), SIMPLY_SUPPORTED)
    return body


def pad(
    load: Load, across_m: float, along_m: float, pressures_kpa: tuple[float, float], fixed_m: float, shift_m: float
) -> Body:
    """In two steps where it is thick. The pressures are at its edges, across and along the main moment."""
    sides_m, area_m2, peak_kpa = (across_m, along_m), across_m * along_m, max(pressures_kpa)
    stem_m = min(across_m, pedestal_m(load)[0]), min(along_m, pedestal_m(load)[1])

    def under(upper_m: tuple[float, float], top_m: tuple[float, float], h0_m: float) -> list[Effort]:
        found = [punching(peak_kpa * area_m2, peak_kpa, upper_m, h0_m)]
        for way in (0, 1):
            ledge_m = (sides_m[way] - upper_m[way]) / 2 + shift_m * way
            found += ledge_efforts(pressures_kpa[way], ledge_m, sides_m[1 - way], top_m[1 - way], h0_m)
        return found

    body = flat(across_m, along_m, lambda h0_m: under(stem_m, sides_m, h0_m))
    total_m = body.thickness_m
    for share in (1 / 2, 2 / 3) if total_m >= 2 * LEAST_SLAB_M else ():
        lower_m = round_up(share * total_m, MODULE_M)
        upper_m = round(total_m - lower_m, 6)
        plan_m = min(across_m, round(stem_m[0] + 2 * upper_m, 6)), min(along_m, round(stem_m[1] + 2 * upper_m, 6))
        whole = [effort for effort in under(stem_m, plan_m, total_m - COVER_M) if effort.kind != "shear"]
        efforts = (*whole, *under(plan_m, sides_m, lower_m - COVER_M))
        if all(effort.ratio <= 1 for effort in efforts):
            body = Body((Step(across_m, along_m, lower_m), Step(*plan_m, upper_m)), efforts=efforts)
            break
    through_m = thinnest(lambda h0_m: [punching(peak_kpa * area_m2, peak_kpa, load.section_m, h0_m)], total_m)
    return replace(body, stem_m=stem_m, least_height_m=max(fixed_m, through_m))


def under_shaft(
    load: Load, sides_m: tuple[float, float], shaft_m: float, pressure_kpa: float, bridged_m: float
) -> Body:
    """A slab under the wall of a tower: cantilevers outside it, and a round span within."""

    def efforts(h0_m: float) -> list[Effort]:
        moment_knm = pressure_kpa * max(_ROUND_SLAB * shaft_m**2, SIMPLY_SUPPORTED * bridged_m**2)
        outside = ledge_efforts(pressure_kpa, max(0.0, max(sides_m) - shaft_m) / 2, 1.0, 1.0, h0_m)
        inside = ledge_efforts(pressure_kpa / 2, shaft_m / 2 - SHAFT_WALL_M, 1.0, 1.0, h0_m)[0]
        return [*outside, inside, Effort("bending", moment_knm, 1.0, h0_m)]

    return replace(flat(*sides_m, efforts), stem_m=(np.pi * shaft_m, SHAFT_WALL_M))


def _edges_m(mark: Load, overhangs_m: tuple[float, float]) -> list[tuple[float, float]]:
    """The distinct distances of a mark's columns from the slab's end and side."""
    edges_m = np.minimum(mark.places.plan.edges_m[mark.places.spots] + overhangs_m, _FAR_FROM_EDGE_M)
    return sorted(set(map(tuple, np.maximum(edges_m, 0.0).round(2).tolist())))


def _clusters(marks: Marks, overhangs_m: tuple[float, float]) -> set[tuple[float, Pair, Pair]]:
    """Columns that stand close enough to punch together: their force, the sides round them, and its edge distances."""
    plan, forces_kn, sections_m = marks.plan, np.zeros(len(marks.plan)), np.zeros((len(marks.plan), 2))
    for load in (load for load in marks.supports if not load.is_wall):
        forces_kn[load.places.spots], sections_m[load.places.spots] = load.most_uls_kn, load.section_m
    (first, second, distance_m), found = plan.rivals, set()
    for reach_m in _CLUSTERS_M:
        is_close = (distance_m <= reach_m) & (forces_kn[first] > 0) & (forces_kn[second] > 0)
        for spot in np.unique(first[is_close]):
            spots = np.append(second[is_close & (first == spot)], spot)
            low, high = (
                (plan.xy[spots] - sections_m[spots] / 2).min(axis=0),
                (plan.xy[spots] + sections_m[spots] / 2).max(axis=0),
            )
            edges_m = np.clip(
                np.minimum(low + high, 2 * np.array(plan.size_m) - low - high) / 2 + overhangs_m, 0, _FAR_FROM_EDGE_M
            )
            found.add(
                (float(forces_kn[spots].sum()), tuple((high - low).round(2).tolist()), tuple(edges_m.round(2).tolist()))
            )
    return found


def _punchings(
    force_kn: float, sides_m: Pair, edges_m: Iterable[Pair], relief_kpa: float, h0_m: float
) -> Iterator[Effort]:
    """Round each column, and from it to the edges that are near."""
    for end_m, side_m in edges_m:
        to_end_m, to_side_m = end_m + sides_m[0] / 2, side_m + sides_m[1] / 2
        opens_end, opens_side = end_m < _FAR_FROM_EDGE_M, side_m < _FAR_FROM_EDGE_M
        if min(end_m - sides_m[0] / 2, side_m - sides_m[1] / 2) >= h0_m:
            yield punching(force_kn, relief_kpa, sides_m, h0_m)
        cut = (
            [punching(force_kn, relief_kpa, (to_end_m, sides_m[1]), h0_m, (1, 2))] * opens_end
            + [punching(force_kn, relief_kpa, (sides_m[0], to_side_m), h0_m, (2, 1))] * opens_side
            + [punching(force_kn, relief_kpa, (to_end_m, to_side_m), h0_m, (1, 1))] * (opens_end and opens_side)
        )
        yield from cut


def _moment_as_force_kn(mark: Load, h0_m: float) -> float:
    """Half of a column's moment passes by shear on the punching contour, and adds at most half its force (practice)."""
    moment_knm = max(each.uls_factor * (each.m_knm + each.m_cross_knm) for each in (*mark.combinations, *mark.shaken))
    return min(1.5 * moment_knm / (min(mark.section_m) + h0_m), mark.most_uls_kn / 2)


def slab(
    load: Load, building: Building, sides_m: tuple[float, float], pressures_kpa: tuple[float, float], bridged_m: float,
    pile: tuple[float, float] | None = None,
) -> Body:  # fmt: skip
    """Under all the supports. The pressures are the mean and the peak; `pile` is the force and width of one."""
    (long_m, short_m), (mean_kpa, peak_kpa) = sides_m, pressures_kpa
    plan, _, marks = building.marks
    if len(plan) == 1 and marks[0].kind == "tower":
        return under_shaft(load, sides_m, plan.size_m[0], peak_kpa, bridged_m)
    overhangs_m = (long_m - plan.size_m[0]) / 2, (short_m - plan.size_m[1]) / 2
    columns = {mark: _edges_m(mark, overhangs_m) for mark in marks if not mark.is_wall}
    clusters = sorted(_clusters(building.marks, overhangs_m))
    moment_knm = max(_FLAT_SLAB * peak_kpa * load.span_m**2, SIMPLY_SUPPORTED * mean_kpa * bridged_m**2)

    def efforts(h0_m: float) -> Iterator[Effort]:
        for mark, edges_m in columns.items():
            force_kn = mark.most_uls_kn + LOAD_FACTOR * mark.wall_kn_m * 2 * h0_m
            force_kn += _moment_as_force_kn(mark, h0_m)
            yield from _punchings(force_kn, mark.section_m, edges_m, 0.0 if pile else mean_kpa, h0_m)
        for force_kn, round_m, edge_m in clusters:
            yield from _punchings(force_kn, round_m, [edge_m], 0.0 if pile else mean_kpa, h0_m)
        for wall in (mark for mark in marks if mark.is_wall):
            ledge_m = min(wall.span_m, wall.most_uls_kn / mean_kpa * (1 + wall.places.outside)) / 2
            yield ledge_efforts(peak_kpa, ledge_m - wall.section_m[1] / 2, 1.0, 1.0, h0_m)[0]
        if pile:
            yield punching(pile[0], 0.0, (pile[1], pile[1]), h0_m)
        yield from ledge_efforts(peak_kpa, max(0.0, *overhangs_m), 1.0, 1.0, h0_m)
        yield Effort("bending", moment_knm, 1.0, h0_m)

    stems_m2 = sum(mark.amount * pedestal_m(mark)[0] * pedestal_m(mark)[1] for mark in marks)
    fixed_m = max(fixing_m(mark, building.structure) for mark in marks)
    return replace(
        flat(long_m, short_m, efforts), stem_m=(stems_m2 / load.section_m[1], load.section_m[1]), least_height_m=fixed_m
    )
