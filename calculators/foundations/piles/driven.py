"""Driven and jacked square piles (DBN V.2.1-10-2009, Н.1 and Н.2)."""

import math

from calculators.formulas import piles
from calculators.foundations.piles.caps import HEAD_IN_CAP_M
from calculators.foundations.piles.field_tests import by_sounding
from calculators.foundations.piles.group import GroupedPile
from calculators.foundations.piles.soil import driven_toe_kpa, is_end_bearing, shaft_rows, toe_kpa, total
from calculators.model.design import Quantities
from calculators.model.records import BLANK, Sheet
from calculators.model.stratum import Stratum
from kb.text import say


class DrivenPile(GroupedPile):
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
