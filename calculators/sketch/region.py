"""What is common in a town or on a landform. It raises suspicion and picks scenarios, and gives no design value."""

from collections.abc import Iterator
from typing import NamedTuple

from calculators.sketch.typical import may_be_loess, may_swell
from kb.norm_tables import rows
from kb.schema.site import Site, town_of
from kb.text import Phrase, Source, Text, say

_TEXTBOOK = Source(doc="shvets", clause="Вступ", basis="textbook")
_PRACTICE = Source(basis="practice")
_SUSPECT_LAYERS = {"collapse": may_be_loess, "swelling": may_swell}


class Suspicion(NamedTuple):
    """`field` is the key of the project that would settle it."""

    hazard: str
    field: str
    text: Phrase
    source: Source


def of_landform(site: Site, what: str) -> list[str]:
    """The features that it `brings`, or those that it makes `unlikely`."""
    return [feature for row in rows("landforms", id=site.landform) for feature in (row[what] or "").split()]


def of_town(site: Site) -> list[str]:
    """From the commonest."""
    town, unlikely = town_of(site.city) if site.city else None, of_landform(site, "unlikely")
    return [feature for feature in town["common"].split() if feature not in unlikely] if town else []


def _expected(site: Site) -> Iterator[tuple[str, Phrase, Source]]:
    for feature in of_landform(site, "brings"):
        yield feature, say(f"suspect.{site.landform}.{feature}"), _PRACTICE
    if town := town_of(site.city) if site.city else None:
        name, in_textbook = Text(en=town["en"], uk=town["uk"]), (town["in_textbook"] or "").split()
        for feature in of_town(site):
            yield feature, say(f"suspect.{feature}", town=name), _TEXTBOOK if feature in in_textbook else _PRACTICE


def suspicions(site: Site) -> list[Suspicion]:
    """One for each hazard that is common there and on which the project is silent."""
    found: dict[str, Suspicion] = {}
    for feature, text, source in _expected(site):
        for row in rows("regional_features", id=feature):
            if field := _open_field(site, row["key"]):
                found.setdefault(row["hazard"], Suspicion(row["hazard"], field, text, source))
    return list(found.values())


def _open_field(site: Site, key: str) -> str | None:
    if key != "layers" and key not in _SUSPECT_LAYERS:
        is_told = site.states(key) or (key == "seismic_intensity" and site.states("microzoned_intensity"))
        return None if is_told else f"site.{key}"
    if not site.is_surveyed:
        return "site.layers"
    for field, layers, water_m in site.profiles if key in _SUSPECT_LAYERS else ():
        top_m = 0.0
        for index, layer in enumerate(layers):
            if not layer.states(key) and (water_m is None or top_m < water_m) and _SUSPECT_LAYERS[key](layer, top_m):
                return f"{field}[{index}].{key}"
            top_m += layer.thickness_m
    return None
