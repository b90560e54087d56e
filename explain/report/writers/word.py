"""DOCX with real styles and native equations."""

import io
import zipfile
from collections.abc import Sequence
from typing import Any

from docx.enum.section import WD_ORIENT
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.shared import Mm
from docx.text.paragraph import Paragraph

from explain.pictures.svg import size_of
from explain.report import model
from explain.report.maths import Symbol
from explain.report.notations import OMML
from explain.report.writers.pdf import pictures
from explain.report.writers.word_styles import blank, element, make_formal

_MM_PER_PIXEL = 25.4 / 96
_ROWS_KEPT_TOGETHER = 8
_ROOM_MM = {False: (170, 200), True: (257, 145)}  # for a figure or table, by whether the page is landscape


def write(document: model.Document) -> bytes:
    writer = _Writer(document)
    writer.paragraph(document.title, "Title")
    if document.subtitle:
        writer.paragraph(document.subtitle, "Subtitle")
    for opening in document.front:
        writer.add(opening)
    if document.contents:
        writer.contents(document)
    for block in document.blocks:
        writer.add(block)
    return writer.content()


class _Writer:
    def __init__(self, document: model.Document) -> None:
        self.file: Any = blank(document.lang)
        if document.contents:
            make_formal(self.file, document.code)
        self._chapters = 0
        properties = self.file.core_properties
        properties.title, properties.author, properties.comments = document.title, "Osnova", ""
        properties.last_modified_by = ""
        self._style_ids = {style.name: style.style_id for style in self.file.styles}  # python-docx looks up slowly
        self._pictures = iter(pictures([block.svg for block in document.blocks if isinstance(block, model.Figure)]))
        self._landscape = False

    def add(self, block: model.Block | model.Heading) -> None:
        match block:
            case model.Heading(text, level, landscape):
                if level == 1 and landscape != self._landscape:
                    self._turn_page()
                heading = self.paragraph(text, f"Heading {min(level, 3)}")
                heading.paragraph_format.page_break_before = (block.new_page and not landscape) or None
                if level == 1:
                    self._chapters += 1
                    heading._p.insert(
                        1, element("w:bookmarkStart", f'w:id="{self._chapters}" w:name="_Toc{self._chapters}"')
                    )
                    heading._p.append(element("w:bookmarkEnd", f'w:id="{self._chapters}"'))
            case model.Paragraph(line, lead, note):
                self.paragraph(line, "Note" if note else "Body Text").paragraph_format.keep_with_next = lead or None
            case model.Bullets(items):
                for item in items:
                    self.paragraph(item, "List Bullet")
            case model.Equation():
                self._equation(block)
            case model.Table():
                self._table(block)
            case model.Figure():
                self._figure(block)

    def contents(self, document: model.Document) -> None:
        """The pages are fields, which a word processor fills in as it opens the file."""
        self.paragraph([model.Strong(document.contents)], "Caption")
        for number, chapter in enumerate(document.chapters, 1):
            page = element("w:fldSimple", f'w:instr="PAGEREF _Toc{number} \\h"', "<w:r><w:t></w:t></w:r>")
            self.paragraph(f"{chapter.text}\t", "Contents")._p.append(page)

    def _equation(self, block: model.Equation) -> None:
        """A numbered one stands in a table with no lines, so that it stays a displayed equation."""
        holder = self.file
        if block.number:
            table = self.file.add_table(1, 2)
            table.autofit = False
            table.rows[0]._tr.get_or_add_trPr().append(element("w:cantSplit"))
            for column, cell, width_mm in zip(table.columns, table.rows[0].cells, (153, 17), strict=True):
                column.width = cell.width = Mm(width_mm)
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            holder, tag = table.rows[0].cells
            self._fill(tag.paragraphs[0], f"({block.number})", "Equation")
        for index, row in enumerate(block.lines):
            paragraph = holder.paragraphs[0] if block.number and not index else holder.add_paragraph()
            self._fill(paragraph, (), "Equation").paragraph_format.keep_with_next = index + 1 < len(block.lines) or None
            paragraph._p.append(element("m:oMathPara", inner=f"<m:oMath>{OMML.line(row)}</m:oMath>"))

    def paragraph(self, line: model.Line, style: str) -> Paragraph:
        return self._fill(self.file.add_paragraph(), line, style)

    def _fill(self, paragraph: Paragraph, line: model.Line, style: str) -> Paragraph:
        paragraph._p.style = self._style_ids[style]
        for part in model.inlines(line):
            match part:
                case model.Strong(text):
                    paragraph.add_run(text).bold = True
                case model.Citation(text):
                    paragraph.add_run(text)._r.style = self._style_ids["Practice" if part.is_practice else "Source"]
                case Symbol(letter, subscript, prime):
                    paragraph.add_run(letter + "′" * prime).italic = True
                    paragraph.add_run(subscript).font.subscript = True
                case _:
                    paragraph.add_run(part)
        return paragraph

    def _turn_page(self) -> None:
        self._landscape = not self._landscape
        page = self.file.add_section()
        page.orientation = WD_ORIENT.LANDSCAPE if self._landscape else WD_ORIENT.PORTRAIT
        page.page_width, page.page_height = page.page_height, page.page_width

    def _table(self, block: model.Table) -> None:
        if block.caption:
            self.paragraph(block.caption, "Caption")
        table = self.file.add_table(0, len(block.columns), "Table Grid")
        table.autofit = False
        margins = '<w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>'
        table._tbl.tblPr.insert_element_before(element("w:tblCellMar", inner=margins), "w:tblLook")
        for column, share in zip(table.columns, block.shares, strict=True):
            column.width = Mm(_ROOM_MM[self._landscape][0] * share)
        if block.has_head:
            head = self._row(table, [column.head for column in block.columns], ["Table Head"] * len(block.columns))
            head._tr.get_or_add_trPr().append(element("w:tblHeader"))
            for cell in head.cells:
                cell._tc.get_or_add_tcPr().append(element("w:shd", 'w:val="clear" w:color="auto" w:fill="F0F0F0"'))
        styles = ["Table Number" if column.numeric else "Table Text" for column in block.columns]
        whole = len(block.rows) <= _ROWS_KEPT_TOGETHER and "Table Number" in styles
        for number, cells in enumerate(block.rows, 1):
            row = self._row(table, cells, styles)
            if number < len(block.rows) and (whole or number in (1, len(block.rows) - 1)):  # no row is left alone
                for cell in row.cells:
                    cell.paragraphs[0].paragraph_format.keep_with_next = True

    def _row(self, table: Any, cells: Sequence[model.Line], styles: Sequence[str]) -> Any:
        row = table.add_row()
        row._tr.get_or_add_trPr().append(element("w:cantSplit"))
        for cell, line, style in zip(row.cells, cells, styles, strict=True):
            self._fill(cell.paragraphs[0], line, style)
        return row

    def _figure(self, block: model.Figure) -> None:
        (width, height), (room_width, room_height) = size_of(block.svg), _ROOM_MM[self._landscape]
        width_mm = width * min(_MM_PER_PIXEL, room_width / width, room_height / height)
        picture = self.paragraph((), "Figure").add_run().add_picture(io.BytesIO(next(self._pictures)), Mm(width_mm))
        picture._inline.docPr.set("descr", block.caption)
        self.paragraph(block.caption, "Figure Caption")

    def content(self) -> bytes:
        """Packed again without the time of day, so that the same report is the same bytes."""
        saved, packed = io.BytesIO(), io.BytesIO()
        self.file.save(saved)
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return packed.getvalue()
