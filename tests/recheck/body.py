"""The concrete: punching (8.1.6, 8.1.29; manual A, (4.40)), shear (its (4.38), (4.39)) and the room under the floor.

The result gives one thickness, so the rest is taken in the design's favour: concrete C20/25, the least cover, and
under the column of a pad or a cap a pedestal 0.3 m wider on each side.
"""

import math
from itertools import product

from tests.recheck import loads
from tests.recheck.footings import CAP_MARGIN

_R_BT = 1050
_COVER = 0.05
_PEDESTAL = 0.6
_PLAIN_BASES = ("pad", "strip", "strip_and_pad", "insulated_strip")
_PLAIN_CAPS = ("driven_pile", "jacked_pile", "bored_pile", "micropile", "soil_cement_pile")


def height(footing):
    """A beam raised clear of the ground, a pile that runs on as the column, and an old footing need no room."""
    buried = footing.depth and footing.kind != "pile_column" and not footing.building.get("existing")
    if buried and "thickness_m" in footing.design:
        needed = max(footing.design["thickness_m"], footing.design.get("ballast_m", 0))
        yield "body_height", needed, footing.depth - footing.basement, True


def strength(footing, section):
    """`section` is the column's two sides; the smaller is a wall's thickness."""
    if footing.support["kind"] == "tower" or "thickness_m" not in footing.design:
        return
    force, h_0 = loads.heaviest(loads.design(footing.support)), footing.design["thickness_m"] - _COVER
    is_column = footing.support["kind"] != "wall"
    if footing.kind.endswith("raft") and is_column:
        yield from _raft(footing, section, force, h_0)
    elif footing.kind in _PLAIN_BASES and is_column:
        yield from _pad(footing, section, force, h_0)
    elif footing.kind in _PLAIN_BASES and "cantilever_m" not in footing.design:
        b = footing.sides[0]
        yield _shear(force / b, (b - min(section)) / 2, h_0)
    elif footing.kind in _PLAIN_CAPS and is_column:
        yield from _cap(footing, section, force, h_0)


def _pad(footing, section, force, h_0):
    """The pyramid starts from the pedestal through the slab, or from the column through the whole height."""
    (b, length), pressure = footing.sides, force / footing.area
    for wider, h in ((_PEDESTAL, h_0), (0, footing.depth - footing.basement - _COVER)):
        top = [side + wider for side in sorted(section)]
        if top[0] + 2 * h < b and top[1] + 2 * h < length:
            under = (top[0] + 2 * h) * (top[1] + 2 * h)
            yield "punching", force - pressure * under, _R_BT * 2 * (sum(top) + 2 * h) * h, True
    yield _shear(pressure, max(b - min(section), length - max(section)) / 2 - _PEDESTAL / 2, h_0)


def _shear(pressure, overhang, h_0):
    """On one metre, at the end of the inclined crack that does worst."""
    cracks = [h_0 * tenths / 10 for tenths in range(6, 26)]
    found = [(pressure * max(0.0, overhang - c), 1.5 * _R_BT * h_0**2 / c) for c in cracks]
    return "shear", *max(found, key=lambda pair: pair[0] / pair[1]), True


def _raft(footing, section, force, h_0):
    """Round a column near an edge or a corner, the pyramid may run out to the edges instead of closing."""
    size, side = footing.plan.size, math.sqrt(math.prod(section))
    slab = sorted(footing.sides, reverse=size[0] >= size[1])
    reaction = footing.combinations(loads.design)[0].n / footing.area
    found = []
    for spot in footing.spots:
        edges = [whole / 2 - abs(at - plan / 2) for whole, at, plan in zip(slab, spot.point, size, strict=True)]
        for opens in product((False, True), repeat=2):
            mean = [
                side / 2 + h_0 / 2 + (edge if out else side / 2 + h_0 / 2)
                for edge, out in zip(edges, opens, strict=True)
            ]
            foot = [
                side / 2 + h_0 + (edge if out else min(edge, side / 2 + h_0))
                for edge, out in zip(edges, opens, strict=True)
            ]
            perimeter = mean[0] * (2 - opens[1]) + mean[1] * (2 - opens[0])
            found.append((force - reaction * math.prod(foot), _R_BT * perimeter * h_0))
    yield "punching", *max(found, key=lambda pair: pair[0] / pair[1]), True


def _cap(footing, section, force, h_0):
    """Only the piles wholly outside the pyramid punch. They are taken on the fullest even grid that the cap holds."""
    count, width = footing.piles, footing.pile_width
    spans = [max(0.0, side - width - 2 * CAP_MARGIN) for side in sorted(footing.sides)]
    grids = [(rows, math.ceil(count / rows)) for rows in range(2, math.isqrt(count) + 2)]
    if count < 4:
        return
    grid = min(grids, key=lambda grid: abs(spans[0] / (grid[0] - 1) - spans[1] / max(1, grid[1] - 1)))
    top = [side + _PEDESTAL for side in sorted(section)]
    inside = math.prod(
        sum(abs(span * (i / max(1, n - 1) - 0.5)) - width / 2 < side / 2 + h_0 for i in range(n))
        for span, n, side in zip(spans, grid, top, strict=True)
    )
    yield "punching", force * max(0, count - inside) / count, _R_BT * 2 * (sum(top) + 2 * h_0) * h_0, True
