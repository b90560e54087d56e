"""Swelling soil. Expected values are integrated here from the norm's formulas, or come from course manual A."""

import math
import random

import numpy as np
import pytest

import osnova
from calculators.conditions.swelling import formulas as swelling
from tests.conditions.asking import consult
from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    SAND,
    WALL,
    changed,
    check,
    design,
    fields,
    hazard,
    project,
    rules,
    variant,
    working,
)  # fmt: skip

TEST = {"free_strain": 0.1, "p_sw_kpa": 300, "strain": [[100, 0.04], [200, 0.015]], "shrinkage": 0.01}
CLAY = {
    "name": "Clay", "soil": "clay", "origin": "marine", "thickness_m": 5.7, "gamma_kn_m3": 20, "gamma_s_kn_m3": 27.4,
    "w": 0.27, "w_l": 0.54, "w_p": 0.24, "phi_deg": 18, "c_kpa": 50, "e_mpa": 22, "swelling": TEST,
    "saturated": {"phi_deg": 12, "c_kpa": 28, "e_mpa": 10},
}  # fmt: skip
PAD = {"b_m": 2.0, "l_m": 2.0, "depth_m": 1.5}
LONE = changed(COLUMN, count=1)
BUILT = ("chosen", "feasible")


def site(trial=None, clay=None, test=None, support=LONE, below=SAND, **keys):
    layer = changed(CLAY, **{"swelling": changed(TEST, **(test or {})), **(clay or {})})
    return project([layer, below], [changed(support, trial=trial)], **keys)


def square_alpha(z, b):
    """Boussinesq's point load summed over a square, under its centre."""
    x = (np.arange(300) + 0.5) / 300 * b / 2
    return 4 * np.sum(1.5 / math.pi * z**3 / (x[:, None] ** 2 + x**2 + z**2) ** 2.5) * (b / 600) ** 2


def heave_cm(top, bottom, stress):
    depths = top + (np.arange(60) + 0.5) * (bottom - top) / 60
    sigma = np.array([stress(z) for z in depths])
    strain = np.interp(sigma, [0, 100, 200, 300], [0.1, 0.04, 0.015, 0])
    return 100 * (bottom - top) * np.mean(strain * np.interp(sigma, [50, 300], [0.8, 0.6]))


def under_pad(z):
    return 20 * z + 1000 / 4 * square_alpha(z - 1.5, 2.0)


@pytest.fixture(scope="module")
def pad():
    return consult(site({"pad": PAD}))


@pytest.mark.parametrize(("strain", "found"), [(0.039, False), (0.04, True), (0.041, True)])
def test_soil_swells_from_a_free_strain_of_four_per_cent(strain, found):
    result = consult(site(test={"free_strain": strain, "strain": None}))
    assert ("swelling" in [entry["id"] for entry in result["hazards"]]) is found


def test_heave_of_a_pad_and_of_the_free_surface(pad):
    heave = check(pad, "pad", "heave")
    assert heave["value"] == pytest.approx(heave_cm(1.5, 5.7, under_pad), rel=0.02)
    assert (heave["limit"], heave["unit"], heave["passed"]) == (2.5, "cm", False)
    assert "check.heave" in rules(pad, "pad")
    surface_cm = hazard(pad, "swelling")["values"]["surface_heave_cm"]
    assert surface_cm == pytest.approx(heave_cm(0, 5.7, lambda z: 20 * z), rel=0.005)
    assert_sound(pad)
    assert_worded(pad)


@pytest.mark.parametrize(("share", "passed"), [(0.99, True), (1.01, False)])
def test_heave_may_be_a_quarter_of_the_limit_of_settlement(share, passed):
    """An even strain over 1 m at under 50 kPa: 100 x strain x 0.8 cm against 2.5 cm."""
    strain = share * 2.5 / 80
    test = {"strain": [[10, strain], [250, strain]]}
    data = site({"pad": {"b_m": 3.0, "l_m": 3.0, "depth_m": 1.0}}, {"thickness_m": 2}, test, changed(COLUMN, n_kn=90))
    heave = check(consult(data), "pad", "heave")
    assert (heave["value"], heave["passed"]) == (pytest.approx(2.5 * share), passed)


def test_resistance_is_raised_and_shrinkage_adds_to_the_settlement(pad):
    plain = consult(site({"pad": PAD}, {"swelling": "none"}))
    assert check(pad, "pad", "pressure")["limit"] == pytest.approx(1.2 * check(plain, "pad", "pressure")["limit"])
    added_cm = check(pad, "pad", "settlement")["value"] - check(plain, "pad", "settlement")["value"]
    assert added_cm == pytest.approx(1.3 * 0.01 * 420, abs=0.01)


@pytest.mark.parametrize(("keys", "zone_m"), [({}, 5.0), ({"shrinkage_depth_m": 3}, 1.5)])
def test_the_zone_of_shrinkage(keys, zone_m):
    result = consult(site({"pad": PAD}, {"thickness_m": 9}, **keys))
    assert working(result, "pad", "shrinkage")["value"] == pytest.approx(1.3 * zone_m)


