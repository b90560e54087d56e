"""A sweep as data and as a map in text. Each winner has a letter."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, product
from typing import Any

from engine.studies import Axis, Swept, Verdicts
from explain.inputs import amount, input_data, input_name
from explain.language import Speaker, capitalised
from explain.result import FORMAT, rounded
from kb.base import NORM
from kb.text import Phrase

CLOSE_PER_CENT = 5
BLANKS = {"undecided": "?", "rejected": "×", "invalid": "–"}
Cell = Verdicts | Phrase


@dataclass(frozen=True)
class Entry:
    """A line of the legend; `variant` is None where nothing wins."""

    mark: str
    name: str
    variant: str | None


def status(cell: Cell) -> str:
    if isinstance(cell, Phrase):
        return "invalid"
    return "chosen" if cell.chosen else "undecided" if "undecided" in cell.statuses.values() else "rejected"


def winner(cell: Cell) -> str:
    """The chosen variant, or the status of a cell that has none."""
    return cell.chosen if isinstance(cell, Verdicts) and cell.chosen else status(cell)


def is_close(cell: Cell) -> bool:
    """The variants are in the order of their rank, so the second is the runner-up."""
    return isinstance(cell, Verdicts) and any(0 <= x < CLOSE_PER_CENT for x in list(cell.excess.values())[1:2])


def legend(found: Swept, speak: Speaker) -> dict[str, Entry]:
    """By `winner`: the variants that win most often come first."""
    counts, letters = Counter(map(winner, found.cells.values())), speak.say("sweep.letters")
    marks = (f"{first}{second}" for first, second in product(["", *letters], letters))
    entries = {
        key: Entry(next(marks), speak(found.decision.base.variants[key].name), key)
        for key, _ in counts.most_common()
        if key not in BLANKS
    }
    return entries | {key: Entry(BLANKS[key], speak.say(f"sweep.{key}"), None) for key in BLANKS if key in counts}


def mark(cell: Cell, entries: dict[str, Entry]) -> str:
    return entries[winner(cell)].mark + "*" * is_close(cell)


def axis_title(axis: Axis, speak: Speaker) -> str:
    unit = speak.unit(axis.input.unit).strip()
    return capitalised(input_name(axis.input, speak)) + (f", {unit}" if unit else "")


def notes(found: Swept, speak: Speaker) -> Iterator[str]:
    decision = found.decision
    if any(map(is_close, found.cells.values())):
        yield speak.say("sweep.close", value=CLOSE_PER_CENT, measure=speak.say(f"word.by_{decision.rank_by}"))
    if fault := next((cell for cell in found.cells.values() if isinstance(cell, Phrase)), None):
        yield speak(fault)
    stated = [
        f"{input_name(axis.input, speak)} — {amount(axis.input.stated, axis.input.unit, speak)}"
        for axis in found.axes
        if axis.input.stated is not None
    ]
    if stated:
        yield speak.say("sweep.stated", values="; ".join(stated))
    yield from _brinks(found, speak)
    yield speak.say("sweep.rest") + f" {speak.say('screen.indicative')}" * decision.rates.indicative
    varied = {axis.input.key for axis in found.axes}
    for index, support in enumerate(decision.project.supports):
        if support.n_uls_kn and f"supports[{index}].n_kn" in varied and f"supports[{index}].n_uls_kn" not in varied:
            yield speak.say("sweep.design_load")
            break


def _brinks(found: Swept, speak: Speaker) -> Iterator[str]:
    """Where the winner changes at the very next point from the project's own."""
    own = tuple(axis.input.stated or 0.0 for axis in found.axes)
    if own not in found.cells or any(axis.input.stated is None for axis in found.axes):
        return
    for number, axis in enumerate(found.axes):
        place = axis.values.index(own[number])
        for value in sorted(axis.values[max(0, place - 1) : place + 2], key=lambda value: abs(value - own[number])):
            cell = found.cells[*own[:number], value, *own[number + 1 :]]
            if isinstance(cell, Verdicts) and cell.chosen and cell.chosen != winner(found.cells[own]):
                name, rival = input_name(axis.input, speak), found.decision.base.variants[cell.chosen].name
                yield speak.say("sweep.brink", name=name, value=amount(value, axis.input.unit, speak), rival=rival)
                break


