"""A building as a designer would give it: on a real plan, with combinations, sections and a floor load."""

from itertools import accumulate

from kb.text import Lang
from osnova.generator.dice import Data, Dice, templates

_LAID_OUT_BY = ("count", "length_m", "spacing_m")
_USUAL_BAY_M = 6
_LOW_M = 7


def as_designed(dice: Dice, building: Data, supports: list[Data], lang: Lang) -> tuple[Data, list[Data]]:
    """A plain building comes back as it is."""
    data = templates("designs")
    building = building | dice.draw({key: data[key] for key in ("floor_load_kpa", "use")})
    if building["height_m"] <= _LOW_M or building["structure"] == "silo":
        building |= dice.draw(data["other_structures"].get(building["structure"])) or {}
    plan = dice.draw(data["plan"])
    if plan and all(support["kind"] in ("column", "wall") for support in supports):
        bays = range(round(building["length_m"] / _USUAL_BAY_M))
        spans = round(building["width_m"] / _USUAL_BAY_M)
        grid = {"x_m": [dice.draw(data["bay_m"]) for _ in bays], "y_m": [_USUAL_BAY_M] * spans}
        building = building | {"length_m": sum(grid["x_m"])}
        supports = _placed(supports, grid)
        if plan == "grid":
            building, supports = building | {"grid": grid}, [_counted(support) for support in supports]
        else:
            supports = _with_corners(supports, dice.draw(data["corner_share"]), data["corners"][lang])
    combinations = dice.draw(data["combinations"])
    section = dice.draw({"section_m": data["section_m"]})
    return building, [_loaded(support, combinations, section, lang) for support in supports]


def _placed(supports: list[Data], grid: Data) -> list[Data]:
    """The first support stands round the edge and the second inside; a lone one stands on every axis."""
    xs, ys = ([0, *accumulate(grid[axis])] for axis in ("x_m", "y_m"))
    placed = []
    for index, support in enumerate(supports):
        if support["kind"] == "wall":
            edge = [[0, 0, xs[-1], 0], [0, ys[-1], xs[-1], ys[-1]], [0, 0, 0, ys[-1]], [xs[-1], 0, xs[-1], ys[-1]]]
            inside = [[0, y, xs[-1], y] for y in ys[1:-1]]
        else:
            edge = [[x, y] for x in xs for y in ys if x in (0, xs[-1]) or y in (0, ys[-1])]
            inside = [[x, y] for x in xs[1:-1] for y in ys[1:-1]]
        at = edge + inside if len(supports) == 1 else inside if index else edge
        placed.append({key: value for key, value in support.items() if key not in _LAID_OUT_BY} | {"at": at})
    return placed


def _counted(support: Data) -> Data:
    """On a grid, only how much there is of a support is stated."""
    at = support["at"]
    rest = {key: value for key, value in support.items() if key != "at"}
    if support["kind"] == "wall":
        return rest | {"length_m": sum(x2 - x1 + y2 - y1 for x1, y1, x2, y2 in at)}
    return rest | {"count": len(at)}


def _with_corners(supports: list[Data], share: float, name: str) -> list[Data]:
    """Corner columns carry less, and so are a support of their own."""
    outer, *others = supports
    if outer["kind"] != "column" or len(outer["at"]) <= 4:
        return supports
    far_x, far_y = max(outer["at"])
    corners = [[x, y] for x in (0, far_x) for y in (0, far_y)]
    loads = {key: round(value * share) for key, value in outer.items() if key.endswith(("_kn", "_knm"))}
    rest = [place for place in outer["at"] if place not in corners]
    return [outer | {"at": rest}, *others, outer | loads | {"name": name, "at": corners}]


def _loaded(support: Data, combinations: list[Data] | None, section: Data, lang: Lang) -> Data:
    if support["kind"] not in ("column", "wall"):
        return support
    if support["kind"] == "column":
        support = support | section
    if combinations is None:
        return support
    lever = 1 if support["kind"] == "column" else 0.3  # a wall takes little moment across it
    scales = {"n_kn": support["n_kn"], "m_knm": lever * support["n_kn"], "h_kn": lever * support["n_kn"]}
    stated = [
        drawn | {"name": drawn["name"][lang]} | {key: round(drawn[key] * scales[key]) for key in scales if key in drawn}
        for drawn in combinations
    ]
    return support | {"combinations": stated}
