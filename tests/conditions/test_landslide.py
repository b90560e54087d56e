"""Slopes: the circle search against classical solutions, and the rules on its result."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

import osnova
from calculators.conditions.landslide.slip_circle import NO_LOADS, Band, Loads, Section, Slips, worst
from engine.consultation import decide
from tests.conditions.asking import ask, measures, passes, status
from tests.support import LOAM, LOESS, SAND, TOPSOIL, changed, fields, hazard, project

BANK = {"angle_deg": 35, "height_m": 12, "distance_m": 2}


def uniform(angle, phi, c, **more):
    return Section(10, angle, [Band(0, 20, math.tan(math.radians(phi)), c)], 25, **more)


def least_factor(section, loads=NO_LOADS, held_kn=0.0):
    return worst(section, lambda slips: slips.factors(loads, held_kn)).factors(loads, held_kn)[0]


def values(slope=BANK, layers=(TOPSOIL, LOAM), **site):
    return hazard(ask(layers=layers, slope=slope, **site), "landslide")["values"]


@pytest.mark.parametrize(
    ("angle", "phi", "number"),
    [(89.9, 0, 0.261), (75, 0, 0.219), (60, 0, 0.191), (45, 10, 0.108), (45, 20, 0.062), (30, 15, 0.046)],
)
def test_taylors_stability_numbers(angle, phi, number):
    """At c = N gamma H the slope is on the point of failing (Taylor 1937)."""
    assert least_factor(uniform(angle, phi, number * 200)) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(("water", "share"), [(math.inf, 1), (0, 1 - 10 / 20 / math.cos(math.radians(15)) ** 2)])
def test_sand_tends_to_the_infinite_slope(water, share):
    expected = share * math.tan(math.radians(35)) / math.tan(math.radians(15))
    assert least_factor(uniform(15, 35, 0, water_m=water)) == pytest.approx(expected, rel=0.03)


def test_the_search_finds_what_random_circles_find_in_layered_ground():
    rng = random.Random(3)
    for _ in range(6):
        bands = [
            Band(top, 19, rng.uniform(0.1, 0.6), rng.uniform(3, 30))
            for top in (0, rng.uniform(2, 6), rng.uniform(7, 11), 12)
        ]
        section = Section(10, rng.uniform(15, 60), bands, 25, rng.uniform(3, 15))
        circles = Slips(section, np.array([[rng.random() for _ in range(3)] for _ in range(1500)]))
        assert least_factor(section) <= 1.01 * circles.factors(NO_LOADS).min()


def test_load_water_and_shaking_each_lower_the_factor():
    dry = uniform(30, 20, 15)
    for change in ({"water_m": 3}, {"shaking": 0.1}):
        assert least_factor(replace(dry, **change)) < 0.95 * least_factor(dry)
    at_the_crest = Loads(np.array([1.0, 2.0]), np.zeros(2), np.full(2, 200.0))
    assert least_factor(dry, at_the_crest) < 0.95 * least_factor(dry)


@pytest.mark.parametrize(
    ("height_m", "run_per_rise", "gamma", "phi", "c", "published"),
    [
        pytest.param(10, 2, 20, 19.6, 3, 0.987, id="Giam and Donald 1989, ACADS 1(a)"),
        pytest.param(20, 1.5, 18.82, 15, 41.65, 1.417, id="Arai and Tagyo 1985, example 1"),
        pytest.param(10, 2, 20, 20, 10, 1.38, id="Griffiths and Lane 1999, example 1"),
    ],
)
def test_published_slopes(height_m, run_per_rise, gamma, phi, c, published):
    """By Bishop's method, as the manuals of slope programs quote them. The entries undo the soil's factors."""
    soil = changed(LOAM, thickness_m=60, gamma_kn_m3=gamma, phi_deg=1.15 * phi, c_kpa=1.5 * c)
    slope = {"angle_deg": math.degrees(math.atan(1 / run_per_rise)), "height_m": height_m, "distance_m": 60}
    found = decide(osnova.load(project([soil], slope=slope)), matcher="builtin", only=["strip"])
    assert found.case.facts["slope.bare_factor"] == pytest.approx(published, rel=0.015)


def test_five_degrees_is_the_bound():
    assert ask(slope={"angle_deg": 4.9})["hazards"] == []
    result = ask(slope={"angle_deg": 5, "height_m": 3})
    assert hazard(result, "landslide")["class"] == "relatively_stable"
    assert passes(result, "pad")
    assert "retaining_works" not in measures(result, "pad")


@pytest.mark.parametrize(
    ("slope", "field"),
    [
        ({}, "site.slope.angle_deg"),
        ({"angle_deg": 20}, "site.slope.height_m"),
        (BANK | {"height_m": 40}, "site.layers"),
        (BANK | {"past_slides": True}, "site.slope.past_slides"),
    ],
)
def test_what_leaves_a_slope_undecided(slope, field):
    result = ask(slope=slope)
    assert status(result, "pad") == "undecided"
    assert field in fields(result["questions"])


def test_a_weak_slope_is_held_or_the_building_set_back():
    result = ask(layers=[TOPSOIL, LOAM], slope=BANK)
    found = hazard(result, "landslide")["values"]
    assert found["safety_factor"] < found["required_factor"] == pytest.approx(1.15 / 0.9, abs=0.001)
    assert "retaining_works" in measures(result, "pad")
    assert values(BANK | {"distance_m": found["setback_m"]})["retaining_kn_m"] == 0


def test_the_retaining_force_gives_the_required_factor():
    section = uniform(45, 20, 12.4)
    force = worst(section, lambda slips: -slips.forces_kn(NO_LOADS, 1.3)).forces_kn(NO_LOADS, 1.3)[0]
    assert least_factor(section, held_kn=force) == pytest.approx(1.3, abs=0.005)


def test_a_slope_past_ordinary_works_is_undecided():
    result = ask(layers=[changed(LOAM, phi_deg=10, c_kpa=12)], slope=BANK | {"height_m": 20})
    assert (hazard(result, "landslide")["class"], status(result, "pad")) == ("unstable", "undecided")


def test_wet_loess_and_earthquakes_need_more_force():
    loess = [changed(LOESS, thickness_m=13), SAND]
    assert values(layers=loess)["retaining_kn_m"] > values(layers=loess, wetting="excluded")["retaining_kn_m"]
    assert values(seismic_intensity=9)["retaining_kn_m"] > values()["retaining_kn_m"]


def test_a_distant_bank_does_not_touch_the_building():
    assert values({"angle_deg": 20, "height_m": 0.5, "distance_m": 900})["retaining_kn_m"] == 0
