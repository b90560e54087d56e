"""Everything that a calculator may read about one consultation."""

from dataclasses import dataclass, field
from typing import Any

from calculators.ground import Ground
from calculators.limits import Limits
from calculators.loads import Load
from calculators.records import Facts, Missing, Remark, Unknown
from kb.schema.project import Project
from kb.text import say


@dataclass
class Case:
    """Site calculators may replace `ground`; `memo` keeps what several variants would otherwise work out again."""

    project: Project
    ground: Ground
    loads: tuple[Load, ...]
    limits: Limits
    facts: Facts = field(default_factory=dict)
    assumptions: list[Remark] = field(default_factory=list)
    memo: dict[object, Any] = field(default_factory=dict)

    def number(self, fact: str) -> float:
        value = self.facts[fact]
        if isinstance(value, Unknown):
            raise Missing(*value.needs)
        assert isinstance(value, int | float), fact
        return value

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
