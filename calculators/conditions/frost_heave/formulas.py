"""Tangential forces of frost heave (Shvets et al. 2012, table 7.11)."""

from calculators.formulas.numeric import interpolate
from kb.norm_tables import rows
from kb.schema.soil_values import CLAYEY

HOLDING_FACTOR = 0.9  # on the loads that hold a foundation down (practice)
ANCHOR_RELIABILITY = 1.1  # practice
PERMANENT_SHARE = 0.8  # of a service load (practice)
BACKFILL_KPA = 110.0  # the least grip of heaving soil that was dug and put back (practice)
# The width of a non-heaving backfill, and the share of the force that it leaves (practice).
BACKFILLS = ((0.0, 1.0), (0.2, 0.6), (0.4, 0.45), (0.6, 0.35))


def _state(soil: str, liquidity: float | None, saturation: float | None) -> str | None:
    """The row of the table; an unknown index reads as the worst."""
    if soil in CLAYEY:
        return "wet" if liquidity is None or liquidity > 0.5 else "moist" if liquidity >= 0.25 else "dry"
    if soil in ("fine_sand", "silty_sand"):
        if saturation is None or saturation > 0.95:
            return "wet"
        return "moist" if saturation > 0.8 else "dry" if saturation >= 0.6 else None
    return "moist" if soil == "coarse" and liquidity is not None else None


def tangential_kpa(soil: str, liquidity: float | None, saturation: float | None, frost_m: float) -> float:
    """tau_fh, held outside frost depths of 1-2 m; 0 for soil that does not heave."""
    if (state := _state(soil, liquidity, saturation)) is None:
        return 0.0
    row = rows("frost_tangential", state=state)[0]
    return interpolate(frost_m, (1.0, 2.0), (row["at_1_m_kpa"], row["at_2_m_kpa"]))
