"""The building's foundations as line loads along a slope."""

from collections.abc import Iterator

import numpy as np

from calculators.conditions.landslide.slip_circle import Loads
from calculators.formulas.numeric import Array
from calculators.model.case import Case
from calculators.model.loads import LOAD_FACTOR
from calculators.model.stresses import Base, Field, Patches, Setting, Shape

# The edges of the bands into which the loads are gathered, from the nearest foundation.
EDGES_M: Array = np.concatenate([np.arange(0, 6, 0.25), 6 * 1.08 ** np.arange(60)])
MIDDLES_M: Array = (EDGES_M[1:] + EDGES_M[:-1]) / 2
USUAL_PRESSURE_KPA = 250.0  # of the footings with which a site is judged before any is sized (practice)


def usual_field(case: Case) -> Field:
    bases = []
    for load in case.loads:
        area_m2 = load.n_kn / USUAL_PRESSURE_KPA
        shape = Shape(area_m2) if load.is_wall else Shape(area_m2**0.5, area_m2**0.5)
        bases.append(Base(load, shape, case.basement_m, 0.0, in_pit=True))
    return Field(bases, Setting(case.basement_m, case.floor_kpa))


def rows(field: Field, distance_m: float) -> Iterator[Loads]:
    """Design loads per metre of the slope, for each side of the plan that may face the crest.

    A basement's soil is not credited, since the slip that runs under it is the same.
    """
    patches, seen = field.patches(relief_share=0.0), set()
    for axis, sign in ((1, 1), (1, -1), (0, 1), (0, -1)):
        forces_kn, depths_m = _gathered(field, patches, axis, sign)
        if (key := forces_kn.round(1).tobytes()) not in seen:
            seen.add(key)
            behind_m = np.tile(distance_m + MIDDLES_M, len(depths_m))
            yield Loads(behind_m, np.repeat(depths_m, len(MIDDLES_M)), LOAD_FACTOR * forces_kn.ravel())


def _gathered(field: Field, patches: Patches, axis: int, sign: int) -> tuple[Array, Array]:
    """In each band at each level."""
    cos = np.abs(patches.along[:, axis])
    sin = np.sqrt(np.maximum(0, 1 - cos**2))
    across_m, along_m = (patches.sides_m * np.column_stack(pair) for pair in ((cos, sin), (sin, cos)))
    across_m, along_m = np.maximum(across_m.sum(axis=1), 1e-3), along_m.sum(axis=1)
    near_m = sign * patches.xy[:, axis] - across_m / 2
    near_m -= near_m.min()
    facing_m = max(field.plan.size_m[1 - axis], float(along_m.max()))
    shares = np.diff(np.clip((EDGES_M - near_m[:, None]) / across_m[:, None], 0, 1), axis=1)
    forces_kn = np.maximum(0.0, patches.pressure_kpa * patches.sides_m.prod(axis=1)) / facing_m
    depths_m = np.unique(levels_m := np.floor(2 * patches.depth_m) / 2)
    return np.asarray(((levels_m == depths_m[:, None]) * forces_kn) @ shares), depths_m
