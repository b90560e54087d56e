"""Karst: groups, bridging, piles and grouting."""

import math

import pytest

import osnova
from calculators.conditions.karst import formulas as sinkhole
from tests.conditions.asking import PILE, ROCK, ask, column, measures, passes, status
from tests.support import LOAM, WALL, changed, check, fields, hazard, project, rules

HOLE = {"sinkhole_diameter_m": 5, "sinkhole_depth_m": 1}


@pytest.mark.parametrize(
    ("key", "bounds"),
    [("sinkhole_diameter_m", (3, 10, 20)), ("sinkhole_depth_m", (2, 5, 10)), ("tilt_mm_m", (5, 7, 10))],
)
def test_groups(key, bounds):
    found = [hazard(ask(karst={key: bound + more}), "karst")["class"] for bound in bounds for more in (0, 0.1)]
    assert found == ["IV", "III", "III", "II", "II", "I"]


def test_karst_with_no_numbers_is_undecided():
    result = ask("pad", "raft", "driven_pile", karst={})
    assert {entry["status"] for entry in result["variants"]} == {"undecided"}
    assert "site.karst.sinkhole_diameter_m" in fields(result["questions"])


def test_a_hole_across_the_whole_width_is_an_eccentric_load():
    """3 m of 30 are lost, so the load is 1.5 m off the centre of the other 27."""
    factors = sinkhole.pressure_factors(2, 30, 3 * 2 / math.sqrt(math.pi))
    assert factors == pytest.approx((30 / 27 * (1 - 9 / 27), 30 / 27 * (1 + 9 / 27)))


def test_a_corner_hole_against_beam_theory():
    """A 10 m square less a 2 m corner, bent about its diagonal: A = 96, I = 698.67, e = 0.2357 m."""
    area, shift = 96, 4 * 4 * math.sqrt(2) / 96
    inertia = 10**4 / 12 - (2**4 / 12 + 4 * 32) - area * shift**2
    expected = [100 * (1 / area + shift * (shift + x * math.sqrt(2)) / inertia) for x in (-5, 4)]
    assert sinkhole.pressure_factors(10, 10, 4 / math.sqrt(math.pi)) == pytest.approx(expected)


def test_pads_are_rejected_and_continuous_foundations_bridge():
    result = ask("pad", "raft", karst=HOLE)
    assert rules(result, "pad") == ["karst.separate-footings"]
    assert passes(result, "raft")
    assert passes(ask(karst={"sinkhole_diameter_m": 0.5}), "pad")
    strip = ask("strip", supports=[WALL], karst=HOLE)
    # M = 240 × 25 / 8 = 750 kN·m on a web of 0.5 m.
    assert check(strip, "strip", "section_bending")["value"] == pytest.approx(750)
    assert passes(strip, "strip")


def test_a_wide_sinkhole_defeats_a_raft():
    assert "check.sinkhole_span" in rules(ask("raft", karst={"sinkhole_diameter_m": 25}), "raft")


def test_grouting_needs_the_zone_and_saves_pads():
    key = "pad+karst_grouting"
    assert status(ask(key), key) == "not_applicable"
    assert status(ask(key, karst=HOLE), key) == "undecided"
    assert passes(ask(key, karst=HOLE | {"top_m": 70, "bottom_m": 80}), key)
    assert status(ask(key, karst=HOLE | {"top_m": 70, "bottom_m": 81}), key) == "rejected"


@pytest.mark.parametrize(("top", "filled"), [(80, True), (81, False)])
def test_cavities_within_80_m_are_filled(top, filled):
    assert ("cavity_filling" in measures(ask("raft", karst=HOLE | {"top_m": top}), "raft")) is filled


@pytest.mark.parametrize(("bottom", "rule"), [(9.5, "karst.cut-through"), (12, "check.karst_toe")])
def test_piles_cut_through_or_stop_in_the_zone(bottom, rule):
    keys = {"layers": [changed(LOAM, thickness_m=9.5), ROCK], "supports": column(driven_pile=PILE)}
    assert rule in rules(ask("driven_pile", karst=HOLE | {"top_m": 6, "bottom_m": bottom}, **keys), "driven_pile")


def test_friction_piles_need_a_reserve():
    assert status(ask("driven_pile", supports=column(driven_pile=PILE), karst=HOLE), "driven_pile") == "rejected"
    rows = ask("driven_pile", supports=[changed(WALL, trial={"driven_pile": PILE})], karst=HOLE)
    assert "drop_out_piles" in measures(rows, "driven_pile")


def test_a_trough_is_met_as_undermined_land():
    """Group IV has a radius of 5 km: 1.4 × 18 m / 5 km."""
    result = ask(karst={"tilt_mm_m": 4}, building={"compartment_m": 36})
    own = check(result, "pad", "differential_settlement")["value"]
    assert check(result, "pad", "mining_differential")["value"] == pytest.approx(own + 0.00504, abs=1e-7)


def test_an_upside_down_zone_is_refused():
    with pytest.raises(osnova.InputError, match="deeper than the top"):
        osnova.load(project(karst={"top_m": 20, "bottom_m": 10}))
