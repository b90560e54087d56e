"""Price the variants that may be built, choose among the feasible ones, and see how close the call is."""

from collections.abc import Sequence
from contextlib import suppress

from calculators.costs import bill
from calculators.foundations.common.reserve import layer_margin_m, takes_reserve
from calculators.model.case import Case
from calculators.model.design import add_up
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing
from engine.inference import Inference
from engine.outcome import Reason, VariantOutcome
from engine.rates import RankBy, RateBook
from kb.base import KnowledgeBase, Variant
from kb.text import Phrase, say

_ORDER = ("chosen", "feasible", "undecided", "rejected", "not_applicable")
_RATE_DOUBT = 0.3
_MOST_RIVALS = 3
_MOST_LEADERS = 4
_UNSUITED = 0.5  # the `last_resort` of a variant that passes but does not suit the building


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


def _demerit(outcome: VariantOutcome) -> float:
    """0 for a variant that may be recommended, and 1 for one that needs last-resort measures."""
    if not outcome.last_resort:
        return 0.0
    return max(reason.rule.then.settings.get("last_resort", 0.0) for reason in outcome.reasons) or 1.0


def _reserve_facts(outcome: VariantOutcome) -> Facts:
    facts: Facts = {}
    case = outcome.designs[0].trial.case
    checks = (check for design in outcome.designs for check in design.checks if takes_reserve(case, check))
    if tightest := max(checks, key=lambda check: check.ratio, default=None):
        facts["variant.utilisation"] = 100 * tightest.ratio
        facts["variant.tightest_check"] = say(case.base.pack.checks[tightest.id].name)
    for trial in (design.trial for design in outcome.designs[:1]):
        with suppress(Missing):
            if (margin_m := layer_margin_m(trial)) is not None:
                facts["variant.layer_margin_cm"] = round(100 * margin_m, 6)
                facts["variant.margin_layer"] = trial.case.ground.at(trial.placement.level_m).name
    return facts


def _kind(variant: Variant) -> tuple[object, ...]:
    traits = variant.foundation.traits
    if variant.foundation.family == "pile":
        return "pile", bool(traits.get("driven"))
    return ("treated",) if variant.treatment or traits.get("rammed") else ("natural", bool(traits.get("slab")))


def leaders(ranked: Sequence[VariantOutcome]) -> list[VariantOutcome]:
    """The few that an engineer would compare: the best footings, slab, treated base, precast and cast piles."""
    best: dict[object, VariantOutcome] = {}
    for outcome in (outcome for outcome in ranked if outcome.is_feasible):
        best.setdefault(_kind(outcome.variant), outcome)
    return list(best.values())[:_MOST_LEADERS]


def rank(
    inference: Inference, outcomes: Sequence[VariantOutcome], measure: RateBook, rank_by: RankBy
) -> list[VariantOutcome]:
    """`measure` prices what is ranked. The rules word each variant's place."""
    graph, feasible = inference.graph, [outcome for outcome in outcomes if outcome.is_feasible]
    scores = {outcome.node: round(measure.price(outcome.quantities), 9) for outcome in feasible}
    feasible.sort(key=lambda outcome: (_demerit(outcome), scores[outcome.node]))
    placed = {}
    for place, outcome in enumerate(feasible, 1):
        outcome.rank, outcome.status = place, "chosen" if place == 1 else "feasible"
        score, best = scores[outcome.node], scores[feasible[0].node]
        facts: Facts = {
            "variant.rank": place,
            "variant.ranked_by": f"by_{rank_by}",
            "variant.excess": 100 * (score / best - 1) if best else 0.0,
            "variant.feasible_count": len(feasible),
            "variant.put_back": _demerit(outcome) > _demerit(feasible[0]),
            "variant.unsuited": _demerit(outcome) == _UNSUITED,
            "variant.lowest": score == min(scores.values()),
        }
        facts |= _reserve_facts(outcome) if place == 1 else {}
        subject = inference.subject("variant", outcome.variant.id, inference.site)
        inference.tell(
            subject, facts, graph.add("calculator", "cost", outcome.workings, subject.name, *outcome.size_nodes)
        )
        placed[subject] = outcome
    for subject, firing in inference.step():
        assert firing.text is not None
        if firing.rule.id.startswith("reserve."):
            placed[subject].reasons.append(Reason("advice", firing.rule, firing.text, firing.node))
        else:
            placed[subject].reasons.insert(0, Reason("rank", firing.rule, firing.text, firing.node))
        graph.edges[firing.node, placed[subject].node] = None
    return sorted(outcomes, key=lambda outcome: (_ORDER.index(outcome.status), outcome.rank or 0))


def close_calls(base: KnowledgeBase, rates: RateBook, ranked: Sequence[VariantOutcome]) -> list[Phrase]:
    """The rivals that would be cheaper, at the same sizes, if any one rate moved by up to 30 %."""
    feasible = [outcome for outcome in ranked if outcome.is_feasible]
    calls = []
    for rival in (outcome for outcome in feasible[1:] if _demerit(outcome) == _demerit(feasible[0])):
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
