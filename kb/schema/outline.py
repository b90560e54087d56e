"""What a building must tell for its loads to be estimated, and the usual scheme that it then gets."""

from kb.norm_tables import Row, rows
from kb.schema.base import Invalid
from kb.schema.building import Building
from kb.text import say

_STOREY_M = {"dwelling": 3.0, "parking": 3.0, "office": 3.6, "school": 3.3, "shop": 4.2}
_WORKS_STOREY_M, _PLINTH_AND_PARAPET_M = 4.8, 1.0
_HALL_M, _CRANE_HALL_M, _SHED_M = 8.0, 12.0, 6.0
_FRAMES = ("rc_frame", "rc_frame_belted", "steel_frame", "steel_frame_belted", "hinged")
_PLAN_M = (2.0, 150.0, 300.0)  # the least side, the greatest width and the greatest length
_MOST_CROSSINGS = 1500
_LEAST_STOREY_M = 2.0


def is_hall(building: Building) -> bool:
    """Whether it is taken for a works building, which has one storey unless the file says more."""
    if building.use:
        return building.use in ("industrial", "warehouse")
    is_low_frame = building.structure in _FRAMES and building.storeys == 1
    return is_low_frame or building.structure == "hinged" or building.crane_t is not None


def _storey_m(building: Building) -> float:
    return _WORKS_STOREY_M if is_hall(building) else _STOREY_M[building.use or "dwelling"]


def storeys_of(building: Building) -> int | None:
    if building.storeys or is_hall(building) or building.structure == "hinged":
        return building.storeys or 1
    height_m = building.height_m
    return None if height_m is None else max(1, round((height_m - _PLINTH_AND_PARAPET_M) / _storey_m(building)))


def usual_height_m(building: Building) -> float:
    storeys = storeys_of(building) or 1
    if storeys == 1 and is_hall(building):
        return _CRANE_HALL_M if building.crane_t else _HALL_M if building.structure in _FRAMES else _SHED_M
    return round(storeys * _storey_m(building) + _PLINTH_AND_PARAPET_M, 1)


def scheme_of(building: Building) -> Row | None:
    """A concrete frame of one storey has long spans only in a works building."""
    storeys = storeys_of(building) or 1
    found = (row for row in rows("building_schemes", structure=building.structure) if storeys <= row["most_storeys"])
    has_spans = is_hall(building) or building.crane_t or str(building.structure).startswith("steel")
    return next((row for row in found if row["scheme"] != "hall" or has_spans), None)


def check_outline(building: Building) -> None:
    """Raises Invalid unless loads can be estimated."""
    if building.existing:
        raise Invalid(say("input.loads_of_existing"), "supports")
    plan_m = building.plan_m
    told = {"structure": building.structure, "storeys": storeys_of(building)}
    told |= {key: plan_m or getattr(building, key) for key in ("length_m", "width_m")}  # type: ignore[misc]
    if building.structure and not rows("building_schemes", structure=building.structure):
        raise Invalid(say("input.no_usual_scheme"), "supports")
    if lacking := tuple(f"building.{key}" for key, value in told.items() if not value):
        raise Invalid(say("input.no_loads", keys=lacking), "supports")
    assert plan_m is not None
    if (scheme := scheme_of(building)) is None:
        raise Invalid(say("input.no_usual_scheme"), "supports")
    if building.crane_t and scheme["scheme"] != "hall":
        raise Invalid(say("input.crane_outside_hall"), "building", "crane_t")
    if building.height_m and building.height_m < _LEAST_STOREY_M * (storeys_of(building) or 1):
        raise Invalid(say("input.too_low_for_storeys", count=storeys_of(building)), "building", "height_m")
    least_m, widest_m, longest_m = _PLAN_M
    widest_m = scheme["span_m"] if scheme["scheme"] == "three_hinged" else widest_m
    crossings = (len(building.grid.x_m) + 1) * (len(building.grid.y_m) + 1) if building.grid else 0
    if not least_m <= min(plan_m) <= widest_m or max(plan_m) > longest_m or crossings > _MOST_CROSSINGS:
        bounds = {"least": least_m, "width": widest_m, "length": longest_m, "count": _MOST_CROSSINGS}
        raise Invalid(say("input.plan_beyond_estimate", **bounds), "supports")
