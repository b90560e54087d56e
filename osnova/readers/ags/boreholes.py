"""An AGS4 file as boreholes: strata, groundwater and coordinates."""

import re
from dataclasses import dataclass

from calculators.formulas.indices import clayey_name
from kb.base import knowledge
from kb.schema.site import MAX_LAYERS
from kb.schema.soil_values import CLAYEY, SANDS
from kb.text import say
from osnova.errors import Problem, refusal
from osnova.readers.ags import laboratory, water
from osnova.readers.ags.groups import Groups, Record, read_groups
from osnova.readers.findings import MAX_LOGS, LayerData, Log, Reading, Survey
from osnova.readers.layers import faults_of, in_order, layer_shape
from osnova.readers.soil_names import SAND, softened_rock, soil_of, traits_of, void_of

_GROUPS = laboratory.GROUPS | {"LOCA", "GEOL", "WSTG", "WSTD", "MOND", "HORN", "ABBR"}
_FIELDS = {
    "GEOL_TOP": "top", "GEOL_BASE": "bottom", "LOCA_NATE": "x_m", "LOCA_NATN": "y_m", "LOCA_LOCX": "x_m",
    "LOCA_LOCY": "y_m", "LOCA_GL": "level_m",
    **dict.fromkeys(water.HEADINGS, "groundwater_depth_m"),
    **{heading: key for heading, (key, _, _) in laboratory.HEADINGS.items()}, **laboratory.OTHER_HEADINGS,
}  # fmt: skip
_NATIONAL, _LOCAL = ("LOCA_NATE", "LOCA_NATN"), ("LOCA_LOCX", "LOCA_LOCY")
_LEAST_M, _DEEPEST_M = 0.01, 300
_NAME_LENGTH = 80
_GEOLOGY = ("GEOL_GEOL", "GEOL_GEO2", "GEOL_FORM")
_MADE_GROUND = re.compile(
    r"made.?ground|^(mgr?|wmgr|made|102)\b|(?<![\w-])(back|land)?fill\b|artificial", re.IGNORECASE
)
_CAUTIONS = {"liquidity_index": "cone", "e_mpa": "oedometer_modulus", "phi_deg": "single_tests"}


@dataclass
class Stratum:
    """One with no record stands for a depth that the file does not describe."""

    top_m: float
    bottom_m: float
    record: Record | None


def read_ags(text: str, survey: Survey) -> None:
    file = survey.file
    groups = read_groups(text, survey, _GROUPS)
    locations = groups.records.get("GEOL", {})
    if len(locations) > MAX_LOGS or any(len(records) > MAX_LAYERS for records in locations.values()):
        raise survey.too_much()
    places = (record for records in groups.records.get("LOCA", {}).values() for record in records)
    axes = _NATIONAL if any(record.text(_NATIONAL[0]) for record in places) else _LOCAL
    for location, records in locations.items():
        for number, strata in enumerate(_logs(groups, records)):
            name = (location[:200] or "?") + (f" ({number + 1})" if number else "")
            level_m = _level_m(groups, location)
            log = Log(
                name,
                [],
                water.water_m(groups, location, level_m),
                *_coordinates(groups, location, axes),
                level_m=level_m,
            )
            _fill_log(groups, location, strata, log)
            survey.add(log)
        for part in groups.at("HORN", location):
            if (angle := groups.number(part, "HORN_INCL", "deg")) is not None and abs(angle) != 90:
                groups.warn(part, "survey.inclined" if angle else "survey.not_inclined", value=abs(angle))
    if not survey.boreholes:
        raise refusal("survey.no_strata", file)
    if bare := tuple(name[:60] for name in groups.records.get("LOCA", {}) if not groups.at("GEOL", name)):
        survey.warnings.append(Problem(say("survey.no_strata_at", names=bare[:40]), file))
    placed = any(log.x_m is not None for log in survey.boreholes)
    if not placed and any(each.text("LOCA_LAT") for name in locations for each in groups.at("LOCA", name)):
        survey.warnings.append(Problem(say("survey.latitudes"), file))
    survey.warnings += groups.omissions()
    given = {key for log in survey.boreholes for layer in log.layers for key in layer}
    cautions = ["british_names", *(message for key, message in _CAUTIONS.items() if key in given)]
    survey.warnings = list(
        dict.fromkeys([*survey.warnings, *(Problem(say(f"survey.{key}"), file) for key in cautions)])
    )
    survey.columns = _readings(groups)


