"""Capacity from static and dynamic tests and from soundings, with its reliability (DBN V.2.1-10-2009, 8.5.2.25)."""

import math
from contextlib import suppress
from dataclasses import dataclass

from calculators.formulas import pile_types, piles
from calculators.foundations.piles.shaft import Shaft
from calculators.foundations.piles.soil import is_mineral, product, total
from calculators.model.records import BLANK, Facts, Sheet
from calculators.model.remarks import Missing
from kb.schema.piling import PileTest

_SAME_WIDTH_M = 0.005
_SAME_DEPTH_M = 0.05
_LEAST_SOUNDINGS = 6  # Shvets et al. 2012, (5.10)
_CONCRETE_T_M3 = 2.5


@dataclass(frozen=True, slots=True)
class Method:
    """gamma_k as a share of that for a calculation, its relief where it goes by count, and that of a lone pile."""

    share: float
    count_relief: float
    lone_reliability: float

    def reliability(self, pile: Shaft) -> float:
        return round(self.share * pile.settings["pile_reliability"], 9)


CALCULATED = Method(1.0, 0.0, 1.6)
SOUNDED = Method(1.25 / 1.4, 0.15, 1.6)
LOAD_TESTED = Method(1.2 / 1.4, 0.15, 1.4)


@dataclass(frozen=True, slots=True)
class Capacity:
    value_kn: float
    method: Method
    reliability: float
    over_calculated: float = 1.0  # what the evidence makes of the calculation


def _in_loess(pile: Shaft) -> bool:
    return any("collapsible" in part.marks for _, _, part in pile.ground.between(0, pile.level_m + 4 * pile.width_m))


def _was_made_here(pile: Shaft, test: PileTest) -> bool:
    """A test speaks for the borehole beside it; among several, one with no borehole speaks for none."""
    return len(pile.case.project.site.boreholes) < 2 or test.borehole == pile.case.borehole


def _tests_of(pile: Shaft) -> list[PileTest]:
    return [
        test
        for test in pile.case.project.site.pile_tests
        if test.variant == pile.sizer.variant.foundation_id
        and _was_made_here(pile, test)
        and abs(test.width_m - pile.width_m) <= _SAME_WIDTH_M
        and abs((test.base_diameter_m or pile.base_m) - pile.base_m) <= _SAME_WIDTH_M
        and abs(test.tip_depth_m - pile.level_m) <= _SAME_DEPTH_M
    ]


def _holds(pile: Shaft, test: PileTest) -> bool:
    """In collapsible soil only a static test counts, and a soaked one if wetting is possible (8.5.5.9-10)."""
    dry = pile.case.project.site.wetting == "excluded"
    return not _in_loess(pile) or (test.kind == "static" and (test.soaked or dry))


def evidence_facts(pile: Shaft) -> Facts:
    site = pile.case.project.site
    if not (site.pile_tests or site.cpt_soundings):
        return {"variant.pile_load_tested": False}
    tests = _tests_of(pile)
    of_kind = [test for test in site.pile_tests if test.variant == pile.sizer.variant.foundation_id]
    others = any(_was_made_here(pile, test) for test in of_kind)
    sounded = bool(site.cpt_soundings and pile.sizer.parameters.get("by_sounding"))
    return {
        "variant.pile_load_tested": any(test.kind == "static" and _holds(pile, test) for test in tests),
        "variant.test_of_another_pile": others and not tests,
        "variant.test_unplaced": any(not (test.borehole or _was_made_here(pile, test)) for test in of_kind),
        "variant.test_void_in_loess": any(not _holds(pile, test) for test in tests) or (sounded and _in_loess(pile)),
        "variant.soundings_unused": sounded and not _in_loess(pile) and not _is_sounded(pile),
    }


def _as_tested(pile: Shaft, test: PileTest) -> Shaft:
    """The tested pile, in the ground as it was during the test."""
    base_m = None if pile.base_m == pile.width_m else test.base_diameter_m or min(pile.base_m, test.width_m)
    tested = type(pile)(pile.sizer, test.head_depth_m, test.tip_depth_m, test.width_m, base_m)
    tested.ground = pile.ground if test.soaked else pile.case.works
    return tested


def _measured_kn(tested: Shaft, test: PileTest, sheet: Sheet) -> float:
    if test.kind == "static":
        return test.ultimate_kn or 0.0
    energy_kj, set_m, hammer_t = test.energy_kj or 0.0, (test.set_mm or math.inf) / 1000, test.hammer_t or 0.0
    area_m2 = tested.area_m2
    pile_t = _CONCRETE_T_M3 * area_m2 * tested.length_m
    value = pile_types.driving_resistance_kn(area_m2, energy_kj, set_m, hammer_t, pile_t)
    return sheet.note("driving_resistance", value, A=area_m2, E_d=energy_kj, s_a=set_m, m_1=hammer_t, m_2=pile_t)


