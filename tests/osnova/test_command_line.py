"""The `consult`, `graph` and `init` commands as a user runs them."""

import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import osnova
from osnova.cli import main
from tests.support import COLUMN, EXAMPLES, SAND, TOPSOIL, changed, project, write_project

LOESS = str(EXAMPLES / "loess.yaml")
AWKWARD = 'A <b>&amp; "q" \\N {x} #$*'


def run(capsys, *arguments):
    status = main([str(argument) for argument in arguments])
    printed = capsys.readouterr()
    return status, printed.out, printed.err


def test_the_screen_holds_the_whole_answer(capsys):
    status, text, _ = run(capsys, "consult", LOESS)
    assert status == 0
    assert len(text.splitlines()) <= 50
    assert all(part in text for part in ("Collapsible soil, type I", "Chosen: ", "Alternatives", "rejected"))


def test_ukrainian_has_decimal_commas_and_no_english(capsys, tmp_path):
    layers = [changed(TOPSOIL, name="Ґрунт"), changed(SAND, name="Пісок")]
    data = project(layers, [changed(COLUMN, name="К1")], karst=None) | {"name": "Школа"}
    _, text, _ = run(capsys, "consult", write_project(tmp_path, data), "--lang", "uk")
    assert re.search(r"\d,\d × \d,\d м", text)
    assert set(re.findall("[A-Za-z]{3,}", text)) <= {"json", "all", "III"}


def test_json_is_the_same_from_the_command_and_the_library_whatever_the_hash_seed():
    expected = osnova.consult(osnova.load(LOESS)).to_json() + "\n"
    for seed in ("1", "2"):
        command = [sys.executable, "-m", "osnova", "consult", LOESS, "--json"]
        done = subprocess.run(
            command, capture_output=True, cwd=EXAMPLES.parent, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        assert done.stdout.decode().replace("\r\n", "\n") == expected
    assert json.loads(expected).keys() >= {
        "format",
        "norm",
        "chosen",
        "hazards",
        "variants",
        "assumptions",
        "questions",
        "graph",
    }


@pytest.mark.parametrize(("ending", "start"), [("svg", b"<"), ("png", b"\x89PNG"), ("dot", b"digraph")])
def test_the_graph_is_drawn(capsys, tmp_path, ending, start):
    assert run(capsys, "graph", LOESS, "-o", tmp_path / f"graph.{ending}")[0] == 0
    assert (tmp_path / f"graph.{ending}").read_bytes().startswith(start)


@pytest.mark.parametrize("variant", [None, "pad"])
def test_a_name_stays_text_in_the_graph(variant):
    svg = osnova.consult(osnova.load(project([changed(SAND, name=AWKWARD)]))).draw("svg", variant)
    assert AWKWARD in " ".join(text.strip() for text in ElementTree.fromstring(svg).itertext() if text.strip())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "graph.jpg"], ".svg, .png, .dot"),
        (["--variant", "pads"], "Did you mean pad?"),
        (["-o", "no/such.svg"], "cannot be written"),
    ],
)
def test_a_bad_graph_request_writes_nothing(capsys, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    status, _, error = run(capsys, "graph", LOESS, *arguments)
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert message in error


@pytest.mark.parametrize("ending", ["yaml", "json"])
def test_init_in_ukrainian_changes_only_the_names(capsys, tmp_path, ending):
    path = tmp_path / f"new.{ending}"
    assert run(capsys, "init", path, "--lang", "uk")[0] == 0
    written, english = osnova.load(path).site.layers, osnova.load(LOESS).site.layers
    assert written[1].name == "Суглинок лесовий"
    assert [layer.model_dump(exclude={"name"}) for layer in written] == [
        layer.model_dump(exclude={"name"}) for layer in english
    ]


def test_init_writes_a_project_and_keeps_an_existing_one(capsys, tmp_path):
    path = tmp_path / "new.yaml"
    assert run(capsys, "init", path)[0] == 0
    assert osnova.consult(osnova.load(path)).chosen
    path.write_text("mine")
    assert run(capsys, "init", path)[0] == 2
    assert path.read_text() == "mine"
