"""The visible sheets of an Excel or OpenDocument workbook, or the tables of a Word document."""

import io
import json
import re
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.findings import Survey
from osnova.readers.formats import ZIP
from osnova.readers.tables.grid import MAX_CELLS, Grid, Merge, grid_of, too_large
from osnova.readers.tables.word import read_document_tables

MAX_UNPACKED_MB = 50
MAX_SHEETS = 200
MAX_SECONDS = 30
NOT_CALCULATED = "#N/A"
_TOO_LARGE = 3
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number's format
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
Sheets = list[tuple[str, Grid | None]]  # None is a hidden one


def read_workbook(content: bytes, survey: Survey) -> list[Grid]:
    file = survey.file
    try:
        parts = _parts(content, file) if content.startswith(ZIP) else []
        if "word/document.xml" in parts:
            return read_document_tables(content, file)
        sheets = _by_openpyxl(content, file) if "xl/workbook.xml" in parts else _by_calamine(content, file)
        if "content.xml" in parts:
            _merge_as_in_ods(content, dict(sheets))
    except InputError:
        raise
    except Exception:  # a damaged archive or part fails in any way
        raise refusal("survey.damaged", file) from None
    survey.warnings += [Problem(say("survey.sheet_hidden", sheet=name), file) for name, grid in sheets if grid is None]
    return _named([(name, grid) for name, grid in sheets if grid and grid.rows])


def _named(sheets: list[tuple[str, Grid]]) -> list[Grid]:
    for name, grid in sheets:
        grid.sheet = name if len(sheets) > 1 else None
    return [grid for _, grid in sheets]


def _parts(content: bytes, file: str) -> list[str]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            raise refusal("survey.unpacks_too_large", file, bound=MAX_UNPACKED_MB)
        return archive.namelist()


def _text(value: object) -> str:
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def _by_openpyxl(content: bytes, file: str) -> Sheets:
    """It alone tells a cell shown as per cent, and a formula that was never calculated."""
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features that only matter for writing the workbook back
        values, formulas = (load_workbook(io.BytesIO(content), True, data_only=only) for only in (True, False))
        if len(values.worksheets) > MAX_SHEETS:
            raise refusal("survey.too_many_sheets", file, bound=MAX_SHEETS)
        budget = [4 * MAX_CELLS]
        sheets: Sheets = []
        for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True):
            grid = grid_of(file, _rows(sheet, twin, budget, file)) if sheet.sheet_state == "visible" else None
            if grid:
                grid.merge(_merges(sheet))
            sheets.append((sheet.title, grid))
        return sheets


def _merges(sheet: Any) -> Iterator[Merge]:
    """A sheet that is opened only to read does not list them."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        for found in _MERGE.finditer(source.read()):
            left, top, right, bottom = range_boundaries(found[1].decode())
            if left and top and right and bottom:
                yield top - 1, left - 1, bottom - 1, right - 1


def _merge_as_in_ods(content: bytes, grids: dict[str, Grid | None]) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        xml = archive.read("content.xml")
    for table in ElementTree.fromstring(xml).iter(f"{_ODS}table") if b"-spanned" in xml else ():
        merges, top = [], 0
        for row in table.iter(f"{_ODS}table-row"):
            left = 0
            for cell in row:
                down, along = (int(cell.get(f"{_ODS}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                merges += [(top, left, top + down - 1, left + along - 1)] * (down * along > 1)
                left += int(cell.get(f"{_ODS}number-columns-repeated", 1))
            top += int(row.get(f"{_ODS}number-rows-repeated", 1))
        if grid := grids.get(table.get(f"{_ODS}name", "")):
            grid.merge(merges)


def _rows(sheet: Any, formulas: Any, budget: list[int], file: str) -> Iterator[tuple[int, list[str]]]:
    """`budget` is how many more cells the workbook may have, the empty ones that it stores included."""
    sheet.reset_dimensions()
    formulas.reset_dimensions()
    for line, (cells, twins) in enumerate(zip(sheet.iter_rows(), formulas.iter_rows(), strict=True), 1):
        budget[0] -= len(cells) + 1
        if budget[0] < 0:
            raise too_large(file)
        yield line, [_shown(cell, twin) for cell, twin in zip(cells, twins, strict=True)]


def _shown(cell: Any, formula: Any) -> str:
    if cell.value is None:
        return NOT_CALCULATED if formula.data_type == "f" and cell.data_type == "n" else ""
    if cell.data_type == "n" and "%" in _LITERAL.sub("", cell.number_format).partition(";")[0]:
        return f"{cell.value * 100:.13g} %"
    return _text(cell.value)


def _by_calamine(content: bytes, file: str) -> Sheets:
    """In a process of its own, since a damaged file can make the library abort."""
    command = [sys.executable, "-P", str(Path(__file__).with_name("_calamine.py")), str(MAX_CELLS), str(_TOO_LARGE)]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=MAX_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise too_large(file) from None
    if done.returncode == _TOO_LARGE or b"memory allocation" in done.stderr:
        raise too_large(file)
    if done.returncode:
        raise refusal("survey.damaged", file)
    sheets = json.loads(done.stdout)
    if len(sheets) > MAX_SHEETS:
        raise refusal("survey.too_many_sheets", file, bound=MAX_SHEETS)
    grids: Sheets = []
    for name, rows, merges in sheets:
        grid = None if rows is None else grid_of(file, enumerate(([*map(_text, row)] for row in rows), 1))
        if grid:
            grid.merge((*first, *last) for first, last in merges)
        grids.append((name, grid))
    return grids
