"""Matching on the C core of durable-rules 2.0.28, through the only part of it that is safe.

Its Python API and its negation crash or give wrong answers, so:
- each fact is one small message with a sequential id, and none is retracted;
- each rule is a flat conjunction of tests against numbers ("or" is expanded, words and flags are numbered);
- the only join is equality of the subject's number;
- a ruleset stays well inside limits that the library reports late or never, and a full one starts the next;
- a message is dear, so rules about variants are grouped by one value that they need, their gate, and a ruleset hears
  only of the subjects that have it;
- one session runs at a time, and a boot rule fires first, because deleting a session with no firing crashes.
"""

import json
import locale
import math
import os
import threading
import weakref
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain, product
from typing import Any, get_args

import durable_rules_engine as core

from calculators.model.records import Facts, FactValue
from calculators.model.remarks import Unknown
from engine.matchers.protocol import Match, Session
from engine.subject import Subject
from kb.base import KnowledgeBase
from kb.entries import Scope
from kb.rule import Condition

_OPERATORS = {"in": "$eq", "not": "$neq", "above": "$gt", "below": "$lt", "at_least": "$gte", "at_most": "$lte"}
_MOST_CONDITIONS = 16
_MOST_USES_OF_A_FACT = 30  # each use may add a sibling test and a join; 64 of the two together overflow
_MOST_RULES = 1000
_KEYS_PER_GROUP = 32
Test = tuple[str, str, float]
Gate = tuple[str, object] | None


def locale_is_safe() -> bool:
    """Under a decimal-comma locale the library cuts fractions off."""
    return locale.localeconv()["decimal_point"] == "."


class _Ruleset:
    """Conjunctions of one scope, compiled together."""

    def __init__(self) -> None:
        self.keys: dict[str, int] = {}
        self.rules: list[tuple[int, str | None]] = []  # the rule's number, and the condition that names its subject
        self.definition: dict[str, str] = {"boot": '{"all":[{"b":{"boot":1}}]}'}
        self.uses: Counter[str] = Counter()
        self.tests: dict[str, set[tuple[str, float]]] = defaultdict(set)
        self.readers: list[tuple[str, bool, str, set[float] | None]] = []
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

    def compile(self, site_facts: set[str]) -> None:
        """Each reader is a fact, whether it is the site's, its address, and the only values that matter, if few do."""
        for fact, tests in self.tests.items():
            group, key = self.address(fact)
            wanted = {value for _, value in tests} if all(operator == "$eq" for operator, _ in tests) else None
            self.readers.append((fact, fact in site_facts, f'"g":{group},"k":{key}', wanted))
        body = ",".join(f'"{name}":{rule}' for name, rule in self.definition.items())
        self.handle = core.create_ruleset("kb", f"{{{body}}}")
        self._free = weakref.finalize(self, core.delete_ruleset, self.handle)
        self._free.atexit = False

    def abandon(self) -> None:
        """Leave the compiled rules, which may be in mid-session, untouched. They are compiled again when needed."""
        if self.handle is not None:
            self._free.detach()
        self.handle, self.readers = None, []


def _gate(base: KnowledgeBase, alternative: Sequence[Condition]) -> Gate:
    """A hazard, else a treatment or foundation, a raised flag or a family. Each is settled before a variant is."""
    gates = [
        (c.fact, c.operand[0])
        for c in alternative
        if c.operator == "in" and base.fact_scopes[c.fact] != "design"
        and (c.operand[0] is True or c.fact in ("variant.treatment", "variant.foundation", "variant.family"))
    ]  # fmt: skip

    def breadth(gate: tuple[str, object]) -> tuple[bool, ...]:
        return not gate[0].startswith("hazard."), gate[0] == "variant.family", gate[1] is True

    return min(gates, key=breadth, default=None)


def _past_gate(alternative: Sequence[Condition], gate: Gate, site_facts: set[str]) -> Sequence[Condition]:
    """The gate need not be tested again, unless no other condition names the subject."""
    rest = [c for c in alternative if gate is None or c != (gate[0], "in", (gate[1],))]
    return rest if any(c.fact not in site_facts for c in rest) else alternative


def _alternatives(condition: Condition) -> list[Condition]:
    if condition.operator != "in":
        return [condition]
    return [condition._replace(operand=(value,)) for value in condition.operand]


