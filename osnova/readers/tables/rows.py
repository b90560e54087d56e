"""The rows of one sheet as layers, each still tied to its cells."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from calculators.formulas.indices import clayey_name
from kb.schema.base import Invalid
from kb.schema.site import MAX_LAYERS
from kb.text import Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.findings import LayerData, Survey, put
from osnova.readers.layers import faults_of, layer_shape
from osnova.readers.soil_names import SAND, soil_of, traits_of
from osnova.readers.tables.columns import TEXTS, Column, is_error, name_columns, settle_units
from osnova.readers.tables.grid import Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, read_header
from osnova.readers.tables.layout import Layout, borehole_heading, filled, is_numbering
from osnova.readers.text import fold, folded_pattern, is_unknown
from osnova.readers.typed import read_text
from osnova.readers.units import read_number

_DEPTHS = ("thickness_m", "top", "bottom", "depth")
_NOT_OF_A_LAYER = (*TEXTS, "top", "bottom", "depth", "groundwater_depth_m", "x_m", "y_m")
_TOTAL = folded_pattern(
    r"(разом|всього|усього|всего|итого|сума|сумма|(grand )?total|sum|середнє|среднее|average)\b.{0,25}"
)
_NOTE = folded_pattern(r"[*#]|(приміт|примеч|notes?\b|source|джерело|склав|составил)")
_HEAVIEST_SOIL_KN_M3 = 24.5
_MOST_PROBLEMS = 50


@dataclass
class Entry:
    """One row. `own` holds what is not a key of the layer: its names, its depths and its borehole's values."""

    grid: Grid
    first: Cell
    borehole: str | None
    layer: LayerData = field(default_factory=dict)
    own: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, tuple[Cell, Column]] = field(default_factory=dict)

    @property
    def has_depth(self) -> bool:
        return any(key in self.cells for key in _DEPTHS)

    def problem(self, cause: Phrase, *keys: str) -> Problem:
        """At the cell that gave the first of these keys."""
        key = next((key for key in keys if key in self.cells), None)
        if key is None:
            return self.grid.problem(self.first, cause)
        cell, column = self.cells[key]
        return self.grid.problem(cell, cause, column.subject, column.key)


def read_rows(layout: Layout, survey: Survey) -> list[Entry]:
    """Adds to the survey how the columns were read, and warnings. Returns nothing for a sheet of something else."""
    grid = layout.grid
    rows, boreholes, remarks = _data_rows(layout)
    columns = name_columns(grid, layout.heads, rows)
    used = [column for column in columns if column.reading().field]
    fields = {column.field for column in used}
    if not fields - set(TEXTS) or not fields & {*TEXTS, *_DEPTHS}:
        return []
    if any(column.field == "sample_depth" for column in columns) and not fields & set(_DEPTHS):
        raise InputError(grid.problem(filled(layout.heads)[0], say("survey.samples")))
    if len(rows) > MAX_LAYERS and "borehole" not in fields and not any(boreholes):
        raise survey.too_much()
    entries = [Entry(grid, filled(row)[0], name) for row, name in zip(rows, boreholes, strict=True)]
    soils = [_soil(_texts(row, used)) for row in rows]
    problems = list(_strays(layout, rows)) or list(settle_units(grid, used, rows, soils))
    if problems:
        raise InputError(*problems)
    for entry, row in zip(entries, rows, strict=True):
        problems += _fill(entry, row, columns, survey)
        if len(problems) > _MOST_PROBLEMS:
            break
    if problems:
        raise InputError(*problems)
    survey.columns += [reading for column in columns if (reading := column.reading()) not in survey.columns]
    survey.warnings += [*_doubts(grid, columns), *remarks]
    return entries


