"""The two papers on driven groups: their figures, and that they only advise."""

from math import sqrt

import pytest
from pytest import approx

from calculators.formulas import pile_groups
from tests.support import COLUMN, LOAM, SAND, TOPSOIL, changed, check, consult_only, project, rules, variant, working


@pytest.mark.parametrize(
    ("count", "spacing_widths", "per_cent"), [(4, 6, 108.33), (4, 4.25, 119.5), (4, 3, 130), (9, 3, 133.33)]
)
def test_s003_group_load_tests(count, spacing_widths, per_cent):
    assert 100 * pile_groups.measured_gain(count, spacing_widths) == approx(per_cent, rel=0.005)


@pytest.mark.parametrize(("count", "spacing_widths"), [(3, 3), (4, 2.9), (4, 6.1)])
def test_no_gain_outside_the_model_tests(count, spacing_widths):
    assert pile_groups.measured_gain(count, spacing_widths) == 1


def test_s004_marker_displacement():
    shifts = [pile_groups.soil_shift_radii(distance) for distance in (2, 3, 4, 5, 6, 10, 20)]
    assert shifts == approx([0.19916, 0.12647, 0.091633, 0.071369, 0.058187, 0.032837, 0.015108], rel=0.005)
    assert shifts == approx([0.211, 0.132, 0.088, 0.068, 0.057, 0.029, 0.012], abs=0.012)


def test_the_reconstructed_formulas():
    assert pile_groups.toe_surcharge_kpa(300.5, 0.9, 0.09) == approx(417.36, rel=0.005)
    assert pile_groups.equivalent_depth_m(10.1, 7.95, 417.36, 110.5) == approx(40.127, rel=0.005)
    factors = [pile_groups.driving_work_factor(count, 0.3, 0.9) for count in (1, 2, 3)]
    assert factors == approx([1.0936, 1.1872, 1.2808], rel=0.005)


def nine_piles(n_kn):
    size = {"side_m": 0.3, "cap_depth_m": 2, "tip_depth_m": 10, "count": 9}
    support = changed(COLUMN, n_kn=n_kn, trial={"driven_pile": size})
    return consult_only(project([TOPSOIL, changed(LOAM, w=0.219, thickness_m=7.5), SAND], [support]), "driven_pile")


def test_the_advice_names_its_reconstruction_and_stops_at_the_end_of_the_table():
    result = nine_piles(2500)
    advice = [reason for reason in variant(result, "driven_pile")["reasons"] if reason["basis"] == "paper"]
    assert len(advice) == 2 and all("reconstruct" in reason["text"] for reason in advice)
    assert working(result, "driven_pile", "group_depth")["value"] <= 35
    assert f"{1000 * sqrt(0.09 / 3.1416) * 0.43287 * (0.9 / sqrt(0.09 / 3.1416)) ** -1.12:.0f} mm" in str(advice)


def test_the_gain_never_makes_a_group_pass():
    load = check(result := nine_piles(3500), "driven_pile", "pile_load")
    assert 1 < load["value"] / load["limit"] < 1.1
    assert variant(result, "driven_pile")["status"] == "rejected"
    assert not {"pile.group-gain", "pile.group-saving"} & set(rules(result, "driven_pile"))
