"""Depths, treatments and sizes to try for strips and pads."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.formulas.depth import INTO_BEARING_LAYER_M, modular_depth_m
from calculators.formulas.numeric import round_up, steps
from calculators.foundations.common.founding_depth import LeastDepth, frost_free_m, least_depth, shallowest_m
from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Placement, Quantities, Sizer, Trial, add_up, resolve
from calculators.model.loads import Load
from calculators.model.records import Facts, Remark, Sheet
from calculators.treatments.base import Treatment
from kb.schema.support import TrialSize

_CENTRAL_ECCENTRICITY = 1 / 30  # of the side; under it a square pad serves
_LONGEST_PAD = 1.6  # l / b
_MOST_LEVELS = 8


def is_lone_tower(case: Case) -> bool:
    """One shaft on one foundation, so that the building's plan is that of the shaft."""
    return len(case.loads) == 1 and case.loads[0].kind == "tower" and case.loads[0].count == 1


class Level(Placement):
    """A founding depth, on natural or treated soil."""

    def __init__(self, sizer: Sizer, depth_m: float, treatment: Treatment | None) -> None:
        ground = sizer.case.ground
        super().__init__(sizer, sizer.case.once(treatment.improve, ground) if treatment else ground, depth_m)
        self.treatment = treatment

    @cached_property
    def least_depth(self) -> LeastDepth:
        replaced = self.treatment is not None and self.treatment.replaces_soil
        return self.case.once(least_depth, self.case, self.ground, self.level_m, not replaced)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        if self.treatment:
            self.treatment.record(sheet, trial)

    def facts(self) -> Facts:
        under_water_m = max(0.0, round(self.level_m - self.ground.water_m, 6))
        treated = self.case.once(self.treatment.facts) if self.treatment else {}
        dug_m = round(self.level_m - self.case.basement_m, 6)
        return super().facts() | {"variant.pit_under_water_m": under_water_m, "variant.own_pit_m": dug_m} | treated

    def assumptions(self) -> tuple[Remark, ...]:
        return self.treatment.assumptions() if self.treatment else ()

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        own = super().quantities(trials)
        return add_up((own, self.treatment.quantities(trials))) if self.treatment else own

    def footing(self, load: Load, b_m: float, l_m: float | None) -> Footing:
        return Footing(self, load, b_m, l_m)

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.b_m:
            yield self.footing(load, given.b_m, None if load.is_wall else given.l_m or given.b_m)
            return
        first_m, last_m, step_m = self.sizer.parameters["strip_widths_m" if load.is_wall else "pad_sides_m"]
        if load.kind == "tower":
            last_m = self.sizer.parameters["largest_tower_pad_m"]
            if is_lone_tower(self.case) and self.case.plan_m:  # the pad must take the whole shaft
                first_m = round_up(self.case.plan_m[1], step_m)
        last_m = max(first_m, min(last_m, load.spacing_m - self.sizer.parameters["gap_m"]))
        sides = self.case.once(steps, first_m, last_m, step_m)
        if load.is_wall:
            yield from (self.footing(load, b_m, None) for b_m in sides)
            return
        eccentricity_m = 0.0 if load.kind == "tower" else load.moment_at_knm(self.level_m) / load.n_kn
        for b_m, l_m in self.case.once(_pad_plans, *sides):
            if l_m == b_m or eccentricity_m > _CENTRAL_ECCENTRICITY * b_m:
                yield self.footing(load, b_m, l_m)


def _pad_plans(*sides_m: float) -> list[tuple[float, float]]:
    plans = [(b_m, l_m) for b_m in sides_m for l_m in sides_m if b_m <= l_m <= _LONGEST_PAD * b_m]
    return sorted(plans, key=lambda plan: (round(plan[0] * plan[1], 6), plan[1]))


class Footings(Sizer):
    """Strips under walls and pads under everything else, all at one level (DBN V.2.1-10-2009, Г.3)."""

    level_class: type[Level] = Level

    def given(self, load: Load) -> TrialSize | None:
        """Where walls and columns mix, sizes given for `strip` or `pad` serve the pair too."""
        if self.variant.foundation.needs_every_support and not super().given(load):
            own = self.variant.id.replace(self.variant.foundation_id, "strip" if load.is_wall else "pad", 1)
            return load.supports[0].trial.get(own)
        return super().given(load)

    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        entry = self.variant.treatment
        depths_m = [given.depth_m] if given and given.depth_m else self._depths_m(loads)
        for depth_m in depths_m:
            if entry is None:
                yield self.level_class(self, depth_m, None)
                continue
            kind: type[Treatment] = resolve(entry.run)
            thicknesses = (
                [given.treated_m] if given and given.treated_m else kind.thicknesses_m(self.case, entry, depth_m)
            )
            for treated_m in thicknesses:
                key = kind, self.variant.treatment_id, depth_m, treated_m  # one for all the foundations on it
                if key not in self.case.memo:
                    self.case.memo[key] = kind(self.case, entry, depth_m, treated_m)
                yield self.level_class(self, depth_m, self.case.memo[key])

    def _depths_m(self, loads: Sequence[Load]) -> list[float]:
        """The least depth; on natural soil also deeper steps, and the top of each lower layer."""
        ground, entry = self.case.ground, self.variant.treatment
        start_m = max(self.parameters["least_depth_m"]["wall" if load.is_wall else "column"] for load in loads)
        replaced = entry is not None and resolve(entry.run).replaces_soil
        first_m = self.case.once(shallowest_m, self.case, ground, start_m, not replaced)
        frost_m = max(first_m, frost_free_m(self.case))  # wetted or treated soil may heave where the natural did not
        if entry is not None:
            return sorted({first_m, frost_m})
        last_m = max(first_m, self.case.basement_m + self.parameters["deepest_m"])
        layers = [modular_depth_m(stratum.top_m + INTO_BEARING_LAYER_M) for stratum in ground.strata]
        deeper = {depth_m for depth_m in layers if first_m < depth_m <= last_m}
        deeper = set(sorted(deeper)[:: len(deeper) // _MOST_LEVELS + 1])
        stepped = steps(first_m, min(last_m, first_m + self.parameters["deeper_by_m"]), self.parameters["depth_step_m"])
        return sorted(deeper.union(stepped, [frost_m]))
