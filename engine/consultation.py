"""A whole consultation: project in, decision out."""

from collections.abc import Sequence

from calculators.model.records import Remark
from engine import boreholes, matchers, questions, ranking, reasons
from engine.boreholes import Survey, Task
from engine.collector import collecting_seldom
from engine.graph import DecisionGraph
from engine.inference import Inference
from engine.outcome import Decision, HazardFound, VariantOutcome
from engine.rates import RankBy, RateBook, built_in
from engine.recognition import Recognition
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project
from kb.text import say


@collecting_seldom()
def decide(
    project: Project,
    rates: RateBook | None = None,
    matcher: matchers.MatcherName | None = None,
    rank_by: RankBy = "cost",
    only: Sequence[str] | None = None,
    base: KnowledgeBase | None = None,
) -> Decision:
    """With `only`, just those variants are considered. `base` is the built-in one unless given."""
    base, graph = base or knowledge(), DecisionGraph()
    rates = rates or built_in(base)
    measure, engine = rates.measuring(rank_by), matchers.choose(base, matcher)
    count = len(project.site.boreholes) or 1
    survey = Survey(base, project, measure) if count > 1 else None
    catalogue = [variant for variant in base.variants.values() if variant.foundation.purpose == project.purpose]
    catalogue = [variant for variant in catalogue if only is None or variant.id in only]
    tasks = [survey.tasks(variant) if survey else [Task(0, variant)] for variant in catalogue]
    sites, found = [], {}
    for index in range(count):
        with engine.open() as session:
            inference = Inference(base, session, graph, f"borehole{index + 1}" if survey else "site")
            sites.append(Recognition(inference, project, index).run())
            for variant, own in zip(catalogue, tasks, strict=True):
                for task in (task for task in own if task.borehole == index):
                    found[variant.id, index] = task.run(sites[-1], measure, variant.id)
    outcomes = []
    for variant, own in zip(catalogue, tasks, strict=True):
        outcomes.append(boreholes.merged([found[variant.id, task.borehole] for task in own]))
        graph.nodes[outcomes[-1].node].record = outcomes[-1]
        ranking.price(base, sites[0].case, rates, outcomes[-1])
    with engine.open() as session:
        variants = ranking.rank(Inference(base, session, graph), outcomes, measure, rank_by)
    chosen = next((outcome for outcome in variants if outcome.status == "chosen"), None)
    graph.add("choice", "choice", chosen, "site", *(outcome.node for outcome in variants if outcome.is_feasible))
    governing = next(site for site in sites if site.case.borehole == variants[0].borehole)
    assumptions = [remark for site in sites for remark in site.assumptions] + boreholes.distance_assumptions(project)
    assumptions += [remark for outcome in variants for remark in outcome.assumptions]
    assumptions += [Remark("rules", say("assume.own_rules", files=base.own_files))] if base.own_files else []
    asked, decisive = questions.gather(graph, sites, variants, measure)
    for site in sites:
        site.case.memo.clear()  # it holds every size that was tried
    return Decision(
        base=base,
        project=project,
        case=governing.case,
        rates=rates,
        graph=graph,
        hazards=_hazards(base, graph, sites),
        variants=variants,
        site_workings=governing.workings,
        notes=reasons.distinct(
            reasons.advice(firing) for site in sites for firing in site.firings if firing.rule.then.advise
        ),
        assumptions=list(dict.fromkeys(assumptions + _ranking_assumptions(base, rates, variants, rank_by))),
        questions=asked,
        decisive=decisive,
        rank_by=rank_by,
        close_calls=ranking.close_calls(base, rates, variants) if rank_by == "cost" else [],
    )


def _hazards(base: KnowledgeBase, graph: DecisionGraph, sites: Sequence[Recognition]) -> list[HazardFound]:
    """Over the boreholes the worst class governs, and a class that is unknown outweighs the mildest."""
    found: dict[str, list[HazardFound]] = {}
    for site in sites:
        for hazard in site.hazards.values():
            found.setdefault(hazard.id, []).append(hazard)
    for key, each in found.items():
        classes = list(base.pack.hazards[key].classes)
        each.sort(key=lambda hazard: -classes.index(hazard.hazard_class) if hazard.hazard_class else -0.5)
        each[0].reasons = reasons.distinct(reason for hazard in each for reason in hazard.reasons)
        graph.nodes[f"hazard:{key}"].record = each[0]
    return [each[0] for each in found.values()]


def _ranking_assumptions(
    base: KnowledgeBase, rates: RateBook, variants: Sequence[VariantOutcome], rank_by: RankBy
) -> list[Remark]:
    found = [Remark("rank_by", say("assume.energy"))] if rank_by == "energy" else []
    used = {item for outcome in variants if outcome.is_feasible for item in outcome.quantities}
    if names := tuple(base.pack.items[item].name for item in rates.scaled if item in used):
        found.append(Remark("rates", say("assume.scaled_rates", items=names)))
    elif rates.indicative and not rates.scaled:
        found.append(Remark("rates", say("assume.indicative_rates")))
    return found
