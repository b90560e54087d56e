"""What loads the ground beside the foundations: the floor, the basement, new fill and the neighbours."""

from contextlib import suppress

import numpy as np

from calculators.model.case import Case
from calculators.model.remarks import Missing
from calculators.model.stresses import Patches, Setting

NEIGHBOUR_PRESSURE_KPA = 200.0  # practice, as are the next two
NEIGHBOUR_STRIP_M = 1.5
_OWN_LEDGE_M = 1.0  # from the plan's edge to that of the foundations
_FELT_WITHIN_M = 15.0


def setting_of(case: Case) -> Setting:
    ground, basement_kpa = case.ground, 0.0
    with suppress(Missing):
        basement_kpa = ground.overburden_kpa(case.basement_m)
    fill_kpa = ground.overburden_kpa(ground.strata[0].bottom_m) if ground.strata[0].planned else 0.0
    return Setting(case.basement_m, case.floor_kpa, basement_kpa, fill_kpa, _neighbours(case))


def _neighbours(case: Case) -> Patches | None:
    """The nearest wall of each, along the whole of its side. Which hand it is on is unknown, so it is on both."""
    rows, size_m = [], case.plan.size_m
    for given in case.project.site.neighbours or ():
        if given.distance_m < _FELT_WITHIN_M:
            axis = int(given.side == "long")
            away_m = size_m[axis] / 2 + _OWN_LEDGE_M + given.distance_m + NEIGHBOUR_STRIP_M / 2
            for sign in (-1, 1):
                xy = case.plan.centre.xy[0] + sign * away_m * np.eye(2)[axis]
                level = (
                    given.tip_depth_m or given.foundation_depth_m or 0.0,
                    given.pressure_kpa or NEIGHBOUR_PRESSURE_KPA,
                )
                rows.append((*xy, axis, 1 - axis, size_m[1 - axis], NEIGHBOUR_STRIP_M, *level))
    table = np.array(rows)
    return Patches(table[:, :2], table[:, 2:4], table[:, 4:6], table[:, 6], table[:, 7]) if rows else None
