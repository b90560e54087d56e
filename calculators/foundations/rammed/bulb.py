"""Rammed pits and punched holes on a bulb of crushed stone, which work as piles (course manual A, 3.1)."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import piles, rammed
from calculators.formulas.indices import GAMMA_WATER
from calculators.formulas.numeric import split, steps
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.foundations.piles.bored import cast_strength_kn
from calculators.foundations.piles.group import Cluster, PileGroup, Rows
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.sizer import Piles
from calculators.foundations.piles.soil import shaft_rows, table_depth_m, total
from calculators.foundations.rammed.soil import RammedZone, ramming_facts
from calculators.model.design import Placement, Quantities, Sizer, Trial
from calculators.model.ground import Ground
from calculators.model.loads import Load
from calculators.model.records import BLANK, Check, Facts, Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from kb.schema.support import TrialSize

_CENTRE_BELOW_SHAFT_M = 0.175  # half the tamper's point
_USUAL_BULB_M = 1.0  # from the shaft to the bottom of the bulb, where the soil's data do not give it
_LEAST_SHAFT_WIDTHS = 2.0
_PULL_FACTOR = 0.7  # the least of item 1 of table Н.3.1


def _ramming_value(stratum: Stratum, key: str) -> float:
    value: float | None = getattr(stratum.layer, key)
    if value is None:
        raise Missing(*stratum.questions(key, "need.ramming"))
    return value


def _liquidity(stratum: Stratum) -> float:
    return rammed.rammed_liquidity_index(*(_ramming_value(stratum, key) for key in ("w", "w_l", "w_p")))


def _dry_density(stratum: Stratum) -> float:
    return _ramming_value(stratum, "gamma_s_kn_m3") / GAMMA_WATER / (1 + stratum.need("void_ratio"))


class BulbPile(GroupedPile):
    """`level_m` is the bottom of the bulb, and `width_m` the diameter at the middle of the shaft."""

    is_round = True

    def __init__(self, sizer: Sizer, cap_depth_m: float, tip_depth_m: float, width_m: float, stone_m3: float) -> None:
        super().__init__(sizer, cap_depth_m, tip_depth_m, width_m)
        self.stone_m3 = stone_m3
        self.bottom_width_m: float = max(width_m / 2, width_m - sizer.parameters["taper_m"])
        self.zone = RammedZone(
            self.case, sizer.variant.foundation.name, tip_depth_m, round(rammed.ZONE_WIDTHS * width_m, 6)
        )

    def _section_m2(self, diameter_m: float) -> float:
        return rammed.hexagon_area_m2(diameter_m) if self.sizer.parameters["hexagonal"] else math.pi * diameter_m**2 / 4

    @property
    def area_m2(self) -> float:
        return self._section_m2(self.width_m)

    @property
    def perimeter_m(self) -> float:
        return self.width_m * (3.0 if self.sizer.parameters["hexagonal"] else math.pi)

    @cached_property
    def elongation(self) -> float:
        soil = self.case.ground.at(self.level_m)
        return rammed.bulb_elongation(_dry_density(soil), soil.need("saturation"), soil.is_sand)

    @property
    def radius_m(self) -> float:
        """A bulb is at most twice as wide as the bottom of the tamper."""
        return min(rammed.bulb_radius_m(self.stone_m3, self.elongation), self.bottom_width_m)

    @property
    def shaft_bottom_m(self) -> float:
        return self.level_m - self.elongation * self.radius_m - _CENTRE_BELOW_SHAFT_M

    @property
    def shaft_m(self) -> float:
        return max(0.0, self.shaft_bottom_m - self.cap_depth_m)

    @property
    def anchors(self) -> bool:
        """A tapered shaft leaves the soil as it rises."""
        return self.bottom_width_m == self.width_m

    def strength_kn(self, sheet: Sheet) -> float:
        return cast_strength_kn(self, 1.0, sheet)

    def pull_friction_kn_m(self) -> float:
        """The shaft alone, as a cast pile's: nothing ties it to the stone."""
        if not self.anchors:
            return 0.0
        return _PULL_FACTOR * total(shaft_rows(self, by_formula=False, bottom_m=self.shaft_bottom_m))

    @cached_property
    def compacted_ground(self) -> Ground:
        return self.zone.improve(self.ground)

    def capacity(self, sheet: Sheet) -> float:
        """The least of formulas (3.2)-(3.4)."""
        soil, radius_m = self.case.ground.at(self.level_m), self.radius_m
        k_br = rammed.radius_factor(self.elongation)
        sheet.note("stone_bulb_radius", radius_m, k_br=k_br, V=self.stone_m3, d_l=self.bottom_width_m)
        particles = _ramming_value(soil, "gamma_s_kn_m3") / GAMMA_WATER
        compacted = rammed.compacted_density(_dry_density(soil), particles, _ramming_value(soil, "w"))
        eta = rammed.zone_ratio(_dry_density(soil), compacted)
        zone_m = sheet.note("rammed_zone_radius", eta * radius_m, eta=eta, r_br=radius_m)
        rows = self._side_rows()
        side_kn = sheet.note(
            "rammed_side", self.perimeter_m * sum(row["f"] * row["h"] for row in rows), rows, u=self.perimeter_m
        )
        bottom_m2, toe_kpa = self._section_m2(self.bottom_width_m), self._compacted_kpa()
        stone_kn = sheet.note("stone_capacity", rammed.STONE_KPA * bottom_m2, R=rammed.STONE_KPA, A=bottom_m2)
        compacted_kn = sheet.note(
            "compacted_capacity", toe_kpa * math.pi * radius_m**2 + side_kn, R_s=toe_kpa, r_br=radius_m, T=side_kn
        )
        under_kpa, gamma_g = self._underlying_kpa(zone_m, sheet), rammed.UNDERLYING_FACTOR
        under_kn = sheet.note(
            "underlying_capacity", gamma_g * under_kpa * math.pi * zone_m**2 + side_kn,
            gamma_g=gamma_g, R=under_kpa, r_s=zone_m, T=side_kn,
        )  # fmt: skip
        least_kn = min(stone_kn, compacted_kn, under_kn)
        return sheet.note("rammed_capacity", least_kn, F_1=stone_kn, F_2=compacted_kn, F_3=under_kn)

    def _toe_factor(self, stratum: Stratum) -> float:
        return math.prod(factor(stratum) for factor in self.toe_factors)

    def _compacted_kpa(self) -> float:
        """Table Н.2.1 stands in for the manual's own table, which it does not print."""
        soil = self.ground.at(self.level_m)
        depth_m = table_depth_m(soil, self.level_m)
        if soil.is_sand:
            return self._toe_factor(soil) * piles.toe_in_sand_kpa(soil.soil, depth_m, False)
        return self._toe_factor(soil) * piles.toe_in_clayey_kpa(_liquidity(soil), depth_m) if soil.is_clayey else 0.0

    def _underlying_kpa(self, zone_m: float, sheet: Sheet) -> float:
        """R under the compacted zone; for soil that may collapse, the pressure at which it does not."""
        depth_m = self.level_m + zone_m - self.radius_m
        soil = self.ground.at(depth_m)
        if "collapsible" in soil.marks and soil.wetted:
            test = soil.layer.collapse
            p_sl_kpa = test and (test.p_sl_kpa or (test.strain and collapse.initial_pressure_kpa(test.strain)))
            if not p_sl_kpa:
                raise Missing(*soil.questions("collapse"))
            return self._toe_factor(soil) * rammed.COLLAPSE_FACTOR * p_sl_kpa
        return self._toe_factor(soil) * design_resistance_kpa(
            self.case, self.ground, math.sqrt(math.pi) * zone_m, depth_m, sheet
        )

    def _side_rows(self) -> list[dict[str, float]]:
        shaft_m, rows = self.shaft_bottom_m - self.cap_depth_m, []
        for top_m, bottom_m, soil in self.ground.between(self.shaft_top_m, self.shaft_bottom_m):
            if not soil.is_clayey:
                continue
            taper = (self.width_m - self.bottom_width_m) / shaft_m
            factor, e_mpa = (
                math.prod(factor(soil) for factor in self.shaft_factors),
                soil.need("e_mpa") if taper else 0.0,
            )
            for upper_m, lower_m in split(top_m, bottom_m, piles.SUBLAYER_M):
                z_m = (upper_m + lower_m) / 2
                f_kpa = piles.shaft_in_clayey_kpa(soil.soil, _liquidity(soil), None, table_depth_m(soil, z_m))
                rows.append(
                    {"z": z_m, "h": lower_m - upper_m, "f": factor * rammed.side_resistance_kpa(f_kpa, taper, e_mpa)}
                )
        return rows

    def pile_quantities(self) -> Quantities:
        shaft_m3 = self.area_m2 * max(0.0, self.length_m - _USUAL_BULB_M)
        return {"concrete_m3": shaft_m3, "rammed_pit_m3": shaft_m3, "bulb_stone_m3": self.stone_m3}

    def dimensions(self) -> dict[str, float]:
        sizes = {"diameter_m": self.width_m, "cap_depth_m": self.cap_depth_m, "tip_depth_m": self.level_m}
        with suppress(Missing):
            sizes["base_diameter_m"] = round(2 * self.radius_m, 2)
        return sizes | {"stone_m3": self.stone_m3}

    def facts(self) -> Facts:
        return super().facts() | ramming_facts(self.case, self.level_m - _USUAL_BULB_M, self.zone.bottom_m)

    def assumptions(self) -> tuple[Remark, ...]:
        return (*super().assumptions(), *self.zone.assumptions())

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        for group in super().sizes(load, given):
            assert isinstance(group, Rows | Cluster)
            yield (
                BulbRows(self, load, group.rows, group.step_m)
                if isinstance(group, Rows)
                else BulbCluster(self, load, group.total_count)
            )


