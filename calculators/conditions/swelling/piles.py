"""Piles in swelling soil (DBN V.2.1-10-2009, 8.5.5.25-31)."""

from collections.abc import Iterator
from typing import NamedTuple

from calculators.conditions.moving_ground import Movement, anchorage_kn, shaft_parts
from calculators.conditions.swelling import formulas as swelling
from calculators.conditions.swelling.heave import MARK, against_limit, heave_below, tested, unloaded_kpa
from calculators.foundations.piles.group import PileGroup
from calculators.foundations.piles.pile import Pile
from calculators.foundations.piles.soil import shaft_by_table_kpa
from calculators.model.compression import Footprint
from calculators.model.records import Check, Sheet
from calculators.model.remarks import Unknown
from kb.text import say

_WIDE_PILE_M = 1.0  # 8.5.5.30


class _Field(NamedTuple):
    """The heave of the unloaded ground around a pile."""

    surface: Movement
    cause: str
    at_toe_cm: float


def soften(pile: Pile) -> None:
    toe = pile.settings["swelling_pile_factor"]
    shaft = toe * pile.settings["swelling_pilot_factor"]
    pile.toe_factors.append(lambda stratum: toe if MARK in stratum.marks else 1.0)
    pile.shaft_factors.append(lambda stratum: shaft if MARK in stratum.marks else 1.0)
    pile.sheet.note("swelling_shaft_factor", shaft, gamma_c=toe, gamma_cf=pile.settings["swelling_pilot_factor"])


def _field(pile: Pile) -> _Field:
    key, memo = (MARK, "around", pile.ground, pile.cap_depth_m, pile.level_m), pile.case.memo
    if key not in memo:
        stress = unloaded_kpa(pile.case, pile.ground)
        at_toe, _ = heave_below(pile, pile.level_m, stress)
        memo[key] = _Field(*heave_below(pile, pile.case.basement_m, stress), at_toe.value_cm)
    found: _Field = memo[key]
    return found


def _uplift_kn(pile: Pile, bottom_m: float, sheet: Sheet) -> float:
    """F_sw by table Н.2.2, unreduced. Soil that rides on the swelling layer lifts the shaft too."""
    rows = [
        {"z": part.z_m, "h": part.h_m, "f": shaft_by_table_kpa(part.present, part.z_m)}
        for part in shaft_parts(pile, pile.cap_depth_m, bottom_m)
    ]
    force_kn = swelling.UPLIFT_LOAD_FACTOR * pile.perimeter_m * sum(row["f"] * row["h"] for row in rows)
    return sheet.note("swelling_uplift", force_kn, rows, gamma_f=swelling.UPLIFT_LOAD_FACTOR, u=pile.perimeter_m)


def _by_table_cm(pile: Pile, around: _Field, load_kn: float, sheet: Sheet) -> float:
    decay = min(tested(stratum).decay_per_m or swelling.DECAYS_PER_M[0] for stratum in pile.case.ground.marked(MARK))
    share, omega = swelling.pile_factors(pile.length_m, decay)
    surface_cm = around.surface.value_cm
    value_cm = swelling.pile_heave_cm(surface_cm, around.at_toe_cm, share, omega, pile.perimeter_m, load_kn)
    return sheet.note(
        "pile_heave", value_cm,
        h_sw=surface_cm, h_sw_prime=around.at_toe_cm, Omega=share, omega=omega, u=pile.perimeter_m, N=load_kn,
    )  # fmt: skip


def _as_footing(pile: Pile, load_kn: float, sheet: Sheet) -> Movement:
    """8.5.5.30, with no credit for the soil above an enlarged base."""
    net_kn = max(0.0, load_kn - _uplift_kn(pile, pile.level_m, sheet))
    width_m = max(pile.width_m, pile.base_m)
    toe = Footprint(width_m, width_m, pile.level_m, net_kn / max(pile.area_m2, pile.base_area_m2), circular=True)
    own = unloaded_kpa(pile.case, pile.ground)
    net_share = 1 - (pile.ground.effective_kpa(pile.level_m) + own(pile.case.basement_m)) / (toe.pressure_kpa or 1.0)
    result, cause = heave_below(
        pile, pile.level_m, lambda z_m: own(z_m) + max(0.0, net_share) * toe.stress_kpa(z_m - toe.depth_m)
    )
    sheet.note("heave", result.value_cm, result.rows, say(cause))
    return result


def _as_block(group: PileGroup) -> Movement:
    """Toes that stop above a swelling layer rise with it, like a footing (practice)."""
    pile, own = group.pile, unloaded_kpa(group.case, group.ground)
    result, cause = heave_below(pile, pile.level_m, lambda z_m: own(z_m) + group.stresses.least_kpa(z_m))
    group.sheet.note("heave", result.value_cm, result.rows, say(cause))
    return result


def pile_heave(group: PileGroup) -> Iterator[Check]:
    """A pile through the swelling zone must be anchored below it; one that ends in the zone rises with it."""
    pile, sheet = group.pile, group.sheet
    around = _field(pile)
    surface, needs = around.surface, around.surface.needs
    load_kn = (group.mark.least_kn + group.buried_weight_kn) / group.count
    cuts_through = surface.bottom_m <= pile.level_m
    moves_cap = surface.bottom_m > pile.cap_depth_m
    group.facts["variant.cap_gap_cm"] = Unknown(needs) if needs else round(surface.value_cm * moves_cap, 6)
    if moves_cap and not needs:
        sheet.note("cap_gap", surface.value_cm, h_sw=surface.value_cm)
    anchored = not moves_cap
    if moves_cap and cuts_through:
        uplift_kn = _uplift_kn(pile, surface.bottom_m, sheet)
        anchor_kn, gamma_k = (
            anchorage_kn(pile, surface.bottom_m, sheet) * pile.anchors,
            pile.settings["pile_reliability"],
        )
        held_kn = sheet.note("holding_force", load_kn + anchor_kn / gamma_k, N=load_kn, F_du=anchor_kn, gamma_k=gamma_k)
        check = Check("anchoring", uplift_kn, held_kn, {"load": load_kn}, needs)
        anchored = check.passed
        group.facts["variant.anchored"] = Unknown(needs) if needs else anchored
        yield check
        if uplift_kn > load_kn:
            yield Check("pile_tension_strength", uplift_kn - load_kn, pile.tension_strength_kn)
    heave_cm = 0.0 if anchored else _by_table_cm(pile, around, load_kn, sheet)
    if not cuts_through and (pile.width_m > _WIDE_PILE_M or pile.base_m > pile.width_m):
        heave_cm = max(heave_cm, _as_footing(pile, load_kn, sheet).value_cm)
    if not cuts_through and MARK not in pile.ground.at(pile.level_m).marks:
        heave_cm = max(heave_cm, _as_block(group).value_cm)
    yield against_limit(group, heave_cm, around.cause, needs)
