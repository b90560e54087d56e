"""What a heavily loaded floor needs on this ground, and where a tank's contents are (practice)."""

from calculators.foundations.common.bottom import undrained
from calculators.foundations.common.building_type import has_heavy_floor
from calculators.foundations.common.founding_depth import unsuitable_top_m
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.model.case import Case
from calculators.model.compression import Footprint, compress
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Missing, Unknown

_MOVING = frozenset({"collapsible", "swelling", "organic", "unsettled", "frozen", "saline"})
_MOST_SETTLEMENT_CM = 8.0
_STACK_M = 3.0  # the width of a stack, for R
_FULL_KPA = 50.0  # a support's load over the plan, past which it holds the contents


def _contents(case: Case) -> str | None:
    """A silo no taller than it is wide may be a tank."""
    building, (length_m, width_m) = case.project.building, case.plan.size_m
    is_squat = building.structure == "silo" and (building.height_m or 2 * width_m) <= width_m
    if not (building.structure == "tank" or is_squat):
        return None
    if building.floor_load_kpa is not None:
        return "on_the_bottom" if has_heavy_floor(case) else None
    is_full = sum(load.n_kn * load.amount for load in case.loads) >= _FULL_KPA * length_m * width_m
    return "in_the_supports" if is_full else "unstated" if building.structure == "tank" else None


def floor_base(case: Case, sheet: Sheet) -> Facts:
    if contents := _contents(case):
        return {"floor.contents": contents}
    if not has_heavy_floor(case) or case.is_lone_tower or case.project.building.existing or case.plan_m is None:
        return {}
    ground = case.situations.wetted()
    depth_m, facts = max(case.basement_m, unsuitable_top_m(ground)), Facts({"floor.load_kpa": case.floor_kpa})
    try:
        found = compress(ground, Footprint(*case.plan_m, depth_m, case.floor_kpa))
        settlement_cm = facts["floor.settlement_cm"] = round(found.settlement_cm, 6)
        is_moving = any(part.marks & _MOVING for *_, part in ground.between(depth_m, found.bottom_m))
        if is_moving or settlement_cm > _MOST_SETTLEMENT_CM:
            return facts | {"floor.needs": "moving_ground" if is_moving else "soft_ground"}
        if found.needs:
            raise Missing(*found.needs)
        is_rock = ground.at(depth_m).soil == "rock"
        bears = is_rock or case.floor_kpa <= design_resistance_kpa(case, ground, _STACK_M, depth_m, BLANK)
        bears = bears and all(check.passed for check in undrained(case, found))
    except Missing as lack:
        return facts | {"floor.needs": Unknown(lack.needs)}
    return facts | {"floor.needs": "firm_ground" if bears else "soft_ground"}
