"""A workbook to fill in with soil layers."""

import io
from typing import Any, get_args

from explain.language import Speaker
from kb.base import knowledge
from kb.schema.soil_values import Origin, Soil
from kb.text import LANGUAGES, Lang
from osnova.errors import one_of
from osnova.readers.layers import layer_shape

_WORDS = {"soil": get_args(Soil), "origin": get_args(Origin)}
_KEYS = (
    "name", "soil", "origin", "thickness_m", "gamma_kn_m3", "gamma_s_kn_m3", "w", "w_l", "w_p", "phi_deg", "c_kpa",
    "e_mpa", "saturated.phi_deg", "saturated.c_kpa", "saturated.e_mpa", "collapse.p_sl_kpa",
)  # fmt: skip
_PRESSURES_KPA = (100, 200, 300)
_SAMPLE: tuple[tuple[Any, ...], ...] = (
    ("topsoil", None, 0.6, 16),
    ("loam", "loess", 6.4, 16.8, 26.9, 0.14, 0.29, 0.19, 22, 24, 14, 17, 11, 6, 110, 0.008, 0.026, 0.041),
    ("medium_sand", None, 13, 19.2, 26.6, 0.12),
)
_ROWS = 200


def template_xlsx(lang: Lang = "en") -> bytes:
    """Each header carries its help as a note. The rows are a sample to overwrite."""
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    one_of(lang, LANGUAGES, "lang")
    speak, book = Speaker(lang), Workbook()
    sheet = book.worksheets[0]
    sheet.title = speak.say("survey.template_sheet")
    columns = [_column(key, speak) for key in _KEYS] + [_column("collapse.strain", speak, p) for p in _PRESSURES_KPA]
    for at, (header, note) in enumerate(columns, 1):
        cell = sheet.cell(1, at, header)
        cell.comment = Comment(note, "Osnova", height=170, width=340)
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E8EEF4")
        cell.alignment = Alignment(wrap_text=True, vertical="center", horizontal="center")
        sheet.column_dimensions[cell.column_letter].width = 26 if at <= 2 else 17
    for number, (soil, origin, *values) in enumerate(_SAMPLE, 1):
        words = [word and speak.say(f"word.{word}") for word in (soil, origin)]
        sheet.append([speak.say("survey.template_row", number=number), *words, *values])
    for letter, choices in zip("BC", _WORDS.values(), strict=True):
        listed = ",".join(speak.say(f"word.{word}") for word in choices)
        validation = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True, showErrorMessage=False)
        validation.add(f"{letter}2:{letter}{_ROWS}")
        sheet.add_data_validation(validation)
    sheet.row_dimensions[1].height = 80
    sheet.freeze_panes = "B2"
    book.save(content := io.BytesIO())
    return content.getvalue()


def _column(key: str, speak: Speaker, pressure_kpa: int | None = None) -> tuple[str, str]:
    shape = layer_shape(key)
    assert shape
    entry = knowledge().pack.fields[shape.help_key]
    header = speak(entry.label)
    if pressure_kpa:
        header = speak.say("survey.at_pressure", label=header, pressure=pressure_kpa)
    if shape.kind in ("number", "list"):
        header += f", {speak.say(f'unit.{shape.unit}' if shape.unit else 'survey.template_fraction')}"
    enter = speak.say("survey.template_strain") if pressure_kpa else entry.enter
    return header, speak.say("schema.help", enter=enter, where=entry.where, affects=entry.affects)
