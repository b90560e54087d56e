"""The route behind the import's preview grid."""

from typing import Annotated, Any

from fastapi import APIRouter, Query

from kb.text import Lang
from osnova.readers.preview import preview_survey
from osnova.readers.tables.corrections import assignments
from osnova.web.inputs import FILE_BODY, Content

router = APIRouter(prefix="/api", tags=["project"])
Several = Annotated[list[str] | None, Query(max_length=500)]


@router.post("/survey/preview", openapi_extra=FILE_BODY)
def preview(
    content: Content,
    name: str = "",
    lang: Lang = "en",
    column: Several = None,
    cell: Several = None,
    borehole: Several = None,
) -> dict[str, Any]:
    """How each column and cell of a survey is read, with its `errors`, or else the `site` that it gives.

    `column` is `G=c_kpa, MPa` and `cell` is `C2=4.2`; they and `borehole` may be repeated.
    """
    columns, cells = assignments(column or ()), assignments(cell or ())
    return preview_survey(content, name, columns=columns, cells=cells, borehole=borehole, lang=lang)
