"""Keys that describe a slope."""

from typing import Annotated

from pydantic import StrictBool

from kb.schema.base import Model, OrNone, quantity


class Slope(Model):
    angle_deg: Annotated[float, quantity("deg", 0, 90)] | None = None
    height_m: Annotated[float, quantity("m", 0.5, 300)] | None = None
    distance_m: Annotated[float, quantity("m", 0, 1000)] | None = None
    past_slides: StrictBool | None = None


class SiteKeys(Model):
    slope: OrNone[Slope] = None
