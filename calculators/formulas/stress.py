"""Vertical stress under a loaded area: the closed forms behind table Д.1 of DBN V.2.1-10-2009."""

from math import atan, inf, pi, sqrt

import numpy as np

from calculators.formulas.numeric import Array

_TWO_OVER_PI = 2 / pi


def alpha(z_m: float, b_m: float, l_m: float) -> float:
    """Under the centre of a rectangle; `l_m` is infinite for a strip."""
    if z_m <= 0.0:
        return 1.0
    z = z_m + z_m  # the sides are whole, not halves
    zz = z * z
    across = b_m * b_m + zz
    if l_m == inf:
        return _TWO_OVER_PI * (atan(b_m / z) + b_m * z / across)
    ll = l_m * l_m
    spread = b_m * l_m / sqrt(across + ll)
    return _TWO_OVER_PI * (atan(spread / z) + spread * (z / across + z / (ll + zz)))


def alpha_circle(z_m: float, diameter_m: float) -> float:
    return 1.0 if z_m <= 0 else 1 - float((1 + (diameter_m / (2 * z_m)) ** 2) ** -1.5)


def _corner(x_m: Array | float, y_m: Array | float, z_m: Array) -> Array:
    """Under a corner of the rectangle that reaches to (x, y), with the sign of x y."""
    xx, yy, zz = x_m * x_m, y_m * y_m, z_m * z_m
    across = xx + zz
    spread = x_m * y_m / np.sqrt(across + yy)
    return np.asarray(np.arctan(spread / z_m) + spread * z_m * (1 / across + 1 / (yy + zz))) / (2 * pi)


def rectangle_share(x_m: Array, y_m: Array, length_m: Array | float, width_m: Array | float, z_m: Array) -> Array:
    """At any points, given from the rectangle's centre, by corner points (Д.8); nothing above its level."""
    depth_m = np.maximum(z_m, 1e-6)
    ends, sides = (length_m / 2 - x_m, length_m / 2 + x_m), (width_m / 2 - y_m, width_m / 2 + y_m)
    total = sum(_corner(end, side, depth_m) for end in ends for side in sides)
    return np.asarray(total * (z_m >= 0))


def centre_share(b_m: float, l_m: float, z_m: Array) -> Array:
    """`alpha` at many depths."""
    return 4 * _corner(b_m / 2, min(l_m, 1e6) / 2, np.maximum(z_m, 1e-6))
