"""The values of its facts on which a rule fires."""

import math
from dataclasses import dataclass
from functools import reduce
from operator import and_

from engine.conditions import holds
from kb.base import KnowledgeBase, Variant
from kb.rule import Condition, Literal_, Rule

Edge = tuple[float, int]  # a number, and whether the edge lies just below it (-1), on it (0) or just above (1)
_CATALOGUE = ("variant.foundation", "variant.family", "variant.treatment")


@dataclass(frozen=True)
class Span:
    """An interval of numbers, less single values."""

    low: Edge = (-math.inf, 0)
    high: Edge = (math.inf, 0)
    without: frozenset[float] = frozenset()

    def __and__(self, other: "Span") -> "Span":
        return Span(max(self.low, other.low), min(self.high, other.high), self.without | other.without)

    def __bool__(self) -> bool:
        return self.low < self.high or (self.low == self.high and self.low[0] not in self.without)

    def __le__(self, other: "Span") -> bool:
        barred = (value for value in other.without - self.without if self.low <= (value, 0) <= self.high)
        return other.low <= self.low and self.high <= other.high and next(barred, None) is None


Values = Span | frozenset[object]
Region = dict[str, Values]


def _span(condition: Condition) -> Span:
    _, operator, operand = condition
    if operator == "in":
        return Span((operand[0], 0), (operand[0], 0))
    if operator == "not":
        return Span(without=frozenset(operand))
    if operator in ("above", "at_least"):
        return Span(low=(operand, int(operator == "above")))
    return Span(high=(operand, -int(operator == "below")))


def within(inner: Region, outer: Region) -> bool:
    """Whether `outer` fires whenever `inner` does."""
    return outer.keys() <= inner.keys() and all(inner[fact] <= values for fact, values in outer.items())  # type: ignore[operator]


class Regions:
    """`of[rule.id]` is a rule's region. Its conditions on the catalogue become one: the variants that meet them."""

    VARIANTS = "variant"

    def __init__(self, base: KnowledgeBase) -> None:
        self._base = base
        self._traits = {key: self._traits_of(variant) for key, variant in base.variants.items()}
        self._catalogue = {*_CATALOGUE, *(f"variant.{trait}" for trait in base.flag_traits)}
        self.of = {rule.id: self._region(rule) for rule in base.rules}

    def _traits_of(self, variant: Variant) -> dict[str, Literal_]:
        traits = dict.fromkeys(self._base.flag_traits, False) | variant.foundation.traits
        traits |= variant.treatment.traits if variant.treatment else {}
        named = (variant.foundation_id, variant.foundation.family, variant.treatment_id or "none")
        return {f"variant.{key}": value for key, value in traits.items()} | dict(zip(_CATALOGUE, named, strict=True))

    def _region(self, rule: Rule) -> Region:
        region: Region = {}
        for fact in (fact for fact in rule.when if fact not in self._catalogue):
            region[fact] = self._values(fact, [condition for condition in rule.conditions if condition.fact == fact])
        if listed := [condition for condition in rule.conditions if condition.fact in self._catalogue]:
            region[self.VARIANTS] = frozenset(
                key for key, traits in self._traits.items() if all(holds(test, traits[test.fact]) for test in listed)
            )
        return region

    def _values(self, fact: str, conditions: list[Condition]) -> Values:
        kind = self._base.facts[fact].type
        if kind == "number":
            return reduce(and_, map(_span, conditions), Span())
        possible = (True, False) if kind == "flag" else self._base.words(fact)
        return frozenset(value for value in possible if all(holds(condition, value) for condition in conditions))
