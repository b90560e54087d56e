"""The plan, the loads and the levels as a designer gives them."""

import math
import random

import pytest

import osnova
from tests.building.plans import (
    FIRM,
    box,
    by_hand_cm,
    columns,
    crossings,
    drilled,
    failed,
    on,
    pad,
    passes,
    rechecked,
    settlements,
    walls,
)  # fmt: skip
from tests.support import SAND, changed, check, consult_only, design, fields, variant

PILES = {"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 10, "count": 4}}


def test_each_column_settles_as_its_place_on_the_plan_says():
    pads = [(0, 0, 1.8, 600), (4, 0, 1.8, 600), (17, 9, 1.8, 600), (4, 5, 3, 1800), (10, 5, 3, 1800)]
    supports = [
        columns(n_kn, f"C{n_kn}", at=[[x, y] for x, y, _, load in pads if load == n_kn], trial=pad(side_m, 1.2))
        for side_m, n_kn in ((1.8, 600), (3, 1800))
    ]
    result = rechecked(on([FIRM], *supports, structure="steel_frame", floor_load_kpa=0), "pad")
    expected = {(x, y): by_hand_cm([FIRM], pads, 1.2, (x, y)) for x, y, _, _ in pads}
    assert settlements(result, "pad") == pytest.approx(expected, rel=0.03)
    assert "supports" not in fields(result["assumptions"])


def test_a_plan_turned_by_any_angle_settles_the_same():
    def settled_cm(degrees):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        ends = [[5 - y * sin, 2 + y * cos, 5 + 18 * cos - y * sin, 2 + 18 * sin + y * cos] for y in (0, 4)]
        support = walls(300, at=ends, trial={"strip": {"b_m": 1.6, "depth_m": 1.2}})
        result = rechecked(on([FIRM], support, plan=(24, 24), floor_load_kpa=0), "strip")
        return sorted(settlements(result, "strip").values())

    assert settled_cm(37) == pytest.approx(settled_cm(0), rel=0.02)


def test_a_column_with_no_count_stands_at_every_crossing_of_the_grid():
    grid = {"x_m": [6, 3, 9], "y_m": [4.5, 7.5]}
    result = rechecked(on([FIRM], columns(900), plan=(None, None), grid=grid), "pad")
    assert set(settlements(result, "pad")) == {(x, y) for x in (0, 6, 9, 18) for y in (0, 4.5, 12)}
    assert check(result, "pad", "fit")["limit"] == pytest.approx(3)


def test_heavy_columns_are_laid_inside_and_walls_round_the_edge():
    supports = columns(500, "Light", count=12), columns(900, "Heavy", count=3)
    layout = variant(consult_only(on([FIRM], *supports), "pad"), "pad")["layout"]
    assert {(s["x_m"], s["y_m"]) for s in layout if s["support"] == "Heavy"} == {(6, 6), (12, 6), (18, 6)}
    layout = variant(consult_only(on([FIRM], walls(150, length_m=72)), "strip"), "strip")["layout"]
    assert all(spot["x_m"] in (0, 24) or spot["y_m"] in (0, 12) for spot in layout)


@pytest.mark.parametrize("wanted", ["raft", "piled_raft"])
def test_a_slab_leans_towards_its_heavy_end(wanted):
    def tilt(heavy_x):
        heavy = [[heavy_x, y] for y in (0, 6, 12)]
        rest = [place for place in crossings(3, 5) if place not in heavy]
        result = consult_only(on([FIRM], columns(3000, "Heavy", at=heavy), columns(600, "Light", at=rest)), wanted)
        checks = variant(result, wanted)["supports"][0]["checks"]
        return max((each["value"] for each in checks if each["id"] == "tilt"), default=0)

    assert tilt(0) == pytest.approx(tilt(24), rel=0.01)
    assert tilt(0) > tilt(12) + 1e-4


def test_a_raft_lies_under_a_support_that_stands_off_the_stated_plan():
    data = on([FIRM], columns(900, at=[*crossings(3, 5), [30, 6]]))
    try:
        result = consult_only(data, "raft")
    except osnova.InputError:
        return
    assert not passes(result, "raft") or design(result, "raft")["l_m"] > 30


@pytest.mark.parametrize(
    "support",
    [
        columns(900, at=[[0, 0, 6, 0]]),
        walls(200, at=[[0, 0]]),
        walls(200, at=[[3, 3, 3, 3]]),
        columns(900, at=[[0, 0]], count=2),
    ],
)
def test_places_that_do_not_suit_the_support_are_refused(support):
    with pytest.raises(osnova.InputError, match=r"supports\[0\]|support 1"):
        osnova.load(on([FIRM], support))


@pytest.mark.parametrize(
    ("building", "floor_kpa"),
    [
        ({}, 10),
        ({"use": "office"}, 10),
        ({"use": "industrial"}, 20),
        ({"floor_load_kpa": 0}, 0),
        ({"floor_load_kpa": 35}, 35),
    ],
)
def test_the_floor_load_is_on_the_base(building, floor_kpa):
    """R is 271.5 kPa, so this pad passes only under a bare floor."""
    result = consult_only(on([FIRM], columns(1080, count=15, spacing_m=6, trial=pad(2.1, 1)), **building), "pad")
    assert check(result, "pad", "pressure")["value"] == pytest.approx(1080 / 2.1**2 + 20 + floor_kpa, rel=1e-3)
    assert passes(result, "pad") == (floor_kpa == 0)
    assert ("building.floor_load_kpa" in fields(result["assumptions"])) == ("floor_load_kpa" not in building)


@pytest.mark.parametrize(
    ("wanted", "trial"), [("strip", {"b_m": 1.6, "depth_m": 1.2}), ("raft", {"b_m": 14, "l_m": 26, "depth_m": 1.2})]
)
def test_the_floor_load_is_on_strips_and_rafts_and_settles_them(wanted, trial):
    support = walls(200, at=box(24, 12), trial={wanted: trial})
    bare, loaded = (rechecked(on([FIRM], support, structure="steel_frame", floor_load_kpa=q), wanted) for q in (0, 40))
    assert check(loaded, wanted, "pressure")["value"] - check(bare, wanted, "pressure")["value"] >= 40 * 288 / 364 - 0.1
    assert max(settlements(loaded, wanted).values()) > max(settlements(bare, wanted).values()) + 0.5


def test_the_floor_load_does_not_hold_a_pad_down():
    support = columns(100, count=15, spacing_m=6, m_knm=120, trial=pad(2.1, 1.2))
    assert "lift_off" in failed(consult_only(on([FIRM], support, floor_load_kpa=100), "pad"), "pad")


def combined(*combinations, wanted="pad", trial=None):
    support = columns(900, count=15, spacing_m=6, combinations=list(combinations), trial=trial or pad(2.4, 1.5))
    return consult_only(on([FIRM], support, floor_load_kpa=0), wanted)


def test_each_check_names_its_own_worst_combination():
    result = combined({"name": "Snow", "n_kn": 1100, "m_knm": 20}, {"name": "Wind", "n_kn": 200, "m_knm": -180})
    pressure, lift_off = (check(result, "pad", wanted) for wanted in ("pressure", "lift_off"))
    assert (pressure["combination"], pressure["value"]) == ("Snow", pytest.approx(1100 / 2.4**2 + 30, rel=1e-3))
    assert (lift_off["combination"], lift_off["value"]) == ("Wind", pytest.approx(180 * 6 / 2.4**3, rel=1e-3))
    assert not passes(result, "pad")  # 78 kPa of moment against 200 / 5.76 + 30 = 65 kPa


@pytest.mark.parametrize(
    ("m_knm", "h_kn", "at_base_knm"), [(90, 40, 150), (-90, -40, 150), (90, -40, 30), (-90, 40, 30)]
)
def test_a_moment_and_a_shear_add_by_their_signs(m_knm, h_kn, at_base_knm):
    result = combined({"n_kn": 1000, "m_knm": m_knm, "h_kn": h_kn})
    expected = 1000 / 2.4**2 + 30 + at_base_knm * 6 / 2.4**3
    assert check(result, "pad", "edge_pressure")["value"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("state", ["design", "accidental"])
def test_a_design_combination_enters_strength_only(state):
    plain, result = combined(), combined({"name": "Blow", "state": state, "n_kn": 6000})
    for wanted in ("pressure", "mutual_settlement"):
        assert check(result, "pad", wanted)["value"] == pytest.approx(check(plain, "pad", wanted)["value"], rel=0.02)
    assert "bearing_capacity" in failed(result, "pad")


@pytest.mark.parametrize("state", ["service", "design", "accidental"])
def test_a_pull_in_a_combination_lifts_a_pad(state):
    """The pad and the soil on it weigh 173 kN."""
    assert not passes(combined({"state": state, "n_kn": -250}), "pad")


@pytest.mark.parametrize(
    "combination",
    [{"n_kn": 2500}, {"state": "design", "n_kn": 3000}, {"state": "design", "n_kn": -1500},
     {"n_kn": 900, "m_cross_knm": -700}, {"n_kn": 900, "h_kn": -600}],
)  # fmt: skip
def test_piles_take_every_combination(combination):
    assert passes(combined(wanted="driven_pile", trial=PILES), "driven_pile")
    assert not passes(combined(combination, wanted="driven_pile", trial=PILES), "driven_pile")


def test_a_shear_in_a_light_combination_slides_a_pad():
    assert "sliding" in failed(combined({"state": "design", "n_kn": 100, "h_kn": 400}), "pad")


def test_a_raft_takes_a_heavier_combination_of_all_its_supports():
    def pressure_kpa(*combinations):
        trial = {"raft": {"b_m": 14, "l_m": 26, "depth_m": 1.5}}
        return check(combined(*combinations, wanted="raft", trial=trial), "raft", "pressure")["value"]

    assert pressure_kpa({"name": "Snow", "n_kn": 1300}) >= pressure_kpa() + 15 * 400 / 364 - 0.01


def levelled(planned_m, layers=(FIRM,), **site):
    return on(
        layers, columns(900, count=15, spacing_m=6), site={"ground_level_m": 100, "planned_level_m": planned_m} | site
    )


@pytest.mark.parametrize("wanted", ["pad", "driven_pile"])
def test_a_cut_takes_the_top_off_the_log_and_brings_the_water_nearer(wanted):
    cut = rechecked(levelled(98, [changed(SAND, thickness_m=3), FIRM], groundwater_depth_m=5), wanted)
    logged = consult_only(levelled(100, [changed(SAND, thickness_m=1), FIRM], groundwater_depth_m=3), wanted)
    assert design(cut, wanted) == design(logged, wanted)


def test_a_level_by_itself_changes_nothing():
    plain = on([FIRM], columns(900, count=15, spacing_m=6))
    assert settlements(consult_only(levelled(100), "pad"), "pad") == settlements(consult_only(plain, "pad"), "pad")


def test_new_fill_is_passed_through_and_its_weight_settles_the_pads():
    """Д.9: 1.5 m of fill adds 27 kPa at every depth."""
    data = levelled(101.5)
    data["building"]["floor_load_kpa"] = 0
    result = rechecked(data, "pad")
    size = design(result, "pad")
    pads = [(x, y, size["b_m"], 900) for x, y in crossings(3, 5)]
    layers = [{"thickness_m": 1.5, "gamma_kn_m3": 18, "e_mpa": 5}, FIRM]
    assert size["depth_m"] > 1.5
    expected = by_hand_cm(layers, pads, size["depth_m"], (12, 6), everywhere_kpa=27)
    assert settlements(result, "pad")[12, 6] == pytest.approx(expected, rel=0.06)


def test_boreholes_at_different_levels_are_brought_to_one():
    """The same sand, with its top at 98 m, is logged from 100 m and from 102 m."""
    logs = ([changed(FIRM, thickness_m=cover_m), SAND] for cover_m in (2, 4))
    data = drilled(levelled(100), *logs, apart_m=24)
    for borehole, level_m in zip(data["site"]["boreholes"], (100, 102), strict=True):
        borehole["level_m"] = level_m
    one = consult_only(levelled(100, [changed(FIRM, thickness_m=2), SAND]), "pad")
    assert settlements(rechecked(data, "pad"), "pad") == pytest.approx(settlements(one, "pad"), rel=1e-3)


@pytest.mark.parametrize("site", [{"planned_level_m": 100}, {"ground_level_m": 100, "planned_level_m": 1}])
def test_levels_that_cannot_be_right_are_refused(site):
    with pytest.raises(osnova.InputError, match="level"):
        osnova.load(on([FIRM], columns(900), site=site))


def test_a_cut_below_the_groundwater_floods_the_site():
    result = consult_only(levelled(97, groundwater_depth_m=2), "pad")
    assert "flooding" in [each["id"] for each in result["hazards"]]
    assert not passes(result, "pad") or "permanent_drainage" in variant(result, "pad")["measures"]


def test_a_heavy_floor_may_lie_on_a_log_with_no_topsoil():
    assert passes(rechecked(on([FIRM], columns(900, count=15, spacing_m=6), floor_load_kpa=60), "raft"), "raft")


def test_a_pad_in_the_line_of_a_wall_carries_the_wall_over_it():
    result = rechecked(
        on([FIRM], columns(1200, at=[[12, 0]]), walls(250, at=box(24, 12)), structure="steel_frame"), "strip_and_pad"
    )
    size = design(result, "strip_and_pad")
    least_kpa = (1200 + 250 * size["b_m"]) / (size["b_m"] * size["l_m"]) + 20 * size["depth_m"]
    assert check(result, "strip_and_pad", "pressure")["value"] >= least_kpa


@pytest.mark.parametrize("seed", range(3))
def test_columns_that_all_differ_pass_the_recheck_each_with_its_own_load(seed):
    dice = random.Random(seed)
    supports = [
        columns(dice.randrange(500, 1800, 10), f"C{index}", at=[place], m_knm=dice.randrange(-90, 90))
        for index, place in enumerate(crossings(3, 5))
    ]
    result = rechecked(on([FIRM], *supports, structure="steel_frame"), "pad", "driven_pile", "raft")
    assert all(passes(result, wanted) for wanted in ("pad", "driven_pile", "raft"))
