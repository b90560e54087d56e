"""Layer summation, for all the verticals of a mark at once (DBN V.2.1-10-2009, Д.1-Д.10)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calculators.formulas import settlement
from calculators.formulas.numeric import Array
from calculators.formulas.resistance import averaging_depth_m
from calculators.formulas.stress import alpha, alpha_circle, centre_share
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from calculators.model.stresses import Stresses, Z

_DIRECTLY_BELOW_M = 1.0
_NARROW_M = 5.0  # up to this width k of Д.10 is at its least
_SOFT_MPA = 7.0
_THICKEST_SUBLAYER_M = 1.0


@dataclass(frozen=True, slots=True)
class Footprint:
    """One loaded area by itself: `b_m <= l_m`, and `l_m` is infinite for a strip; a circle's diameter is `b_m`.

    `pit_m` is the excavation that unloads the soil; without one there is no unloading.
    `relief_kpa` is left out of the overburden when the zone's end is sought (П.2.7). For groups of piles that
    act together that rule takes the width `field_m` of them all, and Д.10 is applied to each as well.
    """

    b_m: float
    l_m: float
    depth_m: float
    pressure_kpa: float
    pit_m: tuple[float, float] | None = None
    relief_kpa: float = 0.0
    circular: bool = False
    field_m: float = 0.0

    def stress_kpa(self, z_m: float) -> float:
        """sigma_zp at `z_m` under the centre."""
        share = alpha_circle(z_m, self.b_m) if self.circular else alpha(z_m, self.b_m, self.l_m)
        return share * self.pressure_kpa

    def shares(self) -> Array:
        """Of the pressure, at the depths `Z`."""
        if self.circular:
            return np.array([alpha_circle(z_m, self.b_m) for z_m in Z])
        return centre_share(self.b_m, self.l_m, Z)

    def alone(self, ground: Ground) -> Stresses:
        load = self.pressure_kpa * self.shares()[None]
        relief = ground.overburden_kpa(self.depth_m) * centre_share(*self.pit_m, Z)[None] if self.pit_m else 0 * load
        return Stresses(self.depth_m, load, relief, load - relief)


class Sublayer(NamedTuple):
    """Stresses are means over the sublayer."""

    top_m: float
    bottom_m: float
    stratum: Stratum
    load_kpa: float
    unloading_kpa: float
    settlement_m: float


def _is_stiff(stratum: Stratum) -> bool:
    return stratum.soil == "rock" if stratum.e_mpa is None else stratum.e_mpa > settlement.STIFF_MODULUS_MPA


def _is_weak(stratum: Stratum) -> bool:
    return stratum.e_mpa is not None and stratum.e_mpa < settlement.WEAK_MODULUS_MPA


class _Column:
    """The ground under a level in cells, each within one slice. The last slice runs on, to tell how deep to drill."""

    def __init__(self, ground: Ground, depth_m: float) -> None:
        slices = ground.slices[ground.slice_index(depth_m) :]
        tops_m = np.array([part.top_m for part in slices])
        nodes_m = np.sort(np.concatenate([Z, np.minimum(tops_m[1:] - depth_m, Z[-1])]))
        self.top_m, self.h_m = depth_m + nodes_m[:-1], np.diff(nodes_m)
        self.bottom_m = self.top_m + self.h_m
        self.slice = np.maximum(np.searchsorted(tops_m, self.top_m + TOLERANCE_M) - 1, 0)
        self.strata = [part.stratum for part in slices]
        table = [
            (part.overburden_kpa, part.gamma, part.stratum.zone_ratio, 1 / (part.stratum.e_mpa or math.inf))
            for part in slices
        ]
        start_kpa, gamma, ratio, softness = np.array(table)[self.slice].T
        top_kpa = start_kpa + gamma * (self.top_m - tops_m[self.slice])
        self.own_kpa = np.stack([top_kpa, top_kpa + gamma * self.h_m])[:, None]
        self.ratio = np.maximum.accumulate(ratio)
        self.cm_per_kpa_m = settlement.BETA / 10 * softness
        self.weighed = int(np.isfinite(top_kpa).sum())
        self.index = np.minimum(np.searchsorted(Z, nodes_m, side="right") - 1, len(Z) - 2)
        self.weight = (nodes_m - Z[self.index]) / (Z[self.index + 1] - Z[self.index])

    def at_nodes(self, table: Array) -> Array:
        upper = table[..., self.index]
        return np.asarray(upper + (table[..., self.index + 1] - upper) * self.weight)

    def balance_m(self, load_kpa: Array, ratio: Array | float, less_kpa: float) -> Array:
        """For each vertical, the depth below which the load's stress stays under a share of the overburden."""
        if not self.weighed:
            return np.full(len(load_kpa), self.top_m[0])
        limits_kpa = ratio * (self.own_kpa - less_kpa)
        above, below = load_kpa[:, :-1] - limits_kpa[0], load_kpa[:, 1:] - limits_kpa[1]
        reach = above / np.maximum(above - np.minimum(below, 0), 1e-12)
        return np.asarray(np.where(above > 0, self.top_m + self.h_m * reach, self.top_m[0]).max(axis=1))


