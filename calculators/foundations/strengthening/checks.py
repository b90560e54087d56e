"""Checks that only an existing foundation needs (DBN V.2.1-10-2009, 11.4.6; course manual A, 4.1)."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from calculators.formulas import strengthening
from calculators.formulas.numeric import Array
from calculators.formulas.resistance import MEAN_UNIT_WEIGHT
from calculators.formulas.settlement import BETA
from calculators.foundations.common import soil_resistance
from calculators.foundations.piles.checks import pile_forces_kn
from calculators.foundations.piles.group import PileGroup, Rows, importance_factor
from calculators.foundations.shallow.footing import Footing
from calculators.foundations.strengthening.old_base import (
    aged_resistance_kpa,
    existing,
    old_base,
    old_field,
    past_settlement_cm,
)
from calculators.foundations.strengthening.piles import kept_pressure_kpa, whole_load
from calculators.foundations.strengthening.shallow import Widened
from calculators.model.compression import Compression, compress
from calculators.model.design import AddedSettlement, Trial
from calculators.model.records import BLANK, Check
from calculators.model.remarks import Remark
from kb.norm_tables import rows
from kb.text import say

_OVERPRESS = 1.2  # K_н of formula (4.18)
_REACTION_SHARE = 0.8  # of the old load (practice)
_REACTING_WALL_M = 4.0  # practice


def widened_pressures(footing: Footing) -> Iterator[Check]:
    """Formula (4.6). With no jacking the old load stays where it is, and only the added one is shared."""
    if not isinstance(footing, Widened):
        return
    old, added_kn = footing.old, max(0.0, footing.load.n_kn - footing.old.n_kn)
    ratio, new_m2 = max(1.0, footing.aged_kpa / footing.resistance_kpa), footing.area_m2 - old.area_m2
    before_kpa = old.pressure_kpa - max(0.0, old.n_kn - footing.load.n_kn) / old.area_m2
    value = before_kpa + strengthening.added_pressures_kpa(added_kn, old.area_m2, new_m2, ratio)[0]
    footing.sheet.note("old_part_pressure", value, p_0=before_kpa, m=ratio, N_ad=added_kn, A_0=old.area_m2, A_1=new_m2)
    yield Check("old_part_pressure", value, footing.aged_kpa)


def slab_pressures(slab: Footing) -> Iterator[Check]:
    """The old footings keep their load, and the whole plan shares what is added."""
    case, checks = slab.case, []
    added_kn = sum(max(0.0, load.n_kn - old_base(case, load).n_kn) * load.amount for load in case.loads)
    for old in (old_base(case, load) for load in case.loads):
        limit_kpa = aged_resistance_kpa(case, slab.ground, old, slab.placement.settings["soil_gains"] > 0)
        limit_kpa *= slab.placement.settings["resistance_factor"]
        checks.append((Check("old_part_pressure", old.pressure_kpa + added_kn / slab.area_m2, limit_kpa), old))
    check, old = max(checks, key=lambda pair: pair[0].ratio)
    aged_resistance_kpa(case, slab.ground, old, slab.placement.settings["soil_gains"] > 0, slab.sheet)
    inputs = {"p_0": old.pressure_kpa, "N_ad": added_kn, "A": slab.area_m2}
    slab.sheet.note("old_pressure_in_slab", check.value, **inputs)
    yield check


def _stress_before(trial: Trial) -> Array:
    """Piles are credited with none. A deeper base also replaces the soil that lay above it."""
    case, area, now = trial.case, trial.footprint, trial.stresses
    if isinstance(trial, PileGroup):
        return 0 * now.load
    if trial.load.kind == "building":
        old_kn = sum(old_base(case, load).n_kn * load.amount for load in case.loads)
        return now.load * (1 - (trial.mark.n_kn - old_kn) / (area.b_m * area.l_m) / area.pressure_kpa)
    before = case.once(old_field, case).under(trial.mark.places, area.depth_m)
    return np.asarray(
        before.load + np.maximum(0.0, now.relief - before.relief) * (area.depth_m > existing(case).depth_m)
    )


def settlement_history(trial: Trial) -> Iterator[Check]:
    """The whole settlement is the past and the added one (4.28), and no less than that of a new foundation."""
    case, sheet, now = trial.case, trial.sheet, trial.compression
    stresses = replace(trial.stresses, relief=_stress_before(trial))
    added = Compression(trial.ground, trial.footprint, stresses, now.bottom_m, reloads=False)
    if trial.load.kind == "building":
        past_cm = np.zeros(len(case.plan))
        for load in case.loads:
            past_cm[load.places.spots] = case.once(past_settlement_cm, case, load)
    else:
        past_cm = case.once(past_settlement_cm, case, whole_load(trial))
    trial.settled_cm = past_cm + added.each_cm[trial.mark.places.verticals[1]]
    most_cm, added_cm = float(past_cm.max()), added.settlement_cm
    if sheet.recording:
        found = [
            {
                "z": part.bottom_m,
                "h": (h_m := part.bottom_m - part.top_m),
                "sigma": 1000 * part.settlement_m * e_mpa / (BETA * h_m),
                "E": e_mpa,
            }
            for part in added.sublayers
            if (e_mpa := part.stratum.e_mpa)
        ]
        sheet.note("added_settlement", added_cm, found, beta=BETA)
    sheet.note("settlement_with_past", most_cm + added_cm, s_0=most_cm, s_ad=added_cm)
    if most_cm > (usual_cm := case.limits.known().settlement_cm):  # no strengthening can undo that
        need = Remark("building.existing", say("need.overshot", value=most_cm, limit=usual_cm))
        trial.added["past"] = AddedSettlement(say("settlement.past"), 0.0, (need,))
    else:
        trial.added["past"] = AddedSettlement(say("settlement.past"), max(0.0, most_cm + added_cm - now.settlement_cm))
    state = "satisfactory" if existing(case).cracked is False else "unfit"
    limit_cm = rows("neighbour_limits", structure=case.project.building.structure)[0][state]
    yield Check("added_settlement", added_cm, limit_cm, {}, now.needs)


def shared_base(group: PileGroup) -> Iterator[Check]:
    """The layers under the old base must bear what it keeps. A second estimate of the joint capacity is advice."""
    case, pile, old = group.case, group.pile, old_base(group.case, group.load)
    kept_kpa = kept_pressure_kpa(case, old)
    area = old.footprint(case, kept_kpa)
    backfilled = replace(area, pit_m=(area.b_m, area.l_m))
    for check in soil_resistance.weak_layer(case, case.once(compress, case.ground, backfilled), BLANK):
        yield Check("old_weak_layer", check.value, check.limit, check.details, check.needs)
    toe = group.ground.at(pile.level_m)
    if (
        isinstance(group, Rows)
        and (toe.is_sand or toe.liquidity_index is not None)
        and case.ground.at(old.depth_m).soil != "rock"
    ):
        bored = bool(pile.sizer.variant.foundation.traits.get("bored"))
        if use := strengthening.pile_use(group.step_m / pile.width_m, toe.soil, toe.liquidity_index, bored):
            base_kn = aged_resistance_kpa(case, case.ground, old, False) * old.area_m2
            allowed_kn = pile.capacity_kn / pile.rated.reliability
            joint_kn = strengthening.joint_capacity_kn(base_kn, group.count, use, allowed_kn)
            group.sheet.note("joint_capacity", joint_kn, F_0=base_kn, n=group.count, k=use, N=allowed_kn)
            demand_kn = whole_load(group).n_uls_kn + MEAN_UNIT_WEIGHT * old.depth_m * old.area_m2
            group.facts["variant.joint_shortfall"] = round(100 * (1 - joint_kn / demand_kn), 6)


def jacking_reaction(group: PileGroup) -> Iterator[Check]:
    """The jack presses one pile at a time, against the load that the building has before the works."""
    pile, old = group.pile, old_base(group.case, group.load)
    force_kn = importance_factor(pile) * sum(pile_forces_kn(group)) + pile.drag_kn
    value_kn = _OVERPRESS * pile.rated.reliability * force_kn
    group.sheet.note("jacking_force", value_kn, k=_OVERPRESS, gamma_k=pile.rated.reliability, N=force_kn)
    weight_kn = old.n_kn * (min(_REACTING_WALL_M, group.load.length_m) if group.load.is_wall else 1.0)
    yield Check("jacking_reaction", value_kn, min(_REACTION_SHARE * weight_kn, pile.sizer.parameters["rig_force_kn"]))
