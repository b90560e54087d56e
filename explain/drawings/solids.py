"""The foundations in space: each checked body, with its piles, set at its places on the plan."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from calculators.formulas import piles
from calculators.foundations.piles.group import Cluster, LonePile, PileGroup, Rows
from calculators.foundations.shallow.cross_strip import Crossing
from calculators.foundations.shallow.ring import Ring
from calculators.model.body import pedestal_m
from calculators.model.design import Trial
from calculators.model.layout import Wall
from calculators.model.loads import Load
from explain.drawings.geometry import Point, Shape, box, dot

ALONG_X, ALONG_Y = (1.0, 0.0), (0.0, 1.0)
_HEAD_SLAB_M = 0.3
_OLD_SLAB_M = 0.4  # a survey gives no height for an old base


@dataclass(frozen=True)
class Solid:
    """Upright, with `size_m` along and across `way`. Depths are from the planned surface.

    `foot` is its size at the bottom against that at the top; one that `runs` goes on across `way`, as a strip does.
    """

    layer: str
    centre: Point
    way: Point
    size_m: Point
    top_m: float
    bottom_m: float
    is_round: bool = False
    hole_m: float = 0.0
    foot: float = 1.0
    runs: bool = False

    def half_m(self, direction: Point) -> float:
        if self.is_round:
            return self.size_m[0] / 2
        along, across = abs(dot(self.way, direction)), abs(dot(turned(self.way), direction))
        return (self.size_m[0] * along + self.size_m[1] * across) / 2

    @property
    def corners(self) -> Shape:
        half = self.size_m[0] / 2, self.size_m[1] / 2
        return [moved(self.centre, self.way, corner) for corner in box(-half[0], -half[1], *half)]

    def seen(self, direction: Point) -> list[Shape]:
        """In a section whose x is `direction`, and whose y is the level."""
        middle, half, top, bottom = dot(self.centre, direction), self.half_m(direction), -self.top_m, -self.bottom_m
        if self.hole_m:
            inner = self.hole_m / 2
            return [box(middle - half, bottom, middle - inner, top), box(middle + inner, bottom, middle + half, top)]
        foot = half * self.foot
        return [[(middle - foot, bottom), (middle + foot, bottom), (middle + half, top), (middle - half, top)]]

    def runs_along(self, direction: Point) -> bool:
        return self.runs and abs(dot(self.way, direction)) < 0.5


class Piece(NamedTuple):
    """One foundation: under a column, a straight run of wall, or the whole building. `way` is the main moment's."""

    trial: Trial
    centre: Point
    way: Point
    solids: list[Solid]

    def reach_m(self, direction: Point) -> tuple[float, float]:
        spans = [(dot(solid.centre, direction), solid.half_m(direction) * max(1, solid.foot)) for solid in self.solids]
        return min(at - half for at, half in spans), max(at + half for at, half in spans)


def turned(way: Point) -> Point:
    return -way[1], way[0]


def moved(centre: Point, way: Point, offset_m: Point) -> Point:
    """By so much along and across `way`."""
    along_m, across_m = offset_m
    return centre[0] + along_m * way[0] - across_m * way[1], centre[1] + along_m * way[1] + across_m * way[0]


def runs_of(load: Load) -> list[Wall]:
    """The plan's pieces of wall, joined again where one goes straight on from another."""
    runs: list[Wall] = []
    for spot in (load.places.plan.spots[index] for index in sorted(load.places.spots.tolist())):
        centre, way = (spot.x_m, spot.y_m), (spot.dx, spot.dy)
        start, end = (moved(centre, way, (side * spot.length_m / 2, 0.0)) for side in (-1, 1))
        if runs and math.dist(runs[-1].end, start) < 1e-3 and abs(runs[-1].offsets_m(end)[1]) < 1e-3:
            start = runs.pop().start
        runs.append(Wall(start, end))
    return runs


def _across(run: Wall) -> Point:
    """So that `turned` of it points from the run's start to its end."""
    return (run.end[1] - run.start[1]) / run.length_m, (run.start[0] - run.end[0]) / run.length_m


def pieces(trials: Sequence[Trial]) -> list[Piece]:
    runs = [(trial, run) for trial in trials if trial.mark.is_wall for run in runs_of(trial.mark)]
    placed: list[Point] = []
    found = [_under_wall(trial, run, runs, placed) for trial, run in runs]
    for trial in (trial for trial in trials if not trial.mark.is_wall):
        found += [_at_spot(trial, index) for index in trial.mark.places.spots.tolist()]
    return found


