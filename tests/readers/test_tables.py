"""Tables of layers, as geologists lay them out and spreadsheets save them."""

import io
import zipfile
from pathlib import Path

import pytest

from osnova.readers.soil_names import soil_of, traits_of
from osnova.readers.template import template_xlsx
from tests.readers.tables import LAYERS, TABLE, as_ods, as_text, as_xlsx, layers, read, refusal, warnings_of

HEAD, *ROWS = TABLE
ACROSS = [list(column) for column in zip(*TABLE, strict=True)]
NAMES = ["Ґрунт", "Товщина", "Питома вага", "Вологість", None, None, "Розрахункові значення", None, None]
SYMBOLS = [None, "h", "γ", "природна", "на межі текучості", "на межі розкочування", "φ II", "с II", "Е"]
UNITS = [None, "м", "кН/м3", "%", "%", "%", "град.", "МПа", "Мпа"]
HEADED = [["Таблиця 3. Характеристики ґрунтів"], [], NAMES, SYMBOLS, UNITS, list(range(1, 10)), ROWS[0], [], *ROWS[1:]]


def merge(sheet):
    for cells in ("A1:I1", "A3:A5", "D3:F3", "G3:I3"):
        sheet.merge_cells(cells)


def shown_as_per_cent(sheet):
    for cell in (cell for row in sheet["D2:F4"] for cell in row if cell.value):
        cell.value, cell.number_format = cell.value / 100, "0%"


