"""The variant that the designer adopts, which need not be the one that is chosen."""

from typing import NamedTuple

from engine.outcome import Decision, VariantOutcome
from kb.text import Phrase, say

_MOST_REASONS = 3


class Adoption(NamedTuple):
    """`reason` is in the designer's own words."""

    outcome: VariantOutcome
    reason: str | None = None


def adopted(decision: Decision) -> VariantOutcome | None:
    """The project's `adopt`, where that variant is feasible."""
    wanted = decision.project.adopt
    return _feasible(decision, wanted.variant) if wanted else None


def _feasible(decision: Decision, variant: str) -> VariantOutcome | None:
    return next((each for each in decision.variants if each.variant.id == variant and each.is_feasible), None)


def adoption(decision: Decision, variant: str | None = None, reason: str | None = None) -> Adoption | None:
    """Of `variant`, or else the project's `adopt`, or else the chosen one; None where that is not feasible."""
    wanted = decision.project.adopt
    if wanted and variant in (None, wanted.variant):
        variant, reason = wanted.variant, reason or wanted.reason
    outcome = _feasible(decision, variant) if variant else decision.chosen
    return Adoption(outcome, (reason or "").strip() or None) if outcome else None


def objection(decision: Decision, variant: str | None = None) -> Phrase | None:
    """Why `variant`, or else the project's `adopt`, cannot be adopted."""
    variant = variant or (decision.project.adopt.variant if decision.project.adopt else None)
    if variant is None or _feasible(decision, variant):
        return None
    ids = tuple(each.variant.id for each in decision.variants if each.is_feasible)[:3]
    remedy = say("adopt.take_feasible", ids=ids) if ids else say("adopt.none_feasible")
    name = decision.base.variants[variant].name
    outcome = next((each for each in decision.variants if each.variant.id == variant), None)
    if outcome is None:
        return say("adopt.not_considered", name=name, remedy=remedy)
    reasons = tuple(each.text for each in outcome.reasons if each.kind != "advice")[:_MOST_REASONS]
    return say("adopt.refused", name=name, status=say(f"status.{outcome.status}"), reasons=reasons, remedy=remedy)
