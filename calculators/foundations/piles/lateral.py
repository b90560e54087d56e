"""Piles under a horizontal load (DBN V.2.1-10-2009, 8.5.2.16, 8.5.4.9 and Н.8)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calculators.formulas import lateral, piles
from calculators.foundations.piles.checks import allowed_pull_kn, pile_forces_kn, pile_pull_kn, reliability_factor
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.foundations.piles.pile import Pile
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.stratum import Stratum

_GROUP_FACTOR = 0.6  # on K, for piles in one another's shadow (practice)
_SHORTEST = 0.5  # reduced length


@dataclass(frozen=True, slots=True)
class Bed:
    """The soil that holds a pile sideways; it starts `free_m` below the cap."""

    free_m: float
    k_kn_m4: float
    a_kn_m3: float


def _subgrade(stratum: Stratum) -> tuple[float, float] | None:
    if stratum.soil == "rock" or (stratum.soil == "coarse" and stratum.liquidity_index is None):
        return lateral.subgrade("gravelly_sand", 0.7)
    if stratum.is_sand:
        return lateral.subgrade(stratum.soil, stratum.need("void_ratio"), stratum.density == "dense")
    if stratum.is_clayey or stratum.soil == "coarse":
        return lateral.subgrade(
            "sandy_loam" if stratum.soil == "sandy_loam" else "clay", stratum.need("liquidity_index")
        )
    return None


def _reach_m(pile: Pile) -> float:
    """The depth of soil that governs the sway (practice)."""
    return 3.5 * pile.width_m + 1.5


def bed_of(pile: Pile) -> Bed | None:
    key, memo = ("pile bed", pile.ground, pile.cap_depth_m, pile.level_m, pile.width_m), pile.case.memo
    if key not in memo:
        memo[key] = _bed(pile)
    bed: Bed | None = memo[key]
    return bed


def _bed(pile: Pile) -> Bed | None:
    """The weakest soil within reach. Soil that the table omits holds nothing, nor does any above."""
    top_m, found = pile.cap_depth_m, []
    for upper_m, lower_m, stratum in pile.ground.between(top_m, pile.level_m):
        if upper_m >= top_m + _reach_m(pile):
            break
        if values := _subgrade(stratum):
            found.append(values)
        else:
            top_m, found = lower_m, []
    return Bed(top_m - pile.cap_depth_m, *min(found)) if found else None


def _head_moment_knm(group: PileGroup) -> float:
    """A cap turns the moment into axial forces; a lone pile bends, less what its console balances."""
    load, pile = group.load, group.pile
    if not pile.stands_alone:
        return 0.0
    return math.hypot(max(0.0, load.moment_at_knm(pile.cap_depth_m) - load.n_kn * pile.console_m), load.m_cross_knm)


def bending_share(pile: Pile, force_kn: float, pull_kn: float) -> float:
    """What a pull, or a push of over half the shaft's strength, leaves of its strength in bending (practice)."""
    pulled = 1 - pull_kn / (pile.tension_strength_kn or 1.0)
    return max(0.0, min(pulled, 2 * (1 - force_kn / pile.strength_kn(BLANK))))


def _checks(group: PileGroup, bed: Bed, fixed: bool, sheet: Sheet) -> Iterator[Check]:
    pile, load, free_m = group.pile, group.load, bed.free_m
    k, ei = bed.k_kn_m4 * (_GROUP_FACTOR if group.acting_count > 2 else 1.0), pile.stiffness_knm2
    alpha = lateral.deformation_factor(k, pile.facing_m, ei)
    sheet.note("pile_deformation_factor", alpha, K=k, b_p=pile.facing_m, EI=ei)
    length = min(lateral.LONG, math.floor(20 * alpha * (pile.shaft_m - free_m)) / 20)
    if length < _SHORTEST:
        yield Check("pile_lateral_hold", _SHORTEST / alpha, max(0.0, pile.shaft_m - free_m))
        return
    a_0, b_0, c_0, profile = lateral.unit_response(length)
    d_hh, d_hm, d_mm = a_0 / (alpha**3 * ei), b_0 / (alpha**2 * ei), c_0 / (alpha * ei)
    h_kn, head_knm = load.h_kn / group.count, _head_moment_knm(group)
    if fixed:
        head_knm = -h_kn * (d_hm + d_mm * free_m + free_m**2 / (2 * ei)) / (d_mm + free_m / ei)
    m_knm = head_knm + h_kn * free_m
    at_soil_m, turn = h_kn * d_hh + m_knm * d_hm, h_kn * d_hm + m_knm * d_mm
    sheet.note("pile_soil_shift", 1000 * at_soil_m, H=h_kn, M=m_knm, A_0=a_0, B_0=b_0, alpha=alpha, EI=ei)
    sway_mm = 1000 * (at_soil_m + turn * free_m + (h_kn * free_m / 3 + head_knm / 2) * free_m**2 / ei)
    if free_m:
        sheet.note("pile_sway", sway_mm, u_0=1000 * at_soil_m, psi=turn, l_0=free_m, H=h_kn, M=head_knm, EI=ei)
    yield Check("pile_sway", sway_mm, pile.settings["pile_sway_limit_mm"])
    design = importance_factor(pile) * load.uls_factor
    pressure = design * bed.k_kn_m4 * at_soil_m / lateral.ELASTIC_FACTOR
    sheet.note("pile_side_pressure", pressure, gamma_f=design, K=bed.k_kn_m4, u_0=1000 * at_soil_m)
    yield Check("pile_side_pressure", pressure, bed.a_kn_m3)
    mean_kn, bending_kn = pile_forces_kn(group)
    bending_kn += load.uls_factor * abs(head_knm) * group.count * group.levers[0] * fixed
    force_kn, pull_kn = importance_factor(pile) * (mean_kn + bending_kn), max(0.0, pile_pull_kn(group, bending_kn))
    share = bending_share(pile, force_kn, pull_kn)
    largest_knm = max(abs(head_knm), *(abs(h_kn / alpha * by_h + m_knm * by_m) for by_h, by_m in profile))
    limit_knm = share * pile.bending_strength_knm
    sheet.note("pile_bending_strength", limit_knm, eta=share, M_0=pile.bending_strength_knm)
    yield Check("pile_bending", sheet.note("pile_moment", design * largest_knm), limit_knm)
    if fixed:
        gamma_k = reliability_factor(group, force_kn, pile.rated.method)
        yield Check(
            "fixed_pile_load", force_kn, piles.allowed_load_kn(pile.capacity_kn, gamma_k) - pile.counted_drag_kn
        )
        if pull_kn:
            yield Check("pile_uplift", pull_kn, allowed_pull_kn(group))


def horizontal_load(group: PileGroup) -> Iterator[Check]:
    """With hinged heads where they suffice, else with heads fixed in a cap that cannot turn (8.5.1.10)."""
    if not (group.load.h_kn or _head_moment_knm(group)):
        return
    if (bed := bed_of(group.pile)) is None:
        yield Check("pile_lateral_hold", _reach_m(group.pile), 0.0)
        return
    hinged = list(_checks(group, bed, False, BLANK))
    fixed = group.extent_m[0] > 0 and not all(check.passed for check in hinged)
    if fixed:
        group.facts["variant.rigid_pile_head"] = True
    yield from _checks(group, bed, fixed, group.sheet) if fixed or group.sheet.recording else hinged
