"""A building behind the crest of a slope: its stability, the force that holds it, and a safe distance."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calculators.conditions.landslide import rows
from calculators.conditions.landslide.slip_circle import NO_LOADS, Band, Loads, Section, Slips, worst
from calculators.conditions.seismic import formulas as seismic
from calculators.conditions.seismic.intensity import design_intensity, wettest_ground
from calculators.formulas import bearing
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import round_up, tan_deg
from calculators.foundations.shallow.stability import strength
from calculators.model.case import Case
from calculators.model.ground import Ground, Slice
from calculators.model.outline import known_plan_m
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing, Unknown, missing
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


def distance_m(case: Case) -> float:
    """A building further off than any slip could reach is taken nearer, which is on the safe side."""
    slope = case.project.site.slope
    assert slope is not None
    return min(slope.distance_m or 0.0, 6 * (slope.height_m or 0.0) + 10)


def _placed(section: Section, case: Case, from_m: float) -> Section:
    return replace(section, reach_m=max(0.0, from_m - _MARGIN_M), farthest_m=from_m + case.plan.size_m[1])


def _weakest_ground(case: Case, bottom_m: float) -> Ground:
    """Swelling soil in a slope gets wet, so it needs its strength at saturation."""
    ground = wettest_ground(case)
    for stratum in ground.marked("swelling") if case.project.site.wetting == "possible" else ():
        if stratum.top_m < bottom_m and stratum.layer.saturated is None:
            raise Missing(*stratum.questions("saturated"))
    return ground


def combinations(case: Case) -> list[Combination]:
    """The main one, and the seismic one where there is such."""
    slope = case.project.site.slope
    assert slope is not None and slope.angle_deg is not None
    if slope.height_m is None:
        raise missing("site.slope.height_m", "need.slope")
    bottom_m = min(case.ground.bottom_m, 2 * slope.height_m + 5)
    ground = _weakest_ground(case, bottom_m)
    if ground.bottom_m < (needed_m := slope.height_m + max(2.0, slope.height_m / 4)):
        raise ground.too_short(needed_m)
    known_plan_m(case)
    bands = [_band(part, ground.water_m) for part in ground.slices if part.top_m < bottom_m]
    section = Section(
        slope.height_m, min(slope.angle_deg, 89.9), bands, bottom_m, ground.water_m,
        shallowest_exit_m=1.0 + next((band.top_m for band in bands if band.tan_phi or band.c_kpa), 0.0),
    )  # fmt: skip
    section = _placed(section, case, distance_m(case))
    gamma_n = bearing.IMPORTANCE_FACTORS[case.project.building.consequence_class]
    found = [Combination(section, gamma_n / _CONDITION_FACTOR)]
    if "seismic.site_intensity" in case.facts and case.number("seismic.site_intensity") >= 6:
        shaking = _SHAKING_SHARE * seismic.acceleration(design_intensity(case))
        found.append(Combination(replace(section, shaking=shaking), gamma_n))
    return found


def note_factor(slip: Slips, loads: Loads, sheet: Sheet) -> float:
    factor, (driving_knm, resisting_knm) = float(slip.factors(loads)[0]), slip.moments_knm(loads)
    return sheet.note(
        "slope_factor", factor, (), say("slope.in_earthquake") if slip.section.shaking else None,
        M_r=float(resisting_knm(factor)[0]), M_s=float(driving_knm[0]), x_0=float(slip.x_m[0]), y_0=float(slip.y_m[0]),
        r=float(slip.radius_m[0]), k_h=slip.section.shaking,
    )  # fmt: skip


def note_force(slip: Slips, loads: Loads, combination: Combination, sheet: Sheet) -> None:
    if sheet.recording:
        (section, required), (driving_knm, resisting_knm) = combination, slip.moments_knm(loads)
        sheet.note(
            "slope_force", float(slip.forces_kn(loads, required)[0]), (),
            say("slope.in_earthquake") if section.shaking else None,
            M_s=float(driving_knm[0]), M_r=float(resisting_knm(required)[0]), k_st=required, a=float(slip.arm_m[0]),
        )  # fmt: skip


class _Weakest(NamedTuple):
    factor: float
    slip: Slips
    loads: Loads
    combination: Combination


def _weakest(case: Case, each: list[Combination], from_m: float) -> _Weakest:
    """Under usual footings that begin `from_m` behind the crest."""
    found = []
    for loads in rows.rows(rows.usual_field(case), from_m):
        loads = Loads(*(column[loads.force_kn > 0] for column in loads))
        for section, required in each:
            slip = worst(_placed(section, case, from_m), partial(Slips.factors, loads=loads))
            found.append(_Weakest(float(slip.factors(loads)[0]), slip, loads, Combination(slip.section, required)))
    return min(found, key=lambda entry: entry.factor / entry.combination.required)


def _setback_m(case: Case, each: list[Combination]) -> float | None:
    for from_m in (round_up(share * each[0].section.height_m + _MARGIN_M, 1) for share in _SETBACKS):
        if from_m > distance_m(case) and (found := _weakest(case, each, from_m)).factor >= found.combination.required:
            return from_m
    return None


def stability(case: Case, sheet: Sheet) -> Facts:
    """The site as a whole. Each variant is then checked with its own foundations."""
    try:
        each = combinations(case)
    except Missing as lack:
        return dict.fromkeys(("slope.safety_factor", "slope.retaining_kn_m"), Unknown(lack.needs))
    if case.project.site.slope and case.project.site.slope.distance_m is None:
        sheet.assume("site.slope.distance_m", "assume.at_crest")
    sheet.assume("site.slope", "assume.slope_section")
    factor, slip, loads, governing = _weakest(case, each, distance_m(case))
    note_factor(slip, loads, sheet)
    unbuilt = replace(each[0].section, reach_m=0.0, farthest_m=0.0)
    bare = float(worst(unbuilt, partial(Slips.factors, loads=NO_LOADS)).factors(NO_LOADS)[0])
    facts: Facts = {
        "slope.safety_factor": round(factor, 3),
        "slope.required_factor": round(governing.required, 3),
        "slope.bare_factor": round(bare, 3),
        "slope.bare_margin": round(bare / each[0].required, 3),
        "slope.retaining_kn_m": 0.0,
    }
    if factor < governing.required:
        slip = worst(governing.section, lambda slips: -slips.forces_kn(loads, governing.required))
        note_force(slip, loads, governing, sheet)
        facts["slope.retaining_kn_m"] = force_kn = max(
            10.0, round_up(float(slip.forces_kn(loads, governing.required)[0]), 10)
        )
        held = worst(governing.section, lambda slips: slips.factors(loads, force_kn)).factors(loads, force_kn)
        facts["slope.held_factor"] = round(min(float(held[0]), 99.0), 3)
        if setback_m := _setback_m(case, each):
            facts["slope.setback_m"] = setback_m
    return facts
