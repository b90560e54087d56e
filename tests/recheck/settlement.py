"""Settlement and collapse by annex Д, and their limits by annex И."""

import math

import numpy as np

from tests.recheck.soil import Layer, Untested, between

# Table И.1: the settlement in cm, and the relative difference or, for a rigid structure, the tilt.
_LIMITS = {
    "rc_frame": (10, 0.002), "rc_frame_belted": (15, 0.003), "steel_frame": (15, 0.004),
    "steel_frame_belted": (18, 0.005), "hinged": (20, 0.006), "panel": (12, 0.0016), "brick": (12, 0.002),
    "brick_reinforced": (18, 0.0024), "monolithic": (18, 0.003), "silo": (30, 0.004), "chimney": (40, 0.005),
    "tower": (20, 0.004), "timber": (20, 0.006), "aerated_block": (12, 0.002), "tank": (20, 0.004),
}  # fmt: skip
FRAMELESS = ("panel", "brick", "brick_reinforced", "aerated_block")
# Stony eluvium ends the compressible zone sooner (Shvets et al. 2012, 7.4).
_ELUVIUM_RATIOS = {"many": 0.35, "grit": 0.5, "rubble_grit": 0.65, "rubble": 0.8, "boulders": 1.0}
STRIP = 1e4  # the length of an endless base


def _limits(building):
    return Layer(_LIMITS)[Layer(building)["structure"]]


def limit_cm(building, on_slab):
    return _limits(building)[0] * (1.5 if on_slab and building["structure"] in FRAMELESS else 1)


def slope_limit(building):
    return _limits(building)[1]


def alpha(z, b, length):
    """Boussinesq's stress under the centre of a rectangle, which table Д.1 tabulates."""
    x, y = b / 2, length / 2
    r = np.sqrt(x * x + y * y + z * z)
    return 2 / np.pi * (np.arctan2(x * y, z * r) + x * y * z / r * (1 / (x * x + z * z) + 1 / (y * y + z * z)))


def depth_ratio(b):
    """k of Д.10."""
    return between(b, (5, 20), (0.2, 0.5))


class Sublayers:
    """The ground under a base of width `b`, cut finer near the top. Arrays run down the `middles`."""

    def __init__(self, column, depth, b):
        self.depth, self.b, self.layers, edges = depth, b, [], [depth]
        for _, _, layer in column.parts(depth, math.inf):
            while layer["bottom"] - edges[-1] > 1e-6:
                step = max(min(0.1 * b, 0.3), 0.08 * (edges[-1] - depth))
                edges.append(min(layer["bottom"], edges[-1] + step))
                self.layers.append(layer)
        if not self.layers:
            raise Untested("below the borehole")
        self.h = np.diff(edges)
        self.middles = edges[:-1] + self.h / 2
        self.z = self.middles - depth
        self.overburden = np.array([column.weight(middle, aquicludes=True) for middle in self.middles])

    def zone(self, stress, k=None, relief=0.0):
        """How much of each sublayer is in the compressible zone (Д.10). `relief` is sigma_zu of П.2.7."""
        k = k or depth_ratio(self.b)
        ratios = [
            max(0.1 if layer.get("e_mpa", 5) < 5 else k, _ELUVIUM_RATIOS.get(_fragments(layer), 0))
            for layer in self.layers
        ]
        excess = stress - np.array(ratios) * (self.overburden - relief)
        ended = np.flatnonzero(excess < 0)
        end = math.inf
        if len(ended):
            i = ended[0]
            end = self.z[i] - self.h[i] / 2
            if i and ratios[i] == ratios[i - 1]:
                end = np.interp(0, excess[[i, i - 1]], self.z[[i, i - 1]])
        end = max(end, self.b / 2 if self.b <= 10 else 4 + 0.1 * self.b)
        return np.clip((end - self.z) / self.h + 0.5, 0, 1)

    def compliance(self, zone):
        """Д.1: how far each sublayer shortens under 1 kPa, in metres. Nothing counts from very stiff soil down."""
        found = np.zeros(len(zone))
        for i, layer in enumerate(self.layers):
            if layer.get("e_mpa", math.inf if layer["soil"] == "rock" else 0) > 100 or not zone[i]:
                break
            found[i] = 0.0 if layer.get("treated") else 0.8 * zone[i] * self.h[i] / (1000 * layer["e_mpa"])
        return found

    def settlement_cm(self, zone, added, reloaded=0.0):
        """The stress that only makes up for dug soil meets five times the modulus."""
        return 100 * self.compliance(zone) @ (np.maximum(added, 0) + reloaded / 5)

    def collapse_cm(self, pressure, added):
        """Д.15 with k_sl by Д.16. The soil keeps its natural weight, and a strain under 0.01 is not counted."""
        total = 0.0
        for stress, h, layer in zip(self.overburden + added, self.h, self.layers, strict=True):
            if not layer.get("collapses") or layer.get("treated"):
                continue
            pressures, strains = zip((0, 0), *layer["collapse"]["strain"], strict=True)
            strain = between(stress, pressures, strains)
            narrow = max(0.0, 0.5 + 1.5 * (pressure - Layer(layer["collapse"])["p_sl_kpa"]) / 100)
            total += strain * h * between(self.b, (3, 12), (narrow, 1)) if strain >= 0.01 else 0.0
        return 100 * total


def _fragments(layer):
    return layer.get("eluvium", {}).get("fragments")
