"""The nearest changes that turn a verdict, each confirmed by consulting again."""

from bisect import bisect_left
from dataclasses import dataclass

from calculators.model.levers import Lever, levers
from engine.consultation import decide
from engine.outcome import Decision, VariantOutcome
from kb.schema.project import Project
from kb.text import Phrase


@dataclass(frozen=True)
class Flip:
    """`project` is the changed one, on which the verdict was seen to turn."""

    text: Phrase
    project: Project


def flips(decision: Decision, outcome: VariantOutcome) -> list[Flip]:
    """What would make a rejected variant feasible, or a feasible one rejected."""
    if outcome.status != "rejected" and not outcome.is_feasible:
        return []
    easing = outcome.status == "rejected"

    def turns(project: Project) -> bool:
        only = [outcome.variant.id]
        again = decide(project, decision.rates, "builtin", decision.rank_by, only, decision.base).variants[0]
        return again.is_feasible if easing else again.status == "rejected"

    def nearest(lever: Lever) -> Flip | None:
        """Bisection ends on a step that was tried and turned it, even if the verdict is not monotonic."""
        for last in dict.fromkeys((len(lever.values) - 1, len(lever.values) // 2)) if lever.values else ():
            if turns(lever.apply(lever.values[last])):
                found = bisect_left(lever.values, True, hi=last, key=lambda value: turns(lever.apply(value)))
                return Flip(lever.describe(lever.values[found]), lever.apply(lever.values[found]))
        return None

    return [flip for lever in levers(decision.project, easing) if (flip := nearest(lever))]
