"""The building's outline, for calculations that cannot go on without it."""

from calculators.model.case import Case
from calculators.model.remarks import missing


def known_plan_m(case: Case) -> tuple[float, float]:
    if case.plan_m is None:
        raise missing("building.width_m" if case.project.building.length_m else "building.length_m", "need.plan")
    return case.plan_m


def known_height_m(case: Case) -> float:
    if case.project.building.height_m is None:
        raise missing("building.height_m", "need.height")
    return case.project.building.height_m
