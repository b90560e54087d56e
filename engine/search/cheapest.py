"""The best placement for some of the marks: placements are sized in the order of a lower bound on their cost."""

import math
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from calculators.model.design import Placement
from calculators.model.loads import Load
from calculators.model.remarks import Missing
from engine.search.attempt import Failed, Flaws, Passed
from engine.search.growth import NEAR_MISS, Experience
from engine.search.options import Option, Sizes
from engine.search.problems import Grade, Problem
from engine.search.sizing import Sizing
from engine.search.steering import Steering
from kb.schema.support import TrialSize

_LOWERED_SHARE = 0.9  # of its parent's cost, which a deeper placement cannot undercut
_NEAR_MISSES = 3
_OPEN_GAIN = 1.1  # a design whose verdict stays open is bettered only by this much
_MOST_REFINED = 12  # for one mark
_GAIN = 0.99  # while refining gains this much, it goes on from the new best


class Group(NamedTuple):
    """Marks that share a placement, each with the size that the project gives it, if any."""

    given: Mapping[Load, TrialSize | None]
    option: Option | None = None


class Start(NamedTuple):
    """The placement that a variant had in a like project, with its flaws there, and the standing that cannot win."""

    kind: Callable[..., Placement]
    key: tuple[object, ...]
    flaws: Flaws
    far: tuple[Flaws, float] = (Flaws(sys.maxsize, 0.0), math.inf)


class Forbidden(NamedTuple):
    option: Option
    borehole: int
    bans: frozenset[str]


class _Entry(NamedTuple):
    """`share` of its cost is the least that a finer placement near it could have. Its bound is a guess until sized."""

    bound: float
    turn: int
    option: Option
    share: float
    sizing: Sizing | None = None


