"""The blocks of a document as JSON, for teach/blocks.js to show."""

from collections.abc import Iterable
from typing import Any

from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import MATHML

Data = dict[str, Any]


def blocks_data(blocks: Iterable[model.Block | model.Heading]) -> list[Data]:
    return list(map(_block, blocks))


def line_data(line: model.Line) -> list[str | Data]:
    return list(map(_inline, model.inlines(line)))


def _inline(part: model.Inline) -> str | Data:
    match part:
        case model.Strong(text):
            return {"strong": text}
        case model.Citation(text):
            return {"source": text}
        case Symbol(letter, subscript, prime):
            return {"letter": letter + "′" * prime, "subscript": subscript}
    return part


def _block(block: model.Block | model.Heading) -> Data:
    match block:
        case model.Heading(text, level):
            return {"kind": "heading", "text": text, "level": level}
        case model.Paragraph():
            return {"kind": "paragraph", "line": line_data(block.line), "note": block.note}
        case model.Bullets(items):
            return {"kind": "bullets", "items": list(map(line_data, items))}
        case model.Equation(lines):
            return {"kind": "equation", "mathml": [MATHML(line) for line in lines]}
        case model.Table(caption, columns, rows):
            return {
                "kind": "table",
                "caption": caption,
                "columns": [{"head": line_data(column.head), "numeric": column.numeric} for column in columns],
                "rows": [list(map(line_data, row)) for row in rows],
            }
        case model.Figure(caption, svg):
            return {"kind": "figure", "caption": caption, "svg": svg[svg.index("<svg") :]}
