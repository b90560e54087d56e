"""The facts that rules see before any calculator has run."""

import math
from functools import cache, lru_cache

from calculators.formulas import indices
from calculators.model.beds import weak_bed_crosses
from calculators.model.case import Case
from calculators.model.ground import TOLERANCE_M, Ground
from calculators.model.hints import hints, signs
from calculators.model.levels import surface_at
from calculators.model.limits import limits_of
from calculators.model.loads import Load
from calculators.model.marks import Marks, read_marks
from calculators.model.plan import SHORTEST_WALL_SPAN_M
from calculators.model.profile import read_ground
from calculators.model.records import Facts, Sheet
from calculators.model.remarks import Missing, Unknown
from calculators.model.situations import Situations
from calculators.model.stratum import Stratum
from kb.base import KnowledgeBase, knowledge
from kb.schema.base import Model
from kb.schema.project import Project
from kb.text import Phrase, say

_TABLE_SHIFT_M = 3.0
_HEAVY_EQUIPMENT_KPA = 100.0
_SATURATED = 0.85  # 7.10.4
_INDICES = ("void_ratio", "saturation", "liquidity_index", "plasticity_index", "phi_deg", "c_kpa", "e_mpa")


def open_case(project: Project, sheet: Sheet, borehole: int = 0, marks: Marks | None = None) -> Case:
    """The case's project has that borehole's layers and groundwater as the site's. Boreholes may share `marks`."""
    field, name, surface = "site.layers", None, surface_at(project.site, borehole)
    site, building = project.site, project.building
    if holes := site.boreholes:
        field, name = f"site.boreholes[{borehole}].layers", holes[borehole].name or f"№{borehole + 1}"
        keys = (key for key in ("layers", "groundwater_depth_m") if holes[borehole].states(key))
        site = site.model_copy(update={key: getattr(holes[borehole], key) for key in keys})
        project = project.model_copy(update={"site": site})
    # Note 2 to table Н.2.1: depths count from the natural surface, but from at most 3 m above a cut or under a fill.
    datum_m = max(min(surface.raised_m, _TABLE_SHIFT_M), building.basement_depth_m - _TABLE_SHIFT_M, 0.0)
    water_m = surface.depth_m(site.groundwater_depth_m)
    works = read_ground(site.layers, water_m, field, sheet, surface.raised_m, datum_m)
    forecast_m = surface.depth_m(site.flooding.forecast_depth_m if site.flooding else None)
    situations = Situations(works, math.inf if forecast_m is None else forecast_m)
    case = Case(project, situations, marks or read_marks(project), limits_of(building))
    case.borehole, case.number_of_borehole = name, borehole
    _list_defaults(case, sheet)
    if surface.raised_m < 0:
        case.facts["site.cut_m"] = -surface.raised_m
        surveyed_m = (site.groundwater_depth_m, site.flooding.forecast_depth_m if site.flooding else None)
        over_m = (-surface.raised_m - depth_m for depth_m in surveyed_m if depth_m is not None)
        case.facts["site.water_over_surface_m"] = round(max(over_m, default=0.0), 6)
    if surface.raised_m:
        message = (
            "assume.planned_fill"
            if surface.raised_m > 0
            else "assume.cut_to_lowest"
            if surface.is_assumed
            else "assume.cut"
        )
        sheet.assume("site.planned_level_m", message, value=abs(surface.raised_m))
    case.facts.update(declared_facts("site", site) | declared_facts("building", building) | _load_facts(case))
    return case


def declared_facts(prefix: str, model: Model) -> Facts:
    """The keys of the file that the knowledge base declares as facts, under their own paths.

    A key that was left out gives no fact. `<key>_data` says whether it is `given`, `none` or `missing`.
    """
    facts: Facts = {}
    given = model.model_fields_set
    for key, path, is_fact, data_fact in _readable_keys(prefix, type(model)):
        value = getattr(model, key)
        if data_fact:
            facts[data_fact] = "given" if value is not None and value != () else "none" if key in given else "missing"
        if value is None:
            continue
        if is_fact and isinstance(value, bool | int | float | str):
            facts[path] = value
        elif isinstance(value, Model):
            facts |= declared_facts(path, value)
    return facts


@cache
def _readable_keys(prefix: str, model: type[Model]) -> list[tuple[str, str, bool, str | None]]:
    """Each key that leads to a declared fact: its path, whether that is a fact, and its `_data` fact."""
    declared, found = knowledge().facts, []
    for key in model.model_fields:
        path = f"{prefix}.{key}"
        if any(fact.startswith(path) for fact in declared):
            found.append((key, path, path in declared, f"{path}_data" if f"{path}_data" in declared else None))
    return found


