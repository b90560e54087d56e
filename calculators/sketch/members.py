"""A wall or a column of a take-down, with the loads that it gathers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from kb.norm_tables import Row, rows
from kb.schema.building import Use
from kb.schema.support import Combination, Support

_SHARED_USES = ("dwelling", "office", "school")  # whose floors are never all full at once
_LIVELY_SHARE = 0.25  # with more of passing load than this, the bare weight is a combination of its own
_WIND_SHAPE = 1.3  # pressure and suction together
_FELT_WIND_SHARE = 0.1


class Item(NamedTuple):
    """A unit load times its `factors`, each under the name of what it is."""

    key: str
    factors: tuple[tuple[str, float], ...]

    @property
    def unit_load(self) -> Row:
        return rows("unit_loads", key=self.key)[0]

    def kn(self, bound: str = "usual") -> float:
        return float(self.unit_load[bound] * math.prod(value for _, value in self.factors))


def item(key: str, **factors: float) -> Item:
    return Item(key, tuple((name, round(value, 2)) for name, value in factors.items()))


@dataclass(frozen=True)
class Member:
    """A wall's loads are per metre. `wind_kn` is what overturning adds or takes, and `lift_kn` the roof's suction."""

    role: str
    kind: Literal["wall", "column", "thrust"]
    places: Sequence[tuple[float, ...]]
    items: Sequence[Item]
    thickness_m: float | None = None
    m_knm: float = 0.0
    h_kn: float = 0.0
    wind_kn: float = 0.0
    lift_kn: float = 0.0
    bare_m_knm: float | None = None  # with no snow or cranes, where it differs
    bare_h_kn: float | None = None

    def kn(self, bound: str = "usual") -> float:
        return sum(each.kn(bound) for each in self.items)

    @property
    def amount(self) -> float:
        """How many columns, or metres of wall."""
        return sum(math.dist(at[:2], at[2:]) for at in self.places) if self.kind == "wall" else len(self.places)

    def support(self, name: str, turned: bool) -> Support:
        """With `turned`, x and y change places."""
        at = [tuple(round(place[index ^ turned], 3) for index in range(len(place))) for place in self.places]
        keys = {"name": name, "kind": self.kind, "n_kn": _whole(self.kn()), "m_knm": round(self.m_knm)}
        keys |= {"h_kn": round(self.h_kn), "at": at} | ({} if self.kind == "wall" else {"count": len(at)})
        keys |= {"section_m": (self.thickness_m, self.thickness_m)} if self.thickness_m else {}
        return Support.model_validate(keys | ({"combinations": found} if (found := self._combinations()) else {}))

    def _combinations(self) -> list[Combination]:
        """G is the weight, Q what passes, and W the wind. The least load is what resists frost, heave and lift-off."""
        bare_kn = sum(each.kn() for each in self.items if each.unit_load["lasting"])
        found = []
        if self.wind_kn:
            n_kn = _whole(self.kn() + self.wind_kn)
            found.append(Combination(name="G+Q+W", n_kn=n_kn, m_knm=round(self.m_knm), h_kn=round(self.h_kn)))
        if self.wind_kn or self.lift_kn or bare_kn < (1 - _LIVELY_SHARE) * self.kn():
            m_knm = self.m_knm if self.bare_m_knm is None else self.bare_m_knm
            h_kn = self.h_kn if self.bare_h_kn is None else self.bare_h_kn
            name, n_kn = "G+W" if self.wind_kn or h_kn else "G", round(bare_kn - self.wind_kn - self.lift_kn)
            found.append(Combination(name=name, n_kn=n_kn, m_knm=round(m_knm), h_kn=round(h_kn)))
        return found


def _whole(kn: float) -> int:
    return max(1, round(kn))


class Shell(NamedTuple):
    """The building with x along its longer side. `floors` are those that do not lie on the soil."""

    scheme: Row
    length_m: float
    width_m: float
    height_m: float
    storeys: int
    floors: int
    use: Use
    grid: tuple[Sequence[float], Sequence[float]] | None
    crane_t: float

    def axes(self, along_m: float, across_m: float) -> tuple[list[float], list[float]]:
        """Those of the grid, or else the fewest equal bays that are no longer than these."""
        if self.grid:
            return [0.0, *accumulate(self.grid[0])], [0.0, *accumulate(self.grid[1])]
        return _even_axes(self.length_m, along_m), _even_axes(self.width_m, across_m)

    def decks(self, roof: str | None = None, **tributary: float) -> list[Item]:
        """The roof, the floors and what stands on them, over a tributary area or width (DBN V.2.1-10-2009, 8.1.8)."""
        found = [item(roof or self.scheme["roof"], **tributary), item("snow", **tributary)]
        if self.floors:
            is_shared = self.use in _SHARED_USES and self.floors > 1
            shared = {"shared": 0.4 + 0.6 / math.sqrt(self.floors)} if is_shared else {}
            found.append(item(self.scheme["floor"], **tributary, floors=self.floors))
            found.append(item(self.use, **tributary, floors=self.floors, **shared))
        return found

    @property
    def wind_kpa(self) -> float:
        """On both long faces together, as a mean over the height."""
        return float(item("wind").kn() * _WIND_SHAPE * max(1.0, (self.height_m / 15) ** 0.4))

    def overturning_kn(self, area_m2: float, load_kn: float) -> float:
        """What wind across the building adds to a support on its long side, if that is felt."""
        added_kn = 3 * self.wind_kpa * (self.height_m / self.width_m) ** 2 * area_m2  # M / W of the plan
        return added_kn if added_kn > _FELT_WIND_SHARE * load_kn else 0.0


def _even_axes(side_m: float, most_m: float) -> list[float]:
    count = math.ceil(side_m / most_m - 1e-6)
    return [side_m * index / count for index in range(count + 1)]


def tributaries_m(axes: Sequence[float], side_m: float) -> list[float]:
    """From the middle of one bay to the middle of the next; the last axis also takes what overhangs it."""
    bounds = [0.0, *((left + right) / 2 for left, right in pairwise(axes)), max(side_m, axes[-1])]
    return [right - left for left, right in pairwise(bounds)]
