"""Pressure of level backfill on the smooth side of a foundation, per metre of its width (Course manual A, 2.2.1)."""

import math

from calculators.formulas.numeric import tan_deg


def active_kn_m(depth_m: float, gamma: float, phi_deg: float, c_kpa: float) -> float:
    root = tan_deg(45 - phi_deg / 2)
    standing_m = 2 * c_kpa / (gamma * root)
    return gamma * root**2 * max(0.0, depth_m - standing_m) ** 2 / 2


def passive_kn_m(depth_m: float, gamma: float, phi_deg: float, c_kpa: float) -> float:
    """The source's c (Kp - 1) / tan(phi) equals 2 c sqrt(Kp), which also holds with no friction."""
    root = tan_deg(45 + phi_deg / 2)
    return gamma * (depth_m * root) ** 2 / 2 + 2 * c_kpa * depth_m * root


def side_friction_kn_m(depth_m: float, gamma: float, phi_deg: float) -> float:
    """Friction from the pressure at rest (practice)."""
    return (1 - math.sin(math.radians(phi_deg))) * gamma * depth_m**2 / 2 * tan_deg(phi_deg)
