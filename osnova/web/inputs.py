"""What a request carries. A request holds data only: nothing in it is ever taken for a path."""

import json
from typing import Annotated, Any

from fastapi import Depends, Request

from engine.rates import RankBy, RateBook
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project
from kb.text import Lang, say
from osnova.api import consult
from osnova.errors import InputError, Problem, refusal
from osnova.readers.document import Document, check_depth
from osnova.readers.validation import validate
from osnova.result import Result

PROJECT_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Project"}}},
    }
}
FILE_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


async def _content(request: Request) -> bytes:
    return await request.body()


Content = Annotated[bytes, Depends(_content)]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError(Problem(say("input.repeated_key", key=key[:60])))
        mapping[key] = value
    return mapping


def _mapping(content: Content) -> dict[str, Any]:
    try:
        data = json.loads(content, object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        raise refusal("web.refused.not_json")
    check_depth(data)
    return data


MappingBody = Annotated[dict[str, Any], Depends(_mapping)]


def _project(data: MappingBody) -> Project:
    return validate(Project, Document(data))


ProjectBody = Annotated[Project, Depends(_project)]


def _rules(request: Request) -> KnowledgeBase:
    rules: KnowledgeBase | None = request.app.state.rules
    return rules or knowledge()


Rules = Annotated[KnowledgeBase, Depends(_rules)]


def _consultation(
    request: Request, project: ProjectBody, rules: Rules, lang: Lang = "en", rank_by: RankBy = "cost"
) -> Result:
    """The built-in matcher gives the same result as durable-rules, which serves only one thread at a time."""
    rates: RateBook | None = request.app.state.rates
    return consult(project, lang=lang, matcher="builtin", rates=rates, rank_by=rank_by, rules=rules)


Consultation = Annotated[Result, Depends(_consultation)]
