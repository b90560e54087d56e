"""An exercise on paper: the student's sheet and the teacher's key."""

from collections.abc import Iterator

from explain.labels import hazard_title
from explain.language import Speaker
from explain.report import writers
from explain.report.model import (
    Block,
    Bullets,
    Column,
    Document,
    Heading,
    Line,
    Paragraph,
    Strong,
    Table,
)
from explain.story.variants import standing
from kb.base import KnowledgeBase, knowledge
from kb.text import Lang
from osnova.errors import one_of, refusal
from osnova.teaching.exercise import LARGEST_SEED, Exercise, exercise
from osnova.teaching.marking import Answers, Mark, choice_credit, mark
from osnova.teaching.statement import statement

LARGEST_CLASS = 200
_RULED = "_" * 60
Blocks = list[Block | Heading]


def choices(task: Exercise) -> dict[str, dict[str, str]]:
    """The names to choose from in each part that has them, by id."""
    speak = task.speak
    return {
        "hazards": {key: speak(hazard.name) for key, hazard in speak.base.pack.hazards.items()},
        "choice": {outcome.variant.id: speak(outcome.variant.name) for outcome in task.variants},
        "reason": task.reasons,
    }


def classes(task: Exercise, hazard: str) -> dict[str, str]:
    return {key: task.speak(name) for key, name in task.decision.base.pack.hazards[hazard].classes.items()}


def student_sheet(task: Exercise) -> Document:
    speak, blocks, names = task.speak, statement(task), choices(task)
    for number, (part, question) in enumerate(task.asks.items(), 1):
        blocks += [Heading(f"{number}. {speak.say(f'teach.part.{part}')}", 1), Paragraph(question, lead=True)]
        blocks += [Bullets(list(names[part].values()))] if part in ("choice", "reason") else []
        blocks += [Paragraph(f"{speak.say(f'teach.sheet.{key}')} {_RULED}") for key in ("answer", "why")]
    return Document(speak.lang, task.title, speak.say("teach.sheet.student"), blocks)


def solution(task: Exercise) -> Blocks:
    """The answers, the credit for each variant on offer, and the path."""
    speak = task.speak
    credits: list[Line] = [
        speak.say("teach.key.credit", points=choice_credit(task, each), name=each.variant.name)
        + f" — {standing(task.decision, each, speak)}"
        for each in task.variants
    ]
    steps: list[Line] = [
        [Strong(f"{number}. {step.title}. "), step.body] for number, step in enumerate(task.path, 1) if step.causes
    ]
    return [
        Heading(task.title, 1),
        Bullets(list(map(_line, mark(task, Answers())))),
        Paragraph([Strong(speak.say("teach.key.credits"))], lead=True),
        Bullets(credits),
        Paragraph([Strong(speak.say("path.title"))], lead=True),
        *map(Paragraph, steps),
    ]


def _line(each: Mark) -> Line:
    shown = each.arguments if each.part in ("hazards", "number") else []
    reasons = (f" {argument.text}" + f" [{argument.source}]" * bool(argument.source) for argument in shown)
    return [Strong(f"{each.name}: {each.expected.removesuffix('.')}."), *reasons]


def _overview_row(task: Exercise) -> list[Line]:
    speak, decision = task.speak, task.decision
    hazards = "; ".join(hazard_title(hazard, speak) for hazard in decision.hazards)
    return [str(task.seed), hazards or "—", speak(decision.chosen.variant.name) if decision.chosen else "—"]


def class_set(
    first: int, count: int, topic: str | None, file_format: str, lang: Lang, rules: KnowledgeBase | None = None
) -> Iterator[tuple[str, bytes]]:
    """The name and content of a sheet for each student, and last of the key."""
    one_of(file_format, writers.FORMATS, "format")
    if not 1 <= count <= LARGEST_CLASS:
        raise refusal("teach.refused.count", most=LARGEST_CLASS)
    if not 1 <= first <= LARGEST_SEED - count + 1:
        raise refusal("teach.refused.seed", most=LARGEST_SEED)
    speak, rows, solutions = Speaker(lang, rules or knowledge()), [], []
    for seed in range(first, first + count):
        task = exercise(seed, topic, lang, rules)
        rows.append(_overview_row(task))
        solutions += solution(task)
        yield f"exercise-{seed:02}.{file_format}", writers.write(student_sheet(task), file_format)
    head = [
        Column("№", 0.5, True),
        Column(speak.say("teach.part.hazards"), 3),
        Column(speak.say("teach.key.choice"), 3),
    ]
    blocks: Blocks = [Paragraph(speak.say("teach.key.note"), note=True), Table("", head, rows), *solutions]
    key = Document(lang, speak.say("teach.key.title"), speak.say("teach.key.range", first=first, last=seed), blocks)
    yield f"key-{first:02}-{seed:02}.{file_format}", writers.write(key, file_format)
