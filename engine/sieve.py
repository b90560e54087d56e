"""Every rule's conditions at once: each fact strikes out the rules that it makes false.

A set of rules is an integer, with one bit for each rule of the knowledge base.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial, reduce
from operator import or_
from typing import Any

from calculators.model.records import FactValue
from calculators.model.remarks import Unknown
from engine.conditions import holds
from engine.subject import Sifted, Subject
from kb.base import KnowledgeBase
from kb.rule import Condition


def numbers(rules: int) -> Iterator[int]:
    """The rules of a set, in the order of the knowledge base."""
    while rules:
        lowest = rules & -rules
        yield lowest.bit_length() - 1
        rules ^= lowest


class FactTests:
    """All the conditions on one fact. Numbers between the same two thresholds get the same answer."""

    def __init__(self, fact: str, conditions: list[tuple[int, Condition]], is_number: bool) -> None:
        self.fact = fact
        self.rules = sum({1 << number for number, _ in conditions})
        self._conditions = conditions
        operands = (c.operand if isinstance(c.operand, tuple) else (c.operand,) for _, c in conditions)
        self._thresholds = sorted({-math.inf, *(value for each in operands for value in each)}) if is_number else None
        self._spared: dict[object, int] = {}

    def spared(self, value: Any) -> int:
        """The rules that this value does not make false."""
        thresholds = self._thresholds
        key = bisect_left(thresholds, value) + bisect_right(thresholds, value) if thresholds else value
        if (rules := self._spared.get(key)) is None:
            rules = self._spared[key] = ~sum({1 << n for n, test in self._conditions if not holds(test, value)})
        return rules


def _sift(tests: Iterable[FactTests], values: Iterable[FactValue | None]) -> tuple[int, int]:
    standing, doubtful = -1, 0
    for test, value in zip(tests, values, strict=True):
        if value is None:
            standing &= ~test.rules
        elif isinstance(value, Unknown):
            doubtful |= test.rules
        else:
            standing &= test.spared(value)
    return standing, doubtful


class Mesh:
    """The tests on the facts of one scope. Words and flags come in few combinations, so their outcome is kept."""

    def __init__(self, words: Sequence[FactTests], numbers: Sequence[FactTests]) -> None:
        self._numbers_of = lru_cache(maxsize=1024)(lambda rules: [test for test in numbers if test.rules & rules])
        self._numeric = reduce(or_, (test.rules for test in numbers), 0)
        self._words = [test.fact for test in words]
        self._by_words = lru_cache(maxsize=1024)(partial(_sift, words))

    def sift(self, facts: Mapping[str, FactValue], above: Sifted) -> Sifted:
        standing, doubtful = self._by_words(tuple(map(facts.get, self._words)))
        standing &= above.standing
        tests = self._numbers_of(standing & self._numeric)
        spared, unknown = _sift(tests, [facts.get(test.fact) for test in tests])
        return Sifted(standing & spared, above.doubtful | doubtful | unknown, len(facts))


class Sieve:
    def __init__(self, base: KnowledgeBase) -> None:
        conditions: dict[str, list[tuple[int, Condition]]] = {}
        self.rules = dict.fromkeys(("site", "layer", "variant", "design"), 0)
        for number, (rule, scope) in enumerate(zip(base.rules, base.rule_scopes, strict=True)):
            self.rules[scope] |= 1 << number
            for condition in rule.conditions:
                conditions.setdefault(condition.fact, []).append((number, condition))
        tests: dict[str, tuple[list[FactTests], list[FactTests]]] = {scope: ([], []) for scope in self.rules}
        for fact, found in conditions.items():
            is_number = base.facts[fact].type == "number"
            tests[base.fact_scopes[fact]][is_number].append(FactTests(fact, found, is_number))
        self.meshes = {scope: Mesh(*found) for scope, found in tests.items()}

    def of(self, subject: Subject) -> Sifted:
        """By the facts of the subject and of those above it. Facts are only added, so their count dates the answer."""
        if subject.sifted is None or subject.sifted.fact_count != len(subject.facts):
            above = self.of(subject.parent) if subject.parent else Sifted(-1, 0, 0)
            subject.sifted = self.meshes[subject.scope].sift(subject.facts, above)
        return subject.sifted


@lru_cache(maxsize=8)
def sieve_of(base: KnowledgeBase) -> Sieve:
    return Sieve(base)
