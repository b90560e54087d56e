"""Circular slips in a plane slope of level layers, by Bishop's simplified method, many at a time.

The crest is at (0, 0); x runs towards the toe and y upwards. Forces are per metre of the slope's length.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import Array

_SLICES = 24
_GRID = (0.0, 0.15, 0.4, 0.7, 1.0)
_STARTS = 3
_STEPS = (0.125, 0.125, 0.06, 0.06, 0.03, 0.015, 0.008, 0.004)
_MOVES = np.array(list(product((-1.0, 0.0, 1.0), repeat=3)))
_LEAST_M_ALPHA = 0.2  # the usual guard where a slice's base rises steeply


class Band(NamedTuple):
    top_m: float
    gamma: float
    tan_phi: float
    c_kpa: float


@dataclass(frozen=True)
class Section:
    """Slips start between `reach_m` and `farthest_m` behind the crest."""

    height_m: float
    angle_deg: float
    bands: Sequence[Band]
    bottom_m: float
    water_m: float = math.inf
    reach_m: float = 0.0
    farthest_m: float = 0.0
    shallowest_exit_m: float = 0.0
    shaking: float = 0.0

    @property
    def run_m(self) -> float:
        return self.height_m / math.tan(math.radians(self.angle_deg))


class Loads(NamedTuple):
    """Line loads, by their distance behind the crest and their depth. A slip that passes above one is free of it."""

    behind_m: Array
    depth_m: Array
    force_kn: Array


NO_LOADS = Loads(np.zeros(0), np.zeros(0), np.zeros(0))


class Slips:
    """Each of `points` is an entry, an exit and a bulge, from 0 to 1; at a bulge of 1 the arc starts vertically."""

    def __init__(self, section: Section, points: Array) -> None:
        self.section, (height_m, run_m) = section, (section.height_m, section.run_m)
        entry, leave, bulge = points.T
        first_exit = min(1.0, max(0.1, section.shallowest_exit_m / height_m))
        behind_m = max(section.farthest_m - section.reach_m, 0.0) + 2 * height_m
        entry_m = -section.reach_m - 0.01 - behind_m * entry**2
        # The first half of the range is the face, so that its middle is the toe.
        exit_m = run_m * (first_exit + (1 - first_exit) * np.minimum(1.0, 2 * leave))
        exit_m += 4 * height_m * np.maximum(0.0, leave - 0.5)
        drop_m = height_m * np.minimum(1.0, exit_m / run_m)
        dip = np.arctan2(drop_m, exit_m - entry_m)
        half = (0.05 + 0.95 * bulge) * (math.pi / 2 - dip)
        r_m = np.hypot(exit_m - entry_m, drop_m) / 2 / np.sin(half)
        x_m, y_m = entry_m + r_m * np.sin(dip + half), r_m * np.cos(dip + half)
        too_deep = (x_m < exit_m) & (r_m - y_m > section.bottom_m)
        over_toe = (exit_m > run_m) & (y_m - np.sqrt(np.maximum(0.0, r_m**2 - (run_m - x_m) ** 2)) > -height_m)
        kept = (half >= 0.01) & ~too_deep & ~over_toe
        self.points, self.x_m, self.y_m, self.radius_m = points[kept], x_m[kept], y_m[kept], r_m[kept]
        self._entry_m, self._exit_m = entry_m[kept, None], exit_m[kept, None]
        self.arm_m: Array = np.minimum(self.radius_m, self.y_m + 2 * height_m / 3)  # of a force at the lower third
        self._tops_m, self._gamma, self._tan_phi, self._c_kpa = np.array(section.bands).T

    def _base(self, x_m: Array) -> tuple[Array, Array, Array]:
        """The sine and cosine of the arc's slope, and its depth under the crest."""
        sin = (self.x_m[:, None] - x_m) / self.radius_m[:, None]
        cos = np.sqrt(np.maximum(1e-9, 1 - sin**2))
        return sin, cos, self.radius_m[:, None] * cos - self.y_m[:, None]

    def _band(self, depth_m: Array) -> Array:
        return np.maximum(0, np.searchsorted(self._tops_m, depth_m, side="right") - 1)

    @cached_property
    def _soil(self) -> tuple[Array, Array, Array, Array]:
        """The driving moment; and of each slice, what holds it, the cosine of its base, and its sine times tan phi."""
        section, x0, y0, tops_m = self.section, self.x_m[:, None], self.y_m[:, None], self._tops_m
        # Slices end at the crest, the toe and each layer, so that no thin layer is missed.
        crossing_m = np.sqrt(np.maximum(0.0, self.radius_m[:, None] ** 2 - (y0 + tops_m[1:]) ** 2))
        even_m = self._entry_m + (self._exit_m - self._entry_m) * np.linspace(0, 1, _SLICES + 1)
        edges_m = np.hstack([even_m, 0 * x0, 0 * x0 + section.run_m, x0 - crossing_m, x0 + crossing_m])
        edges_m = np.sort(np.clip(edges_m, self._entry_m, self._exit_m), axis=1)
        x_m, width_m = (edges_m[:, 1:] + edges_m[:, :-1]) / 2, np.diff(edges_m, axis=1)
        (sin, cos, base_m), top_m = self._base(x_m), section.height_m * np.clip(x_m / section.run_m, 0, 1)
        depths_m = np.append(tops_m, 1e4)
        weights_kpa = np.append(0.0, np.cumsum(self._gamma * np.diff(depths_m)))
        soil_kn = width_m * np.maximum(
            0.0, np.interp(base_m, depths_m, weights_kpa) - np.interp(top_m, depths_m, weights_kpa)
        )
        water_kn = width_m * GAMMA_WATER * np.maximum(0.0, base_m - np.maximum(section.water_m, top_m))
        driving_knm = (soil_kn * (x0 - x_m + section.shaking * (y0 + (top_m + base_m) / 2))).sum(axis=1)
        band = self._band(base_m)
        hold_kn = self._c_kpa[band] * width_m + np.maximum(0.0, soil_kn - water_kn) * self._tan_phi[band]
        return driving_knm, hold_kn, cos, sin * self._tan_phi[band]

    def _unit_loads(self, behind_m: Array, depth_m: Array | float) -> tuple[Array, Array, Array, Array]:
        """The same for a unit force at each place."""
        sin, cos, base_m = self._base(-behind_m)
        is_on = (-behind_m > self._entry_m) & (base_m > depth_m)
        tan_phi, lever_m = self._tan_phi[self._band(base_m)], self.x_m[:, None] + behind_m
        return is_on * (lever_m + self.section.shaking * self.y_m[:, None]), is_on * tan_phi, cos, sin * tan_phi

    def _resisting_knm(self, hold_kn: Array, cos: Array, lift: Array, factor: Array | float) -> Array:
        return np.asarray(self.radius_m[:, None] * hold_kn / np.maximum(_LEAST_M_ALPHA, cos + lift / factor))

    def moments_knm(self, loads: Loads) -> tuple[Array, Callable[[Array | float], Array]]:
        """The driving one, and the resisting one at a factor of safety."""
        (soil_knm, *soil), (lever_m, hold, *rest) = self._soil, self._unit_loads(loads.behind_m, loads.depth_m)
        hold_kn, cos, lift = (np.hstack(pair) for pair in zip(soil, (hold * loads.force_kn, *rest), strict=True))

        def resisting_knm(factor: Array | float) -> Array:
            return np.asarray(self._resisting_knm(hold_kn, cos, lift, np.reshape(factor, (-1, 1))).sum(axis=1))

        return soil_knm + lever_m @ loads.force_kn, resisting_knm

    def factors(self, loads: Loads, held_kn: float = 0.0) -> Array:
        driving_knm, resisting_knm = self.moments_knm(loads)
        driving_knm, factors = np.maximum(driving_knm - held_kn * self.arm_m, 1e-6), np.full(len(self.x_m), 1.5)
        for _ in range(50):
            factors, last = np.clip(resisting_knm(factors) / driving_knm, 1e-3, 1e3), factors
            if np.abs(factors - last)[factors < 1.2 * factors.min()].max() < 1e-4:
                break
        return factors

    def forces_kn(self, loads: Loads, factor: float) -> Array:
        """What must be added to reach a factor of safety."""
        driving_knm, resisting_knm = self.moments_knm(loads)
        return (driving_knm - resisting_knm(factor) / factor) / self.arm_m

    def forces_per_load(self, behind_m: Array, depth_m: float, factor: float) -> Array:
        """That force is linear in the loads: this is its growth with a unit of each."""
        lever_m, hold, cos, lift = self._unit_loads(behind_m, depth_m)
        return np.asarray((lever_m - self._resisting_knm(hold, cos, lift, factor) / factor) / self.arm_m[:, None])

    def only(self, index: int) -> "Slips":
        return Slips(self.section, self.points[index : index + 1])


def grid(entries: int, exits: int, bulges: int) -> Array:
    return np.array(list(product(*(np.linspace(0, 1, count) for count in (entries, exits, bulges)))))


def worst(section: Section, score: Callable[[Slips], Array]) -> Slips:
    """The slip of least score: a coarse grid of entries, exits and bulges, then a pattern search from its best."""
    slips = Slips(section, np.array(list(product(np.linspace(0, 1, 11), (0.0, 0.15, 0.3, 0.5, 0.65, 0.9), _GRID))))
    starts = slips.points[score(slips).argsort(kind="stable")[:_STARTS]]
    for step in _STEPS:
        around = np.clip(starts[:, None] + step * _MOVES, 0, 1)
        slips = Slips(section, around.reshape(-1, 3))
        scores = score(slips)
        is_near = np.abs(slips.points - starts[:, None]).max(axis=2) <= step + 1e-9
        starts = slips.points[np.where(is_near, scores, math.inf).argmin(axis=1)]
    return slips.only(int(scores.argmin()))
