"""What every section draws: strata, water, the basement, foundations and their levels."""

from collections.abc import Callable, Iterable, Sequence

from calculators.model.case import Case
from calculators.model.ground import Ground
from explain.drawings.geometry import Point, Shape, area, box, clipped, within_levels
from explain.drawings.solids import Piece, Solid
from explain.drawings.view import Line, Patch, View, text_mm
from explain.pictures.svg import spread

Trim = Callable[[Shape], Iterable[Shape]]


def whole(shape: Shape) -> list[Shape]:
    return [shape]


def strata(view: View, ground: Ground, left_m: float, right_m: float, depth_m: float, trim: Trim = whole) -> None:
    for top_m, bottom_m, stratum in ground.between(0, depth_m):
        for shape in trim(box(left_m, -bottom_m, right_m, -top_m)):
            view.shape("soil", shape, stratum.soil)


def layer_numbers(
    view: View, ground: Ground, x_m: float, depth_m: float, level: Callable[[float], float] = lambda m: -m
) -> None:
    """As in the table of soils; a layer too thin for its number goes without."""
    for top_m, bottom_m, stratum in ground.between(0, depth_m):
        if level(top_m) - level(bottom_m) > view.mm(3.5):
            number = ground.strata.index(stratum) + 1
            view.bubble((x_m, (level(top_m) + level(bottom_m)) / 2), str(number), 2.1)


def basement(view: View, case: Case, left_m: float, right_m: float, ballast_m: float = 0.0) -> None:
    if depth_m := case.basement_m:
        view.entities.append(Patch("ground", box(left_m, -depth_m, right_m, view.mm(0.3)), "void"))
        view.line("ground", (left_m, -depth_m), (right_m, -depth_m))
        if ballast_m:
            view.shape("works", box(left_m, -depth_m - ballast_m, right_m, -depth_m))


def seen(solids: Iterable[Solid], direction: Point) -> list[tuple[str, Shape]]:
    """Each outline once, however many stand behind it."""
    found = (
        (solid.layer, tuple((round(x, 4), round(y, 4)) for x, y in shape))
        for solid in solids
        if solid.bottom_m > solid.top_m
        for shape in solid.seen(direction)
    )
    return [(layer, list(shape)) for layer, shape in dict.fromkeys(found)]


def in_section(piece: Piece, direction: Point) -> list[Solid]:
    """Without the walls and strips that run along the section and would hide it."""
    return [solid for solid in piece.solids if not solid.runs_along(direction)]


def solids(view: View, found: Iterable[Solid], direction: Point, trim: Trim = whole) -> None:
    for layer, outline in seen(found, direction):
        for shape in trim(outline):
            if abs(area(shape)) > 1e-9:
                view.shape(layer, shape, "treated" if layer == "treated" else None)


def down_to(depth_m: float) -> Trim:
    return lambda shape: [within_levels(shape, -depth_m, 1e6)]


def right_of(x_m: float) -> Trim:
    return lambda shape: [clipped(shape, (-1.0, 0.0), -x_m)]


def levels(view: View, marks: Sequence[tuple[Point, str]], x_m: float, layer: str = "dimensions") -> None:
    """Level marks in a column at `x_m`, each with a line to its point."""
    ordered = sorted(marks, key=lambda mark: -mark[0][1])
    wanted = [-y / view.mm(1) for (_, y), _ in ordered]
    for ((x, y), text), top in zip(ordered, spread(wanted, [4.0] * len(wanted), min(wanted), 1e9), strict=True):
        shelf, tick = -view.mm(top), view.mm(1.2)
        view.line(layer, (x, y), (x_m + 2 * tick, y))
        view.entities.append(Line(layer, [(x_m - tick, y + tick), (x_m, y), (x_m + tick, y + tick)]))
        start = x_m + 3 * tick
        shelf += 2 * tick
        view.line(layer, (x_m, y), (x_m, y + 2 * tick), (start, shelf), (start + view.mm(text_mm(text)), shelf))
        view.text((start, shelf + view.mm(0.7)), text)
