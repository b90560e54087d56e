"""A user's rate book."""

import os
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from engine.rates import REFERENCE_ITEM, RateBook, with_own_rates
from kb.base import knowledge
from kb.schema.base import Invalid, Model, Name, quantity
from kb.text import say
from osnova.files import PathLike
from osnova.readers.document import Document, read_document
from osnova.readers.validation import validate


class RateFile(Model):
    format: Literal[1] = 1
    currency: Name | None = None
    rates: dict[str, Annotated[float, quantity("", 1e-6, 1e12)]]

    @model_validator(mode="after")
    def _known_items(self) -> Self:
        items = knowledge().pack.items
        for key in self.rates:
            if key not in items:
                raise Invalid(say("input.unknown_key", nearest=get_close_matches(key, items, 1, 0)[0]), "rates", key)
        if self.currency and REFERENCE_ITEM not in self.rates:
            raise Invalid(say("input.rates_need_concrete"), "rates")
        return self


def load_rates(source: PathLike | Mapping[str, Any]) -> RateBook:
    """Read a rate book from a YAML or JSON file, or from a mapping. Raises InputError."""
    book = validate(RateFile, read_document(source) if isinstance(source, str | os.PathLike) else Document(source))
    return with_own_rates(knowledge(), book.rates, book.currency)
