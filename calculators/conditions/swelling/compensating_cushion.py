"""A sand cushion that evens out the heave of swelling soil under a narrow, well-loaded strip."""

from collections.abc import Iterator

from calculators.foundations.shallow.footing import Footing
from calculators.model.records import Check


def proportions(footing: Footing) -> Iterator[Check]:
    """The sand can flow aside only under a narrow base that presses hard on a cushion deep enough (practice)."""
    treatment = footing.level.treatment
    assert treatment is not None
    limits = treatment.parameters
    yield Check("compensating_width", footing.b_m, limits["widest_base_m"])
    yield Check("compensating_pressure", limits["least_pressure_kpa"], footing.pressure_kpa)
    needed_m = footing.sheet.note(
        "compensating_thickness", limits["depth_to_width"] * footing.b_m, k=limits["depth_to_width"], b=footing.b_m
    )
    yield Check("compensating_thickness", needed_m, treatment.treated_m)
