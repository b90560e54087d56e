"""Whether a hammer or a jack takes a precast pile to its depth, and the pilot hole that helps it (Н.2.3, item 2)."""

from typing import NamedTuple

from calculators.formulas import piles
from calculators.formulas.numeric import steps
from calculators.foundations.piles.route import driving_effort
from calculators.foundations.piles.shaft import Shaft
from calculators.foundations.piles.soil import driven_toe_kpa, is_mineral, shaft_by_table_kpa
from calculators.model.ground import Ground
from calculators.model.stratum import Stratum

PILOT_FACTOR = 0.6  # on the shaft, in a hole 0.05 m narrower than the pile
_TOE_BELOW_HOLE_M = 1.0
# Practice:
_DEEPEST_HOLE_M = 15.0
_PRESSED_TOE = {"sand": 2.5, "clayey": 0.6}  # of table Н.2.1, while the pile moves
_REMOULDED_SHAFT = 0.5  # of table Н.2.2, in clayey soil


class Sinking(NamedTuple):
    """`effort` is above 1 where the pile stops short; `pilot_m` is the bottom of its hole, or 0."""

    effort: float
    pilot_m: float = 0.0


def _pressed_toe_kpa(stratum: Stratum, depth_m: float) -> float:
    if stratum.layer.q_c_mpa:
        return 1000 * stratum.layer.q_c_mpa
    share = _PRESSED_TOE["clayey" if stratum.is_clayey else "sand"]
    return share * driven_toe_kpa(stratum, min(depth_m, piles.TABLE_DEPTHS_M[1]))


def pressing_kn(ground: Ground, side_m: float, head_m: float, pilot_m: float, tip_m: float) -> float:
    """The greatest resistance that the pile meets on its way down."""
    friction_kn_m = greatest_kn = 0.0
    for top_m, bottom_m, stratum in (*ground.between(head_m, pilot_m), *ground.between(pilot_m, tip_m)):
        if is_mineral(stratum):
            share = (PILOT_FACTOR if top_m < pilot_m else 1.0) * (_REMOULDED_SHAFT if stratum.is_clayey else 1.0)
            friction_kn_m += share * shaft_by_table_kpa(stratum, (top_m + bottom_m) / 2) * (bottom_m - top_m)
            toe_kpa = 0.0 if top_m < pilot_m else _pressed_toe_kpa(stratum, bottom_m)
            greatest_kn = max(greatest_kn, toe_kpa * side_m**2 + 4 * side_m * friction_kn_m)
    return greatest_kn


def _hole_ends_m(ground: Ground, head_m: float, tip_m: float) -> float:
    """An auger's hole lasts in clayey soil, and in sand above the water."""
    for top_m, bottom_m, stratum in ground.between(head_m, tip_m):
        if stratum.soil in ("coarse", "rock"):
            return top_m
        if not stratum.is_clayey and bottom_m > ground.water_m:
            return max(top_m, ground.water_m)
    return tip_m


def sinking(pile: Shaft, may_drill: bool) -> Sinking:
    """With the shortest pilot hole that is enough, or else with the deepest that can be drilled."""
    ground, head_m, tip_m = pile.case.works, pile.cap_depth_m, pile.level_m
    rig_kn = pile.sizer.parameters.get("rig_force_kn")

    def effort(pilot_m: float) -> float:
        if rig_kn:
            return round(float(pressing_kn(ground, pile.width_m, head_m, pilot_m, tip_m) / rig_kn), 6)
        return driving_effort(ground, pilot_m, tip_m)

    if (plain := effort(head_m)) <= 1 or not may_drill:
        return Sinking(plain)
    deepest_m = round(min(tip_m - _TOE_BELOW_HOLE_M, head_m + _DEEPEST_HOLE_M, _hole_ends_m(ground, head_m, tip_m)), 6)
    if deepest_m <= head_m:
        return Sinking(plain)
    if (least := effort(deepest_m)) > 1:
        return Sinking(least, deepest_m)
    pilot_m = next((z_m for z_m in steps(head_m + 1, deepest_m, 1.0) if effort(z_m) <= 1), deepest_m)
    return Sinking(effort(pilot_m), pilot_m)
