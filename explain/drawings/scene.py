"""What all the drawings of one variant share: its foundations in space, their marks, and the building's axes."""

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate

from calculators.model.case import Case
from calculators.model.design import Trial
from calculators.model.levels import surface_at
from engine.outcome import Decision, VariantOutcome
from explain.drawings.geometry import Point, dot
from explain.drawings.solids import Piece, Solid, pieces, runs_of, turned
from explain.drawings.zones import crosses, zones
from explain.language import Speaker

_SAME_AXIS_M = 0.05


def mark_name(outcome: VariantOutcome, trial: Trial, speak: Speaker) -> str:
    number = next(number for number, design in enumerate(outcome.designs, 1) if design.trial is trial)
    return speak.say("drawing.mark", number=number)


def signed(level_m: float, speak: Speaker) -> str:
    return speak.number(round(level_m, 3) + 0.0, "+.3f" if round(level_m, 3) else ".3f").replace("-", "−")


class Scene:
    """Its x runs along the longer side of the plan, as in the calculation."""

    def __init__(self, decision: Decision, outcome: VariantOutcome, speak: Speaker) -> None:
        self.decision, self.outcome, self.speak = decision, outcome, speak
        self.trials = [design.trial for design in outcome.designs]
        self.case = self.trials[0].case
        self.pieces = pieces(self.trials)
        self.zones = zones(self.pieces)
        self.works = {
            key: size for trial in self.trials for work in trial.works.values() for key, size in work.dimensions.items()
        }

    def mark(self, trial: Trial) -> str:
        return mark_name(self.outcome, trial, self.speak)

    @cached_property
    def boreholes(self) -> list[Case]:
        found = {each.case.number_of_borehole: each.case for each in (*self.trials[0].elsewhere, self.trials[0])}
        return [found[number] for number in sorted(found)]

    @cached_property
    def datum_m(self) -> float | None:
        """The absolute level of the planned surface."""
        site = self.case.project.site
        own_m = site.boreholes[0].level_m if site.boreholes else None
        natural_m = site.ground_level_m if own_m is None else own_m
        return None if natural_m is None else natural_m + surface_at(site, 0).raised_m

    def level(self, depth_m: float) -> str:
        absolute = "" if self.datum_m is None else f" ({self.speak.number(self.datum_m - depth_m, '.2f')})"
        return signed(-depth_m, self.speak) + absolute

    @cached_property
    def axes(self) -> tuple[dict[float, str], dict[float, str]]:
        """The names of the axes by their x, and by their y. The file's x is numbered, and its y lettered."""
        plan, grid = self.case.plan, self.case.project.building.grid
        lines: tuple[list[float], list[float]] = ([], [])
        for way, bays_m in enumerate((grid.x_m, grid.y_m) if grid else ()):
            lines[way != plan.turned].extend([0.0, *accumulate(bays_m)])
        for load in self.case.loads:
            runs = runs_of(load) if load.is_wall else []
            for way in (0, 1):
                lines[way].extend(run.start[way] for run in runs if abs(run.start[way] - run.end[way]) < _SAME_AXIS_M)
                lines[way].extend([] if load.is_wall else plan.xy[load.places.spots, way].tolist())
        named = [self._named(lines[way] or [0.0, plan.size_m[way]], way == plan.turned) for way in (0, 1)]
        return named[0], named[1]

    def _named(self, places_m: Sequence[float], numbered: bool) -> dict[float, str]:
        letters, kept = self.speak.say("drawing.axis_letters"), list[float]()
        for place_m in sorted(places_m):
            kept += [round(place_m, 3)] if not kept or place_m - kept[-1] > _SAME_AXIS_M else []
        return {
            place_m: str(index + 1) if numbered else letters[index % len(letters)] * (index // len(letters) + 1)
            for index, place_m in enumerate(kept)
        }

    def cut(self, direction: Point) -> tuple[list[Piece], list[Solid]]:
        """The foundations and treated zones on the line along `direction` that passes through most of them."""
        normal = turned(direction)
        middle_m = dot(self.case.plan.size_m, normal) / 2

        def on(at_m: float) -> list[Piece]:
            return [piece for piece in self.pieces if crosses(piece.solids[0], direction, at_m)]

        def worth(at_m: float) -> tuple[float, ...]:
            across = [
                piece for piece in on(at_m) if not (piece.trial.mark.is_wall and piece.solids[0].runs_along(direction))
            ]
            return (
                len({piece.trial for piece in across}),
                len(across),
                len(across) - len(on(at_m)),
                -abs(at_m - middle_m),
            )

        lines_m = sorted({round(dot(piece.solids[0].centre, normal), 2) for piece in self.pieces})
        lines_m += [(lines_m[0] + lines_m[1]) / 2] if len(lines_m) > 1 else []
        at_m = max(lines_m, key=worth)
        found = on(at_m)
        if len(found) < 2 and self.trials[0].mark.is_wall:  # long walls alone: one of them is seen from its side
            found = max(map(on, lines_m), key=len)
            at_m = dot(found[0].solids[0].centre, normal)
        return found, [zone for zone in self.zones if crosses(zone, direction, at_m)]
