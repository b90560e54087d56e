"""Everything that a calculator may read about one consultation."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from calculators.model.ground import Ground
from calculators.model.limits import Limits
from calculators.model.loads import Load
from calculators.model.marks import Marks
from calculators.model.plan import Plan
from calculators.model.records import Facts
from calculators.model.remarks import Missing, Unknown
from calculators.model.situations import Situations
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project

T = TypeVar("T")


@dataclass(eq=False)
class Case:
    """One borehole of the project. Only the engine changes it, with what rules and site calculators have found.

    `memo` keeps what several variants would otherwise work out again.
    """

    project: Project
    situations: Situations
    marks: Marks
    limits: Limits
    facts: Facts = field(default_factory=dict)
    settings: Mapping[str, float] = field(default_factory=dict)
    borehole: str | None = None
    number_of_borehole: int = 0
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

    @property
    def ground(self) -> Ground:
        """In service."""
        return self.situations.service

    @property
    def works(self) -> Ground:
        """During the works."""
        return self.situations.works

    @property
    def loads(self) -> tuple[Load, ...]:
        return self.marks.loads

    @property
    def plan(self) -> Plan:
        return self.marks.plan

    @property
    def plan_m(self) -> tuple[float, float] | None:
        """The building's shorter and longer sides, where the file gives them."""
        return self.plan.size_m[::-1] if self.project.building.plan_m or self.plan.is_stated else None

    @property
    def basement_m(self) -> float:
        return self.project.building.basement_depth_m

    @property
    def floor_kpa(self) -> float:
        return self.project.building.floor_kpa

    @property
    def is_lone_tower(self) -> bool:
        """One shaft on one foundation, so that the building's plan is that of the shaft."""
        return len(self.plan) == 1 and self.loads[0].kind == "tower"
