"""The project file."""

import os
from collections.abc import Mapping
from typing import Any

from kb.schema.project import Project
from osnova.files import PathLike
from osnova.readers.document import Document, read_document
from osnova.readers.validation import validate


def load(source: PathLike | Mapping[str, Any]) -> Project:
    """Read a project from a YAML or JSON file, or from a mapping. Raises InputError."""
    return validate(Project, read_document(source) if isinstance(source, str | os.PathLike) else Document(source))
