"""What a ground treatment must provide."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from calculators.formulas.numeric import round_up
from calculators.model.case import Case
from calculators.model.design import Quantities, Trial
from calculators.model.ground import Ground
from calculators.model.records import Facts, FactValue, Sheet
from calculators.model.remarks import Missing, Remark, Unknown
from calculators.model.stratum import Stratum
from calculators.treatments.compacted import organic_content, soil_of
from kb.entries import Treatment as Entry
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import Phrase, say

_MOST_BOUNDARIES = 4
_DUG_OUT_M = 1.0  # below the floor, for any base
_SOUND_MPA = {"sand": 20.0, "other": 15.0}  # practice
_CURABLE = frozenset({"collapsible", "loose_sand", "weak_clay", "liquefiable", "unsettled", "organic", "unsuitable"})


def _is_sound(stratum: Stratum) -> bool:
    """Compaction would neither cure it nor stiffen it much."""
    is_stiff = (stratum.e_mpa or 0.0) >= _SOUND_MPA["sand" if stratum.is_sand else "other"]
    return is_stiff and stratum.marks.isdisjoint(_CURABLE) and (stratum.is_sand or "made_ground" not in stratum.marks)


def _runs(stratum: Stratum) -> bool:
    """Into a hole with no lining."""
    return soil_of(stratum) in SANDS and soil_of(stratum) != "silty_sand"


class Treatment(ABC):
    """Improves the soil from a base at `depth_m` down through `treated_m`."""

    replaces_soil = False

    def __init__(self, case: Case, entry: Entry, depth_m: float, treated_m: float) -> None:
        self.case = case
        self.entry = entry
        self.parameters = entry.parameters
        self.depth_m = depth_m
        self.treated_m = treated_m
        self.bottom_m = round(depth_m + treated_m, 6)

    @classmethod
    def thicknesses_m(cls, case: Case, entry: Entry, depth_m: float) -> Sequence[float]:
        """The thicknesses to try, thinnest first: the usual ones, and those that just reach a layer's boundary."""
        usual_m = entry.parameters["thicknesses_m"]
        reaching_m = (round_up(stratum.top_m - depth_m, 0.1) for stratum in case.ground.strata)
        within_m = sorted({thickness_m for thickness_m in reaching_m if min(usual_m) < thickness_m < max(usual_m)})
        return sorted({*usual_m, *within_m[:: len(within_m) // _MOST_BOUNDARIES + 1]})

    @abstractmethod
    def improve(self, ground: Ground) -> Ground: ...

    @abstractmethod
    def quantities(self, trials: Sequence[Trial]) -> Quantities: ...

    @property
    def label(self) -> Phrase:
        return say("size.treated", value=self.treated_m)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return {"treated_m": self.treated_m}

    def assumptions(self) -> tuple[Remark, ...]:
        return ()

    def record(self, sheet: Sheet, trial: Trial) -> None:  # noqa: B027
        """Note the workings behind the treatment's own dimensions."""

    def facts(self) -> Facts:
        """About the soil in the treated depth, as the works find it."""
        ground, strata = self.case.works, self.natural_strata()
        top_m = min(self.depth_m, self.case.basement_m + _DUG_OUT_M)
        facts: Facts = {
            "variant.treated_m": self.treated_m,
            "variant.treated_bottom_m": self.bottom_m,
            "variant.treated_under_water_m": max(0.0, round(self.bottom_m - ground.water_m, 6)),
            "variant.base_over_water_m": round(min(ground.water_m, ground.bottom_m + 100) - self.depth_m, 6),
            "variant.treated_rock": any(stratum.soil == "rock" for stratum in strata),
            "variant.treated_sound": all(_is_sound(part) for *_, part in ground.between(top_m, self.bottom_m)),
            "variant.treated_clean_sand_m": round(sum(part.thickness_m for part in strata if _runs(part)) + 0.0, 6),
            "variant.treated_peat_m": round(
                sum(part.thickness_m for part in strata if part.soil in ("peat", "sapropel")) + 0.0, 6
            ),
            "variant.treated_foreign_soil": any(soil_of(stratum) not in SANDS + CLAYEY for stratum in strata),
            "variant.treated_organic": any("organic" in stratum.marks for stratum in strata),
            "variant.treated_organic_content": known(lambda: organic_content(strata)),
            "variant.treated_on_unsuitable": known(lambda: "unsuitable" in ground.at(self.bottom_m).marks),
        }
        if clayey := [stratum for stratum in strata if soil_of(stratum) in CLAYEY]:
            facts["variant.treated_saturation"] = known(lambda: max(stratum.need("saturation") for stratum in clayey))
        return facts

    def natural_strata(self) -> list[Stratum]:
        """The soil in the treated depth, cut to it."""
        return self.case.ground.cut(self.depth_m, self.bottom_m)


def known(find: Callable[[], FactValue]) -> FactValue:
    """The value of a fact, or what it lacks."""
    try:
        return find()
    except Missing as lack:
        return Unknown(lack.needs)
