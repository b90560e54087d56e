"""Keys that describe swelling soil."""

from typing import Annotated, Self

from pydantic import StrictBool, model_validator

from kb.schema.base import Depth, Invalid, Model, OrNone, Size, quantity
from kb.schema.soil_values import Share, Strain, StrainCurve, TestPressure
from kb.text import say


class Swelling(Model):
    free_strain: Strain | None = None
    p_sw_kpa: TestPressure | None = None
    strain: StrainCurve | None = None
    shrinkage: Strain | None = None
    w_eq: Share | None = None
    moisture_factor: Annotated[float, quantity("", 0.1, 10)] | None = None
    decay_per_m: Annotated[float, quantity("1/m", 0.2, 0.6)] | None = None

    @model_validator(mode="after")
    def _load_does_not_add_swelling(self) -> Self:
        largest = max((strain for _, strain in self.strain or ()), default=0.0)
        if self.free_strain is not None and largest > self.free_strain:
            raise Invalid(say("input.swells_more_under_load", value=largest, free=self.free_strain), "strain")
        return self


class WettedArea(Model):
    width_m: Size
    length_m: Size


class LayerKeys(Model):
    swelling: OrNone[Swelling] = None
    slag: StrictBool | None = None


class SiteKeys(Model):
    wetted_area: WettedArea | None = None
    swelling_depth_m: Depth | None = None
    shrinkage_depth_m: Depth | None = None
    chemical_wetting: StrictBool | None = None
    heat_drying: StrictBool | None = None
