"""Foundations on falling ground, and wet ground that is easy to miss."""

import pytest
from pytest import approx

from tests.support import (
    COLUMN,
    LOAM,
    SAND,
    TOPSOIL,
    WALL,
    changed,
    check,
    consult_only,
    project,
    rules,
    statuses,
    working,
)

SOFT_LOAM = {
    "soil": "loam", "thickness_m": 10, "gamma_kn_m3": 19.5, "void_ratio": 0.8, "liquidity_index": 0.7, "phi_deg": 18,
    "c_kpa": 20, "e_mpa": 10, "collapse": "none", "c_u_kpa": 18,
}  # fmt: skip
HOUSE = {"structure": "brick", "length_m": 14, "width_m": 8, "height_m": 4, "storeys": 1}


def pad(depth_m, b_m=2.1):
    return changed(COLUMN, n_kn=700, trial={"pad": {"b_m": b_m, "l_m": b_m, "depth_m": depth_m}})


def test_a_pad_on_a_slope_has_only_the_cover_of_the_low_end():
    sloping = consult_only(project([SAND], [pad(3.5)], relief_drop_m=2.5), "pad")
    level = consult_only(project([SAND], [pad(1.0)]), "pad")
    assert working(sloping, "pad", "design_resistance")["value"] == approx(
        working(level, "pad", "design_resistance")["value"]
    )
    assert check(sloping, "pad", "bearing_capacity")["limit"] == approx(
        check(level, "pad", "bearing_capacity")["limit"]
    )


def test_frost_counts_from_the_low_end():
    """1.1 × 1.2 m under an unheated building, and the fall of 1 m."""
    data = project([LOAM], [pad(3)], {"heated": False}, frost_depth_m=1.2, relief_drop_m=1)
    assert check(consult_only(data, "pad"), "pad", "founding_depth")["value"] == approx(2.32)


@pytest.mark.parametrize(("drop_m", "is_warned"), [(1.0, False), (1.1, True)])
def test_a_stepped_strip_carries_its_plinth(drop_m, is_warned):
    wall = changed(WALL, n_kn=76, length_m=44, spacing_m=None, section_m=[0.4, 0.4])
    wall["trial"] = {"strip": {"b_m": 1.0, "depth_m": 1.0}}
    result = consult_only(project([LOAM], [wall], HOUSE, relief_drop_m=drop_m), "strip")
    assert working(result, "strip", "mean_pressure")["inputs"]["N"] == approx(76 + 24 * 0.4 * drop_m)
    assert ("shallow.plinth-holds-fill" in rules(result, "strip")) is is_warned


def test_soft_loam_with_no_water_content_is_checked_undrained():
    """N_u = (5.14 × 1.2 × 18 + 19.5) × 4.41 = 576 kN even with no factors, against some 990 kN."""
    result = consult_only(project([SOFT_LOAM, SAND], [pad(1.0)], groundwater_depth_m=1.5), "pad")
    assert not check(result, "pad", "undrained_capacity")["passed"]


@pytest.mark.parametrize(("c_u_kpa", "needs_support"), [(15, True), (70, False)])
def test_a_heavy_floor_loads_soft_loam_undrained(c_u_kpa, needs_support):
    """1.2 × 130 = 156 kPa against 0.85 × 5.14 c_u / (1.5 × 1.15): 38 or 177 kPa."""
    layers = [changed(LOAM, thickness_m=1.5, c_kpa=35), changed(SOFT_LOAM, thickness_m=3, c_u_kpa=c_u_kpa), SAND]
    data = project(layers, building={"floor_load_kpa": 130, "use": "warehouse"}, groundwater_depth_m=1.5)
    assert ("floor.needs-support" in str(consult_only(data, "driven_pile"))) is needs_support


@pytest.mark.parametrize(("forecast_m", "is_rejected"), [(0.2, True), (2.0, False)])
def test_forecast_water_reaches_an_insulated_strip(forecast_m, is_rejected):
    wall = changed(WALL, n_kn=40, length_m=44, spacing_m=None)
    site = {"frost_depth_m": 1.2, "groundwater_depth_m": 3, "flooding": {"forecast_depth_m": forecast_m}}
    result = consult_only(project([LOAM], [wall], HOUSE, **site), "insulated_strip")
    assert (statuses(result)["insulated_strip"] == "rejected") is is_rejected


def test_a_pad_passes_the_topsoil_at_the_low_end_too():
    """The fall of 1 m, 0.8 m of topsoil, and 0.3 m into the loam."""
    data = project([changed(TOPSOIL, thickness_m=0.8), LOAM], [pad(3)], relief_drop_m=1)
    assert check(consult_only(data, "pad"), "pad", "founding_depth")["value"] == approx(2.1)


@pytest.mark.parametrize(("drop_m", "is_open"), [(3.1, False), (3.2, True)])
def test_a_fall_of_five_degrees_needs_the_slope_described(drop_m, is_open):
    """36 m × tan 5° = 3.15 m."""
    result = consult_only(project([SAND], relief_drop_m=drop_m, slope=None), "driven_pile")
    assert (statuses(result)["driven_pile"] == "undecided") is is_open


@pytest.mark.parametrize(
    ("fill_m", "e_mpa", "drags"), [(3, None, True), (3, 15, True), (3, 15.1, False), (2, 7, True), (2, 7.1, False)]
)
def test_loam_that_settles_under_new_fill_hangs_on_piles(fill_m, e_mpa, drags):
    """Down to its bottom, 10 m under the fill, the shaft then gives no support."""
    loam = changed(SOFT_LOAM, e_mpa=e_mpa, liquidity_index=0.79, c_u_kpa=30)
    column = changed(COLUMN, trial={"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": 16}})
    data = project([loam, SAND], [column], ground_level_m=100, planned_level_m=100 + fill_m)
    rows = working(consult_only(data, "driven_pile"), "driven_pile", "soft_drag")["rows"]
    assert sum(row["h"] for row in rows) == approx(fill_m - 1.2 + 10 * drags)
