"""The slope under one variant's own foundations, and the works that hold it (DBN V.2.1-10-2009, 7.10.5 and 10.4.3)."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from calculators.conditions.landslide import rows, stability
from calculators.conditions.landslide.slip_circle import NO_LOADS, Loads, Slips, grid
from calculators.conditions.landslide.stability import Combination
from calculators.formulas import concrete
from calculators.formulas.numeric import Array, round_up
from calculators.model.case import Case
from calculators.model.design import Trial, Work
from calculators.model.records import Check, Sheet

_CIRCLES = grid(28, 11, 10)
_LEAST_WALL_M = 0.4
_ANCHORED = 1 / 8  # M / (E h) of a wall that is held at its top and its toe (practice)


class _Family:
    """The same circles serve every variant, so that each costs one product of arrays."""

    def __init__(self, combination: Combination) -> None:
        self.combination, self.slips = combination, Slips(combination.section, _CIRCLES)
        self._bare_kn = self.slips.forces_kn(NO_LOADS, combination.required)
        self._per_load: dict[float, Array] = {}

    def forces_kn(self, loads: Loads) -> Array:
        total_kn, count = self._bare_kn, len(rows.MIDDLES_M)
        for depth_m, forces_kn in zip(loads.depth_m[::count].tolist(), loads.force_kn.reshape(-1, count), strict=True):
            if depth_m < self.combination.section.bottom_m:
                if depth_m not in self._per_load:
                    found = self.slips.forces_per_load(loads.behind_m[:count], depth_m, self.combination.required)
                    self._per_load[depth_m] = found.astype(np.float32)
                total_kn = total_kn + self._per_load[depth_m] @ forces_kn.astype(np.float32)
        return total_kn


def _families(case: Case) -> list[_Family]:
    return [_Family(combination) for combination in stability.combinations(case)]


def under_foundations(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    case, found = trials[0].case, []
    for loads in rows.rows(trials[0].field, stability.distance_m(case)):
        for family in case.once(_families, case):
            forces_kn = family.forces_kn(loads)
            found.append((float(forces_kn.max()), family, int(forces_kn.argmax()), loads))
    force_kn, family, circle, loads = max(found, key=lambda entry: round(entry[0], 2))
    force_kn = round_up(force_kn, 10) if force_kn > 0 else 0.0
    trials[0].facts["variant.retaining_kn_m"] = force_kn
    if force_kn:
        slip = family.slips.only(circle)
        trials[0].works["retaining"] = _wall(case, force_kn, family.combination.section.height_m)
        stability.note_force(slip, loads, family.combination, sheet)
    if sheet.recording:
        factors = [(each.slips.factors(own), each, own) for _, each, _, own in found]
        least, family, loads = min(factors, key=lambda entry: float(entry[0].min()) / entry[1].combination.required)
        factor = stability.note_factor(family.slips.only(int(least.argmin())), loads, sheet)
        trials[0].facts["variant.slope_factor"] = round(factor, 3)
        trials[0].facts["variant.required_slope_factor"] = round(family.combination.required, 3)
    return iter(())


def _wall(case: Case, force_kn: float, height_m: float) -> Work:
    """A wall of bored piles along the building, as deep again below the slope's toe (practice)."""
    thickness_m = math.sqrt(_ANCHORED * force_kn * height_m / concrete.BENDING_KPA) + concrete.COVER_M
    thickness_m, length_m = round_up(max(_LEAST_WALL_M, thickness_m), 0.05), case.plan.size_m[0] + 2 * height_m
    volume_m3 = thickness_m * 2 * height_m * length_m
    sizes = {"kn_m": force_kn, "thickness_m": thickness_m, "height_m": 2 * height_m, "length_m": length_m}
    return Work(
        {"concrete_m3": volume_m3, "pile_boring_m3": volume_m3},
        {f"retaining_{key}": size for key, size in sizes.items()},
    )
