"""Karst: a foundation that bridges a sinkhole, piles in reserve or through the zone, and grouting."""

from collections.abc import Iterator, Sequence

from calculators.conditions.karst import formulas as statics
from calculators.conditions.undermined.forecast import list_defaults
from calculators.costs.earthworks import pit_quantities
from calculators.foundations.piles.group import PileGroup, importance_factor
from calculators.foundations.piles.pile import Pile
from calculators.foundations.shallow.footing import Footing
from calculators.model.case import Case
from calculators.model.design import Placement, Quantities, Trial, Work, add_up
from calculators.model.ground import Ground
from calculators.model.outline import known_plan_m
from calculators.model.records import Check, Facts, Sheet
from calculators.model.remarks import Remark, Unknown, missing
from calculators.treatments.base import Treatment
from kb.entries import Treatment as Entry
from kb.schema.conditions.karst import Karst
from kb.text import Phrase, say

_CORNER_RESISTANCE = 1.5  # of R, as at a corner (Е.12)
_CANTILEVER_SHARE = 0.7  # of the span, beyond the walls (practice)
_INTO_SOUND_GROUND_M = 0.5


def _karst(case: Case) -> Karst:
    assert case.project.site.karst is not None
    return case.project.site.karst


def sinkhole(case: Case, sheet: Sheet) -> Facts:
    karst = _karst(case)
    if karst.tilt_mm_m:
        list_defaults(case, sheet, "site.karst")
    if karst.sinkhole_diameter_m is None:
        if karst.tilt_mm_m and not karst.sinkhole_depth_m:
            return {"karst.span_m": 0.0}
        return {"karst.span_m": Unknown((Remark("site.karst.sinkhole_diameter_m", say("need.sinkhole")),))}
    if karst.weak_rim_m is None:
        sheet.assume("site.karst.weak_rim_m", "assume.no_weak_rim")
    return {"karst.span_m": karst.sinkhole_diameter_m + 2 * (karst.weak_rim_m or 0.0)}


def _acts_with_building(trial: Trial) -> bool:
    """Whether it is a part of one frame under the whole plan."""
    continuous = trial.placement.sizer.variant.foundation.traits.get("continuous")
    return trial.load.is_wall or (bool(continuous) and trial.load.kind not in ("building", "tower"))


def _peak_factor(trial: Trial, plan_m: tuple[float, float], span_m: float) -> float:
    """One line of a frame also sheds the load over the hole on to an equal length at each side."""
    factor = statics.pressure_factors(*plan_m, span_m)[1]
    return max(factor, 1.5) if _acts_with_building(trial) else factor


def span(placement: Placement) -> None:
    """Every body is sized to bridge the hole, unless its piles cut through the zone."""
    if not (isinstance(placement, Pile) and _cuts_through(placement)):
        placement.bridged_m = placement.case.number("karst.span_m")


def _section(trial: Trial) -> Check:
    trial.facts["variant.bridge_depth_m"] = depth_m = trial.body.thickness_m
    return Check("sinkhole_section", depth_m, trial.placement.settings["deepest_bridge_m"])


def _cantilevers(footing: Footing, span_m: float) -> Work:
    """Two at each corner, of the beam's own section (10.3.7)."""
    reach_m = round(_CANTILEVER_SHARE * span_m, 2)
    section_m2 = sum(step.along_m * step.height_m for step in footing.body.steps)
    trenches = pit_quantities(footing.case, footing.b_m, None, footing.depth_m, 8 * reach_m)
    return Work(trenches | {"concrete_m3": 8 * reach_m * section_m2}, {"cantilever_m": reach_m})


def _own_plan_m(trial: Trial) -> tuple[float, float]:
    """The plan that must survive the hole."""
    if _acts_with_building(trial):
        return known_plan_m(trial.case)
    if isinstance(trial, PileGroup):
        return trial.extent_m[0] + trial.pile.spacing_m, trial.extent_m[1] + trial.pile.spacing_m
    assert isinstance(trial, Footing)
    return trial.along_m, trial.across_m


def bridge(footing: Footing) -> Iterator[Check]:
    span_m, plan_m = footing.case.number("karst.span_m"), _own_plan_m(footing)
    yield (stability := Check("sinkhole_span", span_m, statics.widest_hole_m(*plan_m)))
    if stability.passed:
        k, mean_kpa = _peak_factor(footing, plan_m, span_m), footing.pressure_kpa
        footing.sheet.note("sinkhole_pressure", k * mean_kpa, k=k, p=mean_kpa, D=span_m, B=plan_m[0], L=plan_m[1])
        yield Check("sinkhole_pressure", k * mean_kpa, _CORNER_RESISTANCE * footing.resistance_kpa)
        yield _section(footing)
        if _acts_with_building(footing):
            footing.works["cantilevers"] = _cantilevers(footing, span_m)


