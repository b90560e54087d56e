"""Soaking swelling soil before building, so that it has risen already (Shvets et al. 2012, 7.3)."""

import math
from collections.abc import Sequence

from calculators.conditions.swelling.heave import MARK, SWOLLEN, tested
from calculators.conditions.wetting import saturated_liquidity
from calculators.costs.earthworks import pit_quantities
from calculators.formulas.numeric import round_up
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.ground import Ground
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment
from kb.entries import Treatment as Entry
from kb.schema.layer import Saturated
from kb.text import say


def _swollen(stratum: Stratum) -> Stratum:
    """It keeps its mark, since it can still shrink."""
    if MARK not in stratum.marks:
        return stratum
    wet, test = stratum.layer.saturated or Saturated(), tested(stratum)
    strain = test.free_strain or max((strain for _, strain in test.strain or ()), default=0.0)
    return stratum.but(
        wetted=True, phi_deg=wet.phi_deg, c_kpa=wet.c_kpa, e_mpa=wet.e_mpa, strength_tested=True,
        liquidity_index=saturated_liquidity(stratum, strain), marks=stratum.marks | {SWOLLEN},
    )  # fmt: skip


class PreSwelling(Treatment):
    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        """Part of the swelling soil, or all of it."""
        usual = entry.parameters["thicknesses_m"]
        whole_m = round_up(max((part.bottom_m for part in case.ground.marked(MARK)), default=0.0) - depth_m, 0.1)
        return sorted({min(thickness_m, max(whole_m, usual[0])) for thickness_m in usual})

    def improve(self, ground: Ground) -> Ground:
        return ground.changed_between(self.depth_m, self.bottom_m, _swollen)

    def _area_m2(self, trials: Sequence[Trial]) -> float:
        """The plan with a margin; where it is unknown, the bay of each support."""
        margin_m: float = 2 * self.parameters["margin_m"]
        if plan := self.case.plan_m:
            return (plan[0] + margin_m) * (plan[1] + margin_m)
        sides_m = ((trial.load, min(trial.load.spacing_m, trial.footprint.b_m + margin_m)) for trial in trials)
        return sum(load.amount * side_m * (1.0 if load.is_wall else side_m) for load, side_m in sides_m)

    def _holes(self, trials: Sequence[Trial]) -> int:
        return math.ceil(self._area_m2(trials) / float(self.parameters["hole_spacing_m"]) ** 2 - 1e-9)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return {"treated_m": self.treated_m, "hole_spacing_m": self.parameters["hole_spacing_m"]}

    def record(self, sheet: Sheet, trial: Trial) -> None:
        if self.case.plan_m:
            area_m2, spacing_m = self._area_m2([trial]), self.parameters["hole_spacing_m"]
            sheet.note("soaking_holes", area_m2 / spacing_m**2, (), say(self.entry.name), A=area_m2, a=spacing_m)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        pits = (
            pit_quantities(self.case, area.b_m, None if area.l_m == math.inf else area.l_m, self.depth_m, amount)
            for area, amount in ((trial.footprint, trial.load.amount) for trial in trials)
        )
        soaking = {
            "soaking_hole_m": self._holes(trials) * self.treated_m,
            "swollen_soil_m3": self._area_m2(trials) * self.treated_m,
            "rig": 1.0,
        }
        return add_up((*pits, soaking))
