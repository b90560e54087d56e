"""A row's values as a layer of the project file: its name, its soil, what its words tell, and its faults."""

import re
from collections.abc import Iterator

from calculators.formulas.indices import clayey_name
from kb.text import say
from osnova.errors import Problem
from osnova.readers.findings import LayerData, Survey, put
from osnova.readers.layers import faults_of, in_order, layer_shape
from osnova.readers.soil_names import HAZARD_ORIGINS, SAND, traits_of
from osnova.readers.tables.column_units import PARTICLES_KN_M3
from osnova.readers.tables.columns import NOT_OF_A_LAYER
from osnova.readers.tables.rows import Entry, soil_in
from osnova.readers.text import fold
from osnova.readers.typed import read_text


def layer_of(entry: Entry, survey: Survey) -> LayerData:
    layer: LayerData = {hazard: {} for hazard in entry.hazards}
    curves: dict[str, list[list[float]]] = {}
    for key, value in sorted(entry.values.items(), key=lambda item: item[1] != "none"):
        name, _, pressure = key.partition("@")
        if pressure:
            curves.setdefault(name, []).append([float(pressure), value])
        elif key not in NOT_OF_A_LAYER and not (value == "none" and key in layer):
            put(layer, key, value)
    for name, points in curves.items():
        put(layer, name, sorted(points))
    _derive(entry, layer, survey)
    _name(entry, layer, survey)
    return in_order(layer)


def _derive(entry: Entry, layer: LayerData, survey: Survey) -> None:
    """A missing value, from an index that the table gives in its place."""
    dry, plasticity = entry.values.get("dry_weight"), entry.values.get("plasticity")
    if plasticity and "w_p" in layer and "w_l" not in layer:
        layer["w_l"] = round(layer["w_p"] + plasticity / 100, 6)
    if dry and "w" in layer and "gamma_kn_m3" not in layer:
        layer["gamma_kn_m3"] = round(dry * (1 + layer["w"]), 2)
        survey.warnings.append(entry.problem(say("survey.from_dry", value=layer["gamma_kn_m3"]), "dry_weight"))


def _name(entry: Entry, layer: LayerData, survey: Survey) -> None:
    own = entry.values
    words = [own[key] for key in ("name", "soil", "description") if key in own]
    soil, element = soil_in(own), own.get("element", "")
    shown = next((text for text in words if text != soil or soil == SAND or text == own.get("name")), "")
    if element and element[0].isdigit():
        element = f"{'EGE' if entry.cells['element'][1].head.text.isascii() else 'ІГЕ'}-{element}"
    if name := " ".join(filter(None, ("" if fold(element) in fold(shown) else element, shown))):
        layer["name"] = name[:300]
    plasticity = layer["w_l"] - layer["w_p"] if "w_l" in layer and "w_p" in layer else own.get("plasticity", 0) / 100
    if soil is None and (soil := clayey_name(round(plasticity, 9))):
        survey.warnings.append(entry.problem(say("survey.by_plasticity", soil=say(f"word.{soil}"))))
    if soil not in (None, SAND):
        layer["soil"] = soil
    traits = traits_of(". ".join((*words, element, *entry.words)), soil)
    if "origin" in own and (shape := layer_shape("origin")):
        word = read_text(shape, own["origin"])
        stated = word if word in shape.choices else traits_of(own["origin"], None).get("origin")
        if stated is None:
            survey.warnings.append(entry.problem(say("survey.origin_unknown", value=own["origin"][:60]), "origin"))
        elif traits.get("origin") not in HAZARD_ORIGINS and "fill" not in traits:  # an aeolian loess is still a loess
            traits["origin"] = stated
    if "fill" in layer:
        traits.pop("origin", None)
    for key, value in traits.items():
        layer.setdefault(key, value)


def faults(entry: Entry, layer: LayerData) -> Iterator[Problem]:
    for fault in faults_of(layer):
        key = re.sub(r"\[.*", "", fault.field)
        unit_slip = str(fault.cause.wording).startswith(("input.looks_like", "input.both_in_kgf"))
        yield entry.problem(say("survey.check_header", cause=fault.cause) if unit_slip else fault.cause, key)
        return
    if layer.get("soil") not in (None, "rock") and layer.get("gamma_kn_m3", 0) > PARTICLES_KN_M3[0]:
        yield entry.problem(say("survey.like_particles", value=layer["gamma_kn_m3"]), "gamma_kn_m3")
    if 0 < layer.get("phi_deg", 0) < 1:
        yield entry.problem(say("survey.like_tangent", value=layer["phi_deg"]), "phi_deg")


def lacks(entry: Entry, layer: LayerData) -> Iterator[Problem]:
    if "soil" not in layer:
        yield entry.problem(say("survey.no_soil", name=layer.get("name", "")[:80]))
    if "thickness_m" not in layer:
        yield entry.problem(say("survey.no_thickness"))
