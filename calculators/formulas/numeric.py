"""Interpolation and rounding."""

import math
from bisect import bisect_right
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the points, constant outside them. The caller guards an end that may not be held."""
    if x <= xs[0]:
        return ys[0]
    if x >= xs[-1]:
        return ys[-1]
    i = bisect_right(xs, x)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


def round_up(value: float, module: float) -> float:
    return round(math.ceil(value / module - 1e-6) * module, 6)


def steps(first: float, last: float, step: float) -> list[float]:
    """From `first` to `last` inclusive, free of float drift."""
    return [round(first + i * step, 6) for i in range(math.floor((last - first) / step + 1e-6) + 1)]


def split(top: float, bottom: float, thickest: float) -> list[tuple[float, float]]:
    """Equal parts of an interval, none thicker than `thickest`."""
    count = max(1, math.ceil((bottom - top) / thickest - 1e-6))
    step = (bottom - top) / count
    return [(top + i * step, top + (i + 1) * step) for i in range(count)]


def tan_deg(angle_deg: float) -> float:
    return math.tan(math.radians(angle_deg))