FORMS = {
    "semicolons": lambda: as_text(TABLE),
    "commas": lambda: as_text(TABLE, ",", "."),
    "commas and quoted decimal commas": lambda: as_text(TABLE, ","),
    "pasted": lambda: as_text(TABLE, "\t"),
    "bars": lambda: as_text(TABLE, "|"),
    "declared separator": lambda: b"sep=;\r\n" + as_text(TABLE),
    "UTF-16": lambda: as_text(TABLE, "\t", encoding="utf-16"),
    "byte-order mark": lambda: as_text(TABLE, encoding="utf-8-sig"),
    "cp1251, which loses the Greek letters": lambda: as_text(TABLE, encoding="cp1251"),
    "xlsx": lambda: as_xlsx(TABLE),
    "xls": lambda: (Path(__file__).parent / "soils.xls").read_bytes(),
    "ods": lambda: as_ods(TABLE),
    "cells shown as per cent": lambda: as_xlsx(TABLE, shown_as_per_cent),
    "merged headers": lambda: as_xlsx(HEADED, merge),
    "merged headers as text": lambda: as_text(HEADED),
    "off the corner": lambda: as_xlsx([[], *([None, None, *row] for row in HEADED)]),
    "layers across": lambda: as_text(ACROSS),
    "layers across, with commas": lambda: as_text(ACROSS, ",", "."),
    "layers across, under a title": lambda: as_xlsx(
        [["Характеристики ґрунтів"], ["Показник", "Позначення", "Од. вим.", *ACROSS[0][1:]]]
        + [
            [*row[:3], *values[1:]]
            for row, values in list(zip(zip(NAMES, SYMBOLS, UNITS, strict=True), ACROSS, strict=True))[1:]
        ]
    ),
    "a total, a note and a repeated header": lambda: as_text(
        [HEAD, ROWS[0], HEAD, *ROWS[1:], ["Разом", 20], ["Примітка: суглинок випробувано у 2 зразках"]]
    ),
    "a second sheet of something else": lambda: as_xlsx(TABLE, Notes=[["Склав", "Перевірив"], [1, 2]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_same_table_gives_the_same_layers_in_every_form(form):
    assert layers(FORMS[form]()) == LAYERS


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Вологість на границi текучостi, %", "31", {"w_l": 0.31}),
        ("Природная влажность, д.е.", "0,21", {"w": 0.21}),
        ("Moisture content", "21", {"w": 0.21}),
        ("W", "0,21", {"w": 0.21}),
        ("Щільність\nчасток\nг/см3", "2,7", {"gamma_s_kn_m3": 26.487}),
        ("р s, г/см3", "2,7", {"gamma_s_kn_m3": 26.487}),
        ("Bulk density (kg/m3)", "1,900", {"gamma_kn_m3": 18.639}),
        ("ρ", "2", {"gamma_kn_m3": 19.62}),
        ("Объемный вес, тс/м3", "2", {"gamma_kn_m3": 19.62}),
        ("е", "0,72", {"void_ratio": 0.72}),
        ("Е", "12", {"e_mpa": 12}),
        ("E, kPa", "12 000", {"e_mpa": 12}),
        ("Модуль деформації з урахуванням Mk Еmk МПа", "12", {"e_mpa": 12}),
        ("Модуль деформації у водонасиченому стані, кгс/см2", "100", {"saturated": {"e_mpa": 9.80665}}),
        ("IL", "−0,2", {"liquidity_index": -0.2}),
        ("Тангенс кута внутрішнього тертя tg(φ)", "0,364", {"phi_deg": 20}),
        ("c, kPa", "0,02 МПа", {"c_kpa": 20}),
        ("Початковий тиск просідання, МПа", "0,12", {"collapse": {"p_sl_kpa": 120}}),
        ("εsl при Р=0,2 МПа, %", "2,6", {"collapse": {"strain": [[200, 0.026]]}}),
        ("Тиск набухання Psw, МПа", "0,25", {"swelling": {"p_sw_kpa": 250}}),
        ("Відносна деформація набухання без навантаження, д.о.", "0,08", {"swelling": {"free_strain": 0.08}}),
        ("Содержание органического вещества, %", "12", {"organic_content": 0.12}),
        ("Коефіцієнт фільтрації, см/с", "0,001", {"permeability_m_day": 0.864}),
        ("saturated.c_kpa", "11", {"saturated": {"c_kpa": 11}}),
        ("Boulders", "так", {"boulders": True}),
        ("Генезис", "алювіальний", {"origin": "alluvial"}),
        ("Число пластичності, д.о.", "10,57", {}),
        ("Щільність сухого ґрунту, г/см3", "1,5", {}),
        ("Ступінь вологості", "0,8", {}),
    ],
)
def test_headers_and_units(header, cell, expected):
    survey = read(as_text([["soil", "thickness_m", header], ["loam", 5, cell]]))
    assert survey.site()["layers"] == [{"soil": "loam", "thickness_m": 5, **expected}]
    assert not survey.warnings


@pytest.mark.parametrize(
    "header", ["Оптимальна вологість, %", "Вологість на границі усадки, %", "Residual cohesion, kPa", "c, psi", "Колір"]
)
def test_a_column_that_is_not_understood_is_reported_and_not_read(header):
    table = as_text([["soil", "thickness_m", header], ["loam", 5, 12]])
    assert layers(table) == [{"soil": "loam", "thickness_m": 5}]
    assert f'cell C1: "{header}" is not understood' in warnings_of(table)


@pytest.mark.parametrize(
    ("header", "cell", "message"),
    [
        ("c", "0,021", "Add one to the header: kPa, MPa or kgf/cm²"),
        ("c, кПа", "0,021", "looks like MPa"),
        ("E", "140", "Add one to the header"),
        ("E", "0,7", "may be the void ratio or the modulus"),
        ("e", "14", "may be the void ratio or the modulus"),
        ("E, кПа", "140,000", "decimals or thousands"),
        ("γ, кН/м3", "1,85", "looks like a density"),
        ("Объемный вес, г/см3", "2,7", "too heavy for a soil"),
        ("W, %", "0,18", "says per cent"),
        ("W, д.е.", "18", "looks like per cent"),
        ("φ, град", "0,36", "looks like a tangent"),
        ("φ, кПа", "20", "not a number in a unit that fits"),
        ("φ, град", "22/17", "separate columns"),
        ("W", "01.05.2024", "a date"),
        ("εsl при 2", "0,02", "does not give one pressure with its unit"),
        ("Глибина підошви, м", "6", "but the layer runs from 0 to 6 m"),
    ],
)
def test_an_ambiguous_or_implausible_value_is_refused_by_name(header, cell, message):
    text = refusal(as_text([["soil", "Товщина, м", header], ["loam", 5, cell]]))
    assert message in text
    assert text.startswith("soils:") and (f'"{header}"' in text or '"Товщина, м"' in text)


def test_a_column_that_mixes_per_cent_and_fractions_is_refused_but_wet_peat_is_not():
    assert "has no unit" in refusal("soil;h;W\nloam;1;0,2\nclay;1;31")
    assert [layer["w"] for layer in layers("soil;h;W\nloam;1;0,2\npeat;1;3,54")] == [0.2, 3.54]
    assert "has no unit" in refusal("soil;h;W\npeat;1;3,54")


def test_design_values_for_deformations_are_preferred():
    head = "Ґрунт;h, м;φн;φII;φI;Зчеплення, кПа;;Компресійний модуль, МПа;E, МПа\n;;;;;α=0,95;α=0,85;;\n"
    (layer,) = layers(head + "глина;5;21;20;19;27;30;4;16")
    assert (layer["phi_deg"], layer["c_kpa"], layer["e_mpa"]) == (20, 30, 16)
    assert "cell C2 gives another value" in refusal("soil;h;c, kPa;Cohesion, kPa\nclay;5;30;25")


@pytest.mark.parametrize("cell", ["", "-", "—", "NP", "н/д", "-999", "n/a", "#DIV/0!"])
def test_an_unknown_value_is_not_zero_and_drops_no_row(cell):
    table = f"soil;h;c, kPa\nclay;1;20\nclay;2;{cell}\nclay;3;40"
    assert [(layer["thickness_m"], layer.get("c_kpa")) for layer in layers(table)] == [(1, 20), (2, None), (3, 40)]


def test_a_formula_that_was_never_calculated_is_reported():
    assert "holds no calculated value" in warnings_of(
        as_xlsx([["soil", "h", "E, MPa"], ["clay", 5, "=2*7"], ["clay", 5, 9]])
    )


@pytest.mark.parametrize(
    "table",
    [
        "Ґрунт;Від, м;До, м\nглина;0;1,2\nторф;1,2;3,3\nмул;3,3;10",
        "Ґрунт;Глибина, м;\n;від;до\nмул;3,3;10\nглина;0;1,2\nторф;1,2;3,3",
        "Ґрунт;Глибина, м\nглина;0-1,2\nторф;1,2 – 3,3\nмул;3,3…10",
        "Ґрунт;Глибина, м\nглина;1,2\nторф;3,3\nмул;10",
        "Soil;Base (cm)\nmud;1000\nclay;120\npeat;330",
        "Soil;Top;Thickness\nclay;0;\npeat;1.2;\nmud;3.3;6.7",
    ],
)
def test_depths_become_thicknesses_in_order_of_depth(table):
    found = [(layer["soil"], layer["thickness_m"]) for layer in layers(table)]
    assert found == [("clay", 1.2), ("peat", 2.1), ("mud", 6.7)]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("soil;top;bottom\nclay;0;2\nloam;2,5;6", 'soils:3: cell B3: "top" leaves the ground from 2 to 2.5 m'),
        ("soil;top;bottom\nclay;0;2\nloam;1,5;6", "inside the one above"),
        ("soil;top;bottom\nclay;0,4;2", "from 0 to 0.4 m"),
        ("soil,h,phi,E\nloam,6,4,22,\nclay,3,18,12", "soils:2: this row has more values"),
        ('soil;h\nclay;2\n"loam;3\nclay;4', "soils:3: a quote that opens here"),
        ("ИГЭ;Глубина отбора, м;W, %\n1;2;20\n1;3;22", "lists samples"),
        ("soil;h;WL, %;Wp, %\nclay;2;19;29", "liquid limit must be above"),
        ("soil;h\nclay;-2", "Check the sign"),
        ("date;amount\n1;2", "holds no table"),
        ("soil;h\n" + "clay;0,1\n" * 501, "500 layers"),
        ("soil;h" + ";x" * 1000, "1000 columns"),
        (b"x" * (20 * 2**20 + 1), "limit of 20 MB"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0broken", "damaged"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_broken_table_is_refused(table, message):
    assert message in refusal(table)


def test_workbooks_that_expand_past_the_limits_are_refused():
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(51 * 2**20))
    assert "limit of 50 MB" in refusal(packed.getvalue())
    assert "past the limit" in refusal(as_xlsx(TABLE, lambda sheet: sheet.cell(9, 16_000, "far")))
    assert "past the limit" in refusal(as_ods([[1]], repeat=1200))


BOREHOLES = [
    {"name": "1", "layers": [{"soil": "clay", "thickness_m": 2}, {"soil": "loam", "thickness_m": 8}]},
    {"name": "2", "layers": [{"soil": "loam", "thickness_m": 9}]},
]


@pytest.mark.parametrize(
    "table",
    [
        lambda: "Свердловина;soil;Підошва\n1;clay;2\n;loam;10\n2;loam;9",
        lambda: "soil;Підошва\nСвердловина № 1\nclay;2\nloam;10\nСв. 2\nloam;9",
        lambda: "Скважина 1\nsoil;Підошва\nclay;2\nloam;10\n\nСкважина 2\nsoil;Підошва\nloam;9",
        lambda: as_xlsx([], **{"1": [["soil", "h"], ["clay", 2], ["loam", 8]], "2": [["soil", "h"], ["loam", 9]]}),
    ],
)
def test_several_boreholes(table):
    survey = read(table())
    assert survey.site() == {"boreholes": BOREHOLES}
    assert survey.site("2") == {"layers": BOREHOLES[1]["layers"]}


def test_logs_take_their_properties_from_a_sheet_of_elements():
    elements = [["ІГЕ", "Назва", "E, МПа"], ["ІГЕ-1", "Глина", 12], ["ІГЕ-2а", "Пісок крупний", 40]]
    logs = [["Св.", "ІГЕ", "Підошва, м", "РГВ, м"], [7, "2а", 3, 4.5], [7, 1, 10], [8, 1, 9, "не зустрінуто"]]
    first, second = read(as_xlsx(elements, Logs=logs)).site()["boreholes"]
    assert [(layer["soil"], layer["thickness_m"], layer["e_mpa"]) for layer in first["layers"]] == [
        ("coarse_sand", 3, 40),
        ("clay", 7, 12),
    ]
    assert (first["groundwater_depth_m"], second["groundwater_depth_m"]) == (4.5, "none")


def test_a_hazard_is_never_lost():
    assert layers("soil;h;Відносне просідання\nloam;5;0,03")[0]["collapse"] == {}
    assert layers("Назва;h;εsl 300 кПа\nСуглинок непросідний;5;0,03")[0]["collapse"] == {"strain": [[300, 0.03]]}
    assert layers("Назва;h;Походження\nСуглинок лесовий;5;еоловий")[0]["origin"] == "loess"


def test_a_soil_that_cannot_be_told_is_left_to_the_user():
    assert layers("Назва;h\nПісок;5") == [{"name": "Пісок", "thickness_m": 5}]
    assert "its grain size" in warnings_of("Назва;h\nПісок;5")
    assert layers("ІГЕ;h;WL;Wp\n3;5;0,36;0,19")[0]["soil"] == "loam"


@pytest.mark.parametrize(
    ("name", "soil", "traits"),
    [
        ("Суглинок лесовий просідний", "loam", {"origin": "loess", "collapse": {}}),
        ("Супiсок лесоподібний непросідний", "sandy_loam", {"origin": "loess", "collapse": "none"}),
        ("ІГЕ-4. Глина слабонабухающая", "clay", {"swelling": {}}),
        ("Суглинок незасолений, без органічних домішок", "loam", {"saline": "none"}),
        ("Глина з прошарками торфу", "clay", {"origin": "biogenic"}),
        ("Песок мелкий средней плотности", "fine_sand", {}),
        ("Пісок середньої щільності", "sand", {}),
        ("Песок средней крупности с гравием", "medium_sand", {}),
        ("Пісок намивний дрібний", "fine_sand", {"fill": {"kind": "hydraulic"}}),
        ("Насипний ґрунт: суглинок зі щебенем", "fill", {}),
        ("Мул супiщаний", "mud", {}),
        ("Medium dense slightly silty medium to coarse SAND with lenses of CLAY", "medium_sand", {}),
        ("MADE GROUND: Brown sandy GRAVEL", "fill", {}),
        ("Fairly firm d. brown peat", "peat", {}),
        ("Stiff sandy CLAY with boulders [Glacial Till]", "clay", {"origin": "moraine", "boulders": True}),
        ("Highly weathered SANDSTONE", "rock", {"origin": "eluvial"}),
        ("No recovery", None, {}),
    ],
)
def test_soil_names(name, soil, traits):
    assert (soil_of(name), traits_of(name, soil)) == (soil, traits)


def test_the_template_reads_back_the_same_in_both_languages():
    english, ukrainian = (read(template_xlsx(lang)) for lang in ("en", "uk"))
    assert not english.warnings and not ukrainian.warnings
    assert [reading.field for reading in english.columns] == [reading.field for reading in ukrainian.columns]
    for one, other in zip(english.site()["layers"], ukrainian.site()["layers"], strict=True):
        assert one | {"name": ""} == other | {"name": ""}
    assert english.site()["layers"][1]["collapse"]["strain"] == [[100, 0.008], [200, 0.026], [300, 0.041]]
