"""Rammed pits with a bulb of crushed stone (course manual A, 3.1). Densities are in t/m³."""

import math

STONE_KPA = 10000.0
UNDERLYING_FACTOR = 1.2  # the lower of the two values that the manual gives
COLLAPSE_FACTOR = 1.5  # on p_sl from an oedometer
ZONE_WIDTHS = 1.5
_RADIUS_FACTORS = {1.0: 0.62, 1.4: 0.55, 1.8: 0.51}
_WIDEST_ZONE = 1.8  # of the bulb; the value of the worked example
_STEEPEST_TAPER = 0.025


def bulb_elongation(dry_density: float, saturation: float, is_sand: bool) -> float:
    """The ratio of the bulb's half-height to its radius."""
    wet = saturation > 0.7 and not is_sand
    if dry_density >= (1.7 if wet else 1.6):
        return 1.0
    return 1.8 if wet and dry_density < 1.5 else 1.4


def radius_factor(elongation: float) -> float:
    return _RADIUS_FACTORS[elongation]


def bulb_radius_m(stone_m3: float, elongation: float) -> float:
    return radius_factor(elongation) * math.cbrt(stone_m3)


def compacted_density(dry_density: float, particle_density: float, w: float) -> float:
    """The mean over the zone: half way to the density at a saturation of 0.9."""
    return (dry_density + 0.9 * particle_density / (0.9 + w * particle_density)) / 2


def zone_ratio(dry_density: float, compacted: float) -> float:
    """r_s / r_br, formula (3.1). Soil that cannot be made denser has no compacted zone."""
    if compacted <= dry_density:
        return 1.0
    return min(_WIDEST_ZONE, 0.95 * math.cbrt(compacted / (compacted - dry_density)))


def rammed_liquidity_index(w: float, w_l: float, w_p: float) -> float:
    """Of soil that is moistened to 1.2 w_p for ramming, unless it is wetter already."""
    return (max(w, 1.2 * w_p) - w_p) / (w_l - w_p)


def side_resistance_kpa(friction_kpa: float, taper: float, plate_modulus_mpa: float) -> float:
    """The bracket of formulas (3.3) and (3.4); the oedometer modulus is a third of the plate's."""
    return 0.8 * friction_kpa + min(taper, _STEEPEST_TAPER) * 1000 * plate_modulus_mpa / 3 * 0.5 * 0.8


def hexagon_area_m2(diameter_m: float) -> float:
    return 3 * math.sqrt(3) / 8 * diameter_m**2
