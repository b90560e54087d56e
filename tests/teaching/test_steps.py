"""The replay of the deciding path."""

import re

import osnova
from engine.consultation import decide
from explain.language import Speaker
from explain.path import variant_path
from explain.steps import folded_rules, steps_data
from explain.story.trace import Trace
from osnova.cli import main
from tests.support import EXAMPLES

LOESS = EXAMPLES / "loess.yaml"


def test_each_rule_that_fired_is_in_a_step_or_folded_away():
    decision, speak = decide(osnova.load(LOESS), matcher="builtin", only=["raft", "driven_pile"]), Speaker("uk")
    for outcome in decision.variants:
        path = variant_path(decision, outcome, speak)
        told = {decision.graph.nodes[node].key for step in path for node in step.nodes if node.startswith("rule:")}
        folded = {rule["id"] for rule in folded_rules(Trace(decision), outcome, path, speak)}
        behind = [node for node in decision.graph.chain(outcome.node) if node.kind == "rule"]
        assert {node.key for node in behind if node.record.applies} <= told | folded
        assert "site.frost-depth" in folded - told
        rules = [each["rule"] for step in steps_data(path, speak) for each in step["statements"] if each["rule"]]
        assert rules[0]["when"] == ["найбільша відносна просадочність ≥ 0,01"]


def test_the_command_meets_the_loess_at_its_second_step_and_ends_in_the_verdict(capsys):
    assert main(["steps", str(LOESS), "--variant", "raft", "--matcher", "builtin"]) == 0
    out = capsys.readouterr().out
    titles = re.findall(r"^\d+/\d+ (.*)", out, re.M)
    assert titles[1:4] == ["What the survey shows", "Collapsible soil, type I", "What must be calculated"]
    assert len(titles) <= 8 and any(title.startswith("Raft: ") for title in titles)
    assert "0.041 ≥ 0.01" in out and "Driven piles" not in out and "--all" in out
