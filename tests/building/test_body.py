"""One body is checked, fitted, weighed and billed."""

import pytest

from tests.building.plans import FIRM, columns, failed, on, pad, passes, rechecked, walls
from tests.support import SAND, TOPSOIL, changed, check, consult_only, design, rules, variant

LOAM_ON_SAND = [TOPSOIL, changed(FIRM, thickness_m=6, phi_deg=22, c_kpa=26), changed(SAND, thickness_m=45)]
PLAN = (36, 12)


def flooded(forecast_m, drainage="excluded"):
    site = {"groundwater_depth_m": 4, "flooding": {"forecast_depth_m": forecast_m}, "aggressive_water": False}
    return site | {"permanent_drainage": drainage}


def house(site, **building):
    supports = walls(170, "Outer", length_m=96, spacing_m=6), walls(230, "Inner", length_m=36, spacing_m=6)
    return on(LOAM_ON_SAND, *supports, plan=PLAN, site=site, structure="brick_reinforced", **building)


def karst(diameter_m):
    hole = {"sinkhole_diameter_m": diameter_m, "sinkhole_depth_m": 1.5, "weak_rim_m": 0.5}
    return {"karst": hole | {"top_m": 26, "bottom_m": 34}}


def test_ballast_is_billed_by_its_thickness_so_a_raft_wins():
    result = rechecked(house(flooded(1.0), basement_depth_m=2.2), "strip", "raft")
    strip = design(result, "strip")
    floor_m = strip["ballast_m"] + 0.2
    assert 0.9 * 24 * floor_m >= 1.1 * 9.81 * (2.2 + floor_m - 1.0) - 0.1
    assert strip["depth_m"] >= 2.2 + floor_m
    assert variant(result, "strip")["concrete_m3"] > strip["ballast_m"] * 36 * 12
    assert result["chosen"] == "raft"


@pytest.mark.parametrize("drainage", ["possible", "excluded"])
def test_a_higher_forecast_never_makes_strips_cheaper(drainage):
    results = (
        consult_only(house(flooded(m, drainage), basement_depth_m=2.2), "strip") for m in (2.1, 1.8, 1.6, 1.5, 1.2)
    )
    costs = [variant(result, "strip")["cost"] for result in results]
    assert costs == sorted(costs)


def test_an_empty_basement_is_not_weighed_as_soil():
    """(90000 + 25 * 0.85 * 625 + 19.5 * 6 * 49) / 625 = 174 kPa, against 282 kPa if it were full."""
    support = columns(3600, count=25, spacing_m=6)
    soil = changed(FIRM, phi_deg=17, c_kpa=18, e_mpa=7)
    result = rechecked(on([soil], support, plan=(24, 24), basement_depth_m=6, floor_load_kpa=0), "raft")
    raft = design(result, "raft")
    area = raft["b_m"] * raft["l_m"]
    expected = (90_000 + 19.5 * 6 * (area - 24 * 24)) / area + 25 * raft["thickness_m"]
    assert passes(result, "raft")
    assert check(result, "raft", "pressure")["value"] == pytest.approx(expected, rel=0.04)


@pytest.mark.parametrize("basement_m", [2, 4, 6])
def test_the_soil_on_the_outer_ledges_beside_a_basement_is_weighed(basement_m):
    """A corner pad of 3 m has all but 1.8 by 1.8 m outside walls 0.6 m thick (8.1.3)."""
    support = columns(1500, count=15, spacing_m=6, trial=pad(3, basement_m + 1))
    result = consult_only(on([FIRM], support, basement_depth_m=basement_m, floor_load_kpa=0), "pad")
    expected = 1500 / 9 + 20 + 19.5 * basement_m * (1 - 1.8**2 / 9)
    assert check(result, "pad", "pressure")["value"] >= 0.99 * expected


def test_the_beam_that_spans_a_sinkhole_is_in_the_design_and_the_bill():
    data = on(
        LOAM_ON_SAND, walls(300, length_m=132, spacing_m=6), plan=PLAN, site=karst(8), structure="brick_reinforced"
    )
    result = rechecked(data, "strip")
    height_m = design(result, "strip")["thickness_m"]
    assert 2175 * 0.5 * (height_m - 0.07) ** 2 >= 360 * 9**2 / 8
    assert variant(result, "strip")["concrete_m3"] >= 0.5 * height_m * 132


def test_a_wider_sinkhole_takes_more_concrete():
    results = [consult_only(house(karst(diameter_m)), "strip", "raft") for diameter_m in (2, 5, 8)]
    strips, rafts = ([variant(result, wanted)["concrete_m3"] for result in results] for wanted in ("strip", "raft"))
    assert strips[0] < strips[1] < strips[2]
    assert rafts == sorted(rafts)


