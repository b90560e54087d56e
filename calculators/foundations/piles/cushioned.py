"""Driven piles under a cushion of crushed stone, for earthquakes (DBN V.2.1-10-2009, 8.5.6.30-8.5.6.32)."""

import copy
from collections.abc import Iterator

from calculators.conditions.seismic import formulas as seismic
from calculators.conditions.seismic.intensity import LIQUEFIABLE, shaking
from calculators.conditions.seismic.piles import capacity_kn
from calculators.foundations.piles.checks import reliability_factor
from calculators.foundations.piles.driven import DrivenPile
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.model.design import AddedSettlement, Work
from calculators.model.records import BLANK, Check, Facts
from kb.text import say

_TOE_FACTOR = 1.2  # gamma_eq1 of 8.5.6.31
# Practice:
_CUSHION_M = 0.5
_CUSHION_MPA = 40.0
_CUSHION_KPA = 1000.0  # on a head slab, under the service load
_HEAD_WIDTHS = 2.5
_HEAD_M = 0.3
_FRICTION = 0.4


class CushionedPile(DrivenPile):
    """The footing is sized as a cap; the head slabs and the cushion lie between it and the piles."""

    @property
    def anchors(self) -> bool:
        return False

    @property
    def tension_strength_kn(self) -> float:
        return 0.0

    def frictions_from_m(self) -> float:
        return max(self.shaft_top_m, self.cap_depth_m + _CUSHION_M + _HEAD_M)

    def facts(self) -> Facts:
        crossed = self.ground.between(self.cap_depth_m, self.level_m)
        under_water_m = self.cap_depth_m + _CUSHION_M + _HEAD_M - self.case.works.water_m
        return super().facts() | {
            "variant.crosses_liquefiable": any(LIQUEFIABLE in part.marks for *_, part in crossed),
            "variant.pit_under_water_m": max(0.0, round(under_water_m, 6)),
        }


def cushion(group: PileGroup) -> Iterator[Check]:
    """Its pressure on the heads, its settlement (8.5.6.32) and sliding over it."""
    pile, load, sheet = group.pile, group.load, group.sheet
    head_m2 = (_HEAD_WIDTHS * pile.width_m) ** 2
    force_kn = (load.n_kn + group.cap_weight_kn) / group.count + group.bending_kn / load.uls_factor
    pressure_kpa = sheet.note("head_pressure", force_kn / head_m2, N=force_kn, A=head_m2)
    yield Check("cushion_pressure", pressure_kpa, _CUSHION_KPA)
    value_cm = pressure_kpa * _CUSHION_M / (10 * _CUSHION_MPA)
    sheet.note("cushion_settlement", value_cm, p=pressure_kpa, h=_CUSHION_M, E=_CUSHION_MPA)
    if load is group.mark:
        group.added["cushion"] = AddedSettlement(say("pile.cushion"), value_cm)
    if load.h_kn:
        yield Check("sliding", importance_factor(pile) * load.uls_factor * load.h_kn, _FRICTION * 0.9 * load.n_kn)
    (width_m, length_m), amount = group.cap_m, group.mark.amount
    area_m2 = amount * (width_m + 2 * _CUSHION_M) * (length_m + 2 * _CUSHION_M if length_m else 1.0)
    quantities = {
        "stone_blanket_m3": area_m2 * (_CUSHION_M + _HEAD_M),
        "excavation_m3": area_m2 * (_CUSHION_M + _HEAD_M),
        "concrete_m3": amount * group.count * head_m2 * _HEAD_M,
    }
    sizes = {"cushion_m": _CUSHION_M, "head_slab_m": round(_HEAD_WIDTHS * pile.width_m, 3)}
    group.works[f"cushion of {group.mark.field}"] = Work(quantities, sizes)


def shaken(group: PileGroup) -> Iterator[Check]:
    """The piles take no shear and no pull, and the whole shaft bears (8.5.6.31); the footing must not slide."""
    pile, sheet = group.pile, group.sheet
    loads, gamma_n = shaking(group, sheet), importance_factor(pile)
    moment_knm = loads.m_knm + loads.h_kn * pile.cap_depth_m
    lever = min(group.levers) if loads.any_way and not group.load.is_wall else group.levers[0]
    if moment_knm and not lever:
        yield Check("pile_layout", moment_knm, 0.0)
    bending_kn = moment_knm * max(group.levers)
    total_kn = loads.n_max_kn + group.cap_weight_kn + group.count * group.pile_weight_kn
    force_kn = gamma_n * (total_kn / group.count + bending_kn)
    sheet.note("seismic_pile_force", force_kn, gamma_n=gamma_n, N_d=total_kn, n=group.count, N_M=bending_kn)
    toe_alone = copy.copy(pile)
    toe_alone.shaft_factors = [lambda _: 0.0]
    toe_kn, shaft_kn = _TOE_FACTOR * seismic.TOE_FACTOR * toe_alone.capacity(BLANK), capacity_kn(pile, 0.0)[1]
    sheet.note("seismic_pile_capacity", toe_kn + shaft_kn, F_R=toe_kn, F_f=shaft_kn, z=pile.cap_depth_m)
    allowed_kn = (toe_kn + shaft_kn) / reliability_factor(group, force_kn)
    yield Check("seismic_pile_load", force_kn, min(allowed_kn, pile.strength_kn(BLANK)))
    least_kn = max(0.0, loads.n_min_kn + 0.9 * group.buried_weight_kn)
    yield Check("seismic_sliding", gamma_n * loads.h_kn, _FRICTION * least_kn)
    if (pull_kn := bending_kn - least_kn / group.count) > 0:
        yield Check("seismic_pile_pull", gamma_n * pull_kn, 0.0)
