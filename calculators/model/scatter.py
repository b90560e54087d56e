"""Draw the scattered values of a project, given as the mapping of its file, so that every soil stays a possible one."""

import copy
import random
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import ValidationError

from calculators.conditions.collapsible import formulas as collapse
from calculators.formulas import indices
from kb.norm_tables import table
from kb.schema.layer import Layer

KeyPath = tuple[str | int, ...]
Data = dict[str, Any]
WATER = "groundwater_depth_m"
_NOT_OF_THE_SOIL = ("name", "thickness_m")
_FROM_THE_CURVE = {"collapse.p_sl_kpa": "collapse.strain", "swelling.p_sw_kpa": "swelling.strain"}
_MOST_TRIES = 2000


@dataclass(frozen=True)
class Range:
    """One draw, uniform between the bounds, serves all of `paths`: as their value, a factor or a shift."""

    paths: tuple[KeyPath, ...]
    low: float
    high: float
    mode: Literal["value", "whole", "factor", "shift"] = "value"
    given: bool = False


class NoPossibleSoil(Exception):
    """The ranges of the layer at the path `args[0]` leave no soil that could exist."""


def value_at(data: Any, path: Sequence[str | int]) -> Any:
    """None where the file has nothing, or `none`."""
    for part in path:
        data = data[int(part)] if isinstance(data, list) else data.get(part) if isinstance(data, dict) else None
    return None if data == "none" else data


def put(data: Any, path: KeyPath, value: object) -> None:
    """A stated design load keeps its proportion to the service load."""
    for part in path[:-1]:
        if isinstance(data, dict) and not isinstance(data.get(part), dict | list):
            data[part] = {}
        data = data[part]
    if path[-1] == "n_kn" and isinstance(value, int | float) and data.get("n_uls_kn"):
        data["n_uls_kn"] = data["n_uls_kn"] / data["n_kn"] * value
    data[path[-1]] = value


def split(path: KeyPath) -> tuple[KeyPath, str]:
    """The path of the layer and the key within it, for a value of a soil; otherwise the path is empty."""
    end = path.index("layers") + 2 if "layers" in path[:-2] else 0
    if not end or path[end] in _NOT_OF_THE_SOIL:
        return (), ""
    return path[:end], ".".join(map(str, path[end:]))


def _profiles(data: Data) -> list[KeyPath]:
    return [("site",), *(("site", "boreholes", index) for index in range(len(data["site"].get("boreholes", ()))))]


def soils(data: Data) -> list[list[KeyPath]]:
    """Layers that differ only in name and thickness are one soil, in whichever borehole they lie."""
    found: dict[str, list[KeyPath]] = {}
    for profile in _profiles(data):
        for index, layer in enumerate(value_at(data, (*profile, "layers")) or ()):
            values = [item for item in layer.items() if item[0] not in _NOT_OF_THE_SOIL]
            found.setdefault(repr(values), []).append((*profile, "layers", index))
    return list(found.values())


def same_value(data: Data, path: KeyPath) -> tuple[KeyPath, ...]:
    """The path itself first, then that value in the other layers of the same soil."""
    layer, _ = split(path)
    twins = next((soil for soil in soils(data) if layer in soil), [])
    return (path, *((*twin, *path[len(layer) :]) for twin in twins if twin != layer))


def usual_ranges(data: Data, settled: Collection[KeyPath]) -> Iterator[Range]:
    """For the values that the file gives and `settled` does not name."""
    rows = {row["key"]: row for row in table("scatter")}
    water_m = rows.pop(WATER)["amount"]
    paths = ((*profile, WATER) for profile in _profiles(data))
    levels = {path: level for path in paths if path not in settled and (level := value_at(data, path)) is not None}
    if len(set(levels.values())) > 1:
        yield Range(tuple(levels), -water_m, water_m, "shift")
    elif levels:
        level = min(levels.values())
        yield Range(tuple(levels), max(0.0, level - water_m), level + water_m)
    for soil in soils(data):
        layer = value_at(data, soil[0])
        for key, row in rows.items() if layer["soil"] != "topsoil" else ():
            twins, value = tuple((*path, *key.split(".")) for path in soil), _get(layer, key)
            leader = row["follows"] or _FROM_THE_CURVE.get(key)
            if value is None or twins[0] in settled or (leader and _get(layer, leader)):
                continue
            if isinstance(value, list):
                yield Range(twins, 1 - row["share"], 1 + row["share"], "factor")
            elif key not in _derived(layer) and (spread := row["amount"] or row["share"] * value):
                yield Range(twins, value - spread, value + spread)


