"""Sizes on given placements: each mark starts at its smallest, and grows while a check blames it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calculators.costs import bill
from calculators.model.remarks import Missing
from engine.rates import RateBook
from engine.search.attempt import Failed
from engine.search.options import Option, Sizes
from engine.search.problems import Grade, Problem
from engine.search.proof import Proof

Positions = tuple[int, ...]  # of each mark among its sizes
NEAR_MISS = 1.15
_BETTER = 0.98  # a ratio must fall to this share to be worth a larger size


@dataclass
class Experience:
    """What one variant's search has learnt: the boreholes that fail a size first, and where each check was last met."""

    order: list[int]
    rates: RateBook
    met_at: dict[tuple[str, int], int] = field(default_factory=dict)


class Growth:
    """Unless it `is_whole`, some marks are left out, and nothing is asked of the building."""

    def __init__(self, marks: Sequence[Sizes], is_whole: bool, experience: Experience) -> None:
        self.marks, self._is_whole, self._met_at = marks, is_whole, experience.met_at
        self.order, self.rates = experience.order, experience.rates
        self.positions: Positions = (0,) * len(marks)
        self.lacks_depth_m: dict[Option, float] = {}
        self._waived: frozenset[str] = frozenset()
        self._proofs: dict[Positions, Proof] = {}
        self._costs: dict[Positions, float] = {}

    def moved(self, mark: int, position: int) -> Positions:
        return (*self.positions[:mark], position, *self.positions[mark + 1 :])

    def proof(self, positions: Positions | None = None) -> Proof:
        positions = positions or self.positions
        if positions not in self._proofs:
            self._proofs[positions] = Proof(self.marks, positions, self._is_whole)
        return self._proofs[positions]

    def bare_cost(self, positions: Positions | None = None) -> float:
        """Without measures, and without the works that later calculators add. Larger sizes cost no less."""
        positions = positions or self.positions
        if positions not in self._costs:
            trials = [sizes.offered(at) for sizes, at in zip(self.marks, positions, strict=True)]
            try:
                self._costs[positions] = self.rates.price(bill.of_foundations(trials))
            except Missing:
                self._costs[positions] = 0.0
        return self._costs[positions]

    def pass_alone(self) -> Failed | None:
        """Grow each mark until it passes by itself in the leading borehole."""
        for sizes in sorted(self.marks, key=lambda sizes: -sizes.load.n_kn):
            if failed := self._grow_alone(sizes, self.order[:1]):
                return failed
        return None

    def _grow_alone(self, sizes: Sizes, boreholes: Sequence[int]) -> Failed | None:
        position, failures, lacked_m = self.positions[sizes.mark], [], math.inf
        while sizes.has(position):
            if (failure := sizes.failure(position, boreholes, self._waived)) is None:
                self.positions = self.moved(sizes.mark, position)
                return None
            failures.append((failure.distance, position, failure))
            if lacks_m := sizes.at(position, failure.borehole).trial.lacks_depth_m:
                self.lacks_depth_m.setdefault(sizes.option, lacks_m)
                if lacks_m >= lacked_m:  # larger bodies are no thinner
                    break
                lacked_m = lacks_m
            position += 1
        _, position, failure = min(failures)
        return Failed(self.proof(self.moved(sizes.mark, position)), failure)

    def failure(self, proof: Proof) -> Problem | None:
        for problem in proof.problems(self.order):
            if problem.grade is Grade.FAILS and problem.key not in self._waived:
                if not problem.is_joint and problem.borehole != self.order[0]:
                    self.order.remove(problem.borehole)
                    self.order.insert(0, problem.borehole)
                return problem
        return None

    def pass_all(self, budget: float) -> Failed | None:
        """Grow until nothing fails, or the bare cost reaches the budget."""
        while not (failed := self.pass_alone()):
            if self.bare_cost() >= budget or (failure := self.failure(self.proof())) is None:
                return None
            if failed := self._escape_failure(failure, budget):
                break
        return failed

    def _escape_failure(self, failure: Problem, budget: float) -> Failed | None:
        proof = self.proof()
        if failure.mark is None:
            return Failed(proof, failure)
        if failure.phase == "size":
            return self._grow_alone(self.marks[failure.mark], self.order)
        if failure.phase == "plan":
            return None if self._narrow(failure.borehole) else Failed(proof, failure)
        mildest = self.escape(failure, budget)
        return Failed(proof, mildest) if mildest else None

    def _narrow(self, borehole: int) -> bool:
        """A later size may be squarer, and so fit."""
        for mark in (problem.mark for problem in self.proof().of_plan(borehole) if problem.mark is not None):
            sizes, at = self.marks[mark], self.positions[mark]
            longest_m, later = max(sizes.offered(at).room_m), range(at + 1, sizes.last + 1)
            if position := next((each for each in later if max(sizes.offered(each).room_m) < longest_m), None):
                self.positions = self.moved(mark, position)
                return True
        return False

    def escape(self, problem: Problem, budget: float) -> Problem | None:
        """Grow the blamed mark to the first size that is free of the problem; else return it at its mildest."""
        mark = problem.mark
        assert mark is not None
        first, last = self.positions[mark] + 1, self.marks[mark].last

        def again(position: int) -> Problem | None:
            return self.proof(self.moved(mark, position)).again(problem)

        def is_too_dear(position: int) -> bool:
            return math.isfinite(budget) and self.bare_cost(self.moved(mark, position)) >= budget

        if first > last or is_too_dear(first):
            return problem
        guess = (
            first if problem.phase == "building" else min(last, max(first, self._met_at.get((problem.key, mark), last)))
        )
        if not is_too_dear(guess) and not again(guess):
            last = guess
        else:
            last = first_true(first, last + 1, last, is_too_dear) - 1
            if left := again(last):
                left = min(problem, left, key=lambda each: each.ratio)
                is_near = problem.grade is Grade.FAILS and problem.phase is not None and left.ratio <= NEAR_MISS
                between = sorted({first + (last - first) * share // 4 for share in range(4)}) if is_near else ()
                if (free := next((position for position in between if not again(position)), None)) is None:
                    return left
                last = free
        guess = guess if (problem.key, mark) in self._met_at or problem.phase == "building" else first
        found = self._met_at[problem.key, mark] = first_true(first, last, guess, lambda position: not again(position))
        self.positions = self.moved(mark, found)
        return None

    def nearest(self, failure: Problem) -> Failed:
        """The sizes that pass the most other checks, and there come closest to the one that none can meet."""
        blocking: Problem | None = failure
        while blocking:
            self._waived |= {blocking.key}
            self.positions = (0,) * len(self.marks)
            blocking = failed.problem if (failed := self.pass_all(math.inf)) else None
        unmet = [problem for problem in self._failures(self.proof()) if problem.key == failure.key]
        for problem in {problem.mark: problem for problem in reversed(unmet)}.values():
            self._approach(problem)
        return Failed(self.proof(), failure)

    def _failures(self, proof: Proof) -> list[Problem]:
        return [problem for problem in proof.problems(self.order) if problem.grade is Grade.FAILS]

    def _approach(self, problem: Problem) -> None:
        if problem.mark is None or problem.phase is None:
            return
        start, last = self.positions[problem.mark], self.marks[problem.mark].last
        failing = {each.key for each in self._failures(self.proof())}
        for position in sorted({start + (last - start) * share // 4 for share in range(1, 5)} - {start}, reverse=True):
            proof = self.proof(self.moved(problem.mark, position))
            if (left := proof.again(problem)) and left.ratio > _BETTER * problem.ratio:
                return
            if left and all(
                each.grade is not Grade.FAILS or each.key in failing for each in proof.problems(self.order)
            ):
                self.positions = proof.positions
                return


def first_true(first: int, end: int, guess: int, holds: Callable[[int], bool]) -> int:
    """`end` if it holds nowhere before. The steps double from the guess, and then halve."""
    low, high, step = first, end, 1
    at = min(max(guess, first), end - 1)
    while low <= at < high:
        if holds(at):
            high, at = at, at - step
        else:
            low, at = at + 1, at + step
        step *= 2
    return bisect_left(range(end), True, low, high, key=holds)
