"""A project with some of its values changed."""

import re
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from kb.schema.project import Project
from kb.text import say
from osnova.errors import InputError, Problem
from osnova.readers.project import load

_PART = re.compile(r"\[(\d{1,6})\]|([^.\[\]]+)")


def as_mapping(value: Any) -> Any:
    """A project, or a part of one, as its file would have it."""
    if isinstance(value, BaseModel):
        given = ((key, getattr(value, key)) for key in type(value).model_fields if key in value.model_fields_set)
        return {key: "none" if item is None else as_mapping(item) for key, item in given}
    if isinstance(value, Mapping):
        return {key: as_mapping(item) for key, item in value.items()}
    return [as_mapping(item) for item in value] if isinstance(value, tuple | list) else value


def change(project: Project, changes: Mapping[str, Any]) -> Project:
    """Keys are paths such as `site.layers[1].e_mpa` or `supports.C1.n_kn`; a value of None makes the key unknown."""
    data = as_mapping(project)
    for path, value in changes.items():
        holder, key = locate(data, path)
        if value is not None:
            holder[key] = value
        elif isinstance(holder, list) or key in holder:
            del holder[key]
    return load(data)


def key_parts(path: str) -> list[str]:
    parts = [index or name for index, name in _PART.findall(path)]
    if not parts:
        raise InputError(Problem(say("input.bad_assignment", value=path)))
    return parts


def locate(data: Any, path: str) -> tuple[Any, Any]:
    """The list or mapping that holds a path's last key, with that key. Mappings on the way are made as needed."""
    parts, holder = key_parts(path), data
    for position, part in enumerate(parts):
        key = position_in(holder, part, path) if isinstance(holder, list) else part
        if position == len(parts) - 1:
            break
        if isinstance(holder, dict) and not isinstance(holder.get(key), dict | list):
            holder[key] = {}
        if not isinstance(holder[key], dict | list):
            raise InputError(Problem(say("input.bad_assignment", value=path)))
        holder = holder[key]
    return holder, key


def position_in(entries: list[Any], part: str, path: str) -> int:
    names = [entry.get("name") if isinstance(entry, dict) else None for entry in entries]
    if part in names:
        return names.index(part)
    if part.isdecimal() and int(part[:9]) < len(entries):
        return int(part)
    raise InputError(Problem(say("input.no_such_entry", value=part, last=len(entries) - 1), field=path, place=path))
