"""Swelling soil under a base: heave on wetting and under a sealed surface, and shrinkage (Д.20-Д.27)."""

import math
from collections.abc import Callable, Iterator

from calculators.conditions.moving_ground import Movement, Part, remaining, treatment_of
from calculators.conditions.swelling import formulas as swelling
from calculators.formulas.numeric import round_up
from calculators.formulas.stress import alpha
from calculators.foundations.common.unevenness import movement_ratio
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Placement, Trial
from calculators.model.ground import Ground
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Remark, Unknown
from calculators.model.stratum import Stratum
from kb.schema.conditions.swelling import Swelling, WettedArea
from kb.text import say

MARK = "swelling"
SWOLLEN = "pre_swollen"
_UNTESTED = Swelling()
Stress = Callable[[float], float]


def tested(stratum: Stratum) -> Swelling:
    return stratum.layer.swelling or _UNTESTED


def _wetted_strain(stratum: Stratum, stress_kpa: float) -> float:
    """Д.21, read from the test's curve."""
    test = tested(stratum)
    points = swelling.full_curve(test.free_strain, test.strain, test.p_sw_kpa)
    if (strain := swelling.strain_at(points, stress_kpa)) is not None:
        return strain
    if not test.strain:
        raise Missing(*stratum.questions("swelling"))
    if stress_kpa < points[0][0]:
        raise Missing(*stratum.questions("swelling.free_strain", "need.free_swelling"))
    raise Missing(*stratum.questions("swelling.p_sw_kpa", "need.swelling_pressure", tested=points[-1][0]))


def _sealed_strain(stratum: Stratum, stress_kpa: float) -> float:
    """Д.22; without the final water content, full wetting stands for it."""
    test = tested(stratum)
    if test.w_eq is None:
        return _wetted_strain(stratum, stress_kpa)
    if test.p_sw_kpa is not None and stress_kpa >= test.p_sw_kpa:
        return 0.0
    if stratum.layer.w is None:
        raise Missing(*stratum.questions("w", "need.water_before_swelling"))
    k = test.moisture_factor or swelling.MOISTURE_FACTOR
    return swelling.sealed_strain(test.w_eq, stratum.layer.w, stratum.need("void_ratio"), k)


def unloaded_kpa(case: Case, ground: Ground) -> Stress:
    """What digging the basement adds at a depth: never more than nothing."""
    basement_kpa = ground.effective_kpa(case.basement_m)
    return lambda depth_m: (
        -basement_kpa * (alpha(depth_m - case.basement_m, *case.plan_m) if basement_kpa and case.plan_m else 1.0)
    )


def _total_stress(placement: Placement, added: Stress, wetted: WettedArea | None) -> Stress:
    """sigma_z,tot of Д.23. The soil round a leak confines it; under a sealed surface all of it swells."""

    def stress_kpa(depth_m: float) -> float:
        k_g = swelling.confinement_factor(depth_m, wetted.width_m, wetted.length_m) if wetted else 0.0
        return max(0.0, placement.ground.effective_kpa(depth_m) * (1 + k_g) + added(depth_m))

    return stress_kpa


def _parts(placement: Placement, top_m: float, bottom_m: float) -> list[Part]:
    key, memo = (MARK, placement.ground, top_m, bottom_m), placement.case.memo
    if key not in memo:
        memo[key] = list(remaining(placement, MARK, top_m, bottom_m))
    parts: list[Part] = memo[key]
    return parts


def _sum_heave(
    placement: Placement, top_m: float, bottom_m: float, stress: Stress, strain_of: Callable[[Stratum, float], float]
) -> Movement:
    result, ground = Movement(), placement.case.ground
    for part in _parts(placement, top_m, bottom_m):
        if SWOLLEN in part.present.marks:
            continue
        try:
            stress_kpa = stress(part.z_m)
            strain, k_sw = strain_of(part.natural, stress_kpa), swelling.working_factor(stress_kpa)
            result.add(part, strain * k_sw, sigma_z_tot=stress_kpa, epsilon_sw=strain, k_sw=k_sw)
        except Missing as lack:
            result.lacks(*lack.needs)
    if bottom_m > ground.bottom_m and result.bottom_m >= ground.bottom_m:
        result.lacks(Remark(ground.field, say("need.through_swelling", bottom=ground.bottom_m)))
    return result


def _zone_bottom_m(placement: Placement, tested_m: float | None) -> float:
    """As tested, or 5 m below the base or the pile cap (Д.24, Д.27)."""
    base_m: float = getattr(placement, "cap_depth_m", placement.level_m)
    return base_m + swelling.UNTESTED_ZONE_M if tested_m is None else tested_m


