"""Layer summation under one loaded area (DBN V.2.1-10-2009, Д.1-Д.10)."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calculators.formulas import settlement
from calculators.formulas.numeric import first_root
from calculators.formulas.resistance import averaging_depth_m
from calculators.formulas.stress import alpha, alpha_circle
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.records import Missing, Remark
from calculators.model.stratum import Stratum

_THICKEST_SUBLAYER_M = 1.0


@dataclass(frozen=True, slots=True)
class Footprint:
    """A loaded area: `b_m <= l_m`, and `l_m` is infinite for a strip; a circle's diameter is `b_m`.

    `pit_m` is the excavation that unloads the soil; without one there is no unloading.
    `relief_kpa` is left out of the overburden when the zone's end is sought (П.2.7).
    """

    b_m: float
    l_m: float
    depth_m: float
    pressure_kpa: float
    pit_m: tuple[float, float] | None = None
    relief_kpa: float = 0.0
    circular: bool = False

    def stress_kpa(self, z_m: float) -> float:
        """sigma_zp at `z_m` under the centre."""
        share = alpha_circle(z_m, self.b_m) if self.circular else alpha(z_m, self.b_m, self.l_m)
        return share * self.pressure_kpa

    def unloading_kpa(self, z_m: float, dug_out_kpa: float) -> float:
        """sigma_zgamma at `z_m`, from the overburden at the base."""
        return alpha(z_m, *self.pit_m) * dug_out_kpa if self.pit_m else 0.0


class Sublayer(NamedTuple):
    """Stresses are means over the sublayer."""

    top_m: float
    bottom_m: float
    stratum: Stratum
    load_kpa: float
    unloading_kpa: float
    settlement_m: float


class Compression:
    """With `needs`, the zone could not be followed to its end and the settlement is a lower bound.

    The sublayers are summed when first asked for: many sizes fail a check that needs only the zone's depth.
    """

    def __init__(self, ground: Ground, area: Footprint, stress: Callable[[float], float], least_m: float) -> None:
        self._ground, self._area, self._stress = ground, area, stress
        self._sublayers: list[Sublayer] | None = None
        self._needs: tuple[Remark, ...] = ()
        try:
            self.bottom_m = _zone_bottom_m(ground, area, stress, least_m)
        except Missing as lack:
            self.bottom_m, self._sublayers, self._needs = area.depth_m, [], lack.needs
        else:
            if self.bottom_m > ground.bottom_m + TOLERANCE_M:
                self._needs = ground.too_short(self.bottom_m + 1).needs

    def _summed(self) -> list[Sublayer]:
        if self._sublayers is None:
            self._sublayers = []
            try:
                self._sublayers.extend(_sublayers(self._ground, self._area, self._stress, self.bottom_m))
            except Missing as lack:
                self._needs += lack.needs
        return self._sublayers

    @property
    def sublayers(self) -> list[Sublayer]:
        return self._summed()

    @property
    def needs(self) -> tuple[Remark, ...]:
        self._summed()
        return self._needs

    @property
    def settlement_cm(self) -> float:
        return 100 * sum([sublayer.settlement_m for sublayer in self._summed()])


def compress(
    ground: Ground, footprint: Footprint, least_bottom_m: float = 0.0, extra: Callable[[float], float] | None = None
) -> Compression:
    """`extra` is stress from other loads at a depth below the base; the zone reaches `least_bottom_m` at least."""
    stress = footprint.stress_kpa if extra is None else lambda z_m: footprint.stress_kpa(z_m) + extra(z_m)
    return Compression(ground, footprint, stress, least_bottom_m)


def _zone_bottom_m(ground: Ground, area: Footprint, stress: Callable[[float], float], least_bottom_m: float) -> float:
    """Д.10. Past the borehole the result only tells how deep to drill."""
    least_m = area.depth_m + averaging_depth_m(area.b_m)
    bottom_m = max(least_m, _balance_m(ground, area, stress, settlement.stress_ratio(area.b_m)))
    weak_bottom_m = bottom_m
    for _, bottom, stratum in ground.between(bottom_m - 0.01, math.inf):
        if stratum.e_mpa is not None and stratum.e_mpa < settlement.WEAK_MODULUS_MPA:
            weak_bottom_m = math.inf if bottom >= ground.bottom_m else bottom
        elif bottom > weak_bottom_m + _THICKEST_SUBLAYER_M:  # a weak layer within a metre is directly below
            break
    if weak_bottom_m > bottom_m:
        bottom_m = max(bottom_m, min(weak_bottom_m, _balance_m(ground, area, stress, settlement.WEAK_STRESS_RATIO)))
    bottom_m = max(bottom_m, least_bottom_m)
    stiff_top_m = None
    for top, _, stratum in ground.between(area.depth_m, bottom_m):
        stiff_top_m = (top if stiff_top_m is None else stiff_top_m) if _is_stiff(stratum) else None
    return bottom_m if stiff_top_m is None else stiff_top_m


def _is_stiff(stratum: Stratum) -> bool:
    if stratum.e_mpa is None:
        return stratum.soil == "rock"
    return stratum.e_mpa > settlement.STIFF_MODULUS_MPA


def _balance_m(ground: Ground, area: Footprint, stress: Callable[[float], float], usual_ratio: float) -> float:
    """The first depth at which the load's stress has fallen to a share of the overburden."""
    for part in ground.slices[ground.slice_index(area.depth_m) :]:
        top_m, ratio = max(part.top_m, area.depth_m), max(usual_ratio, part.stratum.zone_ratio)
        at_top_kpa = ground.overburden_kpa(top_m) - area.relief_kpa
        above = stress(top_m - area.depth_m) - ratio * at_top_kpa
        if above <= 0:
            return top_m
        if _is_stiff(part.stratum) and part.gamma != part.gamma:
            return part.bottom_m
        gamma = part.gamma if part.gamma == part.gamma else part.stratum.need("gamma_kn_m3")

        def excess_kpa(
            depth_m: float, top_m: float = top_m, start: float = ratio * at_top_kpa, slope: float = ratio * gamma
        ) -> float:
            return stress(depth_m - area.depth_m) - start - slope * (depth_m - top_m)

        end_m = part.bottom_m if part is not ground.slices[-1] else top_m + 1000
        if (found_m := first_root(excess_kpa, top_m, above, end_m, area.b_m)) is not None:
            return found_m
    return max(ground.bottom_m, area.depth_m) + 1


