"""A founding depth, on natural or treated soil."""

from collections.abc import Sequence
from functools import cached_property

from calculators.foundations.common.founding_depth import LeastDepth, least_depth, left_out
from calculators.foundations.common.relief import bared_m
from calculators.foundations.common.soil_resistance import design_resistance_kpa
from calculators.model.design import Placement, Quantities, Sizer, Trial, add_up, resolve
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Remark
from calculators.treatments.base import Treatment


def _treatment(sizer: Sizer, depth_m: float, treated_m: float) -> Treatment | None:
    """One for all the foundations on it."""
    if (entry := sizer.variant.treatment) is None:
        return None
    key, memo = (sizer.variant.treatment_id, depth_m, treated_m), sizer.case.memo
    if key not in memo:
        memo[key] = resolve(entry.run)(sizer.case, entry, depth_m, treated_m)
    treatment: Treatment = memo[key]
    return treatment


class FoundingLevel(Placement):
    def __init__(self, sizer: Sizer, depth_m: float, treated_m: float = 0.0) -> None:
        ground, self.treatment = sizer.case.ground, self.treated_by(sizer, depth_m, treated_m)
        super().__init__(sizer, sizer.case.once(self.treatment.improve, ground) if self.treatment else ground, depth_m)

    def treated_by(self, sizer: Sizer, depth_m: float, treated_m: float) -> Treatment | None:
        return _treatment(sizer, depth_m, treated_m)

    @cached_property
    def least_depth(self) -> LeastDepth:
        replaced = self.treatment is not None and self.treatment.replaces_soil
        return self.case.once(least_depth, self.case, self.ground, self.level_m, not replaced, left_out(self.sizer))

    @cached_property
    def bared_m(self) -> float:
        return bared_m(self.sizer)

    @cached_property
    def cover_from_m(self) -> float:
        """The top of the soil beside a base, on its lower side: a basement's floor or the low end of a slope."""
        return min(max(self.case.basement_m, self.bared_m), self.level_m)

    def resistance_kpa(self, b_m: float, sheet: Sheet = BLANK) -> float:
        arguments = self.case, self.ground, b_m, self.level_m, sheet if sheet.recording else BLANK, False, self.bared_m
        value = (
            design_resistance_kpa(*arguments) if sheet.recording else self.case.once(design_resistance_kpa, *arguments)
        )
        if (factor := self.settings["resistance_factor"]) != 1:
            value = sheet.note("adjusted_resistance", factor * value, k=factor, R=value)
        return value

    def record(self, sheet: Sheet, trial: Trial) -> None:
        if self.treatment:
            self.treatment.record(sheet, trial)

    def facts(self) -> Facts:
        under_water_m = max(0.0, round(self.level_m - self.case.works.water_m, 6))
        treated = self.case.once(self.treatment.facts) if self.treatment else {}
        dug_m = round(self.level_m - self.case.basement_m, 6)
        pit = {"variant.pit_under_water_m": under_water_m, "variant.own_pit_m": dug_m}
        return super().facts() | pit | {"variant.own_pit_under_water_m": min(under_water_m, dug_m)} | treated

    def assumptions(self) -> tuple[Remark, ...]:
        return self.treatment.assumptions() if self.treatment else ()

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        own = super().quantities(trials)
        return add_up((own, self.treatment.quantities(trials))) if self.treatment else own
