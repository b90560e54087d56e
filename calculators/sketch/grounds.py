"""A few plausible grounds that agree with all that a project tells of its site."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from calculators.model.levels import surface_at
from calculators.sketch import region
from calculators.sketch.typical import completed, filled, finding, may_be_loess, may_swell, with_findings
from kb.norm_tables import Row, rows
from kb.schema.conditions.karst import Karst
from kb.schema.conditions.undermined import Undermining
from kb.schema.layer import Layer
from kb.schema.site import Site
from kb.schema.soil_values import ORGANIC
from kb.text import Phrase, say

MOST_GROUNDS = 5
_USUAL = ("sound_loam", "loess", "soft", "sand")  # where nothing is known of the region
_WEIGHTS = (3.0, 2.0, 1.0, 1.0, 1.0)
_TOPSOIL_M, _DEPTH_M = 0.5, 80.0
_HIGH_WATER_M = 2.0
_WEAK_M = 6.5
_FIRM = 0.4  # the grade of what lies under weak soil
_THINNEST_M = 0.01
_LEAST_LOESS_M = 1.0
_DEEPEST_LOESS_M = 12.0  # that a loam of no stated origin is supposed to reach
_DRY_FRINGE_M = 1.0  # above the water, where loess is already too wet to collapse
_TERRITORIES = {"undermining": Undermining, "karst": Karst}
_WATER = "groundwater_depth_m"
_FORECASTS = ("undermining", "karst", "flooding", "frost_heave")


class Guess(NamedTuple):
    """`weight` says only which are likelier, and `finding` names the work of a survey that would show this one."""

    id: str
    name: Phrase
    site: Site
    weight: float
    finding: str | None


def guesses(site: Site) -> list[Guess]:
    """From the likeliest."""
    found: list[Guess] = []
    for guess in _completions(site) if site.is_surveyed else _models(site):
        if all(guess.site != other.site for other in found):
            found.append(guess)
    return found[:MOST_GROUNDS]


def _is_special(layer: Layer) -> bool:
    is_tested = layer.collapse or layer.swelling or layer.saline or layer.frozen
    return bool(is_tested or layer.origin in ("technogenic", "biogenic") or layer.soil in ("fill", *ORGANIC))


def special_depth_m(site: Site) -> float:
    """The bottom of the lowest special soil."""
    bottoms = (
        zip(layers, accumulate(each.thickness_m for each in layers), strict=True) for _, layers, _ in site.profiles
    )
    return max((bottom_m for profile in bottoms for layer, bottom_m in profile if _is_special(layer)), default=0.0)


def _water_m(site: Site) -> float | None:
    """As far as the project tells or hints."""
    if site.states("groundwater_depth_m"):
        return float("inf") if site.groundwater_depth_m is None else site.groundwater_depth_m
    return 1.0 + _cut_m(site) if site.landform == "flood_plain" else None


def _cut_m(site: Site) -> float:
    """A supposed water level counts from the planned surface, so that a cut does not leave it above the ground."""
    return max(0.0, -surface_at(site, 0).raised_m)


def _models(site: Site) -> Iterator[Guess]:
    """The landform and the water lead, then the town. A sound ground and a wet one are tried if they can be."""
    brought, barred, water_m = region.of_landform(site, "brings"), region.of_landform(site, "unlikely"), _water_m(site)
    is_wet = site.flooding is not None if water_m is None else water_m <= _HIGH_WATER_M
    leading = [*brought, *(("soft", "peat") if is_wet else ()), *(region.of_town(site) or _USUAL)]

    def possible(keys: Sequence[str]) -> list[Row]:
        found = (row for key in dict.fromkeys(keys) if key not in barred for row in rows("ground_models", id=key))
        return [row for row in found if _agrees(row, site, water_m)]

    kept = possible(("sound_loam", "sand"))[:1] + possible(["soft"])
    likely = possible(leading)
    others = [row for row in likely if row not in kept][: MOST_GROUNDS - len(kept)]
    chosen = [row for row in likely if row in others or row in kept] + [row for row in kept if row not in likely]
    chosen += [row for row in possible(["sand"]) if len(chosen) < 3 and row not in chosen]
    for row, weight in zip(chosen, _WEIGHTS, strict=False):
        yield _model(site, row, water_m, weight)


def _agrees(row: Row, site: Site, water_m: float | None) -> bool:
    if row["adds"] in _TERRITORIES and site.states(row["adds"]):
        return False
    return water_m is None or row["least_water_m"] <= water_m <= (row["most_water_m"] or float("inf"))


def _model(site: Site, row: Row, water_m: float | None, weight: float) -> Guess:
    forecast_m = site.flooding.forecast_depth_m if site.flooding else None
    water_m = max(row["water_m"] + _cut_m(site), forecast_m or 0.0) if water_m is None else water_m
    is_loess, upper_m = row["upper"].startswith("loess_"), row["upper_m"]
    upper_m = min(upper_m, round(water_m - _DRY_FRINGE_M - _TOPSOIL_M, 1)) if is_loess else upper_m
    upper = Layer(soil=row["upper"].removeprefix("loess_"), thickness_m=upper_m, origin="loess" if is_loess else None)
    lower = Layer(soil=row["lower"], thickness_m=_DEPTH_M - _TOPSOIL_M - upper_m)
    layers = (
        Layer(soil="topsoil", thickness_m=_TOPSOIL_M),
        completed(upper, row["upper_grade"], water_m < _TOPSOIL_M + upper_m / 2, swells=row["adds"] == "swelling"),
        completed(lower, row["lower_grade"], water_m < _DEPTH_M / 2),
    )
    guessed = filled(site.model_copy(update={"layers": layers}), groundwater_depth_m=min(water_m, _DEPTH_M))
    name = say(f"scenario.{row['id']}", thickness=upper_m)
    return Guess(row["id"], name, _forecast(guessed, 1.0, row["adds"]), weight, row["finding"])


def _forecast(site: Site, grade: float, adds: str | None = None) -> Site:
    """With the numbers that its hazards lack, and a frost depth."""
    site = filled(site, **{adds: _TERRITORIES[adds]()}) if adds in _TERRITORIES else site
    given = {key: with_findings(part, key, grade) for key in _FORECASTS if (part := getattr(site, key))}
    if (karst := site.karst) and karst.tilt_mm_m is not None and karst.sinkhole_diameter_m is None:
        del given["karst"]  # only a trough is forecast
    if (flooding := site.flooding) and flooding.forecast_depth_m is None and site.groundwater_depth_m is not None:
        risen_m = min(given["flooding"].forecast_depth_m + _cut_m(site), site.groundwater_depth_m)
        given["flooding"] = filled(flooding, forecast_depth_m=risen_m)
    frost_m = None if site.city else finding("site.frost_depth_m", grade)
    return filled(site.model_copy(update=given), frost_depth_m=frost_m)


def _completions(site: Site) -> Iterator[Guess]:
    """The layers as told, with usual, weak and sound values for the rest, and with what the region makes suspect."""
    suspected = {suspicion.field.rpartition(".")[2] for suspicion in region.suspicions(site)}
    is_unknown_region = not region.of_town(site) and site.landform != "flood_plain"

    def guess(key: str, weight: float, work: str | None, grade: float, adds: str | None = None) -> Guess:
        return Guess(key, say(f"scenario.{key}"), _completed_site(site, grade, adds), weight, work)

    usual = guess("usual_values", 2.0, None, 1.0)
    loess = guess("loess_layers", 3.0 if "collapse" in suspected else 1.0, "collapse", 1.0, "collapse")
    adds_loess = _loess_m(loess.site) - _loess_m(usual.site) >= _LEAST_LOESS_M
    is_loess_open = adds_loess and ("collapse" in suspected or is_unknown_region)
    yield from [loess] if is_loess_open and "collapse" in suspected else ()
    yield usual
    is_water_open = any(not site.states(_WATER) and not hole.states(_WATER) for hole in site.boreholes or [site])
    has_untested = any(_is_untested_loess(layer) for _, layers, _ in site.profiles for layer in layers)
    work = "collapse" if has_untested else "water" if is_water_open else None
    yield guess("weak_values", 1.0, work, 2.0)
    yield guess("sound_values", 1.0, work, 0.0)
    for key, name in (("swelling", "swelling_layers"), ("undermining", "mined_too"), ("karst", "karst_too")):
        yield from [guess(name, 1.0, key, 1.0, key)] if key in suspected else ()
    yield from [loess] if is_loess_open else ()


def _loess_m(site: Site) -> float:
    return max(sum(layer.thickness_m for layer in layers if layer.collapse) for _, layers, _ in site.profiles)


def _is_untested_loess(layer: Layer) -> bool:
    return not layer.collapse.strain if layer.collapse else layer.origin == "loess" and not layer.states("collapse")


def _completed_site(site: Site, grade: float, adds: str | None) -> Site:
    if not all(hole.states(_WATER) for hole in site.boreholes or [site]):
        site = filled(site, groundwater_depth_m=_likely_water_m(site, grade, adds))
    profiles = [_completed_layers(layers, water_m, grade, adds) for _, layers, water_m in site.profiles]
    holes = tuple(hole.model_copy(update={"layers": own}) for hole, own in zip(site.boreholes, profiles, strict=False))
    return _forecast(site.model_copy(update={"boreholes": holes} if holes else {"layers": profiles[0]}), grade, adds)


def _likely_water_m(site: Site, grade: float, adds: str | None) -> float:
    """Below any loess, and high in peat or on a flood plain."""
    layers = site.profiles[0][1]
    bottoms_m = list(accumulate(layer.thickness_m for layer in layers))
    dry_m = [
        bottom_m + _DRY_FRINGE_M
        for layer, bottom_m in zip(layers, bottoms_m, strict=True)
        if layer.collapse or (layer.origin == "loess" and not layer.states("collapse"))
    ]
    if site.landform == "flood_plain" or any(
        layer.soil in ORGANIC or layer.origin == "biogenic" for layer in layers[:3]
    ):
        grade = 2.0
    usual_m = finding("site.groundwater_depth_m", 0.0 if adds in ("collapse", "swelling") else grade)
    forecast_m = site.flooding.forecast_depth_m if site.flooding else None
    return round(min(300.0, max(usual_m + _cut_m(site), forecast_m or 0.0, *dry_m)), 1)


def _parted(layer: Layer, top_m: float, down_to_m: float) -> Iterator[tuple[Layer, bool]]:
    """Its parts above and below a depth; the flag marks the upper one."""
    upper_m = min(layer.thickness_m, max(0.0, round(down_to_m - top_m, 1)))
    for thickness_m, is_upper in ((upper_m, True), (round(layer.thickness_m - upper_m, 6), False)):
        if thickness_m >= _THINNEST_M:
            yield layer.model_copy(update={"thickness_m": thickness_m}), is_upper


def _weak_to_m(layer: Layer, top_m: float) -> float:
    """Weak soil is supposed near the surface: in all of a layer that ends soon, or the top of a thick first one."""
    bottom_m = top_m + layer.thickness_m
    if _is_special(layer) or (top_m < _WEAK_M and bottom_m <= 2 * _WEAK_M):
        return float("inf")
    return _WEAK_M if top_m < _WEAK_M / 2 else 0.0


def _completed_layers(
    layers: Sequence[Layer], water_m: float | None, grade: float, adds: str | None
) -> tuple[Layer, ...]:
    """The lowest soil goes on below the borehole, but a special one gives way to ordinary ground."""
    found, top_m, deep_grade = [], 0.0, _FIRM if grade > 1 else grade
    wet_m = float("inf") if water_m is None else water_m
    for layer in layers:
        is_open = may_be_loess(layer, top_m) and not layer.states("collapse") and not _is_untested_loess(layer)
        as_loess = is_open and adds == "collapse"
        upper_m = _weak_to_m(layer, top_m) if grade > 1 else 0.0
        upper_m = min(wet_m - _DRY_FRINGE_M, _DEEPEST_LOESS_M) if as_loess else upper_m
        for part, is_upper in _parted(layer, top_m, min(upper_m, top_m + layer.thickness_m + 1)):
            swells = adds == "swelling" and top_m < wet_m and may_swell(layer, top_m)
            submerged = wet_m < top_m + min(part.thickness_m / 2, 3.0)
            found.append(completed(part, grade if is_upper else deep_grade, submerged, as_loess and is_upper, swells))
            top_m += part.thickness_m
    if top_m >= _DEPTH_M:
        return tuple(found)
    rest_m = round(max(_DEPTH_M - top_m, 1.0), 2)
    is_ordinary = not _is_special(found[-1]) and found[-1].soil != "topsoil"
    below = (
        layers[-1].model_copy(update={"thickness_m": rest_m}) if is_ordinary else Layer(soil="loam", thickness_m=rest_m)
    )
    return (*found, completed(below, deep_grade if is_ordinary else grade / 2, water_m is not None))
