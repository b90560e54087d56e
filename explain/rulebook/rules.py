"""A rule in plain words."""

import re
from collections.abc import Iterator

from explain.language import Speaker
from explain.report.model import Block, Bullets, Citation, Heading, Line, Strong
from kb.rule import Condition, Facts, Rule
from kb.text import Text

_PLACEHOLDER = re.compile(r"\{([\w.]+)(?::[^{}|]+)?((?:\|[^{}|]*)*)\}")
_SIGNS = {"above": ">", "below": "<", "at_least": "≥", "at_most": "≤"}


def blank_wording(text: Text, speak: Speaker) -> str:
    """With each value named in angle brackets instead of filled in."""
    facts = speak.base.facts

    def name(found: re.Match[str]) -> str:
        if found[2]:
            return found[2].rpartition("|")[2]
        return f"‹{speak(facts[found[1]].label)}›" if found[1] in facts else "‹…›"

    return _PLACEHOLDER.sub(name, speak(text))


def condition_in_words(condition: Condition, speak: Speaker) -> str:
    fact = speak.base.facts[condition.fact]
    if condition.operator in _SIGNS:
        return f"{speak(fact.label)} {_SIGNS[condition.operator]} {speak.quantity(condition.operand, fact.unit)}"
    if condition.operand == (True,):
        return speak(fact.label)
    values = tuple(speak.say(f"word.{value}") if isinstance(value, str) else value for value in condition.operand)
    return speak.say(f"book.{condition.operator}", fact=fact.label, values=values)


def conclusions(rule: Rule, speak: Speaker) -> Iterator[str]:
    then, base = rule.then, speak.base
    if then.verdict:
        yield speak.say(f"book.{then.verdict}")
    if then.hazard:
        hazard = base.pack.hazards[then.hazard]
        yield speak.say("book.finds", name=hazard.name) + (
            f", {speak(hazard.classes[then.hazard_class])}" if then.hazard_class else ""
        )
    if then.mark:
        yield speak.say("book.marks", name=base.marks[then.mark])
    for message, keys, entries in (
        ("book.demands", then.demand, base.pack.calculators),
        ("book.requires", then.measures, base.pack.measures),
    ):
        if keys:
            yield speak.say(message, names=", ".join(speak.say("book.quoted", name=entries[key].name) for key in keys))
    yield from (f"{speak(base.pack.settings[key].label)} = {speak(value)}" for key, value in then.settings.items())
    if then.ask:
        yield speak.say("book.asks", text=blank_wording(then.ask.text, speak).removesuffix("."))
    if then.assume:
        yield speak.say("book.assumes")
    if then.advise:
        yield speak.say("book.advises")


def _example(facts: Facts, speak: Speaker) -> str:
    return "; ".join(speak.fact(key, value) for key, value in facts.items())


def rule_blocks(rule: Rule, speak: Speaker) -> list[Block | Heading]:
    def item(label: str, text: str) -> Line:
        return [Strong(speak.say(f"book.{label}") + " "), text]

    items = [
        item("says", blank_wording(rule.because, speak)),
        item("when", "; ".join(condition_in_words(condition, speak) for condition in rule.conditions) + "."),
        item("then", "; ".join(conclusions(rule, speak)) + "."),
        *([item("note", speak(rule.note))] if rule.note else []),
        [
            *item("source", ""),
            Citation(speak.source(rule.source), rule.source),
            f" ({speak.say(f'book.basis_{rule.source.basis}')})",
        ],
        item("fires", " | ".join(_example(facts, speak) for facts in rule.examples.fires)),
        item("holds", " | ".join(_example(facts, speak) for facts in rule.examples.holds)),
    ]
    return [Heading(rule.id, 2), Bullets(items)]
