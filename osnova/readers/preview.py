"""How a survey was read, as a grid to check and correct: source columns, their meanings and their values."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from explain.language import Speaker
from kb.schema.base import Invalid
from kb.schema.site import MAX_BOREHOLES
from kb.text import Lang, say
from osnova.errors import InputError, Problem
from osnova.readers.findings import Survey
from osnova.readers.survey import fill_survey
from osnova.readers.tables.columns import UNREAD, Column, label_of
from osnova.readers.tables.corrections import Corrections, column_name, with_sheet
from osnova.readers.tables.grid import Cell, Row
from osnova.readers.tables.headers import SKIP
from osnova.readers.tables.layout import filled
from osnova.readers.tables.notation import pair
from osnova.readers.tables.rows import Table
from osnova.readers.units import UNITS

MOST_ROWS = 200
_MOST_CELLS = 6000
_LENGTH, _WEIGHT, _SHARE, _STRESS = ("m",), ("kN/m3", "t/m3"), ("%", ""), ("kPa", "MPa", "kgf/cm2")
_MEANINGS: dict[str, tuple[str, ...]] = {
    "borehole": (), "element": (), "name": (), "soil": (), "origin": (), "thickness_m": _LENGTH, "top": _LENGTH,
    "bottom": _LENGTH, "level_m": _LENGTH, "top_level": _LENGTH, "bottom_level": _LENGTH,
    "groundwater_depth_m": _LENGTH, "water_level": _LENGTH, "gamma_kn_m3": _WEIGHT, "gamma_s_kn_m3": _WEIGHT,
    "w": _SHARE, "w_l": _SHARE, "w_p": _SHARE, "void_ratio": (), "liquidity_index": (), "phi_deg": ("deg",),
    "c_kpa": _STRESS, "e_mpa": _STRESS, "saturated.gamma_kn_m3": _WEIGHT, "saturated.phi_deg": ("deg",),
    "saturated.c_kpa": _STRESS, "saturated.e_mpa": _STRESS, "c_u_kpa": _STRESS, "r_c_mpa": ("MPa",),
    "organic_content": _SHARE, "collapse.p_sl_kpa": _STRESS, "swelling.p_sw_kpa": _STRESS,
    "swelling.free_strain": _SHARE, "permeability_m_day": ("m/day", "cm/s"),
}  # fmt: skip
_PRESSURES_KPA = (50, 100, 150, 200, 250, 300)


def preview_survey(
    content: bytes,
    name: str,
    *,
    columns: Mapping[str, str] | None = None,
    cells: Mapping[str, str] | None = None,
    borehole: Sequence[str] | None = None,
    lang: Lang = "en",
) -> dict[str, Any]:
    """Never refuses: a file with faults has `errors` and no `site`, and still shows whatever tables were found."""
    survey, tables, speak = Survey(name), list[Table](), Speaker(lang)
    found: dict[str, Any] = {"boreholes": [], "columns": [], "warnings": [], "site": None}
    errors: Sequence[Problem] = ()
    try:
        fill_survey(survey, content, Corrections(columns or {}, cells or {}), tables, insist=True)
        found |= survey.to_dict(lang)
        if borehole or len(survey.boreholes) <= MAX_BOREHOLES:
            found["warnings"] = [problem.message(lang) for problem in survey.problems(borehole)]
            found["site"] = survey.site(borehole)
    except InputError as error:
        errors = error.problems
    faulty = {problem.place for problem in errors}
    return found | {
        "errors": [problem.message(lang) for problem in errors],
        "tables": [_table(table, faulty, speak) for table in tables],
        "meanings": [{"header": header, "label": speak(label)} for header, label in _meanings()] if tables else [],
    }


def _meanings() -> Iterator[tuple[str, object]]:
    """Headers that a column can be given, with their labels."""
    yield SKIP, say("survey.choice.skip")
    for key, units in _MEANINGS.items():
        if not units:
            yield key, label_of(key)
        for unit in units:
            yield f"{key}, {unit or 'fraction'}", say("survey.read_in", label=label_of(key), unit=UNITS[unit].label)
    for pressure in _PRESSURES_KPA:
        label = say("survey.at_pressure", label=label_of("collapse.strain"), pressure=pressure)
        for unit in _SHARE:
            yield (
                f"εsl at {pressure} kPa, {unit or 'fraction'}",
                say("survey.read_in", label=label, unit=UNITS[unit].label),
            )


def _table(table: Table, faulty: set[Any], speak: Speaker) -> dict[str, Any]:
    grid, rows = table.layout.grid, table.body.rows
    places: dict[int, list[Column]] = {}
    for column in table.columns:
        places.setdefault(column.at, []).append(column)
    shown = rows[: min(MOST_ROWS, _MOST_CELLS // max(1, len(places)))]

    def cell_of(row: Row, parts: list[Column]) -> dict[str, Any]:
        cell = row[parts[0].at]
        values = [_value(part, row) for part in parts if not table.entries or faulty or cell in table.used]
        return {
            "name": with_sheet(grid, cell.address),
            "text": cell.text,
            "values": [value for value in values if value is not None],
            "faulty": _is_faulty(table, cell, faulty),
        }

    return {
        "sheet": grid.sheet,
        "title": speak.say("survey.sheet", sheet=grid.sheet) if grid.sheet else "",
        "note": speak.say("survey.across") if grid.across else "",
        "columns": [_column(table, parts, faulty, speak) for parts in places.values()],
        "rows": [[cell_of(row, parts) for parts in places.values()] for row in shown],
        "more": speak.say("survey.more_rows", count=len(rows) - len(shown)) if len(rows) > len(shown) else "",
        "unused": [
            {"name": with_sheet(grid, cell.address), "text": cell.text}
            for row in table.body.unused[:MOST_ROWS]
            for cell in filled(row)
        ],
    }


def _column(table: Table, parts: list[Column], faulty: set[Any], speak: Speaker) -> dict[str, Any]:
    first, readings = parts[0], [part.reading() for part in parts]
    paired = any(pair(row[first.at].text) for row in table.body.rows)
    return {
        "name": with_sheet(first.grid, column_name(first.grid, first.head)),
        "header": first.head.text,
        "fields": [reading.field for reading in readings if reading.field],
        "unit": speak.unit(first.shape.unit).strip() if readings[0].field and first.shape.unit else "",
        "text": " / ".join(speak(reading.text) for reading in readings),
        "faulty": _is_faulty(table, first.head, faulty),
        "meanings": [
            {
                "header": f"{first.head.text} {speak.say(f'survey.pair_words.{kind}')}",
                "label": speak.say(f"survey.choice.{kind}"),
            }
            for kind in ("states", "grades")
            if paired
        ],
    }


def _is_faulty(table: Table, cell: Cell, faulty: set[Any]) -> bool:
    return bool(faulty) and table.layout.grid.problem(cell, say("input.invalid")).place in faulty


def _value(column: Column, row: Row) -> Any:
    """In the project's unit."""
    with suppress(Invalid):
        if column.field not in UNREAD and not column.passed_over_for and not column.fault:
            return column.value(row)[0]
    return None
