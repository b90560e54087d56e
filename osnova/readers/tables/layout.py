"""Find the table on a sheet: which way it runs, its header rows, and the header of each column."""

import re
from dataclasses import dataclass

from osnova.readers.soil_names import soil_of
from osnova.readers.tables.grid import HEAD_ROWS, Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, read_header, recognised
from osnova.readers.text import fold, folded_pattern, is_unknown, latin
from osnova.readers.units import read_number, unit_named

_MOST_HEADER_ROWS = 6
_BOREHOLE = folded_pattern(
    r"(?:свердловина|св\.|скважина|скв\.|шурф|borehole|bh)[ :]*(?:no\.?|#)? ?(\S*\d\S*?)[.,;]?(?: .*)?"
)
_QUALIFIERS = frozenset(("saturated", "natural", "normative", "design", "first", "second", "limit", "collapse"))


@dataclass
class Layout:
    """`heads` has a cell for each column, holding the whole of its header."""

    grid: Grid
    titles: list[Row]
    header_rows: list[Row]
    heads: Row
    body: list[Row]


def find_layout(grid: Grid) -> Layout | None:
    ways = [(_best_row(way), way) for way in (grid, grid.transposed())]
    (score, anchor), grid = max(ways, key=lambda way: way[0][0])
    if score < 2:
        return None
    rows, first, last = grid.rows, anchor, anchor + 1
    while first and anchor - first < _MOST_HEADER_ROWS and _heads_a_group(rows[first - 1], rows[anchor]):
        first -= 1
    while last < len(rows) and last - anchor < _MOST_HEADER_ROWS and _continues(rows[last], rows[first:last]):
        last += 1
    return Layout(grid, rows[:first], rows[first:last], _joined(rows[first:last]), rows[last:])


def filled(row: Row) -> Row:
    return [cell for cell in row if cell.text]


def borehole_heading(row: Row) -> str | None:
    """The name in a row that says only "Borehole 2", in one cell or two."""
    cells = filled(row)
    text = " ".join(cell.text for cell in cells)
    if len(cells) > 2 or not (found := _BOREHOLE.fullmatch(fold(text))) or soil_of(text):
        return None
    as_typed = (word.strip(".,;:№#") for word in text.split() if re.search(r"\d", word))
    return re.sub(r"^(?i:св|скв)\.№?", "", next(as_typed, found[1]))


def is_numbering(row: Row) -> bool:
    """The row 1, 2, 3… that numbers the columns."""
    texts = [cell.text for cell in filled(row)]
    return len(texts) > 2 and texts == [str(number + 1) for number in range(len(texts))]


def _best_row(grid: Grid) -> tuple[int, int]:
    scores = [recognised(cell.text for cell in filled(row)[:150]) for row in grid.rows[:HEAD_ROWS]]
    return max(scores, default=0), scores.index(max(scores)) if scores else 0


def _is_number(text: str) -> bool:
    written = read_number(text)
    return written is not None and (not written.unit or unit_named(written.unit) is not None)


def _heads_a_group(row: Row, below: Row) -> bool:
    """A title starts at the table's left edge and stands alone; a group's header does not."""
    cells = filled(row)
    if any(_is_number(cell.text) for cell in cells) or borehole_heading(row):
        return False
    if len(cells) == 1 and row.index(cells[0]) <= below.index(filled(below)[0]) and filled(below)[0] is below[0]:
        return False
    headers = [read_header(cell.text) for cell in cells]
    return any(header.field or header.meanings & _QUALIFIERS for header in headers) and not any(
        len(cell.text) > 80 for cell in cells if len(cells) == 1
    )


def _continues(row: Row, above: list[Row]) -> bool:
    """Numbers belong to a header only as the pressures of a strain, or as confidence levels."""
    if borehole_heading(row) or is_numbering(row):
        return False
    heads = _joined([*above, row], own=False)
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
