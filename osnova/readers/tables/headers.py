"""What a column's header means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from osnova.readers.layers import layer_shape
from osnova.readers.tables.vocabulary import ANYWHERE, GRADED, HAZARDS, QUANTITIES, SYMBOLS, WORDS
from osnova.readers.text import as_key, fold, folded_pattern, latin
from osnova.readers.units import Unit, converted, unit_patterns

CURVES = ("collapse.strain", "swelling.strain", "saline.strain")
_OWN_KEYS = ("groundwater_depth_m", "x_m", "y_m")
_LEAST_PRESSURE_KPA = 10
_SPLIT_SYMBOL = re.compile(r"(?<!\w)([wiρpγεe?φc]) (l|p|s|d|u|sl|sw|sat)(?!\w)")
_GRADED_SYMBOL = re.compile(rf"(tgφ|phi|[φфcγρpe?])({'|'.join(GRADED)})")
_TOKEN = re.compile(r"\d+(?:[.,]\d+)?|[?#]\w*|[^\W_]+")
_BY_UNIT = {"angle": "friction", "weight": "weight", "speed": "permeability"}


@dataclass(frozen=True)
class Header:
    """`field` is a key of a layer, one of the table's own such as `top`, or None if the header is not understood."""

    field: str | None
    meanings: frozenset[str] = frozenset()
    units: tuple[Unit, ...] = ()
    numbers: tuple[float, ...] = ()
    exact: bool = False

    @property
    def hazard(self) -> str | None:
        return next((key for meaning, key in HAZARDS.items() if meaning in self.meanings), None)

    @property
    def pressure_kpa(self) -> float | None:
        """Of a strain. A small number with no unit might be in MPa or in kgf/cm²."""
        unit = next((unit for unit in self.units if unit.measures == "stress"), None)
        if len(set(self.numbers)) != 1:
            return None
        if unit:
            return converted(self.numbers[0], unit, "kPa")
        return self.numbers[0] if self.numbers[0] >= _LEAST_PRESSURE_KPA else None


@cache
def _words() -> tuple[tuple[re.Pattern[str], list[str]], ...]:
    return tuple((folded_pattern(rf"(?<!\w)(?:{words})(?!\w)"), means.split()) for words, means in WORDS.items())


def recognised(texts: Iterable[str]) -> int:
    """How many different quantities these headers name."""
    return len({read_header(text).field for text in texts if re.search(r"[^\d\s.,%-]", text)} - {None})


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    if len(text) > 250:
        return Header(None)
    key = as_key(text)
    shape = layer_shape(key)
    if key in _OWN_KEYS or (shape and shape.kind != "list" and key not in ("w", "w_l", "w_p")):
        named = shape is not None and shape.kind == "object" and not shape.takes_none
        return Header(None if named else key, exact=True)
    header, understood = _meanings(text)
    return replace(header, field=_field(header) if understood else None)


def _meanings(text: str) -> tuple[Header, bool]:
    rest = re.sub(r" ?/ ?", "/", fold(text.replace("№", " # ").replace("_", " ").replace("′", "")))
    meanings: set[str] = set()
    units: list[tuple[int, Unit]] = []
    for unit, pattern in unit_patterns():
        units += [(found.start(), unit) for found in pattern.finditer(rest)]
        rest = pattern.sub(lambda found: " " * len(found[0]), rest)
    for pattern, means in _words():
        rest, count = pattern.subn(" ", rest)
        meanings.update(means if count else ())
    numbers, understood = [], True
    for token in _TOKEN.findall(_SPLIT_SYMBOL.sub(r"\1\2", latin(rest))):
        if token[0] in "0123456789":
            numbers.append(float(token.replace(",", ".")))
        elif token in SYMBOLS:
            meanings.update(SYMBOLS[token].split())
        elif graded := _GRADED_SYMBOL.fullmatch(token):
            meanings.update((*SYMBOLS[graded[1]].split(), GRADED[graded[2]]))
        else:
            understood = False
    meanings.update({0.85: "second", 0.95: "first"}[number] for number in numbers if number in (0.85, 0.95))
    ordered = tuple(unit for _, unit in sorted(units, key=lambda found: found[0]))
    return Header(None, frozenset(meanings), ordered, tuple(numbers)), understood


def _field(header: Header) -> str | None:
    meanings = set(header.meanings - ANYWHERE)
    measures = {unit.measures for unit in header.units}
    if "derived" in meanings:
        return "derived"
    if not meanings:
        return "soil" if "soil" in header.meanings else "name" if "layer" in header.meanings else None
    if meanings - {"saturated", "particle"} in ({"lost"}, {"p"}, {"k"}, {"y"}):  # only the unit tells what these are
        meanings.update(meaning for measure, meaning in _BY_UNIT.items() if measure in measures)
        if {"p", "weight"} <= meanings:
            meanings = meanings - {"weight"} | {"density"}
    field = next(
        (name for name, needs, may in QUANTITIES if {*needs.split()} <= meanings <= {*needs.split(), *may.split()}),
        None,
    )
    if field == "e" and (measures or "saturated" in meanings):
        field = "e_mpa" if "stress" in measures or "saturated" in meanings else "void_ratio"
    if field == "swelling.strain" and not header.numbers and "strain" not in meanings and "pressure" in meanings:
        return "swelling.p_sw_kpa"
    if field not in CURVES and set(header.numbers) - {0.85, 0.95}:
        return None
    if "saturated" in meanings and field in ("phi_deg", "tan_phi", "c_kpa", "e_mpa", "gamma_kn_m3"):
        return f"saturated.{field}"
    return field
