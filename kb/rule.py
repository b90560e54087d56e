"""The shape of a rule: conditions on facts, a conclusion, a source, wording and examples."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from pydantic import Field, field_validator, model_validator

from kb.text import Entry, Source, Text

Literal_ = bool | float | str
Operator = Literal["in", "not", "above", "below", "at_least", "at_most"]
Verdict = Literal["reject", "undecided", "not_applicable"]


class Condition(NamedTuple):
    """`fact operator operand`; the operand of `in` and `not` is a tuple."""

    fact: str
    operator: Operator
    operand: Any


class Question(Entry):
    field: str
    text: Text


class Conclusion(Entry):
    verdict: Verdict | None = None
    hazard: str | None = None
    hazard_class: str | None = Field(None, alias="class")
    mark: str | None = None
    demand: tuple[str, ...] = ()
    settings: dict[str, float] = Field({}, alias="set")
    measures: tuple[str, ...] = ()
    ask: Question | None = None
    assume: str | None = None
    advise: bool = False

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.verdict == "undecided" and self.ask is None:
            raise ValueError("an undecided verdict needs `ask`")
        if self.hazard_class and not self.hazard:
            raise ValueError("`class` needs `hazard`")
        return self


Facts = dict[str, Literal_]


class Examples(Entry):
    """Facts on which the rule fires, and facts on which it holds its fire.

    Each `holds` example lists only what differs from the first `fires` example.
    """

    fires: tuple[Facts, ...]
    holds: tuple[Facts, ...]

    @field_validator("fires", "holds", mode="before")
    @classmethod
    def _one_or_many(cls, value: object) -> object:
        return [value] if isinstance(value, Mapping) else value


class Comparison(Entry):
    above: float | None = None
    below: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    excluded: Literal_ | tuple[str, ...] | None = Field(None, alias="not")


class Rule(Entry):
    id: str = Field(pattern=r"^[a-z_]+\.[a-z0-9_-]+$")
    when: dict[str, Literal_ | tuple[str, ...] | Comparison] = Field(min_length=1)
    then: Conclusion
    if_unknown: Literal["apply", "skip", "undecided"] | None = None
    source: Source
    because: Text
    note: Text | None = None
    examples: Examples

    @field_validator("then", mode="before")
    @classmethod
    def _bare_word(cls, value: object) -> object:
        if value == "advise":
            return {"advise": True}
        return {"verdict": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _paper_only_advises(self) -> Self:
        if self.source.basis == "paper" and self.then.settings:
            raise ValueError("a paper's method is advice and may not change a calculation")
        return self

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return conditions_of(self.when)

    @cached_property
    def on_unknown(self) -> Literal["apply", "skip", "undecided"]:
        """What happens when no condition is false but one is unknown. The default errs on the safe side."""
        if self.if_unknown:
            return self.if_unknown
        if self.then.verdict in ("reject", "undecided") or self.then.settings:
            return "undecided"
        protects = self.then.demand or self.then.measures
        return "apply" if protects and not self.then.hazard else "skip"


def conditions_of(when: Mapping[str, Literal_ | tuple[str, ...] | Comparison]) -> tuple[Condition, ...]:
    found: list[Condition] = []
    for fact, test in when.items():
        if not isinstance(test, Comparison):
            found.append(Condition(fact, "in", _as_tuple(test)))
            continue
        if test.excluded is not None:
            found.append(Condition(fact, "not", _as_tuple(test.excluded)))
        for operator in ("above", "at_least", "below", "at_most"):
            if (bound := getattr(test, operator)) is not None:
                found.append(Condition(fact, operator, bound))
    return tuple(found)


def _as_tuple(value: Literal_ | tuple[str, ...]) -> tuple[Literal_, ...]:
    return value if isinstance(value, tuple) else (value,)
