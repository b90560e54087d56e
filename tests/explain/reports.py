"""What the tests of the report and the drawings share."""

import io
import re
from functools import cache
from html import unescape

import docx
from pypdf import PdfReader

import osnova
from engine.consultation import decide
from osnova.samples import examples

ODD = r"""<b>#a $x$ "q" 'r' \n\ {y} *z* [l](u) | &lt;"""
SURVEYED = [name for name, path in examples().items() if osnova.load(path).site.profiles]


def decided(data, *variants):
    return decide(osnova.load(data), matcher="builtin", only=variants)


def consulted(data, *variants):
    return osnova.Result(decided(data, *variants), "en")


@cache
def example(name):
    return osnova.consult(osnova.load(examples()[name]), matcher="builtin")


def plain(markup):
    """Without formulas and subscripts, which are in Latin letters in any language."""
    markup = re.sub(r"<(head|math|sub|tspan)\b.*?</\1>", " ", markup, flags=re.S)
    return unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?(strong|var|cite)\b[^>]*>", "", markup))).replace("\xa0", " ")


def text_of(content, file_format):
    if file_format == "pdf":
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    if file_format == "docx":
        return "".join(docx.Document(io.BytesIO(content)).element.body.xpath("//w:t/text()"))
    return plain(content.decode()) if file_format == "html" else re.sub(r"\\(\W)", r"\1", content.decode())


def table(page, caption):
    """The cells of each table whose caption has these words."""
    found = re.findall(r"<caption>([^<]*)</caption>.*?<tbody>(.*?)</tbody>", page, re.S)
    return [
        [[plain(cell).strip() for cell in re.findall(r"<td.*?</td>", row)] for row in body.strip().split("\n")]
        for title, body in found
        if caption in unescape(title)
    ]


def first_paragraph(result, lang="en", **adopting):
    return plain(re.search(r"</h2>\n<p>(.*?)</p>", result.report("html", lang=lang, **adopting).decode())[1])
