"""Questions are worded as requests to the user; a document states the same as what is needed."""

import re
from functools import cache

from explain.language import Speaker, capitalised
from kb.norm_tables import table

_JOINS = ("і", "й", "та", "або")
_OBJECTS = r"“|(?:the|an?|it|them|its|that|how|for|whether|out|when)\b"


@cache
def _requests(lang: str) -> tuple[dict[str, str], re.Pattern[str]]:
    """In English a request is known only by its place at the head of a clause, before its object."""
    verbs = {row["request"]: row["infinitive"] for row in table("requests") if row["lang"] == lang}
    start, end = (r"(?:^|(?<=[.;:] ))", f"(?= (?:{_OBJECTS}))") if lang == "en" else (r"\b", "(?=[ ,])")
    return verbs, re.compile(rf"«[^»]*»|“[^”]*”|{start}({'|'.join(verbs)}){end}", re.IGNORECASE)


def impersonal(text: str, speak: Speaker) -> str:
    """Names in quotes are left as they are."""
    verbs, pattern = _requests(speak.lang)

    def put(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        verb, before = verbs[found[1].lower()], text[: found.start()].split()
        if (
            before
            and before[-1] in _JOINS
            and speak.say("report.needed", verb="") in impersonal(text[: found.start()], speak).lower()
        ):
            return verb
        needed = speak.say("report.needed", verb=verb)
        return capitalised(needed) if found[1][0].isupper() else needed

    return pattern.sub(put, text)
