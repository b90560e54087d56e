"""Keys that only piles use."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from kb.base import knowledge
from kb.schema.base import Count, Depth, Invalid, Model, Name, quantity
from kb.text import say

Width = Annotated[float, quantity("m", 0.08, 5)]
_NEEDED = {"static": ("ultimate_kn",), "dynamic": ("set_mm", "energy_kj", "hammer_t")}


class PileTest(Model):
    """One tested pile. `head_depth_m` is where its shaft first touched the soil."""

    variant: Name
    kind: Literal["static", "dynamic"]
    width_m: Width
    base_diameter_m: Width | None = None
    tip_depth_m: Annotated[float, quantity("m", 1, 100)]
    head_depth_m: Depth = 0.0
    borehole: Name | None = None
    soaked: StrictBool = False
    ultimate_kn: Annotated[float, quantity("kN", 1, 100_000)] | None = None
    set_mm: Annotated[float, quantity("mm", 2, 200)] | None = None
    energy_kj: Annotated[float, quantity("kJ", 1, 500)] | None = None
    hammer_t: Annotated[float, quantity("t", 0.1, 30)] | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        piles = {key: entry for key, entry in knowledge().pack.foundations.items() if "pile" in entry.parameters}
        allowed = tuple(
            key for key, entry in piles.items() if self.kind == "static" or "by_sounding" in entry.parameters
        )
        if self.variant not in allowed:
            raise Invalid(say("input.pile_test_variant", keys=allowed), "variant")
        if lacking := tuple(key for key in _NEEDED[self.kind] if getattr(self, key) is None):
            raise Invalid(say("input.pile_test_incomplete", keys=lacking), "kind")
        if "base_ratio" in piles[self.variant].parameters and self.base_diameter_m is None:
            raise Invalid(say("input.pile_test_incomplete", keys=("base_diameter_m",)), "variant")
        if self.tip_depth_m <= self.head_depth_m:
            raise Invalid(say("input.tip_above_cap"), "tip_depth_m")
        return self


class LayerKeys(Model):
    q_c_mpa: Annotated[float, quantity("MPa", 0.01, 100)] | None = None


class SiteKeys(Model):
    pile_tests: tuple[PileTest, ...] = Field(default=(), max_length=100)
    cpt_soundings: Count | None = None


class TrialKeys(Model):
    base_diameter_m: Width | None = None
