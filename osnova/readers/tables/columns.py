"""A table's column: the field that it gives, and how its cells are read."""

import math
import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from kb.base import knowledge
from kb.schema.base import Invalid
from kb.text import Phrase, say
from osnova.errors import Problem
from osnova.readers.findings import Reading
from osnova.readers.layers import layer_shape
from osnova.readers.shape import Shape
from osnova.readers.tables.grid import Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, GRADES, LEVELS, SKIP, Header
from osnova.readers.tables.notation import Remark, is_range, pair, plain_number
from osnova.readers.text import fold, is_unknown
from osnova.readers.typed import read_text
from osnova.readers.units import UNITS, Unit, in_unit, read_number
from osnova.readers.words import NO_WATER

TEXTS = ("name", "soil", "description", "origin", "element", "number", "borehole")
WATERS = ("groundwater_depth_m", "water_level")
UNREAD = (None, "derived", "sample_depth", SKIP)
_HEIGHT = Shape("number", "m", -500, 5000)  # a depth may turn out to be a level
_COORDINATE = Shape("number", "m", -1e8, 1e8)
_TANGENT = Shape("number", "", 0, 1.2)
_OWN = dict.fromkeys(("top", "bottom", "depth", "hole_depth", *LEVELS), _HEIGHT) | {
    **dict.fromkeys(WATERS, replace(_HEIGHT, takes_none=True)), "x_m": _COORDINATE, "y_m": _COORDINATE,
    "tan_phi": _TANGENT, "saturated.tan_phi": _TANGENT, "dry_weight": Shape("number", "kN/m3", 0, 35),
    "plasticity": Shape("number", "%", 0, 500),
}  # fmt: skip
# These only help, so a fault in one is no reason to refuse the table.
AUXILIARY = frozenset(("dry_weight", "plasticity", "hole_depth", "level", "level_m", "top_level", "bottom_level"))
NOT_OF_A_LAYER = frozenset((*TEXTS, *_OWN))
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]?|Err:\d+")
_INTERVAL = re.compile(r"(?:вид |от |from )?([\d.,]+) ?(?:[-–—−÷…]|\.\.\.|to|до) ?([\d.,]+ ?\w*)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}$|\d\d?[.-][^\W\d]{3}")


