"""A rule file is data: it runs nothing, loosens nothing, and a bad one is refused with its place."""

import copy
import random

import pytest
import yaml

from osnova.cli import main
from osnova.errors import InputError
from osnova.readers.rules import load_rules
from tests.own_rules.writing import findings, rule, write
from tests.support import EXAMPLES

PADS = {"variant.family": "shallow"}
OFFICE = (EXAMPLES / "own_rules" / "office.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("section", ["calculators", "foundations", "treatments", "formulas", "checks", "settings"])
def test_sections_that_name_code_or_hold_expressions_are_refused(tmp_path, section):
    (found,) = findings(tmp_path, **{section: {"mine": {"run": "design:resolve", "expression": "1 + 1"}}})
    assert "office.yaml:2:" in found and "bring no calculations" in found


@pytest.mark.parametrize(
    "text", ["{variant.family.__class__}", "{variant.family!r}", "{0}", "{building.height_m:999999999f}", "{a[0]}", "{"]
)
def test_wording_reaches_facts_only(tmp_path, text):
    assert "[wording]" in findings(tmp_path, rule("a", PADS, because=text))[0]


@pytest.mark.parametrize(
    ("then", "said"),
    [
        ({"set": {"resistance_factor": 1.01}}, "never loosen"),
        ({"set": {"pile_reliability": 1.39}}, "never loosen"),
        ({"set": {"deepest_bridge_m": 9}}, "may not set"),
        ({"demand": ["seismic_pile"]}, "may demand only"),
        ({"hazard": "collapsible"}, "is built in"),
        ("undecided", "must say what to find out"),
        ({"measure": ["monitoring"]}, "Did you mean measures?"),
    ],
)
def test_conclusions_out_of_bounds(tmp_path, then, said):
    assert said in findings(tmp_path, rule("a", PADS, then))[0]


@pytest.mark.parametrize(
    ("sections", "said"),
    [
        ({"hazards": {"../up": {"name": "x"}}}, "small Latin letters"),
        ({"marks": {"soil": "x"}}, "declared twice"),
        ({"measures": {"monitoring": {"name": "x"}}}, "declared twice"),
        ({"measures": {"m": {"name": "x", "cost": {"concrete_m3": -1}}}}, "from 0 to"),
        ({"measures": {"m": {"name": "{x}"}}}, "plain text"),
        ({"messages": {"why.rejected": "Fine."}}, "own messages are"),
        ({"messages": {"word.peat": "sand"}}, "declared twice"),
        ({"format": 2}, "reads format 1"),
        ({"format": None}, "format: 1"),
    ],
)
def test_entries_out_of_bounds(tmp_path, sections, said):
    assert said in findings(tmp_path, **sections)[0]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("{above: 1.5}", "{above: 1,5}", "decimal point"),
        ("{above: 1.5}", "{above: 1e999}", "Write a number"),
        ("{above: 1.5}", '"> 1.5"', "Write a number"),
        ("then: reject", "then: !!python/name:os.getcwd", ""),
        ("office.shallow-tamping", "site.topsoil", "ids repeat"),
    ],
)
def test_slips_of_the_pen_name_their_line(tmp_path, old, new, said):
    (tmp_path / "a.yaml").write_text(OFFICE.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InputError) as error:
        load_rules(tmp_path)
    assert error.value.problems[0].line == OFFICE[: OFFICE.index(old)].count("\n") + 1
    assert said in str(error.value)


def test_limits(tmp_path):
    assert "over 500" not in "".join(findings(tmp_path, marks={f"m{n}": "x" for n in range(500)}))
    assert "500" in findings(tmp_path, marks={f"m{n}": "x" for n in range(501)})[0]
    wide = {"layer.soil": ["peat"] * 15, "layer.origin": ["loess"] * 14}
    assert "Split it" in findings(tmp_path, rule("a", wide))[0]
    for number in range(50):
        (tmp_path / f"{number}.yml").write_text("format: 1")
    with pytest.raises(InputError, match="limit is 50"):
        load_rules(tmp_path)


def test_a_missing_or_empty_folder_stops_a_consultation(tmp_path, capsys):
    for folder, said in ((tmp_path / "absent", "cannot be read"), (tmp_path, "has no .yaml")):
        assert main(["consult", str(EXAMPLES / "loess.yaml"), "--rules", str(folder)]) == 2
        assert said in capsys.readouterr().err


def test_files_in_subfolders_share_their_names(tmp_path):
    write(tmp_path, measures={"look": {"name": "Look"}})
    write(tmp_path / "more", rule("a", PADS, {"measures": ["look"]}))
    assert load_rules(tmp_path).own_files == ("more/office.yaml", "office.yaml")


def test_any_value_in_any_place_is_read_or_refused_in_words(tmp_path):
    dice, sound = random.Random(5), yaml.safe_load(OFFICE)
    for _ in range(80):
        data = holder = copy.deepcopy(sound)
        while True:
            key = dice.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            if not isinstance(holder[key], dict | list) or dice.random() < 0.2:
                break
            holder = holder[key]
        holder[key] = dice.choice([None, [], {}, 1, -1.5, True, "", "x", [1], [[]], {"x": []}, [None], {"not": {}}])
        (tmp_path / "a.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
        try:
            load_rules(tmp_path)
        except InputError as error:
            assert error.message("uk") and all(problem.line for problem in error.problems), data
