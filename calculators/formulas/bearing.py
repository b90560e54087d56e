"""Bearing capacity and sliding (DBN V.2.1-10-2009, 7.10 and annex Ж)."""

from functools import lru_cache

from calculators.formulas.numeric import interpolate, tan_deg
from kb.norm_tables import column

_ANGLES_DEG = tuple(float(angle) for angle in range(0, 50, 5))
IMPORTANCE_FACTORS = {"CC3": 1.2, "CC2": 1.15, "CC1": 1.1}  # gamma_n of Ж.1, levels I to III


def design_strength(phi_deg: float, c_kpa: float, is_sand: bool) -> tuple[float, float]:
    """phi_I and c_I, with the factors of В.1."""
    return phi_deg / (1.1 if is_sand else 1.15), c_kpa / 1.5


@lru_cache(maxsize=512)
def n_factors(phi_deg: float, delta_deg: float) -> tuple[float, float, float]:
    """N_gamma, N_q and N_c by table Ж.1; a row that ends before `delta_deg` gives its limit values."""

    def read(key: str) -> float:
        by_angle = [
            interpolate(
                delta_deg, column("bearing_factors", "delta_deg", phi_deg=angle),
                column("bearing_factors", key, phi_deg=angle),
            )
            for angle in _ANGLES_DEG
        ]  # fmt: skip
        return interpolate(phi_deg, _ANGLES_DEG, by_angle)

    return read("n_gamma"), read("n_q"), read("n_c")


def shape_factors(b_m: float, l_m: float) -> tuple[float, float, float]:
    """xi_gamma, xi_q and xi_c, formula (Ж.4); all are 1 for a strip."""
    eta = max(l_m / b_m, 1.0)
    return 1 - 0.25 / eta, 1 + 1.5 / eta, 1 + 0.3 / eta


def ultimate_pressure_kpa(
    phi_deg: float, c_kpa: float, delta_deg: float, b_m: float, l_m: float, gamma_below: float, surcharge_kpa: float
) -> float:
    """The bracket of formula (Ж.3), for the reduced sides b' and l'."""
    n_gamma, n_q, n_c = n_factors(phi_deg, delta_deg)
    xi_gamma, xi_q, xi_c = shape_factors(b_m, l_m)
    return n_gamma * xi_gamma * b_m * gamma_below + n_q * xi_q * surcharge_kpa + n_c * xi_c * c_kpa


def sliding_resistance_kn(vertical_kn: float, area_m2: float, phi_deg: float, c_kpa: float) -> float:
    """Friction and cohesion along the base, for formula (7.9); passive pressure is left in reserve."""
    return vertical_kn * tan_deg(phi_deg) + area_m2 * c_kpa


def net_passive_kn_m(height_m: float, gamma: float, phi_deg: float) -> float:
    """Half of the passive less the active pressure, without cohesion: all of it needs too large a shift (practice)."""
    return 0.25 * gamma * height_m**2 * (tan_deg(45 + phi_deg / 2) ** 2 - tan_deg(45 - phi_deg / 2) ** 2)