def _readings(groups: Groups) -> list[Reading]:
    pack, readings = knowledge().pack, [Reading.of("GEOL_DESC", "soil", say("survey.field.description"), None)]
    for heading, key in _FIELDS.items():
        if heading in groups.units:
            shape, own = layer_shape(key), f"survey.field.{heading}"
            label = pack.fields[shape.help_key].label if shape else say(f"survey.field.{key}")
            readings.append(
                Reading.of(heading, key, say(own) if own in pack.messages else label, groups.units[heading])
            )
    return readings


def _logs(groups: Groups, records: list[Record]) -> list[list[Stratum]]:
    """Usually one. Strata that start from the surface again, and go on from there, are a second log of the location."""
    strata = []
    for record in {tuple(record.values.values()): record for record in records}.values():
        top_m, bottom_m = (groups.depth(record, heading) for heading in ("GEOL_TOP", "GEOL_BASE"))
        if top_m is None or bottom_m is None or not 0 <= top_m <= bottom_m - _LEAST_M + 1e-9 or bottom_m > _DEEPEST_M:
            groups.warn(record, "survey.no_depths")
        else:
            strata.append(Stratum(top_m, bottom_m, record))
    logs: list[list[Stratum]] = []
    for stratum in sorted(strata, key=lambda stratum: (stratum.top_m, stratum.bottom_m)):
        assert stratum.record
        if logs and stratum.top_m == 0:
            groups.warn(stratum.record, "survey.second_log")
        if not logs or stratum.top_m == 0:
            logs.append([])
        log = min(logs, key=lambda log: abs((log[-1].bottom_m if log else 0.0) - stratum.top_m))
        _append(groups, log, stratum, stratum.record)
    return logs


def _append(groups: Groups, log: list[Stratum], stratum: Stratum, record: Record) -> None:
    """Where two overlap, the one that starts lower holds, as a band within the other does."""
    reached_m = log[-1].bottom_m if log else 0.0
    if stratum.top_m >= reached_m + _LEAST_M - 1e-9:
        groups.warn(record, "survey.ags_gap", top=reached_m, bottom=stratum.top_m)
        log.append(Stratum(reached_m, stratum.top_m, None))
    elif stratum.top_m <= reached_m - _LEAST_M + 1e-9:
        groups.warn(record, "survey.ags_overlap", top=stratum.top_m, bottom=min(reached_m, stratum.bottom_m))
    above = [Stratum(each.top_m, min(each.bottom_m, stratum.top_m), each.record) for each in log]
    below = [Stratum(max(each.top_m, stratum.bottom_m), each.bottom_m, each.record) for each in log]
    log[:] = [each for each in (*above, stratum, *below) if each.bottom_m - each.top_m >= _LEAST_M - 1e-9]


def _fill_log(groups: Groups, location: str, strata: list[Stratum], log: Log) -> None:
    results, gradings = laboratory.results_at(groups, location), laboratory.gradings_at(groups, location)
    for result in results:
        if not 0 <= result.depth_m < strata[-1].bottom_m:
            groups.warn(result.record, "survey.sample_outside", depth=result.depth_m)
    texts, reached_m = [stratum.record.text("GEOL_DESC") if stratum.record else "" for stratum in strata], 0.0
    for at, stratum in enumerate(strata):
        layer: LayerData = {"name": f"? {stratum.top_m:g}-{stratum.bottom_m:g}", "soil": "fill"}
        thickness_m, reached_m = round(stratum.bottom_m - reached_m, 6), stratum.bottom_m
        found = [result for result in results if stratum.top_m <= result.depth_m < stratum.bottom_m]
        hazard = void_of(texts[at], " ".join(texts[max(0, at - 1) : at + 2]))
        if stratum.record and hazard:
            layer["name"], cause = _short(texts[at]), log.add_void(hazard, thickness_m)
            groups.warn(stratum.record, str(cause.wording), **dict(cause.values))
        elif stratum.record:
            sands = [soil for depth_m, soil in gradings if stratum.top_m <= depth_m < stratum.bottom_m]
            layer |= _described(groups, stratum.record, sands)
            _add_results(groups, stratum.record, layer, laboratory.properties(groups, found))
        for result in found if hazard or not stratum.record else ():
            groups.warn(result.record, "survey.sample_outside", depth=result.depth_m)
        log.layers.append(in_order(layer | {"thickness_m": thickness_m}))


