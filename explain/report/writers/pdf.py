"""PDF through typst. The document goes in as JSON data, so no text is ever read as markup."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import typst

from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import TYPST

_PICTURES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for svg in json(bytes(sys.inputs.data)) { page(image(bytes(svg), format: "svg")) }"""
_PICTURE_PPI = 170


def write(document: model.Document) -> bytes:
    runs: list[dict[str, Any]] = [{"landscape": False, "blocks": []}]
    for block in document.blocks:
        if isinstance(block, model.Heading) and block.level == 1 and block.landscape != runs[-1]["landscape"]:
            runs.append({"landscape": block.landscape, "blocks": []})
        runs[-1]["blocks"].append(_block(block))
    data = {"lang": document.lang, "title": document.title, "subtitle": document.subtitle, "runs": runs}
    content: bytes = _compile(Path(__file__).with_suffix(".typ").read_bytes(), data, format="pdf")
    return content


def pictures(svgs: Sequence[str]) -> list[bytes]:
    """Each SVG as a PNG, drawn with typst's own fonts so that every machine gives the same."""
    pages = _compile(_PICTURES, svgs, format="png", ppi=_PICTURE_PPI) if svgs else []
    return pages if isinstance(pages, list) else [pages]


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
            return {"kind": "heading", "text": text, "level": level}
        case model.Paragraph(line, lead, note):
            return {"kind": "paragraph", "line": _line(line), "lead": lead, "note": note}
        case model.Bullets(items):
            return {"kind": "bullets", "items": [_line(item) for item in items]}
        case model.Equation(lines):
            return {"kind": "equation", "lines": [TYPST(line) for line in lines]}
        case model.Table(caption, columns, rows):
            return {
                "kind": "table",
                "caption": caption,
                "shares": block.shares,
                "numeric": [column.numeric for column in columns],
                "head": [_line(column.head) for column in columns],
                "cells": [_line(cell) for row in rows for cell in row],
            }
        case model.Figure(caption, svg):
            return {"kind": "figure", "caption": caption, "svg": svg}
