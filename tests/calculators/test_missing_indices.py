"""A value that is left out, or a lighter combination, must clear nothing."""

import pytest

from tests.support import COLUMN, LOAM, SAND, WALL, changed, check, consult_only, project

SOFT = {
    "soil": "clay", "origin": "alluvial", "thickness_m": 8, "gamma_kn_m3": 18, "gamma_s_kn_m3": 27.2, "w": 0.4,
    "w_l": 0.45, "w_p": 0.24, "phi_deg": 12, "c_kpa": 25, "e_mpa": 8, "c_u_kpa": 15, "swelling": "none",
}  # fmt: skip
DRY_LOAM = changed(LOAM, origin=None, thickness_m=6, gamma_kn_m3=16.2, w=0.12)
FAT_CLAY = changed(LOAM, soil="clay", thickness_m=6, w=0.28, w_l=0.6, w_p=0.27)
STRIP = changed(WALL, n_kn=150, trial={"strip": {"b_m": 1.8, "depth_m": 0.9}})


@pytest.mark.parametrize("changes", [{"w": None}, {"w_l": None}, {"w_p": None}, {"w": 0.34}])
def test_clay_with_an_undrained_test_is_checked_on_it(changes):
    """(5.14 × 15 / 1.5 + 15) × 0.85 / 1.15 = 49 kPa, against some 130."""
    data = project([changed(SOFT, **changes), SAND], [STRIP], {"structure": "brick"}, groundwater_depth_m=2)
    assert not check(consult_only(data, "strip"), "strip", "undrained_capacity")["passed"]


@pytest.mark.parametrize(
    ("layer", "key", "expected"),
    [(DRY_LOAM, key, "collapsible") for key in ("gamma_s_kn_m3", "w")]
    + [(FAT_CLAY, key, "swelling") for key in ("gamma_s_kn_m3", "w", "w_l", "w_p")],
)
def test_a_suspicion_outlives_a_missing_index(layer, key, expected):
    result = consult_only(project([changed(layer, **{key: None}), SAND]), "pad")
    assert expected in [each["id"] for each in result["hazards"]]


@pytest.mark.parametrize(("gamma", "is_suspected"), [(17, True), (17.1, False)])
def test_only_a_light_loam_is_suspected_by_its_weight(gamma, is_suspected):
    result = consult_only(project([changed(DRY_LOAM, gamma_kn_m3=gamma, w=None), SAND]), "pad")
    assert bool(result["hazards"]) is is_suspected


def test_a_heavier_combination_hides_no_difference_of_settlement():
    """With the store empty, a pad under 500 kN settles a third of what its neighbour under 1500 kN does."""
    column = changed(COLUMN, count=None, n_kn=1500, trial={"pad": {"b_m": 2.7, "l_m": 2.7, "depth_m": 1.5}})
    heavy = changed(column, at=[[x, y] for x in range(0, 37, 6) for y in (6, 12)])
    light = changed(column, name="C2", n_kn=500, at=[[x, 0] for x in range(0, 37, 6)])
    light["combinations"] = [{"name": "Store full", "state": "service", "n_kn": 1500}]
    result = consult_only(project([changed(LOAM, e_mpa=12)], [heavy, light]), "pad")
    assert not check(result, "pad", "differential_settlement")["passed"]
