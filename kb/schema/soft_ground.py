"""Keys that describe organic soils and fills."""

from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import StrictBool, model_validator

from kb.schema.base import Fraction, Invalid, Model, quantity
from kb.schema.soil_values import slip
from kb.text import say

UndrainedStrength = Annotated[float, quantity("kPa", 0.2, 1000), slip("input.looks_like_mpa", 0, 0.2, 1000)]
Consolidation = Annotated[float, quantity("m2/year", 0.01, 10_000)]


class Fill(Model):
    """`material` is needed only where the layer's soil is plain `fill`. A fill yet to be placed has the age 0."""

    kind: Literal["engineered", "hydraulic", "spoil", "dump", "unknown"] = "unknown"
    material: Literal["coarse", "sandy", "clayey"] | None = None
    age_years: Annotated[float, quantity("years", 0, 1000)] | None = None


class LayerKeys(Model):
    organic_content: Annotated[Fraction, slip("input.looks_like_per_cent", 1, 100, 0.01)] | None = None
    c_u_kpa: UndrainedStrength | None = None
    c_v_m2_year: Consolidation | None = None
    c_h_m2_year: Consolidation | None = None
    fill: Fill | None = None

    @model_validator(mode="before")
    @classmethod
    def _fill_is_man_made(cls, data: object) -> object:
        """The origin keeps the tables of natural soils from being read for a fill."""
        if not isinstance(data, Mapping) or data.get("fill") is None:
            return data
        if data.get("origin") not in (None, "technogenic"):
            raise Invalid(say("input.fill_of_natural_origin", origin=str(data["origin"])), "origin")
        return {**data, "origin": "technogenic"}


class SiteKeys(Model):
    water_lowering: StrictBool | None = None
    surcharge_days: Annotated[float, quantity("days", 10, 3650)] | None = None
