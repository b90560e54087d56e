"""The search for sizes: every placement, and within it the cheapest size that passes for each load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import islice

from calculators.design import Placement, Sizer, Trial, resolve
from calculators.loads import Load
from calculators.records import BLANK, Check, Facts, FactValue, Missing, Unknown
from engine import effects
from engine.conditions import evaluate
from engine.effects import Demand, Firing
from engine.rates import RateBook
from kb.base import KnowledgeBase
from kb.rule import Condition, Rule
from kb.schema.support import TrialSize


class Grade(IntEnum):
    PASSES = 0
    UNKNOWN = 1
    FAILS = 2
    FORBIDDEN = 3


@dataclass(slots=True)
class Tested:
    """`shortfall` orders failures: the later the check that failed and the smaller its excess, the better."""

    trial: Trial
    position: int
    grade: Grade
    doubts: int = 0
    shortfall: tuple[int, float] = (0, 0.0)


@dataclass
class Attempt:
    """`position` is the placement's place among the sizer's; `sizes` give the same for the size of each load."""

    position: int
    grade: Grade
    score: tuple[float, ...]
    sizes: Mapping[Load, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Request:
    """Loads that share a placement. `given` sizes are checked as they are; no size may be below its `floor`."""

    loads: Sequence[Load]
    given: Mapping[Load, TrialSize] = field(default_factory=dict)
    floor: Mapping[Load, TrialSize] = field(default_factory=dict)

    def placements(self, sizer: Sizer) -> Iterator[Placement]:
        return sizer.placements(self.loads, self.given.get(self.loads[0]))

    def sizes(self, placement: Placement, load: Load) -> Iterator[Trial]:
        trials = placement.sizes(load, self.given.get(load))
        if load not in self.floor:
            return trials
        least = self.floor[load].model_dump(exclude_none=True).items()
        return (trial for trial in trials if all(trial.dimensions().get(key, size) >= size for key, size in least))


def test(trial: Trial, position: int, demands: Sequence[Demand]) -> Tested:
    """Stops at the first failure; an unknown does not stop it, since a later check may still fail."""
    doubts = 0
    for order, demand in enumerate(demands):
        try:
            for check in resolve(demand.calculator.run)(trial):
                if not check.passed:
                    return Tested(trial, position, Grade.FAILS, doubts, (-order, check.ratio))
                doubts += bool(check.needs)
        except Missing:
            doubts += 1
    return Tested(trial, position, Grade.UNKNOWN if doubts else Grade.PASSES, doubts)


def of_stage(demands: Sequence[Demand], stage: str) -> list[Demand]:
    return [demand for demand in demands if demand.calculator.stage == stage]


class Sizes:
    """The sizes of one load that do not fail, smallest first, found as they are asked for."""

    def __init__(self, trials: Iterator[Trial], demands: Sequence[Demand]) -> None:
        self._tested = (test(trial, position, demands) for position, trial in enumerate(trials))
        self._doubtful: list[Tested] = []
        self.best_failure: Tested | None = None

    def next(self) -> Tested | None:
        """The next size that passes; failing that, the next that hangs on the fewest unknowns."""
        for tested in self._tested:
            if tested.grade == Grade.PASSES:
                self._doubtful.clear()
                return tested
            if tested.grade == Grade.UNKNOWN:
                self._doubtful.append(tested)
            elif self.best_failure is None or tested.shortfall < self.best_failure.shortfall:
                self.best_failure = tested
        if not self._doubtful:
            return None
        best = min(self._doubtful, key=lambda tested: tested.doubts)
        self._doubtful = [tested for tested in self._doubtful if tested.position > best.position]
        return best


class Search:
    """For one variant. Rules on design facts are evaluated here without being recorded."""

    def __init__(
        self, base: KnowledgeBase, rates: RateBook, sizer: Sizer, facts: Mapping[str, FactValue], fired: list[Firing]
    ) -> None:
        self.base = base
        self.rates = rates
        self.sizer = sizer
        self._facts = facts
        self._fired = fired
        self._rules = list(self._live_rules())
        self._plans: dict[tuple[tuple[str, bool], ...], tuple[list[Demand], dict[str, float]]] = {}

    def _live_rules(self) -> Iterator[tuple[Rule, list[Condition]]]:
        """Design rules that steer the search and that the site and the variant leave open."""
        scopes = self.base.fact_scopes
        for rule, scope in zip(self.base.rules, self.base.rule_scopes, strict=True):
            steers = rule.then.verdict or rule.then.demand or rule.then.settings
            if scope == "design" and steers and not rule.id.startswith("check."):
                settled = [condition for condition in rule.conditions if scopes[condition.fact] != "design"]
                truth = evaluate(settled, self._facts)
                if truth is True:
                    yield rule, [condition for condition in rule.conditions if condition not in settled]
                elif truth is not False:
                    yield rule, list(rule.conditions)

    def _probe(self, design_facts: Facts) -> list[Firing]:
        facts = {**self._facts, **design_facts}
        firings = []
        for rule, conditions in self._rules:
            truth = evaluate(conditions, facts)
            if truth is True or (truth is not False and rule.on_unknown != "skip"):
                firings.append(Firing(rule, truth.needs if isinstance(truth, Unknown) else ()))
        return firings

    def best(self, request: Request, fixed: Sequence[Trial]) -> tuple[Attempt | None, int | None]:
        """The best attempt, and the position of the last placement if a rule forbade it.

        `fixed` are the sizes already settled for the building's other loads. Only a floor can leave no attempt.
        """
        best: Attempt | None = None
        forbidden_last = None
        for position, placement in enumerate(request.placements(self.sizer)):
            ceiling = best.score[1] if best and best.grade == Grade.PASSES and not best.score[0] else None
            attempt = self._attempt(position, placement, request, fixed, ceiling)
            forbidden_last = position if attempt and attempt.grade == Grade.FORBIDDEN else None
            if attempt and (best is None or (attempt.grade, attempt.score) < (best.grade, best.score)):
                best = attempt
        return best, forbidden_last

    def _plan(self, firings: list[Firing]) -> tuple[list[Demand], dict[str, float]]:
        key = tuple((firing.rule.id, firing.applies) for firing in firings)
        if key not in self._plans:
            fired = self._fired + firings
            self._plans[key] = effects.demands(self.base, fired), effects.settings(self.base, fired)
        return self._plans[key]

    def _attempt(
        self, position: int, placement: Placement, request: Request, fixed: Sequence[Trial], ceiling: float | None
    ) -> Attempt | None:
        """None when it cannot be cheaper than `ceiling`, or has no size above the floor."""
        loads = request.loads
        placed = placement.facts()
        firings = self._probe(placed)
        verdicts = [firing.verdict for firing in firings]
        bans = verdicts.count("reject") + verdicts.count("not_applicable")
        if bans and not request.given:
            return Attempt(position, Grade.FORBIDDEN, (bans,))
        demands, placement.settings = self._plan(firings)
        doubts = verdicts.count("undecided") + _prepare(placement, demands)
        if ceiling is not None or request.floor:
            smallest = [trial for load in loads for trial in islice(request.sizes(placement, load), 1)]
            if len(smallest) < len(loads):
                return None
            if ceiling is not None and (doubts or self.rates.price(placement.quantities(smallest)) >= ceiling):
                return None
        checks = of_stage(demands, "support")
        sizes = {load: Sizes(request.sizes(placement, load), checks) for load in loads}
        found: dict[Load, Tested] = {}
        for load in sorted(loads, key=lambda load: -load.n_kn):
            if (tested := sizes[load].next()) is None:
                failure = sizes[load].best_failure
                assert failure is not None
                return Attempt(position, Grade.FAILS, (-len(found), *failure.shortfall), {load: failure.position})
            found[load] = tested
        excess, unknown = _reconcile(found, sizes, fixed, of_stage(demands, "building"))
        chosen = {load: tested.position for load, tested in found.items()}
        if excess:
            return Attempt(position, Grade.FAILS, (-len(found), 0, excess), chosen)
        doubts += unknown + sum(tested.doubts for tested in found.values())
        trials = [tested.trial for tested in found.values()]
        if results := worst_facts(trials):
            firings = self._probe(placed | results)
            if any(firing.verdict == "reject" for firing in firings):
                return Attempt(position, Grade.FAILS, (-len(found), -1, 0), chosen)
            doubts += sum(firing.verdict == "undecided" for firing in firings)
        cost = self.rates.price(placement.quantities(trials))
        if doubts:
            return Attempt(position, Grade.UNKNOWN, (doubts, cost), chosen)
        return Attempt(position, Grade.PASSES, (self._plan(firings)[1]["last_resort"], cost), chosen)


def _prepare(placement: Placement, demands: Sequence[Demand]) -> int:
    doubts = 0
    for demand in of_stage(demands, "placement"):
        try:
            resolve(demand.calculator.run)(placement)
        except Missing:
            doubts += 1
    return doubts


def _reconcile(
    found: dict[Load, Tested], sizes: Mapping[Load, Sizes], fixed: Sequence[Trial], demands: Sequence[Demand]
) -> tuple[float, int]:
    """Enlarge whichever size a check of the whole building blames. Returns the excess left, and the unknowns."""
    best: tuple[float, dict[Load, Tested]] | None = None
    while True:
        trials = [*fixed, *(tested.trial for tested in found.values())]
        failed: list[tuple[Check, Trial]] = []
        unknown = 0
        for demand in demands:
            try:
                failed += [pair for pair in resolve(demand.calculator.run)(trials, BLANK) if not pair[0].passed]
            except Missing:
                unknown += 1
        if not failed:
            return 0.0, unknown
        check, blamed = failed[0]
        if best is None or check.ratio < best[0]:
            best = check.ratio, dict(found)
        larger = sizes[blamed.load].next() if blamed.load in sizes else None
        if larger is None:
            found.update(best[1])
            return best[0], unknown
        found[blamed.load] = larger


def worst_facts(trials: Sequence[Trial]) -> Facts:
    """Over the loads, an unknown governs, and then the largest value."""
    facts: Facts = {}
    for trial in trials:
        for fact, value in trial.facts.items():
            known = facts.setdefault(fact, value)
            if isinstance(value, Unknown) or (
                isinstance(value, int | float) and isinstance(known, int | float) and value > known
            ):
                facts[fact] = value
    return facts
