"""The states in which the ground is judged. Each is a Ground that never changes.

| Situation | Ground |
| works | As surveyed, with today's water |
| service, dried, frozen | With the forecast water; drying and frost act on it down to their own depths |
| wetted, shaken | Every layer that water can reach is weakened; an earthquake finds the soil so |
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.model.ground import Ground
from calculators.model.records import SoilChange, Wetting
from calculators.model.stratum import Stratum


@dataclass(frozen=True, eq=False)
class Situations:
    works: Ground
    forecast_water_m: float
    wettings: tuple[Wetting, ...] = ()

    @cached_property
    def service(self) -> Ground:
        works = self.works
        return (
            Ground(works.strata, self.forecast_water_m, works.field) if self.forecast_water_m < works.water_m else works
        )

    def wetted(self, ground: Ground | None = None, on_piles: bool = False) -> Ground:
        """Of the ground in service, or of that ground once treated."""
        return (ground or self.service).once(_wetted, self.wettings, on_piles)

    def revised(self, changes: list[SoilChange], wettings: list[Wetting]) -> "Situations":
        works = self.works
        for change in changes:
            works = works.changed(change)
        if works is self.works and not wettings:
            return self
        return replace(self, works=works, wettings=(*self.wettings, *wettings))


def _wetted(ground: Ground, wettings: tuple[Callable[[Stratum, bool], Stratum], ...], on_piles: bool) -> Ground:
    def wet(stratum: Stratum) -> Stratum:
        for wetting in wettings:
            stratum = wetting(stratum, on_piles)
        return stratum

    return ground.changed(wet) if wettings else ground
