"""What the engine asks of a matcher."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Protocol

from calculators.model.records import Facts
from engine.subject import Subject

Match = tuple[int, int]  # the numbers of a rule and of a subject


class Session(Protocol):
    def match(self, added: Sequence[tuple[Subject, Facts]]) -> set[Match]:
        """The rules that these facts have made true; it may repeat matches that it gave before."""


class Matcher(Protocol):
    def open(self) -> AbstractContextManager[Session]: ...
