"""Settlement and tilt (DBN V.2.1-10-2009, Д.1-Д.13)."""

from calculators.formulas.numeric import interpolate
from kb.norm_tables import column

BETA = 0.8
RELOADING_RATIO = 5.0  # E_e / E without a test, note 1 to Д.1
DEEP_PIT_M = 5.0
WEAK_MODULUS_MPA = 5.0
WEAK_STRESS_RATIO = 0.1
STIFF_MODULUS_MPA = 100.0


def stress_ratio(b_m: float) -> float:
    """k in sigma_zp = k sigma_zg, which ends the compressible zone (Д.10)."""
    return interpolate(b_m, (5.0, 20.0), (0.2, 0.5))


def sublayer_settlement_m(load_kpa: float, unloading_kpa: float, h_m: float, e_mpa: float, reloading: bool) -> float:
    """One term of formula (Д.1); with `reloading` its second sum too, which covers formula (Д.4)."""
    stress_kpa = load_kpa - unloading_kpa if load_kpa > unloading_kpa else 0.0
    if reloading:
        stress_kpa += min(load_kpa, unloading_kpa) / RELOADING_RATIO
    return BETA * stress_kpa * h_m / (1000 * e_mpa)


def tilt_factor(eta: float, along_length: bool) -> float:
    """k_e by table Д.3."""
    key = "along_length" if along_length else "along_width"
    return interpolate(eta, column("tilt_factor", "eta"), column("tilt_factor", key))


def tilt(moment_knm: float, side_m: float, k_e: float, e_mpa: float, nu: float) -> float:
    """Formula (Д.12); `side_m` lies along the moment."""
    return (1 - nu**2) / (1000 * e_mpa) * k_e * moment_knm / (side_m / 2) ** 3
