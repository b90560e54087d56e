"""What each stratum gives the toe and the shaft of a pile, by tables Н.2.1 and Н.2.2 with their notes."""

import math

from calculators.formulas import piles
from calculators.formulas.numeric import split
from calculators.piles.pile import Pile
from calculators.records import missing
from calculators.stratum import Stratum

_LOESS_DEPTH_M = 5.0  # note 2 to Н.2.2
_LOW_COMPRESSIBILITY_MPA = 50.0  # note to 8.5.1.3
_TOE_REACH_WIDTHS = 3.0


def table_depth_m(stratum: Stratum, depth_m: float) -> float:
    loess = stratum.layer.origin == "loess" or "collapsible" in stratum.marks
    return min(depth_m, _LOESS_DEPTH_M) if loess else depth_m


def _as_sand(stratum: Stratum) -> tuple[str, str] | None:
    """The sand, and its density, that a stratum counts as (note 7 to table Н.2.1)."""
    if stratum.is_sand:
        stratum.need("void_ratio")
        return stratum.soil, str(stratum.density)
    if stratum.soil == "coarse" and stratum.liquidity_index is None:
        return "gravelly_sand", "medium"
    lean = stratum.soil == "sandy_loam" and (stratum.plasticity_index or 1) <= 0.04 and (stratum.void_ratio or 1) < 0.8
    return ("silty_sand", "medium") if lean and not stratum.wetted else None


def is_end_bearing(stratum: Stratum) -> bool:
    """Rock, or soil of low compressibility: stiff coarse soil with sand filler, or hard clay that stays stiff wet."""
    if stratum.soil == "rock":
        return stratum.need("r_c_mpa") >= 1
    if stratum.soil == "coarse":
        return stratum.liquidity_index is None and (stratum.e_mpa or 0) >= _LOW_COMPRESSIBILITY_MPA
    wet = stratum.layer.saturated
    hard_clay = stratum.soil == "clay" and (stratum.liquidity_index or 0) < 0
    return hard_clay and wet is not None and (wet.e_mpa or 0) >= _LOW_COMPRESSIBILITY_MPA


def _toe_in_kpa(stratum: Stratum, depth_m: float) -> float:
    if is_end_bearing(stratum):
        return piles.END_BEARING_KPA
    depth_m = table_depth_m(stratum, depth_m)
    if sand := _as_sand(stratum):
        return 0.0 if sand[1] == "loose" else piles.toe_in_sand_kpa(sand[0], depth_m, sand[1] == "dense")
    if stratum.is_clayey or stratum.soil == "coarse":
        return piles.toe_in_clayey_kpa(stratum.need("liquidity_index"), depth_m)
    return 0.0


def toe_kpa(pile: Pile) -> tuple[float, Stratum]:
    """R, and the stratum that sets it: the weakest within three widths under the toe (practice)."""
    ground, tip_m = pile.ground, pile.level_m
    bearing = ground.at(tip_m)
    if bearing.soil != "rock" and tip_m > piles.TABLE_DEPTHS_M[1]:
        raise missing("supports", "need.pile_test_deep", depth=piles.TABLE_DEPTHS_M[1])
    below = [stratum for _, _, stratum in ground.between(tip_m, tip_m + _TOE_REACH_WIDTHS * pile.width_m)]
    found = [
        (_toe_in_kpa(stratum, tip_m) * math.prod(factor(stratum) for factor in pile.toe_factors), stratum)
        for stratum in below or [bearing]
    ]
    return min(found, key=lambda pair: pair[0])


def shaft_by_table_kpa(stratum: Stratum, depth_m: float) -> float:
    """Loose sand, fill, topsoil and organic soil are not in the table, and are given nothing."""
    depth_m = table_depth_m(stratum, depth_m)
    if sand := _as_sand(stratum):
        return 0.0 if sand[1] == "loose" else piles.shaft_in_sand_kpa(sand[0], depth_m, sand[1] == "dense")
    if stratum.is_clayey or stratum.soil == "coarse":
        return piles.shaft_in_clayey_kpa(stratum.soil, stratum.need("liquidity_index"), stratum.void_ratio, depth_m)
    return 0.0


def shaft_rows(pile: Pile) -> list[dict[str, float]]:
    """Sublayers of at most 2 m, each with its friction by the table, `f_tab`, and by the formula, `f`."""
    rows = []
    for top_m, bottom_m, stratum in pile.ground.between(pile.shaft_top_m, pile.level_m):
        if not (stratum.is_sand or stratum.is_clayey or stratum.soil == "coarse"):
            continue
        factor = math.prod(factor(stratum) for factor in pile.shaft_factors)
        nu, phi_deg, c_kpa = stratum.need("poisson_ratio"), stratum.need("phi_deg"), stratum.need("c_kpa")
        for upper_m, lower_m in split(top_m, bottom_m, piles.SUBLAYER_M):
            z_m = (upper_m + lower_m) / 2
            sigma_kpa = pile.ground.effective_kpa(z_m)
            rows.append(
                {
                    "z": z_m, "h": lower_m - upper_m, "sigma_zg": sigma_kpa,
                    "f_tab": factor * shaft_by_table_kpa(stratum, z_m),
                    "f": factor * piles.shaft_by_strength_kpa(sigma_kpa, nu, phi_deg, c_kpa),
                }
            )  # fmt: skip
    return rows
