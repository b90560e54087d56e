"""One pile in the ground: its level, section and what special ground does to it."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from calculators.design import Placement, Quantities, Sizer, Trial
from calculators.formulas import piles
from calculators.ground import Ground
from calculators.loads import Load
from calculators.piles.group import groups
from calculators.records import BLANK, Facts, Missing, Sheet, Unknown
from calculators.site.founding_depth import LeastDepth, least_depth
from calculators.stratum import Stratum
from kb.schema.support import TrialSize


@dataclass(frozen=True, slots=True)
class Drag:
    """Soil that hangs on the shaft: its force per metre of perimeter, and the share of it that counts."""

    force_kn_m: float
    factor: float


class Pile(Placement):
    """Calculators of the `placement` stage adjust these before the capacity is read:

    `shaft_top_m`, above which the shaft carries nothing; `block_top_m`, from which the notional footing spreads;
    `drags`; and `toe_factors` and `shaft_factors`, each a function of the stratum.
    """

    def __init__(self, sizer: Sizer, ground: Ground, width_m: float, cap_depth_m: float, tip_depth_m: float) -> None:
        super().__init__(sizer, ground, tip_depth_m)
        self.width_m = width_m
        self.cap_depth_m = cap_depth_m
        self.length_m = round(tip_depth_m - cap_depth_m, 6)
        self.shaft_top_m = self.block_top_m = cap_depth_m
        self.drags: list[Drag] = []
        self.toe_factors: list[Callable[[Stratum], float]] = []
        self.shaft_factors: list[Callable[[Stratum], float]] = []

    @property
    def area_m2(self) -> float:
        return self.width_m**2

    @property
    def perimeter_m(self) -> float:
        return 4 * self.width_m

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

    @cached_property
    def capacity_kn(self) -> float:
        return self.capacity(BLANK)

    @cached_property
    def least_depth(self) -> LeastDepth:
        return least_depth(self.case, self.ground, self.cap_depth_m, on_natural_soil=False)

    @property
    def drag_kn(self) -> float:
        return self.perimeter_m * sum(drag.force_kn_m for drag in self.drags)

    @property
    def counted_drag_kn(self) -> float:
        return self.perimeter_m * sum(drag.factor * drag.force_kn_m for drag in self.drags)

    def least_embedment_m(self, stratum: Stratum) -> float:
        return piles.least_embedment_m(stratum.soil, stratum.liquidity_index)

    def dimensions(self) -> dict[str, float]:
        return {"side_m": self.width_m, "cap_depth_m": self.cap_depth_m, "tip_depth_m": self.level_m}

    def facts(self) -> Facts:
        crossed = {stratum.soil for _, _, stratum in self.ground.between(self.cap_depth_m, self.level_m)}
        facts = super().facts() | {
            "variant.pile_length_m": self.length_m,
            "variant.pile_width_m": self.width_m,
            "variant.crosses_rock": "rock" in crossed,
            "variant.pit_under_water_m": max(0.0, round(self.cap_depth_m - self.ground.water_m, 6)),
        }
        try:
            stratum = self.ground.at(self.level_m)
            embedment_m, least_m = round(self.level_m - stratum.top_m, 6), self.least_embedment_m(stratum)
            facts |= {"variant.embedment_m": embedment_m, "variant.embedment_lack_m": round(least_m - embedment_m, 6)}
        except Missing as lack:
            facts["variant.embedment_lack_m"] = Unknown(lack.needs)
        return facts

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        return groups(self, load, given)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        return super().quantities(trials) | {"rig": 1.0}
