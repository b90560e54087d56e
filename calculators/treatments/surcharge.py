"""Preloading of organic soil with an embankment and vertical drains (Shvets et al. 2012, 6.3, 7.4)."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from calculators.conditions.fill.settlement import fills_above
from calculators.conditions.organic.bases import added_weight_kpa, layer_sum_cm
from calculators.conditions.soft_ground import ORGANIC, PRELOADED, Bed, beds, coefficient_m2_year, net_stress_kpa
from calculators.costs.earthworks import pit_quantities
from calculators.formulas import bearing, consolidation
from calculators.formulas.consolidation import DAYS_IN_YEAR
from calculators.formulas.numeric import round_up, steps
from calculators.formulas.settlement import BETA
from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial, Work
from calculators.model.ground import Ground
from calculators.model.records import BLANK, Check, Sheet
from calculators.model.remarks import Remark
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment
from calculators.treatments.compacted import made_ground, target_values
from kb.entries import Treatment as Entry
from kb.text import Phrase, say

DEGREE = 0.9


class Preload(NamedTuple):
    """`height_m` is what is taken off again; `load_kpa` also holds the sand that sinks, and stays."""

    height_m: float
    load_kpa: float
    settlement_cm: float
    stages: int
    stable_kpa: float


class Drainage(NamedTuple):
    """`spacing_m` is None where no drains are needed; `days` are for one stage."""

    spacing_m: float | None
    days: float
    bed: Bed


class Surcharge(Treatment):
    """The building only reloads the soil: the embankment is sized to leave more effective stress than it adds."""

    def __init__(self, case: Case, entry: Entry, depth_m: float, treated_m: float) -> None:
        """An embankment loads all the organic soil, whatever thickness a trial size names."""
        super().__init__(case, entry, depth_m, self.thicknesses_m(case, entry, depth_m)[0])
        self._overruled = treated_m != self.treated_m

    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        return [max(0.0, round(case.ground.marked(ORGANIC)[-1].bottom_m - depth_m, 6))]

    @cached_property
    def strata(self) -> list[Stratum]:
        return self.case.ground.marked(ORGANIC)

    @cached_property
    def pad(self) -> Stratum | None:
        """Sand between the base and organic soil right under it, which may still not be borne on (9.3.2)."""
        bottom_m = round(self.depth_m + self.parameters["pad_m"], 6)
        if not any(ORGANIC in part.marks for _, _, part in self.case.ground.between(self.depth_m, bottom_m)):
            return None
        return made_ground(say("layer.sand_pad"), self.parameters["material"], self.depth_m, bottom_m)

    @property
    def allowed_days(self) -> float:
        return self.case.project.site.surcharge_days or float(self.parameters["days"])

    def _preloaded(self, stratum: Stratum) -> Stratum:
        if ORGANIC not in stratum.marks:
            return stratum
        e_mpa = stratum.e_mpa and stratum.e_mpa * self.parameters["modulus_gain"]
        return stratum.but(e_mpa=e_mpa, marks=stratum.marks | {PRELOADED})

    def improve(self, ground: Ground) -> Ground:
        ground = ground.changed_between(0.0, self.bottom_m, self._preloaded)
        if (pad := self.pad) is None:
            return ground
        return ground.changed_between(
            pad.top_m, pad.bottom_m, lambda part: pad.but(top_m=part.top_m, bottom_m=part.bottom_m)
        )

    def _needed_kpa(self, trial: Trial) -> float:
        """The most that the building adds in the preloaded soil, with the tenth of a fill's weight still to come."""
        return max(
            (
                net_stress_kpa(trial, top_m)
                + trial.stresses.fill_kpa
                + added_weight_kpa(trial, top_m)
                + (1 - DEGREE) * sum(weight for weight, _ in fills_above(self.case, top_m))
                for top_m, _, part in trial.ground.between(self.depth_m, self.bottom_m)
                if PRELOADED in part.marks
            ),
            default=0.0,
        )

    def preload(self, trial: Trial, sheet: Sheet = BLANK) -> Preload:
        """The sand that sinks stays as load, and a tenth of it is still unconsolidated when the rest comes off."""
        gamma, needed_kpa = self.parameters["gamma_kn_m3"], self._needed_kpa(trial)
        thickness_m = sum(part.thickness_m for part in self.strata)
        rows = [{"z": part.bottom_m, "h": part.thickness_m, "E": part.need("e_mpa")} for part in self.strata]
        sinks = gamma * BETA * sum(row["h"] / row["E"] for row in rows) / 1000  # metres sunk per metre placed
        sunk_per_m = sinks / (1 - sinks) if sinks < 1 else math.inf
        height_m = sunk_m = 0.0
        for _ in range(20):
            height_m = round_up((needed_kpa / gamma + (1 - DEGREE) * sunk_m) / DEGREE, 0.1) or 0.1
            sunk_m = min(height_m * sunk_per_m, thickness_m)
        sheet.note(
            "surcharge_height", (needed_kpa / gamma + (1 - DEGREE) * sunk_m) / DEGREE,
            sigma_net=needed_kpa, gamma=gamma, U=DEGREE, s=sunk_m,
        )  # fmt: skip
        load_kpa = sheet.note("surcharge_load", gamma * (height_m + sunk_m), gamma=gamma, h=height_m, s=sunk_m)
        rows = [row | {"sigma": load_kpa} for row in rows]
        if sunk_m < thickness_m:
            sheet.note("surcharge_settlement", layer_sum_cm(rows), rows, beta=BETA)
        return Preload(height_m, load_kpa, 100 * sunk_m, *self._stages(load_kpa, sheet))

    def _stages(self, load_kpa: float, sheet: Sheet) -> tuple[int, float]:
        """Each stage may bring the load up to what the strength gained under the one before can carry."""
        tested_kpa = min(part.need("c_u_kpa") for part in self.strata)
        stages, before_kpa, stable_kpa, c_kpa = 0, 0.0, 0.0, 0.0
        while stable_kpa < load_kpa and stages < self.parameters["most_stages"]:
            stages, before_kpa = stages + 1, stable_kpa
            _, c_kpa = bearing.design_strength(0, tested_kpa + consolidation.STRENGTH_GAIN * DEGREE * before_kpa, False)
            stable_kpa = (2 + math.pi) * c_kpa
        return stages, sheet.note("stable_surcharge", stable_kpa, c_u_0=tested_kpa, U=DEGREE, q_0=before_kpa)

    def _degree(self, bed: Bed, spacing_m: float, years: float) -> float:
        """Carrillo's sum of vertical and radial flow."""
        radial = consolidation.radial_degree(_c_h_m2_year(bed), years, spacing_m, self.parameters["drain_m"])
        return 1 - (1 - bed.degree(years)) * (1 - radial)

    def _drained(self, bed: Bed, spacing_m: float) -> Drainage:
        longest = min(bed.years_to_90, 100.0)
        years = consolidation.solve_rising(lambda years: self._degree(bed, spacing_m, years), DEGREE, 0.0, longest)
        return Drainage(spacing_m, math.ceil(years * DAYS_IN_YEAR), bed)

    def drainage(self, stages: int) -> Drainage:
        """No drains in a thin bed that is quick enough; else the widest spacing that keeps the time."""
        key = ("drainage", self.case.ground, stages)
        if key not in self.case.memo:
            self.case.memo[key] = self._drainage(self.allowed_days / stages)
        found: Drainage = self.case.memo[key]
        return found

    def _drainage(self, days: float) -> Drainage:
        treated = beds(self.case.ground)
        slowest = max(treated, key=lambda bed: bed.years_to_90)
        found = Drainage(None, math.ceil(slowest.years_to_90 * DAYS_IN_YEAR), slowest)
        thickest_m = max(round(bed.strata[-1].bottom_m - bed.strata[0].top_m, 6) for bed in treated)
        if thickest_m <= self.parameters["drains_above_m"] and found.days <= days:
            return found
        for spacing_m in reversed(steps(*self.parameters["spacings_m"])):
            found = max((self._drained(bed, spacing_m) for bed in treated), key=lambda drainage: drainage.days)
            if found.days <= days:
                break
        return found

    def note_drainage(self, drainage: Drainage, sheet: Sheet) -> None:
        bed, years = drainage.bed, drainage.days / DAYS_IN_YEAR
        if drainage.spacing_m is None:
            sheet.note("consolidation_time", bed.years_to_90, (), bed.strata[0].name, H=bed.path_m, c_v=bed.c_v_m2_year)
            return
        drain_m, c_h = self.parameters["drain_m"], _c_h_m2_year(bed)
        vertical = sheet.note("vertical_degree", bed.degree(years), c_v=bed.c_v_m2_year, t=years, H=bed.path_m)
        radial = consolidation.radial_degree(c_h, years, drainage.spacing_m, drain_m)
        sheet.note("radial_degree", radial, c_h=c_h, t=years, a=drainage.spacing_m, d_w=drain_m)
        sheet.note("combined_degree", self._degree(bed, drainage.spacing_m, years), U_v=vertical, U_r=radial)

    @property
    def label(self) -> Phrase:
        return say("size.preloaded", depth=self.bottom_m)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return super().dimensions(trial) | ({"sand_pad_m": self.pad.thickness_m} if self.pad else {})

    def _area_m2(self) -> float:
        """The embankment covers the plan, with a margin as wide as the soil is deep."""
        return math.prod(side_m + 2 * self.bottom_m for side_m in self.case.plan.size_m)

    def embankment(self, load: Preload, drainage: Drainage | None) -> Work:
        area_m2 = self._area_m2()
        amounts = {"surcharge_m3": area_m2 * load.height_m, "sand_fill_m3": area_m2 * load.settlement_cm / 100}
        sizes = {"surcharge_m": load.height_m, "surcharge_stages": load.stages}
        if drainage and drainage.spacing_m:
            amounts |= {"drain_m": area_m2 / (drainage.spacing_m**2 * math.sqrt(3) / 2) * self.bottom_m, "rig": 1.0}
            sizes["drain_spacing_m"] = drainage.spacing_m
        if drainage:
            sizes |= {"t90_days": drainage.days, "surcharge_days": load.stages * drainage.days}
        return Work(amounts, sizes)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        under_bases_m2 = sum(_widened_m2(trial, self.parameters["pad_m"]) for trial in trials)
        pad_m = self.pad.thickness_m if self.pad else 0.0
        dug = pit_quantities(self.case, under_bases_m2**0.5, under_bases_m2**0.5, self.depth_m + pad_m, 1.0)
        return dug | {"sand_fill_m3": under_bases_m2 * pad_m + self._area_m2() * self.parameters["blanket_m"]}

    def assumptions(self) -> tuple[Remark, ...]:
        gain = self.parameters["modulus_gain"]
        found = [Remark("treatment.surcharge_drains", say("assume.preloaded", gain=gain))]
        if self._overruled:
            found.append(Remark("supports", say("assume.preloaded_depth", value=self.treated_m)))
        if self.case.project.site.surcharge_days is None:
            found.append(Remark("site.surcharge_days", say("assume.surcharge_days", value=self.allowed_days)))
        for part in self.strata:
            if part.layer.c_h_m2_year is None:
                found += part.questions("c_h_m2_year", "assume.isotropic")
        return (*found, *([target_values(self.entry, "surcharge_pad", self.pad)] if self.pad else []))


