"""Rules and calculators read the same state of the ground."""

import pytest

from tests.building.plans import FIRM, bishop, columns, failed, on, pad, passes, walls
from tests.support import LOESS, SAND, TOPSOIL, changed, check, consult_only, design, hazard, rules, variant

COLUMNS = columns(900, count=15, spacing_m=6)
SALINE = changed(
    FIRM, origin=None, thickness_m=5.5, gamma_kn_m3=18.8, w=0.19, phi_deg=23, c_kpa=30, e_mpa=20,
    saturated={"phi_deg": 20, "c_kpa": 20, "e_mpa": 12},
    saline={
        "salt_content": 0.12, "strain": [[100, 0.014], [200, 0.024], [300, 0.03], [500, 0.038]],
        "leached": {"phi_deg": 18, "c_kpa": 13},
    },
)  # fmt: skip
SWELLING = changed(
    FIRM, soil="clay", origin="marine", thickness_m=5.5, gamma_kn_m3=19, gamma_s_kn_m3=27.4, w=0.28, w_l=0.6, w_p=0.27,
    phi_deg=17, c_kpa=48, e_mpa=20, saturated={"phi_deg": 11, "c_kpa": 26, "e_mpa": 9},
    swelling={
        "free_strain": 0.1, "p_sw_kpa": 260, "strain": [[50, 0.05], [100, 0.03], [200, 0.008]], "shrinkage": 0.015,
        "decay_per_m": 0.31,
    },
)  # fmt: skip
LOOSE_SAND = changed(SAND, soil="fine_sand", thickness_m=8.5, gamma_kn_m3=18.6, w=0.31, phi_deg=26, c_kpa=0, e_mpa=10)


def now_and_forecast(layers, support, wanted, level_m, **site):
    """The results with the water at a level today, and with it forecast to rise there."""
    waters = {"groundwater_depth_m": level_m}, {"groundwater_depth_m": 14, "flooding": {"forecast_depth_m": level_m}}
    return [consult_only(on(layers, support, site=site | water), wanted) for water in waters]


def test_water_forecast_to_stand_in_saline_soil_leaches_it():
    support = COLUMNS | {"trial": pad(2.4, 1.2)}
    now, later = now_and_forecast([TOPSOIL, SALINE, SAND], support, "pad", 1.5, wetting="excluded")
    assert hazard(later, "saline")
    settled_cm = [check(result, "pad", "settlement")["value"] for result in (now, later)]
    assert settled_cm[1] == pytest.approx(settled_cm[0], rel=0.05)
    assert settled_cm[1] > 100 * 0.014 * 4  # the least strain of the test, over 4 m


@pytest.mark.parametrize(("layer", "condition"), [(LOESS, "collapsible"), (SWELLING, "swelling")])
def test_forecast_water_wets_soil_that_leaks_would_not(layer, condition):
    site = {"wetting": "excluded", "groundwater_depth_m": 14, "flooding": {"forecast_depth_m": 1.5}}
    data = on([TOPSOIL, layer, SAND], columns(1500, count=15, spacing_m=6, trial=pad(2.4, 1.2)), site=site)
    result = consult_only(data, "pad")
    assert hazard(result, condition)
    assert not passes(result, "pad")


def test_sand_liquefies_under_the_forecast_water():
    layers = [changed(FIRM, thickness_m=2), changed(LOOSE_SAND, gamma_kn_m3=16, w=0.13), SAND]
    now, later = now_and_forecast(layers, COLUMNS, "pad", 2, seismic_intensity=8, microzoned_intensity=8)
    assert not passes(now, "pad")
    assert not passes(later, "pad")


def test_frost_heaves_at_the_forecast_water():
    layers = [TOPSOIL, changed(SAND, soil="silty_sand", phi_deg=28, e_mpa=16)]
    now, later = now_and_forecast(layers, columns(150, count=15, spacing_m=6), "pad", 1.2, frost_depth_m=1.3)
    assert check(later, "pad", "founding_depth")["value"] >= check(now, "pad", "founding_depth")["value"]


@pytest.mark.parametrize("wetting", ["excluded", "possible"])
@pytest.mark.parametrize("wanted", ["strip", "pad"])
def test_a_small_leak_does_not_lessen_the_heave_under_a_sealed_surface(wanted, wetting):
    strip = walls(180, length_m=96, spacing_m=6, trial={"strip": {"b_m": 0.8, "depth_m": 1.9}})
    support = strip if wanted == "strip" else columns(400, count=15, spacing_m=6, trial=pad(1.5, 1.9))
    sites = {"wetting": "excluded"}, {"wetting": wetting, "wetted_area": {"width_m": 2, "length_m": 2}}
    sealed, leak = (
        consult_only(on([TOPSOIL, SWELLING, SAND], support, site=site, structure="brick"), wanted) for site in sites
    )
    assert check(leak, wanted, "heave")["value"] >= check(sealed, wanted, "heave")["value"] > 0.25 * 12
    assert not passes(leak, wanted)


