"""Routes that help to write a project: examples, the schema, and files in and out."""

from typing import Any

from fastapi import APIRouter

from osnova.errors import one_of
from osnova.readers.document import read_document
from osnova.samples import examples

router = APIRouter(prefix="/api", tags=["project"])


@router.get("/examples/{example}")
def example(example: str) -> Any:
    """One of the example projects."""
    known = examples()
    one_of(example, list(known), "example")
    return read_document(known[example]).data
