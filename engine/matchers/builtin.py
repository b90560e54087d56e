"""Matching with the condition evaluator."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext

from calculators.model.records import Facts
from engine.matchers.protocol import Match, Session
from engine.sieve import numbers, sieve_of
from engine.subject import Subject
from kb.base import KnowledgeBase


class BuiltinMatcher:
    """It keeps no state, so it is its own session."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._sieve = sieve_of(base)

    def open(self) -> AbstractContextManager[Session]:
        return nullcontext(self)

    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        matches = set()
        for subject in {member for owner, _ in added for member in owner.family()}:
            standing, doubtful, _ = self._sieve.of(subject)
            true = standing & ~doubtful & self._sieve.rules[subject.scope]
            matches |= {(number, subject.number) for number in numbers(true)}
        return matches
