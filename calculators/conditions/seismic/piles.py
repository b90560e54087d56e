"""Piles under the seismic combination (DBN V.2.1-10-2009, 8.5.6.22-26 and Н.7)."""

import copy
import math
from collections.abc import Iterator

from calculators.conditions.seismic import formulas as seismic
from calculators.conditions.seismic.intensity import LIQUEFIABLE, design_intensity, shaking
from calculators.formulas import lateral
from calculators.formulas.numeric import round_up, tan_deg
from calculators.foundations.piles.checks import reliability_factor
from calculators.foundations.piles.group import PileGroup, Rows, importance_factor
from calculators.foundations.piles.lateral import bed_of, bending_share
from calculators.foundations.piles.pile import Pile
from calculators.foundations.shallow.stability import strength
from calculators.model.records import BLANK, Check
from calculators.model.stratum import Stratum

_LONGEST_CAST_PILE = 25.0  # in diameters
_PULL_FACTOR = 0.8  # gamma_c of a pulled pile at least 4 m long
_SOFTEST_KN_M4 = 4000.0  # the least K of table Н.8.1
_LATERAL_REACH_WIDTHS = 6.0


def _is_cast(pile: Pile) -> bool:
    """Table Н.7.1 has no row for screw piles; they take the lower one."""
    return not pile.sizer.variant.foundation.traits.get("driven")


def slenderness(group: PileGroup) -> Iterator[Check]:
    pile = group.pile
    wet_sand = any(part.is_sand and (part.saturation or 0) > 0.8 for _, _, part in pile.ground.between(0, pile.level_m))
    group.facts["variant.wet_bore"] = wet_sand or pile.level_m > pile.ground.water_m
    yield Check("seismic_slenderness", pile.length_m / pile.width_m, _LONGEST_CAST_PILE)


def _factors(pile: Pile, stratum: Stratum) -> tuple[float, float]:
    """On the toe and on the shaft. Coarse soil is taken as dense sand, or as its clayey filler."""
    intensity, cast = design_intensity(pile.case), _is_cast(pile)
    if stratum.soil == "rock":
        return 1.0, 1.0
    if stratum.is_clayey or (stratum.soil == "coarse" and stratum.liquidity_index is not None):
        return seismic.clayey_factors(intensity, cast, stratum.need("liquidity_index"))
    if not (stratum.is_sand or stratum.soil == "coarse"):
        return 0.0, 0.0
    if stratum.is_sand:
        stratum.need("void_ratio")
    saturated = (
        min(stratum.bottom_m, pile.level_m + pile.width_m) > pile.ground.water_m or (stratum.saturation or 0) > 0.8
    )
    return seismic.sand_factors(intensity, cast, stratum.density or "dense", saturated)


def capacity_kn(pile: Pile, idle_to_m: float) -> tuple[float, float]:
    """What the toe and the shaft carry, with no friction above a depth and no drag (8.5.6.25)."""
    key = ("seismic capacity", pile, idle_to_m)
    if key not in pile.case.memo:
        shaken = copy.copy(pile)
        shaken.shaft_top_m = min(max(pile.shaft_top_m, idle_to_m), pile.level_m)
        shaken.shaft_factors = [*pile.shaft_factors, lambda stratum: _factors(pile, stratum)[1]]
        shaken.toe_factors = [*pile.toe_factors, lambda stratum: seismic.TOE_FACTOR * _factors(pile, stratum)[0]]
        whole_kn = shaken.capacity(BLANK)
        shaken.shaft_factors = [lambda _: 0.0]
        toe_kn = shaken.capacity(BLANK)
        share = min(1.0, pile.rated.over_calculated)  # 8.5.6.24
        pile.case.memo[key] = share * toe_kn, share * (whole_kn - toe_kn)
    parts: tuple[float, float] = pile.case.memo[key]
    return parts


def _shaken_strength(pile: Pile, stratum: Stratum) -> tuple[float, float]:
    """Untested fill and organic soil give nothing; rock stands in as its strength's fiftieth part."""
    if stratum.soil == "rock":
        return 0.0, 20 * stratum.need("r_c_mpa")
    if stratum.phi_deg is None and not (stratum.is_sand or stratum.is_clayey or stratum.soil == "coarse"):
        return 0.0, 0.0
    phi_deg, c_kpa = strength(stratum)
    return seismic.shaken_friction_deg(phi_deg, design_intensity(pile.case)), c_kpa


def _lateral_kn(group: PileGroup, share: float, arm_m: float | None) -> float:
    """Three times the passive pressure, averaged over the top of the pile; the cap's own resistance is a reserve.

    The head is fixed, or else free and pushed `arm_m` above the soil.
    """
    pile, ground = group.pile, group.ground
    reach_m = min(_LATERAL_REACH_WIDTHS * pile.width_m, pile.length_m)
    face_m = min(3 * pile.width_m, group.step_m if isinstance(group, Rows) else math.inf)
    uniform_kn_m = growth_kn_m2 = 0.0
    for top_m, bottom_m, stratum in ground.between(pile.cap_depth_m, pile.cap_depth_m + reach_m):
        phi_deg, c_kpa = _shaken_strength(pile, stratum)
        if (phi_deg or c_kpa) and LIQUEFIABLE not in stratum.marks:
            root, width_m = tan_deg(45 + phi_deg / 2), face_m * (bottom_m - top_m) / reach_m
            uniform_kn_m += width_m * 2 * c_kpa * root
            growth_kn_m2 += width_m * ground.mean_unit_weight(top_m, bottom_m) * root**2
    yield_knm = share * pile.bending_strength_knm
    inputs = {"L": pile.shaft_m, "M_y": yield_knm, "p_0": uniform_kn_m, "k": growth_kn_m2}
    if arm_m is None:
        value = (
            seismic.lateral_capacity_kn(pile.shaft_m, yield_knm, uniform_kn_m, growth_kn_m2) if pile.shaft_m else 0.0
        )
        return group.sheet.note("seismic_pile_shear", value, (), None, **inputs)
    value = lateral.free_head_capacity_kn(pile.shaft_m, arm_m, yield_knm, uniform_kn_m, growth_kn_m2)
    return group.sheet.note("free_head_shear", value, (), None, e=arm_m, **inputs)


