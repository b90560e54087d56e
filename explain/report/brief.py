"""The one-page text for an explanatory note."""

from collections.abc import Iterator
from itertools import groupby

from engine.outcome import Decision, VariantOutcome
from explain.labels import hazard_title
from explain.language import Speaker, capitalised
from explain.report import prose
from explain.report.calculation import governing_check, inequality, utilisation
from explain.report.closing import verdict
from explain.report.inputs import ground_in_brief
from explain.report.model import Block, Bullets, Line, Paragraph, inlines
from explain.report.variants import signed_excess, tally, with_status

_MOST_QUESTIONS = 3
_MOST_LAYERS = 8
_PAGE = 2900  # characters


def brief(decision: Decision, speak: Speaker) -> list[Block]:
    opening = [Paragraph(" ".join(_setting(decision, speak))), *verdict(decision, speak)]
    if decision.chosen:
        opening += _chosen(decision, decision.chosen, speak)
    opening.append(Paragraph(tally(decision, speak)))
    ending = []
    if questions := prose.remarks(decision.questions, speak):
        more = len(questions) - _MOST_QUESTIONS
        rest = [speak.say("report.brief.more_questions", count=more)] if more > 0 else []
        ending.append(Paragraph(" ".join([speak.say("report.brief.questions"), *questions[:_MOST_QUESTIONS], *rest])))
    assumed = speak.say("report.brief.assumptions") + " " if decision.assumptions else ""
    ending.append(Paragraph(assumed + speak.say("report.caution"), note=True))
    room = _PAGE - sum(_length(paragraph.line) for paragraph in opening + ending)
    if rejections := list(_rejections(decision, speak, room)):
        return [*opening, Paragraph(speak.say("report.brief.rejected"), lead=True), Bullets(rejections), *ending]
    return [*opening, *ending]


def _length(line: Line) -> int:
    return sum(len(getattr(part, "text", str(part))) for part in inlines(line))


def _setting(decision: Decision, speak: Speaker) -> Iterator[str]:
    case = decision.case
    if structure := case.project.building.structure:
        yield speak.say("report.brief.structure", name=speak.say(f"word.{structure}"))
    if case.plan_m:
        yield speak.say("report.brief.plan", width=case.plan_m[0], length=case.plan_m[1])
    for message, of_walls in (("report.brief.load", False), ("report.brief.wall_load", True)):
        if loads := [load.n_kn for load in case.loads if load.is_wall == of_walls]:
            yield speak.say(message, value=max(loads))
    yield ground_in_brief(decision, speak)
    layers = [
        speak.say("report.brief.layer", soil=speak.say(f"word.{soil}"), depth=list(strata)[-1].bottom_m)
        for soil, strata in groupby(case.ground.strata, lambda stratum: stratum.soil)
    ]
    yield speak.say("report.brief.layers", layers=prose.some(layers, _MOST_LAYERS, speak))
    hazards = "; ".join(prose.lowered(hazard_title(hazard, speak)) for hazard in decision.hazards)
    yield speak.say("report.brief.hazards", names=hazards) if hazards else speak.say("report.no_hazards")


def _chosen(decision: Decision, chosen: VariantOutcome, speak: Speaker) -> Iterator[Paragraph]:
    pack, design = decision.base.pack, max(chosen.designs, key=utilisation)
    checks = [check for check in design.checks if check is governing_check(design) or check.id == "settlement"]
    results: list[Line] = [
        [
            f"{prose.lowered(speak(pack.checks[check.id].name))} {inequality(check, speak)} ",
            prose.cite(pack.checks[check.id].source, speak),
        ]
        for check in checks
    ]
    opening = speak.say("report.brief.checks", name=prose.support_name(design, speak))
    line = [*prose.cited(chosen.reasons[0], speak), f" {opening} ", *prose.joined(results, "; "), "."]
    if rivals := with_status(decision, "feasible")[:2]:
        names = "; ".join(
            f"{prose.lowered(speak(r.variant.name))} ({signed_excess(decision, r, speak)})" for r in rivals
        )
        line.append(" " + speak.say("report.brief.rivals", names=names))
    yield Paragraph([*line, f" {speak.say('screen.indicative')}" * decision.rates.indicative])
    if required := [prose.lowered(speak(pack.measures[key].name)) for key in chosen.measures]:
        yield Paragraph(speak.say("report.brief.measures", names="; ".join(required)))


def _rejections(decision: Decision, speak: Speaker, room: int) -> Iterator[Line]:
    """The main reasons while there is room, for foundations on the natural base first."""
    groups: dict[Line, list[str]] = {}
    for outcome in sorted(with_status(decision, "rejected"), key=lambda found: found.variant.treatment is not None):
        groups.setdefault(prose.cited(outcome.reasons[0], speak), []).append(prose.lowered(speak(outcome.variant.name)))
    for reason, names in groups.items():
        line = [f"{capitalised(prose.some(names, 2, speak))}. ", *inlines(reason)]
        room -= _length(line) + 60  # an item leaves a part of its last line empty
        if room < 0:
            return
        yield line
