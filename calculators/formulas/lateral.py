"""A pile as a beam in soil whose stiffness grows with depth (DBN V.2.1-10-2009, Н.7.2 and Н.8)."""

import math
from functools import cache

from calculators.formulas.numeric import interpolate
from kb.norm_tables import rows

ELASTIC_FACTOR = 3.0  # gamma_c of formula (Н.8.1)
LONG = 4.0  # a pile of this reduced length acts as an endless one
_POINTS = 20
Profile = tuple[tuple[float, float], ...]


def subgrade(soil: str, index: float, dense: bool = False) -> tuple[float, float] | None:
    """K and a of table Н.8.1 by the void ratio of sand or the liquidity of clayey soil; None past the table."""
    for row in rows("pile_subgrade", soil=soil):
        if dense:
            return 1.3 * row["k_firm"], row["a_firm"]
        if index <= row["weak"]:
            ends = (row["firm"], row["weak"])
            k, a = (interpolate(index, ends, (row[f"{key}_firm"], row[f"{key}_weak"])) for key in "ka")
            return k, a
    return None


def working_width_m(width_m: float) -> float:
    return width_m + 1 if width_m >= 0.8 else 1.5 * width_m + 0.5


def deformation_factor(k_kn_m4: float, facing_m: float, stiffness_knm2: float) -> float:
    """alpha_epsilon, 1/m, by formula (Н.7.2)."""
    return math.pow(k_kn_m4 * facing_m / (ELASTIC_FACTOR * stiffness_knm2), 0.2)


def _series(start: int, order: int, z: float) -> float:
    """A derivative of the solution of y'''' = -z y whose derivative number `start` is 1 at the head."""
    value, power, term = 0.0, start, 1 / math.factorial(start)
    for _ in range(10):
        if power >= order:
            value += term * math.perm(power, order) * z ** (power - order)
        power += 5
        term /= -math.perm(power, 4)
    return value


@cache
def unit_response(length: float) -> tuple[float, float, float, Profile]:
    """A_0, B_0 and C_0 of a pile with a free toe, and the moments down it from a unit force and a unit moment."""
    (a, b, m2, h2), (c, d, m3, h3) = ([_series(start, order, length) for start in range(4)] for order in (2, 3))
    determinant = a * d - b * c
    by_force = ((b * h3 - d * h2) / determinant, (c * h2 - a * h3) / determinant, 0.0, 1.0)
    by_moment = ((b * m3 - d * m2) / determinant, (c * m2 - a * m3) / determinant, 1.0, 0.0)

    def moment(head: tuple[float, ...], z: float) -> float:
        return sum(value * _series(start, 2, z) for start, value in enumerate(head))

    depths = (length * i / _POINTS for i in range(_POINTS))
    return by_force[0], by_moment[0], -by_moment[1], tuple((moment(by_force, z), moment(by_moment, z)) for z in depths)


def free_head_capacity_kn(length_m: float, arm_m: float, yield_knm: float, uniform: float, growth: float) -> float:
    """Of a pile pushed `arm_m` above soil that resists with `uniform + growth z` kN/m: it hinges or turns (Broms)."""

    def force_kn(z_m: float) -> float:
        return uniform * z_m + growth * z_m**2 / 2

    def moment_knm(z_m: float) -> float:
        """About the point of the push."""
        return force_kn(z_m) * arm_m + uniform * z_m**2 / 2 + growth * z_m**3 / 3

    def depth_m(target_knm: float) -> float:
        low_m, high_m = 0.0, length_m
        for _ in range(20):
            z_m = (low_m + high_m) / 2
            low_m, high_m = (low_m, z_m) if moment_knm(z_m) > target_knm else (z_m, high_m)
        return low_m

    turning_kn = 2 * force_kn(depth_m(moment_knm(length_m) / 2)) - force_kn(length_m)
    return max(0.0, min(force_kn(depth_m(yield_knm)), turning_kn))
