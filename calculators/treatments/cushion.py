"""Cushions of compacted soil or sand (Shvets et al. 2012, 6.2)."""

import math
from collections.abc import Sequence
from functools import cached_property

from calculators.design import Quantities, Trial, add_up
from calculators.earthworks import pit_quantities
from calculators.formulas.numeric import round_up, tan_deg
from calculators.ground import Ground
from calculators.records import Remark, Sheet
from calculators.stratum import Stratum
from calculators.treatments.base import Treatment
from calculators.treatments.compacted import made_ground, target_values
from kb.text import say

_SPREAD_FACTOR = 0.4  # K_h of formula (6.11), the upper end of its range
_LEAST_MARGIN_M = 0.3


class Cushion(Treatment):
    replaces_soil = True

    @cached_property
    def stratum(self) -> Stratum:
        return made_ground(say(self.entry.name), self.parameters["material"], self.depth_m, self.bottom_m)

    def improve(self, ground: Ground) -> Ground:
        if self.bottom_m >= ground.bottom_m:
            raise ground.too_short(self.bottom_m + 5)
        cut = ground.changed_between(self.depth_m, self.bottom_m, lambda stratum: stratum)
        kept = [part for part in cut.strata if not self.depth_m < (part.top_m + part.bottom_m) / 2 < self.bottom_m]
        return Ground(sorted([*kept, self.stratum], key=lambda part: part.top_m), ground.water_m, ground.field)

    def margin_m(self, trial: Trial) -> float:
        """How far the cushion's bottom reaches past the base on each side."""
        spread_m = self.treated_m * tan_deg(self.parameters["spread_deg"])
        bulging_m = _SPREAD_FACTOR * min(trial.footprint.b_m, self.parameters["widest_bulge_m"])
        return round_up(max(_LEAST_MARGIN_M, spread_m, bulging_m), 0.1)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return {"treated_m": self.treated_m, "treated_b_m": round(trial.footprint.b_m + 2 * self.margin_m(trial), 3)}

    def record(self, sheet: Sheet, trial: Trial) -> None:
        sheet.note(
            "cushion_width", self.dimensions(trial)["treated_b_m"], b=trial.footprint.b_m, a=self.margin_m(trial)
        )

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """Separate cushions, or one under the whole building where that is less."""
        pits: list[tuple[float, float | None, float]] = []
        for trial in trials:
            area, margin_m = trial.footprint, 2 * self.margin_m(trial)
            length_m = None if area.l_m == math.inf else area.l_m + margin_m
            pits.append((area.b_m + margin_m, length_m, trial.load.amount))
        if plan := self.case.plan_m:
            reach_m = 2 * max(self.margin_m(trial) for trial in trials) + max(
                trial.footprint.b_m if trial.load.kind != "building" else 0.0 for trial in trials
            )
            whole = (plan[0] + reach_m, plan[1] + reach_m, 1.0)
            pits = [whole] if _area_m2([whole]) < _area_m2(pits) else pits
        dug = add_up(pit_quantities(self.case, b, length, self.bottom_m, amount) for b, length, amount in pits)
        return dug | {self.parameters["item"]: _area_m2(pits) * self.treated_m}

    def assumptions(self) -> tuple[Remark, ...]:
        return (target_values(self.entry, self.parameters["key"], self.stratum),)


def _area_m2(pits: Sequence[tuple[float, float | None, float]]) -> float:
    return sum(b_m * (l_m or 1.0) * amount for b_m, l_m, amount in pits)
