"""How much of the plan separate bases take."""

from collections.abc import Iterator

from calculators.foundations.shallow.footing import Footing
from calculators.model.records import Check


def plan_cover(footing: Footing) -> Iterator[Check]:
    """Told by the mark that carries most of the building, as if every base had its pressure."""
    case, mark = footing.case, footing.mark
    if case.plan_m and mark is max(case.loads, key=lambda load: load.n_kn * load.amount):
        bases_m2 = footing.area_m2 * sum(load.n_kn * load.amount for load in case.loads) / mark.n_kn
        outline_m2 = (case.plan_m[0] + footing.b_m) * (case.plan_m[1] + footing.b_m)
        footing.facts["variant.plan_cover"] = round(100 * bases_m2 / outline_m2, 6)
    return iter(())
