"""Ground, plans and hand calculations shared by the tests of the whole building."""

import math

import numpy as np

from tests.recheck import recheck
from tests.recheck.stress import Patch, stress
from tests.support import LOAM, PASSING, SAND, SOFT_CLAY, changed, consult_only, project, variant

FIRM = changed(LOAM, thickness_m=50, w_l=0.32, phi_deg=21, e_mpa=18)
CRUST = changed(SAND, name="Crust", gamma_kn_m3=18, e_mpa=35)
CLAY = changed(SOFT_CLAY, gamma_kn_m3=17.8, w=0.4, w_p=0.22, phi_deg=8, c_kpa=14, e_mpa=5.5)


def columns(n_kn, name="C", **keys):
    return {"name": name, "kind": "column", "n_kn": n_kn, **keys}


def walls(n_kn, name="W", **keys):
    return {"name": name, "kind": "wall", "n_kn": n_kn, **keys}


def crossings(across, along, bay_m=6):
    return [[bay_m * i, bay_m * j] for i in range(along) for j in range(across)]


def box(length_m, width_m):
    return [[0, 0, length_m, 0], [0, width_m, length_m, width_m], [0, 0, 0, width_m], [length_m, 0, length_m, width_m]]


def pad(side_m, depth_m):
    return {"pad": {"b_m": side_m, "l_m": side_m, "depth_m": depth_m}}


def on(layers, *supports, plan=(24, 12), site=None, **building):
    """A frame 24 by 12 m, unless `building` says otherwise."""
    return project(layers, supports, {"length_m": plan[0], "width_m": plan[1], **building}, **(site or {}))


def drilled(data, *logs, apart_m):
    holes = [{"name": "ABC"[i], "x_m": apart_m * i, "y_m": 0, "layers": list(log)} for i, log in enumerate(logs)]
    return data | {"site": changed(data["site"], layers=None, boreholes=holes)}


def rechecked(data, *variants):
    """The result, of which every feasible variant has passed the recheck."""
    result = consult_only(data, *variants)
    assert [found for found in recheck(data, result).made if found.fails] == []
    return result


def passes(result, wanted):
    return variant(result, wanted)["status"] in PASSING


def failed(result, wanted):
    supports = variant(result, wanted)["supports"]
    return {check["id"] for support in supports for check in support["checks"] if check["passed"] is False}


def settlements(result, wanted):
    return {(spot["x_m"], spot["y_m"]): spot["settlement_cm"] for spot in variant(result, wanted)["layout"]}


def by_hand_cm(layers, pads, depth_m, point, everywhere_kpa=0):
    """Д.1 in sublayers of 5 cm with k = 0.2, for dry ground and backfilled square pads of (x, y, side, load)."""
    depths = np.arange(0.025, sum(layer["thickness_m"] for layer in layers), 0.05)
    index = np.searchsorted(np.cumsum([layer["thickness_m"] for layer in layers]), depths)
    gamma, modulus = (np.array([layer[key] for layer in layers])[index] for key in ("gamma_kn_m3", "e_mpa"))
    overburden, under = np.cumsum(0.05 * gamma), depths > depth_m
    bases = [Patch(x, y, side, side, 0, depth_m, n_kn / side**2 + 20 * depth_m) for x, y, side, n_kn in pads]
    dug = [base._replace(pressure=overburden[~under][-1]) for base in bases]
    acting = stress(bases, [point], depths)[0] + everywhere_kpa
    added = acting - stress(dug, [point], depths)[0]
    zone = under & (acting > 0.2 * overburden)
    return float(np.sum(0.8 * added[zone] * 0.05 / modulus[zone]) / 10)


def bishop(height_m, angle_deg, gamma, phi_deg, c_kpa, loads=()):
    """The least factor of toe circles in a dry, uniform slope; `loads` are (from, to, kPa) behind its crest."""
    run, tan_phi = height_m / math.tan(math.radians(angle_deg)), math.tan(math.radians(phi_deg))
    least = math.inf
    for behind in np.arange(0.25, 4 * height_m, 0.25):
        end = run + behind
        chord, slope = math.hypot(end, height_m), math.atan2(height_m, end)
        x = (np.arange(200) + 0.5) * end / 200
        surcharge = sum(q * ((x > run + start) & (x < run + stop)) for start, stop, q in loads)
        for half_angle in np.linspace(0.15, math.pi / 2 - slope, 14):
            radius = chord / 2 / math.sin(half_angle)
            x_0, y_0 = -radius * math.sin(slope - half_angle), radius * math.cos(slope - half_angle)
            sin = (x - x_0) / radius
            cos = np.sqrt(1 - sin**2)
            weight = gamma * (np.minimum(x * height_m / run, height_m) - y_0 + radius * cos).clip(0) + surcharge
            factor = 1.0
            for _ in range(12):
                factor = np.sum((c_kpa + weight * tan_phi) / (cos + sin * tan_phi / factor)) / np.sum(weight * sin)
            least = min(least, factor)
    return least
