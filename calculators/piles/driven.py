"""Driven square piles (DBN V.2.1-10-2009, Н.1 and Н.2)."""

import math
from collections.abc import Iterator, Sequence

from calculators.design import Placement, Quantities, Sizer
from calculators.formulas import piles
from calculators.formulas.numeric import steps
from calculators.loads import Load
from calculators.piles.pile import Pile
from calculators.piles.soil import is_end_bearing, shaft_rows, toe_kpa
from calculators.records import Sheet
from calculators.site.founding_depth import frost_free_m, shallowest_m
from kb.schema.support import TrialSize
from kb.text import say

HEAD_IN_CAP_M = 0.1


class DrivenPile(Pile):
    def capacity(self, sheet: Sheet) -> float:
        """The shaft takes the smaller of table Н.2.2 and formula (Н.2.2); an end-bearing pile takes none."""
        toe, governing = toe_kpa(self)
        sheet.note("toe_resistance", toe, (), governing.name, z=self.level_m)
        friction = 0.0
        if not is_end_bearing(governing):
            rows = shaft_rows(self)
            by_table = sheet.note("shaft_by_table", sum(row["f_tab"] * row["h"] for row in rows), rows)
            by_formula = sheet.note("shaft_by_formula", sum(row["f"] * row["h"] for row in rows), rows)
            friction = min(by_table, by_formula)
            method = say("pile.table_governs" if by_table <= by_formula else "pile.formula_governs")
        else:
            method = say("pile.end_bearing")
        value = piles.capacity_kn(toe, self.area_m2, self.perimeter_m, friction)
        return sheet.note("pile_capacity", value, (), method, R=toe, A=self.area_m2, u=self.perimeter_m, T=friction)

    def pile_quantities(self) -> Quantities:
        length_m = self.length_m + HEAD_IN_CAP_M
        spliced = length_m > self.sizer.parameters["longest_piece_m"]
        return {"precast_pile_m3": self.area_m2 * length_m, "pile_head": 1.0, "pile_splice": float(spliced)}


class DrivenPiles(Sizer):
    pile_class: type[Pile] = DrivenPile

    def cap_depth_m(self, loads: Sequence[Load]) -> float:
        start_m = max(self.parameters["least_depth_m"]["wall" if load.is_wall else "column"] for load in loads)
        return shallowest_m(self.case, self.case.ground, max(start_m, frost_free_m(self.case)), on_natural_soil=False)

    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        ground = self.case.ground
        if given and given.side_m and given.cap_depth_m is not None and given.tip_depth_m:
            yield self.pile_class(self, ground, given.side_m, given.cap_depth_m, given.tip_depth_m)
            return
        cap_m = self.cap_depth_m(loads)
        rock_m = ground.rock_below_m(cap_m)
        for side_m, shortest_m, longest_m in self.parameters["sections"]:
            for length_m in steps(shortest_m, longest_m, 1.0):
                tip_m = min(round(cap_m + length_m - HEAD_IN_CAP_M, 6), rock_m if rock_m > cap_m else math.inf)
                yield self.pile_class(self, ground, side_m, cap_m, tip_m)
                if tip_m >= min(rock_m, ground.bottom_m):
                    break
