"""Two papers on piles in a group. Their key formulas are reconstructed from damaged copies."""

import math

_DECAY = 2.24  # nu of the paper's soil
_SHIFT_RADII = 0.43287  # fitted to its table 1


def toe_surcharge_kpa(friction_kn: float, spacing_m: float, area_m2: float) -> float:
    """Formula (3) of the paper on capacity: the friction of one pile, spread over its cell of soil."""
    return friction_kn / (spacing_m**2 - area_m2)


def equivalent_depth_m(tip_m: float, length_m: float, surcharge_kpa: float, overburden_kpa: float) -> float:
    """Formulas (5) and (6); the overburden is that along the shaft."""
    return tip_m + surcharge_kpa * length_m / overburden_kpa


def measured_gain(count: int, spacing_widths: float) -> float:
    """A group's capacity over that of single piles, in the model tests; 1 where none like it was tested."""
    if count < 4 or not 3 <= round(spacing_widths, 6) <= 6:
        return 1.0
    if round(spacing_widths, 6) == 3:
        return 180 / 135 if count >= 9 else 78 / 60
    return (71.7 if spacing_widths <= 4.25 else 65) / 60


def driving_work_factor(neighbours: int, compacted_m: float, spacing_m: float) -> float:
    """K of formulas (24) and (25) of the paper on driving, for wholly blocked sectors."""
    return 1 + neighbours * math.atan(2 * compacted_m / spacing_m) / (2 * math.pi)


def soil_shift_radii(distance_radii: float) -> float:
    """Formula (20) of the same paper: how far driving pushes the soil aside."""
    return _SHIFT_RADII * math.pow(distance_radii, -_DECAY / 2)
