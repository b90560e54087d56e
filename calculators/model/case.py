"""Everything that a calculator may read about one consultation."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from calculators.model.ground import Ground
from calculators.model.limits import Limits
from calculators.model.loads import Load
from calculators.model.records import Facts, Missing, Remark, Unknown
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project
from kb.text import say

T = TypeVar("T")


class Settled(NamedTuple):
    """How the same foundation settles at another borehole."""

    borehole: str
    settlement_cm: float
    distance_m: float


@dataclass(eq=False)
class Case:
    """One borehole of the project. Site calculators may replace `ground`.

    `stiffer` holds, for each load's field, the borehole whose settlement differs most steeply from this one's.
    `memo` keeps what several variants would otherwise work out again.
    """

    project: Project
    ground: Ground
    loads: tuple[Load, ...]
    limits: Limits
    facts: Facts = field(default_factory=dict)
    assumptions: list[Remark] = field(default_factory=list)
    borehole: str | None = None
    stiffer: dict[str, "Settled"] = field(default_factory=dict)
    memo: dict[object, Any] = field(default_factory=dict)
    base: KnowledgeBase = field(default_factory=knowledge)

    def number(self, fact: str) -> float:
        value = self.facts[fact]
        if isinstance(value, Unknown):
            raise Missing(*value.needs)
        assert isinstance(value, int | float), fact
        return value

    def once(self, work: Callable[..., T], *arguments: object) -> T:
        """What `work` gives for these arguments, worked out on the first call."""
        key = work, arguments
        found: T | None = self.memo.get(key)
        if found is None:
            found = self.memo[key] = work(*arguments)
        return found

    def assume(self, field: str, message: str, /, **values: object) -> None:
        self.assumptions.append(Remark(field, say(message, **values)))

    @property
    def plan_m(self) -> tuple[float, float] | None:
        """The building's shorter and longer sides."""
        length, width = self.project.building.length_m, self.project.building.width_m
        return (min(length, width), max(length, width)) if length and width else None

    @property
    def basement_m(self) -> float:
        return self.project.building.basement_depth_m
