"""Collapse of loess, and its drag on piles (DBN V.2.1-10-2009, Д.14-Д.19 and 8.5.5.11-12)."""

from collections.abc import Sequence

from calculators.formulas.numeric import interpolate, tan_deg

COUNTED_STRAIN = 0.01
DRAG_GROWS_TO_M = 6.0
Curve = Sequence[tuple[float, float]]


def strain_at(curve: Curve, pressure_kpa: float) -> float:
    """Runs to zero at zero pressure. Past the last point it stays level, which is only a lower bound."""
    last_kpa, last_strain = 0.0, 0.0
    for point_kpa, strain in curve:
        if pressure_kpa <= point_kpa and point_kpa > last_kpa:
            return last_strain + (strain - last_strain) * (pressure_kpa - last_kpa) / (point_kpa - last_kpa)
        last_kpa, last_strain = point_kpa, strain
    return last_strain


def initial_pressure_kpa(curve: Curve) -> float | None:
    """p_sl: where the strain reaches 0.01 (Д.17)."""
    last_kpa, last_strain = 0.0, 0.0
    for point_kpa, strain in curve:
        if strain >= COUNTED_STRAIN:
            return interpolate(COUNTED_STRAIN, (last_strain, strain), (last_kpa, point_kpa))
        last_kpa, last_strain = point_kpa, strain
    return None


def load_factor(b_m: float, pressure_kpa: float, p_sl_kpa: float) -> float:
    """k_sl under a foundation, formula (Д.18), held at the 0.5 that it reaches where p = p_sl."""
    narrow = 0.5 + 1.5 * max(0.0, pressure_kpa - p_sl_kpa) / 100
    return interpolate(b_m, (3.0, 12.0), (narrow, 1.0))


def self_weight_factor(thickness_m: float) -> float:
    """k_sl for collapse under the soil's own weight (Д.16)."""
    return interpolate(thickness_m, (15.0, 20.0), (1.0, 1.25))


def sublayer_collapse_cm(strain: float, h_m: float, k_sl: float) -> float:
    """One term of formula (Д.15); a strain under 0.01 is not counted."""
    return 100 * strain * h_m * k_sl if strain >= COUNTED_STRAIN - 1e-12 else 0.0


def drag_stress_kpa(sigma_zg_kpa: float, phi_deg: float, c_kpa: float) -> float:
    """tau by formula (8.5.5.4)."""
    return 0.7 * sigma_zg_kpa * tan_deg(phi_deg) + c_kpa


def drag_factor(self_weight_collapse_cm: float, limit_cm: float) -> float:
    """gamma_c of formula (8.5.5.2)."""
    return interpolate(self_weight_collapse_cm, (5.0, 2 * limit_cm), (0.0, 0.8))
