"""The best placement for some of the marks: placements are sized in the order of a lower bound on their cost."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from calculators.model.design import Placement
from calculators.model.loads import Load
from calculators.model.remarks import Missing
from engine.rates import RateBook
from engine.search.options import Option, Sizes
from engine.search.problems import Grade, Problem
from engine.search.sizing import NEAR_MISS, NOTHING, Attempt, Sizing
from engine.search.steering import Steering
from kb.schema.support import TrialSize

_LOWERED_SHARE = 0.9  # of its parent's cost, which a deeper placement cannot undercut
_NEAR_MISSES = 3


class Group(NamedTuple):
    """Marks that share a placement, each with the size that the project gives it, if any."""

    given: Mapping[Load, TrialSize | None]
    option: Option | None = None


class Search:
    """For one variant. `settled` groups keep their placements, though their sizes may still grow."""

    def __init__(
        self,
        steerings: Mapping[int, Steering],
        order: list[int],
        rates: RateBook,
        group: Group,
        settled: Sequence[Group],
    ) -> None:
        self._steerings, self._order, self._rates = steerings, order, rates
        self._group, self._settled = group, settled
        self._queue: list[tuple[float, int, Option, Sizing | None, bool]] = []
        self._seen: set[object] = set()
        self._turn = count()
        self.best: Attempt | None = None
        self.failures: list[Attempt] = []
        self.forbidden: list[tuple[Option, int, frozenset[str]]] = []
        self.last: Option | None = None
        self.lack: Missing | None = None

    def run(self, offering: Sequence[Steering]) -> "Search":
        loads = list(self._group.given)
        for steering in offering:
            offered = self._offer(steering.sizer.placements(loads, self._group.given[loads[0]]), 0.0)
            self.last = self.last or (offered[-1] if offered else None)
        self._drain()
        if self.best is None and not any(self._group.given.values()):
            near = [failed for failed in self.failures if _failure(failed).mark is not None]
            for failed in sorted(near, key=lambda failed: _failure(failed).distance)[:_NEAR_MISSES]:
                if _failure(failed).ratio <= NEAR_MISS:
                    self._offer(failed.proof.options[-1].placement.finer(), 0.0, is_coarse=False)
            self._drain()
        return self

    def _offer(self, placements: Iterable[Placement], bound: float, is_coarse: bool = True) -> list[Option]:
        options = []
        try:
            for placement in placements:
                if placement.key not in self._seen:
                    self._seen.add(placement.key)
                    options.append(Option(placement, self._steerings))
                    heappush(self._queue, (bound, next(self._turn), options[-1], None, is_coarse))
        except Missing as lack:
            self.lack = self.lack or lack
        return options

    def sizing(self, option: Option) -> Sizing:
        variant = self._steerings[option.home].variant
        home = next(borehole for borehole in self._order if self._steerings[borehole].variant is variant)
        groups = [*self._settled, self._group._replace(option=option)]
        marks = [(group.option or option, load, given) for group in groups for load, given in group.given.items()]
        is_whole = len(marks) == len(option.placement.sizer.loads())
        sizes = [Sizes(*mark, number, home) for number, mark in enumerate(marks)]
        return Sizing(sizes, is_whole, self._rates, self._order)

    def _drain(self) -> None:
        while self._queue:
            bound, turn, option, sizing, is_coarse = heappop(self._queue)
            is_free = not any(self._group.given.values())
            share = option.placement.finer_share if is_coarse and is_free else 1.0
            doubts, is_resort, cost = self.best.standing if self.best else NOTHING
            if bound >= cost and not (doubts or is_resort):
                self._queue.clear()
                return
            try:
                if sizing is not None:
                    self._size(option, sizing, sizing.solve(self.best, share), share, is_coarse)
                elif bans := option.at(self._order[0]).ruling.bans:
                    self.forbidden.append((option, self._order[0], bans))
                else:
                    sizing = self.sizing(option)
                    heappush(self._queue, (share * sizing.least_cost(), turn, option, sizing, is_coarse))
            except Missing as lack:
                self.lack = self.lack or lack

    def _size(self, option: Option, sizing: Sizing, attempt: Attempt | None, share: float, is_coarse: bool) -> None:
        if (by_m := sizing.lacks_depth_m.get(option)) and not _states_depth(self._group):
            self._offer(option.placement.lowered(by_m), _LOWERED_SHARE * share * sizing.least_cost(), is_coarse)
        if attempt is None:
            return
        if (failure := attempt.failure) and failure.phase == "placement" and option.at(failure.borehole).ruling.bans:
            self.forbidden.append((option, failure.borehole, option.at(failure.borehole).ruling.bans))
        elif failure:
            self.failures.append(attempt)
        else:
            if self.best is None or attempt.standing < self.best.standing:
                self.best = attempt
            if share < 1 and attempt.standing[:2] <= self.best.standing[:2] and not attempt.standing[0]:
                self._offer(option.placement.finer(), share * attempt.standing[2], is_coarse=False)

    @property
    def failed_in(self) -> set[int]:
        return {_failure(failed).borehole for failed in self.failures} | {entry[1] for entry in self.forbidden}

    def nearest(self) -> Attempt | None:
        """Where no size passes: the one that comes nearest."""
        if self.failures:
            failed = min(self.failures, key=lambda failed: _failure(failed).distance)
            return self.sizing(failed.proof.options[-1]).nearest(failed)
        if self.forbidden and any(self._group.given.values()):  # a size that the project gives is worked anyway
            option, borehole, bans = self.least_forbidden
            sizing = self.sizing(option)
            ban = Problem(Grade.FAILS, min(bans), "placement", borehole, None)
            return sizing.nearest(Attempt(sizing.proof, ban))
        return None

    @property
    def least_forbidden(self) -> tuple[Option, int, frozenset[str]]:
        return min(self.forbidden, key=lambda entry: len(entry[2]))

    @property
    def commonest_bans(self) -> list[str]:
        return [ban for ban, _ in Counter(ban for _, _, bans in self.forbidden for ban in sorted(bans)).most_common()]


def _failure(attempt: Attempt) -> Problem:
    assert attempt.failure is not None
    return attempt.failure


def _states_depth(group: Group) -> bool:
    return any(size and (size.depth_m or size.cap_depth_m is not None) for size in group.given.values())
