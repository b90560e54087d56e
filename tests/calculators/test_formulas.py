"""Formulas against the norm's printed tables and closed forms, and on both sides of their thresholds."""

import math
import random

import pytest
from pytest import approx

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import bearing, economy, frost, indices, resistance, settlement, soil_tables
from calculators.formulas.stress import alpha, alpha_circle, rectangle_share


@pytest.mark.parametrize(
    ("zeta", "circle", "square", "oblong", "strip"),
    [(0.8, 0.756, 0.800, 0.876, 0.881), (2.0, 0.285, 0.336, 0.505, 0.550), (6.0, 0.040, 0.051, 0.110, 0.208)],
)
def test_stress_matches_table_d1(zeta, circle, square, oblong, strip):
    z = zeta / 2
    found = alpha_circle(z, 1), alpha(z, 1, 1), alpha(z, 1, 2.4), alpha(z, 1, math.inf)
    assert found == approx((circle, square, oblong, strip), abs=0.0015)


def of_eight_neighbours(side_m, spacing_m, z_m):
    return 4 * sum(rectangle_share(spacing_m, y_m, side_m, side_m, z_m) for y_m in (0, spacing_m))


def test_small_far_neighbours_act_as_point_loads():
    def boussinesq(r, z):
        return 3 * z**3 / (2 * math.pi * (r * r + z * z) ** 2.5)

    expected = 0.25 * (4 * boussinesq(6, 5) + 4 * boussinesq(6 * math.sqrt(2), 5))
    assert of_eight_neighbours(0.5, 6, 5) == approx(expected, rel=0.01)


def test_touching_neighbours_make_one_large_area():
    assert alpha(3, 2, 2) + of_eight_neighbours(2, 2, 3) == approx(alpha(3, 6, 6))
    assert alpha(3, 2, math.inf) + 2 * rectangle_share(0, 2, 1e5, 2, 3) == approx(alpha(3, 6, math.inf))


def test_resistance_factors_match_their_closed_form():
    generator = random.Random(1)
    for phi_deg in (generator.uniform(1, 45) for _ in range(50)):
        phi = math.radians(phi_deg)
        whole = math.pi / (1 / math.tan(phi) + phi - math.pi / 2)
        assert resistance.m_factors(phi_deg) == approx((whole / 4, 1 + whole, whole / math.tan(phi)), abs=0.02)


@pytest.mark.parametrize("phi_deg", [10, 20, 30, 40])
def test_bearing_factors_match_prandtl(phi_deg):
    phi = math.radians(phi_deg)
    n_q = math.exp(math.pi * math.tan(phi)) * math.tan(math.pi / 4 + phi / 2) ** 2
    assert bearing.n_factors(phi_deg, 0)[1:] == approx((n_q, (n_q - 1) / math.tan(phi)), rel=0.005)


@pytest.mark.parametrize(
    ("function", "cases"),
    [
        (
            indices.clayey_name,
            {0.009: None, 0.01: "sandy_loam", 0.07: "sandy_loam", 0.071: "loam", 0.17: "loam", 0.171: "clay"},
        ),
        (lambda e: indices.sand_density("fine_sand", e), {0.59: "dense", 0.6: "medium", 0.75: "medium", 0.76: "loose"}),
        (
            lambda il: indices.consistency("clay", il),
            {-0.01: "hard", 0: "semi_hard", 0.25: "semi_hard", 0.26: "stiff", 1.01: "liquid"},
        ),
        (settlement.stress_ratio, {4: 0.2, 5: 0.2, 12.5: 0.35, 20: 0.5, 30: 0.5}),
        (collapse.self_weight_factor, {14: 1, 15: 1, 17.5: 1.125, 20: 1.25, 21: 1.25}),
        (lambda b: collapse.load_factor(b, 210, 110), {2: 2, 3: 2, 7.5: 1.5, 12: 1, 13: 1}),
        (lambda s: collapse.drag_factor(s, 10), {4: 0, 5: 0, 12.5: 0.4, 20: 0.8, 25: 0.8}),
        (lambda strain: collapse.sublayer_collapse_cm(strain, 1, 1), {0.0099: 0, 0.01: 1, 0.02: 2}),
        (lambda p: collapse.strain_at([(100, 0.01), (200, 0.03)], p), {0: 0, 50: 0.005, 150: 0.02, 200: 0.03}),
        (lambda il: frost.share_of_frost_depth("loam", il, False), {0.24: 0.5, 0.25: 1, None: 1}),
        (lambda il: frost.share_of_frost_depth("sandy_loam", il, False), {-0.01: 0, 0: 1}),
        (lambda near: frost.share_of_frost_depth("fine_sand", None, near), {False: 0, True: 1}),
        (lambda a: frost.heating_factor("on_ground", 12, a), {0.5: 0.7, 1.0: 0.75, 1.5: 0.8, 2: 0.8}),
        (lambda e: soil_tables.sand_property("e_mpa", "medium_sand", e), {0.4: 50, 0.45: 50, 0.65: 30, 0.66: None}),
        (lambda il: soil_tables.clayey_strength("c_kpa", "loam", 0.65, il), {0.25: 31, 0.26: 28, 0.75: 25, 0.76: None}),
    ],
)
def test_thresholds(function, cases):
    assert {value: function(value) for value in cases} == approx(cases)


def test_wetted_liquidity_index_is_never_under_0_4():
    assert indices.wetted_liquidity_index(0.9, 27, 0.30, 0.20) == approx(1.0)
    assert indices.wetted_liquidity_index(0.6, 27, 0.30, 0.20) == 0.4


def test_notional_footing_keeps_the_overhang_and_spreads_the_area():
    b_z = resistance.spread_width_m(2, 3, 0.5)
    assert b_z * (b_z + 1) == approx(12)


def test_energy_of_the_textbook_examples():
    """Tables 9.6 and 9.7 give the works alone; tables 9.3 and 9.4 add the making of the materials."""
    driven = economy.embodied_energy_mj(1, 0, 0, 0, 0) - 152.8 * 29.3
    assert driven == approx(336.9, rel=0.01)
    punched = economy.embodied_energy_mj(0, 1, 10, 2, 12.4) - (118 + 10 * 1.04 + 2 * 3) * 29.3
    assert punched == approx(1594.9, rel=0.005)


def test_reduced_cost():
    assert economy.reduced_cost(1000, 500) == approx(1000 + 60 + 1.08 * 1000 * 0.027 / 0.12)
