"""Worked examples from the course manuals and from public test suites, against their recomputed values."""

import math

import pytest
from pytest import approx

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import concrete, contact, depth, frost, indices, piles, resistance, settlement, soil_tables
from calculators.formulas.stress import alpha
from calculators.model.compression import Footprint, compress
from calculators.model.profile import tabulated_resistance_kpa
from tests.support import COLUMN, WALL, changed, check, consult, design, ground, project, variant, working

CLOSE = 0.005
NO_FLOOR = {"floor_load_kpa": 0}  # the books leave out the floor load of 8.1.3


def test_site_analysis():
    """Course manual B, 7.1."""
    keys = ("soil", "gamma_kn_m3", "gamma_s_kn_m3", "w", "w_l", "w_p", "origin")
    rows = [
        ("loam", 17.4, 26.8, 0.2, 0.32, 0.2, "fluvioglacial"),
        ("sandy_loam", 17.9, 26.7, 0.13, 0.2, 0.14, "fluvioglacial"),
        ("loam", 17.9, 26.8, 0.17, 0.28, 0.18, "fluvioglacial"),
        ("silty_sand", 18.5, 26.4, 0.21, None, None, None),
    ]
    strata = ground(*(dict(zip(keys, row, strict=True), thickness_m=1) for row in rows)).strata
    assert [indices.clayey_name(s.plasticity_index) for s in strata[:3]] == ["loam", "sandy_loam", "loam"]
    assert [indices.consistency(s.soil, s.liquidity_index) for s in strata[:3]] == ["semi_hard", "hard", "hard"]
    assert [s.void_ratio for s in strata] == approx([0.84828, 0.68553, 0.75173, 0.7267], rel=CLOSE)
    assert [s.saturation for s in strata] == approx([0.63187, 0.50632, 0.60607, 0.7629], rel=CLOSE)
    assert [s.c_kpa for s in strata[1:]] == approx([14.289, 25.0, 2.4659], rel=CLOSE)
    assert [s.phi_deg for s in strata[1:]] == approx([25.934, 23.0, 26.932], rel=CLOSE)
    assert [s.e_mpa for s in strata[1:]] == approx([14.868, 21.0, 12.631], rel=CLOSE)
    assert [tabulated_resistance_kpa(s) for s in strata] == approx([225.29, 253.62, 241.38, 150], rel=CLOSE)
    assert indices.plate_modulus_mpa(200, 0.0072, 0.5, 0.34) == approx(15.354, rel=CLOSE)


def test_frost_depth():
    """A public test suite (Moscow, Vorkuta), and course manual B, 7.3 (Vinnytsia)."""
    moscow = frost.frost_index([-7.8, -6.9, -1.3, 4.0, -0.8, -5.2])
    assert moscow == approx(22.0)
    assert frost.normative_depth_m(frost.soil_factor_m("loam"), moscow) == approx(1.079, rel=CLOSE)
    assert frost.normative_depth_m(frost.soil_factor_m("clay"), 99.8) == approx(2.3, rel=CLOSE)
    assert frost.normative_depth_m(frost.soil_factor_m("medium_sand"), 99.8) == approx(3.0, rel=CLOSE)
    assert frost.soil_factor_m("peat") is None
    vinnytsia = frost.normative_depth_m(0.23, frost.frost_index([-2.9, -5.1, -3.8]))
    assert frost.heating_factor("on_ground", 0, 0.3) * vinnytsia == approx(0.71107, rel=CLOSE)
    assert frost.UNHEATED_FACTOR * vinnytsia == approx(0.86908, rel=CLOSE)


def test_founding_depths():
    """Course manual B, 7.3, examples 1-5. Levels are turned into depths from the ground."""
    assert depth.modular_depth_m(depth.below_basement_m(1.2, 0.75), -1.05, 0.3) == approx(1.95)
    assert max(depth.below_basement_m(2.05), depth.into_bearing_layer_m(1.8), 1.0) == approx(2.55)
    assert depth.socket_footing_height_m(0.85) == approx(1.1)
    assert depth.into_bearing_layer_m(0.7, 0.5) == approx(1.2)
    assert depth.modular_depth_m(3.0, 0.55, 0.15) == approx(3.1)


