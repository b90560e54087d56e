"""The sections and lengths to try for a kind of pile."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

from calculators.formulas.numeric import steps
from calculators.foundations.common.founding_depth import frost_free_m, left_out, shallowest_m
from calculators.foundations.piles.caps import HEAD_IN_CAP_M
from calculators.foundations.piles.pile import Pile, may_be_raised
from calculators.model.design import Placement, Sizer, resolve
from calculators.model.loads import Load
from calculators.model.remarks import Missing
from kb.schema.support import TrialSize

_MOST_BOUNDARIES = 8
_DEEP_SOCKETS_MPA = 15.0  # in weaker rock a socket is tried deeper too
_SOCKET_WIDTHS = (2, 3, 4, 5)


class Piles(Sizer):
    """Offers each of the catalogue's `sections` at each length, and any pile that was tested on the site."""

    def cap_depth_m(self, loads: Sequence[Load]) -> float:
        if may_be_raised(self):
            return 0.0
        start_m = max(self.parameters["least_depth_m"]["wall" if load.is_wall else "column"] for load in loads)
        return shallowest_m(self.case, self.case.ground, max(start_m, frost_free_m(self.case)), False, left_out(self))

    def pile(self, cap_m: float, tip_m: float, width_m: float, base_m: float | None = None) -> Pile:
        kind: type[Pile] = resolve(self.parameters["pile"])
        if ratio := self.parameters.get("base_ratio"):
            return kind(self, cap_m, tip_m, width_m, max(width_m, base_m or round(ratio * width_m, 2)))
        return kind(self, cap_m, tip_m, width_m, min(width_m, self.parameters.get("toe_width_m", width_m)))

    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.cap_depth_m is not None and given.tip_depth_m:
            width_m = getattr(given, self.variant.foundation.trial_keys[0])
            yield self.pile(given.cap_depth_m, given.tip_depth_m, width_m, given.base_diameter_m)
            return
        cap_m = self.cap_depth_m(loads)
        for test in self.case.project.site.pile_tests:
            if test.variant == self.variant.foundation_id and test.tip_depth_m > cap_m:
                yield self.pile(cap_m, test.tip_depth_m, test.width_m, test.base_diameter_m)
        light = self.parameters["light_sections"] if may_be_raised(self) else []
        for width_m, shortest_m, longest_m in (*light, *self.parameters["sections"]):
            yield from (
                self.pile(cap_m, tip_m, width_m) for tip_m in self._tips_m(cap_m, width_m, shortest_m, longest_m)
            )

    def _tips_m(self, cap_m: float, width_m: float, shortest_m: float, longest_m: float) -> Iterator[float]:
        """In steps, and just far enough into each layer. They stop on rock, and at the first past the borehole."""
        ground, parameters = self.case.ground, self.parameters
        lengths_m = {*steps(shortest_m, longest_m, parameters.get("step_m", 1.0)), longest_m}
        tips_m = set(parameters.get("tips_m") or (round(cap_m + length_m - HEAD_IN_CAP_M, 6) for length_m in lengths_m))
        probe, entering_m = self.pile(cap_m, cap_m + shortest_m, width_m), []
        for stratum in (stratum for stratum in probe.ground.strata if probe.ground.bed_top_m(stratum) == stratum.top_m):
            with suppress(Missing):
                entering_m.append(round(stratum.top_m + probe.least_embedment_m(stratum), 6))
        within_m = [tip_m for tip_m in entering_m if min(tips_m) < tip_m < max(tips_m)]
        rock_m = ground.rock_below_m(cap_m)
        stop_m = round(rock_m + parameters.get("socket_m", 0.0), 6)
        if "socket_m" in parameters and cap_m < rock_m < max(tips_m):
            rock = ground.at(rock_m)
            if (rock.layer.r_c_mpa or math.inf) < _DEEP_SOCKETS_MPA:
                sockets_m = (round(rock_m + widths * width_m, 6) for widths in _SOCKET_WIDTHS)
                deeper_m = [tip_m for tip_m in sockets_m if stop_m < tip_m <= min(rock.bottom_m, max(tips_m))]
                tips_m = {tip_m for tip_m in tips_m if tip_m < rock_m} | {stop_m, *deeper_m}
                stop_m = max(tips_m)
        for tip_m in sorted(tips_m.union(within_m[:: len(within_m) // _MOST_BOUNDARIES + 1])):
            tip_m = max(min(tip_m, stop_m if rock_m > cap_m else math.inf), round(cap_m + HEAD_IN_CAP_M, 6))
            yield tip_m
            if tip_m >= min(stop_m, ground.bottom_m):
                break
