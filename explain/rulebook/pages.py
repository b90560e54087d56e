"""The pages: one for each special condition, and pages for the other rules, variants, calculators and coverage."""

from collections.abc import Iterator
from itertools import groupby

from explain.language import Speaker
from explain.report.maths import general_form
from explain.report.model import (
    Block,
    Bullets,
    Citation,
    Column,
    Document,
    Equation,
    Figure,
    Heading,
    Line,
    Paragraph,
    Table,
)
from explain.rulebook.coverage import coverage_blocks
from explain.rulebook.flow import flow
from explain.rulebook.rules import STAGES, rule_lines, rule_name, stage_of
from kb.base import KnowledgeBase, knowledge
from kb.rule import Rule
from kb.text import Source

GENERAL_PAGES = ("general", "checks", "variant_rules", "variants", "calculators", "coverage")
_BASES = ("norm", "textbook", "practice", "paper")
_GENERAL_TOPICS = ("site", "variant", "ranking", "scheme", "shallow", "pile")
Blocks = Iterator[Block | Heading]


def page_titles(speak: Speaker) -> dict[str, str]:
    conditions = {key: speak(hazard.name) for key, hazard in speak.base.pack.hazards.items()}
    topics = {key: speak(text) for key, text in _topics(speak).items()}
    own = ["own"] if any(page_of(rule, speak.base) == "own" for rule in speak.base.rules) else []
    return conditions | topics | {key: speak.say(f"book.page_{key}") for key in (*own, *GENERAL_PAGES)}


def _topics(speak: Speaker) -> dict[str, object]:
    """A topic other than a hazard gets a page of its own through the message `book.topic_<topic>`."""
    messages = speak.base.pack.messages
    return {key.removeprefix("book.topic_"): text for key, text in messages.items() if key.startswith("book.topic_")}


def page_of(rule: Rule, base: KnowledgeBase | None = None) -> str:
    base = base or knowledge()
    topic = rule.id.partition(".")[0]
    if topic in base.pack.hazards or f"book.topic_{topic}" in base.pack.messages:
        return topic
    if rule.id in base.own_rules:
        return "own"
    return "checks" if topic == "check" else "general" if topic in _GENERAL_TOPICS else "variant_rules"


def page(key: str, speak: Speaker) -> Document:
    special = {"variants": _variants, "calculators": _calculators, "coverage": coverage_blocks}
    blocks = special[key](speak) if key in special else _rules(key, speak)
    return Document(speak.lang, page_titles(speak)[key], speak.say("source.dbn"), list(blocks))


def opening(key: str, speak: Speaker) -> Blocks:
    """What a condition's soil or territory does, why it matters, and the diagram of its rules."""
    if key in speak.base.pack.hazards:
        for message in (f"book.about.{key}", f"path.ways.{key}"):
            if message in speak.base.pack.messages:
                yield Paragraph(speak.say(message))
        yield Figure(speak.say("book.flow"), flow(key, rules_on(key, speak), speak).render("svg").decode())


def rules_on(key: str, speak: Speaker) -> list[Rule]:
    """In the order of the reasoning, and within a stage from the norm down to practice."""
    rules = [rule for rule in speak.base.rules if page_of(rule, speak.base) == key]
    return sorted(rules, key=lambda rule: (STAGES.index(stage_of(rule)), _BASES.index(rule.source.basis)))


def _rules(key: str, speak: Speaker) -> Blocks:
    yield from opening(key, speak)
    for stage, rules in groupby(rules_on(key, speak), stage_of):
        yield Heading(speak.say(f"teach.stage.{stage}"), 1)
        for rule in rules:
            yield from (Heading(rule_name(rule, speak), 2), Bullets(rule_lines(rule, speak)))


def _cite(source: Source, speak: Speaker) -> list[Citation]:
    return [Citation(speak.source(source), source)]


def _variants(speak: Speaker) -> Blocks:
    base = speak.base
    for heading, entries in (("book.foundations", base.pack.foundations), ("book.treatments", base.pack.treatments)):
        yield Heading(speak.say(heading), 1)
        for key, entry in entries.items():
            yield Heading(f"{speak(entry.name)} ({key})", 2)
            if key in base.pack.foundations and heading == "book.foundations":
                used = speak.say(
                    "book.under",
                    names=tuple(speak.say(f"word.{kind}s") for kind in base.pack.foundations[key].supports),
                )
            else:
                used = speak.say(
                    "book.with",
                    names="; ".join(
                        speak(base.pack.foundations[name].name) for name in base.pack.treatments[key].foundations
                    ),
                )
            named = [
                rule_name(rule, speak)
                for rule in base.rules
                if any(
                    c.fact in ("variant.foundation", "variant.treatment") and c.operator == "in" and key in c.operand
                    for c in rule.conditions
                )
            ]
            lines = [
                used,
                speak(entry.execution) if entry.execution else "",
                speak.say("book.own_rules", names="; ".join(named)) if named else "",
            ]
            yield Bullets([*filter(None, lines), _cite(entry.source, speak)])


def _calculators(speak: Speaker) -> Blocks:
    base = speak.base
    columns = [Column(speak.say(f"book.{key}")) for key in ("calculation", "demanded_by", "source_head")]
    rows: list[list[Line]] = [
        [
            speak(entry.name),
            "; ".join(rule_name(rule, speak) for rule in base.rules if key in rule.then.demand) or "—",
            _cite(entry.source, speak),
        ]
        for key, entry in base.pack.calculators.items()
    ]
    yield Table(speak.say("book.page_calculators"), columns, rows)
    yield Heading(speak.say("book.formulas"), 1)
    for formula in (formula for formula in base.pack.formulas.values() if formula.expression):
        unit = f",{speak.unit(formula.unit)}" if formula.unit else ""
        yield Paragraph([f"{speak(formula.name)}{unit} — ", *_cite(formula.source, speak)], lead=True)
        yield Equation([general_form(formula, speak)])
    yield Heading(speak.say("book.tables"), 1)
    yield Bullets([[f"{speak(entry.name)} — ", *_cite(entry.source, speak)] for entry in base.pack.tables.values()])
