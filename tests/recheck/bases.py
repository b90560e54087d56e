"""A shallow foundation by itself: its pressures against R (annex Е), and its settlement."""

import math

from tests.recheck import loads
from tests.recheck.plan import plan_size
from tests.recheck.settlement import Sublayers, alpha, limit_cm
from tests.recheck.soil import CLAYEY, SANDS, Layer, between, density

_LONG_LOADED = 1.3  # the most that R gains under an old base
RIGID = ("panel", "brick_reinforced", "monolithic", "silo", "chimney", "tower")


def pressures(footing):
    """Conditions (7.4) and Е.12."""
    if footing.column.at(footing.depth)["soil"] == "rock":
        return
    (b, length), whole = footing.sides, footing.known_ground
    gain = _LONG_LOADED if _stays_as_built(footing) else 1
    limit = (
        gain * resistance(footing.column, footing.building, b, footing.depth) if whole else footing.reported("pressure")
    )
    yield "pressure", footing.pressure(), limit, whole
    if footing.kind in ("pad", "strip", "strip_and_pad"):
        along = b if footing.is_wall else length
        edges = [
            (load.n + 6 * abs(load.m + load.h * (footing.depth - footing.basement)) / along) / footing.area
            for load in footing.combinations(loads.service)
        ]
        yield "edge_pressure", max(edges) + footing.weight_kpa(), 1.2 * limit, whole


def settlement(footing):
    """Д.1, with the building's plan as the pit, or the base where that is larger."""
    ground, pressure = Sublayers(footing.column, footing.depth, footing.sides[0]), footing.pressure()
    pit = sorted(footing.plan.size)
    if footing.kind == "raft":
        pit = [max(pair) for pair in zip(pit, footing.sides, strict=True)]
    dug_out = footing.column.weight(footing.depth, aquicludes=True)
    stress, unloading = pressure * footing.share(ground.z), alpha(ground.z, *pit) * dug_out
    reloaded = unloading.clip(max=stress) if footing.depth >= 5 else 0.0  # Д.4
    total = ground.settlement_cm(ground.zone(stress), stress - unloading, reloaded)
    total += ground.collapse_cm(pressure, stress - dug_out * footing.share(ground.z))
    yield "settlement", total, limit_cm(footing.building, footing.on_slab), footing.known_ground


def _stays_as_built(footing):
    """A widening may leave some of the footings as they are."""
    if footing.kind != "widening":
        return footing.kind in ("as_built", "jacket")
    old = next(each for each in footing.building["existing"]["footings"] if each["support"] == footing.support["name"])
    return all(footing.design.get(side) == old.get(side) for side in ("b_m", "l_m"))


def resistance(column, building, b, depth):
    """Formula (Е.1), with the closed form that table Е.8 tabulates."""
    reach = depth + (b / 2 if b < 10 else 4 + 0.1 * b)
    rock = [layer["top"] for layer in column.layers if layer["soil"] == "rock" and layer["top"] > depth]
    reach = min(reach, column.layers[-1]["bottom"], *rock)
    phi, c = math.radians(column.mean("phi_deg", depth, reach)), column.mean("c_kpa", depth, reach)
    psi = math.pi / (1 / math.tan(phi) + phi - math.pi / 2)
    m_gamma, m_q, m_c = psi / 4, 1 + psi, psi / math.tan(phi)
    above = column.weight(depth) / depth
    below = (column.weight(reach) - column.weight(depth)) / (reach - depth)
    d_1, d_b, basement = depth, 0.0, building.get("basement_depth_m", 0)
    if basement and (reduced := depth - basement - 0.2 + 0.2 * 22 / above) <= depth:
        d_1, d_b = reduced, min(basement, 2)
    k_z = 1 if b < 10 else 8 / b + 0.2
    bracket = m_gamma * k_z * b * below + m_q * d_1 * above + (m_q - 1) * d_b * above + m_c * c
    layer = column.at(depth)
    swelling = 1.2 if "swelling" in layer else 1  # Shvets et al. 2012, 7.3
    return _working_factors(layer, building, column.water) / layer.get("k", 1) * swelling * bracket


def _working_factors(layer, building, water):
    """Table Е.7: gamma_c1, and gamma_c2 of a rigid building that is long and that is short."""
    soil = layer["soil"]
    if soil in CLAYEY:
        liquidity = layer["liquidity_index"]
        row = (1.25, 1, 1.1) if liquidity <= 0.25 else (1.2, 1, 1.1) if liquidity <= 0.5 else (1.1, 1, 1)
    elif soil not in (*SANDS, "coarse") or (soil in SANDS and density(layer) == "loose"):
        row = (1, 1, 1)
    elif soil == "silty_sand":
        row = (1.1 if layer["top"] >= water else 1.25, 1, 1.2)
    else:
        row = (1.3, 1.1, 1.3) if soil == "fine_sand" else (1.4, 1.2, 1.4)
    if building.get("structure") not in RIGID:
        return row[0]
    return row[0] * between(max(plan_size(building)) / Layer(building)["height_m"], (1.5, 4), (row[2], row[1]))
