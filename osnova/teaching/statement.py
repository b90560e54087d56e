"""What an exercise gives: a borehole column and tables of every key of its project, and nothing derived."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Any

from calculators.model.facts import open_case
from calculators.model.records import Sheet
from explain.language import Speaker, capitalised
from explain.pictures.soil import soil_column
from explain.report.model import Block, Column, Figure, Heading, Line, Paragraph, Strong, Table
from explain.report.prose import lowered
from kb.schema.project import Project
from osnova.generator.dice import Data
from osnova.readers.schema import choice_label
from osnova.readers.shape import Shape, shape_of
from osnova.teaching.exercise import Exercise


def statement(task: Exercise) -> list[Block | Heading]:
    speak, project, shapes = task.speak, task.project, shape_of(Project).keys
    layers, layer_shape = project["site"]["layers"], shapes["site"].keys["layers"].items[0]
    site = {key: value for key, value in project["site"].items() if key != "layers"}
    depths_m = pairwise(accumulate((layer["thickness_m"] for layer in layers), initial=0.0))
    depths = [speak.say("teach.given.depths"), *(f"{speak(top)}–{speak(bottom)}" for top, bottom in depths_m)]
    soils = _table("teach.given.layers", layers, layer_shape, speak)
    return [
        Heading(speak.say("teach.given.site"), 1),
        Figure(speak.say("teach.given.column"), soil_column(open_case(task.decision.project, Sheet()).ground, speak)),
        Table(soils.caption, soils.columns, [depths, *soils.rows]),
        *(curve for layer in layers for curve in _curves(layer, layer["name"], layer_shape, speak)),
        _table("teach.given.territory", [site], shapes["site"], speak),
        Heading(speak.say("teach.given.building"), 1),
        _table("teach.given.structure", [project["building"]], shapes["building"], speak),
        _table("teach.given.supports", project["supports"], shapes["supports"].items[0], speak),
        Paragraph(speak.say("teach.given.loads"), note=True),
    ]


def _label(shape: Shape, speak: Speaker) -> str:
    return speak(speak.base.pack.fields[shape.help_key].label)


def _is_curve(value: Any, shape: Shape) -> bool:
    return isinstance(value, list) and shape.kind == "list" and shape.items[0].kind == "row"


def _table(caption: str, items: Sequence[Data], shape: Shape, speak: Speaker) -> Table:
    """A column for each item, as a survey report lays out its soils. Kindred values stand under a heading."""
    entries = [{(group, label): text for group, label, text in _entries(item, shape, speak)} for item in items]
    keys = list(dict.fromkeys(key for entry in entries for key in entry))
    rows: list[list[Line]] = []
    for group in dict.fromkeys(["", *(group for group, _ in keys)]):
        rows += [[[Strong(group)], *[""] * len(items)]] if group else []
        rows += [[key[1], *(entry.get(key, "—") for entry in entries)] for key in keys if key[0] == group]
    heads = [Column(item.get("name") or speak.say("teach.given.value"), 1.2) for item in items]
    return Table(speak.say(caption), [Column(speak.say("teach.given.quantity"), 2.6), *heads], rows)


def _entries(data: Data, shape: Shape, speak: Speaker, group: str = "") -> Iterator[tuple[str, str, str]]:
    """Each value with its group and label. Curves have tables of their own."""
    for key, value in data.items():
        part = shape.keys[key]
        if key == "name" or _is_curve(value, part):
            continue
        label = _label(part, speak)
        if isinstance(value, dict):
            yield from _entries(value, part, speak, f"{group}: {lowered(label)}" if group else label)
        elif isinstance(value, list) and isinstance(value[0], dict):
            for number, item in enumerate(value, 1):
                yield from _entries(item, part.items[0], speak, f"{label} {number}" if len(value) > 1 else label)
        else:
            yield group, ", ".join(filter(None, (label, speak.unit(part.unit).strip()))), _value(value, part, speak)


def _value(value: Any, shape: Shape, speak: Speaker) -> str:
    if isinstance(value, list):
        return "; ".join(_value(item, shape.items[0], speak) for item in value)
    if isinstance(value, str):
        return choice_label(shape, value, speak)
    return speak(value) if isinstance(value, bool) else speak(value, "g")


def _curves(data: Data, layer: str, shape: Shape, speak: Speaker) -> Iterator[Table]:
    for key, value in data.items():
        part = shape.keys[key]
        if isinstance(value, dict):
            yield from _curves(value, layer, part, speak)
        elif _is_curve(value, part):
            pressures = (Column(speak(pressure, "g"), numeric=True) for pressure, _ in value)
            head = [Column(speak.say("teach.given.pressure"), 3), *pressures]
            row = [capitalised(_label(part, speak)), *(speak(strain, "g") for _, strain in value)]
            yield Table(speak.say("teach.given.curve", name=layer), head, [row])