def test_heave_under_a_sealed_surface():
    """The strain is 2 (0.30 - 0.27) / (1 + e), e = 27.4 x 1.27 / 20 - 1, from the base to the tested 4 m."""
    result = consult(site({"pad": PAD}, test={"w_eq": 0.3}, wetting="excluded", swelling_depth_m=4))
    k_sw = np.mean([np.interp(under_pad(z), [50, 300], [0.8, 0.6]) for z in np.arange(1.525, 4, 0.05)])
    assert check(result, "pad", "heave")["value"] == pytest.approx(100 * 0.06 / 1.7399 * 2.5 * k_sw, rel=0.01)


def test_a_narrow_wetted_area_lessens_the_heave():
    result = consult(site({"pad": PAD}, wetted_area={"width_m": 3, "length_m": 3}, swelling_depth_m=1.5))
    expected = heave_cm(1.5, 5.7, lambda z: under_pad(z) + 20 * z * np.interp(z / 3, [0.5, 1, 2], [0, 0.58, 0.81]))
    assert check(result, "pad", "heave")["value"] == pytest.approx(expected, rel=0.03)


def test_cross_strips_heave_most_under_an_inner_column():
    """Its 11 m2 of strip press with 1000 / 11 kPa over the soil's own weight."""
    result = consult(site({"cross_strip": {"b_m": 1.0, "depth_m": 1.5}}, {"thickness_m": 1.6}, support=COLUMN))
    (row,) = working(result, "cross_strip", "heave")["rows"]
    assert row["sigma_z_tot"] == pytest.approx(1000 / 11 + 20 * 1.55, rel=0.01)


def test_a_basement_unloads_the_soil():
    deep = PAD | {"depth_m": 3.0}
    with_basement = consult(site({"pad": deep}, building={"basement_depth_m": 2.4}))
    expected = heave_cm(3, 5.7, lambda z: 20 * z - 48 + 250 * square_alpha(z - 3, 2.0))
    assert check(with_basement, "pad", "heave")["value"] == pytest.approx(expected, rel=0.04)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"clay": {"swelling": {}}}, "site.layers[0].swelling"),
        ({"clay": {"swelling": None, "w": 0.24}}, "site.layers[0].swelling"),
        ({"clay": {"swelling": None}, "chemical_wetting": True}, "site.layers[0].swelling"),
        ({"test": {"free_strain": None}}, "site.layers[0].swelling.free_strain"),
        ({"test": {"p_sw_kpa": None, "strain": [[50, 0.01]]}}, "site.layers[0].swelling.p_sw_kpa"),
        ({"heat_drying": True}, "site.shrinkage_depth_m"),
    ],
)
def test_missing_numbers_leave_piles_undecided_and_name_the_test(changes, field):
    result = consult(site(**changes))
    assert variant(result, "driven_pile")["status"] == "undecided"
    assert field in fields(result["questions"])


def test_an_unknown_shrinkage_never_passes():
    result = consult(site({"pad": PAD}, {"thickness_m": 2.5, "saturated": None}, {"shrinkage": None}))
    assert variant(result, "pad")["status"] == "undecided"
    assert "site.layers[0].swelling.shrinkage" in fields(result["questions"])


def test_a_borehole_that_ends_in_the_swelling_zone_passes_nothing():
    result = consult(project([changed(CLAY, thickness_m=12, swelling=changed(TEST, strain=[[10, 0.001]]))]))
    assert result["chosen"] is None
    assert "site.layers" in fields(result["questions"])


def test_more_swelling_under_load_than_free_is_refused():
    with pytest.raises(osnova.InputError, match="free strain"):
        osnova.load(site(test={"free_strain": 0.02}))


def test_a_cushion_removes_only_what_it_digs_out_and_tamping_nothing():
    result = consult(site({"pad+sand_cushion": PAD | {"treated_m": 2.0}}), "pad+heavy_tamping")
    expected = heave_cm(3.5, 5.7, lambda z: under_pad(z) - 2 * (20 - 17.7))
    assert check(result, "pad+sand_cushion", "heave")["value"] == pytest.approx(expected, rel=0.02)
    assert variant(result, "pad+heavy_tamping")["status"] not in BUILT


def test_soaking_removes_the_heave_but_weakens_the_soil_and_leaves_the_shrinkage():
    key = "pad+pre_swelling"
    result = consult(site({key: PAD | {"treated_m": 3.0}}))
    assert check(result, key, "heave")["value"] == pytest.approx(heave_cm(4.5, 5.7, under_pad), rel=0.02)
    assert working(result, key, "shrinkage")["value"] == pytest.approx(1.3 * 4.2)
    dry = consult(site({"pad": PAD}, wetting="excluded"))
    assert check(result, key, "pressure")["limit"] < 0.6 * check(dry, "pad", "pressure")["limit"]
    untested = consult(site(clay={"saturated": None}), key)
    assert variant(untested, key)["status"] == "undecided"
    assert "site.layers[0].saturated" in fields(untested["questions"])


