"""Surface compaction with heavy tampers (Shvets et al. 2012, 6.1)."""

from collections.abc import Sequence
from contextlib import suppress

from calculators.formulas.improvement import lowering_m
from calculators.formulas.numeric import round_up
from calculators.model.design import Quantities, Trial
from calculators.model.ground import Ground
from calculators.model.records import BLANK, Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment
from calculators.treatments.compacted import compacted, dry_densities_t_m3, soil_of, target_values
from calculators.treatments.plots import area_m2, own_plot
from kb.text import say

_DEPTH_PER_DIAMETER = {"sandy_loam": 1.1, "loam": 1.0, "clay": 0.9}  # k of formula (6.3)
_SAND_DEPTH_PER_DIAMETER = 1.3
_HEAVY_TAMPERS_M = ((3.2, 2.0), (5.0, 2.4), (7.0, 3.0))  # table 6.1: least depth in clayey soil, diameter


class Tamping(Treatment):
    def _tamped(self, stratum: Stratum) -> Stratum:
        """Organic soil keeps its own values, and so does soil that is dense enough and has nothing to cure."""
        values = self.parameters["targets"].get(soil_of(stratum))
        if values is None or "organic" in stratum.marks:
            return stratum
        if stratum.marks.isdisjoint(self.parameters["removes"]) and (stratum.void_ratio or 1) <= values["void_ratio"]:
            return stratum
        return compacted(stratum, say("layer.tamped", layer=stratum.name), self.parameters)

    def improve(self, ground: Ground) -> Ground:
        return ground.changed_between(self.depth_m, self.bottom_m, self._tamped)

    def _diameter_m(self, sheet: Sheet = BLANK) -> float:
        """Formula (6.3) is for tampers of up to 6 t; heavier ones are read from table 6.1."""
        soils = map(soil_of, self.natural_strata())
        k = min((_DEPTH_PER_DIAMETER.get(soil, _SAND_DEPTH_PER_DIAMETER) for soil in soils), default=1.0)
        heavy_m = next((diameter for reach, diameter in _HEAVY_TAMPERS_M if self.treated_m <= reach), None)
        if heavy_m and heavy_m < self.treated_m / k:
            return sheet.note("heavy_tamper", heavy_m, h_0=self.treated_m)
        return round_up(sheet.note("tamper_diameter", self.treated_m / k, h_0=self.treated_m, k=k), 0.1)

    def _lowering_m(self, sheet: Sheet = BLANK) -> float:
        """The pit is dug this much short of the base."""
        rows = []
        for stratum in self.natural_strata():
            if self._tamped(stratum) is not stratum:
                natural, target = dry_densities_t_m3(stratum, self.parameters)
                rows.append({"h": stratum.thickness_m, "rho_d": min(natural, target), "rho_ds": target})
        value = sum(lowering_m(row["rho_d"], row["rho_ds"], row["h"]) for row in rows)
        return sheet.note("tamping_lowering", value, rows) if rows else 0.0

    def dimensions(self, trial: Trial) -> dict[str, float]:
        sizes = {"treated_m": self.treated_m, "tamper_diameter_m": self._diameter_m()}
        with suppress(Missing):
            sizes["lowering_m"] = round(self._lowering_m(), 2)
        return sizes

    def record(self, sheet: Sheet, trial: Trial) -> None:
        self._diameter_m(sheet)
        with suppress(Missing):
            self._lowering_m(sheet)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """The whole plan is tamped, with a margin as wide as the tamped depth."""
        if plan := self.case.plan_m:
            tamped_m2 = (plan[0] + 2 * self.treated_m) * (plan[1] + 2 * self.treated_m)
        else:
            tamped_m2 = area_m2([own_plot(trial, self.treated_m / 2) for trial in trials])
        return {
            "tamping_m3": tamped_m2 * self.treated_m,
            "excavation_m3": tamped_m2 * max(0.0, self.depth_m - self.case.basement_m),
            "rig": 1.0,
        }

    def assumptions(self) -> tuple[Remark, ...]:
        pairs = ((stratum, self._tamped(stratum)) for stratum in self.natural_strata())
        return tuple(target_values(self.entry, "heavy_tamping", new) for old, new in pairs if new is not old)
