"""Peat, peaty soil, sapropel and mud: the deeper zone, undrained capacity and settlement in time."""

import math
from collections.abc import Iterator

from calculators.conditions.soft_ground import ORGANIC, PRELOADED, beds, loaded, net_stress_kpa
from calculators.formulas import bearing, consolidation
from calculators.formulas.settlement import BETA
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.stability import importance_factor
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Trial
from calculators.model.records import BLANK, Check, Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from calculators.model.stratum import Stratum
from kb.text import say

ZONE_END_KPA = 3.0
UNDRAINED_CONDITION_FACTOR = 0.85  # gamma_c of 7.10.2 for soil that has not consolidated


def extent(case: Case, sheet: Sheet) -> Facts:
    strata = case.ground.marked(ORGANIC)
    return {
        "organic.thickness_m": round(sum(stratum.thickness_m for stratum in strata), 6),
        "organic.top_m": strata[0].top_m,
        "organic.bottom_m": strata[-1].bottom_m,
    }


def _reach_m(trial: Trial) -> float:
    """How deep the added stress in organic soil stays above 3 kPa; 0 where it nowhere does."""
    ground = trial.ground
    for top_m, bottom_m, stratum in reversed(ground.between(trial.footprint.depth_m, ground.bottom_m)):
        if ORGANIC not in stratum.marks:
            continue
        if net_stress_kpa(trial, bottom_m) > ZONE_END_KPA:
            return bottom_m + 4 if stratum is ground.strata[-1] else bottom_m  # past the borehole: drill on
        if net_stress_kpa(trial, top_m) > ZONE_END_KPA:
            return consolidation.solve_rising(lambda z_m: -net_stress_kpa(trial, z_m), -ZONE_END_KPA, top_m, bottom_m)
    return 0.0


def deeper_zone(trial: Trial) -> Iterator[Check]:
    """It runs before every check that reads the compressible zone."""
    if reach_m := _reach_m(trial):
        trial.least_zone_m = reach_m
        if reach_m <= trial.ground.bottom_m:
            trial.sheet.note("organic_zone", reach_m, sigma_net=net_stress_kpa(trial, reach_m))
    trial.facts["variant.organic_loaded_m"] = round(sum(bottom - top for top, bottom, _ in loaded(trial, ORGANIC)), 2)
    return iter(())


def added_weight_kpa(trial: Trial, depth_m: float) -> float:
    """By how much a cushion above a depth is heavier than the soil that it replaced."""
    return max(0.0, trial.ground.effective_kpa(depth_m) - trial.case.ground.effective_kpa(depth_m))


def under_cushion(trial: Trial) -> Iterator[Check]:
    """Sand in place of light organic soil loads what is left of it; the load is taken as wide."""
    rows = [
        {"z": bottom_m, "h": bottom_m - top_m, "sigma": stress_kpa, "E": stratum.need("e_mpa")}
        for top_m, bottom_m, stratum in loaded(trial, ORGANIC)
        if (stress_kpa := added_weight_kpa(trial, top_m)) > 1e-6
    ]
    if rows:
        value_cm = trial.sheet.note("cushion_weight_settlement", layer_sum_cm(rows), rows, beta=BETA)
        trial.added["cushion_weight"] = AddedSettlement(say("settlement.cushion_weight"), value_cm)
    return iter(())


def layer_sum_cm(rows: list[dict[str, float]]) -> float:
    return BETA * sum(row["sigma"] * row["h"] / row["E"] for row in rows) / 10


def in_time(trial: Trial) -> Iterator[Check]:
    """The time to 90 % of the settlement of the slowest loaded bed. It informs and forbids nothing."""
    strata = {stratum for _, _, stratum in loaded(trial, ORGANIC) if PRELOADED not in stratum.marks}
    if touched := [bed for bed in beds(trial.ground) if strata.intersection(bed.strata)]:
        try:
            bed = max(touched, key=lambda bed: bed.years_to_90)
        except Missing as lack:
            trial.facts["variant.consolidation_years"] = Unknown(lack.needs)
        else:
            trial.sheet.note(
                "consolidation_time", bed.years_to_90, (), bed.strata[0].name, H=bed.path_m, c_v=bed.c_v_m2_year
            )
            trial.facts["variant.consolidation_years"] = round(bed.years_to_90, 6)
    return iter(())


