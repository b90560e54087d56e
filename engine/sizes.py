"""The sizes of one load on one placement, each checked only as far as the search needs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

from calculators.model.design import Trial, resolve
from calculators.model.records import Missing
from engine.effects import Demand


class Grade(IntEnum):
    PASSES = 0
    UNKNOWN = 1
    FAILS = 2
    FORBIDDEN = 3


@dataclass(slots=True)
class Tested:
    """`done` counts the calculators that have run. An unknown does not stop them, since a later check may still fail.

    `shortfall` orders failures: the later the check that failed and the smaller its excess, the better.
    """

    trial: Trial
    position: int
    done: int = 0
    doubts: int = 0
    shortfall: tuple[int, float] | None = None


class Sizes:
    """Smallest first, found as they are asked for."""

    def __init__(self, trials: Iterator[Trial], demands: Sequence[Demand]) -> None:
        self._trials = trials
        self._checks = [resolve(demand.calculator.run) for demand in demands]
        self._seen: list[Tested] = []
        self._given_out = 0
        self._doubtful: list[Tested] = []

    def first_not_failing(self, depth: int) -> Tested | None:
        """In the first `depth` calculators."""
        return next(self._not_failing(0, depth), None)

    def next(self) -> Tested | None:
        """The next size that passes; failing that, the next that hangs on the fewest unknowns."""
        for tested in self._not_failing(self._given_out, len(self._checks)):
            self._given_out = tested.position + 1
            if not tested.doubts:
                self._doubtful.clear()
                return tested
            self._doubtful.append(tested)
        if not self._doubtful:
            return None
        best = min(self._doubtful, key=lambda tested: tested.doubts)
        self._doubtful = [tested for tested in self._doubtful if tested.position > best.position]
        return best

    @property
    def best_failure(self) -> Tested | None:
        failed = (tested for tested in self._seen if tested.shortfall)
        return min(failed, key=lambda tested: tested.shortfall or (), default=None)

    def _not_failing(self, position: int, depth: int) -> Iterator[Tested]:
        seen = self._seen
        while True:
            if position == len(seen):
                if (trial := next(self._trials, None)) is None:
                    return
                seen.append(Tested(trial, position))
            tested = seen[position]
            position += 1
            if tested.shortfall is None and self._holds(tested, depth):
                yield tested

    def _holds(self, tested: Tested, depth: int) -> bool:
        for order in range(tested.done, depth):
            tested.done = order + 1
            try:
                for check in self._checks[order](tested.trial):
                    if not check.passed:
                        tested.shortfall = -order, check.ratio
                        return False
                    if check.needs:
                        tested.doubts += 1
            except Missing:
                tested.doubts += 1
        return True
