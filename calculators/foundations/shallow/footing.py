"""One rectangular base or strip."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

from calculators.costs.earthworks import pit_quantities
from calculators.formulas import settlement
from calculators.formulas.contact import bending_pressure_kpa
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT, mean_pressure_kpa
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial
from calculators.model.loads import Load
from kb.text import Phrase, say

if TYPE_CHECKING:
    from calculators.foundations.shallow.sizers import Level

_WALL_M = 0.4
_PEDESTAL_M = 0.9
_STRIP_ETA = 10.0
BACKFILL_UNIT_WEIGHT = 17.0
CONCRETE_UNIT_WEIGHT = 25.0


class Footing(Trial):
    """The main moment acts along `l_m`, or across a strip, whose `l_m` is None."""

    cast_against_soil = False  # its face then helps against sliding
    widest_wedge_m = math.inf  # caps b' of formula (Ж.3) where the base is not solid

    def __init__(self, level: "Level", load: Load, b_m: float, l_m: float | None) -> None:
        super().__init__(level, load)
        self.level = level
        self.b_m = b_m
        self.l_m = l_m
        self.depth_m = level.level_m
        self.area_m2 = b_m * (l_m or 1.0)
        self.along_m, self.across_m = (l_m, b_m) if l_m else (b_m, 1.0)
        self.pressure_kpa = mean_pressure_kpa(load.n_kn, self.area_m2, self.depth_m)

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
        return Footprint(short_m, long_m, self.depth_m, self.pressure_kpa, pit_m)

    @cached_property
    def resistance_kpa(self) -> float:
        b_m = min(self.b_m, self.l_m or math.inf)
        value = design_resistance_kpa(self.case, self.ground, b_m, self.depth_m, self.sheet)
        if (factor := self.placement.settings["resistance_factor"]) != 1:
            value = self.sheet.note("adjusted_resistance", factor * value, k=factor, R=value)
        return value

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
        """Each moment with the side along it and k_e of table Д.3. A strip counts as ten widths long."""
        (main_knm, cross_knm), along_m = self.moments_knm, self.along_m
        across_m = self.across_m if self.l_m else _STRIP_ETA * self.b_m
        if self.load_turns:
            along_m, across_m = sorted((along_m, across_m))
        eta = max(along_m, across_m) / min(along_m, across_m)
        terms = ((main_knm * (1.0 if self.l_m else across_m), along_m, across_m), (cross_knm, across_m, along_m))
        return [(moment, side, settlement.tilt_factor(eta, side >= other)) for moment, side, other in terms if moment]

    @property
    def buried_m(self) -> float:
        """The depth below the ground or the basement floor."""
        return max(0.0, self.depth_m - self.case.basement_m)

    @property
    def water_kpa(self) -> float:
        return GAMMA_WATER * max(0.0, self.depth_m - self.ground.water_m)

    @property
    def holding_kpa(self) -> float:
        """The weight over the base that can be relied on against uplift, as if it were all backfill."""
        return BACKFILL_UNIT_WEIGHT * self.buried_m

    @property
    def least_pressure_kpa(self) -> float:
        """The mean pressure without the soil that a basement removes, and with buoyancy."""
        return self.load.n_kn / self.area_m2 + MEAN_UNIT_WEIGHT * self.buried_m - self.water_kpa

    def dimensions(self) -> dict[str, float]:
        sizes = {"b_m": self.b_m, **({"l_m": self.l_m} if self.l_m else {}), "depth_m": self.depth_m}
        return sizes | (self.level.treatment.dimensions(self) if self.level.treatment else {})

    def concrete_m3(self) -> float:
        """A stepped slab and its stem, by usual proportions: nothing here designs the concrete."""
        stem_m = min(self.b_m, _PEDESTAL_M if self.l_m else _WALL_M)
        slab_m = max(0.3, 0.3 * (max(self.b_m, self.l_m or 0.0) - stem_m) / 2 + 0.1)
        stem_height_m = max(0.0, self.depth_m - self.case.basement_m - slab_m)
        return self.area_m2 * slab_m + stem_m * (stem_m if self.l_m else 1.0) * stem_height_m

    def quantities(self) -> Quantities:
        amount = self.load.amount
        dug = {} if self.level.treatment else pit_quantities(self.case, self.b_m, self.l_m, self.depth_m, amount)
        return dug | {"concrete_m3": self.concrete_m3() * amount}
