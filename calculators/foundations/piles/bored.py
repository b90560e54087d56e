"""Piles cast in a drilled hole: plain, under-reamed, short, grouted and soil-cement (DBN V.2.1-10-2009, Н.3, Н.6)."""

import math
from functools import cached_property

from calculators.formulas import bearing, pile_types, piles
from calculators.formulas.numeric import tan_deg
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.route import stands_open
from calculators.foundations.piles.soil import Rows, shaft_rows, table_depth_m, toe_kpa, total
from calculators.model.design import Quantities
from calculators.model.records import BLANK, Sheet
from calculators.model.remarks import Missing
from calculators.model.stratum import Stratum

_CLEANED_BASE = 0.75  # k_c of formula (Н.3.2)
_CAST_CONCRETE = 0.85  # gamma_cb of 8.5.2.22
_SOCKET_M = 0.5
_BELL_HEIGHT_WIDTHS = 0.6


def design_strength(stratum: Stratum) -> tuple[float, float]:
    """phi_I and c_I."""
    return bearing.design_strength(stratum.need("phi_deg"), stratum.need("c_kpa"), not stratum.is_clayey)


def shallow_toe_kpa(stratum: Stratum) -> float:
    """Table Н.6.3, for soil of medium density."""
    if stratum.is_sand:
        loose = stratum.need("void_ratio") > 0.8 or stratum.density == "loose"
        return 0.0 if loose else pile_types.shallow_sand_kpa(stratum.soil)
    if stratum.is_clayey:
        return pile_types.shallow_clayey_kpa(stratum.soil, stratum.need("void_ratio"), stratum.need("liquidity_index"))
    return 0.0


def cast_strength_kn(pile: Pile, casting: float, sheet: Sheet) -> float:
    """8.5.2.22."""
    f_cd: float = pile.sizer.parameters["concrete_mpa"]
    value = 1000 * _CAST_CONCRETE * casting * f_cd * pile.area_m2
    inputs = {"gamma_cb": _CAST_CONCRETE, "gamma_cb_prime": casting, "f_cd": f_cd, "A": pile.area_m2}
    return sheet.note("cast_pile_strength", value, (), None, **inputs)


class BoredPile(GroupedPile):
    """Drilled dry, or in a casing that is drawn out; below the groundwater it is concreted under water."""

    is_round = True

    @property
    def is_wet(self) -> bool:
        return self.level_m > self.case.works.water_m

    @cached_property
    def is_cased(self) -> bool:
        parts = self.case.works.between(self.cap_depth_m, self.level_m)
        return self.is_wet or not all(stands_open(part) for _, _, part in parts)

    def shaft_factor(self, stratum: Stratum) -> float:
        """Item 3 of table Н.3.1."""
        return 0.6 if self.is_wet or stratum.soil == "clay" else 0.7

    def toe_in_kpa(self, stratum: Stratum, depth_m: float, sheet: Sheet = BLANK) -> float:
        """Outside the tables nothing is credited, and in sand never more than to a driven pile."""
        if stratum.soil == "rock":
            if stratum.layer.origin == "eluvial":
                raise Missing(*stratum.questions("r_c_mpa", "need.pile_test_weathered"))
            socket_m = round(depth_m - self.ground.bed_top_m(stratum), 6)
            return min(
                pile_types.socket_kpa(1000 * stratum.need("r_c_mpa"), socket_m, self.base_m), piles.END_BEARING_KPA
            )
        if stratum.is_clayey or (stratum.soil == "coarse" and stratum.liquidity_index is not None):
            return pile_types.bored_toe_in_clayey_kpa(stratum.need("liquidity_index"), table_depth_m(stratum, depth_m))
        if not (stratum.is_sand or stratum.soil == "coarse") or stratum.density == "loose":
            return 0.0
        phi_deg, d = bearing.design_strength(stratum.need("phi_deg"), 0.0, True)[0], self.base_m
        a_1, a_2, a_3, a_4 = pile_types.sand_toe_factors(phi_deg, depth_m, d)
        top_m = max(depth_m, stratum.top_m)
        below = self.ground.mean_unit_weight(top_m, min(top_m + d, stratum.bottom_m))
        # A basement takes its soil off the toe.
        h = max(depth_m - self.case.basement_m, 0.0)
        above = self.ground.mean_unit_weight(depth_m - h, depth_m) if h else 0.0
        driven_kpa = piles.toe_in_sand_kpa(
            stratum.soil if stratum.is_sand else "gravelly_sand", table_depth_m(stratum, depth_m), False
        )
        value = min(_CLEANED_BASE * a_4 * (a_1 * below * d + a_2 * a_3 * above * h), driven_kpa)
        return sheet.note(
            "bored_toe_in_sand", value, R_max=driven_kpa,
            k_c=_CLEANED_BASE, alpha_1=a_1, alpha_2=a_2, alpha_3=a_3, alpha_4=a_4, gamma_I_prime=below, gamma_I=above,
            d=d, h=h, phi_I=phi_deg,
        )  # fmt: skip

    def rows(self) -> Rows:
        return shaft_rows(self, self.shaft_factor, by_formula=False)

    def pull_friction_kn_m(self) -> float:
        return total(self.rows())

    def capacity(self, sheet: Sheet) -> float:
        """Formula (Н.3.1); on rock the toe alone."""
        toe, governing = toe_kpa(self, self.toe_in_kpa)
        if sheet.recording:
            self.toe_in_kpa(governing, self.level_m, sheet)
        sheet.note("bored_toe_resistance", toe, (), governing.name, z=self.level_m)
        rows = [] if governing.soil == "rock" else self.rows()
        friction = sheet.note("shaft_by_table", total(rows), rows)
        soil = self.ground.at(self.level_m)
        unsaturated = soil.layer.origin == "loess" or (soil.is_clayey and (soil.saturation or 0) < 0.9)
        gamma_c, area_m2 = 0.8 if unsaturated else 1.0, self.base_area_m2
        value = gamma_c * piles.capacity_kn(toe, area_m2, self.perimeter_m, friction)
        return sheet.note(
            "bored_pile_capacity", value, gamma_c=gamma_c, R=toe, A=area_m2, u=self.perimeter_m, T=friction
        )

    def casting_factor(self) -> float:
        """gamma'_cb of 8.5.2.22."""
        return 0.8 if self.is_wet else 0.9 if self.is_cased else 1.0

    def strength_kn(self, sheet: Sheet) -> float:
        return cast_strength_kn(self, self.casting_factor(), sheet)

    def least_embedment_m(self, stratum: Stratum) -> float:
        """Н.1.2, and the note to Н.3.2."""
        return _SOCKET_M if stratum.soil == "rock" else max(2.0, self.base_m)

    def pile_quantities(self) -> Quantities:
        volume_m3 = self.area_m2 * self.length_m
        parts = self.ground.between(self.cap_depth_m, self.level_m)
        hard_m = sum(bottom - top for top, bottom, part in parts if part.soil == "rock" or part.layer.boulders)
        found = {"concrete_m3": volume_m3, "pile_boring_m3": volume_m3, "pile_head": 1.0}
        return found | {"pile_casing_m3": volume_m3 * self.is_cased, "pile_rock_boring_m3": self.area_m2 * hard_m}


