"""A pile as the search and the rules see it: its rated capacity, its facts, and the piles next to it in length."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from calculators.formulas.numeric import round_up, steps
from calculators.foundations.common.building_type import is_light_house
from calculators.foundations.common.founding_depth import LeastDepth, least_depth, left_out
from calculators.foundations.piles.field_tests import Capacity, best_capacity, evidence_facts
from calculators.foundations.piles.route import route_facts
from calculators.foundations.piles.shaft import Shaft
from calculators.model.design import Placement, Quantities, Sizer, Trial
from calculators.model.records import BLANK, Facts
from calculators.model.remarks import Missing, Unknown
from kb.text import say

_CAP_MODULE_M = 0.3
_DEEPEST_CAP_M = 6.0
_MOST_FALL_UNDER_RAISED_M = 0.5


def _stated_tips_m(sizer: Sizer) -> set[float | None]:
    """The depths that the project itself names for this kind of pile, as a trial size or a field test."""
    project, key = sizer.case.project, sizer.variant.id
    tried = {support.trial[key].tip_depth_m for support in project.supports if key in support.trial}
    return tried | {test.tip_depth_m for test in project.site.pile_tests if test.variant == key}


def may_be_raised(sizer: Sizer) -> bool:
    """Small piles carry a beam above the ground under the walls of a light house, where nothing pushes it sideways."""
    case = sizer.case
    if "light_sections" not in sizer.parameters or not is_light_house(case) or not case.plan.is_wall.all():
        return False
    is_still = all(case.facts.get(f"hazard.{key}") is False for key in ("seismic", "undermined", "karst", "landslide"))
    is_level = (case.project.site.relief_drop_m or 0.0) <= _MOST_FALL_UNDER_RAISED_M
    return is_still and is_level and not case.facts.get("building.eccentric")


class Pile(Shaft):
    """Every kind takes the depths of its cap and its toe as its first arguments."""

    @cached_property
    def is_raised(self) -> bool:
        return self.cap_depth_m == 0 and may_be_raised(self.sizer)

    @cached_property
    def rated(self) -> Capacity:
        """The capacity by the best evidence: a test of this very pile, soundings, or the calculation."""
        return best_capacity(self, BLANK)

    @property
    def capacity_kn(self) -> float:
        return self.rated.value_kn

    @cached_property
    def least_depth(self) -> LeastDepth:
        return least_depth(self.case, self.ground, self.cap_depth_m, False, left_out(self.sizer))

    @property
    def is_stated(self) -> bool:
        return self.level_m in self.case.once(_stated_tips_m, self.sizer)

    def facts(self) -> Facts:
        facts = super().facts() | route_facts(self, self.cap_depth_m) | evidence_facts(self)
        facts["variant.pile_length_m"], facts["variant.pile_width_m"] = self.length_m, self.width_m
        facts["variant.toe_in_ground_m"] = round(
            self.level_m - max(self.case.basement_m, self.ground.strata[0].table_datum_m), 6
        )
        facts["variant.size_stated"] = self.is_stated
        facts["variant.raised_beam"] = self.is_raised
        if rig := self.sizer.parameters.get("rig_limits_m"):
            facts["variant.past_rig_m"] = round(max(self.width_m - rig[0], self.length_m - rig[1]), 6)
        try:
            stratum = self.ground.at(self.level_m)
            embedment_m = round(self.level_m - max(self.ground.bed_top_m(stratum), self.cap_depth_m), 6)
            least_m = self.least_embedment_m(stratum)
            facts |= {"variant.embedment_m": embedment_m, "variant.embedment_lack_m": round(least_m - embedment_m, 6)}
            entry = "pile.enters" if embedment_m else "pile.rests_on"
            facts["variant.toe_entry"] = say(entry, layer=stratum.name, value=embedment_m)
        except Missing as lack:
            facts["variant.embedment_lack_m"] = Unknown(lack.needs)
        return facts

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        return super().quantities(trials) | {"rig": self.sizer.parameters.get("rigs", 1.0)}

    def _moved(self, cap_depth_m: float, tip_depth_m: float) -> "Pile":
        return type(self)(self.sizer, round(cap_depth_m, 6), round(tip_depth_m, 6), *self.key[2:])

    @property
    def finer_share(self) -> float:
        return max(0.5, 1 - self.sizer.parameters.get("step_m", 0.0) / max(self.length_m, 0.1))

    def finer(self) -> Iterable[Placement]:
        """Shorter by the `module_m` in which it is made, back to the step before."""
        parameters = self.sizer.parameters
        if "module_m" not in parameters:
            return ()
        shortest_m = min(section[1] for section in parameters["sections"]) - 0.1
        most_m = min(parameters["step_m"] - parameters["module_m"], self.length_m - shortest_m)
        cuts_m = steps(parameters["module_m"], most_m, parameters["module_m"])[::-1]
        return (self._moved(self.cap_depth_m, self.level_m - cut_m) for cut_m in cuts_m)

    def lowered(self, by_m: float) -> Iterable[Placement]:
        """To the same toe, and at the same length."""
        by_m = round_up(by_m, _CAP_MODULE_M)
        if self.buried_cap_m + by_m > _DEEPEST_CAP_M:
            return ()
        tips_m = (tip_m for tip_m in (self.level_m, self.level_m + by_m) if tip_m > self.cap_depth_m + by_m + 0.1)
        return (self._moved(self.cap_depth_m + by_m, tip_m) for tip_m in tips_m)

    @property
    def buried_cap_m(self) -> float:
        return self.cap_depth_m - self.case.basement_m
