"""Unit rates, and the price of a bill of quantities."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from calculators.costs import bill
from calculators.formulas import economy
from calculators.model.records import Sheet
from kb.base import KnowledgeBase

REFERENCE_ITEM = "concrete_m3"
RankBy = Literal["cost", "energy", "concrete"]
RANK_BY: tuple[RankBy, ...] = ("cost", "energy", "concrete")
_TIE_BREAK = 1e-6


@dataclass(frozen=True)
class RateBook:
    """The prime cost of a unit of each item, and the capital that it ties up.

    Without a `currency` the rates are relative. `scaled` are the items that a user's book left out.
    """

    rates: Mapping[str, float]
    currency: str | None = None
    indicative: bool = True
    scaled: tuple[str, ...] = ()
    capital: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def reduced(self) -> dict[str, float]:
        return {item: economy.reduced_cost(rate, self.capital.get(item, 0.0)) for item, rate in self.rates.items()}

    def price(self, quantities: Mapping[str, float]) -> float:
        """The reduced cost."""
        reduced = self.reduced
        return sum(reduced[item] * amount for item, amount in quantities.items())

    def record(self, quantities: Mapping[str, float], sheet: Sheet) -> float:
        prime = sum(self.rates[item] * amount for item, amount in quantities.items())
        capital = sum(self.capital.get(item, 0.0) * amount for item, amount in quantities.items())
        inputs = {"C": prime, "E_n": economy.EFFICIENCY, "K_1": capital, "A": economy.UPKEEP_PER_CENT}
        return sheet.note("reduced_cost", self.price(quantities), **inputs)

    def measuring(self, rank_by: RankBy) -> "RateBook":
        """A book whose prices are in proportion to what is ranked; cost breaks a tie."""
        if rank_by == "cost":
            return self
        amount = bill.energy_mj if rank_by == "energy" else bill.concrete_m3
        tie = _TIE_BREAK / self.rates[REFERENCE_ITEM]
        return RateBook({item: amount({item: 1.0}) + tie * rate for item, rate in self.rates.items()})


def built_in(base: KnowledgeBase) -> RateBook:
    return RateBook({key: item.rate for key, item in base.pack.items.items()})


def with_own_rates(
    base: KnowledgeBase, own: Mapping[str, float], currency: str | None, capital: Mapping[str, float]
) -> RateBook:
    """An item left out keeps its built-in proportion to concrete, so an old book still prices new items."""
    usual = built_in(base).rates
    scale = own.get(REFERENCE_ITEM, usual[REFERENCE_ITEM]) / usual[REFERENCE_ITEM]
    scaled = tuple(item for item in usual if item not in own)
    rates = {item: own.get(item, rate * scale) for item, rate in usual.items()}
    return RateBook(rates, currency, bool(scaled), scaled, capital)
