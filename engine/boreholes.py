"""One design for several boreholes: the sizes grow until every borehole accepts them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from calculators.model.case import Settled
from calculators.model.records import Remark
from engine import matchers, reasons
from engine.assessment import Assessment, Bounds
from engine.graph import DecisionGraph
from engine.inference import Inference
from engine.outcome import VariantOutcome
from engine.rates import RateBook
from engine.recognition import Recognition
from kb.base import KnowledgeBase, Variant
from kb.schema.project import Project
from kb.schema.support import TrialSize
from kb.text import say

_MOST_ROUNDS = 8
_USUAL_DISTANCE_M = 15.0


@dataclass(frozen=True)
class Task:
    """One variant to assess at one borehole."""

    borehole: int
    variant: Variant
    bounds: Bounds = field(default_factory=Bounds)
    stiffer: Mapping[str, Settled] = field(default_factory=dict)

    def run(self, site: Recognition, rates: RateBook, on_behalf_of: str | None = None) -> VariantOutcome:
        site.case.stiffer = dict(self.stiffer)
        return Assessment(site, rates, self.variant, self.bounds, on_behalf_of).run()


def usual_distance_m(project: Project) -> float:
    """Between boreholes with no coordinates: as if they were spread over the plan, but a bay apart at least."""
    building, count = project.building, len(project.site.boreholes)
    return max(6.0, building.length_m / (count - 1)) if building.length_m else _USUAL_DISTANCE_M


def distance_assumptions(project: Project) -> list[Remark]:
    holes = project.site.boreholes
    if len(holes) < 2 or all(hole.x_m is not None and hole.y_m is not None for hole in holes):
        return []
    return [Remark("site.boreholes", say("assume.borehole_distance", value=usual_distance_m(project)))]


class Survey:
    """Works off the record, to find the few assessments that decide each variant; only those enter the graph."""

    def __init__(self, base: KnowledgeBase, project: Project, rates: RateBook) -> None:
        self._base, self._project, self._rates = base, project, rates
        with matchers.choose(base, "builtin").open() as session:
            self._sites = [
                Recognition(Inference(base, session, DecisionGraph()), project, index).run()
                for index in range(len(project.site.boreholes))
            ]

    def tasks(self, variant: Variant) -> list[Task]:
        """The governing borehole's first, then those of boreholes that add measures or questions."""
        alone = [(task, self._run(task)) for task in (Task(index, variant) for index in range(len(self._sites)))]
        applicable = [pair for pair in alone if pair[1].status != "not_applicable"]
        if not applicable:
            return [alone[0][0]]
        for status in ("rejected", "undecided"):
            if found := [pair for pair in applicable if pair[1].status == status]:
                return _adding_something(found)
        # Where a treatment has nothing to treat, the same footing stands on natural soil.
        natural = self._base.variants[variant.foundation_id]
        variants = [natural if outcome.status == "not_applicable" else variant for _, outcome in alone]
        return self._reconcile(variants, *max(applicable, key=lambda pair: self._rates.price(pair[1].quantities)))

    def _reconcile(self, variants: Sequence[Variant], leader: Task, outcome: VariantOutcome) -> list[Task]:
        for _ in range(_MOST_ROUNDS):
            sizes = _sizes(outcome)
            tasks = [Task(index, variant, Bounds(sizes, exact=True)) for index, variant in enumerate(variants)]
            pairs = [(task, self._run(task)) for task in tasks]
            if all(found.is_feasible for _, found in pairs):
                pairs = self._with_neighbours(pairs)
            refusing = next((task for task, found in pairs if not found.is_feasible), None)
            if refusing is None:
                pairs.sort(key=lambda pair: (pair[0].variant is leader.variant, _utilisations(pair[1])), reverse=True)
                return _adding_something(pairs)
            larger = replace(refusing, bounds=Bounds(sizes))
            outcome = self._run(larger)
            if outcome.is_feasible and larger.variant is not leader.variant:
                larger = replace(leader, bounds=Bounds(_at_least(sizes, _sizes(outcome))))
                outcome = self._run(larger)
            if not outcome.is_feasible:
                if refusing.stiffer and larger.variant is leader.variant:
                    return [larger]  # no size settles evenly enough
                break
            leader = larger
        return [replace(leader, bounds=Bounds(impossible=True))]

    def _with_neighbours(self, pairs: Sequence[tuple[Task, VariantOutcome]]) -> list[tuple[Task, VariantOutcome]]:
        """Assess again, now against the settlement at the other boreholes."""
        settled = [
            {design.trial.load.field: design.trial.compression.settlement_cm for design in outcome.designs}
            for _, outcome in pairs
        ]
        tasks = []
        for here, (task, _) in enumerate(pairs):
            stiffer = {}
            for load, own_cm in settled[here].items():
                others = (
                    Settled(str(self._sites[there].case.borehole), found[load], self._distance_m(here, there))
                    for there, found in enumerate(settled)
                    if there != here
                )
                stiffer[load] = max(others, key=lambda other: (own_cm - other.settlement_cm) / other.distance_m)
            tasks.append(replace(task, stiffer=stiffer))
        return [(task, self._run(task)) for task in tasks]

    def _distance_m(self, first: int, second: int) -> float:
        one, other = self._project.site.boreholes[first], self._project.site.boreholes[second]
        if one.x_m is None or one.y_m is None or other.x_m is None or other.y_m is None:
            return usual_distance_m(self._project)
        return max(1.0, math.dist((one.x_m, one.y_m), (other.x_m, other.y_m)))

    def _run(self, task: Task) -> VariantOutcome:
        site = self._sites[task.borehole]
        outcome = task.run(site, self._rates)
        site.inference.forget_variants()
        return outcome


