"""The shape of a limit state: its checks, and what may be said where none of them ran."""

from functools import cached_property
from typing import Literal

from kb.rule import Comparison, Condition, Literal_, conditions_of
from kb.text import Entry, Source, Text

Standing = Literal["checked", "not_required", "not_checked"]


class Answer(Entry):
    """Holds for a variant whose facts meet `when`, that ran `calculator` and that needs `measure`."""

    status: Standing
    when: dict[str, Literal_ | tuple[str, ...] | Comparison] = {}
    calculator: str | None = None
    measure: str | None = None
    source: Source
    because: Text

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return conditions_of(self.when)


class LimitState(Entry):
    """`calculators` always give a result for it; one that may find nothing to check is named in an answer.

    `proofs` are the measures, and `provisos` the rules, on which a verdict about it rests.
    """

    name: Text
    checks: tuple[str, ...]
    calculators: tuple[str, ...] = ()
    answers: tuple[Answer, ...] = ()
    proofs: tuple[str, ...] = ()
    provisos: tuple[str, ...] = ()
