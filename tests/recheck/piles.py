"""Piles: the load on one against its capacity (8.5.2.24, annex Н), and the settlement of one group (П.2)."""

import math

from tests.recheck import loads
from tests.recheck import pile_tables as tables
from tests.recheck.settlement import STRIP, Sublayers, alpha, limit_cm
from tests.recheck.soil import CLAYEY, SANDS, between, density

_END_BEARING_KPA = 20_000


def pile_load(footing):
    site, design, kind, count = footing.project["site"], footing.design, footing.kind, footing.piles
    tested = site.get("cpt_soundings") or site.get("pile_tests")
    by_tables = footing.project.get("method", {}).get("pile_shaft") != "formula"
    whole, reliability = kind in _CAPACITIES and by_tables and not tested, 1.2 if tested else 1.4
    allowed = (_CAPACITIES[kind](footing.column, design) if whole else design["capacity_kn"]) / reliability
    combinations = footing.combinations(loads.design)
    if kind.startswith("relieving_"):  # the old base keeps the load that it has carried, and the cap with it
        olds = footing.building["existing"]["footings"]
        old = next(old for old in olds if old["support"] == footing.support["name"])
        yield "pile_load", combinations[0].n * (1 - old["n_kn"] / footing.support["n_kn"]) / count, allowed, whole
        return
    arm = (footing.sides[0] if footing.is_wall else max(footing.sides)) / 2  # as if every pile stood at the edge
    grouped = design.get("rows", count) > 1  # a lone pile takes its moment by bending
    height = footing.depth - footing.basement
    force = max(load.n + (abs(load.m + load.h * height) / arm if grouped else 0) for load in combinations)
    yield "pile_load", (force + 1.1 * weight_kn(footing)) / count, allowed, whole


def weight_kn(footing, spot=None):
    """The cap with what stands on it, and the piles whose section is a plain one."""
    design = footing.design
    section = design.get("side_m", 0) ** 2 + math.pi / 4 * design.get("diameter_m", 0) ** 2
    shafts = 24 * section * (design["tip_depth_m"] - footing.depth) * footing.piles
    return footing.area * footing.weight_kpa(spot) + (shafts if footing.kind in _CAPACITIES else 0)


def block_kpa(footing, spot=None):
    """П.2.6."""
    b, length = footing.block
    return (loads.heaviest(footing.combinations(loads.service)) + weight_kn(footing, spot)) / (b * length)


def relief_kpa(footing):
    """sigma_zu of П.2.7."""
    weight = footing.column.weight
    return weight(footing.design["tip_depth_m"], aquicludes=True) - weight(footing.depth, aquicludes=True)


def settlement(footing):
    if footing.kind == "slot_wall" or footing.kind.startswith("relieving_"):
        return
    b, length = footing.block
    ground = Sublayers(footing.column, footing.design["tip_depth_m"], b)
    share = alpha(ground.z, b, STRIP if footing.is_wall else length)
    dug_out = footing.column.weight(footing.depth, aquicludes=True) * footing.area / (b * length)
    zone = ground.zone(block_kpa(footing) * share, relief=relief_kpa(footing))
    total = ground.settlement_cm(zone, (block_kpa(footing) - dug_out) * share)
    yield "settlement", total, limit_cm(footing.building, footing.on_slab), True


def _read(table, depth, across):
    return between(depth, list(table), [across(row) for row in table.values()])


def _by_liquidity(layer, first):
    return lambda row: between(layer["liquidity_index"], [first + 0.1 * i for i in range(len(row))], row)


def _as_sand(layer):
    """Note 7 to table Н.2.1; coarse soil is read as gravelly sand."""
    if layer["soil"] in SANDS:
        return layer["soil"], density(layer)
    lean = layer["soil"] == "sandy_loam" and layer["w_l"] - layer["w_p"] <= 0.0401 and layer["void_ratio"] < 0.8
    if lean and not layer.get("collapses"):
        return "silty_sand", "medium"
    return ("gravelly_sand", "medium") if layer["soil"] == "coarse" else (None, None)


def _table_depth(layer, depth):
    return min(depth, 5) if layer.get("origin") == "loess" else depth  # note 2 to Н.2.2


