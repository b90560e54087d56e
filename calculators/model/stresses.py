"""The stress field: the vertical stress under every support, from all that loads or unloads the ground.

DBN V.2.1-10-2009, Д.6-Д.9. Stresses are tabulated at the fixed depths `Z` under a base. What one size of one mark
gives under every support does not depend on the soil, so it is worked once for all variants and boreholes.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calculators.formulas import ring
from calculators.formulas.numeric import Array
from calculators.formulas.stress import rectangle_share
from calculators.model.loads import Load
from calculators.model.plan import Indices, Places, Plan

Z: Array = np.concatenate([[0.0], np.cumsum(0.08 * 1.11 ** np.arange(51))])
_EXACT_TO_M = 18.0  # a support farther off is placed to a thirtieth of its distance, so that many coincide
_KEPT_VALUES = 2_000_000


class Patches(NamedTuple):
    """Loaded rectangles: centres, unit vectors along them, sides along and across, depths and pressures."""

    xy: Array
    along: Array
    sides_m: Array
    depth_m: Array
    pressure_kpa: Array


def _offsets_m(points: Array, xy: Array, along: Array) -> Array:
    """From each point to each centre, along and across what is there."""
    way = points[:, None] - xy
    return np.abs(np.stack([(way * along).sum(axis=2), way[..., 0] * along[:, 1] - way[..., 1] * along[:, 0]], axis=2))


def stress_kpa(patches: Patches, points: Array, depths_m: Array) -> Array:
    """At each point of the plan and each depth from the surface."""
    offsets_m, sides_m = _offsets_m(points, patches.xy, patches.along)[..., None], patches.sides_m[..., None]
    z_m = depths_m - patches.depth_m[:, None]
    shares = rectangle_share(offsets_m[:, :, 0], offsets_m[:, :, 1], sides_m[:, 0], sides_m[:, 1], z_m)
    return np.asarray(patches.pressure_kpa @ shares)


class Shape(NamedTuple):
    """A base in plan. Along a wall its length is the wall's; a `grid` has strips that reach to the next columns."""

    across_m: float
    along_m: float = 0.0
    form: str = "rectangle"  # or grid, or ring, whose mean diameter is `along_m`


class _Parts(NamedTuple):
    """The rectangles of a mark's bases. A length of 0 is the shape's own."""

    owner: Indices
    xy: Array
    along: Array
    length_m: Array
    sign: Array


def _parts(places: Places, form: str) -> _Parts:
    plan, spots, count = places.plan, places.spots, len(places.spots)
    own = _Parts(np.arange(count), plan.xy[spots], plan.along[spots], plan.length_m[spots], np.ones(count))
    if form != "grid":
        return own
    parts = [own._replace(sign=-own.sign)]  # the crossing belongs to both strips
    for axis, way in enumerate(np.eye(2)):
        back_m, forth_m = plan.arms_m[spots, 2 * axis], plan.arms_m[spots, 2 * axis + 1]
        middle = own.xy + np.outer((forth_m - back_m) / 2, way)
        parts.append(own._replace(xy=middle, along=np.tile(way, (count, 1)), length_m=back_m + forth_m))
    return _Parts(*map(np.concatenate, zip(*parts, strict=True)))


def _geometry(places: Places, form: str) -> tuple[_Parts, Array, Indices]:
    """The distinct ways in which a vertical lies to a rectangle, and which of them each pair has."""
    if form not in places.memo:
        plan, parts = places.plan, _parts(places, form)
        offsets_m = _offsets_m(plan.xy[plan.verticals[0]], parts.xy, parts.along)
        distance_m = np.hypot(offsets_m[..., :1], offsets_m[..., 1:])
        module_m = np.where(distance_m > _EXACT_TO_M, 0.5 * 2.0 ** np.floor(np.log2(distance_m / 15 + 1e-9)), 1e-4)
        offsets_m = (offsets_m / module_m).round() * module_m
        lengths_m = np.broadcast_to(parts.length_m.round(4)[:, None], distance_m.shape)
        ways, which = np.unique(np.concatenate([offsets_m, lengths_m], 2).reshape(-1, 3), axis=0, return_inverse=True)
        rows = len(ways) * np.arange(len(offsets_m))[:, None]
        places.memo[form] = parts, ways, (rows + which.reshape(offsets_m.shape[:2])).ravel()
    found: tuple[_Parts, Array, Indices] = places.memo[form]
    return found