def _sublayers(ground: Ground, area: Footprint, stress: Callable[[float], float], end_m: float) -> Iterator[Sublayer]:
    base_m, dug_out_kpa = area.depth_m, ground.overburden_kpa(area.depth_m)
    reloading = base_m >= settlement.DEEP_PIT_M or area.pressure_kpa <= dug_out_kpa
    step_m = min(0.2 * area.b_m, _THICKEST_SUBLAYER_M)
    load_above, unloading_above = stress(0.0), area.unloading_kpa(0.0, dug_out_kpa)
    for top_m, last_m, stratum in ground.between(base_m, end_m):
        e_mpa = math.inf if stratum.soil == "rock" and stratum.e_mpa is None else stratum.need("e_mpa")
        while top_m < last_m - TOLERANCE_M:
            deep = top_m - base_m > 2 * area.b_m  # the stress is nearly linear here: Д.1 allows 0.4 b
            if (bottom_m := top_m + (2 * step_m if deep else step_m)) > last_m:
                bottom_m = last_m
            z_m = bottom_m - base_m
            load_below, unloading_below = stress(z_m), area.unloading_kpa(z_m, dug_out_kpa)
            load, unloading = (load_above + load_below) / 2, (unloading_above + unloading_below) / 2
            part_m = settlement.sublayer_settlement_m(load, unloading, bottom_m - top_m, e_mpa, reloading)
            yield Sublayer(top_m, bottom_m, stratum, load, unloading, part_m)
            top_m, load_above, unloading_above = bottom_m, load_below, unloading_below
