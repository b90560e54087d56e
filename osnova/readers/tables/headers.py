"""What a column's header means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from osnova.readers.layers import layer_shape
from osnova.readers.tables.vocabulary import ANYWHERE, GRADED, HAZARDS, QUANTITIES, SYMBOLS, WORDS
from osnova.readers.text import as_key, fold, folded_pattern, latin
from osnova.readers.units import Unit, converted, unit_named, unit_patterns

CURVES = ("collapse.strain", "swelling.strain", "saline.strain")
LEVELS = ("level_m", "top_level", "bottom_level", "water_level", "level")
WETTED = ("phi_deg", "tan_phi", "c_kpa", "e_mpa", "gamma_kn_m3")
GRADES = frozenset(("normative", "design", "first", "second"))
STATES = frozenset(("natural", "saturated"))
SKIP, BY_BOREHOLE = "skip", "by_borehole"
_OWN_KEYS = (
    "borehole",
    "element",
    "groundwater_depth_m",
    "x_m",
    "y_m",
    "top",
    "bottom",
    *LEVELS[:-1],
    "dry_weight",
    SKIP,
)
_OF_A_BOREHOLE = ("thickness_m", "top", "bottom", "depth", "top_level", "bottom_level")
_BOREHOLE_TAG = re.compile(
    r"(?:\b(?:по|у|в|in) )?\b(?:свердловин\w*|скважин\w*|скв|св|шурф|boreholes?|bh)[-. :]*(?:№|no\.?|#)? ?"
    r"(?:,? ?\(?[мm]\)? )?(\d[\w/-]*)",
    re.IGNORECASE,
)
_LEAST_PRESSURE_KPA = 10
_SPLIT_SYMBOL = re.compile(r"(?<!\w)([wiρpγεe?φc]) (l|p|s|d|u|sl|sw|sat)(?!\w)")
_GRADED_SYMBOL = re.compile(rf"(tgφ|phi|[φфcγρpe?])({'|'.join(GRADED)})")
_TOKEN = re.compile(r"\d+(?:[.,]\d+)?|[?#]\w*|[^\W_]+")
_LEVELS = {"0.85": "second", "0.95": "first"}
_SUBSCRIPTS = (
    (re.compile(r"(?<!\w)([eеcсφγρ]) ?(прир|пр|ест)(?!\w)"), r"\1 natural"),
    (re.compile(r"(?<!\w)([eеcсφγρ]) ?(водонас|вод|замоч|зам|нас)(?!\w)"), r"\1 saturated"),
    (re.compile(r"(?<!\w)н/р(?!\w)"), "characteristic/design"),
    (re.compile(r"(?<!\w)н(?=/[iи])|(?<=\b[cсφγρ] )н(?![\w/])"), "characteristic"),
)
_BY_UNIT = {"angle": "friction", "weight": "weight", "speed": "permeability"}


@dataclass(frozen=True)
class Header:
    """`field` is a key of a layer, one of the table's own such as `top`, or None if the header is not understood."""

    field: str | None
    meanings: frozenset[str] = frozenset()
    units: tuple[Unit, ...] = ()
    numbers: tuple[float, ...] = ()
    exact: bool = False
    understood: bool = False  # every word of it, though they may add up to no field
    borehole: str | None = None  # where each borehole has a column of depths

    def qualified(self, *meanings: str) -> "Header":
        """With these in place of its own state or grade."""
        old = (STATES if STATES & {*meanings} else frozenset()) | (GRADES if GRADES & {*meanings} else frozenset())
        header = replace(self, meanings=self.meanings - old | {*meanings})
        if not self.field or not STATES & {*meanings}:
            return replace(header, field=self.field)
        base = self.field.removeprefix("saturated.")
        if "saturated" not in meanings:
            return replace(header, field=base)
        return replace(header, field=f"saturated.{base}" if base in WETTED else None)

    def after(self, other: "Header") -> "Header":
        """A header that says "the same" and adds a state, a grade or a pressure."""
        meanings = other.meanings - (GRADES if self.meanings & GRADES else frozenset()) | self.meanings
        units = (
            *(unit for unit in other.units if all(unit.measures != own.measures for own in self.units)),
            *self.units,
        )
        header = Header(None, meanings - {"natural"}, units, self.numbers or other.numbers)
        if other.field in WETTED and self.meanings - ANYWHERE <= {"saturated"}:
            return replace(header, field=f"saturated.{other.field}" if "saturated" in meanings else other.field)
        return replace(header, field=_field(header))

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
    if keyed := _as_key(text):
        return keyed
    if tag := _BOREHOLE_TAG.search(text):
        rest = _meanings(_BOREHOLE_TAG.sub(" ", text))
        field = _field(rest) if rest.meanings else BY_BOREHOLE
        if rest.understood and field in (*_OF_A_BOREHOLE, BY_BOREHOLE) and not rest.numbers:
            return replace(rest, field=field, borehole=tag[1])
    header = _meanings(text)
    return replace(header, field=_field(header) if header.understood else None)


def _as_key(text: str) -> Header | None:
    """A key of the project file, alone or with a unit after a comma."""
    name, _, spelling = text.partition(",")
    key, unit = as_key(name), unit_named(spelling) if spelling else None
    shape = layer_shape(key)
    if (spelling and not unit) or not (key in _OWN_KEYS or (shape and shape.kind != "list")):
        return None
    if key in ("w", "w_l", "w_p") or (unit and shape and shape.kind != "number"):
        return None
    named = shape is not None and shape.kind == "object" and not shape.takes_none
    return Header(None if named else key, units=(unit,) if unit else (), exact=not unit)


def meanings_in(text: str) -> list[str]:
    """The states and grades that any text names, in their order in it."""
    folded, found = _spelt_out(text[:2000]), []
    for pattern, means in _words():
        found += [(hit.start(), each) for hit in pattern.finditer(folded) for each in means if each in STATES | GRADES]
        folded = pattern.sub(lambda hit: " " * len(hit[0]), folded)
    for hit in _TOKEN.finditer(latin(folded)):
        graded = _GRADED_SYMBOL.fullmatch(hit[0])
        words = GRADED[graded[2]] if graded else _LEVELS.get(hit[0].replace(",", ".")) or SYMBOLS.get(hit[0], "")
        found += [(hit.start(), each) for each in words.split() if each in STATES | GRADES and hit[0] != "i"]
    return list(dict.fromkeys(each for _, each in sorted(found)))


def _spelt_out(text: str) -> str:
    """Folded, with the Cyrillic subscripts of symbols as words."""
    text = re.sub(r" ?/ ?", "/", fold(text.replace("№", " # ").replace("_", " ").replace("′", "")))
    for pattern, words in _SUBSCRIPTS:
        text = pattern.sub(words, text)
    return text


def _meanings(text: str) -> Header:
    rest = _spelt_out(text)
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
    return Header(None, frozenset(meanings), ordered, tuple(numbers), understood=understood)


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
    if "saturated" in meanings and field in WETTED:
        return f"saturated.{field}"
    return field
