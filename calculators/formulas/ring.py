"""A ring-shaped base."""

import math

import numpy as np

from calculators.formulas.numeric import Array, interpolate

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


def alpha(z_m: Array, mean_diameter_m: float, b_m: float) -> Array:
    """The share of the pressure at each depth: the larger of those under the mean circle and under the centre."""
    mean_m = mean_diameter_m / 2
    outer_m, inner_m = mean_m + b_m / 2, max(0.0, mean_m - b_m / 2)

    def within(radius_m: Array) -> Array:
        return np.asarray(np.asarray(1 - (1 + (radius_m[:, None] / np.maximum(z_m, 1e-6)) ** 2) ** -1.5).mean(axis=0))

    # Boussinesq's solution, summed over rays from a point of the mean circle: the outer disc less the hole.
    shares, hole_angle = (np.arange(_RAYS) + 0.5) / _RAYS, math.asin(min(1.0, inner_m / mean_m))
    disc = within(mean_m * np.cos(np.pi * shares) + np.sqrt(outer_m**2 - (mean_m * np.sin(np.pi * shares)) ** 2))
    middle_m = mean_m * np.cos(hole_angle * shares)
    half_m = np.sqrt(np.maximum(0.0, inner_m**2 - (mean_m * np.sin(hole_angle * shares)) ** 2))
    hole = hole_angle / math.pi * (within(middle_m + half_m) - within(middle_m - half_m))
    return np.maximum(disc - hole, within(np.array([outer_m])) - within(np.array([inner_m]))) * (z_m >= 0)
