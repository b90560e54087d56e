"""Keys of the justification: the variant that the designer adopts, and the title block."""

from typing import Annotated

from pydantic import StringConstraints

from kb.schema.base import Model, Name


class Adopt(Model):
    variant: Name
    reason: Annotated[str, StringConstraints(max_length=2000, strip_whitespace=True)] | None = None


class Document(Model):
    code: Name | None = None
    client: Name | None = None
    organisation: Name | None = None
    author: Name | None = None
    checker: Name | None = None
    date: Name | None = None
