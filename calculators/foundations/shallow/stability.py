"""Bearing capacity and sliding of a base (DBN V.2.1-10-2009, 7.10 and annex Ж)."""

import math
from collections.abc import Iterator
from itertools import product

from calculators.formulas import bearing
from calculators.foundations.shallow.footing import Footing
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.stratum import Stratum

_WEIGHT_FAVOURABLE = 0.9
_LEAST_KN = 0.1
WEAK_ROCK_MPA = 5.0
_ROCK_FRICTION, _WEAK_ROCK_FRICTION = 0.5, 0.3


def condition_factor(stratum: Stratum) -> float:
    """gamma_c of 7.10.2; rock is taken as heavily weathered, since its state is not asked."""
    if stratum.soil == "rock":
        return 0.8
    if stratum.soil == "coarse" or (stratum.is_sand and stratum.soil != "silty_sand"):
        return 1.0
    return 0.9 if stratum.is_sand or stratum.is_clayey else 0.85


def strength(stratum: Stratum) -> tuple[float, float]:
    """Untested rock has the friction of concrete cast on it, and no cohesion (practice)."""
    if stratum.soil == "rock" and stratum.phi_deg is None:
        friction = _ROCK_FRICTION if stratum.need("r_c_mpa") >= WEAK_ROCK_MPA else _WEAK_ROCK_FRICTION
        return round(math.degrees(math.atan(friction)), 6), 0.0
    if stratum.soil == "rock" and stratum.c_kpa is None:
        return bearing.design_strength(stratum.need("phi_deg"), 0.0, False)
    granular = stratum.is_sand or stratum.soil == "coarse"
    return bearing.design_strength(stratum.need("phi_deg"), stratum.need("c_kpa"), granular)


def bearing_capacity(footing: Footing) -> Iterator[Check]:
    """Formula (Ж.3) needs uniform soil to a depth b, so each layer there is tried as if the base stood on it.

    The soil may give way along the shear or across it. A moment is also tried with the least weight, which
    lets it overturn the base (7.10.1).
    """
    load, weights_kn = footing.load, [footing.design_weight_kn]
    if any(footing.moments_knm) and (load.state != "service" or footing.case.floor_kpa > footing.weight_kpa):
        weights_kn.append((_WEIGHT_FAVOURABLE * footing.buried_weight_kpa - footing.water_kpa) * footing.area_m2)
    totals_kn = [max(_LEAST_KN, load.n_uls_kn + weight_kn) for weight_kn in weights_kn]
    worst_kn = max(totals_kn, key=lambda kn: _bearing(footing, kn, BLANK).ratio) if totals_kn[1:] else totals_kn[0]
    yield _bearing(footing, worst_kn, footing.sheet)


def _bearing(footing: Footing, vertical_kn: float, sheet: Sheet) -> Check:
    load = footing.load
    along_m, across_m = footing.reduced_m(vertical_kn)
    if min(along_m, across_m) <= 0:
        return Check("bearing_capacity", vertical_kn, 0.0)
    delta_deg = math.degrees(math.atan(load.uls_factor * load.h_kn / vertical_kn))
    area_m2, wedge_m = along_m * (across_m if footing.l_m else 1.0), footing.widest_wedge_m
    ways = [(delta_deg, (min(along_m, wedge_m), across_m if along_m <= wedge_m else max(along_m, across_m)))]
    if across_m < along_m <= wedge_m:
        ways.append((delta_deg if footing.shape.form == "grid" else 0.0, (across_m, along_m)))
    parts = footing.ground.between(footing.depth_m, footing.depth_m + min(footing.b_m, footing.l_m or math.inf))
    layers = [(footing.depth_m, footing.ground.at(footing.depth_m))]
    layers += [(top_m, stratum) for top_m, _, stratum in parts[1:] if stratum.soil != "rock"]

    def allowed_kn(
        failure: tuple[tuple[float, Stratum], tuple[float, tuple[float, float]]], sheet: Sheet = BLANK
    ) -> float:
        layer, way = failure
        ultimate_kn = _ultimate_kn(footing, *layer, *way, area_m2, sheet)
        gamma_c, gamma_n = condition_factor(layer[1]), importance_factor(footing)
        value = gamma_c * ultimate_kn / gamma_n
        return sheet.note("allowed_bearing", value, gamma_c=gamma_c, N_u=ultimate_kn, gamma_n=gamma_n)

    failures = list(product(layers, ways))
    weakest = min(failures, key=allowed_kn) if len(failures) > 1 else failures[0]
    return Check("bearing_capacity", vertical_kn, allowed_kn(weakest, sheet))


