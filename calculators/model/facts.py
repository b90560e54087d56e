"""The facts that rules see before any calculator has run."""

from functools import cache

from calculators.formulas import indices
from calculators.model.case import Case
from calculators.model.limits import limits_of
from calculators.model.loads import USUAL_SPACING_M, load_of
from calculators.model.profile import read_ground
from calculators.model.records import Facts, Remark, Sheet, Unknown
from calculators.model.stratum import Stratum
from kb.base import knowledge
from kb.schema.base import Model
from kb.schema.project import Project

_INDICES = ("void_ratio", "saturation", "liquidity_index", "plasticity_index", "phi_deg", "c_kpa", "e_mpa")


def open_case(project: Project, sheet: Sheet, borehole: int = 0) -> Case:
    """The case's project has that borehole's layers and groundwater as the site's."""
    assumptions: list[Remark] = []
    field, name = "site.layers", None
    if holes := project.site.boreholes:
        field, name = f"site.boreholes[{borehole}].layers", holes[borehole].name or f"№{borehole + 1}"
        own = {
            key: getattr(holes[borehole], key)
            for key in ("layers", "groundwater_depth_m")
            if holes[borehole].states(key)
        }
        project = project.model_copy(update={"site": project.site.model_copy(update=own)})
    site, building = project.site, project.building
    ground = read_ground(site.layers, site.groundwater_depth_m, field, sheet, assumptions)
    loads = tuple(load_of(support, index, building) for index, support in enumerate(project.supports))
    case = Case(project, ground, loads, limits_of(building), assumptions=assumptions, borehole=name)
    _list_defaults(case)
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


def layer_facts(stratum: Stratum, water_m: float) -> Facts:
    layer = stratum.layer
    facts = declared_facts("layer", layer)
    facts |= {
        "layer.name": stratum.name,
        "layer.field": stratum.fields[0] if stratum.fields else "site.layers",
        "layer.soil": stratum.soil,
        "layer.origin": layer.origin or "unstated",
        "layer.top_m": stratum.top_m,
        "layer.bottom_m": stratum.bottom_m,
        "layer.thickness_m": round(stratum.thickness_m, 6),
        "layer.submerged": stratum.top_m >= water_m,
        "layer.reaches_water": stratum.bottom_m > water_m,
    }
    for key in _INDICES:
        value = getattr(stratum, key)
        if value is not None:
            facts[f"layer.{key}"] = value
        elif stratum.is_clayey or key not in ("liquidity_index", "plasticity_index"):
            facts[f"layer.{key}"] = Unknown(stratum.questions(key))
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
    elif layer.collapse is not None:
        facts["layer.collapse_strain"] = Unknown(stratum.questions("collapse"))
    return facts


def _load_facts(case: Case) -> Facts:
    kinds = {load.kind for load in case.loads}
    return {
        "site.borehole_depth_m": case.ground.bottom_m,
        "site.borehole_count": len(case.project.site.boreholes) or 1,
        "building.walls": "wall" in kinds,
        "building.columns": bool(kinds - {"wall"}),
        "building.shear_ratio": max(load.h_kn / load.n_kn for load in case.loads),
        "building.eccentric": any(load.m_knm or load.m_cross_knm or load.h_kn for load in case.loads),
        "building.uplift": any(load.uplift_kn for load in case.loads),
        "building.thrust": "thrust" in kinds,
        "building.tower": "tower" in kinds,
        "building.heaviest_kn": max(load.n_kn for load in case.loads),
        "building.support_types": len(case.loads),
    }


def _list_defaults(case: Case) -> None:
    building = case.project.building
    for key in ("basement_depth_m", "heated", "consequence_class"):
        if not building.states(key):
            case.assume(f"building.{key}", f"assume.{key}")
    if building.heated and not building.states("indoor_temperature_c"):
        case.assume("building.indoor_temperature_c", "assume.indoor_temperature_c")
    if building.heated and not building.basement_depth_m and not building.states("floor"):
        case.assume("building.floor", "assume.floor")
    if case.plan_m is None:
        case.assume("building.width_m" if building.length_m else "building.length_m", "assume.plan")
    for load in case.loads:
        support, name = load.supports[0], load.names[0]
        if support.n_uls_kn is None:
            case.assume(f"{load.field}.n_uls_kn", "assume.design_load", support=name)
        if not support.states("m_knm") or not support.states("h_kn"):
            case.assume(
                f"{load.field}.{'h_kn' if support.states('m_knm') else 'm_knm'}", "assume.central", support=name
            )
        if support.spacing_m is None and load.spacing_m == USUAL_SPACING_M:
            case.assume(f"{load.field}.spacing_m", "assume.spacing", support=name, value=load.spacing_m)
        if not support.states("count") and load.kind != "tower":
            case.assume(f"{load.field}.count", "assume.count", support=name)
        if load.is_wall and support.length_m is None:
            case.assume(f"{load.field}.length_m", "assume.wall_length", support=name, value=load.length_m)
