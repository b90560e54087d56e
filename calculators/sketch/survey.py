"""How much to drill, and to what pressures to test. The norm gives no figures, so these are practice."""

import math
from collections.abc import Iterator

from calculators.model.layout import Point

_SPACING_M = {False: 40.0, True: 25.0}  # on ordinary and on special ground
_LEAST_HOLES = {"CC1": 2, "CC2": 3, "CC3": 5}
_SMALL_PLAN_M2 = 150.0  # under which two holes do, whatever the class below CC3
_NARROW_M = 18.0
_UNDER_ZONE_M, _UNDER_TOES_M, _LEAST_DEPTH_M = 2.0, 5.0, 6.0
_SOAKED_KN_M3 = 19.0
_LEAST_TEST_KPA = 300


def borehole_places(plan_m: tuple[float, float], consequence_class: str, is_special: bool) -> list[Point]:
    """A narrow plan is drilled in a zigzag along its two sides, and a wide one in rows."""
    length_m, width_m, spacing_m = max(plan_m), min(plan_m), _SPACING_M[is_special]
    is_small = length_m * width_m <= _SMALL_PLAN_M2 and consequence_class != "CC3"
    least = 2 if is_small else _LEAST_HOLES[consequence_class]
    along = math.ceil(length_m / spacing_m) + 1
    if width_m <= _NARROW_M:
        places = [(x_m, width_m * (index % 2)) for index, x_m in enumerate(_spread(length_m, max(along, least)))]
    else:
        rows = list(_spread(width_m, math.ceil(width_m / spacing_m) + 1))
        places = [(x_m, y_m) for x_m in _spread(length_m, along) for y_m in rows]
        places += [(length_m / 2, width_m / 2)] if len(places) < least else []
    places = [(round(x_m, 1), round(y_m, 1)) for x_m, y_m in places]
    return places if plan_m[0] >= plan_m[1] else [(y_m, x_m) for x_m, y_m in places]


def _spread(side_m: float, count: int) -> Iterator[float]:
    return (side_m * index / (count - 1) for index in range(count))


def borehole_depth_m(level_m: float, zone_m: float, is_piled: bool, special_m: float = 0.0) -> int:
    """Below the compressed zone (DBN V.2.1-10-2009, 4.8 and 4.21), the toes of piles, and any special soil."""
    toes_m = level_m + _UNDER_TOES_M if is_piled else 0.0
    return math.ceil(round(max(max(zone_m, special_m) + _UNDER_ZONE_M, toes_m, _LEAST_DEPTH_M), 6))


def top_pressure_kpa(base_kpa: float, depth_m: float) -> int:
    """What a sample from that depth may come to carry: the soaked soil over it, and half of the base's pressure."""
    most_kpa = max(1.2 * base_kpa, _SOAKED_KN_M3 * depth_m + base_kpa / 2, _LEAST_TEST_KPA)
    return 100 * math.ceil(round(most_kpa / 100, 6))
