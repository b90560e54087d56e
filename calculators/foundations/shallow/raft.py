"""One slab under the whole building."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from calculators.formulas import concrete
from calculators.formulas.numeric import Array
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.common import bodies, flexure
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.body import Body
from calculators.model.design import Placement, Sizer, Trial
from calculators.model.loads import Load
from calculators.model.marks import whole_of
from calculators.model.outline import known_plan_m
from calculators.model.plate import Flexure
from kb.schema.support import TrialSize

_THICKER_BY_M = 0.15
_MOST_THICKENED_M = 1.2


class Slab(Footing):
    """The main moment acts across the slab, its weaker way."""

    def __init__(self, level: Level, load: Load, b_m: float, l_m: float) -> None:
        super().__init__(level, load, b_m, l_m)
        self.along_m, self.across_m = min(b_m, l_m), max(b_m, l_m)

    @cached_property
    def body(self) -> Body:
        mean_kpa, sides_m = self.mark.most_uls_kn / self.area_m2, (self.across_m, self.along_m)
        arguments = sides_m, (mean_kpa, max(self.design_pressures_kpa())), self.placement.bridged_m
        body = bodies.kept(self.mark, bodies.slab, bodies.Building.of(self.case), *arguments)
        if extra_m := self.level.extra_m if isinstance(self.level, RaftLevel) else 0.0:
            steps = (body.steps[0]._replace(height_m=round(body.thickness_m + extra_m, 6)),)
            return replace(body, steps=steps, efforts=tuple(e._replace(h0_m=e.h0_m + extra_m) for e in body.efforts))
        return body

    @cached_property
    def flexure(self) -> Flexure | None:
        return flexure.flexure(self)

    @cached_property
    def settled_cm(self) -> Array:
        return flexure.settled_cm(self, self.flexure)

    @cached_property
    def buried_weight_kpa(self) -> float:
        """The concrete, and the backfill up to the floor."""
        thickness_m = self.body.thickness_m
        return concrete.UNIT_WEIGHT * thickness_m + MEAN_UNIT_WEIGHT * max(0.0, self.buried_m - thickness_m)

    @cached_property
    def weight_kpa(self) -> float:
        """With the soil that stands on its ledges outside a basement."""
        length_m, width_m = self.case.plan.size_m
        outside = max(0.0, 1 - length_m * width_m / self.area_m2)
        return self.buried_weight_kpa + MEAN_UNIT_WEIGHT * self.case.basement_m * outside

    @property
    def holding_kpa(self) -> float:
        return concrete.UNIT_WEIGHT * self.body.thickness_m


class RaftLevel(Level):
    """`extra_m` is the thickness that the slab is given for stiffness, beyond what its strength needs."""

    def __init__(self, sizer: Sizer, depth_m: float, treated_m: float = 0.0, extra_m: float = 0.0) -> None:
        super().__init__(sizer, depth_m, treated_m)
        self.extra_m = extra_m

    def _thickened(self, levels: Iterable[Placement], extra_m: float) -> Iterable[Placement]:
        return (type(self)(self.sizer, level.key[0], level.key[1], extra_m) if extra_m else level for level in levels)

    def finer(self) -> Iterable[Placement]:
        return self._thickened(super().finer(), self.extra_m)

    def lowered(self, by_m: float) -> Iterable[Placement]:
        return self._thickened(super().lowered(by_m), self.extra_m)

    def stiffer(self) -> Iterable[Placement]:
        extra_m = round(self.extra_m + _THICKER_BY_M, 6)
        return self._thickened([self], extra_m) if flexure.bends(self.case) and extra_m <= _MOST_THICKENED_M else ()

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        """A wider slab may be thinner at its edge columns, and so cheaper."""
        if given and given.b_m and given.l_m:
            return iter([Slab(self, load, given.b_m, given.l_m)])
        width_m, length_m = known_plan_m(self.case)
        overhangs_m = self.sizer.parameters["tower_overhangs_m" if load.is_of_towers else "overhangs_m"]
        slabs = [Slab(self, load, round(width_m + 2 * m, 3), round(length_m + 2 * m, 3)) for m in overhangs_m]
        return iter(sorted(slabs, key=lambda slab: slab.area_m2 * slab.body.thickness_m))


class Raft(Footings):
    level_class = RaftLevel

    def loads(self) -> Sequence[Load]:
        return (whole_of(self.case.marks),)
