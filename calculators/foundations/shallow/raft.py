"""One slab under the whole building."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.formulas import concrete
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.foundations.common import bodies
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.body import Body
from calculators.model.design import Trial
from calculators.model.loads import Load
from calculators.model.marks import whole_of
from calculators.model.outline import known_plan_m
from kb.schema.support import TrialSize


class Slab(Footing):
    """The main moment acts across the slab, its weaker way."""

    def __init__(self, level: Level, load: Load, b_m: float, l_m: float) -> None:
        super().__init__(level, load, b_m, l_m)
        self.along_m, self.across_m = min(b_m, l_m), max(b_m, l_m)

    @cached_property
    def body(self) -> Body:
        mean_kpa, sides_m = self.mark.most_uls_kn / self.area_m2, (self.across_m, self.along_m)
        arguments = sides_m, (mean_kpa, max(self.design_pressures_kpa())), self.placement.bridged_m
        return bodies.kept(self.mark, bodies.slab, bodies.Building.of(self.case), *arguments)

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
