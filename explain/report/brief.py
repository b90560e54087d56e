"""The one-page text for an explanatory note."""

from collections.abc import Iterator
from dataclasses import replace

from engine.outcome import Decision, VariantOutcome
from explain.adoption import Adoption
from explain.labels import check_line
from explain.language import Speaker
from explain.report import inputs, prose
from explain.report.calculation import governing_check
from explain.report.conclusion import argument
from explain.report.model import Block, Bullets, Citation, Inline, Line, Paragraph, inlines
from explain.report.variants import cause, signed_excess, with_status
from explain.rivals import plainest, rivals
from explain.table_values import table_values
from explain.variant_lists import by_reason

_MOST_QUESTIONS = 3
_PAGE = 3400  # characters


def brief(decision: Decision, adoption: Adoption | None, speak: Speaker) -> list[Block]:
    opening = [Paragraph(" ".join(_setting(decision, speak))), argument(decision, adoption, speak)]
    opening += [Paragraph(" ".join(_standing(decision, adoption.outcome, speak)))] if adoption else []
    ending = []
    wanted = [each for each in decision.questions if each.field in decision.decisive or not adoption]
    if questions := prose.remarks(wanted, speak):
        more = len(questions) - _MOST_QUESTIONS
        rest = [speak.say("report.brief.more_questions", count=more)] if more > 0 else []
        ending.append(Paragraph(" ".join([speak.say("report.questions"), *questions[:_MOST_QUESTIONS], *rest])))
    assumed = speak.say("report.brief.assumptions") + " " if decision.assumptions else ""
    ending.append(Paragraph(assumed + speak.say("report.caution"), note=True))
    opening = [replace(paragraph, line=_spelt_out(paragraph.line, speak)) for paragraph in opening]
    room = _PAGE - sum(_length(paragraph.line) for paragraph in opening + ending)
    if rejections := list(_rejections(decision, adoption, speak, room)):
        return [*opening, Paragraph(speak.say("report.brief.rejected"), lead=True), Bullets(rejections), *ending]
    return [*opening, *ending]


def _spelt_out(line: Line, speak: Speaker) -> list[Inline]:
    """This page has no list of sources to refer to."""
    return [prose.cite(part.source, speak) if isinstance(part, Citation) else part for part in inlines(line)]


def _length(line: Line) -> int:
    return sum(len(getattr(part, "text", str(part))) for part in inlines(line))


def _setting(decision: Decision, speak: Speaker) -> Iterator[str]:
    yield inputs.setting(decision, speak)
    for message, of_walls in (("report.brief.load", False), ("report.brief.wall_load", True)):
        if loads := [load.n_kn for load in decision.case.loads if load.is_wall == of_walls]:
            yield speak.say(message, value=max(loads))


def _standing(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[str]:
    design = max(outcome.designs, key=lambda each: governing_check(each, speak).ratio)
    settlements = [check for check in design.checks if check.id in ("settlement", "mutual_settlement")]
    checks = [governing_check(design, speak), *sorted(settlements, key=lambda check: -check.ratio)[:1]]
    results = "; ".join(dict.fromkeys(prose.lowered(check_line(check, speak)) for check in checks))
    yield speak.say("report.brief.checks", name=prose.support_name(design, speak), results=results)
    if others := rivals(decision, outcome):
        names = (
            f"{prose.lowered(speak(each.variant.name))} ({signed_excess(decision, each, outcome, speak)})"
            for each in others
        )
        yield speak.say("report.brief.rivals", names="; ".join(names))
    yield from map(speak, table_values(outcome))
    if decision.rates.indicative:
        yield speak.say("screen.indicative")


def _rejections(decision: Decision, adoption: Adoption | None, speak: Speaker, room: int) -> Iterator[Line]:
    """The main causes while there is room."""
    told = plainest(decision) if adoption else None
    for members in by_reason([each for each in with_status(decision, "rejected") if each is not told]):
        line = _spelt_out(cause(members, speak), speak)
        room -= _length(line) + 60  # an item leaves a part of its last line empty
        if room < 0:
            return
        yield line
