"""A student's answers against the rules: what is right, why, and where the reasoning first went astray."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from engine.outcome import HazardFound, Reason, VariantOutcome
from explain.labels import check_line, utilised_checks
from explain.near_miss import why_not_found
from explain.report.prose import support_name
from kb.rule import Rule
from kb.schema.base import Model
from kb.text import Phrase
from osnova.teaching.exercise import Exercise, syllabus

Verdict = Literal["feasible", "rejected", "undecided"]
VERDICTS: tuple[Verdict, ...] = ("feasible", "rejected", "undecided")
PARTS = ("hazards", "calculations", "verdicts")
_MOST_REASONS = 3


class Answers(Model):
    """`hazards` maps each hazard that the student names to its class, if one is given."""

    hazards: dict[str, str | None] = {}  # noqa: RUF012
    calculations: tuple[str, ...] = ()
    verdicts: dict[str, Verdict] = {}  # noqa: RUF012


@dataclass(frozen=True)
class Argument:
    """A sentence, with the rule that it comes from."""

    text: str
    source: str = ""
    rule: str = ""


@dataclass
class Mark:
    """One answer. `applies` is false for a hazard or a calculation that the site does not have."""

    part: str
    id: str
    name: str
    expected: str
    given: str
    arguments: list[Argument]
    applies: bool = True
    follows: str = ""  # the earlier mistake that explains this one
    correct: bool = field(init=False)

    def __post_init__(self) -> None:
        self.correct = self.given == self.expected


def mark(exercise: Exercise, answers: Answers) -> list[Mark]:
    """In the order of the reasoning. A hazard that is rightly left out earns no mark, or guessing none would pay."""
    hazards = list(_hazards(exercise, answers))
    found = {hazard.id for hazard in exercise.decision.hazards}
    missed, imagined = found - answers.hazards.keys(), answers.hazards.keys() - found
    calculations = [_calculation(exercise, key, answers, missed | imagined) for key in exercise.calculations]
    return [*hazards, *calculations, *(_verdict(exercise, outcome, answers, missed) for outcome in exercise.variants)]


def summary(exercise: Exercise, marks: list[Mark]) -> list[str]:
    """The score, the first mistake, and what the rules chose."""
    speak, chosen, wrong = exercise.speak, exercise.decision.chosen, [each for each in marks if not each.correct]
    lines = [speak.say("teach.mark.score", right=len(marks) - len(wrong), total=len(marks))]
    if wrong:
        first = wrong[0]
        lines.append(
            speak.say(f"teach.mark.parted_{first.part}", name=first.name, given=first.given, expected=first.expected)
        )
    else:
        lines.append(speak.say("teach.mark.perfect"))
    return [
        *lines,
        speak.say("teach.mark.chosen", name=chosen.variant.name) if chosen else speak.say("screen.none_chosen"),
    ]


def _arguments(exercise: Exercise, cited: Iterable[tuple[Phrase | str | None, Rule]]) -> list[Argument]:
    speak = exercise.speak
    found = (Argument(speak(text), speak.source(rule.source), rule.id) for text, rule in cited)
    return list({argument.text: argument for argument in found}.values())[:_MOST_REASONS]


def _reasons(exercise: Exercise, reasons: Iterable[Reason]) -> list[Argument]:
    return _arguments(exercise, ((reason.text, reason.rule) for reason in reasons))


def _hazards(exercise: Exercise, answers: Answers) -> Iterator[Mark]:
    speak, decision = exercise.speak, exercise.decision
    present, absent = speak.say("teach.mark.present"), speak.say("teach.mark.absent")
    found = {hazard.id: hazard for hazard in decision.hazards}
    for key, entry in decision.base.pack.hazards.items():
        name, named = speak(entry.name), key in answers.hazards
        if key in found:
            signs = [reason for reason in found[key].reasons if not reason.rule.then.hazard_class]
            arguments = _reasons(exercise, signs or found[key].reasons)
            yield Mark("hazards", key, name, present, present if named else absent, arguments)
            if found[key].hazard_class:
                yield _class(exercise, found[key], answers)
        elif named:
            rule, text = why_not_found(decision, key, speak)
            yield Mark(
                "hazards", key, name, absent, present, _arguments(exercise, [(text, rule)] if rule else []), False
            )
    if not found and not answers.hazards.keys() & decision.base.pack.hazards.keys():
        arguments = [Argument(speak.say("teach.mark.ordinary"))]
        yield Mark("hazards", "none", speak.say("screen.hazards"), absent, absent, arguments)


def _class(exercise: Exercise, hazard: HazardFound, answers: Answers) -> Mark:
    speak, entry = exercise.speak, exercise.decision.base.pack.hazards[hazard.id]
    given = entry.classes.get(answers.hazards.get(hazard.id) or "")
    return Mark(
        "hazards",
        f"{hazard.id}.class",
        speak.say("teach.mark.class", name=entry.name),
        speak(entry.classes[str(hazard.hazard_class)]),
        speak(given) if given else speak.say("teach.mark.unanswered"),
        _reasons(
            exercise, (reason for reason in hazard.reasons if reason.rule.then.hazard_class == hazard.hazard_class)
        ),
        follows="" if hazard.id in answers.hazards else speak(entry.name),
    )


def _calculation(exercise: Exercise, key: str, answers: Answers, mistaken: set[str]) -> Mark:
    speak, pack, firings = exercise.speak, exercise.decision.base.pack, exercise.calculations[key]
    needed, needless = speak.say("teach.mark.needed"), speak.say("teach.mark.needless")
    owners = [hazard for hazard, keys in syllabus()["calculations"].items() if key in keys and hazard in pack.hazards]
    arguments = _arguments(exercise, ((firing.text, firing.rule) for firing in firings))
    if not firings:
        arguments = [Argument(speak.say("teach.mark.other_condition", name=pack.hazards[owners[0]].name))]
    name, given = speak(pack.calculators[key].name), needed if key in answers.calculations else needless
    made = Mark("calculations", key, name, needed if firings else needless, given, arguments, bool(firings))
    if not made.correct and (causes := [hazard for hazard in owners if hazard in mistaken]):
        made.follows = speak(pack.hazards[causes[0]].name)
    return made


def _verdict(exercise: Exercise, outcome: VariantOutcome, answers: Answers, missed: set[str]) -> Mark:
    speak, key = exercise.speak, outcome.variant.id
    expected, given = "feasible" if outcome.is_feasible else outcome.status, answers.verdicts.get(key)
    arguments = _reasons(exercise, (reason for reason in outcome.reasons if reason.kind != "advice"))
    if outcome.is_feasible:
        arguments = [
            Argument(
                f"{support_name(design, speak)}: {speak(design.trial.label)}. "
                + " ".join(f"{check_line(check, speak)}." for check in utilised_checks(design))
            )
            for design in outcome.designs
        ]
    said = speak.say(f"status.{given}" if given else "teach.mark.unanswered")
    made = Mark("verdicts", key, speak(outcome.variant.name), speak.say(f"status.{expected}"), said, arguments)
    if given == "feasible" and not made.correct and missed:
        behind = (node for reason in outcome.reasons for node in exercise.decision.graph.chain(reason.node))
        if causes := [node.key for node in behind if node.kind == "hazard" and node.key in missed]:
            made.follows = speak(exercise.decision.base.pack.hazards[causes[0]].name)
    return made
