"""The variants that were not chosen, as lines of text: one by one, or grouped by reason."""

from collections.abc import Iterator, Sequence

from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker

MARKS = {"chosen": "★", "feasible": "✓", "undecided": "?", "rejected": "✗", "not_applicable": "–"}
LEADERS = 3
_MOST_NAMES = 4
_MOST_GROUPS = {"undecided": 2, "rejected": 4}


def excess(decision: Decision, outcome: VariantOutcome) -> float:
    """Per cent above the chosen variant, in what is ranked."""
    measure = decision.rates.measuring(decision.rank_by)
    best = measure.price(decision.chosen.quantities) if decision.chosen else 0.0
    return 100 * (measure.price(outcome.quantities) / best - 1) if best else 0.0


def _standing(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    text = speak.say("screen.excess", measure=speak.say(f"word.by_{decision.rank_by}"), value=excess(decision, outcome))
    return f"{text}, {speak.say('screen.last_resort')}" if outcome.last_resort else text


def runners_up(decision: Decision, speak: Speaker) -> Iterator[str]:
    for outcome in decision.variants[1:LEADERS]:
        if outcome.is_feasible:
            heaviest = max(outcome.designs, key=lambda design: design.trial.load.n_kn).trial
            size = speak(heaviest.label) + (f" ({speak(heaviest.load.names)})" if len(outcome.designs) > 1 else "")
            yield f"{MARKS['feasible']} {speak(outcome.variant.name)}: {size}; {_standing(decision, outcome, speak)}."


def _rest(decision: Decision, status: str) -> list[VariantOutcome]:
    return [
        outcome for outcome in decision.variants if outcome.status == status and (outcome.rank or LEADERS + 1) > LEADERS
    ]


def each_other(decision: Decision, speak: Speaker) -> Iterator[str]:
    for status in MARKS:
        for outcome in _rest(decision, status):
            why = f"{_standing(decision, outcome, speak)}." if outcome.is_feasible else speak(outcome.reasons[0].text)
            verdict = speak.say(f"status.{status}")
            yield f"{MARKS[status]} {speak(outcome.variant.name)} [{outcome.variant.id}] — {verdict}: {why}"


def grouped_others(decision: Decision, speak: Speaker) -> Iterator[str]:
    feasible, measure = _rest(decision, "feasible"), speak.say(f"word.by_{decision.rank_by}")
    if plain := [outcome for outcome in feasible if not outcome.last_resort]:
        low, high = excess(decision, plain[0]), excess(decision, plain[-1])
        wording = "screen.excess" if round(low) == round(high) else "screen.range"
        span = speak.say(wording, measure=measure, low=low, high=high, value=low)
        yield f"{MARKS['feasible']} {speak.say('screen.also_feasible', excess=span)}: {_names(plain, speak)}."
    if last := [outcome for outcome in feasible if outcome.last_resort]:
        yield f"{MARKS['feasible']} {speak.say('screen.feasible_last')}: {_names(last, speak)}."
    for status, most in _MOST_GROUPS.items():
        groups, verdict = by_reason(_rest(decision, status)), speak.say(f"status.{status}")
        shown = groups if len(groups) <= most + 1 else groups[:most]
        for members in shown:
            texts = list(dict.fromkeys(speak(member.reasons[0].text) for member in members))
            why = texts[0] if len(texts) == 1 else speak.say("screen.for_instance", text=texts[0])
            yield f"{MARKS[status]} {_names(members, speak)} — {verdict}. {why}"
        if others := [member for members in groups[len(shown) :] for member in members]:
            yield f"{MARKS[status]} {_names(others, speak)} — {verdict}. {speak.say('screen.other_reasons')}"
    if count := len(_rest(decision, "not_applicable")):
        yield f"{MARKS['not_applicable']} {speak.say('screen.inapplicable', count=count)}"


def by_reason(outcomes: Sequence[VariantOutcome]) -> list[list[VariantOutcome]]:
    """Grouped by the main rule, or by the first input lacking; groups with a sized, untreated variant come first."""
    groups: dict[str, list[VariantOutcome]] = {}
    for outcome in sorted(outcomes, key=lambda outcome: (not outcome.designs, outcome.variant.treatment is not None)):
        main = outcome.reasons[0]
        groups.setdefault(main.needs[0].field if main.needs else main.rule.id, []).append(outcome)
    return list(groups.values())


def _names(outcomes: Sequence[VariantOutcome], speak: Speaker) -> str:
    names = [speak(outcome.variant.name) for outcome in outcomes]
    if len(names) <= _MOST_NAMES:
        return "; ".join(names)
    return speak.say("screen.names_more", names="; ".join(names[: _MOST_NAMES - 1]), count=len(names) - _MOST_NAMES + 1)
