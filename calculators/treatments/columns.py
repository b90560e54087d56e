"""Columns of soil, sand, stone or soil-cement, which compact the soil between them or share its load.

Shvets et al. 2012, 6.1 and 6.3; DBN V.2.1-10-2009, Д.1а.
"""

import math
from collections.abc import Iterator

from calculators.formulas import improvement
from calculators.foundations.shallow.footing import Footing
from calculators.model.design import Trial
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Remark
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import compacted, cured, dry_densities_t_m3, soil_of
from calculators.treatments.deep import DeepTreatment, at_saturation
from kb.text import say


class Columns(DeepTreatment):
    """Soil with an entry in `targets` is compacted; any other is reinforced with the `element`."""

    @property
    def diameter_m(self) -> float:
        return float(self.parameters["diameter_m"])

    def _compacts(self, stratum: Stratum) -> bool:
        return soil_of(stratum) in self.parameters.get("targets", {})

    def set_share(self, stratum: Stratum) -> float:
        """Cement sets worse in organic soil."""
        return float(self.parameters.get("organic_share", 1.0)) if "organic" in stratum.marks else 1.0

    def element_mpa(self, soil: Stratum) -> float:
        """A column of loose material is only as stiff as the soil that holds it allows."""
        element = self.parameters["element"]
        held_mpa = element.get("modular_ratio", math.inf) * soil.need("e_mpa")
        return float(min(self.set_share(soil) * element["e_mpa"], held_mpa))

    def _spacing_for_m(self, stratum: Stratum, sheet: Sheet) -> float:
        d_m = self.diameter_m
        if self._compacts(stratum):
            natural, target = dry_densities_t_m3(stratum, self.parameters)
            value = improvement.compaction_spacing_m(d_m, natural, target)
            formula, inputs = "compaction_spacing", {"rho_d": natural, "rho_ds": target}
        else:
            element, soil_mpa = self.parameters["element"], at_saturation(stratum).need("e_mpa")
            element_mpa = self.element_mpa(at_saturation(stratum))
            target_mpa = min(max(element["gain"] * soil_mpa, element.get("least_mpa", 0)), element["most_mpa"])
            value = improvement.reinforcing_spacing_m(d_m, soil_mpa, element_mpa, target_mpa)
            formula, inputs = "reinforcing_spacing", {"E": soil_mpa, "E_c": element_mpa, "E_t": target_mpa}
        return sheet.note(formula, value, (), stratum.name, d=d_m, **inputs) if value < math.inf else value

    def widest_spacing_m(self, sheet: Sheet) -> float:
        widest_m = self.diameter_m * float(self.parameters["widest_diameters"])
        spacing_m = min(widest_m, *(self._spacing_for_m(stratum, sheet) for stratum in self.targets))
        return max(spacing_m, self.diameter_m * float(self.parameters.get("closest_diameters", 0)))

    def improved(self, stratum: Stratum) -> Stratum:
        """Reinforced soil keeps its friction angle; where the spacing is unknown it gains nothing."""
        if self._compacts(stratum):
            return compacted(stratum, self.name_of(stratum), self.parameters)
        soil, share = at_saturation(stratum), self.share
        e_mpa = soil.e_mpa and improvement.weighted(self.element_mpa(soil), soil.e_mpa, share)
        c_kpa, element_kpa = soil.c_kpa, self.parameters["element"].get("c_kpa")
        if c_kpa is not None and element_kpa:
            c_kpa = improvement.weighted(self.set_share(soil) * element_kpa, c_kpa, share)
        return cured(soil, self.parameters["reinforcing_removes"], e_mpa=e_mpa, c_kpa=c_kpa)

    @property
    def share(self) -> float:
        return improvement.area_share(self.diameter_m, self.spacing_m) if self.spacing_m else 0.0

    def dimensions(self, trial: Trial) -> dict[str, float]:
        sizes = super().dimensions(trial) | {"column_diameter_m": self.diameter_m}
        if self.spacing_m and (share := self.parameters.get("blanket_per_spacing")):
            sizes["stone_blanket_m"] = round(share * self.spacing_m, 3)
        return sizes

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        reinforced = [at_saturation(stratum) for stratum in self.targets if not self._compacts(stratum)]
        if not (reinforced and self.spacing_m):
            return
        share = sheet.note("column_share", self.share, d=self.diameter_m, l=self.spacing_m)
        for soil in reinforced:
            soil_mpa = soil.need("e_mpa")
            element_mpa = self.element_mpa(soil)
            value = improvement.weighted(element_mpa, soil_mpa, share)
            sheet.note("reinforced_modulus", value, (), soil.name, a=share, E_c=element_mpa, E=soil_mpa)

    def facts(self) -> Facts:
        facts = super().facts()
        if self.targets:
            spacing_m = facts["variant.grid_spacing_m"]
            ratio = round(self.spacing_m / self.diameter_m, 6) if self.spacing_m else spacing_m
            facts["variant.grid_diameters"] = ratio
        return facts

    def assumptions(self) -> tuple[Remark, ...]:
        element = self.parameters.get("element", {})
        if "strength_kpa" not in element:
            return super().assumptions()
        text = say("assume.soil_cement", e=element["e_mpa"], strength=element["strength_kpa"] / 1000)
        return (*super().assumptions(), self.remark(text))


def column_stress(footing: Footing) -> Iterator[Check]:
    """Rigid columns draw load in proportion to their modulus; the softest soil at any depth governs."""
    columns = footing.level.treatment
    assert isinstance(columns, Columns)
    if not columns.targets:
        return
    element = columns.parameters["element"]
    loads = [
        (float(footing.pressing_kpa([stratum.top_m])[0]), columns.improved(stratum).need("e_mpa"), stratum)
        for stratum in columns.targets
    ]
    sigma_kpa, mean_mpa, stratum = max(loads, key=lambda load: load[0] / load[1])
    share = columns.set_share(stratum)
    value = sigma_kpa * share * element["e_mpa"] / mean_mpa
    footing.sheet.note("column_stress", value, sigma_zp=sigma_kpa, E_c=share * element["e_mpa"], E_red=mean_mpa)
    yield Check("column_stress", value, share * element["strength_kpa"] / element["safety"])
