"""A soil layer."""

from typing import Annotated, Self

from pydantic import StrictBool, model_validator

from kb.schema import piling
from kb.schema.base import Invalid, Model, Name, OrNone, quantity
from kb.schema.conditions import eluvial, fill, frozen, organic, saline, swelling
from kb.schema.conditions.collapsible import Collapse
from kb.schema.soil_values import (
    ORGANIC,
    Cohesion,
    FrictionAngle,
    Modulus,
    Origin,
    Soil,
    UnitWeight,
    WaterContent,
)
from kb.text import say

_WETTEST_MINERAL_SOIL = 2.5
_STIFFEST_SOIL_MPA = 500


class Saturated(Model):
    phi_deg: FrictionAngle | None = None
    c_kpa: Cohesion | None = None
    e_mpa: Modulus | None = None
    gamma_kn_m3: UnitWeight | None = None


class Layer(
    frozen.LayerKeys,
    saline.LayerKeys,
    swelling.LayerKeys,
    fill.LayerKeys,
    organic.LayerKeys,
    piling.LayerKeys,
    eluvial.LayerKeys,
):
    name: Name | None = None
    soil: Soil
    origin: Origin | None = None
    thickness_m: Annotated[float, quantity("m", 0.01, 300)]
    gamma_kn_m3: UnitWeight | None = None
    gamma_s_kn_m3: UnitWeight | None = None
    w: WaterContent | None = None
    w_l: WaterContent | None = None
    w_p: WaterContent | None = None
    void_ratio: Annotated[float, quantity("", 0.01, 30)] | None = None
    liquidity_index: Annotated[float, quantity("", -5, 10)] | None = None
    phi_deg: FrictionAngle | None = None
    c_kpa: Cohesion | None = None
    e_mpa: Modulus | None = None
    poisson_ratio: Annotated[float, quantity("", 0.1, 0.49)] | None = None
    r_c_mpa: Annotated[float, quantity("MPa", 0.05, 500)] | None = None
    permeability_m_day: Annotated[float, quantity("m/day", 0, 5000)] | None = None
    boulders: StrictBool | None = None
    aquiclude: StrictBool | None = None
    saturated: Saturated | None = None
    collapse: OrNone[Collapse] = None

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        if self.soil not in ORGANIC and (self.organic_content or 0) < 0.1:
            for key in ("w", "w_l", "w_p"):
                if (value := getattr(self, key) or 0) > _WETTEST_MINERAL_SOIL:
                    raise Invalid(say("input.looks_like_per_cent", value=value, meant=value / 100), key)
        if self.w_l is not None and self.w_p is not None and self.w_l <= self.w_p:
            raise Invalid(say("input.limits_swapped", w_l=self.w_l, w_p=self.w_p), "w_l")
        if self.gamma_kn_m3 and self.gamma_s_kn_m3 and self.gamma_kn_m3 >= self.gamma_s_kn_m3:
            raise Invalid(say("input.heavier_than_particles", particles=self.gamma_s_kn_m3), "gamma_kn_m3")
        if self.soil != "rock":
            wet = self.saturated.e_mpa if self.saturated else None
            for modulus, path in ((self.e_mpa, ("e_mpa",)), (wet, ("saturated", "e_mpa"))):
                if modulus and modulus > _STIFFEST_SOIL_MPA:
                    raise Invalid(say("input.looks_like_kpa", value=modulus, meant=modulus / 1000), *path)
        return self