def test_resistance_coefficients():
    """A public test suite of annex Е."""
    assert resistance.m_factors(30.5) == approx((1.195, 5.77, 8.095))
    assert resistance.working_factors("fine_sand", 8.25 / 3) == approx((1.3, 1.2))
    assert resistance.width_factor(20) == approx(0.6)
    assert resistance.reduced_depths_m(3.2, 2.6, 16) == approx((0.675, 2.0))


@pytest.mark.parametrize(("b_m", "expected"), [(3.832427429, 357.5310223), (2.0, 336.0)])
def test_resistance_with_a_basement(b_m, expected):
    assert resistance.design_resistance_kpa(1.25, 19, 30, b_m, 0.5, 1.5, 20, 20) == approx(expected)


@pytest.mark.parametrize(
    ("m_x", "linear", "touching", "lifted"),
    [
        (2, [26.13, 21.8, -1.77, -6.09], [27.73, 22.31, 0, 0], 20.2),
        (9, [31.53, 16.4, 3.63, -11.49], [36.39, 15.7, 0.76, 0], 26.9),
    ],
)
def test_two_moments_with_lift_off(m_x, linear, touching, lifted):
    """A public test suite, in tonne-force."""
    mean = (26 + 2 * 2 * 2.4 * 1.8) / (2.4 * 1.8)
    bending = contact.bending_pressure_kpa(9.7 + 9 * 1.6, 2.4, 1.8), contact.bending_pressure_kpa(m_x + 0.8, 1.8, 2.4)
    assert contact.linear_corners_kpa(mean, *bending) == approx(linear, abs=0.01)
    found = contact.contact(mean, *bending)
    assert found.corners_kpa == approx(touching, abs=0.01)
    assert 100 * found.lifted_share == approx(lifted, abs=0.1)


def test_central_pad_in_a_basement():
    """Course manual B, 7.3, example 6: 1.8 × 1.8 m is enough, although the book prints 1.8 × 2.1."""
    assert soil_tables.r0_clayey_kpa("loam", 0.75, 0.63) == approx(194.42, rel=CLOSE)
    loam = {"soil": "loam", "liquidity_index": 0.63, "phi_deg": 20, "c_kpa": 21, "e_mpa": 15}
    layers = [
        {"soil": "topsoil", "thickness_m": 0.7, "gamma_kn_m3": 18},
        loam | {"thickness_m": 2.5, "gamma_kn_m3": 19},
        loam | {"thickness_m": 17.2, "gamma_kn_m3": 20},
    ]

    def tried(side_m):
        column = changed(COLUMN, n_kn=700, trial={"pad": {"b_m": side_m, "l_m": side_m, "depth_m": 2.75}})
        return check(consult(project(layers, [column], {"basement_depth_m": 2.0} | NO_FLOOR)), "pad", "pressure")

    enough = tried(1.8)
    assert (enough["value"], enough["limit"]) == approx((271.05, 285.0), rel=CLOSE)
    assert not tried(1.5)["passed"]


