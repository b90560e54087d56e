"""Small survey files of the tests' own."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import docx
import pytest
from openpyxl import Workbook

import osnova
from osnova.readers.survey import read_survey

TABLE = [
    ["Назва ґрунту", "Товщина, м", "γ, кН/м³", "W, %", "WL, %", "Wp, %", "φII, град", "cII, МПа", "E, МПа"],
    ["Рослинний шар", 0.6, 16, None, None, None, None, None, None],
    ["Суглинок лесовий", 6.4, 16.8, 14, 29, 19, 22, 0.024, 14.5],
    ["Пісок дрібний", 13, 19.2, 12, None, None, 31, 0.002, 28],
]
LAYERS = [
    {"name": "Рослинний шар", "soil": "topsoil", "thickness_m": 0.6, "gamma_kn_m3": 16},
    {
        "name": "Суглинок лесовий", "soil": "loam", "origin": "loess", "thickness_m": 6.4, "gamma_kn_m3": 16.8,
        "w": 0.14, "w_l": 0.29, "w_p": 0.19, "phi_deg": 22, "c_kpa": 24, "e_mpa": 14.5,
    },
    {
        "name": "Пісок дрібний", "soil": "fine_sand", "thickness_m": 13, "gamma_kn_m3": 19.2, "w": 0.12,
        "phi_deg": 31, "c_kpa": 2, "e_mpa": 28,
    },
]  # fmt: skip


def as_text(rows, separator=";", mark=",", encoding="utf-8"):
    text = io.StringIO()
    cells = ([str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows)
    csv.writer(text, delimiter=separator).writerows(cells)
    return text.getvalue().encode(encoding, "replace")


def as_xlsx(rows, change=lambda sheet: None, **more_sheets):
    book = Workbook()
    for sheet, table in ((book.active, rows), *((book.create_sheet(name), each) for name, each in more_sheets.items())):
        for row in table:
            sheet.append(row)
    change(book.active)
    book.save(content := io.BytesIO())
    return content.getvalue()


def as_ods(rows, repeat=1):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
        number = "" if value is None else f' office:value-type="float" office:value="{value}"'
        return f'<table:table-cell{number} table:number-columns-repeated="{min(repeat, 16_000)}"/>'

    start = f'<table:table-row table:number-rows-repeated="{repeat}">'
    body = "".join(f"{start}{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("office", "table", "text"))
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">{body}'
            "</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


def as_docx(*blocks, change=lambda table: None):
    """Each block is a paragraph's text or a table's rows."""
    document = docx.Document()
    for block in blocks:
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        table = document.add_table(len(block), max(map(len, block)))
        for line, row in zip(table.rows, block, strict=True):
            for cell, value in zip(line.cells, row, strict=False):
                cell.text = "" if value is None else str(value)
        change(table)
    document.save(content := io.BytesIO())
    return content.getvalue()


def as_ags(**groups):
    """Each group is its headings, with units after a colon, and then its rows."""
    rows = []
    for name, (headings, *data) in groups.items():
        headings = [heading.partition(":") for heading in headings.split()]
        rows += [
            ["GROUP", name],
            ["HEADING", *(each[0] for each in headings)],
            ["UNIT", *(each[2] for each in headings)],
        ]
        rows += [["TYPE", *"X" * len(headings)], *(["DATA", *row] for row in data), []]
    csv.writer(text := io.StringIO(), quoting=csv.QUOTE_ALL).writerows(rows)
    return text.getvalue().encode()


def read(content, **corrections):
    return read_survey(content.encode() if isinstance(content, str) else content, "soils", **corrections)


def layers(content):
    return read(content).site()["layers"]


def warnings_of(content):
    survey = read(content)
    assert survey.to_dict("uk")["warnings"] != survey.to_dict("en")["warnings"]
    return "\n".join(survey.to_dict()["warnings"])


def refusal(content):
    with pytest.raises(osnova.InputError) as caught:
        read(content)
    assert caught.value.message("uk") != caught.value.message("en")
    return str(caught.value)
