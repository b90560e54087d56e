"""One variant from its screening to its verdict. The search runs silently; the size it picks is worked again here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from calculators.case import Case
from calculators.design import Placement, Sizer, Trial, add_up, resolve
from calculators.loads import Load
from calculators.records import Check, Facts, Missing, Remark, Sheet, Unknown
from engine import effects, reasons
from engine.effects import Demand, Firing
from engine.inference import Inference
from engine.outcome import Reason, Status, SupportDesign, VariantOutcome
from engine.rates import RateBook
from engine.search import Attempt, Grade, Search, Sizes, of_stage, worst_facts
from engine.subject import Subject
from kb.base import Variant, knowledge
from kb.schema.support import TrialSize
from kb.text import say

_STATUS_BY_VERDICT: Mapping[str, Status] = {
    "not_applicable": "not_applicable", "reject": "rejected", "undecided": "undecided",
}  # fmt: skip
_SIZING = "sizing"


@dataclass
class _Design:
    """Loads that share one placement."""

    subject: Subject
    placement: Placement
    node: str
    demands: list[Demand] = field(default_factory=list)
    supports: list[SupportDesign] = field(default_factory=list)
    checks: list[tuple[Check, Trial, str]] = field(default_factory=list)


class Assessment:
    def __init__(
        self, inference: Inference, case: Case, rates: RateBook, variant: Variant, inputs: Sequence[str]
    ) -> None:
        self.inference = inference
        self.graph = inference.graph
        self.case = case
        self.rates = rates
        self.variant = variant
        self.subject = inference.subject("variant", variant.id, inference.site)
        self._inputs = inputs
        self._designs: list[_Design] = []
        self._doubts: list[Reason] = []
        self._further: list[Firing] = []

    def run(self) -> VariantOutcome:
        self.inference.tell(self.subject, _variant_facts(self.variant, self.case), self.graph.add("input", "catalogue"))
        self.inference.step()
        screening = self.inference.all_firings(self.subject)
        if not any(firing.verdict in ("reject", "not_applicable") for firing in screening):
            try:
                self._size(screening)
            except Missing as lack:
                demand = next(
                    demand for demand in effects.demands(self.inference.base, screening) if demand.key == _SIZING
                )
                node = self.graph.add(
                    "calculator", _SIZING, [], self.subject.name, demand.firings[0].node, *self._inputs
                )
                self._doubts.append(reasons.unfinished(demand, lack.needs, node))
        return self._conclude(screening)

    def _size(self, screening: list[Firing]) -> None:
        sizer: Sizer = resolve(self.variant.foundation.sizer)(self.case, self.variant)
        search = Search(self.inference.base, self.rates, sizer, self.subject.facts, screening)
        loads = sizer.loads()
        groups: list[tuple[list[Load], TrialSize | None]] = [([x], sizer.given(x)) for x in loads if sizer.given(x)]
        if free := [load for load in loads if not sizer.given(load)]:
            groups.append((free, None))
        for members, given in groups:
            attempt, forbidden_last = search.best(members, given, self._trials())
            placements = list(sizer.placements(members, given))
            design = self._place(placements[attempt.position], f"{self.variant.id}/{len(self._designs) + 1}")
            self._designs.append(design)
            if attempt.grade != Grade.FORBIDDEN:
                self._work(design, members, given, attempt)
            if attempt.grade == Grade.FAILS and forbidden_last is not None and not given:
                further = self._place(placements[forbidden_last], f"{self.variant.id}/further")
                self._further = [f for f in self.inference.firings[further.subject] if f.verdict == "reject"]
        if trials := self._trials():
            self._check_building(trials)
        for design in self._designs:
            self._report(design)

    def _trials(self) -> list[Trial]:
        return [support.trial for design in self._designs for support in design.supports]

    def _place(self, placement: Placement, name: str) -> _Design:
        subject = self.inference.subject("design", name, self.subject)
        node = self.graph.add("sizing", "placement", placement, name, *self._inputs)
        self.inference.tell(subject, placement.facts(), node)
        self.inference.step()
        fired = self.inference.all_firings(subject)
        placement.settings = effects.settings(self.inference.base, fired)
        for firing in fired:
            if firing.rule.then.settings or _SIZING in firing.rule.then.demand:
                self.graph.add("sizing", "size", placement, name, firing.node)
        size_node = self.graph.add("sizing", "size", placement, name, node)
        return _Design(subject, placement, size_node, effects.demands(self.inference.base, fired))

    def _calculator_node(self, demand: Demand, design: _Design, sheet: Sheet, *causes: str) -> str:
        asked = (firing.node for firing in demand.firings)
        node = self.graph.add("calculator", demand.key, [], design.subject.name, *asked, *causes)
        self.graph.nodes[node].record += sheet.workings
        return node

    def _work(self, design: _Design, loads: Sequence[Load], given: TrialSize | None, attempt: Attempt) -> None:
        placement, shared = design.placement, []
        for demand in of_stage(design.demands, "placement"):
            placement.sheet = Sheet()
            needs: tuple[Remark, ...] = ()
            try:
                resolve(demand.calculator.run)(placement)
            except Missing as lack:
                needs = lack.needs
            node = self._calculator_node(demand, design, placement.sheet, self._inputs[0])
            self.graph.edges[node, design.node] = None
            shared += placement.sheet.workings
            if needs:
                self._doubts.append(reasons.unfinished(demand, needs, node))
        demands = of_stage(design.demands, "support")
        for load in loads:
            if (position := attempt.sizes.get(load)) is None:
                sizes = Sizes(placement.sizes(load, given), demands)
                tested = sizes.next() or sizes.best_failure
                position = tested.position if tested else 0
            trial = next(islice(placement.sizes(load, given), position, None))
            design.supports.append(SupportDesign(trial, [], list(shared), given is not None))
            self._check(design, design.supports[-1], demands)

    def _check(self, design: _Design, support: SupportDesign, demands: Sequence[Demand]) -> None:
        trial = support.trial
        feeding: list[str] = []
        for demand in demands:
            trial.sheet, checks, found_before = Sheet(), [], len(trial.added) + len(trial.facts)
            needs: tuple[Remark, ...] = ()
            try:
                for check in resolve(demand.calculator.run)(trial):
                    checks.append(check)
            except Missing as lack:
                needs = lack.needs
            node = self._calculator_node(demand, design, trial.sheet, design.node, *feeding)
            if len(trial.added) + len(trial.facts) > found_before:
                feeding.append(node)
            support.workings += trial.sheet.workings
            for check in checks:
                self._keep(design, support, check, node)
            if needs:
                self._doubts.append(reasons.unfinished(demand, needs, node))
        trial.sheet = Sheet()
        design.placement.record(trial.sheet, trial)
        support.workings += trial.sheet.workings

    def _keep(self, design: _Design, support: SupportDesign, check: Check, cause: str) -> None:
        node = self.graph.add("check", check.id, check, f"{design.subject.name}/{support.trial.load.field}", cause)
        design.checks.append((check, support.trial, node))
        if not (check.needs and check.passed):
            support.checks.append(check)

    def _check_building(self, trials: Sequence[Trial]) -> None:
        owners = {support.trial: (design, support) for design in self._designs for support in design.supports}
        last = owners[trials[-1]][0]
        for demand in of_stage(last.demands, "building"):
            sheet = Sheet()
            try:
                found = list(resolve(demand.calculator.run)(trials, sheet))
            except Missing as lack:
                self._doubts.append(reasons.unfinished(demand, lack.needs, self._calculator_node(demand, last, sheet)))
                continue
            for check, trial in found:
                design, support = owners[trial]
                support.workings += sheet.workings
                self._keep(design, support, check, self._calculator_node(demand, design, sheet, design.node))

    def _report(self, design: _Design) -> None:
        """Tell the rules the worst result of each check, and what the calculators found."""
        details = {}
        worst_first = sorted(design.checks, key=lambda entry: (entry[0].passed, not entry[0].needs, -entry[0].ratio))
        for check, trial, node in worst_first:
            if (fact := f"check.{check.id}") not in details:
                details[fact] = self._details(check, trial)
                value = Unknown(check.needs) if check.needs and check.passed else check.ratio
                self.inference.tell(design.subject, {fact: value}, node)
            self.graph.edges[node, f"variant:{self.variant.id}"] = None
        self.inference.tell(design.subject, worst_facts([support.trial for support in design.supports]), design.node)
        self.inference.step(details)

    def _details(self, check: Check, trial: Trial) -> dict[str, object]:
        given = trial.placement.sizer.given(trial.load) is not None
        subject = say("attempt.building") if trial.load.kind == "building" else trial.load.names[0]
        attempt = say("attempt.given" if given else "attempt.best", support=subject, size=trial.label)
        return {"attempt": attempt, "value": check.value, "limit": check.limit, **check.details}

    def _conclude(self, screening: list[Firing]) -> VariantOutcome:
        fired = screening + [firing for design in self._designs for firing in self.inference.firings[design.subject]]
        found = [reason for firing in fired + self._further if (reason := reasons.verdict(self.inference.base, firing))]
        found += self._doubts
        kind = next((kind for kind in _STATUS_BY_VERDICT if any(reason.kind == kind for reason in found)), None)
        outcome = VariantOutcome(self.variant, _STATUS_BY_VERDICT[kind] if kind else "feasible")
        outcome.reasons = reasons.distinct(reason for reason in found if reason.kind == kind)
        outcome.designs = sorted(
            (support for design in self._designs for support in design.supports),
            key=lambda support: self.case.project.supports.index(support.trial.load.supports[0]),
        )
        self.graph.add("variant", self.variant.id, outcome, "site", *(reason.node for reason in outcome.reasons))
        if outcome.status in ("feasible", "undecided"):
            self._equip(outcome, [firing for firing in fired if firing.applies])
        return outcome

    def _equip(self, outcome: VariantOutcome, fired: Sequence[Firing]) -> None:
        """Advice, measures, assumptions and quantities of a variant that may be built."""
        own = {firing.node for member in self.subject.family() for firing in self.inference.firings[member]}
        advice = [reasons.advice(firing) for firing in fired if firing.rule.then.advise and firing.node in own]
        outcome.reasons += reasons.distinct(advice)
        for reason in advice:
            self.graph.edges[reason.node, outcome.node] = None
        for firing in fired:
            for measure in firing.rule.then.measures:
                outcome.measures.setdefault(measure, []).append(reasons.advice(firing))
                node = self.graph.add("measure", measure, None, self.variant.id, firing.node)
                self.graph.edges[node, outcome.node] = None
        outcome.measures = {key: reasons.distinct(found) for key, found in outcome.measures.items()}
        outcome.last_resort = effects.settings(self.inference.base, fired)["last_resort"] > 0
        sized = [design for design in self._designs if design.supports]
        outcome.assumptions = [remark for design in sized for remark in design.placement.assumptions()]
        outcome.quantities = add_up(
            design.placement.quantities([support.trial for support in design.supports]) for design in sized
        )


def _variant_facts(variant: Variant, case: Case) -> Facts:
    foundation, kinds = variant.foundation, {load.kind for load in case.loads}
    traits = {**foundation.traits, **(variant.treatment.traits if variant.treatment else {})}
    is_mixed = "wall" in kinds and len(kinds) > 1
    suits = kinds <= set(foundation.supports) and (is_mixed or not foundation.needs_every_support)
    return {
        "variant.foundation": variant.foundation_id,
        "variant.family": foundation.family,
        "variant.treatment": variant.treatment_id or "none",
        "variant.suits_supports": suits,
        "variant.supports": say("list", items=tuple(say(f"word.{kind}s") for kind in sorted(kinds))),
        **dict.fromkeys((f"variant.{trait}" for trait in knowledge().flag_traits), False),
        **{f"variant.{trait}": value for trait, value in traits.items()},
    }
