"""Piles under one cap: a group under a column, or rows under a wall."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from calculators.costs.earthworks import pit_quantities
from calculators.formulas import piles
from calculators.formulas.bearing import IMPORTANCE_FACTORS
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import round_up
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.shallow.sizers import is_lone_tower
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.loads import Load
from calculators.model.records import Missing
from kb.schema.support import TrialSize
from kb.text import Phrase, say

if TYPE_CHECKING:
    from calculators.foundations.piles.pile import Pile

CONCRETE_UNIT_WEIGHT = 25.0
_CAP_OVERHANG_M = 0.15
_WIDEST_STEP_M = 3.0
_PITCH_GROWTH = 1.1
_COUNTS = (1, 2, 3, 4, 5, 6, 8, 9, *(n * m for n in range(3, 21) for m in (n, n + 1) if n * m > 9))


class PileGroup(Trial):
    """`count` piles share the load: per column, or per metre of wall.

    `extent_m` is the distance between the outer axes along and across the main moment; `levers` turn each
    moment into the force on the outermost pile, and are 0 where the piles stand in one line.
    """

    count: float
    extent_m: tuple[float, float]
    levers: tuple[float, float]

    def __init__(self, pile: "Pile", load: Load) -> None:
        super().__init__(pile, load)
        self.pile = pile

    @property
    def total_count(self) -> int:
        """Under one column, or under the whole length of one wall."""
        return round(self.count)

    @property
    def outline_m(self) -> tuple[float, float]:
        """Round the outer faces of the heads."""
        along_m, across_m = self.pile.plan_m
        return self.extent_m[0] + along_m, self.extent_m[1] + across_m

    @property
    def cap_m(self) -> tuple[float, float | None]:
        """Width, and length unless it runs under a wall."""
        along_m, across_m = (side_m + 2 * _CAP_OVERHANG_M for side_m in self.outline_m)
        return (
            (round_up(along_m, 0.05), None)
            if self.load.is_wall
            else (round_up(across_m, 0.05), round_up(along_m, 0.05))
        )

    @cached_property
    def cap_weight_kn(self) -> float:
        width_m, length_m = self.cap_m
        return MEAN_UNIT_WEIGHT * width_m * (length_m or 1.0) * self.pile.cap_depth_m

    @property
    def pile_weight_kn(self) -> float:
        return CONCRETE_UNIT_WEIGHT * self.pile.area_m2 * self.pile.length_m

    @property
    def holding_weight_kn(self) -> float:
        """Of the cap below the basement floor and of the piles, less their buoyancy."""
        pile, (width_m, length_m), water_m = self.pile, self.cap_m, self.ground.water_m
        height_m = max(0.0, pile.cap_depth_m - self.case.basement_m)
        cap_kpa = MEAN_UNIT_WEIGHT * height_m - GAMMA_WATER * max(0.0, pile.cap_depth_m - water_m)
        wet_m = min(pile.length_m, max(0.0, pile.level_m - water_m))
        piles_kn = self.count * pile.area_m2 * (MEAN_UNIT_WEIGHT * pile.shaft_m - GAMMA_WATER * wet_m)
        return cap_kpa * width_m * (length_m or 1.0) + piles_kn

    @cached_property
    def footprint(self) -> Footprint:
        """The notional footing of П.2.3 under the load of П.2.6; its own soil is not a load."""
        pile, ground = self.pile, self.ground
        parts = ground.between(pile.block_top_m, pile.level_m)
        length_m = max(pile.level_m - pile.block_top_m, 0.0)
        phi_deg = sum((part.phi_deg or 0.0) * (bottom - top) for top, bottom, part in parts) / (length_m or 1.0)
        margin_m = piles.block_margin_m(length_m, phi_deg)
        self.sheet.note("block_margin", margin_m, h=length_m, phi_mt=phi_deg)
        outline, widening_m = self.outline_m, pile.block_widening_m(margin_m)
        sides = [outline[0] + widening_m, math.inf if self.load.is_wall else outline[1] + widening_m]
        area_m2 = sides[0] * (1.0 if self.load.is_wall else sides[1])
        perimeter_m = 2.0 if self.load.is_wall else 2 * sum(outline)
        drag_kn = perimeter_m * sum(drag.force_kn_m for drag in pile.drags)  # 8.5.5.18
        weight_kn = self.cap_weight_kn + self.count * self.pile_weight_kn
        pressure_kpa = (self.load.n_kn + weight_kn + drag_kn) / area_m2
        self.sheet.note("block_pressure", pressure_kpa, N=self.load.n_kn, G=weight_kn, P_n=drag_kn, A=area_m2)
        relief_kpa = ground.overburden_kpa(pile.level_m) - ground.overburden_kpa(pile.cap_depth_m)
        return Footprint(min(sides), max(sides), pile.level_m, pressure_kpa, relief_kpa=relief_kpa)

    def dimensions(self) -> dict[str, float]:
        width_m, length_m = self.cap_m
        sizes = self.pile.dimensions() | {"count": self.total_count, "cap_b_m": width_m}
        sizes |= {"cap_l_m": length_m} if length_m else {}
        with suppress(Missing):
            sizes["capacity_kn"] = self.pile.capacity_kn
        return sizes | ({"drag_kn": self.pile.drag_kn} if self.pile.drags else {})

    def quantities(self) -> Quantities:
        (width_m, length_m), amount = self.cap_m, self.load.amount
        height_m = max(0.5, 0.35 * max(width_m, length_m or 0.0))
        stem_m3 = (0.81 if length_m else 0.4) * max(0.0, self.pile.cap_depth_m - self.case.basement_m - height_m)
        return add_up(
            (
                {item: value * self.count * amount for item, value in self.pile.pile_quantities().items()},
                pit_quantities(self.case, width_m, length_m, self.pile.cap_depth_m, amount),
                {"concrete_m3": (width_m * (length_m or 1.0) * height_m + stem_m3) * amount},
            )
        )

    def _pile_label(self) -> Phrase:
        pile = self.pile
        shape = "size.round_pile" if pile.is_round else "size.square_pile"
        if pile.base_m > pile.width_m:
            shape = "size.wide_base_pile"
        shape = pile.sizer.parameters.get("label", shape)
        return say(shape, width=pile.width_m, base=pile.base_m, tip=pile.level_m, cap=pile.cap_depth_m)


class Cluster(PileGroup):
    """Under a tower the wind may blow from any side, and the piles spread to stand under its wall."""

    def __init__(self, pile: "Pile", load: Load, count: int) -> None:
        super().__init__(pile, load)
        self.count, self.spacing_m, extent = count, pile.spacing_m, piles.extent(count)
        along, across = piles.lever_factors(count)
        if load.kind == "tower":
            along = math.hypot(along, across) if across else 0.0
            if across and (shaft_m := _tower_shaft_m(pile)):
                self.spacing_m = max(self.spacing_m, round_up(shaft_m / min(extent), 0.05))
        self.extent_m = (extent[0] * self.spacing_m, extent[1] * self.spacing_m)
        self.levers = (along / self.spacing_m, across / self.spacing_m)

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | ({"spacing_m": self.spacing_m} if self.spacing_m > self.pile.spacing_m else {})

    @property
    def label(self) -> Phrase:
        return say("size.cluster", count=self.count, pile=self._pile_label())


class LonePile(Cluster):
    """A pile that carries its column or frame with no cap."""

    @property
    def cap_m(self) -> tuple[float, float | None]:
        return self.pile.plan_m[1], self.pile.plan_m[0]

    def quantities(self) -> Quantities:
        pile = self.pile
        parts = (pile.pile_quantities(), {"precast_pile_m3": pile.area_m2 * pile.cap_depth_m})
        return {item: value * self.load.amount for item, value in add_up(parts).items()}


class Rows(PileGroup):
    def __init__(self, pile: "Pile", load: Load, rows: int, step_m: float) -> None:
        super().__init__(pile, load)
        self.rows, self.step_m = rows, step_m
        self.count = rows / step_m
        self.extent_m = ((rows - 1) * pile.spacing_m, 0.0)
        self.levers = (6 * step_m / (rows * (rows + 1) * pile.spacing_m) if rows > 1 else 0.0, 0.0)

    @property
    def total_count(self) -> int:
        return self.rows * math.ceil(self.load.length_m / self.step_m - 1e-6)

    @property
    def label(self) -> Phrase:
        return say("size.rows", rows=self.rows, step=self.step_m, pile=self._pile_label())

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"rows": self.rows, "step_m": self.step_m}


def _tower_shaft_m(pile: "Pile") -> float:
    """The plan of a building that is one tower; else 0."""
    case = pile.case
    return case.plan_m[0] if case.plan_m and is_lone_tower(case) else 0.0


def importance_factor(pile: "Pile") -> float:
    """gamma_n on the loads (8.5.2.17), unless a rule waives it."""
    factor = IMPORTANCE_FACTORS[pile.case.project.building.consequence_class]
    return min(factor, pile.settings["largest_importance_factor"])


@lru_cache(maxsize=256)
def _row_plans(spacing_m: float, room_m: float, least: int) -> tuple[tuple[int, float], ...]:
    """Rows and their pitch, fewest piles first. A row is added only when the pitch can close no further."""
    pitches = [round_up(spacing_m, 0.05)]
    while (pitch_m := round_up(pitches[-1] * _PITCH_GROWTH, 0.05)) <= _WIDEST_STEP_M:
        pitches.append(pitch_m)
    plans = [(least, pitch_m) for pitch_m in reversed(pitches)]
    for rows in range(least + 1, 5):
        if rows <= 2 or (rows - 1) * spacing_m <= room_m:
            densest = (rows - 1) / pitches[0]
            plans += [(rows, pitch_m) for pitch_m in reversed(pitches[::2]) if rows / pitch_m > densest]
    return tuple(plans)


@lru_cache(maxsize=256)
def _counts(spacing_m: float, room_m: float, least: int) -> tuple[int, ...]:
    return tuple(n for n in _COUNTS if n == least or (n > least and piles.extent(n)[0] * spacing_m <= room_m))


def groups(pile: "Pile", load: Load, given: TrialSize | None) -> Iterator[PileGroup]:
    """Groups that fit between the supports, from about the fewest piles that could carry the load."""
    if pile.stands_alone:
        yield LonePile(pile, load, 1)
        return
    if given and given.count and not load.is_wall:
        yield Cluster(pile, load, given.count)
        return
    if given and given.count:
        rows = math.ceil(given.count * pile.spacing_m / load.length_m - 1e-6)
        yield Rows(pile, load, rows, load.length_m * rows / given.count)
        return
    try:
        allowed_kn = pile.capacity_kn / pile.rated.reliability - pile.counted_drag_kn
    except Missing:
        allowed_kn = math.inf
    fewest = load.n_uls_kn / allowed_kn if allowed_kn > 0 else math.inf
    room_m = load.spacing_m - pile.spacing_m + 1e-6
    if load.is_wall:
        plans = _row_plans(pile.spacing_m, room_m, 2 if load.m_knm or load.h_kn else 1)
        yield from (Rows(pile, load, *plan) for plan in [p for p in plans if p[0] / p[1] >= fewest] or plans[-1:])
        return
    least = 3 if load.m_cross_knm else 2 if load.m_knm or load.h_kn else 1
    if load.kind == "tower" and (least > 1 or _tower_shaft_m(pile)):
        least = 4
    counts = _counts(pile.spacing_m, room_m, least)
    if most := pile.sizer.parameters.get("most_piles"):
        counts = tuple(n for n in counts if n <= most or load.kind == "tower")
    yield from (Cluster(pile, load, count) for count in [n for n in counts if n >= fewest] or counts[-1:])