def _described(groups: Groups, record: Record, sands: list[str]) -> LayerData:
    """The geology code is often the only mark of made ground."""
    description = record.text("GEOL_DESC")
    layer: LayerData = {"name": _short(description)} if description else {}
    soil, geology = soil_of(description), [groups.meaning(record, heading) for heading in _GEOLOGY]
    if soil != "topsoil" and any(map(_MADE_GROUND.search, (*geology, groups.meaning(record, "GEOL_LEG")))):
        soil = "fill"
    if soil is None and (soil := softened_rock(description)):
        groups.warn(record, "survey.softened_rock", name=layer["name"], soil=say(f"word.{soil}"))
        return layer | {"soil": soil, "origin": "eluvial"}
    if soil is None:
        groups.warn(record, "survey.ags_no_soil", name=description[:_NAME_LENGTH] or "—")
        return layer
    if soil in (SAND, *SANDS):
        graded = [sand for sand in sands if sand in SANDS]
        soil = max(graded, key=SANDS.index) if graded else "silty_sand" if soil == SAND else soil
    return layer | {"soil": soil} | traits_of(". ".join((description, *geology)), soil)


def _add_results(groups: Groups, record: Record, layer: LayerData, tested: dict[str, list[laboratory.Result]]) -> None:
    layer |= {key: laboratory.value_of(results) for key, results in tested.items()}
    while faults := [fault for fault in faults_of(layer) if fault.field in tested]:
        key = faults[0].field
        groups.warn(tested.pop(key)[0].record, "survey.dropped", key=key, value=layer.pop(key))
    if layer["soil"] in CLAYEY and "w_l" in layer and "w_p" in layer:
        layer["soil"] = clayey_name(round(layer["w_l"] - layer["w_p"], 9)) or layer["soil"]
        liquidity = laboratory.cone_liquidity(layer)
        if liquidity is not None and not laboratory.by_the_norms_cone(groups, tested["w_l"]):
            layer["liquidity_index"] = liquidity
    angles, cohesions = (tested.get(key, []) for key in ("phi_deg", "c_kpa"))
    if any(result.remoulded for result in (*angles, *cohesions)):
        groups.warn(record, "survey.remoulded", name=layer["name"])
    if laboratory.of_different_tests(angles, cohesions):
        groups.warn(record, "survey.two_tests", name=layer["name"])
    if any(map(laboratory.by_ignition, tested.get("organic_content", ()))):
        groups.warn(record, "survey.by_ignition", name=layer["name"])


def _short(description: str) -> str:
    first = re.split(r"\. ", description)[0].rstrip(". ") or description
    return first if len(first) <= _NAME_LENGTH else first[:_NAME_LENGTH].rsplit(" ", 1)[0] + "…"


def _level_m(groups: Groups, location: str) -> float | None:
    """Zero is what is written when the ground was not levelled."""
    levels = (groups.number(record, "LOCA_GL", "m") for record in groups.at("LOCA", location))
    return next((level for level in levels if level), None)


def _coordinates(groups: Groups, location: str, axes: tuple[str, str]) -> tuple[float | None, float | None]:
    for record in groups.at("LOCA", location):
        x_m, y_m = (groups.number(record, axis, "m") for axis in axes)
        if x_m is not None and y_m is not None and max(abs(x_m), abs(y_m)) <= 1e8:
            return x_m, y_m
    return None, None
