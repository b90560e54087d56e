"""What sizing some placements came to."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calculators.costs import bill
from calculators.model.design import Quantities
from calculators.model.remarks import Missing
from engine.rates import RateBook
from engine.search.problems import Grade, Problem
from engine.search.proof import Proof


class Flaws(NamedTuple):
    doubts: int
    last_resort: float

    @classmethod
    def of(cls, found: Sequence[Problem]) -> "Flaws":
        doubts = {each.key for each in found if each.grade is Grade.UNKNOWN}
        return cls(len(doubts), max((each.ratio for each in found if each.grade is Grade.LAST_RESORT), default=0.0))


class Failed(NamedTuple):
    proof: Proof
    problem: Problem


@dataclass
class Passed:
    """No check fails; `problems` are the doubts and last resorts that remain."""

    proof: Proof
    problems: list[Problem]
    cost: float = math.inf
    measures_cost: float = 0.0
    quantities: Quantities = field(default_factory=dict)

    @property
    def flaws(self) -> Flaws:
        return Flaws.of(self.problems)

    @property
    def standing(self) -> tuple[Flaws, float]:
        """The lower the better."""
        return self.flaws, self.cost


def priced(proof: Proof, order: Sequence[int], rates: RateBook) -> Passed:
    """By the borehole in which it is dearest, with the measures that any of them needs."""
    found = Passed(proof, [problem for problem in proof.problems(order) if problem.grade is not Grade.FAILS])
    steerings, bills = proof.options[-1].steerings, []
    lead = steerings[proof.options[-1].home]
    for borehole in (borehole for borehole in sorted(order) if steerings[borehole].variant is lead.variant):
        try:
            bills.append(bill.of_foundations(proof.in_field(borehole)))
        except Missing:
            bills.append({})
    measures = {key for at in order for option in proof.options for key in proof.ruling(option, at).asked.measures}
    found.quantities = max(bills, key=rates.price)
    found.measures_cost = rates.price(bill.of_measures(lead.case, lead.variant, measures))
    found.cost = rates.price(found.quantities) + found.measures_cost
    return found