@pytest.mark.parametrize(
    ("size", "mean", "edge", "corner", "passes"),
    [
        ((2.1, 2.7), 247.64, 424.01, 479.44, False),
        ((2.4, 3.0), 202.67, 327.67, 365.86, False),
        ((2.4, 3.3), 187.5, 290.8, 325.5, True),
    ],
)
def test_pad_with_two_moments(size, mean, edge, corner, passes):
    """Course manual B, 7.3, example 7: the book's 2.4 × 3.0 m fails at the edge by 0.6 %."""
    soil = {"soil": "sandy_loam", "thickness_m": 20, "gamma_kn_m3": 18.5, "gamma_s_kn_m3": 27, "void_ratio": 0.45}
    soil |= {"liquidity_index": 0.33, "phi_deg": 17, "c_kpa": 25, "e_mpa": 25}
    trial = {"pad": {"b_m": size[0], "l_m": size[1], "depth_m": 1.8}}
    column = changed(COLUMN, n_kn=1200, m_knm=450, m_cross_knm=110, trial=trial)
    result = consult(project([soil], [column], NO_FLOOR, groundwater_depth_m=2.0))
    found = [check(result, "pad", key) for key in ("pressure", "edge_pressure", "corner_pressure")]
    assert [entry["value"] for entry in found] == approx([mean, edge, corner], rel=CLOSE)
    assert found[1]["passed"] is passes
    if size[0] == 2.4:
        assert (found[0]["limit"], found[1]["limit"]) == approx((271.63, 325.96), rel=CLOSE)


@pytest.mark.parametrize(("b_m", "mean", "edge", "passes"), [(1.0, 454.0, 874.0, False), (1.4, 334.0, 548.29, True)])
def test_strip_with_a_moment(b_m, mean, edge, passes):
    """Course manual B, 7.3, example 8, with the reduced depth d_1."""
    sand = {"soil": "medium_sand", "thickness_m": 17, "gamma_kn_m3": 18.9, "void_ratio": 0.51}
    layers = [
        {"soil": "topsoil", "thickness_m": 1.2, "gamma_kn_m3": 18.7},
        sand | {"phi_deg": 35, "c_kpa": 2, "e_mpa": 40},
    ]
    wall = changed(WALL, n_kn=420, m_knm=70, trial={"strip": {"b_m": b_m, "depth_m": 1.7}})
    building = {"structure": "brick_reinforced", "length_m": 60, "height_m": 12, "basement_depth_m": 1.2}
    result = consult(project(layers, [wall], building | NO_FLOOR))
    assert check(result, "strip", "pressure")["value"] == approx(mean, rel=CLOSE)
    assert check(result, "strip", "edge_pressure")["value"] == approx(edge, rel=CLOSE)
    assert check(result, "strip", "edge_pressure")["passed"] is passes
    if passes:
        assert check(result, "strip", "pressure")["limit"] == approx(490.51, rel=CLOSE)


def test_settlement_of_a_square_footing():
    """Course manual B, 7.2: row by row on the book's sublayers, and then with the product's own."""
    pressure = 609.7 / 2.7**2 + resistance.footing_weight_kpa(3.3, 2.0, 0.0)
    depths = [0, 0.54, 1.08, 1.62, 2.16, 2.7, 3.24, 3.7, 4.0, 4.32]
    load = [pressure * alpha(z, 2.7, 2.7) for z in depths]
    unloading = [34.42 * alpha(z, 18, 28) for z in depths]
    assert load == approx([149.64, 143.71, 119.67, 90.745, 67.222, 50.293, 38.425, 31.109, 27.341, 23.99], rel=CLOSE)
    parts = [
        settlement.compressing_kpa(sum(load[i : i + 2]) / 2, sum(unloading[i : i + 2]) / 2, False)
        * (settlement.BETA * (depths[i + 1] - z) / 7000)
        for i, z in enumerate(depths[:-1])
    ]
    assert 100 * sum(parts) == approx(2.2295, rel=CLOSE)
    above = [
        {"soil": "topsoil", "thickness_m": h, "gamma_kn_m3": g} for h, g in ((0.7, 16.5), (0.8, 16.9), (0.5, 18.7))
    ]
    below = {
        "soil": "loam",
        "thickness_m": 12,
        "gamma_kn_m3": 18.7,
        "gamma_s_kn_m3": 26.8,
        "void_ratio": 0.73,
        "e_mpa": 7,
    }
    # The book's backfill adds 25 kPa to the overburden that ends the zone.
    found = compress(ground(*above, below, water_m=6.0), Footprint(2.7, 2.7, 2.0, pressure, (18, 28), relief_kpa=-25))
    assert found.settlement_cm == approx(2.2295, rel=CLOSE)
    assert 4.0 < found.bottom_m - 2.0 <= 4.32


