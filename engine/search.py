"""The search for sizes: every placement, and within it the cheapest size that passes for each load."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import NamedTuple

from calculators.model.design import Placement, Sizer, Trial, resolve
from calculators.model.loads import Load
from calculators.model.records import BLANK, Check, Facts, Missing, Unknown
from engine.effects import Demand
from engine.rates import RateBook
from engine.sizes import Grade, Sizes, Tested
from engine.steering import Plan, Steering
from kb.schema.support import TrialSize

_QUICK_ORDER = 50  # calculators before this need no summation over depth
_SLOWEST_ORDER = 90


@dataclass
class Attempt:
    """`position` is the placement's place among the sizer's; `sizes` give the same for the size of each load."""

    position: int
    grade: Grade
    score: tuple[float, ...]
    sizes: Mapping[Load, int] = field(default_factory=dict)

    @property
    def standing(self) -> tuple[Grade, tuple[float, ...], int]:
        """The lower the better."""
        return self.grade, self.score, self.position


class DeadEnd(NamedTuple):
    """A forbidden placement that shows why going further is no help, and the rules that forbid the last one too."""

    position: int
    bans: frozenset[str]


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


@dataclass
class _Candidate:
    """A placement that the rules allow, ready to be sized."""

    position: int
    placement: Placement
    facts: Facts
    plan: Plan
    doubts: int
    sizes: Mapping[Load, Sizes]

    def smallest(self, before_order: int) -> list[Trial] | None:
        """For each load, the first size that the earlier calculators do not fail."""
        depth = sum(demand.calculator.order < before_order for demand in self.plan.by_stage["support"])
        trials = []
        for sizes in self.sizes.values():
            if (tested := sizes.first_not_failing(depth)) is None:
                return None
            trials.append(tested.trial)
        return trials


class Search:
    """For one variant."""

    def __init__(self, rates: RateBook, sizer: Sizer, steering: Steering) -> None:
        self.rates = rates
        self.sizer = sizer
        self._steering = steering

    def best(self, request: Request, fixed: Sequence[Trial]) -> tuple[Attempt | None, DeadEnd | None]:
        """`fixed` are the sizes already settled for the building's other loads. Only a floor can leave no attempt."""
        attempts, candidates, bans = [], [], []
        for position, placement in enumerate(request.placements(self.sizer)):
            facts = placement.facts()
            plan = self._steering.plan(facts)
            bans.append(frozenset() if request.given else plan.bans)
            if bans[-1]:
                attempts.append(Attempt(position, Grade.FORBIDDEN, (len(plan.bans),)))
                continue
            placement.settings = plan.settings
            doubts = plan.doubts + _prepare(placement, plan.by_stage["placement"])
            if not request.floor or all(any(request.sizes(placement, load)) for load in request.loads):
                checks = plan.by_stage["support"]
                sizes = {load: Sizes(request.sizes(placement, load), checks) for load in request.loads}
                candidates.append(_Candidate(position, placement, facts, plan, doubts, sizes))
        tried: dict[int, Attempt] = {}
        if len(candidates) < 2 or not self._try_cheapest_first(candidates, fixed, tried):
            attempts += [self._attempt(candidate, fixed) for candidate in candidates if candidate.position not in tried]
        best = min([*attempts, *tried.values()], key=lambda attempt: attempt.standing, default=None)
        return best, _dead_end(best, bans) if best else None

    def _try_cheapest_first(
        self, candidates: Sequence[_Candidate], fixed: Sequence[Trial], tried: dict[int, Attempt]
    ) -> bool:
        """Whether any passes. Sizes that pass only some of the checks are a lower bound on a placement's cost.

        Where the best is a last resort, a dearer placement is still worth trying if it may need none.
        """
        queue: list[tuple[float, int, int, _Candidate]] = []

        def bound(candidate: _Candidate, before_order: int) -> None:
            if trials := candidate.smallest(before_order):
                heappush(queue, (self._least_cost(candidate, trials), candidate.position, before_order, candidate))

        for candidate in candidates:
            if not candidate.doubts:
                bound(candidate, 0)
        best: Attempt | None = None
        while queue:
            cost, position, checked_to, candidate = heappop(queue)
            is_dearer = best is not None and (cost, position) > (best.score[1], best.position)
            if best and is_dearer and not best.score[0]:
                break
            if checked_to < _QUICK_ORDER:
                bound(candidate, _QUICK_ORDER)
            elif not is_dearer or self._may_need_no_last_resort(candidate):
                attempt = tried[position] = self._attempt(candidate, fixed)
                if attempt.grade == Grade.PASSES and (best is None or attempt.standing < best.standing):
                    best = attempt
        return best is not None

    def _least_cost(self, candidate: _Candidate, trials: Sequence[Trial]) -> float:
        try:
            return self.rates.price(candidate.placement.quantities(trials))
        except Missing:
            return 0.0

    def _may_need_no_last_resort(self, candidate: _Candidate) -> bool:
        trials = candidate.smallest(_SLOWEST_ORDER)
        return bool(trials and not self._steering.plan(candidate.facts | worst_facts(trials)).settings["last_resort"])

    def _attempt(self, candidate: _Candidate, fixed: Sequence[Trial]) -> Attempt:
        position, plan, sizes = candidate.position, candidate.plan, candidate.sizes
        found: dict[Load, Tested] = {}
        for load in sorted(sizes, key=lambda load: -load.n_kn):
            if (tested := sizes[load].next()) is None:
                failure = sizes[load].best_failure
                assert failure is not None and failure.shortfall
                return Attempt(position, Grade.FAILS, (-len(found), *failure.shortfall), {load: failure.position})
            found[load] = tested
        excess, unknown = _reconcile(found, sizes, fixed, plan.by_stage["building"])
        chosen = {load: tested.position for load, tested in found.items()}
        if excess:
            return Attempt(position, Grade.FAILS, (-len(found), 0, excess), chosen)
        doubts = candidate.doubts + unknown + sum(tested.doubts for tested in found.values())
        trials = [tested.trial for tested in found.values()]
        if results := worst_facts(trials):
            plan = self._steering.plan(candidate.facts | results)
            if plan.bans:
                return Attempt(position, Grade.FAILS, (-len(found), -1, 0), chosen)
            doubts += plan.doubts
        cost = self.rates.price(candidate.placement.quantities(trials))
        if doubts:
            return Attempt(position, Grade.UNKNOWN, (doubts, cost), chosen)
        return Attempt(position, Grade.PASSES, (plan.settings["last_resort"], cost), chosen)


def _dead_end(best: Attempt, bans: Sequence[frozenset[str]]) -> DeadEnd | None:
    """After a failed check, the last placement if it is forbidden.

    After a ban, the first placement that escapes it only to meet what forbids the last one.
    """
    if best.grade == Grade.FAILS:
        return DeadEnd(len(bans) - 1, bans[-1]) if bans[-1] else None
    if best.grade != Grade.FORBIDDEN:
        return None
    escaping = (DeadEnd(at, met & bans[-1]) for at, met in enumerate(bans) if not met & bans[best.position])
    return next((end for end in escaping if end.bans), None)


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
