"""Routes that consult a project."""

from typing import Literal

from fastapi import APIRouter
from fastapi.responses import JSONResponse, Response

from explain.language import Speaker
from osnova.web.inputs import PROJECT_BODY, Consultation
from osnova.web.studies import AskedStudies
from osnova.web.view import view

router = APIRouter(prefix="/api", tags=["consult"])
_MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
    "html": "text/html",
    "md": "text/markdown",
}


@router.post("/consult", openapi_extra=PROJECT_BODY)
def consult(result: Consultation) -> JSONResponse:
    """The result of a consultation, as `osnova consult --json` prints it."""
    return JSONResponse(result.to_dict())


@router.post("/report", openapi_extra=PROJECT_BODY, response_class=Response)
def report(
    result: Consultation,
    asked: AskedStudies,
    format: Literal["docx", "pdf", "html", "md"] = "docx",
    brief: bool = False,
) -> Response:
    """The justification as a file; `brief` gives its one-page text."""
    headers = {"content-disposition": f'attachment; filename="report.{format}"'}
    content = result.report(format, brief, robustness=asked.robustness(result), sweep=asked.sweep(result))
    return Response(content, media_type=_MEDIA_TYPES[format], headers=headers)


@router.post("/page/view", include_in_schema=False)
def page_view(result: Consultation) -> JSONResponse:
    decision = result._decision
    return JSONResponse(view(decision, Speaker(result.lang, decision.base)))


@router.post("/page/flips", include_in_schema=False)
def flips(result: Consultation, variant: str) -> list[str]:
    return [text for text, _ in result.flips(variant)]
