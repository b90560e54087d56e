"""A whole consultation: project in, decision out."""

from collections import Counter

from calculators.records import Remark, Sheet
from calculators.site.facts import open_case
from engine import matchers, ranking, reasons
from engine.assessment import Assessment
from engine.graph import DecisionGraph
from engine.inference import Inference
from engine.outcome import Decision, VariantOutcome
from engine.rates import RateBook, built_in
from engine.recognition import Recognition
from kb.base import knowledge
from kb.schema.project import Project
from kb.text import say


def decide(project: Project, rates: RateBook | None = None, matcher: matchers.MatcherName | None = None) -> Decision:
    base, graph, profile = knowledge(), DecisionGraph(), Sheet()
    rates = rates or built_in(base)
    case = open_case(project, profile)
    with matchers.choose(base, matcher).open() as session:
        inference = Inference(base, session, graph)
        recognition = Recognition(inference, case, profile)
        recognition.run()
        outcomes = {}
        for variant in base.variants.values():
            assessment = Assessment(inference, case, rates, variant, recognition.sizing_inputs)
            outcomes[assessment.subject] = assessment.run()
        variants = ranking.rank(inference, case, rates, outcomes)
    chosen = next((outcome for outcome in variants if outcome.status == "chosen"), None)
    graph.add("choice", "choice", chosen, "site", *(outcome.node for outcome in variants if outcome.is_feasible))
    on_site = [firing for firing in inference.all_firings(inference.site) if firing.applies]
    return Decision(
        base=base,
        case=case,
        rates=rates,
        graph=graph,
        hazards=list(recognition.hazards.values()),
        variants=variants,
        site_workings=recognition.workings,
        notes=reasons.distinct(reasons.advice(firing) for firing in on_site if firing.rule.then.advise),
        assumptions=_assumptions(inference, case.assumptions, variants, rates),
        questions=_questions(inference, variants),
    )


def _assumptions(
    inference: Inference, listed: list[Remark], variants: list[VariantOutcome], rates: RateBook
) -> list[Remark]:
    found = [
        Remark(inference.field(firing.rule.then.assume, subject), firing.text)
        for subject, firings in inference.firings.items()
        for firing in firings
        if firing.rule.then.assume and firing.text and firing.applies
    ]
    found += listed + [remark for outcome in variants for remark in outcome.assumptions]
    if rates.scaled:
        names = tuple(inference.base.pack.items[item].name for item in rates.scaled)
        found.append(Remark("rates", say("assume.scaled_rates", items=names)))
    elif rates.indicative:
        found.append(Remark("rates", say("assume.indicative_rates")))
    return list(dict.fromkeys(found))


def _questions(inference: Inference, variants: list[VariantOutcome]) -> list[Remark]:
    """One for each field: first those that leave the most variants undecided, then what the rules ask."""
    graph = inference.graph
    blocked: Counter[str] = Counter()
    asked: dict[str, list[tuple[Remark, str]]] = {}
    for outcome in variants:
        needs = [(need, reason.node) for reason in outcome.reasons for need in reason.needs]
        blocked.update(dict.fromkeys((need.field for need, _ in needs), 1))
        for need, node in needs:
            asked.setdefault(need.field, []).append((need, node))
    alive = {outcome.variant.id for outcome in variants if outcome.status not in ("rejected", "not_applicable")}
    for subject, firings in inference.firings.items():
        if subject.scope in ("site", "layer") or subject.name.split("/")[0] in alive:
            for firing in firings:
                if firing.question:
                    asked.setdefault(firing.question.field, []).append((firing.question, firing.node))
    questions = []
    for field in sorted(asked, key=lambda field: -blocked[field]):
        questions.append(max((need for need, _ in asked[field]), key=_size_of_request))
        graph.add("question", field, questions[-1], "site", *(node for _, node in asked[field]))
    return questions


def _size_of_request(need: Remark) -> float:
    """Of two requests for one field, such as two depths to drill, the larger covers both."""
    return max((value for _, value in need.text.values if isinstance(value, int | float)), default=0.0)
