"""Tapered piles, pile-columns and T-section piles (DBN V.2.1-10-2009, Н.2.4, Н.6.3 and Н.6.4)."""

import math

from calculators.formulas import lateral, pile_types
from calculators.foundations.piles.bored import cast_strength_kn, shallow_toe_kpa
from calculators.foundations.piles.driven import DrivenPile
from calculators.foundations.piles.soil import is_end_bearing, product, shaft_rows, toe_kpa, total
from calculators.model.design import Quantities
from calculators.model.records import Sheet

_CONSOLE_DEPTHS_M = (0.5, 1.0)
_WETTEST = 0.75  # clayey soil that a taper still compacts (Shvets et al. 2012, 5.1)
_OEDOMETER_SHARE = 0.25  # formula (Н.2.3) takes the oedometer modulus, well under the field one (practice)


class PyramidalPile(DrivenPile):
    """`width_m` is at the head and `base_m` at the toe; area and perimeter are those of the mean section."""

    @property
    def _shape(self) -> float:
        return math.pi / 4 if self.is_round else 1.0

    @property
    def area_m2(self) -> float:
        return self._shape * (self.width_m**2 + self.width_m * self.base_m + self.base_m**2) / 3

    @property
    def perimeter_m(self) -> float:
        return 2 * self._shape * (self.width_m + self.base_m)

    @property
    def facing_m(self) -> float:
        return lateral.working_width_m((self.width_m + self.base_m) / 2)

    @property
    def stiffness_knm2(self) -> float:
        return super().stiffness_knm2 * self.area_m2 / (self._shape * self.width_m**2)

    def capacity(self, sheet: Sheet) -> float:
        """Formula (Н.2.3). Clayey soil that is saturated or soft, even once wetted, gives the faces no thrust."""
        toe, governing = toe_kpa(self)
        sheet.note("toe_resistance", toe, (), governing.name, z=self.level_m)
        taper = (self.width_m - self.base_m) / 2 / self.length_m
        plain = [] if is_end_bearing(governing) else shaft_rows(self)
        key, rows = min(("f_tab", "f"), key=lambda key: total(plain, key)), []
        for row in plain:
            soil = self.ground.at(row["z"])
            firm = soil.is_sand or ((soil.liquidity_index or 0) <= 0.75 and (soil.saturation or 1) <= _WETTEST)
            modulus_kpa = 1000 * _OEDOMETER_SHARE * soil.need("e_mpa") * product(self.shaft_factors, soil) * firm
            width_m = self.width_m - 2 * taper * max(0.0, row["z"] - self.cap_depth_m)
            rows.append(
                {
                    "z": row["z"], "h": row["h"], "u": 4 * self._shape * width_m, "f": row[key], "E": modulus_kpa,
                    "k": pile_types.wedge_factor(soil.soil, soil.plasticity_index),
                }
            )  # fmt: skip
        i_p, zeta, area_m2 = (
            min(taper, pile_types.STEEPEST_TAPER),
            pile_types.CREEP_FACTOR,
            self._shape * self.base_m**2,
        )
        value = toe * area_m2 + sum(row["h"] * row["u"] * (row["f"] + i_p * row["E"] * row["k"] * zeta) for row in rows)
        return sheet.note("tapered_pile_capacity", value, rows, R=toe, A=area_m2, i_p=i_p, zeta_r=zeta)

    @property
    def anchors(self) -> bool:
        """Its faces leave the soil as it rises."""
        return False

    def pull_friction_kn_m(self) -> float:
        return 0.0

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"toe_width_m": self.base_m}


class ConicalPile(PyramidalPile):
    """Cast in a stamped hole, and designed as a driven pile with sloping faces (8.5.5.8)."""

    is_round = True

    def strength_kn(self, sheet: Sheet) -> float:
        return cast_strength_kn(self, 1.0, sheet)

    def pile_quantities(self) -> Quantities:
        volume_m3 = self.area_m2 * self.length_m
        return {"concrete_m3": volume_m3, "pile_stamping_m3": volume_m3, "pile_head": 1.0}


class PileColumn(DrivenPile):
    """Its consoles bear on the soil at `cap_depth_m`."""

    stands_alone = True

    def capacity(self, sheet: Sheet) -> float:
        """Formula (Н.6.1); the consoles count only at the depths that it names, on soil that holds the shaft."""
        pile_kn, soil = super().capacity(sheet), self.ground.at(self.cap_depth_m)
        bears = (
            _CONSOLE_DEPTHS_M[0] <= self.cap_depth_m <= _CONSOLE_DEPTHS_M[1] and self.shaft_top_m <= self.cap_depth_m
        )
        if not bears or soil.marks or is_end_bearing(self.ground.at(self.level_m)):
            return pile_kn
        gamma, area_m2 = 0.4 if soil.is_sand else 0.8, self._consoles_m2
        resistance_kpa = shallow_toe_kpa(soil) * product(self.toe_factors, soil)
        value = pile_kn + gamma * resistance_kpa * area_m2
        return sheet.note(
            "pile_column_capacity", value, F=pile_kn, gamma_con=gamma, R_con=resistance_kpa, A_con=area_m2
        )

    @property
    def _consoles_m2(self) -> float:
        reach_m: float = self.sizer.parameters["console_reach_m"]
        return 2 * reach_m * self.width_m

    def pile_quantities(self) -> Quantities:
        return {
            "precast_pile_m3": self.area_m2 * self.length_m + self._consoles_m2 * self.width_m,
            "pile_alignment": 1.0,
        }


class TSectionPile(DrivenPile):
    """The flange, `width_m` wide, faces the thrust; the frame stands on a console on the inner side."""

    stands_alone = True
    console_m = 0.3
    wall_m = 0.15
    depth_ratio = 1.25

    @property
    def section_depth_m(self) -> float:
        return round(self.depth_ratio * self.width_m, 6)

    @property
    def _parts(self) -> tuple[tuple[float, float, float], ...]:
        """Breadth, depth and centre of the flange and of the web."""
        wall_m = min(self.wall_m, self.width_m)
        web_m = self.section_depth_m - wall_m
        return (self.width_m, wall_m, wall_m / 2), (wall_m, web_m, wall_m + web_m / 2)

    @property
    def area_m2(self) -> float:
        return sum(b * h for b, h, _ in self._parts)

    @property
    def perimeter_m(self) -> float:
        return 2 * (self.width_m + self.section_depth_m)

    @property
    def stiffness_knm2(self) -> float:
        centre_m = sum(b * h * y for b, h, y in self._parts) / self.area_m2
        inertia_m4 = sum(b * h * (h**2 / 12 + (y - centre_m) ** 2) for b, h, y in self._parts)
        return super().stiffness_knm2 * inertia_m4 / (self.area_m2 * self.width_m**2 / 12)

    @property
    def plan_m(self) -> tuple[float, float]:
        return self.section_depth_m, self.width_m

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"section_depth_m": self.section_depth_m, "wall_m": self.wall_m}

    def pile_quantities(self) -> Quantities:
        return {"shaped_pile_m3": self.area_m2 * (self.length_m + self.console_m), "pile_alignment": 1.0}
