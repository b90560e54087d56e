"""Eluvium: weathering, the shorter compressible zone, and uneven compressibility (Shvets et al. 2012, 7.5)."""

from collections.abc import Iterator, Sequence

from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Unknown
from calculators.model.stratum import Stratum
from kb.norm_tables import column
from kb.schema.layer import Layer

MARK = "eluvial"
RUBBLE_MARK = "rotten_rock"


def weathering_coefficient(gamma_kn_m3: float, gamma_s_kn_m3: float) -> float:
    """Formulas (7.8) and (7.9)."""
    return 1 - (gamma_s_kn_m3 - gamma_kn_m3) / gamma_kn_m3


def profile(case: Case, sheet: Sheet) -> Facts:
    strata, facts = case.ground.marked(MARK), _weathering(case, sheet)
    moduli = [modulus for hole in case.project.site.boreholes if (modulus := _mean_modulus_mpa(hole.layers))]
    if len(moduli) > 1:
        spread = round(max(moduli) / min(moduli), 6)
        facts["eluvium.modulus_spread"] = sheet.note("modulus_spread", spread, E_max=max(moduli), E_min=min(moduli))
    facts["eluvium.thickness_m"] = round(sum(stratum.thickness_m for stratum in strata), 6)
    sheet.changes.append(lambda stratum: _with_zone_ratio(case, stratum, sheet))
    return facts


def _weathering(case: Case, sheet: Sheet) -> Facts:
    """Of the most weathered rock."""
    found = []
    for stratum in (stratum for stratum in case.ground.marked(MARK) if stratum.soil == "rock"):
        gamma, gamma_s = stratum.layer.gamma_kn_m3, stratum.layer.gamma_s_kn_m3
        if not gamma or not gamma_s:
            return {"eluvium.weathering": Unknown(stratum.questions("gamma_s_kn_m3", "need.weathering"))}
        value = round(weathering_coefficient(gamma, gamma_s), 9)
        found.append(sheet.note("weathering", value, (), stratum.name, gamma=gamma, gamma_s=gamma_s))
    return {"eluvium.weathering": min(found)} if found else {}


def _mean_modulus_mpa(layers: Sequence[Layer]) -> float | None:
    tested = [(layer.thickness_m, layer.e_mpa) for layer in layers if layer.origin == "eluvial" and layer.e_mpa]
    return sum(h for h, _ in tested) / sum(h / e for h, e in tested) if tested else None


def _with_zone_ratio(case: Case, stratum: Stratum, sheet: Sheet) -> Stratum:
    """Table 7.4 presumes ground that stiffens with depth, so it is not used above a softer or untested layer."""
    fragments = stratum.layer.eluvium.fragments if stratum.layer.eluvium else None
    below = [other for other in case.ground.strata if other.top_m >= stratum.bottom_m and other.soil != "rock"]
    if fragments is None or any((other.e_mpa or 0) < (stratum.e_mpa or 0) for other in below):
        return stratum
    ratio = column("eluvium_zone_ratio", "ratio", fragments=fragments)[0]
    return stratum.but(zone_ratio=sheet.note("eluvium_zone_ratio", ratio, (), stratum.name))


def rubble(case: Case, sheet: Sheet) -> Facts:
    """Rock that has lost its strength is calculated as coarse soil, from its tested values."""
    sheet.changes.append(
        lambda stratum: stratum.but(soil="coarse", poisson_ratio=0.27) if RUBBLE_MARK in stratum.marks else stratum
    )
    return {}


def unproven_uniformity(trial: Trial) -> Iterator[Check]:
    """The slope if the eluvium under the next support is stiffer: twice, or as the boreholes show if that is less."""
    limits, whole = trial.case.limits.known(), trial.load.kind in ("building", "tower")
    limit = (limits.tilt if whole else None) or limits.differential or limits.tilt
    own_cm = trial.compression.within_cm(MARK)
    if own_cm and limit:
        spread = trial.placement.settings["assumed_modulus_spread"]
        if isinstance(measured := trial.case.facts.get("eluvium.modulus_spread"), float):
            spread = min(spread, measured)
        span_m = trial.footprint.b_m if whole else trial.load.spacing_m
        slope = own_cm * (1 - 1 / spread) / (100 * span_m)
        trial.sheet.note("eluvium_unevenness", slope, s_e=own_cm, alpha_E=spread, L=span_m)
        yield Check("eluvium_unevenness", slope, limit, {"own_cm": own_cm, "spread": spread}, trial.compression.needs)
