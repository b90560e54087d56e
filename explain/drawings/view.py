"""One drawing, in metres with y upwards. Text and the gaps round it are in millimetres of paper."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from explain.drawings.geometry import Point, Shape

TEXT_MM = 2.8
SCALES = (20, 25, 40, 50, 75, 100, 150, 200, 250, 300, 400, 500, 800, 1000, 2000, 5000, 10_000, 50_000)
Anchor = Literal["start", "middle", "end"]


class Pen(NamedTuple):
    """How a layer is drawn: `cad_colour` is an index, and `fill` the colour of its closed shapes on paper."""

    colour: str
    cad_colour: int
    width_mm: float
    line_type: str = "CONTINUOUS"
    fill: str | None = None


PENS = {
    "soil": Pen("#7d7462", 8, 0.13),
    "ground": Pen("#1d2329", 7, 0.35),
    "water": Pen("#1f6fb5", 5, 0.35, "DASHED"),
    "axes": Pen("#5b6470", 8, 0.13, "CENTER"),
    "foundation": Pen("#1d2329", 7, 0.35, fill="#d5d9de"),
    "piles": Pen("#1d2329", 4, 0.25, fill="#8e97a3"),
    "existing": Pen("#6e3b28", 34, 0.25, fill="#d9ab97"),
    "treated": Pen("#2b7f86", 3, 0.25, "DASHED"),
    "works": Pen("#4b3f8a", 6, 0.35, fill="#c9c2e8"),
    "hazard": Pen("#b3261e", 1, 0.5),
    "dimensions": Pen("#1d2329", 7, 0.13),
    "text": Pen("#1d2329", 7, 0.13),
}


class Line(NamedTuple):
    layer: str
    points: Shape
    closed: bool = False


class Patch(NamedTuple):
    """An area with no outline. `pattern` is a soil, `treated` or `void`; with none it takes its layer's fill."""

    layer: str
    points: Shape
    pattern: str | None = None


class Circle(NamedTuple):
    layer: str
    centre: Point
    radius_m: float
    filled: bool = False


class Text(NamedTuple):
    """`at` is on the baseline."""

    layer: str
    at: Point
    text: str
    anchor: Anchor = "start"


class Dimension(NamedTuple):
    """Measures x between two points with its line at y = `line_m`; or else y, with its line at that x."""

    start: Point
    end: Point
    line_m: float
    upright: bool

    @property
    def length_mm(self) -> int:
        return round(1000 * abs(self.end[self.upright] - self.start[self.upright]))

    @property
    def ends(self) -> tuple[Point, Point]:
        if self.upright:
            return (self.line_m, self.start[1]), (self.line_m, self.end[1])
        return (self.start[0], self.line_m), (self.end[0], self.line_m)


Entity = Line | Patch | Circle | Text | Dimension


def text_mm(text: str) -> float:
    return TEXT_MM * sum(0.7 if letter.isupper() else 0.3 if letter in " ,.:;" else 0.56 for letter in text)


@dataclass
class View:
    """`notes` are sentences that stand under it."""

    name: str
    title: str
    scale: int
    entities: list[Entity] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def mm(self, paper_mm: float) -> float:
        """The metres that so much paper stands for."""
        return paper_mm * self.scale / 1000

    def line(self, layer: str, *points: Point) -> None:
        self.entities.append(Line(layer, list(points)))

    def shape(self, layer: str, points: Shape, pattern: str | None = None) -> None:
        if len(points) > 2:
            self.entities += [Patch(layer, points, pattern)] if pattern or PENS[layer].fill else []
            self.entities.append(Line(layer, points, closed=True))

    def text(self, at: Point, text: str, anchor: Anchor = "start", layer: str = "text") -> None:
        self.entities.append(Text(layer, at, text, anchor))

    def bubble(self, centre: Point, text: str, radius_mm: float = 3.0) -> None:
        self.entities.append(Circle("text", centre, self.mm(radius_mm)))
        self.text((centre[0], centre[1] - self.mm(1)), text, "middle")

    def chain(self, stops_m: Sequence[float], from_m: float, line_m: float, upright: bool = False) -> None:
        """Dimensions between successive stops; their extension lines start at `from_m`."""
        stops = sorted({round(stop_m, 4) for stop_m in stops_m})
        points = [(from_m, stop_m) if upright else (stop_m, from_m) for stop_m in stops]
        self.entities += [Dimension(points[at], points[at + 1], line_m, upright) for at in range(len(points) - 1)]

    def _reach(self) -> Iterator[Point]:
        for entity in self.entities:
            match entity:
                case Line(points=points) | Patch(points=points):
                    yield from points
                case Circle(centre=(x, y), radius_m=radius_m):
                    yield from ((x - radius_m, y - radius_m), (x + radius_m, y + radius_m))
                case Text(at=(x, y), text=text, anchor=anchor):
                    width_m = self.mm(text_mm(text))
                    left = x - width_m * {"start": 0, "middle": 0.5, "end": 1}[anchor]
                    yield from ((left, y - self.mm(1)), (left + width_m, y + self.mm(TEXT_MM)))
                case Dimension():
                    for x, y in entity.ends:
                        yield from ((x - self.mm(4), y - self.mm(2)), (x + self.mm(2), y + self.mm(4)))

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        (xs, ys), edge_m = zip(*self._reach(), strict=True), self.mm(0.5)
        return min(xs) - edge_m, min(ys) - edge_m, max(xs) + edge_m, max(ys) + edge_m

    @property
    def size_mm(self) -> Point:
        left, bottom, right, top = self.bounds
        return (right - left) / self.mm(1), (top - bottom) / self.mm(1)


def fitted(draw: Callable[[int], View], room_mm: Point, least_m: Point = (0.0, 0.0)) -> View:
    """At the largest standard scale that fits; `least_m` is what it surely covers."""
    least = max(1000 * side_m / side_mm for side_m, side_mm in zip(least_m, room_mm, strict=True))
    for scale in [scale for scale in SCALES if scale >= least] or [math.ceil(least)]:
        view = draw(scale)
        if all(size <= room for size, room in zip(view.size_mm, room_mm, strict=True)):
            break
    return view
