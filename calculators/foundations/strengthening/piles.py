"""Piles under an old footing, which take all of its load or what it cannot keep (course manual A, 4.1)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.concrete import STIRRUPS
from calculators.formulas.numeric import round_up, steps
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.formulas.strengthening import pile_share_kn
from calculators.foundations.common import bodies
from calculators.foundations.common.founding_depth import shallowest_m
from calculators.foundations.piles.bored import Micropile
from calculators.foundations.piles.driven import JackedPile
from calculators.foundations.piles.group import Cluster, PileGroup, Rows
from calculators.foundations.piles.grouping import GroupedPile
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.sizer import Piles
from calculators.foundations.strengthening.old_base import (
    OldBase,
    existing,
    jacket_m,
    jacket_quantities,
    natural_resistance_kpa,
    old_base,
)
from calculators.model.body import LEAST_SLAB_M, Body, Effort
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.loads import Load
from calculators.model.records import BLANK, Sheet
from calculators.model.remarks import Missing
from kb.schema.support import TrialSize

_LEAST_SHARE = 0.1  # of the load, on the piles (practice, as are the next four)
_WIDEST_STEP_M = 2.4
_EDGE_M = 0.15
_CAP_HEIGHT_M = 0.6
_RINGS = (4, 8, 12, 16, 20)


def shares_load(pile: Pile) -> bool:
    return bool(pile.sizer.variant.foundation.traits.get("shares_load"))


def kept_pressure_kpa(case: Case, old: OldBase, sheet: Sheet = BLANK) -> float:
    """What the old base has carried, but no more than R (4.22)."""
    if case.ground.at(old.depth_m).soil == "rock":
        return old.pressure_kpa
    return min(old.pressure_kpa, natural_resistance_kpa(case, case.ground, old, sheet))


def load_on_piles(case: Case, load: Load, sheet: Sheet = BLANK) -> Load:
    """The piles take every moment and shear."""
    old = old_base(case, load)
    weight_kn, kept_kpa = old.over_kpa * old.area_m2, kept_pressure_kpa(case, old, sheet)

    def shared(each: Load) -> Load:
        n_kn = max(_LEAST_SHARE * each.n_kn, pile_share_kn(each.n_kn + weight_kn, kept_kpa, old.area_m2))
        return replace(
            each, n_kn=n_kn, n_uls_kn=n_kn * each.n_uls_kn / each.n_kn, others=tuple(map(shared, each.others))
        )

    on_piles = shared(load)
    sheet.note("pile_share", on_piles.n_kn, N=load.n_kn, G=weight_kn, p_k=kept_kpa, A_0=old.area_m2)
    return on_piles


def whole_load(trial: Trial) -> Load:
    return next(load for load in trial.case.loads if load.field == trial.load.field)


class Underpinning(PileGroup):
    """The old footing and the beams round it are the cap."""

    @property
    def old(self) -> OldBase:
        return old_base(self.case, self.load)

    def span_m(self, side_m: float) -> float:
        """Bored piles pass through the ledges of the old base; jacked ones stand clear of it."""
        width_m = self.pile.width_m
        through = self.pile.sizer.variant.foundation.traits.get("bored")
        return round(max(self.pile.spacing_m, side_m + (width_m + 2 * _EDGE_M) * (-1 if through else 1)), 6)

    @property
    def cap_area_m2(self) -> float:
        width_m, length_m = self.cap_m
        return max(width_m * (length_m or 1.0), self.old.area_m2)

    @cached_property
    def cap_weight_kn(self) -> float:
        """A shared load already holds the weight of the old footing."""
        over_kpa = self.old.over_kpa + MEAN_UNIT_WEIGHT * (self.pile.cap_depth_m - self.old.depth_m)
        return max(0.0, over_kpa * self.cap_area_m2 - self.old.over_kpa * self.old.area_m2 * shares_load(self.pile))

    @cached_property
    def body(self) -> Body:
        """Beams that carry the old footing across to the piles, on half of the cap's plan."""
        force_kn, reach_m = (
            self.design_force_kn * self.count / 2,
            max(0.0, self.extent_m[0] - self.mark.section_m[1]) / 2,
        )
        width_m, length_m = self.cap_m
        across_m, along_m = (width_m / 2, length_m) if length_m else (0.5, width_m)

        def efforts(h0_m: float) -> list[Effort]:
            return [
                Effort("shear", force_kn, across_m, h0_m, STIRRUPS),
                Effort("bending", force_kn * reach_m, across_m, h0_m),
            ]

        return bodies.flat(across_m, along_m, efforts, min(_CAP_HEIGHT_M, max(LEAST_SLAB_M, self.buried_m)))

    def dimensions(self) -> dict[str, float]:
        share = self.load.n_kn / whole_load(self).n_kn
        sizes = super().dimensions() | self.old.dimensions() | {"load_share": round(min(1.0, share), 3)}
        return sizes | ({"jacket_m": jacket_m(whole_load(self))} if jacket_quantities(self.case, self.load) else {})

    def quantities(self) -> Quantities:
        (width_m, length_m), amount = self.cap_m, self.load.amount
        dug = pit_quantities(self.case, width_m, length_m, self.pile.cap_depth_m, amount)
        own = {
            "strengthening_concrete_m3": self.body.volume_m3(0.0) * amount,
            "hand_digging_m3": dug["excavation_m3"] / 2,
            "dewatering_m3": dug["dewatering_m3"] / 2,
            "needle_beam_m": self.extent_m[0] * self.count / 2 * amount,
        }
        piles = {item: value * self.count * amount for item, value in self.pile.pile_quantities().items()}
        return add_up((own, piles, jacket_quantities(self.case, whole_load(self))))


