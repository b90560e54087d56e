"""A variant's foundations in one borehole, each as a loaded base: a footing, or the notional one of its piles."""

import math
from dataclasses import dataclass
from functools import cached_property

from tests.recheck import loads
from tests.recheck.plan import Plan
from tests.recheck.settlement import STRIP, alpha
from tests.recheck.soil import Column

# The fill that the catalogue promises. Its strength is from tables, so k is 1.1.
_SAND = {"soil": "medium_sand", "gamma_kn_m3": 17.7, "gamma_s_kn_m3": 26.5, "w": 0.1, "phi_deg": 35, "c_kpa": 1}
_LOAM = {"soil": "loam", "gamma_kn_m3": 19.3, "gamma_s_kn_m3": 27, "w": 0.18, "phi_deg": 22, "c_kpa": 25}
_CUSHIONS = {"sand_cushion": _SAND | {"e_mpa": 30}, "soil_cushion": _LOAM | {"liquidity_index": 0.5, "e_mpa": 15}}
CAP_MARGIN = 0.15  # the least that a cap reaches past its piles


@dataclass
class Footing:
    project: dict
    variant: dict
    support: dict
    sized: dict
    natural: Column
    plan: Plan

    def __post_init__(self):
        self.building, self.design, self.kind = (
            self.project["building"],
            self.sized["design"],
            self.variant["foundation"],
        )
        self.spots = self.plan.of(self.support["name"])
        self.on_slab, self.on_piles = self.kind.endswith(("raft", "slab")), "tip_depth_m" in self.design
        self.is_wall = self.support["kind"] == "wall" and not self.on_slab
        self.depth = self.design["cap_depth_m" if self.on_piles else "depth_m"]
        self.basement = self.building.get("basement_depth_m", 0)
        # False where the norm gives no way to know the soil that the works leave.
        self.known_ground = self.kind != "rammed_pit" and self.variant["treatment"] in (None, *_CUSHIONS)

    def reported(self, check):
        return next(each["limit"] for each in self.sized["checks"] if each["id"] == check)

    @cached_property
    def column(self):
        rammed = 1.5 * self.design["b_m"] if self.kind == "rammed_pit" else 0
        bottom, treatment = self.depth + self.design.get("treated_m", rammed), self.variant["treatment"]
        if treatment in _CUSHIONS:
            return self.natural.replaced(self.depth, bottom, lambda _: _CUSHIONS[treatment] | {"k": 1.1})
        if self.known_ground:
            return self.natural
        return self.natural.replaced(self.depth, bottom, lambda layer: layer | {"treated": True})

    def combinations(self, state):
        """`state` is `loads.service` or `loads.design`. A slab takes the whole building's own vertical loads."""
        if not self.on_slab:
            return state(self.support)
        amounts = [(each, loads.amount(each, len(self.plan.of(each["name"])))) for each in self.project["supports"]]
        return [loads.Load(sum(state(each)[0].n * amount for each, amount in amounts), 0, 0, 0)]

    @cached_property
    def sides(self):
        """The width and the length of the base or the cap; a wall's is one metre long."""
        design = self.design
        if self.on_piles:
            return design.get("cap_b_m", 0), 1 if self.is_wall else design.get("cap_l_m", 0)
        if self.kind == "ring":
            outer, inner = self._radii
            area = math.pi * (outer**2 - inner**2)
            return (design["b_m"], area / design["b_m"]) if inner else (math.sqrt(area),) * 2
        if self.is_wall:
            return design["b_m"], 1
        if self.kind == "cross_strip":  # at best a column has a bay of strip each way
            return design["b_m"], 2 * self.bay - design["b_m"]
        return tuple(sorted((design["b_m"], design["l_m"])))

    @property
    def _radii(self):
        return self.design["outer_m"] / 2, max(0.0, self.design["outer_m"] / 2 - self.design["b_m"])

    @cached_property
    def bay(self):
        """The way to the next support, from the column that stands most apart."""
        points = [spot.point for spot in self.plan.spots]
        nearest = [min(math.dist(s.point, other) for other in points if other != s.point) for s in self.spots]
        return max(*nearest, self.support.get("spacing_m", 6))

    @property
    def area(self):
        return self.sides[0] * self.sides[1]

    def weight_kpa(self, spot=None):
        """8.1.3, at one place or else at the heaviest."""
        if self.on_slab:
            outside = max(0.0, 1 - (self.plan.size[0] + 0.6) * (self.plan.size[1] + 0.6) / self.area)
        else:
            outside = max(self.plan.outside(each, self.sides[0] or 1) for each in ([spot] if spot else self.spots))
        if self.on_slab or self.on_piles:
            return loads.slab_kpa(self.natural, self.building, self.depth, self.design.get("thickness_m", 0), outside)
        return loads.footing_kpa(self.natural, self.building, self.depth, outside)

    def pressure(self, spot=None):
        return loads.heaviest(self.combinations(loads.service)) / self.area + self.weight_kpa(spot)

    def share(self, z):
        """Of the pressure, at a depth under the middle of a shallow base."""
        if self.kind == "ring":
            outer, inner = self._radii
            return (z / (z * z + inner**2) ** 0.5) ** 3 - (z / (z * z + outer**2) ** 0.5) ** 3
        return alpha(z, self.sides[0], STRIP if self.is_wall or self.kind == "cross_strip" else self.sides[1])

    @property
    def piles(self):
        """How many there are, under a wall for each metre."""
        return self.design["rows"] / self.design["step_m"] if "step_m" in self.design else self.design.get("count", 1)

    @property
    def pile_width(self):
        return self.design.get("side_m") or self.design.get("diameter_m") or self.design["b_m"]

    @cached_property
    def block(self):
        """The sides of the notional footing (П.2.3). A bulb or a barrette's length only widens it."""
        tip = self.design["tip_depth_m"]
        parts = self.natural.parts(self.depth, tip)
        phi = sum(layer.get("phi_deg", 30) * h for _, h, layer in parts) / (tip - self.depth)
        spread = 2 * (tip - self.depth) * math.tan(math.radians(phi / 4)) - 2 * CAP_MARGIN
        spread += max(0, self.design.get("base_diameter_m", 0) - self.pile_width)
        b, length = (max(side, self.pile_width + 2 * CAP_MARGIN) + spread for side in self.sides)
        return (b, 1) if self.is_wall else tuple(sorted((b, length)))
