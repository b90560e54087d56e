"""What a variant that may be built was checked for, and what must still be done or proved."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calculators.foundations.common.catalogue import variant_facts
from calculators.model.records import Check, Facts
from calculators.model.remarks import Unknown
from engine.checking import worst_facts
from engine.conditions import evaluate
from engine.inference import placeholders
from engine.outcome import Decision, VariantOutcome
from kb.base import KnowledgeBase
from kb.limit_states import Answer, LimitState, Standing
from kb.text import Phrase, Source, Text, say

_MOST_CHECKS = 3


@dataclass(frozen=True, slots=True)
class Account:
    """One limit state of one variant. The message `limit_state.<status>` words its status."""

    id: str
    name: Text
    status: Standing
    text: Phrase
    source: Source | None


@dataclass(frozen=True, slots=True)
class Proviso:
    """`id` is the limit state that was not checked, or the measure or rule that is required."""

    id: str
    status: Literal["not_checked", "required"]
    text: Phrase
    source: Source | None
    limit_state: str


def limit_states(decision: Decision, outcome: VariantOutcome) -> list[Account]:
    """Every limit state, in the order of the knowledge base; none unless the variant is feasible."""
    if not outcome.is_feasible:
        return []
    facts = _facts(outcome)
    return [_account(decision.base, key, outcome, facts) for key in decision.base.pack.limit_states]


def conditions(decision: Decision, outcome: VariantOutcome) -> list[Proviso]:
    """What was not checked comes first, then the tests, designs and works on which the verdict rests."""
    if not outcome.is_feasible:
        return []
    found = [
        Proviso(each.id, "not_checked", each.text, each.source, each.id)
        for each in limit_states(decision, outcome)
        if each.status == "not_checked"
    ]
    return found + list(_required(decision, outcome))


def _required(decision: Decision, outcome: VariantOutcome) -> Iterator[Proviso]:
    """A rule speaks once, however many of these measures it requires."""
    pack = decision.base.pack
    said = [*decision.notes, *outcome.reasons, *(why for each in outcome.measures.values() for why in each)]
    by_rule, spoken = {reason.rule.id: reason for reason in reversed(said)}, set[str]()
    for key, state in pack.limit_states.items():
        for reason in (by_rule[rule] for rule in state.provisos if rule in by_rule):
            spoken.add(reason.rule.id)
            yield Proviso(reason.rule.id, "required", reason.text, reason.rule.source, key)
        for measure in (measure for measure in state.proofs if measure in outcome.measures):
            reasons = outcome.measures[measure]
            reason = next((reason for reason in reasons if reason.rule.id not in spoken), reasons[0])
            why = "" if reason.rule.id in spoken else say("limit_state.why", text=reason.text)
            spoken.add(reason.rule.id)
            text = say("limit_state.proof", name=pack.measures[measure].name, why=why)
            yield Proviso(measure, "required", text, reason.rule.source, key)


def _facts(outcome: VariantOutcome) -> Facts:
    trials = [design.trial for design in outcome.designs]
    case = trials[0].case
    return case.facts | variant_facts(outcome.variant, case) | trials[0].placement.facts() | worst_facts(trials)


def _account(base: KnowledgeBase, key: str, outcome: VariantOutcome, facts: Facts) -> Account:
    state = base.pack.limit_states[key]
    answers = [answer for answer in state.answers if _holds(base, answer, outcome, facts)]
    gaps, done, excuses = (
        [(_filled(answer.because, facts), answer.source) for answer in answers if answer.status == status]
        for status in ("not_checked", "checked", "not_required")
    )
    done = [(_line(base, check), base.pack.checks[check.id].source) for check in _governing(state, outcome)] + done
    status: Standing = "not_checked" if gaps else "checked" if done else "not_required"
    if parts := gaps or done or excuses[:1]:
        return Account(key, state.name, status, say("limit_state.all", parts=tuple(p for p, _ in parts)), parts[0][1])
    return Account(key, state.name, "not_checked", say("limit_state.open", name=state.name), None)


def _holds(base: KnowledgeBase, answer: Answer, outcome: VariantOutcome, facts: Facts) -> bool:
    if evaluate(answer.conditions, facts) is not True or (answer.measure and answer.measure not in outcome.measures):
        return False
    demanding = (rule for rule in base.rules if answer.calculator in rule.then.demand)
    return answer.calculator is None or any(evaluate(rule.conditions, facts) for rule in demanding)


def _governing(state: LimitState, outcome: VariantOutcome) -> list[Check]:
    """The most utilised checks, each at its worst support."""
    checks = [check for design in outcome.designs for check in design.checks if check.id in state.checks]
    worst = {check.id: check for check in sorted(checks, key=lambda check: check.ratio)}
    return sorted(worst.values(), key=lambda check: -check.ratio)[:_MOST_CHECKS]


def _line(base: KnowledgeBase, check: Check) -> Phrase:
    entry = base.pack.checks[check.id]
    unit = say("reason.unit", unit=say(f"unit.{entry.unit}")) if entry.unit else ""
    return say("limit_state.check", name=entry.name, value=check.value, limit=check.limit, unit=unit)


def _filled(text: Text, facts: Facts) -> Phrase:
    values = ((name, facts.get(name)) for name in placeholders(text))
    return Phrase(text, tuple((name, None if isinstance(value, Unknown) else value) for name, value in values))
