"""Where the ground is not known well enough to choose: consult plausible grounds, and say what to plan for."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations

from calculators.model.remarks import Missing, Remark
from calculators.sketch.grounds import Guess, guesses
from engine.consultation import Watch, decide
from engine.matchers import MatcherName
from engine.outcome import Decision, VariantOutcome
from engine.rates import RankBy, RateBook, built_in
from engine.sketch import Outlook, Prospect, Scenario, Sketch, begin
from kb.base import KnowledgeBase, Variant, knowledge
from kb.norm_tables import table
from kb.schema.project import Project

_REDESIGN = 2.0  # a plan that fails is as bad as one that costs this many times too much
_OTHER_BASE = 1.5  # the same, where the foundation stays and only its base is treated otherwise
_ROUTINE = "strength"  # the finding that parts ordinary grounds
_STEPS = 100  # of progress, in one scenario
_GROUND_FIELDS = ("site.layers", "site.boreholes")


@dataclass(frozen=True)
class Adviser:
    """The terms of `decide`, kept for every scenario."""

    rates: RateBook | None = None
    matcher: MatcherName | None = None
    rank_by: RankBy = "cost"
    base: KnowledgeBase | None = None
    watch: Watch | None = None

    def advise(self, project: Project) -> Decision | Sketch:
        """A decision if there are layers to decide on; its `sketch` has scenarios where they leave it open."""
        if not project.site.is_surveyed:
            sketch = begin(project, self.base or knowledge())
            return replace(sketch, outlook=self._outlook(sketch.project, None))
        return self.widened(self.decide(project))

    def decide(self, project: Project) -> Decision:
        return decide(project, self.rates, self.matcher, self.rank_by, base=self.base, watch=self.watch)

    def widened(self, decision: Decision) -> Decision:
        """With scenarios, if nothing is chosen for want of data on the site."""
        if decision.chosen is None and any(field.startswith("site.") for field in _lacks(decision)):
            return replace(decision, sketch=replace(decision.sketch, outlook=self._outlook(decision.project, decision)))
        return decision

    def _outlook(self, project: Project, told: Decision | None) -> Outlook | None:
        """What the ground as `told` already rejects is not tried. It gets no scenarios that would decide nothing."""
        base, grounds = self.base or knowledge(), guesses(project.site)
        rejected = {outcome.variant.id for outcome in told.variants if outcome.status == "rejected"} if told else set()
        rounds = self._rounds([variant for key, variant in base.variants.items() if key not in rejected])
        scenarios, assumptions, questions = list[Scenario](), list[Remark](), dict[str, Remark]()
        for number, guess in enumerate(grounds):
            decision = self._in_rounds(project.model_copy(update={"site": guess.site}), rounds, number, len(grounds))
            scenarios.append(_scenario(guess, decision))
            if told and not number and not decision.chosen and _lacks_more_than_ground(decision):
                return None
            own = {remark for outcome in decision.variants for remark in outcome.assumptions}
            assumptions = assumptions or [each for each in _told(decision.assumptions, project) if each not in own]
            decisive = [question for question in decision.questions if question.field in decision.decisive]
            questions = {question.field: question for question in _told(decisive, project)} | questions
        if told and not any(scenario.winner for scenario in scenarios):
            return None
        return Outlook(
            tuple(scenarios), leaning(scenarios), settling_finding(scenarios), self.rates or built_in(base),
            self.rank_by, tuple(assumptions), tuple(questions.values()),
        )  # fmt: skip

    def _rounds(self, variants: Sequence[Variant]) -> list[list[str]]:
        """At the indicative rates, what is seldom the cheapest waits until nothing else passes."""
        is_usual = self.rank_by == "cost" and (self.rates is None or (self.rates.indicative and not self.rates.scaled))
        seldom = {row["id"] for row in table("seldom_cheapest")} if is_usual else set()
        late = [variant.id for variant in variants if {variant.foundation_id, variant.treatment_id} & seldom]
        return [[variant.id for variant in variants if variant.id not in late], late]

    def _in_rounds(self, project: Project, rounds: Sequence[list[str]], number: int, count: int) -> Decision:
        def watch(done: int, total: int) -> None:
            if self.watch:
                self.watch(number * _STEPS + _STEPS * done // total, count * _STEPS)

        variants, found = (self.base or knowledge()).variants, list[Decision]()
        for only in rounds:
            if any(variants[key].foundation.purpose == project.purpose for key in only):
                found.append(decide(project, self.rates, self.matcher, self.rank_by, only, self.base, watch))
                if found[-1].chosen and not found[-1].chosen.last_resort:
                    return found[-1]
        return next((decision for decision in found if decision.chosen), found[0])


def _lacks(decision: Decision) -> list[str]:
    return [field for outcome in decision.variants if outcome.status == "undecided" for field in outcome.missing]


def _lacks_more_than_ground(decision: Decision) -> bool:
    return any(not field.startswith("site.") for field in _lacks(decision))


def _told(remarks: Sequence[Remark], project: Project) -> Iterator[Remark]:
    """Without those about what a scenario supposes: its layers, and the details of a hazard that it adds."""
    for remark in remarks:
        part, *keys = remark.field.split(".")
        is_added = part == "site" and len(keys) > 1 and not project.site.states(keys[0].partition("[")[0])
        if not is_added and not remark.field.startswith(_GROUND_FIELDS):
            yield remark


def _scenario(guess: Guess, decision: Decision) -> Scenario:
    feasible = tuple(prospect(decision, outcome) for outcome in decision.variants if outcome.is_feasible)
    hazards = tuple(hazard.id for hazard in decision.hazards)
    if feasible:
        return Scenario(guess, hazards, feasible, None, None)
    measure = decision.rates.measuring(decision.rank_by)
    sized = [each for each in decision.variants if each.status == "undecided" and each.designs and each.quantities]
    nearest = min(sized, key=lambda each: (each.last_resort, measure.price(each.quantities)), default=None)
    obstacle = (nearest or decision.variants[0]).reasons[0].text
    return Scenario(guess, hazards, (), prospect(decision, nearest) if nearest else None, obstacle)


def prospect(decision: Decision, outcome: VariantOutcome) -> Prospect:
    """The outcome must have sizes."""
    trial = max(outcome.designs, key=lambda design: design.trial.load.n_kn).trial
    zone_m = trial.footprint.depth_m
    for design in outcome.designs:
        with suppress(Missing):
            zone_m = max(zone_m, design.trial.compression.bottom_m)
    return Prospect(
        outcome.variant, decision.rates.measuring(decision.rank_by).price(outcome.quantities), outcome.cost,
        trial.label, () if len(outcome.designs) == 1 else trial.load.names, tuple(outcome.measures),
        trial.placement.level_m, zone_m, trial.footprint.pressure_kpa,
    )  # fmt: skip


def leaning(scenarios: Sequence[Scenario]) -> Variant | None:
    """Of the winners, the one that would be regretted least over all the scenarios, by their weights."""

    def regret(variant: Variant) -> float:
        return sum(scenario.guess.weight * _excess(variant, scenario) for scenario in scenarios)

    return min((scenario.winner.variant for scenario in scenarios if scenario.winner), key=regret, default=None)


def _excess(variant: Variant, scenario: Scenario) -> float:
    winner = scenario.winner
    if winner is None or not winner.amount:
        return 1.0
    own = (each.amount / winner.amount for each in scenario.prospects if each.variant is variant)
    changed = _OTHER_BASE if winner.variant.foundation_id == variant.foundation_id else _REDESIGN
    return max(1.0, min(next(own, changed), changed))


def settling_finding(scenarios: Sequence[Scenario]) -> str:
    """The one that parts the likeliest pairs of scenarios which differ most in their winners and costs."""
    gains = dict.fromkeys((scenario.guess.finding or _ROUTINE for scenario in scenarios), 0.0)
    for first, second in combinations(scenarios, 2):
        one, other = first.winner, second.winner
        if one and other and one.amount and other.amount:
            gap = (one.variant is not other.variant) + abs(math.log(one.amount / other.amount))
        else:
            gap = 2.0 * (one is not other)
        for key in {each.guess.finding for each in (first, second) if each.guess.finding} or {_ROUTINE}:
            gains[key] += first.guess.weight * second.guess.weight * gap
    return max(gains, key=gains.__getitem__)
