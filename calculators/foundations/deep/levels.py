"""The depths to try for a heavy deep foundation, and what lies on the way."""

import math
from collections.abc import Iterable, Iterator

from calculators.formulas.numeric import steps
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.sizer import Piles
from calculators.model.records import Facts

_INTO_COARSE_M = 2.0  # a toe may enter coarse soil this far


def obstacle_facts(pile: Pile) -> Facts:
    crossed = pile.case.works.between(pile.cap_depth_m, pile.level_m)
    return {
        "variant.deep_obstacle": any(
            soil.layer.boulders
            or soil.soil == "rock"
            or (soil.soil == "coarse" and top_m < pile.level_m - _INTO_COARSE_M - 1e-6)
            for top_m, _, soil in crossed
        )
    }


class DeepSizer(Piles):
    def tips_m(self, cap_m: float, lengths_m: Iterable[float]) -> Iterator[float]:
        """They stop on rock, and at the first that is past the borehole."""
        ground = self.case.ground
        rock_m = ground.rock_below_m(cap_m)
        for length_m in lengths_m:
            tip_m = min(round(cap_m + length_m, 6), rock_m if rock_m > cap_m else math.inf)
            yield tip_m
            if tip_m >= min(rock_m, ground.bottom_m):
                return

    def sections(self, cap_m: float) -> Iterator[tuple[float, float]]:
        """Each width with each depth of its toe."""
        for width_m, shortest_m, longest_m in self.parameters["sections"]:
            lengths_m = steps(shortest_m, longest_m, self.parameters["step_m"])
            yield from ((width_m, tip_m) for tip_m in self.tips_m(cap_m, lengths_m))
