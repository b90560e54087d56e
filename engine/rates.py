"""Unit rates, and the price of a bill of quantities."""

from collections.abc import Mapping
from dataclasses import dataclass

from kb.base import KnowledgeBase

REFERENCE_ITEM = "concrete_m3"


@dataclass(frozen=True)
class RateBook:
    """Without a `currency` the rates are relative. `scaled` are the items that a user's book left out."""

    rates: Mapping[str, float]
    currency: str | None = None
    indicative: bool = True
    scaled: tuple[str, ...] = ()

    def price(self, quantities: Mapping[str, float]) -> float:
        return sum(self.rates[item] * amount for item, amount in quantities.items())


def built_in(base: KnowledgeBase) -> RateBook:
    return RateBook({key: item.rate for key, item in base.pack.items.items()})


def with_own_rates(base: KnowledgeBase, own: Mapping[str, float], currency: str | None) -> RateBook:
    """An item left out keeps its built-in proportion to concrete, so an old book still prices new items."""
    usual = built_in(base).rates
    scale = own.get(REFERENCE_ITEM, usual[REFERENCE_ITEM]) / usual[REFERENCE_ITEM]
    scaled = tuple(item for item in usual if item not in own)
    return RateBook({item: own.get(item, rate * scale) for item, rate in usual.items()}, currency, bool(scaled), scaled)
