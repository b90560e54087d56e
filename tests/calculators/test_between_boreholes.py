"""What lies between boreholes, between bases at different levels, and between today's water and the forecast."""

import pytest

from tests.support import COLUMN, LOAM, SAND, SOFT_CLAY, changed, check, consult_only, project, rules, statuses, working

ROCK = {"soil": "rock", "thickness_m": 30, "gamma_kn_m3": 25, "r_c_mpa": 30}


def between(first, second, column):
    data = project(supports=[changed(column, count=15)], building={"length_m": 24})
    del data["site"]["layers"]
    data["site"]["boreholes"] = [{"x_m": x_m, "y_m": 6, "layers": log} for x_m, log in ((0, first), (24, second))]
    return data


def piles(tip_m):
    return changed(COLUMN, n_kn=500, trial={"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": tip_m}})


@pytest.mark.parametrize(("tip_m", "crosses"), [(7.1, True), (15.1, False)])
def test_a_dipping_weak_bed_passes_the_toes_somewhere(tip_m, crosses):
    logs = ([changed(LOAM, thickness_m=top_m), changed(SOFT_CLAY, thickness_m=2), LOAM] for top_m in (3.4, 11.4))
    result = consult_only(between(*logs, piles(tip_m)), "driven_pile")
    assert ("variant.weak-bed-between-boreholes" in rules(result, "driven_pile")) is crosses


def test_pads_over_dipping_rock_are_not_cleared_by_two_boreholes():
    """They settle 0.8 cm at one end and 3 cm a bay from it: 0.0036 against 0.002."""
    logs = ([changed(LOAM, thickness_m=top_m, e_mpa=11), ROCK] for top_m in (1.5, 13.5))
    column = changed(COLUMN, trial={"pad": {"b_m": 2.1, "l_m": 2.1, "depth_m": 1.0}})
    assert statuses(consult_only(between(*logs, column), "pad"))["pad"] in ("undecided", "rejected")


@pytest.mark.parametrize(("depth_m", "is_too_high"), [(1.4, False), (3.5, True)])
def test_the_step_between_given_bases_is_limited(depth_m, is_too_high):
    """A gap of 1.2 m allows 1.2 (tan 17.4° + 16 / 215) = 0.47 m."""
    upper, lower = (
        changed(COLUMN, name=name, n_kn=600, count=None, at=[[x_m, 6]], trial={"pad": size | {"b_m": 1.8, "l_m": 1.8}})
        for name, x_m, size in (("C1", 6, {"depth_m": 1.0}), ("C2", 9, {"depth_m": depth_m}))
    )
    result = consult_only(project([LOAM], [upper, lower]), "pad")
    assert ("shallow.step-between-bases" in rules(result, "pad")) is is_too_high


def test_forecast_water_softens_hard_loam_under_piles():
    """At e = 0.725 formula (8.5.5.1) gives I_L = 0.4, for which table Н.2.1 has about 1640 kPa in place of 8350."""
    loam = changed(LOAM, thickness_m=10, gamma_kn_m3=18, w=0.15, w_l=0.32, w_p=0.19, collapse="none")
    data = project([loam, SAND], [piles(4.1)], groundwater_depth_m=12, flooding={"forecast_depth_m": 1})
    found = working(consult_only(data, "driven_pile"), "driven_pile", "pile_capacity")
    assert found["inputs"]["R"] == pytest.approx(1640, rel=0.05)


def test_forecast_water_softens_the_table_values_under_a_pad():
    """At I_L = 0.71 and e = 0.83 the tables give about 17 kPa and 16°, and R = 142 kPa against 238."""
    loam = changed(LOAM, gamma_kn_m3=17.6, w=0.19, w_p=0.19, phi_deg=None, c_kpa=None, e_mpa=None, collapse="none")
    column = changed(COLUMN, n_kn=1200, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.0}})
    data = project([loam], [column], groundwater_depth_m=10, flooding={"forecast_depth_m": 1})
    assert check(consult_only(data, "pad"), "pad", "pressure")["limit"] == pytest.approx(142, rel=0.05)