def layer_facts(stratum: Stratum, case: Case) -> Facts:
    """Water that is only forecast can bring a hazard, but has not yet cleared one."""
    layer = stratum.layer
    facts = declared_facts("layer", layer) | hints(layer)
    facts |= {
        "layer.name": stratum.name,
        "layer.field": stratum.fields[0] if stratum.fields else "site.layers",
        "layer.soil": stratum.soil,
        "layer.origin": layer.origin or "unstated",
        "layer.top_m": stratum.top_m,
        "layer.below_floor_m": round(stratum.top_m - case.basement_m, 6),
        "layer.bottom_m": stratum.bottom_m,
        "layer.thickness_m": round(stratum.thickness_m, 6),
        "layer.submerged": stratum.top_m >= case.works.water_m,
        "layer.reaches_water": stratum.bottom_m > case.ground.water_m,
        "layer.planned": stratum.planned,
        "layer.may_be_saturated": stratum.saturation is None or stratum.saturation >= _SATURATED,
    }
    for key in _INDICES:
        value = getattr(stratum, key)
        if value is not None:
            facts[f"layer.{key}"] = value
        elif stratum.is_clayey or key not in ("liquidity_index", "plasticity_index"):
            facts[f"layer.{key}"] = Unknown(stratum.questions(key))
    if stratum.e_mpa or (stratum.is_clayey and (stratum.liquidity_index is None or stratum.liquidity_index > 0.5)):
        facts["layer.least_e_mpa"] = stratum.e_mpa or 0.0
    if stratum.is_clayey:
        facts |= signs(stratum, case.ground.water_m)
    if stratum.is_sand:
        facts["layer.density"] = stratum.density or Unknown(stratum.questions("void_ratio"))
    if stratum.is_clayey and stratum.liquidity_index is not None:
        facts["layer.consistency"] = indices.consistency(stratum.soil, stratum.liquidity_index)
    if stratum.is_clayey and stratum.plasticity_index is not None:
        by_plasticity = indices.clayey_name(stratum.plasticity_index) or "silty_sand"
        facts |= {"layer.soil_by_plasticity": by_plasticity, "layer.misnamed": by_plasticity != stratum.soil}
    if stratum.is_clayey and stratum.void_ratio and layer.gamma_s_kn_m3 and layer.w_l:
        facts["layer.collapse_index"] = indices.collapse_index(stratum.void_ratio, layer.gamma_s_kn_m3, layer.w_l)
    if layer.collapse is not None and (curve := layer.collapse.strain):
        facts["layer.collapse_strain"] = max(strain for _, strain in curve)
        facts["layer.collapse_tested_to_kpa"] = curve[-1][0]
        facts["layer.collapse_untested_kpa"] = round(_soaked_overburden_kpa(case, stratum) - curve[-1][0], 6)
    elif layer.collapse is not None:
        facts["layer.collapse_strain"] = Unknown(stratum.questions("collapse"))
    return facts


def _soaked_overburden_kpa(case: Case, stratum: Stratum) -> float:
    """At its bottom, with all the soil above the water saturated; soil that was not weighed counts as heavy."""
    total_kpa = 0.0
    for part in (part for part in case.works.slices if part.top_m < stratum.bottom_m):
        buoyant = part.stratum.gamma_buoyant_kn_m3 or indices.GAMMA_WATER
        gamma = buoyant + indices.GAMMA_WATER * (part.top_m < case.works.water_m)
        total_kpa += gamma * (min(part.bottom_m, stratum.bottom_m) - part.top_m)
    return total_kpa


def position_facts(case: Case, ground: Ground, level_m: float) -> Facts:
    """The bearing layer's facts, and which marked soils lie above and below a level."""
    facts = {"variant.level_m": level_m} | _unmarked(case.base)
    if len(case.project.site.boreholes) > 1:
        facts["variant.weak_bed_crosses"] = weak_bed_crosses(case, level_m)
    for stratum in (stratum for stratum in ground.strata if stratum.marks):
        if stratum.top_m < level_m - TOLERANCE_M:
            facts.update((f"variant.above_{mark}", True) for mark in stratum.marks)
        if stratum.bottom_m > level_m + TOLERANCE_M:
            facts.update((f"variant.below_{mark}", True) for mark in stratum.marks)
    try:
        stratum = ground.at(level_m)
    except Missing as lack:
        return facts | {"variant.bearing_soil": Unknown(lack.needs)}
    return facts | case.once(_bearing_facts, stratum, case)


def _bearing_facts(stratum: Stratum, case: Case) -> Facts:
    own = layer_facts(stratum, case) | {f"layer.{mark}": True for mark in sorted(stratum.marks)}
    return {f"variant.bearing_{key.removeprefix('layer.')}": value for key, value in own.items()}


@lru_cache(maxsize=8)
def _unmarked(base: KnowledgeBase) -> Facts:
    return {f"variant.{where}_{mark}": False for mark in base.marks for where in ("bearing", "above", "below")}