def _pressures(places: Places, shape: Shape, parts: _Parts) -> Array:
    """On each rectangle: from a unit of the load, from a unit pressure, and from one outside the plan."""
    plan, spots = places.plan, places.spots
    areas_m2 = shape.across_m * np.bincount(
        parts.owner, parts.sign * np.where(parts.length_m, parts.length_m, shape.along_m)
    )
    forces = places.shares * np.where(plan.is_wall[spots], plan.length_m[spots], 1.0)
    return np.asarray(
        np.stack([forces / areas_m2, np.ones(len(spots)), plan.outside[spots]])[:, parts.owner] * parts.sign
    )


def _influence(places: Places, shape: Shape, shift_m: float) -> Array:
    """The stress from each of those three under every vertical, at the depths `Z` below `shift_m` under the bases."""
    z_m, count = Z + shift_m, len(places.plan.verticals[0])
    if shape.form == "ring":
        share = ring.alpha(z_m, shape.along_m, shape.across_m)
        return np.outer((1 / (math.pi * shape.along_m * shape.across_m), 1.0, 0.0), share)
    parts, ways, cells = _geometry(places, shape.form)
    lengths_m = np.where(ways[:, 2:], ways[:, 2:], shape.along_m)
    shares = rectangle_share(ways[:, :1], ways[:, 1:2], lengths_m, shape.across_m, z_m)
    weights = [np.bincount(cells, np.tile(row, count), count * len(ways)) for row in _pressures(places, shape, parts)]
    return np.asarray(np.reshape(weights, (3 * count, -1)) @ shares).reshape(3, -1)


def _under_plan(plan: Plan, shift_m: float) -> Array:
    x_m, y_m = np.abs(plan.xy[plan.verticals[0]] - plan.centre.xy).T[..., None]
    return rectangle_share(x_m, y_m, *plan.size_m, Z + shift_m)


