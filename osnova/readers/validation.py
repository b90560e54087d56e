"""Check a document against a schema, and word each fault for the person who typed it."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from kb.schema.base import Invalid
from kb.text import Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.document import Document, KeyPath
from osnova.readers.shape import shape_of
from osnova.readers.typed import as_meant

M = TypeVar("M", bound=BaseModel)
_MESSAGES = {
    "missing": "missing", "greater_than_equal": "too_small", "greater_than": "too_small",
    "less_than_equal": "too_large", "float_type": "not_a_number", "finite_number": "not_a_number",
    "int_type": "not_whole", "bool_type": "not_a_flag", "string_type": "not_text", "string_too_short": "not_text",
    "string_too_long": "not_text", "string_unicode": "not_text", "tuple_type": "not_a_list",
    "model_type": "not_a_mapping", "dict_type": "not_a_mapping", "too_short": "too_few", "too_long": "too_many",
}  # fmt: skip
_NUMBERED = {"layers": "layer", "supports": "support", "boreholes": "borehole"}
_MOST_FAULTS = 500


def validate(model: type[M], document: Document) -> M:
    document, causes = as_meant(shape_of(model), document)
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        faults = error.errors(include_url=False)[:_MOST_FAULTS]
    misspelt = {
        (*fault["loc"][:-1], _nearest_key(model, fault["loc"]))
        for fault in faults
        if fault["type"] == "extra_forbidden"
    }
    parents = {fault["loc"][:end] for fault in faults for end in range(len(fault["loc"]))}
    problems = [
        _problem(model, document, fault, causes)
        for fault in faults
        if not (fault["type"] == "missing" and fault["loc"] in misspelt)
        and not (fault["type"] == "too_short" and fault["loc"] in parents)
    ]
    raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))


def field_name(path: KeyPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def _problem(model: type[BaseModel], document: Document, fault: ErrorDetails, causes: dict[KeyPath, Phrase]) -> Problem:
    path, error = fault["loc"], fault.get("ctx", {}).get("error")
    if path in causes:
        cause = causes[path]
    elif isinstance(error, Invalid):
        path, cause = (*path, *error.path), error.cause
    else:
        cause = _cause(model, fault)
    place, rest = _place(document.data, path)
    subject = field_name(rest)[:200] or (None if place else say("input.the_file"))
    return Problem(cause, document.file, document.line(path), field_name(path), place, subject)


def _cause(model: type[BaseModel], fault: ErrorDetails) -> Phrase:
    kind, context, value = fault["type"], fault.get("ctx", {}), fault["input"]
    if isinstance(value, bool) or not isinstance(value, float):
        value = (
            str(value)[:60]
            if isinstance(value, str | int) and not (isinstance(value, int) and abs(value) > 1e30)
            else "…"
        )
    if kind == "extra_forbidden":
        return say("input.unknown_key", nearest=_nearest_key(model, fault["loc"]))
    if kind == "literal_error" and fault["loc"] == ("format",):
        return say("input.newer_format", value=value)
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        nearest = get_close_matches(str(value), choices, 1, 0)[0]
        return say("input.unknown_word", value=value, nearest=nearest, choices=", ".join(choices))
    bound = next((context[key] for key in ("ge", "gt", "le", "min_length", "max_length") if key in context), None)
    return say(f"input.{_MESSAGES.get(kind, 'invalid')}", value=value, bound=bound)


def _nearest_key(model: type[BaseModel], path: KeyPath) -> str:
    shape = shape_of(model)
    for part in path[:-1]:
        shape = shape.items[0] if shape.items else shape.keys.get(str(part), shape)
    key = str(path[-1]).lower()[:60]
    extended = [name for name in shape.keys if name.startswith(f"{key}_")]
    return next(iter(extended or get_close_matches(key, shape.keys, 1, 0)), "")


def _place(data: Any, path: KeyPath) -> tuple[Phrase | None, KeyPath]:
    """'layer 2 "Loam"' for a path inside a borehole, a layer or a support, with the rest of the path."""
    place, rest = None, path
    for position, part in enumerate(path):
        try:
            data = data[part]
        except (KeyError, IndexError, TypeError):
            break
        if isinstance(part, int) and (noun := _NUMBERED.get(str(path[position - 1]))):
            inner = numbered(noun, part + 1, data.get("name") if isinstance(data, Mapping) else None)
            place, rest = say("input.within", outer=place, inner=inner) if place else inner, path[position + 1 :]
    return place, rest


def numbered(noun: str, number: int, name: object) -> Phrase:
    named = isinstance(name, str | int | float) and name != ""
    return say(f"input.{noun}" if named else f"input.unnamed_{noun}", number=number, name=named and str(name)[:60])