def _load_facts(case: Case) -> Facts:
    kinds, plan_m = {load.kind for load in case.loads}, case.project.building.plan_m
    loads = [load for mark in case.loads for load in mark.combinations]
    facts: Facts = {
        "site.borehole_depth_m": case.ground.bottom_m,
        "site.borehole_count": len(case.project.site.boreholes) or 1,
        "site.water_rises": case.ground.water_m < case.works.water_m,
        "building.walls": "wall" in kinds,
        "building.columns": bool(kinds - {"wall"}),
        "building.shear_ratio": max(load.h_kn / load.n_kn for load in loads),
        "building.eccentric": any(any(load.is_eccentric) for load in case.loads),
        "building.uplift": any(load.is_lifted for load in case.loads),
        "building.thrust": "thrust" in kinds,
        "building.tower": "tower" in kinds,
        "building.heaviest_kn": max(load.n_kn for load in case.loads),
        "building.dragging_floor_kpa": _dragging_floor_kpa(case),
        "building.seismic_estimated": any(load.supports[0].seismic is None for load in case.marks.supports),
        "building.support_types": len(case.loads),
    }
    for key, side_m in zip(("length_m", "width_m"), plan_m or (), strict=False):  # a grid gives them too
        facts |= {f"building.{key}": side_m, f"building.{key}_data": "given"}
    if plan_m and (drop_m := case.project.site.relief_drop_m):
        facts["site.least_fall_deg"] = round(math.degrees(math.atan(drop_m / max(plan_m))), 6)
    return facts


def _dragging_floor_kpa(case: Case) -> float:
    """8.5.3.4 counts the floor of a store, and others past 100 kPa. A building of no stated use may be a store."""
    is_store = case.project.building.use in (None, "warehouse")
    return case.floor_kpa if is_store or case.floor_kpa > _HEAVY_EQUIPMENT_KPA else 0.0


def _list_defaults(case: Case, sheet: Sheet) -> None:
    building = case.project.building
    for key in ("basement_depth_m", "heated", "consequence_class"):
        if not building.states(key):
            sheet.assume(f"building.{key}", f"assume.{key}")
    if building.heated and not building.states("indoor_temperature_c"):
        sheet.assume("building.indoor_temperature_c", "assume.indoor_temperature_c")
    if building.heated and not building.basement_depth_m and not building.states("floor"):
        sheet.assume("building.floor", "assume.floor")
    if building.floor_load_kpa is None:
        sheet.assume("building.floor_load_kpa", "assume.floor_load", value=building.floor_kpa)
    if case.plan_m is None:
        sheet.assume("building.width_m" if building.length_m else "building.length_m", "assume.plan")
    if not case.plan.is_stated and len(case.plan) > 1:
        sheet.assume("supports", "assume.layout", layout=_layout_in_words(case))
    if case.plan.stiff_m > SHORTEST_WALL_SPAN_M and case.plan.is_wall.any():
        sheet.assume("building.structure", "assume.stiff_walls", value=round(case.plan.stiff_m, 1))
    for mark in case.loads:
        if len({member.n_kn for member in mark.members}) > 1:
            sheet.assume("supports", "assume.mark", supports=mark.names, least=mark.least_kn, most=mark.n_kn)
    for load in case.marks.supports:
        _list_support_defaults(case, load, sheet)


def _layout_in_words(case: Case) -> tuple[Phrase, ...]:
    plan, parts = case.plan, []
    if count := int((~plan.is_wall).sum()):
        spacing_m = min(load.spacing_m for load in case.loads if not load.is_wall)
        parts.append(say("layout.columns", count=count, spacing=round(min(spacing_m, max(plan.size_m)), 2)))
    if length_m := round(float(plan.length_m.sum()), 1):
        edge_m = round(float(plan.length_m[plan.outside > 0].sum()), 1)
        parts.append(say("layout.walls", length=length_m, edge=edge_m))
    return tuple(parts)


def _list_support_defaults(case: Case, load: Load, sheet: Sheet) -> None:
    support, name = load.supports[0], load.names[0]
    if support.n_uls_kn is None:
        sheet.assume(f"{load.field}.n_uls_kn", "assume.design_load", support=name)
    if not (support.combinations or (support.states("m_knm") and support.states("h_kn"))):
        sheet.assume(f"{load.field}.{'h_kn' if support.states('m_knm') else 'm_knm'}", "assume.central", support=name)
    if support.section_m is None and load.kind != "tower":
        message = "assume.wall_thickness" if load.is_wall else "assume.section"
        sheet.assume(f"{load.field}.section_m", message, support=name, value=load.section_m[1])
    if support.at:
        return
    if support.spacing_m is None and load.kind != "tower" and not case.project.building.grid:
        sheet.assume(f"{load.field}.spacing_m", "assume.spacing", support=name, value=round(load.spacing_m, 2))
    if not support.states("count") and load.kind != "tower":
        sheet.assume(f"{load.field}.count", "assume.count", support=name, count=load.count)
    if load.is_wall and support.length_m is None:
        sheet.assume(f"{load.field}.length_m", "assume.wall_length", support=name, value=load.length_m)
