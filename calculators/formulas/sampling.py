"""What a count of independent samples can tell."""

import math
import statistics
from collections.abc import Sequence

_Z_95 = 1.959964


def share_interval(count: int, total: int) -> tuple[float, float]:
    """The 95 % interval of a share (Wilson's score interval), which stays honest at none and at all."""
    centre = (count + _Z_95**2 / 2) / (total + _Z_95**2)
    half = _Z_95 * math.sqrt(count * (total - count) / total + _Z_95**2 / 4) / (total + _Z_95**2)
    return (centre - half if count else 0.0, centre + half if count < total else 1.0)


def correlation(values: Sequence[float], events: Sequence[bool]) -> float:
    """Between a value and an event; 0 where either never changes."""
    return statistics.correlation(values, events) if len(set(values)) > 1 and len(set(events)) > 1 else 0.0


def chance_correlation(total: int, candidates: int, risk: float) -> float:
    """The size that chance alone gives to any of `candidates` correlations with the probability `risk` (Bonferroni)."""
    return statistics.NormalDist().inv_cdf(1 - risk / 2 / candidates) / math.sqrt(total)
