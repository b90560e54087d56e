"""One variant in one borehole, on the record: its screening, the size that the search picked, and its verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calculators.foundations.common.catalogue import variant_facts
from calculators.foundations.common.unevenness import settlements_cm
from calculators.model.design import Trial
from calculators.model.records import Check
from calculators.model.remarks import Missing, Remark, Unknown
from engine import effects, reasons
from engine.checking import severity, worst_facts
from engine.effects import Firing
from engine.outcome import Settled, Status, SupportDesign, VariantOutcome
from engine.recognition import Recognition
from engine.search.finding import Finding
from engine.search.options import Option
from engine.search.proof import Proof
from engine.working import Design, Workshop
from kb.base import Variant
from kb.text import say

_STATUS_BY_VERDICT: Mapping[str, Status] = {
    "not_applicable": "not_applicable", "reject": "rejected", "undecided": "undecided",
}  # fmt: skip
_SIZING = "sizing"


class Assessment:
    def __init__(self, site: Recognition, asked: Variant, finding: Finding) -> None:
        """Where a treatment has nothing to treat, the natural variant is assessed on behalf of the one `asked` for."""
        self.inference = inference = site.inference
        self.graph = inference.graph
        self.case = site.case
        self._borehole = site.case.number_of_borehole
        self.variant, self._key, self._finding = finding.boreholes[self._borehole], asked.id, finding
        name = self._key if inference.site.name == "site" else f"{self._key}/{inference.site.name}"
        self.subject = inference.subject("variant", name, inference.site)
        self._inputs = site.sizing_inputs
        self._workshop = Workshop(self.graph, site.profile_node)
        self._designs: list[Design] = []
        self._further: list[Firing] = []

    def run(self) -> VariantOutcome:
        self.inference.tell(self.subject, variant_facts(self.variant, self.case), self.graph.add("input", "catalogue"))
        self.inference.step()
        screening, finding = self.inference.all_firings(self.subject), self._finding
        try:
            if finding.lack:
                raise Missing(*finding.lack)
            if finding.proof:
                self._work(finding.proof)
            elif finding.forbidden:
                self._designs.append(self._place(finding.forbidden, f"{self.subject.name}/1"))
            if finding.further:
                further = self._place(finding.further[0], f"{self.subject.name}/further")
                fired = self.inference.firings[further.subject]
                self._further = [f for f in fired if f.verdict == "reject" and f.rule.id in finding.further[1]]
        except Missing as lack:
            self._leave_unsized(screening, lack.needs)
        return self._conclude(screening)

    def _leave_unsized(self, screening: Sequence[Firing], needs: tuple[Remark, ...]) -> None:
        demand = next(demand for demand in effects.demands(self.inference.base, screening) if demand.key == _SIZING)
        node = self.graph.add("calculator", _SIZING, [], self.subject.name, demand.firings[0].node, *self._inputs)
        self._workshop.doubts.append(reasons.unfinished(demand, needs, node))

    def _place(self, option: Option, name: str) -> Design:
        placement = option.placement.twin(option.steerings[self._borehole].sizer)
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
        return Design(subject, placement, size_node, effects.demands(self.inference.base, fired))

    def _work(self, proof: Proof) -> None:
        for number, option in enumerate(proof.options, 1):
            design = self._place(option, f"{self.subject.name}/{number}")
            self._designs.append(design)
            shared, placement = self._workshop.prepare(design), design.placement
            for sizes in (sizes for sizes in proof.marks if sizes.option is option):
                trial = sizes.offered(proof.positions[sizes.mark]).twin(placement, sizes.load)
                is_given = placement.sizer.given(sizes.load) is not None
                self._workshop.add(design, SupportDesign(trial, [], list(shared), is_given))
        self._workshop.check(proof.elsewhere(self._borehole) if len(proof.boreholes) > 1 else None)
        for design in self._designs:
            self._report(design)

    def _report(self, design: Design) -> None:
        """Tell the rules the worst result of each check, and what the calculators found."""
        details = {}
        for check, trial, node in sorted(design.checks, key=lambda entry: severity(entry[0]), reverse=True):
            if (fact := f"check.{check.id}") not in details:
                details[fact] = self._details(check, trial)
                value = Unknown(check.needs) if check.needs and check.passed else check.ratio
                self.inference.tell(design.subject, {fact: value}, node)
            self.graph.edges[node, f"variant:{self._key}"] = None
        self.inference.tell(design.subject, worst_facts([support.trial for support in design.supports]), design.node)
        self.inference.step(details)

    def _details(self, check: Check, trial: Trial) -> dict[str, object]:
        given = trial.placement.sizer.given(trial.mark) is not None
        subject = say("attempt.building") if trial.mark.kind == "building" else trial.mark.names[0]
        attempt = say("attempt.given" if given else "attempt.best", support=subject, size=trial.label)
        if check.combination:
            attempt = say("attempt.in_combination", attempt=attempt, name=check.combination)
        return {"attempt": attempt, "value": check.value, "limit": check.limit, **check.details}

    def _conclude(self, screening: list[Firing]) -> VariantOutcome:
        fired = screening + [firing for design in self._designs for firing in self.inference.firings[design.subject]]
        found = [reason for firing in fired + self._further if (reason := reasons.verdict(self.inference.base, firing))]
        found += self._workshop.doubts
        leading = list(self._finding.leading)
        found.sort(key=lambda reason: leading.index(reason.rule.id) if reason.rule.id in leading else len(leading))
        kind = next((kind for kind in _STATUS_BY_VERDICT if any(reason.kind == kind for reason in found)), None)
        outcome = VariantOutcome(self.variant, _STATUS_BY_VERDICT[kind] if kind else "feasible")
        outcome.reasons = reasons.distinct(reason for reason in found if reason.kind == kind)
        outcome.designs = sorted(
            (support for design in self._designs for support in design.supports),
            key=lambda support: (len(support.trial.mark.field), support.trial.mark.field),
        )
        outcome.borehole = self.case.borehole
        outcome.size_nodes = [design.node for design in self._designs]
        outcome.asked = [
            (firing.question, firing.node)
            for firing in fired[len(self.inference.all_firings(self.inference.site)) :]
            if firing.question
        ]
        self.graph.add("variant", self._key, outcome, "site", *(reason.node for reason in outcome.reasons))
        if outcome.status in ("feasible", "undecided"):
            self._equip(outcome, [firing for firing in fired if firing.applies])
        return outcome

    def _equip(self, outcome: VariantOutcome, fired: Sequence[Firing]) -> None:
        """Advice, measures, assumptions and quantities of a variant that may be built."""
        own = {firing.node for member in self.subject.family() for firing in self.inference.firings[member]}
        advice = [reasons.advice(firing) for firing in fired if firing.rule.then.advise and firing.node in own]
        outcome.reasons += reasons.distinct(advice)
        for reason in advice:
            self.graph.edges[reason.node, f"variant:{self._key}"] = None
        for firing in fired:
            for measure in firing.rule.then.measures:
                outcome.measures.setdefault(measure, []).append(reasons.advice(firing))
                node = self.graph.add("measure", measure, None, self._key, firing.node)
                self.graph.edges[node, f"variant:{self._key}"] = None
        outcome.measures = {key: reasons.distinct(found) for key, found in outcome.measures.items()}
        outcome.last_resort = effects.settings(self.inference.base, fired)["last_resort"] > 0
        sized = [design for design in self._designs if design.supports]
        outcome.assumptions = [remark for design in sized for remark in design.placement.assumptions()]
        outcome.assumptions += self.inference.assumptions(self.subject.family())
        outcome.quantities = self._finding.quantities
        if outcome.is_feasible:
            outcome.layout = _layout([support.trial for support in outcome.designs])


def _layout(trials: Sequence[Trial]) -> list[Settled]:
    case, each_cm = trials[0].case, settlements_cm(trials).tolist()
    return [
        Settled(load.names[0], *case.plan.as_in_file(spot), each_cm[spot])
        for load in case.marks.supports
        for spot in load.places.spots.tolist()
    ]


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
