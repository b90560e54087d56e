"""Linear consolidation, with and without vertical drains, and strength before it ends."""

import math
from collections.abc import Callable

from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.settlement import BETA

DAYS_IN_YEAR = 365.0
TIME_FACTOR_90 = 0.848
UNDRAINED_CONDITION_FACTOR = 0.85  # gamma_c of 7.10.2 for soil that has not consolidated
STRENGTH_GAIN = 0.25  # of the undrained strength, per unit of effective stress (practice)
_CELL_PER_SPACING = 1.05  # drains on a triangular grid
_SMEAR = math.log(2)  # soil half as permeable out to two drain diameters (practice)


def coefficient_m2_year(permeability_m_day: float, e_mpa: float) -> float:
    """c_v = k / (m_v gamma_w), with m_v = beta / E."""
    return DAYS_IN_YEAR * permeability_m_day * 1000 * e_mpa / (BETA * GAMMA_WATER)


def vertical_degree(time_factor: float) -> float:
    """Terzaghi's mean degree of consolidation under a uniform load."""
    if time_factor < 0.05:
        return 2 * math.sqrt(time_factor / math.pi)
    roots = (math.pi * (m + 0.5) for m in range(6))
    return 1 - sum(2 / root**2 * math.exp(-(root**2) * time_factor) for root in roots)


def drain_cell(spacing_m: float, drain_m: float) -> tuple[float, float]:
    """The diameter that one drain serves, and Hansbo's resistance factor."""
    cell_m = _CELL_PER_SPACING * spacing_m
    return cell_m, math.log(cell_m / drain_m) - 0.75 + _SMEAR


def radial_degree(c_h_m2_year: float, years: float, spacing_m: float, drain_m: float) -> float:
    """Barron's solution for equal strain."""
    cell_m, resistance = drain_cell(spacing_m, drain_m)
    return 1 - math.exp(-8 * c_h_m2_year * years / (cell_m**2 * resistance))


def solve_rising(function: Callable[[float], float], target: float, low: float, high: float) -> float:
    """Where a rising function reaches `target`, by bisection; never short of it."""
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < target else (low, middle)
    return high


def undrained_factor(shear_kpa: float, c_u_kpa: float) -> float:
    """1 + pi - alpha + cos(alpha) of formula (Ж.7); 0 where the shear alone exceeds the strength (Ж.9)."""
    if shear_kpa > c_u_kpa:
        return 0.0
    alpha = math.asin(shear_kpa / c_u_kpa)
    return 1 + math.pi - alpha + math.cos(alpha)


def undrained_shape_factor(b_m: float, l_m: float) -> float:
    """xi_c of Ж.4 б; a base longer than three widths is a strip."""
    eta = round(max(b_m, l_m) / min(b_m, l_m), 9)
    return 1 + 0.11 / eta if eta <= 3 else 1.0
