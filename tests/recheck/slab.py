"""A raft under columns as an uncracked plate on the ground of Д.1 (8.1.18), by finite differences."""

import math

import numpy as np

from tests.recheck.settlement import Sublayers
from tests.recheck.stress import Patch, shares

_CONCRETE_KPA = 30e6
_POISSON = 0.2
_CELL_M = 2.0
_MOST_CELLS = 20


def settlements_cm(footing):
    """At each spot of the plan. The frame's own stiffness is left out, and a net lift is taken as no load."""
    plan = footing.plan
    sides = sorted(footing.sides, reverse=plan.size[0] >= plan.size[1])
    xs, ys = (
        np.linspace((size - side) / 2, (size + side) / 2, min(_MOST_CELLS, math.ceil(side / _CELL_M)) + 1)
        for size, side in zip(plan.size, sides, strict=True)
    )

    def nodes(spot):
        along, across = (
            np.clip(1 - abs(at - axis) / (axis[1] - axis[0]), 0, 1)
            for at, axis in zip(spot.point, (xs, ys), strict=True)
        )
        return np.outer(along, across).ravel()

    spread = np.array([nodes(spot) for spot in plan.spots])
    forces = [plan.supports[spot.support]["n_kn"] for spot in plan.spots] @ spread
    net_kpa = footing.weight_kpa() - footing.column.weight(footing.depth, aquicludes=True)
    areas = np.outer(_widths(xs), _widths(ys)).ravel()
    forces += max(net_kpa, -forces.sum() / footing.area) * areas
    ground, plate = _flexibility(footing, xs, ys), _stiffness(footing.design["thickness_m"], xs, ys)
    return 100 * spread @ np.linalg.solve(np.eye(len(forces)) + ground @ plate, ground @ forces)


def _widths(axis):
    return np.convolve(np.diff(axis), (0.5, 0.5))


def _flexibility(footing, xs, ys):
    """The settlement of each node from a unit force on each."""
    soil = Sublayers(footing.column, footing.depth, footing.sides[0])
    zone = soil.zone(footing.pressure() * footing.share(soil.z))
    dx, dy = xs[1] - xs[0], ys[1] - ys[0]
    offsets = [(x - xs[0], y - ys[0]) for x in xs for y in ys]
    arriving = shares([Patch(0, 0, dx, dy, 0, footing.depth, 1)], offsets, soil.middles)[:, :, 0]
    by_offset = (arriving @ soil.compliance(zone)).reshape(len(xs), len(ys)) / (dx * dy)
    i, j = np.divmod(np.arange(by_offset.size), len(ys))
    return by_offset[abs(i[:, None] - i), abs(j[:, None] - j)]


def _stiffness(thickness_m, xs, ys):
    """From the energy of the two curvatures and the twist."""

    def derivative(axis, order):
        return np.diff(np.eye(len(axis)), order, axis=0) / (axis[1] - axis[0]) ** (order - 0.5)

    bent_x = np.kron(derivative(xs, 2), np.diag(_widths(ys) ** 0.5))
    bent_y = np.kron(np.diag(_widths(xs) ** 0.5), derivative(ys, 2))
    twisted = np.kron(derivative(xs, 1), derivative(ys, 1))
    rigidity = _CONCRETE_KPA * thickness_m**3 / 12 / (1 - _POISSON**2)
    return rigidity * (bent_x.T @ bent_x + bent_y.T @ bent_y + 2 * twisted.T @ twisted)
