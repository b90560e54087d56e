"""Vertical stress under a loaded area: the closed forms behind table Д.1 of DBN V.2.1-10-2009."""

from collections.abc import Callable
from math import atan, inf, pi, sqrt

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


def alpha_of_neighbours(b_m: float, l_m: float, spacing_m: float, neighbours: int) -> Callable[[float], float]:
    """By depth, from equal footings on a square grid, by corner points (Д.8): up to 2 strips, or 4 + 4 pads."""
    widths = ((1, 2 * spacing_m + b_m), (-1, max(2 * spacing_m - b_m, b_m)))
    lengths = ((1, 2 * spacing_m + l_m), (-1, max(2 * spacing_m - l_m, l_m)))
    if l_m == inf:
        terms = [(sign * min(neighbours, 2) / 2, width, inf) for sign, width in widths]
    else:
        beside, diagonal = min(neighbours, 4) / 4, min(neighbours - 4, 4) / 4
        terms = [(sign * beside, width, l_m) for sign, width in widths]
        terms += [(sign * beside, b_m, length) for sign, length in lengths]
        if diagonal > 0:
            terms += [(one * other * diagonal, width, length) for one, width in widths for other, length in lengths]

    def share(z_m: float) -> float:
        total = 0.0
        for weight, width_m, length_m in terms:
            total += weight * alpha(z_m, width_m, length_m)
        return total

    return share
