"""Checks of a pile group (DBN V.2.1-10-2009, 8.5.2.24-26)."""

import math
from collections.abc import Iterator

from calculators.formulas import piles
from calculators.formulas.settlement import WEAK_MODULUS_MPA
from calculators.foundations.piles.field_tests import CALCULATED, Method, best_capacity
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.foundations.piles.soil import is_end_bearing
from calculators.foundations.shallow.checks import depth_check
from calculators.model.design import AddedSettlement
from calculators.model.records import Check
from kb.text import say

_WEIGHT_FACTOR = 1.1
_FAVOURABLE_WEIGHT_FACTOR = 0.9
_OVERPRESS = 1.2  # practice
_LONE_PILE_KN = {"precast": 600.0, "cast": 2500.0}


def cap_depth(group: PileGroup) -> Iterator[Check]:
    if not group.pile.is_raised:
        yield depth_check(group.pile.least_depth, group.pile.cap_depth_m, group.sheet)


def reliability_factor(group: PileGroup, force_kn: float, method: Method = CALCULATED) -> float:
    """gamma_k of 8.5.2.25. For friction piles; fill, topsoil and organic soil under a cap are highly compressible."""
    under_cap = group.ground.at(group.pile.cap_depth_m)
    mineral = under_cap.is_sand or under_cap.is_clayey or under_cap.soil in ("coarse", "rock")
    is_soft = (under_cap.e_mpa or (math.inf if mineral else 0.0)) < WEAK_MODULUS_MPA
    if (is_soft or group.pile.is_raised) and not is_end_bearing(group.ground.at(group.pile.level_m)):
        return piles.reliability_by_count(group.acting_count) - method.count_relief
    lone_kn = _LONE_PILE_KN["cast" if group.pile.sizer.variant.foundation.traits.get("cast") else "precast"]
    if group.total_count == 1 and not group.load.is_wall and force_kn > lone_kn:
        return method.lone_reliability
    return method.reliability(group.pile)


def pile_forces_kn(group: PileGroup) -> tuple[float, float]:
    """The mean design force on a pile, and what the moments add to the outermost one."""
    vertical_kn = group.load.n_uls_kn + _WEIGHT_FACTOR * (group.cap_weight_kn + group.count * group.pile_weight_kn)
    return vertical_kn / group.count, group.bending_kn


def pile_load(group: PileGroup) -> Iterator[Check]:
    pile, load, sheet = group.pile, group.load, group.sheet
    unresisted_knm = sum(moment for moment, lever in zip(group.moments_knm(), group.levers, strict=True) if not lever)
    if unresisted_knm and not pile.stands_alone:
        yield Check("pile_layout", unresisted_knm, 0.0)
    mean_kn, bending_kn = pile_forces_kn(group)
    gamma_n = importance_factor(pile)
    force_kn = gamma_n * (mean_kn + bending_kn)
    sheet.note("pile_force", force_kn, gamma_n=gamma_n, N_d=mean_kn * group.count, n=group.count, N_M=bending_kn)
    capacity_kn = best_capacity(pile, sheet).value_kn if sheet.recording else pile.capacity_kn
    gamma_k, drag_kn = reliability_factor(group, force_kn, pile.rated.method), pile.drag_kn
    drag_factor = pile.counted_drag_kn / drag_kn if drag_kn else 0.0
    allowed_kn = piles.allowed_load_kn(capacity_kn, gamma_k, drag_kn, drag_factor)
    if drag_kn:
        sheet.note(
            "allowed_pile_load_dragged", allowed_kn, F_d=capacity_kn, gamma_k=gamma_k, gamma_c=drag_factor, P_n=drag_kn
        )
    else:
        sheet.note("allowed_pile_load", allowed_kn, F_d=capacity_kn, gamma_k=gamma_k)
    yield Check("pile_load", force_kn, allowed_kn)
    yield Check("pile_strength", force_kn + drag_kn, pile.strength_kn(sheet))
    if (pull_kn := pile_pull_kn(group, bending_kn)) > 0:
        group.facts["variant.rigid_pile_head"] = True
        sheet.note("pile_pull", pull_kn)
        yield Check("pile_uplift", pull_kn, allowed_pull_kn(group))
        yield Check("pile_tension_strength", pull_kn, pile.tension_strength_kn)
        if load.uplift_kn and group.count > 1:
            yield _block_uplift(group)


def allowed_pull_kn(group: PileGroup) -> float:
    """A field test that falls short of the calculation lowers the friction too."""
    pile, gamma_k = group.pile, piles.reliability_by_count(group.acting_count)
    capacity_kn = pile.uplift_capacity(group.sheet) * min(1.0, pile.rated.over_calculated)
    return group.sheet.note("allowed_pile_pull", capacity_kn / gamma_k, F_du=capacity_kn, gamma_k=gamma_k)


def pile_pull_kn(group: PileGroup, bending_kn: float) -> float:
    """The moments act with the uplift, or else with the service load."""
    load = group.load
    if not (bending_kn or load.uplift_kn):
        return 0.0
    lifting_kn = bending_kn + (load.uplift_kn or -load.n_kn) / group.count
    return (
        importance_factor(group.pile) * lifting_kn - _FAVOURABLE_WEIGHT_FACTOR * group.holding_weight_kn / group.count
    )


def _block_uplift(group: PileGroup) -> Check:
    """Piles may come up together with the soil of their notional footing."""
    block, ground = group.footprint, group.ground
    area_m2 = block.b_m * (1.0 if group.load.is_wall else block.l_m)
    sigma_kpa = ground.effective_kpa(block.depth_m) - ground.effective_kpa(min(group.case.basement_m, block.depth_m))
    weight_kn = _FAVOURABLE_WEIGHT_FACTOR * area_m2 * sigma_kpa
    group.sheet.note("pile_block_weight", weight_kn, gamma_f=_FAVOURABLE_WEIGHT_FACTOR, A=area_m2, sigma_zg=sigma_kpa)
    return Check("pile_block_uplift", importance_factor(group.pile) * group.load.uplift_kn, weight_kn)


def jacking_force(group: PileGroup) -> Iterator[Check]:
    """The rig must press the pile past the capacity that the design uses."""
    pile = group.pile
    force_kn, gamma_k = importance_factor(pile) * sum(pile_forces_kn(group)) + pile.drag_kn, pile.rated.reliability
    value_kn = group.sheet.note(
        "jacking_force", _OVERPRESS * gamma_k * force_kn, k=_OVERPRESS, gamma_k=gamma_k, N=force_kn
    )
    yield Check("jacking_force", value_kn, pile.sizer.parameters["rig_force_kn"])


def shaft_shortening(group: PileGroup) -> Iterator[Check]:
    """Of a shaft much softer than concrete, as if the whole load reached its toe."""
    pile, modulus_kpa = group.pile, group.pile.sizer.parameters["modulus_kpa"]
    force_kn = (group.load.n_kn + group.cap_weight_kn) / group.count + pile.drag_kn
    value_cm = 100 * force_kn * pile.length_m / (modulus_kpa * pile.area_m2)
    group.sheet.note("shaft_shortening", value_cm, N=force_kn, L=pile.length_m, E=modulus_kpa, A=pile.area_m2)
    group.added["shortening"] = AddedSettlement(say("pile.shortening"), value_cm)
    yield from ()
