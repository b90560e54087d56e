"""Price the variants that may be built, and choose among the feasible ones."""

from collections.abc import Mapping, Sequence

from calculators.case import Case
from calculators.design import Quantities, add_up
from engine.inference import Inference
from engine.outcome import Reason, VariantOutcome
from engine.rates import RateBook
from engine.subject import Subject
from kb.base import KnowledgeBase

_ORDER = ("chosen", "feasible", "undecided", "rejected", "not_applicable")


def measure_quantities(base: KnowledgeBase, case: Case, measures: Sequence[str]) -> Quantities:
    """Without a plan, the building is as large as its supports' spacings make it."""
    if case.plan_m:
        width_m, length_m = case.plan_m
    else:
        area_m2 = sum(load.amount * min(load.spacing_m, 12.0) ** (1 if load.is_wall else 2) for load in case.loads)
        width_m = length_m = area_m2**0.5
    extent = {"area": width_m * length_m, "perimeter": 2 * (width_m + length_m)}
    entries = (base.pack.measures[key] for key in measures)
    return add_up({item: amount * extent[entry.per] for item, amount in entry.cost.items()} for entry in entries)


def rank(
    inference: Inference, case: Case, rates: RateBook, outcomes: Mapping[Subject, VariantOutcome]
) -> list[VariantOutcome]:
    for outcome in outcomes.values():
        if outcome.quantities:
            measures = measure_quantities(inference.base, case, list(outcome.measures))
            outcome.quantities = {k: v for k, v in add_up((outcome.quantities, measures)).items() if v}
            outcome.cost = rates.price(outcome.quantities)
    costs = {subject: round(outcome.cost or 0.0, 6) for subject, outcome in outcomes.items() if outcome.is_feasible}
    ranked = sorted(costs, key=lambda subject: (outcomes[subject].last_resort, costs[subject]))
    for place, subject in enumerate(ranked, 1):
        outcome = outcomes[subject]
        outcome.rank, outcome.status = place, "chosen" if place == 1 else "feasible"
        extra = 100 * (costs[subject] / costs[ranked[0]] - 1) if costs[ranked[0]] else 0.0
        sizes = [f"sizing:{child.name}:size" for child in subject.children]
        node = inference.graph.add("calculator", "cost", [], subject.name, *sizes)
        facts = {"variant.rank": place, "variant.extra_cost": extra, "variant.feasible_count": len(ranked)}
        facts["variant.put_back"] = outcome.last_resort > outcomes[ranked[0]].last_resort
        facts["variant.cheapest"] = costs[subject] == min(costs.values())
        inference.tell(subject, facts, node)
    for subject, firing in inference.step():
        assert firing.text is not None
        outcomes[subject].reasons.insert(0, Reason("rank", firing.rule, firing.text, firing.node))
        inference.graph.edges[firing.node, outcomes[subject].node] = None
    return sorted(outcomes.values(), key=lambda outcome: (_ORDER.index(outcome.status), outcome.rank or 0))
