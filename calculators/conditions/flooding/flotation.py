"""Flooding: the design groundwater level, and the uplift on a basement (DBN V.2.1-10-2009, 10.5 and 16.14)."""

import math
from collections.abc import Iterator

from calculators.formulas.indices import GAMMA_WATER
from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.ground import Ground
from calculators.model.records import Check, Facts, Sheet

# Practice, as the norm gives no figures:
_CONCRETE_KN_M3 = 24.0
_FLOOR_M = 0.2
_PERMANENT_SHARE = 0.7
_DRAINED_BELOW_FLOOR_M = 0.5


def design_water(case: Case, _: Sheet) -> Facts:
    """From here on the ground has its water at the forecast level."""
    ground, forecast = case.ground, case.project.site.flooding
    level_m = min(
        ground.water_m, math.inf if not forecast or forecast.forecast_depth_m is None else forecast.forecast_depth_m
    )
    rises = level_m < ground.water_m
    if rises:
        case.ground = Ground(ground.strata, level_m, ground.field)
    head_m = round(case.basement_m - level_m, 6)
    return {
        "flooding.design_level_m": level_m,
        "flooding.head_m": head_m,
        "flooding.drawdown_m": max(0.0, head_m + _DRAINED_BELOW_FLOOR_M),
        "flooding.soaks_loess": rises and any(part.bottom_m > level_m for part in ground.marked("collapsible")),
    }


def flotation(trial: Trial) -> Iterator[Check]:
    """A slab is held down by the whole building; a floor between separate foundations only by its own weight."""
    floor_m, building_kpa, head_m = _FLOOR_M, 0.0, trial.case.number("flooding.head_m")
    if isinstance(trial, Footing) and trial.placement.sizer.variant.foundation.traits.get("slab"):
        floor_m = trial.dimensions().get("thickness_m", _FLOOR_M)
        building_kpa = _PERMANENT_SHARE * trial.load.n_kn / trial.area_m2
    excess_kpa = 1.1 * GAMMA_WATER * (head_m + floor_m) - 0.9 * (_CONCRETE_KN_M3 * floor_m + building_kpa)
    ballast_m = max(0.0, excess_kpa / (0.9 * _CONCRETE_KN_M3 - 1.1 * GAMMA_WATER))
    trial.sheet.note(
        "ballast", ballast_m, gamma_w=GAMMA_WATER, h_w=head_m, t_0=floor_m, gamma_b=_CONCRETE_KN_M3, q=building_kpa
    )
    trial.facts["variant.ballast_m"] = round(ballast_m, 6)
    return iter(())
