"""Whether a body fits: under the floor, under its supports and between its neighbours."""

from collections.abc import Iterator, Sequence
from typing import cast

import numpy as np

from calculators.formulas import concrete
from calculators.formulas.bearing import design_strength
from calculators.formulas.depth import allowed_step_m
from calculators.model.body import THICKEST_M, Effort, pedestal_m
from calculators.model.design import Trial
from calculators.model.records import Check, Sheet


def _note(effort: Effort, sheet: Sheet) -> None:
    inputs = {"k": effort.factor, "h_0": effort.h0_m}
    if effort.kind == "bending":
        inputs |= {"f": concrete.BENDING_KPA, "b": effort.width_m}
    else:
        inputs |= {"R_bt": concrete.TENSION_KPA, "u_m" if effort.kind == "punching" else "b": effort.width_m}
    sheet.note(f"{effort.kind}_resistance", effort.resistance, (), None, **inputs)


def body(trial: Trial) -> Iterator[Check]:
    """The section was sized to resist; what is checked is that it stays below the floor (7.5.1)."""
    own = trial.body
    for kind in ("punching", "shear", "bending") if trial.sheet.recording or own.height_m >= THICKEST_M else ():
        if worst := max((each for each in own.efforts if each.kind == kind), key=lambda each: each.ratio, default=None):
            _note(worst, trial.sheet)
            yield Check(f"section_{kind}", worst.value, worst.resistance)
    if getattr(trial.placement, "is_raised", False):
        return
    height_m = max(own.height_m, trial.least_buried_m)
    trial.lacks_depth_m = max(0.0, round(height_m - trial.buried_m, 6))
    yield Check("body_height", height_m, trial.buried_m)


def covers(trial: Trial) -> Iterator[Check]:
    """A foundation is no narrower than what stands on it: the plan for a slab or a tower, else the pedestal or wall."""
    case, mark = trial.case, trial.mark
    is_one = mark.kind == "building" or (case.is_lone_tower and case.plan_m is not None)
    if is_one and case.plan_m is None:
        return
    own_m, carried_m = (sorted(trial.room_m), case.plan.size_m[::-1]) if is_one else (trial.room_m, mark.section_m)
    foundation = trial.placement.sizer.variant.foundation
    is_pad = foundation.family == "shallow" and not (
        foundation.traits.get("continuous") or foundation.traits.get("rammed")
    )
    if is_pad and mark.kind in ("column", "thrust") and not case.project.building.existing:
        carried_m = pedestal_m(mark)
    sides = list(zip(carried_m, own_m, strict=True))[mark.is_wall :]
    check = max((Check("covers", needed_m, side_m) for needed_m, side_m in sides), key=lambda check: check.ratio)
    if not check.passed:
        yield check


def _note_step(first: Trial, second: Trial, gap_m: float) -> None:
    """Formula (Г.2), for bases whose given depths differ."""
    upper, lower = sorted((first, second), key=lambda trial: trial.placement.level_m)
    step_m, soil = lower.placement.level_m - upper.placement.level_m, upper.ground.at(upper.placement.level_m)
    if step_m and soil.soil != "rock":
        phi_deg, c_kpa = design_strength(soil.phi_deg or 0.0, soil.c_kpa or 0.0, soil.is_sand)
        excess_m = round(step_m - allowed_step_m(max(0.0, gap_m), phi_deg, c_kpa, upper.footprint.pressure_kpa), 6)
        upper.facts["variant.step_excess_m"] = max(excess_m, cast(float, upper.facts.get("variant.step_excess_m", 0.0)))


def between_neighbours(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """For each mark, the pair of foundations that come closest."""
    plan = trials[0].mark.places.plan
    if not len(plan.rivals.first):
        return
    across_m, along_m, owners = np.zeros(len(plan)), plan.length_m.copy(), np.zeros(len(plan), dtype=np.intp)
    for number, trial in enumerate(trials):
        spots, room_m = trial.mark.places.spots, trial.room_m
        across_m[spots], owners[spots] = room_m[trial.mark.is_wall], number
        if not trial.mark.is_wall:
            along_m[spots] = room_m[1]
    needed_m, room_left_m = plan.tightest(along_m, across_m)
    ratios = needed_m / room_left_m
    if len({trial.placement.level_m for trial in trials}) > 1 and not trials[0].placement.on_piles:
        for first, second, gap_m in zip(plan.rivals.first, plan.rivals.second, room_left_m - needed_m, strict=True):
            _note_step(trials[owners[first]], trials[owners[second]], float(gap_m))
    for number, trial in enumerate(trials):
        if len(pairs := np.flatnonzero(owners[plan.rivals.first] == number)):
            pair = pairs[ratios[pairs].argmax()]
            other = trials[owners[plan.rivals.second[pair]]].mark.names[0]
            yield (
                Check("fit", round(float(needed_m[pair]), 6), round(float(room_left_m[pair]), 6), {"other": other}),
                trial,
            )
