"""What facts are about."""

from dataclasses import dataclass, field
from typing import NamedTuple

from calculators.model.records import Facts
from kb.entries import Scope


class Sifted(NamedTuple):
    """The sets of rules that no fact makes false, and that name an unknown one; see `engine.sieve`."""

    standing: int
    doubtful: int
    fact_count: int


@dataclass(eq=False)
class Subject:
    """The site, a layer, a variant, or one design of a variant.

    `facts` include those of its parents. `origins` name the graph node that each of its own facts came from.
    """

    number: int
    scope: Scope
    name: str
    parent: "Subject | None" = None
    facts: Facts = field(default_factory=dict)
    origins: dict[str, str] = field(default_factory=dict)
    children: list["Subject"] = field(default_factory=list)
    has_unknowns: bool = False
    sifted: Sifted | None = None

    def owner(self, fact: str) -> "Subject":
        return self if fact in self.origins or self.parent is None else self.parent.owner(fact)

    def family(self) -> list["Subject"]:
        family = [self]
        for child in self.children:
            family += child.family()
        return family
