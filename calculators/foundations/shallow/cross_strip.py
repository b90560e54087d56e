"""A grid of strips with columns at the crossings (Shvets et al. 2012, 4.3)."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.contact import bending_pressure_kpa
from calculators.formulas.numeric import steps
from calculators.foundations.common import bodies
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.body import Body, fixing_m, pedestal_m
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Sheet
from calculators.model.stresses import Shape
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_WIDEST_SHARE = 0.5  # of the bay; wider strips cover three quarters of the plan
_NARROWEST_M = 0.6
_STIFF_SHARE = 1 / 6  # of the bay: a rib so high spreads the load evenly (practice)
_CONTINUOUS = 1 / 10  # M / (q L²)


class _Arms(NamedTuple):
    """The strips of the column that has least of them, along and across the main moment; the mean; the longest bay."""

    along_m: float
    across_m: float
    mean_m: float
    bay_m: float


def _arms(load: Load) -> _Arms:
    plan, spots = load.places.plan, load.places.spots
    lengths_m = plan.arms_m[spots].reshape(-1, 2, 2).sum(axis=2)
    across_m, along_m = lengths_m[(lengths_m.sum(axis=1) / load.places.shares).argmin()].tolist()
    bay_m = float(plan.bays_m[spots].max()) or load.span_m
    return _Arms(along_m, across_m, float(lengths_m.sum(axis=1).mean()), bay_m)


def _grid_body(load: Load, b_m: float, arms: _Arms, pressure_kpa: float, fixed_m: float, bridged_m: float) -> Body:
    web_m = min(b_m, max(bodies.WEB_M, *load.section_m))
    body = bodies.strip(load, b_m, max(b_m, arms.mean_m - b_m), pressure_kpa, web_m, 0.0)
    body = bodies.with_rib(
        body, pressure_kpa * b_m, arms.bay_m, web_m, _CONTINUOUS, max(0.6, _STIFF_SHARE * arms.bay_m)
    )
    if bridged_m:
        load_kn_m = load.most_uls_kn / min(load.spacing_m, bridged_m / 2)
        body = bodies.with_rib(body, load_kn_m, bridged_m, web_m, bodies.SIMPLY_SUPPORTED)
    return replace(body, stem_m=pedestal_m(load), least_height_m=fixed_m)


class Crossing(Footing):
    """The strips that the worst placed column has to itself; `l_m` is their length laid end to end."""

    def __init__(self, level: Level, load: Load, b_m: float) -> None:
        self.arms = level.case.once(_arms, load)
        self.arm_m = max(b_m, min(self.arms.along_m, self.arms.across_m))
        super().__init__(level, load, b_m, max(b_m, self.arms.along_m + self.arms.across_m - b_m))

    @property
    def label(self) -> Phrase:
        size = say("size.strip", b=self.b_m, depth=self.depth_m)
        return say("size.with", size=size, more=self.level.treatment.label) if self.level.treatment else size

    @cached_property
    def body(self) -> Body:
        fixed_m = fixing_m(self.mark, self.case.project.building.structure)
        arguments = self.b_m, self.arms, max(self.design_pressures_kpa()), fixed_m, self.placement.bridged_m
        return bodies.kept(self.mark, _grid_body, *arguments)

    @property
    def room_m(self) -> tuple[float, float]:
        return max(self.b_m, self.mark.section_m[0]), max(self.b_m, self.mark.section_m[1])

    @property
    def shape(self) -> Shape:
        return Shape(self.b_m, self.b_m, "grid")

    @cached_property
    def footprint(self) -> Footprint:
        """One bay of a strip."""
        bay_m = max(self.b_m, self.arms.bay_m)
        return Footprint(self.b_m, bay_m, self.depth_m, self.pressure_kpa, self.case.plan_m or (self.b_m, bay_m))

    def bending_kpa(self) -> tuple[float, float]:
        """Each moment goes to the strip in its plane."""
        (main_knm, cross_knm), b_m = self.moments_knm, self.b_m
        return (
            bending_pressure_kpa(main_knm, max(b_m, self.arms.along_m), b_m),
            bending_pressure_kpa(cross_knm, max(b_m, self.arms.across_m), b_m),
        )

    def reduced_m(self, vertical_kn: float) -> tuple[float, float]:
        return self.along_m - 2 * self.load.uls_factor * sum(self.moments_knm) / vertical_kn, self.b_m

    def dimensions(self) -> dict[str, float]:
        return {key: value for key, value in super().dimensions().items() if key != "l_m"}

    def quantities(self) -> Quantities:
        laid_m = self.body.steps[0].across_m * self.load.amount
        trenches = pit_quantities(self.case, self.b_m, None, self.depth_m, laid_m)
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
            sheet.note("crossing_area", trial.area_m2, b=trial.b_m, a=((trial.l_m or 0.0) + trial.b_m) / 2)


class CrossStrips(Footings):
    level_class = GridLevel


def grid(footing: Footing) -> Iterator[Check]:
    """A grid needs four crossings, with every column in a row each way, unless it ties in to walls."""
    plan = footing.case.plan
    if not plan.is_wall.any():
        in_rows = int((plan.bays_m.reshape(-1, 2, 2).max(axis=2).min(axis=1) > 0).sum())
        yield Check("grid_columns", max(4, len(plan) if plan.is_stated else 0), in_rows)
