"""A grid of strips with columns at the crossings (Shvets et al. 2012, 4.3)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.contact import bending_pressure_kpa
from calculators.formulas.numeric import round_up, steps
from calculators.formulas.stress import alpha
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Sheet
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_CORNER_BAYS = 0.75  # half a bay and the cantilever: what a corner column has each way
_MEAN_BAYS = 1.75  # of strip to a column, for quantities
_WIDEST_SHARE = 0.5  # of the bay; wider strips cover three quarters of the plan
_NARROWEST_M = 0.6
_RIB_M = 0.5


@dataclass(frozen=True, slots=True)
class GridFootprint(Footprint):
    """One bay of a strip, `l_m` long, and three strips across it; Д.6 adds those that run its own way."""

    def stress_kpa(self, z_m: float) -> float:
        b_m, bay_m = self.b_m, self.l_m
        beside = alpha(z_m, 2 * bay_m + b_m, 3 * bay_m) - alpha(z_m, 2 * bay_m - b_m, 3 * bay_m)
        across = alpha(z_m, b_m, 3 * bay_m) - alpha(z_m, b_m, b_m) + beside
        return min(1.0, alpha(z_m, b_m, bay_m) + across) * self.pressure_kpa


class Crossing(Footing):
    """The strips that a corner column has to itself; `l_m` is their length laid end to end."""

    def __init__(self, level: Level, load: Load, b_m: float) -> None:
        self.arm_m = max(b_m, _CORNER_BAYS * load.spacing_m)
        super().__init__(level, load, b_m, 2 * self.arm_m - b_m)

    @property
    def label(self) -> Phrase:
        size = say("size.strip", b=self.b_m, depth=self.depth_m)
        return say("size.with", size=size, more=self.level.treatment.label) if self.level.treatment else size

    @cached_property
    def footprint(self) -> Footprint:
        bay_m = max(self.b_m, self.load.spacing_m)
        return GridFootprint(self.b_m, bay_m, self.depth_m, self.pressure_kpa, self.case.plan_m or (self.b_m, bay_m))

    def bending_kpa(self) -> tuple[float, float]:
        """Each moment goes to the strip in its plane."""
        main_kpa, cross_kpa = (bending_pressure_kpa(moment, self.arm_m, self.b_m) for moment in self.moments_knm)
        return main_kpa, cross_kpa

    @property
    def height_m(self) -> float:
        """A sixth of the bay, stiff enough to spread the load evenly (practice)."""
        return round_up(max(0.6, self.load.spacing_m / 6), 0.05)

    def dimensions(self) -> dict[str, float]:
        sizes = {key: value for key, value in super().dimensions().items() if key != "l_m"}
        return sizes | {"thickness_m": self.height_m}

    @property
    def _laid_m(self) -> float:
        return max(self.b_m, _MEAN_BAYS * self.load.spacing_m - self.b_m)

    def concrete_m3(self) -> float:
        flange_m = max(0.3, 0.15 * self.b_m)
        section_m2 = self.b_m * flange_m + _RIB_M * max(0.0, self.height_m - flange_m)
        return section_m2 * self._laid_m + _RIB_M**2 * max(0.0, self.buried_m - self.height_m)

    def quantities(self) -> Quantities:
        trenches = pit_quantities(self.case, self.b_m, None, self.depth_m, self._laid_m * self.load.amount)
        return super().quantities() | ({} if self.level.treatment else trenches)


class GridLevel(Level):
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if load.is_wall:
            return super().sizes(load, given)
        searched = steps(_NARROWEST_M, max(_NARROWEST_M, _WIDEST_SHARE * load.spacing_m), 0.2)
        return (Crossing(self, load, b_m) for b_m in ([given.b_m] if given and given.b_m else searched))

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        if isinstance(trial, Crossing):
            sheet.note("crossing_area", trial.area_m2, b=trial.b_m, a=trial.arm_m)


class CrossStrips(Footings):
    level_class = GridLevel


def grid(footing: Footing) -> Iterator[Check]:
    """A grid needs four crossings, unless it ties in to walls."""
    loads = footing.case.loads
    if not any(load.is_wall for load in loads):
        yield Check("grid_columns", 4, sum(load.count for load in loads))
