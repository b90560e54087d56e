"""The map of a sweep. A winner is told by its letter and a border as well as by colour."""

import math
import textwrap
from collections.abc import Sequence
from itertools import cycle, pairwise

from engine.studies import Axis, Swept
from explain.inputs import amount
from explain.language import Speaker
from explain.pictures.svg import GREY, INK, Canvas, text_width
from explain.sweep import CLOSE_PER_CENT, Entry, axis_title, is_close, legend, mark, winner

FORMATS = ("svg", "png")
_COLOURS = (
    "#9ecae9",
    "#f5c77e",
    "#9fd8bf",
    "#e3b3d0",
    "#f3eb9a",
    "#c3bbe6",
    "#f0ab8f",
    "#cfe3a3",
    "#b5dfe3",
    "#d9c7a9",
)
_BLANK = {"undecided": "#ffffff", "rejected": "#c9ccd1", "invalid": "#f1f2f4"}
_WIDTH, _TOP, _TALLEST_MAP = 636.0, 26.0, 420.0


def rendered(svg: str, file_format: str) -> bytes:
    if file_format == "svg":
        return svg.encode()
    from explain.report.writers.pdf import pictures

    return pictures([svg])[0]


def winner_map(found: Swept, speak: Speaker) -> str:
    """SVG. The first axis runs across, the second upwards; each point has a cell of one size."""
    canvas, entries = Canvas(speak.say("sweep.figure")), legend(found, speak)
    colours = dict(zip(entries, cycle(_COLOURS), strict=False)) | _BLANK
    across, up = found.axes[0], found.axes[1] if len(found.axes) > 1 else None
    rows = [(value,) for value in reversed(up.values)] if up else [()]
    labels = [amount(row[0], "", speak) for row in rows if row]
    left, right = max(map(text_width, labels), default=8) + 14, _WIDTH - 22
    wide, tall = (right - left) / len(across.values), min(30.0, _TALLEST_MAP / len(rows)) if up else 44.0
    bottom, size = _TOP + tall * len(rows), min(12.0, wide * 0.6, tall * 0.85)
    grid = [[found.cells[x, *row] for x in across.values] for row in rows]
    borders, letters = [], []
    for row, cells in enumerate(grid):
        for column, cell in enumerate(cells):
            x, y, key = left + wide * column, _TOP + tall * row, winner(cell)
            canvas.rect(x, y, x + wide, y + tall, fill=colours[key], stroke="#fff", stroke_width="0.5")
            letters.append((x + wide / 2, y + tall / 2 + size / 3, mark(cell, entries)))
            if column and winner(cells[column - 1]) != key:
                borders.append([(x, y), (x, y + tall)])
            if row and winner(grid[row - 1][column]) != key:
                borders.append([(x, y), (x + wide, y)])
    for border in borders:
        canvas.line(border, stroke_width="1.4", stroke_linecap="square")
    at_x, at_y = _place(across), _place(up) if up else 0.5
    if at_x is not None and at_y is not None:
        _ring(canvas, left + wide * at_x, bottom - tall * at_y)
    for x, y, letter in letters:
        canvas.text(x, y, letter, "middle", font_size=size)
    canvas.rect(left, _TOP, right, bottom, fill="none", stroke=INK)
    if up:
        canvas.text(4, 16, _fitted(axis_title(up, speak)))
    for row, label in list(enumerate(labels))[:: math.ceil(13 / tall)]:
        canvas.text(left - 6, _TOP + tall * (row + 0.5) + 4, label, "end")
    ticks = [amount(value, "", speak) for value in across.values]
    for column, label in list(enumerate(ticks))[:: math.ceil((max(map(text_width, ticks)) + 6) / wide)]:
        x = left + wide * (column + 0.5)
        canvas.line([(x, bottom), (x, bottom + 4)])
        canvas.text(x, bottom + 17, label, "middle")
    canvas.text((left + right) / 2, bottom + 35, _fitted(axis_title(across, speak)), "middle")
    y = _legend(canvas, entries, colours, left, bottom + 48)
    if any(map(is_close, found.cells.values())):
        canvas.text(left + 12, y + 15, "*", "middle")
        canvas.text(left + 32, y + 13, speak.say("sweep.close_short", value=CLOSE_PER_CENT), fill=GREY)
        y += 21
    if at_x is not None and at_y is not None:
        _ring(canvas, left + 12, y + 10)
        canvas.text(left + 32, y + 14, speak.say("sweep.stated_short"), fill=GREY)
        y += 22
    return canvas.svg(_WIDTH, y + 4)


def _fitted(title: str) -> str:
    return title if len(title) <= 92 else f"{title[:70]}…{title[-20:]}"


def _legend(canvas: Canvas, entries: dict[str, Entry], colours: dict[str, str], left: float, y: float) -> float:
    for key, entry in entries.items():
        canvas.rect(left, y, left + 24, y + 17, fill=colours[key], stroke=GREY, stroke_width="0.5")
        canvas.text(left + 12, y + 13, entry.mark, "middle")
        for line in textwrap.wrap(entry.name, 80):
            canvas.text(left + 32, y + 13, line)
            y += 14
        y += 7
    return y


def _ring(canvas: Canvas, x: float, y: float) -> None:
    canvas.add("circle", cx=x, cy=y, r=8, fill="#fff", stroke=GREY, stroke_width="0.8")


def _place(axis: Axis) -> float | None:
    """Where the file's own value lies, in cells from the start."""
    stated = axis.input.stated
    steps: Sequence[tuple[float, float]] = list(pairwise(axis.values))
    for index, (low, high) in enumerate(steps):
        if stated is not None and low <= stated <= high:
            return index + 0.5 + (stated - low) / (high - low)
    return None
