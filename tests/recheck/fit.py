"""Foundations must not run into one another, and a slab must lie under every support."""

import math
from itertools import combinations_with_replacement, product


def between(footings):
    """The room that two bases need against the room that they have, whichever way their long sides lie."""
    for one, other in combinations_with_replacement(footings, 2):
        if one.is_wall and not other.is_wall:
            one, other = other, one
        needed = (one.sides[0] + other.sides[0]) / 2
        places = product(one.plan.loaded(one.support["name"]), other.plan.loaded(other.support["name"]))
        gaps = [gap for a, b in places if a != b and (gap := _gap(a, b)) is not None]
        if gaps and needed:
            yield one, ("fit", needed, min(gaps), True)


def _gap(a, b):
    """Between axes. Walls that meet or cross, and a column that stands in a wall, share their foundation."""
    dx, dy = a.x - b.x, a.y - b.y
    if not b.length:
        return max(abs(dx), abs(dy))
    along = abs(dx * math.cos(b.angle) + dy * math.sin(b.angle))
    across = abs(dy * math.cos(b.angle) - dx * math.sin(b.angle))
    parallel = not a.length or abs(math.sin(a.angle - b.angle)) < 0.01
    return across if parallel and across > 0.5 and along < (a.length + b.length) / 2 - 0.01 else None


def under_the_supports(footing):
    xs, ys = zip(*(spot.point for spot in footing.plan.spots), strict=True)
    extents = sorted((max(xs) - min(xs), max(ys) - min(ys)))
    for extent, side in zip(extents, sorted(footing.sides), strict=True):
        yield "fit", extent, side, True
