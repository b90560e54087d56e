"""From firings to the reasons that a result shows."""

from collections.abc import Iterable

from calculators.records import Remark
from engine.effects import Demand, Firing
from engine.outcome import Reason
from kb.base import KnowledgeBase
from kb.text import Phrase, Text, say


def _lacking(what: Text | Phrase, needs: Iterable[Remark]) -> Phrase:
    return say("reason.undecided", what=what, needs=tuple(dict.fromkeys(need.text for need in needs)))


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
    check = base.pack.checks.get(firing.rule.id.removeprefix("check."))
    what = check.name if check else say("reason.a_condition")
    return Reason("undecided", firing.rule, _lacking(what, firing.needs), firing.node, firing.needs)


def unfinished(demand: Demand, needs: tuple[Remark, ...], node: str) -> Reason:
    """A calculator could not finish; the rule that asked for it is cited."""
    return Reason("undecided", demand.firings[0].rule, _lacking(demand.calculator.name, needs), node, needs)


def distinct(reasons: Iterable[Reason]) -> list[Reason]:
    """Drop repeats, and doubts that name no input beyond those already named."""
    kept: dict[object, Reason] = {}
    named: set[Remark] = set()
    for reason in reasons:
        if not (reason.needs and named.issuperset(reason.needs)):
            kept.setdefault((reason.rule.id, reason.text), reason)
            named.update(reason.needs)
    return list(kept.values())
