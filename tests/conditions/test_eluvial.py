"""Eluvium."""

import pytest
from pytest import approx

from calculators.formulas.stress import alpha
from tests.conditions.asking import consult
from tests.support import (
    COLUMN,
    LOAM,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    changed,
    check,
    example,
    fields,
    hazard,
    project,
    statuses,
    variant,
    working,
)

ELUVIUM = changed(LOAM, origin="eluvial")
RUBBLE = {
    "soil": "coarse",
    "origin": "eluvial",
    "thickness_m": 12,
    "gamma_kn_m3": 20,
    "phi_deg": 35,
    "c_kpa": 8,
    "e_mpa": 40,
}
ROCK = {"soil": "rock", "origin": "eluvial", "thickness_m": 10, "gamma_s_kn_m3": 26.4, "r_c_mpa": 8}
TRIED = changed(COLUMN, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})


@pytest.mark.parametrize(
    ("gamma", "expected"),
    [
        (24.1, "slightly_weathered"),
        (24, "slightly_weathered"),
        (23.9, "weathered"),
        (22, "weathered"),
        (21.9, "heavily_weathered"),
    ],
)
def test_weathering_class(gamma, expected):
    assert hazard(consult(project([TOPSOIL, changed(ROCK, gamma_kn_m3=gamma)])), "eluvial")["class"] == expected


def test_heavily_weathered_rock_needs_a_modulus():
    result = consult(project([TOPSOIL, changed(ROCK, gamma_kn_m3=21)]))
    assert statuses(result)["pad"] == "undecided"
    assert "site.layers[1].e_mpa" in fields(result["questions"])


@pytest.mark.parametrize(("below", "ratio"), [(changed(SAND, e_mpa=45), 0.8), (SOFT_CLAY, 0.2)])
def test_table_7_4_shortens_the_zone_unless_softer_soil_lies_below(below, ratio):
    result = consult(project([changed(RUBBLE, eluvium={"fragments": "rubble"}), below], [TRIED]))
    zone_m = working(result, "pad", "settlement")["inputs"]["H_c"]
    assert (1000 / 2.4**2 + 30) * alpha(zone_m, 2.4, 2.4) == approx(ratio * 20 * (1.5 + zone_m), rel=0.01)


def test_one_borehole_assumes_unevenness_and_asks_for_more():
    result = consult(project([TOPSOIL, ELUVIUM], [TRIED]))
    settlement_m = check(result, "pad", "mutual_settlement")["value"] / 100
    assert check(result, "pad", "eluvium_unevenness")["value"] == approx(settlement_m / 2 / 6, rel=1e-4)
    assert "site.boreholes" in fields(result["assumptions"])
    assert "site.boreholes" in fields(result["questions"])


def test_the_soil_tables_are_not_used():
    assert statuses(consult(project([TOPSOIL, changed(ELUVIUM, e_mpa=None)])))["pad"] == "undecided"


def test_the_example_names_its_worst_borehole_and_protects_the_pit():
    result = consult(example("eluvial"))
    assert hazard(result, "eluvial")["values"]["modulus_spread"] == 4
    assert variant(result, "pad")["borehole"] == "BH2"
    assert {"pit_protection", "soil_left_undug", "rc_belts"} <= set(variant(result, "pad")["measures"])
