"""What water does to the soil's strength and stiffness (DBN V.2.1-10-2009, 7.4.1, 8.5.5.7 and 9.1.1)."""

from calculators.formulas import indices
from calculators.model.case import Case
from calculators.model.profile import TABLE_KEYS, table_value
from calculators.model.records import Facts, Sheet
from calculators.model.stratum import Stratum
from kb.schema.layer import Saturated

_OWN_WETTING = frozenset({"collapsible", "saline"})
_NEARLY_SATURATED = 0.8


def saturated_liquidity(stratum: Stratum, strain: float = 0.0) -> float | None:
    """I_L of soil that is soaked and has swollen by `strain`, by formula (8.5.5.1)."""
    layer, e = stratum.layer, stratum.void_ratio
    if not (stratum.is_clayey and e and layer.gamma_s_kn_m3 and layer.w_l and layer.w_p is not None):
        return None
    wet = indices.wetted_liquidity_index(e + strain * (1 + e), layer.gamma_s_kn_m3, layer.w_l, layer.w_p)
    return round(max(wet, stratum.liquidity_index or 0.0), 9)


def loess(case: Case, sheet: Sheet) -> Facts:
    """A base keeps the natural modulus of loess, as its collapse is added; piles do not (8.5.5.18).

    The water that soaks the loess also softens any dry clayey soil under it.
    """
    water_m = case.works.water_m

    def wet(stratum: Stratum, on_piles: bool) -> Stratum:
        if stratum.improved:
            return stratum
        if "collapsible" in stratum.marks:
            test = stratum.layer.saturated or Saturated()
            return stratum.but(
                wetted=True, phi_deg=test.phi_deg, c_kpa=test.c_kpa, strength_tested=True,
                liquidity_index=saturated_liquidity(stratum), e_mpa=test.e_mpa if on_piles else stratum.e_mpa,
                keeps_modulus=not on_piles and (stratum.keeps_modulus or not stratum.wetted),
            )  # fmt: skip
        if stratum.is_clayey and stratum.top_m < water_m and (stratum.saturation or 0.0) < _NEARLY_SATURATED:
            liquidity = saturated_liquidity(stratum)
            return stratum.but(liquidity_index=liquidity, wetted=stratum.wetted or liquidity is None)
        return stratum

    sheet.wettings.append(wet)
    return {}


def as_tested(case: Case, sheet: Sheet) -> Facts:
    """Any other layer that water can reach takes the values that its test at saturation gave."""
    reached_from_m = 0.0 if case.project.site.wetting == "possible" else case.ground.water_m

    def wet(stratum: Stratum, _: bool) -> Stratum:
        test = stratum.layer.saturated
        if test is None or stratum.improved or stratum.marks & _OWN_WETTING or stratum.bottom_m <= reached_from_m:
            return stratum
        found = {key: value for key in ("phi_deg", "c_kpa", "e_mpa") if (value := getattr(test, key)) is not None}
        return stratum.but(**found) if found else stratum

    sheet.wettings.append(wet)
    return {}


def under_rising_water(case: Case, sheet: Sheet) -> Facts:
    """The tables go by the liquidity, which rises in dry clayey soil that the forecast water reaches."""
    today_m, forecast_m = case.works.water_m, case.ground.water_m

    def wet(stratum: Stratum, on_piles: bool) -> Stratum:
        is_reached = stratum.top_m < today_m and stratum.bottom_m > forecast_m
        is_dry = stratum.saturation is not None and stratum.saturation < _NEARLY_SATURATED
        if not (stratum.is_clayey and is_reached and is_dry) or stratum.improved:
            return stratum
        if (liquidity := saturated_liquidity(stratum)) is None:
            return stratum.but(liquidity_index=None, wetted=True) if on_piles else stratum
        soft, tests = stratum.but(liquidity_index=liquidity), (stratum.layer, stratum.layer.saturated or Saturated())
        untested = [key for key in TABLE_KEYS if all(getattr(test, key) is None for test in tests)]
        return soft.but(**{key: table_value(soft, key) for key in untested})

    sheet.wettings.append(wet)
    return {}
