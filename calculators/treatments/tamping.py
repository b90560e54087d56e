"""Surface compaction with heavy tampers (Shvets et al. 2012, 6.1)."""

from collections.abc import Sequence
from dataclasses import replace

from calculators.design import Quantities, Trial
from calculators.formulas.numeric import round_up
from calculators.ground import Ground
from calculators.records import Remark, Sheet
from calculators.stratum import Stratum
from calculators.treatments.base import Treatment
from calculators.treatments.compacted import made_ground, target_values
from kb.text import say

_DEPTH_PER_DIAMETER = {"sandy_loam": 1.1, "loam": 1.0, "clay": 0.9}  # k of formula (6.3)
_SAND_DEPTH_PER_DIAMETER = 1.3


class Tamping(Treatment):
    def _tamped(self, stratum: Stratum) -> Stratum:
        """Soil that is already as dense as the target, and has no special marks, keeps its own values."""
        values = self.parameters["targets"].get(stratum.soil)
        if values is None or (not stratum.marks and (stratum.void_ratio or 1) <= values["void_ratio"]):
            return stratum
        name = say("layer.tamped", layer=stratum.name)
        tamped = made_ground(name, {"soil": stratum.soil, **values}, stratum.top_m, stratum.bottom_m)
        return replace(tamped, fields=stratum.fields, marks=stratum.marks - set(self.parameters["removes"]))

    def improve(self, ground: Ground) -> Ground:
        return ground.changed_between(self.depth_m, self.bottom_m, self._tamped)

    def _strata(self) -> list[Stratum]:
        return [stratum for _, _, stratum in self.case.ground.between(self.depth_m, self.bottom_m)]

    def _depth_per_diameter(self) -> float:
        return min(
            (_DEPTH_PER_DIAMETER.get(part.soil, _SAND_DEPTH_PER_DIAMETER) for part in self._strata()), default=1.0
        )

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return {
            "treated_m": self.treated_m,
            "tamper_diameter_m": round_up(self.treated_m / self._depth_per_diameter(), 0.1),
        }

    def record(self, sheet: Sheet, trial: Trial) -> None:
        k = self._depth_per_diameter()
        sheet.note("tamper_diameter", self.treated_m / k, h_0=self.treated_m, k=k)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """The whole plan is tamped, with a margin as wide as the tamped depth."""
        width_m, length_m = self.case.plan_m or (0.0, 0.0)
        under_bases = sum(
            (trial.footprint.b_m + self.treated_m)
            * (1.0 if trial.load.is_wall else trial.footprint.l_m + self.treated_m)
            * trial.load.amount
            for trial in trials
        )
        area_m2 = (width_m + 2 * self.treated_m) * (length_m + 2 * self.treated_m) if width_m else under_bases
        return {
            "tamping_m3": area_m2 * self.treated_m,
            "excavation_m3": area_m2 * max(0.0, self.depth_m - self.case.basement_m),
            "rig": 1.0,
        }

    def assumptions(self) -> tuple[Remark, ...]:
        pairs = ((stratum, self._tamped(stratum)) for stratum in self._strata())
        return tuple(target_values(self.entry, "heavy_tamping", new) for old, new in pairs if new is not old)
