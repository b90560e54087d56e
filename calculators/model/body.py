"""The concrete of a foundation: the one shape that is weighed, fitted, billed and drawn."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from calculators.formulas import concrete
from calculators.formulas.numeric import round_up
from calculators.model.loads import Load
from kb.schema.building import Structure

MODULE_M = 0.05
LEAST_SLAB_M = 0.3
THICKEST_M = 6.0
# Practice:
_PEDESTAL_MARGIN_M = 0.25  # round a column: the gap and the wall of a socket, or a base plate's edge
_UNDER_SOCKET_M = 0.25
_BOLTS_M = 0.7
_STARTER_BARS_M = 0.5


class Step(NamedTuple):
    """`along_m` is in the plane of the main moment, so a strip is one metre across."""

    across_m: float
    along_m: float
    height_m: float


class Effort(NamedTuple):
    """A force or moment on a section `width_m` wide. `kind` is its check: punching, shear or bending."""

    kind: str
    value: float
    width_m: float
    h0_m: float
    factor: float = 1.0

    @property
    def resistance(self) -> float:
        if self.kind == "bending":
            return self.factor * concrete.BENDING_KPA * self.width_m * self.h0_m**2
        return self.factor * concrete.punching_resistance_kn(self.width_m, self.h0_m)

    @property
    def ratio(self) -> float:
        return self.value / self.resistance


@dataclass(frozen=True)
class Body:
    """Steps from the base up, and a stem of the plan `stem_m` from them to the floor.

    `least_height_m` is what the column needs of the whole, for its socket or bolts and against punching.
    """

    steps: tuple[Step, ...]
    stem_m: tuple[float, float] = (0.0, 0.0)
    least_height_m: float = 0.0
    efforts: tuple[Effort, ...] = ()

    @property
    def thickness_m(self) -> float:
        return round(sum(step.height_m for step in self.steps), 6)

    @property
    def height_m(self) -> float:
        return max(self.thickness_m, self.least_height_m)

    def volume_m3(self, buried_m: float) -> float:
        stem_m3 = self.stem_m[0] * self.stem_m[1] * max(0.0, buried_m - self.thickness_m)
        return stem_m3 + sum(across_m * along_m * height_m for across_m, along_m, height_m in self.steps)


def thinnest(efforts: Callable[[float], Iterable[Effort]], least_m: float = LEAST_SLAB_M) -> float:
    """The least height on the module at whose working depth every effort is resisted."""

    def holds(modules: int) -> bool:
        return all(effort.value <= effort.resistance for effort in efforts(modules * MODULE_M - concrete.COVER_M))

    first, last = round(round_up(least_m, MODULE_M) / MODULE_M), round(THICKEST_M / MODULE_M)
    low = high = first
    while high < last and not holds(high):
        low, high = high + 1, min(last, 2 * high)
    return round(MODULE_M * bisect_left(range(high + 1), True, low, high, key=holds), 6)


def pedestal_m(load: Load) -> tuple[float, float]:
    """The stem under a column; a wall is its own."""
    across_m, along_m = load.section_m
    return load.section_m if load.is_wall else (across_m + 2 * _PEDESTAL_MARGIN_M, along_m + 2 * _PEDESTAL_MARGIN_M)


def fixing_m(load: Load, structure: Structure | None) -> float:
    """The height that holds a column: its starter bars, its bolts, or a socket as deep as the column is wide."""
    if load.is_wall or load.kind == "building":
        return 0.0
    if structure == "monolithic" or load.kind == "tower":
        return _STARTER_BARS_M
    if structure in ("steel_frame", "steel_frame_belted"):
        return _BOLTS_M
    return round(max(load.section_m) + _UNDER_SOCKET_M, 6)


def ledge_efforts(pressure_kpa: float, ledge_m: float, width_m: float, top_width_m: float, h0_m: float) -> list[Effort]:
    """Of a cantilever `width_m` wide, whose compressed top is `top_width_m` wide."""
    shear_kn = width_m * concrete.ledge_force_kn_m(pressure_kpa, ledge_m, h0_m)
    return [
        Effort("shear", shear_kn, width_m, h0_m, concrete.PLAIN_SHEAR),
        Effort("bending", pressure_kpa * width_m * ledge_m**2 / 2, top_width_m, h0_m),
    ]


def beam_efforts(load_kn_m: float, span_m: float, web_m: float, h0_m: float, moment_share: float = 0.1) -> list[Effort]:
    """Of a beam with stirrups; by default a continuous one."""
    return [
        Effort("shear", load_kn_m * span_m / 2, web_m, h0_m, concrete.STIRRUPS),
        Effort("bending", moment_share * load_kn_m * span_m**2, web_m, h0_m),
    ]


def punching(
    force_kn: float, pressure_kpa: float, sides_m: tuple[float, float], h0_m: float, faces: tuple[int, int] = (2, 2)
) -> Effort:
    """Under a loaded rectangle. Where a side has one face, the pyramid runs from it to an edge of the slab."""
    bottom_m2 = (sides_m[0] + faces[0] * h0_m) * (sides_m[1] + faces[1] * h0_m)
    perimeter_m = faces[1] * (sides_m[0] + faces[0] * h0_m / 2) + faces[0] * (sides_m[1] + faces[1] * h0_m / 2)
    return Effort("punching", max(0.0, force_kn - pressure_kpa * bottom_m2), perimeter_m, h0_m)
