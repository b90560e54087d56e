"""Weak beds that lie at different depths in different boreholes, and so pass every level between (practice)."""

from calculators.model.case import Case
from calculators.model.levels import surface_at
from calculators.model.profile import read_ground
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum

_FLOWING_LIQUIDITY = 0.6  # no toe may stand in it (8.5.2.9)


def _is_weak(stratum: Stratum) -> bool:
    return stratum.soil in ("peat", "mud", "sapropel") or (stratum.liquidity_index or 0.0) >= _FLOWING_LIQUIDITY


def _buried_spans(case: Case) -> list[tuple[float, float]]:
    """For each weak soil, the depths that lie under all of it in one borehole and over all of it in another."""
    site, extents = case.project.site, dict[str, list[tuple[float, float]]]()
    for number, hole in enumerate(site.boreholes):
        strata = read_ground(hole.layers, None, "", Sheet(), surface_at(site, number).raised_m).strata
        for soil in {stratum.soil for stratum in strata if _is_weak(stratum)}:
            parts = [stratum for stratum in strata if stratum.soil == soil and _is_weak(stratum)]
            extents.setdefault(soil, []).append((parts[0].top_m, parts[-1].bottom_m))
    return [(min(bottom_m for _, bottom_m in each), max(top_m for top_m, _ in each)) for each in extents.values()]


def weak_bed_crosses(case: Case, level_m: float) -> bool:
    return any(top_m <= level_m < bottom_m for top_m, bottom_m in case.once(_buried_spans, case))
