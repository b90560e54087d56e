"""What was given: the building, its loads, the soils, and the special conditions found in them."""

import math
from collections.abc import Collection, Iterable, Iterator
from itertools import groupby

from calculators.model.facts import declared_facts
from calculators.model.loads import Load
from calculators.model.stratum import Stratum
from engine.outcome import Decision, Reason
from explain.absences import absences
from explain.labels import hazard_title
from explain.language import Speaker, capitalised
from explain.report import prose
from explain.report.maths import figure
from explain.report.model import Block, Bullets, Column, Line, Paragraph, Strong, Table
from kb.schema.base import Model
from kb.schema.site import Site
from kb.text import Phrase

MOST_LOADS_IN_BODY = 8
_MOST_LAYERS = 6
_UNITS = {"_mm_m": "mm/m", "_m": "m", "_cm": "cm", "_km": "km", "_kpa": "kPa", "_kn": "kN", "_deg": "deg"}
_SOIL_VALUES = (
    ("gamma_kn_m3", "gamma", "kN/m3"), ("void_ratio", "e", ""), ("saturation", "S_r", ""),
    ("plasticity_index", "I_P", ""), ("liquidity_index", "I_L", ""), ("phi_deg", "phi_II", "deg"),
    ("c_kpa", "c_II", "kPa"), ("e_mpa", "E", "MPa"),
)  # fmt: skip
_LABORATORY = (("gamma_s_kn_m3", "gamma_s", "kN/m3"), ("w", "w", ""), ("w_l", "w_L", ""), ("w_p", "w_P", ""))
_TESTED = ("gamma_kn_m3", "phi_deg", "c_kpa", "e_mpa")
_IN_THE_TABLE = {"name", "soil", "origin", "thickness_m", "saturated", *(key for key, _, _ in _SOIL_VALUES)}
_LOADS = (
    ("n_kn", "N_II", "kN"), ("n_uls_kn", "N_I", "kN"), ("m_knm", "M_II", "kN·m"), ("m_cross_knm", "M_y_II", "kN·m"),
    ("h_kn", "H_II", "kN"), ("uplift_kn", "F_I", "kN"),
)  # fmt: skip


def input_data(decision: Decision, speak: Speaker) -> list[Block]:
    """All that the body of the report does not show."""
    project = decision.case.project
    given = [*_stated(decision, "building", project.building, speak), *_stated(decision, "site", project.site, speak)]
    if project.site.frost_depth_m is not None and "site.frost_depth_m" not in decision.base.facts:
        given.append((speak.say("report.frost_depth"), speak.quantity(project.site.frost_depth_m, "m")))
    if project.site.city:
        given.append((speak.say("report.city"), speak(project.site.city)))
    given += _particulars(project.site, speak)
    rows = [(capitalised(label), value) for label, value in dict.fromkeys(given)]
    blocks: list[Block] = []
    if rows:
        blocks.append(Table(speak.say("report.table.given"), prose.columns(speak, quantity=3, value=2), rows))
    if len(_load_rows(decision)) > MOST_LOADS_IN_BODY:
        blocks += loads(decision, speak)
    blocks += _existing(decision, speak)
    boreholes = _boreholes(decision)
    for index in (index for index in range(len(boreholes)) if index != decision.case.number_of_borehole):
        blocks.append(_soil_table(decision, index, speak))
    blocks += _laboratory(boreholes[decision.case.number_of_borehole], speak)
    others = (_other_properties(decision, stratum, speak) for strata in boreholes for stratum in strata)
    if more := list(dict.fromkeys(filter(None, others))):
        blocks += [Paragraph(speak.say("report.other_properties"), lead=True), Bullets(more)]
    return blocks


def _laboratory(strata: list[Stratum], speak: Speaker) -> Iterator[Table]:
    """What the indices of the soils are worked from."""
    rows = [
        [speak(stratum.name), *("—" if value is None else figure(value, speak) for value in values)]
        for stratum in strata
        if any(values := [getattr(stratum.layer, key) for key, _, _ in _LABORATORY])
    ]
    if rows:
        head = [
            *prose.columns(speak, layer=4),
            *(prose.symbol_column(name, unit, speak) for _, name, unit in _LABORATORY),
        ]
        yield Table(speak.say("report.table.laboratory"), head, rows)


