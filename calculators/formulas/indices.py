"""Soil indices, names and states (Shvets et al. 2012, 1.1-1.2; course manual B, 7.1)."""

import math

GAMMA_WATER = 10.0
GRAVITY = 9.81


def void_ratio(gamma_kn_m3: float, gamma_s_kn_m3: float, w: float) -> float:
    return gamma_s_kn_m3 * (1 + w) / gamma_kn_m3 - 1


def saturation(w: float, gamma_s_kn_m3: float, e: float) -> float:
    return w * gamma_s_kn_m3 / (e * GAMMA_WATER)


def liquidity_index(w: float, w_l: float, w_p: float) -> float:
    return (w - w_p) / (w_l - w_p)


def buoyant_unit_weight(gamma_s_kn_m3: float, e: float) -> float:
    return (gamma_s_kn_m3 - GAMMA_WATER) / (1 + e)


def wetted_liquidity_index(e: float, gamma_s_kn_m3: float, w_l: float, w_p: float) -> float:
    """I_L of wetted loess, not under 0.4 (DBN V.2.1-10-2009, formula 8.5.5.1)."""
    return max(0.4, liquidity_index(0.9 * e * GAMMA_WATER / gamma_s_kn_m3, w_l, w_p))


def collapse_index(e: float, gamma_s_kn_m3: float, w_l: float) -> float:
    """I_ss: how much denser the soil is than at its liquid limit. Low values suggest collapse (practice)."""
    return (w_l * gamma_s_kn_m3 / GAMMA_WATER - e) / (1 + e)


def clayey_name(plasticity_index: float) -> str | None:
    if plasticity_index < 0.01:
        return None
    return "sandy_loam" if plasticity_index <= 0.07 else "loam" if plasticity_index <= 0.17 else "clay"


def consistency(soil: str, liquidity: float) -> str:
    if liquidity < 0:
        return "hard"
    if soil == "sandy_loam":
        return "plastic" if liquidity <= 1 else "liquid"
    bounds = ((0.25, "semi_hard"), (0.5, "stiff"), (0.75, "soft"), (1.0, "very_soft"))
    return next((state for bound, state in bounds if liquidity <= bound), "liquid")


def sand_density(soil: str, e: float) -> str:
    """The customary bounds of the soil classification (practice)."""
    dense, loose = {"fine_sand": (0.6, 0.75), "silty_sand": (0.6, 0.8)}.get(soil, (0.55, 0.7))
    return "dense" if e < dense else "medium" if e <= loose else "loose"


def sand_moisture(degree_of_saturation: float) -> str:
    return "low" if degree_of_saturation <= 0.5 else "moist" if degree_of_saturation <= 0.8 else "saturated"


def plate_modulus_mpa(pressure_kpa: float, settlement_m: float, area_m2: float, nu: float) -> float:
    """E from the straight part of a plate test (course manual B, 7.1)."""
    return (1 - nu**2) * pressure_kpa * area_m2 / (settlement_m * 1.13 * math.sqrt(area_m2)) / 1000
