"""What a request carries. A request holds data only: nothing in it is ever taken for a path."""

import json
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request
from fastapi.responses import StreamingResponse

from engine.consultation import Watch
from engine.rates import RankBy
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project
from kb.text import Lang, say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.document import Document, check_depth
from osnova.readers.validation import validate
from osnova.result import Result
from osnova.web import jobs
from osnova.web.recent import Recent

T = TypeVar("T")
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


@dataclass(frozen=True)
class Consultation:
    """One that a request asks for. It runs inside a job, whose `watch` may stop it."""

    request: Request
    project: ProjectBody
    lang: Lang = "en"
    rank_by: RankBy = "cost"

    @property
    def _recent(self) -> Recent:
        recent: Recent = self.request.app.state.recent
        return recent

    def fresh(self, watch: Watch) -> Result:
        return self._recent.fresh(self.project, self.lang, self.rank_by, watch)

    def kept(self, watch: Watch) -> AbstractContextManager[Result]:
        return self._recent.kept(self.project, self.lang, self.rank_by, watch)

    async def read(self, reader: Callable[[Result], T]) -> T:
        return await jobs.finished(self.request, partial(self._read, reader))

    def stream(self, reader: Callable[[Result], dict[str, Any]]) -> StreamingResponse:
        return jobs.streamed(self.request, partial(self._read, reader), self.lang)

    def _read(self, reader: Callable[[Result], T], watch: Watch) -> T:
        with self.kept(watch) as result:
            return reader(result)


Asked = Annotated[Consultation, Depends()]
