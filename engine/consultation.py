"""A whole consultation: project in, decision out."""

from collections.abc import Callable, Mapping, Sequence

from calculators.model.boreholes import position_assumptions
from calculators.model.marks import read_marks
from calculators.model.remarks import Remark
from engine import matchers, questions, ranking, reasons
from engine.assessment import Assessment, merged
from engine.collector import collecting_seldom
from engine.graph import DecisionGraph
from engine.inference import Inference
from engine.matchers.protocol import Matcher
from engine.outcome import Decision, HazardFound, VariantOutcome
from engine.rates import RankBy, RateBook, built_in
from engine.recognition import Recognition
from engine.search.finding import Finding, find
from engine.sketch import begin
from kb.base import KnowledgeBase, Variant, knowledge
from kb.schema.project import Project
from kb.text import say

Watch = Callable[[int, int], None]


@collecting_seldom()
def decide(
    project: Project,
    rates: RateBook | None = None,
    matcher: matchers.MatcherName | None = None,
    rank_by: RankBy = "cost",
    only: Sequence[str] | None = None,
    base: KnowledgeBase | None = None,
    watch: Watch | None = None,
) -> Decision:
    """With `only`, just those variants are considered. `base` is the built-in one unless given.

    The project must have layers: `engine.scenarios` advises on any. Loads that it lacks are estimated.
    `watch` is told how many variants are done and how many there are; it may raise to stop the work.
    """
    base, graph = base or knowledge(), DecisionGraph()
    rates, sketch = rates or built_in(base), begin(project, base)
    project = sketch.project
    measure, engine = rates.measuring(rank_by), matchers.choose(base, matcher)
    catalogue = [variant for variant in base.variants.values() if variant.foundation.purpose == project.purpose]
    catalogue = [variant for variant in catalogue if only is None or variant.id in only]
    sites = recognise(base, engine, graph, project)
    order = list(range(len(sites)))
    findings: dict[Variant, Finding] = {}
    for variant in catalogue:
        if watch:
            watch(len(findings), len(catalogue))
        findings[variant] = find(sites, variant, measure, order)
    outcomes = assess(engine, sites, findings)
    for outcome in outcomes:
        graph.nodes[outcome.node].record = outcome
        ranking.price(base, sites[0].case, rates, outcome)
    with engine.open() as session:
        variants = ranking.rank(Inference(base, session, graph), outcomes, measure, rank_by)
    chosen = next((outcome for outcome in variants if outcome.status == "chosen"), None)
    graph.add("choice", "choice", chosen, "site", *(outcome.node for outcome in variants if outcome.is_feasible))
    governing = next(site for site in sites if site.case.borehole == variants[0].borehole)
    assumptions = sketch.assumptions
    assumptions += [remark for site in sites for remark in site.assumptions] + position_assumptions(sites[0].case)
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
        hazards=worst_hazards(base, graph, sites),
        variants=variants,
        site_workings=governing.workings,
        notes=reasons.distinct(
            reasons.advice(firing) for site in sites for firing in site.firings if firing.rule.then.advise
        ),
        assumptions=list(dict.fromkeys(assumptions + _ranking_assumptions(base, rates, variants, rank_by))),
        questions=asked,
        decisive=decisive,
        sketch=sketch,
        rank_by=rank_by,
        close_calls=ranking.close_calls(base, rates, variants) if rank_by == "cost" else [],
    )


def recognise(base: KnowledgeBase, engine: Matcher, graph: DecisionGraph, project: Project) -> list[Recognition]:
    count, marks, sites = len(project.site.boreholes) or 1, read_marks(project), []
    for index in range(count):
        with engine.open() as session:
            inference = Inference(base, session, graph, f"borehole{index + 1}" if count > 1 else "site")
            sites.append(Recognition(inference, project, index, marks).run())
    return sites


def assess(engine: Matcher, sites: Sequence[Recognition], findings: Mapping[Variant, Finding]) -> list[VariantOutcome]:
    found = {}
    for index, site in enumerate(sites):
        with engine.open() as session:
            site.inference.resume(session)
            for variant, finding in findings.items():
                if index in finding.boreholes:
                    found[variant, index] = Assessment(site, variant, finding).run()
    return [merged([found[variant, index] for index in finding.boreholes]) for variant, finding in findings.items()]


def worst_hazards(base: KnowledgeBase, graph: DecisionGraph, sites: Sequence[Recognition]) -> list[HazardFound]:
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