class UnderReamedPile(BoredPile):
    @property
    def spacing_m(self) -> float:
        """A metre of soil stays between the bells (practice)."""
        return round(max(super().spacing_m, self.base_m + 1.0), 6)

    def least_embedment_m(self, stratum: Stratum) -> float:
        """No depth helps in soil where a bell cannot be cut."""
        return super().least_embedment_m(stratum) if stratum.soil in ("loam", "clay") else 0.0

    def rows(self) -> Rows:
        """Nothing along the bell, nor from sand inside the cone that rises from it (note to Н.3.1)."""
        bell_top_m = self.level_m - _BELL_HEIGHT_WIDTHS * self.base_m

        def factor(stratum: Stratum) -> float:
            if stratum.is_clayey:
                return self.shaft_factor(stratum)
            reach_m = (bell_top_m - stratum.bottom_m) * tan_deg(design_strength(stratum)[0] / 2)
            return self.shaft_factor(stratum) * (reach_m >= (self.base_m - self.width_m) / 2)

        return shaft_rows(self, factor, by_formula=False, bottom_m=bell_top_m)

    def pile_quantities(self) -> Quantities:
        found = super().pile_quantities()
        bell_m3 = (self.base_area_m2 - self.area_m2) * _BELL_HEIGHT_WIDTHS * self.base_m / 2
        return found | {"concrete_m3": found["concrete_m3"] + bell_m3, "pile_bell": 1.0}


class ShortBoredPile(BoredPile):
    """2 to 3 m deep, on a rammed bottom (Н.6.2)."""

    def toe_in_kpa(self, stratum: Stratum, depth_m: float, sheet: Sheet = BLANK) -> float:
        return shallow_toe_kpa(stratum) * (1.3 if stratum.density == "dense" else 1.0)

    def least_embedment_m(self, stratum: Stratum) -> float:
        return 1.0


class Micropile(BoredPile):
    """Grouted under a pressure of 200-400 kPa."""

    def shaft_factor(self, stratum: Stratum) -> float:
        """Item 7 of table Н.3.1."""
        return 0.9 if stratum.is_sand else 0.8

    def casting_factor(self) -> float:
        return 0.7

    def strength_kn(self, sheet: Sheet) -> float:
        return self.with_buckling_kn(super().strength_kn(sheet), sheet)

    def pile_quantities(self) -> Quantities:
        return {"concrete_m3": self.area_m2 * self.length_m, "micropile_m": self.length_m, "pile_head": 1.0}


class SoilCementPile(BoredPile):
    """Mixed in place, and designed as a bored pile (Shvets et al. 2012, 5.4)."""

    @property
    def bending_strength_knm(self) -> float:
        """The plain section cracks at a tenth of its strength in compression (practice)."""
        f_cd: float = self.sizer.parameters["concrete_mpa"]
        return 100 * f_cd * math.pi * self.width_m**3 / 32

    def shaft_factor(self, stratum: Stratum) -> float:
        return 0.6

    def least_embedment_m(self, stratum: Stratum) -> float:
        """The mixer cannot enter rock at all."""
        return 0.0 if stratum.soil == "rock" else super().least_embedment_m(stratum)

    def casting_factor(self) -> float:
        return 0.7

    def pile_quantities(self) -> Quantities:
        return {"soil_cement_pile_m3": self.area_m2 * self.length_m, "pile_head": 1.0}
