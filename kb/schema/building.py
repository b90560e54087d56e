"""The building."""

from typing import Annotated, Literal

from pydantic import StrictBool

from kb.schema.base import Model, OrNone, Size, quantity
from kb.schema.existing import Existing

Structure = Literal[
    "rc_frame", "rc_frame_belted", "steel_frame", "steel_frame_belted", "hinged", "panel", "brick",
    "brick_reinforced", "monolithic", "silo", "chimney", "tower",
]  # fmt: skip


Ratio = Annotated[float, quantity("", 0.0005, 0.05)]


class Building(Model):
    compartment_m: Size | None = None
    protected_differential: Ratio | None = None
    protected_tilt: Ratio | None = None
    structure: Structure | None = None
    length_m: Size | None = None
    width_m: Size | None = None
    height_m: Size | None = None
    basement_depth_m: Annotated[float, quantity("m", 0, 30)] = 0.0
    heated: StrictBool = False
    floor: Literal["on_ground", "on_joists", "insulated"] = "on_ground"
    indoor_temperature_c: Annotated[float, quantity("°C", 0, 40)] = 0.0
    consequence_class: Literal["CC1", "CC2", "CC3"] = "CC2"
    existing: OrNone[Existing] = None
