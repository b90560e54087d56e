"""Cross strips, rings, asymmetric pads, anchors and rammed pits; towers, basements and uplift on plain ones."""

import math
import random

import pytest
from pytest import approx

from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    check,
    consult_only,
    design,
    example,
    rules,
    statuses,
    working,
)  # fmt: skip
from tests.treatments.sites import bare as project

SHAFT = {"structure": "chimney", "length_m": 9, "width_m": 9, "height_m": 90}
TOWER = {"name": "T", "kind": "tower", "n_kn": 16000, "m_knm": 18000, "h_kn": 0, "count": 1}
LEG = changed(COLUMN, n_kn=300, uplift_kn=300, h_kn=20, count=4, spacing_m=7)
THIN_LOESS = [TOPSOIL, changed(LOESS, thickness_m=3.5), changed(LOAM, w=0.17, gamma_kn_m3=18.5)]
FOR_OTHERS = ("cross_strip", "ring", "piled_raft", "barrette", "slot_wall", "open_caisson", "anchor_foundation")
RAMMED = ("rammed_pit", "rammed_pit_widened", "punched_hole")


def sound(data, *variants):
    result = consult_only(data, *variants)
    assert_sound(result)
    assert_worded(result)
    return result


def test_a_house_on_good_sand_gets_a_strip():
    result = consult_only(project(supports=[WALL], building={"structure": "brick"}), "strip", "raft", *FOR_OTHERS)
    assert result["chosen"] == "strip"
    for name in FOR_OTHERS:
        assert statuses(result)[name] == "not_applicable", name


def test_cross_strips_are_sized_for_a_corner_column():
    column = changed(COLUMN, m_knm=90, trial={"cross_strip": {"b_m": 1.0, "depth_m": 1.5}})
    result = sound(project([LOAM], [column]), "cross_strip")
    assert statuses(result)["cross_strip"] in PASSING
    assert check(result, "cross_strip", "pressure")["value"] == approx(1000 / (4.5 + 4.5 - 1) + 30)
    assert check(result, "cross_strip", "edge_pressure")["value"] == approx(155 + 6 * 90 / 4.5**2, abs=0.01)


def test_cross_strips_carry_walls_with_columns():
    assert statuses(sound(project([SAND], [COLUMN, WALL]), "cross_strip"))["cross_strip"] in PASSING


def test_cross_strips_fail_on_soft_clay():
    assert (
        statuses(consult_only(project([SOFT_CLAY, SAND], [changed(COLUMN, n_kn=3000)]), "cross_strip"))["cross_strip"]
        == "rejected"
    )


@pytest.mark.parametrize(("count", "rejected"), [(3, True), (4, False)])
def test_a_grid_needs_four_columns(count, rejected):
    result = consult_only(
        project(supports=[changed(COLUMN, count=count)], building={"length_m": 6, "width_m": 6}), "cross_strip"
    )
    assert ("check.grid_columns" in rules(result, "cross_strip")) == rejected


def test_a_chimney_stands_on_a_ring_under_its_wall():
    result = sound(example("tower"), "ring", "pad")
    size = design(result, "ring")
    assert statuses(result)["ring"] in PASSING
    assert size["diameter_m"] - size["b_m"] == approx(9)
    assert design(result, "pad")["b_m"] == design(result, "pad")["l_m"] >= 9


def test_a_ring_and_a_square_under_a_turning_moment():
    trial = {"ring": {"outer_m": 12, "b_m": 3, "depth_m": 2}, "pad": {"b_m": 10, "l_m": 10, "depth_m": 2}}
    result = sound(project([LOAM], [changed(TOWER, trial=trial)], SHAFT), "ring", "pad")
    assert check(result, "ring", "lift_off")["value"] == approx(18000 / (math.pi * (12**4 - 6**4) / 384), abs=0.01)
    assert working(result, "ring", "tilt")["inputs"]["k_e"] == approx(0.75 * 1.026, abs=0.001)
    assert check(result, "pad", "lift_off")["value"] == approx(math.sqrt(2) * 6 * 18000 / 1000, abs=0.01)


def test_a_ring_is_rejected_on_soft_clay_or_beside_its_shaft():
    assert (
        statuses(consult_only(project([SOFT_CLAY, SAND], [changed(TOWER, n_kn=60000)], SHAFT), "ring"))["ring"]
        == "rejected"
    )
    wide = changed(TOWER, trial={"ring": {"outer_m": 16, "b_m": 3, "depth_m": 2}})
    assert "check.ring_position" in rules(consult_only(project([LOAM], [wide], SHAFT), "ring"), "ring")


def test_a_shifted_base_balances_the_thrust():
    data = example("thrust_frame")
    assert statuses(sound(data, "asymmetric_pad", "pad"))["asymmetric_pad"] in PASSING
    size = {"b_m": 2.4, "l_m": 3.0, "depth_m": 1.5}
    data["supports"][0]["trial"] = {"asymmetric_pad": size, "pad": size}
    result = consult_only(data, "asymmetric_pad", "pad")
    assert design(result, "asymmetric_pad")["offset_m"] == approx(0.75 * 150 * 1.5 / 220, abs=0.005)
    shifted, plain = (check(result, name, "lift_off")["value"] for name in ("asymmetric_pad", "pad"))
    assert shifted == approx(plain / 4, rel=0.02)


