"""The three steps of sizing, which every kind of foundation implements and the engine searches.

A Sizer offers Placements: what the whole building shares, such as a depth, a treatment or a pile length.
A Placement offers Trials: the sizes for one load, cheapest first. Calculators then check a Trial.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from importlib import import_module
from typing import Any, Self

import numpy as np

from calculators.formulas.numeric import Array
from calculators.model.body import Body
from calculators.model.case import Case
from calculators.model.compression import Compression, Footprint, compress
from calculators.model.facts import position_facts
from calculators.model.ground import Ground
from calculators.model.loads import Load
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Remark
from calculators.model.setting import setting_of
from calculators.model.stresses import Base, Field, Stresses, Z
from kb.base import Variant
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


@dataclass(frozen=True, slots=True)
class Work:
    """Something that the building needs once, such as ballast or a retaining wall: its bill and its size."""

    quantities: Quantities
    dimensions: dict[str, float] = field(default_factory=dict)


class _Repeatable:
    """Remembers the arguments that made it, so that the same can be made in another borehole."""

    arguments: tuple[Any, ...]

    def __new__(cls, *arguments: Any) -> Self:
        made = super().__new__(cls)
        made.arguments = arguments
        return made


class Trial(_Repeatable, ABC):
    """One size of one foundation. Its calculators report to the rules through `facts`.

    `mark` is the load that it was sized for, and `load` the combination in hand. It is first checked by itself;
    a copy `within` the field of all the foundations then takes the checks that read stresses or settlements.
    """

    def __init__(self, placement: "Placement", load: Load) -> None:
        self.placement = placement
        self.case = placement.case
        self.ground = placement.ground
        self.mark = self.load = load
        self.sheet: Sheet = BLANK
        self.added: dict[str, AddedSettlement] = {}
        self.facts: Facts = {}
        self.works: dict[str, Work] = {}
        self.least_buried_m = 0.0  # that a work under the floor, such as ballast, needs
        self.lacks_depth_m = 0.0  # by which its level is too high for its body
        self.least_zone_m = 0.0
        self.field: Field
        self.elsewhere: Sequence[Trial] = ()  # the same foundation in every borehole

    def twin(self, placement: "Placement", load: Load) -> Self:
        return type(self)(placement, load, *self.arguments[2:])

    def _copy(self, **changes: object) -> Self:
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), **changes)
        return copy

    def under(self, load: Load) -> Self:
        return self if load is self.load else self._copy(load=load)

    def within(self, field: Field) -> Self:
        return self._copy(field=field, added=dict(self.added), facts=dict(self.facts), works=dict(self.works))

    @property
    @abstractmethod
    def label(self) -> Phrase:
        """The size in words: "2.4 × 2.4 m at a depth of 1.8 m"."""

    @property
    @abstractmethod
    def body(self) -> Body: ...

    @property
    @abstractmethod
    def room_m(self) -> tuple[float, float]:
        """What it takes of the plan, across and along the main moment."""

    @property
    @abstractmethod
    def footprint(self) -> Footprint:
        """The area that settles, by itself: the base, or the notional footing of a pile group."""

    @property
    @abstractmethod
    def base(self) -> Base:
        """The same as a part of the building's field."""

    @abstractmethod
    def tilt_terms(self) -> list[tuple[float, float, float]]:
        """Each moment with the side along it and k_e of table Д.3."""

    @abstractmethod
    def dimensions(self) -> dict[str, float]: ...

    @abstractmethod
    def quantities(self) -> Quantities:
        """Cost items for all the supports of its mark."""

    def design(self) -> dict[str, float]:
        """The `design` of the result."""
        works = {key: value for work in self.works.values() for key, value in work.dimensions.items()}
        return self.dimensions() | {"thickness_m": self.body.thickness_m} | works

    @property
    def buried_m(self) -> float:
        """From the ground, or the basement floor, to the underside of the body."""
        return max(0.0, round(self.placement.underside_m - self.case.basement_m, 6))

    @cached_property
    def stresses(self) -> Stresses:
        return self.field.under(self.mark.places, self.footprint.depth_m)

    @cached_property
    def compression(self) -> Compression:
        """Under the whole building."""
        least_m = max(self.least_zone_m, self.placement.settings["zone_bottom_m"])
        area = self.footprint
        if area.relief_kpa and not self.field.is_one_base:
            area, least_m = replace(area, field_m=self.case.plan.size_m[1]), self.alone.bottom_m
        return Compression(self.ground, area, self.stresses, least_m)

    @cached_property
    def alone(self) -> Compression:
        """By itself, in the pit of Д.1; where its zone was deepened, that pit would hide the load on the deep soil."""
        area = self.footprint
        if self.least_zone_m and area.pit_m:
            area = replace(area, pit_m=(area.b_m, area.l_m))
        least_m = max(self.least_zone_m, self.placement.settings["zone_bottom_m"])
        return self.case.once(compress, self.ground, area, least_m)

    @cached_property
    def settled_cm(self) -> Array:
        """At each of its spots, without the parts that special ground adds; a slab has one figure, or one for all."""
        return self.compression.each_cm[self.mark.places.verticals[1]]

    @property
    def added_cm(self) -> float:
        return sum(max(0.0, part.value_cm) for part in self.added.values())

    def pressing_kpa(self, depths_m: Array | Sequence[float]) -> Array:
        """sigma_zp for soil that gives way when wetted or thawed (Д.15), with its own base at gross pressure."""
        own_kpa = np.interp(depths_m, self.footprint.depth_m + Z, self.footprint.shares()) * self.base.dug_kpa
        return np.asarray(self.stresses.most_kpa(depths_m) + own_kpa)


def in_one_field(trials: Sequence[Trial]) -> list[Trial]:
    case = trials[0].case
    shared = Field([trial.base for trial in trials], case.once(setting_of, case))
    return [trial.within(shared) for trial in trials]


class Placement(_Repeatable, ABC):
    """`level_m` is the depth at which the load enters the soil: the base, or the toes of piles.

    `ground` is treated and wetted. `settings` are filled in from the rules, and the calculators of a placement's
    stages adjust it, before any size is asked for.
    """

    on_piles = False

    def __init__(self, sizer: "Sizer", ground: Ground, level_m: float) -> None:
        self.sizer = sizer
        self.case = sizer.case
        self.ground = self.case.situations.wetted(ground, self.on_piles)
        self.level_m = self.underside_m = level_m
        self.bridged_m = 0.0  # the span of a hole that its foundations must bridge
        self.settings: Mapping[str, float] = {}
        self.sheet: Sheet = BLANK

    @property
    def key(self) -> tuple[Any, ...]:
        return self.arguments[1:]

    def twin(self, sizer: "Sizer") -> Self:
        return type(self)(sizer, *self.key)

    @property
    def finer_share(self) -> float:
        """The least share of its cost that any of the `finer` placements could have."""
        return 1.0

    def finer(self) -> Iterable["Placement"]:
        """Those between this and the next ones, which are tried only if they could be the cheapest."""
        return ()

    def stiffer(self) -> Iterable["Placement"]:
        """The like of it with a stiffer body, for a building that settles too unevenly."""
        return ()

    def lowered(self, by_m: float) -> Iterable["Placement"]:
        """The like of it, deeper, for a body that does not fit under the floor."""
        return ()

    @abstractmethod
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        """At least one size, cheapest first; only the given one where the project gives it."""

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """Never falls when a trial grows: the search prunes on that."""
        return add_up(trial.quantities() for trial in trials)

    def record(self, sheet: Sheet, trial: Trial) -> None:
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
