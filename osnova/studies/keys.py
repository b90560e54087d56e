"""From a key such as `supports.C1.n_kn` to its place in the project, its name and its unit."""

from collections.abc import Iterator
from typing import Any

from calculators.model.scatter import Data, KeyPath, value_at
from engine.studies import Input
from kb.base import knowledge
from kb.nearest import suggesting
from kb.schema.project import Project
from kb.text import Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.shape import Shape, shape_of
from osnova.what_if import key_parts, position_in

_OWNERS = ("layers", "boreholes", "supports", "neighbours")


def fault(key: str, cause: Phrase) -> InputError:
    return InputError(Problem(cause, field=key, place=key[:200]))


def resolve(data: Data, key: str) -> KeyPath:
    path: list[str | int] = []
    shape = shape_of(Project)
    for part in key_parts(key):
        if shape.kind in ("list", "row"):
            entries = value_at(data, path)
            if not entries:
                raise fault(key, say("study.no_list", name=str(path[-1])))
            path.append(position_in(entries, part, key))
        elif shape.kind == "map" or part in shape.keys:
            path.append(part)
        elif shape.keys:
            raise fault(key, suggesting("study.unknown_key", part, shape.keys, "input.key_not_found"))
        else:
            raise fault(key, say("study.not_a_number"))
        shape = _inner(shape, path[-1])
    return tuple(path)


def _inner(shape: Shape, part: str | int) -> Shape:
    if shape.kind == "object":
        return shape.keys[str(part)]
    return shape.items[int(part) if shape.kind == "row" else 0]


def _shapes(path: KeyPath) -> Iterator[Shape]:
    shape = shape_of(Project)
    for part in path:
        yield (shape := _inner(shape, part))


def shape_at(path: KeyPath) -> Shape:
    return list(_shapes(path))[-1]


def key_of(path: KeyPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def check_ends(key: str, shape: Shape, low: float, high: float) -> None:
    if shape.kind not in ("number", "integer") or key == "format":
        raise fault(key, say("study.not_a_number"))
    if (shape.low is not None and min(low, high) < shape.low) or (
        shape.high is not None and max(low, high) > shape.high
    ):
        raise fault(key, say("study.beyond", low=shape.low, high=shape.high))
    if shape.kind == "integer" and (low % 1 or high % 1):
        raise fault(key, say("study.not_whole"))


def owner_of(data: Data, path: KeyPath) -> Phrase | None:
    """The layer, borehole, support or neighbour that a path leads into."""
    owners = []
    for end, part in enumerate(path):
        if isinstance(part, int) and path[end - 1] in _OWNERS:
            name = value_at(data, (*path[: end + 1], "name"))
            shown = say("study.quoted", name=name) if name else part + 1
            owners.append(say(f"study.owner.{path[end - 1]}", name=shown))
    if len(owners) > 1:
        return say("study.within", outer=owners[0], inner=owners[1])
    return owners[0] if owners else None


def describe(data: Data, path: KeyPath) -> Input:
    shapes, pack = list(_shapes(path)), knowledge().pack
    help_key = next(shape.help_key for shape in reversed(shapes) if shape.help_key)
    label = say("study.as_written", name=key_of(path))
    if f"study.label.{help_key}" in pack.messages:
        label = say(f"study.label.{help_key}")
    elif help_key in pack.fields:
        label = say(pack.fields[help_key].label)
    unit, stated = shapes[-1].unit, value_at(data, path)
    support: Any = value_at(data, path[:2]) if path[0] == "supports" else {}
    if support.get("kind") == "wall" and unit in ("kN", "kN·m"):
        unit += "/m"
    return Input(key_of(path), label, owner_of(data, path), unit, stated if isinstance(stated, int | float) else None)
