"""The drawing of one mark: a section with its steps or cap, its levels, and its plan."""

import math
from dataclasses import replace

from calculators.model.design import Trial
from explain.drawings import sections
from explain.drawings.geometry import Point, Shape, dot, within_levels
from explain.drawings.plan import from_above
from explain.drawings.scene import Scene
from explain.drawings.solids import ALONG_X, Piece, Solid, turned, typical
from explain.drawings.view import View, fitted
from explain.drawings.zones import elements, zone_under

_ROOM_MM = (168.0, 105.0)
_SHOWN_UNDER_CAP_M, _SHOWN_ABOVE_TOE_M, _GAP_M = 1.0, 0.8, 0.15
_MOST_IN_A_CHAIN = 12


def at_origin(piece: Piece) -> Piece:
    """With the support's axis at the origin, and the main moment along x."""

    def local(point: Point, origin: Point) -> Point:
        offset = point[0] - origin[0], point[1] - origin[1]
        return round(dot(offset, piece.way), 6), round(dot(offset, turned(piece.way)), 6)

    solids = [
        replace(each, centre=local(each.centre, piece.centre), way=local(each.way, (0, 0))) for each in piece.solids
    ]
    return Piece(piece.trial, (0.0, 0.0), ALONG_X, solids)


class _Mark:
    """A long pile or a deep zone is drawn with a break, so that the cap stays legible."""

    def __init__(self, scene: Scene, trial: Trial) -> None:
        self.scene, self.trial = scene, trial
        self.piece = piece = at_origin(typical(trial))
        self.solids = sections.in_section(piece, ALONG_X)
        self.zones = [zone for zone in zone_under(piece) if not zone.runs_along(ALONG_X)]
        self.elements = [each for zone in self.zones[:1] if not zone.is_round for each in elements(zone, trial)]
        self.concrete = [solid for solid in self.solids if solid.layer != "piles"] or self.solids[:1]
        self.half_m = max(abs(x) for _, shape in sections.seen(self.solids + self.zones, ALONG_X) for x, _ in shape)
        self.lowest_m = max(solid.bottom_m for solid in self.solids + self.zones)
        self.depth_m = self.lowest_m + 0.6
        self.break_m = trial.placement.underside_m + _SHOWN_UNDER_CAP_M
        resume_m = max(solid.top_m for solid in self.solids + self.zones if solid.bottom_m == self.lowest_m)
        resume_m = min(self.lowest_m, resume_m if resume_m > self.break_m else math.inf) - _SHOWN_ABOVE_TOE_M
        is_long = resume_m - self.break_m > max(2.0, self.half_m)
        self.skipped_m = resume_m - self.break_m - _GAP_M if is_long else 0.0

    def level(self, depth_m: float) -> float:
        return -depth_m if depth_m <= self.break_m else -max(self.break_m, depth_m - self.skipped_m)

    def trim(self, shape: Shape) -> list[Shape]:
        if not self.skipped_m:
            return [shape]
        lower = within_levels(shape, -1e6, -self.break_m - _GAP_M - self.skipped_m)
        return [within_levels(shape, -self.break_m, 1e6), [(x, y + self.skipped_m) for x, y in lower]]

    def draw(self, scale: int) -> View:
        scene, trial, speak = self.scene, self.trial, self.scene.speak
        name = speak.say("attempt.building") if trial.mark.kind == "building" else speak(trial.mark.names)
        view = View(
            f"mark-{scene.trials.index(trial) + 1}",
            speak.say("drawing.section", mark=scene.mark(trial), name=name),
            scale,
        )
        ground, edge_m = trial.case.works, self.half_m + view.mm(8)
        sections.strata(view, ground, -edge_m, edge_m, self.depth_m, self.trim)
        view.line("ground", (-edge_m, 0.0), (edge_m, 0.0))
        if trial.case.basement_m:
            inner_m = trial.case.plan.size_m[1] / 2 if trial.mark.is_whole else edge_m
            left_m = 0.0 if trial.mark.is_wall and trial.mark.places.outside else -inner_m
            sections.basement(view, trial.case, left_m, inner_m, scene.works.get("ballast_m", 0.0))
        on_section = [each for each in self.elements if each.centre[1] == self.zones[0].centre[1]]
        sections.solids(view, self.zones + on_section + self.solids, ALONG_X, self.trim)
        sections.layer_numbers(view, ground, view.mm(3.5) - edge_m, self.depth_m, self.level)
        view.line("axes", (0.0, view.mm(3)), (0.0, self.level(self.depth_m) - view.mm(2)))
        self._dimensions(view, edge_m)
        self._levels(view, edge_m)
        if not trial.mark.is_whole and not self.solids[0].runs:
            self._plan(view)
        view.notes.append(speak.say("drawing.size", mark=scene.mark(trial), size=trial.label))
        if self.elements:
            sizes = trial.dimensions()
            view.notes.append(
                speak.say("drawing.elements", diameter=sizes["column_diameter_m"], spacing=sizes["grid_spacing_m"])
            )
        if self.lowest_m > trial.placement.underside_m and trial.placement.on_piles:
            view.notes.append(speak.say("drawing.pile_length", value=self.lowest_m - trial.placement.underside_m))
        return view

    def _dimensions(self, view: View, edge_m: float) -> None:
        shapes = [shape for _, shape in sections.seen(self.concrete, ALONG_X)]
        stops_m = sorted({x for shape in shapes for x, _ in shape})
        top_m = max(0.0, *(y for shape in shapes for _, y in shape))
        if 2 < len(stops_m) <= _MOST_IN_A_CHAIN:
            view.chain(stops_m, top_m, top_m + view.mm(5))
        is_slab = self.trial.mark.kind == "building"
        base_m = [x for x, _ in shapes[0]] if is_slab else [stops_m[0], stops_m[-1]]
        view.chain(base_m, top_m, top_m + view.mm(12 if len(stops_m) > 2 else 5))
        levels_m = [0.0, *(y for shape in shapes for _, y in shape)]
        view.chain(levels_m + [-self.lowest_m] * (not self.skipped_m), -edge_m, -edge_m - view.mm(4), upright=True)
        below_m = self.level(self.depth_m)
        axes_m = sorted({solid.centre[0] for solid in self.solids if solid.layer == "piles"})
        zones_m = [x for _, shape in sections.seen(self.zones, ALONG_X) for x, _ in shape]
        view.chain(
            (axes_m if len(axes_m) <= _MOST_IN_A_CHAIN else axes_m[:2]) or zones_m, below_m, below_m - view.mm(6)
        )

    def _levels(self, view: View, edge_m: float) -> None:
        scene, trial = self.scene, self.trial
        depths_m = {0.0, trial.placement.underside_m, self.lowest_m, trial.case.basement_m}
        depths_m.add(round(trial.placement.underside_m - trial.body.thickness_m, 6))
        marks = [((0.0, self.level(depth_m)), scene.level(depth_m)) for depth_m in sorted(depths_m)]
        water_m = trial.case.ground.water_m
        is_cut_out = self.break_m < water_m < self.break_m + _GAP_M + self.skipped_m and self.skipped_m
        if water_m < self.depth_m and not is_cut_out:
            view.line("water", (-edge_m, self.level(water_m)), (edge_m, self.level(water_m)))
            marks.append(((edge_m, self.level(water_m)), scene.speak.say("drawing.water", level=scene.level(water_m))))
        sections.levels(view, marks, edge_m + view.mm(3))

    def _plan(self, view: View) -> None:
        (left_m, right_m), (low_m, high_m) = self.piece.reach_m(ALONG_X), self.piece.reach_m(turned(ALONG_X))
        x_m, y_m = view.bounds[2] + view.mm(5) - left_m, -high_m

        def placed(solid: Solid) -> Solid:
            return replace(solid, centre=(solid.centre[0] + x_m, solid.centre[1] + y_m))

        from_above(view, list(map(placed, self.piece.solids)))
        view.line("axes", (x_m + left_m - view.mm(2), y_m), (x_m + right_m + view.mm(2), y_m))
        view.line("axes", (x_m, y_m + low_m - view.mm(2)), (x_m, view.mm(2)))
        xs, ys = zip(*(corner for solid in self.concrete for corner in placed(solid).corners), strict=True)
        axes_m = [placed(solid).centre[1] for solid in self.solids if solid.layer == "piles"]
        inner_m = [min(ys), max(ys), *axes_m] if len(set(axes_m)) > 1 else ys
        view.chain([min(xs), max(xs)], 0.0, view.mm(5))
        view.chain([min(ys), max(ys)], x_m + right_m, x_m + right_m + view.mm(14), upright=True)
        if 2 < len(set(inner_m)) <= _MOST_IN_A_CHAIN:
            view.chain(inner_m, x_m + right_m, x_m + right_m + view.mm(7), upright=True)


def mark_view(scene: Scene, trial: Trial) -> View:
    mark = _Mark(scene, trial)
    return fitted(mark.draw, _ROOM_MM, (2 * mark.half_m, max(2.5, mark.depth_m - mark.skipped_m)))
