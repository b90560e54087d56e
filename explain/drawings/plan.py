"""The foundation plan: axes, marks, piles, the treated zone, boreholes, and the hazard where it has a place."""

from collections.abc import Sequence
from dataclasses import replace

from calculators.model.boreholes import are_located, positions_m
from explain.drawings.geometry import Point, box, union_edges
from explain.drawings.scene import Scene
from explain.drawings.solids import ALONG_X, ALONG_Y, Solid, cantilevers
from explain.drawings.view import PENS, Circle, Line, Patch, View, fitted, text_mm

_ROOM_MM = (168.0, 150.0)
_LEAST_BAY_MM = 7.0
_MOST_LABELS = 60
_NOT_DRAWN = ("step_count", "enclosure_m", "drain_length_m")  # works that have a size but no place


def from_above(view: View, solids: Sequence[Solid]) -> None:
    """From the lowest level up, with strips of one level joined. Piles show through their caps."""
    tiers: dict[tuple[bool, float, str], list[Solid]] = {}
    for solid in solids:
        tiers.setdefault(
            (solid.layer == "piles", -solid.top_m if not solid.runs else -solid.bottom_m, solid.layer), []
        ).append(solid)
    for (*_, layer), tier in sorted(tiers.items()):
        pattern = "treated" if layer == "treated" else None
        joined = [solid.corners for solid in tier if not solid.is_round and (solid.runs or pattern)]
        view.entities += [Patch(layer, shape, pattern) for shape in joined]
        view.entities += [Line(layer, list(edge)) for edge in union_edges(joined)]
        for solid in tier:
            if solid.is_round:
                is_solid = bool(PENS[layer].fill) and not solid.hole_m and solid.foot <= 1
                view.entities.append(Circle(layer, solid.centre, solid.size_m[0] * max(1, solid.foot) / 2, is_solid))
                view.entities += [Circle(layer, solid.centre, solid.hole_m / 2)] if solid.hole_m else []
            elif not (solid.runs or pattern):
                view.shape(layer, solid.corners)


