"""The design frost depth of the site."""

from calculators.formulas import frost
from calculators.model.case import Case
from calculators.model.ground import Ground
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Remark, Unknown
from kb.norm_tables import column
from kb.schema.site import weather_station
from kb.text import say

_WIDE_FOOTING_M = 1.5  # the projection that gives the largest k_h, since no size is known yet
_UNTABULATED_D0_M = 0.34


def frost_depth(case: Case, sheet: Sheet) -> Facts:
    normative_m = _normative_depth_m(case, sheet)
    if normative_m is None:
        unknown = Unknown((Remark("site.frost_depth_m", say("need.frost")),))
        return {"frost.normative_depth_m": unknown, "frost.design_depth_m": unknown}
    building = case.project.building
    k_h = frost.UNHEATED_FACTOR
    if building.heated:
        floor = "basement" if building.basement_depth_m else building.floor
        k_h = frost.heating_factor(floor, building.indoor_temperature_c, _WIDE_FOOTING_M)
    design_m = sheet.note("design_frost_depth", round(k_h * normative_m, 6), k_h=k_h, d_fn=normative_m)
    return {"frost.normative_depth_m": normative_m, "frost.design_depth_m": design_m}


def _normative_depth_m(case: Case, sheet: Sheet) -> float | None:
    site = case.project.site
    station = weather_station(site.city) if site.city else None
    if site.frost_depth_m is not None or station is None:
        return site.frost_depth_m
    depth_m, d0_m = 1.0, 0.0
    for _ in range(10):  # d_0 is the mean over the very depth that it gives
        d0_m = _mean_soil_factor_m(case.ground, max(depth_m, 0.01))
        depth_m = frost.normative_depth_m(d0_m, station["m_t"])
    sheet.note("normative_frost_depth", depth_m, d_0=d0_m, M_t=station["m_t"])
    customary_m = max(column("frost_traditional", "depth_m", en=station["en"]), default=0.0)
    message = "assume.frost_customary" if customary_m > depth_m else "assume.frost_by_city"
    sheet.assume("site.frost_depth_m", message, city=site.city, value=depth_m, customary=customary_m)
    return max(depth_m, customary_m)


def _mean_soil_factor_m(ground: Ground, depth_m: float) -> float:
    """Soil with no d_0 of its own counts as the first soil that has one, or else as the deepest-freezing."""
    usual = next(filter(None, (frost.soil_factor_m(stratum.soil) for stratum in ground.strata)), _UNTABULATED_D0_M)
    parts = [
        (bottom - top, frost.soil_factor_m(part.soil) or usual) for top, bottom, part in ground.between(0, depth_m)
    ]
    return sum(h * d0 for h, d0 in parts) / sum(h for h, _ in parts)
