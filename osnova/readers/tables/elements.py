"""Tell logs from tables of elements, and give each layer the properties of the element that it cites."""

import re
from collections import Counter

from kb.schema.base import Invalid
from kb.text import say
from osnova.errors import InputError
from osnova.readers.findings import Survey
from osnova.readers.soil_names import SAND
from osnova.readers.tables.body import DEPTHS
from osnova.readers.tables.headers import WETTED
from osnova.readers.tables.rows import Entry, Table, element_key, soil_in
from osnova.readers.text import fold

_ENDS = frozenset(DEPTHS) - {"thickness_m"}
_NAMES = ("name", "soil", "description")
_IN_A_NAME = re.compile(r"(?:иге|ige|ege)\W*(\d[\d.]*(?<!\.)[^\W\d]?)(?!\w)")


def sort_tables(tables: list[Table]) -> tuple[list[Table], list[Table]]:
    """The logs, and the tables of elements. With no depths anywhere, the first table stands for a log."""
    deep = [table for table in tables if table.fields & {*DEPTHS, "level"}] or tables[:1]
    logs: list[Table] = []
    for table in deep:
        if not any(_describes(table, other) for other in deep) and not any(_repeats(table, log) for log in logs):
            logs.append(table)
    return logs or deep, [table for table in tables if table not in (logs or deep)]


def _name(entry: Entry) -> str:
    return next((fold(entry.values[key]) for key in _NAMES if key in entry.values), "")


def _cited(entry: Entry) -> str:
    """Its number, or else its name."""
    values, name = entry.values, _name(entry)
    numbered = _IN_A_NAME.match(name)
    return element_key(values.get("element") or (numbered[1] if numbered else "")) or name


def _names_boreholes(table: Table) -> bool:
    return "borehole" in table.fields or any(entry.heading.name for entry in table.entries)


def _could_list_elements(table: Table) -> bool:
    return not _names_boreholes(table) and any(entry.measured for entry in table.entries)


def _describes(table: Table, log: Table) -> bool:
    """A table of elements may give their usual thickness. The log that cites them has no properties of its own."""
    if table is log or not _could_list_elements(table):
        return False
    own, given = ({key for entry in each.entries for key in entry.measured} for each in (table, log))
    listed = {key for entry in table.entries for key in _keys(entry)}
    is_log = _names_boreholes(log) or (log.fields & _ENDS and not table.fields & _ENDS)
    surer = not given or bool(is_log and not own & given)
    return surer and any(_cited(entry) in listed for entry in log.entries)


def _repeats(table: Table, log: Table) -> bool:
    """The same layers again, with other properties or with those of another grade."""
    if not _could_list_elements(table) or len(table.entries) != len(log.entries):
        return False
    for one, other in zip(table.entries, log.entries, strict=True):
        if _cited(one) != _cited(other) or any(one.values.get(key) != other.values.get(key) for key in DEPTHS):
            return False
        columns = [(one.cells[key][1], other.cells[key][1]) for key in one.measured & other.measured]
        if any((first.rank, first.titled) == (second.rank, second.titled) for first, second in columns):
            return False
    return True


def _keys(element: Entry) -> list[str]:
    values = element.values
    number = element_key(values.get("number", "")) if "element" not in values else ""
    return [key for key in (_cited(element), number) if key]


def give_properties(entries: list[Entry], tables: list[Table], survey: Survey) -> None:
    """An element may be spread over several tables, such as a physical and a mechanical one."""
    lists = [_by_key(table) for table in tables]
    used: set[Entry] = set()
    for entry in entries if tables else ():
        for known in lists:
            source = known.get(_cited(entry))
            if source is None and (named := known.get(_name(entry))) and "element" not in named.values:
                source = named
            if source:
                used.add(source)
                _join(entry, source, survey)
        if not any(known.get(_cited(entry)) for known in lists) and not entry.measured:
            survey.warnings.append(entry.problem(say("survey.no_properties")))
    unused = (element for table in tables for element in table.entries if element not in used)
    survey.warnings += [element.problem(say("survey.not_cited")) for element in unused]
    _share_properties(entries, survey)


def _by_key(table: Table) -> dict[str, Entry]:
    known: dict[str, Entry] = {}
    for element in table.entries:
        for key in _keys(element):
            if known.setdefault(key, element) is not element:
                raise InputError(element.problem(say("survey.element_twice"), "element", "number"))
    names = Counter(map(_name, table.entries))
    return {_name(each): each for each in table.entries if _name(each) and names[_name(each)] == 1} | known


def _join(entry: Entry, source: Entry, survey: Survey) -> None:
    _join_words(entry, source, survey)
    entry.hazards |= source.hazards
    for key in [key for key in source.values if key in source.measured or key in ("dry_weight", "plasticity")]:
        cell, column = source.cells[key]
        wetted = column.titled == "saturated" and key in WETTED and key in entry.values
        meant, value = f"saturated.{key}" if wetted else key, source.values[key]
        own = entry.cells[meant][1] if meant in entry.cells else None
        if own and own.grid is entry.grid and own.rank == column.rank and entry.values[meant] != value:
            survey.warnings.append(entry.problem(say("survey.log_overrules", value=cell.text[:60]), key))
            continue
        try:
            entry.take(meant, value, (cell, column))
        except Invalid as fault:
            raise InputError(column.problem(cell, fault.cause)) from None


def _join_words(entry: Entry, source: Entry, survey: Survey) -> None:
    """The log's own name stays, unless the element's says the same more fully. All the words count for hazards."""
    own_soil, its_soil = soil_in(entry.values), soil_in(source.values)
    if len({own_soil, its_soil} - {None, SAND}) > 1:
        survey.warnings.append(entry.problem(say("survey.other_soil", soil=say(f"word.{its_soil}")), *_NAMES))
    untold = own_soil in (None, SAND)
    for key in [key for key in (*_NAMES, "origin") if key in source.values]:
        own, its = entry.values.get(key, ""), source.values[key]
        fuller = fold(its).startswith(fold(own)) and (key == "origin" or own_soil == its_soil)
        if fuller or (untold and (its_soil or not own)):
            entry.values[key], entry.cells[key] = its, source.cells[key]
        entry.words += [text for text in (own, its) if text and text != entry.values.get(key)]
    entry.words += source.words


def _share_properties(entries: list[Entry], survey: Survey) -> None:
    """Properties are often given only where an element is first met."""
    given: dict[str, list[Entry]] = {}
    for entry in entries:
        if entry.measured and "element" in entry.values:
            given.setdefault(_cited(entry), []).append(entry)
    alike = {key: rows[0] for key, rows in given.items() if all(_measures(row) == _measures(rows[0]) for row in rows)}
    for entry in entries:
        source = alike.get(_cited(entry)) if "element" in entry.values and not entry.measured else None
        if source and soil_in(entry.values) in (None, SAND, soil_in(source.values)):
            _join(entry, source, survey)
            survey.warnings.append(entry.problem(say("survey.shared", other=source.first.address), "element"))


def _measures(entry: Entry) -> dict[str, object]:
    return {key: entry.values[key] for key in entry.measured}
