"""What a concrete section without shear bars resists (course manual A, (4.38)-(4.40)), for class C20/25."""

import math

from calculators.formulas.numeric import round_up

UNIT_WEIGHT = 25.0
# Practice:
TENSION_KPA = 1000.0
BENDING_KPA = 0.15 * 14_500  # M / (b h0²) with ordinary reinforcement
STIRRUPS = 3.0  # Q / (R_bt b h0) of a beam with stirrups
COVER_M = 0.07
_COLUMN_KPA = 11_500.0
_LEAST_COLUMN_M = 0.4

PLAIN_SHEAR = 0.6  # Q / (R_bt b h0) far from the support
_STEEPEST_SHEAR = 2.5


def column_side_m(design_kn: float) -> float:
    """Of a square column that the file does not describe (practice)."""
    return max(_LEAST_COLUMN_M, round_up(math.sqrt(design_kn / _COLUMN_KPA), 0.05))


def punching_resistance_kn(mean_perimeter_m: float, h0_m: float, tension_kpa: float = TENSION_KPA) -> float:
    """Formula (4.40)."""
    return tension_kpa * mean_perimeter_m * h0_m


def ledge_force_kn_m(pressure_kpa: float, ledge_m: float, h0_m: float) -> float:
    """What presses on a ledge outside the pyramid of punching, which falls at 45°."""
    return pressure_kpa * max(0.0, ledge_m - h0_m)


def shear_factor(h0_m: float, clear_m: float) -> float:
    """Q / (R_bt b h0) for a force `clear_m` from the face of the support."""
    return min(max(1.5 * h0_m / max(clear_m, 1e-6), PLAIN_SHEAR), _STEEPEST_SHEAR)