def _runs(ground: Ground) -> tuple[list[tuple[float, float]], ...]:
    """The depths of weak and of stiff soil; the last stratum has no known bottom."""
    found: tuple[list[tuple[float, float]], ...] = [], []
    for runs, belongs, gap_m in zip(found, (_is_weak, _is_stiff), (_DIRECTLY_BELOW_M, TOLERANCE_M), strict=True):
        for stratum in filter(belongs, ground.strata):
            top_m = runs.pop()[0] if runs and stratum.top_m <= runs[-1][1] + gap_m else stratum.top_m
            runs.append((top_m, math.inf if stratum is ground.strata[-1] else stratum.bottom_m))
    return found


def _buried_soft(ground: Ground, depth_m: float) -> list[tuple[float, float]]:
    """Soft strata under much stiffer soil. A wide base ends its zone in them as a narrow one would (practice)."""
    found, stiffest_mpa = [], 0.0
    for top_m, bottom_m, stratum in ground.between(depth_m, ground.bottom_m):
        if (e_mpa := stratum.e_mpa) and e_mpa <= _SOFT_MPA and 2 * e_mpa <= stiffest_mpa:
            found.append((top_m, math.inf if stratum is ground.strata[-1] else bottom_m))
        stiffest_mpa = max(stiffest_mpa, e_mpa or 0.0)
    return found


