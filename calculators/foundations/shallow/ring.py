"""A ring slab under the shaft of a tower (Shvets et al. 2012, 4.3)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calculators.formulas import ring
from calculators.formulas.numeric import steps
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level, is_lone_tower
from calculators.model.compression import Footprint
from calculators.model.design import Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet, missing
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_SHAFT_WALL_M = 0.6


@dataclass(frozen=True, slots=True)
class RingFootprint(Footprint):
    """`b_m` is the width of the ring and `l_m` the length of its mean circle."""

    def stress_kpa(self, z_m: float) -> float:
        return ring.alpha(z_m, self.l_m / math.pi, self.b_m) * self.pressure_kpa


class Ring(Footing):
    """For stability it counts as the square of the same area, with a wedge no wider than the ring."""

    def __init__(self, level: Level, load: Load, outer_m: float, b_m: float) -> None:
        b_m = min(b_m, outer_m / 2)
        self.outer_m, self.inner_m, self.mean_m = outer_m, outer_m - 2 * b_m, outer_m - b_m
        super().__init__(level, load, b_m, math.pi * self.mean_m)
        self.along_m = self.across_m = math.sqrt(self.area_m2)
        self.widest_wedge_m = b_m

    @property
    def label(self) -> Phrase:
        size = say("size.ring", diameter=self.outer_m, b=self.b_m, depth=self.depth_m)
        return say("size.with", size=size, more=self.level.treatment.label) if self.level.treatment else size

    @cached_property
    def footprint(self) -> Footprint:
        pit_m = math.sqrt(math.pi) * self.outer_m / 2
        return RingFootprint(self.b_m, math.pi * self.mean_m, self.depth_m, self.pressure_kpa, (pit_m, pit_m))

    def bending_kpa(self) -> tuple[float, float]:
        return self.moments_knm[0] / ring.section_modulus_m3(self.outer_m, self.inner_m), 0.0

    def corner_bending_kpa(self) -> tuple[float, float]:
        return self.bending_kpa()

    def tilt_terms(self) -> list[tuple[float, float, float]]:
        if self.inner_m / self.outer_m > ring.NARROWEST_RATIO + 1e-9:
            raise missing(f"{self.load.field}.trial", "need.wider_ring")
        return [(self.moments_knm[0], self.outer_m, ring.tilt_factor(self.inner_m / self.outer_m))]

    @property
    def thickness_m(self) -> float:
        return round(max(0.5, 0.15 * self.b_m + 0.2), 2)

    def dimensions(self) -> dict[str, float]:
        sizes = {key: value for key, value in super().dimensions().items() if key != "l_m"}
        return {"outer_m": self.outer_m, "diameter_m": self.outer_m} | sizes | {"thickness_m": self.thickness_m}

    def concrete_m3(self) -> float:
        wall_m2 = math.pi * self.mean_m * _SHAFT_WALL_M
        return self.area_m2 * self.thickness_m + wall_m2 * max(0.0, self.buried_m - self.thickness_m)


class RingLevel(Level):
    def facts(self) -> Facts:
        plan_m = self.case.plan_m
        return super().facts() | {
            "variant.round_shaft": is_lone_tower(self.case) and (plan_m is None or plan_m[1] <= 1.1 * plan_m[0])
        }

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.outer_m and given.b_m:
            yield Ring(self, load, given.outer_m, given.b_m)
            return
        if self.case.plan_m is None:
            raise missing(
                "building.width_m" if self.case.project.building.length_m else "building.length_m", "need.plan"
            )
        shaft_m, parameters = self.case.plan_m[1], self.sizer.parameters
        widths_m = steps(parameters["narrowest_m"], max(parameters["narrowest_m"], shaft_m), parameters["width_step_m"])
        for b_m in widths_m:
            if shaft_m - b_m <= ring.NARROWEST_RATIO * (shaft_m + b_m):
                yield Ring(self, load, round(shaft_m + b_m, 3), b_m)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        assert isinstance(trial, Ring)
        sheet.note("ring_area", trial.area_m2, D_m=trial.mean_m, b=trial.b_m)
        sheet.note(
            "ring_modulus", ring.section_modulus_m3(trial.outer_m, trial.inner_m), D=trial.outer_m, D_i=trial.inner_m
        )


class Rings(Footings):
    level_class = RingLevel


def under_shaft(footing: Ring) -> Iterator[Check]:
    """The wall of the shaft stands on the ring."""
    if plan_m := footing.case.plan_m:
        yield Check("ring_position", abs(plan_m[1] - footing.mean_m) / 2, footing.b_m / 2)
