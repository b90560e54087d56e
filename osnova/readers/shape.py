"""What a schema model accepts, as a plain tree: the readers and the JSON Schema both walk it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from kb.schema.base import TAKES_NONE

Kind = Literal["number", "integer", "flag", "word", "text", "object", "list", "row", "map", "any"]
_SCALARS: dict[Any, Kind] = {float: "number", int: "integer", bool: "flag", str: "text"}
_BOUNDS = {"ge": "low", "gt": "low", "le": "high", "lt": "high", "min_length": "low", "max_length": "high"}


@dataclass(frozen=True)
class Shape:
    """A `list` or `map` has one of `items`, a `row` one for each place. The bounds are of a value or a length."""

    kind: Kind
    unit: str = ""
    low: float | None = None
    high: float | None = None
    choices: tuple[Any, ...] = ()
    takes_none: bool = False
    items: tuple["Shape", ...] = ()
    keys: dict[str, "Shape"] = field(default_factory=dict)
    help_key: str = ""
    required: bool = False
    default: Any = None

    def walk(self) -> Iterator["Shape"]:
        yield self
        for part in (*self.items, *self.keys.values()):
            yield from part.walk()


@cache
def shape_of(model: type[BaseModel]) -> Shape:
    owner = re.sub(r"(?<!^)(?=[A-Z])", "_", model.__name__).lower()
    own_first = (key for part in model.__mro__ for key in vars(part).get("__annotations__", ()))
    keys = {}
    for key in (*own_first, *model.model_fields):
        if (info := model.model_fields.get(key)) and key not in keys:
            default = info.default if isinstance(info.default, str | int | float) else None
            shape = _narrowed(_shape(info.annotation), info)
            keys[key] = replace(shape, help_key=f"{owner}.{key}", required=info.is_required(), default=default)
    return Shape("object", keys=keys)


def _shape(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _narrowed(_shape(arguments[0]), *arguments[1:])
    if origin in (Union, UnionType):
        options = [option for option in arguments if option is not NoneType]
        return _shape(options[0]) if len(options) == 1 else Shape("any")
    if origin is Literal:
        return Shape("word", choices=arguments)
    if origin is list or (origin is tuple and arguments[-1] is ...):
        return Shape("list", items=(_shape(arguments[0]),))
    if origin is tuple:
        return Shape("row", items=tuple(map(_shape, arguments)))
    if origin is dict:
        return Shape("map", items=(_shape(arguments[1]),))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return shape_of(annotation)
    return Shape(_SCALARS.get(annotation, "any"))


def _narrowed(shape: Shape, *metadata: Any) -> Shape:
    changes: dict[str, Any] = {}
    for note in metadata:
        if isinstance(note, FieldInfo):
            shape = _narrowed(shape, *note.metadata)
            if isinstance(note.json_schema_extra, dict) and "unit" in note.json_schema_extra:
                changes["unit"] = note.json_schema_extra["unit"]
        elif note == TAKES_NONE:
            changes["takes_none"] = True
        else:
            changes |= {to: bound for name, to in _BOUNDS.items() if (bound := getattr(note, name, None)) is not None}
    return replace(shape, **changes) if changes else shape
