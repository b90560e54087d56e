"""The cheapest sizes on given placements: each mark starts at its smallest, and grows while a check blames it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from calculators.costs import bill
from calculators.model.design import Quantities, add_up
from calculators.model.remarks import Missing
from engine.rates import RateBook
from engine.search.options import Option, Sizes
from engine.search.problems import Grade, Problem
from engine.search.proof import Proof

Standing = tuple[int, bool, float]  # doubts, whether it is a last resort, and the cost: the lower the better
NOTHING: Standing = (1_000_000, True, math.inf)
NEAR_MISS = 1.15
_WORTH_A_SEARCH = 0.97
_BETTER = 0.98  # a ratio must fall to this share to be worth a larger size


@dataclass
class Attempt:
    """With a `failure`, no size passes; otherwise `problems` are what no size escapes."""

    proof: Proof
    failure: Problem | None = None
    problems: list[Problem] = field(default_factory=list)
    standing: Standing = NOTHING
    quantities: Quantities = field(default_factory=dict)
    growth: tuple[int, ...] = ()  # of each mark, from the first size that passes by itself


class Sizing:
    """`order` of the boreholes is shared by a variant's whole search: one that fails a size moves to its front."""

    def __init__(self, marks: Sequence[Sizes], is_whole: bool, rates: RateBook, order: list[int]) -> None:
        self.marks, self._is_whole, self._rates, self._order = marks, is_whole, rates, order
        self.waived: frozenset[str] = frozenset()
        self.lacks_depth_m: dict[Option, float] = {}
        self._proofs: dict[tuple[int, ...], Proof] = {}
        self._start = self._positions = (0,) * len(marks)

    def _proof(self, positions: tuple[int, ...]) -> Proof:
        if positions not in self._proofs:
            self._proofs[positions] = Proof(self.marks, positions, self._is_whole)
        return self._proofs[positions]

    @property
    def proof(self) -> Proof:
        return self._proof(self._positions)

    def least_cost(self, positions: tuple[int, ...] | None = None) -> float:
        """Without what later calculators add. Larger sizes cost no less."""
        trials = [sizes.offered(at) for sizes, at in zip(self.marks, positions or self._positions, strict=True)]
        case = trials[-1].case
        placed = self.marks[-1].option.at(case.number_of_borehole)
        measures = case.once(bill.of_measures, case, placed.steering.variant, placed.ruling.asked.measures)
        try:
            return self._rates.price(bill.of_foundations(trials)) + self._rates.price(measures)
        except Missing:
            return 0.0

    def pass_alone(self) -> Attempt | None:
        """Grow each mark until it passes by itself in the leading borehole; the attempt that fails, if one does."""
        for sizes in sorted(self.marks, key=lambda sizes: -sizes.load.n_kn):
            if failed := self._grow_alone(sizes, self._order[:1]):
                return failed
        return None

    def _grow_alone(self, sizes: Sizes, boreholes: Sequence[int]) -> Attempt | None:
        position, failures, lacked_m = self._positions[sizes.mark], [], math.inf
        while sizes.has(position):
            if (failure := sizes.failure(position, boreholes, self.waived)) is None:
                self._positions = _with(self._positions, sizes.mark, position)
                return None
            failures.append((failure.distance, position, failure))
            if lacks_m := sizes.at(position, failure.borehole).trial.lacks_depth_m:
                self.lacks_depth_m.setdefault(sizes.option, lacks_m)
                if lacks_m >= lacked_m:  # larger bodies are no thinner
                    break
                lacked_m = lacks_m
            position += 1
        _, position, failure = min(failures)
        return Attempt(self._proof(_with(self._positions, sizes.mark, position)), failure)

    def solve(self, rival: Attempt | None, share: float = 1.0) -> Attempt | None:
        """None where even `share` of its cost cannot beat the `rival`."""
        best, lasting = None, set[tuple[str, int | None, int]]()
        budget = self.budget(rival) / share
        if self.least_cost() < budget and not self.pass_alone():
            self._start = self._positions
            if (
                rival
                and len(self.marks) > 1
                and self._cannot_follow(rival, rival.standing[2] if budget < math.inf else budget)
            ):
                return None
        while self.least_cost() < budget:
            if failed := self.pass_alone():
                return best or failed
            if self.least_cost() >= budget:
                break
            if failure := self._failure(self.proof):
                if failed := self._escape_failure(self.proof, failure, budget):
                    return best or failed
                continue
            attempt = self._passed(self.proof)
            best = min(best or attempt, attempt, key=lambda each: each.standing)
            for problem in sorted(attempt.problems, key=lambda problem: -problem.grade):
                if (key := (problem.key, problem.mark, problem.borehole)) not in lasting:
                    if problem.mark is not None and self._escape(problem, budget) is None:
                        break
                    lasting.add(key)
                    if problem.grade is Grade.UNKNOWN:  # the verdict is open anyway
                        return best
            else:
                break
        return best

    def _cannot_follow(self, rival: Attempt, budget: float) -> bool:
        """Several marks are slow to grow one by one. So they first grow as the rival's did, as far as the budget goes."""

        def grown(eighths: int) -> tuple[int, ...]:
            steps = zip(self.marks, self._start, rival.growth, strict=True)
            return tuple(min(sizes.last, at + round(by * eighths / 8)) for sizes, at, by in steps)

        if not any(rival.growth) or self.least_cost(grown(8)) < _WORTH_A_SEARCH * budget:
            return False
        proof = self._proof(grown(max(0, bisect_left(range(9), budget, key=lambda n: self.least_cost(grown(n))) - 1)))
        return all(
            (failure := self._failure(each)) and failure.phase in ("field", "building") for each in (proof, self.proof)
        )

    def budget(self, rival: Attempt | None) -> float:
        """A dearer design is worth a look only if its largest sizes are rid of what mars the rival."""
        if rival is None:
            return math.inf
        own = [each for sizes in self.marks for each in sizes.option.at(self._order[0]).objections]
        if _flaws(own) < rival.standing[:2]:
            known = {each.key for each in own}
            for problem in rival.problems:
                if problem.key not in known and self._persists(problem):
                    own.append(problem)
                    known.add(problem.key)
        flaws = _flaws(own)
        return math.inf if flaws < rival.standing[:2] else rival.standing[2] if flaws == rival.standing[:2] else 0.0

    def _persists(self, problem: Problem) -> bool:
        option = self.marks[-1].option
        if option.at(problem.borehole).ruling.bans:
            return True
        if problem.mark is None:
            found = (*option.at(problem.borehole).objections, *self._without_mark(problem))
            return any(each.key == problem.key for each in found)
        ends = (self.marks[problem.mark].last, *([0] if problem.grade is Grade.UNKNOWN else []))
        return all(self._proof(_with(self._positions, problem.mark, end)).again(problem) for end in ends)

    def _without_mark(self, problem: Problem) -> Iterable[Problem]:
        """A problem of the whole building is sought at the first sizes that pass by themselves."""
        if problem.phase != "building" or self.pass_alone():
            return ()
        return self.proof.of_building(problem.borehole, problem.is_joint)

    def _failure(self, proof: Proof) -> Problem | None:
        for problem in proof.problems(self._order):
            if problem.grade is Grade.FAILS and problem.key not in self.waived:
                if not problem.is_joint and problem.borehole != self._order[0]:
                    self._order.remove(problem.borehole)
                    self._order.insert(0, problem.borehole)
                return problem
        return None

    def _escape_failure(self, proof: Proof, failure: Problem, budget: float) -> Attempt | None:
        """Grow the blamed mark; the attempt that fails, where no size within the budget would do."""
        if failure.mark is None:
            return Attempt(proof, failure)
        if failure.phase == "size":
            return self._grow_alone(self.marks[failure.mark], self._order)
        if failure.phase == "plan":
            return None if self._narrow(proof, failure) else Attempt(proof, failure)
        nearest = self._escape(failure, budget)
        return Attempt(proof, nearest) if nearest else None

    def _narrow(self, proof: Proof, failure: Problem) -> bool:
        """A later size may be squarer, and so fit."""
        for problem in proof.of_plan(failure.borehole):
            if problem.mark is not None:
                sizes, at = self.marks[problem.mark], self._positions[problem.mark]
                longest_m = max(sizes.offered(at).room_m)
                later = range(at + 1, sizes.last + 1)
                if position := next((each for each in later if max(sizes.offered(each).room_m) < longest_m), None):
                    self._positions = _with(self._positions, problem.mark, position)
                    return True
        return False

    def _escape(self, problem: Problem, budget: float) -> Problem | None:
        """Grow the blamed mark to the first size that is free of the problem; else return it at its mildest."""
        mark = problem.mark
        assert mark is not None
        first, last = self._positions[mark] + 1, self.marks[mark].last

        def at(position: int) -> tuple[int, ...]:
            return _with(self._positions, mark, position)

        def again(position: int) -> Problem | None:
            return self._proof(at(position)).again(problem)

        if math.isfinite(budget):
            last = _first_true(first, last + 1, lambda position: self.least_cost(at(position)) >= budget) - 1
        if last < first:
            return problem
        if problem.phase == "building" and not again(first):
            last = first
        elif left := again(last):
            left = min(problem, left, key=lambda each: each.ratio)
            is_near = problem.grade is Grade.FAILS and problem.phase is not None and left.ratio <= NEAR_MISS
            between = sorted({first + (last - first) * share // 4 for share in range(4)}) if is_near else ()
            if (free := next((position for position in between if not again(position)), None)) is None:
                return left
            last = free
        self._positions = at(_first_true(first, last, lambda position: not again(position)))
        return None

    def _passed(self, proof: Proof) -> Attempt:
        found = [problem for problem in proof.problems(self._order) if problem.grade is not Grade.FAILS]
        measures = {
            key for b in self._order for option in proof.options for key in proof.ruling(option, b).asked.measures
        }
        lead, bills = proof.options[-1].steerings[proof.options[-1].home], []
        for borehole in sorted(self._order):
            if proof.options[-1].steerings[borehole].variant is lead.variant:
                try:
                    bills.append(bill.of_foundations(proof.in_field(borehole)))
                except Missing:
                    bills.append({})
        quantities = max(bills, key=self._rates.price)
        cost = self._rates.price(add_up((quantities, bill.of_measures(lead.case, lead.variant, measures))))
        growth = tuple(at - start for at, start in zip(proof.positions, self._start, strict=True))
        return Attempt(proof, None, found, (*_flaws(found), cost), quantities, growth)

    def nearest(self, failed: Attempt) -> Attempt:
        """The sizes that pass the most other checks, and there come closest to those that none can meet."""
        attempt: Attempt | None = failed
        while attempt and attempt.failure:
            self.waived |= {attempt.failure.key}
            self._positions = (0,) * len(self.marks)
            attempt = self.solve_failures()
        unmet = (p for p in self._proof(self._positions).problems(self._order) if p.grade is Grade.FAILS)
        for problem in {p.mark: p for p in reversed(list(unmet)) if p.key == (failed.failure or p).key}.values():
            self._approach(problem)
        return Attempt(self._proof(self._positions), failed.failure)

    def solve_failures(self) -> Attempt | None:
        """Grow until nothing fails; the attempt that does, if one does."""
        while not (failed := self.pass_alone()):
            proof = self._proof(self._positions)
            if (failure := self._failure(proof)) is None:
                return None
            if attempt := self._escape_failure(proof, failure, math.inf):
                return attempt
        return failed

    def _approach(self, problem: Problem) -> None:
        if problem.mark is None or problem.phase is None:
            return
        start, last = self._positions[problem.mark], self.marks[problem.mark].last
        failing = {each.key for each in self._proof(self._positions).problems(self._order) if each.grade is Grade.FAILS}
        for position in sorted({start + (last - start) * share // 4 for share in range(1, 5)} - {start}, reverse=True):
            proof = self._proof(_with(self._positions, problem.mark, position))
            if (left := proof.again(problem)) and left.ratio > _BETTER * problem.ratio:
                return
            if left and all(p.grade is not Grade.FAILS or p.key in failing for p in proof.problems(self._order)):
                self._positions = proof.positions
                return


def _flaws(found: Sequence[Problem]) -> tuple[int, bool]:
    doubts = {each.key for each in found if each.grade is Grade.UNKNOWN}
    return len(doubts), any(each.grade is Grade.LAST_RESORT for each in found)


def _with(positions: tuple[int, ...], mark: int, position: int) -> tuple[int, ...]:
    return (*positions[:mark], position, *positions[mark + 1 :])


def _first_true(first: int, end: int, holds: Callable[[int], bool]) -> int:
    """`end` if it holds nowhere before. The answer is usually near the start, so the steps double from there."""
    low = high = first
    while high < end and not holds(high):
        low, high = high + 1, min(end, 2 * high - first + 2)
    return bisect_left(range(end), True, low, min(high, end), key=holds)
