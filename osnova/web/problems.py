"""Bad input as an HTTP response: each problem with its field and cause."""

from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.requests import Request
from starlette.responses import JSONResponse

from explain.language import Speaker
from kb.text import Lang, say
from osnova.errors import InputError, Problem

_MOST_PROBLEMS = 100


class Fault(BaseModel):
    field: str = Field(description="A path such as `site.layers[1].c_kpa`; empty for the request as a whole.")
    cause: str = Field(description="What is wrong and how to mend it, to be shown after the field's name.")
    message: str = Field(description="The same as a whole sentence, with its place.")


class Refusal(BaseModel):
    detail: list[Fault]


def problem_response(request: Request, error: InputError, status: int = 422) -> JSONResponse:
    lang: Lang = "uk" if request.query_params.get("lang") == "uk" else "en"
    faults = [
        Fault(field=Speaker(lang)(problem.field), cause=Speaker(lang)(problem.cause), message=problem.message(lang))
        for problem in error.problems[:_MOST_PROBLEMS]
    ]
    return JSONResponse(Refusal(detail=faults).model_dump(), status)


def on_bad_input(request: Request, error: Exception) -> JSONResponse:
    if isinstance(error, RequestValidationError):
        names = [".".join(map(str, fault["loc"][1:] or fault["loc"])) for fault in error.errors()]
        error = InputError(*(Problem(say("web.refused.parameter"), field=name, subject=name) for name in names))
    assert isinstance(error, InputError)
    return problem_response(request, error)
