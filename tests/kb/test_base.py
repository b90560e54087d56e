"""The knowledge base is complete, and refuses rules that do not fit it."""

import ast
import re
from pathlib import Path

import pytest
from pydantic import BaseModel, ValidationError

from calculators.model.design import resolve
from kb.base import KnowledgeBase, KnowledgeError, knowledge
from kb.entries import Pack
from kb.norm_tables import table_paths
from kb.schema.soil_values import Soil
from kb.text import Source, Text

BASE = knowledge()
ROOT = Path(__file__).parents[2]
RULE = {
    "id": "test.rule",
    "when": {"layer.soil": "peat"},
    "then": "advise",
    "source": {"basis": "practice"},
    "because": {"en": "Peat.", "uk": "Торф."},
    "examples": {"fires": {"layer.soil": "peat"}, "holds": {"layer.soil": "loam"}},
}


def entries(value, kind):
    if isinstance(value, kind):
        yield value
    elif isinstance(value, BaseModel):
        yield from entries([getattr(value, name) for name in type(value).model_fields], kind)
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from entries(item, kind)


def test_both_languages_use_the_same_values():
    for text in entries(BASE.pack, Text):
        english, ukrainian = (set(re.findall(r"\{([\w.]+)", wording)) for wording in (text.en, text.uk))
        assert english == ukrainian, text
        assert not re.search("[ыэъё]", text.uk), text


def test_what_is_not_practice_cites_a_document_of_its_own_kind():
    kinds = {"norm": {"dbn"}, "textbook": {"shvets", "manual_a", "manual_b"}, "paper": {"paper_group", "paper_driving"}}
    for source in entries(BASE.pack, Source):
        assert source.basis == "practice" or source.doc in kinds[source.basis], source
        assert source.clause or source.basis in ("practice", "paper"), source


def test_everything_named_in_the_catalogue_exists():
    pack = BASE.pack
    paths = [entry.run for entry in (*pack.calculators.values(), *pack.treatments.values())]
    for path in paths + [foundation.sizer for foundation in pack.foundations.values()]:
        assert callable(resolve(path)), path
    assert table_paths().keys() == set(pack.tables)


def test_every_unit_and_word_has_wording():
    pack = BASE.pack
    units = {entry.unit for part in (pack.facts, pack.checks, pack.formulas, pack.items) for entry in part.values()}
    units |= {unit for formula in pack.formulas.values() for unit in formula.units.values()}
    keys = {f"unit.{unit}" for unit in units if unit} | {f"word.{w}" for f in pack.facts.values() for w in f.words}
    assert keys - pack.messages.keys() == set()


def test_every_message_that_the_code_names_exists():
    missing = set()
    for path in (
        path for floor in ("osnova", "explain", "engine", "calculators", "kb") for path in (ROOT / floor).rglob("*.py")
    ):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(getattr(node, "func", None), "attr", getattr(getattr(node, "func", None), "id", None))
            position = {"say": 0, "refusal": 0, "missing": 1, "assume": 1}.get(name)
            if position is not None and len(node.args) > position and isinstance(node.args[position], ast.Constant):
                missing |= {node.args[position].value} - BASE.pack.messages.keys()
    assert missing == set()


def test_the_engine_names_no_soil_or_hazard():
    names = "|".join([*Soil.__args__, *BASE.pack.hazards, "loess", "sand"])
    for path in (ROOT / "engine").rglob("*.py"):
        assert not re.search(rf"\b({names})\b(?!=True)", path.read_text(encoding="utf-8")), path


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"when": {"layer.soyl": "peat"}}, "no fact layer.soyl"),
        ({"when": {"layer.soil": "pete"}}, "cannot be 'pete'"),
        ({"when": {"layer.soil": {"above": 1}}}, "cannot be 1.0"),
        ({"when": {"layer.soil": "peat", "variant.family": "pile"}}, "may not test layers"),
        ({"then": {"demand": ["magic"]}}, "no calculator magic"),
        ({"then": {"hazard": "collapsible", "class": "III"}}, "no class III"),
        ({"id": "site.topsoil"}, "ids repeat"),
    ],
)
def test_a_rule_that_does_not_fit_is_refused(change, fault):
    with pytest.raises(KnowledgeError, match=fault):
        KnowledgeBase([BASE.pack, Pack.model_validate({"rules": [RULE | change]})])


def test_an_unquoted_clause_is_refused_since_7_10_would_read_as_7_1():
    with pytest.raises(ValidationError, match="clause"):
        Pack.model_validate({"rules": [RULE | {"source": {"doc": "dbn", "clause": 7.10, "basis": "norm"}}]})
