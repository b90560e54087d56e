"""Matching with the condition evaluator."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext

from calculators.records import Facts
from engine.conditions import evaluate
from engine.matchers import Match, Session
from engine.subject import Subject
from kb.base import KnowledgeBase
from kb.rule import Condition


class BuiltinMatcher:
    """It keeps no state, so it is its own session.

    A rule that needs a word or a raised flag is filed under that value, and looked at only where the value is.
    """

    def __init__(self, base: KnowledgeBase) -> None:
        self._conditions = [rule.conditions for rule in base.rules]
        self._gated: dict[str, dict[str, dict[object, list[int]]]] = {
            scope: {} for scope in ("site", "layer", "variant", "design")
        }
        self._present: dict[str, dict[str, list[int]]] = {scope: {} for scope in self._gated}
        for number, (conditions, scope) in enumerate(zip(self._conditions, base.rule_scopes, strict=True)):
            gate = min(conditions, key=_openness)
            if gate.operator == "in":
                for value in gate.operand:
                    self._gated[scope].setdefault(gate.fact, {}).setdefault(value, []).append(number)
            else:
                self._present[scope].setdefault(gate.fact, []).append(number)

    def open(self) -> AbstractContextManager[Session]:
        return nullcontext(self)

    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        matches = set()
        for subject in {member for owner, _ in added for member in owner.family()}:
            facts = subject.facts
            numbers: list[int] = []
            for fact, by_value in self._gated[subject.scope].items():
                if isinstance(value := facts.get(fact), str | int | float):
                    numbers += by_value.get(value, ())
            for fact, rules in self._present[subject.scope].items():
                if fact in facts:
                    numbers += rules
            matches |= {(n, subject.number) for n in numbers if evaluate(self._conditions[n], facts) is True}
        return matches


def _openness(condition: Condition) -> int:
    """The lower, the more seldom it is likely to hold."""
    if condition.operator != "in":
        return 2
    if condition.fact in ("variant.family", "variant.suits_supports", "site.wetting") or condition.operand == (False,):
        return 3
    return (
        0
        if condition.fact.startswith("hazard.") or condition.fact in ("variant.foundation", "variant.treatment")
        else 1
    )
