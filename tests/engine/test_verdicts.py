"""How verdicts come about: unknowns, trial sizes, the search, and several supports."""

import re

import pytest
from pytest import approx

from calculators.model.remarks import Remark, Unknown
from engine.conditions import evaluate
from kb.rule import Condition
from kb.text import say
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    by_id,
    changed,
    check,
    consult,
    consult_only,
    design,
    fields,
    project,
    rules,
    statuses,
    variant,
)


def tried(b_m=2.4, depth_m=1.5, **load):
    return changed(COLUMN, trial={"pad": {"b_m": b_m, "l_m": b_m, "depth_m": depth_m}}, **load)


def test_false_outweighs_unknown_and_unknown_outweighs_true():
    unknown = Unknown((Remark("x", say("need.frost")),))
    both = [Condition("a", "above", 1), Condition("b", "above", 1)]
    assert evaluate(both, {"a": unknown, "b": 0}) is False
    assert evaluate(both, {"a": unknown, "b": 2}) == unknown
    assert evaluate(both, {"a": 2, "b": 2}) is True
    assert evaluate(both, {"b": 2}) is False


def test_an_ordinary_site_raises_no_hazard_or_question():
    result = consult(project())
    assert result["hazards"] == result["questions"] == []
    assert statuses(result)["strip"] == "not_applicable"


def test_a_short_borehole_is_undecided_and_drilling_as_told_decides_it():
    result = consult(project([TOPSOIL, changed(SAND, thickness_m=3)], [tried(count=1)]))
    assert statuses(result)["pad"] == "undecided"
    depth_m = int(re.search(r"at least (\d+) m", variant(result, "pad")["reasons"][0]["text"])[1])
    assert "site.layers" in fields(result["questions"])
    drilled = consult(project([TOPSOIL, changed(SAND, thickness_m=depth_m - 0.5)], [tried(count=1)]))
    assert statuses(drilled)["pad"] in PASSING


@pytest.mark.parametrize(
    ("data", "field"),
    [
        (project(groundwater_depth_m=None), "site.groundwater_depth_m"),
        (project([TOPSOIL, LOAM], frost_depth_m=None), "site.frost_depth_m"),
        (project(building={"structure": None}), "building.structure"),
        (project([TOPSOIL, changed(SAND, gamma_kn_m3=None)]), "site.layers[1].gamma_kn_m3"),
        (
            project([TOPSOIL, changed(SOFT_CLAY, thickness_m=30, e_mpa=None)], [changed(COLUMN, n_kn=100)]),
            "site.layers[1].e_mpa",
        ),
    ],
)
def test_a_missing_input_is_named_and_never_passes(data, field):
    result = consult(data)
    assert statuses(result)["pad"] == "undecided"
    assert field in fields(result["questions"])


def test_table_values_are_assumptions_and_cost_a_tenth_of_the_resistance():
    sand = changed(SAND, void_ratio=0.65, phi_deg=35, c_kpa=1, e_mpa=30)
    tested = consult(project([TOPSOIL, sand], [tried()]))
    tabulated = consult(project([TOPSOIL, changed(sand, phi_deg=None, c_kpa=None, e_mpa=None)], [tried()]))
    assert check(tabulated, "pad", "pressure")["limit"] == approx(
        check(tested, "pad", "pressure")["limit"] / 1.1, rel=1e-5
    )
    assert {"site.layers[1].phi_deg", "site.layers[1].e_mpa"} <= set(fields(tabulated["assumptions"]))


def test_a_hazard_that_is_not_mentioned_is_assumed_absent_and_asked_about():
    result = consult(project(karst=None))
    assert "site.karst" in fields(result["assumptions"])
    assert "site.karst" in fields(result["questions"])
    assert result["chosen"]


@pytest.mark.parametrize(("excess_kn", "passes"), [(-1, True), (0, True), (1, False)])
def test_pressure_against_resistance(excess_kn, passes):
    resistance = 1.2 * (0.51 * 2.4 * 19.5 + 3.06 * (8 + 19.5) + 5.66 * 24)
    result = consult(project([TOPSOIL, LOAM], [tried(n_kn=(resistance - 30 - 10) * 2.4**2 + excess_kn)]))
    assert check(result, "pad", "pressure")["limit"] == approx(resistance, rel=1e-5)
    assert check(result, "pad", "pressure")["passed"] is passes
    assert ("check.pressure" in rules(result, "pad")) is not passes