def _cuts_through(pile: Pile) -> bool:
    bottom_m = _karst(pile.case).bottom_m
    return bottom_m is not None and pile.level_m >= bottom_m + (0.0 if _on_rock(pile) else _INTO_SOUND_GROUND_M)


def _on_rock(pile: Pile) -> bool:
    return pile.ground.at(pile.level_m).soil == "rock"


def idle_shaft(pile: Pile) -> None:
    """The soil in and over the zone may fall away from a pile that cuts through it."""
    if _cuts_through(pile):
        pile.shaft_top_m = max(pile.shaft_top_m, _karst(pile.case).bottom_m or 0.0)
        pile.block_top_m = max(pile.block_top_m, pile.shaft_top_m)


def piles(group: PileGroup) -> Iterator[Check]:
    pile, karst = group.pile, _karst(group.case)
    group.facts["variant.cuts_karst"] = _cuts_through(pile)
    if _cuts_through(pile):
        return
    if _on_rock(pile) if karst.top_m is None else pile.level_m >= karst.top_m:
        if karst.bottom_m is None:
            raise missing("site.karst.bottom_m", "need.karst_zone")
        yield Check("karst_toe", karst.bottom_m + (0.0 if _on_rock(pile) else _INTO_SOUND_GROUND_M), pile.level_m)
        return
    span_m, plan_m = group.case.number("karst.span_m"), _own_plan_m(group)
    yield (stability := Check("sinkhole_span", span_m, statics.widest_hole_m(*plan_m)))
    if stability.passed:
        k = _peak_factor(group, plan_m, span_m)
        mean_kn = (group.mark.most_uls_kn + group.cap_weight_kn) / group.count + group.pile_weight_kn
        mean_kn *= importance_factor(pile)
        group.sheet.note("sinkhole_pile_load", k * mean_kn, k=k, N=mean_kn, D=span_m, B=plan_m[0], L=plan_m[1])
        allowed_kn = pile.capacity_kn / pile.settings["pile_reliability"] - pile.counted_drag_kn
        yield Check("sinkhole_pile_load", k * mean_kn, allowed_kn)
        yield _section(group)


class Grouting(Treatment):
    """Fills the whole zone under the plan and half a sinkhole beyond it; the soil above stays as it is."""

    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        karst = _karst(case)
        if karst.top_m is None or karst.bottom_m is None:
            raise missing("site.karst.top_m" if karst.top_m is None else "site.karst.bottom_m", "need.karst_zone")
        known_plan_m(case)
        return (round(karst.bottom_m - karst.top_m, 6),)

    def __init__(self, case: Case, entry: Entry, depth_m: float, treated_m: float) -> None:
        """Only the whole zone is ever grouted, whatever thickness a trial size names."""
        super().__init__(case, entry, depth_m, self.thicknesses_m(case, entry, depth_m)[0])
        self.zone_bottom_m, self.bottom_m = _karst(case).bottom_m or 0.0, depth_m

    def improve(self, ground: Ground) -> Ground:
        return ground

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        (width_m, length_m), margin_m = known_plan_m(self.case), _karst(self.case).sinkhole_diameter_m or 0.0
        area_m2 = (width_m + margin_m) * (length_m + margin_m)
        pits = (
            pit_quantities(self.case, trial.b_m, trial.l_m, trial.depth_m, trial.load.amount)
            for trial in trials
            if isinstance(trial, Footing)
        )
        return add_up(pits) | {
            "karst_grout_m3": area_m2 * self.treated_m * self.parameters["void_share"],
            "karst_hole_m": area_m2 / self.parameters["hole_spacing_m"] ** 2 * self.zone_bottom_m,
            "rig": 1.0,
        }

    @property
    def label(self) -> Phrase:
        return say("size.grouted", depth=self.zone_bottom_m)

    def assumptions(self) -> tuple[Remark, ...]:
        text = say("assume.karst_voids", share=100 * self.parameters["void_share"])
        return (Remark("treatment.karst_grouting", text),)

    def facts(self) -> Facts:
        return {}
