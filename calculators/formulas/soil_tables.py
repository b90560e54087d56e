"""c, phi, E and R0 from the norm's tables. None means that the soil must be tested (DBN V.2.1-10-2009, В.4)."""

from collections.abc import Sequence

from calculators.formulas.numeric import interpolate
from kb.norm_tables import Row, column, rows


def _at_void_ratio(found: Sequence[Row], key: str, e: float) -> float | None:
    """Below the table the first value holds; above it there is none."""
    if not found or e > found[-1]["e"] + 0.005:  # the tables give e to two places
        return None
    return interpolate(e, [row["e"] for row in found], [row[key] for row in found])


def _liquidity_band(found: Sequence[Row], liquidity: float) -> list[Row]:
    band = min((row["il_max"] for row in found if liquidity <= row["il_max"]), default=None)
    return [row for row in found if row["il_max"] == band]


def sand_property(key: str, soil: str, e: float) -> float | None:
    """`c_kpa`, `phi_deg` or `e_mpa` by table В.1."""
    return _at_void_ratio(rows("sand_properties", soil=soil), key, e)


def clayey_strength(key: str, soil: str, e: float, liquidity: float) -> float | None:
    """`c_kpa` or `phi_deg` by table В.2."""
    return _at_void_ratio(_liquidity_band(rows("clayey_strength", soil=soil), liquidity), key, e)


def clayey_modulus_mpa(soil: str, origin: str, e: float, liquidity: float) -> float | None:
    """Table В.3; `origin` is `alluvial`, `fluvioglacial`, `moraine` or `jurassic`."""
    return _at_void_ratio(_liquidity_band(rows("clayey_modulus", origin=origin, soil=soil), liquidity), "e_mpa", e)


def r0_sand_kpa(soil: str, density: str, moisture: str) -> float | None:
    """Table Е.2."""
    found = [row for row in rows("r0_sand", soil=soil) if row["moisture"] in ("any", moisture)]
    return float(found[0][f"{density}_kpa"]) if found and density != "loose" else None


def r0_clayey_kpa(soil: str, e: float, liquidity: float) -> float | None:
    """Table Е.3."""
    hard, liquid = (_at_void_ratio(rows("r0_clayey", soil=soil), f"r0_il_{end}_kpa", e) for end in (0, 1))
    if hard is None or liquid is None or liquidity > 1:
        return None
    return interpolate(liquidity, (0, 1), (hard, liquid))


def r0_collapsible_kpa(soil: str, dry_density_t_m3: float, saturation: float) -> float | None:
    """Table Е.4, natural soil."""
    densities = column("r0_collapsible", "dry_density_t_m3", soil=soil)
    if not densities or dry_density_t_m3 < densities[0]:
        return None
    ends = [interpolate(dry_density_t_m3, densities, column("r0_collapsible", key, soil=soil))
            for key in ("dry_kpa", "wet_kpa")]  # fmt: skip
    return interpolate(saturation, (0.5, 0.8), ends)


def poisson_ratio(soil: str) -> float | None:
    """Shvets et al. 2012, table 2.7."""
    return next(iter(column("poisson_ratio", "nu", soil=soil)), None)
