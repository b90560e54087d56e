"""What ramming meets, and what it leaves."""

from collections.abc import Sequence

from calculators.model.case import Case
from calculators.model.design import Quantities, Trial
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from calculators.treatments.tamping import Tamping
from kb.base import knowledge
from kb.text import Text

_CRUST_M = 1.0  # topsoil or fill that is stripped


class RammedZone(Tamping):
    """The soil under a rammed base has the target values of heavy tamping, and costs nothing more."""

    def __init__(self, case: Case, name: Text, depth_m: float, treated_m: float) -> None:
        entry = knowledge().pack.treatments["heavy_tamping"].model_copy(update={"name": name})
        super().__init__(case, entry, depth_m, treated_m)

    def dimensions(self, trial: Trial) -> dict[str, float]:
        return {"treated_m": self.treated_m}

    def record(self, sheet: Sheet, trial: Trial) -> None:
        return

    def quantities(self, trials: Sequence[Trial]) -> Quantities:
        return {"rig": 1.0}


def ramming_facts(case: Case, hole_bottom_m: float, zone_bottom_m: float) -> Facts:
    """About the natural soil: the walls of the hole, and all that is compacted."""
    ground, top_m = case.works, max(_CRUST_M, case.basement_m)
    walls = [stratum for _, _, stratum in ground.between(min(top_m, hole_bottom_m - 0.1), hole_bottom_m)]
    reached = [stratum for _, _, stratum in ground.between(top_m, zone_bottom_m)]
    facts: Facts = {
        "variant.rammed_to_m": round(zone_bottom_m, 2),
        "variant.rammed_walls_stand": all(stratum.is_clayey for stratum in walls),
        "variant.rammed_under_water_m": max(0.0, round(zone_bottom_m - ground.water_m, 2)),
        "variant.rammed_boulders": any(part.layer.boulders or part.soil in ("coarse", "rock") for part in reached),
    }
    for key in ("saturation", "void_ratio"):
        try:
            if values := [stratum.need(key) for stratum in reached if stratum.is_clayey]:
                facts[f"variant.rammed_{key}"] = max(values)
        except Missing as lack:
            facts[f"variant.rammed_{key}"] = Unknown(lack.needs)
    return facts
