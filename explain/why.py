"""Why a variant got its verdict: in a sentence, in a paragraph, or with the full working."""

from collections.abc import Iterator, Sequence
from typing import Literal, cast

from calculators.model.records import Working
from engine.flips import Flip
from engine.outcome import Decision, Reason, SupportDesign, VariantOutcome
from engine.questions import contenders, widest
from explain.attempts import attempt_opening, without_opening
from explain.formula import describe, symbol
from explain.labels import check_line, utilised_checks
from explain.language import Speaker
from explain.limit_states import conditions
from explain.path import deciding_path, variant_path
from explain.report.prose import lowered, support_name
from explain.story.step import Step
from kb.text import Phrase

Length = Literal["sentence", "paragraph", "full"]
LENGTHS: tuple[Length, ...] = ("sentence", "paragraph", "full")
_MOST_RESCUES = 2


def why(decision: Decision, outcome: VariantOutcome, speak: Speaker, length: Length, flips: Sequence[Flip]) -> str:
    """The verdict with its grounds; then what goes with the variant; then what would change the verdict."""
    verdict = speak.say(f"why.{outcome.status}", name=outcome.variant.name)
    if length == "sentence":
        return f"{verdict} {speak(outcome.reasons[0].text)}"
    grounds = [verdict, *_grounds([reason for reason in outcome.reasons if reason.kind != "advice"], speak)]
    notes = list(_notes(decision, outcome, speak))
    if outcome.is_feasible:
        grounds += [_size_sentence(design, speak) for design in outcome.designs]
    blocks = [
        " ".join(grounds),
        "" if length == "full" else "\n".join(f"  • {line}" for line in _story(decision, outcome, speak)),
        " ".join(notes) if outcome.is_feasible else "",
        " ".join(_what_would_change(decision, outcome, speak, flips)),
    ]
    if length == "full":
        blocks += [] if outcome.is_feasible else [_section(speak.say("why.notes"), notes)]
        blocks += _full_working(decision, outcome, speak)
    return "\n\n".join(filter(None, blocks))


