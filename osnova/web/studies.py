"""Robustness and sweeps for the page: capped in size, streamed with their progress, and stopped when it leaves."""

import asyncio
import json
import threading
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request
from fastapi.responses import StreamingResponse

from osnova.commands._studies import spans
from osnova.errors import InputError, refusal
from osnova.result import Result
from osnova.studies.robustness import Robustness
from osnova.studies.sweep import Sweep
from osnova.studies.workers import Progress
from osnova.web.inputs import Consultation

router = APIRouter(prefix="/api/page", include_in_schema=False)
MAX_CONSULTATIONS = 200
_TICK_S = 0.3


class _Stopped(Exception):
    """Nobody waits for the answer any more."""


@dataclass(frozen=True)
class Studies:
    """The studies that a request asks for."""

    samples: Annotated[
        int | None, Query(ge=10, le=MAX_CONSULTATIONS, description="Add a study of robustness with this many samples.")
    ] = None
    vary: Annotated[
        list[str] | None, Query(max_length=2, description="Add a map of the winners; `KEY=A:B:N`, once or twice.")
    ] = None

    def robustness(self, result: Result, progress: Progress | None = None) -> Robustness | None:
        return result.robustness(self.samples, progress=progress) if self.samples else None

    def sweep(self, result: Result, progress: Progress | None = None) -> Sweep | None:
        def capped(done: int, total: int) -> None:
            if total > MAX_CONSULTATIONS:
                raise refusal("web.refused.too_many_points", bound=MAX_CONSULTATIONS)
            if progress:
                progress(done, total)

        return result.sweep(spans(self.vary), progress=capped) if self.vary else None


AskedStudies = Annotated[Studies, Depends()]


@router.post("/study")
def study(request: Request, result: Consultation, asked: AskedStudies) -> StreamingResponse:
    """Lines of JSON: `{done, total}` as it goes, then `{found}` or `{refused}`."""

    def work(progress: Progress) -> dict[str, Any]:
        try:
            found = asked.robustness(result, progress) or asked.sweep(result, progress)
            if found is None:
                raise refusal("sweep.one_or_two")
        except InputError as error:
            return {"refused": error.message(result.lang)}
        return {"found": found.to_dict() | {"figure": found.draw().decode()}}

    return StreamingResponse(_lines(request, work), media_type="application/x-ndjson")


async def _lines(request: Request, work: Callable[[Progress], dict[str, Any]]) -> AsyncIterator[str]:
    stopped, state = threading.Event(), {"done": 0, "total": 0}

    def progress(done: int, total: int) -> None:
        if stopped.is_set():
            raise _Stopped
        state.update(done=done, total=total)

    running = asyncio.get_running_loop().run_in_executor(request.app.state.study_threads, work, progress)
    try:
        while not running.done():
            yield json.dumps(state) + "\n"
            await asyncio.wait([running], timeout=_TICK_S)
        yield json.dumps(running.result()) + "\n"
    finally:
        stopped.set()
        running.cancel()
