"""Plausible values for what a layer does not tell. Whatever it does tell is kept.

A soil's `grade` runs from 0, sound, through 1, usual, to 2, weak. Known values place a layer on that scale, and the
more of them there are, the less a scenario may move it.
"""

from statistics import fmean
from typing import Any, TypeVar

import numpy as np

from calculators.formulas.indices import GAMMA_WATER
from calculators.model.profile import read_stratum
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum
from kb.norm_tables import column, rows, table
from kb.schema.base import Model
from kb.schema.conditions.collapsible import Collapse
from kb.schema.conditions.fill import Fill
from kb.schema.conditions.saline import Leached
from kb.schema.conditions.swelling import Swelling
from kb.schema.layer import Layer, Saturated
from kb.schema.soil_values import CLAYEY, ORGANIC

M = TypeVar("M", bound=Model)
_STRENGTH = ("phi_deg", "c_kpa", "e_mpa")
_TELLING = ("void_ratio", "liquidity_index", "phi_deg", "e_mpa", "r_c_mpa")
_LOESS_ORIGINS = (None, "loess", "aeolian", "deluvial", "proluvial")
_DEEPEST_LOESS_TOP_M, _DEEPEST_SWELLING_TOP_M = 20.0, 10.0
_SUBMERGED = 0.95
_TEST_KPA = (50, 100, 200, 300, 500, 800, 1200)
_CURVE_POWER, _FLATTENED_POWER = 0.85, 0.45  # of the pressure, below and above 300 kPa
_COLLAPSE_STRAIN = 0.01
_SOFTENING = 0.55
_PEATY = 0.1  # organic content


def _read(layer: Layer) -> Stratum:
    return read_stratum(Stratum("", ("",), layer, layer.soil, 0.0, layer.thickness_m), Sheet(recording=False))


def may_be_loess(layer: Layer, top_m: float) -> bool:
    if layer.soil not in ("loam", "sandy_loam") or layer.origin not in _LOESS_ORIGINS or top_m > _DEEPEST_LOESS_TOP_M:
        return False
    known = _read(layer)
    is_wet = (known.saturation or 0) > 0.8 or (known.liquidity_index or 0) > 0.5 or (layer.w or 0) > 0.26
    is_dense = (known.void_ratio or 1) < 0.65 or (layer.gamma_kn_m3 or 0) > 19
    return not (is_wet or is_dense or layer.saline or layer.frozen)


def may_swell(layer: Layer, top_m: float) -> bool:
    return layer.soil == "clay" and top_m < _DEEPEST_SWELLING_TOP_M and (_read(layer).liquidity_index or 0) <= 0.25


def finding(key: str, grade: float) -> float:
    row = rows("typical_findings", key=key)[0]
    return float(f"{np.interp(grade, (0, 1, 2), (row['mild'], row['usual'], row['severe'])):.3g}")


def filled(model: M, **values: Any) -> M:
    """With these values for the keys that it leaves out."""
    return model.model_copy(update={k: v for k, v in values.items() if v is not None and not model.states(k)})


def with_findings(model: M, prefix: str, grade: float) -> M:
    """With every number that the table of findings has for it."""
    keys = (row["key"].partition(".") for row in table("typical_findings"))
    return filled(model, **{key: finding(f"{own}.{key}", grade) for own, _, key in keys if own == prefix})


def _typical(kind: str, grade: float) -> dict[str, float]:
    found, grades = rows("typical_soils", kind=kind), column("typical_soils", "grade", kind=kind)
    keys = (key for key, value in found[0].items() if isinstance(value, float))
    return {key: float(np.interp(grade, grades, [row[key] for row in found])) for key in keys}


def _kind(layer: Layer, is_loess: bool) -> str:
    if layer.soil in CLAYEY and (layer.origin == "biogenic" or (layer.organic_content or 0) > _PEATY):
        return "peaty"
    if layer.origin == "technogenic" and layer.soil in CLAYEY:
        return "fill"
    return f"loess_{layer.soil}" if is_loess and layer.soil in ("loam", "sandy_loam") else layer.soil


