"""One module for each file format, each with `write(document) -> bytes`. A module loads only when it is used."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from explain.report.model import Document

_MODULES = {"docx": "word", "pdf": "pdf", "html": "page", "md": "markdown"}
FORMATS = tuple(_MODULES)


def write(document: "Document", file_format: str) -> bytes:
    content: bytes = import_module(f"{__name__}.{_MODULES[file_format]}").write(document)
    return content
