"""Collapsible loess: collapse under its own weight and under a base, the wetted state, and drag on piles."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import indices
from calculators.formulas.numeric import round_up, split
from calculators.foundations.piles.pile import Drag, Pile
from calculators.model.case import Case
from calculators.model.compression import Footprint
from calculators.model.design import AddedSettlement, Placement, Trial
from calculators.model.ground import Ground
from calculators.model.records import Check, Facts, Missing, Remark, Sheet, Unknown, missing
from calculators.model.stratum import Stratum
from kb.schema.layer import Saturated
from kb.text import say

MARK = "collapsible"
_SUBLAYER_M = 0.5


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
    """One stratum. Each sublayer has its middle, thickness, overburden, and collapse under that alone."""

    stratum: Stratum
    curve: collapse.Curve
    p_sl_kpa: float
    sublayers: list[tuple[float, float, float, float]]


def _collapsible(case: Case, ground: Ground, top_m: float) -> list[_Collapsible | Missing]:
    """Below `top_m`, what does not depend on the load."""
    heavy, k_own = soaked(case, ground), collapse.self_weight_factor(thickness_m(case))
    found: list[_Collapsible | Missing] = []
    for upper_m, lower_m, stratum in heavy.between(top_m, heavy.bottom_m):
        if MARK not in stratum.marks:
            continue
        try:
            test = stratum.layer.collapse
            if test is None or not (curve := test.strain):
                raise Missing(*stratum.questions("collapse"))
            if stratum.gamma_kn_m3 is None and stratum.layer.gamma_kn_m3:
                raise Missing(*stratum.questions("void_ratio"))
            p_sl_kpa, sublayers = test.p_sl_kpa or collapse.initial_pressure_kpa(curve) or curve[-1][0], []
            for top, bottom in split(upper_m, lower_m, _SUBLAYER_M):
                z_m, h_m = (top + bottom) / 2, bottom - top
                own_kpa = heavy.effective_kpa(z_m)
                own_cm = collapse.sublayer_collapse_cm(collapse.strain_at(curve, own_kpa), h_m, k_own)
                sublayers.append((z_m, h_m, own_kpa, own_cm))
            found.append(_Collapsible(stratum, curve, p_sl_kpa, sublayers))
        except Missing as lack:
            found.append(Missing(*lack.needs))
    if MARK in heavy.strata[-1].marks:
        found.append(missing(ground.field, "need.through_loess", bottom=ground.bottom_m))
    return found


def _sum_collapse(case: Case, ground: Ground, area: Footprint | None = None) -> Collapse:
    """Formula (Д.15) under a base, or under the soil's own weight; no sublayer gives less than it would under that."""
    result, k_own = Collapse(), collapse.self_weight_factor(case.once(thickness_m, case))
    for part in case.once(_collapsible, case, ground, area.depth_m if area else 0.0):
        if isinstance(part, Missing):
            result.needs += part.needs
            continue
        stratum, curve, p_sl_kpa, sublayers = part
        k_load = collapse.load_factor(area.b_m, area.pressure_kpa, p_sl_kpa) if area else 0.0
        highest_kpa = 0.0
        for z_m, h_m, own_kpa, own_cm in sublayers:
            stress_kpa, k = own_kpa + area.stress_kpa(z_m - area.depth_m) if area else own_kpa, k_load
            if stress_kpa > highest_kpa:
                highest_kpa = stress_kpa
            strain = collapse.strain_at(curve, stress_kpa)
            if (part_cm := collapse.sublayer_collapse_cm(strain, h_m, k)) < own_cm:
                part_cm, stress_kpa, strain, k = own_cm, own_kpa, collapse.strain_at(curve, own_kpa), k_own
            if part_cm:
                result.value_cm, result.bottom_m = result.value_cm + part_cm, z_m + h_m / 2
                result.rows.append({"z": z_m, "h": h_m, "sigma_z": stress_kpa, "epsilon_sl": strain, "k_sl": k})
        if highest_kpa > curve[-1][0]:
            needed_kpa = round_up(highest_kpa, 50)
            result.needs += stratum.questions("collapse", "need.collapse_range", tested=curve[-1][0], value=needed_kpa)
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


