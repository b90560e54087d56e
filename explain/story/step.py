"""One step of the deciding path, worded in one language."""

from dataclasses import dataclass, field
from typing import Literal

from calculators.model.records import Working
from engine.outcome import Reason, VariantOutcome
from explain.language import Speaker, capitalised
from kb.rule import Rule
from kb.text import Source

Kind = Literal[
    "given", "sign", "hazard", "calculation", "plain", "checks", "verdict", "ways_out", "way", "choice", "protection"
]
_BANDS = {
    "plain": "trial", "checks": "trial", "verdict": "trial", "ways_out": "trial", "way": "ways", "choice": "end",
    "protection": "end",
}  # fmt: skip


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

    @property
    def body(self) -> str:
        """The text as it stands under the name."""
        return capitalised(self.text)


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
    def band(self) -> str:
        """The row of the picture that it stands in."""
        return _BANDS.get(self.kind, "site")

    @property
    def tone(self) -> str:
        """What colours it: its verdict if it has one, or else its kind."""
        if self.status == "feasible" and self.outcome and self.outcome.last_resort:
            return "last_resort"
        return self.status or self.kind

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
    def workings(self) -> list[Working]:
        told = [each.workings for each in self.statements] + [each.workings for each in self.values]
        return [working for workings in told for working in workings]

    @property
    def sources(self) -> list[Source]:
        return list(dict.fromkeys(statement.source for statement in self.statements if statement.source))

    def cited(self, speak: Speaker) -> list[str]:
        """Each document once, with all its clauses; what rests on judgement stays apart."""
        clauses: dict[Source, list[str]] = {}
        for source in self.sources:
            clauses.setdefault(source.model_copy(update={"clause": ""}), []).extend(source.clause.split(", "))
        merged = (
            key.model_copy(update={"clause": ", ".join(dict.fromkeys(filter(None, found)))})
            for key, found in clauses.items()
        )
        return list(dict.fromkeys(map(speak.source, merged)))
