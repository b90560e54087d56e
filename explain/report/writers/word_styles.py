"""The blank Word document: an A4 page with its number, and the styles that the report uses."""

from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from kb.text import Lang

_FONT = "Times New Roman"
_LOCALES = {"en": "en-GB", "uk": "uk-UA"}
_CENTRE, _LEFT, _JUSTIFY = WD_ALIGN_PARAGRAPH.CENTER, WD_ALIGN_PARAGRAPH.LEFT, WD_ALIGN_PARAGRAPH.JUSTIFY
# name: size, bold, alignment, space before and after, kept with the next paragraph
_PARAGRAPHS = {
    "Normal": (11, False, _LEFT, 0, 0, False),
    "Body Text": (11, False, _JUSTIFY, 3, 3, False),
    "Title": (16, True, _CENTRE, 0, 4, True),
    "Subtitle": (13, False, _CENTRE, 0, 10, True),
    "Heading 1": (14, True, _LEFT, 14, 6, True),
    "Heading 2": (12, True, _LEFT, 12, 4, True),
    "Heading 3": (12, True, _LEFT, 8, 4, True),
    "List Bullet": (11, False, _JUSTIFY, 0, 3, False),
    "Caption": (11, False, _LEFT, 8, 4, True),
    "Figure Caption": (11, False, _CENTRE, 4, 10, False),
    "Figure": (12, False, _CENTRE, 10, 0, True),
    "Equation": (11, False, _CENTRE, 2, 2, False),
    "Note": (10, False, _JUSTIFY, 2, 2, False),
    "Table Text": (9.5, False, _LEFT, 1, 1, False),
    "Table Number": (9.5, False, _CENTRE, 1, 1, False),
    "Table Head": (9.5, True, _CENTRE, 1, 1, True),
    "Contents": (10, False, _LEFT, 0, 0, False),
    "Footer": (10, False, _CENTRE, 0, 0, False),
}
_CHARACTERS = {"Source": ("555555", False), "Practice": ("555555", True)}


def element(tag: str, attributes: str = "", inner: str = "") -> Any:
    return parse_xml(f"<{tag} {nsdecls('w', 'm')} {attributes}>{inner}</{tag}>")


def blank(lang: Lang) -> Document:
    document = docx.Document()
    styles: Any = document.styles
    for name, (size, bold, alignment, before, after, kept) in _PARAGRAPHS.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for themed in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:contextualSpacing"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
        layout = style.paragraph_format
        layout.alignment, layout.space_before, layout.space_after = alignment, Pt(before), Pt(after)
        layout.keep_with_next, layout.line_spacing, layout.widow_control = kept, 1.0, True
    for name, (colour, italic) in _CHARACTERS.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.italic, font.size = RGBColor.from_string(colour), italic, Pt(10)
    styles["Contents"].paragraph_format.tab_stops.add_tab_stop(Mm(170), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for language in styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), _LOCALES[lang])
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(15), Mm(15), Mm(20)
    page.footer.paragraphs[0]._p.append(element("w:fldSimple", 'w:instr="PAGE"', "<w:r><w:t>1</w:t></w:r>"))
    return document


def make_formal(document: Any, code: str) -> None:
    """A frame round each page, the code beside its number, and fields that are brought up to date on opening."""
    page = document.sections[0]
    gaps = {"top": 28, "left": 14, "bottom": 14, "right": 28}  # in points from the text
    edges = "".join(
        f'<w:{side} w:val="single" w:sz="6" w:space="{gap}" w:color="000000"/>' for side, gap in gaps.items()
    )
    page._sectPr.find(qn("w:pgMar")).addnext(element("w:pgBorders", 'w:offsetFrom="text"', edges))
    page.footer_distance = Mm(10)
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    footer._p.find(qn("w:fldSimple")).addprevious(footer.add_run(f"{code}\N{EM SPACE}")._r)
    settings = document.settings.element
    later = settings.xpath("w:hdrShapeDefaults | w:footnotePr | w:endnotePr | w:compat")[0]
    later.addprevious(element("w:updateFields", 'w:val="true"'))
