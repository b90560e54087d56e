"""What lies in the way of a pile, for the rules on how it can be built."""

from calculators.model.design import Placement
from calculators.model.ground import Ground
from calculators.model.records import Facts
from calculators.model.stratum import Stratum
from kb.schema.soil_values import ORGANIC

# How far a hammer takes a precast pile into each soil before it refuses (practice).
_DENSE_M, _MEDIUM_M, _FINE_OR_HARD_M = 2.0, 5.0, 6.0


def _share_of_refusal(stratum: Stratum) -> float:
    """Per metre. Loess and swelling clay are left out: they are passed by pilot holes."""
    if stratum.soil == "coarse" or stratum.density == "dense":
        return 1 / _DENSE_M
    if stratum.is_sand and stratum.density != "loose":
        return 1 / (_FINE_OR_HARD_M if stratum.soil in ("fine_sand", "silty_sand") else _MEDIUM_M)
    piloted = stratum.layer.origin == "loess" or not stratum.marks.isdisjoint(("collapsible", "swelling"))
    return 1 / _FINE_OR_HARD_M if (stratum.liquidity_index or 0) < 0 and not piloted else 0.0


def driving_effort(ground: Ground, top_m: float, bottom_m: float) -> float:
    """The firm soil between two depths, over what a hammer can cross."""
    parts = ground.between(top_m, bottom_m)
    return round(sum(((low_m - up_m) * _share_of_refusal(stratum) for up_m, low_m, stratum in parts), 0.0), 6)


def _is_unstable(stratum: Stratum) -> bool:
    return stratum.soil in ORGANIC or (stratum.liquidity_index or 0) > 0.75 or stratum.density == "loose"


def stands_open(stratum: Stratum) -> bool:
    """Whether a dry hole in it needs no casing."""
    return stratum.soil in ("rock", "topsoil") or (stratum.is_clayey and (stratum.liquidity_index or 0) <= 0.5)


def route_facts(pile: Placement, top_m: float) -> Facts:
    """In the ground as the works find it; kept for every pile between the same two levels."""
    ground, key = pile.case.works, ("pile route", top_m, pile.level_m)
    if key not in pile.case.memo:
        strata = [stratum for _, _, stratum in ground.between(top_m, pile.level_m)]
        pile.case.memo[key] = {
            "variant.crosses_rock": any(stratum.soil == "rock" for stratum in strata),
            "variant.pile_meets_boulders": any(stratum.layer.boulders for stratum in strata),
            "variant.pile_in_unstable_soil": any(map(_is_unstable, strata)),
            "variant.hole_stands_open": all(map(stands_open, strata)),
            "variant.driving_effort": driving_effort(ground, top_m, pile.level_m),
            "variant.toe_under_water_m": max(0.0, round(pile.level_m - ground.water_m, 6)),
            "variant.pit_under_water_m": max(0.0, round(top_m - ground.water_m, 6)),
        }
    facts: Facts = pile.case.memo[key]
    return facts
