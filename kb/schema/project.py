"""The project file."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Literal, Self

from pydantic import Field, model_validator

from kb.base import knowledge
from kb.schema.base import Invalid, Model, Name
from kb.schema.building import Building
from kb.schema.existing import check_existing
from kb.schema.scatter import Scatter
from kb.schema.site import Site
from kb.schema.support import Support
from kb.text import say

MAX_SUPPORTS = 200


class Project(Model):
    format: Literal[1] = 1
    name: Name | None = None
    site: Site
    building: Building = Building()
    exclude: tuple[Name, ...] = Field((), max_length=500)
    supports: tuple[Support, ...] = Field(min_length=1, max_length=MAX_SUPPORTS)
    scatter: Scatter = {}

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
                nearest = get_close_matches(key, known, n=1, cutoff=0)[0]
                raise Invalid(say("input.not_in_catalogue", value=key, nearest=nearest), "exclude", index)
        names: set[str | None] = set()
        for index, support in enumerate(self.supports):
            if support.name and support.name in names:
                raise Invalid(say("input.repeated_name", name=support.name), "supports", index, "name")
            names.add(support.name)
            _check_trials(support, index, self.purpose)
        if self.building.existing:
            check_existing(self.building.existing, self.supports, self.building.basement_depth_m)
        return self


def _check_trials(support: Support, index: int, purpose: str) -> None:
    variants = knowledge().variants
    for key, size in support.trial.items():
        path = ("supports", index, "trial", key)
        if key not in variants:
            nearest = get_close_matches(key, variants, n=1, cutoff=0)[0]
            raise Invalid(say("input.unknown_key", nearest=nearest), *path)
        if variants[key].foundation.purpose != purpose:
            raise Invalid(
                say("input.trial_needs_existing" if purpose == "new" else "input.trial_of_new_building"), *path
            )
        needed = variants[key].foundation.trial_keys + (("treated_m",) if variants[key].treatment else ())
        if not variants[key].foundation.trial_keys:
            raise Invalid(say("input.no_trial"), *path)
        if missing := tuple(name for name in needed if getattr(size, name) is None):
            raise Invalid(say("input.trial_incomplete", keys=missing), *path)
