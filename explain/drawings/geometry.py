"""Plane geometry of convex shapes."""

from collections.abc import Iterator, Sequence

Point = tuple[float, float]
Shape = list[Point]
_TOUCHING = 1e-6


def box(left: float, bottom: float, right: float, top: float) -> Shape:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def sides(shape: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return zip(shape, [*shape[1:], *shape[:1]], strict=True)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1]


def clipped(shape: Shape, normal: Point, most: float) -> Shape:
    """The part whose points reach no farther than `most` along `normal`."""
    kept: Shape = []
    for start, end in sides(shape):
        past_start, past_end = dot(start, normal) - most, dot(end, normal) - most
        if past_start <= 0:
            kept.append(start)
        if past_start * past_end < 0:
            kept.append(between(start, end, past_start / (past_start - past_end)))
    return kept


def within_levels(shape: Shape, low: float, high: float) -> Shape:
    return clipped(clipped(shape, (0.0, 1.0), high), (0.0, -1.0), -low)


def area(shape: Sequence[Point]) -> float:
    """Positive for a shape that runs anticlockwise."""
    return sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in sides(shape)) / 2


def _inside(start: Point, end: Point, shape: Shape) -> tuple[float, float]:
    """The shares of a segment between which it runs inside an anticlockwise shape."""
    first, last = 0.0, 1.0
    for (x1, y1), (x2, y2) in sides(shape):
        at_start, at_end = ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x, y in (start, end))
        if at_start <= 0 and at_end <= 0:
            return 0.0, 0.0
        if at_start < 0:
            first = max(first, at_start / (at_start - at_end))
        elif at_end < 0:
            last = min(last, at_start / (at_start - at_end))
    return first, last


def union_edges(shapes: Sequence[Shape]) -> Iterator[tuple[Point, Point]]:
    """The outline of shapes that run into each other, as strips do at a junction."""
    turned = [shape if area(shape) > 0 else shape[::-1] for shape in shapes]
    bounds = [(*map(min, zip(*shape, strict=True)), *map(max, zip(*shape, strict=True))) for shape in turned]
    for shape, (left, bottom, right, top) in zip(turned, bounds, strict=True):
        near = [
            other
            for other, (x1, y1, x2, y2) in zip(turned, bounds, strict=True)
            if other is not shape
            and x1 <= right + 0.01
            and x2 >= left - 0.01
            and y1 <= top + 0.01
            and y2 >= bottom - 0.01
        ]
        for start, end in sides(shape):
            dx, dy = _TOUCHING * (end[1] - start[1]), _TOUCHING * (start[0] - end[0])
            outside = (start[0] + dx, start[1] + dy), (end[0] + dx, end[1] + dy)
            reached = 0.0
            for first, last in [*sorted(_inside(*outside, other) for other in near), (1.0, 2.0)]:
                if first < last:
                    if first > reached + 1e-4:
                        yield between(start, end, reached), between(start, end, first)
                    reached = max(reached, last)
