"""Quantities of digging, for comparing variants (practice)."""

from calculators.model.case import Case
from calculators.model.design import Quantities

_WORKING_SPACE_M = 0.3
_SIDE_SLOPE = 0.5


def pit_quantities(case: Case, b_m: float, l_m: float | None, bottom_m: float, amount: float) -> Quantities:
    """Sloped pits, or trenches where `l_m` is None, below the basement that every variant has to dig."""
    depth_m = max(0.0, bottom_m - case.basement_m)
    margin_m = 2 * _WORKING_SPACE_M + _SIDE_SLOPE * depth_m
    area_m2 = amount * (b_m + margin_m) * (1.0 if l_m is None else l_m + margin_m)
    wet_m = max(0.0, bottom_m - max(case.works.water_m, case.basement_m))
    found = {"excavation_m3": area_m2 * depth_m, "dewatering_m3": area_m2 * wet_m}
    if (rock_m := bottom_m - max(case.once(case.works.rock_below_m, 0.0), case.basement_m)) > 0:
        found["rock_excavation_m3"] = area_m2 * rock_m
    return found
