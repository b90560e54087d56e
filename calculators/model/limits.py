"""Limit deformations of the building (DBN V.2.1-10-2009, annex И)."""

import math
from dataclasses import dataclass

from calculators.model.plan import SHORTEST_WALL_SPAN_M
from calculators.model.remarks import Missing, Remark
from kb.norm_tables import rows
from kb.schema.building import Building
from kb.text import say

_STIFF_SHARE = 0.4
_LONGEST_STIFF_M = 12.0
_STOREY_M = 3.0


@dataclass(frozen=True)
class Limits:
    """A limit of None is not set for this structure. With `needs`, no limit is known."""

    settlement_cm: float = 0.0
    differential: float | None = None
    tilt: float | None = None
    raft_factor: float = 1.0
    rigid_length_to_height: float | None = None
    bends: bool = False  # its sagging and hogging are limited too (note 1)
    needs: tuple[Remark, ...] = ()

    def known(self) -> "Limits":
        if self.needs:
            raise Missing(*self.needs)
        return self


def stiff_length_m(building: Building) -> float:
    """The walls of a rigid building are deep beams, which do not bend over a part of their height (practice)."""
    is_rigid = building.structure and rows("limit_deformations", structure=building.structure)[0]["rigid"]
    height_m = (building.height_m or _STOREY_M * (building.storeys or 0)) if is_rigid else 0.0
    return round(min(max(_STIFF_SHARE * height_m, SHORTEST_WALL_SPAN_M), _LONGEST_STIFF_M), 6)


def limits_of(building: Building) -> Limits:
    if building.structure is None:
        return Limits(needs=(Remark("building.structure", say("need.structure")),))
    found, height_m = rows("limit_deformations", structure=building.structure), building.height_m
    if height_m is None and found[0]["height_max_m"]:
        return Limits(needs=(Remark("building.height_m", say("need.height")),))
    row = next((row for row in found if (height_m or 0) <= (row["height_max_m"] or math.inf)), None)
    if row is None:
        return Limits(needs=(Remark("building.height_m", say("need.limits_for_height")),))
    length_m = max(building.plan_m) if building.plan_m else building.length_m
    return Limits(
        settlement_cm=row["settlement_cm"],
        differential=row["differential"],
        tilt=1 / (2 * height_m) if row["tilt"] == "1/2H" and height_m else row["tilt"],
        raft_factor=1.0 if building.existing else row["raft_factor"],  # its past settlement arose with no slab
        bends=bool(row["differential"] and row["tilt"]),
        rigid_length_to_height=length_m / height_m if row["rigid"] and length_m and height_m else None,
    )
