"""A consultation of a slightly changed project: the verdicts alone, with nothing explained unless it is asked for."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from engine import matchers
from engine.collector import collecting_seldom
from engine.consultation import assess, recognise, worst_hazards
from engine.graph import DecisionGraph
from engine.outcome import HazardFound, Status, VariantOutcome
from engine.rates import RateBook
from engine.search.attempt import Flaws
from engine.search.cheapest import Start
from engine.search.finding import Finding, find
from engine.sketch import begin
from kb.base import KnowledgeBase, Variant
from kb.schema.project import Project

FAR = 1.25  # a variant this many times dearer than the best keeps its placement while that passes


class Sample(NamedTuple):
    """`prices` are of the feasible variants."""

    chosen: str | None
    statuses: dict[str, Status]
    prices: dict[str, float]
    hazards: list[HazardFound]
    explained: list[VariantOutcome]


def starts_of(ranked: Collection[VariantOutcome]) -> dict[str, Start]:
    """In the order of rank, so that the likely winner is known before its rivals are sized."""
    return {
        each.variant.id: Start(type(placement), placement.key, Flaws(each.status == "undecided", each.last_resort))
        for each in ranked
        if each.designs and (each.is_feasible or each.status == "undecided")
        for placement in [each.designs[-1].trial.placement]
    }


def _status(found: Finding) -> Status:
    if not found.is_applicable:
        return "not_applicable"
    if found.is_rejected:
        return "not_applicable" if found.is_ruled_out else "rejected"
    return "feasible" if found.standing and not found.standing[0].doubts else "undecided"


@collecting_seldom()
def sample(
    project: Project, measure: RateBook, base: KnowledgeBase, starts: Mapping[str, Start], watched: Collection[str]
) -> Sample:
    """Those of the `watched` variants that are not feasible are explained."""
    project, engine, graph = begin(project, base).project, matchers.choose(base, "builtin"), DecisionGraph()
    sites, turns = recognise(base, engine, graph, project), {key: turn for turn, key in enumerate(starts)}
    catalogue = [variant for variant in base.variants.values() if variant.foundation.purpose == project.purpose]
    order, findings, standings = list(range(len(sites))), dict[Variant, Finding](), dict[str, tuple[Flaws, float]]()
    for variant in sorted(catalogue, key=lambda variant: turns.get(variant.id, len(turns))):
        if (start := starts.get(variant.id)) and standings:
            flaws, price = min(standings.values())
            start = start._replace(far=(flaws, FAR * price))
        found = findings[variant] = find(sites, variant, measure, order, start)
        if found.standing and _status(found) == "feasible":
            standings[variant.id] = found.standing
    statuses = {variant.id: _status(findings[variant]) for variant in catalogue}
    lost = {each: found for each, found in findings.items() if each.id in watched and each.id not in standings}
    chosen = min((key for key in statuses if key in standings), key=standings.__getitem__, default=None)
    return Sample(
        chosen,
        statuses | ({chosen: "chosen"} if chosen else {}),
        {key: price for key, (_, price) in standings.items()},
        worst_hazards(base, graph, sites),
        assess(engine, sites, lost),
    )
