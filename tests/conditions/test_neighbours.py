"""Building beside existing buildings, vibration, and earth pressure."""

import math
import random
from typing import get_args

import numpy as np
import pytest
from pytest import approx

import osnova
from calculators.conditions.neighbours.surroundings import tolerance
from calculators.formulas import earth_pressure
from calculators.foundations.shallow.retaining import Surcharge, propped_wall
from engine.consultation import decide
from kb.norm_tables import table
from kb.schema.building import Structure
from kb.schema.conditions.neighbours import Neighbour
from kb.schema.soil_values import Soil
from tests.conditions.asking import consult
from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    check,
    example,
    fields,
    ground,
    project,
    rules,
    statuses,
    variant,
    working,
)

HOUSE = {"distance_m": 2, "foundation_depth_m": 1.5, "structure": "brick"}
PAD = changed(COLUMN, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})
WEAK_LOAM = changed(LOAM, e_mpa=7, thickness_m=8)


def beside(only, layers=(TOPSOIL, LOAM), supports=(PAD,), building=None, site=None, **house):
    data = project(layers, supports, building, neighbours=[changed(HOUSE, **house)], **(site or {}))
    return osnova.Result(decide(osnova.load(data), matcher="builtin", only=[only]), "en").to_dict()


def status(result):
    return result["variants"][0]["status"]


def boussinesq_kpa(x_range, y_range, z_m, pressure_kpa, cells=150):
    xs, ys = (np.linspace(*span, 2 * cells + 1)[1::2] for span in (x_range, y_range))
    cell_m2 = np.ptp(x_range) * np.ptp(y_range) / cells**2
    return (1.5 / math.pi * pressure_kpa * cell_m2 * z_m**3 / (xs[:, None] ** 2 + ys**2 + z_m**2) ** 2.5).sum()


def test_the_settlement_beside_pads_is_close_to_that_from_every_pad_on_the_grid():
    result = beside("pad", distance_m=3)
    rows = working(result, "pad", "neighbour_settlement")["rows"]
    expected_cm = 0.0
    for row in rows:
        z_m = row["z"] - row["h"] / 2 - 1.5
        pads = [((3 + 6 * i, 5.4 + 6 * i), (6 * j - 1.2, 6 * j + 1.2)) for i in range(3) for j in range(-3, 4)]
        expected_cm += 0.8 * sum(boussinesq_kpa(*pad, z_m, 1000 / 5.76, 12) for pad in pads) * row["h"] / 160
    assert 1 <= check(result, "pad", "neighbour_settlement")["value"] / expected_cm <= 1.15


def test_added_settlement_falls_with_distance():
    chance = random.Random(8)
    for _ in range(4):
        layers, near_m = (TOPSOIL, changed(LOAM, e_mpa=chance.uniform(14, 30))), chance.uniform(2, 6)
        near, far = (beside("pad", layers, distance_m=gap_m) for gap_m in (near_m, near_m + 3))
        assert check(near, "pad", "neighbour_settlement")["value"] > check(far, "pad", "neighbour_settlement")["value"]


@pytest.mark.parametrize(
    ("keys", "limit_cm"),
    [
        ({}, 3),
        ({"state": "normal"}, 4),
        ({"state": "unfit"}, 1),
        ({"allowed_settlement_cm": 0.5}, 0.5),
        ({"settlement_cm": 10}, 2),
        ({"settlement_cm": 9.2, "state": "unfit"}, 0.8 * 12 - 9.2),
        ({"settlement_cm": 13}, 0),
    ],
)
def test_the_limit_follows_the_state_and_the_past_settlement(keys, limit_cm):
    assert tolerance(Neighbour(**HOUSE, **keys), "brick").settlement_cm == approx(limit_cm)


def test_the_tables_cover_every_structure_and_soil():
    assert {row["structure"] for row in table("neighbour_limits")} == set(get_args(Structure))
    assert {row["soil"] for row in table("pumping_reach")} == set(get_args(Soil))


