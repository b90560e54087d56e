"""One rectangular base or strip."""

import math
from functools import cached_property

from calculators.costs.earthworks import pit_quantities
from calculators.formulas import settlement
from calculators.formulas.contact import bending_pressure_kpa
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT, footing_weight_kpa
from calculators.foundations.common import bodies
from calculators.foundations.common.relief import plinth_kn_m
from calculators.foundations.shallow.level import FoundingLevel
from calculators.model.body import Body
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.stresses import Base, Shape
from kb.text import Phrase, say

_WEIGHT_FACTOR = 1.1
BACKFILL_UNIT_WEIGHT = 17.0


class Footing(Trial):
    """The main moment acts along `l_m`, or across a strip, whose `l_m` is None."""

    cast_against_soil = False  # its face then helps against sliding
    widest_wedge_m = math.inf  # caps b' of formula (Ж.3) where the base is not solid

    def __init__(self, level: FoundingLevel, load: Load, b_m: float, l_m: float | None) -> None:
        super().__init__(level, load)
        self.level = level
        self.b_m = b_m
        self.l_m = l_m
        self.depth_m = level.level_m
        self.area_m2 = b_m * (l_m or 1.0)
        self.along_m, self.across_m = (l_m, b_m) if l_m else (b_m, 1.0)

    @property
    def plot_m2(self) -> float:
        """The area that loads the ground."""
        return self.area_m2

    @property
    def buried_weight_kpa(self) -> float:
        """Of the body and the soil on its ledges, below the floor."""
        return MEAN_UNIT_WEIGHT * self.buried_m

    @property
    def weight_kpa(self) -> float:
        return footing_weight_kpa(self.depth_m, self.case.basement_m, self.mark.places.outside)

    @property
    def wall_kn(self) -> float:
        """Of a wall that passes over it, or of its own plinth on a slope."""
        return self.mark.wall_kn_m * max(self.room_m) + plinth_kn_m(self)

    @property
    def pressure_kpa(self) -> float:
        """8.1.3."""
        return (self.load.n_kn + self.wall_kn) / self.area_m2 + self.weight_kpa + self.case.floor_kpa

    @property
    def design_weight_kn(self) -> float:
        """All that bears on the base beside the support's own load."""
        return _WEIGHT_FACTOR * self.weight_kpa * self.area_m2 + LOAD_FACTOR * (
            self.case.floor_kpa * self.area_m2 + self.wall_kn
        )

    def design_pressures_kpa(self) -> tuple[float, float]:
        """The greatest from the loads alone, at the edges across and along the main moment."""
        found = []
        for load in (*self.mark.combinations, *self.mark.in_earthquake):
            mean_kpa = (load.n_uls_kn + LOAD_FACTOR * self.wall_kn) / self.area_m2
            main_kpa, cross_kpa = (load.uls_factor * part for part in self.under(load).bending_kpa())
            found.append((mean_kpa + (main_kpa if self.load_turns else cross_kpa), mean_kpa + main_kpa))
        return round(max(pair[0] for pair in found), 3), round(max(pair[1] for pair in found), 3)

    @cached_property
    def body(self) -> Body:
        mark, pressures_kpa, bridged_m = self.mark, self.design_pressures_kpa(), self.placement.bridged_m
        if self.l_m is None:
            return bodies.kept(mark, bodies.strip, self.b_m, 1.0, pressures_kpa[1], mark.section_m[1], bridged_m)
        if self.case.is_lone_tower and self.case.plan_m:
            sides_m = self.across_m, self.along_m
            return bodies.kept(mark, bodies.under_shaft, sides_m, self.case.plan_m[1], max(pressures_kpa), bridged_m)
        fixed_m = bodies.holding_m(mark, self.case.project.building.structure)
        return bodies.kept(mark, bodies.pad, self.across_m, self.along_m, pressures_kpa, fixed_m, self.offset_m)

    @property
    def offset_m(self) -> float:
        """Of the base from its support, along the main moment."""
        return 0.0

    @property
    def room_m(self) -> tuple[float, float]:
        return self.across_m, self.along_m + 2 * self.offset_m

    @property
    def shape(self) -> Shape:
        return Shape(self.across_m, self.along_m) if self.l_m else Shape(self.b_m)

    @cached_property
    def base(self) -> Base:
        case, mark, dug_kpa = self.case, self.mark, self.ground.overburden_kpa(self.depth_m)
        if mark.kind == "building" or case.is_lone_tower:
            weight_kpa = self.weight_kpa + case.floor_kpa
            return Base(mark, self.shape, self.depth_m, weight_kpa, dug_kpa, floor_kpa=case.floor_kpa, in_pit=True)
        basement_m = min(case.basement_m, self.depth_m)
        above_kpa = self.ground.overburden_kpa(basement_m)
        outer = MEAN_UNIT_WEIGHT * basement_m, above_kpa
        return Base(mark, self.shape, self.depth_m, self.buried_weight_kpa, dug_kpa - above_kpa, *outer, in_pit=True)

    def reduced_m(self, vertical_kn: float) -> tuple[float, float]:
        """The sides of formula (Ж.2), along and across the main moment; a strip is endless."""
        main_m, cross_m = (2 * self.load.uls_factor * moment_knm / vertical_kn for moment_knm in self.moments_knm)
        return self.along_m - main_m, self.across_m - cross_m if self.l_m else math.inf

    @property
    def label(self) -> Phrase:
        size = say("size.pad" if self.l_m else "size.strip", b=self.b_m, l=self.l_m, depth=self.depth_m)
        return say("size.with", size=size, more=self.level.treatment.label) if self.level.treatment else size

    @cached_property
    def footprint(self) -> Footprint:
        short_m, long_m = sorted((self.b_m, self.l_m or math.inf))
        pit_m = (short_m, long_m)
        if plan := self.case.plan_m:
            pit_m = (max(plan[0], short_m), max(plan[1], self.l_m or 0.0))
        return Footprint(short_m, long_m, self.depth_m, self.under(self.mark).pressure_kpa, pit_m)

    @cached_property
    def resistance_kpa(self) -> float:
        return self.level.resistance_kpa(min(self.b_m, self.l_m or math.inf), self.sheet)

    @property
    def base_moment_knm(self) -> float:
        """The main moment about the centre of the base."""
        return self.load.moment_at_knm(self.depth_m)

    @property
    def moments_knm(self) -> tuple[float, float]:
        """The main and the cross moment; a tower has one resultant."""
        main_knm, cross_knm = self.base_moment_knm, self.load.m_cross_knm if self.l_m else 0.0
        return (math.hypot(main_knm, cross_knm), 0.0) if self.load_turns else (main_knm, cross_knm)

    @property
    def load_turns(self) -> bool:
        """The wind on a tower blows from any side."""
        return self.load.is_of_towers

    def bending_kpa(self) -> tuple[float, float]:
        """What each moment adds at its edge."""
        main_knm, cross_knm = self.moments_knm
        sides = sorted((self.along_m, self.across_m)) if self.load_turns else (self.along_m, self.across_m)
        return bending_pressure_kpa(main_knm, sides[0], sides[1]), bending_pressure_kpa(cross_knm, sides[1], sides[0])

    def corner_bending_kpa(self) -> tuple[float, float]:
        """The same at the worst corner; a tower's moment is turned to where their sum is greatest."""
        main_kpa, cross_kpa = self.bending_kpa()
        if not self.load_turns:
            return main_kpa, cross_kpa
        ratio = min(self.along_m, self.across_m) / max(self.along_m, self.across_m)
        return main_kpa / math.hypot(1, ratio), main_kpa * ratio**2 / math.hypot(1, ratio)

    def tilt_terms(self) -> list[tuple[float, float, float]]:
        sides_m = sorted((self.along_m, self.across_m)) if self.load_turns else (self.along_m, self.across_m)
        return settlement.tilt_terms(self.moments_knm, sides_m[0], sides_m[1] if self.l_m else math.inf)

    @property
    def water_kpa(self) -> float:
        return GAMMA_WATER * max(0.0, self.depth_m - self.ground.water_m)

    @property
    def holding_kpa(self) -> float:
        """The weight over the base that can be relied on against uplift, as if it were all backfill."""
        return BACKFILL_UNIT_WEIGHT * (self.depth_m - self.level.cover_from_m)

    @property
    def least_pressure_kpa(self) -> float:
        """The mean pressure without the floor load and the soil outside a basement, and with buoyancy."""
        return self.load.n_kn / self.area_m2 + self.buried_weight_kpa - self.water_kpa

    def dimensions(self) -> dict[str, float]:
        sizes = {"b_m": self.b_m, **({"l_m": self.l_m} if self.l_m else {}), "depth_m": self.depth_m}
        return sizes | (self.level.treatment.dimensions(self) if self.level.treatment else {})

    def quantities(self) -> Quantities:
        amount = self.load.amount
        dug = {} if self.level.treatment else pit_quantities(self.case, self.b_m, self.l_m, self.depth_m, amount)
        return dug | {"concrete_m3": self.body.volume_m3(self.buried_m) * amount}
