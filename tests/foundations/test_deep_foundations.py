"""Piled rafts, barrettes, slot walls and caissons."""

import math

import pytest
from pytest import approx

from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    PASSING,
    SAND,
    SOFT_CLAY,
    WALL,
    changed,
    check,
    consult_only,
    design,
    project,
    rules,
    statuses,
    variant,
    working,
)  # fmt: skip

HEAVY = changed(COLUMN, n_kn=8000, count=15, spacing_m=9)
HEAVY_WALL = changed(WALL, n_kn=1000)
PLAN = {"structure": "monolithic", "length_m": 36, "width_m": 18}
DEEP_SAND = changed(SAND, thickness_m=60, e_mpa=45)
CASES = [("barrette", HEAVY), ("open_caisson", HEAVY), ("slot_wall", HEAVY_WALL)]


def heavy(support, clay=SOFT_CLAY, **site):
    return project([clay, DEEP_SAND], [support], PLAN, **{"groundwater_depth_m": 4} | site)


@pytest.mark.parametrize(
    ("support", "names"),
    [
        (HEAVY, ["piled_raft", "barrette", "open_caisson"]),
        (HEAVY_WALL, ["piled_raft", "barrette"]),
        (changed(WALL, n_kn=600), ["slot_wall"]),
    ],
)
def test_heavy_loads_go_through_soft_clay(support, names):
    result = consult_only(heavy(support), *names)
    assert_sound(result)
    assert_worded(result)
    for name in names:
        assert statuses(result)[name] in PASSING, name
        assert design(result, name)["tip_depth_m"] > 10


@pytest.mark.parametrize(("name", "support"), CASES)
def test_boulders_stop_them(name, support):
    assert statuses(consult_only(heavy(support, changed(SOFT_CLAY, boulders=True)), name))[name] == "rejected"


def test_slurry_needs_a_head_over_the_groundwater():
    assert "trench.high-water" in rules(consult_only(heavy(HEAVY, groundwater_depth_m=0.5), "barrette"), "barrette")


def test_a_caisson_is_not_sunk_beside_a_neighbour():
    assert "caisson.neighbours" in rules(
        consult_only(heavy(HEAVY, neighbours=[{"distance_m": 5}]), "open_caisson"), "open_caisson"
    )


def test_water_lifts_an_empty_caisson():
    size = {"diameter_m": 7, "cap_depth_m": 1.5, "tip_depth_m": 16}
    result = consult_only(heavy(changed(HEAVY, trial={"open_caisson": size})), "open_caisson")
    assert check(result, "open_caisson", "caisson_floating")["value"] == approx(
        1.2 * 10 * 12 * math.pi * 49 / 4, rel=0.001
    )


def test_a_barrette_has_the_section_of_its_trench():
    size = {"b_m": 0.8, "l_m": 2.5, "cap_depth_m": 1.5, "tip_depth_m": 15}
    inputs = working(
        consult_only(project([LOAM], [changed(HEAVY, trial={"barrette": size})]), "barrette"),
        "barrette",
        "bored_pile_capacity",
    )["inputs"]
    assert (inputs["A"], inputs["u"]) == (approx(2.0), approx(6.6))
    assert inputs["R"] == approx(1300 - 200 * (0.04 / 0.13 - 0.3) * 10, rel=0.01)  # table Н.3.3 at 15 m


def test_the_piles_of_a_raft_carry_the_whole_building():
    result = consult_only(heavy(HEAVY), "piled_raft")
    count = design(result, "piled_raft")["count"]
    assert count * check(result, "piled_raft", "pile_load")["value"] > 1.2 * 8000 * 15


def test_a_cap_covers_its_barrette():
    size = {"b_m": 0.8, "l_m": 2.5, "cap_depth_m": 1.5, "tip_depth_m": 15, "count": 1}
    found = design(consult_only(heavy(changed(HEAVY, trial={"barrette": size})), "barrette"), "barrette")
    assert (found["cap_b_m"], found["cap_l_m"]) == approx((0.95 + 2 * 0.25, 2.5 + 2 * 0.15))  # a pedestal, and a ledge


def test_a_caisson_holds_uplift_by_its_weight_and_a_barrette_by_friction():
    result = consult_only(heavy(changed(HEAVY, uplift_kn=3000)), "piled_raft", "barrette", "open_caisson")
    assert "deep.uplift-not-assessed" in rules(result, "piled_raft")
    assert check(result, "barrette", "pile_uplift")["passed"]
    size = {"diameter_m": 7, "cap_depth_m": 1.5, "tip_depth_m": 16}
    pulled = consult_only(
        heavy(changed(HEAVY, uplift_kn=9000, trial={"open_caisson": size})), "piled_raft", "barrette", "open_caisson"
    )
    assert check(pulled, "open_caisson", "pile_uplift")["limit"] == 0
    assert "check.pile_uplift" in rules(pulled, "open_caisson")


def test_boulders_under_a_piled_raft_are_bored_at_a_price():
    found = variant(consult_only(heavy(HEAVY, changed(SOFT_CLAY, boulders=True)), "piled_raft"), "piled_raft")
    size = found["supports"][0]["design"]
    crossed_m3 = size["count"] * math.pi * size["diameter_m"] ** 2 / 4 * (10 - size["cap_depth_m"])
    assert found["quantities"]["pile_rock_boring_m3"] == approx(crossed_m3)
