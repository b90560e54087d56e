"""What to find out next, the most decisive first."""

from collections import Counter
from collections.abc import Iterable, Sequence

from calculators.model.remarks import Remark
from engine.graph import DecisionGraph
from engine.outcome import VariantOutcome
from engine.rates import RateBook
from engine.recognition import Recognition


def contenders(variants: Sequence[VariantOutcome], measure: RateBook) -> list[VariantOutcome]:
    """Undecided variants that an answer could make the choice: their provisional size does not already lose."""
    chosen = next((outcome for outcome in variants if outcome.status == "chosen"), None)
    undecided = [outcome for outcome in variants if outcome.status == "undecided"]
    if chosen is None:
        return undecided
    to_beat = (chosen.last_resort, measure.price(chosen.quantities))
    return [outcome for outcome in undecided if (outcome.last_resort, measure.price(outcome.quantities)) < to_beat]


def gather(
    graph: DecisionGraph, sites: Sequence[Recognition], variants: Sequence[VariantOutcome], measure: RateBook
) -> tuple[list[Remark], set[str]]:
    """One question for each field, and the fields whose answers can change the choice.

    Those are the inputs that a contender lacks, and what the rules ask about the site or the chosen variant.
    """
    blocked = Counter(field for outcome in contenders(variants, measure) for field in outcome.missing)
    about_choice = [(firing.question, firing.node) for site in sites for firing in site.firings if firing.question]
    about_choice += [asked for outcome in variants if outcome.status == "chosen" for asked in outcome.asked]
    decisive = {*blocked, *(need.field for need, _ in about_choice)}
    asked = list(about_choice)
    for outcome in variants:
        asked += [(need, reason.node) for reason in outcome.reasons for need in reason.needs]
        asked += outcome.asked if outcome.is_feasible or outcome.status == "undecided" else []
    by_field: dict[str, list[tuple[Remark, str]]] = {}
    for need, node in asked:
        by_field.setdefault(need.field, []).append((need, node))
    questions = []
    for field in sorted(by_field, key=lambda field: (field not in decisive, -blocked[field])):
        questions.append(max((need for need, _ in by_field[field]), key=_size_of_request))
        graph.add("question", field, questions[-1], "site", *(node for _, node in by_field[field]))
    return questions, decisive


def widest(needs: Iterable[Remark]) -> list[Remark]:
    """Of the requests that differ only in a number, the one that covers the others."""
    alike: dict[object, list[Remark]] = {}
    for need in needs:
        alike.setdefault((need.field, need.text.wording), []).append(need)
    return [max(group, key=_size_of_request) for group in alike.values()]


def _size_of_request(need: Remark) -> float:
    """Of two requests for one field, such as two depths to drill, the larger covers both."""
    return max((value for _, value in need.text.values if isinstance(value, int | float)), default=0.0)
