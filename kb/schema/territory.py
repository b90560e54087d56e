"""Keys that describe special territories."""

from typing import Annotated

from kb.schema.base import Depth, Model, OrNone, quantity


class Undermining(Model):
    strain_mm_m: Annotated[float, quantity("mm/m", 0, 100)] | None = None
    tilt_mm_m: Annotated[float, quantity("mm/m", 0, 100)] | None = None
    radius_km: Annotated[float, quantity("km", 0.05, 1000)] | None = None
    step_cm: Annotated[float, quantity("cm", 0, 200)] | None = None
    mining_depth_m: Annotated[float, quantity("m", 1, 3000)] | None = None


class Karst(Model):
    sinkhole_diameter_m: Annotated[float, quantity("m", 0, 500)] | None = None
    sinkhole_depth_m: Depth | None = None


class Slope(Model):
    angle_deg: Annotated[float, quantity("deg", 0, 90)] | None = None
    height_m: Depth | None = None


class SiteKeys(Model):
    seismic_intensity: Annotated[int, quantity("", 0, 12)] | None = None
    undermining: OrNone[Undermining] = None
    karst: OrNone[Karst] = None
    slope: OrNone[Slope] = None


class LayerKeys(Model):
    pass


class BuildingKeys(Model):
    pass


class SupportKeys(Model):
    pass
