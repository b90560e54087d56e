"""Old footings as they are, jacketed, widened or deepened, and a slab cast between them."""

import math
from abc import abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.depth import INTO_BEARING_LAYER_M, modular_depth_m
from calculators.formulas.numeric import steps
from calculators.foundations.common import bodies
from calculators.foundations.common.founding_depth import shallowest_m
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.raft import Raft, RaftLevel, Slab
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.foundations.strengthening.old_base import (
    aged_resistance_kpa,
    existing,
    jacket_m,
    jacket_quantities,
    most_loaded,
    old_base,
)
from calculators.model.body import Body, Step, ledge_efforts
from calculators.model.design import Placement, Quantities, Trial, add_up
from calculators.model.loads import Load
from calculators.model.records import Facts, Sheet
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_KEY_M = 0.3  # by which a banquette overlaps the old base (practice)


class Kept(Footing):
    """The old base, on soil that it has compressed."""

    def __init__(self, level: Level, load: Load, b_m: float | None = None, l_m: float | None = None) -> None:
        self.old = old_base(level.case, load)
        super().__init__(level, load, b_m or self.old.b_m, l_m or self.old.l_m)

    @cached_property
    def aged_kpa(self) -> float:
        settings = self.placement.settings
        value = aged_resistance_kpa(self.case, self.ground, self.old, settings["soil_gains"] > 0, self.sheet)
        if (factor := settings["resistance_factor"]) != 1:
            value = self.sheet.note("adjusted_resistance", factor * value, k=factor, R=value)
        return value

    @cached_property
    def resistance_kpa(self) -> float:
        """An enlarged base is held to the natural R, since its new parts stand on fresh soil."""
        return super().resistance_kpa if isinstance(self, Enlarged) else self.aged_kpa

    @cached_property
    def body(self) -> Body:
        """The old concrete is the survey's to judge: it is given the section of a new footing, as far as that fits."""
        own = super().body
        height_m = min(own.thickness_m, self.buried_m)
        return Body((Step(self.across_m, self.along_m, height_m),), own.stem_m)

    @property
    def is_jacketed(self) -> bool:
        return bool(jacket_quantities(self.case, self.load))

    @property
    def plain_label(self) -> Phrase:
        return say("size.kept", size=super().label)

    @property
    def label(self) -> Phrase:
        if self.is_jacketed:
            return say("size.jacketed", size=self.plain_label, thickness=jacket_m(self.load))
        return self.plain_label

    def dimensions(self) -> dict[str, float]:
        jacket = {"jacket_m": jacket_m(self.load)} if self.is_jacketed else {}
        return super().dimensions() | self.old.dimensions() | jacket

    def pits(self) -> Quantities:
        dug = pit_quantities(self.case, self.b_m, self.l_m, self.depth_m, self.load.amount)
        return {"hand_digging_m3": dug["excavation_m3"], "dewatering_m3": dug["dewatering_m3"]}

    def quantities(self) -> Quantities:
        return add_up((jacket_quantities(self.case, self.load), self.pits())) if self.is_jacketed else {}


class Enlarged(Kept):
    @abstractmethod
    def new_parts(self) -> Quantities:
        """For one column, or a metre of wall."""

    def quantities(self) -> Quantities:
        own = {item: amount * self.load.amount for item, amount in self.new_parts().items()}
        return add_up((jacket_quantities(self.case, self.load), self.pits(), own))


class Widened(Enlarged):
    @property
    def plain_label(self) -> Phrase:
        size = say("size.pad" if self.l_m else "size.strip", b=self.b_m, l=self.l_m, depth=self.depth_m)
        return say("size.widened", size=size, ledge=round((self.b_m - self.old.b_m) / 2, 3))

    @cached_property
    def body(self) -> Body:
        """Its banquettes are cantilevers from the old base."""
        ledge_m = max(self.b_m - self.old.b_m, (self.l_m or 0.0) - (self.old.l_m or 0.0)) / 2
        pressure_kpa, least_m = max(self.design_pressures_kpa()), min(max(0.5, 1.5 * ledge_m), max(self.buried_m, 0.3))
        return bodies.flat(
            self.across_m, self.along_m, partial(ledge_efforts, pressure_kpa, ledge_m, 1.0, 1.0), least_m
        )

    def new_parts(self) -> Quantities:
        girth_m = 2 * (self.old.b_m + self.old.l_m) if self.old.l_m else 2.0
        plan_m2 = self.area_m2 - self.old.area_m2 + _KEY_M * girth_m
        return {"strengthening_concrete_m3": plan_m2 * self.body.thickness_m, "needle_beam_m": self.area_m2}


