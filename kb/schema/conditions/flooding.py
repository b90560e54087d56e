"""Keys that describe flooding."""

from typing import Literal

from pydantic import StrictBool

from kb.schema.base import Depth, Model, OrNone


class Flooding(Model):
    forecast_depth_m: Depth | None = None


class SiteKeys(Model):
    flooding: OrNone[Flooding] = None
    permanent_drainage: Literal["possible", "excluded"] = "possible"
    aggressive_water: StrictBool | None = None
