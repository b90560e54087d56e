"""A slab as a thin plate on the layered ground, by finite differences (DBN V.2.1-10-2009, 8.1.18)."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calculators.formulas.numeric import Array
from calculators.formulas.stress import rectangle_share
from calculators.model.compression import Compression

# Practice:
MODULUS_KPA = 20e6  # of concrete that has cracked and crept a little
_POISSON = 0.2
_CELL_M = 2.5
_MOST_CELLS = 14  # along a side


def _cells(side_m: float) -> int:
    return min(_MOST_CELLS, max(4, math.ceil(side_m / _CELL_M)))


class Flexure(NamedTuple):
    """Deflections are at the loaded points, less the plane in which the slab tilts as a whole."""

    deflections_cm: Array
    moment_knm_m: float


@lru_cache(maxsize=16)
def _bending(length_m: float, width_m: float) -> tuple[Array, Array]:
    """Of a plate with free edges and a unit rigidity, at the centres of its cells: its stiffness and its curvatures."""
    counts = _cells(length_m), _cells(width_m)
    steps_m = length_m / counts[0], width_m / counts[1]

    def derivative(*orders: int) -> Array:
        x, y = (np.diff(np.eye(n), k, axis=0) / h**k for n, h, k in zip(counts, steps_m, orders, strict=True))
        return np.asarray(np.kron(x, y))

    xx, yy, xy = derivative(2, 0), derivative(0, 2), derivative(1, 1)
    return (xx.T @ xx + yy.T @ yy + 2 * xy.T @ xy) * math.prod(steps_m), np.vstack([xx, yy])


def _shares(at_m: Array, side_m: float) -> Array:
    """Of each point between the two nearest cells' centres, keeping its moment; points are from the slab's centre."""
    count = _cells(side_m)
    place = (at_m / side_m + 0.5) * count - 0.5
    first, found = np.clip(np.floor(place), 0, count - 2).astype(np.intp), np.zeros((len(at_m), count))
    rows = np.arange(len(at_m))
    found[rows, first], found[rows, first + 1] = 1 - (place - first), place - first
    return found


def layered(sides_m: tuple[float, float], compression: Compression) -> Array:
    """The settlement of each cell from a unit force on each, summed over the compressible zone."""
    length_m, width_m = sides_m
    counts, (z_m, cm_per_kpa) = (_cells(length_m), _cells(width_m)), compression.softness
    steps_m, (i, j) = (length_m / counts[0], width_m / counts[1]), np.indices(counts).reshape(2, -1)
    x_m, y_m = (np.asarray(step_m * index[:, None], float) for step_m, index in zip(steps_m, (i, j), strict=True))
    shares = rectangle_share(x_m, y_m, *steps_m, z_m)
    by_offset = (shares @ cm_per_kpa).reshape(counts) / (100 * math.prod(steps_m))
    return np.asarray(by_offset[np.abs(i[:, None] - i), np.abs(j[:, None] - j)])


def flexure(
    yielding: Array,
    sides_m: tuple[float, float],
    thickness_m: float,
    points: Array,
    forces_kn: Array,
    even_kpa: float,
    added_knm: float = 0.0,
) -> Flexure:
    """`added_knm` is the rigidity of what stands on it."""
    along, across = _shares(points[:, 0], sides_m[0]), _shares(points[:, 1], sides_m[1])
    shares, (stiffness, curvatures) = (along[:, :, None] * across[:, None]).reshape(len(points), -1), _bending(*sides_m)
    loads_kn = forces_kn @ shares + even_kpa * math.prod(sides_m) / shares.shape[1]
    rigidity_knm = MODULUS_KPA * thickness_m**3 / (12 * (1 - _POISSON**2))
    cells_m = np.linalg.solve(
        np.eye(len(loads_kn)) + (rigidity_knm + added_knm) * yielding @ stiffness, yielding @ loads_kn
    )
    settled_cm, plane = 100 * shares @ cells_m, np.column_stack([points, np.ones(len(points))])
    deflections_cm = settled_cm - plane @ np.linalg.lstsq(plane, settled_cm, rcond=None)[0]
    return Flexure(deflections_cm.round(9), round(rigidity_knm * float(np.abs(curvatures @ cells_m).max()), 6))
