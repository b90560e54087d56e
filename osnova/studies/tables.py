"""Write the rows of a batch one at a time. No text becomes a formula."""

import codecs
import csv
import json
import re
from collections.abc import Callable, Iterable
from typing import BinaryIO

from explain.language import Speaker
from explain.row import COLUMNS, Row

# A spreadsheet set to Ukrainian splits a CSV line at semicolons, so a cell may start after one too.
_FORMULA_START = re.compile(r"(?:^|(?<=;))(?=[\s\"]*[=+\-@＝＋－＠])")
_SHEET_WIDTHS = {
    "file": 24, "name": 32, "status": 14, "chosen_name": 48, "chosen": 22, "sizes": 48, "cost": 12, "currency": 14,
    "indicative": 12, "concrete_m3": 11, "energy_mj": 15, "runner_up_name": 42, "runner_up_excess_percent": 13,
    "hazard_names": 42, "measure_names": 42, "feasible_count": 12, "undecided_count": 14, "assumption_count": 13,
    "questions": 48, "warnings": 48, "error": 60,
}  # fmt: skip


def _flat(value: object, speak: Speaker) -> str:
    return speak("; ".join(value).replace(".; ", ". ") if isinstance(value, list) else value)


def _jsonl(rows: Iterable[Row], file: BinaryIO, speak: Speaker) -> None:
    for row in rows:
        file.write(json.dumps(row, ensure_ascii=False).encode() + b"\n")


def _csv(rows: Iterable[Row], file: BinaryIO, speak: Speaker) -> None:
    def cell(value: object) -> object:
        if isinstance(value, str | list):
            return _FORMULA_START.sub("'", _flat(value, speak))
        return json.dumps(value) if isinstance(value, bool) else value

    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerow(COLUMNS)
    writer.writerows([cell(row[key]) for key in COLUMNS] for row in rows)


def _xlsx(rows: Iterable[Row], file: BinaryIO, speak: Speaker) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    def cell(value: object, head: bool = False) -> object:
        if not isinstance(value, str | list | bool):
            return value
        made = WriteOnlyCell(sheet, _flat(value, speak))
        made.data_type, made.quotePrefix = "s", True
        if head:
            made.font, made.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        return made

    book, count = Workbook(write_only=True), 0
    sheet = book.create_sheet(speak.say("batch.sheet"))
    sheet.freeze_panes = "B2"
    for number, width in enumerate(_SHEET_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.append([cell(speak.say(f"batch.column.{key}"), head=True) for key in _SHEET_WIDTHS])
    for row in rows:
        worded = row | {"status": speak.say(f"batch.status.{row['status']}")}
        if row["cost"] is not None and not row["currency"]:
            worded["currency"] = speak.say("figure.relative_unit")
        sheet.append([cell(None if worded[key] == [] else worded[key]) for key in _SHEET_WIDTHS])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(_SHEET_WIDTHS))}{count + 1}"
    book.save(file)


WRITERS: dict[str, Callable[[Iterable[Row], BinaryIO, Speaker], None]] = {"xlsx": _xlsx, "csv": _csv, "jsonl": _jsonl}
