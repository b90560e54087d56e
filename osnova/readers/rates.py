"""A user's rate book."""

import os
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from calculators.formulas import economy
from engine.rates import REFERENCE_ITEM, RateBook, with_own_rates
from kb.base import knowledge
from kb.schema.base import Invalid, Model, Name, quantity
from kb.text import say
from osnova.files import PathLike
from osnova.readers.document import Document, read_document
from osnova.readers.validation import validate

Money = Annotated[float, quantity("", 0, 1e12)]


class Breakdown(Model):
    """A unit's cost by the parts of the textbook's formulas (9.2), (9.4) and (9.5)."""

    materials: Money = 0.0
    transport: Money = 0.0
    waste_factor: Annotated[float, quantity("", 1, 3)] = 1.0
    wages: Money = 0.0
    machines: Money = 0.0
    other_works: Money = 0.0
    winter: Money = 0.0
    capital: Money = 0.0

    def prime_cost(self, overhead_rate: float) -> float:
        works, overhead = (
            self.wages + self.machines + self.other_works,
            economy.overheads(overhead_rate, self.wages, self.machines),
        )
        return economy.prime_cost(self.materials + self.transport, self.waste_factor, works, overhead, self.winter)


class RateFile(Model):
    """`rates` are all-in; `breakdown` builds a rate from its parts instead."""

    format: Literal[1] = 1
    currency: Name | None = None
    rates: dict[str, Money] = Field(default_factory=dict)
    breakdown: dict[str, Breakdown] = Field(default_factory=dict)
    overhead_rate: Annotated[float, quantity("", 0, 5)] = 0.0

    @property
    def prime_costs(self) -> dict[str, float]:
        return {item: parts.prime_cost(self.overhead_rate) for item, parts in self.breakdown.items()} | self.rates

    @model_validator(mode="after")
    def _known_items(self) -> Self:
        items = knowledge().pack.items
        for section in ("rates", "breakdown"):
            for key in getattr(self, section):
                if key not in items:
                    raise Invalid(
                        say("input.unknown_key", nearest=get_close_matches(key, items, 1, 0)[0]), section, key
                    )
        if not self.prime_costs:
            raise Invalid(say("input.missing"), "rates")
        if not self.prime_costs.get(REFERENCE_ITEM, 0 if self.currency else 1):
            raise Invalid(say("input.rates_need_concrete"), "rates")
        return self


def load_rates(source: PathLike | Mapping[str, Any]) -> RateBook:
    """Read a rate book from a YAML or JSON file, or from a mapping. Raises InputError."""
    book = validate(RateFile, read_document(source) if isinstance(source, str | os.PathLike) else Document(source))
    capital = {item: parts.capital for item, parts in book.breakdown.items()}
    return with_own_rates(knowledge(), book.prime_costs, book.currency, capital)