def test_driven_pile():
    """Course manual B, 7.4. Its sublayers differ a little from the product's equal ones."""
    layers = [
        {"soil": "topsoil", "thickness_m": 0.7, "gamma_kn_m3": 17},
        {
            "soil": "loam",
            "thickness_m": 3,
            "liquidity_index": 0.4,
            "gamma_kn_m3": 18,
            "phi_deg": 21,
            "c_kpa": 22,
            "e_mpa": 15,
        },
        {"soil": "sandy_loam", "thickness_m": 5, "liquidity_index": 0.5, "gamma_kn_m3": 17.9, "gamma_s_kn_m3": 26.66}
        | {"void_ratio": 0.7, "phi_deg": 20, "c_kpa": 12, "e_mpa": 12},
        {"soil": "medium_sand", "thickness_m": 26, "gamma_kn_m3": 19, "gamma_s_kn_m3": 26.665, "void_ratio": 0.65}
        | {"phi_deg": 35, "c_kpa": 1, "e_mpa": 30},
    ]
    trial = {"driven_pile": {"side_m": 0.3, "cap_depth_m": 2.15, "tip_depth_m": 10.1}}
    column = changed(COLUMN, n_kn=1900, n_uls_kn=1900 * 1.17, trial=trial)
    result = consult(project(layers, [column], {"consequence_class": "CC1"}, groundwater_depth_m=6.1))
    assert working(result, "driven_pile", "toe_resistance")["value"] == approx(4008, rel=CLOSE)
    assert working(result, "driven_pile", "shaft_by_table")["value"] == approx(251.62, rel=CLOSE)
    assert working(result, "driven_pile", "shaft_by_formula")["value"] == approx(253.68, rel=CLOSE)
    assert design(result, "driven_pile")["capacity_kn"] == approx(662.67, rel=CLOSE)
    allowed_kn = check(result, "driven_pile", "pile_load")["limit"]
    assert allowed_kn == approx(473.34, rel=CLOSE)
    assert design(result, "driven_pile")["count"] == math.ceil(1.1 * 2445.3 / allowed_kn) == 6
    assert variant(result, "driven_pile")["status"] in ("feasible", "chosen")


def test_negative_friction():
    """Course manual A, 2.2.3, with its own depth of drag."""
    strains, thicknesses = [0.0113, 0.0155, 0.014, 0.0164], [2, 2, 2, 1.4]
    k_sl = collapse.self_weight_factor(7.4)
    own_cm = sum(collapse.sublayer_collapse_cm(strain, h, k_sl) for strain, h in zip(strains, thicknesses, strict=True))
    assert own_cm == approx(10.456, rel=CLOSE)
    stresses = [collapse.drag_stress_kpa(48.1 + 19.2 * z, 20, 5) for z in (1, 3)]
    assert stresses == approx([22.147, 31.93], rel=CLOSE)
    drag_kn, factor = 1.2 * 2 * sum(stresses), collapse.drag_factor(own_cm, 10)
    assert (drag_kn, factor) == approx((129.78, 0.29099), rel=CLOSE)
    assert piles.allowed_load_kn(1018.12, 1.4, drag_kn, factor) == approx(689.46, rel=CLOSE)


def test_punching_of_a_widened_strip():
    """Course manual A, formula (4.40): a strip 3.6 m wide under a wall of 0.5 m."""
    assert concrete.ledge_force_kn_m(257.1, (3.6 - 0.5) / 2, 0.665) == approx(227.5, rel=CLOSE)
    assert concrete.punching_resistance_kn(1.0, 0.665, tension_kpa=750) == approx(498.8, rel=CLOSE)