def _path(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> list[Step]:
    return deciding_path(decision, speak) if outcome.status == "chosen" else variant_path(decision, outcome, speak)


def _story(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[str]:
    """The path in brief: the conditions and, for the winner, what became of the plain foundation and of its rivals."""
    for step in _path(decision, outcome, speak) if outcome.status != "not_applicable" else ():
        said = [statement.text for statement in step.statements]
        if step.kind in ("sign", "ways_out"):
            yield " ".join(said)
        elif (step.hazard and step.kind == "hazard") or (step.kind == "plain" and step.outcome is not outcome):
            yield " ".join([f"{step.title}.", *said])
        rivals = [option for option in step.options if option.outcome is not outcome and option.outcome.is_feasible]
        yield from (f"{option.name} — {option.text}" for option in rivals[:1])


def _cited(reason: Reason, speak: Speaker, text: str | None = None) -> str:
    text = text or speak(reason.text)
    return text if reason.kind == "rank" else f"{text.removesuffix('.')} ({speak.source(reason.rule.source)})."


def _grounds(reasons: Sequence[Reason], speak: Speaker) -> Iterator[str]:
    """A borehole or an attempt is named once for the reasons that share it, and requests are left for the end."""
    borehole_named, attempt_named = None, ""
    for reason in reasons:
        phrase, borehole = reason.text, None
        if phrase.wording == "reason.at_borehole":
            borehole, phrase = dict(phrase.values)["name"], cast(Phrase, dict(phrase.values)["text"])
        values = dict(phrase.values)
        text = speak(values["doubt"] if phrase.wording == "reason.undecided" else phrase)
        attempt = attempt_opening(phrase, speak)
        if borehole != borehole_named and borehole is not None:
            text = speak.say("reason.at_borehole", name=borehole, text=text)
        elif attempt and attempt == attempt_named:
            text = without_opening(text, attempt)
        borehole_named, attempt_named = borehole, attempt
        yield _cited(reason, speak, text)


def _notes(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[str]:
    """Advice on the design comes before the textbook's general opinion of the variant."""
    advice = [reason for reason in outcome.reasons if reason.kind == "advice"]
    yield from (_cited(reason, speak) for reason in advice if not reason.rule.id.startswith("scheme."))
    if outcome.measures:
        names = (lowered(speak(decision.base.pack.measures[key].name)) for key in outcome.measures)
        yield speak.say("why.measures", names="; ".join(names))
    yield from (speak(each.text) for each in conditions(decision, outcome) if each.status == "not_checked")
    yield from map(speak, outcome.conflicts)
    yield from (_cited(reason, speak) for reason in advice if reason.rule.id.startswith("scheme."))


def _size_sentence(design: SupportDesign, speak: Speaker) -> str:
    checks = "; ".join(lowered(check_line(check, speak)).replace(": ", " ") for check in utilised_checks(design))
    return speak.say("why.size", support=support_name(design, speak), size=design.trial.label, checks=checks)


def _what_would_change(
    decision: Decision, outcome: VariantOutcome, speak: Speaker, flips: Sequence[Flip]
) -> Iterator[str]:
    if flips:
        conditions = speak.say("why.separator").join(speak(flip.text) for flip in flips)
        fails = "why.would_fail" if any(design.given for design in outcome.designs) else "why.would_fail_resized"
        yield speak.say(fails if outcome.is_feasible else "why.would_pass", conditions=conditions)
    if outcome.status == "undecided":
        yield from dict.fromkeys(speak(need.text) for need in widest(n for r in outcome.reasons for n in r.needs))
    if outcome.status == "undecided" and decision.chosen:
        rivals = contenders(decision.variants, decision.rates.measuring(decision.rank_by))
        could_win = any(rival is outcome for rival in rivals)
        yield speak.say("why.could_win" if could_win else "why.cannot_win", name=decision.chosen.variant.name)
    if outcome.status != "rejected":
        return
    rescues = [
        other
        for other in decision.variants
        if other.is_feasible and other.variant.foundation_id == outcome.variant.foundation_id
    ]
    for other in rescues[:_MOST_RESCUES]:
        yield speak.say("why.see", name=other.variant.name, size=other.designs[0].trial.label)
    if not flips and not rescues:
        yield speak.say("why.nothing_helps")
    if decision.chosen and not rescues:
        yield speak.say("why.instead", name=decision.chosen.variant.name)


def _section(title: str, lines: Sequence[str]) -> str:
    return "\n".join([title, *(f"  {line}" for line in lines)]) if lines else ""


def _full_working(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[str]:
    lines = [
        f"{number}. {step.text}" + "".join(f" [{source}]" for source in step.cited(speak))
        for number, step in enumerate(_path(decision, outcome, speak), 1)
    ]
    yield _section(speak.say("path.title"), lines)
    for design in outcome.designs:
        title = f"{support_name(design, speak)}: {speak(design.trial.label)}"
        yield _section(title, [line for working in design.workings for line in working_lines(working, speak)])
        yield _section(
            speak.say("why.checks"), [f"{'✓' if c.passed else '✗'} {check_line(c, speak)}" for c in design.checks]
        )
    lines = [
        f"{speak(decision.base.pack.measures[key].name)}. {_cited(reason, speak)}"
        for key, reasons in outcome.measures.items()
        for reason in reasons
    ]
    yield _section(speak.say("screen.measures"), lines)
    entries = (outcome.variant.foundation, outcome.variant.treatment)
    yield _section(
        speak.say("why.execution"), [speak(entry.execution) for entry in entries if entry and entry.execution]
    )


def working_lines(working: Working, speak: Speaker) -> list[str]:
    shown = describe(working, speak)
    about = f" ({shown['about']})" if shown["about"] else ""
    steps = (
        shown["symbol"],
        shown["formula"],
        shown["substitution"],
        speak.quantity(working.value, str(shown["unit"])),
    )
    lines = [
        f"{shown['name']}{about} [{shown['source']}]",
        "  " + " = ".join(map(str, dict.fromkeys(filter(None, steps)))),
    ]
    if working.rows:
        table = [
            list(map(symbol, working.rows[0])),
            *([speak(value) for value in row.values()] for row in working.rows),
        ]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines += ["    " + "  ".join(map(str.rjust, row, widths)) for row in table]
    return lines
