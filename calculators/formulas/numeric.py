"""Interpolation and rounding."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence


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


def first_root(
    function: Callable[[float], float], low: float, at_low: float, end: float, stride: float
) -> float | None:
    """Where a falling function, positive at `low`, reaches zero, to 5 mm; None if it has not by `end`."""
    high, at_high = low, at_low
    while at_high > 0:
        if high >= end:
            return None
        low, at_low, high, stride = high, at_high, min(high + 2 * stride, end), 2 * stride
        at_high = function(high)
    root = high
    for _ in range(40):  # false position, with the stale end halved (Illinois)
        last, root = root, (low * at_high - high * at_low) / (at_high - at_low)
        if abs(root - last) < 0.005:
            break
        if (value := function(root)) > 0:
            low, at_low, at_high = root, value, at_high / 2
        else:
            high, at_high, at_low = root, value, at_low / 2
    return root


def tan_deg(angle_deg: float) -> float:
    return math.tan(math.radians(angle_deg))
