"""Where the boreholes lie on the plan, and how what is found in them is carried to the supports between."""

import math
from typing import NamedTuple

import numpy as np

from calculators.formulas.numeric import Array
from calculators.model.case import Case
from calculators.model.remarks import Remark
from kb.schema.project import Project
from kb.text import say

_USUAL_DISTANCE_M = 15.0
_NEAR_PLAN_M = 50.0  # coordinates farther off are not from the plan's corner


class Boreholes(NamedTuple):
    """`weights` turn a value in each borehole into one at each spot of the plan."""

    distances_m: Array
    weights: Array


def are_located(project: Project) -> bool:
    return all(hole.x_m is not None and hole.y_m is not None for hole in project.site.boreholes)


def _usual_distance_m(project: Project) -> float:
    """Between boreholes with no coordinates: as if they were spread over the plan, but a bay apart at least."""
    building, count = project.building, len(project.site.boreholes)
    length_m = max(building.plan_m) if building.plan_m else building.length_m
    return max(6.0, length_m / (count - 1)) if length_m else _USUAL_DISTANCE_M


def _stated_xy(case: Case) -> Array:
    xy = np.array([(hole.x_m, hole.y_m) for hole in case.project.site.boreholes], dtype=float)
    return xy[:, ::-1] if case.plan.turned else xy


def _are_on_plan(case: Case) -> bool:
    xy = _stated_xy(case)
    return bool(np.all((xy > -_NEAR_PLAN_M) & (xy - _NEAR_PLAN_M < case.plan.size_m)))


def position_assumptions(case: Case) -> list[Remark]:
    project = case.project
    if len(project.site.boreholes) < 2:
        return []
    if not are_located(project):
        return [Remark("site.boreholes", say("assume.borehole_distance", value=_usual_distance_m(project)))]
    return [] if _are_on_plan(case) else [Remark("site.boreholes", say("assume.boreholes_centred"))]


def positions_m(case: Case) -> Array:
    """On the plan, as stated or as assumed; there must be two boreholes or more."""
    count, centre = len(case.project.site.boreholes), case.plan.centre.xy
    if not are_located(case.project):
        return np.asarray(centre + np.outer(np.arange(count) - (count - 1) / 2, (_usual_distance_m(case.project), 0.0)))
    xy = _stated_xy(case)
    return xy if _are_on_plan(case) else xy - (xy.min(axis=0) + xy.max(axis=0)) / 2 + centre


def boreholes_of(case: Case) -> Boreholes:
    count, plan = len(case.project.site.boreholes), case.plan
    if count < 2:
        return Boreholes(np.full((1, 1), math.inf), np.ones((len(plan), 1)))
    xy = positions_m(case)
    if are_located(case.project):
        distances_m = np.maximum(1.0, np.linalg.norm(xy[:, None] - xy, axis=2))
    else:
        distances_m = np.full((count, count), _usual_distance_m(case.project))
    return Boreholes(distances_m, _weights(xy, plan.xy))


def _weights(holes: Array, points: Array) -> Array:
    """Cones about the boreholes: along a line of them that is linear between each two, and level past the ends."""
    centre = holes.mean(axis=0)
    _, spreads, axes = np.linalg.svd(holes - centre)
    axes = axes[:1] if spreads[1] < 0.1 * spreads[0] else axes
    holes, points = (holes - centre) @ axes.T, (points - centre) @ axes.T

    def cones(at: Array) -> Array:
        return np.column_stack([np.linalg.norm(at[:, None] - holes, axis=2), np.ones(len(at))])

    system = np.vstack([cones(holes), [*np.ones(len(holes)), 0.0]])
    return np.asarray(cones(points) @ np.linalg.pinv(system))[:, :-1]
