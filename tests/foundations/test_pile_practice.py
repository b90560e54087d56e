"""Pilot holes, jacking, weak rock, raised beams, piles against water, and a cushion over piles."""

import numpy as np
import pytest
from pytest import approx

from calculators.foundations.piles.sinking import pressing_kn
from tests.foundations.everyday import GRANITE, PEAT, PROJECTS, TIMBER, TOP, site
from tests.foundations.test_piles import DRIVEN, STIFF, tried
from tests.support import (
    COLUMN,
    SAND,
    TOPSOIL,
    changed,
    check,
    consult_only,
    design,
    ground,
    project,
    rules,
    variant,
    working,
)  # fmt: skip


@pytest.mark.parametrize("choice", ["table", "formula", "smaller"])
def test_the_shaft_follows_the_method_of_the_project(choice):
    """By formula (Н.2.2) at the mean depth of 6 m, with nu 0.35: (115.25 · 0.538 · tan 20° + 24) · 8 m."""
    data = project([TOPSOIL, STIFF], [changed(COLUMN, n_kn=300, trial={"driven_pile": DRIVEN})])
    result = consult_only(data | {"method": {"pile_shaft": choice}}, "driven_pile")
    expected_kn_m = 372.7 if choice == "formula" else 326
    assert working(result, "driven_pile", "pile_capacity")["inputs"]["T"] == approx(expected_kn_m, rel=0.03)


def test_a_pilot_hole_takes_a_pile_through_a_firm_crust_at_a_cost_in_friction():
    layers = [changed(SAND, thickness_m=8), changed(PEAT, thickness_m=2), changed(STIFF, w=0.2)]
    result = consult_only(project(layers, [changed(COLUMN, n_kn=600)]), "driven_pile")
    size = design(result, "driven_pile")
    assert result["chosen"] == "driven_pile"
    assert 8 - size["pilot_hole_m"] <= 5 < 8 - size["pilot_hole_m"] + 1  # the sand that a hammer crosses
    assert size["tip_depth_m"] >= size["pilot_hole_m"] + 1
    assert variant(result, "driven_pile")["quantities"]["pilot_hole_m"] > 0


def test_the_shaft_in_a_pilot_hole_takes_six_tenths():
    """Table Н.2.2 for medium sand: 35, 42, 48, 53 and 56 kPa at 1 to 5 m."""
    result = consult_only(
        project([changed(SAND, thickness_m=40)], [changed(COLUMN, n_kn=9000, count=4, spacing_m=4)]), "driven_pile"
    )
    size, first = design(result, "driven_pile"), working(result, "driven_pile", "shaft_by_table")["rows"][0]
    plain_kpa = float(np.interp(first["z"], (1, 2, 3, 4, 5), (35, 42, 48, 53, 56)))
    assert size["pilot_hole_m"] > first["z"]
    assert first["f_tab"] == approx(0.6 * plain_kpa, rel=0.01)


def test_no_pilot_hole_stands_in_sand_under_water():
    layers = [changed(SAND, thickness_m=9), changed(PEAT, thickness_m=2), STIFF]
    result = consult_only(project(layers, [COLUMN], groundwater_depth_m=1), "driven_pile")
    assert variant(result, "driven_pile")["status"] != "chosen"


def test_the_resistance_to_jacking():
    """To 10 m in the loam: 0.6 · 3500 kPa on the toe, and half of 42 kPa along 8 m. A cone replaces the table."""
    friction_kn = 1.2 * 0.5 * 42 * 8
    assert pressing_kn(ground(STIFF), 0.3, 2, 2, 10) == approx(0.6 * 3500 * 0.09 + friction_kn, rel=0.01)
    assert pressing_kn(ground(changed(STIFF, q_c_mpa=4)), 0.3, 2, 2, 10) == approx(360 + friction_kn, rel=0.01)


@pytest.mark.parametrize(("q_c_mpa", "is_refused"), [(10, False), (50, True)])
def test_a_jacked_pile_is_limited_by_its_force_alone(q_c_mpa, is_refused):
    """8 m of medium sand is more than a hammer is taken to cross."""
    result = tried("jacked_pile", DRIVEN, [changed(SAND, q_c_mpa=q_c_mpa)])
    assert any("refusal" in rule or "hard-driving" in rule for rule in rules(result, "jacked_pile")) == is_refused


