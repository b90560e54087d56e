"""Settlement s_2 of a treated block on which the collapsing soil around it hangs (DBN V.2.1-10-2009, 15.14).

The norm gives no formula. The friction is that on a pile (8.5.5.12), spread over the block's plan (practice).
"""

import math
from collections.abc import Iterator

from calculators.conditions.collapsible import formulas as collapse
from calculators.conditions.collapsible.collapse import own_collapse, soaked
from calculators.formulas.numeric import split
from calculators.formulas.resistance import averaging_depth_m
from calculators.formulas.settlement import BETA
from calculators.formulas.stress import alpha
from calculators.foundations.shallow.footing import Footing
from calculators.model.design import AddedSettlement
from calculators.model.ground import Ground
from calculators.model.records import Check
from calculators.model.remarks import Missing, Remark
from calculators.treatments.deep import DeepTreatment, at_saturation
from calculators.treatments.plots import Plot
from kb.text import say

_SUBLAYER_M = 1.0


def _rows(block: DeepTreatment, ground: Ground, plot: Plot) -> Iterator[dict[str, float]]:
    """The added stress grows down the block's sides, and spreads under it through the least zone of Д.10."""
    own, natural = own_collapse(block.case, block.case.ground), soaked(block.case, block.case.ground)
    if own.needs:
        raise Missing(*own.needs)
    l_m = plot.l_m or math.inf
    perimeter_per_area, stress_kpa = 2 / plot.b_m + 2 / l_m, 0.0
    for upper_m, lower_m, stratum in ground.between(block.depth_m, block.bottom_m):
        for top, bottom in split(upper_m, lower_m, _SUBLAYER_M):
            z_m, h_m, tau_kpa = (top + bottom) / 2, bottom - top, 0.0
            if top < own.bottom_m:
                around = at_saturation(natural.at(z_m))
                sigma_kpa = natural.effective_kpa(min(z_m, collapse.DRAG_GROWS_TO_M))
                tau_kpa = collapse.drag_stress_kpa(sigma_kpa, around.need("phi_deg"), around.need("c_kpa"))
            added_kpa = tau_kpa * h_m * perimeter_per_area
            e_mpa = at_saturation(stratum).need("e_mpa")
            yield {"z": z_m, "h": h_m, "tau": tau_kpa, "sigma": stress_kpa + added_kpa / 2, "E": e_mpa}
            stress_kpa += added_kpa
    end_m = min(block.bottom_m + averaging_depth_m(plot.b_m), ground.rock_below_m(block.bottom_m))
    for upper_m, lower_m, stratum in ground.between(block.bottom_m, end_m):
        for top, bottom in split(upper_m, lower_m, _SUBLAYER_M):
            z_m = (top + bottom) / 2
            sigma_kpa = stress_kpa * alpha(z_m - block.bottom_m, plot.b_m, l_m)
            yield {"z": z_m, "h": bottom - top, "tau": 0.0, "sigma": sigma_kpa, "E": stratum.need("e_mpa")}
    if end_m > ground.bottom_m:
        raise ground.too_short(end_m)


def settlement(footing: Footing) -> Iterator[Check]:
    block, rows = footing.level.treatment, []
    assert isinstance(block, DeepTreatment)
    needs: tuple[Remark, ...] = ()
    try:
        for row in _rows(block, footing.ground, block.plots([footing])[0]):
            rows.append(row)
    except Missing as lack:
        needs = lack.needs
    value_cm = BETA * sum(row["sigma"] * row["h"] / row["E"] for row in rows) / 10
    footing.sheet.note("block_drag_settlement", value_cm, rows, beta=BETA)
    footing.added["block_drag"] = AddedSettlement(say("settlement.block_drag"), value_cm, needs)
    return iter(())
