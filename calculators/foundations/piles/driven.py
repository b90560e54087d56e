"""Driven and jacked square piles (DBN V.2.1-10-2009, Н.1 and Н.2), and the sizer that all piles share."""

import math
from collections.abc import Iterator, Sequence

from calculators.formulas import piles
from calculators.formulas.numeric import steps
from calculators.foundations.common.founding_depth import frost_free_m, shallowest_m
from calculators.foundations.piles.field_tests import by_sounding
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.soil import driven_toe_kpa, is_end_bearing, shaft_rows, toe_kpa, total
from calculators.model.design import Placement, Quantities, Sizer, resolve
from calculators.model.loads import Load
from calculators.model.records import BLANK, Sheet
from calculators.model.stratum import Stratum
from kb.schema.support import TrialSize
from kb.text import say

HEAD_IN_CAP_M = 0.1


class DrivenPile(Pile):
    def toe_in_kpa(self, stratum: Stratum, depth_m: float) -> float:
        return driven_toe_kpa(stratum, depth_m)

    def shaft_factor(self, stratum: Stratum) -> float:
        return 1.0

    def frictions_kn_m(self, sheet: Sheet) -> tuple[float, float]:
        """By table Н.2.2 and by formula (Н.2.2)."""
        rows = shaft_rows(self, self.shaft_factor)
        return sheet.note("shaft_by_table", total(rows), rows), sheet.note("shaft_by_formula", total(rows, "f"), rows)

    def pull_friction_kn_m(self) -> float:
        return min(self.frictions_kn_m(BLANK))

    def capacity(self, sheet: Sheet) -> float:
        """The shaft takes the smaller of the table and the formula; an end-bearing pile takes none."""
        toe, governing = toe_kpa(self, self.toe_in_kpa)
        sheet.note("toe_resistance", toe, (), governing.name, z=self.level_m)
        friction, method = 0.0, say("pile.end_bearing")
        if not is_end_bearing(governing):
            by_table, by_formula = self.frictions_kn_m(sheet)
            friction = min(by_table, by_formula)
            method = say("pile.table_governs" if by_table <= by_formula else "pile.formula_governs")
        value = piles.capacity_kn(toe, self.area_m2, self.perimeter_m, friction)
        return sheet.note("pile_capacity", value, (), method, R=toe, A=self.area_m2, u=self.perimeter_m, T=friction)

    def sounded_capacity(self, sheet: Sheet) -> float | None:
        return by_sounding(self, sheet) if self.sizer.parameters.get("by_sounding") else None

    def pile_quantities(self) -> Quantities:
        length_m, parameters = self.length_m + HEAD_IN_CAP_M, self.sizer.parameters
        splices = math.ceil(length_m / parameters.get("longest_piece_m", length_m) - 1e-6) - 1
        item = parameters.get("item", "precast_pile_m3")
        return {item: self.area_m2 * length_m, "pile_head": 1.0, "pile_splice": float(splices)}


class JackedPile(DrivenPile):
    """Item 7 of table Н.2.3."""

    def toe_in_kpa(self, stratum: Stratum, depth_m: float) -> float:
        sand = stratum.is_sand and stratum.density == "medium" and stratum.soil != "gravelly_sand"
        stiff = stratum.is_clayey and stratum.need("liquidity_index") < 0.5 and not is_end_bearing(stratum)
        return driven_toe_kpa(stratum, depth_m) * (1.1 if sand or stiff else 1.0)

    def shaft_factor(self, stratum: Stratum) -> float:
        return 0.8 if stratum.soil == "silty_sand" else 1.0


class DrivenPiles(Sizer):
    """Offers each of the catalogue's `sections` at each length, and any pile that was tested on the site."""

    pile_class: type[Pile] = DrivenPile

    def cap_depth_m(self, loads: Sequence[Load]) -> float:
        start_m = max(self.parameters["least_depth_m"]["wall" if load.is_wall else "column"] for load in loads)
        return shallowest_m(self.case, self.case.ground, max(start_m, frost_free_m(self.case)), on_natural_soil=False)

    def pile(self, width_m: float, cap_m: float, tip_m: float, base_m: float | None = None) -> Pile:
        kind: type[Pile] = resolve(self.parameters["pile"]) if "pile" in self.parameters else self.pile_class
        pile = kind(self, self.case.ground, width_m, cap_m, tip_m)
        if ratio := self.parameters.get("base_ratio"):
            pile.base_m = max(width_m, base_m or round(ratio * width_m, 2))
        if "toe_width_m" in self.parameters:
            pile.base_m = min(width_m, self.parameters["toe_width_m"])
        return pile

    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        ground, parameters = self.case.ground, self.parameters
        if given and given.cap_depth_m is not None and given.tip_depth_m:
            width_m = getattr(given, self.variant.foundation.trial_keys[0])
            yield self.pile(width_m, given.cap_depth_m, given.tip_depth_m, given.base_diameter_m)
            return
        cap_m = self.cap_depth_m(loads)
        for test in self.case.project.site.pile_tests:
            if test.variant == self.variant.foundation_id and test.tip_depth_m > cap_m:
                yield self.pile(test.width_m, cap_m, test.tip_depth_m, test.base_diameter_m)
        rock_m = ground.rock_below_m(cap_m)
        stop_m = round(rock_m + parameters.get("socket_m", 0.0), 6)
        for width_m, shortest_m, longest_m in parameters["sections"]:
            tips_m = parameters.get("tips_m") or [
                round(cap_m + length_m - HEAD_IN_CAP_M, 6)
                for length_m in steps(shortest_m, longest_m, parameters.get("step_m", 1.0))
            ]
            for tip_m in tips_m:
                tip_m = max(min(tip_m, stop_m if rock_m > cap_m else math.inf), round(cap_m + HEAD_IN_CAP_M, 6))
                yield self.pile(width_m, cap_m, tip_m)
                if tip_m >= min(stop_m, ground.bottom_m):
                    break
