"""Vertical stress under a loaded area: the closed forms behind table Д.1 of DBN V.2.1-10-2009."""

from math import atan, inf, pi, sqrt


def alpha(z_m: float, b_m: float, l_m: float) -> float:
    """Under the centre of a rectangle; `l_m` is infinite for a strip."""
    if z_m <= 0:
        return 1.0
    zeta = 2 * z_m / b_m
    if l_m == inf:
        return 2 / pi * (atan(1 / zeta) + zeta / (1 + zeta * zeta))
    eta = l_m / b_m
    zeta2, eta2 = zeta * zeta, eta * eta
    r = sqrt(1 + eta2 + zeta2)
    return 2 / pi * (atan(eta / (zeta * r)) + eta * zeta * (1 + eta2 + 2 * zeta2) / ((eta2 + zeta2) * (1 + zeta2) * r))


def alpha_circle(z_m: float, diameter_m: float) -> float:
    return 1.0 if z_m <= 0 else 1 - float((1 + (diameter_m / (2 * z_m)) ** 2) ** -1.5)


def alpha_of_neighbours(z_m: float, b_m: float, l_m: float, spacing_m: float, neighbours: int) -> float:
    """From equal footings on a square grid, by corner points (Д.8): up to 2 strips, or 4 + 4 pads."""
    if z_m <= 0 or neighbours <= 0:
        return 0.0

    def across(length_m: float) -> float:
        return alpha(z_m, 2 * spacing_m + b_m, length_m) - alpha(z_m, max(2 * spacing_m - b_m, b_m), length_m)

    if l_m == inf:
        return across(inf) * min(neighbours, 2) / 2
    outer, inner = 2 * spacing_m + l_m, max(2 * spacing_m - l_m, l_m)
    total = (across(l_m) + alpha(z_m, b_m, outer) - alpha(z_m, b_m, inner)) * min(neighbours, 4) / 4
    if neighbours > 4:
        total += (across(outer) - across(inner)) * min(neighbours - 4, 4) / 4
    return total