def importance_factor(footing: Footing) -> float:
    return bearing.IMPORTANCE_FACTORS[footing.case.project.building.consequence_class]


def _ultimate_kn(
    footing: Footing, top_m: float, stratum: Stratum, delta_deg: float, sides: tuple[float, float], area_m2: float,
    sheet: Sheet,
) -> float:  # fmt: skip
    ground = footing.ground
    if stratum.soil == "rock":
        r_c_kpa = 1000 * stratum.need("r_c_mpa")
        return sheet.note("rock_capacity", r_c_kpa * area_m2, (), stratum.name, R_c=r_c_kpa, A_prime=area_m2)
    phi_deg, c_kpa = strength(stratum)
    surcharge_kpa = ground.effective_kpa(top_m) - ground.effective_kpa(footing.level.cover_from_m)
    gamma = ground.mean_unit_weight(top_m, min(top_m + min(footing.b_m, footing.l_m or math.inf), stratum.bottom_m))
    value = area_m2 * bearing.ultimate_pressure_kpa(phi_deg, c_kpa, delta_deg, *sides, gamma, surcharge_kpa)
    if sheet.recording:
        (n_gamma, n_q, n_c), (xi_gamma, xi_q, xi_c) = (
            bearing.n_factors(phi_deg, delta_deg),
            bearing.shape_factors(*sides),
        )
        sheet.note(
            "ultimate_load", value, (), stratum.name, A_prime=area_m2, N_gamma=n_gamma, xi_gamma=xi_gamma,
            b_prime=sides[0], gamma_I=gamma, N_q=n_q, xi_q=xi_q, q=surcharge_kpa, N_c=n_c, xi_c=xi_c, c_I=c_kpa,
            phi_I=phi_deg, delta=delta_deg,
        )  # fmt: skip
    return value


def face_resistance_kn(footing: Footing) -> float:
    """Earth pressure on the face, from the weakest of the sand and clayey soil that it adjoins."""
    ground, depth_m = footing.ground, footing.depth_m
    top_m, strata = mineral_cover(footing, depth_m)
    if not strata:
        return 0.0
    phi_deg, gamma = min(strength(stratum)[0] for stratum in strata), ground.mean_unit_weight(top_m, depth_m)
    face_m = min(footing.across_m, footing.b_m) if footing.l_m else 1.0
    value = face_m * bearing.net_passive_kn_m(depth_m - top_m, gamma, phi_deg)
    return footing.sheet.note("face_resistance", value, b=face_m, gamma=gamma, h=depth_m - top_m, phi_I=phi_deg)


def mineral_cover(footing: Footing, bottom_m: float) -> tuple[float, list[Stratum]]:
    """The top of the unbroken run of sand and clayey soil that ends at a depth, and its strata."""
    top_m, strata = bottom_m, []
    for upper_m, _, stratum in reversed(footing.ground.between(footing.level.cover_from_m, bottom_m)):
        if not (stratum.is_sand or stratum.is_clayey) or "unsuitable" in stratum.marks:
            break
        top_m = upper_m
        strata.append(stratum)
    return top_m, strata


def sliding(footing: Footing) -> Iterator[Check]:
    """Formula (7.9), with the vertical load at its least."""
    load = footing.load
    if not load.h_kn:
        return
    stratum = footing.ground.at(footing.depth_m)
    phi_deg, c_kpa = strength(stratum)
    uplift_kpa, own_kpa = footing.water_kpa, footing.buried_weight_kpa
    vertical_kn = max(0.0, _WEIGHT_FAVOURABLE * (load.n_kn + own_kpa * footing.area_m2) - uplift_kpa * footing.area_m2)
    gamma_c, gamma_n = condition_factor(stratum), importance_factor(footing)
    limit_kn = gamma_c * bearing.sliding_resistance_kn(vertical_kn, footing.area_m2, phi_deg, c_kpa) / gamma_n
    footing.sheet.note(
        "sliding_resistance", limit_kn,
        gamma_c=gamma_c, F_v=vertical_kn, phi_I=phi_deg, A=footing.area_m2, c_I=c_kpa, gamma_n=gamma_n,
    )  # fmt: skip
    if footing.cast_against_soil:
        face_kn = face_resistance_kn(footing)
        total_kn = limit_kn + gamma_c * face_kn / gamma_n
        limit_kn = footing.sheet.note(
            "sliding_with_face", total_kn, F_sr=limit_kn, gamma_c=gamma_c, E_p=face_kn, gamma_n=gamma_n
        )
    yield Check("sliding", load.uls_factor * load.h_kn, limit_kn)