def under_base(trial: Trial) -> Iterator[Check]:
    """Adds the collapse under the foundation's stress and the soil's weight to the settlement."""
    area = trial.footprint
    result = trial.case.once(_sum_collapse, trial.case, trial.ground, area)
    trial.sheet.note("collapse", result.value_cm, result.rows)
    trial.added["collapse"] = AddedSettlement(say("settlement.collapse"), result.value_cm, result.needs)
    unknown = result.needs and not result.value_cm
    trial.facts["variant.collapse_cm"] = Unknown(result.needs) if unknown else round(result.value_cm, 6)
    limits = trial.case.limits
    if not unknown and not limits.needs:
        # Local wetting may strike one support and spare the next, or one side of a slab.
        span_m = area.b_m if trial.load.kind in ("building", "tower") else trial.load.spacing_m
        limit = (
            (limits.tilt if trial.load.kind in ("building", "tower") else None) or limits.differential or limits.tilt
        )
        trial.facts["variant.uneven_collapse"] = round(result.value_cm / 100 / span_m / (limit or math.inf), 6)
    return iter(())


def wetted(stratum: Stratum, soften: bool) -> Stratum:
    layer, wet = stratum.layer, stratum.layer.saturated or Saturated()
    if MARK not in stratum.marks and (layer.origin != "loess" or layer.saturated is None):
        return stratum
    liquidity = None
    if stratum.void_ratio and layer.gamma_s_kn_m3 and layer.w_l and layer.w_p is not None:
        liquidity = indices.wetted_liquidity_index(stratum.void_ratio, layer.gamma_s_kn_m3, layer.w_l, layer.w_p)
        liquidity = round(max(liquidity, stratum.liquidity_index or 0.0), 9)
    return stratum.but(
        wetted=True, phi_deg=wet.phi_deg, c_kpa=wet.c_kpa, strength_tested=True,
        liquidity_index=liquidity if stratum.is_clayey else None, e_mpa=wet.e_mpa if soften else stratum.e_mpa,
        keeps_modulus=not soften and (stratum.keeps_modulus or not stratum.wetted),
    )  # fmt: skip


def _wetted_ground(ground: Ground, soften: bool) -> Ground:
    return ground.changed(lambda stratum: wetted(stratum, soften))


def wet(placement: Placement) -> None:
    """Strength at saturation. A base keeps its natural modulus, as the collapse is added; piles do not (8.5.5.18)."""
    placement.ground = placement.case.once(_wetted_ground, placement.ground, isinstance(placement, Pile))
    if isinstance(placement, Pile) and (left := placement.ground.marked(MARK)):
        placement.block_top_m = min(max(placement.block_top_m, left[-1].bottom_m), placement.level_m)


def drag(pile: Pile) -> None:
    """Negative friction down to the bottom of the soil that collapses under its own weight (8.5.5.11-13)."""
    own = own_collapse(pile.case, pile.ground)
    if own.needs:
        raise Missing(*own.needs)
    bottom_m, heavy = min(own.bottom_m, pile.level_m), soaked(pile.case, pile.ground)
    rows = []
    for upper_m, lower_m, stratum in heavy.between(pile.cap_depth_m, bottom_m):
        phi_deg, c_kpa = stratum.need("phi_deg"), stratum.need("c_kpa")
        for top, bottom in split(upper_m, lower_m, 1.0):
            sigma_kpa = heavy.effective_kpa(min((top + bottom) / 2, collapse.DRAG_GROWS_TO_M))
            tau_kpa = collapse.drag_stress_kpa(sigma_kpa, phi_deg, c_kpa)
            rows.append({"z": (top + bottom) / 2, "h": bottom - top, "sigma_zg": sigma_kpa, "tau": tau_kpa})
    force_kn_m = sum(row["tau"] * row["h"] for row in rows)
    limit_cm = pile.case.limits.known().settlement_cm
    factor = collapse.drag_factor(own.value_cm, limit_cm)
    pile.sheet.note("drag", pile.perimeter_m * force_kn_m, rows, u=pile.perimeter_m)
    pile.sheet.note("drag_factor", factor, s_sl=own.value_cm, s_u=limit_cm)
    pile.drags.append(Drag(force_kn_m, factor))
    pile.shaft_top_m = max(pile.shaft_top_m, bottom_m)
