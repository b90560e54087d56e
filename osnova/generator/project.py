"""A whole project: the layers and site keys of its conditions over ordinary ground, and a building."""

import copy
from collections.abc import Sequence
from functools import reduce
from itertools import accumulate, combinations

from kb.text import Lang
from osnova.errors import one_of
from osnova.generator.buildings import draw_building, draw_trials, old_foundations, seismic_loads
from osnova.generator.designs import as_designed
from osnova.generator.dice import Data, Dice, templates
from osnova.generator.layers import draw_layer, finish_layer

_REQUIRED = {
    "format", "site", "building", "supports", "name", "soil", "thickness_m", "layers", "boreholes", "kind", "n_kn",
    "distance_m", "tip_depth_m", "existing", "ground_level_m",
}  # fmt: skip
# The keys inside each of these need one another.
_WHOLE = {"wetted_area", "leached", "seismic", "trial", "pile_tests", "vibration", "existing", "grid"}
_AWKWARD_SHARE = 0.12
_COVER_M = 0.5


def conditions() -> tuple[str, ...]:
    """The ids of the hazards that a site can be made for, in the order in which their layers lie."""
    return tuple(templates("sites")["conditions"])


def conditions_of(seed: int) -> tuple[str, ...]:
    """Even seeds go round ordinary ground and the single conditions, odd seeds round all the pairs."""
    turn, odd = divmod(seed, 2)
    if odd:
        pairs = list(combinations(conditions(), 2))
        return pairs[turn * 16 % len(pairs)]  # the stride lets a short run meet every condition
    singles: list[tuple[str, ...]] = [(), *((key,) for key in conditions()), ()]
    return singles[turn % len(singles)]


def generate(seed: int, wanted: Sequence[str] | None = None, *, plain: bool = False, lang: Lang = "en") -> Data:
    """A project as plain data, for `osnova.load`. `wanted` lists its conditions; by default the seed picks them.

    A `plain` project has one borehole, complete data and nothing out of the ordinary. `lang` changes only names.
    """
    wanted = conditions_of(seed) if wanted is None else wanted
    for key in wanted:
        one_of(key, conditions(), "condition")
    data = templates("sites")
    drawn = {"ordinary": Dice(seed, "ordinary", plain).draw(data["ordinary"])}
    drawn |= {key: Dice(seed, key, plain).draw(data["conditions"][key]) for key in conditions() if key in wanted}
    _make_awkward(Dice(seed, "awkward", plain), drawn)
    recipes = list(drawn.values())
    whole: Data = reduce(_laid_over, recipes, {})
    building, supports = draw_building(Dice(seed, "building", plain), whole.get("buildings"), lang)
    building, supports = as_designed(Dice(seed, "design", plain), building, supports, lang)
    if "seismic_share" in whole:
        supports = [support | {"seismic": seismic_loads(support, whole["seismic_share"])} for support in supports]
    if "existing" in whole:
        building["existing"] = old_foundations(whole["existing"], building, supports)
    if "trial" in whole:
        supports = [support | {"trial": copy.deepcopy(whole["trial"])} for support in supports]
    elif "trials" in whole and "existing" not in whole:
        dice = Dice(seed, "trials")
        supports = [support | {"trial": draw_trials(dice, support, whole["trials"])} for support in supports]
    site = whole["site"] | _ground(Dice(seed, "ground", plain), whole, recipes, lang)
    if "rise" in whole:
        site["flooding"] = {"forecast_depth_m": _risen(site["groundwater_depth_m"], whole["rise"])}
    if "existing" not in whole:
        site = _levelled(Dice(seed, "levels", plain), site)
    if "city" in site:
        del site["frost_depth_m"]
    project = {"format": 1, "name": data["name"][lang].format(seed=seed), "site": site}
    project |= {"building": building | whole["building"], "supports": supports}
    project |= {key: whole[key] for key in ("exclude",) if key in whole}
    dice = Dice(seed, "gaps", plain)
    if dice.rarely(0.3):
        _forget(dice, project, dice.one_of((0.02, 0.05, 0.15)))
    return project


