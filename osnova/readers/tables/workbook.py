"""The visible sheets of an Excel or OpenDocument workbook."""

import io
import json
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osnova.errors import InputError, refusal
from osnova.readers.tables.grid import MAX_CELLS, Grid, grid_of, too_large

MAX_UNPACKED_MB = 50
MAX_SHEETS = 200
MAX_SECONDS = 30
NOT_CALCULATED = "#N/A"
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TOO_LARGE = 3


def read_workbook(content: bytes, file: str) -> list[Grid]:
    try:
        modern = content.startswith(ZIP) and "xl/workbook.xml" in _parts(content, file)
        sheets = _by_openpyxl(content, file) if modern else None
    except InputError:
        raise
    except Exception:  # a damaged archive or part fails in any way
        raise refusal("survey.damaged", file) from None
    sheets = [(name, grid) for name, grid in sheets or _by_calamine(content, file) if grid.rows]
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


def _by_openpyxl(content: bytes, file: str) -> list[tuple[str, Grid]]:
    """It alone tells a cell shown as per cent, and a formula that was never calculated."""
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features that only matter for writing the workbook back
        values, formulas = (load_workbook(io.BytesIO(content), True, data_only=only) for only in (True, False))
        if len(values.worksheets) > MAX_SHEETS:
            raise refusal("survey.too_many_sheets", file, bound=MAX_SHEETS)
        budget = [4 * MAX_CELLS]
        return [
            (sheet.title, grid_of(file, _rows(sheet, twin, budget, file)))
            for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True)
            if sheet.sheet_state == "visible"
        ]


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
    if cell.data_type == "n" and cell.number_format.endswith("%") and not cell.number_format.endswith("\\%"):
        return f"{cell.value * 100:.13g} %"
    return _text(cell.value)


def _by_calamine(content: bytes, file: str) -> list[tuple[str, Grid]]:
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
    return [(name, grid_of(file, enumerate(([*map(_text, row)] for row in rows), 1))) for name, rows in sheets]