def test_a_distant_neighbour_forbids_nothing_and_needs_no_data():
    alone, distant = consult(project()), consult(project(neighbours=[{"distance_m": 70}]))
    assert statuses(distant) == statuses(alone)
    assert (distant["hazards"], distant["questions"]) == ([], [])


@pytest.mark.parametrize(
    ("layer", "house", "safe_m"),
    [
        (LOAM, {}, 20),
        (LOAM, {"structure": "rc_frame"}, 16),
        (LOAM, {"state": "unfit"}, 30),
        (changed(LOAM, w=0.19), {}, 15),
        (changed(SOFT_CLAY, thickness_m=4), {}, 25),
    ],
)
def test_driving_keeps_a_distance_that_depends_on_the_soil_and_the_neighbour(layer, house, safe_m):
    near, far = (
        beside("driven_pile", (TOPSOIL, layer, SAND), (COLUMN,), distance_m=gap_m, **house)
        for gap_m in (safe_m - 0.1, safe_m)
    )
    assert rules(near, "driven_pile") == ["neighbours.driving"]
    assert status(far) in PASSING
    assert "vibration_trial" in variant(far, "driven_pile")["measures"]


def test_a_wall_is_sized_into_firm_soil_and_priced():
    heavy = changed(COLUMN, n_kn=1400)
    result = beside("pad", (TOPSOIL, WEAK_LOAM, SAND), (heavy,), distance_m=0.5, state="unfit")
    pad = variant(result, "pad")
    assert pad["status"] in PASSING
    assert "separating_wall" in pad["measures"]
    assert pad["quantities"]["separating_wall_m2"] > 9.5 * 36
    assert "would need no protection" in " ".join(reason["text"] for reason in pad["reasons"])


def test_a_small_excess_is_met_with_cantilevers():
    plain_cm = check(beside("pad"), "pad", "neighbour_settlement")["value"]
    result = beside("pad", allowed_settlement_cm=round(0.95 * plain_cm, 3))
    assert "edge_cantilevers" in variant(result, "pad")["measures"]
    assert check(result, "pad", "neighbour_settlement")["passed"]


def test_with_no_firm_soil_for_a_wall_the_variant_is_rejected():
    result = beside("raft", (TOPSOIL, changed(WEAK_LOAM, thickness_m=40)), (COLUMN,), distance_m=0.5, state="unfit")
    assert "check.neighbour_settlement" in rules(result, "raft")


@pytest.mark.parametrize(
    ("house", "field"),
    [
        ({"foundation_depth_m": None}, "foundation_depth_m"),
        ({"state": "emergency"}, "state"),
        ({"structure": None, "state": "unfit", "distance_m": 0.5}, "structure"),
    ],
)
def test_what_is_unknown_about_a_close_neighbour_never_passes(house, field):
    layers = (TOPSOIL, changed(LOAM, e_mpa=9.5))
    result = beside("pad", layers, **{"distance_m": 6, **house})
    assert status(result) not in PASSING
    assert status(result) == "rejected" or f"site.neighbours[0].{field}" in fields(result["questions"])


def test_uncounted_supports_are_not_read_as_one():
    counted, uncounted = (beside("pad", supports=(changed(PAD, count=count),), distance_m=4) for count in (21, None))
    values = [check(result, "pad", "neighbour_settlement")["value"] for result in (counted, uncounted)]
    assert values[1] > 0.7 * values[0]


