"""Swelling soil (DBN V.2.1-10-2009, Д.20-Д.27, 8.5.5.28-29 and annex И, note 4)."""

from collections.abc import Sequence

from calculators.formulas.numeric import interpolate
from kb.norm_tables import column

Curve = Sequence[tuple[float, float]]

HEAVE_SHARE = 0.25  # of the limit of settlement
UNEVEN_SHARE = 0.5  # of the limit of differential settlement
HOGGING_SHARE = 0.25
SHRINKAGE_FACTOR = 1.3
UNTESTED_ZONE_M = 5.0
MOISTURE_FACTOR = 2.0
UPLIFT_LOAD_FACTOR = 1.2
DECAYS_PER_M = (0.2, 0.3, 0.4, 0.5, 0.6)
_AREA_RATIOS = (1, 2, 3, 4, 5)


def full_curve(free_strain: float | None, curve: Curve | None, p_sw_kpa: float | None) -> list[tuple[float, float]]:
    """The tested points, from the free strain at no pressure to no strain at the swelling pressure."""
    points = list(curve or ())
    if free_strain is not None and not (points and points[0][0] == 0):
        points.insert(0, (0.0, free_strain))
    if p_sw_kpa is not None and not (points and points[-1][0] >= p_sw_kpa):
        points.append((p_sw_kpa, 0.0))
    return points


def strain_at(points: Curve, stress_kpa: float) -> float | None:
    """None outside the test, unless it has already shown the swelling to end."""
    if not points or stress_kpa < points[0][0] or (stress_kpa > points[-1][0] and points[-1][1]):
        return None
    return interpolate(stress_kpa, *zip(*points, strict=True))


def sealed_strain(w_eq: float, w: float, e: float, k: float = MOISTURE_FACTOR) -> float:
    """Formula (Д.22): moisture gathers under a sealed surface."""
    return max(0.0, k * (w_eq - w) / (1 + e))


def working_factor(stress_kpa: float) -> float:
    """k_sw of Д.22, held outside 50-300 kPa."""
    return interpolate(stress_kpa, (50.0, 300.0), (0.8, 0.6))


def confinement_factor(depth_m: float, width_m: float, length_m: float) -> float:
    """k_g by table Д.4; an area longer than the table's is given nothing."""
    short_m, long_m = sorted((width_m, length_m))
    if long_m / short_m > _AREA_RATIOS[-1]:
        return 0.0
    depths = column("swelling_confinement", "depth_ratio")
    row = [interpolate(depth_m / short_m, depths, column("swelling_confinement", f"ratio_{n}")) for n in _AREA_RATIOS]
    return interpolate(long_m / short_m, _AREA_RATIOS, row)


def pile_factors(length_m: float, decay_per_m: float) -> tuple[float, float]:
    """Omega and omega by table 8.5.5.1. Outside it the load earns nothing, and a shorter pile rises with the soil."""
    depths, omegas = column("swelling_pile", "depth_m"), column("swelling_pile", "omega")
    if length_m < depths[0]:
        return 1.0, 0.0
    row = [interpolate(length_m, depths, column("swelling_pile", f"alpha_{alpha}")) for alpha in DECAYS_PER_M]
    omega = interpolate(length_m, depths[1:], omegas[1:]) if depths[1] <= length_m <= depths[-1] else 0.0
    return interpolate(decay_per_m, DECAYS_PER_M, row), omega


def pile_heave_cm(
    surface_cm: float, at_toe_cm: float, share: float, omega: float, perimeter_m: float, load_kn: float
) -> float:
    """Formula (8.5.5.5), in centimetres."""
    return max(0.0, (surface_cm - at_toe_cm) * share + at_toe_cm - 0.01 * omega * load_kn / perimeter_m)
