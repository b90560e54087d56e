"""Zeros that stand for "not applicable"."""

from kb.schema.soil_values import CLAYEY, SANDS
from osnova.readers.soil_names import SAND
from osnova.readers.tables.columns import Column
from osnova.readers.tables.grid import Row

_NEVER_ZERO = (
    "gamma_kn_m3", "gamma_s_kn_m3", "dry_weight", "w", "w_l", "w_p", "void_ratio", "e_mpa", "r_c_mpa", "poisson_ratio",
    "c_u_kpa", "collapse.p_sl_kpa", "swelling.p_sw_kpa",
)  # fmt: skip
_GRANULAR = (SAND, *SANDS, "coarse")


def idle_zeros(row: Row, columns: list[Column], soil: str | None) -> list[Column]:
    """The columns whose zero in this row no such soil can have. A cohesion of 0 beside a real angle is a value."""
    numbers = {
        each: found[0] for each in columns if each.shape.kind == "number" and (found := each.bare_numbers([row]))
    }
    zeros = [column for column, number in numbers.items() if not number]
    zero_keys = {column.key for column in zeros}
    real_keys = {column.key for column, number in numbers.items() if number}
    idle = {key for key in zero_keys if key.removeprefix("saturated.") in _NEVER_ZERO}
    if soil in (*_GRANULAR, "topsoil", "rock") or ("w_l" in idle and (soil not in CLAYEY or "w_p" in idle)):
        idle.add("liquidity_index")
    for state in ("", "saturated."):
        angle, cohesion, modulus = (state + key for key in ("phi_deg", "c_kpa", "e_mpa"))
        if angle in zero_keys and (cohesion in zero_keys or angle in real_keys or soil in _GRANULAR):
            idle |= {angle, cohesion}
        elif angle not in real_keys and modulus in zero_keys - real_keys:
            idle.add(cohesion)
    return [column for column in zeros if column.key in idle]
