"""Every rule's own examples, through the evaluator and through both matchers."""

import pytest

from engine import matchers
from engine.conditions import evaluate
from engine.graph import DecisionGraph
from engine.inference import Inference, placeholders
from kb.base import knowledge

BASE = knowledge()
MATCHERS = ["builtin", *(["durable"] if matchers.durable_is_available() else [])]


def examples_of(rule):
    first = rule.examples.fires[0]
    return [(facts, True) for facts in rule.examples.fires] + [(first | facts, False) for facts in rule.examples.holds]


def fired(matcher, facts):
    with matchers.choose(BASE, matcher).open() as session:
        inference = Inference(BASE, session, DecisionGraph())
        variant = inference.subject("variant", "v", inference.site)
        subjects = {
            "site": inference.site,
            "layer": inference.subject("layer", "l", inference.site),
            "variant": variant,
        }
        subjects["design"] = inference.subject("design", "d", variant)
        for fact, value in facts.items():
            inference.tell(subjects[BASE.fact_scopes[fact]], {fact: value}, "input:site")
        return [firing.rule.id for _, firing in inference.step()]


@pytest.mark.parametrize("rule", BASE.rules, ids=lambda rule: rule.id)
def test_examples(rule):
    for facts, fires in examples_of(rule):
        assert evaluate(rule.conditions, facts) is fires, facts
        by_matcher = [fired(matcher, facts) for matcher in MATCHERS]
        assert (rule.id in by_matcher[0]) is fires, facts
        assert by_matcher[0] == by_matcher[-1], facts


def test_wording_of_rules_names_declared_facts():
    for rule in BASE.pack.rules:
        for text in (rule.because, *([rule.then.ask.text] if rule.then.ask else [])):
            assert set(placeholders(text)) <= BASE.facts.keys(), rule.id


def test_every_check_words_both_sides_of_its_inequality():
    for key, check in BASE.pack.checks.items():
        assert "attempt" in placeholders(check.failure), key
        assert {"value", "limit"} & set(placeholders(check.failure)), key
