"""Stresses under the centre of a foundation against depth, with the compressible zone."""

from calculators.model.design import Trial
from calculators.model.remarks import Missing
from explain.language import Speaker
from explain.pictures.soil import soil_colour
from explain.pictures.svg import FAINT, GREY, INK, WATER, Canvas, Point, ticks

_LEFT, _RIGHT, _TOP, _BOTTOM = 60.0, 590.0, 44.0, 334.0
_OWN, _LOAD, _ZONE = "#7a5c2e", "#b23b3b", "#fff3d1"
_STEPS = 60


def stress_diagram(trial: Trial, speak: Speaker) -> str | None:
    """SVG; nothing where the data do not reach to the end of the compressible zone."""
    if not hasattr(trial, "field"):  # the data did not let its foundations be set in one field
        return None
    try:
        zone = trial.compression
        return _draw(trial, speak) if zone.sublayers and not zone.needs else None
    except Missing:
        return None


def _overburden(trial: Trial, depth_m: float) -> list[Point]:
    """Down to a depth, or to the first soil whose weight is unknown."""
    points = []
    for part in trial.ground.slices:
        if part.top_m < depth_m and part.gamma == part.gamma and part.overburden_kpa == part.overburden_kpa:
            bottom_m = min(part.bottom_m, depth_m)
            points += [(part.overburden_kpa, part.top_m)]
            points += [(part.overburden_kpa + part.gamma * (bottom_m - part.top_m), bottom_m)]
    return points


def _draw(trial: Trial, speak: Speaker) -> str:
    area, ground, zone_m = trial.footprint, trial.ground, trial.compression.bottom_m
    depth_m = min(ground.bottom_m, 1.1 * zone_m + 0.3)
    below = [(depth_m - area.depth_m) * step / _STEPS for step in range(_STEPS + 1)]
    own, load = _overburden(trial, depth_m), [(area.stress_kpa(z_m), area.depth_m + z_m) for z_m in below]
    own_kpa, load_kpa = (max(stress for stress, _ in curve) for curve in (own, load))
    scale = (_RIGHT - _LEFT - 110) / (own_kpa + load_kpa)
    axis = _LEFT + 55 + own_kpa * scale

    def y(at_m: float) -> float:
        return _TOP + (_BOTTOM - _TOP) * at_m / depth_m

    canvas = Canvas(speak.say("figure.stresses"))
    canvas.rect(_LEFT, y(area.depth_m), _RIGHT, y(zone_m), fill=_ZONE, fill_opacity="0.7")
    for top_m, bottom_m, stratum in ground.between(0, depth_m):
        canvas.rect(_LEFT - 14, y(top_m), _LEFT, y(bottom_m), fill=soil_colour(stratum), stroke=GREY, stroke_width=0.6)
        canvas.line([(_LEFT, y(bottom_m)), (_RIGHT, y(bottom_m))], FAINT)
    for at_m in ticks(depth_m, 9):
        canvas.text(_LEFT - 20, y(at_m) + 4, speak(at_m), "end", GREY)
    canvas.text(4, _TOP - 26, speak.say("figure.depth"), fill=GREY)
    canvas.text(axis, _TOP - 26, speak.say("figure.stress"), "middle", GREY)
    for stress_kpa in ticks((_RIGHT - _LEFT) / scale, 12):
        for x in sorted({axis - stress_kpa * scale, axis + stress_kpa * scale}):
            if _LEFT <= x <= _RIGHT:
                canvas.line([(x, _TOP - 4), (x, _TOP)], GREY)
                canvas.text(x, _TOP - 8, speak(stress_kpa), "middle", GREY)
    if ground.water_m < depth_m:
        canvas.line([(_LEFT, y(ground.water_m)), (_RIGHT, y(ground.water_m))], WATER, stroke_dasharray="8 4")
        canvas.line([(_RIGHT - 130, _BOTTOM + 18), (_RIGHT - 108, _BOTTOM + 18)], WATER, stroke_dasharray="8 4")
        canvas.text(_RIGHT - 102, _BOTTOM + 22, speak.say("figure.water"))
    for curve, side, colour in ((own, -1, _OWN), (load, 1, _LOAD)):
        points = [(axis + side * stress * scale, y(at_m)) for stress, at_m in curve]
        canvas.line([(axis, points[0][1]), *points, (axis, points[-1][1])], "none", colour, fill_opacity="0.14")
        canvas.line(points, colour, stroke_width=1.8)
    canvas.line([(_RIGHT, _TOP), (_LEFT, _TOP), (axis, _TOP), (axis, _BOTTOM)])
    for at_m in (area.depth_m, zone_m):
        canvas.line([(_LEFT, y(at_m)), (_RIGHT, y(at_m))], INK, stroke_width=0.7, stroke_dasharray="3 3")
        at_own, at_load = ground.overburden_kpa(at_m), area.stress_kpa(at_m - area.depth_m)
        canvas.tag(axis - at_own * scale - 8, y(at_m) + 4, speak(at_own), "end", _OWN)
        canvas.tag(axis + at_load * scale + 8, y(at_m) + 4, speak(at_load), "start", _LOAD)
    thickness = speak.say("figure.zone", value=zone_m - area.depth_m, top=area.depth_m, bottom=zone_m)
    entries = (
        (_OWN, "σ", "zg", speak.say("figure.overburden")),
        (_LOAD, "σ", "zp", speak.say("figure.load")),
        ("#f3d98b", "H", "c", thickness),
    )
    for row, (colour, letter, subscript, meaning) in enumerate(entries):
        line = _BOTTOM + 22 + 18 * row
        canvas.rect(_LEFT, line - 7, _LEFT + 22, line - 1, fill=colour)
        canvas.symbol(_LEFT + 28, line, letter, subscript, f"\N{NO-BREAK SPACE}{meaning}")
    return canvas.svg(_RIGHT + 10, _BOTTOM + 68)
