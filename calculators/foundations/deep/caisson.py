"""A round open caisson under each support (DBN V.2.1-10-2009, 5.17 and 8.3.6)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from calculators.formulas import concrete
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.piles import END_BEARING_KPA
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.common import bodies
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.foundations.deep.levels import DeepSizer, obstacle_facts
from calculators.foundations.piles.caps import LEAST_CAP_M
from calculators.foundations.piles.group import Cluster
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.soil import shaft_by_table_kpa
from calculators.model.body import Body, Effort, fixing_m, pedestal_m, punching
from calculators.model.compression import Footprint
from calculators.model.design import Placement, Quantities, Trial
from calculators.model.loads import Load
from calculators.model.records import BLANK, Check, Facts, Sheet
from calculators.model.remarks import Missing
from kb.schema.support import TrialSize
from kb.text import Phrase, say

# All from practice.
_EDGE_M = 1.5  # below the slurry jacket, rubbing on the soil
_JACKET_KPA = 2.0
_SINKING_FACTOR = 1.15
_FLOATING_FACTOR = 1.2
_ROCK_FACTOR = 1.4
_CLEAR_M = 1.0
_WALLS_M = (0.4, 0.6, 0.8, 1.0, 1.2, 1.5)
_BENDING_RESERVE = 0.5  # of the concrete's strength, left for uneven pressure


class Caisson(GroupedPile):
    """It resists uplift by its weight alone."""

    is_round = True

    @property
    def stiffness_knm2(self) -> float:
        return super().stiffness_knm2 * (1 - (1 - 2 * self.wall_m / self.width_m) ** 4)

    @property
    def tension_strength_kn(self) -> float:
        return super().tension_strength_kn * self.ring_m2(self.wall_m) / self.area_m2

    def capacity(self, sheet: Sheet) -> float:
        """The base alone, at R: the pile tables do not cover such widths, and the jacket spoils the friction."""
        soil = self.ground.at(self.level_m)
        if soil.soil == "rock":
            r_kpa = min(1000 * soil.need("r_c_mpa") / _ROCK_FACTOR, END_BEARING_KPA)
        else:
            r_kpa = design_resistance_kpa(self.case, self.ground, math.sqrt(self.area_m2), self.level_m, sheet)
        k = math.prod(factor(soil) for factor in self.toe_factors)
        return sheet.note("caisson_capacity", k * r_kpa * self.area_m2, k=k, R=r_kpa, A=self.area_m2)

    @property
    def wet_m(self) -> float:
        return min(self.length_m, max(0.0, self.level_m - self.ground.water_m))

    def ring_m2(self, wall_m: float) -> float:
        return math.pi * (self.width_m - wall_m) * wall_m

    def concrete_m3(self, wall_m: float) -> float:
        plug_m = min(max(1.5, self.width_m / 4), self.length_m)
        return self.ring_m2(wall_m) * self.length_m + (self.area_m2 - self.ring_m2(wall_m)) * plug_m

    def sinking(self, wall_m: float, sheet: Sheet) -> Check:
        """Friction on the cutting edge is that of table Н.2.2 in the natural soil, at its greatest on the way."""
        crossed, ring_m2 = self.case.ground.between(self.cap_depth_m, self.level_m), self.ring_m2(wall_m)
        edge_kpa = max((shaft_by_table_kpa(soil, bottom_m) for _, bottom_m, soil in crossed), default=0.0)
        friction_kn = sheet.note(
            "caisson_friction", _SINKING_FACTOR * self.perimeter_m * (edge_kpa * _EDGE_M + _JACKET_KPA * self.length_m),
            k=_SINKING_FACTOR, u=self.perimeter_m, f=edge_kpa, h=_EDGE_M, f_0=_JACKET_KPA, L=self.length_m,
        )  # fmt: skip
        weight_kn = sheet.note(
            "caisson_weight", 0.9 * ring_m2 * (concrete.UNIT_WEIGHT * self.length_m - GAMMA_WATER * self.wet_m),
            A=ring_m2, gamma_b=concrete.UNIT_WEIGHT, L=self.length_m, gamma_w=GAMMA_WATER, h_w=self.wet_m,
        )  # fmt: skip
        return Check("caisson_sinking", friction_kn, weight_kn)

    def floating(self, wall_m: float, sheet: Sheet) -> Check:
        head_m, volume_m3 = max(0.0, self.level_m - self.ground.water_m), self.concrete_m3(wall_m)
        lift_kn = sheet.note(
            "caisson_lift", _FLOATING_FACTOR * GAMMA_WATER * head_m * self.area_m2,
            k=_FLOATING_FACTOR, gamma_w=GAMMA_WATER, h_w=head_m, A=self.area_m2,
        )  # fmt: skip
        weight_kn = sheet.note(
            "caisson_plugged", 0.9 * concrete.UNIT_WEIGHT * volume_m3, gamma_b=concrete.UNIT_WEIGHT, V=volume_m3
        )
        return Check("caisson_floating", lift_kn, weight_kn)

    @cached_property
    def wall_m(self) -> float:
        """The thinnest wall, from a twentieth of the diameter, that sinks and does not float; else the thickest."""
        walls = [wall_m for wall_m in _WALLS_M if self.width_m / 20 <= wall_m <= self.width_m / 4] or [self.width_m / 4]
        try:
            heavy = (
                wall_m for wall_m in walls if self.sinking(wall_m, BLANK).passed and self.floating(wall_m, BLANK).passed
            )
            return next(heavy, walls[-1])
        except Missing:
            return walls[0]

    def pile_quantities(self) -> Quantities:
        walls_m3, whole_m3 = self.ring_m2(self.wall_m) * self.length_m, self.area_m2 * self.length_m
        concrete_m3 = self.concrete_m3(self.wall_m)
        return {
            "caisson_wall_m3": walls_m3, "concrete_m3": concrete_m3 - walls_m3, "caisson_sinking_m3": whole_m3,
            "sand_fill_m3": whole_m3 - concrete_m3,
        }  # fmt: skip

    def dimensions(self) -> dict[str, float]:
        return {
            "diameter_m": self.width_m,
            "cap_depth_m": self.cap_depth_m,
            "tip_depth_m": self.level_m,
            "wall_m": self.wall_m,
        }

    def facts(self) -> Facts:
        near = any(neighbour.distance_m < self.level_m for neighbour in self.case.project.site.neighbours or ())
        return super().facts() | obstacle_facts(self) | {"variant.neighbour_in_wedge": near}

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        yield OneCaisson(self, load)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        return super().quantities(trials) | {"slurry_plant": 1.0}


class OneCaisson(Cluster):
    """The base takes the moments by itself: a lever of A/W turns them into the force that gives the edge pressure."""

    def __init__(self, caisson: Caisson, load: Load) -> None:
        super().__init__(caisson, load, 1)
        self.caisson = caisson
        self.levers = (8 / caisson.width_m, 8 / caisson.width_m)

    @cached_property
    def body(self) -> Body:
        """A lid that spans the well under the column; a tower's wall stands on that of the well."""
        mark, span_m = self.mark, self.caisson.width_m
        force_kn = 0.0 if self.case.is_lone_tower else mark.most_uls_kn

        def efforts(h0_m: float) -> list[Effort]:
            return [
                punching(force_kn, 0.0, pedestal_m(mark), h0_m),
                Effort("bending", force_kn * span_m / (2 * math.pi), span_m, h0_m),
            ]

        lid = bodies.flat(self.cap_m[0], self.cap_m[0], efforts, LEAST_CAP_M)
        return replace(
            lid, stem_m=pedestal_m(mark), least_height_m=fixing_m(mark, self.case.project.building.structure)
        )

    @property
    def room_m(self) -> tuple[float, float]:
        return self.cap_m[0], self.cap_m[0]

    @property
    def label(self) -> Phrase:
        return say("size.caisson", diameter=self.caisson.width_m, wall=self.caisson.wall_m, tip=self.caisson.level_m)

    @property
    def pile_weight_kn(self) -> float:
        caisson = self.caisson
        extra_kn = (concrete.UNIT_WEIGHT - MEAN_UNIT_WEIGHT) * caisson.concrete_m3(caisson.wall_m)
        return caisson.area_m2 * (MEAN_UNIT_WEIGHT * caisson.length_m - GAMMA_WATER * caisson.wet_m) + extra_kn

    def block_m(self, sheet: Sheet = BLANK) -> tuple[float, float]:
        """The square of its own area."""
        return math.sqrt(self.caisson.area_m2), math.sqrt(self.caisson.area_m2)

    @property
    def block_drag_kn(self) -> float:
        return self.caisson.drag_kn

    @cached_property
    def footprint(self) -> Footprint:
        width_m, pressure_kpa = self.caisson.width_m, self.block_pressure_kpa(self.caisson.area_m2)
        return Footprint(width_m, width_m, self.caisson.level_m, pressure_kpa, self.block_m(), circular=True)


