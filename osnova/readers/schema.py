"""The project file as a JSON Schema, with help for each field."""

from typing import Any

from explain.language import Speaker
from kb.base import knowledge
from kb.schema.project import Project
from kb.text import LANGUAGES, Lang
from osnova.errors import one_of
from osnova.readers.shape import Shape, shape_of

_TYPES = {
    "number": ["number", "string"], "integer": ["integer", "string"], "flag": ["boolean"], "text": ["string", "number"],
    "object": ["object"], "map": ["object"], "list": ["array"], "row": ["array"],
}  # fmt: skip
_BOUNDS = {
    "number": ("minimum", "maximum"), "integer": ("minimum", "maximum"), "text": ("minLength", "maxLength"),
    "list": ("minItems", "maxItems"),
}  # fmt: skip
_NUMBER_WITH_UNIT = r"^\s*[-+−]?[.,]?[0-9]"
_TABLE_FILE = r"\.([xX][lL][sS][xXmM]?|[oO][dD][sS]|[cCtT][sS][vV]|[tT][xX][tT]|[aA][gG][sS]|[dD][oO][cC][xX])$"
_HELP = ("enter", "where", "affects")


def project_schema(lang: Lang = "en") -> dict[str, Any]:
    """Draft 2020-12, with no references. The `x-` keys serve forms; docs/project-file.md lists them."""
    one_of(lang, LANGUAGES, "lang")
    speak = Speaker(lang)
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": speak.say("schema.title")}
    return head | _node(shape_of(Project), speak)


def choice_label(shape: Shape, choice: object, speak: Speaker) -> str:
    """A word may have a wording of its own in one field, as `choice.<model>.<key>.<word>`."""
    own = f"choice.{shape.help_key}.{choice}"
    return speak.say(own if own in knowledge().pack.messages else f"word.{choice}")


def _node(shape: Shape, speak: Speaker) -> dict[str, Any]:
    node = _help(shape, speak) | _types(shape) | {"x-kind": shape.kind}
    for key, bound in zip(_BOUNDS.get(shape.kind, ()), (shape.low, shape.high), strict=False):
        if bound is not None:
            node[key] = bound
    if shape.unit:
        worded = f"unit.{shape.unit}" in knowledge().pack.messages
        node["x-unit"] = speak.unit(shape.unit).strip() if worded else shape.unit
    if shape.takes_none:
        node["x-none"] = True
    if shape.default is not None:
        node["default"] = shape.default
    if shape.choices:
        node["x-labels"] = {str(choice): choice_label(shape, choice, speak) for choice in shape.choices}
    return node | _parts(shape, speak)


def _help(shape: Shape, speak: Speaker) -> dict[str, Any]:
    entry = knowledge().pack.fields.get(shape.help_key)
    if entry is None:
        return {"title": shape.help_key.partition(".")[2]} if shape.help_key else {}
    texts = {part: speak(getattr(entry, part)) for part in _HELP}
    return {"title": speak(entry.label), "description": speak.say("schema.help", **texts), "x-help": texts}


def _types(shape: Shape) -> dict[str, Any]:
    blank = bool(shape.help_key) and not shape.required
    if shape.kind == "any":
        return {}
    if shape.kind == "word":
        return {"enum": [*shape.choices, *["none"] * shape.takes_none, *[None] * blank]}
    patterns = [_NUMBER_WITH_UNIT] * (shape.kind in ("number", "integer")) + ["^none$"] * shape.takes_none
    patterns += [_TABLE_FILE] * shape.help_key.endswith((".layers", "site.boreholes"))
    types = list(dict.fromkeys(_TYPES[shape.kind] + ["string"] * bool(patterns) + ["null"] * blank))
    return {"type": types[0] if len(types) == 1 else types} | ({"pattern": "|".join(patterns)} if patterns else {})


def _parts(shape: Shape, speak: Speaker) -> dict[str, Any]:
    items = [_node(item, speak) for item in shape.items]
    match shape.kind:
        case "object":
            return {
                "properties": {key: _node(part, speak) for key, part in shape.keys.items()},
                "required": [key for key, part in shape.keys.items() if part.required],
                "additionalProperties": False,
            }
        case "list":
            return {"items": items[0]}
        case "row":
            return {"prefixItems": items, "minItems": len(items), "maxItems": len(items)}
        case "map":
            return {"additionalProperties": items[0]}
    return {}
