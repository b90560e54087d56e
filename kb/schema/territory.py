"""Keys that describe special territories."""

from typing import Annotated, Literal, Self

from pydantic import StrictBool, model_validator

from kb.schema.base import Depth, Invalid, Model, OrNone, Size, quantity
from kb.text import say

Gradient = Annotated[float, quantity("mm/m", 0, 100)]
MiningDepth = Annotated[float, quantity("m", 1, 3000)]
Intensity = Annotated[int, quantity("", 0, 12)]
Ratio = Annotated[float, quantity("", 0.0005, 0.05)]


class Undermining(Model):
    strain_mm_m: Gradient | None = None
    tilt_mm_m: Gradient | None = None
    radius_km: Annotated[float, quantity("km", 0.05, 1000)] | None = None
    step_cm: Annotated[float, quantity("cm", 0, 200)] | None = None
    mining_depth_m: MiningDepth | None = None
    old_workings_depth_m: MiningDepth | None = None
    steep_seams: StrictBool | None = None
    faults: StrictBool | None = None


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


class Slope(Model):
    angle_deg: Annotated[float, quantity("deg", 0, 90)] | None = None
    height_m: Annotated[float, quantity("m", 0.5, 300)] | None = None
    distance_m: Annotated[float, quantity("m", 0, 1000)] | None = None
    past_slides: StrictBool | None = None


class Flooding(Model):
    forecast_depth_m: Depth | None = None


class SeismicLoad(Model):
    """Design loads of the seismic combination at the top of the foundation."""

    n_kn: Annotated[float, quantity("kN", 0.1, 1e7)]
    n_min_kn: Annotated[float, quantity("kN", -1e7, 1e7)]
    m_knm: Annotated[float, quantity("kN·m", -1e8, 1e8)]
    h_kn: Annotated[float, quantity("kN", -1e7, 1e7)]


class SiteKeys(Model):
    seismic_intensity: Intensity | None = None
    microzoned_intensity: Intensity | None = None
    undermining: OrNone[Undermining] = None
    karst: OrNone[Karst] = None
    slope: OrNone[Slope] = None
    flooding: OrNone[Flooding] = None
    permanent_drainage: Literal["possible", "excluded"] = "possible"
    aggressive_water: StrictBool | None = None


class BuildingKeys(Model):
    compartment_m: Size | None = None
    protected_differential: Ratio | None = None
    protected_tilt: Ratio | None = None


class SupportKeys(Model):
    seismic: SeismicLoad | None = None
