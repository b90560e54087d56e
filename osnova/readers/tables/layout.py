"""Find the table on a sheet: which way it runs, its header rows, and the header of each column."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from osnova.readers.soil_names import soil_of
from osnova.readers.tables.captions import borehole_named, borehole_values, is_element, is_note, qualifier_in
from osnova.readers.tables.grid import HEAD_ROWS, Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, read_header, recognised
from osnova.readers.tables.notation import pair, plain_number
from osnova.readers.text import is_unknown, latin
from osnova.readers.units import read_number, unit_named

_MOST_HEADER_ROWS = 6
_QUALIFIERS = frozenset(("saturated", "natural", "normative", "design", "first", "second", "limit", "collapse"))


@dataclass
class Layout:
    """`heads` has a cell for each column, holding the whole of its header."""

    grid: Grid
    titles: list[Row]
    header_rows: list[Row]
    heads: Row
    body: list[Row]

    @property
    def captions(self) -> list[str]:
        return [*self.grid.captions, *map(line_of, self.titles)]


def find_layouts(grid: Grid, insist: bool = False) -> list[Layout]:
    """One for each table on the sheet. With `insist`, a first row that is not understood is taken for the header."""
    way = _by_element(grid) or _way(grid)
    layouts = [_layout(part) for part in ([way] if way.across else _stacked(way))]
    found = [layout for layout in layouts if layout]
    if not found and insist and len(grid.rows) > 1:
        anchor = next((at for at, row in enumerate(grid.rows) if len(filled(row)) > 1), 0)
        return [_around(grid, anchor)]
    return found


def _way(grid: Grid) -> Grid:
    """Across if more headers run down a column, unless soils are named under them: then they are only captions."""
    turned = grid.transposed()
    (down, _), (across, anchor) = _best_row(grid), _best_row(turned)
    has_soils = across and any(soil_of(cell.text) and not read_header(cell.text).field for cell in turned.rows[anchor])
    return turned if across > down and not (down > 1 and has_soils) else grid


def _by_element(grid: Grid) -> Grid | None:
    """A row for each borehole and a column for each element, turned so that each borehole heads a column."""
    for at, row in enumerate(grid.rows[:HEAD_ROWS]):
        first, *rest = filled(row)
        if rest and all(is_element(cell.text) for cell in rest) and read_header(first.text).field == "borehole":
            rows = [list(each) for each in grid.rows[at:]]
            for each in rows[1:]:
                cell = each[first.column]
                each[first.column] = cell if borehole_named(cell.text) else replace(cell, text=f"BH {cell.text}")
            return replace(grid, rows=rows, captions=[*grid.captions, *map(line_of, grid.rows[:at])]).transposed()
    return None


def _stacked(grid: Grid) -> list[Grid]:
    """A table ends where a header follows its values, unless that only repeats its own."""
    rows, starts = grid.rows, [0]
    headers: list[list[str]] = []
    last_values = None
    for at, row in enumerate(rows):
        texts = [cell.text for cell in row]
        if any(_is_number(text) for text in texts if text):
            last_values = at if headers else None
        elif _score(row) > 1 and not any(soil_of(text) and not read_header(text).field for text in texts if text):
            between = [] if last_values is None else rows[last_values + 1 : at]
            retitled = qualifier_in(
                line_of(each) for each in between if len(filled(each)) == 1 and not is_note(line_of(each))
            )
            if last_values is not None and (texts not in headers or retitled):
                ours = [number for number, each in enumerate(between, 1) if _ends_a_table(each)]
                starts.append(last_values + 1 + max(ours, default=0))
                headers = []
            headers.append(texts)
            last_values = None
    return [
        replace(grid, rows=rows[start:end], captions=[] if start else grid.captions)
        for start, end in pairwise([*starts, len(rows)])
    ]


def _ends_a_table(row: Row) -> bool:
    return is_note(line_of(row)) or bool(soil_of(line_of(row)))


def line_of(row: Row) -> str:
    return " ".join(cell.text for cell in filled(row))


def _layout(grid: Grid) -> Layout | None:
    score, anchor = _best_row(grid)
    return _around(grid, anchor) if score > 1 else None


def _around(grid: Grid, anchor: int) -> Layout:
    rows, first, last = grid.rows, anchor, anchor + 1
    while first and anchor - first < _MOST_HEADER_ROWS and _heads_a_group(rows[first - 1], rows[anchor]):
        first -= 1
    while last < len(rows) and last - anchor < _MOST_HEADER_ROWS and _continues(rows[last], rows[first:last]):
        last += 1
    return Layout(grid, rows[:first], rows[first:last], _joined(rows[first:last]), rows[last:])


def filled(row: Row) -> Row:
    return [cell for cell in row if cell.text]


def borehole_heading(row: Row) -> str | None:
    """The name in a row that starts "Borehole 2", and says no more than its level and water."""
    cells, text = filled(row), line_of(row)
    if sum(bool(borehole_named(cell.text)) for cell in cells) > 1 or soil_of(text):
        return None
    return borehole_named(text) if len(cells) <= 2 or borehole_values(text) else None


def is_numbering(row: Row) -> bool:
    """The row 1, 2, 3… that numbers the columns."""
    texts = [cell.text for cell in filled(row)]
    return len(texts) > 2 and texts == [str(number + 1) for number in range(len(texts))]


def _best_row(grid: Grid) -> tuple[int, int]:
    scores = [_score(row) for row in grid.rows[:HEAD_ROWS]]
    return max(scores, default=0), scores.index(max(scores)) if scores else 0


def _score(row: Row) -> int:
    return recognised(cell.text for cell in filled(row)[:150])


def _is_number(text: str) -> bool:
    written = read_number(plain_number((pair(text) or (text,))[0])[0])
    return written is not None and (not written.unit or unit_named(written.unit) is not None)


def _heads_a_group(row: Row, below: Row) -> bool:
    """A title starts at the table's left edge and stands alone; a group's header does not."""
    cells = filled(row)
    if any(_is_number(cell.text) for cell in cells) or borehole_heading(row) or borehole_values(line_of(row)):
        return False
    if len(cells) == 1 and row.index(cells[0]) <= below.index(filled(below)[0]) and filled(below)[0] is below[0]:
        return False
    headers = [read_header(cell.text) for cell in cells]
    return any(header.field or header.meanings & _QUALIFIERS for header in headers) and not any(
        len(cell.text) > 80 for cell in cells if len(cells) == 1
    )


def _continues(row: Row, above: list[Row]) -> bool:
    """Numbers belong to a header only as the pressures of a strain, or as confidence levels."""
    heads = _joined([*above, row], own=False)
    names_boreholes = [
        {"borehole"} < read_header(head.text).meanings and read_header(f"{head.text} {cell.text}").borehole
        for cell, head in zip(row, heads, strict=True)
        if cell.text
    ]
    if all(names_boreholes):
        return True
    if borehole_heading(row) or is_numbering(row):
        return False
    for cell, head in zip(row, heads, strict=True):
        header = read_header(head.text)
        if is_unknown(cell.text) or latin(cell.text.lower()) in ("i", "ii"):
            continue
        if _is_number(cell.text):
            level = cell.text.replace(",", ".") in ("0.85", "0.95") and header.field != "thickness_m"
            if not level and not (header.field in CURVES and not header.numbers):
                return False
        elif soil_of(cell.text) or (header.field in ("name", "soil", "element") and re.search(r"\d", cell.text)):
            return False
    return True


def _joined(rows: list[Row], own: bool = True) -> Row:
    """A merged cell keeps its text in its first column, so a blank with a header under it continues its neighbour."""
    heads: Row = []
    before: list[str] = []
    for column in zip(*rows, strict=True):
        texts = ["" if cell.text != "?" and is_unknown(cell.text) else cell.text for cell in column]
        start = next((at for at, text in enumerate(texts) if text), 0)
        if any(before[start:]):
            texts[:start] = before[:start]
        before = texts
        text = " ".join(dict.fromkeys(filter(None, texts if own else texts[:-1])))
        heads.append(Cell(text, column[start].row, column[start].column, column[start].line))
    return heads
