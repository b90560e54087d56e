"""Limit deformations of the building (DBN V.2.1-10-2009, annex И)."""

import math
from dataclasses import dataclass

from calculators.model.records import Missing, Remark
from kb.norm_tables import rows
from kb.schema.building import Building
from kb.text import say


@dataclass(frozen=True)
class Limits:
    """A limit of None is not set for this structure. With `needs`, no limit is known."""

    settlement_cm: float = 0.0
    differential: float | None = None
    tilt: float | None = None
    raft_factor: float = 1.0
    rigid_length_to_height: float | None = None
    needs: tuple[Remark, ...] = ()

    def known(self) -> "Limits":
        if self.needs:
            raise Missing(*self.needs)
        return self


def limits_of(building: Building) -> Limits:
    if building.structure is None:
        return Limits(needs=(Remark("building.structure", say("need.structure")),))
    found, height_m = rows("limit_deformations", structure=building.structure), building.height_m
    if height_m is None and found[0]["height_max_m"]:
        return Limits(needs=(Remark("building.height_m", say("need.height")),))
    row = next((row for row in found if (height_m or 0) <= (row["height_max_m"] or math.inf)), None)
    if row is None:
        return Limits(needs=(Remark("building.height_m", say("need.limits_for_height")),))
    length_m = max(building.length_m, building.width_m or 0) if building.length_m else None
    return Limits(
        settlement_cm=row["settlement_cm"],
        differential=row["differential"],
        tilt=1 / (2 * height_m) if row["tilt"] == "1/2H" and height_m else row["tilt"],
        raft_factor=row["raft_factor"],
        rigid_length_to_height=length_m / height_m if row["rigid"] and length_m and height_m else None,
    )
