"""What an answer does to the draft."""

import re
from dataclasses import replace
from typing import Any

from kb.text import Phrase, say
from osnova.interview.agenda import LAYERS, SUPPORTS, Query, outline
from osnova.interview.draft import Draft, shape_at
from osnova.readers.document import KeyPath
from osnova.readers.shape import Shape


class BadAnswer(Exception):
    """`about` is the key at fault, where the cause is worded to follow its label."""

    def __init__(self, cause: Phrase, about: str = "") -> None:
        super().__init__(cause.wording)
        self.cause = cause
        self.about = about


def with_entry(draft: Draft, path: KeyPath) -> Draft:
    """One more entry in a list, which stays open."""
    draft = draft.with_value((*path, len(draft.get(path) or ())), {})
    return replace(draft, open=(*(key for key in draft.open if key != path), path))


def with_essentials(draft: Draft) -> Draft:
    """Begin the first support, where the outline of the building is told and gives no loads."""
    if draft.open or draft.get(SUPPORTS) or outline(draft) or any(draft.required()) or draft.is_whole():
        return draft
    return with_entry(draft, SUPPORTS)


def reopened(draft: Draft) -> Draft:
    """A project that was left unfinished goes on with the list that was being told."""
    begun = (path for path in (LAYERS, SUPPORTS) if any(key[: len(path)] == path for key in draft.required()))
    return replace(draft, open=tuple(begun))


def unknown(draft: Draft, query: Query) -> Draft:
    """Raises BadAnswer: nothing is guessed for a key that a project cannot do without."""
    if query.kind == "more":
        return denied(draft, query)
    shape = shape_at(query.path)
    if not (shape and shape.required):
        return draft.settling(query.path)
    if isinstance(query.path[-2], int):
        raise BadAnswer(say("ask.required"))
    return draft.with_value(query.path[:-1], None).settling(query.path[:-1])


def denied(draft: Draft, query: Query) -> Draft:
    if query.kind == "present":
        return _checked(draft.with_value(query.path, "none"))
    return draft.settling(query.path)


def affirmed(draft: Draft, query: Query) -> Draft:
    shape = shape_at(query.path)
    if shape and shape.kind == "list":
        return _checked(with_entry(draft, query.path))
    return _checked(draft.with_value(query.path, {}))


def valued(draft: Draft, query: Query, text: str) -> Draft:
    """Raises BadAnswer."""
    shape = shape_at(query.path)
    assert shape is not None
    return _checked(draft.with_value(query.path, _as_typed(shape, text)))


def _as_typed(shape: Shape, text: str) -> Any:
    if shape.kind == "word" and text in (numbers := [str(n + 1) for n in range(len(shape.choices))]):
        return shape.choices[numbers.index(text)]
    if shape.kind != "list":
        return text
    pairs = [re.split(r"\s*:\s*|,?\s+(?!%)", pair.strip()) for pair in text.split(";") if pair.strip()]
    if not pairs or any(len(pair) != len(shape.items[0].items) for pair in pairs):
        raise BadAnswer(say("ask.bad_pairs"))
    return pairs


def _checked(draft: Draft) -> Draft:
    for problem in draft.problems():
        raise BadAnswer(problem.cause, problem.field)
    return draft.tidied()