class Search:
    """For one variant. `settled` groups keep their placements, though their sizes may still grow."""

    def __init__(
        self, steerings: Mapping[int, Steering], experience: Experience, group: Group, settled: Sequence[Group]
    ) -> None:
        self._steerings, self._experience, self._order = steerings, experience, experience.order
        self._group, self._settled, self._is_free = group, settled, not any(group.given.values())
        self._queue: list[_Entry] = []
        self._seen: set[object] = set()
        self._turn = count()
        self._passing: list[Passed] = []
        self.best: Passed | None = None
        self.failures: list[Failed] = []
        self.forbidden: list[Forbidden] = []
        self.last: Option | None = None
        self.lack: Missing | None = None

    def run(self, offering: Sequence[Steering], start: Start | None = None) -> "Search":
        loads = list(self._group.given)
        if start and self._is_free and self._stays(start, offering[0]):
            return self
        for steering in offering:
            offered = self._offer(steering.sizer.placements(loads, self._group.given[loads[0]]), 0.0, self._is_free)
            self.last = self.last or (offered[-1] if offered else None)
        self._drain()
        refined, attempts = self.best, self._worth_refining() if self._is_free else ()
        while attempts:
            for attempt in attempts:
                self._offer(attempt.proof.options[-1].placement.finer(), 0.0, is_coarse=False)
            self._drain()
            best = self.best
            is_gaining = best and not best.flaws.doubts and (not refined or best.cost < _GAIN * refined.cost)
            refined, attempts = best, [best] if best and is_gaining else []
        return self

    def _stays(self, start: Start, steering: Steering) -> bool:
        """Whether the placement that it had passes as before, and is too far from winning to be worth bettering."""
        with suppress(Missing):
            sizing = self._sizing(Option(start.kind(steering.sizer, *start.key), self._steerings))
            if isinstance(found := sizing.solve(None, 1.0), Passed) and found.flaws <= start.flaws:
                self.best = found
        return self.best is not None and self.best.standing > start.far

    def _worth_refining(self) -> Sequence[Passed | Failed]:
        """Those near the best; or where none passes, those that nearly do. An open verdict needs no exact size."""
        if (best := self.best) is None:
            near = (each for each in self.failures if each.problem.mark is not None and each.problem.ratio <= NEAR_MISS)
            return sorted(near, key=lambda each: each.problem.distance)[:_NEAR_MISSES]
        alike = (each for each in self._passing if each.flaws == best.flaws and not best.flaws.doubts)
        close = (each for each in alike if each.cost * each.proof.options[-1].placement.finer_share < best.cost)
        return sorted(close, key=lambda each: each.cost)[: max(2, _MOST_REFINED // len(best.proof.marks))]

    def _offer(self, placements: Iterable[Placement], bound: float, is_coarse: bool) -> list[Option]:
        options = []
        try:
            for placement in placements:
                if placement.key not in self._seen:
                    self._seen.add(placement.key)
                    options.append(Option(placement, self._steerings))
                    share = placement.finer_share if is_coarse else 1.0
                    heappush(self._queue, _Entry(bound, next(self._turn), options[-1], share))
        except Missing as lack:
            self.lack = self.lack or lack
        return options

    def _sizing(self, option: Option) -> Sizing:
        variant = self._steerings[option.home].variant
        home = next(borehole for borehole in self._order if self._steerings[borehole].variant is variant)
        groups = [*self._settled, self._group._replace(option=option)]
        marks = [(group.option or option, load, given) for group in groups for load, given in group.given.items()]
        is_whole = len(marks) == len(option.placement.sizer.loads())
        return Sizing([Sizes(*mark, number, home) for number, mark in enumerate(marks)], is_whole, self._experience)

    def _drain(self) -> None:
        """Flawed placements wait, since a clean one may make them needless."""
        waiting: list[_Entry] = []
        while self._queue or waiting:
            is_patient = bool(self._queue)
            entry, best = heappop(self._queue) if self._queue else waiting.pop(0), self.best
            try:
                if best and not any(best.flaws) and (entry.bound >= best.cost or not is_patient):
                    self._queue.clear()
                    return
                if entry.sizing is None:
                    self._bound(entry)
                elif is_patient and self._is_flawed(entry.sizing):
                    self._offer_lowered(entry, entry.sizing)
                    waiting.append(entry)
                else:
                    self._size(entry, entry.sizing)
            except Missing as lack:
                self.lack = self.lack or lack

    def _bound(self, entry: _Entry) -> None:
        if bans := entry.option.at(self._order[0]).ruling.bans:
            self.forbidden.append(Forbidden(entry.option, self._order[0], bans))
        else:
            sizing = self._sizing(entry.option)
            bound = entry.share * (sizing.bare_cost() + sizing.least_measures_cost)
            heappush(self._queue, entry._replace(bound=bound, sizing=sizing))

    def _size(self, entry: _Entry, sizing: Sizing) -> None:
        option = entry.option
        attempt = sizing.solve(self.best, _OPEN_GAIN if self.best and self.best.flaws.doubts else entry.share)
        self._offer_lowered(entry, sizing)
        if isinstance(attempt, Passed):
            self._passing.append(attempt)
            self.best = min(self.best or attempt, attempt, key=lambda each: each.standing)
        elif attempt and (bans := option.at(attempt.problem.borehole).ruling.bans):
            self.forbidden.append(Forbidden(option, attempt.problem.borehole, bans))
        elif attempt:
            self.failures.append(attempt)
            if attempt.problem.phase == "building" and not attempt.problem.is_of_works:
                self._offer(option.placement.stiffer(), entry.bound, is_coarse=False)

    def _is_flawed(self, sizing: Sizing) -> bool:
        marred_in = (problem.borehole for each in self._passing[-3:] for problem in each.problems)
        if sizing.is_last_resort(dict.fromkeys((self._order[0], *marred_in))):
            return True
        return self.best is not None and any(self.best.flaws) and math.isfinite(sizing.budget(self.best))

    def _offer_lowered(self, entry: _Entry, sizing: Sizing) -> None:
        if (by_m := sizing.lacks_depth_m.get(entry.option)) and not self._states_depth():
            bound = _LOWERED_SHARE * entry.share * sizing.bare_cost()
            self._offer(entry.option.placement.lowered(by_m), bound, is_coarse=entry.share < 1)

    def _states_depth(self) -> bool:
        return any(size and (size.depth_m or size.cap_depth_m is not None) for size in self._group.given.values())

    @property
    def failed_in(self) -> set[int]:
        return {failed.problem.borehole for failed in self.failures} | {each.borehole for each in self.forbidden}

    def nearest(self) -> Failed | None:
        """Where no size passes: the one that comes nearest. A size that the project gives is worked even if banned."""
        if self.failures:
            failed = min(self.failures, key=lambda failed: failed.problem.distance)
            return self._sizing(failed.proof.options[-1]).nearest(failed.problem)
        if self.forbidden and not self._is_free:
            option, borehole, bans = self.least_forbidden
            return self._sizing(option).nearest(Problem(Grade.FAILS, min(bans), "placement", borehole, None))
        return None

    @property
    def least_forbidden(self) -> Forbidden:
        return min(self.forbidden, key=lambda each: len(each.bans))

    @property
    def commonest_bans(self) -> list[str]:
        return [ban for ban, _ in Counter(ban for each in self.forbidden for ban in sorted(each.bans)).most_common()]
