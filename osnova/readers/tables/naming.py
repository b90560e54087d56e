"""Give each column of a table its field, from its header, its neighbours, the table's captions and its values."""

import re
from collections.abc import Iterator
from dataclasses import replace

from kb.text import say
from osnova.errors import InputError, Problem
from osnova.readers.soil_names import soil_of
from osnova.readers.tables.captions import Pair, is_element, pair_in, qualifier_in
from osnova.readers.tables.columns import TEXTS, UNREAD, WATERS, Column
from osnova.readers.tables.corrections import Corrections
from osnova.readers.tables.grid import Row
from osnova.readers.tables.headers import BY_BOREHOLE, CURVES, GRADES, STATES, Header, read_header
from osnova.readers.tables.layout import Layout
from osnova.readers.tables.notation import pair
from osnova.readers.text import fold, is_unknown, latin

_MOST_VOID_RATIO = 2
_MANY = (*UNREAD, *CURVES, *TEXTS, *WATERS)  # several columns may give these


def name_columns(layout: Layout, rows: list[Row], legend: Pair | None, corrections: Corrections) -> list[Column]:
    """Those that hold anything. `legend` is what the table's notes say of its pairs."""
    columns: list[Column] = []
    before, titled = Header(None), qualifier_in(layout.captions)
    for at, head in enumerate(layout.heads):
        corrected = corrections.header(layout.grid, head)
        header = read_header(head.text if corrected is None else corrected)
        if corrected is not None and header.field is None:
            raise InputError(Problem(say("survey.bad_correction", value=corrected[:100]), layout.grid.file))
        if _is_ditto(header, before):
            header = header.after(before)
        else:
            before = header
        if header.field == BY_BOREHOLE:
            header = _by_caption(header, [*layout.captions, layout.grid.sheet or ""])
        if texts := [row[at].text for row in rows if not is_unknown(row[at].text)]:
            field = header.field or _by_content(header, texts)
            field = "element" if field == "borehole" and all(map(is_element, texts)) else field
            column = Column(layout.grid, at, head, header, field, corrected=corrected is not None, titled=titled)
            columns += _parts(column, corrected or head.text, texts, legend)
    given = {column.header.field for column in columns}
    for column in columns:
        _refine(column, rows, given)
    return columns


def _is_ditto(header: Header, before: Header) -> bool:
    """It says "the same", or names only a state."""
    bare = header.understood and header.meanings - GRADES == {"saturated"} and before.field not in (None, *TEXTS)
    return bool(before.field) and header.understood and ("ditto" in header.meanings or bare)


def _by_caption(header: Header, captions: list[str]) -> Header:
    """A column headed only "Borehole 2" holds what the title or the sheet's name says."""
    named = {each for caption in captions for word in caption.split() for each in read_header(word).meanings}
    said = " ".join(captions)
    thick = "thickness" in named or re.search("потужн|товщин|мощност", fold(said))
    field = "bottom_level" if {"bottom", "level"} <= named else "bottom" if "bottom" in named else None
    return replace(header, field=(None if field else "thickness_m") if thick else field)


def _parts(column: Column, header: str, texts: list[str], legend: Pair | None) -> Iterator[Column]:
    """A lone number among pairs is the natural value, or the first."""
    paired = any(map(pair, texts))
    own = pair_in(header)
    meant = own or (legend if paired else None)
    if not meant or column.field in (*UNREAD, *TEXTS, *WATERS, *CURVES):
        yield column
        return
    if column.field == "e" and own:
        column.header = replace(column.header, field="e_mpa")
    for part, meaning in enumerate(meant):
        qualified = column.header.qualified(meaning)
        single = meaning == "natural" or (not part and meaning not in STATES)
        if single or paired:
            yield replace(column, header=qualified, field=qualified.field, part=part, takes_single=single)


def _refine(column: Column, rows: list[Row], given: set[str | None]) -> None:
    if column.field == "e":
        column.field = _void_ratio_or_modulus(column, [each for each in column.bare_numbers(rows) if each], given)
    elif column.field in CURVES and column.header.pressure_kpa is None:
        if column.header.numbers:
            column.fault = column.problem(column.head, say("survey.pressure_unit"))
        column.field = None
    elif column.header.field is None and given & {"name", "soil", "description"} and column.field == "name":
        column.field = None


def pass_over(columns: list[Column], rows: list[Row]) -> None:
    """A column is left out only if in every row where it has a value a better one has too."""
    for column in columns:
        rivals = [
            other
            for other in columns
            if (other.key, other.header.borehole) == (column.key, column.header.borehole) and other.rank > column.rank
        ]
        backed = (any(rival.has_value(row) for rival in rivals) for row in rows if column.has_value(row))
        if rivals and column.field not in _MANY and all(backed):
            column.passed_over_for = max(rivals, key=lambda other: other.rank)


def _by_content(header: Header, texts: list[str]) -> str | None:
    """Where layers run across, the row that names them often has no header of its own."""
    sample = texts[:50]
    if header.hazard is None and 2 * sum(soil_of(text) is not None for text in sample) > len(sample):
        return "name"
    return "element" if all(map(is_element, sample)) else None


def _void_ratio_or_modulus(column: Column, numbers: list[float], given: set[str | None]) -> str:
    """e and E differ only in case, which is not to be trusted against the values."""
    if ("e_mpa" in given) != ("void_ratio" in given):
        return "void_ratio" if "e_mpa" in given else "e_mpa"
    capital = any(latin(letter.lower()) == "e" and letter.isupper() for letter in column.head.text[:1])
    if numbers and capital == (min(numbers) < _MOST_VOID_RATIO if not capital else max(numbers) < _MOST_VOID_RATIO):
        column.fault = column.problem(column.head, say("survey.e_or_modulus"))
    return "e_mpa" if capital else "void_ratio"
