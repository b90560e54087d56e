"""A rule in plain words."""

import re
from collections.abc import Iterator

from explain.language import Speaker, capitalised
from explain.report.model import Citation, Line, Strong
from kb.base import KnowledgeBase
from kb.rule import Condition, Facts, Rule
from kb.text import Phrase, Text, say

_PLACEHOLDER = re.compile(r"\{([\w.]+)(?::[^{}|]+)?((?:\|[^{}|]*)*)\}")
_SIGNS = {"above": ">", "below": "<", "at_least": "≥", "at_most": "≤"}
STAGES = ("recognise", "classify", "calculate", "choose", "protect")
_ALWAYS = {("site.borehole_depth_m", "above", 0), ("variant.suits_supports", "in", (True,))}
_LONGEST_NAME = 110


def rule_name(rule: Rule, speak: Speaker) -> str:
    """The message `rule.<id>`. A rule without one goes by its first sentence, or else by what it does and when."""
    pack = speak.base.pack
    if name := pack.messages.get(f"rule.{rule.id}"):
        return speak(name)
    if rule.id.startswith("check.") and (check := pack.checks.get(rule.id.removeprefix("check."))):
        return speak(check.name)
    first = re.split(r"(?<=\w{3})\. ", speak(rule.because))[0].removesuffix(".")
    if not _PLACEHOLDER.search(first) and len(first) <= _LONGEST_NAME:
        return first
    effect = next(conclusions(rule, speak), speak.say("book.advises")).partition(":")[0]
    return speak.say("book.unnamed", effect=capitalised(effect), when=conditions_in_words(rule, speak)[-1])


def stage_of(rule: Rule) -> str:
    """Where it stands in the reasoning; one of `STAGES`."""
    then = rule.then
    if then.hazard_class:
        return "classify"
    if then.hazard or then.mark:
        return "recognise"
    if then.verdict or "last_resort" in then.settings:
        return "choose"
    if then.demand or (then.settings and not then.measures):
        return "calculate"
    if then.measures:
        return "protect"
    return "recognise" if then.ask or then.assume else "choose"


def conditions_in_words(rule: Rule, speak: Speaker) -> list[str]:
    """A condition that always holds, and only tells the engine when to look, is left out."""
    telling = [each for each in rule.conditions if not _always_holds(each, speak.base)]
    if telling:
        return [condition_in_words(condition, speak) for condition in telling]
    return [speak.say("book.every_variant" if rule.conditions[0].fact.startswith("variant.") else "book.every_site")]


def _always_holds(condition: Condition, base: KnowledgeBase) -> bool:
    words = base.words(condition.fact)
    return condition in _ALWAYS or (condition.operator == "in" and bool(words) and set(words) <= set(condition.operand))


def sample_wording(rule: Rule, speak: Speaker) -> str | None:
    """What the rule says of its first example; nothing if the example lacks a value that the wording needs."""
    facts, values = rule.examples.fires[0], dict[str, object]()
    for key, _ in _PLACEHOLDER.findall(speak(rule.because)):
        fact, value = speak.base.facts.get(key), facts.get(key)
        if fact and fact.type == "text" and value is None:
            values[key] = say("book.sample_name")
        elif fact and value is not None:
            values[key] = say(f"word.{value}") if fact.type == "word" else value
        else:
            return None
    return speak(Phrase(rule.because, tuple(values.items())))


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


def rule_lines(rule: Rule, speak: Speaker) -> list[Line]:
    """The last three are its examples and its id."""

    def item(label: str, text: str) -> Line:
        return [Strong(speak.say(f"book.{label}") + " "), text]

    said, has_values = sample_wording(rule, speak), _PLACEHOLDER.search(speak(rule.because))
    return [
        item("when", "; ".join(conditions_in_words(rule, speak)).removesuffix(".") + "."),
        item("then", "; ".join(conclusions(rule, speak)) + "."),
        *([item("for_example" if has_values else "says", said)] if said else []),
        *([item("note", speak(rule.note))] if rule.note else []),
        [
            *item("source", ""),
            Citation(speak.source(rule.source), rule.source),
            f" ({speak.say(f'book.basis_{rule.source.basis}')})",
        ],
        item("fires", " | ".join(_example(facts, speak) for facts in rule.examples.fires)),
        item("holds", " | ".join(_example(facts, speak) for facts in rule.examples.holds)),
        item("id", rule.id),
    ]
