"""Matching on the C core of durable-rules 2.0.28, through the only part of it that is safe.

Its Python API and its negation crash or give wrong answers, so:
- each fact is one small message with a sequential id, and none is retracted;
- each rule is a flat conjunction of tests against numbers ("or" is expanded, words and flags are numbered);
- the only join is equality of the subject's number;
- a ruleset stays well inside limits that the library reports late or never, and a full one starts the next;
- one session runs at a time, and a boot rule fires first, because deleting a session with no firing crashes.
"""

import json
import locale
import math
import threading
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import product
from typing import Any, NamedTuple

import durable_rules_engine as core

from calculators.records import Facts, Unknown
from engine.matchers import Match, Session
from engine.subject import Subject
from kb.base import KnowledgeBase
from kb.rule import Condition

_OPERATORS = {"in": "$eq", "not": "$neq", "above": "$gt", "below": "$lt", "at_least": "$gte", "at_most": "$lte"}
_MOST_CONDITIONS = 16
_MOST_USES_OF_A_FACT = 30  # each use may add a sibling test and a join; 64 of the two together overflow
_MOST_RULES = 1000
_KEYS_PER_GROUP = 32
Test = tuple[str, str, float]


def locale_is_safe() -> bool:
    """Under a decimal-comma locale the library cuts fractions off."""
    return locale.localeconv()["decimal_point"] == "."


class _Ruleset:
    """Conjunctions of one scope, compiled together."""

    def __init__(self, scope: str) -> None:
        self.scope = scope
        self.keys: dict[str, int] = {}
        self.rules: list[tuple[int, str | None]] = []  # the rule's number, and the condition that names its subject
        self.definition: dict[str, str] = {"boot": '{"all":[{"b":{"boot":1}}]}'}
        self.uses: Counter[str] = Counter()
        self.tests: dict[str, set[tuple[str, float]]] = defaultdict(set)
        self.handle: Any = None

    def has_room(self, tests: Sequence[Test]) -> bool:
        wanted = Counter(fact for fact, _, _ in tests)
        crowded = any(self.uses[fact] + count > _MOST_USES_OF_A_FACT for fact, count in wanted.items())
        return not crowded and len(self.rules) < _MOST_RULES

    def address(self, fact: str) -> tuple[int, int]:
        return divmod(self.keys.setdefault(fact, len(self.keys)), _KEYS_PER_GROUP)

    def add(self, number: int, tests: Sequence[Test], site_facts: set[str]) -> None:
        conditions, anchor = [], None
        for position, (fact, operator, operand) in enumerate(tests):
            group, key = self.address(fact)
            parts = [f'{{"g":{group}}}', f'{{"k":{key}}}', f'{{"{operator}":{{"v":{operand:.17e}}}}}']
            if fact not in site_facts and anchor:
                parts.append(f'{{"s":{{"{anchor}":"s"}}}}')
            elif fact not in site_facts:
                anchor = f"c{position}"
            conditions.append(f'{{"c{position}":{{"$and":[{",".join(parts)}]}}}}')
            self.uses[fact] += 1
            self.tests[fact].add((operator, operand))
        self.definition[str(len(self.rules))] = f'{{"dist":0,"all":[{",".join(conditions)}]}}'
        self.rules.append((number, anchor))

    def reader(self, fact: str) -> "_Reader":
        group, key = self.address(fact)
        only_equals = all(operator == "$eq" for operator, _ in self.tests[fact])
        wanted = {value for _, value in self.tests[fact]} if only_equals else None
        return _Reader(self, f'"g":{group},"k":{key}', wanted)

    def compile(self) -> None:
        body = ",".join(f'"{name}":{rule}' for name, rule in self.definition.items())
        self.handle = core.create_ruleset("kb", f"{{{body}}}")


class _Reader(NamedTuple):
    """How a ruleset takes one fact. Where it has `wanted` values, no other is worth a message."""

    ruleset: _Ruleset
    address: str
    wanted: set[float] | None


