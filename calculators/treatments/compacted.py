"""Compacted soil with the values that the design sets and the works must prove (DBN V.2.1-10-2009, Е.7)."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculators.records import Remark
from calculators.site.profile import read_stratum
from calculators.stratum import Stratum
from kb.entries import Treatment as Entry
from kb.schema.layer import Layer
from kb.text import Phrase, say


def made_ground(name: Phrase, values: Mapping[str, Any], top_m: float, bottom_m: float) -> Stratum:
    """A stratum of placed or improved soil; its strength counts as untested."""
    layer = Layer.model_validate({"thickness_m": max(0.01, bottom_m - top_m), **values})
    stratum = read_stratum(Stratum(name, (), layer, layer.soil, top_m, bottom_m))
    return replace(stratum, strength_tested=False, aquiclude=False)


def target_values(entry: Entry, key: str, stratum: Stratum) -> Remark:
    """The assumption that states what the works have to achieve."""
    values = {"phi": stratum.phi_deg, "c": stratum.c_kpa, "e": stratum.e_mpa, "void_ratio": stratum.void_ratio}
    return Remark(f"treatment.{key}", say("assume.target_values", treatment=entry.name, **values))
