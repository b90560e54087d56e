"""From the results of tests to other standards to the norm's terms. All of it is practice."""

import math
from collections.abc import Sequence
from itertools import pairwise

_SETTLEMENT_BETA = 0.8
# A name, a size in mm, and the share of the mass that must be coarser.
_GRADES = (("coarse", 2.0, 0.5), ("gravelly_sand", 2.0, 0.25), ("coarse_sand", 0.5, 0.5), ("medium_sand", 0.25, 0.5))


def cone_liquid_limit(liquid_limit: float) -> float:
    """By the 76 g balanced cone, from the higher limit by the Casagrande cup or the 80 g fall cone."""
    return (liquid_limit + 0.083) / 1.48


def oedometer_modulus_mpa(m_v_m2_mn: float) -> float:
    """The modulus with which layer summation gives back the oedometer's own strain."""
    return _SETTLEMENT_BETA / m_v_m2_mn


def sand_name(curve: Sequence[tuple[float, float]]) -> str | None:
    """From pairs of a sieve in mm and the share that passes it; None if the sieves do not span 0.1 to 2 mm."""
    points = sorted(dict(curve).items())
    if not points or points[0][0] > 0.1 or points[-1][0] < 2:
        return None

    def coarser(size_mm: float) -> float:
        (fine, below), (wide, above) = next(pair for pair in pairwise(points) if pair[1][0] >= size_mm)
        return round(1 - below - (above - below) * math.log(size_mm / fine) / math.log(wide / fine), 9)

    by_size = next((name for name, size_mm, share in _GRADES if coarser(size_mm) > share), None)
    return by_size or ("fine_sand" if coarser(0.1) >= 0.75 else "silty_sand")
