"""Where the supports stand: from the project's `at`, or else from the result's `layout`."""

import math
from itertools import pairwise
from typing import NamedTuple

from tests.recheck.soil import Layer, Untested

_LONGEST_PIECE = 6.05


class Spot(NamedTuple):
    """A column, or a piece of wall with its length and direction."""

    support: str
    x: float
    y: float
    length: float = 0.0
    angle: float = 0.0

    @property
    def point(self):
        return self.x, self.y


def plan_size(building):
    grid = building.get("grid")
    sides = {"length_m": sum(grid["x_m"]), "width_m": sum(grid["y_m"])} if grid else {}
    sides = Layer(sides | building)
    return sides["length_m"], sides["width_m"]


class Plan:
    """`exact` is false where the pieces of wall could not be put together from their middles."""

    def __init__(self, project, variant):
        self.size = plan_size(project["building"])
        self.supports = {support["name"]: support for support in project["supports"]}
        listed = [Spot(entry["support"], entry["x_m"], entry["y_m"]) for entry in variant["layout"]]
        if {spot.support for spot in listed} != self.supports.keys():
            raise Untested("layout")
        walls = [spot for spot in listed if self.supports[spot.support]["kind"] == "wall"]
        self.spots = [self._piece(spot, walls) if spot in walls else spot for spot in listed]
        self.exact = all(self._adds_up(name) for name, each in self.supports.items() if each["kind"] == "wall")

    def of(self, name):
        return [spot for spot in self.spots if spot.support == name]

    def _adds_up(self, name):
        support = self.supports[name]
        stated = support.get("count", 1) * support.get("length_m", 0)
        return "at" in support or math.isclose(sum(spot.length for spot in self.of(name)), stated, rel_tol=0.01)

    def _piece(self, spot, walls):
        if "at" in self.supports[spot.support]:
            return self._piece_of_stated(spot)
        length, width = self.size
        row = [other.x for other in walls if abs(other.y - spot.y) < 1e-3 and 0 < other.x < length]
        if 0 < spot.x < length and (spot.y in (0, width) or min(row) <= _LONGEST_PIECE / 2):
            return spot._replace(length=min(_step(spot.x, row), 2 * spot.x, 2 * (length - spot.x)))
        line = [other.y for other in walls if abs(other.x - spot.x) < 1e-3 and 0 < other.y < width]
        return spot._replace(length=min(_step(spot.y, line), 2 * spot.y, 2 * (width - spot.y)), angle=math.pi / 2)

    def _piece_of_stated(self, spot):
        for x1, y1, x2, y2 in self.supports[spot.support]["at"]:
            if _on(spot.point, (x1, y1), (x2, y2)):
                return spot._replace(length=math.dist((x1, y1), (x2, y2)), angle=math.atan2(y2 - y1, x2 - x1))
        raise AssertionError(f"{spot} is on no wall of the project")

    def loaded(self, name):
        """The columns of a support, or its walls without gap or overlap."""
        support = self.supports[name]
        if support["kind"] != "wall" or "at" not in support:
            return self.of(name)
        return [
            Spot(name, (x1 + x2) / 2, (y1 + y2) / 2, math.dist((x1, y1), (x2, y2)), math.atan2(y2 - y1, x2 - x1))
            for x1, y1, x2, y2 in support["at"]
        ]

    def outside(self, spot, b):
        """The share of a base that lies beyond the outer face of a basement wall 0.6 m thick."""
        along, across = (1, b) if spot.length else (b, b)
        if spot.length and abs(math.sin(spot.angle)) > 0.7:
            along, across = across, along

        def within(centre, side, end):
            return max(0.0, min(centre + side / 2, end + 0.3) - max(centre - side / 2, -0.3)) / side

        return 1 - within(spot.x, along, self.size[0]) * within(spot.y, across, self.size[1])

    def neighbours(self):
        """Pairs of spots, by index, with no third one in the circle that they span."""
        points = [complex(*spot.point) for spot in self.spots]
        for i, a in enumerate(points):
            for j, b in enumerate(points[:i]):
                middle, radius = (a + b) / 2, abs(a - b) / 2
                if radius > 0.25 and sum(abs(c - middle) < radius + 1e-3 for c in points) == 2:
                    yield i, j

    def wall_lines(self):
        """The indices of the spots along each straight wall, in order."""
        lines = {}
        for index, spot in enumerate(self.spots):
            if spot.length:
                angle = spot.angle % math.pi
                cos, sin = math.cos(angle), math.sin(angle)
                key = round(angle, 2), round(spot.y * cos - spot.x * sin, 1)
                lines.setdefault(key, []).append((spot.x * cos + spot.y * sin, index))
        for line in map(sorted, lines.values()):
            unbroken = all(b[0] - a[0] < _LONGEST_PIECE for a, b in pairwise(line))
            if len(line) > 2 and unbroken:
                yield line


def _step(at, others):
    return min([abs(other - at) for other in others if abs(other - at) > 1e-3] + [_LONGEST_PIECE])


def _on(point, start, end):
    return math.dist(start, point) + math.dist(point, end) < math.dist(start, end) + 1e-4
