"""Laboratory results of an AGS4 file, gathered into the layers that their samples came from."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean

from calculators.formulas import correlations, indices
from osnova.readers.ags.groups import Groups, Record
from osnova.readers.findings import LayerData

# Heading: the layer's key, that key's unit, and the format's usual unit.
HEADINGS = {
    **dict.fromkeys(("LNMC_MC", "LDEN_MC", "TRIT_IMC", "CONG_MCI"), ("w", "", "%")),
    "LLPL_LL": ("w_l", "", "%"),
    "LLPL_PL": ("w_p", "", "%"),
    **dict.fromkeys(("LDEN_BDEN", "TRIT_BDEN", "TRET_BDEN", "CONG_BDEN"), ("gamma_kn_m3", "kN/m3", "t/m3")),
    **dict.fromkeys(("LPDN_PDEN", "CONG_PDEN"), ("gamma_s_kn_m3", "kN/m3", "t/m3")),
    **dict.fromkeys(("SHBG_PHI", "TREG_PHI"), ("phi_deg", "deg", "deg")),
    **dict.fromkeys(("SHBG_PCOH", "TREG_COH"), ("c_kpa", "kPa", "kPa")),
    **dict.fromkeys(("TRIT_CU", "LVAN_VNPK", "IVAN_IVAN"), ("c_u_kpa", "kPa", "kPa")),
    "RUCS_UCS": ("r_c_mpa", "MPa", "MPa"),
    "PTST_K": ("permeability_m_day", "m/day", "m/s"),
}
OTHER_HEADINGS = {"CONS_INMV": "e_mpa", "GCHM_RESL": "organic_content", "GRAT_PERP": "soil"}
_GENERAL = {"TRIT": "TRIG", "TRET": "TREG", "CONS": "CONG"}  # where a test's sample is described
GROUPS = frozenset(heading[:4] for heading in (*HEADINGS, *OTHER_HEADINGS, *_GENERAL.values()))
_WEAKEST = ("phi_deg", "c_kpa", "c_u_kpa", "r_c_mpa", "e_mpa")
_SURVIVE_REMOULDING = ("w_l", "w_p", "gamma_s_kn_m3", "organic_content")
_DISTURBED = ("REMOULD", "RECOMPACT", "RECONSTIT", "DISTURBED", "COMPACT")
_WORKING_STRESS_KPA = (100, 250)


@dataclass(frozen=True)
class Result:
    depth_m: float
    key: str
    value: float
    record: Record
    remoulded: bool = False


def _sample(record: Record) -> tuple[str, ...]:
    return tuple(record.text(heading) for heading in ("SAMP_TOP", "SAMP_REF", "SAMP_ID"))


def _depth_m(groups: Groups, record: Record) -> float | None:
    depths = (groups.number(record, heading, "m") for heading in ("SPEC_DPTH", "SAMP_TOP", "IVAN_DPTH"))
    return next((depth for depth in depths if depth is not None), None)


def results_at(groups: Groups, location: str) -> list[Result]:
    remoulded = {
        (group, _sample(record))
        for group in GROUPS
        for record in groups.at(group, location)
        if record.text(f"{group}_COND").upper().startswith(_DISTURBED)
    }
    return [
        Result(depth_m, key, value, record, (_GENERAL.get(group, group), _sample(record)) in remoulded)
        for group, record, key, value in _values(groups, location)
        if value is not None and (depth_m := _depth_m(groups, record)) is not None
    ]


def _values(groups: Groups, location: str) -> Iterator[tuple[str, Record, str, float | None]]:
    for heading, (key, unit, usual) in HEADINGS.items():
        for record in groups.at(heading[:4], location):
            yield heading[:4], record, key, groups.number(record, heading, unit, usual)
    for record in groups.at("GCHM", location):
        if record.text("GCHM_CODE").upper() in ("OGM", "OMC", "ORG") and record.text("GCHM_UNIT") == "%":
            yield "GCHM", record, "organic_content", groups.number(record, "GCHM_RESL", "", "%")
    highest: dict[tuple[str, ...], float] = {}
    for record in groups.at("CONS", location):
        stress_kpa = groups.number(record, "CONS_INCF", "kPa") or 0.0
        first_loading = stress_kpa > highest.get(_sample(record), 0.0)
        highest[_sample(record)] = max(stress_kpa, highest.get(_sample(record), 0.0))
        if first_loading and _WORKING_STRESS_KPA[0] <= stress_kpa <= _WORKING_STRESS_KPA[1]:
            m_v = groups.number(record, "CONS_INMV", "m2/MN")
            yield "CONS", record, "e_mpa", correlations.oedometer_modulus_mpa(m_v) if m_v and m_v > 0 else None


def gradings_at(groups: Groups, location: str) -> list[tuple[float, str]]:
    """The depth of each grading curve, with the sand or coarse soil that it shows."""
    curves: dict[tuple[float, tuple[str, ...]], list[tuple[float, float]]] = {}
    for record in groups.at("GRAT", location):
        size_mm, passing = groups.number(record, "GRAT_SIZE", "mm"), groups.number(record, "GRAT_PERP", "", "%")
        if size_mm and size_mm > 0 and passing is not None and (depth_m := _depth_m(groups, record)) is not None:
            curves.setdefault((depth_m, _sample(record)), []).append((size_mm, passing))
    return [(depth_m, soil) for (depth_m, _), curve in curves.items() if (soil := correlations.sand_name(curve))]


def properties(results: list[Result]) -> tuple[LayerData, bool]:
    """The mean of each index and the least of each strength, and whether remoulded samples had to serve for φ and c."""
    layer: LayerData = {}
    borrowed = False
    for key in dict.fromkeys(result.key for result in results):
        found = [result for result in results if result.key == key]
        values = [result.value for result in found if not result.remoulded or key in _SURVIVE_REMOULDING]
        if not values and key in ("phi_deg", "c_kpa"):
            values, borrowed = [result.value for result in found], True
        if values:
            layer[key] = float(f"{min(values) if key in _WEAKEST else fmean(values):.4g}")
    return layer, borrowed


def cone_liquidity(layer: LayerData) -> float | None:
    """By the norm's liquid limit, where that makes the soil softer than the file's own limit does."""
    w, w_l, w_p = (layer.get(key) for key in ("w", "w_l", "w_p"))
    if w is None or w_l is None or w_p is None or w <= w_p:
        return None
    cone = max(correlations.cone_liquid_limit(w_l), w_p + 0.01)
    return min(10.0, round(indices.liquidity_index(w, cone, w_p), 2)) if cone < w_l else None
