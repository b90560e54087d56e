"""The tables of a Word document, each with the paragraphs around it."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import Element, fromstring

from osnova.errors import refusal
from osnova.readers.tables.captions import is_continuation, is_note
from osnova.readers.tables.grid import MAX_COLUMNS, Grid, Merge, grid_of, too_large
from osnova.readers.text import tidy

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_SYMBOL_FONT = str.maketrans("abgdejfnrsw", "αβγδεφφνρσω")
_CAPTIONS = 2


def read_document_tables(content: bytes, file: str) -> list[Grid]:
    """They are named 1, 2, 3 as sheets are. One that goes on after "Continuation of table" is joined."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        root = fromstring(archive.read("word/document.xml"))
    tables: list[tuple[list[Element], list[str], list[str]]] = []
    before: list[str] = []
    for block in _children(root, ("p", "tbl")):
        if block.tag == f"{_W}tbl":
            rows = list(_children(block, ("tr",)))
            if tables and any(map(is_continuation, before[-_CAPTIONS:])):
                tables[-1][0].extend(rows)
            else:
                tables.append((rows, before[-_CAPTIONS:], []))
            before = []
        elif text := tidy(_text(block)):
            in_notes = tables and not before and (is_note(text) or (tables[-1][2] and text[0].isdigit()))
            (tables[-1][2] if in_notes else before).append(text[:2000])
    grids = []
    for number, (rows, captions, notes) in enumerate(tables, 1):
        grid = _grid(rows, file)
        grid.sheet, grid.captions, grid.notes = str(number) if len(tables) > 1 else None, captions, notes
        grids += [grid] * bool(grid.rows)
    if not grids:
        raise refusal("survey.no_word_table", file)
    return grids


def _children(parent: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """Also those inside content controls and other wrappers."""
    for child in parent:
        if child.tag.removeprefix(_W) in names:
            yield child
        else:
            yield from _children(child, names)


def _setting(element: Element, path: str, absent: str = "") -> str:
    found = element.find("/".join(_W + part for part in path.split("/")))
    return absent if found is None else found.get(f"{_W}val", "continue")


def _grid(rows: list[Element], file: str) -> Grid:
    lines: list[list[str]] = []
    merges: dict[tuple[int, int], Merge] = {}
    above: dict[int, int] = {}  # by column, the row where its last cell began
    for number, row in enumerate(rows):
        texts = [""] * min(int(_setting(row, "trPr/gridBefore", "0")), MAX_COLUMNS)
        for cell in _children(row, ("tc",)):
            left, span = len(texts), int(_setting(cell, "tcPr/gridSpan", "1"))
            if left + span > MAX_COLUMNS:
                raise too_large(file)
            top = above[left] = above.get(left, number) if _setting(cell, "tcPr/vMerge") == "continue" else number
            merges[top, left] = (top, left, number, left + span - 1)
            texts += ["\n".join(map(_text, cell.iter(f"{_W}p"))), *[""] * (span - 1)]
        lines.append(texts)
    grid = grid_of(file, zip(count(1), lines))
    grid.merge(merges.values())
    return grid


def _text(paragraph: Element) -> str:
    """A raised digit after a number is a footnote's mark or a power of ten, and no digit of that number."""
    text = ""
    for run in (element for element in paragraph.iter() if element.tag.endswith("}r")):
        part = "".join(map(_characters, run))
        if (font := run.find(f"{_W}rPr/{_W}rFonts")) is not None and font.get(f"{_W}ascii") == "Symbol":
            part = "".join(chr(ord(letter) & 0xFF) for letter in part).translate(_SYMBOL_FONT)
        if part.strip() and _setting(run, "rPr/vertAlign") == "superscript" and re.search(r"\d$", text):
            power = re.search(r"[·×*xх] ?10(\^[-−–]?\d*)?$", text)
            part = ("" if power[1] else "^") + part if power else "°" if part in "0oо°" else "*"
        text += part
    return text


def _characters(piece: Element) -> str:
    name = piece.tag.rpartition("}")[2]
    if name == "sym":
        return chr(int(piece.get(f"{_W}char", "3F"), 16) & 0xFF).translate(_SYMBOL_FONT)
    return {"t": piece.text or "", "br": "\n", "tab": " ", "noBreakHyphen": "-", "footnoteReference": "*"}.get(name, "")
