"""Collapsible loess: collapse under its own weight and under a base."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import indices
from calculators.formulas.numeric import Array, round_up, split
from calculators.foundations.common.unevenness import movement_ratio
from calculators.model.case import Case
from calculators.model.design import AddedSettlement, Trial
from calculators.model.ground import Ground
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Missing, Remark, Unknown, missing
from calculators.model.stratum import Stratum
from kb.text import say

MARK = "collapsible"
_CLEARED = "cleared_by_test"
_SUBLAYER_M = 0.5
_TYPE_ONE_CM = 5.0


@dataclass
class Collapse:
    """With `needs`, the value is a lower bound. `bottom_m` is where the last collapsing sublayer ends."""

    value_cm: float = 0.0
    bottom_m: float = 0.0
    rows: list[dict[str, float]] = field(default_factory=list)
    needs: tuple[Remark, ...] = ()


def _saturated_weight(stratum: Stratum) -> Stratum:
    """With its pores full of water."""
    if MARK not in stratum.marks:
        return stratum
    layer, e = stratum.layer, stratum.void_ratio
    gamma = layer.saturated.gamma_kn_m3 if layer.saturated else None
    if gamma is None and e and layer.gamma_s_kn_m3:
        gamma = indices.buoyant_unit_weight(layer.gamma_s_kn_m3, e) + indices.GAMMA_WATER
    elif gamma is None and e and stratum.gamma_kn_m3:
        gamma = stratum.gamma_kn_m3 + indices.GAMMA_WATER * e / (1 + e)  # as if it were dry: an upper bound
    return stratum.but(gamma_kn_m3=gamma and max(gamma, stratum.gamma_kn_m3 or 0.0))


def soaked(case: Case, ground: Ground) -> Ground:
    """The ground with the weight that it has when wetted from above."""
    return case.once(ground.changed, _saturated_weight)


def thickness_m(case: Case) -> float:
    """H_sl: from the surface to the bottom of the last collapsible layer."""
    return max(stratum.bottom_m for stratum in case.ground.marked(MARK))


class _Collapsible(NamedTuple):
    """One stratum: its test, and each sublayer's middle, thickness, overburden, and collapse under that alone."""

    stratum: Stratum
    curve: Array
    p_sl_kpa: float
    sublayers: Array


def _curve(stratum: Stratum) -> collapse.Curve:
    test = stratum.layer.collapse
    if test is None or not test.strain:
        raise Missing(*stratum.questions("collapse"))
    return test.strain


def _sublayers(case: Case, heavy: Ground, upper_m: float, lower_m: float, stratum: Stratum) -> _Collapsible:
    curve, k_own, sublayers = _curve(stratum), collapse.self_weight_factor(thickness_m(case)), []
    if stratum.gamma_kn_m3 is None and stratum.layer.gamma_kn_m3:
        raise Missing(*stratum.questions("void_ratio"))
    for top, bottom in split(upper_m, lower_m, _SUBLAYER_M):
        own_kpa = heavy.effective_kpa(z_m := (top + bottom) / 2)
        own_cm = collapse.sublayer_collapse_cm(collapse.strain_at(curve, own_kpa), bottom - top, k_own)
        sublayers.append((z_m, bottom - top, own_kpa, own_cm))
    stated_kpa = stratum.layer.collapse.p_sl_kpa if stratum.layer.collapse else None
    p_sl_kpa = stated_kpa or collapse.initial_pressure_kpa(curve) or curve[-1][0]
    points = np.array([(0.0, 0.0), *curve] if curve[0][0] else curve).T
    return _Collapsible(stratum, points, p_sl_kpa, np.array(sublayers).T)


def _collapsible(case: Case, ground: Ground, top_m: float) -> list[_Collapsible | Missing]:
    """Below `top_m`, what does not depend on the load."""
    heavy, found = soaked(case, ground), list[_Collapsible | Missing]()
    for upper_m, lower_m, stratum in heavy.between(top_m, heavy.bottom_m):
        if MARK in stratum.marks:
            try:
                found.append(_sublayers(case, heavy, upper_m, lower_m, stratum))
            except Missing as lack:
                found.append(Missing(*lack.needs))
    if MARK in heavy.strata[-1].marks:
        found.append(missing(ground.field, "need.through_loess", bottom=ground.bottom_m))
    return found


def _untested(stratum: Stratum, stress_kpa: float) -> tuple[Remark, ...]:
    if stress_kpa <= (tested_kpa := _curve(stratum)[-1][0]):
        return ()
    return stratum.questions("collapse", "need.collapse_range", tested=tested_kpa, value=round_up(stress_kpa, 50))