def _particulars(site: Site, speak: Speaker) -> Iterator[tuple[str, str]]:
    """Numbers that describe a hazard and that no rule tests, such as the height of a slope."""
    for key in ("slope", "karst", "undermining", "neighbours"):
        value, fields = getattr(site, key), speak.base.pack.fields
        for number, record in enumerate(value if isinstance(value, tuple) else [value] if value else [], 1):
            owner = speak(getattr(record, "name", None) or f"№{number}") if isinstance(value, tuple) else ""
            for name, amount in record:
                entry = fields.get(f"{type(record).__name__.lower()}.{name}")
                if entry and isinstance(amount, float) and f"site.{key}.{name}" not in speak.base.facts:
                    unit = next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")
                    subject = f"{speak(fields[f'site.{key}'].label)} {owner}".strip()
                    yield f"{subject}: {prose.lowered(speak(entry.label))}", speak.quantity(amount, unit)


def _stated(decision: Decision, prefix: str, model: Model, speak: Speaker) -> Iterator[tuple[str, str]]:
    """What the file says; defaults are listed with the assumptions."""
    for key, value in declared_facts(prefix, model).items():
        name = key.split(".")[1]
        shown = value == "none" if key.endswith("_data") else model.states(name)
        if shown and not (prefix == "layer" and name in _IN_THE_TABLE):
            yield speak(decision.base.facts[key].label), prose.fact_value(decision, key, value, speak)


def _load_rows(decision: Decision) -> list[Load]:
    """Each entry of the project in each combination, and each mark that is sized for an envelope of several."""
    marks = [mark for mark in decision.case.loads if len({member.n_kn for member in mark.members}) > 1]
    return [load for entry in (*decision.case.marks.supports, *marks) for load in entry.combinations]


def loads_in_body(decision: Decision, speak: Speaker) -> Iterator[Block]:
    if len(_load_rows(decision)) <= MOST_LOADS_IN_BODY:
        yield from loads(decision, speak)


def _load_name(load: Load, speak: Speaker) -> str:
    state = "" if load.state == "service" else speak.say("report.reduced", state=speak.say(f"word.{load.state}"))
    return speak(load.names) + (f" ({speak(load.combination)}{state})" if load.combination else "")


