"""The soil column with its groundwater, and foundations drawn in it at one scale for width and depth."""

import math
import textwrap
from collections.abc import Sequence

from calculators.model.design import Trial
from calculators.model.ground import Ground
from calculators.model.remarks import Missing
from calculators.model.stratum import Stratum
from explain.language import Speaker, capitalised
from explain.pictures.hatches import soil_hatch
from explain.pictures.outline import Outline, outline
from explain.pictures.svg import GREY, INK, WATER, Canvas, spread, ticks

_TREATED, _MARKED = "#2b7f86", "#a14e12"
_LEFT, _TOP, _HEIGHT, _LABELS, _LINE = 46.0, 46.0, 380.0, 200.0, 14.0
_CONCRETE, _EXISTING = "#aab1ba", "#b9785f"
_MOST_FOUNDATIONS = 3
_MOST_LABELS = 14


def soil_colour(stratum: Stratum) -> str:
    return soil_hatch(stratum.soil).colour


def soil_column(ground: Ground, speak: Speaker, trials: Sequence[Trial] = ()) -> str:
    """SVG. Of many foundations, the most heavily loaded of each kind come first."""
    heaviest = sorted(trials, key=lambda trial: -trial.load.n_kn)
    firsts = {trial.load.kind: trial for trial in reversed(heaviest)}.values()
    shown = list(dict.fromkeys([*firsts, *heaviest]))[:_MOST_FOUNDATIONS]
    return _Column(ground, speak, {trial: outline(trial) for trial in trials if trial in shown}).draw()


