"""A table's meaning: no value is lost, levels are told from depths, and a survey's notation is read."""

import io
import zipfile

import pytest

import osnova
from osnova.readers.soil_names import soil_of, traits_of
from tests.readers.tables import as_docx, as_ods, as_text, as_xlsx, layers, read, refusal, warnings_of
from tests.support import COLUMN, write_project

MERGED = [["Soil", "From", "To", "φ", "c, kPa"], ["clay", 0, 2, 11, 9], [None, 2, 7], ["loam", 7, 9, 20, 25]]
ELEMENTS = [["ІГЕ", "Назва", "E, МПа"], [1, "Глина", 12], ["2а", "Пісок крупний", 40]]
LOG = [["Св.", "ІГЕ", "Підошва, м"], [7, 1, 3], [7, "2а", 10]]


def column(content, key):
    return [layer.get(key) for layer in layers(content)]


def merging(*ranges):
    return lambda sheet: [sheet.merge_cells(cells) for cells in ranges]


def merged_ods():
    source = zipfile.ZipFile(io.BytesIO(as_ods([MERGED[0], MERGED[1], [None, 2, 7, None, None], MERGED[3]])))
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            text = source.read(name).decode()
            for mark in ('office:value="11"', 'office:value="9"', 'office:value-type="string"><text:p>clay'):
                text = text.replace(mark, f'table:number-rows-spanned="2" {mark}', 1)
            archive.writestr(name, text)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        lambda: as_xlsx(MERGED, merging("A2:A3", "D2:D3", "E2:E3")),
        lambda: as_xlsx(
            [*zip(MERGED[0], MERGED[1], [None, 2, 7, None, None], MERGED[3], strict=True)],
            merging("B1:C1", "B4:C4", "B5:C5"),
        ),
        lambda: as_docx(MERGED, change=lambda table: [table.cell(1, at).merge(table.cell(2, at)) for at in (0, 3, 4)]),
        merged_ods,
        lambda: as_text([*MERGED[:2], ["те ж", 2, 7, '-"-', "-//-"], MERGED[3]]),
    ],
    ids=["xlsx", "across", "docx", "ods", "ditto marks"],
)
def test_a_value_that_spans_two_layers_reaches_both(content):
    found = [(each["soil"], each["thickness_m"], each["phi_deg"], each["c_kpa"]) for each in layers(content())]
    assert found == [("clay", 2, 11, 9), ("clay", 5, 11, 9), ("loam", 2, 20, 25)]


def test_a_merged_thickness_or_a_number_merged_over_two_quantities_is_refused():
    rows = [["Soil", "h", "φ", "c, kPa"], ["clay", 2, 11], ["loam", None, 20, 25]]
    assert 'cell B3: "h" is covered by the merged cell B2' in refusal(as_xlsx(rows, merging("B2:B3")))
    assert "cell C2: this number is merged over D2" in refusal(as_xlsx(rows, merging("C2:D2")))


def test_a_normative_value_stands_in_for_a_blank_design_one():
    table = "soil;h;cн, МПа;cII, кПа\nloam;4;0,008;\nloam;9;0,03;26"
    assert column(table, "c_kpa") == [8, 26]
    assert 'cell C2: "cн, МПа" is used for this layer, since "cII, кПа" is blank' in warnings_of(table)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("для I групи граничних станів", "для II групи граничних станів"),
        ("за І-ю групою", "за ІІ-ю групою"),
        ("по первой группе предельных состояний", "по второй группе предельных состояний"),
        ("при довірчій імовірності 0,95", "при довірчій імовірності 0,85"),
        ("по несущей способности", "по деформациям"),
    ],
)
def test_the_second_limit_state_is_read(first, second):
    table = f"Ґрунт;h;Нормативні;;{second};;{first};\n;;c, кПа;φ;c, кПа;φ;c, кПа;φ\nглина;4;30;21;27;20;20;18"
    assert (layers(table)[0]["c_kpa"], layers(table)[0]["phi_deg"], read(table).warnings) == (27, 20, [])


