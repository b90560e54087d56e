"""From firings to the reasons that a result shows."""

from collections.abc import Iterable

from calculators.model.remarks import Remark
from engine.effects import Demand, Firing
from engine.outcome import Reason
from kb.base import KnowledgeBase
from kb.rule import Condition, Rule
from kb.text import Phrase, say

_SIGNS = {"above": ">", "below": "<", "at_least": "≥", "at_most": "≤"}
_ALWAYS_KNOWN = ("variant.foundation", "variant.family", "variant.treatment", "variant.suits_supports")


def _lacking(doubt: Phrase, needs: Iterable[Remark]) -> Phrase:
    return say("reason.undecided", doubt=doubt, needs=tuple(dict.fromkeys(need.text for need in needs)))


def _in_words(base: KnowledgeBase, condition: Condition) -> Phrase:
    key, operator, operand = condition
    fact = base.facts[key]
    if operator in _SIGNS:
        unit = say("reason.unit", unit=say(f"unit.{fact.unit}")) if fact.unit else ""
        return say("reason.bound", fact=fact.label, sign=_SIGNS[operator], value=operand, unit=unit)
    if (operator, operand) == ("in", (True,)):
        return say(fact.label)
    values = tuple(say(f"word.{value}") if isinstance(value, str) else value for value in operand)
    return say(f"book.{operator}", fact=fact.label, values=values)


def _doubt(base: KnowledgeBase, rule: Rule) -> Phrase:
    """What the rule would do, and on which conditions; those that only pick out the variant go unsaid."""
    if check := base.pack.checks.get(rule.id.removeprefix("check.")):
        return say("reason.unchecked", what=check.name)
    telling = [
        condition
        for condition in rule.conditions
        if condition.fact not in _ALWAYS_KNOWN and condition.fact.removeprefix("variant.") not in base.flag_traits
    ]
    conditions = tuple(_in_words(base, condition) for condition in telling or rule.conditions)
    return say("reason.open_ban" if rule.then.verdict == "reject" else "reason.open_condition", conditions=conditions)


def advice(firing: Firing) -> Reason:
    """A firing's own wording, as support for a hazard, a measure or a note."""
    assert firing.text is not None
    return Reason("advice", firing.rule, firing.text, firing.node)


def verdict(base: KnowledgeBase, firing: Firing) -> Reason | None:
    kind = firing.verdict
    if kind is None:
        return None
    assert firing.text is not None
    if firing.applies:
        return Reason(kind, firing.rule, firing.text, firing.node, firing.questions if kind == "undecided" else ())
    return Reason(
        "undecided", firing.rule, _lacking(_doubt(base, firing.rule), firing.needs), firing.node, firing.needs
    )


def unfinished(demand: Demand, needs: tuple[Remark, ...], node: str) -> Reason:
    """A calculator could not finish; the rule that asked for it is cited."""
    text = _lacking(say("reason.unfinished", what=demand.calculator.name), needs)
    return Reason("undecided", demand.firings[0].rule, text, node, needs)


def distinct(reasons: Iterable[Reason]) -> list[Reason]:
    """Drop repeats, and doubts that name no input beyond those already named."""
    kept: dict[object, Reason] = {}
    named: set[Remark] = set()
    for reason in reasons:
        if not (reason.needs and named.issuperset(reason.needs)):
            kept.setdefault((reason.rule.id, reason.text), reason)
            named.update(reason.needs)
    return list(kept.values())
