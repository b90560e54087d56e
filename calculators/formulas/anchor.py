"""Pull-out of a buried slab by a vertical force (DBN V.2.1-10-2009, 14.18, Ж.10-Ж.11 and table Е.6)."""

import math

from calculators.formulas.numeric import interpolate, tan_deg

WEIGHT_FACTOR = 0.9
LEAST_RELATIVE_DEPTH = 0.8
_RELATIVE_DEPTHS = (0.8, 1.0, 1.5, 2.0, 2.5)
_CLAYEY_KPA = (36.0, 45.0, 65.0, 85.0, 100.0)
_SAND_KPA = (40.0, 50.0, 65.0, 85.0, 100.0)


def breakout_body(b_m: float, l_m: float, height_m: float, phi_deg: float) -> tuple[float, float]:
    """The volume and the area of the four faces of the truncated pyramid over the slab."""
    flare_m = height_m * tan_deg(phi_deg)
    volume_m3 = height_m * (b_m * l_m + (b_m + l_m) * flare_m + 4 / 3 * flare_m**2)
    return volume_m3, 2 * (b_m + l_m + 2 * flare_m) * math.hypot(height_m, flare_m)


def pull_out_kn(gamma: float, soil_m3: float, faces_m2: float, phi_deg: float, c_kpa: float) -> float:
    """F_u,a of formula (Ж.10); `soil_m3` is the body less the foundation in it."""
    return gamma * soil_m3 + c_kpa * faces_m2 * math.cos(math.radians(phi_deg))


def backfill_factors(soil: str, liquidity_index: float | None) -> tuple[float, float]:
    """Eta of table Ж.2 at 1.7 t/m³, and the factor of the notes to table Е.6; zeros where they end."""
    if liquidity_index is None:
        return (0.8 * 0.85, 0.85) if soil == "silty_sand" else (0.8, 1.0)
    if liquidity_index <= 0.5:
        return 0.6, 1.0
    if soil == "sandy_loam":
        return (0.6 * 0.85, 0.7) if liquidity_index <= 1 else (0.0, 0.0)
    return (0.6 * 0.85, 0.85) if liquidity_index <= 0.75 else (0.0, 0.0)


def backfill_resistance_kpa(relative_depth: float, is_sand: bool) -> float:
    """R'_0 by table Е.6 at 1.7 t/m³, from a relative depth of 0.8."""
    return interpolate(relative_depth, _RELATIVE_DEPTHS, _SAND_KPA if is_sand else _CLAYEY_KPA)
