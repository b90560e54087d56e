"""One slab on a field of bored, driven or jacked piles, which carry all the load (DBN V.2.1-10-2009, 14.7)."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from calculators.formulas.numeric import Array
from calculators.formulas.settlement import RELOADING_RATIO
from calculators.foundations.common import bodies, flexure
from calculators.foundations.deep.cast import CastShaft
from calculators.foundations.piles.bored import BoredPile
from calculators.foundations.piles.checks import allowed_pull_kn
from calculators.foundations.piles.driven import DrivenPile, JackedPile
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.sizer import Piles
from calculators.model.body import Body
from calculators.model.design import Quantities, Trial
from calculators.model.loads import LOAD_FACTOR, Load
from calculators.model.marks import whole_of
from calculators.model.plate import Flexure
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import missing
from calculators.model.stratum import Stratum
from kb.schema.support import TrialSize
from kb.text import Phrase, say

_PITCHES = (3.2, 2.5, 2.0, 1.6, 1.3, 1.15, 1.0)  # of the least spacing
_WIDEST_PITCH_M = 6.0
_FAVOURABLE_WEIGHT = 0.9
_TOWER_OVERHANGS_M = (0.0, 1.5, 3.0, 5.0)


class PileField(PileGroup):
    """An even grid; the main moment acts across the slab."""

    def __init__(self, pile: Pile, load: Load, plan_m: tuple[float, float], lines: tuple[int, int]) -> None:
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
        force_kn = self.design_force_kn + LOAD_FACTOR * self.case.floor_kpa * self.cap_area_m2 / self.count
        arguments = (long_m, short_m), pressures_kpa, pile.bridged_m, (force_kn, math.sqrt(pile.area_m2))
        return bodies.kept(self.mark, bodies.slab, bodies.Building.of(self.case), *arguments)

    @cached_property
    def flexure(self) -> Flexure | None:
        return flexure.flexure(self)

    @cached_property
    def settled_cm(self) -> Array:
        return flexure.settled_cm(self, self.flexure)

    @property
    def label(self) -> Phrase:
        b_m, l_m = sorted(side_m or 0.0 for side_m in self.cap_m)
        return say("size.piled_raft", b=b_m, l=l_m, count=self.count, pile=self._pile_label())

    def block_pressure_kpa(self, area_m2: float, sheet: Sheet = BLANK) -> float:
        """Less the soil dug out of a basement, which formula (Д.1) takes off the load (П.2.6).

        A fifth of it stays, for the soil's recompression.
        """
        gross_kpa = super().block_pressure_kpa(area_m2, sheet)
        if not (dug_kn := self.ground.overburden_kpa(self.case.basement_m) * math.prod(self.case.plan.size_m)):
            return gross_kpa
        value = max(gross_kpa / RELOADING_RATIO, gross_kpa - (1 - 1 / RELOADING_RATIO) * dug_kn / area_m2)
        return sheet.note("net_block_pressure", value, p=gross_kpa, k=RELOADING_RATIO, G_s=dug_kn, A=area_m2)

    def held_down(self, excess_kpa: float) -> Iterator[Check]:
        """The piles take what the water lifts beyond the weight; so must the soil between them."""
        pile, ground = self.pile, self.ground
        gamma_n, area_m2 = importance_factor(pile), self.cap_area_m2
        pull_kn = gamma_n * excess_kpa * area_m2 / self.count
        self.sheet.note("water_pull", pull_kn, gamma_n=gamma_n, p_w=excess_kpa, A=area_m2, n=self.count)
        self.facts["variant.anchored_kn"] = round(pull_kn, 6)
        yield Check("pile_uplift", pull_kn, allowed_pull_kn(self))
        yield Check("pile_tension_strength", pull_kn, pile.tension_strength_kn)
        sigma_kpa = ground.effective_kpa(pile.level_m) - ground.effective_kpa(pile.cap_depth_m)
        weight_kn = _FAVOURABLE_WEIGHT * area_m2 * sigma_kpa
        self.sheet.note("pile_block_weight", weight_kn, gamma_f=_FAVOURABLE_WEIGHT, A=area_m2, sigma_zg=sigma_kpa)
        yield Check("pile_block_uplift", pull_kn * self.count, weight_kn)


class UnderSlab(GroupedPile):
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


class RaftPile(UnderSlab, CastShaft):
    def least_embedment_m(self, stratum: Stratum) -> float:
        return BoredPile.least_embedment_m(self, stratum)

    def pile_quantities(self) -> Quantities:
        rock_m3 = super().pile_quantities()["pile_rock_boring_m3"]
        return {"raft_pile_m3": self.area_m2 * self.length_m, "pile_head": 1.0, "pile_rock_boring_m3": rock_m3}


class DrivenRaftPile(UnderSlab, DrivenPile):
    pass


class JackedRaftPile(UnderSlab, JackedPile):
    pass


class PiledRaft(Piles):
    def loads(self) -> Sequence[Load]:
        return (whole_of(self.case.marks),)
