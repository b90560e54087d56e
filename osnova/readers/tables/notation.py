"""A survey's own ways of writing a number: bounds, marks, minutes of arc, powers of ten, pairs and ranges."""

import re
from typing import Literal

Remark = Literal["below", "above", "marked"]
_NUMBER = r"[-−]?\d+(?:[.,]\d+)?"
_BOUND = re.compile(
    r"(?:(?P<below>[<≤]=?|менше|менее|less than)|(?P<above>[>≥]=?|більше|понад|более|over|more than)) ?(.+)", re.I
)
_MARKED = re.compile(rf"[~≈]? ?\(?({_NUMBER}(?: ?%|°)?)\)? ?(?:[*¹²³⁴]+\)?)?")
_MINUTES = re.compile(r"(\d+) ?[°º˚] ?([0-5]?\d) ?['′’]?")
_POWER = re.compile(rf"(?:({_NUMBER}) ?[·⋅∙×*xх] ?)10 ?\^?\(?([-−–⁻]?[\d⁰¹²³⁴-⁹]+)\)?")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–", "0123456789---")
_PART = rf"[<>≤≥]? ?{_NUMBER}(?:° ?\d*['′’]?)?\**|[-–—]"
_PAIR = re.compile(rf"({_PART}) ?(?:/ ?({_PART})|\(({_PART})\))")
_RANGE = re.compile(rf"(?:від |от |from )?{_NUMBER} ?(?:[-–—−÷…±]|\.\.\.|to|до) ?{_NUMBER} ?\w*", re.I)
_DITTO = re.compile(r"""[-–—]? ?(?:["«»“”„〃]+|//|'') ?[-–—]?|т[ео] ?же?|те саме|ditto|same""", re.I)


def plain_number(text: str) -> tuple[str, Remark | None]:
    """The text as an ordinary number, where it is one, and what was set aside."""
    if bound := _BOUND.fullmatch(text):
        return plain_number(bound[3].lstrip("<>≤≥"))[0], "below" if bound["below"] else "above"
    if angle := _MINUTES.fullmatch(text):
        return f"{int(angle[1]) + int(angle[2]) / 60:.2f}°", None
    if power := _POWER.fullmatch(text):
        return f"{power[1].replace(',', '.')}e{power[2].translate(_RAISED)}", None
    if (marked := _MARKED.fullmatch(text)) and marked[1] != text:
        return marked[1], "marked"
    return text, None


def pair(text: str) -> tuple[str, str] | None:
    found = _PAIR.fullmatch(text) if "/" in text or "(" in text else None
    return (found[1], found[2] or found[3]) if found else None


def is_range(text: str) -> bool:
    return bool(_RANGE.fullmatch(text))


def after_ditto(text: str) -> str | None:
    """What follows a ditto mark or "the same" at the start of a cell; None if there is none."""
    found = _DITTO.match(text)
    rest = text[found.end() :] if found else ""
    if not found or (rest and (rest[0] not in " ,.;:" or (found[0] in '"«“„' and rest[0] != ","))):
        return None
    return rest.strip(" ,.;:")
