"""A shaft that is dug and concreted under slurry (DBN V.2.1-10-2009, Н.3)."""

import math

from calculators.deep.levels import obstacle_facts
from calculators.formulas import piles
from calculators.formulas.bearing import design_strength
from calculators.formulas.numeric import interpolate, split
from calculators.piles.pile import Pile
from calculators.piles.soil import shaft_by_table_kpa, table_depth_m
from calculators.records import Facts, Sheet
from calculators.stratum import Stratum
from kb.norm_tables import column, rows

_SLURRY_FACTOR = 0.6  # table Н.3.1
_LEAST_EMBEDMENT_M = 2.0
_ANGLES_DEG = tuple(range(23, 41, 2))
_LIQUIDITIES = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_SOFT_ENDS_M = 20.0  # the table has no values below this for I_L over 0.4


def _alpha(name: str, phi_deg: float, argument: float = 0.0) -> float:
    found = rows("slurry_toe_sand", coefficient=name)
    values = [interpolate(phi_deg, _ANGLES_DEG, [row[f"phi_{angle}"] for angle in _ANGLES_DEG]) for row in found]
    return interpolate(argument, [row["argument"] for row in found], values)


def _clayey_kpa(liquidity: float, depth_m: float) -> float:
    if liquidity > _LIQUIDITIES[-1] or depth_m < 3:
        return 0.0
    depths_m = column("slurry_toe_clay", "depth_m")
    depth_m = min(depth_m, _SOFT_ENDS_M) if liquidity > 0.4 else depth_m
    by_liquidity = [
        interpolate(depth_m, depths_m, [value or 0.0 for value in column("slurry_toe_clay", f"il_{index}")])
        for index in _LIQUIDITIES
    ]
    return interpolate(liquidity, _LIQUIDITIES, by_liquidity)


class CastShaft(Pile):
    @property
    def least_side_m(self) -> float:
        return self.width_m

    def toe_share(self, soil: Stratum) -> float:
        return 1.0

    def least_embedment_m(self, stratum: Stratum) -> float:
        return 0.0 if stratum.soil == "rock" else _LEAST_EMBEDMENT_M

    def _toe_kpa(self, soil: Stratum) -> float:
        """Outside the tables nothing is credited, and never more than to a driven pile."""
        depth_m, d_m = self.level_m, self.least_side_m
        if soil.soil == "rock":
            return min(1000 * soil.need("r_c_mpa") / 1.4, piles.END_BEARING_KPA)
        if soil.is_clayey or (soil.soil == "coarse" and soil.liquidity_index is not None):
            return _clayey_kpa(soil.need("liquidity_index"), table_depth_m(soil, depth_m))
        if not (soil.is_sand or soil.soil == "coarse") or soil.density == "loose":
            return 0.0
        phi_deg, cover_m = design_strength(soil.need("phi_deg"), 0.0, True)[0], depth_m - self.case.basement_m
        if phi_deg < _ANGLES_DEG[0] or cover_m < 4 * d_m:
            return 0.0
        above, below = self.ground.mean_unit_weight(0, depth_m), self.ground.mean_unit_weight(depth_m, depth_m + 0.1)
        deep = _alpha("alpha2", phi_deg) * _alpha("alpha3", phi_deg, cover_m / d_m) * above * cover_m
        value = 0.75 * _alpha("alpha4", phi_deg, d_m) * (_alpha("alpha1", phi_deg) * below * d_m + deep)
        return min(value, piles.toe_in_sand_kpa(soil.soil if soil.is_sand else "gravelly_sand", depth_m, False))

    def capacity(self, sheet: Sheet) -> float:
        """The weakest soil within three widths under the toe sets R."""
        bearing = self.ground.at(self.level_m)
        below = [soil for _, _, soil in self.ground.between(self.level_m, self.level_m + 3 * self.least_side_m)]
        r_kpa = min(
            self._toe_kpa(soil) * self.toe_share(soil) * math.prod(factor(soil) for factor in self.toe_factors)
            for soil in below
        )
        sheet.note("trench_toe", r_kpa, (), bearing.name, z=self.level_m)
        parts = []
        for top_m, bottom_m, soil in (
            () if bearing.soil == "rock" else self.ground.between(self.shaft_top_m, self.level_m)
        ):
            factor = math.prod(factor(soil) for factor in self.shaft_factors)
            for upper_m, lower_m in split(top_m, bottom_m, piles.SUBLAYER_M):
                z_m = (upper_m + lower_m) / 2
                parts.append({"z": z_m, "h": lower_m - upper_m, "f": factor * shaft_by_table_kpa(soil, z_m)})
        dry = bearing.is_clayey and ((bearing.saturation or 0.0) < 0.9 or bearing.layer.origin == "loess")
        gamma_c, friction_kn_m = 0.8 if dry else 1.0, _SLURRY_FACTOR * sum(part["f"] * part["h"] for part in parts)
        return sheet.note(
            "trench_capacity", gamma_c * piles.capacity_kn(r_kpa, self.area_m2, self.perimeter_m, friction_kn_m), parts,
            gamma_c=gamma_c, R=r_kpa, A=self.area_m2, u=self.perimeter_m, gamma_cf=_SLURRY_FACTOR,
        )  # fmt: skip

    def facts(self) -> Facts:
        return (
            super().facts() | obstacle_facts(self) | {"variant.slurry_head_m": min(self.ground.water_m, self.level_m)}
        )
