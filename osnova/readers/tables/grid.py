"""A table as rows of cells, whatever it was saved as."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from kb.text import Phrase, say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.tables.headers import recognised
from osnova.readers.text import tidy

MAX_ROWS = 20_000
MAX_COLUMNS = 1000
MAX_CELLS = 1_000_000
HEAD_ROWS = 60
_SEPARATORS = "\t;,|"
_STACKED = re.compile(r"^\s*([-<>]?[\d.,]+) *\n[\s_—–-]*?([-<>]?[\d.,]+)\s*$")  # a fraction, on two lines


@dataclass(frozen=True, slots=True)
class Cell:
    """`row` and `column` count from 0; `line` is that of a text file, which a quoted line break moves on.

    A cell that a merged one covers is empty, and has that one as `covered_by`.
    """

    text: str
    row: int
    column: int
    line: int
    covered_by: "Cell | None" = None

    @property
    def address(self) -> str:
        return f"{self.letters}{self.row + 1}"

    @property
    def letters(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return letters


Row = list[Cell]
Merge = tuple[int, int, int, int]  # the first row and column, and the last


@dataclass
class Grid:
    """Its rows are equally long, and none is empty. `sheet` is set only where a workbook has several."""

    file: str
    rows: list[Row]
    sheet: str | None = None
    commas: dict[int, int] = field(default_factory=dict)  # the fields in each row of a comma-separated file
    captions: list[str] = field(default_factory=list)  # the text before a table of a document
    notes: list[str] = field(default_factory=list)  # and after it
    across: bool = False

    def problem(self, cell: Cell, cause: Phrase, subject: Phrase | None = None, field: str = "") -> Problem:
        place = say("survey.sheet_cell" if self.sheet else "survey.cell", sheet=self.sheet, cell=cell.address)
        return Problem(cause, self.file, cell.line, field, place, subject)

    def transposed(self) -> "Grid":
        rows = [list(column) for column in zip(*self.rows, strict=True) if any(cell.text for cell in column)]
        return replace(self, rows=rows, across=not self.across)

    def merge(self, ranges: Iterable[Merge]) -> None:
        rows, covered = {row[0].row: row for row in self.rows}, 0
        for top, left, bottom, right in ranges:
            if top not in rows or left >= len(rows[top]) or not (source := rows[top][left]).text:
                continue
            for number in range(top, min(bottom, self.rows[-1][0].row) + 1):
                cells = rows.get(number, [])[left : right + 1]
                if (covered := covered + 1 + len(cells)) > 4 * MAX_CELLS:
                    raise too_large(self.file)
                for cell in cells:
                    if cell is not source:
                        rows[number][cell.column] = replace(cell, text="", covered_by=source)


def too_large(file: str) -> InputError:
    return refusal("survey.too_many_cells", file, rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)


def grid_of(file: str, lines: Iterable[tuple[int, list[str]]], by_commas: bool = False) -> Grid:
    """From each row's line number and texts."""
    kept: list[tuple[int, int, list[str]]] = []
    width, lengths = 0, {}
    for row, (line, texts) in enumerate(lines):
        if not "".join(texts).strip():
            continue
        lengths[row] = len(texts)
        texts = texts[: 1 + max(at for at, text in enumerate(texts) if text.strip())]
        kept.append((row, line, texts))
        width = max(width, len(texts))
        if len(kept) > MAX_ROWS or width > MAX_COLUMNS or width * len(kept) > MAX_CELLS:
            raise too_large(file)
    return Grid(
        file,
        [
            [Cell(_plain(texts[at]) if at < len(texts) else "", row, at, line) for at in range(width)]
            for row, line, texts in kept
        ],
        commas=lengths if by_commas else {},
    )


def _plain(text: str) -> str:
    """Without the marks that keep a spreadsheet from reading text as a number."""
    text = tidy(_STACKED.sub(r"\1/\2", text[:2000]) if "\n" in text else text[:2000])
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def delimited(text: str, file: str) -> Grid:
    declared = re.match(r'"?sep=([^\w\n" ])"?[^\w\n]*\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    try:
        separator = declared[1] if declared else max(_SEPARATORS, key=lambda each: _headers_found(text, each))
        return grid_of(file, _records(text, separator, file), separator == ",")
    except csv.Error:
        raise refusal("survey.no_table", file) from None


def _records(text: str, separator: str, file: str | None = None) -> Iterator[tuple[int, list[str]]]:
    """With a `file`, a quote that is never closed is refused: it would swallow the rows after it."""
    reader = csv.reader(io.StringIO(f"{text}\n\n"), delimiter=separator, skipinitialspace=True)
    line, last = 1, text.count("\n") + 2
    for count, record in enumerate(reader):
        if file and count > MAX_CELLS:
            raise too_large(file)
        if file and record and reader.line_num >= last:
            raise InputError(Problem(say("survey.open_quote"), file, line))
        yield line, record
        line = reader.line_num + 1


def _headers_found(text: str, separator: str) -> int:
    """In the best row, or down the first columns where layers run across."""
    head = [record[:80] for _, record in islice(_records(text[:100_000], separator), HEAD_ROWS)]
    wide = [record for record in head if len(record) > 1]
    down = [[record[at] for record in wide if at < len(record)] for at in range(4)]
    usual = sorted(map(len, wide))[len(wide) // 2] if wide else 0
    even = sum(len(record) == usual for record in wide)
    return 1000 * max(recognised(map(tidy, texts)) for texts in (*wide, *down)) + even
