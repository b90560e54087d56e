"""Settlement and collapse by annex Д, and their limits by annex И."""

import math

from tests.recheck.soil import Layer, Untested, between

_LIMITS_CM = {
    "rc_frame": 10, "rc_frame_belted": 15, "steel_frame": 15, "steel_frame_belted": 18, "hinged": 20, "panel": 12,
    "brick": 12, "brick_reinforced": 18, "monolithic": 18, "silo": 30, "chimney": 40, "tower": 20,
    "timber": 20, "aerated_block": 12, "tank": 20,
}  # fmt: skip
# Stony eluvium ends the compressible zone sooner (Shvets et al. 2012, 7.4).
_ELUVIUM_RATIOS = {"many": 0.35, "grit": 0.5, "rubble_grit": 0.65, "rubble": 0.8, "boulders": 1.0}
STRIP = 1e4  # the length of an endless base


def limit_cm(building, on_slab):
    structure = Layer(building)["structure"]
    frameless = structure in ("panel", "brick", "brick_reinforced")
    return _LIMITS_CM[structure] * (1.5 if on_slab and frameless else 1)


def alpha(z, b, length):
    """Boussinesq's stress under the centre of a rectangle, which table Д.1 tabulates."""
    x, y = b / 2, length / 2
    r = math.sqrt(x * x + y * y + z * z)
    return 2 / math.pi * (math.atan2(x * y, z * r) + x * y * z / r * (1 / (x * x + z * z) + 1 / (y * y + z * z)))


def settlement_cm(column, depth, b, stress, pit=None, relief=0.0):
    """Д.1 without its second term (Д.4), down to the depth of Д.10. `stress` is sigma_zp at a depth under the base.

    `relief` is taken off the overburden under piles (П.2.7).
    """
    dug_out = column.weight(depth, aquicludes=True)
    k, least = between(b, (5, 20), (0.2, 0.5)), b / 2 if b <= 10 else 4 + 0.1 * b
    total = 0.0
    for middle, h, layer in column.parts(depth, math.inf, min(0.2 * b, 0.4)):
        z = middle - depth
        if layer.get("e_mpa", math.inf if layer["soil"] == "rock" else 0) > 100:
            continue
        ratio = 0.1 if layer.get("e_mpa", 5) < 5 else k
        ratio = max(ratio, _ELUVIUM_RATIOS.get(layer.get("eluvium", {}).get("fragments"), 0))
        if z + h / 2 > least and stress(z + h / 2) < ratio * (column.weight(middle + h / 2, aquicludes=True) - relief):
            return 100 * total
        unloading = alpha(z, *pit) * dug_out if pit else 0.0
        if not layer.get("treated"):
            total += 0.8 * max(0.0, stress(z) - unloading) * h / (1000 * layer["e_mpa"])
    return 100 * total


def collapse_cm(column, depth, b, pressure, stress):
    """Д.15 with k_sl by Д.16. The soil keeps its natural weight, and a strain under 0.01 is not counted."""
    total = 0.0
    for middle, h, layer in column.parts(depth, math.inf, 0.25):
        if not layer.get("collapses") or layer.get("treated"):
            continue
        pressures, strains = zip((0, 0), *layer["collapse"]["strain"], strict=True)
        strain = between(column.weight(middle) + stress(middle - depth), pressures, strains)
        if "p_sl_kpa" not in layer["collapse"]:
            raise Untested("p_sl_kpa")
        narrow = max(0.0, 0.5 + 1.5 * (pressure - layer["collapse"]["p_sl_kpa"]) / 100)
        total += strain * h * between(b, (3, 12), (narrow, 1)) if strain >= 0.01 else 0.0
    return 100 * total
