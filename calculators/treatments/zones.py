"""Treatments that change all the soil within a radius of each hole: vibration, grout, heat or current.

Shvets et al. 2012, 6.1 and 6.3.
"""

from calculators.formulas.improvement import OVERLAP
from calculators.model.design import Trial
from calculators.model.records import Sheet
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import compacted, cured, soil_of
from calculators.treatments.deep import DeepTreatment, at_saturation, permeability_m_day


class Zones(DeepTreatment):
    """The zones overlap into one mass. Its values are the `targets`, or the soil's own times the `gains`."""

    def _radius_m(self, stratum: Stratum) -> float:
        """A number, or steps of permeability and radius; the window's rules refuse soil outside the steps."""
        radii = self.parameters["radius_m"]
        radius = radii.get(soil_of(stratum), radii.get("other"))
        if isinstance(radius, int | float):
            return radius
        permeability = permeability_m_day(stratum)
        return float(max((radius_m for least, radius_m in radius if permeability >= least), default=radius[0][1]))

    def widest_spacing_m(self, sheet: Sheet) -> float:
        stratum = min(self.targets, key=self._radius_m)
        radius_m = self._radius_m(stratum)
        return sheet.note("zone_spacing", OVERLAP * radius_m, (), stratum.name, k=OVERLAP, r=radius_m)

    def improved(self, stratum: Stratum) -> Stratum:
        if "targets" in self.parameters:
            return compacted(stratum, self.name_of(stratum), self.parameters)
        soil, gains = at_saturation(stratum), self.parameters["gains"]
        e_mpa = soil.e_mpa and max(soil.e_mpa, min(gains["e"] * soil.e_mpa, gains["most_mpa"]))
        c_kpa = soil.c_kpa
        if c_kpa is not None:
            c_kpa = max(c_kpa, min(gains["c"] * c_kpa, gains["most_kpa"]), gains.get("least_kpa", 0))
        return cured(soil, self.parameters["removes"], e_mpa=e_mpa, c_kpa=c_kpa)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        radius = {"zone_radius_m": min(map(self._radius_m, self.targets))} if self.spacing_m else {}
        return super().dimensions(trial) | radius
