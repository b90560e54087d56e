"""Compacted, reinforced and fixed ground (Shvets et al. 2012, chapter 6). Grids are triangular."""

import math

CELL_FACTOR = math.sqrt(3) / 2  # the area that one point of the grid serves, over the spacing squared
OVERLAP = 1.7  # the widest spacing of injectors, in radii, that leaves no gap (6.3)


def compaction_spacing_m(diameter_m: float, natural_t_m3: float, target_t_m3: float) -> float:
    """Formula (6.6), from the dry densities before and after; infinite where the soil is dense enough."""
    if natural_t_m3 >= target_t_m3:
        return math.inf
    return 0.95 * diameter_m * math.sqrt(target_t_m3 / (target_t_m3 - natural_t_m3))


def area_share(diameter_m: float, spacing_m: float) -> float:
    """The share of the plan that round elements take."""
    return math.pi * diameter_m**2 / 4 / (CELL_FACTOR * spacing_m**2)


def weighted(element: float, soil: float, share: float) -> float:
    """A value of reinforced soil (DBN V.2.1-10-2009, Д.1а)."""
    return share * element + (1 - share) * soil


def reinforcing_spacing_m(diameter_m: float, soil_mpa: float, element_mpa: float, target_mpa: float) -> float:
    """Formula (Д.1а) solved for the spacing; infinite where the soil is stiff enough."""
    if soil_mpa >= target_mpa:
        return math.inf
    share = (target_mpa - soil_mpa) / (element_mpa - soil_mpa)
    return diameter_m * math.sqrt(math.pi / 4 / CELL_FACTOR / share)


def lowering_m(natural_t_m3: float, target_t_m3: float, thickness_m: float) -> float:
    """Formula (6.5) for a layer tamped in three tracks or more."""
    return max(0.0, 1 - natural_t_m3 / target_t_m3) * thickness_m


def cushion_thickness_m(pressure_kpa: float, initial_kpa: float, b_m: float) -> float:
    """Formula (6.10): a first estimate of the cushion that leaves no collapse under it."""
    return max(0.0, pressure_kpa - initial_kpa) * b_m / initial_kpa
