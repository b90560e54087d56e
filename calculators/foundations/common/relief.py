"""Foundations on falling ground: at one level, or stepping down it (DBN V.2.1-10-2009, Г.3)."""

import math
from collections.abc import Iterator

from calculators.formulas.bearing import design_strength
from calculators.formulas.numeric import round_up, tan_deg
from calculators.model.case import Case
from calculators.model.design import Sizer, Trial, Work
from calculators.model.records import Check

# Practice:
_HIGHEST_STEP_M = 0.5
_STEEPEST = 0.5
_SOIL_WITHIN_M = (0.5, 2.0)
_PLINTH_KN_M3 = 24.0
_AT_ONE_LEVEL = ("hazard.seismic", "hazard.undermined", "hazard.karst")


def _steepest(case: Case) -> float:
    """Formula (Г.2) with no cohesion, in the weakest soil that the steps are cut in."""
    strata = [part for *_, part in case.ground.between(*_SOIL_WITHIN_M) if part.soil not in ("topsoil", "rock")]
    angles_deg = (design_strength(part.phi_deg or 0.0, 0.0, part.is_sand)[0] for part in strata)
    return min([_STEEPEST, *map(tan_deg, angles_deg)])


def steps_down(sizer: Sizer) -> bool:
    """Under walls with no basement. The ground is taken to fall across the building, its steeper way."""
    case = sizer.case
    if not (sizer.parameters.get("steps_down") and (drop_m := case.project.site.relief_drop_m)):
        return False
    if sizer.variant.treatment or case.basement_m or not case.plan_m or not case.plan.is_wall.all():
        return False
    is_level = any(case.facts.get(hazard) is not False for hazard in _AT_ONE_LEVEL)
    return not is_level and drop_m / case.plan_m[0] <= case.once(_steepest, case)


def bared_m(sizer: Sizer) -> float:
    """The cover that a foundation at one level lacks at the low end, its depth being from the highest ground."""
    drop_m = sizer.case.project.site.relief_drop_m
    return drop_m if drop_m and not steps_down(sizer) else 0.0


def plinth_kn_m(trial: Trial) -> float:
    """The wall that makes up the fall over the lowest step."""
    drop_m = trial.case.project.site.relief_drop_m
    return _PLINTH_KN_M3 * drop_m * trial.mark.section_m[1] if drop_m and steps_down(trial.placement.sizer) else 0.0


def steps(trial: Trial) -> Iterator[Check]:
    """Their size, and the plinth that makes up the fall."""
    case = trial.case
    if steps_down(trial.placement.sizer) and (drop_m := case.project.site.relief_drop_m):
        count = math.ceil(drop_m / _HIGHEST_STEP_M - 1e-6)
        height_m = round(drop_m / count, 2)
        length_m = round_up(height_m / case.once(_steepest, case), 0.1)
        sizes = {"step_count": count, "step_height_m": height_m, "step_length_m": length_m}
        plinth_m3 = drop_m / 2 * sum(load.amount * load.section_m[1] for load in case.loads)
        trial.works["steps"] = Work({"concrete_m3": plinth_m3}, sizes)
        trial.facts |= {f"variant.{key}": value for key, value in sizes.items()}
    return iter(())
