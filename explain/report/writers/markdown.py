"""Markdown with pipe tables and LaTeX formulas. The figures are embedded at the end, so that it is one file."""

import re
from base64 import b64encode
from collections.abc import Iterable

from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import LATEX

_MARKUP = re.compile(r"[\\`*_{}\[\]<>#|$~&^@]|:(?=//)|(?<=www)\.")
_LIST_MARK = re.compile(r"^(\d+(?=[.)])|(?=[-+=]))")


def write(document: model.Document) -> bytes:
    figures: list[str] = []
    parts = [f"# {_text(document.title)}", _opening(_line([model.Strong(document.subtitle)]))]
    parts += [_block(block, figures) for block in document.front]
    if document.contents:
        parts.append(_line([model.Strong(document.contents)]))
        parts.append(_block(model.Bullets([chapter.text for chapter in document.chapters]), figures))
    parts += [_block(block, figures) for block in document.blocks]
    for number, svg in enumerate(figures, 1):
        parts.append(f"[figure-{number}]: data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}")
    return ("\n\n".join(filter(None, parts)) + "\n").encode()


def _text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text)


def _opening(text: str) -> str:
    """A line that begins "1." or "-" would turn into a list."""
    return _LIST_MARK.sub(r"\1\\", text)


def _inline(part: model.Inline) -> str:
    match part:
        case model.Strong(text):
            return f"**{_text(text.strip())}**" + " " * text.endswith(" ") if text.strip() else ""
        case model.Citation(text):
            bare = _text(text).replace(r"\[", "[").replace(r"\]", "]")  # some viewers read \[ … \] as a formula
            return f"*{bare}*" if part.is_practice else bare
        case Symbol():
            return f"${LATEX((part,))}$"
    return _text(part)


def _line(line: model.Line) -> str:
    return "".join(map(_inline, model.inlines(line)))


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _block(block: model.Block | model.Heading, figures: list[str]) -> str:
    match block:
        case model.Heading(text, level):
            return f"{'#' * (level + 1)} {_text(text)}"
        case model.Paragraph(line):
            return _opening(_line(line))
        case model.Bullets(items):
            return "\n".join(f"- {_opening(_line(item))}" for item in items)
        case model.Equation(lines, number):
            tags = [""] * (len(lines) - 1) + [rf" \qquad \text{{({number})}}" if number else ""]
            return "\n\n".join(f"$${LATEX(line)}{tag}$$" for line, tag in zip(lines, tags, strict=True))
        case model.Table(caption, columns, rows):
            head = [_row(_line(c.head) for c in columns), _row(":-:" if c.numeric else "---" for c in columns)]
            return "\n".join([_text(caption), "", *head, *(_row(map(_line, row)) for row in rows)]).lstrip()
        case model.Figure(caption, svg):
            figures.append(svg)
            return f"![{_text(caption)}][figure-{len(figures)}]\n\n{_text(caption)}"
