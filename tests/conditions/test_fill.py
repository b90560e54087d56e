"""Fill, hydraulic fill, and peat under them."""

import math

import pytest
from pytest import approx

import osnova
from tests.conditions.asking import consult
from tests.conditions.soft_sites import BARE_FILL, CRUST, DEEP_SAND, PAD, PEAT, PILE, fill, tried, worked
from tests.support import (
    LOAM,
    SOFT_CLAY,
    changed,
    check,
    design,
    fields,
    hazard,
    project,
    rules,
    variant,
    working,
)

PASSES = ("chosen", "feasible")


def test_foundations_pass_through_a_thin_fill_with_no_data():
    result = consult(project([BARE_FILL, LOAM]))
    assert hazard(result, "fill")["values"]["thickness_m"] == 1.2
    assert {variant(result, key)["status"] for key in ("pad", "driven_pile")} <= set(PASSES)
    assert design(result, "pad")["depth_m"] > 1.2


@pytest.mark.parametrize(("thickness_m", "status"), [(3, "rejected"), (3.1, "undecided")])
def test_a_base_on_untested_fill_never_passes(thickness_m, status):
    result = tried([changed(BARE_FILL, thickness_m=thickness_m), DEEP_SAND])
    assert variant(result, "pad")["status"] == status
    assert ("site.layers[0].e_mpa" in fields(result["questions"])) is (status == "undecided")


@pytest.mark.parametrize(
    ("layer", "field"),
    [(fill(kind=None), "fill"), (fill("dump"), "organic_content"), (changed(LOAM, origin="technogenic"), "fill")],
)
def test_a_loaded_fill_must_be_described(layer, field):
    result = tried([layer, DEEP_SAND], n_kn=150, building={"consequence_class": "CC1"})
    assert variant(result, "pad")["status"] == "undecided"
    assert f"site.layers[0].{field}" in fields(result["questions"])


@pytest.mark.parametrize(
    ("kind", "material", "years"),
    [
        ("engineered", "coarse", 1), ("engineered", "sandy", 1), ("engineered", "clayey", 5), ("spoil", "coarse", 3),
        ("spoil", "sandy", 5), ("spoil", "clayey", 15), ("dump", "coarse", 5), ("dump", "sandy", 10),
        ("dump", "clayey", 30),
    ],
)  # fmt: skip
def test_table_9_1_on_both_sides(kind, material, years):
    for age_years, unsettled_m in ((years - 0.1, 0.5), (years, 0)):
        found = hazard(tried([fill(kind, material, age_years, thickness_m=0.5), changed(CRUST, thickness_m=1)]), "fill")
        assert (found["class"], found["values"]["unsettled_m"]) == (kind, unsettled_m)


@pytest.mark.parametrize(("kind", "factors"), [("engineered", 1.0), ("spoil", 0.8 * 0.9), ("dump", 0.6 * 0.7)])
def test_working_factors_by_kind(kind, factors):
    result = tried([fill(kind, organic_content=0), DEEP_SAND])
    by_hand = factors * (0.51 * 2 * 17 + 3.06 * 17 + 5.66 * 20)
    assert check(result, "pad", "pressure")["limit"] == approx(by_hand, rel=0.005)


@pytest.mark.parametrize(("material", "k_ss"), [("sandy", 0.4), ("clayey", 0.6)])
def test_self_compaction_adds_to_the_settlement(material, k_ss):
    young, old = (tried([fill("spoil", material, age), DEEP_SAND]) for age in (1, 40))
    by_hand_cm = 100 * 0.8 * k_ss * (17 * 3) * 4 / 10_000
    assert working(young, "pad", "self_compaction_settlement")["value"] == approx(by_hand_cm, rel=1e-3)
    assert check(young, "pad", "settlement")["value"] >= check(old, "pad", "settlement")["value"] + by_hand_cm - 1e-3
    assert "self_compaction_settlement" not in worked(old, "pad")


def test_the_soil_under_a_young_fill_settles_under_its_weight():
    rows = working(tried([fill(thickness_m=2), LOAM]), "pad", "fill_weight_settlement")["rows"]
    assert [(row["sigma"], row["E"]) for row in rows] == [(approx(34), 16)]


