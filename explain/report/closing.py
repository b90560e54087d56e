"""The conclusion, the measures, what is still open, and the sources."""

import re
from collections.abc import Iterable, Iterator

from calculators.model.remarks import Remark
from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker, capitalised
from explain.report import prose
from explain.report.model import Block, Bullets, Citation, Line, Paragraph, Section, Strong
from kb.base import knowledge

_MOST_SIZES = 4


def verdict(decision: Decision, speak: Speaker) -> Iterator[Paragraph]:
    chosen = decision.chosen
    if chosen is None:
        still_open = any(outcome.status == "undecided" for outcome in decision.variants)
        heading = speak.say("screen.none_chosen" if still_open else "screen.none_feasible")
        yield Paragraph([Strong(heading), " ", speak.say("report.still_open" if still_open else "report.dead_end")])
        return
    name = prose.lowered(speak(chosen.variant.name))
    sizes = [f"{prose.support_name(design, speak)}: {speak(design.trial.label)}." for design in chosen.designs]
    more = [speak.say("report.more_supports", count=len(sizes) - _MOST_SIZES)] if len(sizes) > _MOST_SIZES else []
    yield Paragraph([Strong(speak.say("report.chosen", name=name)), " ", " ".join(sizes[:_MOST_SIZES] + more)])


def conclusion(decision: Decision, speak: Speaker) -> Section:
    blocks: list[Block] = list(verdict(decision, speak))
    if decision.chosen:
        blocks.append(Bullets(prose.all_cited(decision.chosen.reasons, speak)))
        remarks = [speak.say("screen.indicative")] * decision.rates.indicative
        if remarks := remarks + [speak.say("report.close_call")] * bool(decision.close_calls):
            blocks.append(Paragraph(" ".join(remarks)))
    if count := len(prose.remarks(decision.questions, speak)):
        blocks.append(Paragraph(speak.say("report.open_count", count=count)))
    return Section(speak.say("report.conclusion"), [*blocks, Paragraph(speak.say("report.caution"), note=True)])


def measures(decision: Decision, speak: Speaker) -> Section:
    chosen = decision.chosen
    if chosen is None:
        return Section(speak.say("report.measures"), [])
    alike: dict[tuple[Line, ...], list[str]] = {}
    for key, reasons in chosen.measures.items():
        name = prose.lowered(speak(decision.base.pack.measures[key].name))
        alike.setdefault(tuple(prose.all_cited(reasons, speak)), []).append(name)
    items: list[Line] = [
        [Strong(f"{capitalised('; '.join(names))}. "), *prose.joined(why)] for why, names in alike.items()
    ]
    blocks: list[Block] = [Bullets(items) if items else Paragraph(speak.say("report.no_measures"))]
    blocks += [Paragraph(speak(conflict)) for conflict in decision.conflicts]
    return Section(speak.say("report.measures"), [*blocks, *_execution(chosen, speak)])


def _execution(chosen: VariantOutcome, speak: Speaker) -> Iterator[Block]:
    for entry in (chosen.variant.treatment, chosen.variant.foundation):
        if entry and entry.execution:
            title = Strong(speak.say("report.execution", name=prose.lowered(speak(entry.name))))
            yield Paragraph([title, f" {speak(entry.execution)} ", prose.cite(entry.source, speak)])


def _assumptions(decision: Decision) -> list[Remark]:
    """What only another variant assumes, such as the targets of its treatment, is left out once one is chosen."""
    chosen = decision.chosen
    others = {remark for outcome in decision.variants for remark in outcome.assumptions}
    unused = others - set(chosen.assumptions) if chosen else set()
    return [remark for remark in decision.assumptions if remark not in unused]


def open_points(decision: Decision, speak: Speaker) -> Section:
    blocks: list[Block] = []
    for key, found in (("assumptions", _assumptions(decision)), ("questions", decision.questions)):
        if found:
            blocks.append(Paragraph([Strong(speak.say(f"report.{key}"))], lead=True))
            blocks.append(Bullets(prose.remarks(found, speak)))
        else:
            blocks.append(Paragraph(speak.say(f"report.no_{key}")))
    return Section(speak.say("report.open_points"), blocks)


def _clause_order(clause: str) -> list[str]:
    return [part.zfill(4) if part.isdigit() else part for part in re.split(r"(\d+)", clause)]


def sources(citations: Iterable[Citation], speak: Speaker) -> Section:
    clauses: dict[str, set[str]] = {"dbn": set()}
    for source in (citation.source for citation in citations):
        if source.doc:
            clauses.setdefault(source.doc, set()).update(filter(None, source.clause.split(", ")))
    items = []
    for doc, used in clauses.items():
        full = f"report.source.{doc}"
        title = speak.say(full) if full in knowledge().pack.messages else speak.say(f"source.{doc}") + "."
        listed = ", ".join(sorted(used, key=_clause_order))
        items.append(f"{title} {speak.say('report.clauses', clauses=listed)}" if used else title)
    return Section(speak.say("report.sources"), [Bullets(items), Paragraph(speak.say("report.practice"), note=True)])