def _kept(plan: Plan, work: Callable[..., Array], *arguments: object) -> Array:
    key, memo = (work, arguments), plan.memo
    found: Array | None = memo.get(key)
    if found is None:
        found = memo[key] = work(*arguments)
        if len(memo) * found.size > 4 * _KEPT_VALUES:
            for old in list(memo)[: len(memo) // 2]:
                del memo[old]
    return found


class Base(NamedTuple):
    """What the foundations of one mark do to the ground at their level.

    Beside the load they press with `weight_kpa`, and with `outer_kpa` more where they lie outside the plan; they
    replace `dug_kpa` of soil, and there `outer_dug_kpa` more. `floor_kpa` is the part of the weight that may be away.
    """

    load: Load
    shape: Shape
    depth_m: float
    weight_kpa: float
    dug_kpa: float = 0.0
    outer_kpa: float = 0.0
    outer_dug_kpa: float = 0.0
    floor_kpa: float = 0.0
    in_pit: bool = False  # near the floor, and not at the toes of piles

    def patches(self) -> Patches:
        """With the net pressure."""
        shape = self.shape
        if shape.form == "ring":  # as the square of its mean circle, which is all that matters from beside it
            side_m, share = shape.along_m + shape.across_m, math.pi * shape.along_m * shape.across_m
            net_kpa = (self.weight_kpa - self.dug_kpa) * share / side_m**2
            return Base(self.load, Shape(side_m, side_m), self.depth_m, net_kpa).patches()
        parts = _parts(self.load.places, shape.form)
        net = (self.load.n_kn, self.weight_kpa - self.dug_kpa, self.outer_kpa - self.outer_dug_kpa)
        lengths_m = np.where(parts.length_m, parts.length_m, shape.along_m)
        sides_m = np.column_stack([lengths_m, np.full(len(lengths_m), shape.across_m)])
        pressures_kpa = np.array(net) @ _pressures(self.load.places, shape, parts)
        return Patches(parts.xy, parts.along, sides_m, np.full(len(lengths_m), self.depth_m), pressures_kpa)


class Setting(NamedTuple):
    """What else acts: over the plan the floor's load and the soil dug out above it, fill everywhere, and neighbours."""

    floor_m: float = 0.0
    floor_kpa: float = 0.0
    basement_kpa: float = 0.0
    fill_kpa: float = 0.0
    standing: Patches | None = None


@dataclass(eq=False)
class Stresses:
    """Under the verticals of one mark, at the depths `Z` below `depth_m`.

    `load` is sigma_zp without the fill and `relief` sigma_zgamma. `least` is their difference under the least weight.
    Neighbours have settled long ago, so their `standing` stress counts for strength and collapse alone.
    """

    depth_m: float
    load: Array
    relief: Array
    least: Array
    fill_kpa: float = 0.0
    standing: Array | None = None

    @cached_property
    def _most(self) -> Array:
        return np.asarray((self.load - self.relief).max(axis=0) + (0.0 if self.standing is None else self.standing))

    def most_kpa(self, depths_m: Array | Sequence[float]) -> Array:
        """What is added to the natural stress, under the support where it is greatest."""
        return np.interp(depths_m, self.depth_m + Z, self._most)

    def least_kpa(self, depth_m: float) -> float:
        return float(np.interp(depth_m - self.depth_m, Z, self._least))

    @cached_property
    def _least(self) -> Array:
        return np.asarray(self.least.min(axis=0))

    def net_kpa(self, depth_m: float) -> float:
        return max(0.0, float(np.interp(depth_m - self.depth_m, Z, self._most)))

    def relief_kpa(self, depth_m: float) -> float:
        """Under the support where the net stress is greatest."""
        column = min(int(np.searchsorted(Z, depth_m - self.depth_m)), len(Z) - 1)
        row = (self.load[:, column] - self.relief[:, column]).argmax()
        return float(np.interp(depth_m - self.depth_m, Z, self.relief[row]))


class Field:
    """Of one set of foundations in one borehole."""

    def __init__(self, bases: Sequence[Base], setting: Setting) -> None:
        self.bases, self.setting = bases, setting
        self.plan = bases[0].load.places.plan
        self._levels: dict[float, Array] = {}

    @property
    def is_one_base(self) -> bool:
        """A foundation under the whole plan has the floor and the basement in its own weights."""
        return len(self.plan) == 1 and self.bases[0].load.is_whole

    def _at_level(self, depth_m: float) -> Array:
        plan, setting, total = self.plan, self.setting, np.zeros(1)
        for base in self.bases:
            load, shift_m = base.load, round(depth_m - base.depth_m, 6)
            factors = (
                (
                    load.n_kn,
                    base.weight_kpa,
                    base.outer_kpa + setting.floor_kpa * (base.in_pit and not self.is_one_base),
                ),
                (0.0, base.dug_kpa, base.outer_dug_kpa),
                (load.least_kn, base.weight_kpa - base.floor_kpa - base.dug_kpa, base.outer_kpa - base.outer_dug_kpa),
            )
            total = total + np.array(factors) @ _kept(plan, _influence, load.places, base.shape, shift_m)
        stresses = total.reshape(3, -1, len(Z))
        if self.is_one_base:
            return stresses
        if self.bases[0].in_pit:  # the floor is taken at their level
            factors_kpa = (setting.floor_kpa, setting.basement_kpa, -setting.basement_kpa)
            return stresses + np.multiply.outer(factors_kpa, _kept(plan, _under_plan, plan, 0.0))
        stresses[0] += setting.floor_kpa * _kept(
            plan, _under_plan, plan, math.floor(2 * (depth_m - setting.floor_m)) / 2
        )
        return stresses

    def under(self, places: Places, depth_m: float) -> Stresses:
        if depth_m not in self._levels:
            self._levels[depth_m] = self._at_level(depth_m)
        load, relief, least = self._levels[depth_m][:, places.verticals[0]]
        standing = None
        if self.setting.standing is not None:
            standing = stress_kpa(self.setting.standing, self.plan.xy[places.spots], depth_m + Z).max(axis=0)
        return Stresses(depth_m, load, relief, least, self.setting.fill_kpa, standing)

    def patches(self, relief_share: float) -> Patches:
        """All that is new, with net pressures; `relief_share` of the basement's soil is credited."""
        parts, setting = [base.patches() for base in self.bases], self.setting
        if not self.is_one_base:
            in_pit = self.bases[0].in_pit
            depth_m = self.bases[0].depth_m if in_pit else setting.floor_m
            net_kpa = setting.floor_kpa - relief_share * setting.basement_kpa * in_pit
            sides_m, centre = np.array([self.plan.size_m[::-1]]), self.plan.centre
            parts.append(Patches(centre.xy, centre.along, sides_m, np.array([depth_m]), np.array([net_kpa])))
        return Patches(*map(np.concatenate, zip(*parts, strict=True)))
