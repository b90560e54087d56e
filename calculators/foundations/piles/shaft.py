"""One pile in the ground: its level, section and what special ground does to it."""

import math
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from calculators.formulas import lateral, piles
from calculators.model.design import Placement, Quantities, Sizer
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum

_STEEL_RATIO = 0.01  # of the section, for want of a structural design (practice)
_STEEL_KPA = 365_000.0
_CONCRETE_MODULUS_KPA = 27e6
_CRACKED = 0.3  # of EI, against buckling (practice)


@dataclass(frozen=True, slots=True)
class Drag:
    """Soil that hangs on the shaft: its force per metre of perimeter, and the share of it that counts."""

    force_kn_m: float
    factor: float


class Shaft(Placement):
    """Calculators of a placement's stages adjust these before the capacity is read:

    `shaft_top_m`, above which the shaft carries nothing; `block_top_m`, from which the notional footing spreads;
    `drags`; and `toe_factors` and `shaft_factors`, each a function of the stratum.
    """

    on_piles = True
    is_round = False
    stands_alone = False  # one pile with no cap, which takes the moment in bending
    console_m = 0.0  # how far off its axis the load may be set, against the moment

    def __init__(
        self, sizer: Sizer, cap_depth_m: float, tip_depth_m: float, width_m: float, base_m: float | None = None
    ) -> None:
        super().__init__(sizer, sizer.case.ground, tip_depth_m)
        self.width_m, self.base_m = width_m, base_m or width_m  # `base_m` is across the toe, the bell or the blade
        self.cap_depth_m = self.underside_m = cap_depth_m
        self.length_m = round(tip_depth_m - cap_depth_m, 6)
        self.shaft_top_m = self.block_top_m = cap_depth_m
        self.drags: list[Drag] = []
        self.toe_factors: list[Callable[[Stratum], float]] = []
        self.shaft_factors: list[Callable[[Stratum], float]] = []

    @property
    def area_m2(self) -> float:
        return self.width_m**2 * (math.pi / 4 if self.is_round else 1.0)

    @property
    def perimeter_m(self) -> float:
        return self.width_m * (math.pi if self.is_round else 4.0)

    @property
    def base_area_m2(self) -> float:
        return self.area_m2 * (self.base_m / self.width_m) ** 2

    @property
    def plan_m(self) -> tuple[float, float]:
        """Of the head, along and across the main moment."""
        return self.width_m, self.width_m

    def block_widening_m(self, margin_m: float) -> float:
        """Of the notional footing over the outline of the heads: it spreads from the toe's size, or is the bell's."""
        step_m = self.base_m - self.width_m
        return max(step_m, 2 * margin_m + min(step_m, 0.0))

    @property
    def shaft_m(self) -> float:
        """The length that can bend."""
        return self.length_m

    @property
    def facing_m(self) -> float:
        """b_p, the width of soil that resists a horizontal load."""
        return lateral.working_width_m(self.width_m)

    @property
    def stiffness_knm2(self) -> float:
        """EI of the shaft."""
        modulus_kpa: float = self.sizer.parameters.get("modulus_kpa", _CONCRETE_MODULUS_KPA)
        return modulus_kpa * self.area_m2 * self.width_m**2 / (16 if self.is_round else 12)

    @property
    def tension_strength_kn(self) -> float:
        ratio: float = self.sizer.parameters.get("steel_ratio", _STEEL_RATIO)
        return ratio * self.area_m2 * _STEEL_KPA

    @property
    def bending_strength_knm(self) -> float:
        """Half the steel at a lever of 0.7 of a side, or 0.6 of a diameter (practice)."""
        return self.tension_strength_kn * self.width_m * (0.3 if self.is_round else 0.35)

    def strength_kn(self, sheet: Sheet) -> float:
        """Of the shaft in compression."""
        f_cd: float = self.sizer.parameters["concrete_mpa"]
        return sheet.note("pile_strength", 1000 * f_cd * self.area_m2, f_cd=f_cd, A=self.area_m2)

    def with_buckling_kn(self, crushing_kn: float, sheet: Sheet) -> float:
        """A slender shaft may buckle in soil with E up to 5 MPa, over the length of 8.5.2.21."""
        soft_m, widths = 0.0, 15
        for top_m, bottom_m, part in self.ground.between(self.cap_depth_m, self.level_m):
            if part.soil != "rock" and (e_mpa := part.e_mpa or 0.0) <= 5:
                soft_m, widths = soft_m + bottom_m - top_m, 25 if e_mpa <= 2 else widths
        if not soft_m:
            return crushing_kn
        length_m = widths * self.width_m if widths * self.width_m <= soft_m else 2 * soft_m
        value = 1 / (1 / crushing_kn + length_m**2 / (math.pi**2 * _CRACKED * self.stiffness_knm2))
        return sheet.note("pile_buckling", value, N_R=crushing_kn, k=_CRACKED, EI=self.stiffness_knm2, l_d=length_m)

    @property
    def anchors(self) -> bool:
        """Whether its shaft can hold it down."""
        return self.tension_strength_kn > 0

    def pull_friction_kn_m(self) -> float:
        return 0.0

    def uplift_capacity(self, sheet: Sheet) -> float:
        """F_du by formulas (Н.2.4) and (Н.3.3)."""
        gamma_c, friction = 0.6 if self.length_m < 4 else 0.8, self.pull_friction_kn_m()
        value = gamma_c * self.perimeter_m * friction
        return sheet.note("pile_uplift_capacity", value, gamma_c=gamma_c, u=self.perimeter_m, T=friction)

    def sounded_capacity(self, sheet: Sheet) -> float | None:
        """F_d from cone resistances, for the piles that have such a method."""
        return None

    @property
    def spacing_m(self) -> float:
        """Three widths between axes (practice: 8.5.2.8 sets no figure)."""
        return round(3 * self.width_m, 6)

    @abstractmethod
    def capacity(self, sheet: Sheet) -> float:
        """F_d, kN."""

    @abstractmethod
    def pile_quantities(self) -> Quantities:
        """Cost items of one pile."""

    @property
    def drag_kn(self) -> float:
        return self.perimeter_m * sum(drag.force_kn_m for drag in self.drags)

    @property
    def counted_drag_kn(self) -> float:
        return self.perimeter_m * sum(drag.factor * drag.force_kn_m for drag in self.drags)

    def least_embedment_m(self, stratum: Stratum) -> float:
        return piles.least_embedment_m(stratum.soil, stratum.liquidity_index)

    def dimensions(self) -> dict[str, float]:
        sizes = {"diameter_m" if self.is_round else "side_m": self.width_m}
        sizes |= {"base_diameter_m": self.base_m} if self.base_m > self.width_m else {}
        return sizes | {"cap_depth_m": self.cap_depth_m, "tip_depth_m": self.level_m}
