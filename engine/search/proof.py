"""One size for every mark, checked together: in the plan, in the stress field of each borehole, and as a building."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain

from calculators.model.design import Trial, in_one_field
from calculators.model.records import Check
from calculators.model.remarks import Missing
from engine.checking import worst_facts
from engine.effects import Demand
from engine.search import problems
from engine.search.options import Option, Placed, Sizes, objections
from engine.search.problems import Grade, Problem, Replay
from engine.search.steering import Ruling

NO_FIELD = "stress_field"
_FEEDING = ("zone", "movement")  # the stages whose findings later calculators read


class Proof:
    """Unless it `is_whole`, some marks are left out, and nothing is asked of the building."""

    def __init__(self, marks: Sequence[Sizes], positions: tuple[int, ...], is_whole: bool) -> None:
        self.marks, self.positions, self._is_whole = marks, positions, is_whole
        self.options = list(dict.fromkeys(sizes.option for sizes in marks))
        self.boreholes = list(self.options[0].steerings)
        self.passed: dict[int, list[Check]] = defaultdict(list)
        self.trials: dict[int, list[Trial]] = {}
        self._lacks: dict[int, Problem] = {}
        self._found: dict[tuple[int, int, str], list[Problem]] = {}
        self._runs: dict[tuple[object, ...], Replay[Problem]] = {}

    def alone(self, borehole: int) -> list[Trial]:
        return [sizes.at(at, borehole).trial for sizes, at in zip(self.marks, self.positions, strict=True)]

    def in_field(self, borehole: int) -> list[Trial]:
        if borehole not in self.trials:
            try:
                self.trials[borehole] = in_one_field(self.alone(borehole))
            except Missing as lack:
                self.trials[borehole] = self.alone(borehole)
                self._lacks[borehole] = Problem(Grade.UNKNOWN, NO_FIELD, None, borehole, None, needs=lack.needs)
        return self.trials[borehole]

    def _placed(self, mark: int, borehole: int) -> Placed:
        return self.marks[mark].option.at(borehole)

    def _once(self, key: tuple[object, ...], found: Iterator[Problem]) -> Replay[Problem]:
        if key not in self._runs:
            self._runs[key] = Replay(found)
        return self._runs[key]

    def of_plan(self, borehole: int) -> Replay[Problem]:
        def run() -> Iterator[Problem]:
            demands = self._placed(-1, borehole).demands["plan"] if self._is_whole else []
            yield from problems.of_building(self.in_field(borehole), demands, borehole, [])

        return self._once(("plan", borehole), run())

    def _finish_alone(self, mark: int, borehole: int) -> None:
        """A probe may have put the size in the field before it was checked by itself."""
        size, trial = self.marks[mark].at(self.positions[mark], borehole), self.in_field(borehole)[mark]
        list(size.problems)
        trial.facts, trial.works = size.trial.facts | trial.facts, size.trial.works | trial.works

    def _of_calculator(self, demand: Demand, mark: int, borehole: int) -> list[Problem]:
        if (key := (mark, borehole, demand.key)) not in self._found:
            trial = self.in_field(borehole)[mark]
            found = problems.of_mark(trial, [demand], borehole, mark, self.passed[borehole])
            self._found[key] = [self._lacks[borehole]] if borehole in self._lacks else list(found)
        return self._found[key]

    def of_field(self, mark: int, borehole: int, only: str | None = None) -> Iterator[Problem]:
        """With `only`, just that calculator runs, and those that feed it."""
        for demand in self._placed(mark, borehole).demands["field"]:
            if only is None or demand.key == only or demand.calculator.stage in _FEEDING:
                yield from self._of_calculator(demand, mark, borehole)
            if demand.key == only:
                return

    def _settle(self, borehole: int) -> list[Trial] | None:
        """With every part of the settlement worked out."""
        for mark in range(len(self.marks)):
            list(self.of_field(mark, borehole, only=""))
        self.in_field(borehole)
        return None if borehole in self._lacks else self.in_field(borehole)

    def elsewhere(self, borehole: int) -> list[list[Trial]] | None:
        """Each mark in every borehole of the project; one that cannot be worked is taken to be like this one."""
        if (own := self._settle(borehole)) is None:
            return None
        found = [own] * (len(own[0].case.project.site.boreholes) or 1)
        for other in self.boreholes:
            with suppress(Missing):
                found[other] = self._settle(other) or own
        return [list(each) for each in zip(*found, strict=True)]

    def of_building(self, borehole: int, is_joint: bool) -> Replay[Problem]:
        """Unless it `is_joint`, as if this borehole's ground lay everywhere: a quick test, and a necessary one."""

        def run() -> Iterator[Problem]:
            if not self._is_whole or (trials := self._settle(borehole)) is None:
                return
            count = len(trials[0].case.project.site.boreholes) or 1
            found = (is_joint and self.elsewhere(borehole)) or [[trial] * count for trial in trials]
            for trial, each in zip(trials, found, strict=True):
                trial.elsewhere = each
            demands = self._placed(-1, borehole).demands["building"]
            demands = demands if is_joint else [demand for demand in demands if demand.calculator.stage != "works"]
            passed = self.passed[borehole] if is_joint else []
            for problem in list(problems.of_building(trials, demands, borehole, passed)):
                yield problem._replace(is_joint=is_joint)

        return self._once(("building", borehole, is_joint), run())

    def ruling(self, option: Option, borehole: int, marks: Sequence[int] | None = None) -> Ruling:
        """On what the calculators have found so far."""
        trials, placed = self.in_field(borehole), option.at(borehole)
        own = [
            trials[sizes.mark] for sizes in self.marks if sizes.option is option and (not marks or sizes.mark in marks)
        ]
        found = worst_facts(own)
        return placed.steering.ruling(placed.facts | found) if found else placed.ruling

    def of_rules_alone(self, mark: int, borehole: int) -> Iterator[Problem]:
        """Facts are only added, so what the first calculators make the rules say stands."""
        list(self.of_field(mark, borehole, only=""))
        yield from objections(self.ruling(self.marks[mark].option, borehole, [mark]), borehole)
        self._finish_alone(mark, borehole)
        list(chain(self.of_plan(borehole), self.of_field(mark, borehole)))
        yield from objections(self.ruling(self.marks[mark].option, borehole, [mark]), borehole)

    def needs_last_resort(self, mark: int, borehole: int) -> bool:
        """For its size, beyond any that its placement needs."""
        list(self.of_field(mark, borehole, only=""))
        option = self.marks[mark].option
        return len(self.ruling(option, borehole, [mark]).asked.resorts) > len(option.at(borehole).ruling.asked.resorts)

    def _of_rules(self, borehole: int) -> Iterator[Problem]:
        """A rule that the placement alone does not fire blames the first mark that does."""
        for option in self.options:
            fixed = {problem.key for problem in objections(option.at(borehole).ruling, borehole)}
            own = [sizes.mark for sizes in self.marks if sizes.option is option]
            for problem in objections(self.ruling(option, borehole), borehole):
                blamed = (m for m in own if problem.key not in fixed and problem in self.of_rules_alone(m, borehole))
                yield problem._replace(mark=next(blamed, None))

    def problems(self, order: Sequence[int]) -> Iterator[Problem]:
        """All of them, the quickest to find first; `order` is that of the boreholes."""
        heaviest_first = sorted(range(len(self.marks)), key=lambda mark: -self.marks[mark].load.n_kn)
        for borehole in order:
            for option in self.options:
                placed = option.at(borehole)
                yield from (
                    Problem(Grade.FAILS, ban, "placement", borehole, None, 0) for ban in sorted(placed.ruling.bans)
                )
                yield from placed.doubts
            for mark in heaviest_first:
                yield from self.marks[mark].at(self.positions[mark], borehole).problems
            if borehole == order[0]:
                yield from self.of_plan(borehole)
            for mark in heaviest_first:
                yield from self.of_field(mark, borehole)
            if borehole == order[0] and len(order) > 1:
                yield from self.of_building(borehole, is_joint=False)
        for borehole in order:
            for mark in heaviest_first:
                self._finish_alone(mark, borehole)
            list(self.of_plan(borehole))
            yield from self.of_building(borehole, is_joint=True)
            yield from self._once(("rules", borehole), self._of_rules(borehole))

    def again(self, problem: Problem) -> Problem | None:
        """The same problem at these sizes, found with the least work."""
        mark, borehole = problem.mark, problem.borehole
        assert mark is not None
        found: Replay[Problem] | Iterator[Problem]
        if problem.phase == "size":
            found = self.marks[mark].at(self.positions[mark], borehole).problems
        elif problem.phase == "field":
            found = self.of_field(mark, borehole, problem.calculator)
        elif problem.phase is None:
            found = (each._replace(mark=mark) for each in self.of_rules_alone(mark, borehole))
        else:
            found = self.of_plan(borehole) if problem.phase == "plan" else self.of_building(borehole, problem.is_joint)
        for each in found:
            if each.key == problem.key and each.mark == mark and each.grade >= problem.grade:
                return each
        return None

    def utilisation(self, borehole: int) -> list[float]:
        """The highest first."""
        own = (
            check
            for sizes, at in zip(self.marks, self.positions, strict=True)
            for check in sizes.at(at, borehole).passed
        )
        entries = self.marks[0].option.placement.case.base.pack.checks
        return sorted(
            (check.ratio for check in (*own, *self.passed[borehole]) if not entries[check.id].fitted), reverse=True
        )
