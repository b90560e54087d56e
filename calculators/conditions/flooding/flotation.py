"""Flooding: the design groundwater level, and the uplift on a basement (DBN V.2.1-10-2009, 10.5 and 16.14)."""

from collections.abc import Iterator

import numpy as np

from calculators.costs.earthworks import pit_quantities
from calculators.costs.pit import may_drain
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import round_up
from calculators.foundations.deep.piled_raft import PileField
from calculators.model.body import MODULE_M
from calculators.model.case import Case
from calculators.model.design import Trial, Work, add_up
from calculators.model.records import Check, Facts, Sheet

# Practice, as the norm gives no figures:
_CONCRETE_KN_M3 = 24.0
_FLOOR_M = 0.2
_PERMANENT_SHARE = 0.7
_DRAINED_BELOW_FLOOR_M = 0.5
_BLANKET_M = 0.3
_DRAIN_TRENCH_M = 0.6
_SPREAD_M = 9.0  # round a support, over which a slab shares out the weight
_EVENED_SHARE = 0.6
_CELLS = 48


def design_water(case: Case, _: Sheet) -> Facts:
    level_m = case.ground.water_m
    head_m, rises = round(case.basement_m - level_m, 6), level_m < case.works.water_m
    return {
        "flooding.design_level_m": level_m,
        "flooding.head_m": head_m,
        "flooding.drainage": "possible" if may_drain(case) else "excluded",
        "flooding.drawdown_m": max(0.0, head_m + _DRAINED_BELOW_FLOOR_M),
        "flooding.soaks_loess": rises and any(part.bottom_m > level_m for part in case.ground.marked("collapsible")),
    }


def _lightest_share(case: Case) -> float:
    """The weight on the lightest part of the plan over the mean, where the slab cannot be left to even it out."""
    plan, forces_kn = case.plan, np.zeros(len(case.plan))
    for load in case.marks.supports:
        spots = load.places.spots
        forces_kn[spots] = load.least_kn * np.where(plan.is_wall[spots], plan.length_m[spots], 1.0)
    cells = (np.indices((_CELLS, _CELLS)).reshape(2, -1).T + 0.5) / _CELLS * plan.size_m
    nearest = np.linalg.norm(cells[:, None] - plan.xy, axis=2).argmin(axis=1)
    areas = np.bincount(nearest, minlength=len(plan)) / len(cells)
    is_near = np.linalg.norm(plan.xy[:, None] - plan.xy, axis=2) <= _SPREAD_M
    share = float(((is_near @ forces_kn) / np.maximum(is_near @ areas, 1e-9)).min() / forces_kn.sum())
    return share if share < _EVENED_SHARE else 1.0


def flotation(trial: Trial) -> Iterator[Check]:
    """A slab is held down by the whole building; a floor between separate foundations only by its own weight.

    Where a drain is allowed it takes over from thick ballast, and the thinner ballast stays against its failure.
    """
    case, floor_m, building_kpa, head_m = trial.case, _FLOOR_M, 0.0, trial.case.number("flooding.head_m")
    if trial.placement.sizer.variant.foundation.traits.get("slab"):
        floor_m = trial.body.thickness_m
        building_kpa = (
            _PERMANENT_SHARE * trial.mark.least_kn / (trial.body.steps[0].across_m * trial.body.steps[0].along_m)
        )
        building_kpa *= case.once(_lightest_share, case)
    excess_kpa = 1.1 * GAMMA_WATER * (head_m + floor_m) - 0.9 * (_CONCRETE_KN_M3 * floor_m + building_kpa)
    if excess_kpa > 0 and isinstance(trial, PileField):
        return trial.held_down(excess_kpa)
    ballast_m = max(0.0, excess_kpa / (0.9 * _CONCRETE_KN_M3 - 1.1 * GAMMA_WATER))
    trial.sheet.note(
        "ballast", ballast_m, gamma_w=GAMMA_WATER, h_w=head_m, t_0=floor_m, gamma_b=_CONCRETE_KN_M3, q=building_kpa
    )
    trial.facts["variant.ballast_m"] = round(ballast_m, 6)
    thickest_m = trial.placement.settings["ballast_before_drain_m"]
    if ballast_m > thickest_m and case.facts["flooding.drainage"] == "possible":
        ballast_m, trial.works["drain"] = thickest_m, _drain(case)
    if ballast_m:
        ballast_m = round_up(ballast_m, MODULE_M)
        trial.works["ballast"], trial.least_buried_m = _ballast(case, ballast_m), round(floor_m + ballast_m, 6)
    return iter(())


def _ballast(case: Case, thickness_m: float) -> Work:
    volume_m3 = case.plan.size_m[0] * case.plan.size_m[1] * thickness_m
    return Work({"concrete_m3": volume_m3, "excavation_m3": volume_m3}, {"ballast_m": thickness_m})


def _drain(case: Case) -> Work:
    """A blanket under the floor, and a filter up the walls to the water, over a trench round them."""
    (length_m, width_m), drawdown_m = case.plan.size_m, case.number("flooding.drawdown_m")
    around_m = 2 * (length_m + width_m)
    filter_m3 = _BLANKET_M * length_m * width_m + _DRAIN_TRENCH_M * around_m * drawdown_m
    trench = pit_quantities(case, _DRAIN_TRENCH_M, None, case.basement_m + _DRAINED_BELOW_FLOOR_M, around_m)
    return Work(add_up((trench, {"sand_fill_m3": filter_m3})), {"drain_length_m": around_m, "drawdown_m": drawdown_m})
