"""The one-page text for an explanatory note."""

from collections.abc import Iterator, Sequence

from engine.outcome import Decision, VariantOutcome
from explain.labels import hazard_title
from explain.language import Speaker
from explain.report import prose
from explain.report.calculation import governing_check, inequality, utilisation
from explain.report.closing import verdict
from explain.report.inputs import ground_in_brief
from explain.report.model import Block, Bullets, Line, Paragraph, inlines
from explain.report.variants import excess, tally, with_status

_MOST_ITEMS = 3
_MOST_MEASURES = 6
_ROOM_FOR_REJECTIONS = 650  # characters


def brief(decision: Decision, speak: Speaker) -> list[Block]:
    hazards = "; ".join(prose.lowered(hazard_title(hazard, speak)) for hazard in decision.hazards)
    special = speak.say("report.brief.hazards", names=hazards) if hazards else speak.say("report.no_hazards")
    blocks: list[Block] = [Paragraph(f"{ground_in_brief(decision, speak)} {special}"), *verdict(decision, speak)]
    if decision.chosen:
        blocks += _chosen(decision, decision.chosen, speak)
    blocks.append(Paragraph(tally(decision, speak)))
    if rejections := list(_rejections(decision, speak)):
        blocks += [Paragraph(speak.say("report.brief.rejected"), lead=True), Bullets(rejections)]
    if questions := prose.remarks(decision.questions, speak):
        more = len(questions) - _MOST_ITEMS
        rest = [speak.say("report.brief.more_questions", count=more)] if more > 0 else []
        blocks.append(Paragraph(" ".join([speak.say("report.brief.questions"), *questions[:_MOST_ITEMS], *rest])))
    assumed = speak.say("report.brief.assumptions") + " " if decision.assumptions else ""
    return [*blocks, Paragraph(assumed + speak.say("report.caution"), note=True)]


def _some(names: Sequence[str], most: int, speak: Speaker) -> str:
    more = " " + speak.say("graph.more", count=len(names) - most) if len(names) > most else ""
    return "; ".join(names[:most]) + more


def _chosen(decision: Decision, chosen: VariantOutcome, speak: Speaker) -> Iterator[Block]:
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
        names = "; ".join(f"{prose.lowered(speak(r.variant.name))} ({excess(decision, r, speak)})" for r in rivals)
        line.append(" " + speak.say("report.brief.rivals", names=names))
    yield Paragraph([*line, f" {speak.say('screen.indicative')}" * decision.rates.indicative])
    if required := [prose.lowered(speak(pack.measures[key].name)) for key in chosen.measures]:
        yield Paragraph(speak.say("report.brief.measures", names=_some(required, _MOST_MEASURES, speak)))


def _rejections(decision: Decision, speak: Speaker) -> Iterator[Line]:
    """The main reasons while there is room, for foundations on the natural base first."""
    groups: dict[Line, list[str]] = {}
    for outcome in sorted(with_status(decision, "rejected"), key=lambda found: found.variant.treatment is not None):
        groups.setdefault(prose.cited(outcome.reasons[0], speak), []).append(speak(outcome.variant.name))
    room = _ROOM_FOR_REJECTIONS
    for reason, names in list(groups.items())[:_MOST_ITEMS]:
        line = [f"{_some(names, 1, speak)}. ", *inlines(reason)]
        room -= sum(len(part) for part in line if isinstance(part, str))
        if room < 0:
            return
        yield line
