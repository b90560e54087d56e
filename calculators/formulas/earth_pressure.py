"""Pressure of soil on a smooth vertical wall under a level surface (Shvets et al. 2012, 3.4)."""

from calculators.formulas.numeric import tan_deg


def active_kpa(vertical_kpa: float, phi_deg: float, c_kpa: float) -> float:
    """Formula (3.22); soil does not pull on a wall."""
    root = tan_deg(45 - phi_deg / 2)
    return max(0.0, vertical_kpa * root**2 - 2 * c_kpa * root)


def passive_kpa(vertical_kpa: float, phi_deg: float, c_kpa: float) -> float:
    """Formula (3.23)."""
    root = tan_deg(45 + phi_deg / 2)
    return vertical_kpa * root**2 + 2 * c_kpa * root


def at_rest_kpa(vertical_kpa: float, poisson_ratio: float) -> float:
    """Formula (3.24)."""
    return poisson_ratio / (1 - poisson_ratio) * vertical_kpa
