"""An existing building: the three worked examples of course manual A, 4.2, and the verdicts."""

import math
import random
from dataclasses import replace

import pytest
from pytest import approx

import osnova
from calculators.formulas import piles, resistance, strengthening
from calculators.model.compression import Footprint, compress
from kb.base import knowledge
from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    changed,
    check,
    consult,
    design,
    example,
    fields,
    ground,
    project,
    rules,
    statuses,
    variant,
    working,
)

MANUAL_SOILS = [
    {"soil": "sandy_loam", "thickness_m": 1.62, "gamma_kn_m3": 17, "gamma_s_kn_m3": 27, "void_ratio": 0.72},
    {"soil": "sandy_loam", "thickness_m": 2.4, "gamma_kn_m3": 18.5, "gamma_s_kn_m3": 27, "void_ratio": 0.72},
    {"soil": "medium_sand", "thickness_m": 2.2, "gamma_kn_m3": 18.9, "gamma_s_kn_m3": 26.6, "void_ratio": 0.7},
    {"soil": "loam", "thickness_m": 30, "gamma_kn_m3": 18.6, "gamma_s_kn_m3": 26.8, "void_ratio": 0.82},
]
for layer, values in zip(MANUAL_SOILS, [(1.0, 26, 7, 7.4)] * 2 + [(None, 34, 1, 29), (0.4, 19, 19, 12)], strict=True):
    layer |= changed({}, **dict(zip(("liquidity_index", "phi_deg", "c_kpa", "e_mpa"), values, strict=True)))
OLD_STRIP = {"support": "W1", "b_m": 1.2, "n_kn": 240}
OLD_PAD = {"support": "C1", "b_m": 1.8, "l_m": 1.8, "n_kn": 800}


def standing(n_kn=300, layers=(TOPSOIL, LOAM), old=OLD_STRIP, site=None, trial=None, **keys):
    existing = changed({"depth_m": 1.5, "age_years": 30, "state": "sound", "cracked": False, "footings": [old]}, **keys)
    support = changed(COLUMN if "l_m" in old else WALL, n_kn=n_kn, trial=trial)
    return project(
        layers, [support], {"structure": "brick_reinforced", "floor_load_kpa": 0, "existing": existing}, **(site or {})
    )


def feasible(result):
    return {key for key, status in statuses(result).items() if status in PASSING}


def manual_resistance_kpa(phi_deg, c_kpa):
    return resistance.design_resistance_kpa(1.1, phi_deg, c_kpa, 2.8, 0.52, 1.1, 18.5, 17)


def test_widening_example_the_soil_gains_under_long_loading():
    rates = strengthening.ageing_rates("sandy_loam", 26, 0.72, 1.0)
    degree = strengthening.compression_degree(167.04, 17 * 1.62, 212.81)
    soil = strengthening.aged(26, 7, rates, degree, 33)
    assert (*rates, degree) == approx((0.023222, 0.12796, 0.1764, 0.75294), rel=1e-3)
    assert (soil.phi_deg, soil.c_kpa, 7.4 * soil.stiffening) == approx((27.458, 9.1632, 11.587), rel=1e-3)
    natural_kpa, aged_kpa = manual_resistance_kpa(26, 7), manual_resistance_kpa(27, soil.c_kpa)
    assert (natural_kpa, aged_kpa) == approx((212.81, 243.81), rel=0.005)
    assert strengthening.aged_resistance_kpa(natural_kpa, aged_kpa, soil.stiffening) == approx(261.36, rel=0.005)
    assert strengthening.added_pressures_kpa(700.8 - 431.3, 2.8, 0.8, 1.23) == approx((78.107, 63.501), rel=1e-3)


def test_widening_example_the_past_and_added_settlement():
    soil = ground(*MANUAL_SOILS, water_m=2.5)
    old, new = (Footprint(b_m, 14, 1.62, p_kpa, (14, 34)) for b_m, p_kpa in ((2.8, 167.04), (3.6, 209.67)))
    spread = replace(old, b_m=3.6)  # the manual spreads the old pressure over the new width
    past_cm, before_cm, after_cm = (compress(soil, base).settlement_cm for base in (old, spread, new))
    assert (past_cm, after_cm - before_cm) == approx((3.6857, 1.6513), rel=0.025)


def test_widening_example_as_a_consultation():
    """The manual weighs the footing over its 0.65 m under the floor; 20 d makes the base a little wider.

    It takes one wall by itself, so only the pressures are compared.
    """
    old = {"support": "W1", "b_m": 2.8, "n_kn": 431.3}
    data = standing(700.8, MANUAL_SOILS, old, {"groundwater_depth_m": 2.5}, depth_m=1.62, age_years=33)
    data["building"]["basement_depth_m"] = 1.1
    result = consult(data)
    assert "check.pressure" in rules(result, "as_built")
    assert check(result, "widening", "pressure")["passed"]
    assert 3.6 <= design(result, "widening")["b_m"] <= 3.8


