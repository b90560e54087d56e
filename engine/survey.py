"""What a survey must find out, so that the choice can be made (DBN V.2.1-10-2009, 4.3-4.8)."""

from dataclasses import dataclass
from typing import NamedTuple

from calculators.model.layout import Point
from calculators.model.marks import read_marks
from calculators.model.remarks import Remark
from calculators.sketch import survey
from calculators.sketch.grounds import special_depth_m
from engine.outcome import Decision
from engine.scenarios import prospect
from engine.sketch import Prospect, Sketch
from kb.norm_tables import Row, table
from kb.text import Phrase

_WORTH_SAVING_M = 2  # in a borehole, against coming back to deepen it
_MOST_LIKELY = 3  # of the variants of one decision


class Likely(NamedTuple):
    """A foundation that the survey must serve, with the scenario in which it wins and the depth to drill for it."""

    prospect: Prospect
    ground: Phrase | None
    depth_m: int


@dataclass(frozen=True)
class Programme:
    """The first borehole goes to `deepest_m`, and the others to `depth_m` unless it shows that they must go on."""

    likely: list[Likely]
    places: list[Point]
    depth_m: int
    deepest_m: int
    works: list[Row]
    shallow_kpa: int
    deep_kpa: int
    special_kpa: int
    lacks: list[Remark]


def programme(sketch: Sketch, decision: Decision | None) -> Programme:
    """`decision` is that of a project with layers."""
    project, outlook = sketch.project, sketch.outlook
    scenarios = outlook.scenarios if outlook else ()
    grounds = [scenario.guess.site for scenario in scenarios] or [project.site]
    likely = [
        _likely(found, scenario.guess.name, special_depth_m(scenario.guess.site))
        for scenario in scenarios
        if (found := scenario.winner or scenario.nearest)
    ]
    if decision and not likely:
        sized = [each for each in decision.variants if each.status != "rejected" and each.designs and each.quantities]
        likely = [_likely(prospect(decision, each), None, special_depth_m(grounds[0])) for each in sized[:_MOST_LIKELY]]
    plan_m = project.building.plan_m or read_marks(project).plan.size_m
    special_m = max(map(special_depth_m, grounds))
    unsized_m = survey.borehole_depth_m(0.0, project.building.basement_depth_m + min(plan_m), False, special_m)
    depths_m = [each.depth_m for each in likely] or [unsized_m]
    hazards = {hazard.id for hazard in decision.hazards} if decision else set()
    hazards |= {key for scenario in scenarios for key in scenario.hazards}
    hazards |= {suspicion.hazard for suspicion in sketch.suspicions}
    topics = {"always", project.building.consequence_class, project.purpose, *hazards}
    topics |= {each.prospect.variant.foundation.family for each in likely}
    topics |= {"treatment" for each in likely if each.prospect.variant.treatment}
    works = [row for row in table("survey_works") if set(row["needs"].split()) <= topics]
    base_kpa = max((each.prospect.pressure_kpa for each in likely if not _is_piled(each.prospect)), default=0.0)
    return Programme(
        likely=likely,
        places=survey.borehole_places(plan_m, project.building.consequence_class, any(row["closer"] for row in works)),
        depth_m=depths_m[0] if max(depths_m) - depths_m[0] > _WORTH_SAVING_M else max(depths_m),
        deepest_m=max(depths_m),
        works=works,
        shallow_kpa=survey.top_pressure_kpa(base_kpa, 0.0),
        deep_kpa=survey.top_pressure_kpa(base_kpa, max(depths_m)),
        special_kpa=survey.top_pressure_kpa(base_kpa, special_m),
        lacks=[each for each in decision.questions if each.field in decision.decisive] if decision else [],
    )


def _is_piled(found: Prospect) -> bool:
    return found.variant.foundation.family != "shallow"


def _likely(found: Prospect, ground: Phrase | None, special_m: float) -> Likely:
    return Likely(found, ground, survey.borehole_depth_m(found.level_m, found.zone_m, _is_piled(found), special_m))