def cantilevers(found: Sequence[Piece]) -> Iterator[Solid]:
    """Over karst the strips run on past each corner of the plan, both ways."""
    piece = next((each for each in found if "cantilevers" in each.trial.works), None)
    if piece is None:
        return
    reach_m, size_m = piece.trial.works["cantilevers"].dimensions["cantilever_m"], piece.trial.case.plan.size_m
    for corner, way in product(box(0.0, 0.0, *size_m), (0, 1)):
        along = (ALONG_X, ALONG_Y)[way]
        centre = moved(corner, along, (math.copysign(reach_m / 2, corner[way] - size_m[way] / 2), 0.0))
        for step, (top_m, bottom_m) in zip(piece.trial.body.steps, _levels_m(piece.trial), strict=True):
            yield Solid("foundation", centre, turned(along), (step.along_m, reach_m), top_m, bottom_m, runs=True)


def typical(trial: Trial) -> Piece:
    """One foundation of a mark, by itself."""
    if not trial.mark.is_wall:
        return _at_spot(trial, int(trial.mark.places.spots[0]))
    length_m = 2 * trial.step_m if isinstance(trial, Rows) else 2.0
    return _under_wall(trial, Wall((0.0, 0.0), (length_m, 0.0)), (), [])


def _levels_m(trial: Trial) -> Iterator[tuple[float, float]]:
    """The top and bottom of each step."""
    bottom_m = trial.placement.underside_m
    for step in trial.body.steps:
        yield round(bottom_m - step.height_m, 6), bottom_m
        bottom_m = round(bottom_m - step.height_m, 6)


def _stem_m(trial: Trial) -> tuple[float, float]:
    """Its top and bottom: a wall rises to the ground, and a pedestal to the floor."""
    bottom_m = round(trial.placement.underside_m - trial.body.thickness_m, 6)
    return min(bottom_m, 0.0 if trial.mark.is_wall else trial.case.basement_m), bottom_m


def _under_wall(trial: Trial, run: Wall, others: Sequence[tuple[Trial, Wall]], placed: list[Point]) -> Piece:
    way, body = _across(run), trial.body

    def strip(level: int | None, width_m: float, top_m: float, bottom_m: float) -> Solid:
        """It runs on to the far face of the strip that it meets."""

        def past_m(end: Point) -> float:
            met = (each.body for each, wall in others if wall.carries(end) and abs(dot(_across(wall), way)) < 0.9)
            widths_m = (
                each.stem_m[1] if level is None else each.steps[min(level, len(each.steps) - 1)].along_m for each in met
            )
            return max(widths_m, default=0.0) / 2

        before_m, after_m = past_m(run.start), past_m(run.end)
        centre, length_m = run.point((run.length_m + after_m - before_m) / 2), run.length_m + before_m + after_m
        return Solid("foundation", centre, way, (width_m, length_m), top_m, bottom_m, runs=True)

    solids = [strip(n, body.steps[n].along_m, *levels_m) for n, levels_m in enumerate(_levels_m(trial))]
    solids.append(strip(None, body.stem_m[1], *_stem_m(trial)))
    if "top_b_m" in (sizes := trial.dimensions()):
        solids = [
            replace(
                strip(0, sizes["top_b_m"], solids[0].top_m, solids[0].bottom_m), foot=sizes["b_m"] / sizes["top_b_m"]
            )
        ]
    if isinstance(trial, Rows) and "side_m" not in sizes and "diameter_m" not in sizes and "l_m" not in sizes:
        solids.append(replace(strip(None, sizes["b_m"], sizes["cap_depth_m"], sizes["tip_depth_m"]), layer="piles"))
    elif isinstance(trial, PileGroup):
        solids += [solid for axis in _along_run(trial, run, placed) for solid in _pile(trial, axis, way)]
    return _with_old(Piece(trial, run.point(run.length_m / 2), way, solids))


def _along_run(trial: PileGroup, run: Wall, placed: list[Point]) -> Iterator[Point]:
    """Evenly, at no more than their pitch; at a junction the piles that already stand there serve both walls."""
    rows = getattr(trial, "rows", 2)
    gaps = math.ceil(run.length_m * trial.count / rows - 1e-6)
    clear_m, earlier = 0.6 * trial.pile.spacing_m, list(placed)
    for gap in range(gaps + 1):
        for row in range(rows):
            aside_m = trial.extent_m[0] * (row / (rows - 1) - 0.5) if rows > 1 else 0.0
            axis = moved(run.point(run.length_m * gap / gaps), _across(run), (aside_m, 0.0))
            if all(math.dist(axis, other) > clear_m for other in earlier):
                placed.append(axis)
                yield axis