class _OnBulbs(PileGroup):
    """The bulbs settle as one footing on the compacted layer; each counts as the square of its area."""

    pile: BulbPile

    def __init__(self, pile: BulbPile, load: Load) -> None:
        super().__init__(pile, load)
        self.ground = pile.compacted_ground

    def block_m(self, sheet: Sheet = BLANK) -> tuple[float, float]:
        along_m, across_m = (extent + math.sqrt(math.pi) * self.pile.radius_m for extent in self.extent_m)
        return along_m, math.inf if self.load.is_wall else across_m

    @property
    def block_drag_kn(self) -> float:
        return self.count * self.pile.drag_kn

    @property
    def relief_kpa(self) -> float:
        return 0.0


class BulbCluster(Cluster, _OnBulbs):
    pass


class BulbRows(Rows, _OnBulbs):
    pass


class BulbPiles(Piles):
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.diameter_m and given.cap_depth_m is not None and given.tip_depth_m and given.stone_m3:
            yield BulbPile(self, given.cap_depth_m, given.tip_depth_m, given.diameter_m, given.stone_m3)
            return
        cap_m = self.cap_depth_m(loads)
        for length_m in steps(*self.parameters["reach_m"]):
            for stone_m3 in self.parameters["stone_m3"]:
                yield BulbPile(self, cap_m, round(cap_m + length_m, 6), self.parameters["diameter_m"], stone_m3)


def reach(group: PileGroup) -> Iterator[Check]:
    pile = group.pile
    assert isinstance(pile, BulbPile)
    yield Check("rammed_depth", pile.length_m, pile.sizer.parameters["reach_m"][1])
    yield Check("rammed_shaft", _LEAST_SHAFT_WIDTHS * pile.width_m, pile.shaft_m)
