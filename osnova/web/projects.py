"""Routes that help to write a project: examples, the schema, and files in and out."""

import json
from contextlib import suppress
from typing import Any

import yaml
from fastapi import APIRouter
from fastapi.responses import Response

from kb.norm_tables import table
from kb.schema.project import Project
from kb.text import Lang
from osnova.errors import InputError, one_of, refusal
from osnova.readers.document import Document, parse_document
from osnova.readers.schema import project_schema
from osnova.readers.shape import shape_of
from osnova.readers.survey import read_survey
from osnova.readers.template import template_xlsx
from osnova.readers.text import decode
from osnova.readers.typed import as_meant
from osnova.readers.validation import validate
from osnova.samples import example_text, examples
from osnova.web.inputs import FILE_BODY, Content, MappingBody, Rules
from osnova.what_if import as_mapping

router = APIRouter(prefix="/api", tags=["project"])


@router.get("/schema")
def schema(lang: Lang = "en") -> dict[str, Any]:
    """The project's JSON Schema, with a label and help for each field."""
    return project_schema(lang)


@router.get("/examples")
def example_names(lang: Lang = "en") -> dict[str, str]:
    """The name of each example project, by its id."""
    return {key: example(key, lang).get("name", key) for key in examples()}


@router.get("/examples/{example}")
def example(example: str, lang: Lang = "en") -> Any:
    """One of the example projects."""
    one_of(example, list(examples()), "example")
    return parse_document(example_text(example, lang)).data


@router.post("/survey", openapi_extra=FILE_BODY)
def survey(content: Content, name: str = "", lang: Lang = "en") -> dict[str, Any]:
    """The boreholes in a workbook, a delimited table or an AGS4 file. `name` only labels messages."""
    return read_survey(content, name).to_dict(lang)


@router.get("/page/template", include_in_schema=False)
def template(lang: Lang = "en") -> Response:
    return Response(template_xlsx(lang), media_type="application/octet-stream")


@router.get("/page/catalogue", include_in_schema=False)
def catalogue(base: Rules, lang: Lang = "en") -> dict[str, dict[str, str]]:
    return {
        "variants": {key: variant.name.of(lang) for key, variant in base.variants.items()},
        "treatments": {key: treatment.name.of(lang) for key, treatment in base.pack.treatments.items()},
        "towns": {row["en"]: row[lang] for row in (*table("frost_index"), *table("towns"))},
    }


@router.post("/page/open", include_in_schema=False)
def open_project(content: Content, name: str = "") -> Any:
    """Its values are not checked here, so that a file with faults can be mended in the form."""
    data = as_meant(shape_of(Project), parse_document(decode(content, name)[0], name))[0].data
    if not isinstance(data, dict) or data.keys().isdisjoint(Project.model_fields):
        raise refusal("web.refused.not_a_project", name)
    return json.loads(json.dumps(data, default=str), parse_constant=str)


@router.post("/page/save", include_in_schema=False)
def save_project(data: MappingBody) -> Response:
    """A sound project is tidied; an unfinished one is saved as typed."""
    with suppress(InputError):
        data = as_mapping(validate(Project, Document(data)))
    text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
    return Response(text, media_type="application/yaml")
