"""The adopted foundation with its limit states, the measures, what was assumed or is lacking, and the sources."""

from collections.abc import Iterable, Iterator

from calculators.model.remarks import Remark
from engine.outcome import Decision, VariantOutcome
from explain.drawings.scene import mark_name
from explain.language import Speaker, capitalised
from explain.limit_states import Account, Proviso, conditions, limit_states
from explain.report import prose
from explain.report.calculation import governing_check
from explain.report.model import Block, Bullets, Citation, Line, Paragraph, Strong, Table
from explain.rivals import reservations
from kb.text import Phrase


def told_with_measures(decision: Decision, outcome: VariantOutcome | None) -> set[Phrase]:
    if outcome is None:
        return set()
    reasons = (reason for each in outcome.measures.values() for reason in each)
    return {each.text for each in reasons} | {each.text for each in conditions(decision, outcome)}


def _sourced(record: Account | Proviso, speak: Speaker) -> Line:
    text = prose.stated(record.text, speak)
    return [text, " ", prose.refer(record.source, speak)] if record.source else text


def foundation(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[Block]:
    said = told_with_measures(decision, outcome) | {each.text for each in (*decision.notes, *reservations(outcome))}
    relaxed = prose.remarks((each for each in _assumed(decision, outcome) if "protected" in each.field), speak)
    advice = prose.all_cited(
        (each for each in outcome.reasons if each.kind == "advice" and each.text not in said), speak
    )
    governing = (
        [speak.say("report.worked_at", name=outcome.borehole)] if len(decision.case.project.site.boreholes) > 1 else []
    )
    yield Paragraph(prose.joined([speak.say("report.see_annexes"), *governing, *advice, *relaxed]))
    rows = [
        (
            mark_name(outcome, design.trial, speak),
            prose.support_name(design, speak),
            speak(design.trial.label) + f" ({speak.say('report.given_size')})" * design.given,
            speak(design.trial.body.thickness_m),
            speak(decision.base.pack.checks[governing_check(design, speak).id].name),
            speak.number(governing_check(design, speak).ratio, ".2f"),
        )
        for design in outcome.designs
    ]
    head = [
        *prose.columns(speak, mark=1.05, support=1.5, size=3.2),
        *prose.number_columns(speak, height=1.1),
        *prose.columns(speak, governs=2),
        *prose.number_columns(speak, utilisation=1.85),
    ]
    yield Table(speak.say("report.table.sizes"), head, rows)
    states: list[list[Line]] = [
        [
            speak(each.name),
            [Strong(status)]
            if (status := speak.say(f"limit_state.{each.status}")) and each.status == "not_checked"
            else status,
            _sourced(each, speak),
        ]
        for each in limit_states(decision, outcome)
    ]
    yield Table(
        speak.say("report.table.limit_states"), prose.columns(speak, limit_state=2.3, standing=1.35, result=5.5), states
    )


def measures(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[Block]:
    """A reason is given once, after all the measures that it is the first reason for."""
    groups: dict[object, list[str]] = {}
    for key, reasons in outcome.measures.items():
        groups.setdefault(reasons[0].text, []).append(key)
    said = {reason.text for hazard in decision.hazards for reason in hazard.reasons}
    items: list[Line] = []
    for keys in groups.values():
        reasons = [reason for key in keys for reason in outcome.measures[key]]
        fresh = [
            each
            for each in reasons
            if each.text not in said and (each.text == reasons[0].text or each.text not in groups)
        ]
        said |= {reason.text for reason in fresh}
        names = "; ".join(prose.lowered(speak(decision.base.pack.measures[key].name)) for key in keys)
        why = prose.joined(prose.all_cited(fresh, speak)) or [prose.refer(reasons[0].rule.source, speak)]
        items.append([Strong(f"{capitalised(names)}. "), *why])
    told = {reason.text for reasons in outcome.measures.values() for reason in reasons}
    for each in conditions(decision, outcome):
        if each.status == "required" and each.id not in outcome.measures and each.text not in told:
            items.append(_sourced(each, speak))
    yield Bullets(items) if items else Paragraph(speak.say("report.no_measures"))
    yield from (Paragraph(speak(conflict)) for conflict in outcome.conflicts)
    for entry in (outcome.variant.treatment, outcome.variant.foundation):
        if entry and entry.execution:
            title = Strong(speak.say("report.execution", name=prose.lowered(speak(entry.name))))
            yield Paragraph([title, f" {prose.stated(entry.execution, speak)} ", prose.refer(entry.source, speak)])


def lacking(decision: Decision, decisive: bool, speak: Speaker) -> Iterator[Block]:
    """The data that could change the choice, or else the rest."""
    found = [
        each for each in decision.questions if (each.field in decision.decisive or not decision.chosen) == decisive
    ]
    if found:
        yield Paragraph([Strong(speak.say("report.questions" if decisive else "report.other_questions"))], lead=True)
        yield Bullets(prose.remarks(found, speak))


def _assumed(decision: Decision, outcome: VariantOutcome | None) -> list[Remark]:
    """What only another variant assumes, such as the targets of its treatment, is left out."""
    others = {remark for each in decision.variants for remark in each.assumptions}
    unused = others - set(outcome.assumptions) if outcome else set()
    return [remark for remark in decision.assumptions if remark not in unused]


def assumptions(
    decision: Decision, outcome: VariantOutcome | None, cited: Iterable[Citation], speak: Speaker
) -> Iterator[Block]:
    items = prose.remarks(_assumed(decision, outcome), speak)
    own = [prose.lowered(each.about) for each in cited if each.about and each.source.doc not in prose.BOOKS]
    items += [speak.say("report.own_methods", names="; ".join(dict.fromkeys(own)))] if own else []
    yield Bullets(items) if items else Paragraph(speak.say("report.no_assumptions"))


def sources(citations: Iterable[Citation], speak: Speaker) -> Iterator[Block]:
    used = {citation.source.doc for citation in citations}
    for number, doc in enumerate(prose.BOOKS, 1):
        if number == 1 or doc in used:
            yield Paragraph(f"[{number}] {speak.say(f'report.source.{doc}')}")
    yield Paragraph(speak.say("report.practice"))
