"""What a ground treatment must provide."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from calculators.case import Case
from calculators.design import Quantities, Trial
from calculators.ground import Ground
from calculators.records import Facts, Missing, Remark, Sheet, Unknown
from kb.entries import Treatment as Entry
from kb.text import Phrase, say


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
        """The thicknesses to try, thinnest first; at least one."""
        return tuple(entry.parameters["thicknesses_m"])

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
        """About the natural soil in the treated depth."""
        ground = self.case.ground
        clayey = [stratum for _, _, stratum in ground.between(self.depth_m, self.bottom_m) if stratum.is_clayey]
        facts: Facts = {
            "variant.treated_m": self.treated_m,
            "variant.treated_bottom_m": self.bottom_m,
            "variant.treated_under_water_m": max(0.0, round(self.bottom_m - ground.water_m, 6)),
            "variant.treated_foreign_soil": any(
                not (stratum.is_clayey or stratum.is_sand)
                for _, _, stratum in ground.between(self.depth_m, self.bottom_m)
            ),
        }
        try:
            if clayey:
                facts["variant.treated_saturation"] = max(stratum.need("saturation") for stratum in clayey)
        except Missing as lack:
            facts["variant.treated_saturation"] = Unknown(lack.needs)
        try:
            facts["variant.treated_on_unsuitable"] = "unsuitable" in ground.at(self.bottom_m).marks
        except Missing as lack:
            facts["variant.treated_on_unsuitable"] = Unknown(lack.needs)
        return facts