def test_too_great_a_thrust_slides_a_shifted_base():
    data = example("thrust_frame")
    data["supports"][0] |= {"h_kn": 2500}
    assert statuses(consult_only(data, "asymmetric_pad"))["asymmetric_pad"] == "rejected"


def test_a_raft_takes_the_moments_of_its_columns_across_its_width():
    column = changed(COLUMN, m_knm=100, trial={"raft": {"b_m": 13, "l_m": 37, "depth_m": 1}})
    assert check(consult_only(project(supports=[column]), "raft"), "raft", "lift_off")["value"] == approx(
        6 * 2100 / 37 / 169, abs=0.01
    )


def test_the_soil_dug_out_for_a_basement_does_not_hold_a_base_down():
    column = changed(COLUMN, n_kn=400, m_knm=100, trial={"pad": {"b_m": 2, "l_m": 2, "depth_m": 3}})
    result = consult_only(project(supports=[column], building={"basement_depth_m": 2.5}), "pad")
    assert check(result, "pad", "lift_off")["limit"] == approx(100 + 20 * 0.5)


@pytest.mark.parametrize(("water_m", "held_kn"), [("none", 0.9 * 17 * 2 * 4), (1.0, 0.9 * 17 * 2 * 4 - 40)])
def test_an_ordinary_pad_holds_uplift_by_its_weight(water_m, held_kn):
    for pull_kn, passed in ((held_kn, True), (held_kn + 1, False)):
        column = changed(COLUMN, n_kn=300, uplift_kn=pull_kn, trial={"pad": {"b_m": 2, "l_m": 2, "depth_m": 2}})
        found = check(
            consult_only(project(supports=[column], groundwater_depth_m=water_m), "pad"), "pad", "base_uplift"
        )
        assert (found["limit"], found["passed"]) == (approx(held_kn), passed)


def test_no_shallow_foundation_passes_without_the_check_of_uplift():
    result = sound(
        project([TOPSOIL, LOAM], [changed(LEG, uplift_kn=60)]), "pad", "raft", "cross_strip", "anchor_foundation"
    )
    for name in ("pad", "raft", "cross_strip", "anchor_foundation"):
        assert check(result, name, "base_uplift")["passed"], name


def test_an_anchor_holds_more_than_a_pad_of_its_size():
    size = {"b_m": 2.4, "l_m": 2.4, "depth_m": 2.8}
    result = sound(
        project([LOAM], [changed(LEG, trial={"pad": size, "anchor_foundation": size})]), "pad", "anchor_foundation"
    )
    assert "check.base_uplift" in rules(result, "pad")
    assert statuses(result)["anchor_foundation"] in PASSING
    phi = math.radians(0.6 * 20 / 1.15)
    top_m = 2.4 + 2 * 2.5 * math.tan(phi)
    soil_m3 = 2.5 / 3 * (2.4**2 + 2.4 * top_m + top_m**2) - 0.9**2 * 2.5
    expected_kn = 17 * soil_m3 + 0.6 * 16 * 2 * (2.4 + top_m) * 2.5
    assert working(result, "anchor_foundation", "pull_out")["value"] == approx(expected_kn, rel=0.001)


def test_rising_water_never_helps_an_anchor():
    rng, leg = random.Random(4), changed(LEG, trial={"anchor_foundation": {"b_m": 2.1, "l_m": 2.1, "depth_m": 3}})
    levels = sorted(round(rng.uniform(0, 4), 1) for _ in range(3))
    results = [consult_only(project([LOAM], [leg], groundwater_depth_m=level), "anchor_foundation") for level in levels]
    limits = [check(result, "anchor_foundation", "base_uplift")["limit"] for result in results]
    assert limits == sorted(set(limits))


def test_no_anchor_holds_an_enormous_pull():
    assert (
        statuses(consult_only(project([LOAM], [changed(LEG, uplift_kn=9000)]), "anchor_foundation"))[
            "anchor_foundation"
        ]
        == "rejected"
    )


def test_rammed_foundations_carry_light_columns_on_loess():
    result = sound(project(THIN_LOESS, [changed(COLUMN, n_kn=450)]), *RAMMED)
    assert [name for name in RAMMED if statuses(result)[name] not in PASSING] == []
    assert design(result, "rammed_pit")["treated_m"] <= 1.5 * design(result, "rammed_pit")["b_m"] + 1e-6


def test_bulbs_carry_walls():
    assert statuses(sound(project(THIN_LOESS, [WALL]), "punched_hole"))["punched_hole"] in PASSING


@pytest.mark.parametrize(
    ("layers", "site", "rule"),
    [
        ([SAND], {}, "rammed.walls-cave"),
        ([LOAM], {}, "rammed.too-wet"),
        (THIN_LOESS, {"neighbours": [{"distance_m": 9}]}, "rammed.shakes-neighbour"),
        (THIN_LOESS, {"groundwater_depth_m": 2}, "rammed.under-water"),
        ([changed(LOESS, boulders=True), LOAM], {}, "rammed.boulders"),
    ],
)
def test_where_ramming_cannot_be_done(layers, site, rule):
    result = consult_only(project(layers, [changed(COLUMN, n_kn=450)], **site), *RAMMED)
    for name in RAMMED:
        assert rule in rules(result, name), name
