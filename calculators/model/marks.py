"""From the project's supports to the plan and the marks: supports that get the same foundation, as on a drawing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from calculators.formulas.concrete import column_side_m
from calculators.model.layout import USUAL_SPACING_M, Wall, lay_out, wall_length_m
from calculators.model.limits import stiff_length_m
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.plan import SHORTEST_WALL_SPAN_M, Places, Plan, spots_of
from calculators.model.remarks import Missing, Remark
from kb.schema.project import Project
from kb.schema.support import Combination, Support
from kb.text import say

MOST_SEPARATE_LOADS = 8  # of one kind of support; more are gathered into marks
_MARKS = 5
_NEGLIGIBLE = 0.001  # a shear over the vertical load, or an eccentricity in metres
_LEAST_KN = 0.1
_WALL_M = 0.4
_ALONE_M = 1000.0
_NOT_OF_THE_LOAD = {"name", "count", "at", "length_m", "spacing_m"}


class Marks(NamedTuple):
    """`supports` follow the file, one for each entry."""

    plan: Plan
    supports: tuple[Load, ...]
    loads: tuple[Load, ...]


def read_marks(project: Project) -> Marks:
    lots = _lots(project)
    layout = lay_out(project.building, [[project.supports[index] for index in lot] for lot in lots])
    is_stated = all(support.at for support in project.supports)
    plan = Plan(layout.size_m, spots_of(layout), is_stated, layout.turned)
    plan.stiff_m = stiff_length_m(project.building)
    owners = np.zeros(len(plan), dtype=np.intp)
    for number, lot in enumerate(lots):
        spots = np.flatnonzero(plan.lot == number)
        owners[spots] = list(_owners(project, plan, lot, spots.tolist()))
    supports = [_load(project, plan, owners, lot, index) for lot in lots for index in lot]
    by_index = dict(zip((index for lot in lots for index in lot), supports, strict=True))
    groups = sorted(sorted(group) for group in _gathered(project, lots))
    loads = tuple(_mark([by_index[index] for index in group]) for group in groups)
    return Marks(plan, tuple(by_index[index] for index in sorted(by_index)), loads)


def _lots(project: Project) -> list[list[int]]:
    """Entries that differ only in where and how many they are, from the heaviest. Old footings stay apart."""
    found: dict[tuple[float, str], list[int]] = {}
    for index, support in enumerate(project.supports):
        own = repr(support.model_dump(exclude=_NOT_OF_THE_LOAD))
        own += repr(support.length_m) * any(size.count for size in support.trial.values())
        found.setdefault((-support.n_kn, own + str(index) * bool(project.building.existing)), []).append(index)
    return [found[key] for key in sorted(found)]


def _owners(project: Project, plan: Plan, lot: Sequence[int], spots: Sequence[int]) -> Iterator[int]:
    """The entry to which each spot of a lot belongs: by its `at`, or else in proportion."""
    supports = {index: project.supports[index] for index in lot}
    free = [index for index in lot if not supports[index].at]

    def stating(spot: int) -> int | None:
        point = plan.as_in_file(spot)
        for index, support in supports.items():
            for x_m, y_m, *end in support.at:
                if Wall((x_m, y_m), (end[0], end[1])).carries(point) if end else (x_m, y_m) == point:
                    return index
        return None

    stated = {spot: stating(spot) for spot in spots}
    sizes = {spot: plan.spots[spot].length_m or 1.0 for spot in spots if stated[spot] is None}
    amounts = [_stated_amount(project, supports[index]) for index in free]
    uncounted = [not (supports[index].states("count") or supports[index].length_m) for index in free]
    spare = (sum(sizes.values()) - sum(amounts)) / (sum(uncounted) or 1)
    ends = list(accumulate(amount + spare * fills for amount, fills in zip(amounts, uncounted, strict=True)))
    laid = 0.0
    for spot in spots:
        if (owner := stated[spot]) is None:
            middle, laid = laid + sizes[spot] / 2, laid + sizes[spot]
            owner = next((index for index, end in zip(free, ends, strict=True) if middle < end), free[-1])
        yield owner


def _stated_amount(project: Project, support: Support) -> float:
    count = len(support.at) or support.count
    return count * wall_length_m(support, project.building) if support.kind == "wall" else count


def _name(project: Project, index: int) -> str:
    return project.supports[index].name or f"№{index + 1}"


def _load(project: Project, plan: Plan, owners: np.ndarray, lot: Sequence[int], index: int) -> Load:
    support, spots = project.supports[index], np.flatnonzero(owners == index)
    places = Places(plan, spots, np.ones(len(spots)), (_name(project, index),) * len(spots))
    is_wall, length_m = support.kind == "wall", wall_length_m(support, project.building)
    count = len(support.at) or (support.count if is_wall else len(spots))
    if is_wall and not (support.at or support.states("count") or support.length_m):
        count = max(1, round(float(plan.length_m[spots].sum()) / length_m))
    carried = (project.supports[owner].n_kn for owner in owners[plan.walls_under(spots)]) if not is_wall else ()
    around = places if len(spots) else replace(places, spots=np.flatnonzero(np.isin(owners, lot)))
    n_uls_kn = support.n_uls_kn or LOAD_FACTOR * support.n_kn
    load = Load(
        names=(_name(project, index),), field=f"supports[{index}]", supports=(support,), kind=support.kind,
        n_kn=support.n_kn, n_uls_kn=n_uls_kn, uplift_kn=support.uplift_kn, places=places, count=count,
        m_knm=_felt(support.m_knm, support.n_kn), m_cross_knm=_felt(support.m_cross_knm, support.n_kn),
        h_kn=_felt(support.h_kn, support.n_kn), length_m=length_m, spacing_m=_spacing_m(support, around),
        span_m=_span_m(support, around), section_m=(0.0, 0.0), wall_kn_m=max(carried, default=0.0),
    )  # fmt: skip
    loads = [load]
    if support.combinations:
        loads = [replace(load, combination=say("combination.main"))]
        loads += [_combined(load, each, number) for number, each in enumerate(support.combinations, 1)]
    section_m = _section_m(support, max(each.n_uls_kn for each in loads))
    shaken: tuple[Load, ...] = ()
    if given := support.seismic:
        figures = Combination.model_construct(
            state="accidental", n_kn=given.n_kn, m_knm=abs(given.m_knm), h_kn=abs(given.h_kn)
        )
        shaken = (_combined(load, figures, 0),)
    return _led([replace(each, section_m=section_m, shaken=shaken) for each in loads])


def _felt(value: float, n_kn: float) -> float:
    return abs(value) if abs(value) > _NEGLIGIBLE * n_kn else 0.0


def _spacing_m(support: Support, places: Places) -> float:
    nearest_m = min(places.own_spacing_m, places.others_spacing_m)
    if not support.at and support.spacing_m:
        return min(nearest_m, support.spacing_m)
    if math.isinf(nearest_m):
        return support.spacing_m or (_ALONE_M if support.kind == "tower" else USUAL_SPACING_M)
    return nearest_m if support.at or support.kind == "tower" else min(nearest_m, USUAL_SPACING_M)


def _span_m(support: Support, places: Places) -> float:
    first, second, distance_m = places.plan.neighbours
    round_m = np.maximum(np.abs(places.plan.xy[first] - places.plan.xy[second]).sum(axis=1), SHORTEST_WALL_SPAN_M)
    real_m = float(np.minimum(distance_m, round_m)[np.isin(first, places.spots)].max(initial=0.0))
    return round(real_m, 6) or support.spacing_m or USUAL_SPACING_M


def _section_m(support: Support, n_uls_kn: float) -> tuple[float, float]:
    if support.kind == "wall":
        return 1.0, min(support.section_m or (_WALL_M,))
    return support.section_m or (column_side_m(n_uls_kn),) * 2


def _combined(load: Load, given: Combination, number: int) -> Load:
    """A pull becomes an uplift, which acts with the moment and the shear of its own combination."""
    factor = 1.0 if given.state == "service" else LOAD_FACTOR
    n_kn, m_knm, m_cross_knm, h_kn = (
        each / factor for each in (given.n_kn, given.m_knm, given.m_cross_knm, given.h_kn)
    )
    pressing_kn = max(n_kn, _LEAST_KN) if n_kn >= 0 else load.n_kn
    return replace(
        load, n_kn=pressing_kn, n_uls_kn=pressing_kn * (load.uls_factor if given.state == "service" else factor),
        m_knm=_felt(m_knm, pressing_kn), m_cross_knm=_felt(m_cross_knm, pressing_kn), h_kn=_felt(h_kn, pressing_kn),
        opposed=m_knm * h_kn < 0, uplift_kn=LOAD_FACTOR * max(0.0, -n_kn), state=given.state,
        combination=given.name or f"№{number}",
    )  # fmt: skip


def _led(loads: Sequence[Load]) -> Load:
    main = max(loads, key=lambda load: (load.state == "service", load.n_kn))
    return replace(main, others=tuple(load for load in loads if load is not main))


def _gathered(project: Project, lots: Sequence[list[int]]) -> Iterator[list[int]]:
    """Many unequal supports fall into a few bands of load; a size or seismic load of its own keeps one out."""
    alike: dict[object, list[list[int]]] = {}
    for lot in lots:
        support = project.supports[lot[0]]
        is_apart = support.trial or support.seismic or project.building.existing
        alike.setdefault(lot[0] if is_apart else support.kind, []).append(lot)
    for group in alike.values():
        if len(group) <= MOST_SEPARATE_LOADS:
            yield from group
            continue
        logs = [math.log(project.supports[lot[0]].n_kn) for lot in group]
        width = max((logs[0] - logs[-1]) / _MARKS, 0.1) + 1e-9
        bands: dict[int, list[int]] = {}
        for lot, log in zip(group, logs, strict=True):
            bands.setdefault(int((logs[0] - log) / width), []).extend(lot)
        yield from bands.values()


def _mark(members: Sequence[Load]) -> Load:
    first = members[0]
    if len(members) == 1:
        return first
    is_one_lot = len({int(first.places.plan.lot[spot]) for each in members for spot in each.places.spots}) == 1
    loads = list(first.combinations) if is_one_lot else _envelope(members)
    heaviest_kn, count = max(each.n_kn for each in members), sum(each.count for each in members)
    places = Places(
        first.places.plan,
        np.concatenate([each.places.spots for each in members]),
        np.concatenate([each.places.shares * each.n_kn / heaviest_kn for each in members]),
        tuple(name for each in members for name in each.places.names),
    )
    return _led(
        [
            replace(
                load, names=tuple(each.names[0] for each in members), field=first.field, places=places, count=count,
                supports=tuple(each.supports[0] for each in members), members=tuple(members), others=(),
                length_m=sum(each.length_m * each.count for each in members) / count,
                spacing_m=min(each.spacing_m for each in members), span_m=max(each.span_m for each in members),
                section_m=max(members, key=lambda each: each.most_uls_kn).section_m,
                wall_kn_m=max(each.wall_kn_m for each in members),
            )
            for load in loads
        ]
    )  # fmt: skip


def _envelope(members: Sequence[Load]) -> list[Load]:
    """In each state, the greatest moments and shear with the greatest weight and with the least."""
    found = []
    for state in ("service", "design", "accidental"):
        if loads := [load for each in members for load in each.combinations if load.state == state]:
            heavy = replace(
                loads[0], opposed=False, combination=say("combination.heaviest"),
                n_kn=max(load.n_kn for load in loads), n_uls_kn=max(load.n_uls_kn for load in loads),
                m_knm=max(load.m_knm for load in loads), m_cross_knm=max(load.m_cross_knm for load in loads),
                h_kn=max(load.h_kn for load in loads), uplift_kn=max(load.uplift_kn for load in loads),
            )  # fmt: skip
            least_kn, factor = min(load.n_kn for load in loads), max(load.uls_factor for load in loads)
            light = replace(heavy, n_kn=least_kn, n_uls_kn=factor * least_kn, combination=say("combination.lightest"))
            found += [heavy, light]
    return found


def whole_of(marks: Marks) -> Load:
    """One for every borehole and variant."""
    memo = marks.loads[0].places.memo
    if "whole" not in memo:
        memo["whole"] = _whole_building(marks.supports)
    whole: Load = memo["whole"]
    return whole


def _whole_building(supports: Sequence[Load]) -> Load:
    """All supports as one load, in each combination that any of them names."""
    lacking = [load for load in supports if load.is_wall and not (load.supports[0].length_m or load.supports[0].at)]
    if lacking:
        raise Missing(
            *(Remark(f"{load.field}.length_m", say("need.wall_length", support=load.names[0])) for load in lacking)
        )
    named = dict.fromkeys((each.combination, each.state) for load in supports for each in load.combinations)
    if len(named) > 1:
        named.pop((None, "service"), None)

    def acting(load: Load, key: object) -> Load:
        return next((each for each in load.combinations if (each.combination, each.state) == key), load)

    totals = [
        replace(_total([acting(load, key) for load in supports]), combination=key[0], state=key[1]) for key in named
    ]
    heaviest = _total(supports)
    if heaviest.n_kn > max(total.n_kn for total in totals if total.state == "service") * (1 + 1e-9):
        totals.append(replace(heaviest, combination=say("combination.heaviest")))
    places = Places(supports[0].places.plan.centre, np.zeros(1, dtype=np.intp), np.ones(1), ("",))
    shaken: tuple[Load, ...] = ()
    if any(load.shaken for load in supports):
        total = _total([load.shaken[0] if load.shaken else load for load in supports])
        shaken = (replace(total, places=places, state="accidental"),)
    return _led([replace(total, places=places, shaken=shaken) for total in totals])


def _total(loads: Sequence[Load]) -> Load:
    """Opposite thrusts cancel in the slab; all other moments act one way, and so does the weight where it is placed."""
    plan, one_way = loads[0].places.plan, [load for load in loads if load.kind != "thrust"]
    turning = np.zeros(2)
    for load in loads if plan.is_stated else ():
        spots = load.places.spots
        turning += (
            load.n_kn * np.maximum(plan.length_m[spots], ~plan.is_wall[spots]) @ (plan.xy[spots] - plan.centre.xy)
        )
    n_kn = sum(load.n_kn * load.amount for load in loads)
    return Load(
        names=tuple(load.names[0] for load in loads), field="supports", kind="building", n_kn=n_kn,
        supports=tuple(load.supports[0] for load in loads), n_uls_kn=sum(load.n_uls_kn * load.amount for load in loads),
        m_knm=sum(load.m_knm * load.amount for load in one_way) + _felt(float(turning[1]), n_kn),
        m_cross_knm=sum(load.m_cross_knm * load.amount for load in loads if not load.is_wall)
        + _felt(float(turning[0]), n_kn),
        h_kn=sum(load.h_kn * load.amount for load in one_way),
        uplift_kn=sum(load.uplift_kn * load.amount for load in loads), places=loads[0].places, count=1, length_m=1.0,
        spacing_m=min(max(load.spacing_m for load in loads), 2 * USUAL_SPACING_M),
        span_m=max(load.span_m for load in loads), section_m=(1.0, _WALL_M),
    )  # fmt: skip
