"""The CSV tables beside the packs. A cell is a number, a word, or None where the source gives no value."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

Row = Mapping[str, Any]


@cache
def table_paths() -> dict[str, Path]:
    return {path.stem: path for path in Path(__file__).parent.rglob("*.csv")}


def _cell(text: str) -> float | str | None:
    try:
        return float(text)
    except ValueError:
        return text or None


@cache
def table(name: str) -> tuple[Row, ...]:
    with table_paths()[name].open(encoding="utf-8", newline="") as file:
        return tuple({key: _cell(text) for key, text in row.items()} for row in csv.DictReader(file))


@cache
def rows(name: str, **where: object) -> tuple[Row, ...]:
    return tuple(row for row in table(name) if all(row[key] == value for key, value in where.items()))


@cache
def column(name: str, key: str, **where: object) -> tuple[float, ...]:
    return tuple(row[key] for row in rows(name, **where))
