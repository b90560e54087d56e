"""Compacted soil with the values that the design sets and the works must prove (DBN V.2.1-10-2009, Е.7)."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from calculators.formulas.indices import GRAVITY
from calculators.model.profile import read_stratum
from calculators.model.records import Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from kb.entries import Treatment as Entry
from kb.schema.layer import Layer
from kb.text import Phrase, say

_SOIL_OF_MATERIAL = {"coarse": "coarse", "sandy": "silty_sand", "clayey": "loam"}
_TESTS_OF_MARK = {"collapsible": ("collapse",), "made_ground": ("fill",)}
_COMPACTED_KEYS = (
    "name", "soil", "gamma_kn_m3", "gamma_buoyant_kn_m3", "void_ratio", "saturation", "liquidity_index", "density",
    "phi_deg", "c_kpa", "e_mpa", "poisson_ratio",
)  # fmt: skip


def made_ground(name: Phrase, values: Mapping[str, Any], top_m: float, bottom_m: float) -> Stratum:
    """A stratum of placed or improved soil; its strength counts as untested."""
    return _material(*values.items()).but(name=name, top_m=top_m, bottom_m=bottom_m)


@lru_cache(maxsize=64)
def _material(*values: tuple[str, Any]) -> Stratum:
    layer = Layer.model_validate({"thickness_m": 1.0, **dict(values)})
    return read_stratum(Stratum("", (), layer, layer.soil, 0.0, 1.0), Sheet()).but(
        strength_tested=False, improved=True, aquiclude=False
    )


def target_values(entry: Entry, key: str, stratum: Stratum) -> Remark:
    """The assumption that states what the works have to achieve."""
    values = {"phi": stratum.phi_deg, "c": stratum.c_kpa, "e": stratum.e_mpa, "void_ratio": stratum.void_ratio}
    return Remark(f"treatment.{key}", say("assume.target_values", treatment=entry.name, **values))


def soil_of(stratum: Stratum) -> str:
    """Plain fill counts as the poorest soil of its material, once that is stated."""
    fill = stratum.layer.fill
    return _SOIL_OF_MATERIAL[fill.material] if stratum.soil == "fill" and fill and fill.material else stratum.soil


def cured(stratum: Stratum, removes: Iterable[str], **values: Any) -> Stratum:
    """With values that hold at saturation. It keeps the marks, and their tests, that the treatment does not cure."""
    marks = stratum.marks.difference(removes)
    gone = {key: None for mark, keys in _TESTS_OF_MARK.items() if mark in stratum.marks - marks for key in keys}
    if not marks & {"saline", "swelling", "collapsible"}:
        gone["saturated"] = None
    return stratum.but(
        layer=stratum.layer.model_copy(update=gone), marks=marks, strength_tested=False, improved=True, **values
    )


def compacted(stratum: Stratum, name: Phrase, parameters: Mapping[str, Any]) -> Stratum:
    """The soil at the `targets` of its kind."""
    soil = soil_of(stratum)
    made = made_ground(name, {"soil": soil, **parameters["targets"][soil]}, stratum.top_m, stratum.bottom_m)
    return cured(stratum, parameters["removes"], **{key: getattr(made, key) for key in _COMPACTED_KEYS})


def dry_densities_t_m3(stratum: Stratum, parameters: Mapping[str, Any]) -> tuple[float, float]:
    """Before and after compaction."""
    target = parameters["targets"][soil_of(stratum)]
    particles_t_m3 = (stratum.layer.gamma_s_kn_m3 or target["gamma_s_kn_m3"]) / GRAVITY
    return particles_t_m3 / (1 + stratum.need("void_ratio")), particles_t_m3 / (1 + target["void_ratio"])


def organic_content(strata: Iterable[Stratum]) -> float:
    """The largest. It is asked for in a dump; other soil with none stated is mineral."""
    found = [0.0]
    for stratum in strata:
        kind = stratum.layer.fill.kind if stratum.layer.fill else "unknown"
        if stratum.layer.organic_content is None and "made_ground" in stratum.marks and kind in ("unknown", "dump"):
            raise Missing(*stratum.questions("fill" if kind == "unknown" else "organic_content"))
        found.append(stratum.layer.organic_content or 0.0)
    return max(found)