class DurableMatcher:
    def __init__(self, base: KnowledgeBase) -> None:
        self._lock = threading.Lock()
        self._words: dict[str, float] = {}
        site_facts = {fact for fact, scope in base.fact_scopes.items() if scope == "site"}
        self.rulesets: dict[str, dict[Gate, list[_Ruleset]]] = {scope: {} for scope in get_args(Scope)}
        for number, (rule, scope) in enumerate(zip(base.rules, base.rule_scopes, strict=True)):
            for alternative in product(*map(_alternatives, rule.conditions)):
                gate = _gate(base, alternative) if scope in ("variant", "design") else None
                tests = [test for c in _past_gate(alternative, gate, site_facts) for test in self._tests(c)]
                if len(tests) > _MOST_CONDITIONS:
                    raise ValueError(f"rule {rule.id} has more than {_MOST_CONDITIONS} tests")
                group = self.rulesets[scope].setdefault(gate, [])
                if not group or not group[-1].has_room(tests):
                    group.append(_Ruleset())
                group[-1].add(number, tests, site_facts)
        self._site_facts = site_facts
        self._gate_facts = {scope: list({g[0]: 0 for g in gates if g}) for scope, gates in self.rulesets.items()}
        _MATCHERS.add(self)

    def after_fork(self) -> None:
        """A session that another thread had open never ends in the child."""
        if self._lock.locked():
            self._lock = threading.Lock()
            for gates in self.rulesets.values():
                for ruleset in chain.from_iterable(gates.values()):
                    ruleset.abandon()

    def _tests(self, condition: Condition) -> list[Test]:
        fact, operator, operand = condition
        operands = operand if isinstance(operand, tuple) else (operand,)
        for word in operands:
            if isinstance(word, str):
                self._words.setdefault(word, float(len(self._words)))
        return [(fact, _OPERATORS[operator], self.number(value)) for value in operands]

    def hearing(self, subject: Subject) -> list[_Ruleset]:
        """The rulesets whose gate the subject passes; each is compiled when first needed."""
        groups, facts = self.rulesets[subject.scope], subject.facts
        gates = [None, *((fact, facts[fact]) for fact in self._gate_facts[subject.scope] if facts.get(fact))]
        found = [ruleset for gate in gates for ruleset in groups.get(gate, ())]
        for ruleset in found:
            if ruleset.handle is None:
                ruleset.compile(self._site_facts)
        return found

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


_MATCHERS: "weakref.WeakSet[DurableMatcher]" = weakref.WeakSet()


def _after_fork() -> None:
    for matcher in _MATCHERS:
        matcher.after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


class _Session:
    def __init__(self, matcher: DurableMatcher) -> None:
        self._matcher = matcher
        self._states: dict[_Ruleset, Any] = {}
        self._hearing: dict[Subject, list[_Ruleset]] = {}
        self._site_facts: Facts = {}
        self._knowing_site: dict[_Ruleset, None] = {}
        self._touched: dict[_Ruleset, None] = {}
        self._messages = 0

    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        self._touched = {}
        for owner, facts in added:
            if owner.scope == "site":
                for ruleset in self._knowing_site:
                    self._tell(ruleset, facts, 0)
                self._site_facts |= facts
                self._rulesets_of(owner)
                continue
            for subject in owner.family():
                for ruleset in self._rulesets_of(subject):
                    self._tell(ruleset, facts, subject.number)
        return {match for ruleset in self._touched for match in self._drain(ruleset)}

    def _rulesets_of(self, subject: Subject) -> list[_Ruleset]:
        """A ruleset learns about the site when its first subject comes."""
        if subject not in self._hearing:
            self._hearing[subject] = self._matcher.hearing(subject)
            for ruleset in self._hearing[subject]:
                if ruleset not in self._knowing_site:
                    self._knowing_site[ruleset] = None
                    self._tell(ruleset, self._site_facts, 0)
        return self._hearing[subject]

    def _tell(self, ruleset: _Ruleset, facts: Mapping[str, FactValue], subject: int) -> None:
        """The site is subject 0."""
        for fact, of_site, address, wanted in ruleset.readers:
            if fact in facts and of_site == (subject == 0) and not isinstance(facts[fact], Unknown):
                number = self._matcher.number(facts[fact])
                if wanted is None or number in wanted:
                    self._assert(ruleset, address, subject, number)
                    self._touched[ruleset] = None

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
            if ruleset.handle is not None:
                core.delete_state(ruleset.handle, "0")
