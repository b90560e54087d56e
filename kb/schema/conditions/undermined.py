"""Keys that describe undermined land."""

from typing import Annotated

from pydantic import StrictBool

from kb.schema.base import Gradient, Model, OrNone, quantity

MiningDepth = Annotated[float, quantity("m", 1, 3000)]


class Undermining(Model):
    strain_mm_m: Gradient | None = None
    tilt_mm_m: Gradient | None = None
    radius_km: Annotated[float, quantity("km", 0.05, 1000)] | None = None
    step_cm: Annotated[float, quantity("cm", 0, 200)] | None = None
    mining_depth_m: MiningDepth | None = None
    old_workings_depth_m: MiningDepth | None = None
    steep_seams: StrictBool | None = None
    faults: StrictBool | None = None


class SiteKeys(Model):
    undermining: OrNone[Undermining] = None
