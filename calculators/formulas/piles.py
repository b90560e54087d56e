"""Axial capacity of piles and the load on each (DBN V.2.1-10-2009, 8.5.2 and annex Н)."""

import math
from functools import cache, lru_cache

from calculators.formulas.numeric import interpolate, tan_deg
from kb.norm_tables import column

END_BEARING_KPA = 20_000.0
TABLE_DEPTHS_M = (3.0, 35.0)
SUBLAYER_M = 2.0
_TOE_LIQUIDITY = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_SHAFT_LIQUIDITY = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
Layout = tuple[tuple[float, float], ...]


def _at_depth(name: str, key: str, depth_m: float) -> float:
    return interpolate(depth_m, column(name, "depth_m"), column(name, key))


@lru_cache(maxsize=256)
def _clayey_column(name: str, liquidities: tuple[float, ...], liquidity: float) -> tuple[float, ...]:
    by_depth = zip(*(column(name, f"il_{value}") for value in liquidities), strict=True)
    return tuple(interpolate(liquidity, liquidities, row) for row in by_depth)


def toe_in_sand_kpa(soil: str, depth_m: float, dense: bool) -> float:
    """R by table Н.2.1; dense sand gives 60 % more, up to 20 MPa."""
    return min(_at_depth("driven_toe", soil, depth_m) * (1.6 if dense else 1.0), END_BEARING_KPA)


def toe_in_clayey_kpa(liquidity: float, depth_m: float) -> float:
    """R by table Н.2.1; the table credits nothing past I_L 0.6."""
    if liquidity > _TOE_LIQUIDITY[-1]:
        return 0.0
    return interpolate(
        depth_m, column("driven_toe", "depth_m"), _clayey_column("driven_toe", _TOE_LIQUIDITY, liquidity)
    )


def shaft_in_sand_kpa(soil: str, depth_m: float, dense: bool) -> float:
    """f by table Н.2.2; gravelly sand and coarse soil, which it omits, read as coarse sand."""
    key = soil if soil in ("fine_sand", "silty_sand") else "medium_sand"
    return _at_depth("pile_shaft", key, depth_m) * (1.3 if dense else 1.0)


def shaft_in_clayey_kpa(soil: str, liquidity: float, e: float | None, depth_m: float) -> float:
    """f by table Н.2.2 with its note 4; nothing past I_L 1."""
    if liquidity > _SHAFT_LIQUIDITY[-1]:
        return 0.0
    dense = e is not None and e < (0.6 if soil == "clay" else 0.5)
    values = _clayey_column("pile_shaft", _SHAFT_LIQUIDITY, liquidity)
    return interpolate(depth_m, column("pile_shaft", "depth_m"), values) * (1.15 if dense else 1.0)


def shaft_by_strength_kpa(sigma_zg_kpa: float, nu: float, phi_deg: float, c_kpa: float) -> float:
    """f by formula (Н.2.2)."""
    return sigma_zg_kpa * nu / (1 - nu) * tan_deg(phi_deg) + c_kpa


def capacity_kn(toe_kpa: float, area_m2: float, perimeter_m: float, friction_kn_m: float) -> float:
    """F_d by formula (Н.2.1), with the working factors already in the toe and the friction."""
    return toe_kpa * area_m2 + perimeter_m * friction_kn_m


def allowed_load_kn(capacity: float, gamma_k: float, drag_kn: float = 0.0, drag_factor: float = 0.0) -> float:
    """Clause 8.5.2.24, and formula (8.5.5.2) where soil hangs on the pile."""
    return capacity / gamma_k - drag_factor * drag_kn


def reliability_by_count(count: int) -> float:
    """gamma_k for uplift, or under a cap on highly compressible soil (8.5.2.25)."""
    return 1.4 if count >= 21 else 1.55 if count >= 11 else 1.65 if count >= 6 else 1.75


def least_embedment_m(soil: str, liquidity: float | None) -> float:
    """Of a driven toe in its bearing layer (8.5.2.9)."""
    if soil == "rock":
        return 0.0
    firm = soil in ("coarse", "gravelly_sand", "coarse_sand", "medium_sand")
    return 0.5 if firm or (liquidity is not None and liquidity <= 0.1) else 1.0


@cache
def layout(count: int) -> Layout:
    """Pile centres in units of the least spacing, about their centroid; x lies along the main moment."""
    if count == 5:
        reach = math.sqrt(0.5)
        return ((0.0, 0.0), *((x * reach, y * reach) for x in (-1, 1) for y in (-1, 1)))
    lines = round(math.sqrt(count) - 0.2) if count > 3 else (2 if count == 3 else 1)
    per_line = [count // lines + (line < count % lines) for line in range(lines)]
    if lines == 3 and count % lines == 2:
        per_line[1], per_line[2] = per_line[2], per_line[1]
    points = [(i - (n - 1) / 2, float(line)) for line, n in enumerate(per_line) for i in range(n)]
    centre = sum(y for _, y in points) / count
    return tuple((x, y - centre) for x, y in points)


@cache
def extent(count: int) -> tuple[float, float]:
    """Between the outer axes of the layout, in x and in y."""
    xs, ys = zip(*layout(count), strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


@cache
def lever_factors(count: int) -> tuple[float, float]:
    """x_max / sum(x²) and the same in y, per unit spacing; 0 where the piles stand in one line."""

    def factor(offsets: list[float]) -> float:
        inertia = sum(offset**2 for offset in offsets)
        return max(map(abs, offsets)) / inertia if inertia else 0.0

    return factor([x for x, _ in layout(count)]), factor([y for _, y in layout(count)])


def block_margin_m(length_m: float, mean_phi_deg: float) -> float:
    """How far the notional footing reaches past the outer piles (П.2.3)."""
    return length_m * tan_deg(mean_phi_deg / 4)
