"""Site keys that describe existing buildings nearby."""

from typing import Annotated

from pydantic import Field

from kb.schema.base import Depth, Model, OrNone, quantity
from kb.schema.building import Structure


class Neighbour(Model):
    distance_m: Annotated[float, quantity("m", 0, 10_000)]
    foundation_depth_m: Depth | None = None
    structure: Structure | None = None


class NeighbourKeys(Model):
    neighbours: OrNone[Annotated[tuple[Neighbour, ...], Field(max_length=50)]] = None
