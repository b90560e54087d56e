"""Soil data in any of the forms that Osnova reads. The form is told from the content, not from the name."""

import re

from kb.text import say
from osnova.errors import Problem, refusal
from osnova.files import PathLike, read_bytes
from osnova.readers.ags.boreholes import read_ags
from osnova.readers.findings import Survey
from osnova.readers.tables.boreholes import read_tables
from osnova.readers.tables.grid import delimited
from osnova.readers.tables.workbook import COMPOUND, ZIP, read_workbook
from osnova.readers.text import decode

MAX_SURVEY_MB = 20
_AGS4 = re.compile(
    r'^[ \t]*"?GROUP"?[ \t]*[,;\t][ \t]*"?\w{3,4}"?[\s,;"]*^[ \t]*"?HEADING', re.MULTILINE | re.IGNORECASE
)
_AGS3 = re.compile(r'^"\*\*\w{3,4}"', re.MULTILINE)


def read_survey(content: bytes, name: str) -> Survey:
    """A workbook, delimited or pasted text, or AGS4. `name` only labels messages. Raises InputError."""
    if len(content) > MAX_SURVEY_MB * 2**20:
        raise refusal("input.file_too_large", name, bound=MAX_SURVEY_MB)
    if content.startswith((ZIP, COMPOUND)):
        return read_tables(read_workbook(content, name), name)
    text, encoding = decode(content, name)
    if _AGS3.search(text[:5000]):
        raise refusal("survey.ags3", name)
    survey = read_ags(text, name) if _AGS4.search(text[:5000]) else read_tables([delimited(text, name)], name)
    if not encoding.startswith("utf"):
        survey.warnings.append(Problem(say("survey.encoding", encoding=encoding), name))
    return survey


def load_survey(path: PathLike) -> Survey:
    return read_survey(read_bytes(path, MAX_SURVEY_MB), str(path))
