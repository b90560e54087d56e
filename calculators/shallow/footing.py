"""One rectangular base or strip."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

from calculators.compression import Footprint
from calculators.design import Quantities, Trial
from calculators.earthworks import pit_quantities
from calculators.formulas.resistance import mean_pressure_kpa
from calculators.loads import Load
from calculators.soil_resistance import design_resistance_kpa
from kb.text import Phrase, say

if TYPE_CHECKING:
    from calculators.shallow.sizers import Level

_WALL_M = 0.4
_PEDESTAL_M = 0.9


class Footing(Trial):
    """The main moment acts along `l_m`, or across a strip, whose `l_m` is None."""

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