@pytest.mark.parametrize(("r_c_mpa", "toe_kpa"), [(2, 6000), (4.9, 14700), (5, 20000)])
def test_a_driven_toe_on_weak_rock(r_c_mpa, toe_kpa):
    rock = changed(GRANITE, thickness_m=10, r_c_mpa=r_c_mpa, e_mpa=200)
    result = tried("driven_pile", DRIVEN, [changed(STIFF, thickness_m=9.5), rock])
    assert design(result, "driven_pile")["capacity_kn"] == approx(toe_kpa * 0.09)
    assert ("pile.toe-on-weak-rock" in rules(result, "driven_pile")) == (r_c_mpa < 5)


@pytest.mark.parametrize(("n_kn", "is_raised"), [(14, True), (60, True), (61, False)])
def test_a_light_house_has_its_beam_above_the_ground(n_kn, is_raised):
    data = site((TOP, 0.3, PEAT, 2.7, SAND, 15), 0.6, TIMBER[0], [TIMBER[1][0] | {"n_kn": n_kn}])
    found = variant(consult_only(data, "driven_pile"), "driven_pile")
    assert (found["supports"][0]["design"]["cap_depth_m"] == 0) == is_raised
    assert ("dewatering" in found["measures"]) != is_raised


def test_piles_hold_a_slab_down_against_water():
    result = consult_only(PROJECTS["pump house deep in wet sand"].data, "piled_raft")
    size = design(result, "piled_raft")
    t_m, area_m2 = size["thickness_m"], size["cap_b_m"] * size["cap_l_m"]
    lift_kn = (1.1 * 10 * (4 + t_m) - 0.9 * 24 * t_m) * area_m2 - 0.9 * 0.7 * 110 * 60
    assert check(result, "piled_raft", "pile_uplift")["value"] == approx(1.15 * lift_kn / size["count"], rel=0.03)
    assert not {"ballast", "permanent_drainage"} & set(variant(result, "piled_raft")["measures"])


def cushioned(**changes):
    data = PROJECTS["frame in an earthquake on soft loam"].data
    return consult_only(data | {"site": data["site"] | changes}, "cushioned_pile")


def test_piles_under_a_cushion_take_no_shear_and_settle_with_it():
    result = cushioned()
    checks = {each["id"] for each in variant(result, "cushioned_pile")["supports"][0]["checks"]}
    assert result["chosen"] == "cushioned_pile"
    assert {"seismic_pile_load", "seismic_sliding"} <= checks and not {"seismic_pile_shear", "pile_sway"} & checks
    added_cm = check(result, "cushioned_pile", "cushion_pressure")["value"] * 0.5 / 40_000 * 100
    assert working(result, "cushioned_pile", "total_settlement")["inputs"]["s_add"] == approx(added_cm, rel=0.01)


def test_a_cushion_over_piles_needs_an_earthquake_and_stable_ground():
    assert rules(cushioned(seismic_intensity=6, microzoned_intensity=6), "cushioned_pile") == [
        "pile.cushion-for-earthquakes"
    ]
    assert "pile.cushion-and-karst" in rules(cushioned(karst={"sinkhole_diameter_m": 3}), "cushioned_pile")


def test_a_bell_on_rock_fails_for_the_rock_and_not_for_its_length():
    result = consult_only(
        project([changed(SAND, thickness_m=4.4), changed(GRANITE, thickness_m=8)]), "under_reamed_pile"
    )
    assert rules(result, "under_reamed_pile")[0] == "under_reamed_pile.bell-caves"
    assert not any("embedment" in rule for rule in rules(result, "under_reamed_pile"))


def test_a_toe_on_a_boundary_is_said_to_rest_on_the_layer():
    result = tried("driven_pile", DRIVEN, [changed(STIFF, thickness_m=9.5), SAND])
    assert "only rests on “Sand”" in variant(result, "driven_pile")["reasons"][0]["text"]
