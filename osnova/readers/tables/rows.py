"""The rows of one table as values, each still tied to its cell."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from kb.schema.base import Invalid
from kb.schema.site import MAX_LAYERS
from kb.text import Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.findings import Survey
from osnova.readers.soil_names import SAND, soil_of
from osnova.readers.tables.body import DEPTHS, Body, Heading, read_body
from osnova.readers.tables.column_units import settle_units
from osnova.readers.tables.columns import AUXILIARY, NOT_OF_A_LAYER, TEXTS, UNREAD, WATERS, Column, is_error
from osnova.readers.tables.corrections import Corrections
from osnova.readers.tables.grid import Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, GRADES, WETTED, read_header
from osnova.readers.tables.layout import Layout, filled
from osnova.readers.tables.naming import name_columns, pass_over
from osnova.readers.tables.notation import after_ditto
from osnova.readers.tables.zeros import idle_zeros
from osnova.readers.text import fold, is_unknown

_OF_A_BOREHOLE = frozenset(
    ("borehole", "number", "depth", "hole_depth", "bottom", "level", "level_m", "top_level", "x_m", "y_m", *WATERS)
)
_MOST_PROBLEMS = 50
Source = tuple[Cell, Column]


@dataclass(eq=False)
class Entry:
    """One layer's row. A value's key is its field, with "@" and the pressure for a point of a curve."""

    grid: Grid
    first: Cell
    heading: Heading
    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, Source] = field(default_factory=dict)
    hazards: set[str] = field(default_factory=set)  # tested for, in columns that cannot be used
    words: list[str] = field(default_factory=list)  # further descriptions of the soil
    depth_faults: list[Problem] = field(default_factory=list)  # they matter only if the table is a log

    @property
    def measured(self) -> set[str]:
        return {key for key in self.values if key not in NOT_OF_A_LAYER and key != "thickness_m"}

    def problem(self, cause: Phrase, *keys: str) -> Problem:
        """At the cell that gave the first of these keys."""
        key = next((known for key in keys for known in self.cells if known.partition("@")[0] == key), None)
        if key:
            return self.cells[key][1].problem(self.cells[key][0], cause)
        return self.grid.problem(self.first, cause, say("survey.header", header=self.first.text[:60]) if keys else None)

    def take(self, key: str, value: Any, source: Source) -> None:
        """The better column's value holds, and the higher water. Raises Invalid if neither is better."""
        old, column = self.values.get(key, value), source[1]
        if key in self.values and key in ("name", "soil", "description"):
            self.words.append(value)
        elif old == value or key not in self.cells or (key in WATERS and _is_higher(key, value, old)):
            if old != value or key not in self.cells or column.rank > self.cells[key][1].rank:
                self.values[key], self.cells[key] = value, source
        elif key not in (*WATERS, "number", "origin") and column.rank >= self.cells[key][1].rank:
            cell, other = self.cells[key]
            if column.rank == other.rank and not (key == "element" and element_key(old) == element_key(value)):
                where = f"{other.grid.sheet}!" * (other.grid.sheet != column.grid.sheet) + cell.address
                raise Invalid(say("survey.given_twice", value=source[0].text[:60], other=where))
            self.values[key], self.cells[key] = value, source


@dataclass(eq=False)
class Table:
    layout: Layout
    body: Body
    columns: list[Column]
    entries: list[Entry] = field(default_factory=list)
    used: set[Cell] = field(default_factory=set)

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns if column.field and column.field not in UNREAD}

    @property
    def lists_boreholes(self) -> bool:
        """A catalogue, or a table of water levels: it has no layers."""
        logged = self.fields & {"depth", "bottom"} and len({e.values.get("borehole") for e in self.entries}) < len(
            self.entries
        )
        return {"borehole"} < self.fields <= _OF_A_BOREHOLE and not (logged and not self.fields & {*WATERS})


def element_key(text: str) -> str:
    """One spelling for "ІГЕ-2а", "2 a" and "2А". A small Latin b is no look-alike of в."""
    bare = re.sub(r"^(иге|ige|ege|шар|слои|layer)?\W*(no\.?)?\W*", "", fold(text.replace("B", "В").replace("H", "Н")))
    return re.sub(r"(?<=\d)[-. ](?=[^\W\d])", "", bare).translate(_LOOK_ALIKES).replace(",", ".")


_LOOK_ALIKES = str.maketrans("acekmoptxy", "асекмортху")


def _is_higher(key: str, water: Any, other: Any) -> bool:
    return water != "none" and (other == "none" or bool(water > other if key == "water_level" else water < other))


def open_table(layout: Layout, corrections: Corrections) -> Table:
    """With its columns named and their units settled, but nothing refused yet."""
    body = read_body(layout)
    columns = name_columns(layout, body.rows, body.legend, corrections)
    used = [column for column in columns if column.field not in UNREAD]
    settle_units(used, body.rows, [soil_in(_texts(row, used)) for row in body.rows])
    pass_over(columns, body.rows)
    return Table(layout, body, columns)


