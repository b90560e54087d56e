"""The rules that steer a search in one borehole. They are evaluated here without being recorded."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from calculators.foundations.common.catalogue import variant_facts
from calculators.model.design import Sizer, resolve
from calculators.model.records import Facts
from calculators.model.remarks import Unknown
from engine import effects
from engine.conditions import evaluate
from engine.effects import Demand, Firing
from engine.recognition import Recognition
from engine.sieve import numbers, sieve_of
from engine.subject import Sifted
from kb.base import KnowledgeBase, Variant
from kb.entries import STAGES, Phase


class Asked(NamedTuple):
    settings: Mapping[str, float]
    by_phase: Mapping[Phase, list[Demand]]
    measures: frozenset[str]
    resorts: Mapping[str, float]  # the rules that rank it after the others, and how far


class Ruling(NamedTuple):
    """What the rules make of a design: which forbid it, which leave it in doubt, and what they ask for."""

    bans: frozenset[str]
    doubts: frozenset[str]
    asked: Asked


@lru_cache(maxsize=8)
def _steering_rules(base: KnowledgeBase) -> int:
    return sum(
        1 << number
        for number, (rule, then) in enumerate((rule, rule.then) for rule in base.rules)
        if (then.verdict or then.demand or then.settings or then.measures) and not rule.id.startswith("check.")
    )


def _asked(base: KnowledgeBase, rule_ids: tuple[str, ...]) -> Asked:
    rules = [base.rule_by_id[rule_id] for rule_id in rule_ids]
    fired = list(map(Firing, rules))
    demands = effects.demands(base, fired)
    return Asked(
        effects.settings(base, fired),
        {phase: effects.of_phase(demands, phase) for phase in STAGES.values()},
        frozenset(measure for rule in rules for measure in rule.then.measures),
        {rule.id: level for rule in rules if (level := rule.then.settings.get("last_resort"))},
    )


@lru_cache(maxsize=8)
def _asked_in(base: KnowledgeBase) -> Callable[[tuple[str, ...]], Asked]:
    """Many variants meet the same rules."""
    return lru_cache(maxsize=1024)(partial(_asked, base))


def _asking(firings: Iterable[Firing]) -> tuple[str, ...]:
    applied = (firing.rule for firing in firings if firing.applies)
    return tuple([rule.id for rule in applied if rule.then.demand or rule.then.settings or rule.then.measures])


class Steering:
    """For one variant. `verdicts` are those that need no size."""

    def __init__(self, site: Recognition, variant: Variant) -> None:
        self.case, self.variant, self._base = site.case, variant, site.case.base
        self._sieve = sieve = sieve_of(self._base)
        self._facts = site.case.facts | variant_facts(variant, site.case)
        sifted = sieve.meshes["variant"].sift(self._facts, sieve.of(site.inference.site))
        standing = sifted.standing & _steering_rules(self._base)
        fired = site.fired + self._firings(standing & sieve.rules["variant"], sifted.doubtful, {})
        self.verdicts = {firing.verdict for firing in fired if firing.verdict}
        self._fired = fired
        self._above = Sifted(standing & sieve.rules["design"], sifted.doubtful, 0)
        self._rulings: dict[tuple[int, int], Ruling] = {}
        self._sizer: Sizer | None = None

    @property
    def sizer(self) -> Sizer:
        if self._sizer is None:
            self._sizer = resolve(self.variant.foundation.sizer)(self.case, self.variant)
        return self._sizer

    def ruling(self, design_facts: Facts) -> Ruling:
        standing, doubtful, _ = self._sieve.meshes["design"].sift(design_facts, self._above)
        key = standing, standing & doubtful
        if key not in self._rulings:
            firings = self._firings(*key, design_facts)
            self._rulings[key] = Ruling(
                frozenset(firing.rule.id for firing in firings if firing.verdict in ("reject", "not_applicable")),
                frozenset(firing.rule.id for firing in firings if firing.verdict == "undecided"),
                _asked_in(self._base)(_asking(self._fired + firings)),
            )
        return self._rulings[key]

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
