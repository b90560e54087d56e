"""The consultation on one terminal screen."""

import textwrap
from collections.abc import Iterator

from engine.outcome import Decision, SupportDesign
from explain.absences import absences
from explain.adoption import adopted, objection
from explain.labels import check_line, hazard_title, utilised_checks
from explain.language import Speaker, capitalised
from explain.limit_states import conditions
from explain.report.prose import lowered
from explain.rivals import leading_reason
from explain.sketch import screen_parts, suspicion_lines
from explain.table_values import table_values
from explain.variant_lists import MARKS, each_other, grouped_others, runners_up, sized

_MOST_ENTRIES = 4


def screen(decision: Decision, speak: Speaker, width: int = 110, everything: bool = False) -> str:
    """With `everything`, each variant and question has a line of its own."""
    title = speak(decision.case.project.name) if decision.case.project.name else speak.say("screen.untitled")
    lines = [title, "=" * min(len(title), width)]
    sections = (
        (speak.say("screen.hazards"), _hazards(decision, speak)),
        (speak.say("sketch.region"), suspicion_lines(decision.sketch, speak)),
        _choice(decision, speak),
        *_adopted(decision, speak),
        (speak.say("screen.conditions"), _shortened(_conditions(decision, speak), speak, everything)),
        *screen_parts(decision.sketch, speak, everything),
        (speak.say("screen.measures"), _measures(decision, speak)),
        (speak.say("screen.runners_up"), runners_up(decision, speak)),
        (speak.say("screen.others"), (each_other if everything else grouped_others)(decision, speak)),
        (
            speak.say("screen.notes"),
            _shortened([f"• {speak(note.text)}" for note in decision.notes], speak, everything),
        ),
        (speak.say("screen.next"), _shortened(_questions(decision, speak, everything), speak, everything)),
    )
    for heading, entries in sections:
        wrapped = [_wrapped(entry, width) for entry in entries]
        if wrapped:
            lines += ["", heading, *wrapped]
    footer = speak.say("screen.footer", count=len(decision.assumptions))
    footer = f"{speak.say('screen.indicative')} {footer}" if decision.rates.indicative else footer
    return "\n".join([*lines, "", textwrap.fill(footer, width), ""])


def _wrapped(entry: str, width: int) -> str:
    """A per cent sign stays on the line of its number."""
    tied = entry.replace(" %", "\u00a0%")
    return textwrap.fill(tied, width, initial_indent="  ", subsequent_indent="    ").replace("\u00a0%", " %")


def _hazards(decision: Decision, speak: Speaker) -> Iterator[str]:
    for hazard in decision.hazards:
        yield f"• {hazard_title(hazard, speak)}. {speak(leading_reason(hazard).text)}"
    if not decision.hazards:
        yield speak.say("sketch.no_hazards_yet" if decision.sketch.suspicions else "screen.no_hazards")
    yield from map(speak, absences(decision))


def _choice(decision: Decision, speak: Speaker) -> tuple[str, list[str]]:
    chosen = decision.chosen
    if chosen is None:
        still_open = any(outcome.status == "undecided" for outcome in decision.variants)
        return speak.say("graph.choice"), [speak.say("screen.none_chosen" if still_open else "screen.none_feasible")]
    said = (
        [speak.say("screen.governing_borehole", name=chosen.borehole)]
        if len(decision.case.project.site.boreholes) > 1
        else []
    )
    binding = (r for r in chosen.reasons if not r.rule.id.startswith("scheme.") and r.rule.source.basis != "paper")
    provisos = " ".join(_conditions(decision, speak))
    said += [text for reason in binding if (text := speak(reason.text)) not in provisos]
    sizes = [_size_line(design, speak) for design in chosen.designs]
    return speak.say("screen.chosen", name=chosen.variant.name), [
        *sizes,
        " ".join(said),
        *(f"! {speak(text)}" for text in table_values(chosen)),
        *map(speak, decision.close_calls[:1]),
    ]


def _adopted(decision: Decision, speak: Speaker) -> Iterator[tuple[str, list[str]]]:
    outcome, wanted = adopted(decision), decision.project.adopt
    if wanted and (outcome is None or outcome is not decision.chosen):
        line = sized(decision, outcome, speak) if outcome else f"! {speak(objection(decision))}"
        yield speak.say("screen.adopted", name=decision.base.variants[wanted.variant].name), [line]


def _conditions(decision: Decision, speak: Speaker) -> list[str]:
    return [f"• {speak(each.text)}" for each in conditions(decision, decision.chosen)] if decision.chosen else []


def _size_line(design: SupportDesign, speak: Speaker) -> str:
    results = "; ".join(check_line(check, speak) for check in utilised_checks(design))
    return f"{MARKS['chosen']} {speak(design.trial.load.names)}: {speak(design.trial.label)}. {results}."


def _measures(decision: Decision, speak: Speaker) -> list[str]:
    chosen = decision.chosen
    named = {each.id for each in conditions(decision, chosen)} if chosen else set()
    names = [
        speak(decision.base.pack.measures[key].name) for key in (chosen.measures if chosen else ()) if key not in named
    ]
    listed = ["• " + capitalised("; ".join(map(lowered, names))) + "."] if names else []
    return listed + [f"! {speak(conflict)}" for conflict in decision.conflicts]


def _questions(decision: Decision, speak: Speaker, everything: bool) -> list[str]:
    texts = dict.fromkeys(
        speak(question.text) for question in decision.questions if everything or question.field in decision.decisive
    )
    return [f"{number}. {text}" for number, text in enumerate(texts, 1)]


def _shortened(entries: list[str], speak: Speaker, everything: bool) -> list[str]:
    if everything or len(entries) <= _MOST_ENTRIES + 1:
        return entries
    return [*entries[:_MOST_ENTRIES], speak.say("screen.more", count=len(entries) - _MOST_ENTRIES)]
