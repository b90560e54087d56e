"""The variants that were not chosen, as lines of text: one by one, or grouped by reason."""

from collections.abc import Iterator, Sequence

from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from explain.rivals import excess_over, reservations, rivals

MARKS = {"chosen": "★", "feasible": "✓", "undecided": "?", "rejected": "✗", "not_applicable": "–"}
_MOST_NAMES = 4
_MOST_GROUPS = {"undecided": 2, "rejected": 3}


def excess(decision: Decision, outcome: VariantOutcome) -> float:
    """Per cent above the chosen variant, in what is ranked."""
    return excess_over(decision, outcome, decision.chosen) if decision.chosen else 0.0


def _standing(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    text = speak.say("screen.excess", measure=speak.say(f"word.by_{decision.rank_by}"), value=excess(decision, outcome))
    return f"{text}, {speak.say('screen.last_resort')}" if outcome.last_resort else text


def sized(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    """With its size, and where it stands against the chosen variant."""
    heaviest = max(outcome.designs, key=lambda design: design.trial.load.n_kn).trial
    size = speak(heaviest.label) + (f" ({speak(heaviest.load.names)})" if len(outcome.designs) > 1 else "")
    why = "".join(f" {speak(reason.text)}" for reason in reservations(outcome)[:1])
    return f"{MARKS['feasible']} {speak(outcome.variant.name)}: {size}; {_standing(decision, outcome, speak)}.{why}"


def _leaders(decision: Decision) -> list[VariantOutcome]:
    return [decision.chosen, *rivals(decision, decision.chosen)] if decision.chosen else []


def runners_up(decision: Decision, speak: Speaker) -> Iterator[str]:
    return (sized(decision, outcome, speak) for outcome in _leaders(decision)[1:])


def _rest(decision: Decision, status: str) -> list[VariantOutcome]:
    shown = {outcome.node for outcome in _leaders(decision)}
    return [outcome for outcome in decision.variants if outcome.status == status and outcome.node not in shown]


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
        groups = by_reason(_rest(decision, status))
        shown = groups if len(groups) <= most + 1 else groups[:most]
        yield from (f"{MARKS[status]} {_with_cause(members, speak)}" for members in shown)
        if others := [member for members in groups[len(shown) :] for member in members]:
            heading = speak.say(f"screen.group.{status}", names=_names(others, speak))
            yield f"{MARKS[status]} {heading} {speak.say('screen.other_reasons')}"
    if count := len(_rest(decision, "not_applicable")):
        yield f"{MARKS['not_applicable']} {speak.say('screen.inapplicable', count=count)}"


def by_reason(outcomes: Sequence[VariantOutcome]) -> list[list[VariantOutcome]]:
    """Grouped by the main rule, or by the first input lacking; groups with a sized, untreated variant come first."""
    groups: dict[str, list[VariantOutcome]] = {}
    for outcome in sorted(outcomes, key=lambda outcome: (not outcome.designs, outcome.variant.treatment is not None)):
        main = outcome.reasons[0]
        groups.setdefault(main.needs[0].field if main.needs else main.rule.id, []).append(outcome)
    return list(groups.values())


def _with_cause(members: Sequence[VariantOutcome], speak: Speaker) -> str:
    """Told in the figures of one variant, unless they are the same for all."""
    text = speak(members[0].reasons[0].text)
    alike = [member for member in members if speak(member.reasons[0].text) == text]
    others = [member for member in members if speak(member.reasons[0].text) != text]
    also = " " + speak.say("screen.same_cause", names=_names(others, speak)) if others else ""
    return f"{speak.say(f'screen.group.{members[0].status}', names=_names(alike, speak))} {text}{also}"


def _names(outcomes: Sequence[VariantOutcome], speak: Speaker) -> str:
    names = [speak(outcome.variant.name) for outcome in outcomes]
    if len(names) <= _MOST_NAMES:
        return "; ".join(names)
    return speak.say("screen.names_more", names="; ".join(names[: _MOST_NAMES - 1]), count=len(names) - _MOST_NAMES + 1)
