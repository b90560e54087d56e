"""Price the variants that may be built, choose among the feasible ones, and see how close the call is."""

from collections.abc import Sequence

from calculators.costs import bill
from calculators.model.case import Case
from calculators.model.design import add_up
from calculators.model.records import Facts, Sheet
from engine.inference import Inference
from engine.outcome import Reason, VariantOutcome
from engine.rates import RankBy, RateBook
from kb.base import KnowledgeBase
from kb.text import Phrase, say

_ORDER = ("chosen", "feasible", "undecided", "rejected", "not_applicable")
_RATE_DOUBT = 0.3
_MOST_RIVALS = 3


def price(base: KnowledgeBase, case: Case, rates: RateBook, outcome: VariantOutcome) -> None:
    """Add the measures to the bill, and note those that conflict."""
    measures = base.pack.measures
    outcome.conflicts = [
        say("ranking.conflict", first=measures[key].name, second=measures[other].name, text=say(text))
        for key in outcome.measures
        for other, text in measures[key].conflicts.items()
        if other in outcome.measures and not (key in measures[other].conflicts and other < key)
    ]
    if outcome.quantities:
        sheet, whole = Sheet(), add_up((outcome.quantities, bill.of_measures(case, outcome.variant, outcome.measures)))
        outcome.quantities = {item: amount for item, amount in whole.items() if amount}
        outcome.cost = rates.record(outcome.quantities, sheet)
        outcome.energy_mj = bill.energy_mj(outcome.quantities, sheet)
        outcome.concrete_m3 = bill.concrete_m3(outcome.quantities)
        outcome.workings = sheet.workings


def rank(
    inference: Inference, outcomes: Sequence[VariantOutcome], measure: RateBook, rank_by: RankBy
) -> list[VariantOutcome]:
    """`measure` prices what is ranked. The rules word each variant's place."""
    graph, feasible = inference.graph, [outcome for outcome in outcomes if outcome.is_feasible]
    scores = {outcome.node: round(measure.price(outcome.quantities), 9) for outcome in feasible}
    feasible.sort(key=lambda outcome: (outcome.last_resort, scores[outcome.node]))
    placed = {}
    for place, outcome in enumerate(feasible, 1):
        outcome.rank, outcome.status = place, "chosen" if place == 1 else "feasible"
        score, best = scores[outcome.node], scores[feasible[0].node]
        facts: Facts = {
            "variant.rank": place,
            "variant.ranked_by": f"by_{rank_by}",
            "variant.excess": 100 * (score / best - 1) if best else 0.0,
            "variant.feasible_count": len(feasible),
            "variant.put_back": outcome.last_resort > feasible[0].last_resort,
            "variant.lowest": score == min(scores.values()),
        }
        subject = inference.subject("variant", outcome.variant.id, inference.site)
        inference.tell(
            subject, facts, graph.add("calculator", "cost", outcome.workings, subject.name, *outcome.size_nodes)
        )
        placed[subject] = outcome
    for subject, firing in inference.step():
        assert firing.text is not None
        placed[subject].reasons.insert(0, Reason("rank", firing.rule, firing.text, firing.node))
        graph.edges[firing.node, placed[subject].node] = None
    return sorted(outcomes, key=lambda outcome: (_ORDER.index(outcome.status), outcome.rank or 0))


def close_calls(base: KnowledgeBase, rates: RateBook, ranked: Sequence[VariantOutcome]) -> list[Phrase]:
    """The rivals that would be cheaper, at the same sizes, if any one rate moved by up to 30 %."""
    feasible = [outcome for outcome in ranked if outcome.is_feasible]
    calls = []
    for rival in (outcome for outcome in feasible[1:] if outcome.last_resort == feasible[0].last_resort):
        ours, theirs = feasible[0].quantities, rival.quantities
        gap, shifts = rates.price(theirs) - rates.price(ours), {}
        for item in dict.fromkeys([*ours, *theirs]):
            leverage = rates.reduced[item] * (ours.get(item, 0.0) - theirs.get(item, 0.0))
            if leverage and abs(gap / leverage) <= _RATE_DOUBT:
                shifts[item] = 100 * gap / leverage
        changes = tuple(
            say("ranking.rate_change", item=base.pack.items[item].name, value=shifts[item])
            for item in sorted(shifts, key=lambda item: abs(shifts[item]))[:2]
        )
        if changes:
            calls.append(say("ranking.close_call", rival=rival.variant.name, changes=say("either", items=changes)))
    return calls[:_MOST_RIVALS]
