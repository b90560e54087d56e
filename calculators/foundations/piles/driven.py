"""Driven and jacked square piles (DBN V.2.1-10-2009, Н.1 and Н.2)."""

import math
from contextlib import suppress
from functools import cached_property

from calculators.formulas import piles
from calculators.foundations.piles.caps import HEAD_IN_CAP_M
from calculators.foundations.piles.field_tests import by_sounding
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.sinking import PILOT_FACTOR, Sinking, sinking
from calculators.foundations.piles.soil import Rows, driven_toe_kpa, is_end_bearing, shaft_rows, toe_kpa, total
from calculators.model.design import Quantities
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from calculators.model.stratum import Stratum
from kb.text import Phrase, say


class DrivenPile(GroupedPile):
    def toe_in_kpa(self, stratum: Stratum, depth_m: float) -> float:
        return driven_toe_kpa(stratum, depth_m)

    def shaft_factor(self, stratum: Stratum) -> float:
        return 1.0

    @cached_property
    def sunk(self) -> Sinking:
        """A pile that the project names is taken as it is, with no pilot hole."""
        return sinking(self, bool(self.sizer.parameters.get("pilot_holes")) and not self.is_stated)

    @property
    def pilot_m(self) -> float:
        with suppress(Missing):
            return self.sunk.pilot_m
        return 0.0

    def frictions_from_m(self) -> float:
        return self.shaft_top_m

    def _rows(self, by_formula: bool) -> Rows:
        top_m, pilot_m = self.frictions_from_m(), self.pilot_m
        below = shaft_rows(self, self.shaft_factor, by_formula, None, max(top_m, pilot_m))
        if pilot_m <= top_m:
            return below
        return shaft_rows(self, lambda soil: PILOT_FACTOR * self.shaft_factor(soil), by_formula, pilot_m, top_m) + below

    def friction_kn_m(self, sheet: Sheet) -> tuple[float, Phrase]:
        """By table Н.2.2, by formula (Н.2.2), or the smaller of the two; and which it is."""
        choice = self.case.project.method.pile_shaft
        rows = self._rows(by_formula=choice != "table")
        if choice != "smaller":
            value = total(rows, "f_tab" if choice == "table" else "f")
            return sheet.note(f"shaft_by_{choice}", value, rows), say("pile.by_choice")
        by_table = sheet.note("shaft_by_table", total(rows), rows)
        by_formula = sheet.note("shaft_by_formula", total(rows, "f"), rows)
        return min(by_table, by_formula), say(
            "pile.table_governs" if by_table <= by_formula else "pile.formula_governs"
        )

    def pull_friction_kn_m(self) -> float:
        return self.friction_kn_m(BLANK)[0]

    def capacity(self, sheet: Sheet) -> float:
        """An end-bearing pile takes no friction."""
        toe, governing = toe_kpa(self, self.toe_in_kpa)
        sheet.note("toe_resistance", toe, (), governing.name, z=self.level_m)
        friction, method = (0.0, say("pile.end_bearing")) if is_end_bearing(governing) else self.friction_kn_m(sheet)
        value = piles.capacity_kn(toe, self.area_m2, self.perimeter_m, friction)
        return sheet.note("pile_capacity", value, (), method, R=toe, A=self.area_m2, u=self.perimeter_m, T=friction)

    def facts(self) -> Facts:
        if not self.sizer.parameters.get("pilot_holes"):
            return super().facts()
        try:
            effort, pilot_m = self.sunk
        except Missing as lack:
            return super().facts() | {"variant.driving_effort": Unknown(lack.needs)}
        return super().facts() | {"variant.driving_effort": effort, "variant.pilot_hole_m": pilot_m}

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | ({"pilot_hole_m": self.pilot_m} if self.pilot_m else {})

    def sounded_capacity(self, sheet: Sheet) -> float | None:
        """Soundings do not tell what a pilot hole leaves of the friction."""
        return by_sounding(self, sheet) if self.sizer.parameters.get("by_sounding") and not self.pilot_m else None

    def pile_quantities(self) -> Quantities:
        length_m, parameters = self.length_m + HEAD_IN_CAP_M, self.sizer.parameters
        splices = math.ceil(length_m / parameters.get("longest_piece_m", length_m) - 1e-6) - 1
        item = parameters.get("item", "precast_pile_m3")
        drilled = {"pilot_hole_m": self.pilot_m - self.cap_depth_m} if self.pilot_m else {}
        return {item: self.area_m2 * length_m, "pile_head": 1.0, "pile_splice": float(splices)} | drilled


class JackedPile(DrivenPile):
    """Item 7 of table Н.2.3."""

    def toe_in_kpa(self, stratum: Stratum, depth_m: float) -> float:
        sand = stratum.is_sand and stratum.density == "medium" and stratum.soil != "gravelly_sand"
        stiff = stratum.is_clayey and stratum.need("liquidity_index") < 0.5 and not is_end_bearing(stratum)
        return driven_toe_kpa(stratum, depth_m) * (1.1 if sand or stiff else 1.0)

    def shaft_factor(self, stratum: Stratum) -> float:
        return 0.8 if stratum.soil == "silty_sand" else 1.0
