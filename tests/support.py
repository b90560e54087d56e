"""Builders of small projects, and readers of results, for all tests."""

import copy
from pathlib import Path

import yaml

import osnova
from calculators.model.profile import read_ground
from calculators.model.records import Sheet
from engine.consultation import decide
from kb.schema.layer import Layer
from kb.yaml_loader import parse_yaml

EXAMPLES = Path(__file__).parent.parent / "examples"
PASSING = ("chosen", "feasible")

TOPSOIL = {"name": "Topsoil", "soil": "topsoil", "thickness_m": 0.5, "gamma_kn_m3": 16}
SAND = {
    "name": "Sand", "soil": "medium_sand", "thickness_m": 30, "gamma_kn_m3": 18.5, "gamma_s_kn_m3": 26.6, "w": 0.12,
    "phi_deg": 35, "c_kpa": 1, "e_mpa": 32,
}  # fmt: skip
LOAM = {
    "name": "Loam", "soil": "loam", "origin": "alluvial", "thickness_m": 30, "gamma_kn_m3": 19.5,
    "gamma_s_kn_m3": 27, "w": 0.22, "w_l": 0.31, "w_p": 0.18, "phi_deg": 20, "c_kpa": 24, "e_mpa": 16,
}  # fmt: skip
SOFT_CLAY = {
    "name": "Soft clay", "soil": "clay", "origin": "lacustrine", "thickness_m": 10, "gamma_kn_m3": 17.5,
    "gamma_s_kn_m3": 27.2, "w": 0.42, "w_l": 0.46, "w_p": 0.24, "phi_deg": 7, "c_kpa": 12, "e_mpa": 3,
}  # fmt: skip
LOESS = {
    "name": "Loess", "soil": "loam", "origin": "loess", "thickness_m": 6.5, "gamma_kn_m3": 16.8,
    "gamma_s_kn_m3": 26.9, "w": 0.14, "w_l": 0.29, "w_p": 0.19, "phi_deg": 22, "c_kpa": 24, "e_mpa": 14,
    "saturated": {"phi_deg": 17, "c_kpa": 11, "e_mpa": 6},
    "collapse": {"p_sl_kpa": 110, "strain": [[100, 0.008], [200, 0.026], [300, 0.041], [500, 0.06]]},
}  # fmt: skip
COLUMN = {"name": "C1", "kind": "column", "n_kn": 1000, "m_knm": 0, "h_kn": 0, "count": 21, "spacing_m": 6}
WALL = {"name": "W1", "kind": "wall", "n_kn": 200, "m_knm": 0, "h_kn": 0, "length_m": 108, "count": 1, "spacing_m": 6}


def changed(base, **changes):
    """A copy with keys set; None removes a key."""
    return {key: value for key, value in (copy.deepcopy(base) | changes).items() if value is not None}


def project(layers=(TOPSOIL, SAND), supports=(COLUMN,), building=None, **site):
    """A frame on quiet ground; keywords change the site."""
    quiet = {"frost_depth_m": 0.8, "groundwater_depth_m": "none", "seismic_intensity": 5, "layers": list(layers)}
    quiet |= dict.fromkeys(("undermining", "karst", "slope", "neighbours"), "none")
    frame = {"structure": "rc_frame", "length_m": 36, "width_m": 12, "height_m": 12, "basement_depth_m": 0}
    frame |= {"heated": True, "consequence_class": "CC2"}
    return {
        "format": 1,
        "name": "Test",
        "site": changed(quiet, **site),
        "building": changed(frame, **(building or {})),
        "supports": copy.deepcopy(list(supports)),
    }


def ground(*layers, water_m=None):
    return read_ground([Layer(**layer) for layer in layers], water_m, "site.layers", Sheet())


def example(name):
    return parse_yaml((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def write_project(folder, data, name="site.yaml"):
    path = folder / name
    path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def consult(data, **options):
    return osnova.consult(osnova.load(data), **{"matcher": "builtin", **options}).to_dict()


def consult_only(data, *variants):
    """Quicker: the rest of the catalogue is left out."""
    return osnova.Result(decide(osnova.load(data), matcher="builtin", only=variants), "en").to_dict()


def by_id(entries, wanted):
    return next(entry for entry in entries if entry["id"] == wanted)


def variant(result, wanted):
    return by_id(result["variants"], wanted)


def hazard(result, wanted):
    return by_id(result["hazards"], wanted)


def design(result, wanted, support=0):
    return variant(result, wanted)["supports"][support]["design"]


def check(result, wanted, check_id, support=0):
    return by_id(variant(result, wanted)["supports"][support]["checks"], check_id)


def working(result, wanted, formula, support=0):
    return by_id(variant(result, wanted)["supports"][support]["workings"], formula)


def rules(result, wanted):
    return [reason["rule"] for reason in variant(result, wanted)["reasons"]]


def statuses(result):
    return {entry["id"]: entry["status"] for entry in result["variants"]}


def fields(remarks):
    return [remark["field"] for remark in remarks]