@pytest.mark.parametrize("wanted", ["driven_pile", "jacked_pile"])
def test_a_pile_spans_the_liquefied_sand_under_a_crust(wanted):
    """Fixed at both ends, a pile of 0.35 m takes 2 * 54.1 / 8.5 = 12.7 kN."""
    layers = [changed(FIRM, thickness_m=3.5), LOOSE_SAND, changed(SAND, gamma_kn_m3=20.5, w=0.19)]
    trial = {wanted: {"side_m": 0.35, "cap_depth_m": 1.2, "tip_depth_m": 14, "count": 6}}
    site = {"groundwater_depth_m": 3.5, "seismic_intensity": 8, "microzoned_intensity": 8}
    result = consult_only(on(layers, COLUMNS | {"trial": trial}, site=site), wanted)
    assert "seismic_pile_shear" in failed(result, wanted)
    assert check(result, wanted, "seismic_pile_shear")["limit"] <= 12.8


@pytest.mark.parametrize(
    ("layer", "phi_deg", "c_kpa"),
    [(SALINE, 18, 13), (SWELLING, 11, 26), (LOESS, 17, 11)],
    ids=["salt", "clay", "loess"],
)
def test_a_slope_is_checked_with_the_strength_that_water_leaves(layer, phi_deg, c_kpa):
    site = {"slope": {"angle_deg": 40, "height_m": 5, "distance_m": 3, "past_slides": False}, "leaching": "possible"}
    result = consult_only(on([changed(layer, thickness_m=9), SAND], COLUMNS, site=site), "pad")
    unloaded = bishop(5, 40, layer["gamma_kn_m3"], phi_deg / 1.15, c_kpa / 1.5)
    assert hazard(result, "landslide")["values"]["bare_factor"] <= 1.03 * unloaded
    assert hazard(result, "landslide")["class"] == "unstable"


@pytest.mark.parametrize("wanted", ["pad", "raft", "driven_pile"])
def test_a_collapse_test_is_not_trusted_beyond_its_last_pressure(wanted):
    """The soaked overburden reaches 540 kPa."""
    deep = changed(LOESS, thickness_m=27.5, collapse={"strain": [[100, 0.003], [200, 0.006], [300, 0.0095]]})
    result = consult_only(on([TOPSOIL, deep, SAND], COLUMNS), wanted)
    assert not passes(result, wanted)
    assert any("collapse" in question["field"] for question in result["questions"])


@pytest.mark.parametrize(
    ("slope", "factor"), [((10, 26.57, 20, 19.6, 3), 0.987), ((20, 33.69, 18.82, 15, 41.65), 1.417)]
)
def test_the_hand_calculation_of_a_slope_gives_the_published_factors(slope, factor):
    """ACADS 1(a); Arai and Tagyo 1985, example 1."""
    assert bishop(*slope) == pytest.approx(factor, rel=0.02)


def test_a_leaching_test_is_not_trusted_beyond_its_last_pressure():
    short = changed(SALINE, saline=SALINE["saline"] | {"strain": [[50, 0.004], [100, 0.008]]})
    data = on([TOPSOIL, short, SAND], COLUMNS | {"trial": pad(2.7, 1.5)}, site={"leaching": "possible"})
    assert variant(consult_only(data, "pad"), "pad")["status"] == "undecided"


@pytest.mark.parametrize("wanted", ["driven_pile", "jacked_pile", "bored_pile", "screw_pile"])
@pytest.mark.parametrize("keys", [{"saturated": {"phi_deg": 18, "c_kpa": 16, "e_mpa": 10}}, {"origin": "loess"}])
def test_no_toe_stops_in_dry_loam_that_wetting_turns_soft(wanted, keys):
    """By (8.5.5.1), I_L = (0.9 * 0.736 * 10 / 27 - 0.17) / 0.12 = 0.63."""
    dry = changed(FIRM, gamma_kn_m3=18.2, w=0.17, w_l=0.29, w_p=0.17, collapse="none", **keys)
    assert not passes(consult_only(on([TOPSOIL, LOESS, dry], COLUMNS), wanted), wanted)


@pytest.mark.parametrize("wanted", ["strip+soil_piles", "strip+thermal_fixing"])
def test_holes_are_dry_or_wet_by_the_water_of_today(wanted):
    curve = {"p_sl_kpa": 70, "strain": [[50, 0.006], [100, 0.016], [200, 0.026], [300, 0.035], [600, 0.05]]}
    layers = [TOPSOIL, changed(LOESS, thickness_m=13.5, collapse=curve), changed(SAND, gamma_kn_m3=19.6)]
    sites = {"groundwater_depth_m": 12}, {"groundwater_depth_m": 24, "flooding": {"forecast_depth_m": 12}}
    now, later = (
        consult_only(on(layers, walls(200, length_m=96), site=site, structure="brick_reinforced"), wanted)
        for site in sites
    )
    assert variant(now, wanted)["status"] == "rejected"
    assert rules(now, wanted)[0] not in rules(later, wanted)
    assert variant(later, wanted)["status"] != "rejected"  # what the rising water adds (15.14) may be left open
    assert design(later, wanted)["depth_m"] + design(later, wanted)["treated_m"] == pytest.approx(14)


def test_a_pit_is_pumped_only_for_the_water_of_today():
    now, later = now_and_forecast([FIRM], COLUMNS | {"trial": pad(2.4, 2)}, "pad", 1.0)
    assert "dewatering_m3" in variant(now, "pad")["quantities"]
    assert "dewatering_m3" not in variant(later, "pad")["quantities"]
