"""The ranges that `osnova robustness` samples."""

import math
import re
from typing import Annotated

from pydantic import BeforeValidator, Field

from kb.schema.base import Invalid, Name
from kb.text import say

MAX_RANGES = 200
_PER_CENT = re.compile(r"(?:±|\+-|\+/-)?\s*(\d{1,2}(?:[.,]\d+)?)\s*%")


def share_of(spread: str) -> float | None:
    """0.2 for `20%` or `±20 %`."""
    found = _PER_CENT.fullmatch(spread.strip())
    return float(found[1].replace(",", ".")) / 100 if found else None


def _spread(value: object) -> object:
    if isinstance(value, str) and (value == "none" or share_of(value) is not None):
        return value
    if isinstance(value, list | tuple) and len(value) == 2 and all(type(end) in (int, float) for end in value):
        low, high = value
        if -math.inf < low < high < 1e12:
            return (low, high)
    raise Invalid(say("scatter.bad_range"))


# `[low, high]`, a share either way such as `20%`, or `none` to hold the value.
Spread = Annotated[tuple[float, float] | str, BeforeValidator(_spread)]
Scatter = Annotated[dict[Name, Spread], Field(max_length=MAX_RANGES)]