def _utilisations(outcome: VariantOutcome) -> list[float]:
    return sorted((check.ratio for design in outcome.designs for check in design.checks), reverse=True)


def _sizes(outcome: VariantOutcome) -> dict[str, TrialSize]:
    return {
        design.trial.load.field: TrialSize().model_copy(
            update={key: size for key, size in design.trial.dimensions().items() if key in TrialSize.model_fields}
        )
        for design in outcome.designs
    }


def _at_least(sizes: Mapping[str, TrialSize], larger: Mapping[str, TrialSize]) -> dict[str, TrialSize]:
    return {load: size.model_copy(update=larger[load].model_dump(exclude_none=True)) for load, size in sizes.items()}


def _adding_something(pairs: Sequence[tuple[Task, VariantOutcome]]) -> list[Task]:
    tasks: list[Task] = []
    seen: set[object] = set()
    for task, outcome in pairs:
        brings: set[object] = {*outcome.measures, ("last resort", outcome.last_resort)}
        brings |= {need.field for reason in outcome.reasons for need in reason.needs}
        if not tasks or not brings <= seen:
            tasks.append(task)
            seen |= brings
    return tasks


def merged(outcomes: Sequence[VariantOutcome]) -> VariantOutcome:
    """The governing outcome, with the measures and doubts of the others; each verdict names its borehole."""
    first = outcomes[0]
    for outcome in outcomes:
        named = [
            replace(reason, text=say("reason.at_borehole", name=outcome.borehole, text=reason.text))
            if outcome.borehole and reason.kind in ("reject", "undecided")
            else reason
            for reason in outcome.reasons
        ]
        if outcome is first:
            first.reasons = named
            continue
        known = {reason.rule.id for reason in first.reasons if reason.kind == "advice"}
        first.reasons += [reason for reason in named if reason.rule.id not in known]
        for measure, why in outcome.measures.items():
            first.measures[measure] = reasons.distinct(first.measures.get(measure, []) + why)
        first.last_resort |= outcome.last_resort
        first.assumptions += outcome.assumptions
        first.asked += outcome.asked
    return first
