"""The rules that steer a search. They are evaluated here without being recorded."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from calculators.records import Facts, FactValue, Unknown
from engine import effects
from engine.conditions import evaluate
from engine.effects import Demand, Firing
from kb.base import KnowledgeBase
from kb.rule import Condition, Rule


class Steer(NamedTuple):
    """A rule on design facts, with its conditions sorted by when they are known."""

    rule: Rule
    on_site: tuple[Condition, ...]
    on_variant: tuple[Condition, ...]
    on_design: tuple[Condition, ...]


class Plan(NamedTuple):
    settings: dict[str, float]
    by_stage: dict[str, list[Demand]]


@cache
def _steers(base: KnowledgeBase) -> list[Steer]:
    found = []
    for rule, scope in zip(base.rules, base.rule_scopes, strict=True):
        steers = rule.then.verdict or rule.then.demand or rule.then.settings
        if scope == "design" and steers and not rule.id.startswith("check."):
            parts = (
                tuple(c for c in rule.conditions if base.fact_scopes[c.fact] == s)
                for s in ("site", "variant", "design")
            )
            found.append(Steer(rule, *parts))
    return found


def open_on_site(base: KnowledgeBase, facts: Mapping[str, FactValue]) -> list[Steer]:
    return [steer for steer in _steers(base) if evaluate(steer.on_site, facts) is not False]


class Steering:
    """For one variant. `fired` are the firings on it and on the site."""

    def __init__(
        self, base: KnowledgeBase, steers: list[Steer], facts: Mapping[str, FactValue], fired: list[Firing]
    ) -> None:
        self._base = base
        self._fired = fired
        self._plans: dict[tuple[tuple[str, bool], ...], Plan] = {}
        self._rules = [
            (steer.rule, steer.on_design, truth.needs if isinstance(truth, Unknown) else ())
            for steer in steers
            if (truth := evaluate(steer.on_variant + steer.on_site, facts)) is not False
        ]

    def probe(self, design_facts: Facts) -> list[Firing]:
        firings = []
        for rule, conditions, needs in self._rules:
            truth = evaluate(conditions, design_facts)
            if truth is not False:
                lacking = needs + (truth.needs if isinstance(truth, Unknown) else ())
                if not lacking or rule.on_unknown != "skip":
                    firings.append(Firing(rule, lacking))
        return firings

    def plan(self, firings: list[Firing]) -> Plan:
        key = tuple((firing.rule.id, firing.applies) for firing in firings)
        if key not in self._plans:
            fired = self._fired + firings
            demands = effects.demands(self._base, fired)
            stages = {stage: effects.of_stage(demands, stage) for stage in ("placement", "support", "building")}
            self._plans[key] = Plan(effects.settings(self._base, fired), stages)
        return self._plans[key]
