"""Differences of settlement against table И.1 and its note 1."""

import math
from itertools import combinations

from tests.recheck.bases import RIGID
from tests.recheck.settlement import FRAMELESS, slope_limit

_TILT_OF_A_SLAB = 0.005
# Two sums of Д.1 that agree within 5 % may differ by this share of the settlement in their differences.
_NOISE = 0.02


def within_the_plan(footing, settled_cm):
    """`settled_cm` has a value for each spot of the plan."""
    plan, building = footing.plan, footing.building
    stiff_m, slopes = _stiff_length_m(building), []
    for i, j in plan.neighbours():
        apart = _apart_m(plan.spots[i], plan.spots[j], stiff_m)
        slopes.append(_clear(settled_cm[i] - settled_cm[j], settled_cm[i], settled_cm[j]) / apart)
    if slopes:
        yield "differential", max(slopes) / 100, slope_limit(building), True
    lines = [[(along, settled_cm[index]) for along, index in line] for line in plan.wall_lines()]
    yield from _bending(building, [line for line in lines if line[-1][0] - line[0][0] >= 2 * stiff_m])


def _apart_m(one, other, stiff_m):
    """Walls that meet are one foundation, so the way between them runs along them."""
    straight = math.dist(one.point, other.point)
    if not (one.length and other.length):
        return straight
    bearing = math.atan2(other.y - one.y, other.x - one.x) - one.angle
    meet = abs(math.sin(one.angle - other.angle)) > 0.01
    return max(stiff_m, straight * (abs(math.cos(bearing)) + abs(math.sin(bearing)) if meet else 1))


def _stiff_length_m(building):
    """7.6.3 counts on the building's stiffness and gives no figure; this is the one that the result assumes."""
    return min(max(0.4 * building.get("height_m", 0), 3), 12) if building.get("structure") in RIGID else 3


def between_boreholes(footing, found):
    """`found` pairs the place of each borehole with the support's mean settlement there."""
    found = [(point, settled) for point, settled in found if point]
    slopes = [_clear(s - t, s, t) / math.dist(p, q) for (p, s), (q, t) in combinations(found, 2)]
    if slopes:
        tilts = footing.on_slab and footing.building.get("structure") in FRAMELESS
        yield "uneven_ground", max(slopes) / 100, _TILT_OF_A_SLAB if tilts else slope_limit(footing.building), True
    under = sorted((x, settled) for (x, y), settled in found if y == found[0][0][1] and 0 <= x <= footing.plan.size[0])
    if len(under) > 2:
        yield from _bending(footing.building, [under])


def _bending(building, lines):
    """f/L from the chord between the ends of each line. A middle that settles more sags."""
    if building.get("structure") not in FRAMELESS or not lines:
        return
    bends = [0.0]
    for (start, first), *middle, (end, last) in lines:
        for along, settled in middle:
            f = settled - first - (last - first) * (along - start) / (end - start)
            bends.append(math.copysign(_clear(f, first, settled), f) / (end - start) / 100)
    yield "sagging", max(bends), 0.5 * slope_limit(building), True
    yield "hogging", -min(bends), 0.25 * slope_limit(building), True


def _clear(difference, *settlements):
    return max(0.0, abs(difference) - _NOISE * max(settlements))
