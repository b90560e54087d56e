"""Soil under long loading, and how an old base shares a new load (course manual A, 4.1)."""

from typing import NamedTuple

from calculators.formulas.numeric import interpolate
from kb.norm_tables import column, rows

_BORED_GAIN = 1.3  # note 2 to table 4.4


class Aged(NamedTuple):
    phi_deg: float
    c_kpa: float
    stiffening: float  # E_t / E


def compression_degree(pressure_kpa: float, overburden_kpa: float, resistance_kpa: float) -> float:
    """Formulas (4.9), (4.11) and (4.12). A pressure over R earns no more than R does."""
    if resistance_kpa <= overburden_kpa:
        return 0.0
    return min(1.0, max(0.0, (pressure_kpa - overburden_kpa) / (resistance_kpa - overburden_kpa)))


def ageing_rates(soil: str, phi_deg: float, void_ratio: float, liquidity_index: float) -> tuple[float, float, float]:
    """Of phi, c and E: formulas (4.15)-(4.17) with table 4.2."""
    row = rows("ageing_factors", soil=soil)[0]
    return (
        row["phi"] * max(0.0, 1 - phi_deg / 45),
        0.025 + row["c"] * void_ratio * (1 + 0.3 * liquidity_index),
        0.09 + row["e"] * void_ratio * (1 + 0.2 * liquidity_index),
    )


def aged(phi_deg: float, c_kpa: float, rates: tuple[float, float, float], degree: float, years: float) -> Aged:
    """Formulas (4.10), (4.13) and (4.14)."""
    root = years ** (1 / 3)
    return Aged(phi_deg * (1 + degree * rates[0] * root), c_kpa * (1 + degree * rates[1] * root), 1 + rates[2] * root)


def aged_resistance_kpa(natural_kpa: float, strengthened_kpa: float, stiffening: float) -> float:
    """R_t, formula (4.8)."""
    return natural_kpa + (strengthened_kpa - natural_kpa) * stiffening


def added_pressures_kpa(added_kn: float, old_m2: float, new_m2: float, stiffness_ratio: float) -> tuple[float, float]:
    """Under the old base, and under the `new_m2` added beside it, where the soil is softer."""
    beside_kpa = added_kn / (stiffness_ratio * old_m2 + new_m2)
    return stiffness_ratio * beside_kpa, beside_kpa


def pile_share_kn(total_kn: float, kept_kpa: float, area_m2: float) -> float:
    """What the piles take of a service load, when the old base keeps a pressure: (4.19) and (4.22)."""
    return total_kn - kept_kpa * area_m2


def pile_use(spacing_widths: float, soil: str, liquidity_index: float | None, bored: bool) -> float | None:
    """The share of a pile's capacity that works beside an old strip, by table 4.4; None outside it."""
    spacings = column("pile_use", "spacing")
    if liquidity_index is None:
        key = {"gravelly_sand": "medium_sand", "coarse_sand": "medium_sand"}.get(soil, soil)
        if key not in ("silty_sand", "fine_sand", "medium_sand"):
            return None
        value = interpolate(spacing_widths, spacings, column("pile_use", key))
    elif liquidity_index > 0.6:
        return None
    else:
        by_state = [interpolate(spacing_widths, spacings, column("pile_use", f"clay_{i}")) for i in range(7)]
        value = interpolate(10 * liquidity_index, range(7), by_state)
    return min(1.0, value * _BORED_GAIN) if bored else value


def joint_capacity_kn(base_kn: float, piles: float, use: float, allowed_kn: float) -> float:
    """Formulas (4.32)-(4.34), without the small gain from interaction."""
    return base_kn + piles * use * allowed_kn
