"""What fired rules ask for: verdicts, calculators, settings and measures."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from calculators.model.remarks import Remark
from kb.base import KnowledgeBase
from kb.entries import STAGES, Calculator, Phase
from kb.rule import Rule, Verdict
from kb.text import Phrase

_COMBINE = {"min": min, "max": max, "product": math.prod}


@dataclass(slots=True, eq=False)
class Firing:
    """A rule that fired. With `needs`, one of its conditions was unknown, and the rule says whether it `applies`."""

    rule: Rule
    needs: tuple[Remark, ...] = ()
    text: Phrase | None = None
    node: str = ""
    question: Remark | None = None
    applies: bool = field(init=False)
    verdict: Verdict | None = field(init=False)

    def __post_init__(self) -> None:
        self.applies = not self.needs or self.rule.on_unknown == "apply"
        self.verdict = self.rule.then.verdict if self.applies else "undecided"

    @property
    def questions(self) -> tuple[Remark, ...]:
        return (self.question,) if self.question else self.needs


class Demand(NamedTuple):
    key: str
    calculator: Calculator
    firings: tuple[Firing, ...]


@lru_cache(maxsize=8)
def _turns(base: KnowledgeBase) -> dict[str, tuple[int, int]]:
    """By stage, and within a stage as they are declared."""
    stages = list(STAGES)
    return {key: (stages.index(entry.stage), turn) for turn, (key, entry) in enumerate(base.pack.calculators.items())}


def demands(base: KnowledgeBase, firings: Iterable[Firing]) -> list[Demand]:
    """The calculators asked for, in the order in which they run."""
    asked: dict[str, list[Firing]] = {}
    for firing in firings:
        for key in firing.rule.then.demand if firing.applies else ():
            asked.setdefault(key, []).append(firing)
    found = [Demand(key, base.pack.calculators[key], tuple(causes)) for key, causes in asked.items()]
    return sorted(found, key=lambda demand: _turns(base)[demand.key])


def settings(base: KnowledgeBase, firings: Iterable[Firing]) -> dict[str, float]:
    """A rule counts once, however many layers it fired on."""
    values = {key: setting.default for key, setting in base.pack.settings.items()}
    given: dict[str, list[float]] = {}
    for rule in {firing.rule.id: firing.rule for firing in firings if firing.applies}.values():
        for key, value in rule.then.settings.items():
            given.setdefault(key, []).append(value)
    for key, found in given.items():
        values[key] = _COMBINE[base.pack.settings[key].combine](found)  # type: ignore[operator]
    return values


def of_phase(demands: Iterable[Demand], phase: Phase) -> list[Demand]:
    return [demand for demand in demands if demand.calculator.phase == phase]
