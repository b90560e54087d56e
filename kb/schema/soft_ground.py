"""Keys that describe organic soils and fills."""

from typing import Annotated

from kb.schema.base import Fraction, Model
from kb.schema.soil_values import slip


class LayerKeys(Model):
    organic_content: Annotated[Fraction, slip("input.looks_like_per_cent", 1, 100, 0.01)] | None = None


class SiteKeys(Model):
    pass