def test_piles_example_the_share_of_the_piles_overloads_them_at_the_printed_spacing():
    design_kn = strengthening.pile_share_kn(742.8, 167.0, 2.8) * 976.22 / 742.8
    area_m2, perimeter_m = math.pi * 0.25**2 / 4, math.pi * 0.25
    capacities = [
        piles.capacity_kn(toe_kpa, area_m2, perimeter_m, gamma_cf * friction)
        for toe_kpa, friction, gamma_cf in ((689.39, 127.04, 0.83333), (892.22, 240.71, 0.822))
    ]
    allowed_kn = piles.allowed_load_kn(capacities[1], 1.4)
    assert (design_kn, *capacities, allowed_kn) == approx((361.68, 116.99, 199.2, 142.28), rel=1e-3)
    assert design_kn * 0.75 / 2 + 14.849 == approx(150.48, rel=1e-3)
    assert 2 * (allowed_kn - 14.849) / design_kn == approx(0.70469, rel=1e-3)


def test_piles_example_as_a_consultation_by_the_tables_of_the_norm():
    old = {"support": "W1", "b_m": 2.8, "n_kn": 431.3}
    trial = {"relieving_micropiles": {"diameter_m": 0.25, "cap_depth_m": 1.62, "tip_depth_m": 11.62, "count": 288}}
    data = standing(700.8, MANUAL_SOILS, old, {"groundwater_depth_m": 2.5}, trial, depth_m=1.62)
    result = consult(data)
    assert working(result, "relieving_micropiles", "pile_share")["value"] == approx(742.8 - 467.6, rel=0.025)
    assert design(result, "relieving_micropiles")["step_m"] == approx(0.75)
    capacity = working(result, "relieving_micropiles", "bored_pile_capacity")
    assert capacity["value"] / capacity["inputs"]["gamma_c"] == approx(252.58, rel=0.03)


@pytest.mark.parametrize(("allowed_kn", "piles_kn", "total_kn"), [(142.3, 138.13, 734.6), (371.15, 360.26, 957.76)])
def test_joint_action_example_neither_length_reaches_the_load(allowed_kn, piles_kn, total_kn):
    use = strengthening.pile_use(0.75 / 0.25, "loam", 0.4, bored=True)
    assert strengthening.joint_capacity_kn(0, 2 / 0.75, use, allowed_kn) == approx(piles_kn, rel=1e-3)
    joint_kn = strengthening.joint_capacity_kn(212.8 * 2.8, 2 / 0.75, use, allowed_kn)
    assert joint_kn == approx(total_kn, rel=0.005)
    assert joint_kn < 976.2


def test_the_two_kinds_of_project_share_no_variant():
    new, old = (set(statuses(consult(data))) for data in (project(), standing()))
    assert new.isdisjoint(old)
    assert new | old == set(knowledge().variants)


def test_the_gain_saves_a_base_only_where_it_may_be_counted():
    """The natural R is 1.2 · 1.04 (0.51 · 1.2 · 18.8 + 3.06 · 26.8 + 5.66 · 24) = 286 kPa, and the new pressure 305."""
    layers = (TOPSOIL, changed(LOAM, gamma_kn_m3=18.8))
    assert check(consult(standing(330, layers, age_years=15)), "as_built", "pressure")["passed"]
    for keys in ({"age_years": 14.9}, {"age_years": None}, {"cracked": True}, {"cracked": None}):
        pressure = check(consult(standing(330, layers, **keys)), "as_built", "pressure")
        assert (pressure["value"], pressure["limit"]) == approx((305, 286.2), rel=0.002)


def test_the_gain_is_never_over_thirty_percent():
    result = consult(standing(900, (TOPSOIL, SAND), changed(OLD_STRIP, n_kn=560), age_years=200))
    natural_kpa = working(result, "as_built", "design_resistance")["value"]
    assert check(result, "as_built", "pressure")["limit"] == approx(1.3 * natural_kpa, rel=1e-3)


def test_the_state_of_the_body_decides_what_is_open():
    weakened, ruined, unknown = (consult(standing(260, state=state)) for state in ("weakened", "ruined", None))
    assert (weakened["chosen"], design(weakened, "jacket")["jacket_m"]) == ("jacket", 0.15)
    assert feasible(ruined) == {"underpinning_micropiles", "underpinning_jacked_piles"}
    assert unknown["chosen"] is None
    assert "building.existing.state" in fields(unknown["questions"])


def test_widening_does_not_relieve_a_base_that_is_already_overloaded():
    result = consult(standing(440, old=changed(OLD_STRIP, n_kn=420)))
    assert rules(result, "widening") == ["check.old_part_pressure"]


