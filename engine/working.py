"""The calculations of one design in one borehole, run again with their workings and entered in the graph."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calculators.model.design import Placement, Trial, in_one_field, resolve
from calculators.model.records import Check, Sheet, Working
from calculators.model.remarks import Missing, Remark
from engine import reasons
from engine.checking import checks_of, checks_of_all, combinations, severity
from engine.effects import Demand, of_phase
from engine.graph import DecisionGraph
from engine.outcome import Reason, SupportDesign
from engine.subject import Subject
from kb.entries import Phase


@dataclass(eq=False)
class Design:
    """Marks that share one placement."""

    subject: Subject
    placement: Placement
    node: str
    demands: list[Demand]
    supports: list[SupportDesign] = field(default_factory=list)
    checks: list[tuple[Check, Trial, str]] = field(default_factory=list)


class Workshop:
    """`doubts` gather the calculators that could not finish."""

    def __init__(self, graph: DecisionGraph, profile_node: str) -> None:
        self._graph, self._profile_node = graph, profile_node
        self._marks: list[tuple[Design, SupportDesign]] = []
        self._feeding: dict[int, list[str]] = {}
        self.doubts: list[Reason] = []

    def _node(self, demand: Demand, design: Design, workings: Sequence[Working], *causes: str) -> str:
        asked = (firing.node for firing in demand.firings)
        node = self._graph.add("calculator", demand.key, [], design.subject.name, *asked, *causes)
        _extend(self._graph.nodes[node].record, workings)
        return node

    def _doubt(self, demand: Demand, needs: tuple[Remark, ...], node: str) -> None:
        if needs:
            self.doubts.append(reasons.unfinished(demand, needs, node))

    def prepare(self, design: Design) -> list[Working]:
        placement, shared = design.placement, list[Working]()
        for demand in of_phase(design.demands, "placement"):
            placement.sheet = Sheet()
            needs: tuple[Remark, ...] = ()
            try:
                resolve(demand.calculator.run)(placement)
            except Missing as lack:
                needs = lack.needs
            node = self._node(demand, design, placement.sheet.workings, self._profile_node)
            self._graph.edges[node, design.node] = None
            shared += placement.sheet.workings
            self._doubt(demand, needs, node)
        return shared

    def add(self, design: Design, support: SupportDesign) -> None:
        design.supports.append(support)
        self._marks.append((design, support))

    def check(self, elsewhere: Sequence[Sequence[Trial]] | None) -> None:
        """`elsewhere` has each mark as the search found it in every borehole."""
        self._of_each("size")
        self._of_all("plan")
        try:
            trials = in_one_field([support.trial for _, support in self._marks])
        except Missing as lack:
            design = self._marks[-1][0]
            demand = of_phase(design.demands, "field")[-1]
            self._doubt(demand, lack.needs, self._node(demand, design, (), design.node))
            return
        for mark, ((_, support), trial) in enumerate(zip(self._marks, trials, strict=True)):
            support.trial = trial
            trial.elsewhere = elsewhere[mark] if elsewhere else [trial] * (len(trial.case.project.site.boreholes) or 1)
        self._of_each("field")
        self._of_all("building")
        for design, support in self._marks:
            sheet = support.trial.sheet = Sheet()
            design.placement.record(sheet, support.trial)
            _extend(support.workings, sheet.workings)

    def _of_each(self, phase: Phase) -> None:
        for mark, (design, support) in enumerate(self._marks):
            trial, feeding = support.trial, self._feeding.setdefault(mark, [])
            for demand in of_phase(design.demands, phase):
                found_before = len(trial.added) + len(trial.facts)
                checks, workings, needs = _worst_of(demand, trial)
                node = self._node(demand, design, workings, design.node, *feeding)
                if len(trial.added) + len(trial.facts) > found_before:
                    feeding.append(node)
                _extend(support.workings, workings)
                for check in checks:
                    self._keep(design, support, check, demand, node)
                self._doubt(demand, needs, node)

    def _of_all(self, phase: Phase) -> None:
        trials, last = [support.trial for _, support in self._marks], self._marks[-1][0]
        for demand in of_phase(last.demands, phase):
            sheet, found = Sheet(), []
            try:
                for pair in checks_of_all(demand.calculator, trials, sheet):
                    found.append(pair)
            except Missing as lack:
                self._doubt(demand, lack.needs, self._node(demand, last, sheet.workings, last.node))
            for check, trial in found:
                design, support = self._marks[trials.index(trial)]
                _extend(support.workings, sheet.workings)
                self._keep(design, support, check, demand, self._node(demand, design, sheet.workings, design.node))
            if sheet.workings and not found:
                _extend(self._marks[0][1].workings, sheet.workings)
                self._graph.edges[self._node(demand, last, sheet.workings, self._profile_node), last.node] = None

    def _keep(self, design: Design, support: SupportDesign, check: Check, demand: Demand, cause: str) -> None:
        situation = check.situation or demand.calculator.situation
        is_wetted = support.trial.case.situations.wetted() is not support.trial.case.ground
        check = replace(check, situation="service" if situation == "wetted" and not is_wetted else situation)
        node = self._graph.add("check", check.id, check, f"{design.subject.name}/{support.trial.mark.field}", cause)
        design.checks.append((check, support.trial, node))
        if not (check.needs and check.passed):
            support.checks.append(check)


def _worst_of(demand: Demand, trial: Trial) -> tuple[list[Check], list[Working], tuple[Remark, ...]]:
    """Each check under the combination that is worst for it, with the workings of those combinations."""
    loads, worst, sheets = combinations(demand.calculator, trial.mark), dict[str, tuple[Check, int]](), []
    needs: tuple[Remark, ...] = ()
    for number, load in enumerate(loads):
        loaded = trial.under(load)
        loaded.sheet = Sheet()
        sheets.append(loaded.sheet)
        try:
            for check in checks_of(demand.calculator, loaded):
                if check.id not in worst or severity(check) > severity(worst[check.id][0]):
                    worst[check.id] = replace(check, combination=load.combination), number
        except Missing as lack:
            needs += lack.needs
    shown = sorted({number for _, number in worst.values()} or {0})
    return [check for check, _ in worst.values()], [each for number in shown for each in sheets[number].workings], needs


def _extend(known: list[Working], found: Sequence[Working]) -> None:
    known += [working for working in found if working not in known]
