"""A rigid rectangular foundation that loses a corner of its support (statics)."""

import math
from functools import lru_cache


def pressure_factors(width_m: float, length_m: float, diameter_m: float) -> tuple[float, float]:
    """The least and greatest pressure over the former mean. The hole is a square of the same area."""
    side_m = diameter_m * math.sqrt(math.pi) / 2
    a, c = min(side_m / length_m, 1.0), min(side_m / width_m, 1.0)  # the plan is scaled to a unit square
    area = 1 - a * c
    if area < 1e-6:
        return -math.inf, math.inf
    x0, y0 = (1 - a * a * c) / 2 / area, (1 - a * c * c) / 2 / area
    xx, yy = (1 - a**3 * c) / 3 - area * x0**2, (1 - a * c**3) / 3 - area * y0**2
    xy = (1 - (a * c) ** 2) / 4 - area * x0 * y0
    ex, ey, determinant = 0.5 - x0, 0.5 - y0, xx * yy - xy**2
    along, across = (ex * yy - ey * xy) / determinant, (ey * xx - ex * xy) / determinant
    corners = [(a, 0.0), (1.0, 0.0), (1.0, 1.0), (a, c), *([(0.0, c), (0.0, 1.0)] if c < 1 else [])]
    factors = [1 / area + along * (x - x0) + across * (y - y0) for x, y in corners]
    return min(factors), max(factors)


@lru_cache(maxsize=512)
def widest_hole_m(width_m: float, length_m: float) -> float:
    """The sinkhole at which the far corner begins to lift."""
    low_m, high_m = 0.0, max(width_m, length_m)
    while high_m - low_m > 0.01:
        middle_m = (low_m + high_m) / 2
        low_m, high_m = (
            (middle_m, high_m) if pressure_factors(width_m, length_m, middle_m)[0] >= 0 else (low_m, middle_m)
        )
    return low_m