def _at_spot(trial: Trial, index: int) -> Piece:
    spot, body, sizes = trial.mark.places.plan.spots[index], trial.body, trial.dimensions()
    centre, way = (spot.x_m, spot.y_m), (spot.dx, spot.dy)
    axes = _pile_axes(trial) if isinstance(trial, PileGroup) else []
    shift = [(min(values) + max(values)) / 2 for values in zip(*axes, strict=True)] or [0.0, 0.0]
    outwards = math.copysign(sizes.get("offset_m", 0.0), spot.y_m - trial.case.plan.size_m[1] / 2)
    middle, solids = moved(centre, way, (shift[0] + outwards, shift[1])), []
    for step, (top_m, bottom_m) in zip(body.steps, _levels_m(trial), strict=True):
        solid = Solid("foundation", middle, way, (step.along_m, step.across_m), top_m, bottom_m)
        if isinstance(trial, Ring):
            solids.append(_annulus(solid, trial.mean_m, step.along_m))
        elif isinstance(trial, Crossing):
            solids += _arms(solid, step.along_m, trial.case.plan.arms_m[index].tolist())
        elif "top_b_m" in sizes:
            wider_m, base_m = sizes["top_b_m"] - sizes["b_m"], (sizes["l_m"], sizes["b_m"])
            size_m = base_m[0] + wider_m, base_m[1] + wider_m
            solids.append(replace(solid, size_m=size_m, foot=base_m[0] / size_m[0]))
        elif isinstance(trial, LonePile):
            solids.append(replace(solid, layer="piles", size_m=trial.pile.plan_m, is_round=trial.pile.is_round))
        elif "old_b_m" in sizes and isinstance(trial, PileGroup):  # its beams take half of this plan
            solids.append(replace(solid, size_m=(trial.cap_m[1] or trial.cap_m[0], trial.cap_m[0])))
        else:
            solids.append(replace(solid, is_round=_is_well(trial)))
    solids += _stems(trial, Solid("foundation", centre, way, (body.stem_m[1], body.stem_m[0]), *_stem_m(trial)))
    if isinstance(trial, PileGroup):
        solids += [solid for axis in axes for solid in _pile(trial, moved(centre, way, axis), way)]
    return _with_old(Piece(trial, centre, way, solids))


def _is_well(trial: Trial) -> bool:
    return bool(trial.placement.sizer.variant.foundation.traits.get("sunk"))


def _annulus(solid: Solid, mean_m: float, width_m: float) -> Solid:
    return replace(solid, size_m=(mean_m + width_m,) * 2, is_round=True, hole_m=max(0.0, mean_m - width_m))


def _arms(solid: Solid, width_m: float, arms_m: Sequence[float]) -> Iterator[Solid]:
    for along, (back_m, forth_m) in ((ALONG_X, arms_m[:2]), (ALONG_Y, arms_m[2:])):
        back_m, forth_m = max(back_m, width_m / 2), max(forth_m, width_m / 2)
        centre = moved(solid.centre, along, ((forth_m - back_m) / 2, 0.0))
        yield replace(solid, centre=centre, way=turned(along), size_m=(width_m, back_m + forth_m), runs=True)


def _stems(trial: Trial, stem: Solid) -> Iterator[Solid]:
    """On a slab, one for each of the building's supports."""
    case = trial.case
    if isinstance(trial, Ring):
        yield _annulus(replace(stem, top_m=min(0.0, stem.top_m)), trial.mean_m, stem.size_m[0])
    elif case.is_lone_tower and case.plan_m and stem.size_m[1] > 2 * case.plan_m[0]:  # the wall of a shaft, unrolled
        yield _annulus(stem, case.plan_m[0] - stem.size_m[0], stem.size_m[0])
    elif trial.mark.kind == "building":
        for load in case.loads:
            for run in runs_of(load) if load.is_wall else ():
                size_m = load.section_m[1], run.length_m + load.section_m[1]
                middle, top_m = run.point(run.length_m / 2), min(0.0, stem.top_m)
                yield replace(stem, centre=middle, way=_across(run), size_m=size_m, top_m=top_m, runs=True)
            for x_m, y_m in () if load.is_wall else case.plan.xy[load.places.spots].tolist():
                yield replace(stem, centre=(x_m, y_m), size_m=pedestal_m(load)[::-1])
    elif min(stem.size_m) > 0:
        yield stem