def read_rows(table: Table, survey: Survey) -> None:
    """Fill in the entries, and add warnings to the survey. A table of something else gets none."""
    layout, body, fields = table.layout, table.body, table.fields
    names_elements = "element" in fields and fields & {"name", "description"}
    if not names_elements and (not fields - set(TEXTS) or not fields & {*TEXTS, *DEPTHS}):
        return
    if any(column.field == "sample_depth" for column in table.columns) and not fields & set(DEPTHS):
        raise SampleTable(layout.grid.problem(filled(layout.heads)[0], say("survey.samples")))
    if len(body.rows) > MAX_LAYERS and "borehole" not in fields and not any(each.name for each in body.headings):
        raise survey.too_much()
    read = [column for column in table.columns if not column.passed_over_for]
    survey.warnings += [column.fault for column in read if column.fault and column.field in AUXILIARY]
    read = [column for column in read if not (column.fault and column.field in AUXILIARY)]
    problems = list(_strays(layout, body.rows)) or [*body.faults, *(each.fault for each in read if each.fault)]
    holes = list(dict.fromkeys(column.header.borehole for column in read if column.header.borehole and column.field))
    each_hole: list[str | None] = [*holes] or [None]
    for hole in [] if problems else each_hole:
        problems += _read_entries(table, [each for each in read if each.header.borehole in (None, hole)], hole, survey)
    if problems:
        raise InputError(*dict.fromkeys(problems))
    table.used = {cell for entry in table.entries for cell, _ in entry.cells.values()}
    survey.warnings += [*_doubts(table.columns), *body.remarks]


class SampleTable(InputError):
    """Laboratory results by sample, which are no fault beside a table of layers."""


def _read_entries(table: Table, columns: list[Column], hole: str | None, survey: Survey) -> list[Problem]:
    problems: list[Problem] = []
    before: Entry | None = None
    above: Row = []
    ranked = sorted(columns, key=lambda column: -column.rank if column.field not in TEXTS else 0)
    for row, heading in zip(table.body.rows, table.body.headings, strict=True):
        entry = Entry(table.layout.grid, filled(row)[0], Heading(hole) if hole else heading)
        qualifiers = _further_values(row, above, columns) if before else None
        faults = _fill(entry, row, [_as(each, qualifiers) for each in ranked] if qualifiers else ranked, survey)
        if before and qualifiers:
            faults += _add_to(before, entry, "saturated" in qualifiers, survey)
        elif not hole or entry.depth_faults or any(entry.values.get(key) for key in DEPTHS):
            _spell_ditto(entry, before)
            table.entries.append(entry)
            before, above = entry, row
        if len(problems := problems + faults) > _MOST_PROBLEMS:
            break
    return problems


def _further_values(row: Row, above: Row, columns: list[Column]) -> frozenset[str] | None:
    """The state or grade of a row that only adds values to the layer above, such as "the same, saturated".

    It names no other element or soil. It has no depth, unless it repeats that layer's and has a column for the state.
    """
    own = [column for column in columns if column.has_value(row) and not row[column.at].covered_by]
    changed = [column for column in own if row[column.at].text != above[column.at].text]
    if any(column.field in (*DEPTHS, "element", "number", "borehole") for column in changed):
        return None
    if any(soil_of(row[column.at].text) for column in changed if column.field in TEXTS):
        return None
    has_depth = any(column.field in DEPTHS for column in own)
    for column in changed:
        if column.field is None or (column.field in TEXTS and not has_depth):
            header = read_header(after_ditto(row[column.at].text) or row[column.at].text)
            qualifiers = header.meanings - {"soil"}
            if qualifiers and header.understood and qualifiers <= {"saturated", *GRADES}:
                return qualifiers
    return None


def _as(column: Column, qualifiers: frozenset[str]) -> Column:
    if column.field not in WETTED:
        return column
    header = replace(column.header, field=column.field).qualified(*qualifiers)
    return replace(column, header=header, field=header.field)


def _add_to(entry: Entry, further: Entry, saturated: bool, survey: Survey) -> list[Problem]:
    problems = []
    for key in sorted(further.measured):
        cell, column = source = further.cells[key]
        if cell.covered_by:
            continue
        if saturated and not key.startswith(("saturated.", "collapse.", "swelling.")):
            survey.warnings.append(column.problem(cell, say("survey.cell_unused", value=cell.text[:60])))
            continue
        if not saturated and key in entry.cells and not entry.cells[key][1].header.meanings & GRADES:
            entry.cells[key] = entry.cells[key][0], _as(entry.cells[key][1], frozenset(("normative",)))
        try:
            entry.take(key, further.values[key], source)
        except Invalid as fault:
            problems.append(column.problem(cell, fault.cause))
    return problems


