"""A base under the seismic combination (DBN V.2.1-10-2009, 10.2.13-10.2.15)."""

import math
from collections.abc import Iterator

from calculators.conditions.seismic import formulas as seismic
from calculators.conditions.seismic.intensity import design_intensity, shaking
from calculators.formulas import backfill, bearing
from calculators.foundations.shallow.cross_strip import Crossing
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.shallow.stability import importance_factor, strength
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.stratum import Stratum

_SPECIAL = 0.9  # on the loads of a special combination
_WEIGHT_FACTOR = 1.1 * _SPECIAL


def _shaken_strength(footing: Footing, stratum: Stratum) -> tuple[float, float]:
    phi_deg, c_kpa = strength(stratum)
    return seismic.shaken_friction_deg(phi_deg, design_intensity(footing.case)), c_kpa


def _factors(footing: Footing) -> tuple[float, float]:
    return seismic.CONDITION_FACTORS[int(footing.case.number("seismic.soil_category"))], importance_factor(footing)


def _holding_weight_kn(footing: Footing) -> float:
    return footing.area_m2 * (_WEIGHT_FACTOR * footing.buried_weight_kpa - footing.water_kpa)


def _allowed_kn(
    footing: Footing, n_kn: float, m_knm: float, h_kn: float, sides_m: tuple[float, float], sheet: Sheet
) -> float:
    """Formula (Ж.3) on the weakest layer within a width of the base, with its friction angle reduced."""
    ground, depth_m = footing.ground, footing.depth_m
    b_m = sides_m[0] - 2 * m_knm / n_kn
    area_m2, delta_deg = footing.area_m2 * b_m / sides_m[0], math.degrees(math.atan(h_kn / n_kn))
    wedge_m = min(b_m, footing.widest_wedge_m)
    other_m = max(b_m, sides_m[1]) if wedge_m < b_m else sides_m[1]
    ground.at(depth_m)  # asks for a deeper borehole if it ends here
    found = []
    for top_m, bottom_m, stratum in ground.between(depth_m, depth_m + footing.footprint.b_m):
        if stratum.soil == "rock":
            found.append((1000 * stratum.need("r_c_mpa"), 0.0, 0.0))
            continue
        phi_deg, c_kpa = _shaken_strength(footing, stratum)
        surcharge_kpa = ground.effective_kpa(top_m) - ground.effective_kpa(footing.level.cover_from_m)
        gamma = ground.mean_unit_weight(top_m, bottom_m)
        pressure_kpa = bearing.ultimate_pressure_kpa(phi_deg, c_kpa, delta_deg, wedge_m, other_m, gamma, surcharge_kpa)
        found.append((pressure_kpa, phi_deg, c_kpa))
    (pressure_kpa, phi_deg, c_kpa), (gamma_eq, gamma_n) = min(found), _factors(footing)
    ultimate_kn = sheet.note(
        "seismic_ultimate", area_m2 * pressure_kpa,
        A_prime=area_m2, p_u=pressure_kpa, b_prime=wedge_m, phi_I=phi_deg, c_I=c_kpa, delta=delta_deg,
    )  # fmt: skip
    allowed_kn = gamma_eq * ultimate_kn / gamma_n
    return sheet.note("seismic_allowed", allowed_kn, gamma_eq=gamma_eq, N_u=ultimate_kn, gamma_n=gamma_n)


def bearing_capacity(footing: Footing) -> Iterator[Check]:
    """With the greatest and the least vertical load, in each direction separately."""
    loads = shaking(footing, BLANK)
    m_knm = loads.m_knm + loads.h_kn * footing.depth_m
    directions = [(footing.along_m, footing.across_m if footing.l_m else math.inf)]
    if isinstance(footing, Crossing):  # either way, the moment goes along a strip
        directions = [(footing.arm_m, footing.b_m)]
    elif loads.any_way and footing.l_m and footing.across_m != footing.along_m:
        directions.append((footing.across_m, footing.along_m))
    least_kn = loads.n_min_kn + _holding_weight_kn(footing)
    tipping = Check("seismic_eccentricity", m_knm, least_kn * min(side_m for side_m, _ in directions) / 3)
    yield tipping
    if not tipping.passed or least_kn <= 0:
        return
    greatest_kn = loads.n_max_kn + _SPECIAL * footing.design_weight_kn
    n_kn, sides_m = min(
        ((n_kn, sides_m) for n_kn in (max(greatest_kn, least_kn), least_kn) for sides_m in directions),
        key=lambda case: _allowed_kn(footing, case[0], m_knm, loads.h_kn, case[1], BLANK) / case[0],
    )
    yield Check("seismic_bearing", n_kn, _allowed_kn(footing, n_kn, m_knm, loads.h_kn, sides_m, footing.sheet))


def sliding(footing: Footing) -> Iterator[Check]:
    """With the backfill's active and passive pressure; the backfill is the bearing soil, weakened by digging."""
    loads, stratum = shaking(footing, footing.sheet), footing.ground.at(footing.depth_m)
    phi_deg, c_kpa = _shaken_strength(footing, stratum)
    fill = (footing.buried_m, 0.95 * footing.ground.mean_unit_weight(0, footing.depth_m), 0.9 * phi_deg, 0.5 * c_kpa)
    face_m = min(footing.across_m, footing.along_m) if footing.l_m else 1.0
    active_kn, passive_kn = face_m * backfill.active_kn_m(*fill), face_m * backfill.passive_kn_m(*fill)
    vertical_kn = max(0.0, loads.n_min_kn + _holding_weight_kn(footing))
    gamma_eq, gamma_n = _factors(footing)
    resisting_kn = bearing.sliding_resistance_kn(vertical_kn, footing.area_m2, phi_deg, c_kpa) + passive_kn
    limit_kn = footing.sheet.note(
        "seismic_sliding", gamma_eq * resisting_kn / gamma_n,
        gamma_eq=gamma_eq, F_v=vertical_kn, phi_I=phi_deg, A=footing.area_m2, c_I=c_kpa, E_p=passive_kn,
        gamma_n=gamma_n,
    )  # fmt: skip
    yield Check("seismic_sliding", loads.h_kn + active_kn, limit_kn)
