"""A script: a workbook on standard input, its sheets as JSON on standard output."""

import contextlib
import io
import json
import sys

from python_calamine import CalamineWorkbook, SheetVisibleEnum

_MEMORY = 2**30


def main(cells_left: int, too_large: int) -> int:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets: list[tuple[str, object, object]] = []
    for entry in book.sheets_metadata:
        if entry.visible == SheetVisibleEnum.Visible:
            sheet = book.get_sheet_by_name(entry.name)
            last_row, last_column = sheet.end or (0, 0)
            cells_left -= (last_row + 1) * (last_column + 1)
            if cells_left < 0:
                return too_large
            sheets.append((entry.name, sheet.to_python(skip_empty_area=False), sheet.merged_cell_ranges or []))
        else:
            sheets.append((entry.name, None, []))
    json.dump(sheets, sys.stdout, default=str)
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
