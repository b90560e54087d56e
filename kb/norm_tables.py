"""The tables in `kb/tables`. A cell is a number, a word, or None where the source gives no value."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

Row = Mapping[str, Any]
FOLDER = Path(__file__).parent / "tables"


def _cell(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None


@cache
def table(name: str) -> tuple[Row, ...]:
    with (FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple({key: _cell(text) for key, text in row.items()} for row in csv.DictReader(file))


@cache
def rows(name: str, **where: object) -> tuple[Row, ...]:
    return tuple(row for row in table(name) if all(row[key] == value for key, value in where.items()))


@cache
def column(name: str, key: str, **where: object) -> tuple[float, ...]:
    return tuple(row[key] for row in rows(name, **where))
