"""Overturning, the loads that size a body, and what a heavy floor does, against hand calculations."""

import pytest

from tests.support import (
    COLUMN,
    LOAM,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    check,
    consult_only,
    design,
    project,
    rules,
    statuses,
)  # fmt: skip

SOFT_UNDER_A_CRUST = [changed(LOAM, thickness_m=2), changed(SOFT_CLAY, thickness_m=6, e_mpa=4, c_u_kpa=30), SAND]


def test_the_floor_load_does_not_hold_a_pad_down():
    """(60 + 20 × 1.8 × 2.4) × 1.2 = 176 kN·m holds, and 270 kN·m turns it."""
    wind = {"name": "Wind", "state": "design", "n_kn": 60, "m_knm": 270}
    column = changed(COLUMN, n_kn=500, combinations=[wind], trial={"pad": {"b_m": 1.8, "l_m": 2.4, "depth_m": 1.0}})
    found = check(consult_only(project([LOAM], [column], {"floor_load_kpa": 20}), "pad"), "pad", "bearing_capacity")
    assert (found["passed"], found["combination"]) == (False, "Wind")


@pytest.mark.parametrize("wanted", ["pad", "raft", "driven_pile"])
def test_stated_seismic_loads_size_the_body(wanted):
    piles = {"driven_pile": {"side_m": 0.35, "cap_depth_m": 1.8, "tip_depth_m": 8, "count": 4}}

    def body_force_kn(**more):
        column = changed(COLUMN, n_kn=1200, section_m=[0.4, 0.4], trial=piles, **more)
        result = consult_only(project([TOPSOIL, SAND, SAND], [column], seismic_intensity=7), wanted)
        return check(result, wanted, "section_punching")["value"]

    shaken = {"n_kn": 2900, "n_min_kn": 600, "m_knm": 0, "h_kn": 0}
    assert body_force_kn(seismic=shaken) > 1.3 * body_force_kn(seismic=shaken | {"n_kn": 1400})


def test_two_close_columns_punch_a_raft_together():
    """6000 kN on a perimeter round 1.3 × 0.5 m, less 100 kPa under the pyramid at most."""
    pair = changed(COLUMN, n_kn=2500, section_m=[0.5, 0.5], at=[[17.6, 6], [18.4, 6]], count=2, spacing_m=None)
    light = changed(COLUMN, name="C2", n_kn=300, count=12)
    h0_m = design(consult_only(project([TOPSOIL, SAND], [pair, light]), "raft"), "raft")["thickness_m"] - 0.07
    assert 1000 * (3.6 + 4 * h0_m) * h0_m >= 6000 - 100 * (1.3 + 2 * h0_m) * (0.5 + 2 * h0_m)


def test_a_raft_carries_a_heavy_core_in_bending():
    core = changed(COLUMN, n_kn=4000, at=[[x, y] for x in (24, 30, 36) for y in (0, 6, 12)], count=9)
    result = consult_only(
        project([LOAM], [core, changed(COLUMN, name="C2", n_kn=500, count=24)], {"length_m": 60}), "raft"
    )
    local_knm = 1.2 * 48_000 / (60 * 12) * 6**2 / 10
    assert check(result, "raft", "slab_bending")["value"] > 3 * local_knm


def test_piles_under_a_tank_s_wall_do_not_carry_its_bottom():
    """0.8 × 180 × (2/16000 + 0.95 × 6/4000) = 22 cm, against 20."""
    tank = {"structure": "tank", "length_m": 20, "width_m": 20, "floor_load_kpa": 180}
    result = consult_only(project(SOFT_UNDER_A_CRUST, [changed(WALL, n_kn=40, length_m=80)], tank), "driven_pile")
    assert statuses(result)["driven_pile"] == "rejected"
    assert "check.bottom_settlement" in rules(result, "driven_pile")


@pytest.mark.parametrize(
    ("use", "floor_kpa", "drags"), [("warehouse", 20, False), ("warehouse", 21, True), ("shop", 21, False)]
)
def test_a_store_s_floor_drags_on_piles(use, floor_kpa, drags):
    result = consult_only(
        project(SOFT_UNDER_A_CRUST, building={"use": use, "floor_load_kpa": floor_kpa}), "driven_pile"
    )
    assert statuses(result)["driven_pile"] in PASSING
    assert ("drag_kn" in design(result, "driven_pile")) is drags
