"""Shallow foundations: the mean pressure against R (annex Е), and the settlement."""

import math

from tests.recheck.settlement import STRIP, alpha, collapse_cm, limit_cm, settlement_cm
from tests.recheck.soil import CLAYEY, SANDS, Layer, between, density

# The fill that the catalogue promises. Its strength is from tables, so k is 1.1.
_SAND = {"soil": "medium_sand", "gamma_kn_m3": 17.7, "gamma_s_kn_m3": 26.5, "w": 0.1, "phi_deg": 35, "c_kpa": 1}
_LOAM = {"soil": "loam", "gamma_kn_m3": 19.3, "gamma_s_kn_m3": 27, "w": 0.18, "phi_deg": 22, "c_kpa": 25}
_CUSHIONS = {"sand_cushion": _SAND | {"e_mpa": 30}, "soil_cushion": _LOAM | {"liquidity_index": 0.5, "e_mpa": 15}}
_SLABS = ("raft", "inserted_slab")
_LONG_LOADED = 1.3  # the most that R gains under an old base
_RIGID = ("panel", "brick_reinforced", "monolithic", "silo", "chimney", "tower")


def compare(project, column, variant, support, sized):
    design, building = sized["design"], project["building"]
    depth, treatment = design["depth_m"], variant["treatment"]
    b, area, load, share = _base(project, variant["foundation"], support, design)
    pressure = load / area + 20 * depth
    whole = variant["foundation"] != "rammed_pit" and (treatment is None or treatment in _CUSHIONS)
    bottom = depth + design.get("treated_m", 1.5 * b if variant["foundation"] == "rammed_pit" else 0)
    if treatment in _CUSHIONS:
        column = column.replaced(depth, bottom, lambda _: _CUSHIONS[treatment] | {"k": 1.1})
    elif not whole:
        column = column.replaced(depth, bottom, lambda layer: layer | {"treated": True})
    reported = {check["id"]: check["limit"] for check in sized["checks"]}
    if column.at(depth)["soil"] != "rock":
        gain = _LONG_LOADED if _stays_as_built(building, variant["foundation"], support, design) else 1
        limit = gain * resistance(column, building, b, depth) if whole else reported["pressure"]
        yield "pressure", pressure, limit, whole

    def stress(z):
        return pressure * share(z)

    pit = sorted((Layer(building)["width_m"], Layer(building)["length_m"]))
    if variant["foundation"] == "raft":  # it overhangs the plan, and so does its pit
        pit = [max(pair) for pair in zip(pit, sorted((design["b_m"], design["l_m"])), strict=True)]
    total = settlement_cm(column, depth, b, stress, pit) + collapse_cm(column, depth, b, pressure, stress)
    yield "settlement", total, limit_cm(building, variant["foundation"] in _SLABS), whole


def _stays_as_built(building, foundation, support, design):
    """A widening may leave some of the footings as they are."""
    if foundation != "widening":
        return foundation in ("as_built", "jacket")
    old = next(each for each in building["existing"]["footings"] if each["support"] == support["name"])
    return all(design.get(side) == old.get(side) for side in ("b_m", "l_m"))


def building_load(project, key="n_kn"):
    def load(support):
        return support.get(key, 1.2 * support["n_kn"])

    return sum(
        load(each) * each.get("count", 1) * (Layer(each)["length_m"] if each["kind"] == "wall" else 1)
        for each in project["supports"]
    )


def _base(project, foundation, support, design):
    """The width, the area, the load on it, and the share of the pressure that reaches a depth."""
    b, load = design["b_m"], building_load(project) if foundation in _SLABS else support["n_kn"]
    if foundation == "ring":
        outer, inner = design["outer_m"] / 2, max(0.0, design["outer_m"] / 2 - b)
        area = math.pi * (outer**2 - inner**2)
        if not inner:
            return math.sqrt(area), area, load, lambda z: 1 - (z / math.hypot(z, outer)) ** 3
        return b, area, load, lambda z: (z / math.hypot(z, inner)) ** 3 - (z / math.hypot(z, outer)) ** 3
    if support["kind"] == "wall" and "l_m" not in design:
        return b, b, load, lambda z: alpha(z, b, STRIP)
    if foundation == "cross_strip":  # an inner column has a bay of strip each way
        bay = support.get("spacing_m", 6)
        return b, b * (2 * bay - b), load, lambda z: alpha(z, b, STRIP)
    b, length = sorted((b, design["l_m"]))
    return b, b * length, load, lambda z: alpha(z, b, length)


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
    if building.get("structure") not in _RIGID:
        return row[0]
    return row[0] * between(Layer(building)["length_m"] / Layer(building)["height_m"], (1.5, 4), (row[2], row[1]))
