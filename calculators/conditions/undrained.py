"""Bearing capacity before the soil has consolidated (DBN V.2.1-10-2009, 7.10.4 and Ж.4)."""

import math
from collections.abc import Iterator

from calculators.conditions.soft_ground import PRELOADED, loaded, net_stress_kpa
from calculators.formulas import bearing, consolidation
from calculators.formulas.numeric import tan_deg
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.stability import importance_factor, strength
from calculators.model.design import Trial
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import Missing
from calculators.model.stratum import Stratum

_ORGANIC, _SOFT = "slow_draining", "soft_saturated"
_UNTESTED_WIDTHS = 3.0  # practice
_SLIP_DEPTH = 0.25  # the mean depth of a slip surface, in widths of the base (practice)


def undrained_capacity(footing: Footing) -> Iterator[Check]:
    """At the base, or at the top of each slowly draining layer under it; the worst is reported.

    Soft mineral soil counts throughout the compressible zone. Untested, it counts within three widths of the base,
    and may pass on its least strength, but not fail.
    """
    parts = footing.ground.between(
        footing.depth_m, max(footing.compression.bottom_m, footing.depth_m + footing.footprint.b_m)
    )
    reach_m = footing.depth_m + _UNTESTED_WIDTHS * footing.footprint.b_m
    soft = [part for part in parts if _SOFT in part[2].marks and not part[2].improved]
    soft = [part for part in soft if part[2].layer.c_u_kpa or part[0] < reach_m]
    found = [
        (_undrained(footing, top_m, stratum, BLANK), top_m, stratum)
        for top_m, _, stratum in (*loaded(footing, _ORGANIC), *soft)
    ]
    sure = [each for each in found if each[0].passed or each[2].layer.c_u_kpa]
    if sure:
        _, top_m, stratum = max(sure, key=lambda each: each[0].ratio)
        footing.facts["variant.least_strength_used"] = stratum.layer.c_u_kpa is None
        yield _undrained(footing, top_m, stratum, footing.sheet)
    if untested := [each[2] for each in found if each not in sure]:
        raise Missing(*(need for stratum in untested for need in stratum.questions("c_u_kpa")))


def under_piles(group: Trial) -> Iterator[Check]:
    """Tested soft soil below the toes, under the notional footings of all the groups."""
    area, found = group.footprint, []
    for top_m, _, stratum in group.ground.between(area.depth_m, group.compression.bottom_m):
        if top_m > area.depth_m and stratum.layer.c_u_kpa and stratum.marks & {_ORGANIC, _SOFT}:
            found.append((_under_block(group, top_m, stratum, BLANK).ratio, top_m, stratum))
    if found:
        yield _under_block(group, *max(found, key=lambda each: each[0])[1:], group.sheet)


def _under_block(group: Trial, top_m: float, stratum: Stratum, sheet: Sheet) -> Check:
    area, own_kpa = group.footprint, group.ground.effective_kpa(top_m)
    area_m2 = area.b_m * (area.l_m if math.isfinite(area.l_m) else 1.0)
    share, pressure_kpa = group.stresses.net_kpa(top_m) / area.pressure_kpa, group.mark.uls_factor * area.pressure_kpa
    stress_kpa = sheet.note(
        "undrained_stress", share * pressure_kpa + own_kpa, (), stratum.name,
        alpha=share, F_v=pressure_kpa * area_m2, A_prime=area_m2, sigma_zg_0=0.0, sigma_zg=own_kpa,
    )  # fmt: skip
    c_kpa = bearing.design_strength(0.0, stratum.need("c_u_kpa"), False)[1]
    n_c, xi_c = consolidation.undrained_factor(0.0, c_kpa), consolidation.undrained_shape_factor(area.b_m, area.l_m)
    gamma_c = consolidation.UNDRAINED_CONDITION_FACTOR
    gamma_n = bearing.IMPORTANCE_FACTORS[group.case.project.building.consequence_class]
    limit_kpa = sheet.note(
        "undrained_resistance", gamma_c * n_c * xi_c * c_kpa / gamma_n + own_kpa, (), stratum.name,
        gamma_c=gamma_c, q=0.0, N_c=n_c, xi_c=xi_c, c_I=c_kpa, gamma_n=gamma_n, sigma_h=own_kpa,
    )  # fmt: skip
    return Check("undrained_capacity", stress_kpa, limit_kpa, {"layer": stratum.name})


