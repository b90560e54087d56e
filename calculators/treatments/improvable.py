"""Which soil each deep treatment could improve."""

from collections.abc import Mapping
from typing import Any

from calculators.model.case import Case
from calculators.model.records import Facts, Sheet
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import soil_of
from kb.base import knowledge

_BELOW_FLOOR_M = 1.0  # soil above this is dug out for any base


def is_target(stratum: Stratum, parameters: Mapping[str, Any]) -> bool:
    """It has a mark that the treatment `treats` in soil of its kind, and none that it `spares`."""
    treated = any(soil_of(stratum) in soils for mark, soils in parameters["treats"].items() if mark in stratum.marks)
    return treated and stratum.marks.isdisjoint(parameters["spares"])


def survey(case: Case, sheet: Sheet) -> Facts:
    """For each deep treatment, the thickness of such soil under the building."""
    parts = case.ground.between(case.basement_m + _BELOW_FLOOR_M, case.ground.bottom_m)
    return {
        f"improvable.{key}_m": round(
            sum((bottom - top for top, bottom, stratum in parts if is_target(stratum, entry.parameters)), 0.0), 6
        )
        for key, entry in knowledge().pack.treatments.items()
        if entry.traits.get("deep_treatment")
    }
