"""Checks and measures that the norm demands whatever else the project says."""

import math

import pytest
from pytest import approx

from tests.conditions.asking import ROCK, ask, column, consult, measures, passes, status, worked
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    check,
    example,
    fields,
    rules,
    variant,
)

SOFT = changed(SOFT_CLAY, thickness_m=30, gamma_kn_m3=17.8, w=0.4, w_p=0.22, phi_deg=8, c_kpa=14, e_mpa=8)
SILT = changed(SAND, soil="silty_sand", gamma_kn_m3=18, w=0.15, phi_deg=30, c_kpa=2, e_mpa=18)
PILE = {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 11}


def wall(n_kn, **size):
    return [changed(WALL, n_kn=n_kn, trial={"strip": size})]


def test_a_strip_under_a_basement_has_only_the_floor_to_hold_its_soil_down():
    """(Ж.3) with phi_I = 31.8° and 0.5 m of surcharge: 397 kN/m, of which 1/1.15 is allowed."""
    sand, building = changed(SAND, gamma_kn_m3=18), {"basement_depth_m": 2.5, "structure": "panel"}
    result = ask("strip", layers=[sand], supports=wall(500, b_m=0.8, depth_m=3), building=building)
    assert check(result, "strip", "bearing_capacity")["limit"] == approx(397 / 1.15, rel=0.01)
    assert "check.bearing_capacity" in rules(result, "strip")


@pytest.mark.parametrize(("b_m", "strutted"), [(0.8, True), (1.6, False)])
def test_the_floor_takes_the_earth_pressure_that_would_overload_a_strip(b_m, strutted):
    result = ask("strip", layers=[SAND], supports=wall(220, b_m=b_m, depth_m=3), building={"basement_depth_m": 2.5})
    assert passes(result, "strip")
    assert ("floor_strut" in measures(result, "strip")) is strutted


def test_a_cold_basement_is_asked_about_and_freezes_from_its_floor():
    keys = {"layers": [LOAM], "supports": [WALL], "frost_depth_m": 1.0}
    assert "building.heated" in fields(ask("strip", building={"basement_depth_m": 2}, **keys)["assumptions"])
    cold = ask("strip", building={"basement_depth_m": 2, "heated": False}, **keys)
    assert check(cold, "strip", "founding_depth")["value"] == approx(2 + 1.1)


def on_cross_strips(soil, b_m, **load):
    supports = column(changed(COLUMN, count=9, **load), cross_strip={"b_m": b_m, "depth_m": 1})
    result = ask("cross_strip", layers=[soil], supports=supports, building={"length_m": 12})
    return check(result, "cross_strip", "bearing_capacity")["limit"]


def test_a_square_grid_takes_a_moment_either_way():
    assert on_cross_strips(LOAM, 0.8, m_cross_knm=300) == approx(on_cross_strips(LOAM, 0.8, m_knm=300))


def test_a_shear_never_adds_to_the_capacity_of_cross_strips():
    assert on_cross_strips(SILT, 1.2, h_kn=5) <= on_cross_strips(SILT, 1.2)


def test_soft_clay_under_a_crust_of_rock():
    """1.5 m down, 0.149 of the pressure arrives; R_z = 1.1 × (0.14 × 2.33 × 17.8 + 1.55 × 57.5 + 3.93 × 14)."""
    crust = changed(ROCK, thickness_m=2.5, gamma_kn_m3=23, r_c_mpa=10)
    supports = column(changed(COLUMN, n_kn=1500, count=1), pad={"b_m": 0.9, "l_m": 0.9, "depth_m": 1})
    found = check(ask(layers=[crust, SOFT], supports=supports), "pad", "weak_layer")
    assert (found["value"], found["limit"]) == (approx(0.149 * 1850 + 57.5, rel=0.03), approx(165, rel=0.01))


@pytest.mark.parametrize(("n_kn", "passed"), [(12_000, True), (12_200, False)])
def test_rock_does_not_crush_the_concrete_on_it(n_kn, passed):
    supports = column(changed(COLUMN, n_kn=n_kn, count=1), pad={"b_m": 1, "l_m": 1, "depth_m": 2})
    found = check(ask(layers=[ROCK], supports=supports), "pad", "concrete_pressure")
    assert (found["value"], found["passed"]) == (approx(1.2 * n_kn), passed)


def on_soft_clay(n_kn=150, **tests):
    return ask("strip", layers=[SOFT | tests], supports=wall(n_kn, b_m=3.2, depth_m=1), groundwater_depth_m=1.5)


def test_soft_saturated_clay_must_carry_the_load_before_it_consolidates():
    untested = on_soft_clay()
    assert status(untested, "strip") == "undecided"
    assert "site.layers[0].c_u_kpa" in fields(untested["questions"])
    limit_kpa = check(on_soft_clay(c_u_kpa=30), "strip", "undrained_capacity")["limit"]
    assert limit_kpa == approx(0.85 * (17.8 + 5.14 * 30 / 1.5) / 1.15, rel=1e-3)
    assert rules(on_soft_clay(c_u_kpa=15), "strip") == ["check.undrained_capacity"]
    assert passes(on_soft_clay(c_v_m2_year=1001), "strip")


