"""The best sizes on given placements, worked out only as far as they could beat the best design so far."""

import math
from bisect import bisect_left

from calculators.costs import bill
from engine.search.attempt import Failed, Flaws, Passed, priced
from engine.search.growth import NEAR_MISS, Growth, Positions
from engine.search.problems import Grade, Problem

_STEPS = 8


class Sizing(Growth):
    @property
    def least_measures_cost(self) -> float:
        placed = self.marks[-1].option.at(self.marks[-1].option.home)
        case, measures = placed.steering.case, placed.ruling.asked.measures
        return self.rates.price(case.once(bill.of_measures, case, placed.steering.variant, measures))

    def solve(self, rival: Passed | None, share: float) -> Passed | Failed | None:
        """None where even `share` of its cost cannot beat the `rival`."""
        budget = self.budget(rival) / share
        if self.bare_cost() >= budget:
            return None
        if failed := self.pass_alone():
            return failed
        start, lasting = self.positions, set[tuple[str, int | None, int]]()
        if rival and len(self.marks) > 1 and self._cannot_follow(rival, budget * share):
            return None
        best: Passed | None = None
        while not (failed := self.pass_all(budget)) and self.bare_cost() < budget:
            passed = priced(self.proof(), self.order, self.rates)
            passed.growth = tuple(at - first for at, first in zip(self.positions, start, strict=True))
            best = min(best or passed, passed, key=lambda each: each.standing)
            if not self._escape_flaw(passed, lasting, budget):
                break
        return best or failed

    def _escape_flaw(self, passed: Passed, lasting: set[tuple[str, int | None, int]], budget: float) -> bool:
        """A larger size may need no last resort, or no further test. One lasting doubt leaves it open anyway."""
        for problem in sorted(passed.problems, key=lambda problem: -problem.grade):
            if (key := (problem.key, problem.mark, problem.borehole)) not in lasting:
                if problem.mark is not None and self.escape(problem, budget) is None:
                    return True
                lasting.add(key)
            if problem.grade is Grade.UNKNOWN or problem.mark is not None:
                break
        return False

    def _cannot_follow(self, rival: Passed, budget: float) -> bool:
        """Several marks are slow to grow one by one, so they first grow as the rival's did, as far as the budget goes."""

        def grown(step: int) -> Positions:
            steps = zip(self.marks, self.positions, rival.growth, strict=True)
            return tuple(min(sizes.last, at + round(by * step / _STEPS)) for sizes, at, by in steps)

        if not any(rival.growth) or self.bare_cost(grown(_STEPS)) < budget:
            return False
        step = max(0, bisect_left(range(_STEPS), budget, key=lambda step: self.bare_cost(grown(step))) - 1)
        failure = self.failure(self.proof(grown(step)))
        if failure is None or failure.phase not in ("field", "building"):
            return False
        return failure.ratio > (NEAR_MISS if step < _STEPS / 2 else 1.0) and bool(self.failure(self.proof()))

    def budget(self, rival: Passed | None) -> float:
        """For the bare cost. A dearer design is worth a look only if it can be rid of what mars the rival."""
        if rival is None:
            return math.inf
        own = [each for sizes in self.marks for each in sizes.option.at(self.order[0]).objections]
        for problem in rival.problems if Flaws.of(own) < rival.flaws else ():
            if all(each.key != problem.key for each in own) and self._persists(problem):
                own.append(problem)
        if (flaws := Flaws.of(own)) != rival.flaws:
            return math.inf if flaws < rival.flaws else 0.0
        return rival.cost - (rival.measures_cost if flaws.is_last_resort else self.least_measures_cost)

    def _persists(self, problem: Problem) -> bool:
        placed = self.marks[-1].option.at(problem.borehole)
        if placed.ruling.bans or any(each.key == problem.key for each in placed.objections):
            return True
        if problem.mark is not None:
            ends = (self.marks[problem.mark].last, *([0] if problem.grade is Grade.UNKNOWN else []))
            return all(self.proof(self.moved(problem.mark, end)).again(problem) for end in ends)
        if problem.phase != "building" or self.pass_alone():
            return False
        return any(each.key == problem.key for each in self.proof().of_building(problem.borehole, problem.is_joint))
