"""The import's preview, and the user's corrections."""

import json

import pytest

import osnova
from osnova.cli import main
from osnova.readers.preview import preview_survey
from tests.readers.tables import as_xlsx, read
from tests.support import COLUMN, write_project

TABLE = "Таблиця 2\nsoil;h;Міцність;E, МПа;Колір\nclay;2-3;0,02;14/6;сірий\n".encode()
COLUMNS = {"C": "c_kpa, MPa", "E, МПа": "E, МПа natural/saturated", "E": "skip"}
LAYER = {"soil": "clay", "thickness_m": 2.5, "c_kpa": 20, "e_mpa": 14, "saturated": {"e_mpa": 6}}


def test_a_refused_table_still_has_its_grid():
    found = preview_survey(TABLE, "s.csv")
    (table,) = found["tables"]
    assert (found["site"], len(found["errors"])) == (None, 1)
    assert [(each["name"], each["fields"]) for each in table["columns"]][1:3] == [("B", ["thickness_m"]), ("C", [])]
    assert [cell["name"] for cell in table["rows"][0] if cell["faulty"]] == ["D3"]
    assert table["unused"] == [{"name": "A1", "text": "Таблиця 2"}]


def test_corrections_mend_the_reading():
    found = preview_survey(TABLE, "s.csv", columns=COLUMNS, cells={"B3": "2,5"})
    assert (found["site"], found["errors"], found["warnings"]) == ({"layers": [LAYER]}, [], [])
    assert [cell["values"] for cell in found["tables"][0]["rows"][0]] == [["clay"], [2.5], [20], [14, 6], []]


def test_every_offered_meaning_is_understood():
    for meaning in preview_survey(TABLE, "s.csv", lang="uk")["meanings"][1:]:
        (table,) = preview_survey(b"soil;h;zz\nclay;2;1", "s", columns={"B": "skip", "C": meaning["header"]})["tables"]
        (field,) = table["columns"][2]["fields"]
        assert meaning["header"].startswith("εsl" if field == "collapse.strain" else field)


def test_a_table_with_no_known_header_can_be_corrected_whole():
    content = "Boden;Dicke\nclay;4"
    assert len(preview_survey(content.encode(), "s")["tables"][0]["columns"]) == 2
    assert read(content, columns={"A": "soil", "B": "thickness_m"}).site() == {
        "layers": [{"soil": "clay", "thickness_m": 4}]
    }


def test_a_correction_names_its_sheet_or_its_row():
    content = as_xlsx([["soil", "h", "zz"], ["clay", 2, 9]], Across=[["soil", "loam"], ["h", 3], ["zz", 7]])
    survey = read(content, columns={"Sheet!C": "e_mpa", "Across!3": "c_kpa"})
    assert [log.layers[0].keys() - {"soil", "thickness_m"} for log in survey.boreholes] == [{"e_mpa"}, {"c_kpa"}]


@pytest.mark.parametrize(
    ("corrections", "message"),
    [
        ({"columns": {"Z": "skip"}}, 'no column or cell "Z"'),
        ({"cells": {"B9": "1"}}, '"B9"'),
        ({"columns": {"C": "what"}}, "not understood"),
    ],
)
def test_a_correction_that_does_nothing_is_refused(corrections, message):
    with pytest.raises(osnova.InputError, match=message):
        read(TABLE, **corrections)


def test_the_command_and_a_project_take_the_same_corrections(tmp_path, capsys):
    (path := tmp_path / "s.csv").write_bytes(TABLE)
    assert main(["import", str(path), "--preview"]) == 2
    assert "14/6 (! D3)" in capsys.readouterr().out
    flags = [part for pair in COLUMNS.items() for part in ("--column", "=".join(pair))]
    assert main(["import", str(path), "--json", "--cell", "B3=2.5", *flags]) == 0
    assert json.loads(capsys.readouterr().out)["site"] == {"layers": [LAYER]}
    source = {"file": "s.csv", "columns": COLUMNS, "cells": {"B3": 2.5}}
    named = osnova.load(write_project(tmp_path, {"site": {"layers": source}, "supports": [COLUMN]}))
    assert named == osnova.load({"site": {"layers": [LAYER]}, "supports": [COLUMN]})
