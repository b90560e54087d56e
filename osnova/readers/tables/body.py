"""Which rows of a table are layers, with merged cells and ditto marks spelt out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from kb.text import say
from osnova.errors import Problem
from osnova.readers.soil_names import soil_of
from osnova.readers.tables.captions import Pair, borehole_named, borehole_values, is_continuation, is_note, pair_in
from osnova.readers.tables.columns import TEXTS, is_error
from osnova.readers.tables.grid import Cell, Row
from osnova.readers.tables.headers import read_header
from osnova.readers.tables.layout import Layout, borehole_heading, filled, is_numbering, line_of
from osnova.readers.tables.notation import after_ditto
from osnova.readers.text import fold, folded_pattern, is_unknown
from osnova.readers.units import read_number

DEPTHS = ("thickness_m", "top", "bottom", "depth", "top_level", "bottom_level")
_TOTAL = folded_pattern(
    r"(разом|всього|усього|всего|итого|сума|сумма|(grand )?total|sum|середнє|среднее|average)\b.{0,25}"
)


@dataclass
class Heading:
    """What the lines above or below a borehole's rows say of it, each value with its cell."""

    name: str | None = None
    values: dict[str, tuple[float | str, Cell]] = field(default_factory=dict)


@dataclass
class Body:
    rows: list[Row] = field(default_factory=list)
    headings: list[Heading] = field(default_factory=list)  # one for each row
    legend: Pair | None = None
    unused: list[Row] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)


def read_body(layout: Layout) -> Body:
    grid, fields = layout.grid, [read_header(head.text).field for head in layout.heads]
    body, heading = Body(), Heading()
    for text in (*grid.captions, *grid.notes):
        heading.name = borehole_named(text) or heading.name
        _take_caption(text, layout.heads[0], heading, body)
    for row in layout.titles:
        if name := borehole_heading(row):
            heading = Heading(name, {} if heading.name else heading.values)
        if not _take_caption(line_of(row), filled(row)[0], heading, body) and not name:
            _leave_out(row, layout, body, aloud=_mentions_water(row) or len(filled(row)) > 2)
    repeated = [[cell.text for cell in row] for row in layout.header_rows]
    for at, row in enumerate(layout.body):
        cells = [cell for cell in row if not is_unknown(cell.text)]
        if (
            not cells
            or [cell.text for cell in row] in repeated
            or (is_numbering(row) and _numbers_all(row, at, fields))
        ):
            continue
        if name := borehole_heading(row):
            heading = Heading(name)
            _take_caption(line_of(row), cells[0], heading, body)
        elif _is_layer(row, cells, fields):
            body.rows.append(row)
            body.headings.append(heading)
        elif not _take_caption(line_of(row), cells[0], heading, body):
            _leave_out(row, layout, body, aloud=not is_continuation(line_of(row)))
    body.rows = list(_spelt_out(layout, body, fields))
    return body


def _numbers_all(row: Row, at: int, fields: list[str | None]) -> bool:
    """1, 2, 3 may also be a borehole, an element and a depth."""
    return (not at and len(filled(row)) > 3) or any(
        cell.text for cell, name in zip(row, fields, strict=True) if name in ("name", "soil")
    )


def _take_caption(text: str, cell: Cell, heading: Heading, body: Body) -> bool:
    values, legend = borehole_values(text), pair_in(text)
    for key, value in values.items():
        heading.values.setdefault(key, (value, cell))
    body.legend = body.legend or legend
    return bool(values or legend)


def _leave_out(row: Row, layout: Layout, body: Body, aloud: bool) -> None:
    body.unused.append(row)
    if aloud:
        body.remarks.append(layout.grid.problem(filled(row)[0], say("survey.row_skipped", text=line_of(row)[:80])))


def _mentions_water(row: Row) -> bool:
    return any("groundwater" in read_header(cell.text).meanings for cell in filled(row))


def _is_layer(row: Row, cells: Row, fields: list[str | None]) -> bool:
    first = cells[0].text
    if _TOTAL.fullmatch(fold(first)) or (is_note(first) and not is_error(first) and len(cells) < 3):
        return False
    if ("groundwater" in read_header(first).meanings and not soil_of(first)) or (len(cells) == 1 and pair_in(first)):
        return False
    valued = (cell for cell, name in zip(row, fields, strict=True) if name not in (None, *TEXTS))
    if any(re.search(r"\d", cell.text) for cell in valued if len(cells) > 1 or read_number(cell.text)):
        return True
    if any(cell.covered_by for cell, name in zip(row, fields, strict=True) if name in DEPTHS) and len(cells) > 1:
        return True
    dry_hole = len(cells) == 2 and any(
        cell.text for cell, name in zip(row, fields, strict=True) if name == "groundwater_depth_m"
    )
    return any(soil_of(cell.text) for cell in cells) or len(cells) > 2 or dry_hole


def _spelt_out(layout: Layout, body: Body, fields: list[str | None]) -> Iterator[Row]:
    """A merged cell gives its value to each layer that it covers, and a ditto mark repeats the cell above."""
    places = {id(cell): at for row in body.rows for at, cell in enumerate(row) if cell.text}
    above: Row = []
    for row in body.rows:
        spelt = list(row)
        for at, cell in enumerate(row):
            if (source := cell.covered_by) and (origin := places.get(id(source))) is not None:
                if origin == at or _base(fields[origin]) == _base(fields[at]):
                    spelt[at] = replace(cell, text=source.text)
                elif fields[at] and fields[origin] not in (None, *TEXTS) and read_number(source.text):
                    body.faults.append(layout.grid.problem(source, say("survey.merged_across", other=cell.address)))
            elif above and cell.text and after_ditto(cell.text) == "":
                spelt[at] = replace(cell, text=above[at].text)
        yield (above := spelt)


def _base(name: str | None) -> str | None:
    return name and name.removeprefix("saturated.")
