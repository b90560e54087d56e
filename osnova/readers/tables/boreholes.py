"""Put the tables of a file together as boreholes."""

from collections.abc import Iterator

from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.findings import Log, Survey
from osnova.readers.soil_names import void_of
from osnova.readers.tables.captions import borehole_key
from osnova.readers.tables.corrections import Corrections
from osnova.readers.tables.depths import Heights
from osnova.readers.tables.elements import give_properties, sort_tables
from osnova.readers.tables.grid import Grid
from osnova.readers.tables.layer_of import faults, lacks, layer_of
from osnova.readers.tables.layout import find_layouts
from osnova.readers.tables.rows import Entry, SampleTable, Table, open_table, read_rows

_MOST_PROBLEMS = 50


def open_tables(grids: list[Grid], corrections: Corrections, survey: Survey, insist: bool = False) -> list[Table]:
    """With `insist`, a lone sheet is taken for a table even if none of its headers is understood."""
    tables = []
    for grid in grids:
        corrections.mend_cells(grid)
        layouts = find_layouts(grid, len(grids) == 1 and (insist or bool(corrections.columns)))
        tables += [open_table(layout, corrections) for layout in layouts]
        if not layouts and grid.sheet:
            survey.warnings.append(Problem(say("survey.sheet_skipped", sheet=grid.sheet), survey.file))
    return tables


def read_tables(tables: list[Table], survey: Survey) -> None:
    tables = _with_rows(tables, survey)
    catalogues = [table for table in tables if table.lists_boreholes]
    logs, elements = sort_tables([table for table in tables if table not in catalogues])
    if not logs:
        raise refusal("survey.no_table", survey.file)
    give_properties([entry for table in logs for entry in table.entries], elements, survey)
    holes = list(_boreholes(logs))
    listed = _listed(holes, catalogues, elements, survey)
    problems: list[Problem] = []
    for name, entries in holes:
        survey.add(_log(name, Heights(entries, listed.get(name, []), survey), survey, problems))
        if len(problems) > _MOST_PROBLEMS:
            break
    if problems:
        raise InputError(*dict.fromkeys(problems))
    survey.warnings = list(dict.fromkeys(survey.warnings))


def _with_rows(tables: list[Table], survey: Survey) -> list[Table]:
    """Those that hold soil data. A table of samples is refused only if it stands alone."""
    samples: list[Problem] = []
    for table in tables:
        try:
            read_rows(table, survey)
        except SampleTable as error:
            samples += error.problems
            continue
        if table.entries:
            survey.columns += [new for column in table.columns if (new := column.reading()) not in survey.columns]
        elif len(tables) > 1 or table.layout.grid.sheet:
            survey.warnings.append(table.layout.grid.problem(table.layout.heads[0], say("survey.table_skipped")))
    found = [table for table in tables if table.entries]
    if samples and not found:
        raise InputError(*samples)
    survey.warnings += [
        Problem(say("survey.samples_skipped"), each.file, each.line, place=each.place) for each in samples
    ]
    return found


def _boreholes(logs: list[Table]) -> Iterator[tuple[str | None, list[Entry]]]:
    """A borehole's name is often given only in its first row."""
    taken: set[str | None] = set()
    for number, table in enumerate(logs, 1):
        sheet = table.layout.grid.sheet or str(number)
        for name, entries in _by_borehole(table, sheet if len(logs) > 1 else None).items():
            name = f"{name} ({sheet if name != sheet else number})" if name in taken else name
            taken.add(name)
            yield name, entries


def _by_borehole(table: Table, unnamed: str | None) -> dict[str | None, list[Entry]]:
    groups: dict[str | None, list[Entry]] = {}
    spelt: dict[str, str] = {}
    name = None
    for entry in table.entries:
        if stated := entry.values.get("borehole"):
            name = spelt.setdefault(borehole_key(stated), stated[:200])
        groups.setdefault(name or entry.heading.name or unnamed, []).append(entry)
    if (
        "borehole" in table.fields
        and len(groups) > 1
        and not (first := table.entries[0]).values.get("borehole")
        and not first.heading.name
    ):
        raise InputError(first.problem(say("survey.no_borehole")))
    return groups


def _listed(
    holes: list[tuple[str | None, list[Entry]]], catalogues: list[Table], elements: list[Table], survey: Survey
) -> dict[str | None, list[Entry]]:
    """Each borehole's rows in the catalogues. Water that a table of elements gives is the whole site's."""
    names = {borehole_key(name or ""): name for name, _ in holes}
    listed: dict[str | None, list[Entry]] = {name: [] for name, _ in holes}
    for table in catalogues:
        groups = _by_borehole(table, None)
        for name, entries in groups.items():
            key = "" if len(groups) == 1 and "" in names else borehole_key(name or "")
            if key in names:
                listed[names[key]] += entries
            else:
                survey.warnings.append(entries[0].problem(say("survey.no_log", name=name), "borehole"))
    for entry in (entry for table in elements for entry in table.entries):
        water = entry.values.get("groundwater_depth_m") or entry.heading.values.get("groundwater_depth_m", (None,))[0]
        for name, entries in holes if water else ():
            rows = (*entries, *listed[name])
            if not any({*row.values, *row.heading.values} & {"groundwater_depth_m", "water_level"} for row in rows):
                listed[name].append(Entry(entry.grid, entry.first, entry.heading, {"groundwater_depth_m": water}))
    return listed


def _log(name: str | None, heights: Heights, survey: Survey, problems: list[Problem]) -> Log:
    x_m, y_m = (next((value for value, _ in heights.stated(key)), None) for key in ("x_m", "y_m"))
    log = Log(name, [], heights.water_m(), x_m, y_m, level_m=heights.level_m)
    tested = any(entry.measured for entry in heights.entries)
    for entry in heights.entries:
        layer = layer_of(entry, survey)
        problems += faults(entry, layer)
        if tested and not entry.measured and layer.get("soil") not in (None, "fill", "topsoil"):
            survey.warnings.append(entry.problem(say("survey.no_values")))
        log.lacks += lacks(entry, layer)
        if hazard := void_of(layer.get("name", "")):
            survey.warnings.append(entry.problem(log.add_void(hazard, layer.get("thickness_m", 0))))
        log.layers.append(layer)
    return log
