"""Keys that only special footings use."""

from typing import Annotated

from kb.schema.base import Model, Size, quantity


class SupportKeys(Model):
    pass


class TrialKeys(Model):
    outer_m: Size | None = None
    stone_m3: Annotated[float, quantity("m³", 0.1, 10)] | None = None
