"""Bring what a person typed to what the schema expects: the case of keys, units, decimal commas and words."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, get_args

from explain.language import Speaker
from kb.schema.base import Invalid
from kb.schema.soil_values import Soil
from kb.text import LANGUAGES, Phrase, say
from osnova.readers.document import Document, KeyPath
from osnova.readers.schema import choice_label
from osnova.readers.shape import Shape
from osnova.readers.soil_names import SAND, soil_of
from osnova.readers.suspicions import add_traits, in_kgf
from osnova.readers.text import as_key, fold, is_unknown
from osnova.readers.units import RUNNING_METRE, in_unit, read_number, unit_named
from osnova.readers.words import NO_WATER, choice_of, town, without_counted

_FLAGS = dict.fromkeys(("true", "yes", "так", "да"), True) | dict.fromkeys(("false", "no", "ни", "нет"), False)
_NONE = ("none", "немае", "нема", "нет", "видсутни", "видсутня", "видсутнии", "отсутствует")
_LOADS = ("support.n_kn", "support.n_uls_kn", "seismic_load.n_kn", "combination.n_kn")
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\.\d\d0")
_PER_METRE = re.compile(rf" ?(/| на ) ?{RUNNING_METRE}\.?\s*$")
_SIDES = re.compile(r"([\d.,]+) ?[xх×*] ?([\d.,]+) ?(\w*)")
TABLE_KEYS = ("site.layers", "site.boreholes", "borehole.layers")


def as_meant(shape: Shape, document: Document) -> tuple[Document, dict[KeyPath, Phrase]]:
    """What cannot be read is left for validation to refuse; the second result says why, by its path."""
    reader = _Reader(document)
    data = reader.read(shape, document.data, (), ())
    return replace(document, data=data, lines=reader.lines), reader.causes


def read_text(shape: Shape, text: str) -> Any:
    """The value that a text stands for, or else the text. Raises Invalid."""
    if shape.takes_none and fold(text) in _NONE:
        return "none"
    if shape.help_key.endswith(".groundwater_depth_m") and NO_WATER.fullmatch(fold(text)):
        return "none"
    if shape.help_key == "site.city":
        return town(text) or None
    if shape.kind == "integer" and read_number(counted := without_counted(text)):
        text = counted
    if shape.kind == "word":
        return _word(shape, text)
    if shape.kind in ("text", "any"):
        return text if text.strip() else None
    if is_unknown(text) and not read_number(text):
        return None
    if shape.kind == "flag":
        return _FLAGS.get(fold(text), text)
    if shape.kind in ("number", "integer") and (written := read_number(text)):
        value = in_unit(written, shape.unit, shape.low, shape.high)
        return int(value) if shape.kind == "integer" and value.is_integer() else value
    return text


def _word(shape: Shape, text: str) -> Any:
    if text in shape.choices:
        return text
    key, folded = as_key(text), fold(text)
    for choice in shape.choices:
        labels = (fold(choice_label(shape, choice, Speaker(lang))) for lang in LANGUAGES)
        if key == str(choice).lower() or folded in labels:
            return choice
    meant = soil_of(text) if shape.help_key == "layer.soil" else choice_of(shape.help_key, text)
    if meant == SAND:
        raise Invalid(say("input.sand_of_no_size", value=text[:60]))
    return meant if meant in shape.choices else None if is_unknown(text) else text


class _Reader:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._per_metre = False
        self.lines = dict(document.lines)
        self.causes: dict[KeyPath, Phrase] = {}

    def read(self, shape: Shape, value: Any, typed: KeyPath, path: KeyPath) -> Any:
        """`typed` is the path as the file spells it, and `path` as the schema does."""
        if typed != path and typed in self.lines:
            self.lines[path] = self.lines[typed]
        if shape.help_key in TABLE_KEYS and names_a_file(value):
            self.causes[path] = say("input.table_needs_a_file")
        elif isinstance(value, str) and shape.help_key == "support.section_m" and (sides := _SIDES.fullmatch(value)):
            return self._list(shape, [f"{side} {sides[3]}" for side in sides.groups()[:2]], typed, path)
        elif isinstance(value, str):
            return self._text(shape, value, path)
        elif isinstance(value, float):
            return self._float(shape, value, self._document.spellings.get(typed), path)
        elif isinstance(value, Mapping) and shape.kind in ("object", "map"):
            return self._mapping(shape, value, typed, path)
        elif isinstance(value, list | tuple) and shape.kind in ("list", "row"):
            return self._list(shape, value, typed, path)
        return value

    def _text(self, shape: Shape, text: str, path: KeyPath) -> Any:
        if self._per_metre and shape.unit in ("kN", "kN·m"):
            text = _PER_METRE.sub("", text[:100])
        try:
            return read_text(shape, text)
        except Invalid as fault:
            written = read_number(text)
            unit = unit_named(written.unit) if written else None
            per_metre = unit and unit.measures == "force per metre" and shape.unit == "kN"
            self.causes[path] = say("input.per_metre", value=text) if per_metre else fault.cause
            return text

    def _float(self, shape: Shape, value: float, spelling: str | None, path: KeyPath) -> Any:
        if shape.kind == "text":
            return spelling or value
        if spelling and shape.help_key in _LOADS and _POINT_OR_THOUSANDS.fullmatch(spelling):
            self.causes[path] = say("input.comma_ambiguous", value=spelling, whole=spelling.replace(".", ""))
            return spelling
        return int(value) if shape.kind == "integer" and value.is_integer() else value

    def _list(self, shape: Shape, items: list[Any] | tuple[Any, ...], typed: KeyPath, path: KeyPath) -> Any:
        if shape.kind == "row" and len(items) != len(shape.items):
            self.causes[path] = say("input.row_length", count=len(items), bound=len(shape.items))
            return str(len(items))
        if shape.high is not None and len(items) > shape.high:
            self.causes[path] = say("input.too_many", bound=shape.high)
            return str(len(items))
        shapes = shape.items if shape.kind == "row" else shape.items * len(items)
        return [self.read(shapes[at], item, (*typed, at), (*path, at)) for at, item in enumerate(items)]

    def _mapping(self, shape: Shape, given: Mapping[Any, Any], typed: KeyPath, path: KeyPath) -> dict[Any, Any]:
        keys = {key: _key(shape, key) for key in given}
        outer = self._per_metre
        self._per_metre |= any(meant == "kind" and _is_wall(given[key]) for key, meant in keys.items())
        mapping: dict[Any, Any] = {}
        for key, meant in keys.items():
            if meant != key and (meant in given or meant in mapping):
                self.causes[*path, key] = say("input.repeats", key=meant)
                meant = key
            part = shape.items[0] if shape.kind == "map" else shape.keys.get(meant)
            mapping[meant] = self.read(part, given[key], (*typed, key), (*path, meant)) if part else given[key]
        self._per_metre = outer
        if "soil" in shape.keys and "thickness_m" in shape.keys:
            soil_words = next((given[key] for key, meant in keys.items() if meant == "soil"), "")
            self._judge_layer(mapping, soil_words if isinstance(soil_words, str) else "", path)
        return mapping

    def _judge_layer(self, layer: dict[str, Any], soil_words: str, path: KeyPath) -> None:
        """A soil written in full also serves as the layer's name."""
        plain = _word_is_plain(soil_words)
        if not plain and layer.get("name") is None and layer.get("soil") != soil_words:
            layer["name"] = soil_words[:300]
        add_traits(layer, "" if plain else soil_words)
        if cause := in_kgf(layer):
            self.causes[*path, "c_kpa"] = cause
            layer["c_kpa"] = f"{layer['c_kpa']}?"


def _word_is_plain(soil: str) -> bool:
    """The key or one of the product's own labels, rather than a description."""
    labels = (fold(Speaker(lang).say(f"word.{key}")) for key in get_args(Soil) for lang in LANGUAGES)
    return as_key(soil) in get_args(Soil) or not soil or fold(soil) in labels


def _is_wall(kind: object) -> bool:
    return isinstance(kind, str) and "wall" in (fold(kind), choice_of("support.kind", kind))


def _key(shape: Shape, key: Any) -> Any:
    if not isinstance(key, str) or key in shape.keys:
        return key
    if shape.kind == "map":
        return key.lower() if re.fullmatch(r"[A-Za-z0-9_+]+", key) else key
    plain = as_key(key).replace("_", "")
    return next((known for known in shape.keys if known.replace("_", "") == plain), key)


def names_a_file(value: object) -> bool:
    if isinstance(value, Mapping):
        return any(str(key).lower() == "file" for key in value)
    return isinstance(value, str) and bool(re.search(r"\.[A-Za-z]{2,5}\s*$", value))
