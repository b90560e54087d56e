"""Keys that describe frost heave."""

from typing import Annotated

from kb.schema.base import Model, OrNone, quantity
from kb.schema.soil_values import Strain, slip


class FrostHeave(Model):
    tangential_kpa: Annotated[float, quantity("kPa", 0, 500), slip("input.looks_like_mpa", 0, 0.5, 1000)] | None = None
    strain: Strain | None = None


class SiteKeys(Model):
    frost_heave: OrNone[FrostHeave] = None
