"""Frost heave: the uplift on the sides of a foundation, and the heave under a shallow one (9.7.4, 8.5.5.34)."""

import math
from collections.abc import Iterator

from calculators.conditions.frost_heave import formulas as frost_heave
from calculators.conditions.moving_ground import anchorage_kn
from calculators.conditions.swelling.formulas import HEAVE_SHARE
from calculators.formulas.frost import share_of_frost_depth
from calculators.foundations.piles.group import PileGroup
from calculators.foundations.shallow.footing import Footing
from calculators.model.body import pedestal_m
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.loads import Load
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Remark, Unknown, missing
from calculators.model.stratum import Stratum
from kb.text import say


def _table_kpa(case: Case, stratum: Stratum, frost_m: float) -> float:
    """Sand that the groundwater reaches within the frost depth is saturated."""
    saturation = 1.0 if case.ground.water_m < min(frost_m, stratum.bottom_m) else stratum.saturation
    return frost_heave.tangential_kpa(stratum.soil, stratum.liquidity_index, saturation, frost_m)


def _stem_m(case: Case, load: Load, side_m: float = math.inf) -> float:
    """The perimeter that the soil freezes to; a heated building keeps the inner face of a wall warm."""
    if load.is_wall:
        return 1.0 if case.project.building.heated else 2.0
    return 2 * sum(min(side_m, stem_m) for stem_m in pedestal_m(load))


def _lasting_kn(load: Load) -> float:
    """Only the permanent load holds a foundation down: a share of the service load, or a lighter combination."""
    return min(load.least_kn, frost_heave.PERMANENT_SHARE * load.n_kn)


def screen(case: Case, sheet: Sheet) -> Facts:
    """The worst soil within the frost depth, and its pull on the lightest support before any size is known."""
    try:
        frost_m = case.number("frost.design_depth_m")
    except Missing as lack:
        return {"frost_heave.tangential_kpa": Unknown(lack.needs)}
    stated = case.project.site.frost_heave
    tau_kpa = stated.tangential_kpa if stated else None
    if tau_kpa is None:
        tau_kpa = max((_table_kpa(case, part, frost_m) for _, _, part in case.ground.between(0, frost_m)), default=0.0)
        if stated and frost_m and not tau_kpa:
            need = Remark("site.frost_heave.tangential_kpa", say("need.frost_tangential"))
            return {"frost_heave.tangential_kpa": Unknown((need,))}
    pull = max(tau_kpa * frost_m * _stem_m(case, load) / _lasting_kn(load) for load in case.loads)
    facts: Facts = {
        "frost_heave.tangential_kpa": round(tau_kpa, 6),
        "frost_heave.tested": stated is not None and stated.tangential_kpa is not None,
        "frost_heave.uplift_to_load": round(pull / frost_heave.HOLDING_FACTOR, 6),
    }
    facts["frost_heave.needs_no_water"] = any(
        share_of_frost_depth(part.soil, part.liquidity_index, water_is_near=False) == 1
        for _, _, part in case.ground.between(0, frost_m)
        if part.is_clayey and part.liquidity_index is not None
    )
    if math.isfinite(water_m := case.ground.water_m):
        facts["frost_heave.water_below_frost_m"] = round(water_m - frost_m, 6)
    return facts


def _uplift(trial: Trial, perimeter_m: float, depth_m: float, weight_kn: float, anchor_kn: float, bare: float) -> Check:
    """With the narrowest non-heaving backfill that holds; `bare` is the frozen area that no backfill covers."""
    case, sheet = trial.case, trial.sheet
    tau_kpa = case.number("frost_heave.tangential_kpa")
    area_m2 = perimeter_m * min(depth_m, case.number("frost.design_depth_m"))
    if area_m2 and tau_kpa and not case.facts["frost_heave.tested"]:
        tau_kpa = max(tau_kpa, frost_heave.BACKFILL_KPA)
    lasting_kn = _lasting_kn(trial.mark)
    held_kn = frost_heave.HOLDING_FACTOR * (lasting_kn + weight_kn) + anchor_kn / frost_heave.ANCHOR_RELIABILITY
    width_m, share = next(
        (pair for pair in frost_heave.BACKFILLS if tau_kpa * (pair[1] * area_m2 + bare) <= held_kn),
        frost_heave.BACKFILLS[-1],
    )
    force_kn = tau_kpa * (share * area_m2 + bare)
    sheet.note("frost_uplift", force_kn, tau_fh=tau_kpa, k=share, A_fh=area_m2, A_p=bare)
    sheet.note("frost_holding", held_kn, N=lasting_kn, G=weight_kn, F_du=anchor_kn)
    trial.facts["variant.frost_backfill_m"] = width_m
    return Check(
        "frost_uplift",
        force_kn,
        held_kn,
        {"backfill": say("frost.even_with_backfill", width=width_m) if area_m2 else ""},
    )


def footing_uplift(footing: Footing) -> Iterator[Check]:
    """The footing and the soil on its ledges hold it down; friction below the frost is left out."""
    load, area = footing.load, footing.footprint
    whole = load.kind in ("building", "tower")
    perimeter_m = 2 * (area.b_m + area.l_m) if whole else _stem_m(footing.case, load, area.b_m)
    weight_kn = footing.buried_weight_kpa * footing.area_m2
    bare_m2 = 0.0
    if footing.cast_against_soil:  # its whole face freezes to the soil, and there is no backfill
        frozen_m = min(footing.depth_m, footing.case.number("frost.design_depth_m"))
        face_m = 2 * (footing.b_m + footing.l_m) if footing.l_m else perimeter_m
        perimeter_m, bare_m2 = 0.0, face_m * frozen_m
    yield _uplift(footing, perimeter_m, footing.depth_m, weight_kn, 0.0, bare_m2)


def pile_uplift(group: PileGroup) -> Iterator[Check]:
    pile, (width_m, length_m) = group.pile, group.cap_m
    frost_m = group.case.number("frost.design_depth_m")
    perimeter_m = 2 * (width_m + length_m) if length_m else _stem_m(group.case, group.load)
    shafts_m2 = group.count * pile.perimeter_m * max(0.0, min(frost_m, pile.level_m) - pile.cap_depth_m)
    anchor_kn = group.count * anchorage_kn(pile, frost_m, group.sheet)
    yield _uplift(group, perimeter_m, pile.cap_depth_m, group.buried_weight_kn, anchor_kn, shafts_m2)


def base_lift(footing: Footing) -> Iterator[Check]:
    """Heaving soil that freezes under the base, with no credit for the load."""
    case = footing.case
    frost_m, stated = case.number("frost.design_depth_m"), case.project.site.frost_heave
    reach_m = frost_m + (0.0 if case.project.building.heated else case.basement_m)
    thickness_m = sum(
        bottom - top
        for top, bottom, stratum in footing.ground.between(footing.depth_m, reach_m)
        if _table_kpa(case, stratum, frost_m) or (stated and stratum.fields)
    )
    if not thickness_m:
        return
    if stated is None or stated.strain is None:
        raise missing("site.frost_heave.strain", "need.frost_strain")
    lift_cm = footing.sheet.note(
        "frost_lift", 100 * stated.strain * thickness_m, epsilon_fh=stated.strain, h=thickness_m
    )
    yield Check("frost_lift", lift_cm, HEAVE_SHARE * case.limits.known().settlement_cm)
