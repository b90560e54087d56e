"""A building with loads that follow from its storeys and its grid."""

import math

from kb.text import Lang
from osnova.generator.dice import Data, Dice, templates

_STOREY_M = 3


def draw_building(dice: Dice, kinds: list[str] | None, lang: Lang) -> tuple[Data, list[Data]]:
    """The building and its supports. `kinds` narrows the choice in buildings.yaml."""
    data = templates("buildings")
    kind = dice.one_of(kinds) if kinds else dice.draw(data["choice"])
    building: Data = dice.draw(data["any"] | data["kinds"][kind])
    supports, storeys = building.pop("supports"), building.pop("storeys", 1)
    building.setdefault("height_m", _STOREY_M * storeys + 1)
    building.setdefault("length_m", building["width_m"])
    first = ("structure", "length_m", "width_m", "height_m")
    building = {key: building[key] for key in first} | building
    return building, [_loaded(support, building, storeys, lang) for support in supports]


def _loaded(drawn: Data, building: Data, storeys: int, lang: Lang) -> Data:
    length, width, spacing = building["length_m"], building["width_m"], drawn.get("spacing_m")
    n_kn = drawn["storey_kn"] * storeys
    support = {"name": drawn["name"][lang], "kind": drawn["kind"], "n_kn": n_kn}
    support |= {"m_knm": round(n_kn * drawn.get("eccentricity_m", 0)), "h_kn": round(n_kn * drawn.get("shear", 0))}
    for share, key in (("cross_eccentricity_m", "m_cross_knm"), ("uplift", "uplift_kn"), ("load_factor", "n_uls_kn")):
        if share in drawn:
            support[key] = round(n_kn * drawn[share])
    if spacing is None:
        return support | {"count": 1}
    rows = {"outer": 2, "inner": max(1, round(width / spacing) - 1), "all": round(width / spacing) + 1}[drawn["rows"]]
    if drawn["kind"] == "wall":
        ends = 0 if drawn["rows"] == "inner" else 2 * width
        return support | {"length_m": rows * length + ends, "count": 1, "spacing_m": spacing}
    return support | {"count": rows * (round(length / spacing) + 1), "spacing_m": spacing}


def old_foundations(drawn: Data, building: Data, supports: list[Data]) -> Data:
    """The `existing` key of a building whose loads are about to grow."""
    footings = []
    for support in supports:
        n_kn = round(support["n_kn"] * drawn["carried"])
        area_m2 = n_kn / drawn["pressure_kpa"]
        keys, side_m = (["b_m"], area_m2) if support["kind"] == "wall" else (["b_m", "l_m"], math.sqrt(area_m2))
        footings.append({"support": support["name"], **dict.fromkeys(keys, max(0.5, round(side_m, 1))), "n_kn": n_kn})
    described: Data = {key: drawn[key] for key in ("age_years", "state", "cracked") if key in drawn}
    return {"depth_m": round(building["basement_depth_m"] + drawn["depth_m"], 1), **described, "footings": footings}


def draw_trials(dice: Dice, support: Data, count: int) -> Data:
    data = templates("trials")
    drawn = (dice.draw(dice.one_of(data["any"] + data[support["kind"]])) for _ in range(count))
    return {variant: size for trial in drawn for variant, size in trial.items()}


def seismic_loads(support: Data, share: float) -> Data:
    """The seismic combination, with a horizontal force that is `share` of the weight."""
    n_kn = support["n_kn"]
    loads = {"n_kn": 1.1 + share, "n_min_kn": 0.9 - share, "m_knm": 1.5 * share, "h_kn": share}
    return {key: round(n_kn * factor) for key, factor in loads.items()}
