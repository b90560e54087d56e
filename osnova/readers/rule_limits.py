"""What a user's rule file may hold. It can add bans, doubts, measures and advice, and can loosen nothing."""

import math
import re
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from kb.base import knowledge
from kb.entries import Hazard, Measure, Pack
from kb.faults import Fault, in_rule
from kb.own import STAND_IN
from kb.rule import Rule
from kb.text import Entry, Text, say

MAX_ENTRIES = 500
MAX_TESTS = 16
MAX_COMBINATIONS = 200
MAX_EXAMPLES = 20
MAX_COST = 1000
_SETTINGS = {"resistance_factor": (0.3, 1.0), "pile_reliability": (1.4, 5.0), "last_resort": (1.0, 1.0)}
_SHALLOW_CALCULATORS = ("bearing_capacity", "sliding")
_RANKING = tuple(f"variant.{key}" for key in ("rank", "ranked_by", "excess", "put_back", "lowest", "feasible_count"))
_NAME = re.compile(r"[a-z][a-z0-9_]{0,39}")
_CLASS = re.compile(r"\w{1,40}")
_MESSAGE = re.compile(r"word\.\w{1,40}|book\.topic_[a-z_]{1,40}")
_FIELD = re.compile(r"(\{layer\.field\}|[a-z_]+)[a-z0-9_.\[\]]{0,100}")
_PAGES = ("general", "checks", "variant_rules", "variants", "calculators", "coverage", "own", "readme")
_Few = Field(max_length=MAX_ENTRIES)


class RuleFile(Entry):
    format: Literal[1]
    hazards: Annotated[dict[str, Hazard], _Few] = {}  # noqa: RUF012
    marks: Annotated[dict[str, Text], _Few] = {}  # noqa: RUF012
    measures: Annotated[dict[str, Measure], _Few] = {}  # noqa: RUF012
    messages: Annotated[dict[str, Text], _Few] = {}  # noqa: RUF012
    rules: Annotated[tuple[Rule, ...], _Few] = ()


def oversteps(pack: Pack) -> Iterator[Fault]:
    yield from _names(pack)
    for key, measure in pack.measures.items():
        for item in (item for item, amount in measure.cost.items() if not 0 <= amount <= MAX_COST):
            yield Fault("format", ("measures", key, "cost", item), say("own.bad_cost", bound=MAX_COST))
    for rule in pack.rules:
        yield from _size(rule)
        yield from _reach(rule)


def _names(pack: Pack) -> Iterator[Fault]:
    """They become parts of facts and of file names."""
    built_in = knowledge()
    for section in ("hazards", "marks", "measures"):
        for key in getattr(pack, section):
            if not _NAME.fullmatch(key):
                yield Fault("format", (section, key), say("own.bad_name"))
            elif section != "measures" and (f"layer.{key}" in built_in.facts or key in _PAGES):
                yield Fault("format", (section, key), say("fault.declared_twice"))
    for key, hazard in pack.hazards.items():
        if not all(map(_CLASS.fullmatch, hazard.classes)):
            yield Fault("format", ("hazards", key, "classes"), say("own.bad_name"))
    for key in pack.messages:
        if not _MESSAGE.fullmatch(key) or key.removeprefix("book.topic_") in _PAGES:
            yield Fault("format", ("messages", key), say("own.bad_message"))


def _size(rule: Rule) -> Iterator[Fault]:
    tests = sum(len(test.operand) if test.operator == "not" else 1 for test in rule.conditions)
    combinations = math.prod(len(test.operand) for test in rule.conditions if test.operator == "in")
    examples = len(rule.examples.fires) + len(rule.examples.holds)
    if tests > MAX_TESTS or combinations > MAX_COMBINATIONS or examples > MAX_EXAMPLES:
        cause = say("own.rule_too_large", tests=MAX_TESTS, combinations=MAX_COMBINATIONS, examples=MAX_EXAMPLES)
        yield in_rule("format", rule, cause)


def _reach(rule: Rule) -> Iterator[Fault]:
    then, built_in = rule.then, knowledge()
    if rule.id.startswith("check.") or STAND_IN in rule.id:
        yield in_rule("format", rule, say("fault.declared_twice"), "id")
    for fact in rule.when:
        if fact in _RANKING:
            yield in_rule("never_fires", rule, say("own.ranking_fact", fact=fact), "when", fact)
        elif fact.startswith("check.") and (then.verdict or then.settings or then.demand):
            yield in_rule("format", rule, say("own.check_fact", fact=fact), "when", fact)
    for key, name in (("hazard", then.hazard), ("mark", then.mark)):
        if name in built_in.marks:
            yield in_rule("format", rule, say("own.built_in_hazard", name=name), "then", key)
    if then.demand and not (
        set(then.demand) <= set(_SHALLOW_CALCULATORS) and rule.when.get("variant.family") == "shallow"
    ):
        yield in_rule("format", rule, say("own.bad_demand", choices=_SHALLOW_CALCULATORS), "then", "demand")
    for key, value in then.settings.items():
        if key not in _SETTINGS:
            yield in_rule("format", rule, say("own.bad_setting", name=key, choices=tuple(_SETTINGS)), "then", "set")
        elif not (bounds := _SETTINGS[key])[0] <= value <= bounds[1]:
            cause = say("own.setting_range", name=key, low=bounds[0], high=bounds[1])
            yield in_rule("format", rule, cause, "then", "set")
    for key, field in (("ask", then.ask.field if then.ask else None), ("assume", then.assume)):
        if field is not None and not _FIELD.fullmatch(field):
            yield in_rule("format", rule, say("own.bad_field"), "then", key)
