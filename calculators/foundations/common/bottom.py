"""The ground under a tank's or silo's contents, where no slab carries them (DBN V.2.1-10-2009, 8.1.3)."""

from collections.abc import Iterator
from contextlib import suppress

from calculators.formulas import bearing, consolidation
from calculators.formulas.numeric import tan_deg
from calculators.foundations.common.founding_depth import unsuitable_top_m
from calculators.foundations.common.soil_resistance import design_resistance_kpa, weak_layer
from calculators.model.case import Case
from calculators.model.compression import Compression, Footprint, compress
from calculators.model.design import Trial
from calculators.model.loads import LOAD_FACTOR
from calculators.model.outline import known_plan_m
from calculators.model.records import BLANK, Check
from calculators.model.remarks import Missing

_SLOW = frozenset({"soft_saturated", "slow_draining"})


def undrained(case: Case, found: Compression) -> Iterator[Check]:
    """A floor on each slowly draining layer (7.10.4); untested, the layer has the strength of its old overburden."""
    ground, area = found.ground, found.area
    for top_m, bottom_m, stratum in ground.between(area.depth_m, found.bottom_m):
        if stratum.marks & _SLOW:
            if c_u_kpa := stratum.layer.c_u_kpa:
                c_kpa = bearing.design_strength(0.0, c_u_kpa, False)[1]
            else:
                phi_deg, c_kpa = bearing.design_strength(stratum.need("phi_deg"), stratum.need("c_kpa"), False)
                c_kpa += ground.effective_kpa((top_m + bottom_m) / 2) * tan_deg(phi_deg)
            gamma_n = bearing.IMPORTANCE_FACTORS[case.project.building.consequence_class]
            n_c = consolidation.undrained_factor(0.0, c_kpa)
            limit_kpa = consolidation.UNDRAINED_CONDITION_FACTOR * n_c * c_kpa / gamma_n
            yield Check("", LOAD_FACTOR * area.stress_kpa(top_m - area.depth_m), limit_kpa)


def _checks(case: Case) -> list[Check]:
    ground, plan_m = case.situations.wetted(), known_plan_m(case)
    depth_m = max(case.basement_m, unsuitable_top_m(ground))
    found = compress(ground, Footprint(*plan_m, depth_m, case.floor_kpa))
    settlement = Check("bottom_settlement", found.settlement_cm, case.limits.known().settlement_cm, {}, found.needs)
    stresses: list[Check] = []
    with suppress(*([Missing] if not settlement.passed else [])):
        stresses += [*weak_layer(case, found, BLANK), *undrained(case, found)]
        if ground.at(depth_m).soil != "rock":
            stresses.append(Check("", case.floor_kpa, design_resistance_kpa(case, ground, plan_m[0], depth_m)))
    worst = sorted(stresses, key=lambda check: check.ratio)[-1:]
    return [settlement, *(Check("bottom_pressure", each.value, each.limit, {}, each.needs) for each in worst)]


def bottom(trial: Trial) -> Iterator[Check]:
    """On the natural ground, since a treatment or piles under the wall do nothing for it."""
    return iter(trial.case.once(_checks, trial.case))
