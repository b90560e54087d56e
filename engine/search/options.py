"""A placement in every borehole, and the sizes of each mark on it. All is worked out only when it is asked for."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from calculators.model.design import Placement, Trial, resolve
from calculators.model.loads import Load
from calculators.model.records import Check
from calculators.model.remarks import Missing
from engine.search import problems
from engine.search.problems import Grade, Problem, Replay
from engine.search.steering import Ruling, Steering
from kb.schema.support import TrialSize


def objections(ruling: Ruling, borehole: int) -> Iterator[Problem]:
    for grade, rules in ((Grade.FAILS, ruling.bans), (Grade.UNKNOWN, ruling.doubts)):
        yield from (Problem(grade, rule, None, borehole, None) for rule in sorted(rules))
    for rule, level in ruling.asked.resorts.items():
        yield Problem(Grade.LAST_RESORT, rule, None, borehole, None, ratio=level)


class Placed:
    """A placement in one borehole, with what the rules make of it."""

    def __init__(self, placement: Placement, steering: Steering) -> None:
        self.placement, self.steering = placement, steering
        self.facts = placement.facts()
        self.ruling = steering.ruling(self.facts)
        self.demands = self.ruling.asked.by_phase

    @property
    def objections(self) -> list[Problem]:
        """What no size on it escapes."""
        return [*objections(self.ruling, self.placement.case.number_of_borehole), *self.doubts]

    @cached_property
    def doubts(self) -> list[Problem]:
        """Reading them prepares the placement for its sizes."""
        found, placement = [], self.placement
        placement.settings = self.ruling.asked.settings
        for demand in self.demands["placement"]:
            try:
                resolve(demand.calculator.run)(placement)
            except Missing as lack:
                found.append(problems.unfinished(demand, lack, placement.case.number_of_borehole, None))
        return found


class Option:
    """The same depths and section in every borehole. Its sizes are those that `home` offers."""

    def __init__(self, placement: Placement, steerings: Mapping[int, Steering]) -> None:
        self.home, self.placement, self.steerings = placement.case.number_of_borehole, placement, steerings
        self._placed: dict[int, Placed] = {}

    def at(self, borehole: int) -> Placed:
        if borehole not in self._placed:
            steering = self.steerings[borehole]
            placement = self.placement if borehole == self.home else self.placement.twin(steering.sizer)
            self._placed[borehole] = Placed(placement, steering)
        return self._placed[borehole]

    def prepared(self, borehole: int) -> Placement:
        placed = self.at(borehole)
        _ = placed.doubts
        return placed.placement


class Size:
    """One size in one borehole, checked by itself."""

    def __init__(self, trial: Trial, placed: Placed, mark: int) -> None:
        self.trial, self.passed = trial, list[Check]()
        borehole = trial.case.number_of_borehole
        self.problems = Replay(problems.of_mark(trial, placed.demands["size"], borehole, mark, self.passed))


class Sizes:
    """Of one mark on one option, cheapest first."""

    def __init__(self, option: Option, load: Load, given: TrialSize | None, mark: int, borehole: int) -> None:
        self.option, self.load, self.mark, self._home = option, load, mark, borehole
        self._rest = iter(option.prepared(borehole).sizes(load, given))
        self._offered: list[Trial] = []
        self._sizes: dict[tuple[int, int], Size] = {}

    def has(self, position: int) -> bool:
        while position >= len(self._offered):
            if (trial := next(self._rest, None)) is None:
                return False
            self._offered.append(trial)
        return True

    @property
    def last(self) -> int:
        self._offered += self._rest
        return len(self._offered) - 1

    def offered(self, position: int) -> Trial:
        self.has(position)
        return self._offered[position]

    def at(self, position: int, borehole: int) -> Size:
        if (size := self._sizes.get((position, borehole))) is None:
            trial = self.offered(position)
            if borehole != self._home:
                trial = trial.twin(self.option.prepared(borehole), self.load)
            size = self._sizes[position, borehole] = Size(trial, self.option.at(borehole), self.mark)
        return size

    def failure(self, position: int, boreholes: Sequence[int], waived: frozenset[str]) -> Problem | None:
        for borehole in boreholes:
            for problem in self.at(position, borehole).problems:
                if problem.grade is Grade.FAILS and problem.key not in waived:
                    return problem
        return None
