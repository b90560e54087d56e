"""The application: its routes and pages behind the guards."""

import mimetypes
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, Response
from fastapi.staticfiles import StaticFiles

from engine.rates import RateBook
from explain.result import FORMAT
from kb.base import KnowledgeBase, knowledge
from kb.schema.project import Project
from kb.text import Lang
from osnova.errors import InputError
from osnova.web import consulting, projects, studies, survey_grid, teaching
from osnova.web.guards import Guards
from osnova.web.jobs import Stopped
from osnova.web.problems import Refusal, on_bad_input
from osnova.web.recent import Recent

STATIC = Path(__file__).parent / "static"
_STUDIES_AT_ONCE = 2  # the others wait, so that consultations stay quick
_PAGE_MESSAGES = ("web.", "teach.", "status.", "unit.", "word.")


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """Projects are read by hand, for errors in the user's words, so their schema is added here."""
        description = super().openapi()
        project = Project.model_json_schema(ref_template="#/components/schemas/{model}")
        description["components"]["schemas"] |= project.pop("$defs") | {"Project": project}
        return description


def texts(lang: Lang = "en") -> dict[str, str]:
    """The wording of the pages."""
    return {key: text.of(lang) for key, text in knowledge().pack.messages.items() if key.startswith(_PAGE_MESSAGES)}


def shell() -> FileResponse:
    return FileResponse(STATIC / "index.html")


def create_app(hosts: Iterable[str] = (), rates: RateBook | None = None, rules: KnowledgeBase | None = None) -> FastAPI:
    """`hosts` are the names that requests may use beside loopback."""
    mimetypes.add_type("text/javascript", ".js")  # some Windows registries say text/plain, which browsers refuse
    app = _Application(
        title="Osnova",
        version=str(FORMAT),
        docs_url=None,  # both of FastAPI's documentation pages load their scripts from the internet
        redoc_url=None,
        responses={422: {"model": Refusal, "description": "Bad input"}},
    )
    app.state.rules, app.state.recent = rules, Recent(rates, rules)
    app.state.study_places = threading.Semaphore(_STUDIES_AT_ONCE)
    app.state.closing = threading.Event()  # set it, and every job stops
    app.add_middleware(Guards, hosts=tuple(hosts))
    app.add_exception_handler(InputError, on_bad_input)
    app.add_exception_handler(RequestValidationError, on_bad_input)
    app.add_exception_handler(Stopped, lambda *_: Response(status_code=503))
    for module in (consulting, projects, studies, survey_grid, teaching):
        app.include_router(module.router)
    app.get("/api/page/texts", include_in_schema=False)(texts)
    app.get("/", include_in_schema=False)(shell)
    app.mount("/static", StaticFiles(directory=STATIC))
    return app
