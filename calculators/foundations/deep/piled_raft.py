"""One slab on a field of bored piles, which carry all the load (DBN V.2.1-10-2009, 14.7)."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.foundations.common import bodies
from calculators.foundations.deep.cast import CastShaft
from calculators.foundations.deep.levels import DeepSizer
from calculators.foundations.piles.group import PileGroup
from calculators.model.body import Body
from calculators.model.design import Placement, Quantities, Trial
from calculators.model.loads import Load
from calculators.model.marks import whole_of
from calculators.model.remarks import missing
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_PITCHES = (2.5, 2.0, 1.6, 1.3, 1.15, 1.0)  # of the least spacing
_WIDEST_PITCH_M = 6.0
_TOWER_OVERHANGS_M = (0.0, 1.5, 3.0, 5.0)


class PileField(PileGroup):
    """An even grid; the main moment acts across the slab."""

    def __init__(self, pile: "RaftPile", load: Load, plan_m: tuple[float, float], lines: tuple[int, int]) -> None:
        super().__init__(pile, load)
        self.count, self.extent_m = lines[0] * lines[1], plan_m
        along, across = (6 * (n - 1) / (self.count * (n + 1) * side_m) for n, side_m in zip(lines, plan_m, strict=True))
        if all(support.kind == "tower" for support in load.supports):  # the wind may blow along the diagonal
            along = across = math.hypot(along, across)
        self.levers = (along, across)

    @cached_property
    def body(self) -> Body:
        pile, (long_m, short_m) = self.pile, (side_m or 0.0 for side_m in self.cap_m)
        pressures_kpa = self.mark.most_uls_kn / self.cap_area_m2, self.design_force_kn * self.count / self.cap_area_m2
        arguments = (long_m, short_m), pressures_kpa, pile.bridged_m, (self.design_force_kn, math.sqrt(pile.area_m2))
        return bodies.kept(self.mark, bodies.slab, bodies.Building.of(self.case), *arguments)

    @property
    def label(self) -> Phrase:
        b_m, l_m = sorted(side_m or 0.0 for side_m in self.cap_m)
        return say("size.piled_raft", b=b_m, l=l_m, count=self.count, width=self.pile.width_m, tip=self.pile.level_m)


class RaftPile(CastShaft):
    def pile_quantities(self) -> Quantities:
        return {"raft_pile_m3": self.area_m2 * self.length_m, "pile_head": 1.0}

    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        """With a given count, the fullest grid that has no more piles."""
        if self.case.plan_m is None:
            raise missing(
                "building.width_m" if self.case.project.building.length_m else "building.length_m", "need.plan"
            )
        towers, grids = all(support.kind == "tower" for support in load.supports), set()
        for overhang_m in _TOWER_OVERHANGS_M if towers else (0.0,):
            b_m, l_m = (max(side_m + 2 * overhang_m, self.spacing_m) for side_m in self.case.plan_m)
            for share in _PITCHES:
                pitch_m = max(self.spacing_m, min(share * self.spacing_m, _WIDEST_PITCH_M))
                across, along = (max(2, int(side_m / pitch_m + 1e-6) + 1) for side_m in (b_m, l_m))
                grids.add((across * along, (b_m, l_m), (across, along)))
        fields = [PileField(self, load, plan_m, lines) for _, plan_m, lines in sorted(grids)]
        if given and given.count:
            fields = [field for field in fields if field.count <= given.count][-1:] or fields[:1]
        return iter(fields)


class PiledRaft(DeepSizer):
    def loads(self) -> Sequence[Load]:
        return (whole_of(self.case.marks),)

    def placements(self, loads: Sequence[Load], given: TrialSize | None) -> Iterator[Placement]:
        if given and given.diameter_m and given.cap_depth_m is not None and given.tip_depth_m:
            yield RaftPile(self, given.cap_depth_m, given.tip_depth_m, given.diameter_m)
            return
        cap_m = self.cap_depth_m(loads)
        yield from (RaftPile(self, cap_m, tip_m, diameter_m) for diameter_m, tip_m in self.sections(cap_m))