def _by_test_kn(pile: Shaft, test: PileTest, sheet: Sheet) -> float:
    """The tested pile had friction that the pit or special ground takes away; it goes in proportion (practice)."""
    tested, share = _as_tested(pile, test), 1.0
    if test.head_depth_m < pile.shaft_top_m or pile.toe_factors or pile.shaft_factors:
        whole_kn = tested.capacity(BLANK)
        share = min(1.0, pile.capacity(BLANK) / whole_kn) if whole_kn else 0.0
    measured_kn = _measured_kn(tested, test, sheet)
    return sheet.note("tested_pile_capacity", share * measured_kn, eta=share, F_u=measured_kn)


def _shortfall(pile: Shaft) -> float:
    """The least share of its calculated capacity that a tested pile of this kind reached, up to 1 (practice)."""
    share = 1.0
    for test in pile.case.project.site.pile_tests:
        if test.variant == pile.sizer.variant.foundation_id and (test.kind == "static" or not _in_loess(pile)):
            tested = _as_tested(pile, test)
            if calculated_kn := tested.capacity(BLANK):
                share = min(share, _measured_kn(tested, test, BLANK) / calculated_kn)
    return share


def best_capacity(pile: Shaft, sheet: Sheet) -> Capacity:
    """Static tests come first, then dynamic ones, soundings and the calculation; the worst test of a kind governs."""
    site = pile.case.project.site
    if not (site.pile_tests or site.cpt_soundings):
        return Capacity(pile.capacity(sheet), CALCULATED, CALCULATED.reliability(pile))
    if tests := [test for test in _tests_of(pile) if _holds(pile, test)]:
        static = [test for test in tests if test.kind == "static"]
        worst = min(static or tests, key=lambda test: _by_test_kn(pile, test, BLANK))
        value_kn, method = _by_test_kn(pile, worst, sheet), LOAD_TESTED if static else CALCULATED
    elif (share := _shortfall(pile)) < 1:
        plain_kn = min(pile.capacity(sheet), pile.sounded_capacity(sheet) or math.inf)
        value_kn, method = sheet.note("corrected_pile_capacity", share * plain_kn, eta=share, F=plain_kn), CALCULATED
    elif (sounded_kn := pile.sounded_capacity(sheet)) is not None:
        value_kn, method = sounded_kn, SOUNDED
    else:
        value_kn, method = pile.capacity(sheet), CALCULATED
    ratio = 1.0
    with suppress(Missing, ZeroDivisionError):
        ratio = value_kn / pile.capacity(BLANK)
    return Capacity(value_kn, method, method.reliability(pile), ratio)


def _is_sounded(pile: Shaft) -> bool:
    bottom_m = pile.level_m + 4 * pile.width_m
    parts = pile.ground.between(pile.cap_depth_m, bottom_m)
    return (
        (pile.case.project.site.cpt_soundings or 0) >= _LEAST_SOUNDINGS
        and bottom_m <= pile.ground.bottom_m
        and all(part.layer.q_c_mpa if is_mineral(part) else part.soil != "rock" for _, _, part in parts)
    )


def by_sounding(pile: Shaft, sheet: Sheet) -> float | None:
    """Shvets et al. 2012, (5.6)-(5.9): the cone is averaged from one width above the toe to four below."""
    if not _is_sounded(pile) or _in_loess(pile):
        return None
    ground, tip_m, width_m = pile.ground, pile.level_m, pile.width_m
    zone = ground.between(max(pile.cap_depth_m, tip_m - width_m), tip_m + 4 * width_m)
    cone_kpa = sum(1000 * part.need("q_c_mpa") * (bottom - top) for top, bottom, part in zone if is_mineral(part))
    cone_kpa /= 5 * width_m
    toe_kpa = pile_types.cone_toe_kpa(cone_kpa) * min(product(pile.toe_factors, part) for _, _, part in zone)
    sheet.note("cone_toe_resistance", toe_kpa, q_s=cone_kpa)
    rows = [
        {
            "z": (top + bottom) / 2, "h": bottom - top,
            "f": product(pile.shaft_factors, part) * pile_types.cone_shaft_kpa(1000 * part.need("q_c_mpa")),
        }
        for top, bottom, part in ground.between(pile.shaft_top_m, tip_m)
        if is_mineral(part)
    ]  # fmt: skip
    value_kn = piles.capacity_kn(toe_kpa, pile.area_m2, pile.perimeter_m, total(rows, "f"))
    return sheet.note("sounded_pile_capacity", value_kn, rows, R=toe_kpa, A=pile.area_m2, u=pile.perimeter_m)
