"""Long work for a request: it tells its progress, and stops when its client leaves or the server closes."""

import asyncio
import json
import threading
from collections.abc import AsyncIterator, Callable
from concurrent.futures import Future
from typing import Any, Generic, TypeVar

from fastapi import Request
from fastapi.responses import StreamingResponse

from engine.consultation import Watch
from kb.text import Lang
from osnova.errors import InputError

T = TypeVar("T")
_TICK_S = 0.25


class Stopped(Exception):
    """Nobody waits for the answer any more."""


class _Job(Generic[T]):
    """Its thread is a daemon, so that the process never waits for it to end."""

    def __init__(self, request: Request, work: Callable[[Watch], T]) -> None:
        self.progress = {"done": 0, "total": 0}
        self._closing: threading.Event = request.app.state.closing
        self._stopped, self._future = threading.Event(), Future[T]()
        self._future.set_running_or_notify_cancel()
        self.answer = asyncio.wrap_future(self._future)
        threading.Thread(target=self._run, args=[work], daemon=True).start()

    def _run(self, work: Callable[[Watch], T]) -> None:
        try:
            self._future.set_result(work(self._watch))
        except Exception as error:
            self._future.set_exception(error)

    def _watch(self, done: int, total: int) -> None:
        if self._stopped.is_set():
            raise Stopped
        self.progress = {"done": done, "total": total}

    async def is_running(self) -> bool:
        """After a short wait for it."""
        await asyncio.wait([self.answer], timeout=_TICK_S)
        if self._closing.is_set() and not self.answer.done():
            raise Stopped
        return not self.answer.done()

    def stop(self) -> None:
        self._stopped.set()
        self.answer.cancel()


async def finished(request: Request, work: Callable[[Watch], T]) -> T:
    """What `work` gives. It must call its argument now and then, which raises `Stopped` to end it."""
    job = _Job(request, work)
    try:
        while await job.is_running():
            if await request.is_disconnected():
                raise Stopped
        return job.answer.result()
    finally:
        job.stop()


def streamed(request: Request, work: Callable[[Watch], dict[str, Any]], lang: Lang) -> StreamingResponse:
    """Lines of JSON: `{done, total}` as it goes, then `{found}` or `{refused}`."""

    async def lines() -> AsyncIterator[str]:
        job = _Job(request, work)
        try:
            yield json.dumps(job.progress) + "\n"
            while await job.is_running() and not await request.is_disconnected():
                yield json.dumps(job.progress) + "\n"
            if job.answer.done():
                yield json.dumps({"found": job.answer.result()}) + "\n"
        except InputError as error:
            yield json.dumps({"refused": error.message(lang)}) + "\n"
        except Stopped:
            return
        finally:
            job.stop()

    return StreamingResponse(lines(), media_type="application/x-ndjson")
