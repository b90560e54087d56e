"""The few variants that an engineer would compare."""

from engine.outcome import Decision, HazardFound, Reason, VariantOutcome
from engine.ranking import leaders

MOST_RIVALS = 3
_PLAINEST = ("strip_and_pad", "strip", "pad", "as_built", "ring", "raft")


def excess_over(decision: Decision, outcome: VariantOutcome, other: VariantOutcome) -> float:
    """Per cent above `other`, in what is ranked."""
    measure = decision.rates.measuring(decision.rank_by)
    base = measure.price(other.quantities)
    return 100 * (measure.price(outcome.quantities) / base - 1) if base else 0.0


def rivals(decision: Decision, leader: VariantOutcome) -> list[VariantOutcome]:
    """The chosen variant and the best of each other family; where those are few, other foundations. By rank."""
    feasible = [outcome for outcome in decision.variants if outcome.is_feasible and outcome is not leader]
    found = {each.node: each for each in feasible if each.status == "chosen"}
    found |= {each.node: each for each in leaders([leader, *feasible])[1:]}
    for outcome in feasible:
        taken = {each.variant.foundation_id for each in (leader, *found.values())}
        found |= {outcome.node: outcome} if len(found) < 2 and outcome.variant.foundation_id not in taken else {}
    return sorted(found.values(), key=lambda outcome: outcome.rank or 0)[:MOST_RIVALS] or feasible[:1]


def plainest(decision: Decision) -> VariantOutcome | None:
    """The shallow foundation on the natural base, which is the first that anyone asks about."""
    applicable = {each.variant.id: each for each in decision.variants if each.status != "not_applicable"}
    return next((applicable[key] for key in _PLAINEST if key in applicable), None)


def reservations(outcome: VariantOutcome) -> list[Reason]:
    """Why a variant that passes is ranked after the others."""
    said = (*outcome.reasons, *(reason for reasons in outcome.measures.values() for reason in reasons))
    return list({each.rule.id: each for each in said if each.rule.then.settings.get("last_resort")}.values())


def leading_reason(hazard: HazardFound) -> Reason:
    """The one that gives it its class, where it has one."""
    classing = (
        each for each in hazard.reasons if hazard.hazard_class and each.rule.then.hazard_class == hazard.hazard_class
    )
    return next(classing, hazard.reasons[0])
