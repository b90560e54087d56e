"""The rules that steer a search. They are evaluated here without being recorded."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from calculators.model.records import Facts, Unknown
from engine import effects
from engine.conditions import evaluate
from engine.effects import Demand, Firing
from engine.sieve import numbers, sieve_of
from engine.subject import Subject
from kb.base import KnowledgeBase

_Asked = tuple[Mapping[str, float], Mapping[str, list[Demand]]]  # the settings, and the calculators by stage


class Plan(NamedTuple):
    """What the rules make of a placement: which forbid it, how many leave it in doubt, and what they ask for."""

    bans: frozenset[str]
    doubts: int
    settings: Mapping[str, float]
    by_stage: Mapping[str, list[Demand]]


@lru_cache(maxsize=8)
def _steering_rules(base: KnowledgeBase) -> int:
    steering = (
        1 << number
        for number, rule in enumerate(base.rules)
        if (rule.then.verdict or rule.then.demand or rule.then.settings) and not rule.id.startswith("check.")
    )
    return sum(steering) & sieve_of(base).rules["design"]


def _asked(base: KnowledgeBase, rule_ids: tuple[str, ...]) -> _Asked:
    fired = [Firing(base.rule_by_id[rule_id]) for rule_id in rule_ids]
    demands = effects.demands(base, fired)
    stages = {stage: effects.of_stage(demands, stage) for stage in ("placement", "support", "building")}
    return effects.settings(base, fired), stages


@lru_cache(maxsize=8)
def _asked_in(base: KnowledgeBase) -> Callable[[tuple[str, ...]], _Asked]:
    """Many variants meet the same rules."""
    return lru_cache(maxsize=256)(partial(_asked, base))


def _asking(firings: Iterable[Firing]) -> tuple[str, ...]:
    return tuple([f.rule.id for f in firings if f.applies and (f.rule.then.demand or f.rule.then.settings)])


class Steering:
    """For one variant. `fired` are the firings on it and on the site."""

    def __init__(self, base: KnowledgeBase, variant: Subject, fired: list[Firing]) -> None:
        sieve = sieve_of(base)
        sifted = sieve.of(variant)
        self._base = base
        self._facts = variant.facts
        self._asking = _asking(fired)
        self._above = sifted._replace(standing=sifted.standing & _steering_rules(base))
        self._mesh = sieve.meshes["design"]
        self._plans: dict[tuple[int, int], Plan] = {}

    def plan(self, design_facts: Facts) -> Plan:
        standing, doubtful, _ = self._mesh.sift(design_facts, self._above)
        key = standing, standing & doubtful
        if key not in self._plans:
            self._plans[key] = self._plan(self._firings(*key, design_facts))
        return self._plans[key]

    def _firings(self, standing: int, doubtful: int, design_facts: Facts) -> list[Firing]:
        firings = []
        for number in numbers(standing):
            rule = self._base.rules[number]
            if not doubtful >> number & 1:
                firings.append(Firing(rule))
            elif rule.on_unknown != "skip":
                truth = evaluate(rule.conditions, self._facts | design_facts)
                assert isinstance(truth, Unknown)
                firings.append(Firing(rule, truth.needs))
        return firings

    def _plan(self, firings: list[Firing]) -> Plan:
        bans = frozenset(firing.rule.id for firing in firings if firing.verdict in ("reject", "not_applicable"))
        doubts = sum(firing.verdict == "undecided" for firing in firings)
        return Plan(bans, doubts, *_asked_in(self._base)(self._asking + _asking(firings)))
