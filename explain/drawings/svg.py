"""Drawings as SVG, at their true scale on paper."""

import textwrap
from collections.abc import Sequence

from explain.drawings.geometry import Point
from explain.drawings.view import PENS, TEXT_MM, Circle, Dimension, Line, Patch, Text, View, text_mm
from explain.pictures.hatches import TREATED, soil_hatch
from explain.pictures.svg import Canvas

_PIXELS = 96 / 25.4  # in a millimetre
_DASHES = {"CONTINUOUS": "none", "DASHED": "7 3", "CENTER": "14 3 2 3"}
_SHEET_MM, _LINE_MM, _NOTE_LETTERS = 170.0, 4.2, 105


class _Painter:
    def __init__(self, canvas: Canvas, view: View, corner_mm: Point) -> None:
        self.canvas, self.view, self.corner_mm = canvas, view, corner_mm
        self.left_m, _, _, self.top_m = view.bounds

    def at(self, point: Point) -> Point:
        (x_mm, y_mm), metres = self.corner_mm, self.view.mm(1)
        return _PIXELS * (x_mm + (point[0] - self.left_m) / metres), _PIXELS * (y_mm + (self.top_m - point[1]) / metres)

    def paint(self) -> None:
        for entity in sorted(self.view.entities, key=lambda each: isinstance(each, Text)):
            match entity:
                case Line(layer, points, closed):
                    self._line(layer, [*map(self.at, points + points[:1] * closed)])
                case Patch():
                    self._patch(entity)
                case Circle(layer, centre, radius_m, filled):
                    (x, y), pen = self.at(centre), PENS[layer]
                    fill = pen.fill if filled else "#fff" if layer == "text" else "none"
                    radius = _PIXELS * radius_m / self.view.mm(1)
                    self.canvas.add(
                        "circle",
                        cx=x,
                        cy=y,
                        r=radius,
                        fill=fill,
                        stroke=pen.colour,
                        stroke_width=_PIXELS * pen.width_mm,
                    )
                case Text(layer, at, text, anchor):
                    self.canvas.text(*self.at(at), text, anchor, PENS[layer].colour, font_size=_PIXELS * TEXT_MM)
                case Dimension():
                    self._dimension(entity)

    def _line(self, layer: str, points: Sequence[Point]) -> None:
        pen = PENS[layer]
        dashes = {} if pen.line_type == "CONTINUOUS" else {"stroke_dasharray": _DASHES[pen.line_type]}
        self.canvas.line(points, pen.colour, "none", stroke_width=_PIXELS * pen.width_mm, **dashes)

    def _patch(self, patch: Patch) -> None:
        points = list(map(self.at, patch.points))
        if patch.pattern in (None, "void"):
            self.canvas.line(points, "none", "#fff" if patch.pattern else PENS[patch.layer].fill or "none")
            return
        hatch = TREATED if patch.pattern == "treated" else soil_hatch(str(patch.pattern))
        self.canvas.line(points, "none", hatch.colour)
        self.canvas.line(points, "none", self.canvas.hatch(hatch.path, hatch.ink))

    def _dimension(self, dimension: Dimension) -> None:
        (x1, y1), (x2, y2) = ends = [self.at(end) for end in dimension.ends]
        self._line("dimensions", ends)
        for origin, (x, y) in zip((dimension.start, dimension.end), ends, strict=True):
            self._line("dimensions", [self.at(origin), (x, y)])
            self.canvas.line([(x - 3, y + 3), (x + 3, y - 3)], stroke_width=1.0)
        text, x, y = str(dimension.length_mm), (x1 + x2) / 2, (y1 + y2) / 2
        size = min(TEXT_MM, max(1.8, TEXT_MM * (abs(x2 - x1 + y2 - y1) / _PIXELS - 0.6) / text_mm(text)))
        turn = {"transform": f"rotate(-90 {x:.1f} {y:.1f})"} if dimension.upright else {}
        self.canvas.text(x, y - 3, text, "middle", PENS["text"].colour, font_size=_PIXELS * size, **turn)


def view_svg(view: View) -> str:
    canvas = Canvas(view.title)
    _Painter(canvas, view, (0.0, 0.0)).paint()
    return canvas.svg(*(_PIXELS * side_mm for side_mm in view.size_mm))


def note_lines(view: View) -> list[str]:
    return [line for note in view.notes for line in textwrap.wrap(note, _NOTE_LETTERS)]


def sheet_svg(views: Sequence[View], captions: Sequence[str], heading: str) -> str:
    """One under another, each with its caption and notes."""
    canvas, y_mm = Canvas(heading), 0.0
    width_mm = max(_SHEET_MM, *(view.size_mm[0] for view in views))

    def write(lines: Sequence[str], size_mm: float, **style: object) -> float:
        for row, line in enumerate(lines, 1):
            canvas.text(
                4.0,
                _PIXELS * (y_mm + row * _LINE_MM),
                line,
                "start",
                PENS["text"].colour,
                font_size=_PIXELS * size_mm,
                **style,
            )
        return y_mm + len(lines) * _LINE_MM + 3

    y_mm = write(textwrap.wrap(heading, 90), 3.2)
    for view, caption in zip(views, captions, strict=True):
        y_mm = write(textwrap.wrap(caption, 80), 3.5, font_weight="bold")
        _Painter(canvas, view, ((width_mm - view.size_mm[0]) / 2, y_mm)).paint()
        y_mm += view.size_mm[1]
        y_mm = write(note_lines(view), TEXT_MM) + 4
    return canvas.svg(_PIXELS * width_mm, _PIXELS * y_mm)
