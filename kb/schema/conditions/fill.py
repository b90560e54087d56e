"""Keys that describe fill."""

from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import model_validator

from kb.schema.base import Invalid, Model, quantity
from kb.text import say


class Fill(Model):
    """`material` is needed only where the layer's soil is plain `fill`. A fill yet to be placed has the age 0."""

    kind: Literal["engineered", "hydraulic", "spoil", "dump", "unknown"] = "unknown"
    material: Literal["coarse", "sandy", "clayey"] | None = None
    age_years: Annotated[float, quantity("years", 0, 1000)] | None = None


class LayerKeys(Model):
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
