"""Advice from two papers on driven groups. It is worked only for the reported size, so it steers no search."""

import math
from collections.abc import Iterator
from contextlib import suppress

from calculators.formulas import pile_groups, piles
from calculators.foundations.piles.checks import pile_forces_kn
from calculators.foundations.piles.driven import DrivenPile
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.foundations.piles.soil import is_end_bearing, toe_kpa
from calculators.model.records import BLANK, Check
from calculators.model.remarks import Missing

_LEAST_GROUP = 4


def advice(group: PileGroup) -> Iterator[Check]:
    if group.sheet.recording and group.load.kind in ("column", "thrust") and group.count >= _LEAST_GROUP:
        _driving(group)
        with suppress(Missing):
            _gain(group)
    yield from ()


def _driving(group: PileGroup) -> None:
    """The paper gives no radius of full compaction; one side of the pile is taken."""
    pile, neighbours = group.pile, 2 if group.count == _LEAST_GROUP else 3
    factor = pile_groups.driving_work_factor(neighbours, pile.width_m, pile.spacing_m)
    group.sheet.note("driving_work_factor", factor, n=neighbours, r_y=pile.width_m, s=pile.spacing_m)
    radius_m = math.sqrt(pile.area_m2 / math.pi)
    group.facts["variant.driving_work_growth"] = round(100 * (factor - 1), 6)
    group.facts["variant.driving_shift_mm"] = 1000 * radius_m * pile_groups.soil_shift_radii(pile.spacing_m / radius_m)


def _gain(group: PileGroup) -> None:
    """For friction piles that end in sand, as in the paper's tests, on ground that takes nothing from them."""
    pile, ground, sheet = group.pile, group.ground, group.sheet
    assert isinstance(pile, DrivenPile)
    toe, soil = toe_kpa(pile, pile.toe_in_kpa)
    if not soil.is_sand or not toe or is_end_bearing(soil) or pile.drags or pile.toe_factors or pile.shaft_factors:
        return
    friction_kn = pile.perimeter_m * pile.friction_kn_m(BLANK)[0]
    p_kpa = pile_groups.toe_surcharge_kpa(friction_kn, pile.spacing_m, pile.area_m2)
    sheet.note("group_surcharge", p_kpa, F_f=friction_kn, s=pile.spacing_m, A=pile.area_m2)
    sigma_kpa = ground.effective_kpa(pile.level_m) - ground.effective_kpa(pile.cap_depth_m)
    last_m = piles.TABLE_DEPTHS_M[1]
    depth_m = min(pile_groups.equivalent_depth_m(pile.level_m, pile.length_m, p_kpa, sigma_kpa), last_m)
    sheet.note("group_depth", depth_m, z=pile.level_m, p=p_kpa, L=pile.length_m, sigma_zg=sigma_kpa, z_max=last_m)
    deep_kpa, tested = (
        pile.toe_in_kpa(soil, depth_m),
        pile_groups.measured_gain(group.total_count, pile.spacing_m / pile.width_m),
    )
    gain = min((deep_kpa * pile.area_m2 + friction_kn) / (toe * pile.area_m2 + friction_kn), tested)
    sheet.note("group_gain", gain, R_g=deep_kpa, R=toe, A=pile.area_m2, F_f=friction_kn, eta_max=tested)
    total_kn, count = importance_factor(pile) * sum(pile_forces_kn(group)) * group.count, group.total_count
    enough = (
        n for n in range(_LEAST_GROUP, count) if total_kn / n <= gain * pile.capacity_kn / piles.reliability_by_count(n)
    )
    group.facts["variant.group_gain"] = round(100 * (gain - 1), 6)
    group.facts["variant.group_saving"] = count - next(enough, count)
