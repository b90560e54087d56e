"""The soil column: strata, groundwater and the stress from their weight (DBN V.2.1-10-2009, Д.9)."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

from calculators.formulas.indices import GAMMA_WATER
from calculators.model.remarks import Missing, missing
from calculators.model.stratum import Stratum

TOLERANCE_M = 1e-6
T = TypeVar("T")


class Slice(NamedTuple):
    """A part of a stratum that lies wholly above or below the water. Stresses are at its top; NaN is unknown."""

    top_m: float
    bottom_m: float
    stratum: Stratum
    gamma: float
    overburden_kpa: float
    effective_gamma: float
    effective_kpa: float


class Ground:
    """Depths are from the surface; `water_m` is infinite where there is no groundwater."""

    def __init__(self, strata: Iterable[Stratum], water_m: float, field: str = "site.layers") -> None:
        self.strata = tuple(strata)
        self.water_m = water_m
        self.field = field
        self.bottom_m = self.strata[-1].bottom_m
        self.slices = self._slice()
        self._tops = [part.top_m for part in self.slices[1:]]
        self._stratum_tops = [stratum.top_m for stratum in self.strata[1:]]
        self._memo: dict[object, Any] = {}

    def once(self, work: Callable[..., T], *arguments: object) -> T:
        """What `work` gives for this ground and these arguments, worked out on the first call."""
        key = work, arguments
        if key not in self._memo:
            self._memo[key] = work(self, *arguments)
        found: T = self._memo[key]
        return found

    def _slice(self) -> list[Slice]:
        slices, overburden, effective = [], 0.0, 0.0
        water_column_m = 0.0
        for stratum in self.strata:
            cut = [self.water_m] if stratum.top_m < self.water_m < stratum.bottom_m else []
            holds_water = stratum.aquiclude and stratum.top_m >= self.water_m
            if holds_water:
                overburden, water_column_m = overburden + GAMMA_WATER * water_column_m, 0.0
            for top, bottom in zip([stratum.top_m, *cut], [*cut, stratum.bottom_m], strict=True):
                submerged = top >= self.water_m
                effective_gamma = (stratum.gamma_buoyant_kn_m3 if submerged else stratum.gamma_kn_m3) or math.nan
                gamma = (stratum.gamma_kn_m3 or math.nan) if holds_water else effective_gamma
                slices.append(Slice(top, bottom, stratum, gamma, overburden, effective_gamma, effective))
                overburden += gamma * (bottom - top)
                effective += effective_gamma * (bottom - top)
                water_column_m += bottom - top if submerged and not holds_water else 0.0
        return slices

    def too_short(self, needed_m: float) -> Missing:
        depth_m = math.ceil(max(needed_m, self.bottom_m + 1) - TOLERANCE_M)
        return missing(self.field, "need.deeper_borehole", bottom=self.bottom_m, depth=depth_m)

    def at(self, depth_m: float) -> Stratum:
        """The stratum at a depth; on a boundary, the one below."""
        if depth_m >= self.bottom_m - TOLERANCE_M:
            raise self.too_short(depth_m + 5)
        return self.slice_at(depth_m).stratum

    def slice_index(self, depth_m: float) -> int:
        return bisect_right(self._tops, depth_m + TOLERANCE_M)

    def slice_at(self, depth_m: float) -> Slice:
        return self.slices[bisect_right(self._tops, depth_m + TOLERANCE_M)]

    def between(self, top_m: float, bottom_m: float) -> list[tuple[float, float, Stratum]]:
        """The parts of the strata between two depths, as far as the borehole goes."""
        parts = []
        for stratum in self.strata[bisect_right(self._stratum_tops, top_m) :]:
            if stratum.top_m >= bottom_m:
                break
            top = stratum.top_m if stratum.top_m > top_m else top_m
            bottom = stratum.bottom_m if stratum.bottom_m < bottom_m else bottom_m
            if bottom - top > TOLERANCE_M:
                parts.append((top, bottom, stratum))
        return parts

    def overburden_kpa(self, depth_m: float) -> float:
        """sigma_zg: buoyant under water, with the water column added from the top of an aquiclude."""
        part = self.slice_at(depth_m)
        return self._stress(depth_m, part.top_m, part.overburden_kpa, part.gamma)

    def effective_kpa(self, depth_m: float) -> float:
        """The stress that gives strength: buoyant under water, in an aquiclude too."""
        part = self.slice_at(depth_m)
        return self._stress(depth_m, part.top_m, part.effective_kpa, part.effective_gamma)

    def _stress(self, depth_m: float, top_m: float, at_top_kpa: float, gamma: float) -> float:
        if depth_m > self.bottom_m + TOLERANCE_M:
            raise self.too_short(depth_m + 1)
        stress = at_top_kpa + gamma * (depth_m - top_m) if depth_m > top_m + TOLERANCE_M else at_top_kpa
        if stress != stress:
            unweighed = [stratum for _, _, stratum in self.between(0, depth_m) if stratum.gamma_kn_m3 is None]
            raise Missing(*(need for stratum in unweighed for need in stratum.questions("gamma_kn_m3")))
        return stress

    def mean_unit_weight(self, top_m: float, bottom_m: float) -> float:
        bottom_m = max(bottom_m, top_m + 1e-4)
        return (self.effective_kpa(bottom_m) - self.effective_kpa(top_m)) / (bottom_m - top_m)

    def mean(self, key: str, top_m: float, bottom_m: float) -> float:
        """A soil value weighted by thickness, formula (Е.2а)."""
        if bottom_m > self.bottom_m + TOLERANCE_M:
            raise self.too_short(bottom_m + 1)
        parts = self.between(top_m, bottom_m)
        if len(parts) <= 1:
            return self.at(top_m).need(key)
        return sum(stratum.need(key) * (bottom - top) for top, bottom, stratum in parts) / (bottom_m - top_m)

    def bed_top_m(self, stratum: Stratum) -> float:
        """Where the soil of a stratum begins, through the strata above that are the same soil and no softer."""
        top_m = stratum.top_m
        for upper in reversed(self.strata[: self.strata.index(stratum)]):
            same = (upper.soil, upper.marks, upper.density) == (stratum.soil, stratum.marks, stratum.density)
            if not same or (upper.liquidity_index or 0.0) > max(0.0, stratum.liquidity_index or 0.0) + 0.05:
                break
            top_m = upper.top_m
        return top_m

    def marked(self, mark: str) -> list[Stratum]:
        return [stratum for stratum in self.strata if mark in stratum.marks]

    def rock_below_m(self, depth_m: float) -> float:
        tops = (stratum.top_m for stratum in self.strata if stratum.soil == "rock" and stratum.bottom_m > depth_m)
        return max(depth_m, next(tops, math.inf))

    def changed(self, change: Callable[[Stratum], Stratum]) -> "Ground":
        strata = tuple(map(change, self.strata))
        return self if strata == self.strata else Ground(strata, self.water_m, self.field)

    def cut(self, top_m: float, bottom_m: float) -> list[Stratum]:
        """The strata between two depths, cut to them."""
        return [
            stratum if (top, bottom) == (stratum.top_m, stratum.bottom_m) else stratum.but(top_m=top, bottom_m=bottom)
            for top, bottom, stratum in self.between(top_m, bottom_m)
        ]

    def changed_between(self, top_m: float, bottom_m: float, change: Callable[[Stratum], Stratum]) -> "Ground":
        """The same ground with the soil between two depths changed, as by a treatment."""
        return self.replaced(top_m, bottom_m, map(change, self.cut(top_m, bottom_m)))

    def replaced(self, top_m: float, bottom_m: float, strata: Iterable[Stratum]) -> "Ground":
        return Ground([*self.cut(0, top_m), *strata, *self.cut(bottom_m, math.inf)], self.water_m, self.field)