class TwoRows(Underpinning, Rows):
    def __init__(self, pile: Pile, load: Load, step_m: float) -> None:
        Rows.__init__(self, pile, load, 2, step_m)
        self.extent_m = (self.span_m(self.old.b_m), 0.0)
        self.levers = (step_m / self.extent_m[0], 0.0)


class Ring(Underpinning, Cluster):
    """Piles evenly round the four sides of a pad."""

    def __init__(self, pile: Pile, load: Load, count: int) -> None:
        Cluster.__init__(self, pile, load, 4)
        self.count, gaps = count, count // 4
        along_m, across_m = (max(self.span_m(m), gaps * pile.spacing_m) for m in (self.old.l_m or 0.0, self.old.b_m))
        squares = 2 * (gaps + 1) / 4 + 2 * sum((i / gaps - 0.5) ** 2 for i in range(1, gaps))
        self.extent_m, self.levers = (along_m, across_m), (0.5 / (squares * along_m), 0.5 / (squares * across_m))


def layouts(pile: Pile, load: Load, given: TrialSize | None) -> Iterator[PileGroup]:
    """From about the fewest piles that could carry the load."""
    if given and given.count:
        step_m = max(pile.spacing_m, load.length_m / math.ceil(given.count / 2))
        yield TwoRows(pile, load, step_m) if load.is_wall else Ring(pile, load, 4 * max(1, given.count // 4))
        return
    try:
        allowed_kn = pile.capacity_kn / pile.rated.reliability - pile.counted_drag_kn
    except Missing:
        allowed_kn = math.inf
    found: list[PileGroup]
    if load.is_wall:
        found = [TwoRows(pile, load, m) for m in steps(round_up(pile.spacing_m, 0.05), _WIDEST_STEP_M, 0.15)[::-1]]
        found = found or [TwoRows(pile, load, pile.spacing_m)]
    else:
        rings = [Ring(pile, load, count) for count in _RINGS]
        found = [rings[0], *(ring for ring in rings[1:] if max(ring.extent_m) + pile.spacing_m <= load.spacing_m)]
    yield from [group for group in found if group.count * allowed_kn >= load.most_uls_kn] or found[-1:]


class UnderOldFooting(GroupedPile):
    def sizes(self, load: Load, given: TrialSize | None) -> Iterator[Trial]:
        return layouts(self, load, given)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        if shares_load(self):
            load_on_piles(self.case, whole_load(trial), sheet)


class UnderpinningMicropile(UnderOldFooting, Micropile):
    pass


class SegmentPile(UnderOldFooting, JackedPile):
    """Jacked in short lengths, against the weight of the building."""

    def pile_quantities(self) -> Quantities:
        return {"segment_pile_m": self.length_m, "pile_head": 1.0}


class UnderpinningPiles(Piles):
    def loads(self) -> Sequence[Load]:
        if self.variant.foundation.traits.get("shares_load"):
            return [load_on_piles(self.case, load) for load in self.case.loads]
        return self.case.loads

    def cap_depth_m(self, loads: Sequence[Load]) -> float:
        return shallowest_m(self.case, self.case.ground, existing(self.case).depth_m, on_natural_soil=False)
