"""What a structure that is designed for the ground's movement tolerates (DBN V.2.1-10-2009, 7.9.3 and 7.9.4)."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from calculators.model.design import Trial
from calculators.model.records import Check
from calculators.model.remarks import Remark
from kb.text import say

USUAL_TILT = 0.005  # of annex И for buildings; stands in where it sets none
_MOST = 0.05  # that a project may state

Deformation = Literal["differential", "tilt"]


class Tolerance(NamedTuple):
    deformation: Deformation
    limit: float
    is_stated: bool

    def check(self, key: str, value: float, details: Mapping[str, object] | None = None) -> Check:
        """A limit that was only assumed cannot reject: past it, the designer is asked for the real one."""
        found = Check(key, value, self.limit, details or {})
        if found.passed or self.is_stated:
            return found
        text = say(f"need.protected_{self.deformation}", value=value, limit=self.limit)
        return Check(key, value, _MOST, found.details, (Remark(f"building.protected_{self.deformation}", text),))


def tolerance(trial: Trial, deformation: Deformation) -> Tolerance:
    """As the project states it, or else a multiple of annex И."""
    case, limits = trial.case, trial.case.limits.known()
    if stated := getattr(case.project.building, f"protected_{deformation}"):
        return Tolerance(deformation, stated, True)
    usual = (limits.tilt or USUAL_TILT) if deformation == "tilt" else limits.differential or float("inf")
    return Tolerance(deformation, round(trial.placement.settings["protected_limit_factor"] * usual, 9), False)
