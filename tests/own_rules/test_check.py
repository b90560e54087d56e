"""Each kind of fault, on rules broken on purpose, and its nearest sound neighbour."""

import re
from pathlib import Path

import pytest
import yaml

from engine.audit import audit
from kb.base import KnowledgeBase, knowledge
from kb.entries import Pack
from kb.yaml_loader import parse_yaml
from osnova.cli import main
from osnova.readers.rules import check_own
from tests.own_rules.writing import findings, rule, write

PEAT = {"layer.soil": "peat"}
WATER = "site.groundwater_depth_m"
PILES = {"variant.family": "pile"}
NAMES = {
    "hazards": {
        "radon": {"name": "Radon", "classes": {"low": "low", "high": "high"}},
        "gas": {"name": "Gas", "classes": {"low": "low"}},
    },
    "marks": {"soft": "soft", "wet": "wet"},
}
LOW, HIGH = ({"hazard": "radon", "class": name} for name in ("low", "high"))


def ladder(first, second, lower=LOW, upper=HIGH):
    return [rule("a", {WATER: first}, lower), rule("b", {WATER: second}, upper)]


BROKEN = [
    ("unknown name", "no fact layer.soyl. Did you mean layer.soil?", [rule("a", {"layer.soyl": "peat"})]),
    ("unknown name", "cannot be 'pete'", [rule("a", {"layer.soil": "pete"})]),
    ("unknown name", "no measure monitor", [rule("a", PEAT, {"measures": ["monitor"]})]),
    ("unknown name", "no class medium", [rule("a", PEAT, {"hazard": "radon", "class": "medium"})]),
    (
        "cycle",
        "layer.soft → layer.wet → layer.soft",
        [rule("a", {"layer.soft": True}, {"mark": "wet"}), rule("b", {"layer.wet": True}, {"mark": "soft"})],
    ),
    ("cycle", "hazard.gas → hazard.gas", [rule("a", {"hazard.gas": True}, {"hazard": "gas"})]),
    ("cycle", "hazard.karst is false only after", [rule("a", {"hazard.karst": False}, {"hazard": "gas"})]),
    ("never fires", "no value of", [rule("a", {WATER: {"above": 3, "below": 2}})]),
    ("never fires", "no value of", [rule("a", {WATER: {"at_least": 2, "below": 2}})]),
    ("never fires", "is empty", [rule("a", {"layer.soil": []})]),
    ("never fires", "no variant of the catalogue", [rule("a", PILES | {"variant.foundation": "pad"}, "reject")]),
    ("never fires", "gives variant.above_soft such", [rule("a", {"variant.above_soft": True}, "reject")]),
    ("never fires", "gives hazard.radon.class such", [rule("a", PEAT, LOW), rule("b", {"hazard.radon.class": "high"})]),
    ("never fires", "is not there", [rule("a", {"site.karst_data": "none", "site.karst.top_m": {"below": 9}})]),
    ("never fires", "may not test layers", [rule("a", PEAT | PILES, "reject")]),
    ("never fires", "concludes nothing", [rule("a", PEAT, {})]),
    ("never fires", "after every verdict", [rule("a", {"variant.rank": 1}, "reject")]),
    (
        "never fires",
        "known too late",
        [rule("a", {"hazard.karst.class": "I"}, LOW), rule("b", {"hazard.radon.class": "low"}, {"hazard": "gas"})],
    ),
    (
        "contradiction",
        "office.a throws the variant out",
        [rule("a", PILES, "reject"), rule("b", {"variant.foundation": "driven_pile"}, {"measures": ["pile_tests"]})],
    ),
    ("contradiction", "variant.excluded throws", [rule("a", {"variant.excluded": True})]),
    ("contradiction", "gives hazard.radon.class another value", [rule("a", PEAT, LOW), rule("b", PEAT, HIGH)]),
    (
        "contradiction",
        "gives pile_reliability another",
        [rule("a", PILES, {"set": {"pile_reliability": 1.5}}), rule("b", PILES, {"set": {"pile_reliability": 2}})],
    ),
    ("contradiction", "the two conflict", [rule("a", PILES, {"measures": ["slip_joint", "seismic_ties"]})]),
    ("gap", f"covers {WATER} = 2.", ladder({"below": 2}, {"above": 2})),
    ("gap", f"covers 2 < {WATER} ≤ 3.5.", ladder({"at_most": 2}, {"above": 3.5})),
    ("gap", f"covers {WATER} = 2.", ladder({"below": 2}, {"above": 2}, "reject", "advise")),
    ("overlap", f"cover {WATER} = 2,", ladder({"at_most": 2}, {"at_least": 2})),
    ("overlap", f"cover 2 < {WATER} < 3,", ladder({"below": 3}, {"above": 2})),
    ("source", "has no source", [rule("a", PEAT, source=None)]),
    ("source", "has no clause", [rule("a", PEAT, source={"doc": "dbn", "basis": "norm"})]),
    ("source", "needs doc", [rule("a", PEAT, source={"clause": "1", "basis": "norm"})]),
    (
        "source",
        "no clause 9.3.5: section 9.3 has 4",
        [rule("a", PEAT, source={"doc": "dbn", "clause": "9.3.5", "basis": "norm"})],
    ),
    ("source", "in quotes", [rule("a", PEAT, source={"doc": "dbn", "clause": 7.1, "basis": "norm"})]),
    ("wording", "has no wording", [rule("a", PEAT, because=None)]),
    ("wording", "is blank", [rule("a", PEAT, because=" ")]),
    ("wording", "uk is missing", [rule("a", PEAT, because={"en": "Peat."})]),
    ("wording", "no fact layer.nam.", [rule("a", PEAT, because="In {layer.nam}.")]),
    ("wording", "only one of the two", [rule("a", PEAT, because={"en": "{layer.name}", "uk": "Шар"})]),
    ("wording", "not known where", [rule("a", PILES, because="In {layer.name}.")]),
    ("wording", "is not a number", [rule("a", PEAT, because="{layer.soil:.1f}")]),
    ("example", "has no examples", [rule("a", PEAT, examples=None)]),
    ("example", "needs an example", [rule("a", PEAT, examples={"fires": [], "holds": []})]),
    (
        "example",
        "building.heated is not met",
        [rule("a", PEAT, examples={"fires": PEAT, "holds": {"layer.soil": "mud"}})],
    ),
    (
        "example",
        "listed under holds",
        [rule("a", PEAT, examples={"fires": PEAT | {"building.heated": True}, "holds": {WATER: 1}})],
    ),
    (
        "example",
        "cannot be 'deep'",
        [rule("a", {WATER: {"above": 1}}, examples={"fires": {WATER: "deep"}, "holds": {WATER: 1}})],
    ),
]
SOUND = [
    ladder({"at_most": 2}, {"above": 2}),
    ladder({"above": 2}, {"above": 5}),
    ladder({"below": 1}, {"above": 5}, "reject", "reject"),
    [rule("a", {WATER: {"at_least": 2, "at_most": 2}})],
    [rule("a", PEAT, {"hazard": "radon"}), rule("b", {"hazard.radon": True, WATER: {"below": 1}}, HIGH)],
    [rule("a", PEAT, {"mark": "soft"}), rule("b", {"variant.above_soft": True}, "reject")],
    [rule("a", {"variant.foundation": "driven_pile"}, "reject"), rule("b", PILES, {"measures": ["pile_tests"]})],
    [rule("a", PEAT, source={"doc": "dbn", "clause": "9.3.4", "basis": "norm"}, because="{layer.top_m:.1f}")],
]


