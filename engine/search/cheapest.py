"""The best placement for some of the marks: placements are sized in the order of a lower bound on their cost."""

import math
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
_MOST_REFINED = 5


class _Entry(NamedTuple):
    """Without a `sizing`, its bound is only a guess, which is worked out when its turn comes."""

    bound: float
    turn: int
    option: Option
    sizing: Sizing | None
    is_coarse: bool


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
        self._queue: list[_Entry] = []
        self._passing: list[Attempt] = []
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
        if not any(self._group.given.values()):
            for attempt in self._worth_refining():
                self._offer(attempt.proof.options[-1].placement.finer(), 0.0, is_coarse=False)
            self._drain()
        return self

    def _worth_refining(self) -> list[Attempt]:
        """Those near the best; or where none passes, those that nearly do. An open verdict needs no exact size."""
        if self.best is None:
            near = [
                each for each in self.failures if _failure(each).mark is not None and _failure(each).ratio <= NEAR_MISS
            ]
            return sorted(near, key=lambda each: _failure(each).distance)[:_NEAR_MISSES]
        *flaws, cost = self.best.standing
        alike = (each for each in self._passing if list(each.standing[:2]) == flaws and not flaws[0])
        near = [each for each in alike if each.standing[2] * each.proof.options[-1].placement.finer_share < cost]
        return sorted(near, key=lambda each: each.standing)[:_MOST_REFINED]

    def _offer(self, placements: Iterable[Placement], bound: float, is_coarse: bool = True) -> list[Option]:
        options = []
        try:
            for placement in placements:
                if placement.key not in self._seen:
                    self._seen.add(placement.key)
                    options.append(Option(placement, self._steerings))
                    heappush(self._queue, _Entry(bound, next(self._turn), options[-1], None, is_coarse))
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
        """Placements that are as flawed as the best so far wait, since a clean one may make them needless."""
        waiting: list[_Entry] = []
        while self._queue or waiting:
            is_patient = bool(self._queue)
            entry = heappop(self._queue) if self._queue else waiting.pop(0)
            bound, _, option, sizing, is_coarse = entry
            doubts, is_resort, cost = self.best.standing if self.best else NOTHING
            if bound >= cost and not (doubts or is_resort):
                self._queue.clear()
                continue
            share = (
                option.placement.finer_share if is_coarse and not (doubts or any(self._group.given.values())) else 1.0
            )
            try:
                if sizing is None:
                    self._bound(entry)
                elif is_patient and (doubts or is_resort) and self.best and math.isfinite(sizing.budget(self.best)):
                    waiting.append(entry)
                else:
                    self._size(option, sizing, sizing.solve(self.best, share), share, is_coarse)
            except Missing as lack:
                self.lack = self.lack or lack

    def _bound(self, entry: _Entry) -> None:
        if bans := entry.option.at(self._order[0]).ruling.bans:
            self.forbidden.append((entry.option, self._order[0], bans))
        else:
            sizing = self.sizing(entry.option)
            heappush(
                self._queue,
                entry._replace(
                    bound=entry.option.placement.finer_share**entry.is_coarse * sizing.least_cost(), sizing=sizing
                ),
            )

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
            self._passing.append(attempt)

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
