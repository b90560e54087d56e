"""R for a given base in a given ground (DBN V.2.1-10-2009, Е.4-Е.5 and Е.11)."""

from collections.abc import Iterator

from calculators.formulas import resistance
from calculators.model.case import Case
from calculators.model.compression import Compression
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum


def working_group(stratum: Stratum, water_m: float) -> str:
    """The row of table Е.7. What is unknown reads as the lowest row that the soil could have."""
    liquidity = stratum.liquidity_index
    if stratum.is_sand and stratum.density in ("loose", None):
        return "loose_sand"
    if stratum.soil == "silty_sand":
        dry = stratum.saturation is not None and stratum.saturation <= 0.8 and stratum.bottom_m <= water_m
        return "silty_sand" if dry else "saturated_silty_sand"
    if stratum.soil == "fine_sand":
        return "fine_sand"
    if stratum.is_sand or (stratum.soil == "coarse" and liquidity is None):
        return "coarse"
    if not stratum.is_clayey and stratum.soil != "coarse":
        return "loose_sand"
    if liquidity is None or liquidity > 0.5:
        return "soft_clayey"
    return "stiff_clayey" if liquidity <= 0.25 else "firm_clayey"


def _bearing_soil(case: Case, ground: Ground, depth_m: float) -> tuple[Stratum, float, float, float]:
    """The stratum at a base, the top of the rock under it, gamma_c1 and gamma_c2."""
    stratum = ground.at(depth_m)
    factors = resistance.working_factors(working_group(stratum, ground.water_m), case.limits.rigid_length_to_height)
    return stratum, ground.rock_below_m(depth_m + 2 * TOLERANCE_M), *factors


def _soil_means(case: Case, ground: Ground, depth_m: float, reach_m: float, bared_m: float) -> tuple[float, ...]:
    """phi, c, the unit weights below and above the base, k, d_1 and d_b."""
    phi_deg, c_kpa = ground.mean("phi_deg", depth_m, reach_m), ground.mean("c_kpa", depth_m, reach_m)
    below, above = ground.mean_unit_weight(depth_m, reach_m), ground.mean_unit_weight(0, depth_m)
    k = 1.0 if all(part.strength_tested for _, _, part in ground.between(depth_m, reach_m)) else 1.1
    depths_m = resistance.reduced_depths_m(max(0.0, depth_m - bared_m), case.basement_m - bared_m, above)
    return phi_deg, c_kpa, below, above, k, *depths_m


def design_resistance_kpa(
    case: Case, ground: Ground, b_m: float, depth_m: float, sheet: Sheet = BLANK, own_layer: bool = False,
    bared_m: float = 0.0,
) -> float:  # fmt: skip
    """With `own_layer`, the soil is not averaged with what lies under it, as for an underlying layer.

    `bared_m` of the depth gives no cover, as at the low end of a slope.
    """
    stratum, floor_m, gamma_c1, gamma_c2 = case.once(_bearing_soil, case, ground, depth_m)
    reach_m = min(depth_m + resistance.averaging_depth_m(b_m), stratum.bottom_m if own_layer else floor_m, floor_m)
    even_to_m = ground.slice_at(depth_m).bottom_m
    same_at_m = even_to_m if reach_m < even_to_m <= floor_m else reach_m  # in even soil every width has the same means
    phi_deg, c_kpa, below, above, k, d1_m, db_m = case.once(_soil_means, case, ground, depth_m, same_at_m, bared_m)
    value = resistance.design_resistance_kpa(gamma_c1 * gamma_c2 / k, phi_deg, c_kpa, b_m, d1_m, db_m, below, above)
    if sheet.recording:
        m_gamma, m_q, m_c = resistance.m_factors(phi_deg)
        sheet.note(
            "underlying_resistance" if own_layer else "design_resistance", value, (), stratum.name,
            gamma_c1=gamma_c1, gamma_c2=gamma_c2, k=k, M_gamma=m_gamma, k_z=resistance.width_factor(b_m), b=b_m,
            gamma_II=below, M_q=m_q, d_1=d1_m, gamma_II_prime=above, d_b=db_m, M_c=m_c, c_II=c_kpa, phi_II=phi_deg,
        )  # fmt: skip
    return value


def underlying(ground: Ground, top_m: float, bottom_m: float) -> Iterator[Stratum]:
    """The strata under the bearing one. A soil that was logged in parts is one layer."""
    strata = [stratum for _, _, stratum in ground.between(top_m, bottom_m)]
    upper = strata[0] if strata else None
    for stratum in strata[1:]:
        if not (upper and stratum.resembles(upper)):
            yield (upper := stratum)


def weak_layer(case: Case, compression: Compression, sheet: Sheet, bared_m: float = 0.0) -> Iterator[Check]:
    """Formula (Е.3) at the top of every layer in the compressible zone; the worst one is reported."""
    checks: list[tuple[Check, Stratum]] = []
    needs: tuple[Remark, ...] = ()
    for stratum in underlying(compression.ground, compression.area.depth_m, compression.bottom_m):
        if stratum.soil != "rock":
            try:
                checks.append((_underlying(case, compression, stratum, BLANK, bared_m), stratum))
            except Missing as lack:
                needs += lack.needs
    if checks:
        check, stratum = max(checks, key=lambda pair: pair[0].ratio)
        check.needs = needs
        if sheet.recording:
            _underlying(case, compression, stratum, sheet, bared_m)
        yield check
    elif needs:
        raise Missing(*needs)


def _underlying(case: Case, compression: Compression, stratum: Stratum, sheet: Sheet, bared_m: float) -> Check:
    ground, area, stresses, top_m = compression.ground, compression.area, compression.stresses, stratum.top_m
    net_kpa, own_kpa = stresses.net_kpa(top_m), ground.effective_kpa(top_m)
    if sheet.recording:
        relief_kpa = stresses.relief_kpa(top_m)
        inputs = {"sigma_zp": net_kpa + relief_kpa, "sigma_zgamma": relief_kpa, "sigma_zg": own_kpa}
        sheet.note("underlying_stress", net_kpa + own_kpa, (), stratum.name, **inputs)
    b_z = resistance.spread_width_m(area.b_m, area.l_m, area.stress_kpa(top_m - area.depth_m) / area.pressure_kpa)
    limit_kpa = design_resistance_kpa(case, ground, b_z, top_m, sheet, own_layer=True, bared_m=bared_m)
    return Check("weak_layer", net_kpa + own_kpa, limit_kpa, {"layer": stratum.name})
