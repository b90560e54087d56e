"""A shallow rammed pit: a pad on the soil that its tamper has compacted (course manual A, 3.1)."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.formulas.numeric import steps
from calculators.formulas.rammed import ZONE_WIDTHS
from calculators.foundations.common.founding_depth import frost_free_m, shallowest_m
from calculators.foundations.rammed.soil import RammedZone, ramming_facts
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.level import FoundingLevel
from calculators.model.body import Body, Step, fixing_m
from calculators.model.design import Placement, Quantities, Sizer, Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet
from calculators.treatments.base import Treatment
from kb.schema.support import TrialSize

_TAPER = 0.05  # of each face
_SPACING_WIDTHS = 2.0


class RammedPit(Footing):
    """`b_m` and `l_m` are those of the bottom. The sloping faces are given no vertical load."""

    cast_against_soil = True

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"top_b_m": round(self.b_m + 2 * _TAPER * self.buried_m, 2)}

    @cached_property
    def body(self) -> Body:
        """A block that fills the pit, at its mean section."""
        wider_m, structure = _TAPER * self.buried_m, self.case.project.building.structure
        block = Step(self.across_m + wider_m, self.along_m + wider_m, self.buried_m)
        return Body((block,), least_height_m=fixing_m(self.mark, structure))

    def quantities(self) -> Quantities:
        volume_m3 = self.body.volume_m3(self.buried_m) * self.load.amount
        return {"rammed_concrete_m3": volume_m3, "rammed_pit_m3": volume_m3}


class PitLevel(FoundingLevel):
    """The narrowest tamper on the site sets the compacted thickness that is counted."""

    def __init__(self, sizer: Sizer, depth_m: float, tamper_m: float) -> None:
        self.tamper_m, self.zone_m = tamper_m, round(ZONE_WIDTHS * tamper_m, 6)
        super().__init__(sizer, depth_m, self.zone_m)

    def treated_by(self, sizer: Sizer, depth_m: float, treated_m: float) -> Treatment:
        return RammedZone(sizer.case, sizer.variant.foundation.name, depth_m, treated_m)

    def facts(self) -> Facts:
        return super().facts() | ramming_facts(self.case, self.level_m, self.level_m + self.zone_m)

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.b_m:
            yield RammedPit(self, load, given.b_m, given.l_m or given.b_m)
            return
        ratios = (1.0, 1.3) if load.is_eccentric[0] else (1.0,)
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
    if len(pit.case.plan) > 1:
        yield Check("pit_spacing", _SPACING_WIDTHS * pit.b_m, pit.load.spacing_m)
