"""Routes of the teaching pages: steps, exercises and the rule base."""

import io
import zipfile
from dataclasses import asdict
from functools import lru_cache
from itertools import takewhile
from typing import Annotated, Any

from fastapi import APIRouter, Depends
from fastapi.responses import JSONResponse, Response

from explain.language import Speaker
from explain.report.model import Bullets, Heading
from explain.result import rounded
from explain.rulebook import pages
from explain.rulebook.rules import rule_blocks
from explain.steps import steps
from kb.text import Lang
from osnova.errors import one_of
from osnova.readers.document import Document
from osnova.readers.validation import validate
from osnova.teaching import marking, sheets
from osnova.teaching.exercise import ORDINARY, Exercise, exercise, topics
from osnova.teaching.statement import statement
from osnova.web.inputs import Consultation, MappingBody, Rules
from osnova.web.teaching_blocks import blocks_data, line_data

router = APIRouter(prefix="/api/page", include_in_schema=False)


def _speaker(base: Rules, lang: Lang = "en") -> Speaker:
    return Speaker(lang, base)


Speak = Annotated[Speaker, Depends(_speaker)]


def _exercise(seed: int, speak: Speak, topic: str = "") -> Exercise:
    return exercise(seed, topic, speak.lang, speak.base)


Task = Annotated[Exercise, Depends(_exercise)]


@router.post("/steps")
def walk(result: Consultation, variant: str = "") -> JSONResponse:
    """For a variant that the catalogue does not have, the best one is followed."""
    decision, speak = result._decision, result._speaker(None)
    outcome = next((each for each in decision.variants if each.variant.id == variant), decision.variants[0])
    data = {
        "name": speak(decision.project.name or speak.say("screen.untitled")),
        "variant": outcome.variant.id,
        "variants": [
            {"id": each.variant.id, "name": speak(each.variant.name), "status": each.status}
            for each in decision.variants
        ],
        "steps": [asdict(step) for step in steps(decision, outcome, speak)],
    }
    return JSONResponse(rounded(data))


@router.get("/exercise")
def set_exercise(task: Task) -> JSONResponse:
    """The site and the questions, without their answers."""
    choices = sheets.choices(task)
    names = choices["hazards"] | {ORDINARY: task.speak.say("teach.exercise.ordinary")}
    data = {
        "title": task.title,
        "project": task.project,
        "given": blocks_data(statement(task)),
        "choices": choices,
        "classes": {key: sheets.classes(task, key) for key in choices["hazards"]},
        "topics": {key: names[key] for key in topics()},
    }
    return JSONResponse(data)


@router.post("/exercise")
def mark_exercise(data: MappingBody, task: Task) -> JSONResponse:
    marks = marking.mark(task, validate(marking.Answers, Document(data)))
    return JSONResponse({"summary": marking.summary(task, marks), "marks": [asdict(mark) for mark in marks]})


@router.get("/class-set")
def class_set(seed: int, count: int, speak: Speak, topic: str = "", format: str = "docx") -> Response:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in sheets.class_set(seed, count, topic, format, speak.lang, speak.base):
            archive.writestr(name, content, zipfile.ZIP_DEFLATED)
    return Response(packed.getvalue(), media_type="application/zip")


@router.get("/rules")
def rules(speak: Speak) -> JSONResponse:
    """Every rule, in the lines that its page in rules_docs has."""
    found = [
        {
            "id": rule.id,
            "page": pages.page_of(rule, speak.base),
            "basis": rule.source.basis,
            "lines": [
                line_data(line)
                for block in rule_blocks(rule, speak)
                if isinstance(block, Bullets)
                for line in block.items
            ],
        }
        for rule in speak.base.rules
    ]
    return JSONResponse({"pages": pages.page_titles(speak), "rules": found})


@router.get("/rules/page")
def rules_page(key: str, speak: Speak) -> JSONResponse:
    one_of(key, list(pages.page_titles(speak)), "key")
    return JSONResponse(_beside_the_rules(key, speak))


@lru_cache(maxsize=128)  # drawing a page's diagram is slow
def _beside_the_rules(key: str, speak: Speaker) -> list[dict[str, Any]]:
    blocks = pages.page(key, speak).blocks
    has_rules = any(pages.page_of(rule, speak.base) == key for rule in speak.base.rules)
    return blocks_data(takewhile(lambda block: not (has_rules and isinstance(block, Heading)), blocks))
