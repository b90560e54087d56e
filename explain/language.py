"""Phrases, numbers and sources in one language."""

import math
import re
from dataclasses import dataclass, field

from calculators.model.records import FactValue
from calculators.model.remarks import Unknown
from kb.base import KnowledgeBase, knowledge
from kb.text import Lang, Phrase, Source, Text, say

_PLACEHOLDER = re.compile(r"\{([\w.]+)(?::([^{}|]+))?((?:\|[^{}|]*)*)\}")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Speaker:
    """Call it with a Phrase, Text, number, tuple of these, or a user's string, which stays as it is."""

    lang: Lang
    base: KnowledgeBase = field(default_factory=knowledge)

    def __call__(self, value: object, spec: str | None = None) -> str:
        if isinstance(value, Phrase):
            return self._fill(value)
        if isinstance(value, Text):
            return value.of(self.lang)
        if isinstance(value, bool):
            return self.say(f"word.{str(value).lower()}")
        if isinstance(value, int | float):
            return self.number(value, spec)
        if isinstance(value, tuple | list):
            return self._series([self(item) for item in value], spec)
        return "?" if value is None else _CONTROL.sub(" ", str(value))

    def say(self, key: str, /, **values: object) -> str:
        return self._fill(say(key, **values))

    def _fill(self, phrase: Phrase) -> str:
        wording = phrase.wording if isinstance(phrase.wording, Text) else self._message(phrase.wording)
        values = dict(phrase.values)

        def put(found: re.Match[str]) -> str:
            value = values[found[1]]
            spec = _apart(value, values.get("limit"), found[2]) if found[1] == "value" else found[2]
            return self._plural(value, found[3].split("|")[1:]) if found[3] else self(value, spec)

        return _PLACEHOLDER.sub(put, wording.of(self.lang))

    def _message(self, key: str) -> Text:
        """A word with no wording of its own is a foundation, a treatment, or a class such as II."""
        pack = self.base.pack
        if key in pack.messages or not key.startswith("word."):
            return pack.messages[key]
        word = key.removeprefix("word.")
        entry = pack.foundations.get(word) or pack.treatments.get(word)
        return entry.name if entry else Text(en=word, uk=word)

    def _plural(self, count: object, forms: list[str]) -> str:
        """English has forms for one and many; Ukrainian for 1, 2-4 and 5 or more."""
        if not isinstance(count, int | float):
            return forms[-1]
        if self.lang == "en" or count != int(count):
            return forms[0] if count == 1 else forms[1]
        last, teen = int(count) % 10, 11 <= int(count) % 100 <= 14
        return forms[0] if last == 1 and not teen else forms[1] if 2 <= last <= 4 and not teen else forms[-1]

    def _series(self, items: list[str], spec: str | None) -> str:
        if spec == "sentences":
            return " ".join(items)
        return ", ".join(items[:-1]) + self.say(spec or "and") + items[-1] if len(items) > 1 else "".join(items)

    def number(self, value: float, spec: str | None = None) -> str:
        """Without a format: three significant digits, but never fewer than whole units, and no trailing zeros."""
        if spec is None:
            places = max(0, 2 - math.floor(math.log10(abs(value)))) if value and math.isfinite(value) else 0
            places = 2 if places == 1 and round(value, 2) == round(value, 9) else min(places, 9)
            text = f"{value:.{places}f}"
            text = text.rstrip("0").rstrip(".") if "." in text else text
        else:
            text = format(value, spec)
        return text.replace(".", ",") if self.lang == "uk" else text

    def unit(self, unit: str) -> str:
        """With its leading space, if it takes one."""
        return ("" if unit == "deg" else " ") + self.say(f"unit.{unit}") if unit else ""

    def quantity(self, value: float, unit: str) -> str:
        return self.number(value) + self.unit(unit)

    def fact(self, key: str, value: FactValue) -> str:
        """ "label: value", with the unit."""
        fact = self.base.facts[key]
        if isinstance(value, Unknown):
            shown = self.say("word.unknown")
        elif fact.type == "word":
            shown = self.say(f"word.{value}")
        else:
            shown = self(value) + self.unit(fact.unit)
        return f"{self(fact.label)}: {shown}"

    def source(self, source: Source) -> str:
        """What rests on judgement is always marked so. A clause is given only where a reader can look it up."""
        clause = "" if source.doc in ("manual_a", "manual_b") else source.clause
        cited = ", ".join(filter(None, (source.doc and self.say(f"source.{source.doc}"), clause)))
        return "; ".join(filter(None, (cited, self.say("source.practice") if source.basis == "practice" else "")))


def _apart(value: object, limit: object, spec: str | None) -> str | None:
    """A format with enough decimals that a value over its limit does not print as equal to it."""
    if spec and spec[0] == "." and isinstance(value, float) and isinstance(limit, int | float) and value > limit:
        places = int(spec[1:-1])
        return next((f".{more}f" for more in range(places, places + 3) if round(value, more) > limit), spec)
    return spec


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
