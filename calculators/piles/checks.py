"""Checks of a pile group (DBN V.2.1-10-2009, 8.5.2.24-26)."""

import math
from collections.abc import Iterator

from calculators.formulas import piles
from calculators.formulas.settlement import WEAK_MODULUS_MPA
from calculators.piles.group import PileGroup, importance_factor
from calculators.records import Check
from calculators.shallow.checks import depth_check

_WEIGHT_FACTOR = 1.1
_LONE_PILE_KN = 600.0


def cap_depth(group: PileGroup) -> Iterator[Check]:
    yield depth_check(group.pile.least_depth, group.pile.cap_depth_m, group.sheet)


def reliability_factor(group: PileGroup, force_kn: float) -> float:
    """gamma_k of 8.5.2.25. Fill, topsoil and organic soil under the cap count as highly compressible."""
    under_cap = group.ground.at(group.pile.cap_depth_m)
    mineral = under_cap.is_sand or under_cap.is_clayey or under_cap.soil in ("coarse", "rock")
    if (under_cap.e_mpa or (math.inf if mineral else 0.0)) < WEAK_MODULUS_MPA:
        return piles.reliability_by_count(group.total_count)
    if group.total_count == 1 and not group.load.is_wall and force_kn > _LONE_PILE_KN:
        return 1.6
    return group.pile.settings["pile_reliability"]


def pile_forces_kn(group: PileGroup) -> tuple[float, float]:
    """The mean design force on a pile, and what the moments add to the outermost one."""
    load, pile = group.load, group.pile
    vertical_kn = load.n_uls_kn + _WEIGHT_FACTOR * (group.cap_weight_kn + group.count * group.pile_weight_kn)
    moments = (load.moment_at_knm(pile.cap_depth_m), load.m_cross_knm)
    bending_kn = load.uls_factor * sum(moment * lever for moment, lever in zip(moments, group.levers, strict=True))
    return vertical_kn / group.count, bending_kn


def pile_load(group: PileGroup) -> Iterator[Check]:
    pile, load, sheet = group.pile, group.load, group.sheet
    moments = (load.moment_at_knm(pile.cap_depth_m), 0.0 if load.is_wall else load.m_cross_knm)
    if unresisted_knm := sum(moment for moment, lever in zip(moments, group.levers, strict=True) if not lever):
        yield Check("pile_layout", unresisted_knm, 0.0)
    mean_kn, bending_kn = pile_forces_kn(group)
    gamma_n = importance_factor(pile)
    force_kn = gamma_n * (mean_kn + bending_kn)
    sheet.note("pile_force", force_kn, gamma_n=gamma_n, N_d=mean_kn * group.count, n=group.count, N_M=bending_kn)
    capacity_kn = pile.capacity(sheet) if sheet.recording else pile.capacity_kn
    gamma_k, drag_kn = reliability_factor(group, force_kn), pile.drag_kn
    drag_factor = pile.counted_drag_kn / drag_kn if drag_kn else 0.0
    allowed_kn = piles.allowed_load_kn(capacity_kn, gamma_k, drag_kn, drag_factor)
    if drag_kn:
        sheet.note(
            "allowed_pile_load_dragged", allowed_kn, F_d=capacity_kn, gamma_k=gamma_k, gamma_c=drag_factor, P_n=drag_kn
        )
    else:
        sheet.note("allowed_pile_load", allowed_kn, F_d=capacity_kn, gamma_k=gamma_k)
    yield Check("pile_load", force_kn, allowed_kn)
    if bending_kn:
        yield Check("pile_tension", bending_kn, (load.n_kn + group.cap_weight_kn) / group.count)
    strength_kn = 1000 * pile.sizer.parameters["concrete_mpa"] * pile.area_m2
    sheet.note("pile_strength", strength_kn, f_cd=pile.sizer.parameters["concrete_mpa"], A=pile.area_m2)
    yield Check("pile_strength", force_kn + drag_kn, strength_kn)
