"""A support: one kind of column or wall, with its loads and any sizes to check."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from kb.schema import piling
from kb.schema.base import Count, Depth, Invalid, Model, Name, Size, quantity
from kb.schema.conditions import seismic
from kb.text import say

Force = Annotated[float, quantity("kN", -1e7, 1e7)]
Moment = Annotated[float, quantity("kN·m", -1e8, 1e8)]
Load = Annotated[float, quantity("kN", 0.1, 1e7)]
Level = Annotated[float, quantity("m", 0.1, 100)]
Section = Annotated[float, quantity("m", 0.08, 20)]
Place = Annotated[tuple[Annotated[float, quantity("m", -2000, 2000)], ...], Field(min_length=2, max_length=4)]
State = Literal["service", "design", "accidental"]


class TrialSize(piling.TrialKeys):
    """Sizes to check as given. The catalogue says which keys each foundation needs."""

    outer_m: Size | None = None
    stone_m3: Annotated[float, quantity("m³", 0.1, 10)] | None = None
    b_m: Size | None = None
    l_m: Size | None = None
    depth_m: Level | None = None
    treated_m: Level | None = None
    side_m: Section | None = None
    diameter_m: Section | None = None
    cap_depth_m: Depth | None = None
    tip_depth_m: Level | None = None
    count: Count | None = None

    @model_validator(mode="after")
    def _tip_below_cap(self) -> Self:
        if self.tip_depth_m and self.tip_depth_m <= (self.cap_depth_m or 0):
            raise Invalid(say("input.tip_above_cap"), "tip_depth_m")
        return self


class Combination(Model):
    """Loads that act together. A positive `n_kn` presses, and a moment and a shear of one sign turn the same way."""

    name: Name | None = None
    state: State = "service"
    n_kn: Force
    m_knm: Moment = 0.0
    m_cross_knm: Moment = 0.0
    h_kn: Force = 0.0


class Support(seismic.SupportKeys):
    name: Name | None = None
    kind: Literal["column", "wall", "thrust", "tower"]
    n_kn: Load
    n_uls_kn: Load | None = None
    m_knm: Moment = 0.0
    m_cross_knm: Moment = 0.0
    h_kn: Force = 0.0
    uplift_kn: Annotated[float, quantity("kN", 0, 1e7)] = 0.0
    count: Count = 1
    length_m: Size | None = None
    spacing_m: Annotated[float, quantity("m", 0.5, 200)] | None = None
    at: Annotated[tuple[Place, ...], Field(max_length=2000)] = ()
    section_m: tuple[Section, Section] | None = None
    combinations: Annotated[tuple[Combination, ...], Field(max_length=50)] = ()
    trial: dict[str, TrialSize] = {}

    @model_validator(mode="after")
    def _places_fit_the_kind(self) -> Self:
        is_wall = self.kind == "wall"
        for index, place in enumerate(self.at):
            if len(place) != (4 if is_wall else 2):
                raise Invalid(say("input.wall_place" if is_wall else "input.column_place"), "at", index)
            if is_wall and math.dist(place[:2], place[2:]) < 0.1:
                raise Invalid(say("input.wall_without_length"), "at", index)
        if self.at and not is_wall and self.states("count") and self.count != len(self.at):
            raise Invalid(say("input.count_against_places", count=len(self.at)), "count")
        return self

    @model_validator(mode="after")
    def _design_load_not_smaller(self) -> Self:
        if self.n_uls_kn is not None and self.n_uls_kn < self.n_kn:
            raise Invalid(say("input.design_load_smaller", service=self.n_kn), "n_uls_kn")
        return self