class Compression:
    """`each_cm` runs over the verticals. With `needs` the zone was cut short, and settlements are lower bounds."""

    def __init__(
        self, ground: Ground, area: Footprint, stresses: Stresses, least_bottom_m: float = 0.0, reloads: bool = True
    ) -> None:
        self.ground, self.area, self.stresses = ground, area, stresses
        self._column = column = ground.once(_Column, area.depth_m)
        load_kpa, relief_kpa = column.at_nodes(stresses.load) + stresses.fill_kpa, column.at_nodes(stresses.relief)
        self._ends_m = self._zone_ends_m(load_kpa, least_bottom_m)
        self._load_kpa, self._relief_kpa = (
            (load_kpa[:, :-1] + load_kpa[:, 1:]) / 2,
            (relief_kpa[:, :-1] + relief_kpa[:, 1:]) / 2,
        )
        reloading = reloads and (
            area.depth_m >= settlement.DEEP_PIT_M or bool((load_kpa[:, 0] <= relief_kpa[:, 0]).any())
        )
        self._stress_kpa = settlement.compressing_kpa(self._load_kpa, self._relief_kpa, reloading)
        self._h_m = np.maximum(
            0, np.minimum(np.minimum(self._ends_m, ground.bottom_m)[:, None], column.bottom_m) - column.top_m
        )
        self.each_cm: Array = (self._stress_kpa * self._h_m) @ column.cm_per_kpa_m
        self.governing = int(self.each_cm.argmax())
        self.settlement_cm, self.bottom_m = float(self.each_cm[self.governing]), float(self._ends_m.max())

    def _zone_ends_m(self, load_kpa: Array, least_bottom_m: float) -> Array:
        """Д.10."""
        column, area, (weak, stiff) = self._column, self.area, self.ground.once(_runs)
        less_kpa = area.relief_kpa + self.stresses.fill_kpa

        def balance_m(b_m: float, left_out_kpa: float) -> Array:
            return column.balance_m(load_kpa, np.maximum(settlement.stress_ratio(b_m), column.ratio), left_out_kpa)

        ends_m = balance_m(max(area.b_m, area.field_m), less_kpa)
        if area.field_m > area.b_m:
            ends_m = np.maximum(ends_m, balance_m(area.b_m, self.stresses.fill_kpa))
        ends_m = np.maximum(ends_m, area.depth_m + averaging_depth_m(area.b_m))
        for top_m, bottom_m in self.ground.once(_buried_soft, area.depth_m) if area.b_m > _NARROW_M else ():
            is_near = (ends_m >= top_m - _DIRECTLY_BELOW_M) & (ends_m < bottom_m)
            ends_m = np.where(is_near, np.maximum(ends_m, np.minimum(bottom_m, balance_m(_NARROW_M, less_kpa))), ends_m)
        if weak:
            deep_m = column.balance_m(load_kpa, np.maximum(settlement.WEAK_STRESS_RATIO, column.ratio), less_kpa)
            for top_m, bottom_m in weak:
                is_near = (ends_m >= top_m - _DIRECTLY_BELOW_M) & (ends_m < bottom_m)
                ends_m = np.where(is_near, np.maximum(ends_m, np.minimum(bottom_m, deep_m)), ends_m)
        ends_m = np.maximum(ends_m, least_bottom_m)
        for top_m, bottom_m in stiff:
            is_within = (ends_m > top_m - TOLERANCE_M) & (ends_m <= bottom_m)
            ends_m = np.where(is_within, max(top_m, area.depth_m), ends_m)
        return ends_m

    @cached_property
    def needs(self) -> tuple[Remark, ...]:
        ground, column, needs = self.ground, self._column, list[Remark]()
        if column.weighed < len(column.top_m) and self.bottom_m >= column.top_m[column.weighed] - TOLERANCE_M:
            stratum = column.strata[column.slice[column.weighed]]
            if not _is_stiff(stratum):
                try:
                    ground.overburden_kpa(stratum.bottom_m)
                except Missing as lack:
                    needs += lack.needs
        if self.bottom_m > ground.bottom_m + TOLERANCE_M:
            needs += ground.too_short(self.bottom_m + 1).needs
        for _, _, stratum in ground.between(self.area.depth_m, self.bottom_m):
            if stratum.e_mpa is None and stratum.soil != "rock":
                needs += stratum.questions("e_mpa")
        return tuple(needs)

    def within_cm(self, mark: str) -> float:
        """The part of the greatest settlement that comes from the marked strata."""
        column, row = self._column, self.governing
        is_marked = np.array([mark in stratum.marks for stratum in column.strata])[column.slice]
        return float((self._stress_kpa[row] * self._h_m[row]) @ (column.cm_per_kpa_m * is_marked))

    @property
    def softness(self) -> tuple[Array, Array]:
        """For each cell of the zone, the depth of its middle under the base, and its settlement under 1 kPa."""
        h_m, column = self._h_m[self.governing], self._column
        is_in = h_m > 0
        return (column.top_m + h_m / 2 - self.area.depth_m)[is_in], (h_m * column.cm_per_kpa_m)[is_in]

    @property
    def governing_bottom_m(self) -> float:
        return float(self._ends_m[self.governing])

    @cached_property
    def sublayers(self) -> list[Sublayer]:
        """Under the vertical that settles most: the cells, joined to about a fifth of the width."""
        column, row = self._column, self.governing
        h_m = self._h_m[row]
        stresses = np.stack([self._load_kpa[row], self._relief_kpa[row], self._stress_kpa[row] * column.cm_per_kpa_m])
        sums, found = (stresses * h_m).T.tolist(), []
        for stratum, cells in groupby(np.flatnonzero(h_m > 0).tolist(), lambda cell: column.strata[column.slice[cell]]):
            for joined in _joined(list(cells), h_m.tolist(), min(0.2 * self.area.b_m, _THICKEST_SUBLAYER_M)):
                top_m, thickness_m = float(column.top_m[joined[0]]), float(h_m[joined].sum())
                load, relief, part_cm = (sum(sums[cell][key] for cell in joined) for key in range(3))
                means = load / thickness_m, relief / thickness_m
                found.append(Sublayer(top_m, top_m + thickness_m, stratum, *means, part_cm / 100))
        return found


def _joined(cells: list[int], h_m: list[float], least_m: float) -> Iterator[list[int]]:
    start = 0
    for end in range(1, len(cells) + 1):
        enough = min(sum(h_m[cell] for cell in part) for part in (cells[start:end], cells[end:])) >= 0.7 * least_m
        if enough or end == len(cells):
            yield cells[start:end]
            start = end


def compress(ground: Ground, footprint: Footprint, least_bottom_m: float = 0.0) -> Compression:
    """Under one area alone; the zone reaches `least_bottom_m` at least."""
    return Compression(ground, footprint, footprint.alone(ground), least_bottom_m)
