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
from kb.base import KnowledgeBase, knowledge
from kb.text import Lang
from osnova.errors import one_of, refusal
from osnova.teaching.exercise import LARGEST_SEED, Exercise, exercise
from osnova.teaching.marking import PARTS, Answers, Mark, mark
from osnova.teaching.statement import statement

LARGEST_CLASS = 200
Blocks = list[Block | Heading]


def choices(task: Exercise) -> dict[str, dict[str, str]]:
    """The names to choose from in each part, by id."""
    speak, pack = task.speak, task.decision.base.pack
    return {
        "hazards": {key: speak(hazard.name) for key, hazard in pack.hazards.items()},
        "calculations": {key: speak(pack.calculators[key].name) for key in task.calculations},
        "verdicts": {outcome.variant.id: speak(outcome.variant.name) for outcome in task.variants},
    }


def classes(task: Exercise, hazard: str) -> dict[str, str]:
    return {key: task.speak(name) for key, name in task.decision.base.pack.hazards[hazard].classes.items()}


def student_sheet(task: Exercise) -> Document:
    speak, blocks = task.speak, statement(task)
    for number, (part, names) in enumerate(choices(task).items(), 1):
        blocks += [
            Heading(f"{number}. {speak.say(f'teach.part.{part}')}", 1),
            Paragraph(speak.say(f"teach.ask.{part}"), lead=True),
        ]
        head = [Column(speak.say(f"teach.item.{part}"), 3), Column(speak.say("teach.sheet.answer"), 1.4)]
        blocks.append(
            Table("", [*head, Column(speak.say("teach.sheet.why"), 2.6)], [[name, "", ""] for name in names.values()])
        )
    return Document(speak.lang, task.title, speak.say("teach.sheet.student"), blocks)


def solution(task: Exercise) -> Blocks:
    speak, marks = task.speak, [each for each in mark(task, Answers()) if each.applies]
    blocks: Blocks = [Heading(task.title, 1)]
    for part in PARTS:
        blocks.append(Paragraph([Strong(speak.say(f"teach.part.{part}"))], lead=True))
        blocks.append(Bullets(list(_lines([each for each in marks if each.part == part]))))
    return [*blocks, Paragraph(_chosen(task))]


def _lines(marks: list[Mark]) -> Iterator[Line]:
    for each in marks:
        reasons = (f" {argument.text}" + f" [{argument.source}]" * bool(argument.source) for argument in each.arguments)
        yield [Strong(f"{each.name}: {each.expected}."), *reasons]


def _chosen(task: Exercise) -> str:
    chosen = task.decision.chosen
    return (
        task.speak.say("teach.mark.chosen", name=chosen.variant.name)
        if chosen
        else task.speak.say("screen.none_chosen")
    )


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
