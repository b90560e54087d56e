"""What the treatments that work through a grid of holes share."""

import math
from abc import abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial

from calculators.costs.earthworks import pit_quantities
from calculators.formulas.improvement import CELL_FACTOR
from calculators.formulas.numeric import round_up
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.records import BLANK, Facts, FactValue, Sheet
from calculators.model.remarks import Missing, Remark, Unknown
from calculators.model.stratum import Stratum
from calculators.treatments.base import Treatment, known
from calculators.treatments.compacted import soil_of
from calculators.treatments.improvable import is_target
from calculators.treatments.plots import Plot, area_m2, own_plot, treated_plots, whole_plot
from kb.entries import Treatment as Entry
from kb.schema.layer import Saturated
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import Phrase, say

_MARGIN_SHARE = 0.2  # of the treated depth (practice)
_LEAST_MARGIN_M = 1.0
_SPACING_MODULE_M = 0.05
_USUAL_SPACING_M = 1.0  # prices a variant whose spacing is not known yet
_MOST_THICKNESSES = 3
_TREATED_THROUGH = frozenset({"collapsible", "made_ground"})
_Pick = Callable[[list[float]], float]
_Read = Callable[[Stratum], float]


class DeepTreatment(Treatment):
    """Changes only the soil that it is meant for; the holes pass through the rest."""

    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        """Through all collapsible soil and fill, and to the bottom of a run of other poor soil, or `part_m` into it."""
        parts = case.ground.between(depth_m, case.ground.bottom_m)
        targets = [(top, bottom, stratum) for top, bottom, stratum in parts if is_target(stratum, entry.parameters)]
        if not targets:
            return [0.0]
        tops_m = {top for top, _, _ in targets}
        through_m = max((bottom for _, bottom, part in targets if part.marks & _TREATED_THROUGH), default=0.0)
        ends_m = {bottom for _, bottom, _ in targets if bottom not in tops_m} | ({through_m} if through_m else set())
        part_m = depth_m + entry.parameters.get("part_m", math.inf)
        if any(top < part_m < bottom for top, bottom, _ in targets):
            ends_m.add(part_m)
        return sorted(round(end_m - depth_m, 6) for end_m in ends_m if end_m >= through_m)[:_MOST_THICKNESSES]

    @abstractmethod
    def improved(self, stratum: Stratum) -> Stratum:
        """A value that hangs on a missing input is None."""

    @abstractmethod
    def widest_spacing_m(self, sheet: Sheet) -> float: ...

    @cached_property
    def targets(self) -> list[Stratum]:
        return [stratum for stratum in self.natural_strata() if is_target(stratum, self.parameters)]

    @cached_property
    def spacing_m(self) -> float | None:
        """None where it hangs on a missing input."""
        with suppress(Missing):
            if self.targets:
                return -round_up(-self.widest_spacing_m(BLANK), _SPACING_MODULE_M)
        return None

    @property
    def margin_m(self) -> float:
        return round_up(max(_LEAST_MARGIN_M, _MARGIN_SHARE * self.bottom_m), 0.1)

    def name_of(self, stratum: Stratum) -> Phrase:
        return say("layer.improved", layer=stratum.name)

    def improve(self, ground: Ground) -> Ground:
        key = (self.parameters["key"], ground, self.depth_m, self.bottom_m)
        if key not in self.case.memo:
            self.case.memo[key] = self.rebuilt(ground) if self.targets else ground
        improved: Ground = self.case.memo[key]
        return improved

    def rebuilt(self, ground: Ground) -> Ground:
        return ground.changed_between(
            self.depth_m, self.bottom_m, lambda part: self.improved(part) if is_target(part, self.parameters) else part
        )

    def plots(self, trials: Sequence[Trial]) -> list[Plot]:
        """Ground that collapses under its own weight is treated under the whole building."""
        whole = whole_plot(self.case, trials, self.margin_m)
        if whole and self.case.facts.get("hazard.collapsible.class") == "II":
            return [whole]
        return treated_plots(self.case, trials, lambda _: self.margin_m)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        sizes = {"treated_m": self.treated_m, "treated_b_m": round(own_plot(trial, self.margin_m).b_m, 3)}
        return sizes | ({"grid_spacing_m": self.spacing_m} if self.spacing_m else {})

    @property
    def label(self) -> Phrase:
        if self.spacing_m is None:
            return super().label
        return say("size.treated_grid", depth=self.bottom_m, spacing=self.spacing_m)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        sheet.note("treated_depth", self.treated_m, H=self.bottom_m, d=self.depth_m)
        sheet.note("treated_width", own_plot(trial, self.margin_m).b_m, b=trial.footprint.b_m, a=self.margin_m)
        if self.spacing_m:
            self.widest_spacing_m(sheet)

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """The catalogue gives the items for a metre of hole, a cubic metre of improved soil and a square metre."""
        plan_m2 = area_m2(self.plots(trials))
        holes = plan_m2 / (CELL_FACTOR * (self.spacing_m or _USUAL_SPACING_M) ** 2)
        extents = {
            "per_hole_m": holes * self.treated_m,
            "per_m3": plan_m2 * sum(stratum.thickness_m for stratum in self.targets),
            "per_m2": plan_m2,
        }
        works = (
            {item: amount * extent for item, amount in self.parameters.get(key, {}).items()}
            for key, extent in extents.items()
        )
        bases = (own_plot(trial, 0.0) for trial in trials)
        pits = (pit_quantities(self.case, b_m, l_m, self.depth_m, amount) for b_m, l_m, amount in bases)
        return add_up((*works, *pits, {"rig": 1.0}))

    def assumptions(self) -> tuple[Remark, ...]:
        found = []
        for old in self.targets:
            new = self.improved(old)
            if new.phi_deg is None or new.c_kpa is None or new.e_mpa is None:
                continue
            values = {"treatment": self.entry.name, "layer": old.name, "phi": new.phi_deg}
            values |= {"c": round(new.c_kpa, 1), "e": round(new.e_mpa, 1)}
            denser = new.void_ratio != old.void_ratio
            message = "assume.compacted_values" if denser else "assume.improved_values"
            found.append(self.remark(say(message, void_ratio=new.void_ratio, **values)))
        if any("collapsible" in stratum.marks for stratum in self.targets):
            found.append(self.remark(say("assume.collapse_cured", treatment=self.entry.name, depth=self.bottom_m)))
        return tuple(found)

    def remark(self, text: Phrase) -> Remark:
        return Remark(f"treatment.{self.parameters['key']}", text)

    def _saturation(self, stratum: Stratum) -> float:
        return 1.0 if stratum.top_m >= self.case.works.water_m else stratum.need("saturation")

    def facts(self) -> Facts:
        """The window: about the soil that is to be improved, and what the holes pass through."""
        targets, strata, water_m = self.targets, self.natural_strata(), self.case.works.water_m
        facts = super().facts() | {"variant.target_m": round(sum((part.thickness_m for part in targets), 0.0), 6)}
        if not targets:
            return facts
        clayey = [part for part in targets if soil_of(part) in CLAYEY]
        sands = [part for part in targets if soil_of(part) in SANDS]
        wet_m = sum(max(0.0, part.bottom_m - max(part.top_m, water_m)) for part in targets)
        facts |= {
            "variant.target_cover_m": round(targets[0].top_m - self.depth_m, 6),
            "variant.target_under_water_m": round(wet_m, 6) if wet_m > TOLERANCE_M else 0.0,
            "variant.treated_obstacles": any(part.layer.boulders or part.soil in ("rock", "coarse") for part in strata),
            "variant.treated_frozen": any("frozen" in part.marks for part in strata),
            "variant.grid_spacing_m": self.spacing_m or known(lambda: self.widest_spacing_m(BLANK)),
        }
        extremes: tuple[tuple[str, _Pick, list[Stratum], _Read], ...] = (
            ("wettest", max, targets, self._saturation),
            ("driest", min, targets, self._saturation),
            ("wettest_clayey", max, clayey, self._saturation),
            ("softest", max, clayey, lambda part: part.need("liquidity_index")),
            ("tightest_m_day", min, targets, permeability_m_day),
            ("tightest_sand_m_day", min, sands, permeability_m_day),
            ("most_open_m_day", max, targets, permeability_m_day),
        )
        return facts | {
            f"variant.target_{name}": _extreme(pick, parts, read) for name, pick, parts, read in extremes if parts
        }


def permeability_m_day(stratum: Stratum) -> float:
    return stratum.need("permeability_m_day")


def _extreme(pick: _Pick, strata: list[Stratum], read: _Read) -> FactValue:
    """Asks about every layer that lacks the value, not the first alone."""
    values = [known(partial(read, stratum)) for stratum in strata]
    needs = tuple(need for value in values if isinstance(value, Unknown) for need in value.needs)
    return Unknown(needs) if needs else pick([value for value in values if isinstance(value, int | float)])


def at_saturation(stratum: Stratum) -> Stratum:
    """Loess is improved from its wetted values, as in formula (Д.1а)."""
    layer = stratum.layer
    if "collapsible" not in stratum.marks and (layer.origin != "loess" or layer.saturated is None):
        return stratum
    wet = layer.saturated or Saturated()
    return stratum.but(wetted=True, phi_deg=wet.phi_deg, c_kpa=wet.c_kpa, e_mpa=wet.e_mpa, liquidity_index=None)
