"""A project to complete, with the layers of a survey."""

import json
from collections.abc import Iterator
from typing import Any

import yaml

from explain.language import Speaker
from kb.base import knowledge
from kb.text import Lang
from osnova.readers.layers import in_order

_SITE = ("frost_depth_m", "groundwater_depth_m", "seismic_intensity", "undermining", "karst", "slope", "neighbours")
_BUILDING = (
    "structure",
    "length_m",
    "width_m",
    "height_m",
    "storeys",
    "basement_depth_m",
    "heated",
    "consequence_class",
)
_SUPPORT = ("kind", "n_kn", "m_knm", "h_kn", "count", "spacing_m")
_COMMENT_COLUMN = 32


def draft_data(site: dict[str, Any]) -> dict[str, Any]:
    """Whatever the survey does not tell is None: nothing is made up, least of all the loads."""
    for holder in site.get("boreholes") or [site]:
        holder["layers"] = [in_order({"soil": None, "thickness_m": None} | layer) for layer in holder["layers"]]
    levelled = "ground_level_m" in site or any("level_m" in hole for hole in site.get("boreholes", ()))
    site = dict.fromkeys((*_SITE, *("planned_level_m",) * levelled)) | site
    return {"format": 1, "building": dict.fromkeys(_BUILDING), "supports": [dict.fromkeys(_SUPPORT)], "site": site}


def draft_json(site: dict[str, Any]) -> str:
    return json.dumps(draft_data(site), ensure_ascii=False, indent=2) + "\n"


def draft_yaml(site: dict[str, Any], lang: Lang) -> str:
    speak = Speaker(lang)
    return "\n".join((f"# {speak.say('survey.draft')}", *_lines(draft_data(site), "project", "", speak), ""))


def _lines(data: dict[str, Any], owner: str, indent: str, speak: Speaker) -> Iterator[str]:
    for key, value in data.items():
        if key in ("site", "building"):
            yield f"{indent}{key}:"
            yield from _lines(value, key, indent + "  ", speak)
        elif key in ("supports", "boreholes", "layers"):
            yield f"{indent}{key}:"
            for entry in value:
                first, *rest = _lines(entry, key[:-1], indent + "    ", speak)
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif value is None:
            yield f"{indent}{key}:".ljust(_COMMENT_COLUMN - 1) + f" # {_hint(f'{owner}.{key}', speak)}"
        else:
            yield f"{indent}{key}: {_inline(value)}"


def _hint(key: str, speak: Speaker) -> str:
    pack = knowledge().pack
    own = f"survey.hint.{key}"
    hint = speak.say(own) if own in pack.messages else speak(pack.fields[key].enter)
    return f"{speak(pack.fields[key].label)}. {hint}"


def _inline(value: object) -> str:
    """Text is always quoted, so that no name is read back as a number or as markup."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, str):
        word = value.isascii() and value.isidentifier() and value.islower() and value not in ("true", "false", "null")
        return value if word else yaml.safe_dump(value, default_style='"', allow_unicode=True, width=10**6).strip()
    return json.dumps(value).removesuffix(".0")
