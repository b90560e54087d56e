"""The settlement trough beside a new building, by corner points (DBN V.2.1-10-2009, 11.3.10, 11.3.17 and Д.8)."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calculators.conditions.neighbours.surroundings import loaded_plan
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import split
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.formulas.settlement import BETA, RELOADING_RATIO, WEAK_STRESS_RATIO
from calculators.formulas.stress import alpha
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.strengthening.old_base import added_share
from calculators.model.compression import Footprint, compress
from calculators.model.design import Trial
from calculators.model.records import Missing, Remark
from kb.norm_tables import rows
from kb.schema.conditions.neighbours import Neighbour

SPAN_M = 6.0  # over which the neighbour's slope is taken (practice, as are the next three)
THROUGH_WALL = 0.25  # of the stress that still passes a separating wall
_PILES_FROM_EDGE_M = 0.5
_DRY_MARGIN_M = 0.5


class Patch(NamedTuple):
    """Pressure from `near_m` to `far_m` behind the building's edge, and from `inner_m` to `outer_m` on each hand."""

    near_m: float
    far_m: float
    inner_m: float
    outer_m: float
    pressure_kpa: float

    def stress_kpa(self, gap_m: float, z_m: float) -> float:
        return self.pressure_kpa * (self._up_to(gap_m + self.far_m, z_m) - self._up_to(gap_m + self.near_m, z_m))

    def _up_to(self, x_m: float, z_m: float) -> float:
        """Two corners of rectangles that reach `x_m`, which is negative behind the point."""
        if abs(x_m) < 1e-6:
            return 0.0
        inner = alpha(z_m, 2 * abs(x_m), 2 * self.inner_m) if self.inner_m else 0.0
        return math.copysign(alpha(z_m, 2 * abs(x_m), 2 * self.outer_m) - inner, x_m) / 2


def pit_depth_m(trial: Trial) -> float:
    placement = trial.placement
    foundation = placement.sizer.variant.foundation
    if foundation.purpose == "strengthening" and not foundation.traits.get("strengthened"):
        return 0.0
    treatment = getattr(placement, "treatment", None)
    if treatment is not None and treatment.replaces_soil:
        return float(treatment.bottom_m)
    return float(getattr(placement, "cap_depth_m", placement.level_m))


def facing_m(trial: Trial, neighbour: Neighbour) -> tuple[float, float]:
    """The side of the building that faces a neighbour, and the one that runs away from it."""
    width_m, length_m, _ = loaded_plan(trial.case)
    return (length_m, width_m) if neighbour.side == "long" else (width_m, length_m)


def patches(trial: Trial, neighbour: Neighbour, cantilever_m: float = 0.0, lever: float = 1.0) -> list[Patch]:
    """These foundations as the outer row, and the rest of the load spread behind it, less a basement's soil.

    A cantilever moves that row back and raises its load by `lever`.
    """
    case, area, load = trial.case, trial.footprint, trial.load
    (side_m, across_m), total_kn = facing_m(trial, neighbour), loaded_plan(case)[2]
    is_shallow = isinstance(trial, Footing)
    net_kpa = area.pressure_kpa - (min(MEAN_UNIT_WEIGHT * area.depth_m, _dug_kpa(trial)) if is_shallow else 0.0)
    if load.kind == "building" or (load.kind == "tower" and load.count == 1 and len(case.loads) == 1):
        side_m, across_m = (area.l_m, area.b_m) if neighbour.side == "long" else (area.b_m, area.l_m)
        spread_m = 0.0 if is_shallow else max(0.0, (area.b_m - loaded_plan(case)[0]) / 2 - _PILES_FROM_EDGE_M)
        found = [Patch(-spread_m, across_m - spread_m, 0.0, side_m / 2, net_kpa)]
    else:
        found = _outer_row(trial, net_kpa, side_m, area.b_m / 2 if is_shallow else _PILES_FROM_EDGE_M)
        start_m = (found[0].near_m + found[0].far_m + min(load.spacing_m, across_m)) / 2
        found = [
            Patch(p.near_m + cantilever_m, p.far_m + cantilever_m, p.inner_m, p.outer_m, lever * p.pressure_kpa)
            for p in found
        ]
        row_kn = sum(2 * (p.far_m - p.near_m) * (p.outer_m - p.inner_m) * p.pressure_kpa for p in found)
        rest_kpa = max(0.0, total_kn - row_kn) / (side_m * across_m)
        found.append(Patch(start_m, start_m + across_m, 0.0, side_m / 2, rest_kpa))
    if case.project.building.existing:  # its old load is in the ground already, unless piles carry it deeper
        share = added_share(case) if is_shallow else 1.0
        return [patch._replace(pressure_kpa=share * patch.pressure_kpa) for patch in found]
    if case.basement_m and is_shallow:
        relief_kpa = min(case.ground.overburden_kpa(case.basement_m), total_kn / (side_m * across_m))
        found.append(Patch(0.0, across_m, 0.0, side_m / 2, -relief_kpa * (1 - 1 / RELOADING_RATIO)))
    return found


def _dug_kpa(trial: Trial) -> float:
    return trial.case.ground.overburden_kpa(trial.footprint.depth_m)


