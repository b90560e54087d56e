"""Every sample is a soil that could exist, and values that belong together move together."""

import random

import pytest

import osnova
from calculators.formulas import sampling
from calculators.model import scatter
from calculators.model.scatter import Range
from engine.studies import drivers
from osnova.generator import generate
from osnova.what_if import as_mapping
from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, changed, project


def samples(data, count=100, ranges=None):
    ranges = list(scatter.usual_ranges(data, ())) if ranges is None else ranges
    return [scatter.draw(data, ranges, (), str(number))[0] for number in range(count)]


def layers(data):
    return [layer for hole in (data["site"], *data["site"].get("boreholes", ())) for layer in hole.get("layers", ())]


def void_ratio(layer):
    return layer["gamma_s_kn_m3"] * (1 + layer["w"]) / layer["gamma_kn_m3"] - 1


def saturation(layer):
    return layer["w"] * layer["gamma_s_kn_m3"] / 10 / (layer.get("void_ratio") or void_ratio(layer))


@pytest.mark.parametrize(
    ("count", "total", "interval"),
    [(81, 263, (0.2553, 0.3662)), (15, 148, (0.0624, 0.1605)), (0, 20, (0, 0.1611)), (1, 29, (0.0061, 0.1718))],
)
def test_the_interval_is_that_of_newcombe_1998(count, total, interval):
    assert sampling.share_interval(count, total) == pytest.approx(interval, abs=1e-4)


def test_generated_sites_give_valid_samples():
    for seed in range(60):
        data = as_mapping(osnova.load(generate(seed)))
        for sample in samples(data, 3):
            osnova.load(sample)
            for before, layer in zip(layers(data), layers(sample), strict=True):
                assert layer.keys() == before.keys(), seed
                if {"w", "gamma_kn_m3", "gamma_s_kn_m3"} <= layer.keys():
                    assert 0 <= saturation(layer) <= max(1, saturation(before)) + 1e-9, seed


def test_a_nearly_saturated_clay_never_overfills_its_pores_and_stays_a_clay():
    clay = changed(SOFT_CLAY, w=0.44, gamma_kn_m3=17.75, w_l=0.42, w_p=0.24)
    drawn = [layers(sample)[0] for sample in samples(project([clay]))]
    assert 0.99 < max(map(saturation, drawn)) <= 1
    assert min(layer["w_l"] - layer["w_p"] for layer in drawn) > 0.17


def test_the_usual_ranges_are_filled_and_not_left():
    moduli = [layers(sample)[0]["e_mpa"] for sample in samples(project([LOAM]), 200)]
    assert 11.2 <= min(moduli) < 11.6 and 20.4 < max(moduli) <= 20.8
    assert sum(moduli) / 200 == pytest.approx(16, abs=0.6)


def test_wetted_values_and_the_initial_collapse_pressure_keep_step():
    for layer in (layers(sample)[0] for sample in samples(project([LOESS]), 30)):
        assert layer["saturated"]["e_mpa"] / layer["e_mpa"] == pytest.approx(6 / 14)
        assert layer["saturated"]["c_kpa"] / layer["c_kpa"] == pytest.approx(11 / 24)
        (_, at_100), (_, at_200) = layer["collapse"]["strain"][:2]
        assert at_200 / at_100 == pytest.approx(26 / 8)
        reaches_one_per_cent_kpa = 100 + 100 * (0.01 - at_100) / (at_200 - at_100)
        assert layer["collapse"]["p_sl_kpa"] == pytest.approx(reaches_one_per_cent_kpa - 10 / 9)


def test_a_stated_void_ratio_follows_the_weight_and_the_water():
    sand = changed(SAND, void_ratio=0.61)
    drawn = [layers(sample)[0] for sample in samples(project([sand]), 20)]
    assert len({layer["void_ratio"] for layer in drawn}) == 20
    assert [layer["void_ratio"] for layer in drawn] == pytest.approx(list(map(void_ratio, drawn)), abs=0.001)


def test_one_soil_and_the_water_move_as_one_in_all_boreholes():
    holes = [
        {"groundwater_depth_m": 0.5, "layers": [TOPSOIL, SAND]},
        {"groundwater_depth_m": 3, "layers": [changed(SAND, name="Other", thickness_m=20)]},
    ]
    data = project()
    data["site"] = changed(data["site"], layers=None, boreholes=holes)
    for sample in samples(data, 30):
        first, second = sample["site"]["boreholes"]
        assert changed(first["layers"][1], name="Other", thickness_m=20) == second["layers"][0] != holes[1]["layers"][0]
        assert first["groundwater_depth_m"] == pytest.approx(max(0, second["groundwater_depth_m"] - 2.5))
        assert sample["site"]["groundwater_depth_m"] == "none"


def test_a_stated_design_load_follows_the_service_load():
    data = project(supports=[changed(COLUMN, n_uls_kn=1300)])
    for sample in samples(data, 5, [Range((("supports", 0, "n_kn"),), 1500, 2000)]):
        assert sample["supports"][0]["n_uls_kn"] == pytest.approx(1.3 * sample["supports"][0]["n_kn"])


def test_chance_alone_seldom_makes_a_driver():
    chance, false = random.Random(1), 0
    for _ in range(100):
        columns = [[chance.random() for _ in range(60)] for _ in range(12)]
        false += bool(drivers("chosen", columns, [chance.random() < 0.5 for _ in range(60)]))
        assert drivers("chosen", columns, [value > 0.5 for value in columns[7]])[0].input == 7
    assert false <= 3