def _grade(kind: str, known: Stratum, wanted: float) -> float:
    found, places = rows("typical_soils", kind=kind), []
    for key in _TELLING:
        value = getattr(known, key, None) if key != "r_c_mpa" else known.layer.r_c_mpa
        if value is not None and len(found) > 1 and found[0][key] is not None:
            values, grades = zip(*sorted((row[key], row["grade"]) for row in found), strict=True)
            places.append(float(np.interp(value, values, grades)))
    if known.layer.fill and known.layer.fill.kind != "unknown" and kind == "fill":
        places.append({"spoil": 1.0, "dump": 2.0}.get(known.layer.fill.kind, 0.0))
    return min(2.0, max(0.0, fmean(places) + (wanted - 1) / (1 + len(places)))) if places else wanted


def completed(layer: Layer, grade: float, submerged: bool, as_loess: bool = False, swells: bool = False) -> Layer:
    """`as_loess` and `swells` make it so; a layer that says so itself needs neither."""
    known = _read(layer)
    is_dry = not submerged and (known.saturation or 0) <= 0.8 and not (layer.states("collapse") and not layer.collapse)
    looks_like_loess = may_be_loess(layer, 0.0) and (known.void_ratio or 0) >= 0.8 and (known.saturation or 1) < 0.7
    is_loess = layer.collapse is not None or (is_dry and (as_loess or layer.origin == "loess" or looks_like_loess))
    kind = _kind(layer, is_loess)
    usual = _typical(kind, own := _grade(kind, known, grade))
    if layer.soil == "topsoil":
        return layer
    layer = _weighed(layer, known, usual, submerged)
    lacking = {key: round(usual[key], 1) for key in _STRENGTH if getattr(known, key) is None}
    if lacking or is_loess or layer.origin == "technogenic":  # a value from the norm's tables may no longer be read
        layer = filled(layer, **{key: getattr(known, key) for key in _STRENGTH} | lacking)
    others = ("permeability_m_day", "c_u_kpa", "organic_content", "r_c_mpa")
    layer = filled(layer, **{key: float(f"{usual[key]:.2g}") for key in others if key in usual})
    layer = with_findings(layer, "layer", own) if "c_u_kpa" in usual else layer
    layer = _with_tests(filled(layer, swelling=Swelling()) if swells else layer, is_loess, grade)
    if layer.collapse or layer.swelling or layer.saline:
        layer = _softened(layer, usual.get("softening", _SOFTENING))
    return _as_fill(layer, own) if layer.soil == "fill" or layer.origin == "technogenic" else layer


def _weighed(layer: Layer, known: Stratum, usual: dict[str, float], submerged: bool) -> Layer:
    """A unit weight, a water content and limits that agree with one another."""
    gamma, w, e = layer.gamma_kn_m3, layer.w, known.void_ratio
    particles = layer.gamma_s_kn_m3 or round(max(usual["gamma_s_kn_m3"], (gamma or 0) + 1), 1)
    saturation = max(usual["saturation"], _SUBMERGED * submerged)
    liquidity = usual.get("liquidity_index", 0.5) if layer.liquidity_index is None else layer.liquidity_index
    plasticity = known.plasticity_index or usual.get("plasticity_index", 0.13)
    if w is None and layer.soil in CLAYEY and (layer.w_p or layer.w_l):
        w = max(0.02, (layer.w_p or (layer.w_l or 0) - plasticity) + liquidity * plasticity)
    if e is None and gamma:
        water = saturation * GAMMA_WATER
        e = particles * (1 + w) / gamma - 1 if w is not None else (particles - gamma) / max(gamma - water, 1.0)
    e = max(0.02, e or max(usual["void_ratio"], (w or 0) * particles / GAMMA_WATER))
    if w is None:
        w = gamma * (1 + e) / particles - 1 if gamma else saturation * e * GAMMA_WATER / particles
    w = round(min(max(w, 0.0), layer.w or 2.5 + 20 * (layer.soil in ORGANIC)), 3)
    gamma = round(min(max(particles * (1 + w) / (1 + e), 5.0), particles - 0.1), 2)
    layer = filled(layer, gamma_s_kn_m3=particles, w=w, gamma_kn_m3=gamma)
    if layer.soil not in CLAYEY:
        return layer
    w_p = layer.w_p or max(0.01, layer.w_l - plasticity if layer.w_l else w - liquidity * plasticity)
    return filled(layer, w_p=round(w_p, 3), w_l=round(w_p + plasticity, 3))


