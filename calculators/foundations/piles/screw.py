"""Screw piles: a steel tube filled with concrete, with one blade (DBN V.2.1-10-2009, Н.5)."""

import math

from calculators.formulas import pile_types
from calculators.foundations.piles.bored import design_strength
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.soil import is_mineral, product, shaft_rows, toe_kpa, total
from calculators.model.design import Quantities
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.stratum import Stratum

# The tube (practice); 2 mm of its wall is left to rust.
_WALL_M, _SOUND_WALL_M, _BLADE_M = 0.008, 0.006, 0.016
_STEEL_KPA, _MODULUS_KPA, _STEEL_T_M3 = 230_000.0, 206e6, 7.85
# Table Н.5.1, from the firmest soil to the weakest: in compression, and under a load that changes sign.
_CLAY_FACTORS = ((0.8, 0.7), (0.8, 0.6), (0.7, 0.4))
_SAND_FACTORS = ((0.8, 0.5), (0.7, 0.4), (0.6, 0.3))


class ScrewPile(GroupedPile):
    is_round = True

    @property
    def spacing_m(self) -> float:
        return round(3 * self.base_m, 6)

    @property
    def _steel_m2(self) -> float:
        return math.pi * self.width_m * _SOUND_WALL_M

    @property
    def stiffness_knm2(self) -> float:
        return _MODULUS_KPA * self._steel_m2 * self.width_m**2 / 8

    @property
    def tension_strength_kn(self) -> float:
        return _STEEL_KPA * self._steel_m2

    @property
    def bending_strength_knm(self) -> float:
        """Half the elastic moment of the tube, so that it adds safely to the axial force."""
        return self.tension_strength_kn * self.width_m / 8

    def strength_kn(self, sheet: Sheet) -> float:
        crushing_kn = self.tension_strength_kn
        sheet.note("tube_strength", crushing_kn, f_yd=_STEEL_KPA / 1000, d=self.width_m, t=_SOUND_WALL_M)
        return self.with_buckling_kn(crushing_kn, sheet)

    def _working_factor(self, soil: Stratum, alternating: bool) -> float:
        """Every pulled pile is also pressed, so a pull counts as a load that changes sign."""
        if soil.soil in ("loam", "clay"):
            liquidity = soil.need("liquidity_index")
            return _CLAY_FACTORS[(liquidity > 0.5) + (liquidity > 0.75)][alternating]
        if soil.is_clayey:
            liquidity = soil.need("liquidity_index")
            return _SAND_FACTORS[(liquidity >= 0) + (liquidity > 1)][alternating]
        saturation = 1.0 if self.level_m >= self.ground.water_m else soil.need("saturation")
        return _SAND_FACTORS[(saturation > 0.5) + (saturation > 0.8)][alternating]

    def _blade_kpa(self, soil: Stratum, depth_m: float, sheet: Sheet = BLANK) -> float:
        if not is_mineral(soil):
            return 0.0
        phi_deg, c_kpa = design_strength(soil)
        a_1, a_2 = pile_types.blade_factors(phi_deg)
        sigma_kpa = self.ground.effective_kpa(depth_m) - self.ground.effective_kpa(min(self.case.basement_m, depth_m))
        value = a_1 * c_kpa + a_2 * sigma_kpa
        return sheet.note(
            "blade_resistance", value, alpha_1=a_1, c_I=c_kpa, alpha_2=a_2, sigma_zg=sigma_kpa, phi_I=phi_deg
        )

    def _capacity(
        self, formula: str, blade: tuple[float, Stratum], area_m2: float, pulled: bool, sheet: Sheet
    ) -> float:
        resistance_kpa, soil = blade
        self._blade_kpa(soil, self.level_m, sheet)
        alternating = pulled or any(load.is_lifted for load in self.case.loads)
        gamma_c = self._working_factor(soil, alternating) if is_mineral(soil) else _SAND_FACTORS[-1][-1]
        rows = shaft_rows(self, by_formula=False, bottom_m=self.level_m - self.base_m)
        friction = sheet.note("shaft_by_table", total(rows), rows)
        value = gamma_c * (resistance_kpa * area_m2 + self.perimeter_m * friction)
        return sheet.note(formula, value, gamma_c=gamma_c, R=resistance_kpa, A=area_m2, u=self.perimeter_m, T=friction)

    def capacity(self, sheet: Sheet) -> float:
        return self._capacity("screw_pile_capacity", toe_kpa(self, self._blade_kpa), self.base_area_m2, False, sheet)

    def uplift_capacity(self, sheet: Sheet) -> float:
        """The soil over the blade holds it."""
        above = self.ground.between(self.level_m - self.base_m, self.level_m)
        found = [(self._blade_kpa(soil, self.level_m) * product(self.toe_factors, soil), soil) for _, _, soil in above]
        blade = min(found, key=lambda pair: pair[0])
        return self._capacity("screw_pile_uplift", blade, self.base_area_m2 - self.area_m2, True, sheet)

    def least_embedment_m(self, stratum: Stratum) -> float:
        return 0.0 if stratum.soil == "rock" else max(self.base_m, super().least_embedment_m(stratum))

    def facts(self) -> Facts:
        facts = super().facts()
        clayey = facts["variant.bearing_soil"] in ("sandy_loam", "loam", "clay")
        lack_m = (5 if clayey else 6) * self.base_m - (self.level_m - self.case.basement_m)
        return facts | {"variant.blade_cover_lack_m": round(lack_m, 6), "variant.blade_m": self.base_m}

    def pile_quantities(self) -> Quantities:
        steel_m3 = self.perimeter_m * _WALL_M * self.length_m + self.base_area_m2 * _BLADE_M
        return {"screw_pile_t": _STEEL_T_M3 * steel_m3, "concrete_m3": self.area_m2 * self.length_m, "pile_head": 1.0}
