"""The soil column, as the norm's formulas need it."""

import math
from itertools import pairwise

SANDS = ("gravelly_sand", "coarse_sand", "medium_sand", "fine_sand", "silty_sand")
CLAYEY = ("sandy_loam", "loam", "clay")
_LOOSE_ABOVE = {"fine_sand": 0.75, "silty_sand": 0.8}  # void ratios; 0.7 for coarser sands
_DENSE_BELOW = {"fine_sand": 0.6, "silty_sand": 0.6}  # 0.55 for coarser sands
_NEW_FILL = {"soil": "fill", "gamma_kn_m3": 18}


class Untested(Exception):
    """The project does not give a value."""


class Layer(dict):
    def __missing__(self, key):
        raise Untested(key)


def between(x, xs, ys):
    """Linear interpolation, level beyond the ends."""
    points = list(zip(xs, ys, strict=True))
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (max(x, x0) - x0) / (x1 - x0)
    return points[-1][1]


def read_layer(given, top, bottom):
    layer = Layer(given, top=top, bottom=bottom)
    if layer["soil"] == "rock" and layer.get("r_c_mpa", 1) < 1:  # it has weathered to rubble
        layer["soil"] = "coarse"
    if {"gamma_kn_m3", "gamma_s_kn_m3", "w"} <= layer.keys():
        layer.setdefault("void_ratio", layer["gamma_s_kn_m3"] / layer["gamma_kn_m3"] * (1 + layer["w"]) - 1)
    if {"w", "w_l", "w_p"} <= layer.keys():
        layer.setdefault("liquidity_index", round((layer["w"] - layer["w_p"]) / (layer["w_l"] - layer["w_p"]), 6))
    return layer


def density(sand):
    e, soil = sand["void_ratio"], sand["soil"]
    return "loose" if e > _LOOSE_ABOVE.get(soil, 0.7) else "dense" if e < _DENSE_BELOW.get(soil, 0.55) else "medium"


def soaked(layer):
    """Collapsible soil with its strength and liquidity index at a saturation of 0.9."""
    wet = Layer(layer.get("saturated", {}))
    found = Layer({key: value for key, value in layer.items() if key not in ("phi_deg", "c_kpa")}, collapses=True)
    found |= {key: wet[key] for key in ("phi_deg", "c_kpa") if key in wet}
    if {"void_ratio", "gamma_s_kn_m3", "liquidity_index", "w_l", "w_p"} <= layer.keys():
        w = 0.9 * layer["void_ratio"] * 10 / layer["gamma_s_kn_m3"]
        found["liquidity_index"] = (w - layer["w_p"]) / (layer["w_l"] - layer["w_p"])
    return found


class Column:
    """`raised` is the weight of new fill, and `point` the place of the borehole."""

    def __init__(self, layers, water, raised=0.0, point=None):
        self.layers, self.water, self.raised, self.point = layers, water, raised, point

    def at(self, depth):
        for layer in self.layers:
            if depth < layer["bottom"] - 1e-6:
                return layer
        raise Untested("below the borehole")

    def parts(self, top, bottom, thickest=math.inf):
        """(middle, thickness, layer) of the sublayers between two depths, as far as the borehole goes."""
        for layer in self.layers:
            upper, lower = max(top, layer["top"]), min(bottom, layer["bottom"])
            if lower - upper > 1e-6:
                count = max(1, math.ceil((lower - upper) / thickest - 1e-6))
                h = (lower - upper) / count
                yield from ((upper + (i + 0.5) * h, h, layer) for i in range(count))

    def mean(self, key, top, bottom):
        parts = list(self.parts(top, bottom))
        return sum(layer[key] * h for _, h, layer in parts) / sum(h for _, h, _ in parts)

    def weight(self, depth, aquicludes=False):
        """Д.8. An aquiclude carries its full weight and the water that stands on it."""
        stress = water_above = 0.0
        for middle, h, layer in self.parts(0, depth):
            wet = min(h, max(0.0, middle + h / 2 - self.water))
            gamma = layer["gamma_kn_m3"]
            tight = layer["soil"] in ("loam", "clay") and layer.get("liquidity_index", 1) <= 0.25
            if aquicludes and tight and layer.get("origin") != "loess" and layer["top"] >= self.water:
                stress, water_above = stress + gamma * h + 10 * water_above, 0.0
                continue
            known = "void_ratio" in layer and "gamma_s_kn_m3" in layer
            buoyant = (layer["gamma_s_kn_m3"] - 10) / (1 + layer["void_ratio"]) if known else gamma - 10
            stress, water_above = stress + gamma * (h - wet) + buoyant * wet, water_above + wet
        return stress

    def replaced(self, top, bottom, change):
        def cut(upper, lower):
            return [(layer, z - h / 2, z + h / 2) for z, h, layer in self.parts(upper, lower)]

        pieces = [*cut(0, top), *((change(layer), *ends) for layer, *ends in cut(top, bottom)), *cut(bottom, math.inf)]
        return Column([read_layer(*piece) for piece in pieces], self.water, self.raised, self.point)


def columns(project, variant):
    """One for each borehole, from the planned surface, with the water at its highest and collapsible soil soaked."""
    site = project["site"]
    boreholes = site.get("boreholes") or [site]
    levels = [borehole.get("level_m", site.get("ground_level_m", 0)) for borehole in boreholes]
    planned = site.get("planned_level_m", site.get("ground_level_m", min(levels)))
    for borehole, level in zip(boreholes, levels, strict=True):
        rise = round(planned - level, 6)
        water = borehole.get("groundwater_depth_m", site.get("groundwater_depth_m"))
        water = math.inf if water == "none" else water
        if isinstance(site.get("flooding"), dict):
            water = min(water, site["flooding"]["forecast_depth_m"])
        water = max(0.0, water + rise)
        if "permanent_drainage" in variant["measures"]:
            water = max(water, project["building"].get("basement_depth_m", 0) + 0.5)
        layers, top = [read_layer(_NEW_FILL, 0, rise)] if rise > 0 else [], rise
        for given in borehole["layers"]:
            bottom = round(top + given["thickness_m"], 6)
            layer = read_layer(given, max(top, 0), bottom)
            curve = given["collapse"].get("strain", ()) if isinstance(given.get("collapse"), dict) else ()
            collapses = any(strain >= 0.01 for _, strain in curve) and site.get("wetting") != "excluded"
            layers += [soaked(layer) if collapses else layer] if bottom > 0 else []
            top = bottom
        point = (borehole["x_m"], borehole["y_m"]) if {"x_m", "y_m"} <= borehole.keys() else None
        yield Column(layers, water, _NEW_FILL["gamma_kn_m3"] * max(rise, 0), point)
