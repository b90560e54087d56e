"""Vertical stress from loaded rectangles, by the corner points of Д.7 and Д.8."""

from typing import NamedTuple

import numpy as np


class Patch(NamedTuple):
    """A rectangle at a depth, with its length turned by `angle` from the x axis."""

    x: float
    y: float
    length: float
    width: float
    angle: float
    depth: float
    pressure: float


def _corner(x, y, z):
    r = np.sqrt(x * x + y * y + z * z)
    return (np.arctan(x * y / (z * r)) + x * y * z / r * (1 / (x * x + z * z) + 1 / (y * y + z * z))) / (2 * np.pi)


def shares(patches, points, depths):
    """The share of each patch's pressure that arrives, by point, depth and patch."""
    x, y, length, width, angle, level, _ = np.array(patches, float).T
    dx, dy = (np.array(points, float)[:, axis, None, None] - centre for axis, centre in enumerate((x, y)))
    u, v = dx * np.cos(angle) + dy * np.sin(angle), dy * np.cos(angle) - dx * np.sin(angle)
    below = np.array(depths, float)[:, None] - level
    z = np.maximum(below, 1e-6)
    corners = (i * j * _corner(u + i * length / 2, v + j * width / 2, z) for i in (1, -1) for j in (1, -1))
    return sum(corners) * (below > -1e-6)


def stress(patches, points, depths):
    """By point and depth."""
    return shares(patches, points, depths) @ [patch.pressure for patch in patches]
