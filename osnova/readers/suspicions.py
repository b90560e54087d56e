"""What is valid and still looks like a slip: a hazard only in a name, a wrong unit, a level for a depth."""

from collections.abc import Iterator
from typing import Any

from kb.schema.project import Project
from kb.schema.site import Borehole, Site
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import Phrase, say
from osnova.readers.document import KeyPath
from osnova.readers.findings import LayerData
from osnova.readers.soil_names import HAZARD_ORIGINS, traits_of
from osnova.readers.units import UNITS, converted

_KGF = UNITS["kgf/cm2"]
_SOFTEST_IN_KGF, STIFFEST_USUAL_MPA = 40, 80
_DEEPEST_USUAL_WATER_M = 30


def add_traits(layer: LayerData, soil_words: str) -> None:
    """What the layer states wins. Its name can raise a hazard but never clears one, as the soil's own words may."""
    soil, name = layer.get("soil"), layer.get("name")
    if not isinstance(soil, str):
        return
    named = traits_of(name, soil) if isinstance(name, str) else {}
    raised = {
        key: value for key, value in named.items() if value != "none" and (key != "origin" or value in HAZARD_ORIGINS)
    }
    for key, value in (traits_of(soil_words, soil) | raised if soil_words else raised).items():
        settled_by = {"origin": "fill", "fill": "origin"}.get(key, key), "organic_content" * (value == "biogenic")
        if all(layer.get(other) is None for other in (key, *settled_by)):
            layer[key] = value


def in_kgf(layer: LayerData) -> Phrase | None:
    """No clayey soil has next to no cohesion and a very high modulus, but any has both in kgf/cm²."""
    c, e = (_number(layer.get(key)) for key in ("c_kpa", "e_mpa"))
    if layer.get("soil") in CLAYEY and 0 < c < 1 and _SOFTEST_IN_KGF <= e <= 500:
        c_kpa, e_mpa = converted(c, _KGF, "kPa"), converted(e, _KGF, "MPa")
        return say("input.both_in_kgf", value=c, modulus=e, c_kpa=c_kpa, e_mpa=e_mpa)
    return None


def _number(value: Any) -> float:
    return value if isinstance(value, int | float) else 0.0


def doubts(project: Project) -> Iterator[tuple[KeyPath, Phrase]]:
    site = project.site
    holes: list[tuple[KeyPath, Site | Borehole]] = [(("site",), site)]
    holes += [(("site", "boreholes", at), hole) for at, hole in enumerate(site.boreholes)]
    deepest_m = max((sum(layer.thickness_m for layer in each.layers) for _, each in holes), default=0)
    for path, hole in holes:
        water_m = hole.groundwater_depth_m or 0
        is_too_deep = deepest_m and water_m > max(1.5 * deepest_m, _DEEPEST_USUAL_WATER_M)
        if is_too_deep or _reads_as_level(project, hole, deepest_m):
            yield (*path, "groundwater_depth_m"), say("input.water_like_level", value=water_m, depth=deepest_m)
        for at, layer in enumerate(hole.layers):
            if layer.soil in CLAYEY and 0 < (c := layer.c_kpa or 0) < 1:
                yield (*path, "layers", at, "c_kpa"), say("input.like_kgf", value=c, meant=converted(c, _KGF, "kPa"))
            if layer.soil in (*CLAYEY, *SANDS) and (e := layer.e_mpa or 0) > STIFFEST_USUAL_MPA:
                yield (*path, "layers", at, "e_mpa"), say("input.like_kgf", value=e, meant=converted(e, _KGF, "MPa"))


def _reads_as_level(project: Project, hole: Site | Borehole, deepest_m: float) -> bool:
    level_m, water_m = getattr(hole, "level_m", None) or project.site.ground_level_m, hole.groundwater_depth_m
    return bool(level_m and water_m and water_m > deepest_m and 0 <= level_m - water_m <= deepest_m)
