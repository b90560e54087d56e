"""Several variants side by side in one soil column, at one scale."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calculators.model.design import Trial
from explain.drawings import sections
from explain.drawings.marks import at_origin
from explain.drawings.scene import signed
from explain.drawings.solids import ALONG_X, Solid, typical
from explain.drawings.view import View, fitted
from explain.drawings.zones import zone_under
from explain.language import Speaker

_ROOM_MM = (168.0, 70.0)
_BAY_MM = 30.0
_WIDEST_M = 7.0  # of a wider foundation only the edge is shown


def section_of(trial: Trial) -> list[Solid]:
    """Of one foundation and the ground treated under it, about the support's axis."""
    piece = at_origin(typical(trial))
    return [solid for solid in zone_under(piece) + piece.solids if not solid.runs_along(ALONG_X)]


def _half_m(solids: Sequence[Solid]) -> float:
    return max(abs(x) for _, shape in sections.seen(solids, ALONG_X) for x, _ in shape)


def _draw(trials: Sequence[Trial], labels: Sequence[str], speak: Speaker, scale: int) -> View:
    view, ground = View("variants", speak.say("drawing.variants"), scale), trials[0].case.works
    placed, marks, x_m = list[tuple[list[Solid], float]](), [], view.mm(6)
    for trial, label in zip(trials, labels, strict=True):
        solids = section_of(trial)
        whole_m, lowest_m = _half_m(solids), max(solid.bottom_m for solid in solids)
        half_m = min(whole_m, _WIDEST_M / 2)
        bay_m = max(view.mm(_BAY_MM), 2 * half_m + view.mm(15))
        axis_m = x_m + bay_m / 2 - view.mm(5)
        shift_m = axis_m + half_m - whole_m
        placed.append(
            ([replace(each, centre=(each.centre[0] + shift_m, each.centre[1])) for each in solids], axis_m - half_m)
        )
        marks.append(((axis_m + half_m + view.mm(0.8), -lowest_m), signed(-lowest_m, speak)[:-1]))
        view.text(
            (axis_m, view.mm(2)), speak.say("drawing.edge_of", name=label) if whole_m > half_m else label, "middle"
        )
        x_m += bay_m
    depth_m = min(ground.bottom_m, max(solid.bottom_m for solids, _ in placed for solid in solids) + view.mm(4))
    sections.strata(view, ground, 0.0, x_m, depth_m)
    view.line("ground", (0.0, 0.0), (x_m, 0.0))
    if (water_m := trials[0].case.ground.water_m) < depth_m:
        view.line("water", (0.0, -water_m), (x_m, -water_m))
    sections.basement(view, trials[0].case, view.mm(6), x_m)
    for solids, left_m in placed:
        sections.solids(view, solids, ALONG_X, sections.right_of(left_m))
    sections.layer_numbers(view, ground, view.mm(3), depth_m)
    for at, text in marks:
        view.text(at, text)
    return view


def sketches(trials: Sequence[Trial], labels: Sequence[str], speak: Speaker) -> View:
    return fitted(partial(_draw, trials, labels, speak), _ROOM_MM, (8.0, 0.0))
