"""What users stored with format 1, and the names that their programs and rules use. These files never change."""

from functools import cache
from pathlib import Path

import pytest

import osnova
from kb.base import knowledge
from kb.yaml_loader import parse_yaml

RELEASE = Path(__file__).parent / "format_1"
PROJECTS = sorted(RELEASE.glob("projects/**/*.yaml"))
NAMES = parse_yaml((RELEASE / "names.yaml").read_text(encoding="utf-8"))
FREE_FORM = ("inputs", "rows", "quantities", "units", "values")


@cache
def result_of(path):
    return osnova.consult(osnova.load(path), matcher="builtin").to_dict()


def key_paths(value, prefix=""):
    for key, part in value.items() if isinstance(value, dict) else ():
        yield f"{prefix}.{key}"
        yield from () if key in FREE_FORM else key_paths(part, f"{prefix}.{key}")
    for part in value if isinstance(value, list) else ():
        yield from key_paths(part, prefix)


def test_the_projects_are_consulted_and_give_every_key_of_the_result():
    results = [result_of(path) for path in PROJECTS]
    assert all(result["variants"] for result in results)
    assert set(NAMES["result_keys"]) - {key for result in results for key in key_paths(result)} == set()


def test_own_rules_and_a_rate_book_still_apply():
    project, rules = osnova.load(RELEASE / "projects" / "loess.yaml"), osnova.load_rules(RELEASE / "rules")
    result = osnova.consult(project, rules=rules, rates=osnova.load_rates(RELEASE / "rates.yaml")).to_dict()
    rammed = next(variant for variant in result["variants"] if variant["id"] == "rammed_pit")
    assert "office.no-rammed-pits" in [reason["rule"] for reason in rammed["reasons"]]
    assert result["rates"]["currency"] == "UAH"


@pytest.mark.parametrize("section", ["checks", "facts", "marks", "hazards", "measures", "calculators", "settings"])
def test_no_name_of_the_knowledge_base_is_lost(section):
    assert set(NAMES[section]) - getattr(knowledge().pack, section).keys() == set()


def test_no_variant_or_export_is_lost():
    assert set(NAMES["variants"]) <= knowledge().variants.keys()
    assert all(getattr(osnova, name) for name in NAMES["exports"])
