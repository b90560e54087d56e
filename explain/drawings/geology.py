"""The geological section along the building, through its boreholes, with the foundations set in it."""

import math
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import pairwise

from calculators.model.boreholes import are_located, positions_m
from calculators.model.ground import Ground
from calculators.model.stratum import Stratum
from explain.drawings import sections
from explain.drawings.geometry import Shape, box, dot
from explain.drawings.plan import sinkhole_centre, thinned
from explain.drawings.scene import Scene, signed
from explain.drawings.solids import ALONG_X
from explain.drawings.view import View, fitted
from explain.language import Speaker, capitalised

_ROOM_MM = (168.0, 110.0)
_MOST_NAMED = 12


def joined(left: Ground, right: Ground, left_m: float, right_m: float) -> Iterator[tuple[Stratum, Shape]]:
    """Like strata are joined by straight lines, and one that is in a single borehole wedges out at the other."""
    keys = [[(each.soil, each.layer.name) for each in ground.strata] for ground in (left, right)]
    tops_m = [0.0, 0.0]

    def between(stratum: Stratum, *bottoms_m: float) -> tuple[Stratum, Shape]:
        shape = [(left_m, -bottoms_m[0]), (right_m, -bottoms_m[1]), (right_m, -tops_m[1]), (left_m, -tops_m[0])]
        tops_m[:] = bottoms_m
        return stratum, shape

    for kind, i1, i2, j1, j2 in SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes():
        ours, theirs = left.strata[i1:i2], right.strata[j1:j2]
        if kind == "equal":
            yield from (between(a, a.bottom_m, b.bottom_m) for a, b in zip(ours, theirs, strict=True))
        else:
            yield from (between(each, each.bottom_m, tops_m[1]) for each in ours)
            yield from (between(each, tops_m[0], each.bottom_m) for each in theirs)


def legend(ground: Ground, speak: Speaker) -> str:
    def name(stratum: Stratum) -> str:
        return speak(stratum.name) if stratum.layer.name else capitalised(speak.say(f"word.{stratum.soil}"))

    named = [f"{number}\N{NO-BREAK SPACE}— {name(stratum)}" for number, stratum in enumerate(ground.strata, 1)]
    return "; ".join(named[:_MOST_NAMED]) + ("; …" if len(named) > _MOST_NAMED else ".")