def stretches(found: Swept, speak: Speaker) -> Iterator[tuple[str, Entry]]:
    """Along a single axis: each run of points with one winner."""
    entries, unit = legend(found, speak), found.axes[0].input.unit
    for key, run in groupby(found.cells, lambda point: winner(found.cells[point])):
        values = [point[0] for point in run]
        start = f"{amount(values[0], '', speak)}{'…' if values[0] < 0 else '–'}" if len(values) > 1 else ""
        yield start + amount(values[-1], unit, speak), entries[key]


def sweep_data(found: Swept, speak: Speaker) -> dict[str, Any]:
    decision = found.decision
    data: dict[str, Any] = rounded(
        {
            "format": FORMAT,
            "norm": NORM,
            "name": decision.project.name,
            "lang": speak.lang,
            "rank_by": decision.rank_by,
            "chosen": decision.chosen.variant.id if decision.chosen else None,
            "axes": [input_data(axis.input, speak) | {"values": list(axis.values)} for axis in found.axes],
            "winners": [
                {"id": entry.variant, "name": entry.name, "mark": entry.mark}
                for entry in legend(found, speak).values()
                if entry.variant
            ],
            "cells": [_cell_data(point, cell, speak) for point, cell in found.cells.items()],
            "notes": list(notes(found, speak)),
        }
    )
    return data


def _cell_data(point: Sequence[float], cell: Cell, speak: Speaker) -> dict[str, Any]:
    verdicts = cell if isinstance(cell, Verdicts) else Verdicts(None, {}, {}, (), {})
    return {
        "values": list(point),
        "status": status(cell),
        "chosen": verdicts.chosen,
        "close": is_close(cell),
        "feasible": list(verdicts.excess),
        **{key: [name for name, was in verdicts.statuses.items() if was == key] for key in ("undecided", "rejected")},
        "hazards": [{"id": key, "class": grade} for key, grade in verdicts.hazards],
        "error": speak(cell) if isinstance(cell, Phrase) else None,
    }


def sweep_text(found: Swept, speak: Speaker, width: int) -> str:
    def wrapped(start: str, text: str) -> str:
        return textwrap.fill(text, width, initial_indent=start, subsequent_indent=" " * len(start))

    title = speak.say("sweep.heading", name=found.decision.project.name or speak.say("screen.untitled"))
    lines, entries = [title, "=" * min(len(title), width), ""], legend(found, speak)
    if len(found.axes) == 1:
        lines.append(axis_title(found.axes[0], speak))
        labels = [amount(value, "", speak) for value in found.axes[0].values]
        for label, cell in zip(labels, found.cells.values(), strict=True):
            start = f"  {label:>{max(map(len, labels))}} │ {mark(cell, entries):<3} "
            lines.append(wrapped(start, entries[winner(cell)].name))
    else:
        lines += [*_grid(found, entries, speak, width), ""]
        lines += [wrapped(f"  {entry.mark:<2} ", entry.name) for entry in entries.values()]
    return "\n".join([*lines, "", *(wrapped("", note) for note in notes(found, speak)), ""])


def _grid(found: Swept, entries: dict[str, Entry], speak: Speaker, width: int) -> Iterator[str]:
    """The first axis runs across and the second upwards. Where labels do not fit, some are left out."""
    across, up = ([amount(value, "", speak) for value in axis.values] for axis in found.axes)
    margin, longest = max(map(len, up)) + 2, max(map(len, across)) + 1
    least = max(len(mark(cell, entries)) for cell in found.cells.values()) + 1
    step = max(least, min(longest + 1, (width - margin - 3) // len(across)))
    yield axis_title(found.axes[1], speak)
    for y, label in reversed(list(zip(found.axes[1].values, up, strict=True))):
        marks = "".join(f"{mark(found.cells[x, y], entries):<{step}}" for x in found.axes[0].values)
        yield f"{label:>{margin}} │ {marks}".rstrip()
    yield f"{'':>{margin}} └{'─' * step * len(across)}"
    every = -(-longest // step)
    yield " " * (margin + 3) + "".join(f"{label:<{step * every}}" for label in across[::every]).rstrip()
    yield " " * (margin + 3) + axis_title(found.axes[0], speak)
