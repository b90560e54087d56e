"""Soil and foundations in an earthquake (DBN V.2.1-10-2009, 10.2 and Н.7; Shvets et al. 2012, 7.9)."""

from calculators.formulas.numeric import tan_deg
from kb.norm_tables import Row, rows

CONDITION_FACTORS = {1: 1.0, 2: 0.85, 3: 0.7, 4: 0.7}  # 10.2.13, which ends at category III
TOE_FACTOR = 0.9  # gamma_eq3
_RESPONSE = 0.75  # a dynamic factor of 2.5 times 0.3 for tolerated damage (practice)


def acceleration(intensity: int) -> float:
    """As a share of gravity (10.2.4)."""
    return {6: 0.05, 7: 0.1, 8: 0.2, 9: 0.4}[intensity]


def shear_share(intensity: int) -> float:
    """An estimate of the base shear over the weight."""
    return _RESPONSE * acceleration(intensity)


def shaken_friction_deg(phi_deg: float, intensity: int) -> float:
    """Н.7.4."""
    return max(0.0, phi_deg - {6: 0, 7: 2, 8: 4, 9: 7}[intensity])


def sand_category(soil: str, density: str, saturation: float) -> int:
    """Table 7.8."""
    if density == "loose":
        return 4 if saturation > 0.8 else 3
    return 3 if saturation > (0.5 if soil in ("fine_sand", "silty_sand") else 0.8) else 2


def clayey_category(soil: str, liquidity_index: float, void_ratio: float) -> int:
    """Table 7.8."""
    return 3 if liquidity_index > 0.5 or void_ratio >= (0.7 if soil == "sandy_loam" else 0.9) else 2


def _pile_row(intensity: int, cast: bool) -> Row:
    """Table Н.7.1 starts at 7, and that row serves for 6."""
    return rows("seismic_piles", intensity=float(max(7, intensity)), pile="cast" if cast else "driven")[0]


def sand_factors(intensity: int, cast: bool, density: str, saturated: bool) -> tuple[float, float]:
    """gamma_eq1 and gamma_eq2; soil that table Н.7.1 leaves out gives nothing."""
    if density == "loose":
        return 0.0, 0.0
    row, wet = _pile_row(intensity, cast), "_wet" if saturated else ""
    return row[f"toe_{density}{wet}"] or 0.0, row[f"shaft_sand{wet}"] or 0.0


def clayey_factors(intensity: int, cast: bool, liquidity_index: float) -> tuple[float, float]:
    """As `sand_factors`; the one blank for hard soil takes the value for softer soil."""
    row = _pile_row(intensity, cast)
    if liquidity_index < 0:
        return row["toe_hard"], row["shaft_hard"] or row["shaft_stiff"]
    shaft = row["shaft_stiff"] if liquidity_index < 0.75 else row["shaft_soft"] if liquidity_index < 1 else None
    return row["toe_stiff"] if liquidity_index <= 0.5 else 0.0, shaft or 0.0


def idle_depth_m(h_kn: float, width_m: float, alpha: float, gamma: float, phi_deg: float, c_kpa: float) -> float:
    """Formula (Н.7.1) for piles fixed in a low cap; `width_m` is the notional width."""
    resistance_kn_m = width_m * (1.2 * gamma * tan_deg(phi_deg) / alpha + c_kpa)
    return min(1.2 * h_kn / resistance_kn_m, 3 / alpha) if resistance_kn_m else 3 / alpha


def lateral_capacity_kn(length_m: float, yield_knm: float, uniform_kn_m: float, growth_kn_m2: float) -> float:
    """A pile with a fixed head against soil whose resistance is linear in depth (Broms's three mechanisms)."""

    def force_kn(depth_m: float) -> float:
        return uniform_kn_m * depth_m + growth_kn_m2 * depth_m**2 / 2

    low_m, high_m = 0.0, length_m  # the lower hinge; at the toe, the pile slides whole
    while high_m - low_m > 1e-4:
        z_m = (low_m + high_m) / 2
        hinged = uniform_kn_m * z_m**2 / 2 + growth_kn_m2 * z_m**3 / 3 > 2 * yield_knm
        low_m, high_m = (low_m, z_m) if hinged else (z_m, high_m)
    about_toe_kn = yield_knm / length_m + uniform_kn_m * length_m / 2 + growth_kn_m2 * length_m**2 / 6
    return min(force_kn(low_m), about_toe_kn)
