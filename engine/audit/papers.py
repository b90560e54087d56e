"""What every entry must carry: a source, wording that can be filled in, and examples that hold."""

import re
from collections.abc import Iterator, Mapping, Sequence

from pydantic import BaseModel

from engine.conditions import evaluate
from engine.inference import placeholders
from kb.base import KnowledgeBase
from kb.entries import Pack
from kb.faults import Fault, Path, in_rule, no_such, value_fault
from kb.norm_tables import table
from kb.rule import Rule
from kb.text import LANGUAGES, Phrase, Source, Text, say

_DOCUMENTS = {
    "norm": ("dbn",), "textbook": ("shvets", "manual_a", "manual_b"), "paper": ("paper_group", "paper_driving"),
}  # fmt: skip
_WELL_FORMED = re.compile(r"\{([\w.]+)(?:(:\+?\.\df)|(?:\|[^{}|]*){2,3})?\}")
_CLAUSE = re.compile(r"(?<![\w.(])(\d+(?:\.\d+)+)\.(\d{1,9})(?![\d.])")
_VISIBLE = {
    "site": {"site"}, "layer": {"site", "layer"}, "variant": {"site", "variant"},
    "design": {"site", "variant", "design"},
}  # fmt: skip


def parts(value: object, path: Path = ()) -> Iterator[tuple[Path, Text | Source]]:
    """Every wording and source in a pack, with its path."""
    if isinstance(value, Text | Source):
        yield path, value
    elif isinstance(value, BaseModel):
        for name in type(value).model_fields:
            yield from parts(getattr(value, name), (*path, name))
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from parts(item, (*path, key))
    elif isinstance(value, tuple):
        for rule in (item for item in value if isinstance(item, Rule)):
            yield from parts(rule, (*path, rule.id))


def faults(base: KnowledgeBase, pack: Pack) -> Iterator[Fault]:
    for path, part in parts(pack):
        if isinstance(part, Source):
            yield from (Fault("source", path, cause) for cause in _source(part))
        else:
            yield from (Fault("wording", path, cause) for cause in _both_languages(part, path))
    scopes = {rule.id: scope for rule, scope in zip(base.rules, base.rule_scopes, strict=True)}
    for rule in pack.rules:
        filled: dict[Path, Text] = {("because",): rule.because}
        filled |= {("then", "ask", "text"): rule.then.ask.text} if rule.then.ask else {}
        for path, text in filled.items():
            yield from (in_rule("wording", rule, cause, *path) for cause in _values(base, text, scopes[rule.id]))
    yield from _names(base, pack)


def _source(source: Source) -> Iterator[Phrase]:
    if source.basis != "practice" and source.doc not in _DOCUMENTS[source.basis]:
        yield say("fault.no_document", basis=source.basis, choices=", ".join(_DOCUMENTS[source.basis]))
    elif source.basis in ("norm", "textbook") and not source.clause.strip():
        yield say("fault.no_clause")
    counts = {row["section"].removeprefix("§"): int(row["clauses"]) for row in table("norm_sections")}
    for section, number in _CLAUSE.findall(source.clause) if source.doc == "dbn" else ():
        if int(number) > counts.get(section, int(number)):
            yield say("fault.no_such_clause", clause=f"{section}.{number}", section=section, count=counts[section])


def _both_languages(text: Text, path: Path) -> Iterator[Phrase]:
    blank = [lang for lang in LANGUAGES if not text.of(lang).strip()]
    if blank and path[0] != "messages":
        yield say("fault.blank", lang=", ".join(blank))
    english, ukrainian = (set(re.findall(r"\{([\w.]+)", wording)) for wording in (text.en, text.uk))
    if english != ukrainian and not blank:
        yield say("fault.other_values", names=", ".join(sorted(english ^ ukrainian)))


def _values(base: KnowledgeBase, text: Text, scope: str) -> Iterator[Phrase]:
    for name in placeholders(text):
        if name not in base.facts:
            yield no_such("fact", name, base.facts)
        elif base.fact_scopes[name] not in _VISIBLE[scope]:
            yield say("fault.out_of_sight", fact=name)
    for wording in (text.en, text.uk):
        if stray := re.search(r"\{[^{}]{0,40}\}?|\}", _WELL_FORMED.sub("", wording)):
            yield say("fault.bad_placeholder", text=stray[0])
        for name, number_format in _WELL_FORMED.findall(wording):
            if number_format and name in base.facts and base.facts[name].type != "number":
                yield say("fault.format_of_word", fact=name)


def _names(base: KnowledgeBase, pack: Pack) -> Iterator[Fault]:
    for key, fact in pack.facts.items():
        wanted = [f"word.{word}" for word in fact.words] + [f"unit.{fact.unit}"] * bool(fact.unit)
        for message in (message for message in wanted if message not in base.pack.messages):
            yield Fault("wording", ("facts", key), say("fault.no_message", name=message))
    for key, hazard in pack.hazards.items():
        for name in (name for name in hazard.values if name not in base.facts):
            yield Fault("unknown", ("hazards", key, "values"), no_such("fact", name, base.facts))
    for key, measure in pack.measures.items():
        for name in (name for name in measure.conflicts if name not in base.pack.measures):
            yield Fault("unknown", ("measures", key, "conflicts", name), no_such("measure", name, base.pack.measures))


def example_faults(base: KnowledgeBase, rules: Sequence[Rule]) -> Iterator[Fault]:
    for rule in rules:
        fires, holds = rule.examples.fires, rule.examples.holds
        if not fires or not holds:
            yield in_rule("example", rule, say("fault.no_examples"), "examples")
        elif wrong := list(_wrong_values(base, rule)):
            yield from wrong
        else:
            for index, facts in enumerate(fires):
                if failed := [test.fact for test in rule.conditions if not evaluate([test], facts)]:
                    yield in_rule("example", rule, say("fault.not_fired", fact=failed[0]), "examples", "fires", index)
            for index, facts in enumerate(holds):
                if evaluate(rule.conditions, fires[0] | facts):
                    yield in_rule("example", rule, say("fault.fired"), "examples", "holds", index)


def _wrong_values(base: KnowledgeBase, rule: Rule) -> Iterator[Fault]:
    for side in ("fires", "holds"):
        for index, facts in enumerate(getattr(rule.examples, side)):
            for fact, value in facts.items():
                is_text = fact in base.facts and base.facts[fact].type == "text"
                if not is_text and (cause := value_fault(base, fact, value)):
                    yield in_rule("example", rule, cause, "examples", side, index)