def test_a_compensating_cushion_saves_a_strip_that_heaves_too_much():
    key, strip = "strip+compensating_cushion", {"b_m": 0.8, "depth_m": 0.8}
    result = consult(site({"strip": strip}, {"thickness_m": 3.2}, support=changed(WALL, n_kn=120)), key)
    assert "check.heave" in rules(result, "strip")
    assert variant(result, key)["status"] in BUILT
    sizes = design(result, key)
    assert sizes["treated_m"] >= 1.2 * sizes["b_m"]
    assert 120 / sizes["b_m"] + 20 * sizes["depth_m"] >= 100


def test_the_treatments_do_not_apply_to_ordinary_ground():
    result = consult(project([LOAM], [WALL]), "strip+compensating_cushion", "strip+pre_swelling")
    assert result["hazards"] == []
    for key in ("strip+compensating_cushion", "strip+pre_swelling"):
        assert variant(result, key)["status"] == "not_applicable"


def manual_pile(tip_m, n_kn=250):
    """Course manual A, 2.2.4. The lower soil's strength is set high, so that the table governs as it does there."""
    pile = {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": tip_m, "count": 1}
    load = changed(COLUMN, n_kn=n_kn - 25 * 0.81 * 1.2, n_uls_kn=320)  # less the cap's weight
    return consult(site({"driven_pile": pile}, support=load, below=changed(LOAM, w=0.219, c_kpa=45)))


@pytest.mark.parametrize(("tip_m", "pull_out_kn", "anchored"), [(7.7, 61.488, False), (9.7, 167.81, True)])
def test_the_anchored_pile_of_course_manual_a(tip_m, pull_out_kn, anchored):
    result = manual_pile(tip_m)
    anchoring = check(result, "driven_pile", "anchoring")
    assert anchoring["value"] == pytest.approx(319.14, rel=0.005)
    assert working(result, "driven_pile", "anchorage")["value"] == pytest.approx(pull_out_kn, rel=0.005)
    assert anchoring["limit"] == pytest.approx(250 + pull_out_kn / 1.4, rel=0.005)
    assert anchoring["passed"] is anchored
    assert (variant(result, "driven_pile")["status"] in BUILT) is anchored
    assert_sound(result)
    if anchored:
        assert design(result, "driven_pile")["capacity_kn"] == pytest.approx(602.75, rel=0.005)
        assert check(result, "driven_pile", "pile_load")["limit"] == pytest.approx(430.53, rel=0.005)
        assert check(result, "driven_pile", "heave")["value"] == 0
        assert {"cap_gap", "pile_tests"} <= set(variant(result, "driven_pile")["measures"])
        gap_cm = working(result, "driven_pile", "cap_gap")["value"]
        assert gap_cm == pytest.approx(heave_cm(0, 5.7, lambda z: 20 * z), rel=0.005)


@pytest.mark.parametrize(("n_kn", "anchored"), [(198, False), (201, True)])
def test_anchoring_turns_at_the_load_of_199_kn(n_kn, anchored):
    assert check(manual_pile(9.7, n_kn), "driven_pile", "anchoring")["passed"] is anchored


def test_a_pile_that_ends_in_the_swelling_zone_rises_by_the_table():
    pile = {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": 9.2, "count": 4}
    result = consult(site({"driven_pile": pile}, {"thickness_m": 13}, {"decay_per_m": 0.3}))
    surface, toe = (heave_cm(top, 13, lambda z: 20 * z) for top in (0, 9.2))
    load_kn = (1000 + 20 * 1.5**2 * 1.2) / 4
    expected = (surface - toe) * 0.31 + toe - 100 * 0.0001 * 0.4 / 1.2 * load_kn
    assert check(result, "driven_pile", "heave")["value"] == pytest.approx(expected, rel=0.01)
    assert "check.heave" in rules(result, "driven_pile")


@pytest.mark.parametrize(
    ("length_m", "expected"),
    [(2.9, (1, 0)), (3, (0.62, 0)), (4, (0.53, 1.5)), (6.5, (0.375, 0.6)), (12, (0.19, 0.1)), (13, (0.19, 0))],
)
def test_pile_factors_earn_nothing_outside_the_table(length_m, expected):
    assert swelling.pile_factors(length_m, 0.3) == pytest.approx(expected)


def test_heave_falls_as_the_load_grows_and_as_the_layer_thins():
    generator = random.Random(3)

    def heave(n_kn, thickness_m):
        data = site({"pad": PAD}, {"thickness_m": thickness_m}, support=changed(COLUMN, n_kn=n_kn))
        return check(consult(data), "pad", "heave")["value"]

    for _ in range(2):
        n_kn, thickness_m = generator.uniform(200, 900), generator.uniform(3, 8)
        assert heave(1.3 * n_kn, thickness_m) < heave(n_kn, thickness_m) < heave(n_kn, thickness_m + 1)
