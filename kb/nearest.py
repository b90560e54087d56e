"""The known word that one which is not known may have been meant for."""

from collections.abc import Iterable
from difflib import get_close_matches

from kb.text import Phrase, say

_NEAR = 0.6


def nearest(word: str, known: Iterable[str]) -> str | None:
    """Only one that could be a slip of the hand."""
    spellings = {each.lower(): each for each in known}
    return next((spellings[near] for near in get_close_matches(word.lower()[:60], spellings, 1, _NEAR)), None)


def suggesting(message: str, word: str, known: Iterable[str], otherwise: str = "input.no_such_variant") -> Phrase:
    near = nearest(word, known)
    return say(message if near else otherwise, value=word[:100], nearest=near)
