"""What a subsidence trough does to a compartment (Shvets et al. 2012, 7.8; DBN V.2.1-10-2009, 8.5.6)."""

from typing import NamedTuple

from kb.norm_tables import rows, table

LOAD_FACTOR = 1.2  # on strain, tilt and steps (practice)
CURVATURE_LOAD_FACTOR = 1.4
_DEEP_MINING_M = 500.0


class Factors(NamedTuple):
    strain: float
    tilt: float
    curvature: float


def working_factors(length_m: float, mining_depth_m: float | None, tower: bool = False) -> Factors:
    """Table 7.6. Deep mining, or mining at an unknown depth, earns no reduction."""
    band = "short" if length_m < 15 else "medium" if length_m <= 30 else "long"
    reduced = mining_depth_m is not None and mining_depth_m <= _DEEP_MINING_M
    row = rows("undermined_factors", band=band if reduced else "short")[0]
    return Factors(row["strain"], 1.5 if tower and band == "short" else row["tilt"], row["curvature"])


def step_group(step_cm: float) -> str | None:
    """None where there is no step, or one beyond every group."""
    return next((row["group"] for row in table("undermined_steps") if 0 < step_cm <= row["step_max_cm"]), None)


def end_slope(length_m: float, radius_km: float, m: float) -> float:
    """The slope of curved ground at a compartment's end, against its chord."""
    return CURVATURE_LOAD_FACTOR * m * length_m / (2000 * radius_km)


def step_slope(step_cm: float, over_m: float) -> float:
    return LOAD_FACTOR * step_cm / (100 * over_m)


def ground_tilt(tilt_mm_m: float, m: float) -> float:
    return LOAD_FACTOR * m * tilt_mm_m / 1000


def movement_cm(strain_mm_m: float, from_centre_m: float, m: float) -> float:
    """Formula (8.5.6.2)."""
    return LOAD_FACTOR * m * strain_mm_m * from_centre_m / 10


def joint_width_cm(end_movement_cm: float, rotation: float, height_m: float) -> float:
    """Two compartments close on each other and lean together (figure 7.7)."""
    return 2 * end_movement_cm + 100 * rotation * height_m
