"""Soil data in any of the forms that Osnova reads. The form is told from the content, not from the name."""

import re
from collections.abc import Mapping

from kb.text import say
from osnova.errors import Problem, refusal
from osnova.files import PathLike, read_bytes
from osnova.readers.ags.boreholes import read_ags
from osnova.readers.findings import Survey
from osnova.readers.formats import COMPOUND, ZIP, refuse_foreign
from osnova.readers.tables.boreholes import open_tables, read_tables
from osnova.readers.tables.corrections import Corrections
from osnova.readers.tables.grid import delimited
from osnova.readers.tables.rows import Table
from osnova.readers.tables.workbook import read_workbook
from osnova.readers.text import decode

MAX_SURVEY_MB = 20
_AGS4 = re.compile(
    r'^[ \t]*"?GROUP"?[ \t]*[,;\t][ \t]*"?\w{3,4}"?[\s,;"]*^[ \t]*"?HEADING', re.MULTILINE | re.IGNORECASE
)
_AGS3 = re.compile(r'^"\*\*\w{3,4}"', re.MULTILINE)


def read_survey(
    content: bytes, name: str, *, columns: Mapping[str, str] | None = None, cells: Mapping[str, str] | None = None
) -> Survey:
    """A workbook, a Word document, delimited or pasted text, or AGS4. `name` only labels messages.

    `columns` gives columns the headers that they should have had, as `{"G": "cII, MPa", "H": "skip"}`, and `cells`
    gives cells their text, as `{"C2": "4.2"}`. Raises InputError.
    """
    survey = Survey(name)
    fill_survey(survey, content, Corrections(columns or {}, cells or {}), [])
    return survey


def fill_survey(
    survey: Survey, content: bytes, corrections: Corrections, tables: list[Table], insist: bool = False
) -> None:
    """`tables` gets the file's tables before any is refused."""
    name = survey.file
    if len(content) > MAX_SURVEY_MB * 2**20:
        raise refusal("input.file_too_large", name, bound=MAX_SURVEY_MB)
    refuse_foreign(content, name)
    if content.startswith((ZIP, COMPOUND)):
        grids = read_workbook(content, survey)
    else:
        text, encoding = decode(content, name)
        if not encoding.startswith("utf"):
            survey.warnings.append(Problem(say("survey.encoding", encoding=encoding), name))
        if _AGS3.search(text[:5000]):
            raise refusal("survey.ags3", name)
        if _AGS4.search(text[:5000]):
            corrections.check_applied(name)
            return read_ags(text, survey)
        grids = [delimited(text, name)]
    tables += open_tables(grids, corrections, survey, insist)
    corrections.check_applied(name)
    return read_tables(tables, survey)


def load_survey(
    path: PathLike, *, columns: Mapping[str, str] | None = None, cells: Mapping[str, str] | None = None
) -> Survey:
    return read_survey(read_bytes(path, MAX_SURVEY_MB), str(path), columns=columns, cells=cells)