class _Geology:
    def __init__(self, scene: Scene) -> None:
        self.scene, case = scene, scene.case
        self.pieces, self.zones = scene.cut(ALONG_X)
        places_m = positions_m(case)[:, 0].tolist() if len(scene.boreholes) > 1 else [case.plan.size_m[0] / 2]
        self.holes = sorted(zip(places_m, scene.boreholes, strict=False), key=lambda hole: hole[0])
        self.solids = [
            solid
            for piece in self.pieces
            for solid in (sections.in_section(piece, ALONG_X) if piece.trial.mark.kind == "building" else piece.solids)
        ]
        xs = [x for _, shape in sections.seen(self.solids + self.zones, ALONG_X) for x, _ in shape]
        self.left_m, self.right_m = min(0.0, *xs, *places_m), max(case.plan.size_m[0], *xs, *places_m)
        self.lowest_m = max(solid.bottom_m for solid in self.solids + self.zones)
        wanted_m = max(1.3 * self.lowest_m + 2, *(trial.compression.bottom_m + 1 for trial in scene.trials))
        self.depth_m = min(max(hole.works.bottom_m for _, hole in self.holes), math.ceil(wanted_m))

    def draw(self, scale: int) -> View:
        scene, speak = self.scene, self.scene.speak
        view = View("geology", speak.say("drawing.geology"), scale)
        left_m, right_m = self.left_m - view.mm(8), self.right_m + view.mm(3)
        self._ground(view, left_m, right_m)
        sections.basement(view, scene.case, 0.0, scene.case.plan.size_m[0], scene.works.get("ballast_m", 0.0))
        self._sinkhole(view)
        sections.solids(view, self.zones + self.solids, ALONG_X, sections.down_to(self.depth_m))
        self._boreholes(view, left_m)
        depths_m = {0.0, self.lowest_m, *(piece.trial.placement.underside_m for piece in self.pieces)}
        marks = [((self.right_m, -depth_m), scene.level(depth_m)) for depth_m in sorted(depths_m)]
        if (water_m := self.holes[-1][1].ground.water_m) < self.depth_m:
            marks.append(((right_m, -water_m), speak.say("drawing.water", level=signed(-water_m, speak))))
        sections.levels(view, marks, right_m + view.mm(3))
        named, bottom_m = scene.axes[0], -self.depth_m
        for place_m in (shown_m := thinned(sorted(named), view.mm(8))):
            view.line("axes", (place_m, view.mm(2)), (place_m, bottom_m - view.mm(8)))
            view.bubble((place_m, bottom_m - view.mm(11)), named[place_m])
        view.chain(shown_m, bottom_m, bottom_m - view.mm(6))
        view.notes.append(
            speak.say("drawing.datum" if scene.datum_m is None else "drawing.datum_at", level=scene.datum_m)
        )
        return view

    def _ground(self, view: View, left_m: float, right_m: float) -> None:
        edges = [(left_m, self.holes[0][1]), *self.holes, (right_m, self.holes[-1][1])]
        edges = edges if len(self.holes) > 1 else [edges[0], edges[-1]]
        for (from_m, first), (to_m, second) in pairwise(edges):
            for stratum, outline in joined(first.works, second.works, from_m, to_m) if to_m > from_m else ():
                for shape in sections.down_to(self.depth_m)(outline):
                    view.shape("soil", shape, stratum.soil)
            if max(first.ground.water_m, second.ground.water_m) < self.depth_m:
                view.line("water", (from_m, -first.ground.water_m), (to_m, -second.ground.water_m))
        view.line("ground", (left_m, 0.0), (right_m, 0.0))

    def _boreholes(self, view: View, left_m: float) -> None:
        speak, case = self.scene.speak, self.scene.case
        if len(self.holes) == 1:
            ground = case.works
            sections.layer_numbers(view, ground, left_m + view.mm(3.5), self.depth_m)
            bottoms_m = [0.0, *(stratum.bottom_m for stratum in ground.strata if stratum.bottom_m <= self.depth_m)]
            for depth_m in thinned(bottoms_m, view.mm(3))[1:]:
                view.text((left_m - view.mm(1), -depth_m - view.mm(1)), speak.number(depth_m, ".2f"), "end")
            view.notes.append(legend(ground, speak))
            return
        for place_m, hole in self.holes:
            half_m, bottom_m = view.mm(0.4), min(self.depth_m, hole.works.bottom_m)
            view.shape("ground", box(place_m - half_m, -bottom_m, place_m + half_m, view.mm(3)), "void")
            view.text((place_m, view.mm(4)), speak(hole.borehole)[:16], "middle", "water")
            sections.layer_numbers(view, hole.works, place_m - view.mm(3.5), self.depth_m)
            bottoms_m = [0.0, *(stratum.bottom_m for stratum in hole.works.strata if stratum.bottom_m <= self.depth_m)]
            for depth_m in thinned(bottoms_m, view.mm(3))[1:]:
                view.text((place_m + view.mm(1), view.mm(0.6) - depth_m), speak.number(depth_m, ".1f"))
        legends: dict[str, list[str]] = {}
        for _, hole in self.holes:
            legends.setdefault(legend(hole.works, speak), []).append(speak(hole.borehole))
        view.notes += [f"{', '.join(names)}: {text}" if len(legends) > 1 else text for text, names in legends.items()]
        view.notes.append(speak.say("drawing.projected" if are_located(case.project) else "drawing.spread"))

    def _sinkhole(self, view: View) -> None:
        karst = self.scene.case.project.site.karst
        if karst and (diameter_m := karst.sinkhole_diameter_m):
            x_m, half_m = dot(sinkhole_centre(self.scene), ALONG_X), diameter_m / 2
            top_m = min(trial.placement.underside_m for trial in self.scene.trials)
            bottom_m = min(self.depth_m, top_m + (karst.sinkhole_depth_m or half_m))
            rim = [
                (x_m - half_m, -top_m),
                (x_m - half_m / 2, -bottom_m),
                (x_m + half_m / 2, -bottom_m),
                (x_m + half_m, -top_m),
            ]
            view.shape("hazard", rim, "void")
            view.chain([x_m - half_m, x_m + half_m], -top_m, view.mm(4))
            view.notes.append(self.scene.speak.say("drawing.sinkhole_note", value=diameter_m))


def geology_view(scene: Scene) -> View:
    geology = _Geology(scene)
    return fitted(geology.draw, _ROOM_MM, (geology.right_m - geology.left_m, geology.depth_m))