def _data_rows(layout: Layout) -> tuple[list[Row], list[str | None], list[Problem]]:
    """The rows that are layers, the borehole heading that each stands under, and remarks on the other rows."""
    grid, heads = layout.grid, [read_header(head.text).field for head in layout.heads]
    repeated = [[cell.text for cell in row] for row in layout.header_rows]
    name = next(filter(None, map(borehole_heading, reversed(layout.titles))), None)
    rows, names = [], []
    skipped = [row for row in layout.titles if _mentions_water(row)]
    for at, row in enumerate(layout.body):
        cells = [cell for cell in row if not is_unknown(cell.text)]
        if not cells or [cell.text for cell in row] in repeated or (not at and is_numbering(row)):
            continue
        if heading := borehole_heading(row):
            name = heading
        elif _is_layer(row, cells, heads):
            rows.append(row)
            names.append(name)
        else:
            skipped.append(row)
    firsts = [filled(row)[0] for row in skipped]
    return rows, names, [grid.problem(cell, say("survey.row_skipped", text=cell.text[:80])) for cell in firsts]


def _mentions_water(row: Row) -> bool:
    return any("groundwater" in read_header(cell.text).meanings for cell in filled(row))


def _is_layer(row: Row, cells: Row, fields: list[str | None]) -> bool:
    first = fold(cells[0].text)
    if _TOTAL.fullmatch(first) or (_NOTE.match(first) and not is_error(cells[0].text) and len(cells) < 3):
        return False
    if "groundwater" in read_header(cells[0].text).meanings and not soil_of(cells[0].text):
        return False
    valued = (cell for cell, name in zip(row, fields, strict=True) if name not in (None, *TEXTS))
    if any(re.search(r"\d", cell.text) for cell in valued if len(cells) > 1 or read_number(cell.text)):
        return True
    return any(soil_of(cell.text) for cell in cells) or len(cells) > 2


def _texts(row: Row, columns: list[Column]) -> dict[str, str]:
    texts = ((column.field, row[column.at].text) for column in reversed(columns))
    return {name: text for name, text in texts if name in TEXTS and name and not is_unknown(text)}


def _soil(texts: dict[str, str]) -> str | None:
    """A column of its own for the soil is never overruled by the name."""
    keys = ("soil",) if "soil" in texts else ("name", "description", "element")
    found = [soil for key in keys if (soil := soil_of(texts.get(key, "")))]
    if found[:1] == [SAND]:
        sized = (soil_of(texts.get(key, "")) or "" for key in ("name", "description"))
        return next((soil for soil in sized if soil.endswith("_sand")), SAND)
    return found[0] if found else None


def _strays(layout: Layout, rows: list[Row]) -> Iterator[Problem]:
    """An unquoted decimal comma splits a number, which makes its row longer than the header."""
    grid = layout.grid
    if not grid.commas:
        return
    across = len({cell.row for cell in rows[0]}) > 1
    header = [min(cell.row for cell in filled(rows[0]))] if across else [row[0].row for row in layout.header_rows]
    expected = max(grid.commas[row] for row in header)
    cells = [cell for row in rows for cell in filled(row)]
    shortest = min(grid.commas[cell.row] for cell in cells)
    for cell in cells:
        if cell.column >= expected or grid.commas[cell.row] > max(expected, shortest):
            yield Problem(say("survey.split_number"), grid.file, cell.line)
            return


def _fill(entry: Entry, row: Row, columns: list[Column], survey: Survey) -> list[Problem]:
    problems, values = [], dict[str, Any]()
    for column in columns:
        cell = row[column.at]
        if (
            column.field is None
            and column.header.hazard
            and re.search("[1-9]", cell.text)
            and not is_unknown(cell.text)
        ):
            entry.layer.setdefault(column.header.hazard, {})
        if column.field in (None, "derived", "sample_depth") or column.passed_over_for:
            continue
        if is_error(cell.text):
            survey.warnings.append(entry.grid.problem(cell, say("survey.error_cell", value=cell.text), column.subject))
        try:
            _take(values, column, column.value(cell.text), entry, cell)
        except Invalid as fault:
            problems.append(entry.grid.problem(cell, fault.cause, column.subject, column.key))
    for key, value in values.items():
        if key in _NOT_OF_A_LAYER:
            entry.own[key] = value
        elif not (value == "none" and entry.layer.get(key)):
            put(entry.layer, key, sorted(map(list, value.items())) if key in CURVES else value)
    _name(entry, survey)
    return problems or list(_faults(entry))


