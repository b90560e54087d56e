"""The checks of each neighbour, and the cheapest protection with which they pass (DBN V.2.1-10-2009, 11.3)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculators.conditions.neighbours import trough
from calculators.conditions.neighbours.exposure import Exposure, Protection
from calculators.conditions.neighbours.surroundings import nearby
from calculators.model.design import Quantities, Trial, Work, add_up
from calculators.model.outline import known_plan_m
from calculators.model.records import Check, Sheet
from calculators.model.remarks import Missing, Remark
from kb.text import say

_SIZES = ("separating_wall_m", "pit_wall_m", "cantilever_m")


def _choose(exposure: Exposure) -> Protection:
    """The first that is safe; failing that, the first that may be, or else the last that was tried."""
    doubtful, last = None, Protection()
    for last in exposure.protections():
        checks = exposure.checks(last)
        if all(check.passed for check in checks):
            if not any(check.needs for check in checks):
                return last
            doubtful = doubtful or last
    return doubtful or last


def _note(trial: Trial, fact: str, value: float) -> None:
    known = trial.facts.get(fact, 0.0)
    trial.facts[fact] = max(known, round(value, 6)) if isinstance(known, float) else value


def _protect(exposure: Exposure, works: list[Quantities], sheet: Sheet) -> list[Check]:
    trial, neighbour = exposure.trial, exposure.neighbour
    needs: tuple[Remark, ...] = exposure.column.needs
    if neighbour.given.foundation_depth_m is None:
        raise Missing(*neighbour.ask("foundation_depth_m"))
    known_plan_m(trial.case)
    protection = _choose(exposure)
    checks, toe_m = exposure.checks(protection, sheet), protection.wall_m
    if exposure.pit_m > exposure.base_m:
        step_m, allowed_m = exposure.pit_m - exposure.base_m, exposure.open_step_m(0.0, sheet)
        if exposure.undercuts():
            wall = exposure.pit_wall
            toe_m = max(toe_m, wall.toe_m)
            sheet.note("pit_wall_toe", wall.toe_m, H=exposure.pit_m, M_a=wall.active_knm, M_p=wall.passive_knm)
            checks.append(Check("pit_wall", wall.active_knm, wall.passive_knm))
            _note(trial, "variant.undercut_m", step_m - allowed_m)
            _note(trial, "variant.pit_wall_m", toe_m)
            _note(trial, "variant.prop_kn_m", wall.prop_kn)
        else:
            checks.append(Check("neighbour_step", step_m, allowed_m))
    set_back = exposure.set_back() if sheet.recording and not exposure.is_safe(Protection()) else ""
    if protection != Protection():
        _note(
            trial,
            "variant.separating_wall_m" if protection.wall_m else "variant.cantilever_m",
            protection.cantilever_m or toe_m,
        )
        _note(trial, "variant.cantilever_factor", exposure.lever(protection.cantilever_m) or 1.0)
        _note(trial, "variant.unprotected_cm", exposure.settlement_cm(Protection()))
        if set_back or "variant.set_back" not in trial.facts:
            trial.facts["variant.set_back"] = say("list", items=(set_back,))
    _note(trial, "variant.drawdown_m", exposure.column.drawdown_m)
    works.append(exposure.quantities(protection, toe_m))
    tried = (
        "neighbours.with_wall" if protection.wall_m else "neighbours.with_cantilever" if protection.cantilever_m else ""
    )
    details = {"name": neighbour.name, "set_back": set_back}
    details["tried"] = say(tried, wall=protection.wall_m, reach=protection.cantilever_m) if tried else ""
    return [replace(check, details=details, needs=check.needs + needs) for check in checks]


def neighbour_checks(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    """Each check once, for the neighbour that governs it. One outside the zone of influence needs no data."""
    trial = max(trials, key=lambda trial: (trough.pit_depth_m(trial), trial.mark.places.outside > 0, trial.mark.n_kn))
    found: list[Check] = []
    lacking: list[Remark] = []
    works: list[Quantities] = []
    for neighbour in nearby(trial.case):
        exposure = Exposure(trial, neighbour)
        try:
            if exposure.is_in_zone:
                found += _protect(exposure, works, sheet)
            else:
                details = {"name": neighbour.name, "set_back": "", "tried": ""}
                found += [replace(check, details=details) for check in exposure.checks(Protection())[:2]]
        except Missing as lack:
            lacking += lack.needs
    if any(works):
        sizes = {key: value for key in _SIZES if isinstance(value := trial.facts.get(f"variant.{key}"), float)}
        trial.works["neighbours"] = Work(add_up(works), sizes)
    worst: dict[str, Check] = {}
    for check in sorted(found, key=lambda check: (check.passed, not check.needs, -check.ratio)):
        worst.setdefault(check.id, check)
    yield from (
        (check, trial) for check in sorted(worst.values(), key=lambda check: check.id != "neighbour_settlement")
    )
    if lacking:
        raise Missing(*lacking)