def loads(decision: Decision, speak: Speaker) -> Iterator[Block]:
    loads = _load_rows(decision)
    forces = [entry for entry in _LOADS if any(getattr(load, entry[0]) for load in loads)]
    head = [
        *prose.columns(speak, support=2.2, kind=1.2),
        *(prose.symbol_column(symbol, unit, speak) for _, symbol, unit in forces),
        *prose.number_columns(speak, count=1.3, spacing=1),
    ]
    rows = [
        (
            _load_name(load, speak),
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
    new_kn = {load.names[0]: load.n_kn for load in decision.case.marks.supports}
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
    records = (node.record for node in decision.graph.nodes.values() if node.kind == "input")
    strata = [record for record in records if isinstance(record, Stratum)]
    found: dict[str, list[Stratum]] = {}
    for stratum in (stratum for stratum in strata if not stratum.planned):
        found.setdefault(stratum.fields[0].rpartition("[")[0], []).append(stratum)
    fill = [stratum for stratum in strata if stratum.planned][:1]  # one node stands for it in every borehole
    return [[each.but(bottom_m=own[0].top_m) for each in fill if own[0].top_m] + own for own in found.values()]


def ground_in_brief(decision: Decision, speak: Speaker) -> str:
    ground, site = decision.case.ground, decision.case.project.site
    sentences = []
    if len(site.boreholes) > 1:
        sentences.append(speak.say("report.governing", count=len(site.boreholes), name=decision.governing_borehole))
    sentences.append(speak.say("report.explored", depth=ground.bottom_m))
    return " ".join(sentences)


def groundwater(decision: Decision, speak: Speaker) -> str:
    site, now_m, forecast_m = decision.case.project.site, decision.case.works.water_m, decision.case.ground.water_m
    rise = " " + speak.say("report.water_forecast", depth=forecast_m) if forecast_m < now_m else ""
    if math.isfinite(now_m):
        return speak.say("report.water", depth=now_m) + rise
    is_known = all(each.states("groundwater_depth_m") for each in site.boreholes or [site])
    return (
        speak.say("report.no_water" if is_known or site.states("groundwater_depth_m") else "report.water_unknown")
        + rise
    )


def _soil_table(decision: Decision, index: int, speak: Speaker) -> Table:
    head = [
        Column("№", 0.5, numeric=True),
        *prose.columns(speak, layer=3.2),
        *prose.number_columns(speak, depth=1.7),
        *(prose.symbol_column(symbol, unit, speak, 1.2 if unit else 1.1) for _, symbol, unit in _SOIL_VALUES),
    ]
    boreholes = _boreholes(decision)
    rows = [row for number, stratum in enumerate(boreholes[index], 1) for row in _soil_rows(number, stratum, speak)]
    caption = _borehole_caption(decision, index, speak) if len(boreholes) > 1 else speak.say("report.table.soils")
    return Table(caption, head, rows)


def soils(decision: Decision, speak: Speaker) -> Iterator[Block]:
    """Of the governing borehole."""
    yield _soil_table(decision, decision.case.number_of_borehole, speak)
    if any(is_assumed(stratum, key) for strata in _boreholes(decision) for stratum in strata for key in _TESTED):
        yield Paragraph(speak.say("report.assumed_value"), note=True)


def _borehole_caption(decision: Decision, index: int, speak: Speaker) -> str:
    hole = decision.case.project.site.boreholes[index]
    caption, water_m = speak.say("report.table.borehole", name=hole.name or f"№{index + 1}"), hole.groundwater_depth_m
    return caption if water_m is None else f"{caption} ({speak.say('graph.water', value=water_m)})"


def is_assumed(stratum: Stratum, key: str) -> bool:
    return key in _TESTED and getattr(stratum, key) is not None and getattr(stratum.layer, key) is None


def _soil_rows(number: int, stratum: Stratum, speak: Speaker) -> Iterator[list[Line]]:
    def cell(holder: object, key: str) -> str:
        value = getattr(holder, key, None)
        assumed = holder is stratum and is_assumed(stratum, key)
        return "—" if value is None else figure(value, speak) + "*" * assumed

    words = [speak.say(f"word.{word}") for word in (stratum.soil, stratum.density) if word]
    if origin := stratum.layer.origin:
        words.append(speak.say("report.origin", origin=speak.say(f"word.{origin}")))
    name, kind = speak(stratum.name), ", ".join(words)
    rest = ", ".join(word for word in words if word not in name.casefold())
    title: Line = [Strong(name), f" ({rest})" if rest else ""]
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


def setting(decision: Decision, speak: Speaker) -> str:
    """The building in a sentence or two."""
    case, sentences = decision.case, []
    building = case.project.building
    if building.structure:
        sentences.append(speak.say("report.structure", name=speak.say(f"word.{building.structure}")))
    if case.plan_m:
        key = "report.plan_and_height" if building.height_m else "report.plan"
        sentences.append(speak.say(key, width=case.plan_m[0], length=case.plan_m[1], height=building.height_m))
    if case.basement_m:
        sentences.append(speak.say("report.basement", depth=case.basement_m))
    return " ".join([*sentences, speak.say("report.class", name=speak.say(f"word.{building.consequence_class}"))])


def strata_in_brief(decision: Decision, speak: Speaker) -> str:
    layers = [
        speak.say("report.layer", soil=speak.say(f"word.{soil}"), depth=list(strata)[-1].bottom_m)
        for soil, strata in groupby(decision.case.ground.strata, lambda stratum: stratum.soil)
    ]
    more = " " + speak.say("report.other_layers") if len(layers) > _MOST_LAYERS else ""
    return speak.say("report.layers", layers=", ".join(layers[:_MOST_LAYERS]) + more)


def _once_for_all_layers(reasons: Iterable[Reason], speak: Speaker) -> Iterator[Line]:
    alike: dict[str, dict[object, Reason]] = {}
    for reason in reasons:
        values = dict(reason.text.values)
        unnamed = Phrase(reason.text.wording, tuple((values | {"layer.name": ""}).items()))
        alike.setdefault(speak(unnamed), {}).setdefault(values.get("layer.name"), reason)
    for layers in alike.values():
        first, *others = layers
        names = tuple(speak.say("report.quoted", name=name) for name in others)
        yield prose.cited(layers[first], speak)
        yield from [speak.say("report.same_layers", names=names, count=len(names))] if names else ()


def hazards(decision: Decision, said: Collection[Phrase], speak: Speaker) -> Iterator[Block]:
    """What has been `said` elsewhere is not repeated."""
    texts = set(said)
    for hazard in decision.hazards:
        lines = _once_for_all_layers(prose.told(hazard.reasons), speak)
        texts |= {reason.text for reason in hazard.reasons}
        yield Paragraph([Strong(f"{hazard_title(hazard, speak)}. "), *prose.joined(lines)])
    if not decision.hazards:
        yield Paragraph(speak.say("report.no_hazards"))
    yield from (Paragraph(speak(line)) for line in absences(decision))
    if notes := prose.all_cited((note for note in decision.notes if note.text not in texts), speak):
        yield Paragraph(prose.joined(notes))
