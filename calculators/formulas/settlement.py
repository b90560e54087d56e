"""Settlement and tilt (DBN V.2.1-10-2009, Д.1-Д.13)."""

import numpy as np

from calculators.formulas.numeric import Array, interpolate
from kb.norm_tables import column

BETA = 0.8
RELOADING_RATIO = 5.0  # E_e / E without a test, note 1 to Д.1
DEEP_PIT_M = 5.0
WEAK_MODULUS_MPA = 5.0
WEAK_STRESS_RATIO = 0.1
STIFF_MODULUS_MPA = 100.0
_STRIP_ETA = 10.0


def stress_ratio(b_m: float) -> float:
    """k in sigma_zp = k sigma_zg, which ends the compressible zone (Д.10)."""
    return interpolate(b_m, (5.0, 20.0), (0.2, 0.5))


def compressing_kpa(load_kpa: Array, unloading_kpa: Array, reloading: bool) -> Array:
    """The stress of formula (Д.1); with `reloading` that of its second sum too, which covers formula (Д.4)."""
    stress_kpa = np.maximum(load_kpa - unloading_kpa, 0.0)
    return stress_kpa + np.minimum(load_kpa, unloading_kpa) / RELOADING_RATIO if reloading else stress_kpa


def tilt_factor(eta: float, along_length: bool) -> float:
    """k_e by table Д.3."""
    key = "along_length" if along_length else "along_width"
    return interpolate(eta, column("tilt_factor", "eta"), column("tilt_factor", key))


def tilt_terms(moments_knm: tuple[float, float], along_m: float, across_m: float) -> list[tuple[float, float, float]]:
    """The main and the cross moment, each with the side along it and k_e. A strip counts as ten widths long."""
    main_knm, cross_knm = moments_knm
    if across_m == np.inf:
        main_knm, across_m = main_knm * _STRIP_ETA * along_m, _STRIP_ETA * along_m
    eta = max(along_m, across_m) / min(along_m, across_m)
    terms = ((main_knm, along_m, across_m), (cross_knm, across_m, along_m))
    return [(moment, side, tilt_factor(eta, side >= other)) for moment, side, other in terms if moment]


def tilt(moment_knm: float, side_m: float, k_e: float, e_mpa: float, nu: float) -> float:
    """Formula (Д.12); `side_m` lies along the moment."""
    return (1 - nu**2) / (1000 * e_mpa) * k_e * moment_knm / (side_m / 2) ** 3
