"""Circular slips in a plane slope of level layers, by Bishop's simplified method.

The crest is at (0, 0); x runs towards the toe and y upwards. Forces are per metre of the slope's length.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import split

_SLICES = 24
_GRID = (0.0, 0.15, 0.4, 0.7, 1.0)
_STARTS = 3
_FINEST_STEP = 0.004
_LEAST_M_ALPHA = 0.2  # the usual guard where a slice's base rises steeply


class Band(NamedTuple):
    top_m: float
    gamma: float
    tan_phi: float
    c_kpa: float


@dataclass(frozen=True)
class Section:
    """The load lies between two distances behind the crest. Slips start `reach_m` behind it or further."""

    height_m: float
    angle_deg: float
    bands: Sequence[Band]
    bottom_m: float
    water_m: float = math.inf
    load_kpa: float = 0.0
    load_from_m: float = 0.0
    load_to_m: float = 0.0
    reach_m: float = 0.0
    shallowest_exit_m: float = 0.0
    shaking: float = 0.0

    @property
    def run_m(self) -> float:
        return self.height_m / math.tan(math.radians(self.angle_deg))


class Slip(NamedTuple):
    """Each slice is (cohesion and friction on its width, cos of its base, sin times tan phi)."""

    x_m: float
    y_m: float
    radius_m: float
    arm_m: float  # of a horizontal force at the lower third of the slope
    driving_knm: float
    slices: list[tuple[float, float, float]]

    def resisting_knm(self, factor: float) -> float:
        return self.radius_m * sum(hold / max(_LEAST_M_ALPHA, cos + lift / factor) for hold, cos, lift in self.slices)

    def factor(self, force_kn: float = 0.0) -> float:
        driving_knm, factor = self.driving_knm - force_kn * self.arm_m, 1.5
        if driving_knm <= 0:
            return math.inf
        for _ in range(50):
            factor, last = max(1e-3, self.resisting_knm(factor) / driving_knm), factor
            if abs(factor - last) < 1e-4:
                break
        return factor

    def force_kn(self, factor: float) -> float:
        """What must be added to reach a factor of safety."""
        return (self.driving_knm - self.resisting_knm(factor) / factor) / self.arm_m


def _slip(section: Section, entry_m: float, exit_m: float, bulge: float) -> Slip | None:
    """The arc between two points of the surface; at a `bulge` of 1 it leaves the entry vertically."""
    height_m, run_m = section.height_m, section.run_m
    exit_y = -height_m * min(1.0, exit_m / run_m)
    chord_m, dip = math.hypot(exit_m - entry_m, exit_y), math.atan2(-exit_y, exit_m - entry_m)
    half = bulge * (math.pi / 2 - dip)
    if half < 0.01:
        return None
    radius_m = chord_m / 2 / math.sin(half)
    x0, y0 = entry_m + radius_m * math.sin(dip + half), radius_m * math.cos(dip + half)
    if x0 < exit_m and radius_m - y0 > section.bottom_m:
        return None
    if exit_m > run_m and y0 - math.sqrt(max(0.0, radius_m**2 - (run_m - x0) ** 2)) > -height_m:
        return None
    tops, weights = [band.top_m for band in section.bands], [0.0]
    for band, bottom_m in zip(section.bands, tops[1:], strict=False):
        weights.append(weights[-1] + band.gamma * (bottom_m - band.top_m))

    def column(depth_m: float) -> tuple[float, Band]:
        i = max(0, bisect_right(tops, depth_m) - 1)
        return weights[i] + section.bands[i].gamma * (depth_m - tops[i]), section.bands[i]

    # Slices end at the crest, the toe and each layer, so that no thin layer is missed.
    edges = {entry_m, 0.0, min(run_m, exit_m), exit_m}
    for top_m in (top_m for top_m in tops[1:] if y0 + top_m < radius_m):
        reach_m = math.sqrt(radius_m**2 - (y0 + top_m) ** 2)
        edges |= {x for x in (x0 - reach_m, x0 + reach_m) if entry_m < x < exit_m}
    ordered, driving_knm, slices = sorted(edges), 0.0, []
    for start, end in pairwise(ordered):
        for left, right in split(start, end, (exit_m - entry_m) / _SLICES):
            x, width_m = (left + right) / 2, right - left
            sin = (x0 - x) / radius_m
            cos = math.sqrt(max(1e-9, 1 - sin * sin))
            top_m, base_m = height_m * min(1.0, max(0.0, x / run_m)), radius_m * cos - y0
            base_kpa, band = column(base_m)
            soil_kn = width_m * max(0.0, base_kpa - column(top_m)[0])
            loaded_m = max(0.0, min(right, -section.load_from_m) - max(left, -section.load_to_m))
            load_kn = section.load_kpa * loaded_m
            water_kn = width_m * GAMMA_WATER * max(0.0, base_m - max(section.water_m, top_m))
            driving_knm += (soil_kn + load_kn) * (x0 - x)
            driving_knm += section.shaking * (soil_kn * (y0 + (top_m + base_m) / 2) + load_kn * y0)
            hold_kn = band.c_kpa * width_m + max(0.0, soil_kn + load_kn - water_kn) * band.tan_phi
            slices.append((hold_kn, cos, sin * band.tan_phi))
    return Slip(x0, y0, radius_m, min(radius_m, y0 + 2 * height_m / 3), driving_knm, slices)


def worst(section: Section, score: Callable[[Slip], float] = Slip.factor) -> Slip:
    """The slip of least score: a coarse grid of entries, exits and bulges, then a pattern search from its best."""
    run_m, height_m = section.run_m, section.height_m
    first_exit = min(1.0, max(0.1, section.shallowest_exit_m / height_m))
    behind_m = max(section.load_to_m - section.reach_m, 0.0) + 2 * height_m
    seen: dict[tuple[float, ...], tuple[float, Slip | None]] = {}

    def tried(point: tuple[float, ...]) -> float:
        if point not in seen:
            entry, leave, bulge = point
            # The first half of the range is the face, so that its middle is the toe.
            exit_m = run_m * (first_exit + (1 - first_exit) * min(1.0, 2 * leave))
            exit_m += 4 * height_m * max(0.0, leave - 0.5)
            slip = _slip(section, -section.reach_m - 0.01 - behind_m * entry**2, exit_m, 0.05 + 0.95 * bulge)
            seen[point] = (score(slip) if slip else math.inf, slip)
        return seen[point][0]

    grid: list[tuple[float, ...]] = list(product(_GRID, (0.0, 0.15, 0.3, 0.5, 0.65, 0.9), _GRID))
    for point in sorted(grid, key=tried)[:_STARTS]:
        best, step = point, 0.125
        while step > _FINEST_STEP:
            moves = (move for move in product((-step, 0.0, step), repeat=3) if 0.0 in move)
            around = (
                tuple(round(min(1.0, max(0.0, a + b)), 6) for a, b in zip(best, move, strict=True)) for move in moves
            )
            nearest = min(around, key=tried)
            best, step = (nearest, step) if tried(nearest) < tried(best) else (best, step / 2)
    return min(((value, slip) for value, slip in seen.values() if slip), key=lambda pair: pair[0])[1]