def test_a_light_load_passes_on_the_strength_with_no_consolidation_at_all():
    """A quarter of the width under the base: 1.5 m of the clay dry, and 0.3 m buoyant."""
    result = on_soft_clay(80)
    least_kpa = 14 / 1.5 + (17.8 * 1.5 + 8.04 * 0.3) * math.tan(math.radians(8 / 1.15))
    assert worked(result, "strip", "least_strength")["value"] == approx(least_kpa, rel=1e-3)
    assert passes(result, "strip")


def test_end_bearing_piles_keep_their_factor_under_a_cap_on_soft_soil():
    """R = 20 MPa on 0.09 m², over 1.4: the factor by count is for friction piles (8.5.2.25)."""
    supports = column(changed(COLUMN, n_kn=3000), driven_pile=PILE | {"tip_depth_m": 8, "count": 4})
    result = ask("driven_pile", layers=[changed(SOFT, thickness_m=8, e_mpa=4), ROCK], supports=supports)
    assert check(result, "driven_pile", "pile_load")["limit"] == approx(1800 / 1.4, rel=1e-4)


@pytest.mark.parametrize(("liquidity", "rigid"), [(1, False), (1.01, True)])
def test_piles_in_liquid_clay_are_fixed_in_their_cap(liquidity, rigid):
    layers = [changed(SOFT, thickness_m=8, liquidity_index=liquidity), SAND]
    result = ask("driven_pile", layers=layers, supports=column(driven_pile=PILE))
    assert ("rigid_pile_joint" in measures(result, "driven_pile")) is rigid


def test_a_chimney_on_piles_is_checked_for_tilt():
    """Eight rows of piles leave a block that tilts about 0.01 by (Д.12)."""
    shaft = {"kind": "tower", "n_kn": 12_000, "m_knm": 30_000, "h_kn": 300}
    building = {"structure": "chimney", "length_m": 6, "width_m": 6, "height_m": 100}
    supports = column(shaft, driven_pile=PILE | {"tip_depth_m": 15, "count": 64})
    result = ask("driven_pile", layers=[changed(LOAM, thickness_m=50, e_mpa=7)], supports=supports, building=building)
    tilt = check(result, "driven_pile", "tilt")
    assert (tilt["limit"], tilt["passed"]) == (0.005, False)


@pytest.mark.parametrize(("fill_m", "expected"), [(1, "chosen"), (1.01, "undecided")])
def test_piles_through_new_fill_on_loess(fill_m, expected):
    fill = {
        "soil": "fill",
        "thickness_m": fill_m,
        "gamma_kn_m3": 17.5,
        "fill": {"kind": "engineered", "material": "clayey", "age_years": 0},
    }
    assert (
        status(ask("driven_pile", layers=[fill, LOESS, SAND], supports=column(driven_pile=PILE)), "driven_pile")
        == expected
    )


def test_sinking_loess_hangs_on_the_cap_too():
    """tau = 0.7 sigma tan(phi) + c on the sides of a cap 1.5 m deep, which the wet loess weighs on with 19.26 kN/m³."""
    loess = changed(LOESS, thickness_m=9, collapse={"p_sl_kpa": 5, "strain": [[5, 0.02], [600, 0.02]]})
    supports = column(changed(COLUMN, n_kn=200), driven_pile=PILE | {"tip_depth_m": 13, "count": 1})
    result = ask("driven_pile", layers=[loess, SAND], supports=supports, building={"consequence_class": "CC3"})
    force_kn = 3.6 * 1.5 * (0.7 * 19.26 * 0.75 * math.tan(math.radians(17)) + 11)
    assert worked(result, "driven_pile", "cap_drag")["value"] == approx(force_kn, rel=2e-3)
    assert check(result, "driven_pile", "dragged_cap")["value"] > check(result, "driven_pile", "pile_load")["value"]
    assert worked(result, "driven_pile", "local_movement")["inputs"]["s"] > 0  # a leak may drag one group alone


def test_piles_of_a_cc3_building_in_loess_need_the_long_soaking_test():
    keys = {"layers": [TOPSOIL, LOESS, SAND], "supports": column(driven_pile=PILE)}
    found = [ask("driven_pile", building={"consequence_class": each}, **keys) for each in ("CC2", "CC3")]
    assert ["long_soaking_test" in measures(each, "driven_pile") for each in found] == [False, True]


def test_tamping_over_wet_peat_is_not_feasible():
    assert not passes(consult(example("peat"), "strip+heavy_tamping"), "strip+heavy_tamping")


@pytest.mark.parametrize("wanted", ["inserted_slab", "relieving_micropiles"])
def test_a_building_that_is_past_its_limit_needs_an_analysis_whatever_is_put_under_it(wanted):
    data = example("strengthening")
    for footing in data["building"]["existing"]["footings"]:
        footing["settlement_cm"] = 19
    found = variant(consult(data, wanted), wanted)
    assert (found["status"], found["reasons"][0]["missing"]) == ("undecided", ["building.existing"])


@pytest.mark.parametrize(("content", "factor"), [(0.03, 1.3), (0.031, 0.85)])
def test_an_organic_admixture_lowers_the_resistance_of_sand(content, factor):
    sand, supports = changed(SAND, soil="fine_sand"), column(pad={"b_m": 2, "l_m": 2, "depth_m": 1})
    plain, mixed = (ask(layers=[soil], supports=supports) for soil in (sand, sand | {"organic_content": content}))
    assert check(mixed, "pad", "pressure")["limit"] == approx(
        check(plain, "pad", "pressure")["limit"] * factor / 1.3, rel=1e-4
    )
