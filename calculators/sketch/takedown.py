"""Supports and their loads, from the building alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calculators.model.remarks import Remark
from calculators.sketch import frames, walls
from calculators.sketch.members import Member, Shell
from kb.schema.building import Building
from kb.schema.outline import is_hall, scheme_of, storeys_of, usual_height_m
from kb.schema.project import Project
from kb.text import say

UTILISATION = 0.85  # leaves room for loads that are good to about 15 %
_SCHEMES = {
    "long_walls": walls.long_walls, "cross_walls": walls.cross_walls, "frame": frames.frame, "hall": frames.hall,
    "three_hinged": frames.three_hinged,
}  # fmt: skip
_HEATED_USES = ("dwelling", "office", "school", "shop")


@dataclass(frozen=True)
class Takedown:
    """`project` has the estimated supports, one for each member, and whatever else was assumed of the building."""

    project: Project
    shell: Shell
    members: tuple[Member, ...]
    assumptions: tuple[Remark, ...]

    def total_kn(self, bound: str = "usual") -> float:
        return sum(member.kn(bound) * member.amount for member in self.members)


def take_down(project: Project) -> Takedown:
    """For a project with no supports, of which the schema has made sure that the building tells enough."""
    building, remarks = project.building, list[Remark]()
    for key, value in _usual(project.building):
        building = building.model_copy(update={key: value})
        shown = say(f"word.{value}") if key == "use" else value
        remarks.append(Remark(f"building.{key}", say(f"assume.sketch.{key}", value=shown)))
    scheme, plan_m = scheme_of(project.building), building.plan_m
    assert scheme and plan_m and building.height_m and building.storeys and building.use
    turned, grid = plan_m[0] < plan_m[1], building.grid
    bays = None if grid is None else (grid.y_m, grid.x_m) if turned else (grid.x_m, grid.y_m)
    lies_on_soil = not building.basement_depth_m and building.floor == "on_ground"
    shell = Shell(
        scheme, max(plan_m), min(plan_m), building.height_m, building.storeys, building.storeys - lies_on_soil,
        building.use, bays, building.crane_t or 0.0,
    )  # fmt: skip
    members = tuple(_SCHEMES[scheme["scheme"]](shell))
    supports = tuple(
        member.support(f"{'W' if member.kind == 'wall' else 'C'}{number}", turned)
        for number, member in enumerate(members, 1)
    )
    method = project.method
    if not method.states("max_utilisation"):
        method = method.model_copy(update={"max_utilisation": UTILISATION})
        remarks.insert(0, Remark("method.max_utilisation", say("assume.sketch.reserve", value=100 * UTILISATION)))
    remarks.insert(0, Remark("supports", say("assume.sketch.loads", scheme=say(f"sketch.scheme.{scheme['scheme']}"))))
    loaded = project.model_copy(update={"building": building, "supports": supports, "method": method})
    return Takedown(loaded, shell, members, tuple(remarks))


def _usual(building: Building) -> Iterator[tuple[str, Any]]:
    """The keys that a take-down needs and the file leaves out."""
    use = building.use or ("industrial" if is_hall(building) else "dwelling")
    if building.use is None:
        yield "use", use
    if building.storeys is None:
        yield "storeys", storeys_of(building)
    if building.height_m is None:
        yield "height_m", usual_height_m(building)
    if not building.states("heated") and building.use in _HEATED_USES:
        yield "heated", True
    if not building.states("floor") and building.structure == "timber" and use == "dwelling":
        yield "floor", "on_joists"
