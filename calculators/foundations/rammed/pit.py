"""A shallow rammed pit: a pad on the soil that its tamper has compacted (course manual A, 3.1)."""

from collections.abc import Iterator, Sequence

from calculators.formulas.numeric import steps
from calculators.formulas.rammed import ZONE_WIDTHS
from calculators.foundations.common.founding_depth import frost_free_m, shallowest_m
from calculators.foundations.rammed.soil import RammedZone, ramming_facts
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Level
from calculators.model.design import Placement, Quantities, Sizer, Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet
from kb.schema.support import TrialSize

_TAPER = 0.05  # of each face
_SPACING_WIDTHS = 2.0


class RammedPit(Footing):
    """`b_m` and `l_m` are those of the bottom. The sloping faces are given no vertical load."""

    cast_against_soil = True

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"top_b_m": round(self.b_m + 2 * _TAPER * self.buried_m, 2)}

    def concrete_m3(self) -> float:
        wider_m = _TAPER * self.buried_m
        return (self.along_m + wider_m) * (self.across_m + wider_m) * self.buried_m

    def quantities(self) -> Quantities:
        volume_m3 = self.concrete_m3() * self.load.amount
        return {"rammed_concrete_m3": volume_m3, "rammed_pit_m3": volume_m3}


class PitLevel(Level):
    """The narrowest tamper on the site sets the compacted thickness that is counted."""

    def __init__(self, sizer: Sizer, depth_m: float, tamper_m: float) -> None:
        self.tamper_m, self.zone_m = tamper_m, round(ZONE_WIDTHS * tamper_m, 6)
        super().__init__(sizer, depth_m, RammedZone(sizer.case, sizer.variant.foundation.name, depth_m, self.zone_m))

    def facts(self) -> Facts:
        return super().facts() | ramming_facts(self.case, self.level_m, self.level_m + self.zone_m)

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.b_m:
            yield RammedPit(self, load, given.b_m, given.l_m or given.b_m)
            return
        ratios = (1.0, 1.3) if load.m_knm or load.h_kn else (1.0,)
        sides_m = [side_m for side_m in steps(*self.sizer.parameters["sides_m"]) if side_m >= self.tamper_m]
        plans = sorted(
            ((b_m, round(ratio * b_m, 1)) for b_m in sides_m for ratio in ratios), key=lambda plan: plan[0] * plan[1]
        )
        yield from (RammedPit(self, load, *plan) for plan in plans)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        sheet.note("rammed_zone", self.zone_m, b=self.tamper_m)


class RammedPits(Sizer):
    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.b_m and given.depth_m:
            yield PitLevel(self, given.depth_m, min(given.b_m, given.l_m or given.b_m))
            return
        start_m = max(self.case.basement_m + self.parameters["least_depth_m"], frost_free_m(self.case))
        first_m = shallowest_m(self.case, self.case.ground, start_m)
        for deeper_m in self.parameters["deeper_by_m"]:
            yield from (PitLevel(self, round(first_m + deeper_m, 6), side_m) for side_m in self.parameters["tampers_m"])


def reach(pit: Footing) -> Iterator[Check]:
    """What the rig can ram, and room for the next pit."""
    parameters = pit.level.sizer.parameters
    yield Check("tamper_size", min(pit.along_m, pit.across_m), parameters["sides_m"][1])
    yield Check("rammed_depth", pit.buried_m, parameters["deepest_m"])
    if pit.load.count > 1:
        yield Check("pit_spacing", _SPACING_WIDTHS * pit.b_m, pit.load.spacing_m)
