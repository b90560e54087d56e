"""A project that is still being told."""

import copy
import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from kb.schema.project import Project
from osnova.errors import InputError, Problem
from osnova.files import PathLike
from osnova.readers.document import Document, KeyPath, read_document
from osnova.readers.project import load
from osnova.readers.shape import Shape, shape_of
from osnova.readers.typed import as_meant
from osnova.what_if import as_mapping

_NOT_YET_TOLD = (
    "input.missing", "input.no_loads", "input.no_usual_scheme", "input.plan_beyond_estimate", "input.loads_of_existing",
)  # fmt: skip


def shape_at(path: KeyPath) -> Shape | None:
    """None where the project file has no such key."""
    shape: Shape | None = shape_of(Project)
    for part in path:
        if shape is not None:
            shape = shape.items[0] if isinstance(part, int) and shape.items else shape.keys.get(str(part))
    return shape


@dataclass(frozen=True)
class Draft:
    """Every change gives a new draft, so going back is keeping the old one.

    `settled` are the keys that were asked and got no value, and `open` the lists that may take more entries.
    """

    data: dict[str, Any] = field(default_factory=lambda: {"format": 1})
    settled: frozenset[KeyPath] = frozenset()
    open: tuple[KeyPath, ...] = ()

    def get(self, path: KeyPath) -> Any:
        value: Any = self.data
        for part in path:
            try:
                value = value[part]
            except (KeyError, IndexError, TypeError):
                return None
        return value

    def lacks(self, path: KeyPath) -> bool:
        return path not in self.settled and self.get(path) is None

    def with_value(self, path: KeyPath, value: Any) -> "Draft":
        """A value of None removes the key. An index just past the end of a list adds an entry."""
        data = holder = copy.deepcopy(self.data)
        for part, following in pairwise(path):
            if isinstance(part, str) and not isinstance(holder.get(part), dict | list):
                holder[part] = [] if isinstance(following, int) else {}
            holder = holder[part]  # type: ignore[index]
        _put(holder, path[-1], value)
        return replace(self, data=data)

    def settling(self, path: KeyPath) -> "Draft":
        return replace(self, settled=self.settled | {path}, open=tuple(key for key in self.open if key != path))

    def tidied(self) -> "Draft":
        """With what was typed turned into numbers and the file's own words."""
        return replace(self, data=as_meant(shape_of(Project), Document(self.data))[0].data)

    def problems(self) -> list[Problem]:
        """Other than that it is unfinished."""
        try:
            load(self.data)
        except InputError as error:
            return _faults(error)
        return []

    def is_whole(self) -> bool:
        """Whether it can be consulted."""
        try:
            load(self.data)
        except InputError:
            return False
        return True

    @property
    def has_ground(self) -> bool:
        return bool(self.get(("site", "layers")) or self.get(("site", "boreholes")))

    def required(self) -> Iterator[KeyPath]:
        """The keys that what has been begun cannot do without."""
        return _required(shape_of(Project), self.data, ())

    def to_bytes(self, path: PathLike) -> bytes:
        if Path(path).suffix.lower() == ".json":
            return (json.dumps(self.data, ensure_ascii=False, indent=1) + "\n").encode()
        return yaml.safe_dump(
            self.data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110
        ).encode()


def _put(holder: Any, key: str | int, value: Any) -> None:
    if value is None:
        del holder[key]
    elif isinstance(holder, list) and key == len(holder):
        holder.append(value)
    else:
        holder[key] = value


def _faults(error: InputError) -> list[Problem]:
    return [problem for problem in error.problems if problem.cause.wording not in _NOT_YET_TOLD]


def _required(shape: Shape, value: Any, path: KeyPath) -> Iterator[KeyPath]:
    if shape.kind == "list" and isinstance(value, list):
        for index, item in enumerate(value):
            yield from _required(shape.items[0], item, (*path, index))
    elif shape.kind == "object" and isinstance(value, dict):
        for key, part in shape.keys.items():
            if part.required and value.get(key) is None and part.kind not in ("object", "list"):
                yield (*path, key)
            yield from _required(part, value.get(key), (*path, key))


def read_draft(path: PathLike) -> Draft:
    """A file to continue may be unfinished, or absent, but not wrong. Raises InputError."""
    if not Path(path).exists() or (Path(path).is_file() and not Path(path).stat().st_size):
        return Draft()
    try:
        return Draft(as_mapping(load(path)))
    except InputError as error:
        if faults := _faults(error):
            raise InputError(*faults) from None
    draft = Draft(read_document(path).data).tidied()
    if faults := draft.problems():
        raise InputError(*(replace(fault, file=str(path)) for fault in faults))
    return draft
