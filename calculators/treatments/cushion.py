"""Cushions of compacted soil or sand (Shvets et al. 2012, 6.2)."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.improvement import cushion_thickness_m
from calculators.formulas.numeric import round_up, tan_deg
from calculators.foundations.shallow.footing import Footing
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.ground import Ground
from calculators.model.records import Check, Sheet
from calculators.model.remarks import Remark
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment
from calculators.treatments.compacted import made_ground, target_values
from calculators.treatments.plots import area_m2, overlap_m, treated_plots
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
        return ground.replaced(self.depth_m, self.bottom_m, [self.stratum])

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
        self._note_estimate(sheet, trial)

    def _note_estimate(self, sheet: Sheet, trial: Trial) -> None:
        """Formula (6.10) is shown for comparison: the thickness itself comes from the sum of the collapse."""
        tests = (part.layer.collapse for part in self.natural_strata() if "collapsible" in part.marks)
        if initial_kpa := min((test.p_sl_kpa for test in tests if test and test.p_sl_kpa), default=None):
            area = trial.footprint
            value = cushion_thickness_m(area.pressure_kpa, initial_kpa, area.b_m)
            sheet.note("cushion_estimate", value, p=area.pressure_kpa, p_sl=initial_kpa, b=area.b_m)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        plots = treated_plots(self.case, trials, self.margin_m)
        dug = add_up(pit_quantities(self.case, b, length, self.bottom_m, amount) for b, length, amount in plots)
        return dug | {self.parameters["item"]: area_m2(plots) * self.treated_m}

    def assumptions(self) -> tuple[Remark, ...]:
        return (target_values(self.entry, self.parameters["key"], self.stratum),)


def overlap(footing: Footing) -> Iterator[Check]:
    """Tells the rules how far the cushions of neighbouring supports run into each other."""
    cushion = footing.level.treatment
    if isinstance(cushion, Cushion):
        footing.facts["variant.cushion_overlap_m"] = overlap_m(footing, cushion.margin_m(footing))
    return iter(())