def _c_h_m2_year(bed: Bed) -> float:
    return min(part.layer.c_h_m2_year or coefficient_m2_year(part) for part in bed.strata)


def _widened_m2(trial: Trial, margin_m: float) -> float:
    area = trial.footprint
    return (area.b_m + 2 * margin_m) * (1.0 if area.l_m == math.inf else area.l_m + 2 * margin_m) * trial.load.amount


def check(footing: Footing) -> Iterator[Check]:
    """The embankment that this size needs must stand, and consolidate the soil in the time allowed."""
    treatment = footing.level.treatment
    assert isinstance(treatment, Surcharge)
    load = treatment.preload(footing, footing.sheet)
    footing.works["surcharge"] = treatment.embankment(load, None)
    yield Check("surcharge_height", load.height_m, treatment.parameters["highest_m"])
    yield Check("surcharge_stability", load.load_kpa, load.stable_kpa, {"stages": load.stages})
    drainage = treatment.drainage(load.stages)
    footing.works["surcharge"] = treatment.embankment(load, drainage)
    if footing.sheet.recording:
        treatment.note_drainage(drainage, footing.sheet)
    days = footing.sheet.note("surcharge_time", load.stages * drainage.days, n=load.stages, t_90=drainage.days)
    footing.facts |= {"variant.surcharge_m": load.height_m, "variant.surcharge_days": days}
    yield Check("surcharge_time", days, treatment.allowed_days)
