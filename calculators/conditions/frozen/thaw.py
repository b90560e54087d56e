"""Frozen soil that will thaw under the building (practice: the norm gives no method)."""

from collections.abc import Iterator

from calculators.conditions.moving_ground import Movement, lose_shaft, remaining
from calculators.foundations.common.unevenness import movement_ratio
from calculators.foundations.piles.pile import Pile
from calculators.model.design import AddedSettlement, Trial
from calculators.model.records import Check
from calculators.model.remarks import Remark
from kb.text import say

MARK = "frozen"


def thaw(trial: Trial) -> Iterator[Check]:
    """Adds the thawing of all the frozen soil below the base to the settlement."""
    area, ground, result = trial.footprint, trial.ground, Movement()
    for part in remaining(trial.placement, MARK, area.depth_m):
        test = part.natural.layer.frozen
        if test is None or test.thaw_strain is None or test.compressibility_per_mpa is None:
            result.lacks(*part.natural.questions("frozen"))
            continue
        stress_kpa = ground.effective_kpa(part.z_m) + float(trial.pressing_kpa([part.z_m])[0])
        strain = test.thaw_strain + test.compressibility_per_mpa * stress_kpa / 1000
        result.add(part, strain, sigma_z=stress_kpa, A_th=test.thaw_strain, m_th=test.compressibility_per_mpa)
    if MARK in ground.strata[-1].marks:
        result.lacks(Remark(ground.field, say("need.through_frozen", bottom=ground.bottom_m)))
    trial.sheet.note("thaw_settlement", result.value_cm, result.rows)
    trial.added["thaw"] = AddedSettlement(say("settlement.thaw"), result.value_cm, result.needs)
    trial.facts["variant.thaw_cm"] = result.fact
    if not trial.case.limits.needs:
        trial.facts["variant.uneven_thaw"] = round(movement_ratio(trial, result.value_cm), 6)
    return iter(())


def shaft(pile: Pile) -> None:
    crossed = [part for _, _, part in pile.ground.between(pile.cap_depth_m, pile.level_m) if MARK in part.marks]
    if crossed:
        lose_shaft(pile, crossed[-1].bottom_m, hangs=True)
