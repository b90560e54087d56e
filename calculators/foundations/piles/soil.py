"""What each stratum gives the toe and the shaft of a pile, by tables Н.2.1 and Н.2.2 with their notes."""

import math
from collections.abc import Callable

from calculators.formulas import piles
from calculators.formulas.numeric import split
from calculators.foundations.piles.shaft import Shaft
from calculators.foundations.shallow.stability import WEAK_ROCK_MPA
from calculators.model.remarks import missing
from calculators.model.stratum import Stratum

Rows = list[dict[str, float]]
Factor = Callable[[Stratum], float]

_LOESS_DEPTH_M = 5.0  # note 2 to Н.2.2
_LOW_COMPRESSIBILITY_MPA = 50.0  # note to 8.5.1.3
_TOE_REACH_WIDTHS = 3.0
_WEAK_ROCK_TOE = 3.0  # of its strength, under a driven toe (practice)


def table_depth_m(stratum: Stratum, depth_m: float) -> float:
    depth_m = max(0.0, depth_m - stratum.table_datum_m)
    loess = stratum.layer.origin == "loess" or "collapsible" in stratum.marks
    return min(depth_m, _LOESS_DEPTH_M) if loess else depth_m


def as_sand(stratum: Stratum) -> tuple[str, str] | None:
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


def driven_toe_kpa(stratum: Stratum, depth_m: float) -> float:
    if stratum.soil == "rock" and is_end_bearing(stratum) and stratum.need("r_c_mpa") < WEAK_ROCK_MPA:
        return _WEAK_ROCK_TOE * 1000 * stratum.need("r_c_mpa")
    if is_end_bearing(stratum):
        return piles.END_BEARING_KPA
    depth_m = table_depth_m(stratum, depth_m)
    if sand := as_sand(stratum):
        return 0.0 if sand[1] == "loose" else piles.toe_in_sand_kpa(sand[0], depth_m, sand[1] == "dense")
    if stratum.is_clayey or stratum.soil == "coarse":
        return piles.toe_in_clayey_kpa(stratum.need("liquidity_index"), depth_m)
    return 0.0


def toe_kpa(pile: Shaft, resistance: Callable[[Stratum, float], float] = driven_toe_kpa) -> tuple[float, Stratum]:
    """R, and the stratum that sets it: the weakest within three widths under the toe (practice)."""
    ground, tip_m = pile.ground, pile.level_m
    bearing = ground.at(tip_m)
    if bearing.soil != "rock" and tip_m > piles.TABLE_DEPTHS_M[1]:
        raise missing("site.pile_tests", "need.pile_test_deep", depth=piles.TABLE_DEPTHS_M[1])
    below = [stratum for _, _, stratum in ground.between(tip_m, tip_m + _TOE_REACH_WIDTHS * pile.base_m)]
    found = [
        (resistance(stratum, tip_m) * product(pile.toe_factors, stratum), stratum) for stratum in below or [bearing]
    ]
    return min(found, key=lambda pair: pair[0])


def product(factors: list[Factor], stratum: Stratum) -> float:
    return math.prod(factor(stratum) for factor in factors)


def is_mineral(stratum: Stratum) -> bool:
    return stratum.is_sand or stratum.is_clayey or stratum.soil == "coarse"


def shaft_by_table_kpa(stratum: Stratum, depth_m: float) -> float:
    """Loose sand, fill, topsoil and organic soil are not in the table, and are given nothing."""
    depth_m = table_depth_m(stratum, depth_m)
    if sand := as_sand(stratum):
        return 0.0 if sand[1] == "loose" else piles.shaft_in_sand_kpa(sand[0], depth_m, sand[1] == "dense")
    if stratum.is_clayey or stratum.soil == "coarse":
        return piles.shaft_in_clayey_kpa(stratum.soil, stratum.need("liquidity_index"), stratum.void_ratio, depth_m)
    return 0.0


def _sublayers(pile: Shaft, stratum: Stratum, top_m: float, bottom_m: float, by_formula: bool) -> Rows:
    """Kept for every pile that crosses the same part of the stratum."""
    key = ("pile shaft", pile.ground, top_m, bottom_m, by_formula)
    if key not in pile.case.memo:
        rows = []
        for upper_m, lower_m in split(top_m, bottom_m, piles.SUBLAYER_M):
            z_m = (upper_m + lower_m) / 2
            row = {"z": z_m, "h": lower_m - upper_m, "f_tab": shaft_by_table_kpa(stratum, z_m)}
            if by_formula:
                strength = (stratum.need(name) for name in ("poisson_ratio", "phi_deg", "c_kpa"))
                row["sigma_zg"] = pile.ground.effective_kpa(z_m)
                row["f"] = piles.shaft_by_strength_kpa(row["sigma_zg"], *strength)
            rows.append(row)
        pile.case.memo[key] = rows
    found: Rows = pile.case.memo[key]
    return found


def shaft_rows(
    pile: Shaft,
    method: Factor = lambda _: 1.0,
    by_formula: bool = True,
    bottom_m: float | None = None,
    top_m: float = 0.0,
) -> Rows:
    """Sublayers of at most 2 m, each with its friction by the table, `f_tab`, and by the formula, `f`.

    Both include the factor of the method of installation and those of special ground.
    """
    rows: Rows = []
    top_m = max(top_m, pile.shaft_top_m)
    for top, bottom, stratum in pile.ground.between(top_m, pile.level_m if bottom_m is None else bottom_m):
        if is_mineral(stratum):
            factor = method(stratum) * product(pile.shaft_factors, stratum)
            plain = _sublayers(pile, stratum, top, bottom, by_formula)
            rows += (
                plain
                if factor == 1
                else (row | {key: factor * row[key] for key in ("f_tab", "f") if key in row} for row in plain)
            )
    return rows


def total(rows: Rows, key: str = "f_tab") -> float:
    return sum(row[key] * row["h"] for row in rows)