def _pile_axes(group: PileGroup) -> list[Point]:
    """From the support's axis, along and across the main moment."""
    count, (along_m, across_m) = group.total_count, group.extent_m
    if isinstance(group, Cluster):
        axes = [(x * group.spacing_m, y * group.spacing_m) for x, y in piles.layout(count)]
        return [(y, x) for x, y in axes] if group.is_turned else axes
    is_ring = "old_b_m" in group.dimensions()

    def unevenness(lines: int) -> float:
        return abs(along_m / max(1, lines - 1) - across_m / max(1, count // lines - 1)) + 1e3 * (lines in (1, count))

    along = count // 4 + 1 if is_ring else min((n for n in range(1, count + 1) if count % n == 0), key=unevenness)
    across = along if is_ring else count // along
    return [
        (
            along_m * (i / (along - 1) - 0.5) if along > 1 else 0.0,
            across_m * (j / (across - 1) - 0.5) if across > 1 else 0.0,
        )
        for i in range(along)
        for j in range(across)
        if not is_ring or i in (0, along - 1) or j in (0, across - 1)
    ]


def _pile(group: PileGroup, axis: Point, way: Point) -> Iterator[Solid]:
    pile, head = group.pile, group.works.get(f"cushion of {group.mark.field}")
    sizes, traits = pile.dimensions(), pile.sizer.variant.foundation.traits
    shaft = Solid("piles", axis, way, pile.plan_m, pile.cap_depth_m, pile.level_m, pile.is_round)
    if head:
        top_m, side_m = pile.cap_depth_m + head.dimensions["cushion_m"], head.dimensions["head_slab_m"]
        slab = replace(shaft, size_m=(side_m, side_m), top_m=top_m, bottom_m=top_m + _HEAD_SLAB_M, is_round=False)
        shaft = replace(shaft, top_m=slab.bottom_m)
        yield slab
    if traits.get("sunk"):
        shaft = replace(shaft, hole_m=pile.width_m - 2 * sizes["wall_m"])
    yield replace(shaft, foot=min(1.0, pile.base_m / pile.width_m))
    if (base_m := sizes.get("base_diameter_m", 0.0)) > pile.width_m:
        height_m = min(pile.length_m, (base_m - pile.width_m) if traits.get("cast") else 0.05)
        yield replace(shaft, top_m=pile.level_m - height_m, foot=base_m / pile.width_m, is_round=True)


def _with_old(piece: Piece) -> Piece:
    """In a strengthening, the old footing stands within the concrete that is added."""
    sizes, added = piece.trial.dimensions(), [solid for solid in piece.solids if solid.layer == "foundation"]
    if "old_depth_m" not in sizes:
        return piece
    rest, base, depth_m = (
        [solid for solid in piece.solids if solid.layer != "foundation"],
        added[0],
        sizes["old_depth_m"],
    )
    if "old_b_m" not in sizes:  # a slab between old walls
        return piece._replace(solids=[base, *(replace(solid, layer="existing") for solid in added[1:])])
    mark, top_m = piece.trial.mark, max(0.0, depth_m - _OLD_SLAB_M)
    old_m = (
        (sizes["old_b_m"], base.size_m[1])
        if mark.is_wall
        else (sizes.get("old_l_m", sizes["old_b_m"]), sizes["old_b_m"])
    )
    old = replace(base, layer="existing", size_m=old_m, top_m=top_m, bottom_m=depth_m)
    stem_m = (mark.section_m[1], base.size_m[1]) if mark.is_wall else pedestal_m(mark)[::-1]
    stem = replace(old, size_m=(min(stem_m[0], old_m[0]), min(stem_m[1], old_m[1])), top_m=0.0, bottom_m=top_m)
    new = [base] if rest or base.size_m[0] > old_m[0] or base.size_m[1] > old_m[1] else []
    if base.bottom_m > depth_m and not rest:
        new = [replace(base, top_m=min(depth_m, base.top_m))]
    if jacket_m := sizes.get("jacket_m"):
        size_m = stem.size_m[0] + 2 * jacket_m, stem.size_m[1] + 2 * jacket_m * (not mark.is_wall)
        new.append(replace(stem, layer="foundation", size_m=size_m))
    return piece._replace(solids=[*new, old, stem, *rest])
