"""Several failed checks of one size are told with that size named once."""

import re

from explain.language import Speaker, capitalised
from kb.text import Phrase


def attempt_opening(phrase: Phrase, speak: Speaker) -> str:
    """The words that a reason opens with to name its support and size; empty if it names none."""
    values = dict(phrase.values)
    return f"{speak(values['attempt'])}: " if "attempt" in values else ""


def without_opening(text: str, opening: str) -> str:
    """What is left starts a sentence, though a symbol keeps its case."""
    rest = text.removeprefix(opening)
    return capitalised(rest) if re.match(r"[a-zа-яєії]+\b(?! [=≤<>])", rest) else rest
