"""What was given: the building, its loads, the soils, and the special conditions found in them."""

import math
from collections.abc import Iterator

from calculators.model.facts import declared_facts
from calculators.model.stratum import Stratum
from engine.outcome import Decision, HazardFound
from explain.labels import hazard_title
from explain.language import Speaker, capitalised
from explain.report import prose
from explain.report.maths import figure
from explain.report.model import Block, Bullets, Column, Line, Paragraph, Section, Strong, Table
from kb.schema.base import Model

_SOIL_VALUES = (
    ("gamma_kn_m3", "gamma", "kN/m3"), ("void_ratio", "e", ""), ("saturation", "S_r", ""),
    ("plasticity_index", "I_P", ""), ("liquidity_index", "I_L", ""), ("phi_deg", "phi", "deg"), ("c_kpa", "c", "kPa"),
    ("e_mpa", "E", "MPa"),
)  # fmt: skip
_TESTED = ("gamma_kn_m3", "phi_deg", "c_kpa", "e_mpa")
_IN_THE_TABLE = {"name", "soil", "origin", "thickness_m", "saturated", *(key for key, _, _ in _SOIL_VALUES)}
_LOADS = (
    ("n_kn", "N", "kN"), ("n_uls_kn", "N_d", "kN"), ("m_knm", "M", "kN·m"), ("m_cross_knm", "M_y", "kN·m"),
    ("h_kn", "H", "kN"), ("uplift_kn", "N_t", "kN"),
)  # fmt: skip


def input_data(decision: Decision, speak: Speaker) -> Section:
    project = decision.case.project
    given = [*_stated(decision, "building", project.building, speak), *_stated(decision, "site", project.site, speak)]
    if project.site.frost_depth_m is not None and "site.frost_depth_m" not in decision.base.facts:
        given.append((speak.say("report.frost_depth"), speak.quantity(project.site.frost_depth_m, "m")))
    if project.site.city:
        given.append((speak.say("report.city"), speak(project.site.city)))
    rows = [(capitalised(label), value) for label, value in given]
    table = Table(speak.say("report.table.given"), prose.columns(speak, quantity=3, value=2), rows)
    return Section(
        speak.say("report.input"), [*([table] if rows else []), *_loads(decision, speak), *_existing(decision, speak)]
    )


def _stated(decision: Decision, prefix: str, model: Model, speak: Speaker) -> Iterator[tuple[str, str]]:
    """What the file says; defaults are listed with the assumptions."""
    for key, value in declared_facts(prefix, model).items():
        name = key.split(".")[1]
        shown = value == "none" if key.endswith("_data") else model.states(name)
        if shown and not (prefix == "layer" and name in _IN_THE_TABLE):
            yield speak(decision.base.facts[key].label), prose.fact_value(decision, key, value, speak)


def _loads(decision: Decision, speak: Speaker) -> Iterator[Block]:
    loads = decision.case.loads
    forces = [entry for entry in _LOADS if any(getattr(load, entry[0]) for load in loads)]
    head = [
        *prose.columns(speak, support=1.6, kind=1.4),
        *(prose.symbol_column(symbol, unit, speak) for _, symbol, unit in forces),
        *prose.number_columns(speak, count=1.3, spacing=1),
    ]
    rows = [
        (
            speak(load.names),
            speak.say(f"report.kind.{load.kind}"),
            *(figure(getattr(load, key), speak) for key, _, _ in forces),
            speak.quantity(load.amount, "m" if load.is_wall else "pcs"),
            "—" if load.kind == "tower" and load.count == 1 else figure(load.spacing_m, speak),
        )
        for load in loads
    ]
    yield Table(speak.say("report.table.loads"), head, rows)
    meanings = [(head[2 + index].head[0], " — ", speak.say(f"report.load.{f[0]}")) for index, f in enumerate(forces)]
    per_metre = " " + speak.say("report.per_metre") if any(load.is_wall for load in loads) else ""
    yield Paragraph([*prose.joined(meanings, "; "), "." + per_metre], note=True)


def _existing(decision: Decision, speak: Speaker) -> Iterator[Block]:
    if (existing := decision.case.project.building.existing) is None:
        return
    new_kn = {load.names[0]: load.n_kn for load in decision.case.loads}
    rows = [
        (
            speak(old.support),
            " × ".join(speak(side_m) for side_m in (old.b_m, old.l_m) if side_m),
            figure(old.n_kn, speak),
            figure(new_kn[old.support], speak),
            speak.number(100 * (new_kn[old.support] / old.n_kn - 1), "+.0f").replace("-", "−"),
            "—" if old.settlement_cm is None else figure(old.settlement_cm, speak),
        )
        for old in existing.footings
    ]
    numbers = prose.number_columns(
        speak, old_base=1.3, old_load=1.7, new_load=1.7, load_growth=1.1, past_settlement=1.5
    )
    yield Table(speak.say("report.table.existing"), [*prose.columns(speak, support=1.8), *numbers], rows)


def _boreholes(decision: Decision) -> list[list[Stratum]]:
    """The strata as the survey gives them, before any calculator has wetted or weakened them."""
    found: dict[str, list[Stratum]] = {}
    for node in decision.graph.nodes.values():
        if node.kind == "input" and isinstance(node.record, Stratum):
            found.setdefault(node.record.fields[0].rpartition("[")[0], []).append(node.record)
    return list(found.values())


