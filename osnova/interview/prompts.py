"""The words of a question, and of the answer to "why do you ask?"."""

from collections.abc import Iterator

from engine.outcome import Decision
from engine.questions import contenders
from explain.language import Speaker, capitalised
from kb.entries import FieldHelp
from osnova.interview.agenda import Query
from osnova.interview.draft import Draft, shape_at
from osnova.readers.document import KeyPath
from osnova.readers.schema import choice_label
from osnova.what_if import key_parts

_MOST_NAMED = 3


def _help(path: KeyPath, speak: Speaker) -> FieldHelp | None:
    shape = shape_at(path)
    return speak.base.pack.fields.get(shape.help_key) if shape else None


def label(path: KeyPath, speak: Speaker) -> str:
    entry = _help(path, speak)
    return speak(entry.label) if entry else ""


def label_of_field(field: str, speak: Speaker) -> str:
    path = tuple(int(part) if part.isdecimal() else part for part in key_parts(field)) if field else ()
    return next(filter(None, (label(path[:end], speak) for end in range(len(path), 0, -1))), "")


def heading(draft: Draft, query: Query, speak: Speaker) -> str:
    """What the question is about: the layer, the support, the building or the site."""
    path, parts = query.path, []
    for end, part in enumerate(path[:-1], 1):
        if isinstance(part, int):
            entry = draft.get(path[:end])
            is_new = draft.open[-1:] == (path[: end - 1],)
            name = None if is_new else entry.get("name") or (entry.get("soil") and speak.say(f"word.{entry['soil']}"))
            own = f"ask.entry_{path[end - 2]}"
            noun = speak.say(own) if own in speak.base.pack.messages else label(path[: end - 1], speak)
            parts.append(f"{noun} {part + 1}" + (f" ({speak(name)})" if name else ""))
        elif not isinstance(path[end], int) and (part != "site" or len(path) == 2):
            parts.append(label(path[:end], speak))
    return " · ".join(map(capitalised, parts))


def prompt(draft: Draft, query: Query, speak: Speaker) -> Iterator[str]:
    """The question, and then any hints."""
    shape, entry = shape_at(query.path), _help(query.path, speak)
    assert shape is not None and entry is not None
    if query.kind == "more":
        message = f"ask.{'more' if draft.get(query.path) else 'any'}_{query.path[-1]}"
        yield speak.say("ask.deeper" if query.need else message) + speak.say("ask.yes_no")
        return
    if query.kind == "present":
        yield speak.say("ask.present", label=entry.label) + speak.say("ask.yes_no")
        return
    if shape.kind == "flag":
        yield speak(entry.label) + "?" + speak.say("ask.yes_no")
        return
    unit = speak.unit(shape.unit).strip() if f"unit.{shape.unit}" in speak.base.pack.messages else shape.unit
    if shape.unit in ("kN", "kN·m") and draft.get((*query.path[:-1], "kind")) == "wall":
        unit = speak.say("ask.per_metre", unit=unit)
    yield speak(entry.label) + (f", {unit}" if unit else "")
    yield speak.say("ask.pairs") if shape.kind == "list" else speak(entry.enter)
    if shape.kind == "word":
        choices = (f"{number} {choice_label(shape, word, speak)}" for number, word in enumerate(shape.choices, 1))
        yield "; ".join(choice.replace(" ", "\N{NO-BREAK SPACE}", 1) for choice in choices)


def reasons(query: Query, decision: Decision | None, speak: Speaker) -> Iterator[str]:
    if query.need and decision:
        field = query.need.field
        for node in decision.graph.nodes.values():
            if node.kind == "rule" and node.record.question and node.record.question.field == field:
                yield f"{speak(node.record.text).removesuffix('.')} ({speak.source(node.record.rule.source)})."
                break
        waiting = contenders(decision.variants, decision.rates.measuring(decision.rank_by))
        if names := [speak.say("book.quoted", name=o.variant.name) for o in waiting if field in o.missing]:
            more = [speak.say("ask.and_more", count=len(names) - _MOST_NAMED)] if len(names) > _MOST_NAMED else []
            yield speak.say("ask.holds_up", names=", ".join(names[:_MOST_NAMED]) + "".join(more))
    if entry := _help(query.path, speak):
        yield speak.say("ask.affects", text=entry.affects)
        yield speak.say("ask.where", text=entry.where)
