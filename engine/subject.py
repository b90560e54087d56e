"""What facts are about."""

from dataclasses import dataclass, field

from calculators.records import Facts
from kb.entries import Scope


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

    def owner(self, fact: str) -> "Subject":
        return self if fact in self.origins or self.parent is None else self.parent.owner(fact)

    def family(self) -> list["Subject"]:
        return [self, *(member for child in self.children for member in child.family())]