def undrained_capacity(footing: Footing) -> Iterator[Check]:
    """Ж.4 at the base, or at the top of each slowly draining layer under it; the worst is reported."""
    if parts := loaded(footing, "slow_draining"):
        top_m, _, stratum = max(parts, key=lambda part: _undrained(footing, part[0], part[2], BLANK).ratio)
        yield _undrained(footing, top_m, stratum, footing.sheet)


def _undrained(footing: Footing, top_m: float, stratum: Stratum, sheet: Sheet) -> Check:
    load, ground, area, depth_m = footing.load, footing.ground, footing.footprint, footing.depth_m
    tested_kpa = stratum.need("c_u_kpa")
    vertical_kn = load.n_uls_kn + footing.design_weight_kn
    main_knm, cross_knm = footing.moments_knm
    along = 1 - 2 * load.uls_factor * main_knm / vertical_kn / footing.along_m
    across = 1 - 2 * load.uls_factor * cross_knm / vertical_kn / footing.across_m if footing.l_m else 1.0
    if min(along, across) <= 0:
        return Check("undrained_capacity", vertical_kn / footing.area_m2, 0.0, {"layer": stratum.name})
    reduced_m2 = footing.area_m2 * along * across
    share = area.stress_kpa(top_m - depth_m) / area.pressure_kpa
    at_base_kpa, own_kpa = ground.effective_kpa(depth_m), ground.effective_kpa(top_m)
    if top_m > depth_m and area.pressure_kpa > at_base_kpa:  # the other foundations load a buried layer too
        share = min(1.0, max(share, footing.stresses.net_kpa(top_m) / (area.pressure_kpa - at_base_kpa)))
    stress_kpa = sheet.note(
        "undrained_stress", share * (vertical_kn / reduced_m2 - at_base_kpa) + own_kpa, (), stratum.name,
        alpha=share, F_v=vertical_kn, A_prime=reduced_m2, sigma_zg_0=at_base_kpa, sigma_zg=own_kpa,
    )  # fmt: skip
    if PRELOADED in stratum.marks:
        preload_kpa = net_stress_kpa(footing, top_m)  # the surcharge is sized to give at least this
        gained_kpa = tested_kpa + consolidation.STRENGTH_GAIN * preload_kpa
        tested_kpa = sheet.note("gained_strength", gained_kpa, c_u_0=tested_kpa, sigma_net=preload_kpa)
    _, c_kpa = bearing.design_strength(0.0, tested_kpa, False)
    n_c = consolidation.undrained_factor(share * load.uls_factor * load.h_kn / reduced_m2, c_kpa)
    length_m = footing.across_m * across if footing.l_m else math.inf
    xi_c = 1.0 if load.h_kn else consolidation.undrained_shape_factor(footing.along_m * along, length_m)
    xi_c = min(xi_c, consolidation.undrained_shape_factor(area.b_m, area.l_m))  # a ring is a strip
    q_kpa = at_base_kpa - ground.effective_kpa(min(footing.case.basement_m, depth_m)) if n_c else 0.0
    gamma_c, gamma_n = UNDRAINED_CONDITION_FACTOR, importance_factor(footing)
    between_kpa = own_kpa - at_base_kpa  # it both loads the layer and holds it down, so it takes no factor
    limit_kpa = sheet.note(
        "undrained_resistance", gamma_c * (q_kpa + n_c * xi_c * c_kpa) / gamma_n + between_kpa, (), stratum.name,
        gamma_c=gamma_c, q=q_kpa, N_c=n_c, xi_c=xi_c, c_I=c_kpa, gamma_n=gamma_n, sigma_h=between_kpa,
    )  # fmt: skip
    return Check("undrained_capacity", stress_kpa, limit_kpa, {"layer": stratum.name})
