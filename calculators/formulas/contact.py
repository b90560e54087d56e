"""Pressure under a rigid rectangular base that the soil cannot hold down (statics)."""

from typing import NamedTuple

Point = tuple[float, float]
Vector = tuple[float, float, float]
_CORNERS = ((1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0))
_OUTLINE = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]


class Contact(NamedTuple):
    corners_kpa: tuple[float, ...]  # from the most loaded
    lifted_share: float


def bending_pressure_kpa(moment_knm: float, along_m: float, across_m: float) -> float:
    return 6 * abs(moment_knm) / (across_m * along_m**2)


def linear_corners_kpa(mean_kpa: float, along_l_kpa: float, along_b_kpa: float) -> tuple[float, ...]:
    return tuple(sorted((mean_kpa + x * along_l_kpa + y * along_b_kpa for x, y in _CORNERS), reverse=True))


def contact(mean_kpa: float, along_l_kpa: float, along_b_kpa: float) -> Contact | None:
    """Corner pressures with lift-off; None when the resultant is at the edge or beyond, so the base overturns.

    The base is the square ±1. A pressure plane is fitted to the load over the area in contact until that area
    stops changing.
    """
    if max(along_l_kpa, along_b_kpa) >= 2.97 * mean_kpa:
        return None
    load = (4 * mean_kpa, 4 / 3 * along_l_kpa, 4 / 3 * along_b_kpa)
    plane, area = (mean_kpa, along_l_kpa, along_b_kpa), 4.0
    for _ in range(100):
        moments = _moments(_in_contact(plane))
        if abs(moments[0][0] - area) < 1e-10:
            break
        plane, area = _solve(moments, load), moments[0][0]
    return Contact(tuple(max(0.0, corner) for corner in linear_corners_kpa(*plane)), 1 - area / 4)


def _in_contact(plane: Vector) -> list[Point]:
    polygon = []
    for start, end in zip(_OUTLINE, _OUTLINE[1:] + _OUTLINE[:1], strict=True):
        here, there = (plane[0] + plane[1] * x + plane[2] * y for x, y in (start, end))
        if here >= 0:
            polygon.append(start)
        if here * there < 0:
            share = here / (here - there)
            polygon.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
    return polygon


def _moments(polygon: list[Point]) -> tuple[Vector, Vector, Vector]:
    """Integrals of the products of 1, x and y over a polygon."""
    area = sx = sy = xx = yy = xy = 0.0
    for (x0, y0), (x1, y1) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
        cross = x0 * y1 - x1 * y0
        area += cross / 2
        sx += (x0 + x1) * cross / 6
        sy += (y0 + y1) * cross / 6
        xx += (x0 * x0 + x0 * x1 + x1 * x1) * cross / 12
        yy += (y0 * y0 + y0 * y1 + y1 * y1) * cross / 12
        xy += (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) * cross / 24
    return (area, sx, sy), (sx, xx, xy), (sy, xy, yy)


def _determinant(a: Vector, b: Vector, c: Vector) -> float:
    return a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0])


def _solve(symmetric: tuple[Vector, Vector, Vector], right: Vector) -> Vector:
    a, b, c = symmetric
    whole = _determinant(a, b, c)
    return _determinant(right, b, c) / whole, _determinant(a, right, c) / whole, _determinant(a, b, right) / whole