class Deepened(Enlarged):
    @property
    def plain_label(self) -> Phrase:
        size = say("size.pad" if self.l_m else "size.strip", b=self.b_m, l=self.l_m, depth=self.depth_m)
        return say("size.deepened", size=size, by=round(self.depth_m - self.old.depth_m, 3))

    def new_parts(self) -> Quantities:
        return {"underpinning_m3": self.area_m2 * (self.depth_m - self.old.depth_m)}


class KeptLevel(Level):
    def lowered(self, by_m: float) -> Iterable[Placement]:
        return ()

    def facts(self) -> Facts:
        """Nothing is dug round a sound footing that stays as it is."""
        is_dug = self.sizer.variant.foundation.traits.get("strengthened")
        return super().facts() | ({} if is_dug else {"variant.pit_under_water_m": 0.0})

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        yield Kept(self, load)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """A bill that is empty would leave the measures unpriced."""
        return {"protection": 0.0} | super().quantities(trials)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        if isinstance(trial, Kept) and trial.is_jacketed:
            jacket_m(trial.load, sheet)


class GrowingLevel(KeptLevel):
    def plans(self, load: Load, given: TrialSize | None, least_m: float) -> list[tuple[float, float | None]]:
        """Equal ledges all round, as far as the next support allows."""
        old, parameters = old_base(self.case, load), self.sizer.parameters
        if given and given.b_m:
            return [(given.b_m, old.l_m and (given.l_m or round(old.l_m + given.b_m - old.b_m, 6)))]
        room_m = (load.spacing_m - parameters["gap_m"] - max(old.b_m, old.l_m or 0.0)) / 2
        ledges_m = steps(least_m, max(least_m, min(parameters["widest_ledge_m"], room_m)), parameters["step_m"])
        return [(round(old.b_m + 2 * m, 6), old.l_m and round(old.l_m + 2 * m, 6)) for m in ledges_m]


class WidenedLevel(GrowingLevel):
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        """Any support but the most loaded may stay as it is."""
        old = old_base(self.case, load)
        if not given and load is not most_loaded(self.case):
            yield Kept(self, load)
        for b_m, l_m in self.plans(load, given, self.sizer.parameters["narrowest_ledge_m"]):
            is_wider = b_m * (l_m or 1.0) > old.area_m2 + 1e-9
            yield Widened(self, load, b_m, l_m) if is_wider else Kept(self, load)


class DeepenedLevel(GrowingLevel):
    def facts(self) -> Facts:
        old_m = existing(self.case).depth_m
        return super().facts() | {"variant.deepened_m": round(self.level_m - old_m, 6)}

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        return (Deepened(self, load, b_m, l_m) for b_m, l_m in self.plans(load, given, 0.0))


class KeptFootings(Footings):
    level_class: type[Level] = KeptLevel

    def _depths_m(self, loads: Sequence[Load]) -> list[float]:
        return [existing(self.case).depth_m]


class Widening(KeptFootings):
    level_class = WidenedLevel


class Deepening(Footings):
    level_class = DeepenedLevel

    def _depths_m(self, loads: Sequence[Load]) -> list[float]:
        """Steps down from the least useful depth, and the top of each lower layer."""
        old_m, (least_m, most_m, step_m) = existing(self.case).depth_m, self.parameters["deeper_by_m"]
        first_m = shallowest_m(self.case, self.case.ground, old_m + least_m)
        layers = (modular_depth_m(stratum.top_m + INTO_BEARING_LAYER_M) for stratum in self.case.ground.strata)
        within = [depth_m for depth_m in layers if first_m < depth_m <= old_m + most_m]
        return sorted({first_m, *steps(first_m, old_m + most_m, step_m), *within[:: len(within) // 6 + 1]})


class InsertedSlab(Slab):
    """Keyed into the old footings at their level."""

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"old_depth_m": self.depth_m}

    def quantities(self) -> Quantities:
        case = self.case
        old_m2 = sum(old_base(case, load).area_m2 * load.amount for load in case.loads)
        new_m2 = max(self.area_m2 - old_m2, 0.2 * self.area_m2)
        dug = pit_quantities(case, math.sqrt(new_m2), math.sqrt(new_m2), self.depth_m, 1.0)
        own = {"strengthening_concrete_m3": new_m2 * self.body.thickness_m, "needle_beam_m": old_m2}
        own |= {"hand_digging_m3": dug["excavation_m3"], "dewatering_m3": dug["dewatering_m3"]}
        return add_up((own, *(jacket_quantities(case, load) for load in case.loads)))


class SlabLevel(RaftLevel):
    def lowered(self, by_m: float) -> Iterable[Placement]:
        return ()

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        for slab in super().sizes(load, given):
            assert isinstance(slab, Slab) and slab.l_m
            yield InsertedSlab(self, load, slab.b_m, slab.l_m)


class Slabs(Raft):
    level_class = SlabLevel

    def _depths_m(self, loads: Sequence[Load]) -> list[float]:
        return [existing(self.case).depth_m]
