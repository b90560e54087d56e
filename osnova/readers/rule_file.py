"""One of a user's rule files, from its text to a pack."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from kb.entries import Pack
from kb.faults import Kind, nearest
from kb.rule import Comparison, Conclusion
from kb.text import LANGUAGES, Phrase, say
from osnova.errors import InputError, Problem
from osnova.readers.document import Document, KeyPath
from osnova.readers.rule_limits import RuleFile
from osnova.readers.validation import field_name, validate

MAX_TEXT = 1000
_ID = re.compile(r"[a-z_]{1,40}\.[a-z0-9_-]{1,60}")
_BARE_CONCLUSIONS = ("reject", "not_applicable", "advise")
_FILLED = (("rules", "*", "because"), ("rules", "*", "then", "ask", "text"))
_PLAIN = (
    ("rules", "*", "note"), ("hazards", "*", "name"), ("hazards", "*", "classes", "*"), ("marks", "*"),
    ("measures", "*", "name"), ("measures", "*", "conflicts", "*"), ("messages", "*"),
)  # fmt: skip
_KEPT_BY_EVERY_RULE: dict[str, Kind] = {"source": "source", "because": "wording", "examples": "example"}
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
Slip = tuple[Kind, KeyPath, Phrase]


def labelled(name: str, kind: Kind) -> Phrase:
    return say("fault.place", name=name[:120], kind=say(f"fault.kind_{kind}"))


def read_pack(document: Document) -> Pack:
    """Raises InputError. Slips that the schema would word badly are looked for first."""
    if slips := [*_sections(document.data), *_wordings(document.data), *_rules(document.data)]:
        raise InputError(*sorted((_problem(document, *slip) for slip in slips), key=lambda found: found.line or 0))
    try:
        file = RuleFile.model_validate(document.data)
    except ValidationError:
        file = _validated_in_words(document)
    return Pack(**{key: value for key, value in file if key != "format"})


def _validated_in_words(document: Document) -> RuleFile:
    try:
        return validate(RuleFile, document)
    except InputError as error:
        raise InputError(*map(_relabelled, error.problems)) from None


def _relabelled(problem: Problem) -> Problem:
    kind = next((kind for key, kind in _KEPT_BY_EVERY_RULE.items() if f"].{key}" in problem.field), None)
    return replace(problem, place=say(f"fault.kind_{kind or 'format'}"))


def _problem(document: Document, kind: Kind, path: KeyPath, cause: Phrase) -> Problem:
    name = field_name(path[:2])
    if path[:1] == ("rules",) and len(path) > 1 and isinstance(rule := document.data["rules"][path[1]], dict):
        name = rule["id"] if isinstance(rule.get("id"), str) else name
    return Problem(cause, document.file, document.line(path), field_name(path), labelled(name, kind))


def _find(data: Any, pattern: tuple[str, ...], path: KeyPath = ()) -> Iterator[tuple[Any, KeyPath]]:
    """The holder and the path of each value that fits a pattern of keys."""
    keys = list(data) if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    for key in (key for key in keys if pattern[0] in ("*", key)):
        yield from _find(data[key], pattern[1:], (*path, key)) if pattern[1:] else [(data, (*path, key))]


def _sections(data: Any) -> Iterator[Slip]:
    if not isinstance(data, dict):
        return
    if data.get("format") is None:
        yield "format", ("format",), say("own.no_format")
    for key in list(data):
        if key in Pack.model_fields and key not in RuleFile.model_fields:
            yield "format", (key,), say("own.closed_section", choices=tuple(RuleFile.model_fields)[1:])
        elif data[key] is None and key in RuleFile.model_fields:
            del data[key]


def _wordings(data: Any) -> Iterator[Slip]:
    """One text stands for both languages, and each is made a single printable line."""
    for pattern in (*_FILLED, *_PLAIN, ("rules", "*", "source", "clause")):
        for holder, path in _find(data, pattern):
            value = holder[path[-1]]
            if pattern[-1] == "clause":
                texts, keys = holder, ["clause"]
                if isinstance(value, int | float):
                    yield "source", path, say("own.unquoted_clause")
            else:
                texts = holder[path[-1]] = dict.fromkeys(LANGUAGES, value) if isinstance(value, str) else value
                keys = list(texts) if isinstance(texts, dict) else []
            written = {key: _UNPRINTABLE.sub(" ", texts[key]).strip() for key in keys if isinstance(texts[key], str)}
            if written:
                texts.update(written)
            if any(len(text) > MAX_TEXT or not text for text in written.values()) and any(written.values()):
                yield "wording", path, say("own.text_length", bound=MAX_TEXT)
            elif pattern in _PLAIN and any("{" in text or not text for text in written.values()):
                yield "wording", path, say("own.plain_text")


def _rules(data: Any) -> Iterator[Slip]:
    for holder, path in _find(data, ("rules", "*")):
        if not isinstance(rule := holder[path[-1]], dict) or not isinstance(holder, list):
            continue
        if "<<" in rule:
            yield "format", (*path, "<<"), say("own.merge_key")
            continue
        if not (isinstance(rule.get("id"), str) and _ID.fullmatch(rule["id"])):
            yield "format", (*path, "id"), say("own.bad_id")
        for key, kind in _KEPT_BY_EVERY_RULE.items():
            if rule.get(key) is None:
                yield kind, path, say(f"own.no_{key}")
        for tests, where in _find(rule, ("when", "*"), path):
            if cause := _condition(str(where[-1]), tests[where[-1]]):
                yield "format", where, cause
        if cause := _conclusion(rule):
            yield "format", (*path, "then"), cause
        for pattern in (("examples", "*"), ("examples", "*", "*")):
            for examples, where in _find(rule, pattern, path):
                if isinstance(facts := examples[where[-1]], dict) and not all(map(_is_value, facts.values())):
                    yield "example", where, say("own.bad_example")


def _is_value(value: object) -> bool:
    return isinstance(value, str) or _is_number(value) or isinstance(value, bool)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _is_words(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(word, str) for word in value)


def _keys(model: type[Comparison | Conclusion]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


def _condition(fact: str, test: object) -> Phrase | None:
    if fact == "<<":
        return say("own.merge_key")
    if not isinstance(test, dict) or not test:
        return None if _is_value(test) or _is_words(test) else say("own.bad_condition", fact=fact)
    for key, value in test.items():
        if key not in _keys(Comparison):
            return say("own.bad_condition", fact=fact)
        if key == "not" and not (_is_value(value) or _is_words(value)):
            return say("own.bad_condition", fact=fact)
        if key != "not" and not _is_number(value):
            return say("fault.not_a_number", fact=fact, value=repr(value)[:60])
    return None


def _conclusion(rule: dict[str, Any]) -> Phrase | None:
    then = rule.get("then")
    if then == "undecided" or (isinstance(then, dict) and then.get("verdict") == "undecided" and not then.get("ask")):
        return say("own.undecided_asks")
    if not isinstance(then, dict):
        return None if then in _BARE_CONCLUSIONS else say("own.bad_conclusion", choices=", ".join(_keys(Conclusion)))
    for key in (key for key in then if key not in _keys(Conclusion)):
        return say("own.unknown_conclusion", name=key[:60], nearest=nearest(key, _keys(Conclusion)))
    if then.get("class") and not then.get("hazard"):
        return say("own.class_needs_hazard")
    is_paper = isinstance(rule.get("source"), dict) and rule["source"].get("basis") == "paper"
    return say("own.paper_sets") if is_paper and then.get("set") else None
