"""PDF through typst. The document goes in as JSON data, so no text is ever read as markup."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typst

from explain.pictures.svg import size_of
from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import TYPST

_PICTURES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for svg in json(bytes(sys.inputs.data)) { page(image(bytes(svg), format: "svg")) }"""
_SHEETS = b"""#set document(date: none)
#set page(paper: "a4", margin: (left: 25mm, right: 14mm, y: 15mm))
#for (svg, width) in json(bytes(sys.inputs.data)) { page(image(bytes(svg), format: "svg", width: width * 0.75pt)) }"""
_PICTURE_PPI = 220


def write(document: model.Document) -> bytes:
    runs: list[dict[str, Any]] = [{"landscape": False, "blocks": []}]
    for block in document.blocks:
        if isinstance(block, model.Heading) and block.level == 1 and block.landscape != runs[-1]["landscape"]:
            runs.append({"landscape": block.landscape, "blocks": []})
        runs[-1]["blocks"].append(_block(block))
    data: dict[str, Any] = {"lang": document.lang, "title": document.title, "subtitle": document.subtitle, "runs": runs}
    data |= {"front": list(map(_block, document.front)), "contents": document.contents, "code": document.code}
    content: bytes = _compile(Path(__file__).with_suffix(".typ").read_bytes(), data, format="pdf")
    return content


def pictures(svgs: Sequence[str]) -> list[bytes]:
    """Each SVG as a PNG, drawn with typst's own fonts so that every machine gives the same."""
    pages = _compile(_PICTURES, svgs, format="png", ppi=_PICTURE_PPI) if svgs else []
    return pages if isinstance(pages, list) else [pages]


def sheets(svgs: Sequence[str]) -> bytes:
    """Each SVG on an A4 page of its own, at its true size."""
    content: bytes = _compile(_SHEETS, [(svg, size_of(svg)[0]) for svg in svgs], format="pdf")
    return content


def _compile(source: bytes, data: object, **options: Any) -> Any:
    return typst.compile(source, sys_inputs={"data": json.dumps(data)}, ignore_system_fonts=True, **options)


def _inline(part: model.Inline) -> list[str]:
    match part:
        case model.Strong(text):
            return ["strong", text]
        case model.Citation(text):
            return ["practice" if part.is_practice else "source", text]
        case Symbol(letter, subscript, prime):
            return ["symbol", letter + "′" * prime, subscript]
    return ["text", part]


def _line(line: model.Line) -> list[list[str]]:
    return [_inline(part) for part in model.inlines(line)]


def _block(block: model.Block | model.Heading) -> dict[str, Any]:
    match block:
        case model.Heading(text, level):
            return {"kind": "heading", "text": text, "level": level, "new_page": block.new_page and not block.landscape}
        case model.Paragraph(line, lead, note):
            return {"kind": "paragraph", "line": _line(line), "lead": lead, "note": note}
        case model.Bullets(items):
            return {"kind": "bullets", "items": [_line(item) for item in items]}
        case model.Equation(lines, number):
            return {"kind": "equation", "lines": [TYPST(line) for line in lines], "number": number}
        case model.Table(caption, columns, rows):
            return {
                "kind": "table",
                "caption": caption,
                "shares": block.shares,
                "numeric": [column.numeric for column in columns],
                "head": [_line(column.head) for column in columns if block.has_head],
                "cells": [_line(cell) for row in rows for cell in row],
            }
        case model.Figure(caption, svg):
            return {"kind": "figure", "caption": caption, "svg": svg}
