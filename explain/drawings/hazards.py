"""Sections through what threatens the building, or is threatened by it: a slope, and the nearest neighbour."""

import math
from collections.abc import Iterator
from functools import partial

from calculators.conditions.landslide.stability import distance_m
from calculators.model.records import Working
from explain.drawings import sections
from explain.drawings.geology import legend
from explain.drawings.geometry import Shape, area, box, clipped, within_levels
from explain.drawings.scene import Scene
from explain.drawings.solids import ALONG_X, ALONG_Y, Solid
from explain.drawings.view import View, fitted
from kb.schema.conditions.neighbours import Neighbour

_ROOM_MM = (168.0, 115.0)
_ARC_POINTS = 400
_NEIGHBOUR_BASE_M, _NEIGHBOUR_WALL_M, _NEIGHBOUR_SHOWN_M = 1.2, 0.5, 4.0  # schematic


def hazard_views(scene: Scene) -> Iterator[View]:
    site = scene.case.project.site
    circles = [each for design in scene.outcome.designs for each in design.workings if each.formula == "slope_factor"]
    circles += [each for each in scene.decision.site_workings if each.formula == "slope_factor"]
    if circles:
        yield fitted(partial(_slope, scene, circles[0]), _ROOM_MM, (scene.case.plan.size_m[1], 0.0))
    near = [each for each in site.neighbours or () if each.foundation_depth_m is not None]
    if near and any(hazard.id == "neighbours" for hazard in scene.decision.hazards):
        yield fitted(partial(_neighbour, scene, min(near, key=lambda each: each.distance_m)), _ROOM_MM, (10.0, 0.0))


def _cut(scene: Scene, direction: tuple[float, float]) -> list[Solid]:
    pieces, zones = scene.cut(direction)
    return zones + [solid for piece in pieces for solid in sections.in_section(piece, direction) or piece.solids]


def _slope(scene: Scene, circle: Working, scale: int) -> View:
    case, speak, slope = scene.case, scene.speak, scene.case.project.site.slope
    assert slope and slope.height_m and slope.angle_deg
    view, width_m, height_m = View("slope", speak.say("drawing.slope"), scale), case.plan.size_m[1], slope.height_m
    crest_m, run_m = width_m + distance_m(case), height_m / math.tan(math.radians(min(slope.angle_deg, 89.9)))
    x_m, y_m, radius_m = crest_m + circle.inputs["x_0"], circle.inputs["y_0"], circle.inputs["r"]

    def surface(at_m: float) -> float:
        return -height_m * min(1.0, max(0.0, (at_m - crest_m) / run_m))

    angles = (math.pi * (1 + step / _ARC_POINTS) for step in range(_ARC_POINTS + 1))
    arc = [(x_m + radius_m * math.cos(angle), y_m + radius_m * math.sin(angle)) for angle in angles]
    arc = [(x, y) for x, y in arc if y <= surface(x)]
    solids, wall_m = _cut(scene, ALONG_Y), scene.works.get("retaining_height_m", 0.0)
    lowest_m = max(height_m, wall_m, *(-y for _, y in arc), *(solid.bottom_m for solid in solids))
    depth_m = min(case.works.bottom_m, lowest_m + 2)
    left_m = min([0.0, *(x for x, _ in arc)]) - 2 - view.mm(6)
    right_m = max([crest_m + run_m, *(x for x, _ in arc)]) + 3

    def under_the_face(shape: Shape) -> list[Shape]:
        upper = clipped(within_levels(shape, -height_m, 0.0), (height_m, run_m), height_m * crest_m)
        lower = within_levels(shape, -1e6, -height_m)
        if not (area(upper) and area(lower)):
            return [upper if area(upper) else lower]
        (_, bottom_m), (_, top_m) = shape[0], shape[-1]
        face = [(crest_m + run_m, -height_m), (crest_m - run_m * top_m / height_m, top_m)]
        return [[(left_m, bottom_m), (right_m, bottom_m), (right_m, -height_m), *face, (left_m, top_m)]]

    sections.strata(view, case.works, left_m, right_m, depth_m, under_the_face)
    view.line("ground", *((x, surface(x)) for x in (left_m, crest_m, crest_m + run_m, right_m)))
    if (water_m := case.ground.water_m) < depth_m:
        view.line(
            "water",
            (left_m, -water_m),
            (right_m if water_m > height_m else crest_m + run_m * water_m / height_m, -water_m),
        )
    sections.basement(view, case, 0.0, width_m)
    sections.solids(view, solids, ALONG_Y)
    sections.layer_numbers(view, case.works, left_m + view.mm(3.5), depth_m)
    if arc:
        view.line("hazard", *arc)
        view.line("axes", arc[0], (x_m, y_m), arc[-1])
    view.text((x_m + view.mm(1), y_m + view.mm(1)), f"O; r = {speak.quantity(radius_m, 'm')}", layer="hazard")
    view.chain([0.0, width_m, crest_m, crest_m + run_m], 0.0, view.mm(5))
    view.chain([0.0, -height_m], right_m, right_m + view.mm(6), upright=True)
    view.notes += [
        legend(case.works, speak),
        speak.say("drawing.slip_note", factor=circle.value, angle=slope.angle_deg),
    ]
    if wall_m:
        thickness_m = scene.works["retaining_thickness_m"]
        view.shape("works", box(crest_m - thickness_m, -wall_m, crest_m, 0.0))
        view.chain([0.0, -wall_m], left_m, left_m - view.mm(4), upright=True)
        view.notes.append(
            speak.say("drawing.wall_note", thickness=thickness_m, height=wall_m, force=scene.works["retaining_kn_m"])
        )
    return view


