"""What kind of building it is, and what lies under its floor, for the rules on type (DBN V.2.1-10-2009, 14)."""

from calculators.model.case import Case
from calculators.model.records import Facts, Sheet
from calculators.model.stratum import Stratum
from kb.schema.building import Building

_LOW_RISE_STOREYS = 2  # 8.5.2.13
_HIGH_RISE_STOREYS = 16  # 10.2.4
# Practice:
_STOREY_M = 3.0
_ROOF_M = 2.0
_LIGHT_WALL_KN_M = 60.0
_LIGHT_COLUMN_KN = 150.0
_HEAVY_FLOOR_KPA = 30.0
_MOST_STOREYS_ON_CAPS = 9
_SMALL_M2 = 250.0
_SOFT_LIQUIDITY = 0.5
_FIRM_MPA = 15.0
_DIFFICULT = frozenset({"collapsible", "swelling", "organic", "saline", "made_ground", "liquefiable", "loose_sand"})
_UNDER_FLOOR_M = 1.0  # the soil above this is dug out for any base


def storeys_of(building: Building) -> int | None:
    """As stated; or else from the height, a hall having one whatever its height."""
    if building.storeys or building.height_m is None:
        return building.storeys
    if building.use in ("industrial", "warehouse"):
        return 1
    return max(1, round((building.height_m - _ROOF_M / 2) / _STOREY_M))


def rise_of(case: Case) -> str:
    building = case.project.building
    if building.structure in ("silo", "chimney", "tower", "tank") or all(load.kind == "tower" for load in case.loads):
        return "tower_like"
    if (storeys := storeys_of(building)) is None:
        return "unstated"
    return (
        "low_rise" if storeys <= _LOW_RISE_STOREYS else "multi_storey" if storeys < _HIGH_RISE_STOREYS else "high_rise"
    )


def is_light_house(case: Case) -> bool:
    """New and low, with no basement, and light supports that only press."""
    building = case.project.building
    is_light = all(
        load.n_kn <= (_LIGHT_WALL_KN_M if load.is_wall else _LIGHT_COLUMN_KN)
        and load.kind in ("wall", "column")
        and not load.is_lifted
        for load in case.loads
    )
    return is_light and rise_of(case) == "low_rise" and not (building.basement_depth_m or building.existing)


def has_heavy_floor(case: Case) -> bool:
    return case.floor_kpa >= _HEAVY_FLOOR_KPA


def _is_firm(stratum: Stratum) -> bool:
    is_stiff = stratum.soil == "rock" or (stratum.e_mpa or 0.0) >= _FIRM_MPA
    return is_stiff and stratum.marks.isdisjoint(_DIFFICULT)


def building_type(case: Case, sheet: Sheet) -> Facts:
    building, ground = case.project.building, case.ground
    if building.existing:
        return {}
    rise, storeys = rise_of(case), storeys_of(building)
    facts: Facts = {
        "building.rise": rise,
        "building.light_house": is_light_house(case),
        "building.floor_needs_slab": has_heavy_floor(case) or ground.water_m < case.basement_m,
    }
    is_tall = rise != "tower_like" and (storeys or 0) > _MOST_STOREYS_ON_CAPS
    intensity = case.facts.get("seismic.site_intensity", 0.0)
    facts |= {
        "building.suits_pile_field": is_tall or bool(facts["building.floor_needs_slab"]),
        "building.small": rise == "low_rise" and case.plan.size_m[0] * case.plan.size_m[1] <= _SMALL_M2,
        "building.floor_warms_soil": building.heated and building.floor == "on_ground",
        "building.shaken_hard": intensity >= 7 if isinstance(intensity, int | float) else False,
    }
    if storeys and rise != "tower_like":
        facts["building.storey_count"] = storeys
    top_m = case.basement_m + _UNDER_FLOOR_M
    parts = ground.between(top_m, top_m + case.plan.size_m[1] / 2)
    facts["ground.poor_under_floor_m"] = round(sum(low - up for up, low, part in parts if not _is_firm(part)) + 0.0, 6)
    facts["ground.soft_under_floor"] = any(
        "weak_clay" in part.marks and (part.liquidity_index or 0.0) > _SOFT_LIQUIDITY for *_, part in parts[:1]
    )
    facts["ground.rock_at_floor"] = ground.rock_below_m(0.0) <= top_m + 2 * _UNDER_FLOOR_M
    firm_m = (up for up, _, part in ground.between(top_m, ground.bottom_m) if _is_firm(part) and part.thickness_m >= 3)
    if (first_m := next(firm_m, None)) is not None:
        facts["ground.firm_below_floor_m"] = round(first_m - case.basement_m, 6)
    return facts
