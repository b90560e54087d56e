"""What a user puts right in a table's reading, without touching the file."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from kb.text import say
from osnova.errors import InputError, Problem, refusal
from osnova.readers.tables.grid import Cell, Grid
from osnova.readers.text import fold, latin, tidy


@dataclass
class Corrections:
    """`columns` gives a column the header that it should have had, and `cells` gives a cell its text.

    A column is named by its letter, by its row's number where layers run across, or by its header. A sheet's name and
    "!" may stand before a name.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    cells: Mapping[str, str] = field(default_factory=dict)
    _applied: set[str] = field(default_factory=set)

    def mend_cells(self, grid: Grid) -> None:
        rows = {row[0].row: row for row in grid.rows}
        for key, text in self.cells.items():
            name = _on_sheet(key, grid)
            found = re.fullmatch(r"[a-z]{1,3}(\d{1,7})", name)
            row = rows.get(int(found[1]) - 1, []) if found else []
            for at, cell in enumerate(row):
                if cell.address.lower() == name:
                    row[at] = replace(cell, text=tidy(text[:2000]), covered_by=None)
                    self._applied.add(key)
        grid.rows = [row for row in grid.rows if any(cell.text for cell in row)]

    def header(self, grid: Grid, head: Cell) -> str | None:
        """A name with its sheet comes before one without."""
        names = (column_name(grid, head).lower(), latin(fold(head.text)) or None)
        keys = [key for key in self.columns if _on_sheet(key, grid) in names]
        self._applied.update(keys)
        return tidy(self.columns[max(keys, key=len)]) if keys else None

    def check_applied(self, file: str) -> None:
        if idle := [key[:100] for key in (*self.columns, *self.cells) if key not in self._applied]:
            raise InputError(*(Problem(say("survey.no_such_place", name=key), file) for key in idle))


def assignments(texts: Sequence[str]) -> dict[str, str]:
    """From texts such as `C2=4.2`."""
    if bad := [text for text in texts if "=" not in text]:
        raise refusal("survey.bad_pair", value=bad[0][:100])
    return {name: value for name, _, value in (text.partition("=") for text in texts)}


def column_name(grid: Grid, head: Cell) -> str:
    return str(head.row + 1) if grid.across else head.letters


def with_sheet(grid: Grid, name: str) -> str:
    return f"{grid.sheet}!{name}" if grid.sheet else name


def _on_sheet(key: str, grid: Grid) -> str:
    sheet, _, name = key.rpartition("!")
    return latin(fold(name)) if not sheet or fold(sheet) == fold(grid.sheet or sheet) else "!"
