"""Keys that describe organic soil."""

from typing import Annotated

from pydantic import StrictBool

from kb.schema.base import Fraction, Model, quantity
from kb.schema.soil_values import slip

UndrainedStrength = Annotated[float, quantity("kPa", 0.2, 1000), slip("input.looks_like_mpa", 0, 0.2, 1000)]


Consolidation = Annotated[float, quantity("m2/year", 0.01, 10_000)]


class LayerKeys(Model):
    organic_content: Annotated[Fraction, slip("input.looks_like_per_cent", 1, 100, 0.01)] | None = None
    c_u_kpa: UndrainedStrength | None = None
    c_v_m2_year: Consolidation | None = None
    c_h_m2_year: Consolidation | None = None


class SiteKeys(Model):
    water_lowering: StrictBool | None = None
    surcharge_days: Annotated[float, quantity("days", 10, 3650)] | None = None
