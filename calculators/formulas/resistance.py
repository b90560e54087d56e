"""Design resistance R (DBN V.2.1-10-2009, annex Е)."""

import math
from functools import lru_cache

from calculators.formulas.numeric import interpolate
from kb.norm_tables import column, rows

FLOOR_THICKNESS_M = 0.2
FLOOR_UNIT_WEIGHT = 22.0
_CREDITED_BASEMENT_M = 2.0
MEAN_UNIT_WEIGHT = 20.0  # of a footing with the soil on its ledges


@lru_cache(maxsize=512)
def m_factors(phi_deg: float) -> tuple[float, float, float]:
    """M_gamma, M_q and M_c by table Е.8; an angle over 45° is read as 45°."""
    angles = column("resistance_factors", "phi_deg")
    m_gamma, m_q, m_c = (
        interpolate(phi_deg, angles, column("resistance_factors", key)) for key in ("m_gamma", "m_q", "m_c")
    )
    return m_gamma, m_q, m_c


def working_factors(group: str, rigid_length_to_height: float | None) -> tuple[float, float]:
    """gamma_c1 and gamma_c2 by table Е.7; the ratio is None for a flexible structure."""
    row = rows("working_factors", group=group)[0]
    if rigid_length_to_height is None:
        return row["gamma_c1"], 1.0
    return row["gamma_c1"], interpolate(rigid_length_to_height, (1.5, 4), (row["gamma_c2_short"], row["gamma_c2_long"]))


def width_factor(b_m: float) -> float:
    return 1.0 if b_m < 10 else 8 / b_m + 0.2


def averaging_depth_m(b_m: float) -> float:
    """The depth under the base over which soil values are averaged (Е.5); also the least compressible depth."""
    return b_m / 2 if b_m < 10 else 4 + 0.1 * b_m


def reduced_depths_m(depth_m: float, basement_depth_m: float, gamma_above: float) -> tuple[float, float]:
    """d_1 and d_b, formula (Е.2) with its note 6."""
    if basement_depth_m <= 0:
        return depth_m, 0.0
    floor_m = min(FLOOR_THICKNESS_M, max(0.0, depth_m - basement_depth_m))
    d1_m = max(0.0, depth_m - basement_depth_m - floor_m) + floor_m * FLOOR_UNIT_WEIGHT / gamma_above
    return (depth_m, 0.0) if d1_m > depth_m else (d1_m, min(basement_depth_m, depth_m, _CREDITED_BASEMENT_M))


def design_resistance_kpa(
    factor: float, phi_deg: float, c_kpa: float, b_m: float, d1_m: float, db_m: float, below: float, above: float
) -> float:
    """Formula (Е.1). `factor` is gamma_c1 gamma_c2 / k; `below` and `above` are unit weights, kN/m³."""
    m_gamma, m_q, m_c = m_factors(phi_deg)
    weight_terms = m_gamma * width_factor(b_m) * b_m * below + (m_q * d1_m + (m_q - 1) * db_m) * above
    return factor * (weight_terms + m_c * c_kpa)


def spread_width_m(b_m: float, l_m: float, alpha: float) -> float:
    """b_z of the notional footing on an underlying layer, formula (Е.4), where A_z = A / alpha."""
    if l_m == math.inf:
        return b_m / alpha
    half_difference = (l_m - b_m) / 2
    return math.sqrt(b_m * l_m / alpha + half_difference**2) - half_difference


def footing_weight_kpa(depth_m: float, basement_m: float, outside: float) -> float:
    """Of a footing and the soil on its ledges, the share `outside` of which lie outside the basement.

    As much of a basement as R is credited with counts as full.
    """
    basement_m = min(basement_m, depth_m)
    return MEAN_UNIT_WEIGHT * (depth_m - basement_m + max(min(basement_m, _CREDITED_BASEMENT_M), outside * basement_m))
