"""The concrete under an estimated earthquake, and a slab under a column's moment or uneven uplift."""

import pytest

from tests.support import COLUMN, SAND, changed, consult_only, design, project, rules, working


@pytest.mark.parametrize("key", ["pad", "driven_pile", "raft"])
def test_the_estimated_seismic_weight_thickens_a_body(key):
    """0.9 × 2400 + (0.075 + 2 × 0.15 × 27 / 12) × 2000 = 3660 kN at intensity 8."""
    column, tall = changed(COLUMN, n_kn=2000, section_m=[0.5, 0.5]), {"height_m": 27}
    calm = consult_only(project([SAND], [column], tall), key)
    shaken = consult_only(project([SAND], [column], tall, microzoned_intensity=8, seismic_intensity=8), key)
    assert design(shaken, key)["thickness_m"] > design(calm, key)["thickness_m"]
    if key == "pad":
        assert working(shaken, key, "seismic_axial")["value"] == pytest.approx(3660)


def test_a_moment_thickens_a_raft_against_punching():
    """1.5 × 1.2 × 200 / (0.4 + 0.5) adds 400 kN to 1536."""
    columns = (changed(COLUMN, n_kn=1280, m_knm=m_knm, section_m=[0.4, 0.4]) for m_knm in (0, 200))
    plain, bent = (design(consult_only(project([SAND], [each]), "raft"), "raft")["thickness_m"] for each in columns)
    assert bent > plain


def test_a_light_courtyard_between_blocks_is_held_down_by_itself():
    """Its columns give 0.7 × 600 / 36 = 12 kPa, spread over the slab's ledges too; the mean is over 40."""
    blocks = changed(COLUMN, n_kn=4500, count=None, at=[[x, y] for x in (0, 6, 54, 60) for y in range(0, 31, 6)])
    court = changed(blocks, name="C2", n_kn=600, at=[[x, y] for x in range(12, 49, 6) for y in range(0, 31, 6)])
    building = {"length_m": 60, "width_m": 30, "basement_depth_m": 6}
    result = consult_only(
        project([changed(SAND, thickness_m=60)], [blocks, court], building, groundwater_depth_m=1.5), "raft"
    )
    slab = design(result, "raft")
    spread_kpa = 0.7 * 600 / 36 * 60 * 30 / (slab["b_m"] * slab["l_m"])
    assert working(result, "raft", "ballast")["inputs"]["q"] == pytest.approx(spread_kpa, rel=0.1)


@pytest.mark.parametrize("is_given", [False, True])
def test_a_tank_in_an_earthquake_needs_the_loads_of_its_contents(is_given):
    shell = {"kind": "tower", "n_kn": 300, "seismic": {"n_kn": 400, "n_min_kn": 250, "m_knm": 6000, "h_kn": 1300}}
    tank = {"structure": "tank", "length_m": 10.4, "width_m": 10.4, "floor_load_kpa": 120}
    data = project([SAND], [shell if is_given else changed(shell, seismic=None)], tank, seismic_intensity=8)
    assert ("floor.contents-in-an-earthquake" in rules(consult_only(data, "raft"), "raft")) is not is_given
