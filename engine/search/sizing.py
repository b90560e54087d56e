"""The best sizes on given placements, worked out only as far as they could beat the best design so far."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator

from calculators.costs import bill
from engine.search.attempt import Failed, Flaws, Passed, priced
from engine.search.growth import NEAR_MISS, Growth, Positions
from engine.search.options import Sizes
from engine.search.problems import Grade, Problem

_STEPS = 8
_WARM_STEP = 6
_GROWN_SHARES = (1.0, 0.5, 0.25, 0.0)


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
        start = self.positions
        if rival and len(self.marks) > 1 and self._cannot_follow(rival, budget * share):
            return None
        is_warm, found = self.positions != start, self._best(budget)
        if is_warm and rival and isinstance(found, Passed) and found.standing < rival.standing:
            self.positions = start  # it now leads, so it is worth sizing from the smallest
            if isinstance(exact := self._best(budget), Passed) and exact.standing < found.standing:
                return exact
        return found

    def _best(self, budget: float) -> Passed | Failed | None:
        best: Passed | None = None
        lasting = set[tuple[str, int | None, int]]()
        while not (failed := self.pass_all(budget)) and self.bare_cost() < budget:
            passed = priced(self.proof(), self.order, self.rates)
            best = min(best or passed, passed, key=lambda each: each.standing)
            if not self._escape_flaw(passed, lasting, budget):
                break
        return best or failed

    def _escape_flaw(self, passed: Passed, lasting: set[tuple[str, int | None, int]], budget: float) -> bool:
        """A larger size may need no last resort, or no further test. One lasting doubt leaves it open anyway."""
        for problem in sorted(passed.problems, key=lambda problem: (-problem.grade, -problem.ratio)):
            if (key := (problem.key, problem.mark, problem.borehole)) not in lasting:
                is_shared = problem.phase == "building" and len(self.marks) > 1
                may_end = problem.mark is not None and not (is_shared and self._outlasts_growth(problem))
                if may_end and self.escape(problem, budget) is None:
                    return True
                lasting.add(key)
            if problem.grade is Grade.UNKNOWN or problem.mark is not None:
                break
        return False

    def _cannot_follow(self, rival: Passed, budget: float) -> bool:
        """Several marks are slow to grow one by one, so they first grow together towards the rival's sizes.

        Where they still fail at the end of the budget the placement is given up; else the search goes on from there.
        """
        targets = []
        for sizes, at, theirs in zip(
            self.marks, self.positions, rival.proof.alone(rival.proof.boreholes[0]), strict=True
        ):
            area_m2, later = math.prod(theirs.room_m), range(at, sizes.last + 1)
            targets.append(next((each for each in later if math.prod(sizes.offered(each).room_m) >= area_m2), at))

        def grown(step: int) -> Positions:
            return tuple(at + round((to - at) * step / _STEPS) for at, to in zip(self.positions, targets, strict=True))

        def failure(step: int) -> Problem | None:
            found = self.failure(self.proof(grown(step)))
            return found if found and found.phase in ("field", "building") else None

        if not failure(0):
            return False
        step = bisect_left(range(_STEPS + 1), budget, key=lambda step: self.bare_cost(grown(step))) - 1
        if step < _STEPS and (found := failure(max(0, step))) and found.ratio > (NEAR_MISS if step < 2 else 1.0):
            return True
        if step >= _WARM_STEP and failure(_WARM_STEP):
            self.positions = grown(_WARM_STEP)
        return False

    def is_last_resort(self, boreholes: Iterable[int]) -> bool:
        """Whether its heaviest mark is one both at its first size and at its largest."""
        sizes = max(self.marks, key=lambda sizes: sizes.load.n_kn)
        for borehole in boreholes:
            if not sizes.option.at(borehole).ruling.bans and not self.pass_alone():
                ends = (self.proof(self.moved(sizes.mark, at)) for at in self._ends(sizes))
                if all(proof.needs_last_resort(sizes.mark, borehole) for proof in ends):
                    return True
        return False

    def _ends(self, sizes: Sizes) -> Iterator[int]:
        yield self.positions[sizes.mark]
        yield sizes.last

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
        return rival.cost - (rival.measures_cost if flaws.last_resort >= 1 else self.least_measures_cost)

    def _outlasts_growth(self, problem: Problem) -> bool:
        """A flaw of the building passes from mark to mark, so they are tried growing all together."""
        for share in _GROWN_SHARES:
            ahead = zip(self.marks, self.positions, strict=True)
            proof = self.proof(tuple(at + round(share * (sizes.last - at)) for sizes, at in ahead))
            if all(each.key != problem.key for each in proof.of_building(problem.borehole, problem.is_joint)):
                return False
        return True

    def _persists(self, problem: Problem) -> bool:
        placed = self.marks[-1].option.at(problem.borehole)
        if placed.ruling.bans or any(each.key == problem.key for each in placed.objections):
            return True
        if problem.phase == "building" and len(self.marks) > 1:
            return not self.pass_alone() and self._outlasts_growth(problem)
        if problem.mark is not None:
            ends = (self.marks[problem.mark].last, *([0] if problem.grade is Grade.UNKNOWN else []))
            return all(self.proof(self.moved(problem.mark, end)).again(problem) for end in ends)
        if problem.phase != "building" or self.pass_alone():
            return False
        return any(each.key == problem.key for each in self.proof().of_building(problem.borehole, problem.is_joint))
