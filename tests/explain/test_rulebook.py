"""The pages of the rule base."""

import re

import pytest

from explain.language import Speaker
from explain.report.model import Heading, Paragraph
from explain.rulebook.coverage import cited_clauses
from explain.rulebook.pages import page
from explain.rulebook.rules import condition_in_words, conditions_in_words, rule_name
from kb.base import knowledge
from kb.rule import Condition
from kb.text import Source, Text
from osnova.cli import main


def test_a_condition_reads_with_its_threshold_and_unit():
    condition = Condition("collapse.least_cm", "above", 5.5)
    assert condition_in_words(condition, Speaker("uk")) == "підтверджене просідання від власної ваги > 5,5 см"


def test_ranges_of_clauses_are_spelt_out():
    source = Source(doc="dbn", clause="8.5.6.6-8.5.6.8, 7.10.2, Н.2.1", basis="norm")
    assert list(cited_clauses(source)) == ["8.5.6.6", "8.5.6.7", "8.5.6.8", "7.10.2", "Н.2.1"]


def test_the_folder_holds_every_rule_once_and_is_seen_to_go_stale(tmp_path, capsys):
    assert main(["rules", "docs", "-o", str(tmp_path)]) == 0
    for folder in (tmp_path, tmp_path / "uk"):
        text = "".join(path.read_text(encoding="utf-8") for path in folder.glob("*.md")).replace("\\", "")
        assert sorted(re.findall(r"^- \*\*(?:Id|Ідентифікатор):\*\* ([a-z_]+\.[\w-]+)$", text, re.M)) == sorted(
            knowledge().rule_by_id
        )
    (tmp_path / "collapsible.md").write_text("old")
    capsys.readouterr()
    assert main(["rules", "docs", "-o", str(tmp_path), "--check"]) == 1
    assert len(capsys.readouterr().out.splitlines()) == 1


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_every_rule_has_a_name_with_no_holes_and_a_condition_that_tells_something(lang):
    speak = Speaker(lang)
    for rule in knowledge().rules:
        assert not re.search("[{‹…]", rule_name(rule, speak)), rule.id
    assert conditions_in_words(knowledge().rule_by_id["site.frost-depth"], Speaker("en")) == ["on every site"]


def test_no_name_is_left_over_from_a_rule_that_is_gone():
    names = {key.removeprefix("rule.") for key in knowledge().pack.messages if key.startswith("rule.")}
    assert names - knowledge().rule_by_id.keys() == set()


def test_a_rule_with_no_name_goes_by_its_sentence_or_by_what_it_does():
    unnamed = knowledge().rule_by_id["collapsible.by-test"].model_copy(update={"id": "office.loess"})
    assert rule_name(unnamed, Speaker("en")) == "“Collapsible soil” is found (largest collapse strain ≥ 0.01)"
    worded = unnamed.model_copy(update={"because": Text(en="We distrust loess. It sinks.", uk="Лес просідає.")})
    assert rule_name(worded, Speaker("en")) == "We distrust loess"


@pytest.mark.parametrize("hazard", knowledge().pack.hazards)
def test_every_condition_says_what_it_does(hazard):
    assert f"book.about.{hazard}" in knowledge().pack.messages


def test_a_conditions_page_follows_the_reasoning():
    first, *rest = page("collapsible", Speaker("en")).blocks
    assert isinstance(first, Paragraph) and "loess" in first.line
    stages = [block.text for block in rest if isinstance(block, Heading) and block.level == 1]
    assert stages == ["Recognise", "Classify", "Calculate", "Choose", "Protect"]