@pytest.mark.parametrize(
    "table",
    [
        "Ґрунт;h;c, кПа;те ж, при водонасиченні;E, МПа;у замоченому стані\nсуглинок;5;21;9;16;7",
        "Ґрунт;суглинок\nПотужність, м;5\nЗчеплення, кПа;21\nте саме, у водонасиченому стані;9\nE, МПа;16"
        "\nто же, при водонасыщении;7",
        "Ґрунт;h;c, кПа;E, МПа\nсуглинок;5;21;16\nте ж, при водонасиченні;;9;7",
        "Ґрунт;h;c прир./водонас., кПа;E, МПа (природний/замочений)\nсуглинок;5;21/9;16 / 7",
        "Ґрунт;h;c, кПа;E, МПа\nсуглинок;5;21 (9);16 (7)\n* у дужках - при водонасиченні",
        'Ґрунт;h;c, кПа;E, МПа\nсуглинок;5;"9\n21";7/16\nВ числителе - водонасыщенный грунт, в знаменателе - природный',
        as_xlsx(
            [
                ["Ґрунт", "h", "Стан", "c, кПа", "E, МПа"],
                ["суглинок", 5, "природний", 21, 16],
                [None, None, "водонасичений", 9, 7],
            ],
            merging("A2:A3", "B2:B3"),
        ),
        "ІГЕ;Ґрунт;h;c, кПа;E, МПа\n1;суглинок;5;21;16\nХарактеристики у водонасиченому стані\n"
        "ІГЕ;Ґрунт;h;c, кПа;E, МПа\n1;суглинок;5;9;7",
    ],
    ids=range(8),
)
def test_saturated_values(table):
    (layer,) = layers(table)
    assert (layer["c_kpa"], layer["e_mpa"], layer["saturated"]) == (21, 16, {"c_kpa": 9, "e_mpa": 7})


def test_a_pair_is_read_as_its_note_says_and_not_without_one():
    table = "soil;h;c, kPa\nloam;5;21/18"
    (layer,) = layers(f"{table}\nПримітка: у чисельнику нормативні, у знаменнику розрахункові значення")
    assert (layer["c_kpa"], layer.get("saturated")) == (18, None)
    assert "nothing says what its two numbers are" in refusal(table)


@pytest.mark.parametrize(
    ("header", "cell", "key", "value", "note"),
    [
        ("IL", "<0", "liquidity_index", 0, "upper bound"),
        ("IL", "> 1", "liquidity_index", 1.01, "lower bound"),
        ("kф, м/добу", "<0,002", "permeability_m_day", 0.002, "upper bound"),
        ("kф, см/с", "2·10-3", "permeability_m_day", 1.728, None),
        ("c, кПа", "19*", "c_kpa", 19, "without its mark"),
        ("c, кПа", "19¹", "c_kpa", 19, "without its mark"),
        ("φ", "18°45'", "phi_deg", 18.75, None),
        ("E, МПа", "0", "e_mpa", None, "not applicable"),
        ("c, кПа", "0", "c_kpa", 0, None),
        ("IL", "0", "liquidity_index", 0, None),
        ("γ", "2", "gamma_kn_m3", 19.62, None),
        ("Удельный вес, г/см3", "2,7", "gamma_s_kn_m3", 26.487, "old sense"),
        ("Объемная масса, г/см3", "2", "gamma_kn_m3", 19.62, None),
    ],
)
def test_notation(header, cell, key, value, note):
    table = f"soil;h;{header}\nloam;5;{cell}"
    assert column(table, key) == [value]
    assert note in warnings_of(table) if note else not read(table).warnings


def test_zeros_that_no_soil_can_have_are_unknown():
    assert layers("soil;h;W;WL;Wp;IL;φ;c, kPa;E, MPa\ntopsoil;1;0;0;0;0;0;0;0\nfine_sand;9;0,2;0;0;0;31;0;25") == [
        {"soil": "topsoil", "thickness_m": 1},
        {"soil": "fine_sand", "thickness_m": 9, "w": 0.2, "phi_deg": 31, "c_kpa": 0, "e_mpa": 25},
    ]


def test_a_dry_density_gives_the_unit_weight():
    assert column("soil;h;ρd;W, %\nloam;5;1,5;20", "gamma_kn_m3") == [17.66]  # 1.5 × 9.81 × 1.2


def test_the_plasticity_index_gives_a_missing_liquid_limit():
    assert column("soil;h;Wp;Ip\nloam;5;0,18;12", "w_l") == [0.3]


def test_a_cell_in_any_per_cent_format_is_per_cent():
    for shown in ("0.0%_)", '0.0%;-0.0%;"-"'):
        table = as_xlsx(
            [["soil", "h", "W, %"], ["loam", 5, 0.21]], lambda sheet, f=shown: setattr(sheet["C2"], "number_format", f)
        )
        assert column(table, "w") == [0.21]


