"""The consultation on one terminal screen."""

import textwrap
from collections.abc import Iterator, Sequence

from engine.outcome import Decision, SupportDesign, VariantOutcome
from explain.labels import check_line, hazard_title
from explain.language import Speaker

MARKS = {"chosen": "★", "feasible": "✓", "undecided": "?", "rejected": "✗", "not_applicable": "–"}
_MOST_QUESTIONS = 4


def screen(decision: Decision, speak: Speaker, width: int = 110) -> str:
    title = speak(decision.case.project.name) if decision.case.project.name else speak.say("screen.untitled")
    lines = [title, "=" * min(len(title), width)]
    sections = (
        (speak.say("screen.hazards"), _hazards(decision, speak)),
        _choice(decision, speak),
        (speak.say("screen.measures"), _measures(decision, speak)),
        (speak.say("screen.others"), _others(decision, speak)),
        (speak.say("screen.notes"), (f"• {speak(note.text)}" for note in decision.notes)),
        (speak.say("screen.next"), _questions(decision, speak)),
    )
    for heading, entries in sections:
        wrapped = [textwrap.fill(entry, width, initial_indent="  ", subsequent_indent="    ") for entry in entries]
        if wrapped:
            lines += ["", heading, *wrapped]
    footer = speak.say("screen.footer", count=len(decision.assumptions))
    footer = f"{speak.say('screen.indicative')} {footer}" if decision.rates.indicative else footer
    return "\n".join([*lines, "", textwrap.fill(footer, width), ""])


def _hazards(decision: Decision, speak: Speaker) -> Iterator[str]:
    for hazard in decision.hazards:
        classing = [
            r for r in hazard.reasons if r.rule.then.hazard_class == hazard.hazard_class and hazard.hazard_class
        ]
        yield f"• {hazard_title(hazard, speak)}. {speak((classing or hazard.reasons)[0].text)}"
    if not decision.hazards:
        yield speak.say("screen.no_hazards")


def _choice(decision: Decision, speak: Speaker) -> tuple[str, list[str]]:
    chosen = decision.chosen
    if chosen is None:
        still_open = any(outcome.status == "undecided" for outcome in decision.variants)
        return speak.say("graph.choice"), [speak.say("screen.none_chosen" if still_open else "screen.none_feasible")]
    sizes = [_size_line(design, speak) for design in chosen.designs]
    return speak.say("screen.chosen", name=chosen.variant.name), [*sizes, *(speak(r.text) for r in chosen.reasons)]


def _size_line(design: SupportDesign, speak: Speaker) -> str:
    """The size, its most utilised check, and the settlement."""
    checks = [check for check in design.checks if check.id != "founding_depth"]
    shown = sorted(checks, key=lambda check: -check.ratio)[:1]
    shown += [check for check in checks if check.id == "settlement" and check not in shown]
    results = "; ".join(check_line(check, speak) for check in shown)
    return f"{MARKS['chosen']} {speak(design.trial.load.names)}: {speak(design.trial.label)}. {results}."


def _measures(decision: Decision, speak: Speaker) -> list[str]:
    names = (
        [speak(decision.base.pack.measures[key].name) for key in decision.chosen.measures] if decision.chosen else []
    )
    return ["• " + "; ".join(names) + "."] if names else []


def _others(decision: Decision, speak: Speaker) -> Iterator[str]:
    feasible = [outcome for outcome in decision.variants if outcome.status == "feasible"]
    measure = decision.rates.measuring(decision.rank_by)
    best = measure.price(decision.chosen.quantities) if decision.chosen else 1.0
    for outcome in feasible:
        message = "screen.last_resort" if outcome.last_resort else "screen.dearer"
        extra = speak.say(message, value=100 * (measure.price(outcome.quantities) / best - 1))
        yield f"{MARKS['feasible']} {speak(outcome.variant.name)} — {speak.say('status.feasible')}, {extra}."
    groups: dict[tuple[str, str], list[VariantOutcome]] = {}
    for outcome in decision.variants:
        if not outcome.is_feasible:
            groups.setdefault((outcome.status, speak(outcome.reasons[0].text)), []).append(outcome)
    for (status, reason), members in groups.items():
        yield f"{MARKS[status]} {_names(members, speak)} — {speak.say(f'status.{status}')}. {reason}"


def _names(outcomes: Sequence[VariantOutcome], speak: Speaker) -> str:
    """A foundation that shares the verdict on its natural base is named once for all its bases."""
    natural = {outcome.variant.foundation_id for outcome in outcomes if outcome.variant.treatment is None}
    names = []
    for outcome in outcomes:
        variant = outcome.variant
        treated = sum(other.variant.foundation_id == variant.foundation_id for other in outcomes) - 1
        if variant.treatment is None and treated:
            names.append(speak.say("screen.with_treated", name=variant.name, count=treated))
        elif variant.treatment is None or variant.foundation_id not in natural:
            names.append(speak(variant.name))
    return "; ".join(names)


def _questions(decision: Decision, speak: Speaker) -> Iterator[str]:
    texts = list(dict.fromkeys(speak(question.text) for question in decision.questions))
    yield from (f"{number}. {text}" for number, text in enumerate(texts[:_MOST_QUESTIONS], 1))
    if len(texts) > _MOST_QUESTIONS:
        yield speak.say("screen.more", count=len(texts) - _MOST_QUESTIONS)
