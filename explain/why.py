"""Why a variant got its verdict: in a sentence, in a paragraph, or with the full working."""

from collections.abc import Iterator, Sequence
from typing import Literal

from calculators.records import Working
from engine.flips import Flip
from engine.outcome import Decision, Reason, SupportDesign, VariantOutcome
from explain.formula import describe, symbol
from explain.labels import check_line, hazard_title, utilised_checks
from explain.language import Speaker

Length = Literal["sentence", "paragraph", "full"]
LENGTHS: tuple[Length, ...] = ("sentence", "paragraph", "full")
_MOST_RESCUES = 2


def why(decision: Decision, outcome: VariantOutcome, speak: Speaker, length: Length, flips: Sequence[Flip]) -> str:
    verdict = speak.say(f"why.{outcome.status}", name=outcome.variant.name)
    if length == "sentence":
        return f"{verdict} {speak(outcome.reasons[0].text)}"
    sentences = [verdict, *(_cited(reason, speak) for reason in outcome.reasons)]
    if outcome.is_feasible:
        sentences[2:2] = [_size_sentence(design, speak) for design in outcome.designs]
    if outcome.measures:
        names = tuple(speak(decision.base.pack.measures[key].name) for key in outcome.measures)
        sentences.append(speak.say("why.measures", names="; ".join(name[0].lower() + name[1:] for name in names)))
    sentences += map(speak, outcome.conflicts)
    blocks = [" ".join(sentences), " ".join(_what_would_change(decision, outcome, speak, flips))]
    if length == "full":
        blocks += _full_working(decision, outcome, speak)
    return "\n\n".join(filter(None, blocks))


def _cited(reason: Reason, speak: Speaker) -> str:
    text = speak(reason.text)
    return text if reason.kind == "rank" else f"{text.removesuffix('.')} ({speak.source(reason.rule.source)})."


def _size_sentence(design: SupportDesign, speak: Speaker) -> str:
    checks = "; ".join(check_line(check, speak) for check in utilised_checks(design))
    return f"{speak(design.trial.load.names)}: {speak(design.trial.label)}. {checks}."


def _what_would_change(
    decision: Decision, outcome: VariantOutcome, speak: Speaker, flips: Sequence[Flip]
) -> Iterator[str]:
    if flips:
        conditions = speak.say("why.separator").join(speak(flip.text) for flip in flips)
        yield speak.say("why.would_fail" if outcome.is_feasible else "why.would_pass", conditions=conditions)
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


def _section(title: str, lines: Sequence[str]) -> str:
    return "\n".join([title, *(f"  {line}" for line in lines)]) if lines else ""


def _full_working(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[str]:
    chain = decision.graph.chain(outcome.node)
    hazards = [node.record for node in chain if node.kind == "hazard"]
    lines = [f"{hazard_title(h, speak)}: {_cited(reason, speak)}" for h in hazards for reason in h.reasons]
    yield _section(speak.say("screen.hazards"), lines)
    demanding = [node.record for node in chain if node.kind == "rule" and node.record.rule.then.demand]
    lines = [f"{speak(firing.text).removesuffix('.')} ({speak.source(firing.rule.source)})." for firing in demanding]
    yield _section(speak.say("why.demanded"), list(dict.fromkeys(lines)))
    for design in outcome.designs:
        title = f"{speak(design.trial.load.names)}: {speak(design.trial.label)}"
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
