"""Scenarios agree with all that is known, and the region only raises suspicion."""

import random

import pytest

import osnova
from calculators.formulas import soil_tables
from calculators.sketch.grounds import MOST_GROUNDS, guesses
from calculators.sketch.region import suspicions
from kb.base import knowledge
from kb.norm_tables import rows, table
from kb.schema.site import Site, weather_station
from osnova.generator import generate
from osnova.what_if import as_mapping
from tests.support import LOAM, LOESS, SAND, changed

BARE_LOAM = {"soil": "loam", "thickness_m": 10}


def ids(**site):
    return [guess.id for guess in guesses(Site(**site))]


def suspected(**site):
    return {suspicion.hazard: suspicion for suspicion in suspicions(Site(**site))}


def test_the_town_puts_its_own_ground_first_and_keeps_a_sound_and_a_wet_one():
    assert ids(city="Запоріжжя") == ["deep_loess", "loess", "sound_loam", "soft"]
    assert ids(city="Horlivka")[0] == "undermined"
    assert ids(city="Керч")[0] == "swelling"


def test_what_the_project_states_rules_scenarios_out():
    assert "undermined" not in ids(city="Горлівка", undermining="none")
    assert "karst" not in ids(city="Солотвино", karst="none")
    assert not {"loess", "sound_loam"} & set(ids(city="Полтава", landform="flood_plain"))
    assert not {"soft", "peat"} & set(ids(city="Рівне", groundwater_depth_m="none"))


@pytest.mark.parametrize(
    ("key", "water_m", "is_tried"),
    [("deep_loess", 11.9, False), ("deep_loess", 12, True), ("loess", 3.4, False), ("loess", 3.5, True),
     ("peat", 1.9, True), ("peat", 2, True), ("peat", 2.1, False)],
)  # fmt: skip
def test_the_water_level_bounds_a_ground(key, water_m, is_tried):
    assert (key in ids(city="Полтава", groundwater_depth_m=water_m)) is is_tried


def test_loess_ends_above_the_stated_water():
    first = guesses(Site(city="Полтава", groundwater_depth_m=5))[0].site
    assert first.groundwater_depth_m == 5
    assert first.layers[1].collapse and first.layers[0].thickness_m + first.layers[1].thickness_m < 5


def test_supposed_water_stays_under_a_cut():
    for guess in guesses(Site(ground_level_m=100, planned_level_m=97, flooding={})):
        assert guess.site.groundwater_depth_m >= guess.site.flooding.forecast_depth_m >= 3


def test_a_bare_loam_in_a_loess_town_is_tried_as_loess_first():
    assert ids(city="Полтава", layers=[BARE_LOAM])[0] == "loess_layers"
    assert "loess_layers" not in ids(layers=[BARE_LOAM | {"origin": "alluvial"}])
    assert "loess_layers" not in ids(city="Полтава", layers=[BARE_LOAM | {"origin": "alluvial"}])
    assert "loess_layers" not in ids(city="Полтава", layers=[BARE_LOAM | {"collapse": "none"}])


def test_known_indices_narrow_the_supposed_modulus():
    def moduli(layer):
        found = [guess.site.layers[0].e_mpa for guess in guesses(Site(groundwater_depth_m=20, layers=[layer]))]
        return min(found), max(found)

    bare, soft = moduli(BARE_LOAM), moduli(BARE_LOAM | {"liquidity_index": 0.7})
    assert bare[0] <= soft[0] and soft[1] < 0.6 * bare[1]


def test_weak_soil_lies_near_the_surface_and_firm_soil_under_it():
    site = Site(layers=[BARE_LOAM | {"thickness_m": 30}])
    upper, lower, _ = next(guess.site.layers for guess in guesses(site) if guess.id == "weak_values")
    assert (upper.thickness_m, lower.thickness_m) == (6.5, 23.5)
    assert upper.e_mpa < 8 and lower.e_mpa > 15


def forgotten(dice, part):
    if isinstance(part, list):
        return [forgotten(dice, each) if isinstance(each, dict) else each for each in part]
    if not isinstance(part, dict):
        return part
    kept = ("soil", "thickness_m", "layers", "phi_deg", "c_kpa") if "e_mpa" not in part else ("soil", "thickness_m")
    return {key: forgotten(dice, value) for key, value in part.items() if key in kept or dice.random() < 0.55}


def holds(whole, told):
    """Whether everything told is still there; a test curve may have been carried on."""
    if isinstance(told, dict):
        return all(holds(whole[key], value) for key, value in told.items() if value != "unknown")
    return whole[: len(told)] == told if isinstance(told, list) else whole == told


@pytest.mark.parametrize("seed", range(60))
def test_every_scenario_is_a_valid_site_that_keeps_what_was_told(seed):
    data = generate(seed, plain=True)
    data["site"]["layers"] = forgotten(random.Random(seed), data["site"]["layers"])
    site = osnova.load(data).site
    found = guesses(site)
    assert 1 <= len(found) <= MOST_GROUNDS
    for guess in found:
        whole = as_mapping(osnova.load(data | {"site": as_mapping(guess.site)}).site)
        assert holds(whole, changed(as_mapping(site), layers=None))
        top_m = 0.0
        for told in as_mapping(site.layers):
            assert holds(layer_at(whole["layers"], top_m + 0.005), changed(told, thickness_m=None))
            top_m += told["thickness_m"]


def layer_at(layers, depth_m):
    for layer in layers:
        if (depth_m := depth_m - layer["thickness_m"]) < 0:
            return layer
    raise AssertionError("the scenario is shallower than the borehole")


@pytest.mark.parametrize("soil", ["sandy_loam", "loam", "clay"])
def test_usual_soils_are_near_the_norms_tables(soil):
    usual = rows("typical_soils", kind=soil, grade=1)[0]
    for key in ("phi_deg", "c_kpa"):
        by_norm = soil_tables.clayey_strength(key, soil, usual["void_ratio"], usual["liquidity_index"])
        assert usual[key] == pytest.approx(by_norm, rel=0.1)


def test_the_textbook_is_cited_only_where_it_speaks():
    assert suspected(city="Запоріжжя")["collapsible"].source.basis == "textbook"
    assert suspected(city="Полтава")["collapsible"].source.basis == "practice"
    assert suspected(city="Кривий Ріг")["undermined"].source.basis == "textbook"


def test_a_suspicion_lasts_until_the_project_answers_it():
    assert suspected(city="Полтава", layers=[BARE_LOAM])["collapsible"].field == "site.layers[0].collapse"
    for layer in (LOESS, LOAM, SAND):  # tested, too wet to collapse, and no loess at all
        assert "collapsible" not in suspected(city="Полтава", layers=[layer])
    assert "seismic" in suspected(city="Одеса")
    assert "seismic" not in suspected(city="Одеса", seismic_intensity=7)


def test_every_town_has_a_station_and_wording_and_supplies_no_intensity():
    known = {row["id"] for name in ("ground_models", "regional_features") for row in table(name)}
    for town in table("towns"):
        assert weather_station(town["uk"]) is weather_station(town["en"]) is not None
        assert set((town["in_textbook"] or "").split()) <= set(town["common"].split()) <= known
        site = Site(city=town["uk"])
        assert all(suspicion.text.wording in knowledge().pack.messages for suspicion in suspicions(site))
        assert all(not guess.site.states("seismic_intensity") for guess in guesses(site))
