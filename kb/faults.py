"""Faults of a knowledge base, and the search for those that make it unusable: names that lead nowhere."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, Protocol

from kb.entries import Fact, Pack, Scope
from kb.rule import Rule
from kb.text import Phrase, say

Kind = Literal[
    "format", "unknown", "cycle", "never_fires", "contradiction", "gap", "overlap", "source", "wording", "example"
]
Path = tuple[str | int, ...]
MAX_FAULTS = 100


class Merged(Protocol):
    """A knowledge base, as far as it is built when its references are checked."""

    pack: Pack
    rules: tuple[Rule, ...]
    facts: dict[str, Fact]
    fact_scopes: dict[str, Scope]

    def words(self, fact: str) -> tuple[str, ...]: ...


@dataclass(frozen=True)
class Fault:
    """`path` is a section, the key or rule id in it, and the way on to the value at fault."""

    kind: Kind
    path: Path
    cause: Phrase


def in_rule(kind: Kind, rule: Rule, cause: Phrase, *path: str | int) -> Fault:
    return Fault(kind, ("rules", rule.id, *path), cause)


def nearest(name: str, known: Collection[str]) -> str:
    return (get_close_matches(name[:100], known, 1, 0) or ["—"])[0]


def no_such(what: str, name: str, known: Collection[str]) -> Phrase:
    return say(f"fault.no_{what}", name=name[:100], nearest=nearest(name, known))


def value_fault(base: Merged, fact: str, value: object) -> Phrase | None:
    """Why the fact cannot have this value."""
    if fact not in base.facts:
        return no_such("fact", fact, base.facts)
    wanted = base.facts[fact].type
    given = "flag" if isinstance(value, bool) else "word" if isinstance(value, str) else "number"
    if given == wanted and (given != "word" or value in base.words(fact)):
        return None
    choices = ", ".join(dict.fromkeys(base.words(fact)))
    return say(f"fault.not_a_{wanted}", fact=fact, value=repr(value)[:60], choices=choices)


def broken_references(base: Merged) -> Iterator[Fault]:
    for key, count in Counter(rule.id for rule in base.rules).items():
        if count > 1:
            yield Fault("format", ("rules", key, "id"), say("fault.repeated_id"))
    for rule in base.rules:
        yield from _conditions(base, rule)
        yield from _conclusion(base, rule)
    pack = base.pack
    for key, measure in pack.measures.items():
        for item in (item for item in measure.cost if item not in pack.items):
            yield Fault("unknown", ("measures", key, "cost", item), no_such("item", item, pack.items))


def _conditions(base: Merged, rule: Rule) -> Iterator[Fault]:
    for fact, _, operand in rule.conditions:
        values = operand if isinstance(operand, tuple) else (operand,)
        if not values:
            yield in_rule("never_fires", rule, say("fault.empty_list", fact=fact), "when", fact)
        for cause in filter(None, (value_fault(base, fact, value) for value in values)):
            yield in_rule("unknown", rule, cause, "when", fact)


def _conclusion(base: Merged, rule: Rule) -> Iterator[Fault]:
    scopes = {base.fact_scopes.get(fact) for fact in rule.when}
    then, pack = rule.then, base.pack
    if scopes & {"variant", "design"} and ("layer" in scopes or then.hazard or then.mark):
        yield in_rule("never_fires", rule, say("fault.mixed_scopes"), "when")
    if then.mark and not scopes & {"layer", None}:
        yield in_rule("never_fires", rule, say("fault.mark_without_layer"), "then", "mark")
    references = (
        ("calculator", "demand", then.demand, pack.calculators),
        ("measure", "measures", then.measures, pack.measures),
        ("setting", "set", then.settings, pack.settings),
        ("hazard", "hazard", [then.hazard] if then.hazard else [], pack.hazards),
        ("mark", "mark", [then.mark] if then.mark else [], pack.marks),
    )
    for what, key, used, declared in references:
        for name in (name for name in used if name not in declared):
            yield in_rule("unknown", rule, no_such(what, name, declared), "then", key)
    hazard = pack.hazards.get(then.hazard or "")
    if hazard and then.hazard_class and then.hazard_class not in hazard.classes:
        yield in_rule("unknown", rule, no_such("class", then.hazard_class, hazard.classes), "then", "class")
