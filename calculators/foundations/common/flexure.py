"""The bending of a slab as a whole under its columns (DBN V.2.1-10-2009, 8.1.18 and 8.1.27)."""

from collections.abc import Iterator, Sequence

import numpy as np

from calculators.formulas import concrete
from calculators.formulas.numeric import Array
from calculators.model import plate
from calculators.model.body import Effort
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.records import Check, Sheet

_MOST_RELIEF = 0.8  # of the load, since soil that was unloaded still yields on reloading


def bends(case: Case) -> bool:
    """Walls alone stiffen a slab."""
    return len(case.plan) > 2 and not (case.plan.is_wall.all() or case.project.building.existing)


def _forces_kn(case: Case) -> Array:
    plan, forces_kn = case.plan, np.zeros(len(case.plan))
    for load in case.marks.supports:
        spots = load.places.spots
        forces_kn[spots] = load.n_kn * np.where(plan.is_wall[spots], plan.length_m[spots], 1.0)
    return forces_kn


def flexure(trial: Trial) -> plate.Flexure | None:
    case, compression = trial.case, trial.compression
    if not bends(case) or compression.needs or not compression.settlement_cm:
        return None
    (length_m, width_m, thickness_m), forces_kn = trial.body.steps[0], case.once(_forces_kn, case)
    sides_m, mean_kpa = (length_m, width_m), float(forces_kn.sum()) / (length_m * width_m)
    yielding = plate.layered(sides_m, compression)
    even_kpa = max(trial.base.weight_kpa - trial.base.dug_kpa, -_MOST_RELIEF * mean_kpa)
    return plate.flexure(yielding, sides_m, thickness_m, case.plan.xy - case.plan.centre.xy, forces_kn, even_kpa)


def settled_cm(trial: Trial, found: plate.Flexure | None) -> Array:
    """Its lowest point has the settlement of formula (Д.1)."""
    whole_cm = trial.compression.each_cm
    return np.maximum(0.0, whole_cm + found.deflections_cm - found.deflections_cm.max()) if found else whole_cm


def whole_slab(trials: Sequence[Trial], sheet: Sheet) -> Iterator[tuple[Check, Trial]]:
    slab = trials[0]
    if found := getattr(slab, "flexure", None):
        moment_knm = slab.mark.most_uls_kn / slab.mark.n_kn * found.moment_knm_m
        effort = Effort("bending", moment_knm, 1.0, slab.body.thickness_m - concrete.COVER_M)
        sheet.note("bending_resistance", effort.resistance, k=1.0, f=concrete.BENDING_KPA, b=1.0, h_0=effort.h0_m)
        yield Check("slab_bending", moment_knm, effort.resistance), slab
