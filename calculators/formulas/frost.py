"""Seasonal frost (DBN V.2.1-10-2009, 7.5.3 and annex Г)."""

import math
from collections.abc import Iterable

from kb.norm_tables import column, rows

FORMULA_LIMIT_M = 2.5
UNHEATED_FACTOR = 1.1


def frost_index(monthly_means_c: Iterable[float]) -> float:
    """M_t: the sum of the monthly means below zero."""
    return -sum(mean for mean in monthly_means_c if mean < 0)


def soil_factor_m(soil: str) -> float | None:
    """d_0; the norm gives none for topsoil, fill, rock or peat."""
    return next(iter(column("frost_soil", "d0_m", soil=soil)), None)


def normative_depth_m(d0_m: float, m_t: float) -> float:
    """Formula (7.2). Past `FORMULA_LIMIT_M` a thermal calculation is customary."""
    return d0_m * math.sqrt(m_t)


def heating_factor(floor: str, temperature_c: float, projection_m: float) -> float:
    """k_h by table Г.1; between its columns the colder one is read."""
    k_h = [row["k_h"] for row in rows("frost_heating", floor=floor) if row["temperature_c"] <= temperature_c][-1]
    return float(min(1.0, k_h + 0.1 * min(1.0, max(0.0, projection_m - 0.5))))


def share_of_frost_depth(soil: str, liquidity: float | None, water_is_near: bool) -> float:
    """The least founding depth over d_f by table Г.2. An unknown I_L reads as the worse row."""
    if soil in ("rock", "gravelly_sand", "coarse_sand", "medium_sand") or (soil == "coarse" and liquidity is None):
        return 0.0
    if water_is_near:
        return 1.0
    if soil in ("fine_sand", "silty_sand"):
        return 0.0
    if liquidity is None:
        return 1.0
    if soil == "sandy_loam":
        return 0.0 if liquidity < 0 else 1.0
    return 0.5 if soil in ("loam", "clay", "coarse") and liquidity < 0.25 else 1.0
