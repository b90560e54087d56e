"""What an exercise gives: every key of its project, under the labels of the project's form, and nothing derived."""

from collections.abc import Collection, Iterator
from typing import Any

from calculators.model.facts import open_case
from calculators.model.records import Sheet
from explain.language import Speaker, capitalised
from explain.pictures.soil import soil_column
from explain.report import prose
from explain.report.model import Block, Bullets, Column, Figure, Heading, Line, Paragraph, Strong, Table
from kb.schema.project import Project
from osnova.generator.dice import Data
from osnova.readers.schema import choice_label
from osnova.readers.shape import Shape, shape_of
from osnova.teaching.exercise import Exercise

_LAYER_COLUMNS = {
    "thickness_m": "h", "gamma_kn_m3": "gamma", "gamma_s_kn_m3": "gamma_s", "w": "w", "w_l": "w_L", "w_p": "w_P",
    "phi_deg": "phi", "c_kpa": "c", "e_mpa": "E",
}  # fmt: skip


def statement(task: Exercise) -> list[Block | Heading]:
    speak, project, shapes = task.speak, task.project, shape_of(Project).keys
    layers, layer_shape = project["site"]["layers"], shapes["site"].keys["layers"].items[0]
    ground = open_case(task.decision.project, Sheet()).ground
    return [
        Heading(speak.say("teach.given.building"), 1),
        Paragraph(_sentence(project["building"], shapes["building"], speak)),
        _each(project["supports"], shapes["supports"].items[0], speak),
        Paragraph(speak.say("teach.given.loads"), note=True),
        Heading(speak.say("teach.given.site"), 1),
        Paragraph(_sentence(project["site"], shapes["site"], speak, ["layers"])),
        _layer_table(layers, layer_shape, speak),
        _each(layers, layer_shape, speak, _LAYER_COLUMNS),
        Figure(speak.say("report.figure.column"), soil_column(ground, speak)),
    ]


def _each(items: list[Data], shape: Shape, speak: Speaker, left_out: Collection[str] = ()) -> Bullets:
    named = ((item["name"], _sentence(item, shape, speak, ["name", *left_out])) for item in items)
    return Bullets([[Strong(f"{name}. "), sentence] for name, sentence in named])


def _layer_table(layers: list[Data], shape: Shape, speak: Speaker) -> Table:
    head = [prose.symbol_column(symbol, shape.keys[key].unit, speak) for key, symbol in _LAYER_COLUMNS.items()]
    rows: list[list[Line]] = [
        [[Strong(layer["name"])], *(speak(layer[key], "g") if key in layer else "—" for key in _LAYER_COLUMNS)]
        for layer in layers
    ]
    return Table(speak.say("teach.given.layers"), [Column(speak.say("teach.given.layer"), 3), *head], rows)


def _sentence(data: Data, shape: Shape, speak: Speaker, left_out: Collection[str] = ()) -> str:
    return capitalised("; ".join(_entries(data, shape, speak, left_out))).removesuffix(".") + "."


def _entries(data: Data, shape: Shape, speak: Speaker, left_out: Collection[str] = ()) -> Iterator[str]:
    for key, value in data.items():
        if key == "origin":  # its words agree with this wording, and not with the form's label
            yield speak.say("report.origin", origin=speak.say(f"word.{value}"))
        elif key not in left_out:
            label = prose.lowered(speak(speak.base.pack.fields[shape.keys[key].help_key].label))
            text = _value(value, shape.keys[key], speak)
            yield f"{label} ({text})" if isinstance(value, dict | list) else f"{label} — {text}"


def _value(value: Any, shape: Shape, speak: Speaker) -> str:
    if isinstance(value, dict):
        return "; ".join(_entries(value, shape, speak))
    if isinstance(value, list) and shape.kind == "row":
        return speak.say("report.curve_point", p=value[0], strain=value[1])
    if isinstance(value, list):
        return "; ".join(_value(item, shape.items[0], speak) for item in value)
    if isinstance(value, str):
        return choice_label(shape, value, speak)
    return speak(value) if isinstance(value, bool) else speak(value, "g") + speak.unit(shape.unit)
