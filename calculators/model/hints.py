"""What a layer's name and its test at saturation suggest, where the test that would settle it is missing."""

import re
from functools import lru_cache

from calculators.model.records import Facts
from kb.norm_tables import table
from kb.schema.layer import Layer

_DENIED = r"(?:\bне[- ]?|\bбез |\bnon[- ]?|\bnot |\bno )(?:за)?$"


@lru_cache(maxsize=256)
def _named(name: str) -> Facts:
    """A word that is denied, as in "non-swelling", outweighs any other."""
    facts: Facts = {}
    for row in table("name_hints"):
        starts = [found.start() for found in re.finditer(row["stems"], name)]
        if starts and not any(re.search(_DENIED, name[:start]) for start in starts):
            facts[f"layer.named_{row['condition']}"] = True
    return facts


def hints(layer: Layer) -> Facts:
    facts = dict(_named((layer.name or "").lower()))
    if layer.e_mpa and layer.saturated and layer.saturated.e_mpa:
        facts["layer.softening"] = round(layer.e_mpa / layer.saturated.e_mpa, 6)
    return facts
