"""One step of the deciding path, worded in one language."""

from dataclasses import dataclass, field
from typing import Literal

from calculators.model.records import Working
from engine.outcome import Reason, VariantOutcome
from explain.language import Speaker
from kb.rule import Rule
from kb.text import Source

Kind = Literal[
    "given", "sign", "hazard", "calculation", "plain", "checks", "verdict", "ways_out", "way", "choice", "protection"
]


@dataclass(frozen=True)
class Statement:
    """One or more whole sentences, with the rule that says them."""

    text: str
    source: Source | None = None
    rule: Rule | None = None
    workings: tuple[Working, ...] = ()

    @classmethod
    def of(cls, reason: Reason, speak: Speaker) -> "Statement":
        return cls(speak(reason.text), reason.rule.source, reason.rule)


@dataclass(frozen=True)
class Value:
    """A named value, a check or a measure, with no full stop. Only a check has a `status`."""

    text: str
    status: str = ""
    workings: tuple[Working, ...] = ()


@dataclass(frozen=True)
class Option:
    """A variant with its size and cost, or with the reason why it is not feasible."""

    outcome: VariantOutcome
    name: str
    text: str


@dataclass(eq=False)
class Step:
    """`causes` are earlier steps, and `link` labels the arrows from them. `nodes` are in the decision graph."""

    kind: Kind
    title: str
    statements: list[Statement] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    nodes: list[str] = field(default_factory=list)
    causes: list["Step"] = field(default_factory=list)
    link: str = ""
    status: str = ""
    hazard: str | None = None
    outcome: VariantOutcome | None = None

    def after(self, causes: list["Step"], link: str) -> "Step":
        self.causes, self.link = list(causes), link
        return self

    @property
    def body(self) -> str:
        """All that stands under the title, as a paragraph."""
        values = ["; ".join(value.text for value in self.values) + "."] if self.values else []
        options = [f"{option.name} — {option.text}" for option in self.options]
        return " ".join([*(statement.text for statement in self.statements), *values, *options])

    @property
    def text(self) -> str:
        return f"{self.title}. {self.body}".rstrip()

    @property
    def sources(self) -> list[Source]:
        return list(dict.fromkeys(statement.source for statement in self.statements if statement.source))
