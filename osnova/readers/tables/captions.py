"""What the titles and notes of a table say: whose log it is, its levels, and how its pairs are to be read."""

import re
from collections.abc import Iterable

from osnova.readers.tables.headers import GRADES, STATES, meanings_in
from osnova.readers.text import fold, folded_pattern, latin
from osnova.readers.words import NO_WATER

Pair = tuple[str, str]
_NOTE = folded_pattern(r"[*#]|(приміт|примеч|notes?\b|source|джерело|склав|составил)")
_CONTINUED = folded_pattern(r"(продовження|продолжение|закінчення|окончание|кінець) табл|table.*\bcontinued")
_BOREHOLE = r"свердловина|св|скважина|скв|шурф|borehole|bh"
_HEADING = re.compile(rf"(?:{_BOREHOLE})[-. :]*(?:no\.?|#|№)? ?(\d\S*?|[^\W\d]{{1,3}}-?\d\S*?)[.,;:]?(?: .*)?", re.I)
_PREFIX = folded_pattern(rf"^(?:{_BOREHOLE}|с(?=-))?[-. :]*(?:no\.?|#)? ?(?=\d)")
_ABOVE = folded_pattern(r"чисельник|числител|над (риск|черт)|numerator|above the line")
_BELOW = folded_pattern(r"знаменник|знаменател|під риск|под черт|denominator|below the line|дужк|скобк|bracket")
_PAIRS = (("natural", "saturated"), ("second", "first"), ("normative", "second"), ("normative", "first"))
_WATER_WORDS = r"\b(ргв|рпв|угв|упв|(ґрунтов|підземн|подземн)\w+ вод\w*|ground ?water|water (table|level)|gwl)\b"
_WATER = folded_pattern(_WATER_WORDS)
_LEVEL_WORDS = r"відміт[кц]|відм\.|отметк|отм\.|познач[кц]|elevation"
_LEVEL = folded_pattern(rf"(?:{_LEVEL_WORDS}|ground level)\w*(?P<of>[^\d;]{{0,30}}?)(?P<number>-?\d+(?:[.,]\d+)?)")
_NOT_THE_GROUND = folded_pattern(rf"{_WATER_WORDS}|підошв|подошв|вибо|забо|підлог|пол[ау]|0[.,]000|floor|base")


def is_note(text: str) -> bool:
    return bool(_NOTE.match(fold(text)))


def is_continuation(text: str) -> bool:
    return bool(_CONTINUED.search(fold(text)))


def is_element(text: str) -> bool:
    return bool(re.fullmatch(r"(иге|ige|ege)\W*\d\S*", fold(text)))


def borehole_named(text: str) -> str | None:
    """The name in a text that starts "Borehole 2"."""
    found = _HEADING.fullmatch(text[:300])
    return found[1].strip("№#") if found else None


def borehole_key(name: str) -> str:
    """One spelling for "Св. 1а", "скв-1a" and "1А"."""
    return re.sub(r"[- ]", "", latin(_PREFIX.sub("", fold(name))))


def pair_in(text: str) -> Pair | None:
    """What the two numbers of 22/17 are, by a header such as "natural/saturated" or by a note."""
    folded = fold(text)
    above, below = _ABOVE.search(folded), _BELOW.search(folded)
    if not (above or below or "/" in folded):
        return None
    start = min(hit.start() for hit in (above, below) if hit) if above or below else 0
    for named in (meanings_in(folded[start:]), meanings_in(folded)):
        pairs = [pair for pair in _PAIRS if {*pair} <= {*named}]
        if not pairs and {"normative", "design"} <= {*named}:
            pairs = [("normative", "design")]
        if len(pairs) == 1:
            first, second = sorted(pairs[0], key=named.index)
            return (second, first) if above and below and below.start() < above.start() else (first, second)
    return ("natural", "saturated") if below and not above and {*meanings_in(folded)} == {"saturated"} else None


def qualifier_in(titles: Iterable[str]) -> str | None:
    """The one state or grade that titles give to the whole table."""
    named = {each for title in titles for each in meanings_in(title)}
    if named & STATES == {"saturated"}:
        return "saturated"
    grades = named & GRADES - ({"design"} if named & {"first", "second"} else set())
    return grades.pop() if len(grades) == 1 else None


def borehole_values(text: str) -> dict[str, float | str]:
    """The ground's level and the water, from a line such as "Borehole 1, ground level 96.4 m, groundwater 2.1 m"."""
    folded = re.sub(r"\d\d?[./]\d\d[./]\d{2,4}|\b(19|20)\d\d\b", " ", fold(text))
    values: dict[str, float | str] = {}
    for hit in _LEVEL.finditer(folded):
        if not _NOT_THE_GROUND.search(hit["of"]) and not _WATER.search(folded[max(0, hit.start() - 30) : hit.start()]):
            values.setdefault("level_m", float(hit["number"].replace(",", ".")))
    if water := _WATER.search(folded):
        after = folded[water.end() :].lstrip(" :-–—")
        figure = re.match(r"([^\d;]{0,40}?)(\d+(?:[.,]\d+)?) ?(?:[мm]\b|$|[.,;] )", after)
        if NO_WATER.match(after):
            values["groundwater_depth_m"] = "none"
        elif figure and not re.search("прогноз|пидн|подн|пидйом|коливан|колебан|rise|forecast", folded):
            said = f"{folded[max(0, water.start() - 12) : water.start()]} {figure[1]}"
            key = "water_level" if folded_pattern(_LEVEL_WORDS).search(said) else "groundwater_depth_m"
            values[key] = float(figure[2].replace(",", "."))
    return values