def _laid_over(below: Data, above: Data) -> Data:
    whole = below | above | {part: below.get(part, {}) | above.get(part, {}) for part in ("site", "building")}
    for key in above.get("without", ()):
        (whole if key in whole else whole["site"]).pop(key, None)
    return whole


def _make_awkward(dice: Dice, recipes: dict[str, Data]) -> None:
    if dice.rarely(_AWKWARD_SHARE):
        cases = templates("awkward")
        key = dice.one_of([key for key in recipes if key in cases])
        recipes[key] = _laid_over(recipes[key], dice.draw(dice.one_of(cases[key])))


def _ground(dice: Dice, whole: Data, recipes: list[Data], lang: Lang) -> Data:
    """Dry conditions keep the water below their layers."""
    special = [(layer, recipe.get("dry", False)) for recipe in recipes for layer in recipe.get("layers", ())]
    stack = [(layer, False) for layer in whole["cover"]] + special
    stack += [(layer, False) for layer in (*([] if special else whole["upper"]), *whole["base"])]
    layers = [draw_layer(dice, recipe, lang) for recipe, _ in stack]
    bottoms = accumulate(layer["thickness_m"] for layer in layers)
    dry_m = max((bottom for bottom, (_, dry) in zip(bottoms, stack, strict=True) if dry), default=0)
    water = whole["water_m"] if whole["water_m"] == "none" else round(dry_m + whole["water_m"], 1)
    if "boreholes" not in whole:
        return {"groundwater_depth_m": water, "layers": _finished(layers, water)}
    boreholes = []
    for number in range(whole["boreholes"]):
        varied = [
            layer | {"thickness_m": round(layer["thickness_m"] * dice.draw("0.7..1.3"), 1)}
            for layer in copy.deepcopy(layers)
        ]
        for layer in (layer for layer in varied if "e_mpa" in layer):
            layer["e_mpa"] = round(layer["e_mpa"] * dice.draw("0.6..1.4"), 1)
        x_m = whole["boreholes_apart_m"] * number
        boreholes.append({"name": str(number + 1), "x_m": x_m, "y_m": 0, "layers": _finished(varied, water)})
    return {"groundwater_depth_m": water, "boreholes": boreholes}


def _levelled(dice: Dice, site: Data) -> Data:
    """Now and then absolute levels, with a cut or a fill that leaves the groundwater under the surface."""
    drawn = dice.draw(templates("sites")["levels"])
    if drawn is None:
        return site
    waters = [site["groundwater_depth_m"], *site.get("flooding", {}).values()]
    rise_m = max([drawn["rise_m"], *(_COVER_M - water for water in waters if water != "none" and drawn["rise_m"] < 0)])
    for borehole in site.get("boreholes", ())[1:]:
        borehole["level_m"] = round(drawn["ground_m"] - dice.draw("0.0..0.8"), 1)
    return {"ground_level_m": drawn["ground_m"], "planned_level_m": round(drawn["ground_m"] + rise_m, 1)} | site


def _finished(layers: list[Data], water: float | str) -> list[Data]:
    bottoms = accumulate(layer["thickness_m"] for layer in layers)
    return [
        finish_layer(layer, not isinstance(water, str) and bottom - layer["thickness_m"] / 2 > water)
        for layer, bottom in zip(layers, bottoms, strict=True)
    ]


def _risen(water: float | str, rise: float) -> float:
    return round((10 if isinstance(water, str) else water) * (1 - rise), 1)


def _forget(dice: Dice, part: object, share: float) -> None:
    """Leave out that share of the keys that a file may lack."""
    if isinstance(part, list):
        for item in part:
            _forget(dice, item, share)
    elif isinstance(part, dict):
        for key in list(part):
            if key not in _REQUIRED and dice.chance(share):
                del part[key]
            elif key not in _WHOLE:
                _forget(dice, part[key], share)
