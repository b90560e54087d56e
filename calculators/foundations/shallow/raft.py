"""One slab under the whole building."""

from collections.abc import Iterator, Sequence

from calculators.formulas.numeric import round_up
from calculators.foundations.shallow.footing import CONCRETE_UNIT_WEIGHT, Footing
from calculators.foundations.shallow.sizers import Footings, Level
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.loads import USUAL_SPACING_M, Load
from calculators.model.records import Missing, Remark, missing
from kb.schema.support import TrialSize
from kb.text import say


def whole_building(case: Case) -> Load:
    """All supports as one load. Opposite thrusts cancel in the slab; all other moments are taken to act one way."""
    needs = []
    for load in case.loads:
        support = load.supports[0]
        if load.is_wall and support.length_m is None:
            needs.append(Remark(f"{load.field}.length_m", say("need.wall_length", support=load.names[0])))
        elif load.kind in ("column", "thrust") and not support.states("count"):
            needs.append(Remark(f"{load.field}.count", say("need.count", support=load.names[0])))
    if needs:
        raise Missing(*needs)
    loads, one_way = case.loads, [load for load in case.loads if load.kind != "thrust"]
    return Load(
        names=tuple(load.names[0] for load in loads),
        field="supports",
        supports=case.project.supports,
        kind="building",
        n_kn=sum(load.n_kn * load.amount for load in loads),
        n_uls_kn=sum(load.n_uls_kn * load.amount for load in loads),
        m_knm=sum(load.m_knm * load.amount for load in one_way),
        m_cross_knm=sum(load.m_cross_knm * load.amount for load in loads if not load.is_wall),
        h_kn=sum(load.h_kn * load.amount for load in one_way),
        uplift_kn=sum(load.uplift_kn * load.amount for load in loads),
        count=1,
        length_m=1.0,
        spacing_m=min(max(load.spacing_m for load in loads), 2 * USUAL_SPACING_M),
    )


class Slab(Footing):
    """The main moment acts across the slab, its weaker way."""

    def __init__(self, level: Level, load: Load, b_m: float, l_m: float) -> None:
        super().__init__(level, load, b_m, l_m)
        self.along_m, self.across_m = min(b_m, l_m), max(b_m, l_m)

    @property
    def thickness_m(self) -> float:
        """An eighth of the span under columns and a twelfth under walls (practice)."""
        span_share = 12 if all(support.kind == "wall" for support in self.load.supports) else 8
        return round_up(max(0.3, self.load.spacing_m / span_share), 0.05)

    @property
    def holding_kpa(self) -> float:
        return CONCRETE_UNIT_WEIGHT * self.thickness_m

    def dimensions(self) -> dict[str, float]:
        return super().dimensions() | {"thickness_m": self.thickness_m}

    def concrete_m3(self) -> float:
        return self.area_m2 * self.thickness_m


class RaftLevel(Level):
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        if given and given.b_m and given.l_m:
            yield Slab(self, load, given.b_m, given.l_m)
            return
        if self.case.plan_m is None:
            raise missing(
                "building.width_m" if self.case.project.building.length_m else "building.length_m", "need.plan"
            )
        for overhang_m in self.sizer.parameters["tower_overhangs_m" if load.is_of_towers else "overhangs_m"]:
            width_m, length_m = (round(side_m + 2 * overhang_m, 3) for side_m in self.case.plan_m)
            yield Slab(self, load, width_m, length_m)


class Raft(Footings):
    level_class = RaftLevel

    def loads(self) -> Sequence[Load]:
        return (whole_building(self.case),)
