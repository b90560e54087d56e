"""A student's answers against the deciding path: what earns credit, why, and at which step the reasoning left it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from engine.outcome import HazardFound, Reason, VariantOutcome
from explain.language import Speaker, capitalised
from explain.near_miss import why_not_found
from explain.story.step import Step
from explain.story.trace import Trace
from explain.story.variants import deciding_reasons, plainest, standing, way_of
from explain.variant_lists import excess
from explain.why import working_lines
from kb.schema.base import Model
from osnova.teaching.exercise import Exercise
from osnova.teaching.questions import KeyNumber, true_reasons

FULL, HALF, NONE = 1.0, 0.5, 0.0
NEAR, FAIRLY_NEAR = 0.1, 0.2  # of a number, for full and for half credit
DEFENSIBLE_PER_CENT = 30  # the student has no rates, and ours are uncertain by about this much
_MOST_REASONS = 2


class Answers(Model):
    """`hazards` maps each hazard that the student names to its class, if one is given."""

    hazards: dict[str, str | None] = {}  # noqa: RUF012
    number: Annotated[float, Field(allow_inf_nan=False)] | None = None
    choice: str | None = None
    reason: str | None = None


@dataclass(frozen=True)
class Argument:
    """A sentence, with the rule that it comes from."""

    text: str
    source: str = ""
    rule: str = ""


@dataclass(frozen=True)
class Mark:
    """One answer. `step` is the step of the path that settles it, from 1."""

    part: str
    id: str
    name: str
    expected: str
    given: str
    credit: float
    step: int
    arguments: list[Argument]


def mark(task: Exercise, answers: Answers) -> list[Mark]:
    """A hazard that is rightly left out earns no mark, or guessing none would pay."""
    number = [_number(task, task.number, answers.number)] if task.number else []
    return [*_hazards(task, answers), *number, _choice(task, answers.choice), _reason(task, answers.reason)]


def score(marks: list[Mark]) -> tuple[float, int]:
    """Each part is worth one point."""
    parts = [[each.credit for each in marks if each.part == part] for part in {each.part for each in marks}]
    return round(sum(sum(credits) / len(credits) for credits in parts), 1), len(parts)


def departure(marks: list[Mark]) -> Mark | None:
    """The mistake at the earliest step."""
    return min((each for each in marks if each.credit < FULL), key=lambda each: each.step, default=None)


def summary(task: Exercise, marks: list[Mark]) -> list[str]:
    """The score, and the step at which the answers left the path."""
    speak, (points, total) = task.speak, score(marks)
    lines = [speak.say("teach.mark.score", points=points, total=total)]
    if first := departure(marks):
        return [*lines, speak.say("teach.mark.left", step=first.step, name=first.name), task.path[first.step - 1].text]
    return [*lines, speak.say("teach.mark.perfect")]


def _place(task: Exercise, *candidates: Iterable[Step]) -> int:
    """The number of the first step among the first candidates that have any."""
    return task.path.index(next(step for steps in candidates for step in steps)) + 1


def _of_kind(task: Exercise, kind: str) -> list[Step]:
    return [step for step in task.path if step.kind == kind]


def _arguments(reasons: Iterable[Reason], speak: Speaker) -> list[Argument]:
    found = (Argument(speak(reason.text), speak.source(reason.rule.source), reason.rule.id) for reason in reasons)
    return list({argument.text: argument for argument in found}.values())[:_MOST_REASONS]


def _hazards(task: Exercise, answers: Answers) -> Iterator[Mark]:
    speak, decision = task.speak, task.decision
    present, absent = speak.say("teach.mark.present"), speak.say("teach.mark.absent")
    found, reading = {hazard.id: hazard for hazard in decision.hazards}, _place(task, _of_kind(task, "hazard"))
    for key, entry in decision.base.pack.hazards.items():
        name, named = speak(entry.name), key in answers.hazards
        if key in found:
            signs = [reason for reason in found[key].reasons if not reason.rule.then.hazard_class]
            arguments = _arguments(signs or found[key].reasons, speak)
            step = _place(task, (step for step in task.path if step.hazard == key), _of_kind(task, "hazard")[::-1])
            yield Mark("hazards", key, name, present, present if named else absent, float(named), step, arguments)
            if found[key].hazard_class:
                yield _class(task, found[key], answers)
        elif named:
            rule, text = why_not_found(decision, key, speak)
            arguments = [Argument(text, speak.source(rule.source), rule.id)] if rule else []
            yield Mark("hazards", key, name, absent, present, NONE, reading, arguments)
    if not found and not answers.hazards.keys() & decision.base.pack.hazards.keys():
        arguments = [Argument(speak.say("teach.mark.ordinary"))]
        yield Mark("hazards", "none", speak.say("teach.part.hazards"), absent, absent, FULL, reading, arguments)


def _class(task: Exercise, hazard: HazardFound, answers: Answers) -> Mark:
    speak, entry, steps = task.speak, task.decision.base.pack.hazards[hazard.id], _of_kind(task, "hazard")
    given = answers.hazards.get(hazard.id) or ""
    return Mark(
        "hazards",
        f"{hazard.id}.class",
        speak.say("teach.mark.class", name=entry.name),
        speak(entry.classes[str(hazard.hazard_class)]),
        speak(entry.classes[given]) if given in entry.classes else speak.say("teach.mark.unanswered"),
        float(given == hazard.hazard_class),
        _place(task, (step for step in steps if step.hazard == hazard.id), steps[::-1]),
        _arguments((each for each in hazard.reasons if each.rule.then.hazard_class == hazard.hazard_class), speak),
    )


def _number(task: Exercise, asked: KeyNumber, given: float | None) -> Mark:
    speak, working = task.speak, asked.working
    formula = speak.base.pack.formulas[working.formula]
    error = round(abs(given / working.value - 1), 9) if given is not None else 1.0
    telling = (step for step in task.path if working in step.workings)
    return Mark(
        "number",
        working.formula,
        speak(formula.name),
        speak.quantity(working.value, formula.unit),
        speak.say("teach.mark.unanswered") if given is None else speak(given, "g") + speak.unit(formula.unit),
        FULL if error <= NEAR else HALF if error <= FAIRLY_NEAR else NONE,
        _place(task, telling, _of_kind(task, "plain" if asked.outcome else "hazard")),
        [Argument(working_lines(working, speak)[1].strip(), speak.source(formula.source))],
    )


def _standing(task: Exercise, outcome: VariantOutcome) -> Argument:
    text = standing(task.decision, outcome, task.speak)
    return Argument(f"{task.speak(outcome.variant.name)} — {text}")


def choice_credit(task: Exercise, outcome: VariantOutcome) -> float:
    """A sound choice that is not much dearer is as good as ours. A dear one, or a last resort, still stands up."""
    if not outcome.is_feasible:
        return NONE
    is_peer = outcome.last_resort <= task.decision.variants[0].last_resort
    return FULL if is_peer and excess(task.decision, outcome) <= DEFENSIBLE_PER_CENT else HALF


def _choice(task: Exercise, key: str | None) -> Mark:
    speak, chosen, name = task.speak, task.decision.chosen, task.speak.say("teach.part.choice")
    expected = speak(chosen.variant.name) if chosen else speak.say("path.none_proved")
    ours, last = [_standing(task, chosen)] if chosen else [], _of_kind(task, "choice")
    outcome = next((each for each in task.variants if each.variant.id == key), None)
    if outcome is None:
        unanswered = speak.say("teach.mark.unanswered")
        return Mark("choice", "choice", name, expected, unanswered, float(not chosen), _place(task, last), ours)
    credit, arguments = choice_credit(task, outcome), [_standing(task, outcome)]
    if outcome.is_feasible and outcome is not chosen:
        remark = "defensible" if credit == FULL else "last_resort" if outcome.last_resort else "dear"
        arguments = [Argument(speak.say(f"teach.mark.{remark}")), *arguments, *ours]
    elif not outcome.is_feasible:
        arguments = [*_arguments(outcome.reasons[:1], speak), *ours]
    ways = [
        step for step in _of_kind(task, "way") if way_of(step.options[0].outcome.variant) == way_of(outcome.variant)
    ]
    is_costed_out = outcome.is_feasible and not outcome.last_resort
    steps = last if is_costed_out else _of_kind(task, "plain") if outcome is plainest(task.decision) else ways
    return Mark("choice", "choice", name, expected, speak(outcome.variant.name), credit, _place(task, steps), arguments)


def _reason(task: Exercise, key: str | None) -> Mark:
    speak, true, first = task.speak, true_reasons(task.decision), plainest(task.decision)
    arguments = _arguments(deciding_reasons(Trace(task.decision), first), speak)
    return Mark(
        "reason",
        "reason",
        speak.say("teach.part.reason"),
        task.reasons[true[0]],
        task.reasons.get(key or "") or capitalised(speak.say("teach.mark.unanswered")),
        float(key in true),
        _place(task, _of_kind(task, "plain")),
        [_standing(task, first), *arguments] if first.is_feasible else arguments,
    )