def draw(data: Data, ranges: Sequence[Range], held: Collection[KeyPath], seed: str) -> tuple[Data, list[float]]:
    """A changed copy, and the draw of each range. A soil that could not exist is drawn again."""
    sample, drawn = copy.deepcopy(data), {}
    by_soil: dict[KeyPath, list[Range]] = {}
    for each in ranges:
        by_soil.setdefault(min(split(path)[0] for path in each.paths), []).append(each)
    own = {*held, *(path for each in ranges for path in each.paths)}
    for each in sorted(by_soil.pop((), []), key=lambda each: each.paths[0][-1] == "n_uls_kn"):
        drawn[each] = _pick(each, random.Random(f"{seed} {each.paths[0]}"))
        for path in each.paths:
            put(sample, path, _moved(value_at(data, path), each, drawn[each]))
    for layer, group in by_soil.items():
        fixed = {key for within, key in map(split, own) if within == layer}
        soil, values = _draw_soil(value_at(data, layer), group, fixed, random.Random(f"{seed} {layer}"))
        drawn |= values
        for path in group[0].paths:
            value_at(sample, split(path)[0]).update({key: soil[key] for key in soil if key not in _NOT_OF_THE_SOIL})
    return sample, [drawn[each] for each in ranges]


def _draw_soil(
    before: Data, ranges: Sequence[Range], own: Collection[str], chance: random.Random
) -> tuple[Data, dict[Range, float]]:
    keys = {each: split(each.paths[0]) for each in ranges}
    may_rename = any(each.given and key in ("w_l", "w_p") for each, (_, key) in keys.items())
    for _ in range(_MOST_TRIES):
        layer, values = copy.deepcopy(before), {each: _pick(each, chance) for each in ranges}
        for each, (within, key) in keys.items():
            put(layer, each.paths[0][len(within) :], _moved(_get(before, key), each, values[each]))
        _carry_along(before, layer, own)
        if _is_possible(before, layer) and (may_rename or _name(before) == _name(layer)):
            return layer, values
    raise NoPossibleSoil(keys[ranges[0]][0])


def _pick(each: Range, chance: random.Random) -> float:
    if each.mode == "whole":
        return int(each.low + (each.high - each.low + 1) * chance.random())
    return min(max(float(f"{each.low + (each.high - each.low) * chance.random():.5g}"), each.low), each.high)


def _moved(value: Any, each: Range, drawn: float) -> Any:
    if each.mode == "factor":
        return [[pressure, strain * drawn] for pressure, strain in value]
    return max(0.0, round(value + drawn, 6)) if each.mode == "shift" else drawn


def _get(layer: Mapping[str, Any], key: str) -> Any:
    return value_at(layer, key.split("."))


def _size(value: Any) -> float:
    return float(sum(strain for _, strain in value) if isinstance(value, list) else value or 0)


def _derived(layer: Mapping[str, Any]) -> dict[str, float]:
    """What a file may state although it follows from other values."""
    gamma, gamma_s, w, w_l, w_p = (layer.get(key) for key in ("gamma_kn_m3", "gamma_s_kn_m3", "w", "w_l", "w_p"))
    found = {}
    if w is not None and gamma and gamma_s:
        found["void_ratio"] = indices.void_ratio(gamma, gamma_s, w)
    if w is not None and w_l is not None and w_p is not None and w_l > w_p:
        found["liquidity_index"] = indices.liquidity_index(w, w_l, w_p)
    if (curve := _get(layer, "collapse.strain")) and (p_kpa := collapse.initial_pressure_kpa(tuple(map(tuple, curve)))):
        found["collapse.p_sl_kpa"] = p_kpa
    return found


def _carry_along(before: Data, layer: Data, own: Collection[str]) -> None:
    """Values with no range of their own keep step with those that they depend on."""
    for row in table("scatter"):
        key, leader = row["key"], row["follows"]
        if leader and key not in own and _get(before, key) and (was := _size(_get(before, leader))):
            put(layer, tuple(key.split(".")), _get(before, key) * (_size(_get(layer, leader)) / was))
    earlier = _derived(before)
    for key, now in _derived(layer).items():
        if key in earlier and key not in own and _get(before, key) is not None:
            put(layer, tuple(key.split(".")), _get(before, key) + (now - earlier[key]))


def _saturation(layer: Data) -> float:
    e = layer.get("void_ratio") or _derived(layer).get("void_ratio")
    if e is None or layer.get("w") is None or not layer.get("gamma_s_kn_m3"):
        return 0.0
    return indices.saturation(layer["w"], layer["gamma_s_kn_m3"], e) if e > 0 else float("inf")


def _gains_from_wetting(layer: Data, key: str) -> bool:
    wet, natural = _get(layer, f"saturated.{key}"), layer.get(key)
    return wet is not None and natural is not None and bool(wet > natural + 1e-9)


def _name(layer: Data) -> str | None:
    return indices.clayey_name(round(layer["w_l"] - layer["w_p"], 9)) if {"w_l", "w_p"} <= layer.keys() else None


def _is_possible(before: Data, layer: Data) -> bool:
    """Rounded test results may put a saturation a little over 1; a sample is then no wetter than the file."""
    if _saturation(layer) > max(1.0, _saturation(before)):
        return False
    if any(_gains_from_wetting(layer, key) > _gains_from_wetting(before, key) for key in ("phi_deg", "c_kpa", "e_mpa")):
        return False
    try:
        Layer.model_validate(layer)
    except ValidationError:
        return False
    return True
