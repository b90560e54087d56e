"""Cost and embodied energy of a foundation (Shvets et al. 2012, 9.1 and 9.3)."""

EFFICIENCY = 0.12  # E_n, per year
UPKEEP_PER_CENT = 2.7  # A_1 + A_2 of reinforced concrete, table 9.2
FUEL_MJ_KG = 29.3
# Standard fuel, kg, for a unit of each material: making it (tables 9.3 and 9.4, class B25), then bringing and
# placing it (tables 9.6 and 9.7).
PRECAST_KG_M3 = 152.8 + 11.4
CAST_KG_M3 = 118 + 9.1 + 0.9
STEEL_KG_KG = 1.04 + 0.03 / 10
STONE_KG_M3 = 3 + (7.1 + 24.8) / 2


def overheads(rate: float, wages: float, machines: float) -> float:
    """Formula (9.5), with its correction factor inside `rate`."""
    return rate * (wages + machines)


def prime_cost(supply: float, waste_factor: float, works: float, overhead: float, winter: float) -> float:
    """Formula (9.4); `supply` is the price with transport, `works` all direct costs of building."""
    return supply * waste_factor + works + overhead + winter


def reduced_cost(prime: float, capital: float) -> float:
    """Formulas (9.1) and (9.3); `capital` is the sum (9.2)."""
    return prime + EFFICIENCY * capital + 1.08 * prime * UPKEEP_PER_CENT / 100 / EFFICIENCY


def embodied_energy_mj(precast_m3: float, cast_m3: float, steel_kg: float, stone_m3: float, fuel_kg: float) -> float:
    """Formula (9.6), with stone and the fuel of other works."""
    materials = PRECAST_KG_M3 * precast_m3 + CAST_KG_M3 * cast_m3 + STEEL_KG_KG * steel_kg + STONE_KG_M3 * stone_m3
    return FUEL_MJ_KG * (materials + fuel_kg)
