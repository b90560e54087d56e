"""Routes that consult a project."""

from typing import Literal

from fastapi import APIRouter
from fastapi.responses import JSONResponse, Response, StreamingResponse

from engine.consultation import Watch
from osnova.result import Result
from osnova.web import jobs
from osnova.web.inputs import PROJECT_BODY, Asked
from osnova.web.studies import AskedStudies
from osnova.web.variant_view import variant_view
from osnova.web.view import view

router = APIRouter(prefix="/api", tags=["consult"])
DocumentFormat = Literal["docx", "pdf", "html", "md"]
_MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
    "html": "text/html",
    "md": "text/markdown",
}


@router.post("/consult", openapi_extra=PROJECT_BODY)
async def consult(asked: Asked) -> JSONResponse:
    """The result of a consultation, as `osnova consult --json` prints it."""
    return await jobs.finished(asked.request, lambda watch: JSONResponse(asked.fresh(watch).to_dict()))


@router.post("/report", openapi_extra=PROJECT_BODY, response_class=Response)
async def report(
    asked: Asked, studies: AskedStudies, format: DocumentFormat = "docx", brief: bool = False, variant: str = ""
) -> Response:
    """The justification as a file, of `variant`, or else the adopted or chosen one; `brief` gives one page."""

    def write(watch: Watch) -> bytes:
        with asked.kept(watch) as result:
            found = studies.robustness(result, watch), studies.sweep(result, watch)
            return result.report(format, brief, robustness=found[0], sweep=found[1], variant=variant or None)

    headers = {"content-disposition": f'attachment; filename="report.{format}"'}
    return Response(await jobs.finished(asked.request, write), media_type=_MEDIA_TYPES[format], headers=headers)


@router.post("/page/view", include_in_schema=False)
def page_view(asked: Asked) -> StreamingResponse:
    return asked.stream(view)


@router.post("/page/variant", include_in_schema=False)
async def page_variant(asked: Asked, variant: str) -> JSONResponse:
    def read(result: Result) -> JSONResponse:
        return JSONResponse(variant_view(result._decision, result._outcome(variant), result._speaker(None)))

    return await asked.read(read)


@router.post("/page/flips", include_in_schema=False)
async def flips(asked: Asked, variant: str) -> list[str]:
    return await asked.read(lambda result: [text for text, _ in result.flips(variant)])


@router.post("/page/graph", include_in_schema=False)
async def graph(asked: Asked, variant: str = "") -> Response:
    return Response(await asked.read(lambda result: result.draw("png", variant or None)), media_type="image/png")


@router.post("/page/drawings", include_in_schema=False)
async def drawings(asked: Asked, variant: str) -> list[dict[str, str]]:
    return await asked.read(lambda result: result.drawings(variant))


@router.post("/page/drawing-file", include_in_schema=False)
async def drawing_file(asked: Asked, variant: str, format: str) -> Response:
    content = await asked.read(lambda result: result.drawing_file(format, variant))
    return Response(content, media_type="application/octet-stream")


@router.post("/page/survey-brief", include_in_schema=False)
async def survey_brief(asked: Asked) -> Response:
    return Response(await asked.read(lambda result: result.survey_brief("docx")), media_type=_MEDIA_TYPES["docx"])