def test_the_search_finds_the_smallest_pad():
    found = design(consult(project([TOPSOIL, LOAM])), "pad")
    smaller = consult(project([TOPSOIL, LOAM], [tried(found["b_m"] - 0.3, found["depth_m"])]))
    assert statuses(smaller)["pad"] == "rejected"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"frost_depth_m": 1.4}, 1.4),
        ({"frost_depth_m": 1.4, "building": {"heated": False}}, 1.54),
        ({"building": {"basement_depth_m": 2}}, 2.5),
        ({"building": {"basement_depth_m": 2, "heated": False}}, 2.88),
        ({"relief_drop_m": 1.2, "frost_depth_m": 0.4, "layers": [LOAM]}, 1.7),
        ({"utilities_depth_m": 1.9}, 1.9),
        ({"layers": [changed(TOPSOIL, thickness_m=1.3), LOAM]}, 1.6),
    ],
)
def test_each_factor_can_govern_the_founding_depth(changes, expected):
    result = consult(project(**{"layers": [TOPSOIL, LOAM], "supports": [tried(depth_m=3)]} | changes))
    assert check(result, "pad", "founding_depth")["value"] == approx(expected)


def test_a_city_gives_the_frost_depth():
    result = consult(project([TOPSOIL, LOAM], [tried()], frost_depth_m=None, city="вінниця"))
    assert by_id(result["workings"], "normative_frost_depth")["value"] == approx(0.79, abs=0.005)


def test_a_weak_layer_below_rejects_a_pad_that_its_own_layer_would_carry():
    result = consult(project([TOPSOIL, changed(SAND, thickness_m=2), SOFT_CLAY, SAND], [tried(1.8, n_kn=1060)]))
    assert check(result, "pad", "pressure")["passed"]
    assert "check.weak_layer" in rules(result, "pad")


def test_sliding_is_checked_under_a_horizontal_load():
    result = consult(project(supports=[tried(4.5, 1.0, n_kn=100, h_kn=300)]))
    limit_kn = (0.9 * (100 + 20 * 4.5**2) * 0.62046 + 4.5**2 / 1.5) / 1.15  # tan(35° / 1.1)
    found = check(result, "pad", "sliding")
    assert (found["value"], found["limit"]) == approx((360, limit_kn), rel=0.002)
    assert "check.sliding" in rules(result, "pad")


def test_a_heavy_pad_is_enlarged_to_settle_like_its_light_neighbour():
    layers, heavy = [TOPSOIL, changed(LOAM, e_mpa=20)], changed(COLUMN, n_kn=1300, count=8)
    alone = consult(project(layers, [heavy]))
    both = consult(project(layers, [heavy, changed(COLUMN, name="C2", n_kn=200, count=8)]))
    assert statuses(both)["pad"] in PASSING
    assert check(both, "pad", "differential_settlement")["value"] <= 0.002
    assert design(both, "pad")["b_m"] > design(alone, "pad")["b_m"]


def test_walls_with_columns_pair_strips_and_pads():
    result = consult(project(supports=[COLUMN, WALL]))
    assert statuses(result)["strip"] == statuses(result)["pad"] == "not_applicable"
    assert "l_m" in design(result, "strip_and_pad", 0)
    assert "l_m" not in design(result, "strip_and_pad", 1)


def test_a_pile_on_rock_bears_on_its_toe_alone():
    rock = {"soil": "rock", "thickness_m": 5, "r_c_mpa": 40}
    pile = design(consult(project([TOPSOIL, changed(SOFT_CLAY, thickness_m=8), rock])), "driven_pile")
    assert pile["tip_depth_m"] == 8.5
    assert pile["capacity_kn"] == approx(20000 * pile["side_m"] ** 2)


def test_the_backfill_brings_back_a_soft_layer_that_the_pit_would_hide():
    layers = [changed(SAND, thickness_m=7), changed(SOFT_CLAY, e_mpa=0.1, thickness_m=3), SAND]
    result = consult(project(layers, [tried(2.4, 2.0, count=1)]))
    assert check(result, "pad", "settlement")["passed"]
    assert "check.mutual_settlement" in rules(result, "pad")


def test_a_ban_comes_with_what_forbids_escaping_it():
    result = consult_only(project([TOPSOIL, LOESS, SAND]), "under_reamed_pile")
    assert {"collapsible.toe-in-loess", "under_reamed_pile.bell-caves"} <= set(rules(result, "under_reamed_pile"))


def test_a_dead_end_leaves_out_a_ban_that_a_longer_pile_escapes():
    """The first pile to reach the sand enters it by too little; a longer one does not, but its bell caves too."""
    result = consult_only(project([TOPSOIL, LOESS, SAND]), "under_reamed_pile")
    assert not [rule for rule in rules(result, "under_reamed_pile") if rule.startswith("pile.embedment")]
