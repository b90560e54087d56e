"""Keys that describe existing buildings nearby."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from kb.schema.base import Depth, Invalid, Model, Name, OrNone, quantity
from kb.schema.building import Structure
from kb.text import say

Distance = Annotated[float, quantity("m", 0, 10_000)]
State = Literal["normal", "satisfactory", "unfit", "emergency"]  # categories I to IV of a survey


class Neighbour(Model):
    """`distance_m` is the clear gap between its foundations and the new ones."""

    name: Name | None = None
    distance_m: Distance
    foundation_depth_m: Depth | None = None
    structure: Structure | None = None
    state: State | None = None
    historic: StrictBool | None = None
    side: Literal["long", "short"] = "long"
    pressure_kpa: Annotated[float, quantity("kPa", 10, 2000)] | None = None
    settlement_cm: Annotated[float, quantity("cm", 0, 200)] | None = None
    allowed_settlement_cm: Annotated[float, quantity("cm", 0.1, 20)] | None = None
    tip_depth_m: Annotated[float, quantity("m", 1, 100)] | None = None
    pile_width_m: Annotated[float, quantity("m", 0.08, 3)] | None = None
    pile_reserve_kn: Annotated[float, quantity("kN", 0, 50_000)] | None = None

    @model_validator(mode="after")
    def _piles_reach_below_their_cap(self) -> Self:
        if self.tip_depth_m and self.tip_depth_m <= (self.foundation_depth_m or 0):
            raise Invalid(say("input.neighbour_tip", depth=self.foundation_depth_m), "tip_depth_m")
        if self.tip_depth_m is None and (self.pile_width_m or self.pile_reserve_kn is not None):
            raise Invalid(say("input.missing"), "tip_depth_m")
        return self


class SiteKeys(Model):
    neighbours: OrNone[Annotated[tuple[Neighbour, ...], Field(max_length=50)]] = None