class _Column:
    def __init__(self, ground: Ground, speak: Speaker, outlines: dict[Trial, Outline]) -> None:
        self.ground, self.speak, self.outlines = ground, speak, outlines
        self.canvas = Canvas(speak.say("report.figure.column"))
        self.right = _LEFT + (390.0 if outlines else 130.0)
        self.depth_m = ground.bottom_m
        if outlines:
            lowest_m = max(drawn.bottom_m for drawn in outlines.values())
            zone_m = min(max(map(_zone_bottom_m, outlines)), ground.bottom_m)
            self.depth_m = max(lowest_m, min(ground.bottom_m, math.ceil(1.15 * max(lowest_m, zone_m) + 1)))
        self.scale = _HEIGHT / self.depth_m
        if outlines:
            room = self.right - _LEFT - 48 * (len(outlines) + 1)
            self.scale = min(self.scale, room / sum(drawn.reach_m for drawn in outlines.values()))
        self.bottom = self.y(self.depth_m)

    def y(self, depth_m: float) -> float:
        return _TOP + depth_m * self.scale

    def draw(self) -> str:
        parts = self.ground.between(0, self.depth_m)
        for top_m, bottom_m, stratum in parts:
            colour, path, _, ink = soil_hatch(stratum.soil)
            box = (_LEFT, self.y(top_m), self.right, self.y(bottom_m))
            self.canvas.rect(*box, fill=colour)
            self.canvas.rect(*box, fill=self.canvas.hatch(path, ink), stroke=GREY, stroke_width=0.7)
        self._axis()
        self._water()
        reach = sum(drawn.reach_m for drawn in self.outlines.values()) * self.scale
        gap, left = (self.right - _LEFT - reach) / (len(self.outlines) + 1), _LEFT
        for trial, drawn in self.outlines.items():
            half = drawn.reach_m * self.scale / 2
            self._foundation(trial, drawn, left + gap + half)
            left += gap + 2 * half
        height = max(self._labels(parts), self._legend())
        return self.canvas.svg(self.right + _LABELS, height + 8)

    def _axis(self) -> None:
        self.canvas.text(4, _TOP - 14, self.speak.say("figure.depth"), fill=GREY)
        for depth_m in ticks(self.depth_m, max(2, int((self.bottom - _TOP) / 28))):
            self.canvas.line([(_LEFT - 5, self.y(depth_m)), (_LEFT, self.y(depth_m))], GREY)
            self.canvas.text(_LEFT - 8, self.y(depth_m) + 4, self.speak(depth_m), "end", GREY)
        self.canvas.line([(_LEFT, _TOP), (self.right, _TOP)], stroke_width=1.6)

    def _water(self) -> None:
        if self.ground.water_m <= self.depth_m:
            y = self.y(self.ground.water_m)
            self.canvas.line([(_LEFT, y), (self.right, y)], WATER, stroke_width=1.5, stroke_dasharray="8 4")
            self.canvas.line([(_LEFT + 8, y - 9), (_LEFT + 20, y - 9), (_LEFT + 14, y)], "none", WATER)

    def _foundation(self, trial: Trial, drawn: Outline, axis: float) -> None:
        canvas, speak, scale = self.canvas, self.speak, self.scale
        if drawn.treated:
            width_m, top_m, bottom_m = drawn.treated
            self._treated(axis - width_m * scale / 2, self.y(top_m), axis + width_m * scale / 2, self.y(bottom_m))
        if basement_m := trial.case.basement_m:
            reach = drawn.reach_m * scale / 2 + 22
            self._floor(axis - reach, axis + reach, min(self.y(basement_m), self.bottom))
        for shapes, fill in ((drawn.concrete, _CONCRETE), (drawn.existing, _EXISTING)):
            for shape in shapes:
                canvas.line([(axis + x * scale, self.y(depth)) for x, depth in [*shape, shape[0]]], fill=fill)
        half, y = drawn.width_m * scale / 2, _TOP - 8
        canvas.line([(axis - half, y), (axis + half, y)], GREY)
        for x in (axis - half, axis + half):
            canvas.line([(x, y - 4), (x, y + 4)], GREY)
        canvas.text(axis, y - 7, speak.quantity(drawn.width_m, "m"), "middle")
        name = speak.say("attempt.building") if trial.load.kind == "building" else speak(trial.load.names)
        canvas.text(axis, y - 22, _cut(name, 40 // len(self.outlines)), "middle", font_weight="bold")
        levels, edge = sorted(set(drawn.levels_m)), axis + drawn.reach_m * scale / 2
        tops = spread([self.y(level) - 7 for level in levels], [15] * len(levels), _TOP + 1, self.bottom)
        for level_m, top in zip(levels, tops, strict=True):
            touching = (axis + x * scale for shape in drawn.concrete for x, depth in shape if depth == level_m)
            canvas.line(
                [(max(touching, default=edge), self.y(level_m)), (edge + 3, self.y(level_m)), (edge + 8, top + 7)],
                stroke_width=0.6,
            )
            canvas.tag(edge + 10, top + 11, "−" * (level_m > 0) + speak.number(level_m, ".2f"))

    def _floor(self, left: float, right: float, y: float) -> None:
        self.canvas.line([(left, y), (right, y)], stroke_width=1.8, stroke_dasharray="2 2")

    def _treated(self, left: float, top: float, right: float, bottom: float) -> None:
        self.canvas.rect(left, top, right, bottom, fill="#d6eef0", fill_opacity="0.9")
        self.canvas.rect(
            left, top, right, bottom, fill=self.canvas.hatch("M0 0L12 12M0 12L12 0", _TREATED), stroke=_TREATED
        )

    def _labels(self, parts: Sequence[tuple[float, float, Stratum]]) -> float:
        """The thickest strata are named; returns the lowest point of the text."""
        named = sorted(sorted(parts, key=lambda part: part[0] - part[1])[:_MOST_LABELS], key=lambda part: part[0])
        texts = [self._label(stratum) for _, _, stratum in named]
        middles = [self.y((top_m + bottom_m) / 2) for top_m, bottom_m, _ in named]
        heights = [_LINE * len(lines) + 5 for lines in texts]
        tops = spread([y - h / 2 for y, h in zip(middles, heights, strict=True)], heights, 14, self.bottom)
        for lines, middle, top in zip(texts, middles, tops, strict=True):
            self.canvas.line([(self.right, middle), (self.right + 12, top + 8)], GREY, stroke_width=0.7)
            for row, (text, colour) in enumerate(lines):
                self.canvas.text(self.right + 16, top + 12 + row * _LINE, text, fill=colour)
        return tops[-1] + heights[-1]

    def _label(self, stratum: Stratum) -> list[tuple[str, str]]:
        speak, hazards = self.speak, self.speak.base.pack.hazards
        kind = speak.say(f"word.{stratum.soil}")
        name = speak(stratum.name) if stratum.layer.name else capitalised(kind)
        depths = f"{speak(stratum.top_m)}–{speak.quantity(stratum.bottom_m, 'm')}".replace(" ", "\N{NO-BREAK SPACE}")
        texts = [(_cut(name, 52), INK), (depths if kind in name.casefold() else f"{kind}, {depths}", GREY)]
        texts += [(speak(hazards[mark].name).lower(), _MARKED) for mark in sorted(stratum.marks) if mark in hazards]
        return [(line, colour) for text, colour in texts for line in textwrap.wrap(text, 26)]

    def _legend(self) -> float:
        canvas, speak, y = self.canvas, self.speak, self.bottom + 4
        if math.isfinite(self.ground.water_m):
            y += 17
            canvas.line([(_LEFT, y - 4), (_LEFT + 22, y - 4)], WATER, stroke_width=1.5, stroke_dasharray="8 4")
            canvas.text(_LEFT + 28, y, speak.say("graph.water", value=self.ground.water_m))
        if basement_m := max((trial.case.basement_m for trial in self.outlines), default=0.0):
            y += 17
            self._floor(_LEFT, _LEFT + 22, y - 4)
            canvas.text(_LEFT + 28, y, speak.say("figure.basement", depth=basement_m))
        treated = [trial.placement.sizer.variant.treatment for trial, drawn in self.outlines.items() if drawn.treated]
        if treated:
            y += 17
            self._treated(_LEFT, y - 10, _LEFT + 22, y + 1)
            canvas.text(_LEFT + 28, y, speak(treated[0].name).lower() if treated[0] else speak.say("figure.treated"))
        if strengthened := [drawn for drawn in self.outlines.values() if drawn.existing]:
            keys = [("existing", _EXISTING)] + [("added", _CONCRETE)] * any(drawn.concrete for drawn in strengthened)
            for key, fill in keys:
                y += 17
                canvas.rect(_LEFT, y - 10, _LEFT + 22, y + 1, fill=fill, stroke=INK)
                canvas.text(_LEFT + 28, y, speak.say(f"figure.{key}"))
        if self.depth_m < self.ground.bottom_m:
            y += 17
            canvas.text(_LEFT, y, speak.say("figure.continues", depth=self.ground.bottom_m), fill=GREY)
        return y


def _zone_bottom_m(trial: Trial) -> float:
    try:
        return (trial.compression if hasattr(trial, "field") else trial.alone).bottom_m
    except Missing:
        return math.inf


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"
