"""What a new building needs beside its foundations, so that families are compared on one scope (practice)."""

from collections.abc import Sequence

from calculators.costs.pit import dug_to_m, pit_quantities_to
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial, add_up

_FLOOR_M = 0.12
_INDUSTRIAL_FLOOR_M = 0.2
_BEAM_M2 = 0.3 * 0.45
_SLAB_IS_FLOOR_M = 0.6  # a slab whose top lies deeper than this needs a floor over it


def _ground_beams_m(case: Case) -> float:
    """They carry the outer walls from column to column, where no bearing wall stands."""
    plan = case.plan
    if plan.is_wall.all():
        return 0.0
    return max(0.0, 2 * sum(plan.size_m) - float(plan.length_m[plan.outside > 0].sum()))


def _rest_of_scope(case: Case, depth_m: float, needs_floor: bool, needs_beams: bool) -> Quantities:
    found = {}
    if case.plan_m and not all(load.kind == "tower" for load in case.loads):
        floor_m = _INDUSTRIAL_FLOOR_M if case.floor_kpa >= 20 else _FLOOR_M
        found["ground_floor_m3"] = needs_floor * floor_m * case.plan_m[0] * case.plan_m[1]
        found["ground_beam_m3"] = needs_beams * _BEAM_M2 * _ground_beams_m(case)
    return add_up((found, pit_quantities_to(case, depth_m)))


def scope_quantities(trials: Sequence[Trial]) -> Quantities:
    """The pit, the lowest floor and the ground beams."""
    trial = trials[0]
    case, traits = trial.case, trial.placement.sizer.variant.foundation.traits
    if case.project.building.existing:
        return {}
    needs_floor = not traits.get("slab") or trial.buried_m - trial.body.thickness_m > _SLAB_IS_FLOOR_M
    depth_m = max(dug_to_m(each.placement) for each in trials)
    return case.once(_rest_of_scope, case, depth_m, needs_floor, not traits.get("continuous"))
