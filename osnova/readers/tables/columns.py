"""A table's columns: the field that each gives, and the unit that it is in."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from kb.base import knowledge
from kb.schema.base import Invalid
from kb.text import Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.findings import Reading
from osnova.readers.layers import layer_shape
from osnova.readers.shape import Shape
from osnova.readers.soil_names import soil_of
from osnova.readers.tables.grid import Cell, Grid, Row
from osnova.readers.tables.headers import CURVES, Header, read_header
from osnova.readers.text import fold, is_unknown, latin
from osnova.readers.typed import read_text
from osnova.readers.units import UNITS, Unit, fits, in_unit, read_number, wrong_unit

TEXTS = ("name", "soil", "description", "origin", "element", "number", "borehole")
_DEPTH = Shape("number", "m", 0, 300)
_COORDINATE = Shape("number", "m", -1e8, 1e8)
_OWN = {
    "top": _DEPTH, "bottom": _DEPTH, "depth": _DEPTH, "groundwater_depth_m": replace(_DEPTH, takes_none=True),
    "x_m": _COORDINATE, "y_m": _COORDINATE, "tan_phi": Shape("number", "", 0, 1.2),
    "saturated.tan_phi": Shape("number", "", 0, 1.2),
}  # fmt: skip
# The largest value of a column that can only be fractions, and the least that can be per cent.
_SHARES = {
    "w": (1.5, 1.5), "w_l": (1.5, 3), "w_p": (1.5, 3), "organic_content": (1, 1), "saline.salt_content": (1, 0.1),
    "swelling.w_eq": (1, 3), "swelling.free_strain": (0.5, 0.5), "swelling.shrinkage": (0.5, 0.5),
} | dict.fromkeys(CURVES, (0.2, 0.2))  # fmt: skip
_NO_WATER = re.compile(r"не (зустр|встр|виявл|вскр|розкр|обнаруж)\w+|нет|видсутн\w+|dry|not (encountered|met|found)")
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]?|Err:\d+")
_INTERVAL = re.compile(r"(?:вид |от |from )?([\d.,]+) ?(?:[-–—−÷…]|\.\.\.|to|до) ?([\d.,]+ ?\w*)")
_ELEMENT = re.compile(r"(иге|ige|ege)\W*\d\S*")
_MOST_VOID_RATIO = 2


@dataclass
class Column:
    at: int
    head: Cell
    header: Header
    field: str | None
    unit: Unit | None = None
    inferred: bool = False
    passed_over_for: "Column | None" = None

    @property
    def key(self) -> str:
        """Where its values go: a tangent gives the angle."""
        return (self.field or "").replace("tan_phi", "phi_deg")

    @property
    def shape(self) -> Shape:
        shape = _OWN.get(self.field or "") or layer_shape(self.field or "")
        if shape is None or self.field in TEXTS:
            return Shape("text")
        return shape.items[0].items[1] if self.field in CURVES else shape

    @property
    def subject(self) -> Phrase:
        return say("survey.header", header=self.head.text[:100])

    @property
    def rank(self) -> int:
        """Of columns that give one field, the highest is read: design values for deformations, and direct ones."""
        meanings = self.header.meanings
        grade = 3 if "second" in meanings else 0 if "first" in meanings else 1 if "normative" in meanings else 2
        indirect = "density" in meanings or "tangent" in meanings or self.is_oedometer
        return 4 * grade + (2 if "corrected" in meanings else 0 if indirect else 1)

    @property
    def is_oedometer(self) -> bool:
        return "oedometer" in self.header.meanings and "corrected" not in self.header.meanings

    def value(self, text: str) -> Any:
        """None where the cell is blank or says that the value is unknown. Raises Invalid."""
        shape = self.shape
        if is_unknown(text) or is_error(text):
            return None
        if self.field == "groundwater_depth_m" and _NO_WATER.fullmatch(fold(text)):
            return "none"
        if self.field == "depth" and (ends := _INTERVAL.fullmatch(fold(text))):
            return tuple(self._number(end) for end in ends.groups())
        if shape.kind == "number" and not (shape.takes_none and read_text(shape, text) == "none"):
            number = self._number(text)
            return round(math.degrees(math.atan(number)), 2) if self.key != self.field else number
        whole = self.field in ("element", "number", "borehole") and re.fullmatch(r"(\d+)[.,]0+", text)
        return whole[1] if whole else read_text(shape, text)

    def _number(self, text: str) -> float:
        shape, written = self.shape, read_number(text)
        if written is None:
            date = re.match(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}$|\d\d?[.-][^\W\d]{3}", text)
            raise Invalid(say("survey.date" if date else "survey.not_one_number", value=text[:60]))
        stiff = self.key.endswith("e_mpa") and self.unit is not UNITS["kPa"]  # 14,000 MPa is no soil's modulus
        number = in_unit(written, shape.unit, shape.low, 500 if stiff else shape.high, self.unit)
        if self.field in _OWN and shape.low is not None and shape.high and not shape.low <= number <= shape.high:
            low = number < shape.low
            bound = shape.low if low else shape.high
            raise Invalid(say("input.too_small" if low else "input.too_large", value=number, bound=bound))
        return number

    def reading(self) -> Reading:
        if self.passed_over_for:
            return Reading(self.head.text, None, None, say("survey.passed_over", other=self.passed_over_for.head.text))
        if self.field in (None, "derived", "sample_depth"):
            return Reading(self.head.text, None, None, say("survey.not_needed" if self.field else "survey.not_known"))
        entry = knowledge().pack.fields.get((layer_shape(self.key) or self.shape).help_key)
        label: object = entry.label if entry else say(f"survey.field.{self.field}")
        if self.field in CURVES:
            label = say("survey.at_pressure", label=label, pressure=self.header.pressure_kpa)
        if self.key != self.field:
            return Reading(self.head.text, self.key, None, say("survey.read_as_tangent", label=label))
        return Reading.of(self.head.text, self.key, label, self.unit, self.inferred)


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))


def name_columns(grid: Grid, heads: Row, body: list[Row]) -> list[Column]:
    """Those that hold anything, with their fields."""
    columns = []
    for at, head in enumerate(heads):
        if texts := [row[at].text for row in body if not is_unknown(row[at].text)]:
            header = read_header(head.text)
            columns.append(Column(at, head, header, header.field or _by_content(header, texts)))
    given = {column.header.field for column in columns}
    for column in columns:
        if column.field == "e":
            column.field = _void_ratio_or_modulus(grid, column, _bare_numbers(column, body), given)
        elif column.field in CURVES and column.header.pressure_kpa is None:
            if column.header.numbers:
                raise InputError(grid.problem(column.head, say("survey.pressure_unit"), column.subject))
            column.field = None
        elif column.header.field is None and given & {"name", "soil", "description"} and column.field == "name":
            column.field = None
    for column in columns:
        rivals = [other for other in columns if other.key == column.key and other.rank > column.rank]
        if rivals and column.field not in (None, "derived", *CURVES, *TEXTS):
            column.passed_over_for = max(rivals, key=lambda other: other.rank)
    return columns


def _by_content(header: Header, texts: list[str]) -> str | None:
    """Where layers run across, the row that names them often has no header of its own."""
    sample = texts[:50]
    if header.hazard is None and 2 * sum(soil_of(text) is not None for text in sample) > len(sample):
        return "name"
    return "element" if all(_ELEMENT.fullmatch(fold(text)) for text in sample) else None


def _bare_numbers(column: Column, rows: list[Row]) -> list[float]:
    written = (read_number(row[column.at].text) for row in rows if not is_unknown(row[column.at].text))
    return [each.values[0] for each in written if each and not each.unit]


def _void_ratio_or_modulus(grid: Grid, column: Column, numbers: list[float], given: set[str | None]) -> str:
    """e and E differ only in case, which is not to be trusted against the values."""
    if ("e_mpa" in given) != ("void_ratio" in given):
        return "void_ratio" if "e_mpa" in given else "e_mpa"
    capital = any(latin(letter.lower()) == "e" and letter.isupper() for letter in column.head.text[:1])
    if numbers and capital == (min(numbers) < _MOST_VOID_RATIO if not capital else max(numbers) < _MOST_VOID_RATIO):
        raise InputError(grid.problem(column.head, say("survey.e_or_modulus"), column.subject))
    return "e_mpa" if capital else "void_ratio"


def settle_units(grid: Grid, columns: list[Column], rows: list[Row], soils: list[str | None]) -> Iterator[Problem]:
    """Give each column its unit. Peat and rock are left out of judging the values, which they may exceed."""
    ordinary = [row for row, soil in zip(rows, soils, strict=True) if soil not in ("peat", "mud", "sapropel", "rock")]
    for column in columns:
        if column.shape.kind == "number" and not column.passed_over_for and not column.header.exact:
            kin = [other for other in columns if other.field == column.field] if column.field in CURVES else [column]
            judged = [number for other in kin for number in _bare_numbers(other, ordinary)]
            try:
                _settle(column, judged, [number for other in kin for number in _bare_numbers(other, rows)])
            except Invalid as fault:
                yield grid.problem(column.head, fault.cause, column.subject, column.key)


def _settle(column: Column, ordinary: list[float], every: list[float]) -> None:
    wanted, field = column.shape.unit, column.field or ""
    named = [unit for unit in column.header.units if not (field in CURVES and unit.measures == "stress")]
    fitting = [unit for unit in named if fits(unit, wanted)]
    if named and not fitting:
        raise wrong_unit(column.head.text, wanted)
    column.unit = fitting[-1] if fitting else None
    largest = max(ordinary or every, default=0.0)
    if field in _SHARES and largest:
        most_fraction, least_per_cent = _SHARES[field]
        if column.unit is UNITS["%"] and max(every) <= least_per_cent:
            raise Invalid(say("survey.too_small_for_per_cent", value=max(every)))
        if column.unit is None:
            column.unit, column.inferred = _share_unit(field, ordinary, every, most_fraction), True
    elif column.unit is None and wanted and every:
        column.unit, column.inferred = _usual_unit(column, max(ordinary, default=0.0), largest), True


def _share_unit(field: str, ordinary: list[float], every: list[float], most_fraction: float) -> Unit:
    values = [value for value in ordinary or every if value]
    if max(values, default=0) <= most_fraction:
        return UNITS[""]
    watery = field in ("w", "w_l", "w_p")
    least = min(values) if watery else max(values)
    if least > (30 if watery and not ordinary else 0.5 if field in CURVES else most_fraction):
        return UNITS["%"]
    raise Invalid(say("survey.which_unit", choices=(UNITS["%"].label, UNITS[""].label)))


def _usual_unit(column: Column, largest_ordinary: float, largest: float) -> Unit:
    """The project file's unit, unless the values could well be in another."""
    wanted = column.shape.unit
    if "density" in column.header.meanings:
        return UNITS["kg/m3" if largest > 500 else "t/m3"]
    weak = wanted == "kPa" and 0 < largest < 1
    if weak or (column.key.endswith("e_mpa") and largest_ordinary > 80) or wanted == "m/day":
        choices = ("m/day", "cm/s", "m/s") if wanted == "m/day" else ("kPa", "MPa", "kgf/cm2")
        raise Invalid(say("survey.which_unit", choices=tuple(UNITS[name].label for name in choices)))
    return UNITS[wanted]
