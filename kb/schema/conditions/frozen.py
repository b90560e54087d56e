"""Keys that describe frozen soil."""

from typing import Annotated

from pydantic import StrictBool

from kb.schema.base import Model, OrNone, quantity
from kb.schema.soil_values import Strain


class Frozen(Model):
    permafrost: StrictBool | None = None
    thaw_strain: Strain | None = None
    compressibility_per_mpa: Annotated[float, quantity("1/MPa", 0, 5)] | None = None


class LayerKeys(Model):
    frozen: OrNone[Frozen] = None
