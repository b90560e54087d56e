"""Rules that contradict one another, and thresholds that leave a gap or overlap."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from engine.audit.regions import Regions, Span, within
from kb.base import KnowledgeBase
from kb.faults import Fault, Kind, in_rule
from kb.rule import Rule
from kb.text import say

_STRENGTH = {"not_applicable": 2, "reject": 1}


class _Rung(NamedTuple):
    span: Span
    rule: Rule
    gives: object


def faults(base: KnowledgeBase, regions: Regions, rules: Sequence[Rule]) -> Iterator[Fault]:
    """A fault between two rules is laid at one that is among `rules`."""
    audited = {rule.id for rule in rules}
    bans = [rule for rule in base.rules if rule.then.verdict in _STRENGTH]
    equipping = [rule for rule in base.rules if rule.then.measures]
    for rule in rules:
        yield from _overruled(rule, bans, regions)
        yield from _conflicting_measures(base, rule, equipping, regions)
    for (fact, graded), rungs in _ladders(base, regions):
        for kind, message, span, pair in (*_gaps(rungs, graded), *_overlaps(rungs, graded)):
            blamed, other = sorted((rung.rule for rung in reversed(pair)), key=lambda rule: rule.id not in audited)
            if blamed.id in audited:
                cause = say(message, other=other.id, fact=fact, range=_in_signs(fact, span))
                yield in_rule(kind, blamed, cause, "when", fact)
    yield from _different_answers(base, regions, audited)


def _overruled(rule: Rule, bans: Sequence[Rule], regions: Regions) -> Iterator[Fault]:
    """What a rule says of a variant is lost if another always throws that variant out."""
    then = rule.then
    if then.hazard or then.mark or then.verdict in _STRENGTH:
        same = (ban for ban in bans if regions.of[ban.id] == regions.of[rule.id] and then.verdict == "reject")
        ban = next((ban for ban in same if ban.then.verdict == "not_applicable"), None)
    elif any(fact.startswith(("variant", "check.")) for fact in rule.when) or not (then.advise or then.assume):
        ban = next((ban for ban in bans if within(regions.of[rule.id], regions.of[ban.id])), None)
    else:
        return
    if ban and all(regions.of[rule.id].values()):
        yield in_rule("contradiction", rule, say("fault.overruled", other=ban.id), "then")


def _conflicting_measures(
    base: KnowledgeBase, rule: Rule, equipping: Sequence[Rule], regions: Regions
) -> Iterator[Fault]:
    measures = base.pack.measures
    for other in equipping if rule.then.measures else ():
        if within(regions.of[rule.id], regions.of[other.id]):
            for first, second in ((a, b) for a in rule.then.measures for b in other.then.measures):
                if second in measures[first].conflicts or first in measures[second].conflicts:
                    cause = say("fault.conflicting_measures", first=first, second=second, other=other.id)
                    yield in_rule("contradiction", rule, cause, "then", "measures")
                    return


def _grades(rule: Rule) -> dict[str, object]:
    """The things of which a rule picks one value among several."""
    then = rule.then
    return {**then.settings, **({f"hazard.{then.hazard}.class": then.hazard_class} if then.hazard_class else {})}


def _different_answers(base: KnowledgeBase, regions: Regions, audited: set[str]) -> Iterator[Fault]:
    first: dict[object, Rule] = {}
    for rule in base.rules:
        for what, value in _grades(rule).items():
            other = first.setdefault((what, frozenset(regions.of[rule.id].items())), rule)
            if rule.id in audited and _grades(other)[what] != value:
                yield in_rule("contradiction", rule, say("fault.two_answers", what=what, other=other.id), "then")


def _ladders(base: KnowledgeBase, regions: Regions) -> Iterator[tuple[tuple[str, bool], list[_Rung]]]:
    """Rules that differ only in the range of one number: those that grade one thing, and the rest by topic."""
    ladders: dict[tuple[str, bool, str, object], list[_Rung]] = defaultdict(list)
    for rule in base.rules:
        region, grades = regions.of[rule.id], _grades(rule)
        for fact, span in region.items():
            if isinstance(span, Span) and span and span.low != span.high and not span.without:
                rest = frozenset(item for item in region.items() if item[0] != fact)
                for what, gives in (grades or {rule.id.partition(".")[0]: rule.then}).items():
                    ladders[fact, bool(grades), what, rest].append(_Rung(span, rule, gives))
    for (fact, graded, _, _), rungs in ladders.items():
        yield (fact, graded), sorted(rungs, key=lambda rung: rung.span.low)


Clash = tuple[Kind, str, Span, tuple[_Rung, _Rung]]


def _gaps(rungs: Sequence[_Rung], graded: bool) -> Iterator[Clash]:
    """Other rules may leave a range free on purpose, so between them only a single value left out counts."""
    reach = rungs[0]
    for rung in rungs[1:]:
        (start, start_side), (end, end_side) = reach.span.high, rung.span.low
        hole = Span((start, start_side + 1), (end, end_side - 1))
        if hole and rung.gives != reach.gives and (graded or start == end):
            yield "gap", "fault.gap", hole, (reach, rung)
        reach = max(reach, rung, key=lambda rung: rung.span.high)


def _overlaps(rungs: Sequence[_Rung], graded: bool) -> Iterator[Clash]:
    """Open-ended steps, such as above 3 and above 5, lie inside one another on purpose: the worst governs."""
    for lower, upper in combinations(rungs, 2):
        shared = lower.span & upper.span
        stepped = math.isinf(shared.low[0]) or math.isinf(shared.high[0])
        differ = lower.gives != upper.gives and lower.span != upper.span
        if shared and differ and (shared.low == shared.high or (graded and not stepped)):
            yield "overlap", "fault.overlap", shared, (lower, upper)


def _in_signs(fact: str, span: Span) -> object:
    (low, low_side), (high, high_side) = span.low, span.high
    if low == high:
        return say("fault.point", fact=fact, value=low)
    signs = {"first": "<" if low_side else "≤", "second": "<" if high_side else "≤"}
    return say("fault.range", fact=fact, low=low, high=high, **signs)
