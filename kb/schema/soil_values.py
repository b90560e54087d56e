"""Soil names, and soil values that know the unit mistakes people make."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator

from kb.schema.base import Fraction, Invalid, Pressure, quantity
from kb.text import say

Soil = Literal[
    "topsoil", "fill", "rock", "coarse", "gravelly_sand", "coarse_sand", "medium_sand", "fine_sand", "silty_sand",
    "sandy_loam", "loam", "clay", "peat", "mud", "sapropel",
]  # fmt: skip
Origin = Literal[
    "loess", "eluvial", "alluvial", "deluvial", "lacustrine", "fluvioglacial", "moraine", "jurassic", "marine",
    "aeolian", "proluvial", "biogenic", "technogenic",
]  # fmt: skip
SANDS = ("gravelly_sand", "coarse_sand", "medium_sand", "fine_sand", "silty_sand")
CLAYEY = ("sandy_loam", "loam", "clay")
ORGANIC = ("peat", "mud", "sapropel")


def slip(message: str, above: float, below: float, factor: float) -> BeforeValidator:
    """Refuse a value between two bounds, where only a value in another unit falls."""

    def refuse(value: object) -> object:
        if isinstance(value, int | float) and not isinstance(value, bool) and above < value < below:
            raise Invalid(say(message, value=value, meant=value * factor))
        return value

    return BeforeValidator(refuse)


def _rising_pressures(curve: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    if not curve or any(left[0] >= right[0] for left, right in pairwise(curve)):
        raise Invalid(say("input.curve_order"))
    return curve


UnitWeight = Annotated[float, quantity("kN/m3", 5, 35), slip("input.looks_like_density", 0.5, 3.5, 9.81)]
FrictionAngle = Annotated[float, quantity("deg", 0, 50)]
Cohesion = Annotated[float, quantity("kPa", 0, 1000), slip("input.looks_like_mpa", 0, 0.2, 1000)]
Modulus = Annotated[float, quantity("MPa", 0.05, 200_000)]
TestPressure = Annotated[Pressure, slip("input.looks_like_mpa", 0, 5, 1000)]
Share = Annotated[Fraction, slip("input.looks_like_per_cent", 1, 100, 0.01)]
Strain = Annotated[float, quantity("", 0, 0.5), slip("input.looks_like_per_cent", 0.5, 50, 0.01)]
StrainCurve = Annotated[tuple[tuple[TestPressure, Strain], ...], AfterValidator(_rising_pressures)]
WaterContent = Annotated[float, quantity("", 0, 30), slip("input.looks_like_per_cent", 30, 3000, 0.01)]
