"""A shallow strip whose soil is kept from freezing (DBN V.2.1-10-2009, Г.4; the insulation's sizes are practice)."""

from calculators.formulas.numeric import round_up
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.design import Quantities
from calculators.model.loads import Load
from calculators.model.records import Facts

_BOARD_M = 0.1
_NARROWEST_APRON_M = 0.6
_DRAINED_BED_M = 0.2


class InsulatedStrip(Footing):
    @property
    def apron_m(self) -> float:
        """As wide as the frost is deep."""
        frost_m = self.case.facts.get("frost.normative_depth_m")
        return round_up(max(_NARROWEST_APRON_M, frost_m if isinstance(frost_m, int | float) else 0.0), 0.1)

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"apron_m": self.apron_m, "insulation_m": _BOARD_M}

    def quantities(self) -> Quantities:
        case = self.case
        edge_m = 2 * sum(case.plan.size_m) * self.load.amount / sum(load.amount for load in case.loads)
        boards_m3, bed_m3 = _BOARD_M * (self.apron_m + self.depth_m), _DRAINED_BED_M * self.apron_m
        return super().quantities() | {"insulation_m3": edge_m * boards_m3, "sand_fill_m3": edge_m * bed_m3}


class InsulatedLevel(Level):
    def facts(self) -> Facts:
        return super().facts() | {"variant.base_under_water": self.level_m > self.ground.water_m}

    def footing(self, load: Load, b_m: float, l_m: float | None) -> Footing:
        return InsulatedStrip(self, load, b_m, l_m)


class InsulatedStrips(Footings):
    level_class = InsulatedLevel