@pytest.mark.parametrize(
    "table",
    [
        "soil;Відмітка гирла;Відмітка підошви;Відмітка РГВ\nclay;88,5;86,5;87\nloam;;79,5;",
        "soil;Підошва;Абс. відмітка підошви, м;Рівень підземних вод, м\nclay;2;86,5;87\nloam;9;79,5;",
        "soil;Потужність;Абс. відмітка, м;РГВ\nclay;2;86,5;1,5\nloam;7;79,5;0",
        "soil;Покрівля;Підошва;РГВ, поява;РГВ, усталений\nclay;88,5;86,5;2,4;1,5\nloam;86,5;79,5;;",
        "soil;Потужність;Підошва;РГВ\nclay;2;86,5;2,4/1,5\nloam;7;79,5;",
        "Абс. відмітка гирла - 88,50 м\nsoil;Підошва\nclay;86,5\nloam;79,5\nГрунтові води зустрінуто на глибині 1,5 м",
        "Свердловина;4\nВідмітка гирла, м;88,5\nРГВ, м;1,5\nsoil;Глибина підошви\nclay;2\nloam;9",
        "Elevation (ground level), m;soil;Base depth;Water level\n88.5;clay;2;87\n88.5;loam;9;",
    ],
    ids=range(8),
)
def test_levels_become_depths(table):
    site = read(table).site()
    assert (site["ground_level_m"], site["groundwater_depth_m"], column(table, "thickness_m")) == (88.5, 1.5, [2, 7])


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("soil;h;РГВ, м\nclay;9;87", "looks like an elevation"),
        ("soil;h;Глибина РГВ, м\nclay;9;87", "looks like an elevation"),
        ("soil;h;Відмітка гирла;РГВ\nclay;9;6;5", "may be a depth, or a level 1 m below"),
        ("soil;Підошва\nclay;26,5\nloam;19,5", "ground's own level is not known"),
        ("soil;Глибина підошви\nclay;126,5\nloam;119,5", "ground's own level is not known"),
        ("soil;h;c, кгс/см2;E\nclay;3;0,3;60", "has no unit"),
        ("soil;h\nclay;3,1-3,8", "a range"),
        ("Soil;Thickness, m\nclay,4,10\nloam;5", 'split by ","'),
        ("ІГЕ;soil;h;ІГЕ;E, МПа\n1;clay;2;2;9\n2;loam;3;1;20", "gives another value"),
        (b"%PDF-1.7\n\xe2\xe3", "PDF format"),
        (b"#GEFID= 1, 1, 0\n", "GEF format"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "Word 97"),
        (as_docx("Only text"), "no table in it"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_cannot_be_worked_out_is_refused_with_its_cause(table, message):
    assert message in refusal(table)


def test_water_just_below_a_borehole_is_a_depth_if_the_header_says_so():
    assert read("soil;h;Глибина РГВ, м\nclay;9;14").site()["groundwater_depth_m"] == 14


def test_levels_that_disagree_are_not_taken():
    table = "soil;Підошва;Відмітка підошви\nclay;2;86,5\nloam;9;78,5"
    assert "ground_level_m" not in read(table).site()
    assert "puts the ground at 87.5 m, but another figure puts it at 88.5 m" in warnings_of(table)


@pytest.mark.parametrize(("second", "levels"), [("91", [90, 91]), ("", [None, None]), ("140", [None, None])])
def test_a_project_takes_the_levels_if_all_its_boreholes_can(tmp_path, recwarn, second, levels):
    (tmp_path / "s.csv").write_text(table := f"Borehole;Ground level;soil;h\nA;90;clay;9\nB;{second};loam;9")
    site = osnova.load(write_project(tmp_path, {"site": {"layers": "s.csv"}, "supports": [COLUMN]})).site
    assert (
        [hole.level_m for hole in site.boreholes]
        == levels
        == [h.get("level_m") for h in read(table).site()["boreholes"]]
    )
    assert any("levels are left out" in str(each.message) for each in recwarn) == (None in levels)


@pytest.mark.parametrize(
    "content",
    [
        lambda: as_xlsx([[*row, h] for row, h in zip(ELEMENTS, ["Потужність, м", "2,5-3,4", 6], strict=True)], Log=LOG),
        lambda: as_xlsx([row[:2] for row in ELEMENTS], Mechanical=[row[::2] for row in ELEMENTS], Log=LOG),
        lambda: as_xlsx(ELEMENTS, Log=[*LOG[:2], [7, "ІГЕ-2A", 10]]),
        lambda: as_xlsx(ELEMENTS, Log=[["Св.", "Назва", "Підошва"], [7, "глина", 3], [7, "Пісок крупний", 10]]),
        lambda: as_xlsx(ELEMENTS, Log=[["ІГЕ", "Підошва шару, м"], [None, "Св. 7"], [1, 3], ["2а", 10]]),
        lambda: as_xlsx(ELEMENTS, Log=LOG, Tests=[["ІГЕ", "Глибина відбору", "W, %"], [1, 2, 20]]),
        lambda: as_xlsx(ELEMENTS, Потужності=[["Свердловина", "ІГЕ-1", "ІГЕ-2а"], [7, 3, 7]]),
        lambda: as_text([*ELEMENTS, [], *LOG]),
        lambda: as_docx(ELEMENTS[:2], "Продовження таблиці 1", [ELEMENTS[0], ELEMENTS[2]], "Таблиця 2", LOG),
    ],
    ids=range(9),
)
def test_a_log_finds_its_elements(content):
    (log,) = read(content()).boreholes
    found = [(each["soil"], each["thickness_m"], each["e_mpa"]) for each in log.layers]
    assert (log.name, found) == ("7", [("clay", 3, 12), ("coarse_sand", 7, 40)])


def test_two_tables_that_contradict_each_other_are_refused():
    assert "gives another value" in refusal(as_xlsx(ELEMENTS, More=[["ІГЕ", "E, МПа"], [1, 15]], Log=LOG))


def test_a_catalogue_gives_water_and_levels_and_is_no_borehole():
    catalogue = [["Свердловина", "Відмітка гирла", "Глибина, м", "РГВ, м"], ["Св. 7", 120.3, 10, 2.2], [9, 121, 10, 3]]
    content = as_xlsx(ELEMENTS, Log=LOG, Catalogue=catalogue)
    assert [(log.name, log.level_m, log.groundwater_depth_m) for log in read(content).boreholes] == [("7", 120.3, 2.2)]
    assert "9, a borehole with no log" in warnings_of(content)


def test_properties_given_once_serve_the_element_in_every_borehole():
    table = "LocationID;ІГЕ;soil;from;to;E, MPa\nP1;4;clay;0;9;12\nP2;4;clay;0;8;"
    assert [(log.name, log.layers[0]["e_mpa"]) for log in read(table).boreholes] == [("P1", 12), ("P2", 12)]


def test_a_raised_digit_in_word_is_a_mark():
    def footnote(table):
        table.cell(1, 2).paragraphs[0].add_run("1").font.superscript = True

    assert column(as_docx([["soil", "h", "c, kPa"], ["loam", 5, 24]], change=footnote), "c_kpa") == [24]


def test_a_hidden_sheet_is_listed():
    assert 'the sheet "Sheet" is hidden' in warnings_of(
        as_xlsx([["old"]], lambda sheet: setattr(sheet, "sheet_state", "hidden"), New=[["soil", "h"], ["loam", 5]])
    )


def test_a_void_raises_karst():
    assert read("Назва;h\nГлина;6\nКарстова порожнина;1\nВапняк;5").site()["karst"] == {"top_m": 6}


@pytest.mark.parametrize(
    ("name", "soil", "traits"),
    [
        ("Супісок із домішками будівельного сміття", "fill", {}),
        ("Супісок без будівельного сміття", "sandy_loam", {}),
        ("Глина темна, рослинні рештки", "clay", {}),
        ("Супісок лесовий, просідні властивості відсутні", "sandy_loam", {"origin": "loess", "collapse": "none"}),
        ("Суглинок просідний, вода не виявлена", "loam", {"collapse": {}}),
        ("Крейда м'якопластична", None, {}),
        ("Мергель напівтвердий", None, {}),
        ("Гнейс, вивітрілий до стану щебеню", "coarse", {"origin": "eluvial"}),
        ("Песок крупный, мелкий гравий до 10%", "coarse_sand", {}),
        ("Soft SILT and PEAT", "peat", {}),
        ("GRANITE boulder", "coarse", {"boulders": True}),
        ("Weak SILTSTONE recovered as firm clay", "clay", {"origin": "eluvial"}),
        ("Firm CLAY, low organic content", "clay", {}),
        ("Loose fine with coarse SAND", "fine_sand", {}),
        ("stiff boulder clay", "clay", {"origin": "moraine"}),
        ("Firm CLAY (probable made ground)", "fill", {}),
        ("LIMESTONE with small voids", "rock", {}),
    ],
)
def test_a_name_is_read_by_its_main_noun_and_qualifiers(name, soil, traits):
    assert (soil_of(name), traits_of(name, soil)) == (soil, traits)


def test_a_layer_left_with_no_values_or_no_borehole_is_pointed_out():
    assert "cell B3: this layer has no measured values" in warnings_of(";soil;h;E, MPa\n;clay;2;9\n;loam;5;")
    assert "names no borehole" in refusal("Borehole;soil;h\n;clay;2\n1;loam;5")


def test_a_saturated_soil_is_a_layer_and_a_repeated_layer_is_its_saturated_state():
    elements = [
        ["ІГЕ", "Назва", "Стан", "E, МПа"],
        [1, "Глина", None, 12],
        ["2а", "Пісок крупний", "водонасичений", 40],
    ]
    assert [(each["e_mpa"], "saturated" in each) for each in layers(as_xlsx(elements, Log=LOG))] == [
        (12, False),
        (40, False),
    ]
    (layer,) = layers("soil;h;Стан;E, МПа\nloam;5;природний;16\nloam;5;водонасичений;7")
    assert (layer["thickness_m"], layer["saturated"]) == (5, {"e_mpa": 7})