def _least_strength_kpa(footing: Footing, top_m: float, stratum: Stratum, sheet: Sheet) -> float:
    """Formula (7.8) with all the new load in the pore water: only the old overburden gives friction."""
    depth_m = min(top_m + _SLIP_DEPTH * footing.footprint.b_m, (top_m + stratum.bottom_m) / 2)
    (phi_deg, c_kpa), sigma_kpa = strength(stratum), footing.case.ground.effective_kpa(depth_m)
    value = sigma_kpa * tan_deg(phi_deg) + c_kpa
    return sheet.note("least_strength", value, (), stratum.name, sigma_zg=sigma_kpa, phi_I=phi_deg, c_I=c_kpa)


def _strength_kpa(footing: Footing, top_m: float, stratum: Stratum, sheet: Sheet) -> float:
    if stratum.layer.c_u_kpa is None and _ORGANIC not in stratum.marks:
        return _least_strength_kpa(footing, top_m, stratum, sheet)
    tested_kpa = stratum.need("c_u_kpa")
    if PRELOADED in stratum.marks:
        preload_kpa = net_stress_kpa(footing, top_m)  # the surcharge is sized to give at least this
        gained_kpa = tested_kpa + consolidation.STRENGTH_GAIN * preload_kpa
        tested_kpa = sheet.note("gained_strength", gained_kpa, c_u_0=tested_kpa, sigma_net=preload_kpa)
    return bearing.design_strength(0.0, tested_kpa, False)[1]


def _undrained(footing: Footing, top_m: float, stratum: Stratum, sheet: Sheet) -> Check:
    load, ground, area, depth_m = footing.load, footing.ground, footing.footprint, footing.depth_m
    c_kpa = _strength_kpa(footing, top_m, stratum, sheet)
    vertical_kn = load.n_uls_kn + footing.design_weight_kn
    main_knm, cross_knm = footing.moments_knm
    along = 1 - 2 * load.uls_factor * main_knm / vertical_kn / footing.along_m
    across = 1 - 2 * load.uls_factor * cross_knm / vertical_kn / footing.across_m if footing.l_m else 1.0
    if min(along, across) <= 0:
        return Check("undrained_capacity", vertical_kn / footing.area_m2, 0.0, {"layer": stratum.name})
    reduced_m2 = footing.area_m2 * along * across
    share = area.stress_kpa(top_m - depth_m) / area.pressure_kpa
    at_base_kpa, own_kpa = ground.effective_kpa(depth_m), ground.effective_kpa(top_m)
    if top_m > depth_m and area.pressure_kpa > at_base_kpa:  # the other foundations load a buried layer too
        share = min(1.0, max(share, footing.stresses.net_kpa(top_m) / (area.pressure_kpa - at_base_kpa)))
    stress_kpa = sheet.note(
        "undrained_stress", share * (vertical_kn / reduced_m2 - at_base_kpa) + own_kpa, (), stratum.name,
        alpha=share, F_v=vertical_kn, A_prime=reduced_m2, sigma_zg_0=at_base_kpa, sigma_zg=own_kpa,
    )  # fmt: skip
    n_c = consolidation.undrained_factor(share * load.uls_factor * load.h_kn / reduced_m2, c_kpa)
    length_m = footing.across_m * across if footing.l_m else math.inf
    xi_c = 1.0 if load.h_kn else consolidation.undrained_shape_factor(footing.along_m * along, length_m)
    xi_c = min(xi_c, consolidation.undrained_shape_factor(area.b_m, area.l_m))  # a ring is a strip
    q_kpa = at_base_kpa - ground.effective_kpa(footing.level.cover_from_m) if n_c else 0.0
    gamma_c, gamma_n = consolidation.UNDRAINED_CONDITION_FACTOR, importance_factor(footing)
    between_kpa = own_kpa - at_base_kpa  # it both loads the layer and holds it down, so it takes no factor
    limit_kpa = sheet.note(
        "undrained_resistance", gamma_c * (q_kpa + n_c * xi_c * c_kpa) / gamma_n + between_kpa, (), stratum.name,
        gamma_c=gamma_c, q=q_kpa, N_c=n_c, xi_c=xi_c, c_I=c_kpa, gamma_n=gamma_n, sigma_h=between_kpa,
    )  # fmt: skip
    return Check("undrained_capacity", stress_kpa, limit_kpa, {"layer": stratum.name})
