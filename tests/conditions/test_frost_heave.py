"""Frost heave, on an unheated frame: the design frost depth is 1.1 x 1.0 m."""

import pytest

from calculators.conditions.frost_heave.formulas import tangential_kpa
from tests.conditions.asking import consult
from tests.invariants import assert_sound
from tests.support import (
    COLUMN,
    LOAM,
    SAND,
    WALL,
    changed,
    check,
    example,
    fields,
    project,
    rules,
    variant,
    working,
)  # fmt: skip

TAU_KPA = 99  # table 7.11 for I_L 0.31, between 100 at 1 m and 90 at 2 m
PULL_KN = TAU_KPA * 3.6 * 1.1
PAD = {"b_m": 1.5, "l_m": 1.5, "depth_m": 1.2}


def site(n_kn=150, trial=None, layer=LOAM, **keys):
    keys = {"frost_depth_m": 1.0, "groundwater_depth_m": 2.5} | keys
    return consult(project([layer], [changed(COLUMN, n_kn=n_kn, trial=trial)], {"heated": False}, **keys))


def threatens(result):
    return "frost_heave" in [entry["id"] for entry in result["hazards"]]


@pytest.mark.parametrize(
    ("soil", "liquidity", "saturation", "frost_m", "expected"),
    [
        ("clay", 0.51, None, 1, 130), ("clay", 0.5, None, 2, 90), ("loam", 0.25, None, 1.5, 95),
        ("loam", 0.24, None, 0.5, 80), ("loam", None, None, 3, 110), ("fine_sand", None, 0.96, 1, 130),
        ("fine_sand", None, 0.95, 1, 100), ("silty_sand", None, 0.8, 1, 80), ("silty_sand", None, 0.6, 2, 70),
        ("silty_sand", None, 0.59, 1, 0), ("medium_sand", None, 1, 1, 0),
    ],
)  # fmt: skip
def test_table_of_tangential_forces(soil, liquidity, saturation, frost_m, expected):
    assert tangential_kpa(soil, liquidity, saturation, frost_m) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("keys", "found"),
    [
        ({"n_kn": PULL_KN / 0.9 / 0.8 - 1}, True),
        ({"n_kn": PULL_KN / 0.9 / 0.8 + 1}, False),
        ({"groundwater_depth_m": 3.1, "layer": changed(LOAM, liquidity_index=0.24)}, True),
        ({"groundwater_depth_m": 3.11, "layer": changed(LOAM, liquidity_index=0.24)}, False),
        ({"groundwater_depth_m": "none", "layer": changed(LOAM, liquidity_index=0.25)}, True),
        ({"layer": SAND}, False),
        ({"frost_heave": "none"}, False),
        ({"n_kn": 2000, "groundwater_depth_m": "none", "frost_heave": {}}, True),
    ],
)
def test_it_takes_a_light_load_and_soil_that_is_wet_or_near_water(keys, found):
    assert threatens(site(**keys)) is found


def test_ordinary_sites_raise_no_hazard():
    assert consult(example("ordinary"))["hazards"] == []
    assert not threatens(consult(project([LOAM], [COLUMN, WALL], groundwater_depth_m=2)))


@pytest.mark.parametrize(
    ("n_kn", "share", "passed"),
    [(538, 1, True), (537, 0.6, True), (205, 0.45, True), (145, 0.35, True), (144, 0.35, False)],
)
def test_the_narrowest_backfill_that_holds_is_chosen(n_kn, share, passed):
    result = site(n_kn, {"pad": PAD})
    uplift = check(result, "pad", "frost_uplift")
    assert uplift["value"] == pytest.approx(share * 110 * 1.1 * 3.6)
    assert uplift["limit"] == pytest.approx(0.9 * (0.8 * n_kn + 20 * 1.5**2 * 1.2))
    assert uplift["passed"] is passed
    assert ("frost_backfill" in variant(result, "pad")["measures"]) is (passed and share < 1)
    assert_sound(result)


@pytest.mark.parametrize(("strain", "passed"), [(0.049, True), (0.051, False)])
def test_a_base_above_the_frost_may_rise_a_quarter_of_the_limit(strain, passed):
    result = site(300, {"pad": PAD | {"depth_m": 0.6}}, frost_heave={"strain": strain})
    lift = check(result, "pad", "frost_lift")
    assert (lift["value"], lift["limit"], lift["passed"]) == (pytest.approx(50 * strain), 2.5, passed)


def test_piles_are_held_by_their_shafts_below_the_frost():
    pile = {"side_m": 0.3, "cap_depth_m": 0.5, "tip_depth_m": 6.1, "count": 1}
    result = site(trial={"driven_pile": pile}, frost_heave={"tangential_kpa": 60})
    uplift, anchor_kn = (
        check(result, "driven_pile", "frost_uplift"),
        working(result, "driven_pile", "anchorage")["value"],
    )
    assert uplift["value"] == pytest.approx(60 * (3.6 * 0.5 + 1.2 * 0.6))
    assert uplift["limit"] == pytest.approx(0.9 * (0.8 * 150 + 25 * 0.81 * 0.5) + anchor_kn / 1.1, abs=0.01)
    assert "check.frost_uplift" not in rules(result, "driven_pile")


def test_heave_named_on_soil_that_the_table_omits_asks_for_a_test():
    result = site(layer=SAND, frost_heave={})
    assert variant(result, "pad")["status"] == "undecided"
    assert "site.frost_heave.tangential_kpa" in fields(result["questions"])