def _spell_ditto(entry: Entry, before: Entry | None) -> None:
    """A name such as "the same, grey" goes on from the one above."""
    for key in ("name", "soil", "description"):
        rest = after_ditto(entry.values.get(key, ""))
        if rest and before and key in before.values and not soil_of(rest.partition(",")[0]):
            entry.values[key] = f"{before.values[key]}, {rest}"[:1000]


def _texts(row: Row, columns: list[Column]) -> dict[str, str]:
    texts = ((column.field, row[column.at].text) for column in reversed(columns))
    return {name: text for name, text in texts if name in TEXTS and name and not is_unknown(text)}


def soil_in(texts: dict[str, Any]) -> str | None:
    """A column of its own for the soil is never overruled by the name."""
    keys = ("soil",) if "soil" in texts else ("name", "description", "element")
    found = [soil for key in keys if (soil := soil_of(texts.get(key, "")))]
    if found[:1] == [SAND]:
        sized = (soil_of(texts.get(key, "")) or "" for key in ("name", "description"))
        return next((soil for soil in sized if soil.endswith("_sand")), SAND)
    return found[0] if found else None


def _strays(layout: Layout, rows: list[Row]) -> Iterator[Problem]:
    """Rows that were not split as the header was: by another separator, or at an unquoted decimal comma too."""
    grid = layout.grid
    for cells in map(filled, rows):
        found = re.search(r"[^\W\d_]([,;|])[\d.]+(\1[^ ]*)*$|;.*;", cells[0].text) if len(cells) == 1 else None
        if found and len(layout.heads) > 1:
            yield Problem(say("survey.other_separator", mark=found[1] or ";"), grid.file, cells[0].line)
            return
    if not grid.commas or not rows:
        return
    header = [min(cell.row for cell in filled(rows[0]))] if grid.across else [row[0].row for row in layout.header_rows]
    expected = max(grid.commas[row] for row in header)
    cells = [cell for row in rows for cell in filled(row)]
    shortest = min(grid.commas[cell.row] for cell in cells)
    for cell in cells:
        if cell.column >= expected or grid.commas[cell.row] > max(expected, shortest):
            yield Problem(say("survey.split_number"), grid.file, cell.line)
            return


def _fill(entry: Entry, row: Row, columns: list[Column], survey: Survey) -> list[Problem]:
    """The columns come best first."""
    problems, blank = list[Problem](), dict[str, Column]()
    zeros = idle_zeros(row, columns, soil_in(_texts(row, columns)))
    if zeros:
        cells = sorted({row[column.at] for column in zeros}, key=lambda cell: (cell.row, cell.column))
        survey.warnings.append(entry.problem(say("survey.zeros", cells=tuple(cell.address for cell in cells))))
    for column in columns:
        cell = row[column.at]
        if column.field is None and column.has_value(row):
            if column.header.hazard and re.search("[1-9]", cell.text):
                entry.hazards.add(column.header.hazard)
            entry.words += [cell.text] * bool(re.search(r"[^\W\d]{4}", cell.text))
        key = f"{column.key}@{column.header.pressure_kpa}" if column.field in CURVES else column.key
        if column.field in UNREAD or (
            key in entry.cells and entry.cells[key][1].rank > column.rank and key in entry.measured
        ):
            continue
        if is_error(cell.text):
            survey.warnings.append(column.problem(cell, say("survey.error_cell", value=cell.text)))
        try:
            if cell.covered_by and cell.text and key in DEPTHS:
                raise Invalid(say("survey.merged_depth", other=cell.covered_by.address))
            value, remark = column.value(row)
            if value is None or column in zeros:
                blank.setdefault(key, column)
                continue
            entry.take(key, value, (cell, column))
        except Invalid as fault:
            found = survey.warnings if key in AUXILIARY else entry.depth_faults if key in DEPTHS else problems
            found.append(column.problem(cell, fault.cause))
            continue
        if remark:
            survey.warnings.append(column.problem(cell, say(f"survey.{remark}", value=column.text(row)[:60])))
        if key in blank and blank[key].rank > column.rank and key in entry.measured:
            survey.warnings.append(column.problem(cell, say("survey.stands_in", other=blank[key].head.text[:100])))
    return problems


def _doubts(columns: list[Column]) -> Iterator[Problem]:
    for column in columns:
        meanings, doubt = column.header.meanings, column.doubt
        backs = any(other.key == column.key and other.rank > column.rank for other in columns)
        if column.field is None:
            doubt = (
                "hazard_column"
                if column.header.hazard
                else "part_unused"
                if column.part is not None
                else "unknown_column"
            )
        elif column.passed_over_for or backs:
            continue
        elif column.is_oedometer:
            doubt = "oedometer"
        elif column.key.endswith(("phi_deg", "c_kpa")) and "normative" in meanings and "second" not in meanings:
            doubt = "normative"
        if doubt:
            yield column.problem(column.head, say(f"survey.{doubt}"))
