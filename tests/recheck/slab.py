"""A raft under columns as an uncracked plate on the ground of Д.1 (8.1.18), by Ritz's method.

Cells of ground with an even pressure make the edges a little too stiff, which is in the design's favour.
"""

import math

import numpy as np
from numpy.polynomial import legendre

from tests.recheck.settlement import Sublayers
from tests.recheck.stress import Patch, shares

_CONCRETE_KPA = 30e6
_POISSON = 0.2
_CELL_M = 1.25
_MOST_CELLS = 28
_TERMS = 16


def settlements_cm(footing):
    """At each spot of the plan. The frame's own stiffness is left out, and a net lift is taken as no load."""
    plan = footing.plan
    length, width = sides = sorted(footing.sides, reverse=plan.size[0] >= plan.size[1])
    counts = [min(_MOST_CELLS, math.ceil(side / _CELL_M)) for side in sides]
    xs, ys = ((np.arange(count) + 0.5) * side / count - side / 2 for side, count in zip(sides, counts, strict=True))
    cells = np.kron(_shapes(xs, length), _shapes(ys, width))
    middle_x, middle_y = (side / 2 for side in plan.size)
    spots = np.vstack(
        [np.kron(_shapes([s.x - middle_x], length), _shapes([s.y - middle_y], width)) for s in plan.spots]
    )
    forces = np.array([plan.supports[spot.support]["n_kn"] for spot in plan.spots])
    net_kpa = footing.weight_kpa() - footing.column.weight(footing.depth, aquicludes=True)
    load = forces @ spots + max(net_kpa * footing.area, -forces.sum()) * cells.mean(axis=0)
    ground = cells.T @ np.linalg.solve(_flexibility(footing, xs, ys), cells)
    return 100 * spots @ np.linalg.solve(ground + _stiffness(footing.design["thickness_m"], length, width), load)


def _shapes(places, side, derivative=0):
    """Legendre's polynomials along one side, by place and term."""
    terms = legendre.legder(np.eye(_TERMS), derivative) * (2 / side) ** derivative
    return legendre.legval(2 * np.array(places) / side, terms).T


def _flexibility(footing, xs, ys):
    """The settlement of each cell from a unit force on each. Rock yields a little, so that this can be inverted."""
    soil = Sublayers(footing.column, footing.depth, footing.sides[0])
    zone = soil.zone(footing.pressure() * footing.share(soil.z))
    dx, dy = xs[1] - xs[0], ys[1] - ys[0]
    offsets = [(x - xs[0], y - ys[0]) for x in xs for y in ys]
    arriving = shares([Patch(0, 0, dx, dy, 0, footing.depth, 1)], offsets, soil.middles)[:, :, 0]
    by_offset = (arriving @ soil.compliance(zone)).reshape(len(xs), len(ys)) / (dx * dy)
    i, j = np.divmod(np.arange(by_offset.size), len(ys))
    return by_offset[abs(i[:, None] - i), abs(j[:, None] - j)] + 1e-8 * np.eye(len(i))


def _stiffness(thickness_m, length, width):
    """From the energy of the two curvatures and the twist."""
    nodes, weights = legendre.leggauss(_TERMS)

    def integral(side, first, second):
        places = nodes * side / 2
        return _shapes(places, side, first).T * weights * side / 2 @ _shapes(places, side, second)

    def term(along, across):
        return np.kron(integral(length, *along), integral(width, *across))

    bending = term((2, 2), (0, 0)) + term((0, 0), (2, 2)) + _POISSON * (term((2, 0), (0, 2)) + term((0, 2), (2, 0)))
    twisting = 2 * (1 - _POISSON) * term((1, 1), (1, 1))
    return _CONCRETE_KPA * thickness_m**3 / 12 / (1 - _POISSON**2) * (bending + twisting)
