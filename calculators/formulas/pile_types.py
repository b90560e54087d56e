"""Bored, short, tapered and screw piles, field tests and group effects (DBN V.2.1-10-2009, annex Н)."""

import math

from calculators.formulas.numeric import interpolate
from kb.norm_tables import column, rows

ROCK_FACTOR = 1.4
STEEPEST_TAPER = 0.025
CREEP_FACTOR = 0.8
_PHIS_DEG = tuple(range(23, 40, 2))
_LIQUIDITIES = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_SHORT_LIQUIDITIES = (0.0, 0.2, 0.4, 0.6)
_DRIVING_FACTOR_KPA = 1500.0  # eta of a concrete pile with a helmet (practice)
_RESTITUTION_SQUARED = 0.2


def sand_toe_factors(phi_deg: float, depth_m: float, diameter_m: float) -> list[float]:
    """alpha_1 to alpha_4 of table Н.3.2; nothing under 23°, and no gain past 39°."""
    found = []
    for factor, at in (("alpha1", 0.0), ("alpha2", 0.0), ("alpha3", depth_m / diameter_m), ("alpha4", diameter_m)):
        lines = rows("bored_toe_sand", factor=factor)
        values = [interpolate(phi_deg, _PHIS_DEG, [line[f"phi_{phi}"] for phi in _PHIS_DEG]) for line in lines]
        found.append(interpolate(at, [line["at"] or 0.0 for line in lines], values) * (phi_deg >= _PHIS_DEG[0]))
    return found


def bored_toe_in_clayey_kpa(liquidity: float, depth_m: float) -> float:
    """R by table Н.3.3; a column that ends early gives no gain below its end."""
    if liquidity > _LIQUIDITIES[-1]:
        return 0.0
    depths, values = column("bored_toe_clayey", "depth_m"), []
    for key in _LIQUIDITIES:
        known = [value for value in column("bored_toe_clayey", f"il_{key}") if value]
        values.append(interpolate(depth_m, depths[: len(known)], known))
    return interpolate(liquidity, _LIQUIDITIES, values)


def socket_kpa(strength_kpa: float, socket_m: float, diameter_m: float) -> float:
    """Formula (Н.1.2), or (Н.1.3) where the socket is under 0.5 m."""
    return strength_kpa / ROCK_FACTOR * (socket_m / diameter_m + 1.5 if socket_m >= 0.5 else 1.0)


def shallow_sand_kpa(soil: str) -> float:
    """Table Н.6.3, medium density."""
    return {"medium_sand": 1500.0, "fine_sand": 800.0, "silty_sand": 500.0}.get(soil, 2000.0)


def shallow_clayey_kpa(soil: str, e: float, liquidity: float) -> float:
    """Table Н.6.3; nothing for soil looser or softer than it lists."""
    lines = rows("short_pile_toe", soil="clay" if soil == "clay" else "loam")
    if liquidity > _SHORT_LIQUIDITIES[-1] or e > lines[-1]["e"]:
        return 0.0
    values = [
        interpolate(liquidity, _SHORT_LIQUIDITIES, [line[f"il_{key}"] for key in _SHORT_LIQUIDITIES]) for line in lines
    ]
    return interpolate(e, [line["e"] for line in lines], values)


def wedge_factor(soil: str, plasticity: float | None) -> float:
    """k_i of table Н.2.4."""
    if soil == "clay":
        return interpolate(plasticity or 0.0, (0.18, 0.25), (0.7, 0.9))
    return 0.6 if soil == "loam" else 0.5


def blade_factors(phi_deg: float) -> tuple[float, float]:
    """alpha_1 and alpha_2 of table Н.5.2; nothing under 13°, and no gain past 34°."""
    phis = column("screw_blade", "phi_deg")
    if phi_deg < phis[0]:
        return 0.0, 0.0
    first, second = (interpolate(phi_deg, phis, column("screw_blade", key)) for key in ("alpha1", "alpha2"))
    return first, second


def cone_toe_kpa(cone_kpa: float) -> float:
    """R = lambda q_s (Shvets et al. 2012, (5.6)), with customary values of lambda; no gain past 20 MPa."""
    cones = column("cone_factor", "q_kpa")
    return min(cone_kpa, cones[-1]) * interpolate(cone_kpa, cones, column("cone_factor", "factor"))


def cone_shaft_kpa(cone_kpa: float) -> float:
    """Shvets et al. 2012, (5.8)."""
    return 6 + 0.0117 * cone_toe_kpa(cone_kpa)


def driving_resistance_kn(area_m2: float, energy_kj: float, set_m: float, hammer_t: float, pile_t: float) -> float:
    """Shvets et al. 2012, (5.12), with the 1 that its print omits."""
    stiffness_kn = _DRIVING_FACTOR_KPA * area_m2
    blow = (hammer_t + _RESTITUTION_SQUARED * pile_t) / (hammer_t + pile_t)
    return stiffness_kn / 2 * (math.sqrt(1 + 4 * energy_kj / (stiffness_kn * set_m) * blow) - 1)