@pytest.mark.parametrize(("content", "water_m", "cm"), [(0.029, 3, 0), (0.03, 3, 2.5), (0.03, 1, 0)])
def test_organic_matter_rots_above_the_water(content, water_m, cm):
    result = tried([fill(organic_content=content, void_ratio=0.8), DEEP_SAND], groundwater_depth_m=water_m)
    assert ("decay_settlement" in worked(result, "pad")) is bool(cm)
    if cm:  # 100 * 0.75 * 0.03 * 2 / 1.8
        assert working(result, "pad", "decay_settlement")["value"] == approx(cm, rel=1e-3)


@pytest.mark.parametrize(("thickness_m", "age_years", "drags"), [(1, 1, False), (1.1, 1, True), (3, 15, False)])
def test_only_a_young_fill_over_a_metre_drags(thickness_m, age_years, drags):
    layers = [fill(age_years=age_years, thickness_m=thickness_m), DEEP_SAND]
    sizes = design(tried(layers, {"driven_pile": PILE | {"cap_depth_m": 0.9}}), "driven_pile")
    assert ("drag_kn" in sizes) is drags


def test_drag_of_a_fill_and_of_the_weak_clay_under_it():
    alone = tried([fill(), DEEP_SAND])
    assert design(alone, "driven_pile")["drag_kn"] == approx(1.2 * 0.35 * 17 * 3 * 4, rel=1e-3)
    rows = working(tried([fill(), changed(SOFT_CLAY, thickness_m=3), DEEP_SAND]), "driven_pile", "soft_drag")["rows"]
    assert sum(row["h"] for row in rows) == approx(8 - 1)


def test_a_toe_may_not_stop_in_hydraulic_sand():
    result = tried([changed(DEEP_SAND, fill={"kind": "hydraulic", "age_years": 10})])
    assert "fill.toe-in-fill" in rules(result, "driven_pile")
    assert "fill" not in [entry["id"] for entry in result["hazards"]]


def test_the_tables_of_natural_soil_are_not_read_for_a_fill():
    sand = changed(DEEP_SAND, fill={"kind": "hydraulic", "age_years": 10}, e_mpa=None)
    assert variant(tried([sand]), "pad")["status"] == "undecided"
    with pytest.raises(osnova.InputError, match="technogenic"):
        osnova.load(project([changed(sand, origin="alluvial")]))


RAFT = {"b_m": 13, "l_m": 37, "depth_m": 1}


def on_peat(age_years, peat=PEAT, **more):
    sand = changed(CRUST, fill=changed({"kind": "hydraulic"}, age_years=age_years))
    return tried([sand, peat, DEEP_SAND], {"pad": PAD, "driven_pile": PILE} | more)


@pytest.mark.parametrize("age_years", [0, 1, 3])
def test_peat_under_hydraulic_fill_has_yet_to_finish_settling(age_years):
    result = on_peat(age_years)
    left = 8 / math.pi**2 * math.exp(-(math.pi**2) / 4 * 0.5 * age_years) if age_years else 1
    rows = working(result, "pad", "fill_weight_settlement")["rows"]
    assert next(row["sigma"] for row in rows if row["E"] == 1) == approx(54 * left, rel=2e-3)
    assert ("check.settlement" in rules(result, "pad")) is (age_years == 0)
    assert {"organic", "hydraulic_fill"} <= {entry["id"] for entry in result["hazards"]}


def test_peat_under_fill_needs_the_age_and_the_rate():
    for result, field in (
        (on_peat(None, raft=RAFT), "site.layers[0].fill.age_years"),
        (on_peat(3, changed(PEAT, c_v_m2_year=None), raft=RAFT), "site.layers[1].c_v_m2_year"),
    ):
        assert variant(result, "raft")["status"] == "undecided"
        assert "hydraulic_fill.pads-over-organic" in rules(result, "pad")
        assert field in fields(result["questions"])
        assert variant(result, "driven_pile")["status"] in PASSES