def _friction(column, design, factor=lambda _: 1):
    total = 0.0
    for depth, h, layer in column.parts(design["cap_depth_m"], design["tip_depth_m"], 2):
        sand, packing = _as_sand(layer)
        if sand:
            index = {"fine_sand": 1, "silty_sand": 2}.get(sand, 0)
            f = _read(tables.SHAFT, depth, lambda row, index=index: row[index]) * (1.3 if packing == "dense" else 1)
        elif layer["soil"] in CLAYEY:
            f = _read(tables.SHAFT, _table_depth(layer, depth), _by_liquidity(layer, 0.2))
            f *= 1.15 if layer["void_ratio"] < (0.6 if layer["soil"] == "clay" else 0.5) else 1
        else:
            continue
        total += factor(layer) * f * h
    return total


def _driven(column, design, toe_factor=1.0):
    """Formulas (Н.1.1) and (Н.2.1)."""
    tip, side = design["tip_depth_m"], design["side_m"]
    layer = column.at(tip)
    if layer["soil"] == "rock" or (layer["soil"] == "coarse" and layer["e_mpa"] >= 50):
        return _END_BEARING_KPA * side**2
    sand, packing = _as_sand(layer)
    if sand:
        toe = _read(tables.DRIVEN_TOE, tip, lambda row: row[SANDS.index(sand)])
        toe = min(_END_BEARING_KPA, toe * {"dense": 1.6, "medium": 1, "loose": 0}[packing])
    elif layer["soil"] in CLAYEY and layer["liquidity_index"] <= 0.6:
        toe = _read(tables.DRIVEN_TOE, _table_depth(layer, tip), lambda row: _by_liquidity(layer, 0)(row[5:]))
    else:
        toe = 0.0
    return toe_factor * toe * side**2 + 4 * side * _friction(column, design)


def _pile_column(column, design):
    """Formula (Н.6.1), with the catalogue's two consoles of 0.3 m."""
    layer, under_consoles = column.at(design["cap_depth_m"]), 0.0
    if design["cap_depth_m"] <= 1 and layer["soil"] in SANDS:
        under_consoles = 0.4 * tables.CONSOLE_SANDS[layer["soil"]]
    elif design["cap_depth_m"] <= 1 and layer["soil"] in CLAYEY:
        table = tables.CONSOLE_CLAYS if layer["soil"] == "clay" else tables.CONSOLE_LOAMS
        liquidity = layer["liquidity_index"]
        under_consoles = 0.8 * _read(
            table, layer["void_ratio"], lambda row: between(liquidity, (0, 0.2, 0.4, 0.6), row)
        )
    return _driven(column, design) + under_consoles * 0.6 * design["side_m"]


def _bored(column, design, in_sand=0.7, in_loam=0.7, in_clay=0.6):
    """Formula (Н.3.1), by default with the factors of a dry hole. A socket in rock is taken from the result."""
    tip, d = design["tip_depth_m"], design.get("base_diameter_m", design["diameter_m"])
    layer = column.at(tip)
    if layer["soil"] == "rock":
        return design["capacity_kn"]
    if layer["soil"] in CLAYEY:
        toe = _read(tables.BORED_TOE, tip, _by_liquidity(layer, 0))
    else:

        def by_angle(row):
            return between(layer["phi_deg"] / 1.1, tables.ANGLES, row)

        under = (column.weight(tip + 0.01) - column.weight(tip)) / 0.01
        depth_term = by_angle(tables.ALPHA_2) * _read(tables.ALPHA_3, tip / d, by_angle) * column.weight(tip)
        toe = 0.75 * _read(tables.ALPHA_4, d, by_angle) * (by_angle(tables.ALPHA_1) * under * d + depth_term)
    factors = {"sandy_loam": in_loam, "loam": in_loam, "clay": in_clay}
    friction = _friction(column, design, lambda layer: factors.get(layer["soil"], in_sand))
    return toe * math.pi * d**2 / 4 + math.pi * design["diameter_m"] * friction


_CAPACITIES = {
    "driven_pile": _driven,
    "jacked_pile": lambda column, design: _driven(column, design, toe_factor=1.1),
    "bored_pile": _bored,
    "under_reamed_pile": _bored,
    "soil_cement_pile": _bored,
    "micropile": lambda column, design: _bored(column, design, 0.9, 0.8, 0.8),
    "pile_column": _pile_column,
    "piled_raft": _bored,
}
_CAPACITIES |= {f"{kind}d_raft": _CAPACITIES[kind] for kind in ("driven_pile", "jacked_pile")}
for _use in ("relieving", "underpinning"):
    _CAPACITIES |= {f"{_use}_micropiles": _CAPACITIES["micropile"], f"{_use}_jacked_piles": _CAPACITIES["jacked_pile"]}
