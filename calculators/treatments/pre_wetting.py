"""Loess soaked before building, with or without blasts (Shvets et al. 2012, 6.1, 7.2)."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from calculators.conditions.collapsible import formulas as collapse
from calculators.conditions.collapsible.collapse import own_collapse, soaked
from calculators.formulas.numeric import split
from calculators.model.design import Quantities, Trial, add_up
from calculators.model.ground import Ground
from calculators.model.records import Sheet
from calculators.model.remarks import Missing, Remark
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import compacted, soil_of, target_values
from calculators.treatments.deep import at_saturation
from calculators.treatments.improvable import is_target
from calculators.treatments.plots import area_m2
from calculators.treatments.zones import Zones
from kb.text import say

_SLICE_M = 2.0


class Soaking(Zones):
    """The top carries too little of its own weight to compact, so it is dug out and rolled back as a cushion."""

    @property
    def cushion_m(self) -> float:
        return min(float(self.parameters["cushion_m"]), self.treated_m)

    def _rolled(self, stratum: Stratum) -> Stratum:
        cushion = self.parameters["cushion"]
        if not is_target(stratum, self.parameters) or soil_of(stratum) not in cushion["targets"]:
            return stratum
        return compacted(stratum, say("layer.rolled", layer=stratum.name), cushion)

    def below_cushion(self, ground: Ground, top_m: float) -> Ground:
        return ground.changed_between(
            top_m, self.bottom_m, lambda part: self.improved(part) if is_target(part, self.parameters) else part
        )

    def rebuilt(self, ground: Ground) -> Ground:
        top_m = round(self.depth_m + self.cushion_m, 6)
        return self.below_cushion(ground, top_m).changed_between(self.depth_m, top_m, self._rolled)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return super().dimensions(trial) | {"top_cushion_m": self.cushion_m}

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        """With the soil that makes up for the sunken surface."""
        plan_m2, sunk_m = area_m2(self.plots(trials)), own_collapse(self.case, self.case.ground).value_cm / 100
        cushion = {"excavation_m3": plan_m2 * self.cushion_m, "soil_fill_m3": plan_m2 * (self.cushion_m + sunk_m)}
        return add_up((super().quantities(trials), cushion))

    def assumptions(self) -> tuple[Remark, ...]:
        top = [part for part in self.targets if part.top_m < self.depth_m + self.cushion_m]
        rolled = [new for part in top if (new := self._rolled(part)) is not part]
        own = (target_values(self.entry, self.parameters["key"], part) for part in rolled)
        return (*own, *self.assumed_below())

    def assumed_below(self) -> tuple[Remark, ...]:
        return super().assumptions()


class PreWetting(Soaking):
    """With no blasts only the collapse under the soil's own weight takes place; a base can still cause the rest."""

    @cached_property
    def _heavy(self) -> Ground:
        return soaked(self.case, self.case.ground)

    def improved(self, stratum: Stratum) -> Stratum:
        """Wet, with the collapse that is left after that from the weight at the slice's top."""
        stratum, test = at_saturation(stratum), stratum.layer.collapse
        if test is None or not test.strain:
            return stratum
        with suppress(Missing):
            own_kpa = self._heavy.effective_kpa(stratum.top_m)
            if (
                own_kpa < test.strain[-1][0]
                and (spent := collapse.strain_at(test.strain, own_kpa)) >= collapse.COUNTED_STRAIN
            ):
                left = ((own_kpa, 0.0), *((p, max(0.0, strain - spent)) for p, strain in test.strain if p > own_kpa))
                initial_kpa = test.p_sl_kpa or collapse.initial_pressure_kpa(test.strain)
                rest = test.model_copy(update={"strain": left, "p_sl_kpa": initial_kpa})
                return stratum.but(layer=stratum.layer.model_copy(update={"collapse": rest}))
        return stratum

    def below_cushion(self, ground: Ground, top_m: float) -> Ground:
        for upper_m, lower_m in split(top_m, self.bottom_m, _SLICE_M) if self.bottom_m > top_m else ():
            ground = ground.changed_between(round(upper_m, 6), round(lower_m, 6), lambda part: part)
        return super().below_cushion(ground, top_m)

    def record(self, sheet: Sheet, trial: Trial) -> None:
        super().record(sheet, trial)
        if not (own := own_collapse(self.case, self.case.ground)).needs:
            sheet.note("self_weight_collapse", own.value_cm, own.rows)

    def assumed_below(self) -> tuple[Remark, ...]:
        return (self.remark(say("assume.pre_wetted", depth=self.bottom_m)),)
