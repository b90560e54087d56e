"""One variant from its screening to its verdict. The search runs silently; the size it picks is worked again here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

from calculators.foundations.common.catalogue import variant_facts
from calculators.model.design import Placement, Sizer, Trial, add_up, resolve
from calculators.model.records import Check, Missing, Remark, Sheet, Unknown, missing
from engine import effects, reasons
from engine.effects import Demand, Firing, of_stage
from engine.outcome import Reason, Status, SupportDesign, VariantOutcome
from engine.rates import RateBook
from engine.recognition import Recognition
from engine.search import Attempt, Request, Search, worst_facts
from engine.sizes import Grade, Sizes
from engine.steering import Steering
from engine.subject import Subject
from kb.base import Variant
from kb.schema.support import TrialSize
from kb.text import say

_STATUS_BY_VERDICT: Mapping[str, Status] = {
    "not_applicable": "not_applicable", "reject": "rejected", "undecided": "undecided",
}  # fmt: skip
_SIZING = "sizing"


@dataclass(frozen=True)
class Bounds:
    """Sizes that other boreholes need, by the load's field: to check exactly, or else to stay above.

    `impossible` says that no common size was found.
    """

    sizes: Mapping[str, TrialSize] = field(default_factory=dict)
    exact: bool = False
    impossible: bool = False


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
        self, site: Recognition, rates: RateBook, variant: Variant, bounds: Bounds, on_behalf_of: str | None = None
    ) -> None:
        """`on_behalf_of` is the variant whose verdict this assessment bears on, if it is not its own."""
        self.inference = inference = site.inference
        self.graph = inference.graph
        self.case = site.case
        self.rates = rates
        self.variant = variant
        self._key = on_behalf_of or variant.id
        name = self._key if inference.site.name == "site" else f"{self._key}/{inference.site.name}"
        self.subject = inference.subject("variant", name, inference.site)
        self._inputs = site.sizing_inputs
        self._bounds = bounds
        self._designs: list[_Design] = []
        self._doubts: list[Reason] = []
        self._further: list[Firing] = []

    def run(self) -> VariantOutcome:
        self.inference.tell(self.subject, variant_facts(self.variant, self.case), self.graph.add("input", "catalogue"))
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

    def _requests(self, sizer: Sizer) -> list[Request]:
        """Each trial size stands alone; the other loads share one placement."""
        loads = sizer.loads()
        requests = [Request([load], {load: size}) for load in loads if (size := sizer.given(load))]
        if free := [load for load in loads if not sizer.given(load)]:
            bounds = {load: self._bounds.sizes[load.field] for load in free if load.field in self._bounds.sizes}
            requests.append(Request(free, bounds) if self._bounds.exact else Request(free, floor=bounds))
        return requests

    def _size(self, screening: list[Firing]) -> None:
        sizer: Sizer = resolve(self.variant.foundation.sizer)(self.case, self.variant)
        search = Search(self.rates, sizer, Steering(self.inference.base, self.subject, screening))
        for request in self._requests(sizer):
            attempt, dead_end = search.best(request, self._trials())
            if attempt is None or self._bounds.impossible:
                raise missing("site.boreholes", "need.zoning")
            last = max(attempt.position, dead_end.position if dead_end else 0)
            placements = list(islice(request.placements(sizer), last + 1))
            design = self._place(placements[attempt.position], f"{self.subject.name}/{len(self._designs) + 1}")
            self._designs.append(design)
            if attempt.grade != Grade.FORBIDDEN:
                self._work(design, request, attempt)
            if dead_end is not None:
                further = self._place(placements[dead_end.position], f"{self.subject.name}/further")
                fired = self.inference.firings[further.subject]
                self._further = [f for f in fired if f.verdict == "reject" and f.rule.id in dead_end.bans]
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

    def _work(self, design: _Design, request: Request, attempt: Attempt) -> None:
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
        for load in request.loads:
            if (position := attempt.sizes.get(load)) is None:
                sizes = Sizes(request.sizes(placement, load), demands)
                tested = sizes.next() or sizes.best_failure
                position = tested.position if tested else 0
            trial = next(islice(request.sizes(placement, load), position, None))
            design.supports.append(SupportDesign(trial, [], list(shared), placement.sizer.given(load) is not None))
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
            self.graph.edges[node, f"variant:{self._key}"] = None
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
        outcome.quantities = add_up(
            design.placement.quantities([support.trial for support in design.supports]) for design in sized
        )