def _sum_collapse(case: Case, ground: Ground, trial: Trial | None = None) -> Collapse:
    """Formula (Д.15) under a base, or under the soil's own weight; no sublayer gives less than it would under that."""
    result, k_own = Collapse(), collapse.self_weight_factor(case.once(thickness_m, case))
    area = trial.footprint if trial else None
    for part in case.once(_collapsible, case, ground, area.depth_m if area else 0.0):
        if isinstance(part, Missing):
            result.needs += part.needs
            continue
        stratum, curve, p_sl_kpa, (z_m, h_m, own_kpa, own_cm) = part
        k_load = collapse.load_factor(area.b_m, area.pressure_kpa, p_sl_kpa) if area else 0.0
        stress_kpa = own_kpa + np.maximum(0.0, trial.pressing_kpa(z_m)) if trial else own_kpa
        strain = np.interp(stress_kpa, *curve)
        loaded_cm = 100 * k_load * strain * h_m * (strain >= collapse.COUNTED_STRAIN - 1e-12)
        result.value_cm += float(np.maximum(loaded_cm, own_cm).sum())
        result.needs += _untested(stratum, float(stress_kpa.max()))
        for index in np.flatnonzero(loaded_cm + own_cm) if trial is None or trial.sheet.recording else ():
            sigma, k = (stress_kpa[index], k_load) if loaded_cm[index] >= own_cm[index] else (own_kpa[index], k_own)
            row = {
                "z": z_m[index],
                "h": h_m[index],
                "sigma_z": sigma,
                "epsilon_sl": np.interp(sigma, *curve),
                "k_sl": k,
            }
            result.rows.append({key: float(value) for key, value in row.items()})
            result.bottom_m = float(z_m[index] + h_m[index] / 2)
    return result


def own_collapse(case: Case, ground: Ground) -> Collapse:
    return case.once(_sum_collapse, case, ground)


def self_weight(case: Case, sheet: Sheet) -> Facts:
    result = own_collapse(case, case.ground)
    facts: Facts = {"collapse.thickness_m": thickness_m(case), "collapse.least_cm": round(result.value_cm, 6)}
    if result.needs:
        return facts | {"collapse.self_weight_collapse_cm": Unknown(result.needs)}
    sheet.note("self_weight_collapse", result.value_cm, result.rows)
    return facts | {"collapse.self_weight_collapse_cm": round(result.value_cm, 6)}


def _sinking_cm(trial: Trial) -> float:
    """The collapse under the soil's own weight, for a new structure that is designed for it as an action (9.1.6)."""
    building, site = trial.case.project.building, trial.case.project.site
    if building.protected_differential is None or building.existing or site.undermining or site.karst:
        return 0.0
    value_cm = own_collapse(trial.case, trial.ground).value_cm
    return value_cm if value_cm > _TYPE_ONE_CM else 0.0


def under_base(trial: Trial) -> Iterator[Check]:
    """Adds the collapse under the stress of the whole building and the soil's weight to the settlement."""
    result = _sum_collapse(trial.case, trial.ground, trial)
    trial.sheet.note("collapse", result.value_cm, result.rows)
    if sinking_cm := min(_sinking_cm(trial), result.value_cm):
        trial.facts["variant.sinking_cm"] = round(sinking_cm, 6)
    trial.added["collapse"] = AddedSettlement(say("settlement.collapse"), result.value_cm - sinking_cm, result.needs)
    unknown = result.needs and not result.value_cm
    trial.facts["variant.collapse_cm"] = Unknown(result.needs) if unknown else round(result.value_cm, 6)
    if not unknown and not trial.case.limits.needs:
        trial.facts["variant.uneven_collapse"] = round(movement_ratio(trial, result.value_cm), 6)
    return iter(())


def tested_range(trial: Trial) -> Iterator[Check]:
    """A test that showed no collapse clears a layer only up to the stress that it reached (Д.15)."""
    ground, needs = trial.ground, list[Remark]()
    for top_m, bottom_m, stratum in ground.between(trial.footprint.depth_m, trial.case.works.water_m):
        if _CLEARED in stratum.marks and not (MARK in stratum.marks or stratum.improved):
            depths_m = np.linspace(top_m, bottom_m, 9)
            own_kpa = [ground.effective_kpa(depth_m) for depth_m in depths_m.tolist()]
            needs += _untested(stratum, float((trial.pressing_kpa(depths_m) + own_kpa).max()))
    if needs:
        raise Missing(*needs)
    return iter(())