@pytest.mark.parametrize(("kind", "said", "rules"), BROKEN, ids=[f"{kind}: {said}" for kind, said, _ in BROKEN])
def test_a_fault_is_found_and_placed_in_both_languages(tmp_path, kind, said, rules):
    base, problems = check_own(write(tmp_path, *rules, **NAMES))
    assert base is None
    (problem, *_) = (problem for problem in problems if said in problem.message())
    assert kind in problem.message().removeprefix(problem.file)
    assert re.match(r".*office\.yaml:\d+: .*[а-яії]{3}", problem.message("uk"))


@pytest.mark.parametrize("rules", SOUND)
def test_sound_rules_pass(tmp_path, rules):
    assert findings(tmp_path, *rules, **NAMES) == []


def test_the_command_names_the_line_and_fails(tmp_path, capsys):
    file = write(tmp_path, rule("a", PEAT), rule("b", {"layer.soyl": "mud"})) / "office.yaml"
    line = file.read_text(encoding="utf-8").splitlines().index("    layer.soyl: mud") + 1
    assert main(["rules", "check", "--rules", str(tmp_path)]) == 1
    assert capsys.readouterr().out.startswith(f"{file}:{line}: office.b [unknown name]: there is no fact")


def test_a_moved_threshold_of_the_built_in_base_is_found():
    pack = knowledge().pack
    moved = knowledge().rule_by_id["karst.depth-group-3"].model_dump(by_alias=True, exclude_none=True)
    moved["when"] = {"site.karst.sinkhole_depth_m": {"above": 2, "below": 5}}
    rules = (*(r for r in pack.rules if r.id != moved["id"]), *Pack.model_validate({"rules": [moved]}).rules)
    base = KnowledgeBase([pack.model_copy(update={"rules": rules})])
    assert "gap" in {fault.kind for fault in audit(base, base.pack)}


def test_a_mark_that_no_rule_gives_is_given_by_a_calculator():
    base = knowledge()
    code = "".join(path.read_text("utf-8") for path in (Path(__file__).parents[2] / "calculators").rglob("*.py"))
    for mark in base.pack.marks.keys() - {entry.then.mark for entry in base.rules}:
        assert f'"{mark}"' in code


def test_a_merge_key_in_a_pack_is_refused():
    with pytest.raises(yaml.YAMLError, match="merge keys"):
        parse_yaml("a: &a {x: 1}\nb: {<<: *a, y: 2}")
