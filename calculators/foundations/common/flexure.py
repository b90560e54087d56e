"""The bending of a slab as a whole under its supports (DBN V.2.1-10-2009, 8.1.18 and 8.1.27)."""

from collections.abc import Iterator, Sequence

import numpy as np

from calculators.formulas import concrete
from calculators.formulas.numeric import Array
from calculators.model import plate
from calculators.model.body import Effort
from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.records import Check, Sheet

_RIGID_HEIGHT = 0.75  # of the length
# Practice:
_ACTING_HEIGHT_M = 12.0
_WALLS_KPA = 40e3  # 3 GPa, a fifth of it for openings and joints, in walls of 0.4 m at 6 m
_MOST_RELIEF = 0.8  # of the load, since soil that was unloaded still yields on reloading


def _is_braced(case: Case) -> bool:
    return case.limits.rigid_length_to_height is not None and bool(case.plan.is_wall.any())


def bends(case: Case) -> bool:
    """A short, tall box of walls is rigid (8.1.26)."""
    is_rigid = _is_braced(case) and (case.limits.rigid_length_to_height or 0.0) <= 1 / _RIGID_HEIGHT
    return len(case.plan) > 2 and not (is_rigid or case.project.building.existing)


def _walls_knm(case: Case) -> float:
    """The rigidity that the lower storeys of a rigid building add, per metre."""
    height_m = min(case.project.building.height_m or 0.0, _ACTING_HEIGHT_M)
    return _WALLS_KPA * height_m**3 / 12 if _is_braced(case) else 0.0


def _forces_kn(case: Case) -> Array:
    plan, forces_kn = case.plan, np.zeros(len(case.plan))
    for load in case.marks.supports:
        spots = load.places.spots
        forces_kn[spots] = load.n_kn * np.where(plan.is_wall[spots], plan.length_m[spots], 1.0)
    return forces_kn


def flexure(trial: Trial) -> plate.Flexure | None:
    """Piles carry the load down to their toes, and add no stiffness."""
    case, compression = trial.case, trial.compression
    if not bends(case) or compression.needs or not compression.settlement_cm:
        return None
    (length_m, width_m, thickness_m), forces_kn = trial.body.steps[0], case.once(_forces_kn, case)
    sides_m, mean_kpa = (length_m, width_m), float(forces_kn.sum()) / (length_m * width_m)
    yielding = plate.layered(sides_m, compression)
    even_kpa = (
        0.0 if trial.placement.on_piles else max(trial.base.weight_kpa - trial.base.dug_kpa, -_MOST_RELIEF * mean_kpa)
    )
    return plate.flexure(
        yielding, sides_m, thickness_m, case.plan.xy - case.plan.centre.xy, forces_kn, even_kpa, _walls_knm(case)
    )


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