def test_a_pit_below_the_allowed_step_gets_a_wall():
    step_m = 2 * (math.tan(math.radians(20 / 1.15)) + 24 / 1.5 / 200)  # 0.786
    open_pit, held = (
        beside("pad", supports=(changed(COLUMN, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": depth_m}}),))
        for depth_m in (2.28, 2.3)
    )
    assert check(open_pit, "pad", "neighbour_step")["limit"] == approx(step_m, rel=1e-3)
    assert "pit_wall" not in variant(open_pit, "pad")["measures"]
    assert "pit_wall" in variant(held, "pad")["measures"]


def test_a_propped_wall_in_dry_sand_matches_the_closed_form():
    sand = changed(SAND, phi_deg=33, c_kpa=0)  # phi_I = 30°: K_a = 1/3, K_p = 3
    wall = propped_wall(ground(sand), 4.0, Surcharge(0, 1, 0, 0))

    def moments(toe_m):
        below_m = toe_m - 4
        return (18.5 * toe_m**3 / 3 + 10 * toe_m**2 / 2) / 3, 2 * 18.5 * below_m**2 / 2 * (4 + 2 * below_m / 3)

    assert (wall.active_knm, wall.passive_knm) == approx(moments(wall.toe_m), rel=0.01)
    assert wall.stands
    assert moments(wall.toe_m - 0.5)[0] > moments(wall.toe_m - 0.5)[1]


def test_earth_pressures():
    assert earth_pressure.active_kpa(90, 30, 0) == approx(30)
    assert earth_pressure.active_kpa(30, 0, 20) == 0
    assert earth_pressure.passive_kpa(30, 30, 10) == approx(90 + 20 * math.sqrt(3))
    assert earth_pressure.at_rest_kpa(70, 0.3) == approx(30)


def test_pumping_settles_a_neighbour_that_the_load_does_not_reach():
    dry, wet = (beside("pad", (TOPSOIL, SAND), site={"groundwater_depth_m": m}, distance_m=30) for m in (1.5, 0.5))
    assert check(dry, "pad", "neighbour_settlement")["value"] < 0.005
    stress_kpa = max(row["sigma"] for row in working(wet, "pad", "neighbour_settlement")["rows"])
    assert stress_kpa == approx(10 * 1.5 * (1 - 30 / 100), rel=0.03)
    assert "filtered_pumping" in variant(wet, "pad")["measures"]


def test_settling_soil_drags_a_neighbours_piles():
    layers = (TOPSOIL, changed(WEAK_LOAM, e_mpa=5.5, thickness_m=26), SAND)
    unknown, strong, weak = (
        beside("raft", layers, (COLUMN,), distance_m=0.5, tip_depth_m=28, pile_reserve_kn=reserve_kn)
        for reserve_kn in (None, 2000, 5)
    )
    assert "site.neighbours[0].pile_reserve_kn" in fields(unknown["questions"])
    assert [status(result) for result in (unknown, strong, weak)] == ["undecided", "chosen", "rejected"]


def test_piles_must_reach_below_their_cap():
    with pytest.raises(osnova.InputError, match="tip_depth_m"):
        osnova.load(project(neighbours=[changed(HOUSE, tip_depth_m=1.2)]))


@pytest.mark.parametrize(("tested", "expected"), [(False, "undecided"), (True, "chosen")])
def test_wet_fine_sand_under_vibration_waits_for_tests(tested, expected):
    site = {"vibration": {"source": "metro", "creep_excluded": tested}, "groundwater_depth_m": 4}
    result = beside("pad", (TOPSOIL, changed(SAND, soil="fine_sand")), site=site, distance_m=90)
    assert status(result) == expected
    assert [hazard["id"] for hazard in result["hazards"]] == ["vibration"]


@pytest.mark.parametrize(("n_kn", "needs_strut"), [(40, True), (400, False)])
def test_a_light_basement_wall_needs_the_floor_as_a_strut(n_kn, needs_strut):
    result = beside("strip", (SAND,), (changed(WALL, n_kn=n_kn),), {"basement_depth_m": 3}, distance_m=90)
    thrust = next(entry for entry in result["workings"] if entry["id"] == "thrust_at_rest")
    nu = thrust["rows"][0]["nu"]
    assert thrust["value"] == approx(nu / (1 - nu) * (18.5 * 9 / 2 + 10 * 3), rel=1e-3)
    assert ("floor_strut" in variant(result, "strip")["measures"]) is needs_strut


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_the_example_is_sound(lang):
    result = osnova.consult(osnova.load(example("neighbours")), matcher="builtin", lang=lang).to_dict()
    assert_sound(result)
    assert_worded(result)
    assert "neighbours.driving" in rules(result, "driven_pile")