def _outer_row(trial: Trial, net_kpa: float, side_m: float, axis_m: float) -> list[Patch]:
    """One foundation faces the neighbour; the others of its row are a line load on each hand."""
    area, load = trial.footprint, trial.load
    near_m, far_m = axis_m - area.b_m / 2, axis_m + area.b_m / 2
    if load.is_wall:
        return [Patch(near_m, far_m, 0.0, side_m / 2, net_kpa)]
    force_kn = max(load.n_kn, net_kpa * area.b_m * area.l_m) if area.l_m < load.spacing_m else load.n_kn
    found = [Patch(near_m, far_m, 0.0, area.l_m / 2, force_kn / (area.b_m * area.l_m))]
    in_row = side_m / load.spacing_m + 1
    if load.supports[0].states("count") or load.kind == "tower":
        in_row = min(in_row, load.count)
    if in_row > 1:
        line_kpa = force_kn / (load.spacing_m * area.b_m)
        found.append(Patch(near_m, far_m, load.spacing_m / 2, in_row * load.spacing_m / 2, line_kpa))
    return found


class Slice(NamedTuple):
    """`water_kpa` is the buoyancy that pumping takes away."""

    top_m: float
    bottom_m: float
    e_mpa: float
    water_kpa: float

    def settlement_cm(self, stress_kpa: float) -> float:
        return BETA * stress_kpa * (self.bottom_m - self.top_m) / (10 * self.e_mpa)


@dataclass
class Column:
    """The natural ground under a neighbour. With `needs` it is cut short, and gives a lower bound."""

    slices: list[Slice]
    level_m: float
    zone_bottom_m: float
    drawdown_m: float
    needs: tuple[Remark, ...]

    def stresses_kpa(self, loads: list[Patch], gap_m: float) -> list[float]:
        middles = ((part.top_m + part.bottom_m) / 2 for part in self.slices)
        return [
            max(0.0, sum(patch.stress_kpa(gap_m, depth_m - self.level_m) for patch in loads))
            if self.level_m < depth_m < self.zone_bottom_m
            else 0.0
            for depth_m in middles
        ]

    def shielded(self, stresses_kpa: list[float], wall_m: float) -> list[float]:
        """The whole added stress, behind a wall that reaches `wall_m`."""
        return [
            part.water_kpa + stress_kpa * (THROUGH_WALL if part.bottom_m <= wall_m else 1.0)
            for part, stress_kpa in zip(self.slices, stresses_kpa, strict=True)
        ]


def drawdown_m(trial: Trial, neighbour: Neighbour) -> float:
    """Falls evenly to nothing over the reach of pumping in the most permeable soil that the pit drains."""
    ground = trial.case.ground
    if pit_depth_m(trial) <= ground.water_m:
        return 0.0
    lowered_m = pit_depth_m(trial) + _DRY_MARGIN_M
    drained = (rows("pumping_reach", soil=part.soil) for _, _, part in ground.between(ground.water_m, lowered_m + 1))
    reach_m = max((found[0]["reach_m"] for found in drained), default=0.0)
    return (lowered_m - ground.water_m) * max(0.0, 1 - neighbour.distance_m / reach_m) if reach_m else 0.0


def column_under(trial: Trial, neighbour: Neighbour) -> Column:
    """Down to the end of the compressible zone of the whole new building, or of this foundation if deeper."""
    case, ground, area = trial.case, trial.case.ground, trial.footprint
    key = ("whole_zone", area.depth_m, pit_depth_m(trial), area.relief_kpa)
    if key not in case.memo:
        width_m, length_m, total_kn = loaded_plan(case)
        pressure_kpa = total_kn / (width_m * length_m) + MEAN_UNIT_WEIGHT * min(area.depth_m, pit_depth_m(trial))
        case.memo[key] = compress(
            ground, Footprint(width_m, length_m, area.depth_m, pressure_kpa, None, area.relief_kpa)
        )
    whole = case.memo[key]
    bottom_m = max(whole.bottom_m, trial.compression.bottom_m)
    column = Column([], area.depth_m, bottom_m, drawdown_m(trial, neighbour), whole.needs + trial.compression.needs)
    try:
        _fill(column, trial, neighbour)
    except Missing as lack:
        column.needs += lack.needs
    return column


def _fill(column: Column, trial: Trial, neighbour: Neighbour) -> None:
    ground = trial.case.ground
    top_m = max(neighbour.foundation_depth_m or 0.0, min(column.level_m, ground.water_m if column.drawdown_m else 1e3))
    cuts = (column.level_m, column.zone_bottom_m, neighbour.tip_depth_m or 0.0)
    for upper_m, lower_m, stratum in ground.between(top_m, math.inf):
        edges = sorted({upper_m, lower_m, *(cut for cut in cuts if upper_m + 1e-3 < cut < lower_m - 1e-3)})
        for start_m, end_m in pairwise(edges):
            for above_m, below_m in split(start_m, end_m, 0.5 if start_m < column.level_m + 2 else 1.0):
                middle_m = (above_m + below_m) / 2
                water_kpa = GAMMA_WATER * min(column.drawdown_m, max(0.0, middle_m - ground.water_m))
                if middle_m > column.zone_bottom_m and (
                    GAMMA_WATER * column.drawdown_m < WEAK_STRESS_RATIO * ground.overburden_kpa(middle_m)
                ):
                    return
                if stratum.soil != "rock" or stratum.e_mpa:
                    column.slices.append(Slice(above_m, below_m, stratum.need("e_mpa"), water_kpa))
