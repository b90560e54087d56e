"""Barrettes and slot walls: bored piles of rectangular section (DBN V.2.1-10-2009, 5.14.5 and 5.15)."""

import math
from collections.abc import Iterator, Sequence

from calculators.foundations.deep.cast import CastShaft
from calculators.foundations.deep.levels import DeepSizer
from calculators.foundations.piles.group import Cluster, Rows
from calculators.model.design import Placement, Quantities, Sizer, Trial, add_up
from calculators.model.loads import Load
from calculators.model.records import BLANK, Sheet
from calculators.model.stratum import Stratum
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_CLEAR_M = 1.0


class Barrette(CastShaft):
    """In a group it counts as the square of its area, at a spacing that clears its length.

    It bends about its weak axis. Under a column it lies along the main moment, and under a wall along the wall.
    """

    is_round = False

    def __init__(self, sizer: Sizer, cap_depth_m: float, tip_depth_m: float, b_m: float, l_m: float) -> None:
        super().__init__(sizer, cap_depth_m, tip_depth_m, round(math.sqrt(b_m * l_m), 6))
        self.b_m, self.l_m = b_m, l_m
        self.base_m = min(b_m, l_m)

    @property
    def base_area_m2(self) -> float:
        return self.area_m2

    @property
    def plan_m(self) -> tuple[float, float]:
        return self.l_m, self.b_m

    def block_widening_m(self, margin_m: float) -> float:
        return 2 * margin_m

    @property
    def stiffness_knm2(self) -> float:
        return super().stiffness_knm2 * (self.base_m / self.width_m) ** 2

    @property
    def bending_strength_knm(self) -> float:
        return super().bending_strength_knm * self.base_m / self.width_m

    @property
    def perimeter_m(self) -> float:
        return 2 * (self.b_m + self.l_m)

    @property
    def spacing_m(self) -> float:
        return round(max(self.b_m, self.l_m) + _CLEAR_M, 6)

    def pile_quantities(self) -> Quantities:
        return {"trench_wall_m3": self.area_m2 * self.length_m}

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        return super().quantities(trials) | {"slurry_plant": 1.0}

    def dimensions(self) -> dict[str, float]:
        return {"b_m": self.b_m, "l_m": self.l_m, "cap_depth_m": self.cap_depth_m, "tip_depth_m": self.level_m}

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        for group in super().sizes(load, given):
            assert isinstance(group, Rows | Cluster)
            yield (
                BarretteRows(self, load, group.rows, group.step_m)
                if isinstance(group, Rows)
                else BarretteGroup(self, load, group.total_count)
            )


class BarretteGroup(Cluster):
    @property
    def label(self) -> Phrase:
        sizes = self.pile.dimensions()
        return say("size.barrettes", count=self.count, b=sizes["b_m"], l=sizes["l_m"], tip=self.pile.level_m)


class BarretteRows(Rows):
    @property
    def outline_m(self) -> tuple[float, float]:
        return self.extent_m[0] + self.pile.base_m, 0.0

    @property
    def label(self) -> Phrase:
        sizes = self.pile.dimensions()
        return say(
            "size.barrette_rows",
            rows=self.rows,
            step=self.step_m,
            b=sizes["b_m"],
            l=sizes["l_m"],
            tip=self.pile.level_m,
        )


class Barrettes(DeepSizer):
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.b_m and given.l_m and given.cap_depth_m is not None and given.tip_depth_m:
            yield Barrette(self, given.cap_depth_m, given.tip_depth_m, given.b_m, given.l_m)
            return
        cap_m = self.cap_depth_m(loads)
        yield from (Barrette(self, cap_m, tip_m, b_m, self.parameters["grab_m"]) for b_m, tip_m in self.sections(cap_m))


class SlotWall(Barrette):
    """One metre of a continuous wall."""

    def __init__(self, sizer: Sizer, cap_depth_m: float, tip_depth_m: float, b_m: float) -> None:
        super().__init__(sizer, cap_depth_m, tip_depth_m, b_m, 1.0)
        self.width_m = self.base_m = b_m

    @property
    def plan_m(self) -> tuple[float, float]:
        return self.b_m, 1.0

    @property
    def facing_m(self) -> float:
        return 1.0

    @property
    def area_m2(self) -> float:
        return self.b_m

    @property
    def perimeter_m(self) -> float:
        return 2.0

    def toe_in_kpa(self, stratum: Stratum, depth_m: float, sheet: Sheet = BLANK) -> float:
        """A strip against a square, by the shape factors of formula (Ж.4)."""
        share = 0.75 if stratum.is_clayey or stratum.soil == "rock" else 0.4
        return share * super().toe_in_kpa(stratum, depth_m, sheet)

    def dimensions(self) -> dict[str, float]:
        return {"b_m": self.b_m, "cap_depth_m": self.cap_depth_m, "tip_depth_m": self.level_m}

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        yield WallRun(self, load, 1, 1.0)


class WallRun(Rows):
    @property
    def label(self) -> Phrase:
        return say("size.slot_wall", b=self.pile.width_m, tip=self.pile.level_m)

    def quantities(self) -> Quantities:
        """The wall goes on up past the basement."""
        above_m3 = self.pile.width_m * self.case.basement_m * self.load.amount
        return add_up((super().quantities(), {"trench_wall_m3": above_m3}))


class SlotWalls(DeepSizer):
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.b_m and given.cap_depth_m is not None and given.tip_depth_m:
            yield SlotWall(self, given.cap_depth_m, given.tip_depth_m, given.b_m)
            return
        cap_m = self.cap_depth_m(loads)
        yield from (SlotWall(self, cap_m, tip_m, b_m) for b_m, tip_m in self.sections(cap_m))
