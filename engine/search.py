"""The search for sizes: every placement, and within it the cheapest size that passes for each load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from calculators.design import Placement, Sizer, Trial, resolve
from calculators.loads import Load
from calculators.records import BLANK, Check, Facts, Missing, Unknown
from engine.effects import Demand
from engine.rates import RateBook
from engine.steering import Steering
from kb.schema.support import TrialSize

_QUICK_ORDER = 50  # calculators before this need no summation over depth
_SLOWEST_ORDER = 90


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

    def beats(self, other: "Attempt | None") -> bool:
        return other is None or (self.grade, self.score) < (other.grade, other.score)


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


class Sizes:
    """The sizes of one load that do not fail, smallest first, found as they are asked for."""

    def __init__(self, trials: Iterator[Trial], demands: Sequence[Demand]) -> None:
        self._tested = (test(trial, position, demands) for position, trial in enumerate(trials))
        self._doubtful: list[Tested] = []
        self.best_failure: Tested | None = None

    def first_not_failing(self) -> Tested | None:
        return next((tested for tested in self._tested if tested.grade != Grade.FAILS), None)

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
    """For one variant."""

    def __init__(self, rates: RateBook, sizer: Sizer, steering: Steering) -> None:
        self.rates = rates
        self.sizer = sizer
        self._steering = steering

    def best(self, request: Request, fixed: Sequence[Trial]) -> tuple[Attempt | None, int | None]:
        """The best attempt, and the position of the last placement if a rule forbade it.

        `fixed` are the sizes already settled for the building's other loads. Only a floor can leave no attempt.
        """
        best: Attempt | None = None
        forbidden_last = None
        for position, placement in enumerate(request.placements(self.sizer)):
            attempt = self._attempt(position, placement, request, fixed, best)
            forbidden_last = position if attempt and attempt.grade == Grade.FORBIDDEN else None
            if attempt and attempt.beats(best):
                best = attempt
        return best, forbidden_last

    def _attempt(
        self, position: int, placement: Placement, request: Request, fixed: Sequence[Trial], best: Attempt | None
    ) -> Attempt | None:
        """None when it cannot beat a `best` that passes, or has no size above the floor."""
        placed = placement.facts()
        firings = self._steering.probe(placed)
        verdicts = [firing.verdict for firing in firings]
        bans = verdicts.count("reject") + verdicts.count("not_applicable")
        if bans and not request.given:
            return Attempt(position, Grade.FORBIDDEN, (bans,))
        plan = self._steering.plan(firings)
        placement.settings = plan.settings
        doubts = verdicts.count("undecided") + _prepare(placement, plan.by_stage["placement"])
        checks = plan.by_stage["support"]
        if request.floor and not all(any(request.sizes(placement, load)) for load in request.loads):
            return None
        if (
            best
            and best.grade == Grade.PASSES
            and (doubts or not self._may_beat(best, placement, request, placed, checks))
        ):
            return None
        sizes = {load: Sizes(request.sizes(placement, load), checks) for load in request.loads}
        found: dict[Load, Tested] = {}
        for load in sorted(request.loads, key=lambda load: -load.n_kn):
            if (tested := sizes[load].next()) is None:
                failure = sizes[load].best_failure
                assert failure is not None
                return Attempt(position, Grade.FAILS, (-len(found), *failure.shortfall), {load: failure.position})
            found[load] = tested
        excess, unknown = _reconcile(found, sizes, fixed, plan.by_stage["building"])
        chosen = {load: tested.position for load, tested in found.items()}
        if excess:
            return Attempt(position, Grade.FAILS, (-len(found), 0, excess), chosen)
        doubts += unknown + sum(tested.doubts for tested in found.values())
        trials = [tested.trial for tested in found.values()]
        if results := worst_facts(trials):
            firings = self._steering.probe(placed | results)
            if any(firing.verdict == "reject" for firing in firings):
                return Attempt(position, Grade.FAILS, (-len(found), -1, 0), chosen)
            doubts += sum(firing.verdict == "undecided" for firing in firings)
        cost = self.rates.price(placement.quantities(trials))
        if doubts:
            return Attempt(position, Grade.UNKNOWN, (doubts, cost), chosen)
        return Attempt(position, Grade.PASSES, (self._steering.plan(firings).settings["last_resort"], cost), chosen)

    def _may_beat(
        self, best: Attempt, placement: Placement, request: Request, placed: Facts, checks: Sequence[Demand]
    ) -> bool:
        """Sizes that pass only the quick checks are a lower bound on the cost.

        Where the best is a last resort, a dearer placement is still worth trying if it may need none.
        """
        is_last_resort, ceiling = best.score
        stages = [[], [demand for demand in checks if demand.calculator.order < _QUICK_ORDER]]
        if is_last_resort:
            stages = [[demand for demand in checks if demand.calculator.order < _SLOWEST_ORDER]]
        for stage in stages:
            trials = []
            for load in request.loads:
                tested = Sizes(request.sizes(placement, load), stage).first_not_failing()
                if tested is None:
                    return False
                trials.append(tested.trial)
            if self.rates.price(placement.quantities(trials)) >= ceiling:
                firings = self._steering.probe(placed | worst_facts(trials)) if is_last_resort else None
                return firings is not None and not self._steering.plan(firings).settings["last_resort"]
        return True


def _prepare(placement: Placement, demands: Sequence[Demand]) -> int:
    doubts = 0
    for demand in demands:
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
