"""Collapsible loess through whole consultations, against sums done here."""

import math

import pytest
from pytest import approx

from calculators.formulas.stress import alpha
from tests.conditions.asking import consult
from tests.support import (
    COLUMN,
    LOESS,
    SAND,
    TOPSOIL,
    changed,
    check,
    consult_only,
    design,
    fields,
    hazard,
    project,
    rules,
    statuses,
    variant,
    working,
)

WET_WEIGHT = (26.9 + 10 * (26.9 * 1.14 / 16.8 - 1)) / (26.9 * 1.14 / 16.8)
PILE = {"driven_pile": {"side_m": 0.35, "cap_depth_m": 1.5, "tip_depth_m": 18}}
PAD = {"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}}


def level_curve(strain):
    return {"p_sl_kpa": 5, "strain": [[5, strain], [600, strain]]}


def site(loess=LOESS, supports=(COLUMN,), **keys):
    return project([TOPSOIL, loess, SAND], supports, **keys)


@pytest.mark.parametrize(("thickness_m", "expected"), [(2.49, "I"), (2.5, "I"), (2.51, "II")])
def test_type_follows_the_collapse_under_own_weight(thickness_m, expected):
    found = hazard(
        consult(site(changed(LOESS, thickness_m=thickness_m, collapse=level_curve(0.02))), "strip"), "collapsible"
    )
    assert found["class"] == expected
    assert found["values"]["self_weight_collapse_cm"] == approx(2 * thickness_m)


def test_collapse_under_a_pad_adds_to_its_settlement():
    result = consult(site(supports=[changed(COLUMN, count=1, trial=PAD)]))
    pressure, expected_cm = 1000 / 2.4**2 + 30, 0
    for z in ((i + 0.5) * 5.5 / 500 for i in range(500)):
        stress = pressure * alpha(z, 2.4, 2.4) + 8 + WET_WEIGHT * (1 + z)
        strain = 0.008 + 0.018 * (stress - 100) / 100 if stress < 200 else 0.026 + 0.015 * (stress - 200) / 100
        expected_cm += 100 * strain * 5.5 / 500 * (0.5 + 1.5 * (pressure - 110) / 100) if strain >= 0.01 else 0
    assert working(result, "pad", "collapse")["value"] == approx(expected_cm, rel=0.01)
    own_cm = working(result, "pad", "settlement")["value"]
    assert check(result, "pad", "settlement")["value"] == approx(own_cm + expected_cm, rel=0.01)
    assert "check.settlement" in rules(result, "pad")


@pytest.mark.parametrize(
    ("wetting", "expected"),
    [
        ("possible", 1.1 * (0.39 * 2.4 * 16.8 + 2.57 * 24.8 + 5.15 * 11)),
        ("excluded", 1.25 * (0.61 * 2.4 * 16.8 + 3.44 * 24.8 + 6.04 * 24)),
    ],
)
def test_resistance_is_at_saturation_unless_wetting_is_excluded(wetting, expected):
    result = consult(site(supports=[changed(COLUMN, trial=PAD)], wetting=wetting))
    assert check(result, "pad", "pressure")["limit"] == approx(expected, rel=1e-4)


def test_untested_loess_leaves_what_it_touches_undecided():
    result = consult(site(changed(LOESS, collapse=None)))
    assert hazard(result, "collapsible")["class"] is None
    assert statuses(result)["pad"] == statuses(result)["driven_pile"] == "undecided"
    assert result["questions"][0]["field"] == "site.layers[1].collapse"


def test_loess_proved_not_to_collapse_is_ordinary():
    assert consult(site(changed(LOESS, collapse="none")))["hazards"] == []


def test_a_curve_is_not_read_past_its_end():
    column = changed(COLUMN, n_kn=300, trial={"pad": {"b_m": 1.8, "l_m": 1.8, "depth_m": 1.5}})
    loess = changed(LOESS, thickness_m=3, collapse={"p_sl_kpa": 90, "strain": [[100, 0.011]]})
    result = consult(site(loess, [column]))
    assert statuses(result)["pad"] == "undecided"
    assert "site.layers[1].collapse" in fields(result["questions"])


def test_without_saturated_strength_a_pad_is_undecided():
    result = consult(site(changed(LOESS, thickness_m=3, saturated=None), [changed(COLUMN, n_kn=400, trial=PAD)]))
    assert "site.layers[1].saturated" in fields(result["questions"])
    assert statuses(result)["pad"] == "undecided"


def test_a_toe_may_not_stop_in_loess():
    column = changed(COLUMN, trial={"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 6}})
    assert "collapsible.toe-in-loess" in rules(consult(site(supports=[column])), "driven_pile")


def test_type_two_hangs_on_the_pile():
    result = consult(site(changed(LOESS, thickness_m=11.5, collapse=level_curve(0.02)), [changed(COLUMN, trial=PILE)]))

    def tau(z):
        return 0.7 * (8 + WET_WEIGHT * (min(z, 6) - 0.5)) * math.tan(math.radians(17)) + 11

    drag_kn = 1.4 * sum(tau(1.5 + (i + 0.5) * 0.01) * 0.01 for i in range(1050))
    pile = design(result, "driven_pile")
    assert pile["drag_kn"] == approx(drag_kn, rel=0.01)
    assert check(result, "driven_pile", "pile_load")["limit"] == approx(
        pile["capacity_kn"] / 1.4 - 0.8 * drag_kn, rel=0.01
    )
    assert all(row["z"] > 12 for row in working(result, "driven_pile", "shaft_by_table")["rows"])
    assert {"water_protection", "settlement_joints", "pile_tests"} <= set(variant(result, "driven_pile")["measures"])


def test_a_treatment_can_remove_thin_loess_altogether():
    result = consult(site(changed(LOESS, thickness_m=3.5)), "pad+heavy_tamping")
    assert "collapsible.removed" in rules(result, "pad+heavy_tamping")
    assert not variant(result, "pad+heavy_tamping")["last_resort"]


def test_combined_measures_rank_after_the_other_protections():
    feasible = [entry for entry in consult(site())["variants"] if entry["rank"]]
    flags = [entry["last_resort"] for entry in feasible]
    assert flags == sorted(flags)
    assert set(flags) == {False, True}
    assert "rc_belts" in feasible[-1]["measures"]


def test_a_base_asks_for_the_natural_modulus_that_it_lacks():
    asked = fields(consult_only(project([TOPSOIL, changed(LOESS, e_mpa=None), SAND]), "pad")["questions"])
    assert "site.layers[1].e_mpa" in asked
    assert "site.layers[1].saturated" not in asked