class DurableMatcher:
    def __init__(self, base: KnowledgeBase) -> None:
        self._lock = threading.Lock()
        self.site_facts = {fact for fact, scope in base.fact_scopes.items() if scope == "site"}
        self._words: dict[str, float] = {}
        self.rulesets: list[_Ruleset] = []
        for number, rule in enumerate(base.rules):
            for alternatives in product(*map(self._alternatives, rule.conditions)):
                tests = [test for tests in alternatives for test in tests]
                if len(tests) > _MOST_CONDITIONS:
                    raise ValueError(f"rule {rule.id} has more than {_MOST_CONDITIONS} tests")
                self._ruleset_for(base.rule_scopes[number], tests).add(number, tests, self.site_facts)
        self.readers: dict[tuple[str, str], list[_Reader]] = defaultdict(list)
        for ruleset in self.rulesets:
            ruleset.compile()
            for fact in ruleset.keys:
                self.readers["site" if fact in self.site_facts else ruleset.scope, fact].append(ruleset.reader(fact))

    def _ruleset_for(self, scope: str, tests: Sequence[Test]) -> _Ruleset:
        for ruleset in self.rulesets:
            if ruleset.scope == scope and ruleset.has_room(tests):
                return ruleset
        self.rulesets.append(_Ruleset(scope))
        return self.rulesets[-1]

    def _alternatives(self, condition: Condition) -> list[list[Test]]:
        fact, operator, operand = condition
        operands = operand if isinstance(operand, tuple) else (operand,)
        for word in operands:
            if isinstance(word, str):
                self._words.setdefault(word, float(len(self._words)))
        tests = [(fact, _OPERATORS[operator], self.number(value)) for value in operands]
        return [[test] for test in tests] if operator == "in" else [tests]

    def number(self, value: Any) -> float:
        """A word that no rule names equals none of those that they do."""
        if isinstance(value, str):
            return self._words.get(value, -1.0)
        return float(value) if -1e300 < value < 1e300 else math.copysign(1e300, value)

    @contextmanager
    def open(self) -> Iterator[Session]:
        with self._lock:
            session = _Session(self)
            try:
                yield session
            finally:
                session.close()


class _Session:
    def __init__(self, matcher: DurableMatcher) -> None:
        self._matcher = matcher
        self._states: dict[_Ruleset, Any] = {}
        self._messages = 0

    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        matcher, touched = self._matcher, {}
        for owner, facts in added:
            for subject in [owner] if owner.scope == "site" else owner.family():
                for fact, value in facts.items():
                    readers = matcher.readers.get((subject.scope, fact))
                    if readers and not isinstance(value, Unknown):
                        number = matcher.number(value)
                        for ruleset, address, wanted in readers:
                            if wanted is None or number in wanted:
                                self._assert(ruleset, address, subject.number, number)
                                touched[ruleset] = True
        return {match for ruleset in touched for match in self._drain(ruleset)}

    def _assert(self, ruleset: _Ruleset, address: str, subject: int, value: float) -> None:
        if ruleset not in self._states:
            _, self._states[ruleset] = core.assert_fact(ruleset.handle, '{"id":"boot","boot":1}')
            self._drain(ruleset)
        self._messages += 1
        message = f'{{"id":{self._messages},{address},"s":{subject},"v":{value:.17e}}}'
        code, _ = core.assert_fact(ruleset.handle, message)
        if code not in (0, 1):  # 1: no rule wants it
            raise RuntimeError(f"durable-rules returned {code} for {message}")

    def _drain(self, ruleset: _Ruleset) -> list[Match]:
        state, matches = self._states[ruleset], []
        started = core.start_action_for_state(ruleset.handle, state)
        message = started and started[1]
        while message:
            ((name, frame),) = json.loads(message).items()
            if name != "boot":
                number, anchor = ruleset.rules[int(name)]
                matches.append((number, frame[anchor]["s"] if anchor else 0))
            message = core.complete_and_start_action(ruleset.handle, state)
        return matches

    def close(self) -> None:
        for ruleset in self._states:
            core.delete_state(ruleset.handle, "0")
