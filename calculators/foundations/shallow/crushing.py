"""Rock may be stronger than the concrete that stands on it."""

from collections.abc import Iterator

from calculators.foundations.shallow.footing import Footing
from calculators.model.records import Check

COMPRESSION_KPA = 14_500.0  # R_b of class B25 (practice)


def crushing(footing: Footing) -> Iterator[Check]:
    yield Check("concrete_pressure", max(footing.design_pressures_kpa()), COMPRESSION_KPA)