class Caissons(DeepSizer):
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.diameter_m and given.cap_depth_m is not None and given.tip_depth_m:
            yield Caisson(self, given.cap_depth_m, given.tip_depth_m, given.diameter_m)
            return
        cap_m, offered = self.cap_depth_m(loads), self.parameters["diameters_m"]
        shaft_m = self.case.plan_m[0] if self.case.is_lone_tower and self.case.plan_m else 0.0
        room_m = min(load.spacing_m for load in loads) - _CLEAR_M
        for diameter_m in [size for size in offered if min(shaft_m, offered[-1]) <= size <= room_m] or offered[:1]:
            for tip_m in self.tips_m(cap_m, self.parameters["lengths_m"]):
                yield Caisson(self, cap_m, tip_m, diameter_m)


def works(trial: OneCaisson) -> Iterator[Check]:
    caisson, load, sheet = trial.caisson, trial.load, trial.sheet
    if len(trial.case.plan) > 1:
        yield Check("caisson_room", caisson.width_m + _CLEAR_M, load.spacing_m)
    wall_m, width_m = caisson.wall_m, caisson.width_m
    yield caisson.sinking(wall_m, sheet)
    yield caisson.floating(wall_m, sheet)
    ring_m2, outside_kpa = caisson.ring_m2(wall_m), MEAN_UNIT_WEIGHT * caisson.level_m
    moment_knm = load.uls_factor * math.hypot(load.moment_at_knm(caisson.level_m), load.m_cross_knm)
    force_kn = (
        load.n_uls_kn
        + 1.1 * (trial.cap_weight_kn + concrete.UNIT_WEIGHT * ring_m2 * caisson.length_m)
        + caisson.drag_kn
    )
    along_kpa = (force_kn + 4 * moment_knm / (width_m - wall_m)) / ring_m2
    stress_kpa = sheet.note(
        "caisson_stress", max(along_kpa, outside_kpa * width_m / (2 * wall_m)),
        N=force_kn, M=moment_knm, D=width_m, t=wall_m, A=ring_m2, q=outside_kpa,
    )  # fmt: skip
    yield Check("caisson_wall", stress_kpa, _BENDING_RESERVE * 1000 * caisson.sizer.parameters["concrete_mpa"])
