"""The reserve that a project asks for, and how much of it a design has."""

from collections.abc import Iterable, Iterator

from calculators.foundations.piles.shaft import Shaft
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.records import Check

_COUNTED_UNITS = ("m", "pcs", "days")


def takes_reserve(case: Case, check: Check) -> bool:
    """A length, a count or a time is met exactly, as is a check that the size was fitted to."""
    entry = case.base.pack.checks[check.id]
    return not entry.fitted and entry.unit not in _COUNTED_UNITS


def with_reserve(case: Case, check: Check) -> Iterator[Check]:
    """The check as the norm has it; and a second, which fails, where it passes with too little to spare."""
    yield check
    most = case.project.method.max_utilisation
    if check.passed and check.ratio > most and takes_reserve(case, check):
        details = {"what": case.base.pack.checks[check.id].name}
        yield Check("reserve", 100 * check.ratio, 100 * most, details, situation=check.situation)


def all_with_reserve(case: Case, checks: Iterable[Check]) -> Iterator[Check]:
    return (each for check in checks for each in with_reserve(case, check))


def layer_margin_m(trial: Trial) -> float | None:
    """How far a boundary of the bearing bed may move before the base or toe, with its embedment, is out of it."""
    placement, ground = trial.placement, trial.case.ground
    stratum, level_m = ground.at(placement.level_m), placement.level_m
    if placement.sizer.variant.treatment or (placement.on_piles and stratum.soil == "rock"):
        return None
    embedment_m = placement.least_embedment_m(stratum) if isinstance(placement, Shaft) else 0.0
    margins_m = [level_m - embedment_m - top_m] if (top_m := ground.bed_top_m(stratum)) else []
    if stratum.bottom_m < ground.bottom_m and ground.bed_top_m(ground.at(stratum.bottom_m)) != top_m:
        margins_m.append(stratum.bottom_m - level_m)
    return max(0.0, round(min(margins_m), 6)) if margins_m else None
