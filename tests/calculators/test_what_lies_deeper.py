"""Soft soil under a crust, slabs under uneven loads, and soils that are easy to overlook."""

import pytest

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
    hazard,
    project,
    statuses,
    variant,
)  # fmt: skip

BRICK = {"structure": "brick", "length_m": 60}


def clay_with(c_u_kpa):
    return changed(SOFT_CLAY, thickness_m=5, phi_deg=14, c_kpa=20, e_mpa=9, c_u_kpa=c_u_kpa)


@pytest.mark.parametrize(("c_u_kpa", "passes"), [(10, False), (60, True)])
def test_clay_with_two_widths_down_must_carry_a_strip_undrained(c_u_kpa, passes):
    """At 3 m the strip adds some 75 kPa, and the clay takes 0.85 × 5.14 c_u / (1.5 × 1.15): 25 or 152 kPa."""
    wall = changed(WALL, n_kn=300, length_m=180, trial={"strip": {"b_m": 1.4, "depth_m": 0.8}})
    layers = [changed(LOAM, thickness_m=3), clay_with(c_u_kpa), SAND]
    assert (
        check(consult_only(project(layers, [wall], BRICK), "strip"), "strip", "undrained_capacity")["passed"] is passes
    )


def test_clay_with_below_the_toes_must_carry_the_piles_undrained():
    column = changed(COLUMN, trial={"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": 6}})
    result = consult_only(project([changed(LOAM, thickness_m=8), clay_with(5), SAND], [column]), "driven_pile")
    assert not check(result, "driven_pile", "undrained_capacity")["passed"]


def test_a_raft_under_a_heavy_middle_block_of_plain_brick_bends():
    """As a beam on an elastic layer, a slab of 0.8 m slopes by 0.006, three times the limit."""
    middle = changed(WALL, n_kn=700, at=[[24, y, 36, y] for y in (0, 6, 12)], length_m=None, count=None)
    wings = changed(middle, name="W2", n_kn=80, at=[[x, y, x + 24, y] for x in (0, 36) for y in (0, 6, 12)])
    result = consult_only(project([changed(LOAM, e_mpa=9)], [middle, wings], BRICK), "raft")
    assert (
        statuses(result)["raft"] not in PASSING or variant(result, "raft")["supports"][0]["design"]["thickness_m"] > 1
    )


def test_a_slab_on_piles_bends_under_a_heavy_core():
    core = changed(COLUMN, n_kn=9000, at=[[x, y] for x in (24, 30, 36) for y in (0, 6, 12)], count=9)
    core["trial"] = {"piled_raft": {"diameter_m": 0.8, "cap_depth_m": 2.5, "tip_depth_m": 20}}
    supports = [core, changed(COLUMN, name="C2", n_kn=800, count=24)]
    result = consult_only(
        project([changed(LOAM, thickness_m=60)], supports, {"length_m": 60, "height_m": 40}), "piled_raft"
    )
    assert (
        check(result, "piled_raft", "slab_bending")["value"]
        > 3 * check(result, "piled_raft", "section_bending")["value"]
    )


def test_the_floor_takes_the_earth_pressure_over_piles():
    result = consult_only(project([LOAM], [WALL], {"structure": "brick", "basement_depth_m": 3}), "driven_pile")
    assert "floor_strut" in variant(result, "driven_pile")["measures"]


def test_a_clay_too_light_to_be_mineral_is_taken_as_organic():
    light = changed(SOFT_CLAY, thickness_m=3, gamma_kn_m3=12, gamma_s_kn_m3=19, w=1.4, w_l=1.6, w_p=0.9)
    assert hazard(consult_only(project([changed(LOAM, thickness_m=3), light, SAND]), "pad"), "organic")


@pytest.mark.parametrize(("side_m", "passes"), [(2.7, False), (3.0, True)])
def test_a_pad_holds_the_whole_pedestal(side_m, passes):
    """A column of 2.4 m needs 2.9 m."""
    column = changed(COLUMN, section_m=[0.5, 2.4], trial={"pad": {"b_m": side_m, "l_m": side_m, "depth_m": 3}})
    assert (statuses(consult_only(project([SAND], [column]), "pad"))["pad"] in PASSING) is passes
