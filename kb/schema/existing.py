"""The foundations of a building that already stands."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from kb.schema.base import Invalid, Model, Name, quantity
from kb.schema.support import Support
from kb.text import say

Side = Annotated[float, quantity("m", 0.2, 50)]


class OldFooting(Model):
    """Under the support of that name, whose own loads are the new ones."""

    support: Name
    b_m: Side
    l_m: Side | None = None
    n_kn: Annotated[float, quantity("kN", 0.1, 1e7)]
    settlement_cm: Annotated[float, quantity("cm", 0, 200)] | None = None


class Existing(Model):
    depth_m: Annotated[float, quantity("m", 0.2, 20)]
    age_years: Annotated[float, quantity("years", 0, 1000)] | None = None
    state: Literal["sound", "weakened", "ruined"] | None = None
    cracked: StrictBool | None = None
    footings: tuple[OldFooting, ...] = Field(min_length=1, max_length=200)


def check_existing(existing: Existing, supports: Sequence[Support], basement_m: float) -> None:
    """Each support has one old footing of its own shape, and no trial size is smaller."""
    path = ("building", "existing")
    if existing.depth_m <= basement_m:
        raise Invalid(say("input.footing_above_floor", floor=basement_m), *path, "depth_m")
    unmatched = {support.name or f"№{index + 1}": index for index, support in enumerate(supports)}
    names = set(unmatched)
    for position, old in enumerate(existing.footings):
        own = (*path, "footings", position)
        if old.support not in unmatched:
            message = "input.repeated_name" if old.support in names else "input.footing_of_nothing"
            raise Invalid(say(message, name=old.support), *own, "support")
        index = unmatched.pop(old.support)
        if (supports[index].kind == "wall") != (old.l_m is None):
            raise Invalid(say("input.strip_has_no_length" if old.l_m else "input.missing"), *own, "l_m")
        _check_trials(supports[index], index, old, existing.depth_m)
    if unmatched:
        raise Invalid(say("input.footing_lacking", name=next(iter(unmatched))), *path, "footings")


def _check_trials(support: Support, index: int, old: OldFooting, depth_m: float) -> None:
    for variant, size in support.trial.items():
        path = ("supports", index, "trial", variant)
        for key, least_m in (("b_m", old.b_m), ("l_m", old.l_m), ("depth_m", depth_m), ("cap_depth_m", depth_m)):
            if least_m and (value := getattr(size, key)) is not None and value < least_m:
                raise Invalid(say("input.smaller_than_existing", value=least_m), *path, key)
        if variant != "deepening" and size.depth_m not in (None, depth_m):
            raise Invalid(say("input.level_of_existing", value=depth_m), *path, "depth_m")
