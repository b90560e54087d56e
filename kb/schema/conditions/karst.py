"""Keys that describe karst."""

from typing import Annotated, Self

from pydantic import model_validator

from kb.schema.base import Depth, Gradient, Invalid, Model, OrNone, quantity
from kb.text import say


class Karst(Model):
    sinkhole_diameter_m: Annotated[float, quantity("m", 0, 500)] | None = None
    sinkhole_depth_m: Depth | None = None
    weak_rim_m: Depth | None = None
    tilt_mm_m: Gradient | None = None
    top_m: Depth | None = None
    bottom_m: Depth | None = None

    @model_validator(mode="after")
    def _bottom_below_top(self) -> Self:
        if self.top_m is not None and self.bottom_m is not None and self.bottom_m <= self.top_m:
            raise Invalid(say("input.karst_upside_down", top=self.top_m), "bottom_m")
        return self


class SiteKeys(Model):
    karst: OrNone[Karst] = None
