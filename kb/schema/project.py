"""The project file."""

import math
from collections.abc import Mapping, Sequence
from typing import Literal, Self

from pydantic import Field, model_validator

from kb.base import knowledge
from kb.nearest import suggesting
from kb.schema.base import Invalid, Model, Name
from kb.schema.building import Building
from kb.schema.document import Adopt, Document
from kb.schema.existing import check_existing
from kb.schema.method import Method
from kb.schema.outline import check_outline
from kb.schema.scatter import Scatter
from kb.schema.site import Site
from kb.schema.support import Support
from kb.text import say

MAX_SUPPORTS = 200
_OFF_PLAN_M = 0.5


class Project(Model):
    format: Literal[1] = 1
    name: Name | None = None
    site: Site = Site()
    building: Building = Building()
    exclude: tuple[Name, ...] = Field((), max_length=500)
    supports: tuple[Support, ...] = Field((), max_length=MAX_SUPPORTS)
    scatter: Scatter = {}
    method: Method = Method()
    adopt: Adopt | None = None
    document: Document | None = None

    @property
    def purpose(self) -> Literal["new", "strengthening"]:
        """Which part of the catalogue is consulted."""
        return "strengthening" if self.building.existing else "new"

    @model_validator(mode="before")
    @classmethod
    def _existing_in_its_place(cls, data: object) -> object:
        if isinstance(data, Mapping) and "existing" in data:
            raise Invalid(say("input.existing_misplaced"), "existing")
        return data

    @model_validator(mode="after")
    def _supports_fit_the_catalogue(self) -> Self:
        base = knowledge()
        for index, key in enumerate(self.exclude):
            known = [*base.variants, *base.pack.treatments]
            if key not in known:
                raise Invalid(suggesting("input.not_in_catalogue", key, known), "exclude", index)
        if self.adopt and self.adopt.variant not in base.variants:
            raise Invalid(suggesting("input.not_in_catalogue", self.adopt.variant, base.variants), "adopt", "variant")
        names: set[str | None] = set()
        for index, support in enumerate(self.supports):
            if support.name and support.name in names:
                raise Invalid(say("input.repeated_name", name=support.name), "supports", index, "name")
            names.add(support.name)
            _check_trials(support, index, self.purpose)
        _check_places(self.supports, self.building)
        if not self.supports:
            check_outline(self.building)
        if self.building.existing:
            check_existing(self.building.existing, self.supports, self.building.basement_depth_m)
        return self


def _check_places(supports: Sequence[Support], building: Building) -> None:
    """No place is taken twice or lies off the plan, and a grid has a crossing for every column."""
    taken: set[tuple[float, ...]] = set()
    plan_m = building.plan_m
    for index, support in enumerate(supports):
        for number, place in enumerate(support.at):
            if place in taken or (*place[2:], *place[:2]) in taken:
                raise Invalid(say("input.place_taken"), "supports", index, "at", number)
            taken.add(place)
            sides_m = (plan_m or (math.inf, math.inf)) * 2
            if any(
                not -_OFF_PLAN_M <= value <= side_m + _OFF_PLAN_M for value, side_m in zip(place, sides_m, strict=False)
            ):
                raise Invalid(say("input.place_off_plan"), "supports", index, "at", number)
    if (grid := building.grid) and plan_m:
        for key, side_m in zip(("x_m", "y_m"), plan_m, strict=True):
            if (total_m := round(sum(getattr(grid, key)), 6)) > side_m + _OFF_PLAN_M:
                raise Invalid(say("input.grid_off_plan", value=total_m, side=side_m), "building", "grid", key)
        count = sum(support.count for support in supports if support.kind != "wall" and not support.at)
        if count > (crossings := (len(grid.x_m) + 1) * (len(grid.y_m) + 1)):
            raise Invalid(say("input.grid_too_small", count=count, crossings=crossings), "building", "grid")


def _check_trials(support: Support, index: int, purpose: str) -> None:
    variants = knowledge().variants
    for key, size in support.trial.items():
        path = ("supports", index, "trial", key)
        if key not in variants:
            raise Invalid(suggesting("input.unknown_key", key, variants), *path)
        if variants[key].foundation.purpose != purpose:
            raise Invalid(
                say("input.trial_needs_existing" if purpose == "new" else "input.trial_of_new_building"), *path
            )
        needed = variants[key].foundation.trial_keys + (("treated_m",) if variants[key].treatment else ())
        if not variants[key].foundation.trial_keys:
            raise Invalid(say("input.no_trial"), *path)
        if missing := tuple(name for name in needed if getattr(size, name) is None):
            raise Invalid(say("input.trial_incomplete", keys=missing), *path)
