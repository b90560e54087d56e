"""The worked examples of course manual A and the textbook, and closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from calculators.formulas import anchor, consolidation, rammed, ring
from calculators.formulas.bearing import net_passive_kn_m
from calculators.formulas.stress import alpha, alpha_circle
from tests.support import LOAM, LOESS, WALL, changed, check, consult_only, working
from tests.treatments.sites import bare as project


def test_the_bulb_and_zone_of_the_manuals_rammed_pit():
    """Course manual A, 3.2.1."""
    assert rammed.bulb_elongation(1.446, 0.38, is_sand=False) == 1.4
    assert rammed.bulb_radius_m(2.0, 1.4) == approx(0.693, abs=0.001)
    assert rammed.compacted_density(1.446, 2.68, 0.12) == approx(1.71, abs=0.005)
    assert rammed.zone_ratio(1.446, 1.71) == approx(1.8, abs=0.03)
    assert rammed.rammed_liquidity_index(0.12, 0.23, 0.12) == approx(0.218, abs=0.001)
    assert 2.5 * 2.4 * rammed.side_resistance_kpa(31, 0.04, 8) == approx(308.8, abs=0.1)


def test_the_manuals_rammed_pit_through_a_consultation():
    """F_1 = 3183, T = 309 and F_3 = 1629 kN. The manual rounds the zone's ratio of 1.77 up to 1.8."""
    loess = changed(LOESS, gamma_kn_m3=16.2, gamma_s_kn_m3=26.8, w=0.12)
    loess["saturated"]["e_mpa"] = 8
    upper = changed(loess, thickness_m=5, w_l=0.22, w_p=0.14)
    lower = changed(loess, name="Lower", thickness_m=4, w_l=0.23, w_p=0.12)
    lower["collapse"] = {"p_sl_kpa": 150, "strain": [[100, 0.007], [200, 0.013], [300, 0.02]]}
    size = {"diameter_m": 0.8, "cap_depth_m": 2.2, "tip_depth_m": 5.845, "stone_m3": 2.0}
    wall = changed(WALL, n_kn=450, trial={"rammed_pit_widened": size})
    result = consult_only(project([upper, lower, LOAM], [wall]), "rammed_pit_widened")
    found = {
        key: working(result, "rammed_pit_widened", key)["value"]
        for key in ("stone_capacity", "rammed_side", "compacted_capacity", "rammed_capacity")
    }
    assert found["stone_capacity"] == approx(3182.6, rel=0.002)
    assert found["rammed_side"] == approx(308.8, rel=0.01)
    assert found["compacted_capacity"] == approx(6343, rel=0.06)  # R_s comes from another table
    assert 0.97 * 1628.5 < found["rammed_capacity"] <= 1628.5


@pytest.mark.parametrize(
    ("density", "saturation", "expected"),
    [(1.6, 0.7, 1.0), (1.59, 0.7, 1.4), (1.69, 0.71, 1.4), (1.7, 0.71, 1.0), (1.5, 0.71, 1.4), (1.49, 0.71, 1.8)],
)
def test_the_shape_of_a_bulb(density, saturation, expected):
    assert rammed.bulb_elongation(density, saturation, is_sand=False) == expected


def test_the_manuals_anchor_foundation():
    """Course manual A, 1.2.1, with its own breakout body, which has a corner cut off."""
    eta, _ = anchor.backfill_factors("loam", 0.3)
    faces_m2 = 3.6928 + 6.2822 + 2 * 7.512
    ultimate_kn = anchor.pull_out_kn(17, 20.758 - 3.649, faces_m2, eta * 16 / 1.1, eta * 16 / 2.4)
    assert ultimate_kn == approx(389.68, rel=0.001)
    assert approx(243.19, abs=0.01) == 330.8 - anchor.WEIGHT_FACTOR * 97.35
    assert anchor.backfill_resistance_kpa(1.0, is_sand=False) == 45


def test_the_breakout_body_is_a_truncated_pyramid():
    volume_m3, faces_m2 = anchor.breakout_body(2, 2, 3, 45)
    assert volume_m3 == approx(3 / 3 * (4 + 64 + 16))
    assert faces_m2 == approx(4 * (2 + 8) / 2 * 3 * math.sqrt(2))


@pytest.mark.parametrize(("liquidity", "eta"), [(0.5, 0.6), (0.51, 0.51), (0.75, 0.51), (0.76, 0)])
def test_soft_backfill_holds_less(liquidity, eta):
    assert anchor.backfill_factors("clay", liquidity)[0] == approx(eta)


def test_the_ring_of_the_ostankino_tower():
    """Shvets et al. 2012, 4.3: 51 400 t, the ring's own weight included, on 1820 m²."""
    size = {"outer_m": 70.5, "b_m": 9.5, "depth_m": 3.5}
    tower = {"kind": "tower", "n_kn": 51400 * 9.81, "trial": {"ring": size}}
    building = {"structure": "tower", "length_m": 61, "width_m": 61, "height_m": 100}
    result = consult_only(project([changed(LOAM, thickness_m=60)], [tower], building), "ring")
    assert working(result, "ring", "ring_area")["value"] == approx(1820.6, abs=0.1)
    assert check(result, "ring", "pressure")["value"] - 20 * 3.5 == approx(276.97, abs=0.05)


@pytest.mark.parametrize("z_m", [0.5, 2, 6])
def test_a_ring_lies_between_a_strip_and_a_circle(z_m):
    assert ring.alpha(np.array([z_m]), 400, 2)[0] == approx(alpha(z_m, 2, math.inf), rel=0.05)
    assert ring.alpha(np.array([z_m]), 5, 5)[0] == approx(alpha_circle(z_m, 10))


def test_half_the_net_passive_pressure():
    assert net_passive_kn_m(2, 18, 30) == approx(0.5 * 0.5 * 18 * 4 * (3 - 1 / 3))


@pytest.mark.parametrize(("spacing_m", "published_days"), [(2.438, 300), (3.048, 500)])
def test_band_drains_in_soft_clay(spacing_m, published_days):
    """FHWA GEC-13, volume 1, chapter 2, 4.4: 6.096 m drained one way. Its times are rounded, to about a tenth."""

    def degree(years):
        vertical = consolidation.vertical_degree(3.39 * years / 6.096**2)
        return 1 - (1 - vertical) * (1 - consolidation.radial_degree(6.78, years, spacing_m, 0.0635))

    assert 365 * consolidation.solve_rising(degree, 0.9, 0, 20) == approx(published_days, rel=0.1)


def test_the_same_clay_takes_ten_years_with_no_drains():
    years = consolidation.solve_rising(lambda t: consolidation.vertical_degree(3.39 * t / 6.096**2), 0.9, 0, 20)
    assert years == approx(10, rel=0.1)