def _curve(strain_at_300_kpa: float) -> tuple[tuple[float, float], ...]:
    return tuple((float(p_kpa), min(0.5, round(strain_at_300_kpa * _growth(p_kpa), 4))) for p_kpa in _TEST_KPA)


def _growth(p_kpa: float) -> float:
    return float((p_kpa / 300) ** (_CURVE_POWER if p_kpa < 300 else _FLATTENED_POWER))


def _carried_on(curve: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    last_kpa, last = curve[-1]
    return (*curve, *(point for point in _curve(last / _growth(max(last_kpa, 5))) if point[0] > last_kpa))


def _with_tests(layer: Layer, is_loess: bool, grade: float) -> Layer:
    """A test that the scenario does not suppose to show anything is entered as `none`."""
    tests: dict[str, Any] = {"collapse": None, "swelling": None}
    if is_loess:
        given = layer.collapse or Collapse()
        strain = _COLLAPSE_STRAIN / _growth(given.p_sl_kpa) if given.p_sl_kpa else finding("collapse.strain", grade)
        tests["collapse"] = given.model_copy(update={"strain": _carried_on(given.strain or _curve(strain))})
    if given_swelling := layer.swelling:
        largest = max((strain for _, strain in given_swelling.strain or ()), default=0.0)
        swelling = filled(given_swelling, free_strain=max(1.3 * largest, finding("swelling.free_strain", grade)))
        swelling = filled(swelling, p_sw_kpa=1.3 * swelling.strain[-1][0] if swelling.strain else None)
        swelling = with_findings(swelling, "swelling", grade)
        assert swelling.p_sw_kpa is not None and swelling.free_strain is not None
        falling = ((0.25 * swelling.p_sw_kpa, 0.45 * swelling.free_strain), (swelling.p_sw_kpa, 0.0))
        tests["swelling"] = filled(swelling, strain=falling if swelling.p_sw_kpa else None)
    if layer.saline:
        curve = _carried_on(layer.saline.strain or _curve(finding("saline.strain", grade)))
        tests["saline"] = with_findings(layer.saline.model_copy(update={"strain": curve}), "saline", grade)
    if layer.frozen:
        tests["frozen"] = filled(with_findings(layer.frozen, "frozen", grade), permafrost=False)
    return layer.model_copy(update=tests)


def _softened(layer: Layer, share: float) -> Layer:
    """Soaking leaves that share of the cohesion and the stiffness, and takes less of the friction."""
    dry = _read(layer)
    if dry.phi_deg is None or dry.c_kpa is None or dry.e_mpa is None:
        return layer
    wet = {"phi_deg": round(dry.phi_deg * (0.6 + 0.4 * share)), "c_kpa": round(dry.c_kpa * share)}
    saturated = filled(layer.saturated or Saturated(), **wet, e_mpa=max(0.05, round(dry.e_mpa * share, 1)))
    leached = {"saline": filled(layer.saline, leached=Leached(**wet))} if layer.saline else {}
    return layer.model_copy(update={"saturated": saturated, **leached})


def _as_fill(layer: Layer, grade: float) -> Layer:
    fill = with_findings(layer.fill or Fill(), "fill", grade)
    fill = filled(fill, material="clayey" if layer.soil == "fill" else None)
    kind = fill.kind if fill.kind != "unknown" else "spoil" if grade < 1.5 else "dump"
    return layer.model_copy(update={"fill": fill.model_copy(update={"kind": kind}), "origin": "technogenic"})
