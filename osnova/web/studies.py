"""Robustness and sweeps for the page: capped in size, streamed with their progress, and stopped when it leaves."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query
from fastapi.responses import StreamingResponse

from engine.consultation import Watch
from osnova.commands._studies import spans
from osnova.errors import refusal
from osnova.result import Result
from osnova.studies.robustness import Robustness
from osnova.studies.sweep import Sweep
from osnova.web import jobs
from osnova.web.inputs import Asked

router = APIRouter(prefix="/api/page", include_in_schema=False)
MAX_CONSULTATIONS = 200


@dataclass(frozen=True)
class Studies:
    """The studies that a request asks for."""

    samples: Annotated[
        int | None, Query(ge=10, le=MAX_CONSULTATIONS, description="Add a study of robustness with this many samples.")
    ] = None
    vary: Annotated[
        list[str] | None, Query(max_length=2, description="Add a map of the winners; `KEY=A:B:N`, once or twice.")
    ] = None

    def robustness(self, result: Result, progress: Watch | None = None) -> Robustness | None:
        return result.robustness(self.samples, progress=progress) if self.samples else None

    def sweep(self, result: Result, progress: Watch | None = None) -> Sweep | None:
        def capped(done: int, total: int) -> None:
            if total > MAX_CONSULTATIONS:
                raise refusal("web.refused.too_many_points", bound=MAX_CONSULTATIONS)
            if progress:
                progress(done, total)

        return result.sweep(spans(self.vary), progress=capped) if self.vary else None


AskedStudies = Annotated[Studies, Depends()]


@router.post("/study")
def study(asked: Asked, studies: AskedStudies) -> StreamingResponse:
    def work(watch: Watch) -> dict[str, Any]:
        with asked.request.app.state.study_places:
            result = asked.fresh(lambda *_: watch(0, 0))
            found = studies.robustness(result, watch) or studies.sweep(result, watch)
        if found is None:
            raise refusal("sweep.one_or_two")
        return found.to_dict() | {"figure": found.draw().decode()}

    return jobs.streamed(asked.request, work, asked.lang)
