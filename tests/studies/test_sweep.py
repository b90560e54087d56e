import json
from xml.etree import ElementTree

import pytest

import osnova
from engine.studies import Verdicts
from explain.sweep import is_close
from osnova.cli import main
from tests.studies.small import consulted, largest_load_kn, small
from tests.support import write_project

LOAD, COHESION = "supports.C1.n_kn", "site.layers[0].c_kpa"


@pytest.fixture(scope="module")
def result():
    return consulted(small(keep=("pad", "raft")))


@pytest.fixture(scope="module")
def sweep(result):
    return result.sweep({LOAD: (600, 1200, 4), COHESION: (10, 30, 3)})


def test_the_pad_wins_where_it_holds_by_hand(sweep):
    cells = {tuple(cell["values"]): cell["chosen"] for cell in sweep.to_dict()["cells"]}
    assert cells == {
        (n, c): "pad" if n <= largest_load_kn(c) else "raft" for n in (600, 800, 1000, 1200) for c in (10, 20, 30)
    }


def test_the_text_runs_the_first_key_across_and_the_second_upwards(sweep):
    rows = [line.replace("│", "").split() for line in sweep.to_text().splitlines() if "│" in line]
    assert rows == [["30", "A", "A", "A", "A"], ["20", "A", "A", "B", "B"], ["10", "A", "B", "B", "B"]]
    assert "A  Pads" in sweep.to_text() and "А  Стовпчасті" in sweep.to_text("uk")


def test_the_picture_has_a_letter_in_each_cell_and_keeps_names_as_text():
    data = small()
    data["supports"][0]["name"] = "<script>&"
    svg = consulted(data).sweep({"supports[0].n_kn": (600, 1400, 3)}).draw()
    texts = [node.text for node in ElementTree.fromstring(svg).iter() if node.tag.endswith("text")]
    assert texts[:3] == ["A", "A", "×"] and any("<script>&" in text for text in texts)


def test_points_are_round_and_whole_where_the_key_is(result):
    assert result.sweep({"supports.C1.count": (21, 18)}).to_dict()["axes"][0]["values"] == [18, 19, 20, 21]
    values = consulted(small()).sweep({LOAD: (430, 2000)}).to_dict()["axes"][0]["values"]
    assert values == [430, *range(500, 2001, 100)]


def test_an_impossible_point_is_marked_and_explained(result):
    sweep = result.sweep({"site.layers[0].w_l": (0.1, 0.3, 2)})
    assert [cell["status"] for cell in sweep.to_dict()["cells"]] == ["invalid", "chosen"]
    assert "w_l" in sweep.to_dict()["cells"][0]["error"]
    with pytest.raises(osnova.InputError, match="w_l"):
        result.sweep({"site.layers[0].w_l": (0.1, 0.15, 2)})


def test_a_close_call_is_starred():
    close = [is_close(Verdicts("pad", {}, {"pad": 0, "raft": excess}, (), {})) for excess in (-3, 0, 4.9, 5)]
    assert close == [False, True, True, False]  # a cheaper runner-up is a last resort, and no rival


def test_the_command_reads_decimal_commas(tmp_path, capsys):
    file, picture = write_project(tmp_path, small()), tmp_path / "map.svg"
    arguments = ["sweep", str(file), "--vary", f"{COHESION}=5,5:30:2", "--workers", "1", "--json", "-o", str(picture)]
    assert main(arguments) == 0
    assert [cell["chosen"] for cell in json.loads(capsys.readouterr().out)["cells"]] == [None, "pad"]
    assert picture.read_text(encoding="utf-8").startswith("<svg")


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ([LOAD], "KEY=A:B"),
        ([f"{LOAD}=5"], "KEY=A:B"),
        ([f"{LOAD}=5:5"], "KEY=A:B"),
        ([f"{LOAD}=5:nan"], "KEY=A:B"),
        ([f"{LOAD}=5:9:42"], "from 2 to 41"),
        ([f"{LOAD}=-5:9"], "between 0.1 and"),
        (["supports.C1.count=1:2.5"], "whole"),
        (["supports.C9.n_kn=5:9"], "C9"),
        (["site.boreholes[0].x_m=5:9"], "no boreholes"),
        (["site.wetting=5:9"], "only a number"),
        ([f"{LOAD}=5:9", "supports[0].n_kn=5:9"], "two different"),
        ([f"{LOAD}=5:9", f"{COHESION}=5:9", "building.height_m=5:9"], "two different"),
    ],
)
def test_a_bad_request_is_refused(tmp_path, capsys, vary, words):
    assert main(["sweep", str(write_project(tmp_path, small())), *(f"--vary={each}" for each in vary)]) == 2
    assert words in capsys.readouterr().err
