"""Peat, peaty soil, sapropel and mud: the deeper zone and settlement in time."""

from collections.abc import Iterator

from calculators.conditions.soft_ground import ORGANIC, PRELOADED, beds, loaded, net_stress_kpa
from calculators.formulas import consolidation
from calculators.formulas.settlement import BETA
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Trial
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from kb.text import say

ZONE_END_KPA = 3.0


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