def heave_below(placement: Placement, top_m: float, added: Stress) -> tuple[Movement, str]:
    """Formula (Д.20) under an `added` stress for the worse cause, and the message that names the cause."""
    site, found = placement.case.project.site, []
    if site.wetting == "possible":
        stress = _total_stress(placement, added, site.wetted_area)
        found.append((_sum_heave(placement, top_m, math.inf, stress, _wetted_strain), "heave.wetted"))
    if (
        not found
        or site.wetted_area
        or any(tested(stratum).w_eq is not None for stratum in placement.case.ground.strata)
    ):
        bottom_m, stress = _zone_bottom_m(placement, site.swelling_depth_m), _total_stress(placement, added, None)
        found.append((_sum_heave(placement, top_m, bottom_m, stress, _sealed_strain), "heave.sealed"))
    worst = max(found, key=lambda pair: pair[0].value_cm)
    worst[0].lacks(*(need for movement, _ in found for need in movement.needs))
    return worst


class _Unbuilt(Placement):
    """The natural ground with the basement dug and nothing on it."""

    def __init__(self, case: Case) -> None:
        self.case, self.ground, self.level_m = case, case.ground, case.basement_m

    def sizes(self, *_: object) -> Iterator[Trial]:
        return iter(())


def free_surface(case: Case, sheet: Sheet) -> Facts:
    """The heave of the unloaded ground, at the level of the floor."""
    facts: Facts = {"swelling.thickness_m": round(sum(part.thickness_m for part in case.ground.marked(MARK)), 6)}
    site = _Unbuilt(case)
    try:
        result, cause = heave_below(site, case.basement_m, unloaded_kpa(case, case.ground))
    except Missing as lack:
        return facts | {"swelling.surface_heave_cm": Unknown(lack.needs)}
    if result.needs:
        return facts | {"swelling.surface_heave_cm": Unknown(result.needs)}
    sheet.note("surface_heave", result.value_cm, result.rows, say(cause))
    return facts | {"swelling.surface_heave_cm": result.fact, "swelling.zone_bottom_m": result.bottom_m}


def against_limit(trial: Trial, heave_cm: float, cause: str, needs: tuple[Remark, ...]) -> Check:
    """Annex И, note 4; also tells the rules how uneven a local heave would be."""
    trial.facts["variant.heave_cm"] = Unknown(needs) if needs and not heave_cm else round(heave_cm, 6)
    limits = trial.case.limits
    if limits.needs:
        raise Missing(*limits.needs, *needs)
    uneven = movement_ratio(trial, heave_cm) / swelling.UNEVEN_SHARE
    if trial.load.is_wall and trial.case.plan_m and limits.differential:
        uneven = max(uneven, heave_cm / 100 / trial.case.plan_m[0] / (swelling.HOGGING_SHARE * limits.differential))
    trial.facts["variant.uneven_heave"] = round(uneven, 6)
    limit_cm = trial.sheet.note("heave_limit", swelling.HEAVE_SHARE * limits.settlement_cm, s_u=limits.settlement_cm)
    details = {"cause": say(cause), "bound": say("heave.at_least") if needs else ""}
    return Check("heave", heave_cm, limit_cm, details, needs)


def base_heave(trial: Trial) -> Iterator[Check]:
    placement, area = trial.placement, trial.footprint
    result, cause = heave_below(placement, area.depth_m, trial.stresses.least_kpa)
    trial.sheet.note("heave", result.value_cm, result.rows, say(cause))
    if treatment := treatment_of(placement):
        left = _parts(placement, area.depth_m, treatment.bottom_m)
        left_m = sum(part.h_m for part in left if SWOLLEN not in part.present.marks)
        trial.facts["variant.treated_swelling_m"] = round(left_m, 6)
    yield against_limit(trial, result.value_cm, cause, result.needs)


def shrinkage(trial: Trial) -> Iterator[Check]:
    """Adds formula (Д.25) to the settlement."""
    placement, ground, result = trial.placement, trial.case.ground, Movement()
    bottom_m = _zone_bottom_m(placement, trial.case.project.site.shrinkage_depth_m)
    for part in _parts(placement, placement.level_m, bottom_m):
        test = tested(part.natural)
        if test.shrinkage is not None:
            result.add(part, test.shrinkage * swelling.SHRINKAGE_FACTOR, epsilon_sh=test.shrinkage)
        elif test == _UNTESTED:
            result.lacks(*part.natural.questions("swelling"))
        else:
            result.lacks(*part.natural.questions("swelling.shrinkage", "need.shrinkage"))
    if bottom_m > ground.bottom_m and MARK in ground.strata[-1].marks:
        result.lacks(*ground.too_short(round_up(bottom_m, 1)).needs)
    if result.rows:
        trial.sheet.note("shrinkage", result.value_cm, result.rows, k_sh=swelling.SHRINKAGE_FACTOR)
    trial.added["shrinkage"] = AddedSettlement(say("settlement.shrinkage"), result.value_cm, result.needs)
    trial.facts["variant.shrinkage_cm"] = result.fact
    if not trial.case.limits.needs:
        trial.facts["variant.uneven_shrinkage"] = round(movement_ratio(trial, result.value_cm), 6)
    return iter(())
