"""The loads of a support (7.2), and what a foundation adds to them (8.1.3)."""

import math
from typing import NamedTuple

from tests.recheck.soil import Layer

CONCRETE = 25
MIXED = 20  # a footing with the soil on its ledges


class Load(NamedTuple):
    n: float
    m: float
    m_cross: float
    h: float


def _load(given, factor=1.0):
    return Load(*(factor * given.get(key, 0) for key in ("n_kn", "m_knm", "m_cross_knm", "h_kn")))


def service(support):
    """Where a support's own moment and shear act together, nothing says that they oppose each other."""
    own = Load(*map(abs, _load(support)))
    return [
        own,
        *(_load(each) for each in support.get("combinations", ()) if each.get("state", "service") == "service"),
    ]


def design(support):
    factor = support.get("n_uls_kn", 1.2 * support["n_kn"]) / support["n_kn"]
    own, *others = service(support)
    stated = [_load(each) for each in support.get("combinations", ()) if each.get("state") == "design"]
    scaled = [Load(*(min(factor, 1.2) * value for value in load)) for load in (own, *others)]
    return [scaled[0]._replace(n=factor * own.n), *scaled[1:], *stated]


def heaviest(loads):
    return max(load.n for load in loads)


def amount(support, points):
    """How many columns a support stands for, or how many metres of wall."""
    if support["kind"] != "wall":
        return len(support.get("at", ())) or support.get("count") or points
    if "at" in support:
        return sum(math.dist(wall[:2], wall[2:]) for wall in support["at"])
    return support.get("count", 1) * Layer(support)["length_m"]


def floor_kpa(building):
    return building.get("floor_load_kpa", 20 if building.get("use") in ("industrial", "warehouse") else 10)


def footing_kpa(column, building, depth, outside):
    """A footing and its backfill. Beside a basement, soil stands on the share of the base that is `outside` it."""
    basement = min(depth, building.get("basement_depth_m", 0))
    return MIXED * (depth - basement) + outside * column.weight(basement) + floor_kpa(building)


def slab_kpa(column, building, depth, thickness, outside):
    """A slab or a cap, and the soil above it."""
    top = max(0.0, depth - thickness)
    basement = min(top, building.get("basement_depth_m", 0))
    soil = column.weight(top) - (1 - outside) * column.weight(basement)
    return CONCRETE * thickness + soil + floor_kpa(building)
