"""Routes of the teaching pages: steps, exercises and the rule base."""

import io
import zipfile
from dataclasses import asdict
from functools import lru_cache
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from fastapi.responses import JSONResponse, Response, StreamingResponse

from engine.consultation import Watch
from explain.language import Speaker
from explain.path import deciding_path, variant_path
from explain.rulebook import pages
from explain.rulebook.rules import rule_lines, rule_name, stage_of
from explain.steps import folded_rules, steps_data, workings_data
from explain.story.trace import Trace
from kb.text import Lang
from osnova.errors import one_of
from osnova.readers.document import Document
from osnova.readers.validation import validate
from osnova.result import Result
from osnova.teaching import marking, sheets
from osnova.teaching.exercise import Exercise, exercise, topics
from osnova.teaching.questions import ORDINARY
from osnova.teaching.statement import statement
from osnova.web import jobs
from osnova.web.inputs import Asked, MappingBody, Rules
from osnova.web.teaching_blocks import blocks_data, line_data

router = APIRouter(prefix="/api/page", include_in_schema=False)


def _speaker(base: Rules, lang: Lang = "en") -> Speaker:
    return Speaker(lang, base)


Speak = Annotated[Speaker, Depends(_speaker)]


_recent_exercise = lru_cache(maxsize=8)(exercise)  # marking need not draw the site again


def _exercise(seed: int, speak: Speak, topic: str = "") -> Exercise:
    return _recent_exercise(seed, topic, speak.lang, speak.base)


Task = Annotated[Exercise, Depends(_exercise)]


@router.post("/steps")
def walk(asked: Asked, variant: str = "") -> StreamingResponse:
    """The whole choice, unless `variant` names one that was considered."""

    def read(result: Result) -> dict[str, Any]:
        decision, speak = result._decision, result._speaker(None)
        trace, outcome = Trace(decision), next((each for each in decision.variants if each.variant.id == variant), None)
        path = variant_path(decision, outcome, speak, trace) if outcome else deciding_path(decision, speak, trace)
        return {
            "name": speak(decision.project.name or speak.say("web.untitled")),
            "variant": outcome.variant.id if outcome else "",
            "variants": [
                {"id": each.variant.id, "name": speak(each.variant.name), "status": each.status}
                for each in decision.variants
            ],
            "steps": steps_data(path, speak),
            "folded": folded_rules(trace, outcome or decision.chosen, path, speak),
        }

    return asked.stream(read)


@router.get("/exercise")
def set_exercise(task: Task) -> JSONResponse:
    """The site and the questions, without their answers."""
    choices = sheets.choices(task)
    names = choices["hazards"] | {ORDINARY: task.speak.say("teach.exercise.ordinary")}
    data = {
        "title": task.title,
        "project": task.project,
        "given": blocks_data(statement(task)),
        "asks": task.asks,
        "number_label": task.number and task.number.label(task.speak),
        "choices": choices,
        "classes": {key: sheets.classes(task, key) for key in choices["hazards"]},
        "topics": {key: names[key] for key in topics()},
    }
    return JSONResponse(data)


@router.post("/exercise")
def mark_exercise(data: MappingBody, task: Task) -> JSONResponse:
    marks = marking.mark(task, validate(marking.Answers, Document(data)))
    first = marking.departure(marks)
    found = {
        "summary": marking.summary(task, marks),
        "marks": [asdict(mark) for mark in marks],
        "left_at": first and {"number": first.step, "step": steps_data(task.path, task.speak)[first.step - 1]},
        "working": task.number and workings_data([task.number.working], task.speak)[0],
    }
    return JSONResponse(found)


@router.get("/class-set")
async def class_set(
    request: Request, seed: int, count: int, speak: Speak, topic: str = "", format: str = "docx"
) -> Response:
    def pack(watch: Watch) -> bytes:
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for name, content in sheets.class_set(seed, count, topic, format, speak.lang, speak.base):
                archive.writestr(name, content, zipfile.ZIP_DEFLATED)
                watch(len(archive.filelist), count + 1)
        return packed.getvalue()

    return Response(await jobs.finished(request, pack), media_type="application/zip")


@router.get("/rules")
def rules(speak: Speak) -> JSONResponse:
    """Every rule, in the order and the lines that its page in rules_docs has."""
    titles = pages.page_titles(speak)
    found = [
        {
            "id": rule.id,
            "name": rule_name(rule, speak),
            "page": key,
            "stage": stage_of(rule),
            "basis": rule.source.basis,
            "lines": list(map(line_data, rule_lines(rule, speak))),
        }
        for key in titles
        for rule in pages.rules_on(key, speak)
    ]
    return JSONResponse({"pages": titles, "rules": found})


@router.get("/rules/page")
def rules_page(key: str, speak: Speak) -> JSONResponse:
    one_of(key, list(pages.page_titles(speak)), "key")
    return JSONResponse(_before_the_rules(key, speak))


@lru_cache(maxsize=128)  # drawing a page's diagram is slow
def _before_the_rules(key: str, speak: Speaker) -> list[dict[str, Any]]:
    return blocks_data(pages.opening(key, speak) if pages.rules_on(key, speak) else pages.page(key, speak).blocks)
