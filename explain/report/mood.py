"""Questions are worded as requests to the user; a document states the same as what is needed."""

import re
from functools import cache

from explain.language import Speaker, capitalised
from kb.norm_tables import table
from kb.text import Phrase

_OBJECTS = r"“|(?:the|an?|it|them|its|that|how|for|whether|out|when)\b"


@cache
def _requests(lang: str) -> tuple[dict[str, str], re.Pattern[str]]:
    """In English a request is known only by its place at the head of a clause, before its object."""
    verbs = {row["request"]: row["infinitive"] for row in table("requests") if row["lang"] == lang}
    start, end = (r"(?:^|(?<=[.;:] ))", f"(?= (?:{_OBJECTS}))") if lang == "en" else (r"\b", "(?=[ ,])")
    return verbs, re.compile(rf"«[^»]*»|“[^”]*”|{start}({'|'.join(verbs)}){end}", re.IGNORECASE)


def impersonal(text: str, speak: Speaker) -> str:
    """Names in quotes are left as they are, and a sentence says only once that something is needed."""
    verbs, pattern = _requests(speak.lang)

    last = -1  # where the latest request ended

    def put(found: re.Match[str]) -> str:
        nonlocal last
        if not found[1]:
            return found[0]
        goes_on = last >= 0 and not re.search(r"[.;:] ", text[last : found.start()])
        verb, last = verbs[found[1].lower()], found.end()
        needed = verb if goes_on else speak.say("report.needed", verb=verb)
        return capitalised(needed) if found[1][0].isupper() else needed

    return pattern.sub(put, text)


class Stating(Speaker):
    """For a picture that words its own text."""

    def _fill(self, phrase: Phrase) -> str:
        return impersonal(super()._fill(phrase), self)