def _neighbour(scene: Scene, neighbour: Neighbour, scale: int) -> View:
    case, speak, base_m = scene.case, scene.speak, neighbour.foundation_depth_m or 0.0
    view, direction = (
        View("neighbour", speak.say("drawing.neighbour"), scale),
        ALONG_Y if neighbour.side == "long" else ALONG_X,
    )
    solids = _cut(scene, direction)
    built = [solid for solid in solids if solid.layer != "treated"]
    edge_m = max(x for _, shape in sections.seen(built, direction) for x, _ in shape)
    face_m, wall_m = (
        edge_m + neighbour.distance_m,
        scene.works.get("separating_wall_m") or scene.works.get("pit_wall_m", 0.0),
    )
    left_m, right_m = edge_m - 9.0, face_m + _NEIGHBOUR_SHOWN_M
    lowest_m = max(wall_m, neighbour.tip_depth_m or base_m, *(solid.bottom_m for solid in solids))
    depth_m = min(case.works.bottom_m, lowest_m + 2)
    sections.strata(view, case.works, left_m, right_m, depth_m)
    view.line("ground", (left_m, 0.0), (right_m, 0.0))
    if (water_m := case.ground.water_m) < depth_m:
        view.line("water", (left_m, -water_m), (right_m, -water_m))
    sections.basement(view, case, max(0.0, left_m), case.plan.size_m[direction == ALONG_Y])
    sections.solids(view, solids, direction, sections.right_of(left_m))
    sections.layer_numbers(view, case.works, right_m - view.mm(3.5), depth_m)
    middle_m, half_m = face_m + _NEIGHBOUR_BASE_M / 2, _NEIGHBOUR_WALL_M / 2
    view.shape("existing", box(middle_m - half_m, -base_m, middle_m + half_m, 1.5))
    view.shape("existing", box(face_m, -base_m, face_m + _NEIGHBOUR_BASE_M, min(0.0, 0.4 - base_m)))
    if tip_m := neighbour.tip_depth_m:
        half_m = (neighbour.pile_width_m or 0.3) / 2
        view.shape("existing", box(middle_m - half_m, -tip_m, middle_m + half_m, -base_m))
    view.chain([edge_m, face_m], 0.0, view.mm(5))
    depths_m = {0.0, base_m, lowest_m, wall_m, *(trial.placement.underside_m for trial in scene.trials)}
    sections.levels(
        view, [((face_m, -each_m), scene.level(each_m)) for each_m in sorted(depths_m)], right_m + view.mm(3)
    )
    view.notes += [legend(case.works, speak), speak.say("drawing.neighbour_note")]
    if wall_m:
        at_m = (edge_m + face_m) / 2
        view.shape("works", box(at_m - view.mm(0.5), -wall_m, at_m + view.mm(0.5), 0.0))
        view.notes.append(speak.say("drawing.sheet_wall_note", depth=wall_m))
    return view
