"""A ring slab under the shaft of a tower (Shvets et al. 2012, 4.3)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calculators.formulas import ring
from calculators.formulas.numeric import Array, steps
from calculators.foundations.common import bodies
from calculators.foundations.common.building_type import has_heavy_floor
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.body import Body
from calculators.model.case import Case
from calculators.model.compression import Footprint
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import missing
from calculators.model.stresses import Shape, Z
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_DISH_SHARE = 0.5  # practice, as is the next
_STEEPEST_BOTTOM = 0.008


@dataclass(frozen=True, slots=True)
class RingFootprint(Footprint):
    """`b_m` is the width of the ring and `l_m` the length of its mean circle."""

    def stress_kpa(self, z_m: float) -> float:
        return float(ring.alpha(np.array([z_m]), self.l_m / math.pi, self.b_m)[0]) * self.pressure_kpa

    def shares(self) -> Array:
        return ring.alpha(Z, self.l_m / math.pi, self.b_m)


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
        if any(self.moments_knm) and self.inner_m / self.outer_m > ring.NARROWEST_RATIO + 1e-9:
            raise missing(f"{self.load.field}.trial", "need.wider_ring")
        return [(self.moments_knm[0], self.outer_m, ring.tilt_factor(self.inner_m / self.outer_m))] * any(
            self.moments_knm
        )

    @cached_property
    def body(self) -> Body:
        """Over a sinkhole the ring bridges with the wall of the shaft."""
        length_m, pressure_kpa = math.pi * self.mean_m, max(self.design_pressures_kpa())
        body = bodies.strip(self.mark, self.b_m, length_m, pressure_kpa, bodies.SHAFT_WALL_M, 0.0)
        if span_m := self.placement.bridged_m:
            web_m = max(bodies.SHAFT_WALL_M, self.b_m / 2)
            return bodies.with_rib(body, self.mark.most_uls_kn / length_m, span_m, web_m, bodies.SIMPLY_SUPPORTED)
        return body

    @property
    def room_m(self) -> tuple[float, float]:
        return self.outer_m, self.outer_m

    @property
    def shape(self) -> Shape:
        return Shape(self.b_m, self.mean_m, "ring") if self.case.is_lone_tower else Shape(self.along_m, self.along_m)

    def dimensions(self) -> dict[str, float]:
        sizes = {key: value for key, value in super().dimensions().items() if key != "l_m"}
        return {"outer_m": self.outer_m, "diameter_m": self.outer_m} | sizes


class FilledRing(Ring):
    """Under the shell of a tank. The contents lie on the sand inside it, so the whole disc loads the ground."""

    @property
    def plot_m2(self) -> float:
        return math.pi * self.outer_m**2 / 4

    @property
    def shape(self) -> Shape:
        return Shape(math.sqrt(self.plot_m2), math.sqrt(self.plot_m2))

    @cached_property
    def footprint(self) -> Footprint:
        """The square of the same area."""
        side_m = math.sqrt(self.plot_m2)
        pressure_kpa = self.mark.n_kn / self.plot_m2 + self.weight_kpa + self.case.floor_kpa
        return Footprint(side_m, side_m, self.depth_m, pressure_kpa, (side_m, side_m))

    def tilt_terms(self) -> list[tuple[float, float, float]]:
        return [(self.moments_knm[0], self.outer_m, ring.tilt_factor(0.0))] * any(self.moments_knm)

    def quantities(self) -> Quantities:
        inside_m3 = (self.plot_m2 - self.area_m2) * self.buried_m
        dug = {} if self.level.treatment and self.level.treatment.replaces_soil else {"excavation_m3": inside_m3}
        return add_up((super().quantities(), dug, {"sand_fill_m3": inside_m3}))


def _is_filled(case: Case) -> bool:
    return case.is_lone_tower and has_heavy_floor(case)


class RingLevel(Level):
    def facts(self) -> Facts:
        plan_m = self.case.plan_m
        return super().facts() | {
            "variant.round_shaft": self.case.is_lone_tower and (plan_m is None or plan_m[1] <= 1.1 * plan_m[0])
        }

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.outer_m and given.b_m:
            yield (FilledRing if _is_filled(self.case) else Ring)(self, load, given.outer_m, given.b_m)
            return
        if self.case.plan_m is None:
            raise missing(
                "building.width_m" if self.case.project.building.length_m else "building.length_m", "need.plan"
            )
        shaft_m, parameters = self.case.plan_m[1], self.sizer.parameters
        if _is_filled(self.case):
            widths_m = steps(*parameters["under_shell_m"])
            yield from (FilledRing(self, load, round(shaft_m + b_m, 3), b_m) for b_m in widths_m)
            return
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

    def start_m(self, loads: Sequence[Load]) -> float:
        return float(self.parameters["least_depth_m"]["shell" if _is_filled(self.case) else "column"])


def dishing(footing: Ring) -> Iterator[Check]:
    """The edge of a flexible disc settles about half as much as its centre."""
    compression, radius_m = footing.compression, footing.mean_m / 2
    centre_cm = compression.settlement_cm + footing.added_cm
    value = _DISH_SHARE * centre_cm / (100 * radius_m)
    footing.sheet.note("tank_bottom", value, k=_DISH_SHARE, s=centre_cm, r=radius_m)
    yield Check("tank_bottom", value, _STEEPEST_BOTTOM, needs=compression.needs)


def under_shaft(footing: Ring) -> Iterator[Check]:
    """The wall of the shaft stands on the ring."""
    if plan_m := footing.case.plan_m:
        yield Check("ring_position", abs(plan_m[1] - footing.mean_m) / 2, footing.b_m / 2)
