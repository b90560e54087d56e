"""The three steps of sizing, which every kind of foundation implements and the engine searches.

A Sizer offers Placements: what the whole building shares, such as a depth, a treatment or a pile length.
A Placement offers Trials: the sizes for one load, cheapest first. Calculators then check a Trial.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib import import_module
from typing import Any

from calculators.model.case import Case
from calculators.model.compression import Compression, Footprint, compress
from calculators.model.facts import layer_facts
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.loads import Load
from calculators.model.records import BLANK, Facts, Missing, Remark, Sheet, Unknown
from calculators.model.stratum import Stratum
from kb.base import KnowledgeBase, Variant
from kb.schema.support import TrialSize
from kb.text import Phrase

Quantities = dict[str, float]


@cache
def resolve(path: str) -> Any:
    """The function or class that the knowledge base names as `module:name`."""
    module, name = path.split(":")
    return getattr(import_module(f"calculators.{module}"), name)


def add_up(parts: Iterable[Mapping[str, float]]) -> Quantities:
    total: Quantities = {}
    for part in parts:
        for item, amount in part.items():
            total[item] = total.get(item, 0.0) + amount
    return total


@dataclass(frozen=True, slots=True)
class AddedSettlement:
    """A part of the settlement that special ground adds; with `needs` it is a lower bound."""

    name: Phrase
    value_cm: float
    needs: tuple[Remark, ...] = ()


class Trial(ABC):
    """One size of one foundation. `facts` are what its calculators report to the rules.

    `works` are quantities that its calculators add for the whole building; the largest over the trials counts.
    """

    def __init__(self, placement: "Placement", load: Load) -> None:
        self.placement = placement
        self.case = placement.case
        self.ground = placement.ground
        self.load = load
        self.sheet: Sheet = BLANK
        self.added: dict[str, AddedSettlement] = {}
        self.facts: Facts = {}
        self.works: Quantities = {}

    @property
    @abstractmethod
    def label(self) -> Phrase:
        """The size in words: "2.4 × 2.4 m at a depth of 1.8 m"."""

    @property
    @abstractmethod
    def footprint(self) -> Footprint:
        """The area that settles: the base, or the notional footing of a pile group."""

    @abstractmethod
    def dimensions(self) -> dict[str, float]:
        """The `design` of the result."""

    @abstractmethod
    def quantities(self) -> Quantities:
        """Cost items for all the supports of this kind in the building."""

    @cached_property
    def compression(self) -> Compression:
        return self.case.once(compress, self.ground, self.footprint, self.placement.settings["zone_bottom_m"])


class Placement(ABC):
    """`level_m` is the depth at which the load enters the soil: the base, or the toes of piles.

    `settings` are filled in from the rules, and calculators of the `placement` stage may replace `ground`,
    before any size is asked for.
    """

    def __init__(self, sizer: "Sizer", ground: Ground, level_m: float) -> None:
        self.sizer = sizer
        self.case = sizer.case
        self.ground = ground
        self.level_m = level_m
        self.settings: Mapping[str, float] = {}
        self.sheet: Sheet = BLANK

    @abstractmethod
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        """At least one size, cheapest first; only the given one where the project gives it."""

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """Never falls when a trial grows or is added: the search prunes on that."""
        works = {item: max(other.works.get(item, 0.0) for other in trials) for trial in trials for item in trial.works}
        return add_up([*(trial.quantities() for trial in trials), works])

    def record(self, sheet: Sheet, trial: Trial) -> None:  # noqa: B027
        """Note the workings behind dimensions that no check covers."""

    def assumptions(self) -> tuple[Remark, ...]:
        return ()

    def facts(self) -> Facts:
        """What rules may test before a size is chosen."""
        return dict(self.case.once(position_facts, self.case, self.ground, self.level_m))


class Sizer(ABC):
    def __init__(self, case: Case, variant: Variant) -> None:
        self.case = case
        self.variant = variant
        self.parameters = variant.foundation.parameters

    def loads(self) -> Sequence[Load]:
        return self.case.loads

    def given(self, load: Load) -> TrialSize | None:
        """The size that the project asks to have checked."""
        return next(
            (support.trial[self.variant.id] for support in load.supports if self.variant.id in support.trial), None
        )

    @abstractmethod
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        """At least one, the likeliest first; raises Missing where none can be named."""


def position_facts(case: Case, ground: Ground, level_m: float) -> Facts:
    """The bearing layer's facts, and which marked soils lie above and below a level."""
    facts = {"variant.level_m": level_m} | _unmarked(case.base)
    for stratum in (stratum for stratum in ground.strata if stratum.marks):
        if stratum.top_m < level_m - TOLERANCE_M:
            facts.update((f"variant.above_{mark}", True) for mark in stratum.marks)
        if stratum.bottom_m > level_m + TOLERANCE_M:
            facts.update((f"variant.below_{mark}", True) for mark in stratum.marks)
    try:
        stratum = ground.at(level_m)
    except Missing as lack:
        return facts | {"variant.bearing_soil": Unknown(lack.needs)}
    return facts | case.once(_bearing_facts, stratum, ground.water_m)


def _bearing_facts(stratum: Stratum, water_m: float) -> Facts:
    own = layer_facts(stratum, water_m) | {f"layer.{mark}": True for mark in sorted(stratum.marks)}
    return {f"variant.bearing_{key.removeprefix('layer.')}": value for key, value in own.items()}


@lru_cache(maxsize=8)
def _unmarked(base: KnowledgeBase) -> Facts:
    return {f"variant.{where}_{mark}": False for mark in base.marks for where in ("bearing", "above", "below")}
