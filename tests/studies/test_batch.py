import csv
import json
import subprocess
import sys

import openpyxl
import pytest

import osnova
from osnova.cli import main
from osnova.commands._studies import progress_bar
from osnova.studies.workers import Crash, in_processes
from tests.studies.small import consulted, largest_load_kn, small
from tests.support import EXAMPLES, write_project

NAMES = ["=1+1", "+SUM(A1)", "-2", "@cmd", "a;=2", "#N/A", "Дім\x07"]


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "projects"
    path.mkdir()
    for number in range(4):
        write_project(path, small(700 + number), f"{number}.yaml")
    return path


def rows(path):
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


def stop_at(count):
    def progress(done, total):
        if done == count:
            raise KeyboardInterrupt

    return progress


def test_each_file_is_a_row_whatever_is_wrong_with_it(folder, tmp_path, capsys):
    (folder / "sub").mkdir()
    write_project(folder, small(largest_load_kn(24) + 5), "sub/heavy.yml")
    (folder / "sub" / "dry.json").write_text(json.dumps(small()).replace('"groundwater_depth_m": "none", ', ""))
    (folder / "broken.yaml").write_text("site: [")
    (folder / "empty.YAML").write_bytes(b"")
    for ignored in ("notes.txt", ".hidden.yaml"):
        (folder / ignored).write_text("x")
    output = tmp_path / "results.jsonl"
    assert main(["batch", str(folder), "-o", str(output), "--workers", "2"]) == 0
    assert "8 projects: 4 with a choice, 1 short of data, 1 with no feasible variant, 2 with" in capsys.readouterr().out
    found = {row["file"]: row for row in rows(output)}
    assert list(found)[3:] == ["3.yaml", "broken.yaml", "empty.YAML", "sub/dry.json", "sub/heavy.yml"]
    assert [row["status"] for row in found.values()][3:] == ["chosen", "error", "error", "undecided", "rejected"]
    assert "broken.yaml" in found["broken.yaml"]["error"] and found["sub/dry.json"]["questions"]
    assert found["2.yaml"]["cost"] == consulted(small(702)).to_dict()["variants"][0]["cost"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["projects", "results.jsonl"]


def test_an_interrupted_run_keeps_its_rows_and_redoes_only_what_changed(folder, tmp_path):
    output = tmp_path / "results.jsonl"
    with pytest.raises(KeyboardInterrupt):
        osnova.batch(folder, output, workers=1, progress=stop_at(3))
    assert [row["file"] for row in rows(output)] == ["0.yaml", "1.yaml", "2.yaml"]
    write_project(folder, small(5000), "1.yaml")
    (folder / "2.yaml").unlink()
    assert osnova.batch(folder, output, workers=1).resumed == 1
    assert [(row["file"], row["chosen"]) for row in rows(output)] == [
        ("0.yaml", "pad"), ("1.yaml", None), ("3.yaml", "pad")
    ]  # fmt: skip


def test_a_changed_table_of_layers_is_noticed_and_its_warnings_are_kept(folder, tmp_path):
    data, output = small(), tmp_path / "results.jsonl"
    data["site"]["layers"] = "soils.csv"
    write_project(folder, data, "0.yaml")
    table = "thickness_m,gamma_kn_m3,gamma_s_kn_m3,w,w_l,w_p,phi_deg,c_kpa,e_mpa\n30,19.5,27,0.22,0.31,0.18,20,{},40\n"
    (folder / "soils.csv").write_text(table.format(24))
    with pytest.raises(KeyboardInterrupt):
        osnova.batch(folder, output, workers=1, progress=stop_at(1))
    assert rows(output)[0]["chosen"] == "pad" and "soils.csv" in rows(output)[0]["warnings"][0]
    (folder / "soils.csv").write_text(table.format(2))
    assert osnova.batch(folder, output, workers=1).resumed == 0
    assert rows(output)[0]["status"] == "rejected"


def test_rows_made_with_other_options_are_not_resumed(folder, tmp_path):
    output = tmp_path / "results.jsonl"
    with pytest.raises(KeyboardInterrupt):
        osnova.batch(folder, output, workers=1, progress=stop_at(1))
    assert osnova.batch(folder, output, workers=1, rules=osnova.load_rules(EXAMPLES / "own_rules")).resumed == 0


def test_a_killed_run_resumes_past_a_torn_line(folder, tmp_path):
    output = tmp_path / "results.jsonl"
    script = (
        "import os, osnova, sys; osnova.batch(*sys.argv[1:], workers=1, progress=lambda n, _: n < 3 or os._exit(9))"
    )
    killed = subprocess.run([sys.executable, "-c", script, folder, output], cwd=EXAMPLES.parent, capture_output=True)
    assert (killed.returncode, killed.stderr) == (9, b"")  # the pipes closed, so the worker has gone too
    journal = tmp_path / "results.jsonl.partial"
    journal.write_bytes(journal.read_bytes()[:-20])
    assert osnova.batch(folder, output, workers=1).resumed == 2
    assert [row["chosen"] for row in rows(output)] == ["pad"] * 4


def test_a_crash_costs_one_item():
    items = ["2 + 2", "__import__('os')._exit(3)", "1 / 0", "3 + 3"]
    answers = [answer for _, answer in in_processes(eval, items, 1)]
    assert answers == [4, Crash(3), Crash("ZeroDivisionError: division by zero"), 6]


def test_text_never_becomes_a_formula(tmp_path):
    for number, name in enumerate(NAMES):
        write_project(tmp_path, small(name=name), f"={number}.yaml")
    osnova.batch(tmp_path, tmp_path / "results.xlsx", workers=1, lang="uk")
    sheet = openpyxl.load_workbook(tmp_path / "results.xlsx").active
    assert [cell.value for cell in sheet["B"]] == ["Назва", *NAMES[:-1], "Дім "]
    assert {cell.data_type for row in sheet for cell in row if cell.value is not None} == {"s", "n"}
    osnova.batch(tmp_path, tmp_path / "results.csv", workers=1)
    with (tmp_path / "results.csv").open(encoding="utf-8-sig", newline="") as file:
        found = list(csv.DictReader(file))
    assert [row["name"] for row in found] == ["'=1+1", "'+SUM(A1)", "'-2", "'@cmd", "a;'=2", "#N/A", "Дім "]
    assert found[0]["file"] == "'=0.yaml"


@pytest.mark.parametrize(
    ("source", "output", "words"),
    [
        ("nowhere", "results.csv", "not a folder"),
        ("empty", "results.csv", "holds no"),
        ("projects", "results.pdf", ".jsonl"),
        ("projects", "nowhere/results.csv", "nowhere"),
    ],
)
def test_a_bad_request_is_refused_before_any_work(folder, tmp_path, source, output, words):
    (tmp_path / "empty").mkdir()
    with pytest.raises(osnova.InputError, match=words):
        osnova.batch(tmp_path / source, tmp_path / output, progress=stop_at(1))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["empty", "projects"]


@pytest.mark.parametrize("terminal", [True, False])
def test_the_bar_shows_only_on_a_terminal(capsys, monkeypatch, terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setattr("osnova.commands._studies._QUIET_S", 0)
    with progress_bar("en") as bar:
        bar(4, 4)
    assert ("█ 4/4" in capsys.readouterr().err) == terminal
