"""What every part of the schema shares: strictness, ranges and the way a fault is reported."""

from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, model_validator

from kb.text import Phrase, say


class Invalid(ValueError):
    """A fault in the input. `path` leads from the model that found it to the key at fault."""

    def __init__(self, cause: Phrase, *path: str | int) -> None:
        super().__init__(cause.wording)
        self.cause = cause
        self.path = path


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks(cls, data: object) -> object:
        """A key with nothing after it is unknown, like a key that is left out."""
        if not isinstance(data, Mapping):
            return data
        return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}

    def states(self, key: str) -> bool:
        """Whether the file gives this key, even as `none`."""
        return key in self.model_fields_set


def quantity(unit: str, low: float, high: float) -> Any:
    """Metadata of a number: its unit and the range of values that can be real."""
    return Field(ge=low, le=high, strict=True, json_schema_extra={"unit": unit})


def _none_or_details(value: object) -> object:
    if value == "none":
        return None
    if isinstance(value, str | bool):
        raise Invalid(say("input.none_or_details", value=str(value)))
    return value


T = TypeVar("T")
# `none` in the file reads as None; `Model.states(key)` tells it from a key that was left out.
TAKES_NONE = BeforeValidator(_none_or_details)
OrNone = Annotated[T | None, TAKES_NONE]

Name = Annotated[str, StringConstraints(min_length=1, max_length=300, strip_whitespace=True)]
Depth = Annotated[float, quantity("m", 0, 300)]
Size = Annotated[float, quantity("m", 0.05, 2000)]
Pressure = Annotated[float, quantity("kPa", 0, 10_000)]
Fraction = Annotated[float, quantity("", 0, 1)]
Gradient = Annotated[float, quantity("mm/m", 0, 100)]
Count = Annotated[int, quantity("", 1, 10_000)]
