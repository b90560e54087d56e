"""Every support under the load of the whole building: settlement (Д.6, Д.9, П.2.6) and weak layers (Е.11)."""

import math

import numpy as np

from tests.recheck import loads, piles
from tests.recheck.bases import resistance
from tests.recheck.settlement import STRIP, Sublayers, alpha, depth_ratio, limit_cm
from tests.recheck.stress import Patch, stress

# These have no base of a plain shape for each support, or stand on soil that has settled already.
_LEFT_OUT = ("ring", "slot_wall", "open_caisson", "barrette")


def covers(footing):
    return footing.kind not in _LEFT_OUT and not footing.building.get("existing")


class Field:
    """The stress that the building puts on the ground (sigma_zp), and that which the dug soil did (sigma_zgamma)."""

    def __init__(self, footings):
        first = footings[0]
        self.raised = first.natural.raised
        length, width = first.plan.size
        middle = length / 2, width / 2
        self.loading, self.unloading = [], []
        if first.on_slab:
            sides = sorted(first.block if first.on_piles else first.sides, reverse=length >= width)
            self._add_base(first, None, Patch(*middle, *sides, 0, 0, 0))
            return
        floor, dug = loads.floor_kpa(first.building), first.natural.weight(first.basement)
        self.loading.append(Patch(*middle, length, width, 0, first.basement, floor))
        self.unloading.append(Patch(*middle, length, width, 0, first.basement, dug))
        for footing in footings:
            for spot in footing.plan.loaded(footing.support["name"]):
                for patch in _shapes(footing, spot):
                    self._add_base(footing, spot, patch, floor, dug)

    def _add_base(self, footing, spot, patch, floor=0.0, dug=0.0):
        """What the floor and the basement already put over the base is not counted twice."""
        share, depth, pressure = 1.0, footing.depth, None
        if footing.on_piles:
            share, depth = footing.area / math.prod(footing.block), footing.design["tip_depth_m"]
            pressure = piles.block_kpa(footing, spot)
        inside = 1 - footing.plan.outside(spot, footing.sides[0] or 1) if spot else 1
        pressure = (pressure or footing.pressure(spot)) - floor * inside * share
        removed = footing.natural.weight(footing.depth, aquicludes=True) - dug * inside
        self.loading.append(patch._replace(depth=depth, pressure=pressure))
        self.unloading.append(patch._replace(depth=depth, pressure=removed * share))

    def at(self, points, depths):
        return stress(self.loading, points, depths) + self.raised, stress(self.unloading, points, depths)


def _shapes(footing, spot):
    b, length = footing.block if footing.on_piles else footing.sides
    if footing.is_wall:
        return [Patch(*spot.point, spot.length, b, spot.angle, 0, 0)]
    if footing.kind == "cross_strip":
        arm = (footing.bay - b) / 2
        arms = [Patch(spot.x, spot.y + side * (b + arm) / 2, b, arm, 0, 0, 0) for side in (1, -1)]
        return [Patch(*spot.point, footing.bay, b, 0, 0, 0), *arms]
    return [Patch(*spot.point, length, b, 0, 0, 0)]


def _points(footing):
    return [tuple(side / 2 for side in footing.plan.size)] if footing.on_slab else [s.point for s in footing.spots]


def settlements_cm(footing, field):
    """At each of the support's spots: without collapse, and with it."""
    b = (footing.block if footing.on_piles else footing.sides)[0]
    ground = Sublayers(footing.column, footing.design["tip_depth_m"] if footing.on_piles else footing.depth, b)
    dry, wet = [], []
    for loading, unloading in zip(*field.at(_points(footing), ground.middles), strict=True):
        zone = _zone_under_piles(footing, ground, loading) if footing.on_piles else ground.zone(loading)
        reloaded = np.minimum(loading, unloading) if footing.depth >= 5 else 0.0  # Д.4
        dry.append(ground.settlement_cm(zone, loading - unloading, reloaded))
        wet.append(dry[-1] + (0 if footing.on_piles else ground.collapse_cm(footing.pressure(), loading - unloading)))
    return (np.array(each * len(footing.spots) if footing.on_slab else each) for each in (dry, wet))


def _zone_under_piles(footing, ground, loading):
    """The deepest of П.2.7 for the group alone, П.2.7 for the building as one footing, and Д.10."""
    (b, length), relief = footing.block, piles.relief_kpa(footing)
    if footing.on_slab:
        return ground.zone(loading, relief=relief)
    own = piles.block_kpa(footing) * alpha(ground.z, b, STRIP if footing.is_wall else length)
    as_one = ground.zone(loading, depth_ratio(max(b, min(footing.plan.size))), relief)
    return np.max([ground.zone(own, relief=relief), as_one, ground.zone(loading)], axis=0)


def total(footing, settled_cm):
    yield "mutual_settlement", max(settled_cm), limit_cm(footing.building, footing.on_slab), footing.known_ground


def weak_layers(footing, field):
    """Condition (Е.3) at the top of each layer in the compressible zone, under the most loaded spot."""
    if footing.on_piles or not footing.known_ground:
        return
    column, (b, length) = footing.column, footing.sides
    ground, pressure = Sublayers(column, footing.depth, b), footing.pressure()
    reach = footing.depth + ground.zone(pressure * footing.share(ground.z)) @ ground.h
    for layer in column.layers:
        if not footing.depth + 1e-6 < layer["top"] < reach or layer["soil"] == "rock" or "phi_deg" not in layer:
            continue
        loading, unloading = field.at(_points(footing), [layer["top"]])
        acting = (loading - unloading).max() - field.raised + column.weight(layer["top"])
        area, a = footing.area / footing.share(layer["top"] - footing.depth), (length - b) / 2
        b_z = area if footing.is_wall else math.sqrt(area + a * a) - a
        if footing.kind == "cross_strip":
            b_z = area / length
        yield "weak_layer", acting, resistance(column, footing.building, b_z, layer["top"]), True
