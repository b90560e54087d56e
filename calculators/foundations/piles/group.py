"""Piles under one cap: a group under a column, or rows under a wall."""

import math
from contextlib import suppress
from functools import cached_property

from calculators.costs.earthworks import pit_quantities
from calculators.formulas import concrete, piles, settlement
from calculators.formulas.bearing import IMPORTANCE_FACTORS
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import round_up
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.common import bodies
from calculators.foundations.common.relief import plinth_kn_m
from calculators.foundations.piles import caps
from calculators.foundations.piles.pile import Pile
from calculators.model.body import Body, Step, pedestal_m
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.records import BLANK, Sheet
from calculators.model.remarks import Missing
from calculators.model.stresses import Base, Shape
from kb.text import Phrase, say

_CAP_OVERHANG_M = 0.15


class PileGroup(Trial):
    """`count` piles share the load: per column, or per metre of wall.

    `extent_m` is the distance between the outer axes along and across the main moment; `levers` turn each
    moment into the force on the outermost pile, and are 0 where the piles stand in one line.
    """

    count: float
    extent_m: tuple[float, float]
    levers: tuple[float, float]

    def __init__(self, pile: Pile, load: Load) -> None:
        super().__init__(pile, load)
        self.pile = pile

    @property
    def total_count(self) -> int:
        """Under one column, or under the whole length of one wall."""
        return round(self.count)

    @property
    def acting_count(self) -> int:
        """The piles that share one foundation, for the factors that go by count."""
        return self.total_count

    def moments_knm(self) -> tuple[float, float]:
        """At the underside of the cap."""
        return self.load.moment_at_knm(self.pile.cap_depth_m), 0.0 if self.load.is_wall else self.load.m_cross_knm

    @property
    def bending_kn(self) -> float:
        """What the design moments add to the outermost pile."""
        return self.load.uls_factor * sum(m * lever for m, lever in zip(self.moments_knm(), self.levers, strict=True))

    @cached_property
    def design_force_kn(self) -> float:
        """On the most loaded pile from the loads alone, in any combination."""
        wall_kn = LOAD_FACTOR * self.wall_kn
        return round(
            max(
                (load.n_uls_kn + wall_kn) / self.count + self.under(load).bending_kn
                for load in (*self.mark.combinations, *self.mark.in_earthquake)
            ),
            3,
        )

    @property
    def wall_kn(self) -> float:
        """Of a wall that passes over the cap, or of its own plinth on a slope."""
        return self.mark.wall_kn_m * max(side_m or 0.0 for side_m in self.cap_m) + plinth_kn_m(self)

    @property
    def room_m(self) -> tuple[float, float]:
        """The cap, or more where the next foundation's piles would stand too close."""
        (width_m, length_m), spacing_m = self.cap_m, self.pile.spacing_m
        if length_m is None:
            return 1.0, max(width_m, self.extent_m[0] + spacing_m)
        return max(width_m, self.extent_m[1] + spacing_m), max(length_m, self.extent_m[0] + spacing_m)

    @property
    def outline_m(self) -> tuple[float, float]:
        """Round the outer faces of the heads."""
        along_m, across_m = self.pile.plan_m
        return self.extent_m[0] + along_m, self.extent_m[1] + across_m

    @cached_property
    def cap_m(self) -> tuple[float, float | None]:
        """Width, and length unless it runs under a wall. It is no narrower than what stands on it."""
        stem_m = (0.0, 0.0) if self.mark.is_whole else pedestal_m(self.mark)[::-1]
        sides_m = (
            max(side_m + 2 * _CAP_OVERHANG_M, least_m) for side_m, least_m in zip(self.outline_m, stem_m, strict=True)
        )
        along_m, across_m = (round_up(side_m, 0.05) for side_m in sides_m)
        return (along_m, None) if self.load.is_wall else (across_m, along_m)

    @property
    def cap_area_m2(self) -> float:
        return self.cap_m[0] * (self.cap_m[1] or 1.0)

    @cached_property
    def buried_weight_kn(self) -> float:
        """Of the cap and the soil on it, below the floor."""
        concrete_m3 = self.body.volume_m3(self.buried_m)
        return concrete.UNIT_WEIGHT * concrete_m3 + MEAN_UNIT_WEIGHT * max(
            0.0, self.cap_area_m2 * self.buried_m - concrete_m3
        )

    @property
    def outside_m2(self) -> float:
        """Of the cap, outside the plan."""
        if self.mark.kind == "building" or self.case.is_lone_tower:
            return max(0.0, self.cap_area_m2 - math.prod(self.case.plan.size_m))
        return self.mark.places.outside * self.cap_area_m2

    @cached_property
    def cap_weight_kn(self) -> float:
        """With the soil on it outside a basement, the floor load and any wall that passes over it (8.1.3)."""
        outer_kn = MEAN_UNIT_WEIGHT * min(self.case.basement_m, self.pile.cap_depth_m) * self.outside_m2
        return self.buried_weight_kn + outer_kn + self.case.floor_kpa * self.cap_area_m2 + self.wall_kn

    @property
    def pile_weight_kn(self) -> float:
        return concrete.UNIT_WEIGHT * self.pile.area_m2 * self.pile.length_m

    @property
    def holding_weight_kn(self) -> float:
        """Of the cap below the basement floor and of the piles, less their buoyancy."""
        pile, water_m = self.pile, self.ground.water_m
        lift_kn = GAMMA_WATER * max(0.0, pile.cap_depth_m - water_m) * self.cap_area_m2
        wet_m = min(pile.length_m, max(0.0, pile.level_m - water_m))
        piles_kn = self.count * pile.area_m2 * (MEAN_UNIT_WEIGHT * pile.shaft_m - GAMMA_WATER * wet_m)
        return self.buried_weight_kn - lift_kn + piles_kn

    def block_m(self, sheet: Sheet = BLANK) -> tuple[float, float]:
        """The sides of the notional footing of П.2.3, along and across the main moment."""
        pile = self.pile
        parts = self.ground.between(pile.block_top_m, pile.level_m)
        length_m = max(pile.level_m - pile.block_top_m, 0.0)
        phi_deg = sum((part.phi_deg or 0.0) * (bottom - top) for top, bottom, part in parts) / (length_m or 1.0)
        margin_m = sheet.note("block_margin", piles.block_margin_m(length_m, phi_deg), h=length_m, phi_mt=phi_deg)
        (along_m, across_m), widening_m = self.outline_m, pile.block_widening_m(margin_m)
        return along_m + widening_m, math.inf if self.load.is_wall else across_m + widening_m

    @property
    def block_drag_kn(self) -> float:
        """On the outline of the group (8.5.5.18)."""
        return (2.0 if self.load.is_wall else 2 * sum(self.outline_m)) * sum(
            drag.force_kn_m for drag in self.pile.drags
        )

    def block_pressure_kpa(self, area_m2: float, sheet: Sheet = BLANK) -> float:
        """Under the load of П.2.6; the block's own soil is not a load."""
        n_kn, weight_kn, drag_kn = (
            self.mark.n_kn,
            self.cap_weight_kn + self.count * self.pile_weight_kn,
            self.block_drag_kn,
        )
        return sheet.note(
            "block_pressure", (n_kn + weight_kn + drag_kn) / area_m2, N=n_kn, G=weight_kn, P_n=drag_kn, A=area_m2
        )

    @property
    def relief_kpa(self) -> float:
        """The soil between the cap and the toes, which П.2.7 leaves out of the overburden."""
        return self.ground.overburden_kpa(self.pile.level_m) - self.ground.overburden_kpa(self.pile.cap_depth_m)

    def record(self, sheet: Sheet) -> None:
        along_m, across_m = self.block_m(sheet)
        self.block_pressure_kpa(along_m * (1.0 if self.load.is_wall else across_m), sheet)

    @cached_property
    def footprint(self) -> Footprint:
        sides_m = self.block_m()
        pressure_kpa = self.block_pressure_kpa(sides_m[0] * (1.0 if self.load.is_wall else sides_m[1]))
        return Footprint(min(sides_m), max(sides_m), self.pile.level_m, pressure_kpa, relief_kpa=self.relief_kpa)

    @cached_property
    def base(self) -> Base:
        """The field has the floor over the whole plan, so a cap's share of it is taken out."""
        (along_m, across_m), area, mark = self.block_m(), self.footprint, self.mark
        area_m2, floor_kn = along_m * (1.0 if mark.is_wall else across_m), self.case.floor_kpa * self.cap_area_m2
        shape = Shape(along_m) if mark.is_wall else Shape(across_m, along_m)
        dug_kpa = self.ground.overburden_kpa(area.depth_m) if area.pit_m else 0.0
        if mark.kind == "building" or self.case.is_lone_tower:
            return Base(
                mark,
                shape,
                area.depth_m,
                area.pressure_kpa - mark.n_kn / area_m2,
                dug_kpa,
                floor_kpa=floor_kn / area_m2,
            )
        return Base(
            mark, shape, area.depth_m, area.pressure_kpa - (mark.n_kn + floor_kn + self.wall_kn) / area_m2, dug_kpa
        )

    def tilt_terms(self) -> list[tuple[float, float, float]]:
        """Of the notional footing, with no help from the soil beside it."""
        moments_knm, sides_m = self.moments_knm(), self.block_m()
        if self.load.is_of_towers:
            moments_knm, sides_m = (math.hypot(*moments_knm), 0.0), (min(sides_m), max(sides_m))
        return settlement.tilt_terms(moments_knm, *sides_m)

    def dimensions(self) -> dict[str, float]:
        width_m, length_m = self.cap_m
        sizes = self.pile.dimensions() | {"count": self.total_count, "cap_b_m": width_m}
        sizes |= {"cap_l_m": length_m} if length_m else {}
        with suppress(Missing):
            sizes["capacity_kn"] = self.pile.capacity_kn
        return sizes | ({"drag_kn": self.pile.drag_kn} if self.pile.drags else {})

    def quantities(self) -> Quantities:
        (width_m, length_m), amount = self.cap_m, self.load.amount
        return add_up(
            (
                {item: value * self.count * amount for item, value in self.pile.pile_quantities().items()},
                pit_quantities(self.case, width_m, length_m, self.pile.cap_depth_m, amount),
                {"concrete_m3": self.body.volume_m3(self.buried_m) * amount},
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

    def __init__(self, pile: Pile, load: Load, count: int) -> None:
        super().__init__(pile, load)
        self.count, self.spacing_m, extent = count, pile.spacing_m, piles.extent(count)
        along, across = piles.lever_factors(count)
        if load.kind == "tower":
            along = math.hypot(along, across) if across else 0.0
            if across and (shaft_m := tower_shaft_m(pile)):
                self.spacing_m = max(self.spacing_m, round_up(shaft_m / min(extent), 0.05))
        self.extent_m = (extent[0] * self.spacing_m, extent[1] * self.spacing_m)
        self.levers = (along / self.spacing_m, across / self.spacing_m)
        self.is_turned = load.kind != "tower" and load.m_cross_knm > load.moment_at_knm(pile.cap_depth_m)
        if self.is_turned:  # its longer side lies along the larger moment
            self.extent_m, self.levers = self.extent_m[::-1], self.levers[::-1]

    @cached_property
    def body(self) -> Body:
        mark, pile, (across_m, along_m) = self.mark, self.pile, self.cap_m
        sides_m = across_m, along_m or across_m
        if shaft_m := tower_shaft_m(pile):
            pressure_kpa = self.design_force_kn * self.count / (sides_m[0] * sides_m[1])
            return bodies.kept(mark, bodies.under_shaft, sides_m, shaft_m, pressure_kpa, pile.bridged_m)
        spaced = ((x * self.spacing_m, y * self.spacing_m) for x, y in piles.layout(self.total_count))
        axes = tuple(axis if self.is_turned else axis[::-1] for axis in spaced)
        fixed_m = bodies.holding_m(mark, self.case.project.building.structure)
        return bodies.kept(
            mark, caps.cap, sides_m, axes, pile.plan_m[::-1], self.design_force_kn, fixed_m, pile.bridged_m
        )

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

    @cached_property
    def body(self) -> Body:
        """The pile's own head, up to the ground."""
        return Body((Step(self.pile.area_m2 / self.pile.plan_m[0], self.pile.plan_m[0], self.buried_m),))

    def quantities(self) -> Quantities:
        pile = self.pile
        parts = (pile.pile_quantities(), {"precast_pile_m3": pile.area_m2 * pile.cap_depth_m})
        return {item: value * self.load.amount for item, value in add_up(parts).items()}


class Rows(PileGroup):
    def __init__(self, pile: Pile, load: Load, rows: int, step_m: float) -> None:
        super().__init__(pile, load)
        self.rows, self.step_m = rows, step_m
        self.count = rows / step_m
        self.extent_m = ((rows - 1) * pile.spacing_m, 0.0)
        self.levers = (6 * step_m / (rows * (rows + 1) * pile.spacing_m) if rows > 1 else 0.0, 0.0)

    @property
    def total_count(self) -> int:
        return self.rows * math.ceil(self.load.length_m / self.step_m - 1e-6)

    @property
    def acting_count(self) -> int:
        """However the file divides its walls, none is longer than the plan."""
        length_m = min(self.case.plan.size_m[0], self.mark.amount)
        return self.rows * math.ceil(length_m / self.step_m - 1e-6)

    @cached_property
    def body(self) -> Body:
        rows_m = tuple(self.extent_m[0] * (row / max(1, self.rows - 1) - 0.5) for row in range(self.rows))
        arguments = self.cap_m[0], rows_m, self.step_m, self.pile.width_m, self.design_force_kn, self.pile.bridged_m
        return bodies.kept(self.mark, caps.beam, *arguments)

    @property
    def label(self) -> Phrase:
        size = say("size.rows", rows=self.rows, step=self.step_m, pile=self._pile_label())
        return say("size.with", size=size, more=say("size.raised")) if self.pile.is_raised else size

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"rows": self.rows, "step_m": self.step_m}


def tower_shaft_m(pile: Pile) -> float:
    """The plan of a building that is one tower; else 0."""
    case = pile.case
    return case.plan_m[0] if case.plan_m and case.is_lone_tower else 0.0


def importance_factor(pile: Pile) -> float:
    """gamma_n on the loads (8.5.2.17), unless a rule waives it."""
    factor = IMPORTANCE_FACTORS[pile.case.project.building.consequence_class]
    return min(factor, pile.settings["largest_importance_factor"])
