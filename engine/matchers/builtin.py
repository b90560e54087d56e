"""Matching with the condition evaluator."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext

from calculators.records import Facts
from engine.conditions import evaluate
from engine.matchers import Match, Session
from engine.subject import Subject
from kb.base import KnowledgeBase


class BuiltinMatcher:
    """It keeps no state, so it is its own session."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._conditions = [rule.conditions for rule in base.rules]
        index: dict[str, dict[str, list[int]]] = {
            scope: defaultdict(list) for scope in ("site", "layer", "variant", "design")
        }
        for number, rule in enumerate(base.rules):
            for fact in rule.when:
                index[base.rule_scopes[number]][fact].append(number)
        self._index = index

    def open(self) -> AbstractContextManager[Session]:
        return nullcontext(self)

    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        matches = set()
        for owner, facts in added:
            for subject in owner.family():
                index = self._index[subject.scope]
                for number in {number for fact in facts if fact in index for number in index[fact]}:
                    if evaluate(self._conditions[number], subject.facts) is True:
                        matches.add((number, subject.number))
        return matches
