"""From firings to the reasons that a result shows."""

from collections.abc import Iterable

from calculators.model.remarks import Remark
from engine.effects import Demand, Firing
from engine.outcome import Reason
from kb.base import KnowledgeBase
from kb.rule import Rule
from kb.text import Phrase, say


def _lacking(doubt: Phrase, needs: Iterable[Remark]) -> Phrase:
    return say("reason.undecided", doubt=doubt, needs=tuple(dict.fromkeys(need.text for need in needs)))


def _doubt(base: KnowledgeBase, rule: Rule) -> Phrase:
    """What is not known yet. The inputs that would settle it follow in the reason."""
    if check := base.pack.checks.get(rule.id.removeprefix("check.")):
        return say("reason.unchecked", what=check.name)
    key = "reason.open_ban" if rule.then.verdict == "reject" else "reason.open_condition"
    is_of_norm = rule.source.doc == "dbn" and rule.source.clause
    return say(f"{key}_of_norm", clause=rule.source.clause) if is_of_norm else say(key)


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
