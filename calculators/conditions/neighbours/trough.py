"""The settlement trough beside a new building, by corner points (DBN V.2.1-10-2009, 11.3.10, 11.3.17 and Д.8)."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calculators.conditions.neighbours.surroundings import loaded_plan
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import Array, split
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.formulas.settlement import BETA, RELOADING_RATIO, WEAK_STRESS_RATIO
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.strengthening.old_base import old_base
from calculators.model.compression import Footprint, compress
from calculators.model.design import Trial
from calculators.model.remarks import Missing, Remark
from calculators.model.stresses import Patches, stress_kpa
from kb.norm_tables import rows
from kb.schema.conditions.neighbours import Neighbour

SPAN_M = 6.0  # over which the neighbour's slope is taken (practice, as are the next four)
THROUGH_WALL = 0.25  # of the stress that still passes a separating wall
_PILES_FROM_EDGE_M = 0.5
_DRY_MARGIN_M = 0.5
_ROW_M = 1.0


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


class Loading:
    """The new building's stress field, seen from one hand of the plan: `sign` along its `axis`."""

    def __init__(self, trial: Trial, axis: int, sign: int) -> None:
        case, self._way = trial.case, sign * np.eye(2)[axis]
        self._patches = patches = _new_patches(trial)
        reach_m = patches.xy @ self._way
        is_base = np.arange(len(reach_m)) < len(reach_m) - (not trial.field.is_one_base)
        self._outer = is_base & (reach_m > reach_m[is_base].max() - _ROW_M)
        along = np.abs(patches.along @ self._way)
        half_m = (patches.sides_m[:, 0] * along + patches.sides_m[:, 1] * np.sqrt(np.maximum(0, 1 - along**2))) / 2
        self._edge_m = float((reach_m + half_m)[is_base].max())
        if not isinstance(trial, Footing):  # the notional footing is wider than the piles
            self._edge_m = float(case.plan.size_m[axis] * (sign > 0) + _PILES_FROM_EDGE_M)
        # Opposite the foundation of the outer row that is nearest the middle, and opposite the heaviest.
        across_m, forces_kn = (
            patches.xy[self._outer, 1 - axis],
            (patches.pressure_kpa * patches.sides_m.prod(axis=1))[self._outer],
        )
        off_middle_m = np.abs(across_m - case.plan.size_m[1 - axis] / 2)
        chosen = np.unique([off_middle_m.argmin(), np.lexsort((off_middle_m, -forces_kn.round(3)))[0]])
        self._points = np.outer(across_m[chosen], np.eye(2)[1 - axis])

    def stresses_kpa(self, gap_m: float, depths_m: Array, cantilever_m: float = 0.0, lever: float = 1.0) -> Array:
        """A cantilever moves the outer row back and raises its load by `lever`."""
        patches = self._patches
        if cantilever_m:
            moved = patches.xy - cantilever_m * np.outer(self._outer, self._way)
            patches = patches._replace(xy=moved, pressure_kpa=patches.pressure_kpa * np.where(self._outer, lever, 1.0))
        found = stress_kpa(patches, self._points + (self._edge_m + gap_m) * self._way, depths_m)
        return np.asarray(np.maximum(0.0, found[found.sum(axis=1).argmax()]))


def _new_patches(trial: Trial) -> Patches:
    """An old building's former load is in the ground already, unless piles carry it deeper."""
    case = trial.case
    patches = trial.field.patches(1 - 1 / RELOADING_RATIO)
    if not (case.project.building.existing and isinstance(trial, Footing)):
        return patches
    old_kn = sum(old_base(case, load).n_kn * load.amount for load in case.loads)
    return patches._replace(pressure_kpa=patches.pressure_kpa * max(0.0, 1 - old_kn / loaded_plan(case)[2]))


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

    @cached_property
    def middles_m(self) -> Array:
        return np.array([(part.top_m + part.bottom_m) / 2 for part in self.slices])

    def within_zone(self, stresses_kpa: Array) -> list[float]:
        found: list[float] = (stresses_kpa * (self.middles_m < self.zone_bottom_m)).tolist()
        return found

    def shielded(self, stresses_kpa: list[float], wall_m: float) -> list[float]:
        """The whole added stress, behind a wall that reaches `wall_m`."""
        return [
            part.water_kpa + stress_kpa * (THROUGH_WALL if part.bottom_m <= wall_m else 1.0)
            for part, stress_kpa in zip(self.slices, stresses_kpa, strict=True)
        ]


def drawdown_m(trial: Trial, neighbour: Neighbour) -> float:
    """Falls evenly to nothing over the reach of pumping in the most permeable soil that the pit drains."""
    ground = trial.case.works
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
    ground, water_m = trial.case.ground, trial.case.works.water_m
    top_m = max(neighbour.foundation_depth_m or 0.0, min(pit_depth_m(trial), water_m if column.drawdown_m else 1e3))
    cuts = (column.level_m, column.zone_bottom_m, neighbour.tip_depth_m or 0.0)
    for upper_m, lower_m, stratum in ground.between(top_m, math.inf):
        edges = sorted({upper_m, lower_m, *(cut for cut in cuts if upper_m + 1e-3 < cut < lower_m - 1e-3)})
        for start_m, end_m in pairwise(edges):
            for above_m, below_m in split(start_m, end_m, 0.5 if start_m < column.level_m + 2 else 1.0):
                middle_m = (above_m + below_m) / 2
                water_kpa = GAMMA_WATER * min(column.drawdown_m, max(0.0, middle_m - water_m))
                if middle_m > column.zone_bottom_m and (
                    GAMMA_WATER * column.drawdown_m < WEAK_STRESS_RATIO * ground.overburden_kpa(middle_m)
                ):
                    return
                if stratum.soil != "rock" or stratum.e_mpa:
                    column.slices.append(Slice(above_m, below_m, stratum.need("e_mpa"), water_kpa))