def test_the_past_settlement_counts():
    near, past = (consult(standing(old=changed(OLD_STRIP, settlement_cm=value))) for value in (10, 17.9))
    added_cm = check(near, "as_built", "added_settlement")["value"]
    assert check(near, "as_built", "mutual_settlement")["value"] == approx(10 + added_cm, rel=1e-3)
    assert "check.mutual_settlement" in rules(past, "as_built")


def test_underpinning_stops_at_the_groundwater():
    result = consult(standing(420, site={"groundwater_depth_m": 1.8}))
    assert "strengthening.wet-underpinning" in rules(result, "deepening")


def test_a_light_building_gives_the_jack_no_reaction():
    result = consult(standing(1400, old=changed(OLD_PAD, n_kn=60), state="ruined"))
    assert "check.jacking_reaction" in rules(result, "underpinning_jacked_piles")


def test_loess_collapses_under_an_old_base_and_piles_must_take_everything():
    result = consult(standing(300, (TOPSOIL, LOESS, SAND)))
    assert variant(result, "as_built")["status"] == "rejected"
    assert "strengthening.uneven-movement" in rules(result, "deepening")
    assert rules(result, "relieving_micropiles") == ["strengthening.unreliable-share"]
    assert design(result, "underpinning_micropiles")["tip_depth_m"] > 7


@pytest.mark.parametrize(
    "name", ["karst", "undermined", "peat", "swelling", "seismic", "fill", "landslide", "neighbours"]
)
def test_special_ground_is_never_skipped(name):
    data = example(name)
    footings = [
        changed({"support": s["name"], "b_m": 2.0, "n_kn": 0.8 * s["n_kn"]}, l_m=None if s["kind"] == "wall" else 2.0)
        for s in data["supports"]
    ]
    depth_m = data["building"].get("basement_depth_m", 0) + 1.6
    data["building"]["existing"] = {"depth_m": depth_m, "state": "sound", "cracked": False, "footings": footings}
    result = consult(data)
    assert_sound(result)
    assert_worded(result)
    assert result["hazards"]
    if name in ("karst", "undermined"):
        assert not feasible(result)
    elif name != "neighbours":
        assert not {"relieving_micropiles", "relieving_jacked_piles"} & feasible(result)


def test_grouting_saves_an_old_base_on_loess_that_takes_the_grout():
    tight, open_ = (
        consult(standing(300, (TOPSOIL, changed(LOESS, permeability_m_day=value), SAND))) for value in (0.2, 0.8)
    )
    assert "as_built+silicatisation" in feasible(open_) - feasible(tight)
    assert design(open_, "as_built+silicatisation")["treated_m"] == approx(7 - 1.5)


def test_more_load_never_makes_a_narrower_base_or_saves_the_old_one():
    chance = random.Random(8)
    for _ in range(4):
        layers = (TOPSOIL, changed(chance.choice((LOAM, SAND, SOFT_CLAY)), thickness_m=9), SAND)
        old = chance.choice((OLD_STRIP, OLD_PAD))
        n_kn = old["n_kn"] * chance.uniform(1, 1.6)
        light, heavy = (consult(standing(load, layers, old)) for load in (n_kn, 1.3 * n_kn))
        assert_sound(heavy)
        assert feasible(heavy) & {"as_built", "widening"} <= feasible(light)
        if "widening" in feasible(heavy):
            assert design(heavy, "widening")["b_m"] >= design(light, "widening")["b_m"]


def test_one_design_serves_two_boreholes():
    data = standing(420)
    holes = [{"layers": [TOPSOIL, changed(LOAM, c_kpa=c_kpa)]} for c_kpa in (24, 18)]
    data["site"] = changed(data["site"], layers=None, boreholes=holes)
    weaker = consult(standing(420, holes[1]["layers"]))
    assert design(consult(data), "widening")["b_m"] == design(weaker, "widening")["b_m"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (standing(old=changed(OLD_STRIP, support="W2")), "no support has that name"),
        (standing(footings=[OLD_STRIP, OLD_STRIP]), "W1"),
        (standing(footings=[changed(OLD_STRIP, l_m=3)]), "only a width"),
        (standing(trial={"widening": {"b_m": 1.0}}), "less than that of the existing"),
        (standing(trial={"strip": {"b_m": 2, "depth_m": 2}}), "for a new building"),
        (project(supports=[changed(WALL, trial={"widening": {"b_m": 2}})]), "is not given"),
        (project() | {"existing": {}}, "belongs under building"),
        (standing() | {"supports": [WALL, COLUMN]}, "no entry for the support C1"),
    ],
)
def test_bad_input_is_named(data, words):
    with pytest.raises(osnova.InputError, match=words):
        osnova.load(data)


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_the_example_is_sound_and_drawn(lang):
    result = osnova.consult(osnova.load(example("strengthening")), matcher="builtin", lang=lang)
    assert_sound(result.to_dict())
    assert_worded(result.to_dict())
    assert result.chosen == "widening"
    for key in feasible(result.to_dict()):
        assert knowledge().pack.messages["figure.existing"].of(lang) in result.figure("section", key)
