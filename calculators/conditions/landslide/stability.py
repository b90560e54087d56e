"""A building behind the crest of a slope: its stability, the force that holds it, and a safe distance."""

from dataclasses import replace
from typing import NamedTuple

from calculators.conditions.landslide.slip_circle import Band, Section, worst
from calculators.conditions.seismic import formulas as seismic
from calculators.conditions.seismic.intensity import design_intensity, wettest_ground
from calculators.formulas import bearing
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import round_up, tan_deg
from calculators.foundations.shallow.raft import whole_building
from calculators.foundations.shallow.stability import strength
from calculators.model.case import Case
from calculators.model.ground import Slice
from calculators.model.outline import known_plan_m
from calculators.model.records import Facts, Missing, Sheet, Unknown, missing
from kb.text import say

_CONDITION_FACTOR = 0.9  # gamma_c of 7.10.2
# Practice:
_MARGIN_M = 3.0  # a slip that ends this near reaches the building
_SETBACKS = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)  # in heights of the slope
_SHAKING_SHARE = 0.5  # of the peak acceleration
_ROCK_COHESION_SHARE = 0.02  # of its strength, where none is tested


class Combination(NamedTuple):
    section: Section
    required: float


def _band(part: Slice, water_m: float) -> Band:
    stratum = part.stratum
    gamma = stratum.need("gamma_kn_m3")
    if part.top_m >= water_m:
        gamma = max(gamma, stratum.need("gamma_buoyant_kn_m3") + GAMMA_WATER)
    if stratum.phi_deg is None and stratum.soil in ("topsoil", "rock"):
        c_kpa = 1000 * _ROCK_COHESION_SHARE * stratum.need("r_c_mpa") if stratum.soil == "rock" else 0.0
        return Band(part.top_m, gamma, 0.0, c_kpa)
    phi_deg, c_kpa = strength(stratum)
    return Band(part.top_m, gamma, tan_deg(phi_deg), c_kpa)


def _placed(section: Section, distance_m: float) -> Section:
    """A building further off than any slip could reach is taken nearer, which is on the safe side."""
    distance_m = min(distance_m, 6 * section.height_m + 10)
    to_m = distance_m + section.load_to_m - section.load_from_m
    return replace(section, load_from_m=distance_m, load_to_m=to_m, reach_m=max(0.0, distance_m - _MARGIN_M))


def _combinations(case: Case) -> list[Combination]:
    """The main one, and the seismic one where there is such."""
    slope, ground = case.project.site.slope, wettest_ground(case)
    assert slope is not None and slope.angle_deg is not None
    if slope.height_m is None:
        raise missing("site.slope.height_m", "need.slope")
    if ground.bottom_m < (needed_m := slope.height_m + max(2.0, slope.height_m / 4)):
        raise ground.too_short(needed_m)
    width_m, length_m = known_plan_m(case)
    if slope.distance_m is None:
        case.assume("site.slope.distance_m", "assume.at_crest")
    case.assume("site.slope", "assume.slope_section")
    bottom_m = min(ground.bottom_m, 2 * slope.height_m + 5)
    bands = [_band(part, ground.water_m) for part in ground.slices if part.top_m < bottom_m]
    section = Section(
        slope.height_m, min(slope.angle_deg, 89.9), bands, bottom_m, ground.water_m,
        load_kpa=whole_building(case).n_uls_kn / (width_m * length_m), load_to_m=width_m,
        shallowest_exit_m=1.0 + next((band.top_m for band in bands if band.tan_phi or band.c_kpa), 0.0),
    )  # fmt: skip
    section = _placed(section, slope.distance_m or 0.0)
    gamma_n = bearing.IMPORTANCE_FACTORS[case.project.building.consequence_class]
    found = [Combination(section, gamma_n / _CONDITION_FACTOR)]
    if "seismic.site_intensity" in case.facts and case.number("seismic.site_intensity") >= 6:
        shaking = _SHAKING_SHARE * seismic.acceleration(design_intensity(case))
        found.append(Combination(replace(section, shaking=shaking), gamma_n))
    return found


def _retaining_kn(combination: Combination, sheet: Sheet) -> float:
    section, required = combination
    slip = worst(section, lambda slip: -slip.force_kn(required))
    about = say("slope.in_earthquake") if section.shaking else None
    return sheet.note(
        "slope_force", slip.force_kn(required), (), about,
        M_s=slip.driving_knm, M_r=slip.resisting_knm(required), k_st=required, a=slip.arm_m,
    )  # fmt: skip


def _setback_m(combinations: list[Combination]) -> float | None:
    present = combinations[0].section
    for distance_m in (round_up(share * present.height_m + _MARGIN_M, 1) for share in _SETBACKS):
        if distance_m > present.load_from_m and all(
            worst(_placed(section, distance_m)).factor() >= required for section, required in combinations
        ):
            return distance_m
    return None


def stability(case: Case, sheet: Sheet) -> Facts:
    try:
        combinations = _combinations(case)
    except Missing as lack:
        return dict.fromkeys(("slope.safety_factor", "slope.retaining_kn_m"), Unknown(lack.needs))
    factors = []
    for section, _ in combinations:
        slip = worst(section)
        factors.append(slip.factor())
        sheet.note(
            "slope_factor", factors[-1], (), say("slope.in_earthquake") if section.shaking else None,
            M_r=slip.resisting_knm(factors[-1]), M_s=slip.driving_knm, x_0=slip.x_m, y_0=slip.y_m, r=slip.radius_m,
            q=section.load_kpa, k_h=section.shaking,
        )  # fmt: skip
    pairs = list(zip(factors, combinations, strict=True))
    factor, governing = min(pairs, key=lambda pair: pair[0] / pair[1].required)
    bare = worst(replace(combinations[0].section, load_kpa=0.0, reach_m=0.0, load_to_m=0.0)).factor()
    facts: Facts = {
        "slope.safety_factor": round(factor, 3),
        "slope.required_factor": round(governing.required, 3),
        "slope.bare_factor": round(bare, 3),
        "slope.bare_margin": round(bare / combinations[0].required, 3),
        "slope.retaining_kn_m": 0.0,
    }
    if forces_kn := [_retaining_kn(each, sheet) for found, each in pairs if found < each.required]:
        facts["slope.retaining_kn_m"] = force_kn = max(10.0, round_up(max(forces_kn), 10))
        held = worst(governing.section, lambda slip: slip.factor(force_kn)).factor(force_kn)
        facts["slope.held_factor"] = round(min(held, 99.0), 3)
        if setback_m := _setback_m(combinations):
            facts["slope.setback_m"] = setback_m
    return facts
