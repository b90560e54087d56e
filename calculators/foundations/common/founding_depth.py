"""The least founding depth, by the six factors of DBN V.2.1-10-2009, 7.5.1.

Five of them set a least depth. The sixth, groundwater, enters the frost table and the cost of the pit.
"""

from functools import partial
from typing import NamedTuple

from calculators.formulas import depth, frost
from calculators.formulas.bearing import design_strength
from calculators.foundations.common.relief import steps_down
from calculators.model.case import Case
from calculators.model.design import Sizer
from calculators.model.ground import Ground
from calculators.model.remarks import Missing, Remark


class LeastDepth(NamedTuple):
    """`factors` maps each factor to the depth that it needs; with `needs`, one of them is unknown."""

    factors: dict[str, float]
    needs: tuple[Remark, ...]

    @property
    def governing(self) -> str:
        return max(self.factors, key=self.factors.__getitem__)

    @property
    def depth_m(self) -> float:
        return max(self.factors.values())


def unsuitable_top_m(ground: Ground) -> float:
    return next((stratum.top_m for stratum in ground.strata if "unsuitable" not in stratum.marks), ground.bottom_m)


def left_out(sizer: Sizer) -> tuple[str, ...]:
    """The factors that a variant escapes, by stepping down the slope or by insulating the soil."""
    return ("relief",) * steps_down(sizer) + ("frost",) * bool(sizer.variant.foundation.traits.get("insulated"))


def least_depth(
    case: Case, ground: Ground, depth_m: float, on_natural_soil: bool = True, spared: tuple[str, ...] = ()
) -> LeastDepth:
    """For a base at `depth_m`. A pile cap or a treated base need not pass through unsuitable soil."""
    site = case.project.site
    factors = {"structure": depth.below_basement_m(case.basement_m)}
    needs: list[Remark] = []
    if drop_m := 0.0 if "relief" in spared else site.relief_drop_m or 0.0:
        factors["relief"] = drop_m + depth.LEAST_DEPTH_M
    if on_natural_soil and (top_m := unsuitable_top_m(ground)):
        factors["geology"] = drop_m + depth.into_bearing_layer_m(top_m)
    for name, factor in (("neighbours", _neighbours_m), ("frost", partial(_frost_m, drop_m=drop_m))):
        try:
            factors[name] = 0.0 if name in spared else factor(case, ground, depth_m)
        except Missing as lack:
            needs += lack.needs
    return LeastDepth({name: round(value, 6) for name, value in factors.items() if value > 0}, tuple(needs))


def shallowest_m(
    case: Case, ground: Ground, start_m: float, on_natural_soil: bool = True, spared: tuple[str, ...] = ()
) -> float:
    """The first depth on the 0.1 m module, from `start_m` down, that meets every factor."""
    depth_m = depth.modular_depth_m(start_m)
    while (required_m := least_depth(case, ground, depth_m, on_natural_soil, spared).depth_m) > depth_m:
        depth_m = depth.modular_depth_m(required_m)
    return depth_m


def frost_free_m(case: Case) -> float:
    """The depth that frost allows in any soil; 0 where the frost depth is unknown."""
    try:
        return depth.modular_depth_m(_frost_datum_m(case) + case.number("frost.design_depth_m"))
    except Missing:
        return 0.0


def _frost_datum_m(case: Case) -> float:
    """An unheated basement freezes from its floor (Г.6)."""
    return 0.0 if case.project.building.heated else case.basement_m


def _frost_m(case: Case, ground: Ground, depth_m: float, drop_m: float) -> float:
    """Table Г.2, for the worst soil between the base and the normative frost depth (its note 1)."""
    from_m = max(_frost_datum_m(case), drop_m)
    design_m = case.number("frost.design_depth_m")
    reach_m = from_m + max(design_m, case.number("frost.normative_depth_m"))
    strata = [ground.at(depth_m), *(stratum for _, _, stratum in ground.between(depth_m, reach_m))]
    water_is_near = ground.water_m <= from_m + design_m + 2
    share = max(frost.share_of_frost_depth(part.soil, part.liquidity_index, water_is_near) for part in strata)
    return from_m + share * design_m if share else 0.0


def _neighbours_m(case: Case, ground: Ground, depth_m: float) -> float:
    """No higher than buried services, nor than formula (Г.2) allows above a neighbour, cohesion aside."""
    site = case.project.site
    required_m = site.utilities_depth_m or 0.0
    for neighbour in site.neighbours or ():
        if neighbour.foundation_depth_m and neighbour.foundation_depth_m > depth_m:
            stratum = ground.at(depth_m)
            phi_deg, _ = design_strength(stratum.phi_deg or 0.0, 0.0, stratum.is_sand)
            step_m = depth.allowed_step_m(neighbour.distance_m, phi_deg, 0.0, 1.0)
            required_m = max(required_m, neighbour.foundation_depth_m - step_m)
    return required_m
