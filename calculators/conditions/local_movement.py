"""Ground that sinks or rises under one support and not under the next (DBN V.2.1-10-2009, 7.9, 9.1.3, 9.2.4)."""

import math
from collections.abc import Iterator, Sequence

from calculators.conditions.protection import Tolerance, tolerance
from calculators.foundations.common.deformation import greatest_tilt
from calculators.foundations.common.unevenness import steepest
from calculators.model.design import Trial
from calculators.model.records import Check, Sheet

_TOGETHER = (("collapse", "dragged", "suffusion", "thaw"), ("shrinkage",), ("heave",))


def _known(trial: Trial, fact: str) -> float:
    """What is unknown leaves the settlement or the heave undecided already."""
    value = trial.facts.get(f"variant.{fact}")
    return value if isinstance(value, int | float) else 0.0


def _local_cm(trial: Trial) -> float:
    """Wetting and thaw act together; drying and swelling each act alone."""
    total_cm = max(sum(_known(trial, f"{cause}_cm") for cause in causes) for causes in _TOGETHER)
    return max(0.0, total_cm - _known(trial, "sinking_cm"))


def _over_m(trial: Trial) -> float:
    return trial.footprint.b_m if trial.mark.is_whole else trial.mark.spacing_m


def _funnel_slope(trial: Trial) -> float:
    """The steepest of a cosine-shaped rim that is as wide as the collapsible soil is deep (practice)."""
    sinking_cm = _known(trial, "sinking_cm")
    return math.pi / 2 * sinking_cm / 100 / trial.case.number("collapse.thickness_m") if sinking_cm else 0.0


def _tolerance(trial: Trial) -> Tolerance:
    """Belts and joints do nothing for a tower, so it is assumed to tolerate no more than usual."""
    limits = trial.case.limits.known()
    found = tolerance(trial, "tilt" if trial.mark.is_whole or limits.differential is None else "differential")
    return found if found.is_stated or limits.differential else found._replace(limit=limits.tilt or found.limit)


def local_movement(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """At the support that it strikes worst, with the unevenness from the loads."""
    struck = max(trials, key=lambda trial: _local_cm(trial) / 100 / _over_m(trial) + _funnel_slope(trial))
    moved_cm, over_m, funnel = _local_cm(struck), _over_m(struck), _funnel_slope(struck)
    if not (moved_cm or funnel):
        return
    limits, allowed = struck.case.limits.known(), _tolerance(struck)
    own = greatest_tilt(struck) if struck.mark.is_whole else steepest(trials)[0]
    value = round(own + moved_cm / 100 / over_m + funnel, 12)
    sheet.note("local_movement", value, delta_0=own, s=moved_cm, L=over_m, i_g=funnel)
    usual = (limits.tilt if struck.mark.is_whole else None) or limits.differential or limits.tilt or math.inf
    struck.facts["variant.local_slope"] = value
    struck.facts["variant.local_excess"] = round(value / usual, 9)
    struck.facts["variant.leans"] = allowed.deformation == "tilt"
    if value > usual:
        yield allowed.check("local_movement", value, {"moved_cm": moved_cm + _known(struck, "sinking_cm")}), struck
    else:
        yield Check("local_movement", value, usual, {"moved_cm": moved_cm}), struck
    if funnel and allowed.deformation != "tilt":
        yield tolerance(struck, "tilt").check("funnel_tilt", funnel), struck
