"""The names that a rule may use, for those who write one."""

from collections.abc import Iterator

from explain.language import Speaker


def name_lists(speak: Speaker) -> dict[str, list[tuple[str, str]]]:
    """Under each heading, names with their meaning."""
    pack = speak.base.pack
    return {
        speak.say("own.facts"): sorted(_facts(speak)),
        speak.say("own.measures"): [(key, speak(entry.name)) for key, entry in sorted(pack.measures.items())],
        speak.say("own.items"): [
            (key, speak(entry.name) + _unit(entry.unit, speak)) for key, entry in sorted(pack.items.items())
        ],
    }


def _unit(unit: str, speak: Speaker) -> str:
    return f", {speak.unit(unit).strip()}" if unit else ""


def _facts(speak: Speaker) -> Iterator[tuple[str, str]]:
    for key, fact in speak.base.facts.items():
        values = ("true", "false") if fact.type == "flag" else dict.fromkeys(speak.base.words(key))
        yield key, speak(fact.label) + _unit(fact.unit, speak) + (f": {', '.join(values)}" if values else "")
