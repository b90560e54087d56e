"""The pages of the rule base."""

import re

from explain.language import Speaker
from explain.rulebook.coverage import cited_clauses
from explain.rulebook.rules import condition_in_words
from kb.base import knowledge
from kb.rule import Condition
from kb.text import Source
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
        assert sorted(re.findall(r"^### ([a-z_]+\.[\w-]+)$", text, re.M)) == sorted(knowledge().rule_by_id)
    (tmp_path / "collapsible.md").write_text("old")
    capsys.readouterr()
    assert main(["rules", "docs", "-o", str(tmp_path), "--check"]) == 1
    assert len(capsys.readouterr().out.splitlines()) == 1
