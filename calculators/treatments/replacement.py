"""Organic soil, fill or swelling soil dug out to its bottom (Shvets et al. 2012, 7.3, 7.4, 7.7)."""

from collections.abc import Sequence
from functools import cached_property

from calculators.model.case import Case
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.records import Facts
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import made_ground
from calculators.treatments.cushion import Cushion
from kb.entries import Treatment as Entry
from kb.text import say


class Replacement(Cushion):
    """Sand goes in; where the site has swelling soil, loam, which leads no water to it."""

    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        """To the bottom of each run of bad soil under the base; 0 where there is none."""
        strata, marks = case.ground.strata, set(entry.parameters["removes"])
        ends_m = [
            round(stratum.bottom_m - depth_m, 6)
            for stratum, lower in zip(strata, (*strata[1:], None), strict=True)
            if stratum.marks & marks and not (lower and lower.marks & marks)
        ]
        return [end_m for end_m in ends_m if end_m > TOLERANCE_M] or [0.0]

    @property
    def is_clayey(self) -> bool:
        return any("swelling" in part.marks for part in self.case.ground.strata if part.top_m < self.bottom_m + 1)

    @cached_property
    def stratum(self) -> Stratum:
        key = "loam" if self.is_clayey else "material"
        return made_ground(say(f"layer.replacing_{key}"), self.parameters[key], self.depth_m, self.bottom_m)

    def improve(self, ground: Ground) -> Ground:
        """A replacement that cannot be built is left to the rules, however deep the borehole."""
        if not self.treated_m or (self.bottom_m >= ground.bottom_m and self.treated_m > self.parameters["drill_to_m"]):
            return ground
        return super().improve(ground)

    def facts(self) -> Facts:
        return super().facts() | {"variant.clayey_backfill": self.is_clayey and self.treated_m > 0}
