"""What stands between a size and a clean pass."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from enum import IntEnum
from itertools import tee
from typing import Generic, NamedTuple, TypeVar

from calculators.model.design import Trial
from calculators.model.records import BLANK, Check
from calculators.model.remarks import Missing, Remark
from engine.checking import checks_of, checks_of_all, combinations
from engine.effects import Demand
from kb.entries import STAGES, Phase

T = TypeVar("T")
_ORDER = {stage: number for number, stage in enumerate(STAGES)}
RULED = len(STAGES)  # the rules speak after every calculator


class Grade(IntEnum):
    LAST_RESORT = 0
    UNKNOWN = 1
    FAILS = 2


class Problem(NamedTuple):
    """`key` is a check that fails, a calculator that cannot finish, or a rule. `mark` is the one to enlarge, if any."""

    grade: Grade
    key: str
    phase: Phase | None
    borehole: int
    mark: int | None
    order: int = RULED
    ratio: float = 1.0
    needs: tuple[Remark, ...] = ()
    calculator: str = ""
    is_joint: bool = False  # found only when the boreholes are compared

    @property
    def is_of_works(self) -> bool:
        return self.order == _ORDER["works"]

    @property
    def distance(self) -> tuple[int, float]:
        """From passing: the later the check that failed and the smaller its excess, the nearer."""
        return -self.order, self.ratio


class Replay(Generic[T]):
    """Works a sequence out only as far as it is read, and once."""

    def __init__(self, items: Iterable[T]) -> None:
        self._start = tee(items, 1)[0]

    def __iter__(self) -> Iterator[T]:
        return copy(self._start)


def _of_check(check: Check, demand: Demand, borehole: int, mark: int) -> Problem:
    calculator = demand.calculator
    grade, key = (Grade.UNKNOWN, demand.key) if check.passed else (Grade.FAILS, check.id)
    return Problem(
        grade, key, calculator.phase, borehole, mark, _ORDER[calculator.stage], check.ratio, check.needs, demand.key
    )


def unfinished(demand: Demand, lack: Missing, borehole: int, mark: int | None) -> Problem:
    return Problem(
        Grade.UNKNOWN, demand.key, demand.calculator.phase, borehole, mark, needs=lack.needs, calculator=demand.key
    )


def of_mark(
    trial: Trial, demands: Sequence[Demand], borehole: int, mark: int, passed: list[Check]
) -> Iterator[Problem]:
    for demand in demands:
        try:
            for load in combinations(demand.calculator, trial.mark):
                for check in checks_of(demand.calculator, trial.under(load)):
                    if check.needs or not check.passed:
                        yield _of_check(check, demand, borehole, mark)
                    else:
                        passed.append(check)
        except Missing as lack:
            yield unfinished(demand, lack, borehole, mark)


def of_building(
    trials: list[Trial], demands: Sequence[Demand], borehole: int, passed: list[Check]
) -> Iterator[Problem]:
    for demand in demands:
        try:
            for check, trial in checks_of_all(demand.calculator, trials, BLANK):
                if check.needs or not check.passed:
                    yield _of_check(check, demand, borehole, trials.index(trial))
                else:
                    passed.append(check)
        except Missing as lack:
            yield unfinished(demand, lack, borehole, None)
