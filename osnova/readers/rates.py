"""A user's rate book."""

import math
import os
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from calculators.formulas import economy
from engine.rates import REFERENCE_ITEM, RateBook, with_own_rates
from kb.base import knowledge
from kb.schema.base import Invalid, Model, Name, quantity
from kb.text import say
from osnova.errors import InputError
from osnova.files import PathLike
from osnova.readers.document import Document, KeyPath, read_document
from osnova.readers.text import fold, folded_pattern
from osnova.readers.units import read_number
from osnova.readers.validation import problem_at, unknown_key, validate

Money = Annotated[float, quantity("", 0, 1e12)]
_MONEY_RATIO = 50  # to a built-in rate: no relative rate is so far from it, and no price in money is so near
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_CURRENCIES = {"UAH": r"грн|гр[иі]в\w+|uah|₴", "USD": r"usd|\$|дол\w*", "EUR": r"eur\w*|€|євро"}
_PER = {
    "m3": r"[mм]\^?3|куб\.? ?м|м\.? ?куб", "m2": r"[mм]\^?2|кв\.? ?м|м\.? ?кв", "m": r"[mм]|п\.? ?м|м\.? ?п",
    "pcs": r"шт|pcs?|each", "t": r"[tт]|тонн?\w?", "kg": r"kg|кг",
}  # fmt: skip
_PRICE = re.compile(
    r"(?P<before>[$€₴]?) ?(?P<number>[\d .,']*\d) ?(?P<after>[^\d/ ][^/ ]*)?(?: ?(?:/|за |per ) ?(?P<per>.+))?"
)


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
                    raise Invalid(unknown_key(key, items), section, key)
        if not self.prime_costs:
            raise Invalid(say("input.missing"), "rates")
        if not self.prime_costs.get(REFERENCE_ITEM, 0 if self.currency else 1):
            raise Invalid(say("input.rates_need_concrete"), "rates")
        for item, rate in () if REFERENCE_ITEM in self.prime_costs else self.prime_costs.items():
            if (ratio := rate / (items[item].rate or math.inf)) >= _MONEY_RATIO:
                section = "rates" if item in self.rates else "breakdown"
                raise Invalid(say("input.price_needs_concrete", value=rate, ratio=round(ratio)), section, item)
        return self


class _Prices:
    """Prices as an estimator writes them: with a currency and a unit, and perhaps a point for thousands."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._spellings = dict(document.spellings)
        self._currency: str | None = None

    def bare(self) -> Document:
        """The book with numbers alone. A currency named only beside the prices becomes the book's."""
        given = self._document.data
        if not isinstance(given, Mapping):
            return self._document
        stated = next((key for key in given if str(key).lower() == "currency" and given[key]), None)
        self._currency = str(given[stated]) if stated else None
        data = {key: value if key == stated else self._bare(value, (key,)) for key, value in given.items()}
        return replace(
            self._document, data=data if stated or not self._currency else data | {"currency": self._currency}
        )

    def _bare(self, value: Any, path: KeyPath) -> Any:
        if isinstance(value, Mapping) and len(path) < 3:
            return {key: self._bare(part, (*path, key)) for key, part in value.items()}
        if len(path) < 2 or not isinstance(value, str) or not (price := _PRICE.fullmatch(value.strip()[:80])):
            return value
        sign, item = price["before"] or price["after"], knowledge().pack.items.get(str(path[1]).lower())
        if sign and not _code(sign) and fold(sign) != fold(self._currency or ""):
            return value
        if sign:
            self._currency = self._currency or sign.rstrip(".")
            if (_code(sign) or fold(sign)) != (_code(self._currency) or fold(self._currency)):
                raise self._refusal(path, "input.other_currency", value=value, currency=self._currency)
        per = fold(price["per"] or "").rstrip(".")
        if per and item and not folded_pattern(_PER.get(item.unit, "")).fullmatch(per):
            raise self._refusal(path, "input.price_per_other_unit", value=value, unit=item.unit or "—")
        self._spellings[path] = price["number"]
        return price["number"] if read_number(price["number"]) else value

    def check_thousands(self, book: RateFile) -> None:
        """6.500 is six and a half only among relative rates, or where the other prices are that small too."""
        items = knowledge().pack.items
        doubtful = {
            path: text for path, text in self._spellings.items() if len(path) > 1 and _THOUSANDS.fullmatch(text)
        }
        named = {str(path[1]).lower() for path in doubtful}
        ratios = {key: rate / items[key].rate for key, rate in book.prime_costs.items() if items[key].rate and rate}
        sure = sorted(ratio for key, ratio in ratios.items() if key not in named)
        scale = sure[len(sure) // 2] if sure else math.inf if book.currency else 1.0
        for path, text in doubtful.items():
            if scale >= _MONEY_RATIO and (
                path[-1] != "waste_factor" and ratios.get(str(path[1]).lower(), 0) * 30 < scale
            ):
                raise self._refusal(path, "input.comma_ambiguous", value=text, whole=text.replace(".", ""))

    def _refusal(self, path: KeyPath, message: str, **values: object) -> InputError:
        return InputError(problem_at(self._document, path, say(message, **values)))


def _code(sign: str) -> str | None:
    folded = fold(sign).rstrip(".")
    return next((code for code, words in _CURRENCIES.items() if folded_pattern(words).fullmatch(folded)), None)


def load_rates(source: PathLike | Mapping[str, Any]) -> RateBook:
    """Read a rate book from a YAML or JSON file, or from a mapping. Raises InputError."""
    document = read_document(source) if isinstance(source, str | os.PathLike) else Document(source)
    prices = _Prices(document)
    book = validate(RateFile, prices.bare())
    prices.check_thousands(book)
    capital = {item: parts.capital for item, parts in book.breakdown.items()}
    return with_own_rates(knowledge(), book.prime_costs, book.currency, capital)
