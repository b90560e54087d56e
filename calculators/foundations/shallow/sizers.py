"""Depths, treatments and sizes to try for strips and pads."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from calculators.formulas.depth import INTO_BEARING_LAYER_M, modular_depth_m
from calculators.formulas.numeric import round_up, steps
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.common.founding_depth import frost_free_m, left_out, shallowest_m
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.level import FoundingLevel
from calculators.model.design import Placement, Sizer, Trial, resolve
from calculators.model.loads import Load
from calculators.model.remarks import Missing
from calculators.treatments.base import Treatment
from kb.schema.support import TrialSize

_CENTRAL_ECCENTRICITY = 1 / 30  # of the side; under it a square pad serves
_LONGEST_PAD = 1.6  # l / b
_NARROWEST_NEIGHBOUR_M = 0.4
_MOST_LEVELS = 8
_DEPTH_MODULE_M = 0.1
_DEEPEST_BODY_M = 6.0


class Level(FoundingLevel):
    sizer: "Footings"

    @property
    def finer_share(self) -> float:
        return 0.95 if self.treatment else 0.9

    def finer(self) -> Iterable[Placement]:
        if (step_m := self.sizer.parameters.get("depth_step_m")) is None:
            return ()
        first_m = max(self.sizer.first_depth_m(self.sizer.loads()), self.level_m - step_m + _DEPTH_MODULE_M)
        last_m = min(self.level_m + step_m, self.case.basement_m + self.sizer.parameters["deepest_m"])
        depths_m = steps(modular_depth_m(first_m), last_m, _DEPTH_MODULE_M)
        return (level for depth_m in depths_m for level in self.sizer.levels(depth_m) if level._is_like(self))

    def _is_like(self, other: "Level") -> bool:
        """Treated as thickly, or as deep."""
        mine, theirs = self.treatment, other.treatment
        return not (mine and theirs) or mine.treated_m == theirs.treated_m or mine.bottom_m == theirs.bottom_m

    def lowered(self, by_m: float) -> Iterable[Placement]:
        depth_m = modular_depth_m(self.level_m + by_m)
        levels = self.sizer.levels(depth_m) if depth_m <= self.case.basement_m + _DEEPEST_BODY_M else ()
        return (level for level in levels if level._is_like(self))

    def footing(self, load: Load, b_m: float, l_m: float | None) -> Footing:
        return Footing(self, load, b_m, l_m)

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.b_m:
            yield self.footing(load, given.b_m, None if load.is_wall else given.l_m or given.b_m)
            return
        plans = self._plans(load)
        yield from (self.footing(load, *plan) for plan in plans[:-1] if self._could_bear(load, *plan))
        yield self.footing(load, *plans[-1])

    def _plans(self, load: Load) -> Sequence[tuple[float, float | None]]:
        parameters, places = self.sizer.parameters, load.places
        first_m, last_m, step_m = parameters["strip_widths_m" if load.is_wall else "pad_sides_m"]
        if load.kind == "tower":
            last_m = parameters["largest_tower_pad_m"]
            if self.case.is_lone_tower and self.case.plan_m:  # the pad must take the whole shaft
                first_m = round_up(self.case.plan_m[1], step_m)
        stated_m = (support.spacing_m for support in load.supports if support.spacing_m and not support.at)
        room_m = min(places.own_spacing_m, 2 * places.others_spacing_m - _NARROWEST_NEIGHBOUR_M, *stated_m)
        sides_m = tuple(steps(first_m, max(first_m, min(last_m, room_m - parameters["gap_m"])), step_m))
        if load.is_wall:
            return [(b_m, None) for b_m in sides_m]
        loads = () if load.kind == "tower" else load.combinations
        main_m = max((each.moment_at_knm(self.level_m) / each.n_kn for each in loads), default=0.0)
        cross_m = max((each.m_cross_knm / each.n_kn for each in loads), default=0.0)
        return [
            (b_m, l_m)
            for b_m, l_m in _pad_plans(sides_m)
            if l_m == b_m or (main_m if l_m > b_m else cross_m) > _CENTRAL_ECCENTRICITY * min(b_m, l_m)
        ]

    def _could_bear(self, load: Load, b_m: float, l_m: float | None) -> bool:
        """Spares the search the sizes that the mean pressure alone rules out."""
        weight_kpa = MEAN_UNIT_WEIGHT * (self.level_m - self.case.basement_m) + self.case.floor_kpa
        try:
            if self.ground.slice_at(self.level_m).stratum.soil == "rock":
                return True
            return load.n_kn / (b_m * (l_m or 1.0)) + weight_kpa <= self.resistance_kpa(min(b_m, l_m or b_m)) + 1e-6
        except Missing:
            return True


@lru_cache(maxsize=256)
def _pad_plans(sides_m: tuple[float, ...]) -> list[tuple[float, float]]:
    plans = [(b_m, l_m) for b_m in sides_m for l_m in sides_m if max(b_m, l_m) <= _LONGEST_PAD * min(b_m, l_m)]
    return sorted(plans, key=lambda plan: (round(plan[0] * plan[1], 6), max(plan), plan[0]))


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
        for depth_m in [given.depth_m] if given and given.depth_m else self._depths_m(loads):
            yield from self.levels(depth_m, given.treated_m if given else None)

    def levels(self, depth_m: float, treated_m: float | None = None) -> Iterator[Level]:
        """One for each treated thickness."""
        thicknesses_m: Sequence[float] = [treated_m or 0.0]
        if (entry := self.variant.treatment) and not treated_m:
            kind: type[Treatment] = resolve(entry.run)
            thicknesses_m = kind.thicknesses_m(self.case, entry, depth_m)
        return (self.level_class(self, depth_m, thickness_m) for thickness_m in thicknesses_m)

    def start_m(self, loads: Sequence[Load]) -> float:
        return float(max(self.parameters["least_depth_m"]["wall" if load.is_wall else "column"] for load in loads))

    def first_depth_m(self, loads: Sequence[Load]) -> float:
        entry = self.variant.treatment
        start_m = self.start_m(loads)
        replaced = entry is not None and resolve(entry.run).replaces_soil
        return self.case.once(shallowest_m, self.case, self.case.ground, start_m, not replaced, left_out(self))

    def _depths_m(self, loads: Sequence[Load]) -> list[float]:
        """From the least depth in steps; on natural soil the top of each lower layer too.

        A treatment also starts where its greatest thickness just reaches a layer's boundary.
        """
        ground, entry, parameters = self.case.ground, self.variant.treatment, self.parameters
        first_m = self.first_depth_m(loads)
        frost_m = max(first_m, frost_free_m(self.case))  # wetted or treated soil may heave where the natural did not
        last_m = max(first_m, self.case.basement_m + parameters["deepest_m"])
        shift_m = -max(entry.parameters.get("thicknesses_m", [ground.bottom_m])) if entry else INTO_BEARING_LAYER_M
        layers_m = (modular_depth_m(stratum.top_m + shift_m) for stratum in ground.strata)
        deeper_m = sorted({depth_m for depth_m in layers_m if first_m < depth_m <= last_m})
        stepped_m = steps(first_m, min(last_m, first_m + parameters["deeper_by_m"]), parameters["depth_step_m"])
        return sorted({*deeper_m[:: len(deeper_m) // _MOST_LEVELS + 1], *stepped_m, frost_m})
