"""Projects and rate books in engineers' own words, and the slips that they hide."""

import re

import pytest
import yaml

import osnova
from osnova.cli import main
from tests.support import COLUMN, LOAM, changed, consult_only, fields, project, statuses

pytestmark = pytest.mark.filterwarnings("error::osnova.InputWarning")


def refusal(data, load=osnova.load):
    with pytest.raises(osnova.InputError) as caught:
        load(data)
    assert caught.value.message("uk") != caught.value.message("en")
    return str(caught.value)


def test_a_project_in_the_trades_words():
    supports = [
        {"kind": "Стіни", "n_kn": "10 тс/м.п."},
        {"kind": "колонна", "n_kn": "100 тонн", "section_m": "400х600 мм"},
    ]
    site = {"city": "м. Полтава", "groundwater_depth_m": "не виявлені", "seismic_intensity": "VI балів"}
    layers = [changed(LOAM, soil="Супесь лессовидная просадочная", name=None, origin=None)]
    read = osnova.load(project(layers, supports, {"storeys": "9 поверхів", "use": "житловий будинок"}, **site))
    layer = read.site.layers[0]
    assert (layer.soil, layer.origin, layer.name) == ("sandy_loam", "loess", "Супесь лессовидная просадочная")
    assert (read.site.city, read.site.groundwater_depth_m, read.site.seismic_intensity) == ("Полтава", None, 6)
    assert [(each.kind, each.n_kn) for each in read.supports] == [("wall", 98.0665), ("column", 980.665)]
    assert (read.supports[1].section_m, read.building.storeys, read.building.use) == ((0.4, 0.6), 9, "dwelling")


@pytest.mark.parametrize(
    ("words", "structure"),
    [
        ("цегляна", "brick"), ("безкаркасна цегляна без армування", "brick"), ("цегляна з поясами", "brick_reinforced"),
        ("монолітний каркас", "rc_frame"), ("металевий каркас", "steel_frame"), ("великопанельний", "panel"),
    ],
)  # fmt: skip
def test_structures(words, structure):
    assert osnova.load(project(building={"structure": words})).building.structure == structure


def test_a_word_is_suggested_only_when_one_is_near():
    assert "Did you mean panel?" in refusal(project(building={"structure": "pannel"}))
    assert "Did you mean" not in refusal(project(building={"structure": "каркас"}))
    assert "The keys here are structure," in refusal(project(building={"zzz": 1}))
    assert "a sand of no stated size" in refusal(project([changed(LOAM, soil="пісок")]))


def test_a_name_raises_a_hazard_and_never_clears_one():
    data = project([changed(LOAM, name="Лес просідний", origin=None)])
    result = consult_only(data, "pad")
    assert statuses(result) == {"pad": "undecided"}
    assert any("collapse" in field for field in fields(result["questions"]))
    assert not osnova.load(project([changed(LOAM, name="Лес непросідний")])).site.layers[0].states("collapse")
    assert osnova.load(project([changed(LOAM, name="Лес просідний", collapse="none")])).site.layers[0].collapse is None


def test_values_in_kgf_are_queried():
    assert "Write 19.6 kPa and 11.8 MPa" in refusal(project([changed(LOAM, c_kpa=0.2, e_mpa=120)]))
    with pytest.warns(osnova.InputWarning, match="If it is in kgf/cm², write 7.94"):
        osnova.load(project([changed(LOAM, e_mpa=81)]))
    osnova.load(project([changed(LOAM, c_kpa=1, e_mpa=80)]))


def test_a_level_given_for_the_water_is_queried():
    with pytest.warns(osnova.InputWarning, match="132.7 m, far below the 30 m"):
        osnova.load(project([LOAM], groundwater_depth_m=132.7))
    with pytest.warns(osnova.InputWarning, match="looks like an elevation"):
        osnova.load(project([LOAM], groundwater_depth_m=38, ground_level_m=40))
    osnova.load(project([LOAM], groundwater_depth_m=38))


@pytest.mark.parametrize(
    ("support", "building", "site", "message"),
    [
        ({"at": [0, 0]}, {}, {}, "Write [[0, 0], [6, 0]]"),
        ({"at": [[99, 0]], "count": None}, {}, {}, "at[0] lies off the plan"),
        ({"section_m": 0.4}, {}, {}, "Write [0.4, 0.4]"),
        ({"section_m": [400, 400]}, {}, {}, "Check the unit"),
        ({"combinations": {"n_kn": 5}}, {}, {}, "must be a list of load sets"),
        ({}, {"grid": "6x6"}, {}, "write x_m: [6, 6, 6]"),
        ({}, {"storeys": 2.5}, {}, "Write a whole number"),
        ({}, {}, {"planned_level_m": 97}, "ground_level_m is missing"),
        ({}, {}, {"planned_level_m": 0, "ground_level_m": 96}, "Give both as absolute levels"),
    ],
)
def test_bad_values_of_the_plan_and_levels(support, building, site, message):
    assert message in refusal(project([LOAM], [changed(COLUMN, **support)], building, **site))


def test_the_optional_keys_that_init_shows_can_be_used(tmp_path):
    path = tmp_path / "new.yaml"
    assert main(["init", str(path)]) == 0
    text = path.read_text("utf-8")
    data, more = yaml.safe_load(text), yaml.safe_load(re.sub("(?m)^# ", "", text[text.index("# site:") :]))
    supports = [changed(data["supports"][0], count=None, **more.pop("supports"))]
    read = osnova.load(data | {key: data[key] | keys for key, keys in more.items()} | {"supports": supports})
    assert (read.site.planned_level_m, read.building.storeys, len(read.supports[0].at)) == (97, 5, 2)


def rates(tmp_path):
    def load(text):
        (tmp_path / "rates.yaml").write_text(text, "utf-8")
        return osnova.load_rates(tmp_path / "rates.yaml")

    return load


def test_prices_may_carry_their_currency_and_unit(tmp_path):
    book = rates(tmp_path)("rates:\n  concrete_m3: 7 200 грн/м³\n  excavation_m3: 310 ₴")
    assert (book.currency, book.rates["concrete_m3"], book.rates["excavation_m3"]) == ("грн", 7200, 310)
    assert rates(tmp_path)("rates: {concrete_m3: 1.000, rig: 12.500}").rates["rig"] == 12.5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rates: {excavation_m3: 300}", "7500 times its built-in relative rate"),
        ("rates: {concrete_m3: 7.200, excavation_m3: 300}", "Write 7200"),
        ("currency: UAH\nrates: {concrete_m3: 7.200}", "Write 7200"),
        ("currency: UAH\nrates: {concrete_m3: $170}", "the book is in UAH"),
        ("rates: {concrete_m3: 3000 грн/т}", "measured in m3"),
        ("rates: {concrete_m3: 7 тис. грн}", "Write the number alone"),
    ],
)
def test_a_doubtful_price_is_refused(tmp_path, text, message):
    assert message in refusal(text, rates(tmp_path))
