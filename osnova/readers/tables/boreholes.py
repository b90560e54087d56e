"""Put a table's rows together as boreholes: depths to thicknesses, and properties to the layers that cite them."""

import copy
import re
from collections.abc import Iterator
from itertools import pairwise

from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.findings import Log, Survey
from osnova.readers.layers import faults_of, in_order
from osnova.readers.tables.grid import Grid
from osnova.readers.tables.layout import find_layout
from osnova.readers.tables.rows import Entry, read_rows
from osnova.readers.text import fold

_TOLERANCE_M = 0.011
_DEPTH_KEYS = ("top", "depth", "bottom", "thickness_m")


def read_tables(grids: list[Grid], file: str) -> Survey:
    survey = Survey(file)
    sheets = []
    for grid in grids:
        layout = find_layout(grid)
        if entries := read_rows(layout, survey) if layout else []:
            sheets.append(entries)
        elif grid.sheet:
            survey.warnings.append(Problem(say("survey.sheet_skipped", sheet=grid.sheet), file))
    if not sheets:
        raise refusal("survey.no_table", file)
    logs = [entries for entries in sheets if any(entry.has_depth for entry in entries)] or sheets
    elements = [entry for entries in sheets if not any(entries is each for each in logs) for entry in entries]
    _give_properties([entry for entries in logs for entry in entries], elements, survey)
    for entries in logs:
        for name, rows in _by_borehole(entries, entries[0].grid.sheet if len(logs) > 1 else None).items():
            if any(log.name == name for log in survey.boreholes):
                name = f"{name} ({rows[0].grid.sheet})"
            survey.add(_log(name, rows, survey))
    return survey


def _element(entry: Entry) -> str:
    return re.sub(r"^(иге|ige|ege)\W*", "", fold(entry.own.get("element") or entry.own.get("number", "")))


def _give_properties(entries: list[Entry], elements: list[Entry], survey: Survey) -> None:
    """A sheet with no depths lists the properties of the elements that the logs cite by number."""
    known: dict[str, Entry] = {}
    for element in elements:
        if _element(element) and known.setdefault(_element(element), element) is not element:
            raise InputError(element.problem(say("survey.element_twice"), "element", "number"))
    cited = set()
    for entry in entries if elements else ():
        source = known.get(_element(entry)) if "element" in entry.own else None
        if source is None:
            survey.warnings.append(entry.problem(say("survey.no_properties")))
            continue
        cited.add(id(source))
        stated = {key: value for key, value in entry.layer.items() if value != {} or key not in source.layer}
        named = {} if entry.own.keys() & {"name", "soil", "description"} else {"name": source.layer.get("name")}
        entry.layer = copy.deepcopy(source.layer) | stated | named
        if faults := faults_of(entry.layer):
            raise InputError(entry.problem(faults[0].cause, "element"))
    survey.warnings += [each.problem(say("survey.not_cited")) for each in elements if id(each) not in cited]


def _by_borehole(entries: list[Entry], sheet: str | None) -> dict[str | None, list[Entry]]:
    """A borehole's name is often given only in its first row."""
    groups: dict[str | None, list[Entry]] = {}
    spelt: dict[str, str] = {}
    name = None
    for entry in entries:
        if stated := entry.own.get("borehole"):
            name = spelt.setdefault(fold(stated), stated[:200])
        groups.setdefault(name or entry.borehole or sheet, []).append(entry)
    return groups


def _log(name: str | None, entries: list[Entry], survey: Survey) -> Log:
    entries = _with_thicknesses(entries, survey)
    waters = [entry.own["groundwater_depth_m"] for entry in entries if "groundwater_depth_m" in entry.own]
    depths = [water for water in waters if water != "none"]
    x_m, y_m = (next((entry.own[key] for entry in entries if key in entry.own), None) for key in ("x_m", "y_m"))
    water = min(depths) if depths else "none" if waters else None
    lacks = [problem for entry in entries for problem in _lacks(entry)]
    return Log(name, [in_order(entry.layer) for entry in entries], water, x_m, y_m, lacks)


def _lacks(entry: Entry) -> Iterator[Problem]:
    if "soil" not in entry.layer:
        yield entry.problem(say("survey.no_soil", name=entry.layer.get("name", "")[:80]))
    if "thickness_m" not in entry.layer:
        yield entry.problem(say("survey.no_thickness"))


def _with_thicknesses(entries: list[Entry], survey: Survey) -> list[Entry]:
    _read_plain_depths(entries, survey)
    key = next((key for key in ("top", "bottom") if all(key in entry.own for entry in entries)), None)
    ordered = sorted(entries, key=lambda entry: entry.own[key]) if key else entries
    if any(one is not other for one, other in zip(entries, ordered, strict=True)):
        survey.warnings.append(entries[0].problem(say("survey.sorted")))
    reached: float | None = 0.0
    for entry, below in pairwise([*ordered, None]):
        assert entry is not None
        reached = _place(entry, reached, below.own.get("top") if below else None)
    return ordered


def _read_plain_depths(entries: list[Entry], survey: Survey) -> None:
    """A column called just "depth" holds intervals, or tops if it starts at 0, or else bottoms."""
    single = [entry for entry in entries if isinstance(entry.own.get("depth"), float)]
    end = "top" if any(entry.own["depth"] == 0 for entry in single) else "bottom"
    for entry in entries:
        if isinstance(entry.own.get("depth"), tuple):
            entry.own["top"], entry.own["bottom"] = entry.own["depth"]
    if single and not any(entry.own.keys() & {"top", "bottom"} for entry in single):
        survey.warnings.append(single[0].problem(say(f"survey.depth_as_{end}"), "depth"))
    for entry in single:
        entry.own.setdefault(end, entry.own["depth"])


def _place(entry: Entry, reached: float | None, next_top: float | None) -> float | None:
    """Check the layer against the depth reached so far, set its thickness, and return its bottom."""
    top, thickness = entry.own.get("top", reached), entry.layer.get("thickness_m")
    bottom = entry.own.get("bottom", next_top if thickness is None else None)
    if top is not None and reached is not None and abs(top - reached) > _TOLERANCE_M:
        cause = say("survey.gap" if top > reached else "survey.overlap", top=top, reached=reached)
        raise InputError(entry.problem(cause, *_DEPTH_KEYS))
    if top is None or bottom is None:
        return bottom if top is None or thickness is None else round(top + thickness, 6)
    between = round(bottom - (top if reached is None else reached), 6)
    if between < 0.01:
        raise InputError(entry.problem(say("survey.upside_down", top=top, bottom=bottom), "bottom", *_DEPTH_KEYS))
    if thickness is not None and abs(thickness - between) > _TOLERANCE_M:
        raise InputError(entry.problem(say("survey.disagrees", value=thickness, top=top, bottom=bottom), "thickness_m"))
    entry.layer["thickness_m"] = between
    return float(bottom)
