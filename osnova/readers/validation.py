"""Check a document against a schema, and word each fault for the person who typed it."""

import re
from collections.abc import Collection, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from kb.nearest import nearest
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
        (*fault["loc"][:-1], _nearest_key(str(fault["loc"][-1]), _keys_at(model, fault["loc"])))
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
    if path in causes and path[-1:] != ("section_m",):
        cause = causes[path]
    elif isinstance(error, Invalid):
        path, cause = (*path, *error.path), error.cause
    else:
        cause = _cause(model, fault)
    return problem_at(document, path, cause)


def problem_at(document: Document, path: KeyPath, cause: Phrase) -> Problem:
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
        return unknown_key(str(fault["loc"][-1]), _keys_at(model, fault["loc"]))
    if kind == "literal_error" and fault["loc"] == ("format",):
        return say("input.newer_format", value=value)
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        near = nearest(str(value), choices)
        return say(
            "input.unknown_word" if near else "input.no_such_word",
            value=value,
            nearest=near,
            choices=", ".join(choices),
        )
    if kind in ("tuple_type", "too_short", "model_type") and (form := _form_of(fault["loc"])):
        return say(f"input.form.{form}")
    bound = next((context[key] for key in ("ge", "gt", "le", "min_length", "max_length") if key in context), None)
    return say(f"input.{_MESSAGES.get(kind, 'invalid')}", value=value, bound=bound)


def unknown_key(key: str, known: Collection[str]) -> Phrase:
    near = _nearest_key(key, known)
    return say("input.unknown_key", nearest=near) if near else say("input.no_such_key", choices=", ".join(known))


def _nearest_key(key: str, known: Collection[str]) -> str | None:
    return next((name for name in known if name.startswith(f"{key.lower()}_")), None) or nearest(key, known)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    shape = shape_of(model)
    for part in path[:-1]:
        shape = shape.items[0] if shape.items else shape.keys.get(str(part), shape)
    return list(shape.keys)


def _form_of(path: KeyPath) -> str | None:
    """The key whose layout a fault is in, if that is best shown by an example."""
    names = [part for part in path if isinstance(part, str)]
    key = "grid" if "grid" in names[-2:] else names[-1] if names else None
    return key if key in ("at", "grid", "section_m", "combinations") else None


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
