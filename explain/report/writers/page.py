"""One HTML file with its styles, MathML and SVG inside, and no script."""

import zlib
from html import escape
from pathlib import Path

from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import MATHML


def write(document: model.Document) -> bytes:
    style = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
    title = " — ".join(filter(None, (document.title, document.subtitle)))
    parts = [
        f'<!doctype html>\n<html lang="{document.lang}">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(title)}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<main>",
        f"<h1>{escape(document.title)}</h1>",
        f'<p class="subtitle">{escape(document.subtitle)}</p>',
        *map(_block, document.front),
        *([_contents(document)] if document.contents else []),
        *map(_block, document.blocks),
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(parts).encode()


def _anchor(heading: model.Heading) -> str:
    return f"s{zlib.crc32(heading.text.encode()):x}"


def _contents(document: model.Document) -> str:
    links = "".join(f'<a href="#{_anchor(each)}">{escape(each.text)}</a>\n' for each in document.chapters)
    return f"<nav><strong>{escape(document.contents)}</strong>\n{links}</nav>"


def _inline(part: model.Inline) -> str:
    match part:
        case model.Strong(text):
            return f"<strong>{escape(text)}</strong>"
        case model.Citation(text):
            return f'<cite class="{"practice" if part.is_practice else "source"}">{escape(text)}</cite>'
        case Symbol(letter, subscript, prime):
            return f"<var>{letter}</var>{'′' * prime}" + (f"<sub>{subscript}</sub>" if subscript else "")
    return escape(part)


def _line(line: model.Line) -> str:
    return "".join(map(_inline, model.inlines(line)))


def _table(table: model.Table) -> str:
    kinds = [' class="number"' if column.numeric else "" for column in table.columns]
    head = "".join(
        f'<th scope="col" style="width:{100 * share:.0f}%">{_line(column.head)}</th>'
        for column, share in zip(table.columns, table.shares, strict=True)
    )
    rows = "\n".join(
        "<tr>" + "".join(f"<td{kind}>{_line(cell)}</td>" for kind, cell in zip(kinds, row, strict=True)) + "</tr>"
        for row in table.rows
    )
    caption = f"<caption>{escape(table.caption)}</caption>\n" if table.caption else ""
    heads = f"<thead><tr>{head}</tr></thead>\n" if table.has_head else ""
    return f'<div class="wide"><table>\n{caption}{heads}<tbody>\n{rows}\n</tbody>\n</table></div>'


def _block(block: model.Block | model.Heading) -> str:
    match block:
        case model.Heading(text, level):
            anchor = f' id="{_anchor(block)}"' * (level == 1) + ' class="annex"' * block.new_page
            return f"<h{level + 1}{anchor}>{escape(text)}</h{level + 1}>"
        case model.Paragraph(line, lead, note):
            kinds = " ".join(["lead"] * lead + ["note"] * note)
            return f'<p class="{kinds}">{_line(line)}</p>' if kinds else f"<p>{_line(line)}</p>"
        case model.Bullets(items):
            return "<ul>\n" + "".join(f"<li>{_line(item)}</li>\n" for item in items) + "</ul>"
        case model.Equation(lines, number):
            maths = "".join(f'<math display="block">{MATHML(line)}</math>' for line in lines)
            tag = f'<span class="tag">({number})</span>' if number else ""
            return f'<div class="wide equation">{maths}{tag}</div>'
        case model.Table():
            return _table(block)
        case model.Figure(caption, svg):
            return f"<figure>{svg}<figcaption>{escape(caption)}</figcaption></figure>"
