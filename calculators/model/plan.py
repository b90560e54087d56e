"""The plan: every column and every piece of wall, with its neighbours."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calculators.formulas.numeric import Array, split
from calculators.model.layout import ON_LINE_M, USUAL_SPACING_M, Layout, Point, Wall

Indices = NDArray[np.intp]
_LONGEST_PIECE_M = 6.0
SHORTEST_WALL_SPAN_M = 3.0  # a wall is stiff over less
_NEAREST = 16
_MOST_VERTICALS = 300
_MOST_ON_A_LINE = 25
_CANTILEVER_BAYS = 0.25


class Spot(NamedTuple):
    """A column, or the middle of a piece of wall. `dx` and `dy` point along the wall, or along the main moment."""

    lot: int
    x_m: float
    y_m: float
    length_m: float = 0.0
    dx: float = 0.0
    dy: float = 1.0


class Pairs(NamedTuple):
    first: Indices
    second: Indices
    distance_m: Array


class Bends(NamedTuple):
    """Three spots on one line; the middle one is `share` of `length_m` from the first."""

    first: Indices
    middle: Indices
    last: Indices
    share: Array
    length_m: Array


def _pieces(wall: Wall, walls: list[Wall], columns: list[Point]) -> Iterator[tuple[float, float]]:
    """Between the walls and columns that it meets, so that no piece's middle is at a junction."""
    cuts = {wall.offsets_m(point)[0] for point in columns if wall.carries(point)}
    for other in walls:
        (start_m, left_m), (end_m, right_m) = map(wall.offsets_m, other)
        if abs(left_m - right_m) > ON_LINE_M and min(left_m, right_m) <= ON_LINE_M >= -max(left_m, right_m):
            cuts.add(start_m + (end_m - start_m) * left_m / (left_m - right_m))
    edges = [0.0]
    for cut_m in sorted(cuts):
        edges += [cut_m] if edges[-1] + 1 < cut_m < wall.length_m - 1 else []
    for start_m, end_m in pairwise([*edges, wall.length_m]):
        yield from split(start_m, end_m, _LONGEST_PIECE_M)


def spots_of(layout: Layout) -> list[Spot]:
    walls = [wall for lot in layout.walls.values() for wall in lot]
    spots = [Spot(lot, *point) for lot, points in layout.columns.items() for point in points]
    columns = [(spot.x_m, spot.y_m) for spot in spots]
    for lot, own in layout.walls.items():
        for wall in own:
            dx, dy = ((end - start) / wall.length_m for start, end in zip(*wall, strict=True))
            for start_m, end_m in _pieces(wall, walls, columns):
                spots.append(Spot(lot, *wall.point((start_m + end_m) / 2), end_m - start_m, dx, dy))
    return sorted(spots, key=lambda spot: spot.lot)