@dataclass(eq=False)
class Column:
    """A column of pairs such as 22/17 is two of these, and `part` says which number each reads."""

    grid: Grid
    at: int
    head: Cell
    header: Header
    field: str | None
    part: int | None = None
    takes_single: bool = True
    corrected: bool = False
    titled: str | None = None  # the state or grade that the table's title gives
    unit: Unit | None = None
    inferred: bool = False
    passed_over_for: "Column | None" = None
    doubt: str | None = None
    fault: Problem | None = None

    @property
    def key(self) -> str:
        """Where its values go: a tangent gives the angle."""
        return (self.field or "").replace("tan_phi", "phi_deg")

    @cached_property
    def shape(self) -> Shape:
        shape = _OWN.get(self.field or "") or layer_shape(self.field or "")
        if shape is None or self.field in TEXTS:
            return Shape("text")
        return shape.items[0].items[1] if self.field in CURVES else shape

    @property
    def subject(self) -> Phrase:
        return say("survey.header", header=self.head.text[:100]) if self.head.text else say("survey.no_header")

    @cached_property
    def rank(self) -> int:
        """Of columns that give one field, the highest is read: design values for deformations, and direct ones."""
        meanings = self.header.meanings if self.header.meanings & GRADES else self.header.meanings | {self.titled}
        grade = 3 if "second" in meanings else 0 if "first" in meanings else 1 if "normative" in meanings else 2
        indirect = "density" in meanings or "tangent" in meanings or self.is_oedometer
        return 4 * (5 if self.corrected else grade) + (2 if "corrected" in meanings else 0 if indirect else 1)

    @property
    def is_oedometer(self) -> bool:
        return "oedometer" in self.header.meanings and "corrected" not in self.header.meanings

    def problem(self, cell: Cell, cause: Phrase) -> Problem:
        return self.grid.problem(cell, cause, self.subject, self.key)

    def text(self, row: Row) -> str:
        text = row[self.at].text
        if self.part is None:
            return text
        return both[self.part] if (both := pair(text)) else text if self.takes_single else ""

    def has_value(self, row: Row) -> bool:
        return not is_unknown(text := self.text(row)) and not is_error(text)

    def bare_numbers(self, rows: list[Row]) -> list[float]:
        written = (read_number(plain_number(self.text(row))[0]) for row in rows if self.has_value(row))
        return [each.values[0] for each in written if each and not each.unit]

    def value(self, row: Row) -> tuple[Any, Remark | None]:
        """None where the cell is blank or says that the value is unknown. Raises Invalid."""
        shape, text = self.shape, self.text(row)
        if not self.has_value(row):
            return None, None
        if self.field in WATERS and (
            NO_WATER.fullmatch(fold(text)) or read_text(Shape("text", takes_none=True), text) == "none"
        ):
            return "none", None
        if self.field in WATERS and (both := pair(text)):  # as struck, and at rest
            found = [self._number(plain_number(each)[0]) for each in both if not is_unknown(each)]
            return (max if self.field == "water_level" else min)(found, default=None), None
        if self.field == "depth" and (ends := _INTERVAL.fullmatch(fold(text))):
            return tuple(self._number(end) for end in ends.groups()), None
        if shape.kind == "number":
            text, remark = plain_number(text)
            number = self._past(self._number(text), remark)
            return round(math.degrees(math.atan(number)), 2) if self.key != self.field else number, remark
        whole = self.field in ("element", "number", "borehole") and re.fullmatch(r"(\d+)[.,]0+", text)
        return whole[1] if whole else read_text(shape, text), None

    def _past(self, bound: float, remark: Remark | None) -> float:
        """A bound stands for its value, or for one just past it where the norm's classes part there."""
        if remark == "above" and self.field == "liquidity_index":
            return round(bound + 0.01, 6)
        return (
            round(0.99 * bound, 9) if remark == "below" and self.field in (*CURVES, "swelling.free_strain") else bound
        )

    def _number(self, text: str) -> float:
        shape, written = self.shape, read_number(text)
        if written is None:
            kind = "date" if _DATE.match(text) else "pair" if pair(text) else "range" if is_range(text) else None
            raise Invalid(say(f"survey.{kind}" if kind else "input.not_a_number", value=text[:60]))
        stiff = self.key.endswith("e_mpa") and self.unit is not UNITS["kPa"]  # 14,000 MPa is no soil's modulus
        high = 500 if stiff else 999 if shape.high == _HEIGHT.high and shape.unit == "m" else shape.high
        number = in_unit(written, shape.unit, shape.low, high, self.unit)
        if self.field in _OWN and shape.low is not None and shape.high and not shape.low <= number <= shape.high:
            low = number < shape.low
            bound = shape.low if low else shape.high
            raise Invalid(say("input.too_small" if low else "input.too_large", value=number, bound=bound))
        return number

    def reading(self) -> Reading:
        header = self.head.text if self.part is None else f"{self.head.text} ({'●/○' if not self.part else '○/●'})"
        if self.passed_over_for:
            return Reading(header, None, None, say("survey.passed_over", other=self.passed_over_for.head.text))
        if self.field in UNREAD:
            why = "skipped" if self.field == SKIP else "not_needed" if self.field else "not_known"
            return Reading(header, None, None, say(f"survey.{why}"))
        label = label_of(self.field or "")
        if self.field in CURVES:
            label = say("survey.at_pressure", label=label, pressure=self.header.pressure_kpa)
        if self.header.borehole:
            label = say("input.within", outer=label, inner=say("input.borehole", name=self.header.borehole))
        if self.key != self.field:
            return Reading(header, self.key, None, say("survey.read_as_tangent", label=label))
        return Reading.of(header, self.key, label, self.unit, self.inferred)


def label_of(field: str) -> object:
    shape = layer_shape(field.replace("tan_phi", "phi_deg"))
    entry = knowledge().pack.fields.get(shape.help_key) if shape else None
    return entry.label if entry else say(f"survey.field.{field}")


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))
