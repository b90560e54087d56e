"""A ring-shaped base."""

import math
from functools import lru_cache

from calculators.formulas.numeric import interpolate

NARROWEST_RATIO = 0.9  # inner to outer diameter, where table 2.8 ends
_RATIOS = (0.0, 0.2, 0.4, 0.6, 0.8, 0.9)
_SHAPE_FACTORS = (1.0, 1.003, 1.012, 1.04, 1.119, 1.223)
_CIRCLE_TILT_FACTOR = 0.75
_RAYS = 24


def section_modulus_m3(outer_m: float, inner_m: float) -> float:
    return math.pi * (outer_m**4 - inner_m**4) / (32 * outer_m)


def tilt_factor(inner_to_outer: float) -> float:
    """k_e of a circle (DBN V.2.1-10-2009, table Д.3) times the factor of Shvets et al. 2012, table 2.8."""
    return _CIRCLE_TILT_FACTOR * interpolate(inner_to_outer, _RATIOS, _SHAPE_FACTORS)


@lru_cache(maxsize=4096)
def alpha(z_m: float, mean_diameter_m: float, b_m: float) -> float:
    """The share of the pressure at a depth: the larger of those under the mean circle and under the centre."""
    if z_m <= 0:
        return 1.0
    mean_m = mean_diameter_m / 2
    outer_m, inner_m = mean_m + b_m / 2, max(0.0, mean_m - b_m / 2)

    def within(radius_m: float) -> float:
        return 1 - math.pow(1 + (radius_m / z_m) ** 2, -1.5)

    # Boussinesq's solution, summed over rays from a point of the mean circle: the outer disc less the hole.
    total, hole_angle = 0.0, math.asin(min(1.0, inner_m / mean_m))
    for ray in range(_RAYS):
        share = (ray + 0.5) / _RAYS
        angle = math.pi * share
        total += within(mean_m * math.cos(angle) + math.sqrt(outer_m**2 - (mean_m * math.sin(angle)) ** 2))
        middle_m = mean_m * math.cos(hole_angle * share)
        half_m = math.sqrt(max(0.0, inner_m**2 - (mean_m * math.sin(hole_angle * share)) ** 2))
        total -= hole_angle / math.pi * (within(middle_m + half_m) - within(middle_m - half_m))
    return max(total / _RAYS, within(outer_m) - within(inner_m))