class Plan:
    """Arrays run over the spots. `is_stated` says that the file gave every position."""

    def __init__(self, size_m: tuple[float, float], spots: list[Spot], is_stated: bool, turned: bool = False) -> None:
        self.size_m, self.spots, self.is_stated, self.turned = size_m, spots, is_stated, turned
        table = np.array(spots, dtype=float)
        self.lot: Indices = table[:, 0].astype(np.intp)
        self.xy, self.length_m, self.along = table[:, 1:3], table[:, 3], table[:, 4:6]
        self.across: Array = self.along[:, ::-1] * (1.0, -1.0)
        self.is_wall = self.length_m > 0
        self.stiff_m = SHORTEST_WALL_SPAN_M  # over less, walls even out their settlements
        self.seismic_swing = 0.0  # the share of its load that an earthquake is estimated to add to a support
        self.memo: dict[object, Any] = {}

    def __len__(self) -> int:
        return len(self.spots)

    def as_in_file(self, index: int) -> Point:
        spot = self.spots[index]
        return (spot.y_m, spot.x_m) if self.turned else (spot.x_m, spot.y_m)

    @cached_property
    def centre(self) -> "Plan":
        """For one foundation under the whole building."""
        return Plan(self.size_m, [Spot(0, self.size_m[0] / 2, self.size_m[1] / 2)], self.is_stated, self.turned)

    @cached_property
    def edges_m(self) -> Array:
        """To the nearer end and the nearer side of the plan."""
        return np.asarray(np.minimum(self.xy, self.size_m - self.xy))

    @cached_property
    def outside(self) -> Array:
        """The share of each base that lies outside the plan."""
        inside = np.where(np.abs(self.edges_m) <= ON_LINE_M, 0.5, self.edges_m > 0)
        return np.asarray(1 - inside.prod(axis=1))

    def _chunks(self) -> Iterator[tuple[Indices, Array]]:
        """Some of the spots at a time, with the way from each to every spot."""
        for rows in np.array_split(np.arange(len(self)), len(self) ** 2 // 1_000_000 + 1):
            yield rows, self.xy[None] - self.xy[rows, None]

    @cached_property
    def verticals(self) -> tuple[Indices, Indices]:
        """The spots under which stresses are worked, and for every spot the one of them that is loaded alike."""
        weights = np.sqrt(self.lot + 2.0) * np.maximum(self.length_m, 1.0) * (1 + 0.37 * np.abs(self.along[:, 0]))
        probes = np.concatenate(
            [
                np.stack([(way**2 @ (1.0, 1.3) + depth_m**2) ** -1.5 @ weights for depth_m in (4.0, 15.0)], axis=1)
                for _, way in self._chunks()
            ]
        )
        for step, reach_m in ((1e-7, math.inf), (1e-3, 30.0), (1e-2, 15.0), (5e-2, 6.0)):
            edges_m = np.minimum(self.edges_m, reach_m).round(2)
            signs = np.column_stack([self.lot, edges_m, self.length_m.round(2), (np.log(probes) / step).round()])
            _, first, alike = np.unique(signs, axis=0, return_index=True, return_inverse=True)
            if len(first) <= _MOST_VERTICALS:
                break
        return first, alike.ravel()

    @cached_property
    def _nearest(self) -> Indices:
        count = min(_NEAREST, len(self) - 1)
        found = []
        for rows, way in self._chunks():
            squares = (way**2).sum(axis=2).round(6)
            squares[np.arange(len(rows)), rows] = math.inf
            found.append(np.argsort(squares, axis=1, kind="stable")[:, :count])
        return np.concatenate(found)

    @cached_property
    def _near_pairs(self) -> tuple[Indices, Indices]:
        return np.repeat(np.arange(len(self)), self._nearest.shape[1]), self._nearest.ravel()

    @cached_property
    def neighbours(self) -> Pairs:
        """Pairs with no third spot between them. Between walls the way runs round the corner."""
        way = self.xy[self._nearest] - self.xy[:, None]
        angles = np.einsum("nkd,njkd->njk", way, way[:, None] - way[:, :, None])
        is_between = (angles <= 1e-6) & ~np.eye(way.shape[1], dtype=bool) & (np.abs(way).sum(axis=2) > 1e-6)[:, None]
        first, second = (indices[~is_between.any(axis=2).ravel()] for indices in self._near_pairs)
        straight_m, along_m, across_m = self._ways_m(first, second)
        distance_m = np.where(self.is_wall[first] & self.is_wall[second], along_m + across_m, straight_m)
        least_m = np.where(self.is_wall[first] | self.is_wall[second], SHORTEST_WALL_SPAN_M, ON_LINE_M)
        is_beside = (np.abs((self.along[first] * self.along[second]).sum(axis=1)) > 0.99) & (across_m > ON_LINE_M)
        stiff_m = np.where(is_beside, min(self.stiff_m, USUAL_SPACING_M), self.stiff_m)
        least_m = np.where(self.is_wall[first] & self.is_wall[second], stiff_m, least_m)
        return Pairs(first, second, np.maximum(distance_m, least_m))

    def _ways_m(self, first: Indices, second: Indices) -> tuple[Array, Array, Array]:
        """Straight, and along and across the first."""
        way = self.xy[second] - self.xy[first]
        along_m, across_m = (np.abs((way * axis[first]).sum(axis=1)) for axis in (self.along, self.across))
        return np.hypot(along_m, across_m), along_m, across_m

    @cached_property
    def _on_walls(self) -> NDArray[np.bool_]:
        """Of the near pairs, those of a column and a wall on whose line it stands."""
        first, second = self._near_pairs
        wall, column = np.where(self.is_wall[first], first, second), np.where(self.is_wall[first], second, first)
        _, along_m, across_m = self._ways_m(wall, column)
        in_line = (self.is_wall[first] != self.is_wall[second]) & (across_m <= ON_LINE_M)
        touching = in_line & (along_m <= self.length_m[wall] / 2 + ON_LINE_M)
        return np.asarray(in_line & np.isin(column, column[touching]))

    def walls_under(self, spots: Indices) -> Indices:
        """The pieces of wall on whose line any of these columns stands."""
        first, second = self._near_pairs
        return second[self._on_walls & np.isin(first, spots)]

    @cached_property
    def rivals(self) -> Pairs:
        """Pairs whose foundations must keep apart: not walls that meet, nor a wall and a column that it carries.

        The distance to a wall is the shortest one.
        """
        first, second = self._near_pairs
        straight_m, along_m, across_m = self._ways_m(first, second)
        _, back_along_m, back_across_m = self._ways_m(second, first)
        parallel = np.abs((self.along[first] * self.along[second]).sum(axis=1)) > 0.99
        meeting = self.is_wall[first] & self.is_wall[second] & ~(parallel & (across_m > ON_LINE_M))
        to_first_m = np.hypot(np.maximum(0, along_m - self.length_m[first] / 2), across_m)
        to_second_m = np.hypot(np.maximum(0, back_along_m - self.length_m[second] / 2), back_across_m)
        distance_m = np.minimum(straight_m, np.minimum(to_first_m, to_second_m))
        kept = ~(meeting | self._on_walls)
        return Pairs(first[kept], second[kept], distance_m[kept])

    @cached_property
    def _rival_axes(self) -> tuple[Array, Array, Array]:
        first, second, _ = self.rivals
        distances_m = np.stack([*self._ways_m(first, second)[1:], *self._ways_m(second, first)[1:]])
        cos = np.abs((self.along[first] * self.along[second]).sum(axis=1))
        return np.maximum(distances_m, 1e-3), cos, np.sqrt(np.maximum(0, 1 - cos**2))

    def tightest(self, along_m: Array, across_m: Array) -> tuple[Array, Array]:
        """For each pair of rivals with these sides, the room that they need and have where they are clearest."""
        (first, second, _), (distances_m, cos, sin) = self.rivals, self._rival_axes
        a1, b1, a2, b2 = along_m[first], across_m[first], along_m[second], across_m[second]
        sums = [a1 + a2 * cos + b2 * sin, b1 + a2 * sin + b2 * cos, a2 + a1 * cos + b1 * sin, b2 + a1 * sin + b1 * cos]
        needed_m = np.stack(sums) / 2
        clearest = (needed_m / distances_m).argmin(axis=0), np.arange(len(first))
        return needed_m[clearest], distances_m[clearest]

    @cached_property
    def bends(self) -> Bends:
        """Every three spots on one straight wall or row of columns."""
        lines: dict[tuple[float, ...], list[tuple[float, int]]] = {}
        for index, (_, x_m, y_m, length_m, *way) in enumerate(self.spots):
            for dx, dy in [max((way[0], way[1]), (-way[0], -way[1]))] if length_m else ((1.0, 0.0), (0.0, 1.0)):
                key = round(dx, 2), round(dy, 2), round(y_m * dx - x_m * dy, 1)
                lines.setdefault(key, []).append((x_m * dx + y_m * dy, index))
        found = []
        for line in map(sorted, lines.values()):
            for (a, first), (b, middle), (c, last) in combinations(line[:: len(line) // _MOST_ON_A_LINE + 1], 3):
                if c - a >= 2 * (self.stiff_m if self.is_wall[middle] else SHORTEST_WALL_SPAN_M):
                    found.append((first, middle, last, (b - a) / (c - a), c - a))
        table = np.array(found, dtype=float).reshape(-1, 5).T
        return Bends(table[0].astype(np.intp), table[1].astype(np.intp), table[2].astype(np.intp), table[3], table[4])

    @cached_property
    def bays_m(self) -> Array:
        """From each column to the next in its rows, back and forth along x and then y; 0 where there is none."""
        bays_m, columns = np.zeros((len(self), 4)), np.flatnonzero(~self.is_wall)
        for axis in (0, 1):
            across_m, along_m = self.xy[columns, 1 - axis].round(1), self.xy[columns, axis]
            order = np.lexsort((along_m, across_m))
            gaps_m = np.where(np.diff(across_m[order]) == 0, np.diff(along_m[order]), 0.0)
            bays_m[columns[order[1:]], 2 * axis], bays_m[columns[order[:-1]], 2 * axis + 1] = gaps_m, gaps_m
        return bays_m

    @cached_property
    def arms_m(self) -> Array:
        """What each column has of a grid of strips, in the order of `bays_m`: half a bay, or a cantilever."""
        shortest_m = np.where(self.bays_m > 0, self.bays_m, math.inf).min(axis=1, keepdims=True)
        cantilever_m = _CANTILEVER_BAYS * np.where(np.isfinite(shortest_m), shortest_m, USUAL_SPACING_M)
        return np.where(self.bays_m > 0, self.bays_m / 2, cantilever_m)


@dataclass(frozen=True, eq=False)
class Places:
    """The spots of one load, each with its force as a share of that load's and the name of its support."""

    plan: Plan
    spots: Indices
    shares: Array
    names: tuple[str, ...]
    memo: dict[object, Any] = field(default_factory=dict)

    @cached_property
    def verticals(self) -> tuple[Indices, Indices]:
        """Which of the plan's verticals are its own, and which of those each spot has."""
        own, alike = np.unique(self.plan.verticals[1][self.spots], return_inverse=True)
        return own, alike

    @cached_property
    def outside(self) -> float:
        return float(self.plan.outside[self.spots].max())

    def _least_m(self, to_own: bool) -> float:
        first, second, distance_m = self.plan.rivals
        chosen = np.isin(first, self.spots) & (np.isin(second, self.spots) == to_own)
        return round(float(distance_m[chosen].min(initial=math.inf)), 6)

    @cached_property
    def own_spacing_m(self) -> float:
        """The least distance between two of its own supports."""
        return self._least_m(True)

    @cached_property
    def others_spacing_m(self) -> float:
        return self._least_m(False)