def _across_liquefied_kn(group: PileGroup, share: float, can_turn: bool) -> float:
    """The crust rides on liquefied soil, so the shaft alone carries the shear across it (practice)."""
    pile, span_m, longest_m = group.pile, 0.0, 0.0
    for top_m, bottom_m, stratum in group.ground.between(pile.cap_depth_m, pile.level_m):
        span_m = span_m + bottom_m - top_m if LIQUEFIABLE in stratum.marks else 0.0
        longest_m = max(longest_m, span_m)
    if not longest_m:
        return math.inf
    yield_knm, hinges = share * pile.bending_strength_knm, 1.0 if can_turn else 2.0
    return group.sheet.note(
        "liquefied_span_shear", hinges * yield_knm / longest_m, n=hinges, M_y=yield_knm, L=longest_m
    )


def _idle_to_m(group: PileGroup, h_kn: float) -> float:
    """Formula (Н.7.1) below the cap, or the bottom of any soil that may liquefy."""
    pile, ground = group.pile, group.ground
    width_m, bed = pile.facing_m, bed_of(pile)
    alpha = lateral.deformation_factor(bed.k_kn_m4 if bed else _SOFTEST_KN_M4, width_m, pile.stiffness_knm2)
    reach_m = min(pile.cap_depth_m + 3 / alpha, pile.level_m)
    gamma, found = ground.mean_unit_weight(pile.cap_depth_m, reach_m), []
    for _, _, stratum in ground.between(pile.cap_depth_m, reach_m):
        phi_deg, c_kpa = _shaken_strength(pile, stratum)
        found.append((seismic.idle_depth_m(h_kn, width_m, alpha, gamma, phi_deg, c_kpa), phi_deg, c_kpa))
    depth_m, phi_deg, c_kpa = max(found)
    if pile.stands_alone:  # the coefficients are for a fixed head, so a free one takes the formula's limit
        depth_m = 3 / alpha
    elif phi_deg or c_kpa:
        group.sheet.note(
            "seismic_idle_depth", depth_m, H=h_kn, b_p=width_m, gamma_I=gamma, phi_I=phi_deg, alpha=alpha, c_I=c_kpa
        )
    at_risk = (bottom_m for _, bottom_m, part in ground.between(0, pile.level_m) if LIQUEFIABLE in part.marks)
    return max([round_up(pile.cap_depth_m + depth_m, 0.25), *at_risk])


def pile_load(group: PileGroup) -> Iterator[Check]:
    pile, sheet = group.pile, group.sheet
    loads, gamma_n = shaking(group, sheet), importance_factor(pile)
    moment_knm = loads.m_knm + loads.h_kn * pile.cap_depth_m
    # A cap on piles in one line is free to turn about it, and they take the moment in bending.
    can_turn = not (all(group.levers) if loads.any_way and not group.load.is_wall else group.levers[0])
    if moment_knm and can_turn and (group.load.kind == "tower" or not loads.h_kn):
        yield Check("pile_layout", moment_knm, 0.0)
    bending_kn = moment_knm * (max(group.levers) if loads.any_way else group.levers[0])
    weight_kn = group.cap_weight_kn + group.count * group.pile_weight_kn
    force_kn = gamma_n * ((loads.n_max_kn + weight_kn) / group.count + bending_kn)
    sheet.note(
        "seismic_pile_force", force_kn, gamma_n=gamma_n, N_d=loads.n_max_kn + weight_kn, n=group.count, N_M=bending_kn
    )
    idle_to_m = _idle_to_m(group, loads.h_kn / group.count)
    toe_kn, shaft_kn = capacity_kn(pile, idle_to_m)
    sheet.note("seismic_pile_capacity", toe_kn + shaft_kn, F_R=toe_kn, F_f=shaft_kn, z=idle_to_m)
    gamma_k = reliability_factor(group, force_kn)
    yield Check("seismic_pile_load", force_kn, min((toe_kn + shaft_kn) / gamma_k, pile.strength_kn(BLANK)))
    pull_kn = gamma_n * max(0.0, bending_kn - (loads.n_min_kn + 0.9 * group.holding_weight_kn) / group.count)
    if loads.h_kn:
        share, arm_m = bending_share(pile, force_kn, pull_kn), moment_knm / loads.h_kn if can_turn else None
        held_kn = min(_lateral_kn(group, share, arm_m), _across_liquefied_kn(group, share, can_turn))
        allowed_kn = held_kn / pile.settings["pile_reliability"]
        yield Check("seismic_pile_shear", gamma_n * loads.h_kn / group.count, allowed_kn)
    if pull_kn:
        held_kn = min(_PULL_FACTOR * shaft_kn / max(gamma_k, 1.75), pile.tension_strength_kn) if pile.anchors else 0.0
        yield Check("seismic_pile_pull", pull_kn, held_kn)
