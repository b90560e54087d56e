"""Laboratory results of an AGS4 file, gathered into the layers that their samples came from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean

from calculators.formulas import correlations, indices
from osnova.readers.ags.groups import Groups, Record
from osnova.readers.findings import LayerData
from osnova.readers.text import is_unknown

# Heading: the layer's key, that key's unit, and the format's usual unit.
HEADINGS = {
    **dict.fromkeys(("LNMC_MC", "LDEN_MC", "TRIT_IMC", "CONG_MCI", "IDEN_MC"), ("w", "", "%")),
    "LLPL_LL": ("w_l", "", "%"),
    "LLPL_PL": ("w_p", "", "%"),
    **dict.fromkeys(
        ("LDEN_BDEN", "TRIT_BDEN", "TRET_BDEN", "CONG_BDEN", "IDEN_IDEN"), ("gamma_kn_m3", "kN/m3", "t/m3")
    ),
    **dict.fromkeys(("LPDN_PDEN", "CONG_PDEN"), ("gamma_s_kn_m3", "kN/m3", "t/m3")),
    **dict.fromkeys(("SHBG_PHI", "TREG_PHI"), ("phi_deg", "deg", "deg")),
    **dict.fromkeys(("SHBG_PCOH", "TREG_COH"), ("c_kpa", "kPa", "kPa")),
    **dict.fromkeys(("TRIT_CU", "LVAN_VNPK", "IVAN_IVAN"), ("c_u_kpa", "kPa", "kPa")),
    "CONG_IVR": ("void_ratio", "", ""),
    "RUCS_UCS": ("r_c_mpa", "MPa", "MPa"),
    "PTST_K": ("permeability_m_day", "m/day", "m/s"),
}
OTHER_HEADINGS = {"TRIT_DEVF": "c_u_kpa", "CONS_INMV": "e_mpa", "GCHM_RESL": "organic_content", "GRAT_PERP": "soil"}
_GENERAL = {"TRIT": "TRIG", "TRET": "TREG", "CONS": "CONG"}  # where a test's sample is described
GROUPS = frozenset(heading[:4] for heading in (*HEADINGS, *OTHER_HEADINGS, *_GENERAL.values()))
_WEAKEST = ("phi_deg", "c_kpa", "c_u_kpa", "r_c_mpa", "e_mpa")
_SURVIVE_REMOULDING = ("w_l", "w_p", "gamma_s_kn_m3", "organic_content")
_DISTURBED = ("REMOULD", "RECOMPACT", "RECONSTIT", "DISTURBED", "COMPACT")
_WORKING_STRESS_KPA = (100, 250)
_ORGANIC_CODES, _IGNITION = ("OGM", "OMC", "ORG"), "LOI"
_DEPTHS = ("SPEC_DPTH", "SAMP_TOP", "IVAN_DPTH", "IDEN_DPTH")


@dataclass(frozen=True, eq=False)
class Result:
    depth_m: float
    key: str
    value: float
    record: Record
    heading: str
    remoulded: bool = False


def _sample(record: Record) -> tuple[str, ...]:
    return tuple(record.text(heading) for heading in ("SAMP_TOP", "SAMP_REF", "SAMP_ID"))


def _depth_m(groups: Groups, record: Record) -> float | None:
    depths = (groups.depth(record, heading) for heading in _DEPTHS)
    return next((depth for depth in depths if depth is not None), None)


def results_at(groups: Groups, location: str) -> list[Result]:
    remoulded = {
        (group, _sample(record))
        for group in GROUPS
        for record in groups.at(group, location)
        if record.text(f"{group}_COND").upper().startswith(_DISTURBED)
    }
    results = []
    for heading, record, key, value in _values(groups, location):
        if value is not None and (depth_m := _depth_m(groups, record)) is not None:
            disturbed = (_GENERAL.get(heading[:4], heading[:4]), _sample(record)) in remoulded
            results.append(Result(depth_m, key, value, record, heading, disturbed))
        elif value is not None:
            groups.leave_out(record, heading, "no_depth")
    return results


def _values(groups: Groups, location: str) -> Iterator[tuple[str, Record, str, float | None]]:
    for heading, (key, unit, usual) in HEADINGS.items():
        for record in groups.at(heading[:4], location):
            if record.text("LNMC_ISNT").upper() in ("N", "NO", "FALSE"):
                groups.leave_out(record, heading, "not_natural")
            else:
                yield heading, record, key, groups.number(record, heading, unit, usual)
    for record in groups.at("TRIT", location):
        if is_unknown(record.text("TRIT_CU")) and (deviator := groups.number(record, "TRIT_DEVF", "kPa")):
            yield "TRIT_DEVF", record, "c_u_kpa", deviator / 2
    for record in groups.at("GCHM", location):
        if record.text("GCHM_CODE").upper() in (*_ORGANIC_CODES, _IGNITION):
            yield "GCHM_RESL", record, "organic_content", groups.number(record, "GCHM_RESL", "", "%", "GCHM_UNIT")
        else:
            groups.leave_out(record, "GCHM_RESL", "other_quantity")
    yield from _moduli(groups, groups.at("CONS", location))


def _moduli(groups: Groups, steps: list[Record]) -> Iterator[tuple[str, Record, str, float | None]]:
    """The steps of a test go by their numbers, in whatever order the file has them."""
    highest: dict[tuple[str, ...], float] = {}
    numbered = all(step.text("CONS_INCN").isdecimal() for step in steps)
    for record in sorted(steps, key=lambda step: int(step.text("CONS_INCN")[:9]) if numbered else 0):
        stress_kpa, test = groups.number(record, "CONS_INCF", "kPa") or 0.0, (*_sample(record), record.text("SPEC_REF"))
        first_loading = stress_kpa > highest.get(test, 0.0)
        highest[test] = max(stress_kpa, highest.get(test, 0.0))
        if first_loading and _WORKING_STRESS_KPA[0] <= stress_kpa <= _WORKING_STRESS_KPA[1]:
            m_v = groups.number(record, "CONS_INMV", "m2/MN")
            yield "CONS_INMV", record, "e_mpa", correlations.oedometer_modulus_mpa(m_v) if m_v and m_v > 0 else None
        elif record.text("CONS_INMV"):
            groups.leave_out(record, "CONS_INMV", "other_step")


def gradings_at(groups: Groups, location: str) -> list[tuple[float, str]]:
    """The depth of each grading curve, with the sand or coarse soil that it shows."""
    curves: dict[tuple[float, tuple[str, ...]], list[tuple[float, float]]] = {}
    for record in groups.at("GRAT", location):
        size_mm, passing = groups.number(record, "GRAT_SIZE", "mm"), groups.number(record, "GRAT_PERP", "", "%")
        if size_mm and size_mm > 0 and passing is not None and (depth_m := _depth_m(groups, record)) is not None:
            curves.setdefault((depth_m, _sample(record)), []).append((size_mm, passing))
    return [(depth_m, soil) for (depth_m, _), curve in curves.items() if (soil := correlations.sand_name(curve))]


def properties(groups: Groups, results: list[Result]) -> dict[str, list[Result]]:
    """The results that count for each key. Remoulded samples serve for φ and c only for want of others."""
    counted = {}
    for key in dict.fromkeys(result.key for result in results):
        found = [result for result in results if result.key == key]
        sound = [result for result in found if not result.remoulded or key in _SURVIVE_REMOULDING]
        sound = sound or (found if key in ("phi_deg", "c_kpa") else [])
        direct = [result for result in sound if not by_ignition(result)] or sound
        for result in found:
            if result not in direct:
                groups.leave_out(result.record, result.heading, "ignition" if result in sound else "remoulded")
        if direct:
            counted[key] = direct
    return counted


def value_of(results: list[Result]) -> float:
    """The mean of an index, and the least of a strength."""
    values = [result.value for result in results]
    return float(f"{min(values) if results[0].key in _WEAKEST else fmean(values):.4g}")


def by_ignition(result: Result) -> bool:
    return result.record.text("GCHM_CODE").upper() == _IGNITION


def by_the_norms_cone(groups: Groups, limits: list[Result]) -> bool:
    """The 76 g cone, whose liquid limit needs no conversion."""
    methods = (groups.meaning(each.record, "LLPL_CONE") + groups.meaning(each.record, "LLPL_TYPE") for each in limits)
    return all(re.search(r"76 ?g|vasil|^76", method, re.IGNORECASE) for method in methods)


def of_different_tests(angles: list[Result], cohesions: list[Result]) -> bool:
    weakest = [
        {each.record.line for each in found if each.value == min(r.value for r in found)}
        for found in (angles, cohesions)
    ]
    return all(weakest) and not weakest[0] & weakest[1]


def cone_liquidity(layer: LayerData) -> float | None:
    """By the norm's liquid limit, where that makes the soil softer than the file's own limit does."""
    w, w_l, w_p = (layer.get(key) for key in ("w", "w_l", "w_p"))
    if w is None or w_l is None or w_p is None or w <= w_p:
        return None
    cone = max(correlations.cone_liquid_limit(w_l), w_p + 0.01)
    return min(10.0, round(indices.liquidity_index(w, cone, w_p), 2)) if cone < w_l else None