def ground_in_brief(decision: Decision, speak: Speaker) -> str:
    ground, site = decision.case.ground, decision.case.project.site
    sentences = []
    if len(site.boreholes) > 1:
        sentences.append(speak.say("report.governing", count=len(site.boreholes), name=decision.governing_borehole))
    sentences.append(speak.say("report.explored", depth=ground.bottom_m))
    if math.isfinite(ground.water_m):
        sentences.append(speak.say("report.water", depth=ground.water_m))
    elif site.states("groundwater_depth_m") or all(h.states("groundwater_depth_m") for h in site.boreholes or [site]):
        sentences.append(speak.say("report.no_water"))
    else:
        sentences.append(speak.say("report.water_unknown"))
    return " ".join(sentences)


def soils(decision: Decision, speak: Speaker) -> Section:
    head = [
        Column("№", 0.5, numeric=True),
        *prose.columns(speak, layer=3.2),
        *prose.number_columns(speak, depth=1.7),
        *(prose.symbol_column(symbol, unit, speak, 1.2 if unit else 1.1) for _, symbol, unit in _SOIL_VALUES),
    ]
    blocks: list[Block] = [Paragraph(ground_in_brief(decision, speak))]
    boreholes = _boreholes(decision)
    for index, strata in enumerate(boreholes):
        rows = [row for number, stratum in enumerate(strata, 1) for row in _soil_rows(number, stratum, speak)]
        caption = _borehole_caption(decision, index, speak) if len(boreholes) > 1 else speak.say("report.table.soils")
        blocks.append(Table(caption, head, rows))
    starred = any(_is_assumed(stratum, key) for strata in boreholes for stratum in strata for key in _TESTED)
    notes = [speak.say("report.assumed_value")] * starred + [speak.say("report.dash")]
    blocks.append(Paragraph(" ".join(notes), note=True))
    others = (_other_properties(decision, stratum, speak) for strata in boreholes for stratum in strata)
    if more := list(dict.fromkeys(filter(None, others))):
        blocks += [Paragraph(speak.say("report.other_properties"), lead=True), Bullets(more)]
    return Section(speak.say("report.soils"), blocks)


def _borehole_caption(decision: Decision, index: int, speak: Speaker) -> str:
    hole = decision.case.project.site.boreholes[index]
    caption, water_m = speak.say("report.table.borehole", name=hole.name or f"№{index + 1}"), hole.groundwater_depth_m
    return caption if water_m is None else f"{caption} ({speak.say('graph.water', value=water_m)})"


def _is_assumed(stratum: Stratum, key: str) -> bool:
    return key in _TESTED and getattr(stratum, key) is not None and getattr(stratum.layer, key) is None


def _soil_rows(number: int, stratum: Stratum, speak: Speaker) -> Iterator[list[Line]]:
    def cell(holder: object, key: str) -> str:
        value = getattr(holder, key, None)
        assumed = holder is stratum and _is_assumed(stratum, key)
        return "—" if value is None else figure(value, speak) + "*" * assumed

    kind = ", ".join(speak.say(f"word.{word}") for word in (stratum.soil, stratum.density) if word)
    if origin := stratum.layer.origin:
        kind += ", " + speak.say("report.origin", origin=speak.say(f"word.{origin}"))
    name = speak(stratum.name)
    title: Line = [Strong(name), "" if name.casefold() == kind else f" ({kind})"]
    depths = f"{figure(stratum.top_m, speak)}–{figure(stratum.bottom_m, speak)}"
    yield [
        str(number),
        title if stratum.layer.name else capitalised(kind),
        depths,
        *(cell(stratum, key) for key, _, _ in _SOIL_VALUES),
    ]
    if wet := stratum.layer.saturated:
        yield ["", speak.say("report.saturated"), "", *(cell(wet, key) for key, _, _ in _SOIL_VALUES)]


def _other_properties(decision: Decision, stratum: Stratum, speak: Speaker) -> Line:
    parts = [f"{label} — {value}" for label, value in _stated(decision, "layer", stratum.layer, speak)]
    for key, test in stratum.layer:
        if (curve := getattr(test, "strain", None)) and isinstance(curve, tuple):
            points = "; ".join(speak.say("report.curve_point", p=p_kpa, strain=strain) for p_kpa, strain in curve)
            named = f"report.curve.{key}"
            parts.append(speak.say(named if named in decision.base.pack.messages else "report.curve", points=points))
    return (Strong(speak(stratum.name)), f": {'; '.join(parts)}.") if parts else ()


def conditions(decision: Decision, speak: Speaker) -> Section:
    blocks = [block for hazard in decision.hazards for block in _hazard(decision, hazard, speak)]
    blocks = blocks or [Paragraph(speak.say("report.no_hazards"))]
    if decision.notes:
        blocks.append(Paragraph([Strong(speak.say("screen.notes"))], lead=True))
        blocks.append(Bullets(prose.all_cited(decision.notes, speak)))
    return Section(speak.say("screen.hazards"), blocks)


def _hazard(decision: Decision, hazard: HazardFound, speak: Speaker) -> Iterator[Block]:
    values = "; ".join(speak.fact(key, value) for key, value in hazard.values.items())
    yield Paragraph([Strong(f"{hazard_title(hazard, speak)}."), f" {capitalised(values)}." * bool(values)], lead=True)
    yield Bullets(prose.all_cited(hazard.reasons, speak))
