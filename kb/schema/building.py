"""The building."""

from typing import Annotated, Literal

from pydantic import Field, StrictBool

from kb.schema.base import Model, OrNone, Size, quantity
from kb.schema.existing import Existing

Structure = Literal[
    "rc_frame", "rc_frame_belted", "steel_frame", "steel_frame_belted", "hinged", "panel", "brick",
    "brick_reinforced", "monolithic", "silo", "chimney", "tower", "timber", "aerated_block", "tank",
]  # fmt: skip


Ratio = Annotated[float, quantity("", 0.0005, 0.05)]


Use = Literal["dwelling", "office", "school", "shop", "industrial", "warehouse", "parking"]
Bays = Annotated[tuple[Annotated[float, quantity("m", 0.5, 200)], ...], Field(min_length=1, max_length=99)]


class Grid(Model):
    """The bays between the axes, along the length and across it."""

    x_m: Bays
    y_m: Bays


class Building(Model):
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
    compartment_m: Size | None = None
    protected_differential: Ratio | None = None
    protected_tilt: Ratio | None = None
    storeys: Annotated[int, quantity("", 1, 100)] | None = None
    use: Use | None = None
    crane_t: Annotated[float, quantity("t", 1, 125)] | None = None
    grid: Grid | None = None
    floor_load_kpa: Annotated[float, quantity("kPa", 0, 1000)] | None = None

    @property
    def plan_m(self) -> tuple[float, float] | None:
        """The length and the width, as stated or from the grid."""
        length_m = self.length_m or (self.grid and round(sum(self.grid.x_m), 6))
        width_m = self.width_m or (self.grid and round(sum(self.grid.y_m), 6))
        return (length_m, width_m) if length_m and width_m else None

    @property
    def floor_kpa(self) -> float:
        """DBN V.2.1-10-2009, 8.1.3."""
        usual_kpa = 20.0 if self.use in ("industrial", "warehouse") else 10.0
        return usual_kpa if self.floor_load_kpa is None else self.floor_load_kpa