def _take(values: dict[str, Any], column: Column, value: Any, entry: Entry, cell: Cell) -> None:
    if value is None:
        return
    holder: dict[Any, Any] = values.setdefault(column.key, {}) if column.field in CURVES else values
    key = column.header.pressure_kpa if column.field in CURVES else column.key
    if holder.setdefault(key, value) != value and column.field not in TEXTS:
        other = entry.cells[column.key][0].address
        raise Invalid(say("survey.given_twice", value=cell.text[:60], other=other))
    entry.cells.setdefault(column.key, (cell, column))


def _name(entry: Entry, survey: Survey) -> None:
    """The name, the soil and whatever else the words tell."""
    own, layer = entry.own, entry.layer
    words = [own[key] for key in ("name", "soil", "description") if key in own]
    soil, element = _soil(own), own.get("element", "")
    shown = next((text for text in words if text != soil or soil == SAND or text == own.get("name")), "")
    if element and element[0].isdigit():
        element = f"{'EGE' if entry.cells['element'][1].head.text.isascii() else 'ІГЕ'}-{element}"
    if name := " ".join(filter(None, ("" if fold(element) in fold(shown) else element, shown))):
        layer["name"] = name[:300]
    if (
        soil is None
        and layer.get("w_l")
        and layer.get("w_p")
        and (soil := clayey_name(round(layer["w_l"] - layer["w_p"], 9)))
    ):
        survey.warnings.append(entry.problem(say("survey.by_plasticity", soil=say(f"word.{soil}"))))
    if soil not in (None, SAND):
        layer["soil"] = soil
    traits = traits_of(". ".join((*words, element)), soil)
    if "origin" in own and (shape := layer_shape("origin")):
        word = read_text(shape, own["origin"])
        stated = word if word in shape.choices else traits_of(own["origin"], None).get("origin")
        if stated is None:
            survey.warnings.append(entry.problem(say("survey.origin_unknown", value=own["origin"][:60]), "origin"))
        elif traits.get("origin") not in ("loess", "biogenic", "eluvial"):  # an aeolian loess is still a loess
            traits["origin"] = stated
    if "fill" in layer:
        traits.pop("origin", None)
    for key, value in traits.items():
        layer.setdefault(key, value)


def _faults(entry: Entry) -> Iterator[Problem]:
    layer = entry.layer
    for fault in faults_of(layer):
        key = re.sub(r"\[.*", "", fault.field)
        unit_slip = str(fault.cause.wording).startswith("input.looks_like")
        yield entry.problem(say("survey.check_header", cause=fault.cause) if unit_slip else fault.cause, key)
        return
    if layer.get("soil") not in (None, "rock") and layer.get("gamma_kn_m3", 0) > _HEAVIEST_SOIL_KN_M3:
        yield entry.problem(say("survey.like_particles", value=layer["gamma_kn_m3"]), "gamma_kn_m3")
    if 0 < layer.get("phi_deg", 0) < 1:
        yield entry.problem(say("survey.like_tangent", value=layer["phi_deg"]), "phi_deg")


def _doubts(grid: Grid, columns: list[Column]) -> Iterator[Problem]:
    for column in columns:
        meanings, doubt = column.header.meanings, None
        if column.field is None:
            doubt = "hazard_column" if column.header.hazard else "unknown_column"
        elif column.passed_over_for:
            continue
        elif column.is_oedometer:
            doubt = "oedometer"
        elif column.key.endswith(("phi_deg", "c_kpa")) and "normative" in meanings and "second" not in meanings:
            doubt = "normative"
        if doubt:
            subject = column.subject if column.head.text else say("survey.no_header")
            yield grid.problem(column.head, say(f"survey.{doubt}"), subject)