class _Plan:
    """In the file's own coordinates."""

    def __init__(self, scene: Scene) -> None:
        self.scene, self.is_turned = scene, scene.case.plan.turned
        self.solids = [self._placed(solid) for piece in scene.pieces for solid in piece.solids]
        self.solids += map(self._placed, cantilevers(scene.pieces))
        self.zones = list(map(self._placed, scene.zones))
        self.reach = [
            extreme(solid.centre[way] + side * solid.half_m(direction) for solid in self.solids + self.zones)
            for extreme, side in ((min, -1), (max, 1))
            for way, direction in enumerate((ALONG_X, ALONG_Y))
        ]

    def at(self, point: Point) -> Point:
        return point[::-1] if self.is_turned else point

    def _placed(self, solid: Solid) -> Solid:
        return replace(solid, centre=self.at(solid.centre), way=self.at(solid.way))

    def draw(self, scale: int) -> View:
        scene, speak = self.scene, self.scene.speak
        view = View("plan", speak.say("drawing.plan"), scale)
        from_above(view, self.zones)
        from_above(view, self.solids)
        self._hazards(view)
        self._neighbours(view)
        self._axes(view)
        self._marks(view)
        self._boreholes(view)
        for trial in scene.trials:
            amount = speak.quantity(trial.mark.amount, "m" if trial.mark.is_wall else "pcs")
            view.notes.append(speak.say("drawing.schedule", mark=scene.mark(trial), amount=amount, size=trial.label))
        if not scene.case.plan.is_stated and not scene.case.project.building.grid and len(scene.case.plan) > 1:
            view.notes.append(speak.say("drawing.laid_out"))
        view.notes += [speak.say(f"drawing.{key}", **scene.works) for key in _NOT_DRAWN if key in scene.works]
        if scene.trials[0].mark.kind == "building" and scene.trials[0].placement.on_piles and len(scene.case.plan) > 1:
            view.notes.append(speak.say("drawing.even_grid"))
        if len(self.zones) == 1 and len(scene.pieces) > 1:
            view.notes.append(speak.say("drawing.whole_zone", b=self.zones[0].size_m[0], l=self.zones[0].size_m[1]))
        elif self.zones:
            view.notes.append(speak.say("drawing.zones"))
        return view

    def _axes(self, view: View) -> None:
        left, bottom, right, top = self.reach
        for way, named in enumerate(self.scene.axes[::-1] if self.is_turned else self.scene.axes):
            start_m, end_m = (left, right) if way else (bottom, top)
            shown_m = thinned(sorted(named), view.mm(_LEAST_BAY_MM))
            for place_m in named:
                stops_m = (end_m + view.mm(2), start_m - view.mm(6), *(start_m - view.mm(mm) for mm in (13, 17, 20)))
                far, near, stub, edge, bubble = ((at_m, place_m) if way else (place_m, at_m) for at_m in stops_m)
                view.line("axes", far, near)
                if place_m in shown_m:
                    view.entities += [Line("dimensions", [stub, edge])] if place_m in (shown_m[0], shown_m[-1]) else []
                    view.bubble(bubble, named[place_m])
            view.chain(shown_m, start_m - view.mm(4), start_m - view.mm(6), bool(way))
            whole_m = [min(named), max(named)] if len(named) > 1 else self.reach[way::2]
            view.chain(whole_m if len(shown_m) != 2 else [], start_m - view.mm(4), start_m - view.mm(13), bool(way))

    def _marks(self, view: View) -> None:
        pieces = self.scene.pieces
        if len(pieces) > _MOST_LABELS:
            usual = max(self.scene.trials, key=lambda trial: trial.mark.amount)
            pieces = [piece for piece in pieces if piece.trial is not usual]
            view.notes.append(self.scene.speak.say("drawing.unlabelled", mark=self.scene.mark(usual)))
        for piece in pieces:
            solid, name = self._placed(piece.solids[0]), self.scene.mark(piece.trial)
            (x, y), half_x, half_y = solid.centre, solid.half_m(ALONG_X), solid.half_m(ALONG_Y)
            if solid.runs:
                is_level = half_x > half_y
                half_x, half_y = (0.3 * half_x, half_y) if is_level else (half_x, 0.3 * half_y)
            elif piece.trial.mark.is_whole:
                half_x, half_y = half_x - view.mm(text_mm(name) + 2), half_y
            view.text((x + half_x + view.mm(0.6), y + half_y + view.mm(0.8)), name)

    def _boreholes(self, view: View) -> None:
        case = self.scene.case
        if len(case.project.site.boreholes) > 1 and are_located(case.project):
            for borehole, (x_m, y_m) in zip(self.scene.boreholes, positions_m(case).tolist(), strict=False):
                x_m, y_m = self.at((x_m, y_m))
                view.entities += [Circle("ground", (x_m, y_m), view.mm(radius_mm)) for radius_mm in (0.5, 1.4)]
                view.text((x_m + view.mm(2), y_m - view.mm(4)), self.scene.speak(borehole.borehole)[:24], layer="water")

    def _neighbours(self, view: View) -> None:
        """The nearest on each side. A project gives no more than the side, so each runs along the whole of it."""
        scene, reach = self.scene, self.scene.case.plan.size_m
        near = [each for each in scene.case.project.site.neighbours or () if each.distance_m < reach[1]]
        for way, side in ((1, "long"), (0, "short")):
            if gaps_m := [each.distance_m for each in near if each.side == side]:
                edge_m = max(piece.reach_m((ALONG_X, ALONG_Y)[way])[1] for piece in scene.pieces)
                band = box(0.0, edge_m + min(gaps_m), reach[not way], edge_m + min(gaps_m) + view.mm(4))
                view.shape("existing", [self.at((x, y) if way else (y, x)) for x, y in band])
        view.notes += [scene.speak.say("drawing.neighbours_note")] if near else []
        if "cantilever_m" in scene.works and not any("cantilevers" in trial.works for trial in scene.trials):
            view.notes.append(scene.speak.say("drawing.cantilever_m", **scene.works))

    def _hazards(self, view: View) -> None:
        scene, speak, site = self.scene, self.scene.speak, self.scene.case.project.site
        length_m, width_m = scene.case.plan.size_m
        if site.karst and (diameter_m := site.karst.sinkhole_diameter_m):
            view.entities.append(Circle("hazard", self.at(sinkhole_centre(scene)), diameter_m / 2))
            view.notes.append(speak.say("drawing.sinkhole_note", value=diameter_m))
        if site.slope and site.slope.height_m and (site.slope.distance_m or 0.0) < 2 * width_m:
            crest_m = width_m + (site.slope.distance_m or 0.0)
            half_m = scene.works.get("retaining_length_m", length_m + 4) / 2
            left_m, right_m = length_m / 2 - half_m, length_m / 2 + half_m
            if thickness_m := scene.works.get("retaining_thickness_m"):
                view.shape("works", list(map(self.at, box(left_m, crest_m - thickness_m, right_m, crest_m))))
            view.line("hazard", self.at((left_m, crest_m)), self.at((right_m, crest_m)))
            for tick in range(41):
                x_m = left_m + tick * half_m / 20
                view.line("hazard", self.at((x_m, crest_m)), self.at((x_m, crest_m + view.mm(2.5 + 2 * (tick % 2)))))
            view.notes.append(speak.say("drawing.crest_note" + "_with_wall" * bool(thickness_m)))


def sinkhole_centre(scene: Scene) -> Point:
    """Under the support nearest to the middle of the plan."""
    plan = scene.case.plan
    x_m, y_m = plan.xy[int(((plan.xy - plan.centre.xy) ** 2).sum(axis=1).argmin())].tolist()
    return x_m, y_m


def thinned(places_m: Sequence[float], least_m: float) -> list[float]:
    """The first, the last, and those between that have room for their names."""
    kept = [places_m[0]]
    for place_m in places_m[1:]:
        kept += (
            [place_m] if place_m == places_m[-1] or min(place_m - kept[-1], places_m[-1] - place_m) >= least_m else []
        )
    return kept


def plan_view(scene: Scene) -> View:
    plan = _Plan(scene)
    left, bottom, right, top = plan.reach
    return fitted(plan.draw, _ROOM_MM, (max(right - left, 8.0), top - bottom))
