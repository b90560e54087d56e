"""A shaft that is dug and concreted under slurry: a bored pile at its lowest factors (DBN V.2.1-10-2009, Н.3)."""

from calculators.foundations.deep.levels import obstacle_facts
from calculators.foundations.piles.bored import BoredPile
from calculators.model.records import Facts
from calculators.model.stratum import Stratum


class CastShaft(BoredPile):
    def shaft_factor(self, stratum: Stratum) -> float:
        """Item 3б of table Н.3.1."""
        return 0.6

    def casting_factor(self) -> float:
        return 0.7

    def least_embedment_m(self, stratum: Stratum) -> float:
        return 0.0 if stratum.soil == "rock" else super().least_embedment_m(stratum)

    def facts(self) -> Facts:
        return (
            super().facts()
            | obstacle_facts(self)
            | {"variant.slurry_head_m": min(self.case.works.water_m, self.level_m)}
        )