def test_grouted_karst_is_not_paid_for_again_as_filled_voids():
    data = on(LOAM_ON_SAND, columns(900, count=21, spacing_m=6), plan=PLAN, site=karst(2))
    result = consult_only(data, "pad+karst_grouting", "cross_strip")
    grouted, bridged = (variant(result, wanted)["quantities"] for wanted in ("pad+karst_grouting", "cross_strip"))
    assert grouted["karst_grout_m3"] > 0
    assert (
        bridged["protection"] - grouted["protection"] > 0.08 * 36 * 12
    )  # filling is allowed 0.1 for each square metre


@pytest.mark.parametrize("wanted", ["driven_pile", "jacked_pile", "bored_pile"])
def test_a_pile_is_measured_from_the_basement_floor(wanted):
    size = {"diameter_m": 0.6} if wanted == "bored_pile" else {"side_m": 0.3}
    support = columns(300, count=15, spacing_m=6, trial={wanted: size | {"cap_depth_m": 3.9, "tip_depth_m": 4.9}})
    result = consult_only(on([FIRM], support, basement_depth_m=3), wanted)
    assert not passes(result, wanted)
    assert wanted == "bored_pile" or "pile.too-short" in rules(result, wanted)


def test_a_piled_raft_is_held_down_by_the_building():
    """0.9 * (24 + 0.7 * 105000 / 476) = 161 kPa against an uplift of about 50 kPa."""
    support = columns(5000, count=21, spacing_m=6)
    data = on(LOAM_ON_SAND, support, plan=PLAN, site=flooded(1.0), structure="monolithic", basement_depth_m=4)
    result = rechecked(data, "piled_raft")
    assert passes(result, "piled_raft")
    assert "ballast" not in variant(result, "piled_raft")["measures"]


@pytest.mark.parametrize("wanted", ["raft", "piled_raft", "pad", "driven_pile"])
def test_the_thickness_follows_the_load(wanted):
    def thickness_m(n_kn):
        support = columns(n_kn, count=21, spacing_m=6, section_m=[0.6, 0.6])
        result = rechecked(on([changed(SAND, thickness_m=60)], support, plan=PLAN, structure="monolithic"), wanted)
        assert passes(result, wanted)
        return design(result, wanted)["thickness_m"]

    assert thickness_m(1500) + 0.2 < thickness_m(4500)


def test_a_raft_is_not_punched_by_a_corner_column():
    """8.1.29: at a corner the pyramid has two faces only."""
    result = consult_only(on([FIRM], columns(1500, count=15, spacing_m=6, section_m=[0.4, 0.4])), "raft")
    raft = design(result, "raft")
    h_0, edge_m = raft["thickness_m"] - 0.05, (raft["b_m"] - 12) / 2
    force_kn = 1800 - 15 * 1800 / (raft["b_m"] * raft["l_m"]) * (edge_m + 0.2 + h_0) ** 2
    assert force_kn <= 1050 * 2 * (edge_m + 0.2 + h_0 / 2) * h_0


@pytest.mark.parametrize("wanted", ["cross_strip", "raft", "pad", "bored_pile", "piled_raft"])
def test_a_foundation_lies_under_the_basement_floor(wanted):
    result = rechecked(on([FIRM], columns(3000, count=6, spacing_m=12), basement_depth_m=2.5), wanted)
    size = design(result, wanted)
    assert passes(result, wanted)
    assert size.get("depth_m", size.get("cap_depth_m")) >= 2.5 + size["thickness_m"] - 1e-6


def test_a_trial_depth_that_leaves_no_room_for_the_body_fails():
    support = columns(3000, count=6, spacing_m=12, trial=pad(4.2, 3))
    assert "body_height" in failed(consult_only(on([FIRM], support, basement_depth_m=2.5), "pad"), "pad")


@pytest.mark.parametrize("wanted", ["pad", "raft", "driven_pile"])
def test_the_bill_holds_the_body_that_was_checked(wanted):
    result = consult_only(on([FIRM], columns(1500, count=15, spacing_m=6)), wanted)
    size = design(result, wanted)
    plan_m2 = size.get("cap_b_m", size.get("b_m")) * size.get("cap_l_m", size.get("l_m"))
    slabs_m3 = plan_m2 * size["thickness_m"] * (1 if wanted == "raft" else 15)
    assert slabs_m3 <= variant(result, wanted)["quantities"]["concrete_m3"] <= slabs_m3 + 15 * 1.2**2 * 2
