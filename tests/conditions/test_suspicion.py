"""A soil that looks special and was not tested is not taken as ordinary."""

import pytest

import osnova
from calculators.model.hints import hints
from engine.consultation import decide
from explain.absences import absences
from explain.language import Speaker
from kb.schema.layer import Layer
from tests.conditions.asking import ask, passes, status
from tests.support import LOAM, SAND, TOPSOIL, WALL, changed, check, fields, project

FAT_CLAY = {
    "soil": "clay", "origin": "marine", "thickness_m": 5.5, "gamma_kn_m3": 19, "gamma_s_kn_m3": 27.4, "w": 0.28,
    "w_l": 0.6, "w_p": 0.27, "phi_deg": 17, "c_kpa": 48, "e_mpa": 20,
}  # fmt: skip
DRY_LOAM = changed(LOAM, origin=None, thickness_m=5, w=0.15, w_l=0.28, gamma_kn_m3=18.4)  # e = 0.69, S_r = 0.59
WET_SILT = {
    "soil": "silty_sand", "thickness_m": 25, "gamma_kn_m3": 19.2, "gamma_s_kn_m3": 26.6, "w": 0.29, "phi_deg": 26,
    "c_kpa": 2, "e_mpa": 11,
}  # fmt: skip


def on(layer, **keys):
    return ask("strip", layers=[TOPSOIL, layer, SAND], supports=[WALL], **keys)


def hazards(result):
    return [each["id"] for each in result["hazards"]]


@pytest.mark.parametrize(
    ("layer", "hazard", "key"),
    [
        (FAT_CLAY, "swelling", "swelling"),
        (changed(FAT_CLAY, w_l=0.42, w_p=0.24, saturated={"e_mpa": 10}), "swelling", "swelling"),
        (changed(DRY_LOAM, name="Глина набухаюча"), "swelling", "swelling"),
        (changed(DRY_LOAM, void_ratio=0.7), "collapsible", "collapse"),
        (changed(DRY_LOAM, void_ratio=0.8, w=0.23), "collapsible", "collapse"),
        (changed(DRY_LOAM, name="Суглинок лесовий"), "collapsible", "collapse"),
        (changed(DRY_LOAM, saturated={"e_mpa": 8}), "collapsible", "collapse"),
        (changed(DRY_LOAM, name="Saline loam"), "saline", "saline"),
    ],
)
def test_a_suspected_soil_is_undecided_until_it_is_cleared(layer, hazard, key):
    result = on(layer)
    assert (hazards(result), status(result, "strip")) == ([hazard], "undecided")
    assert any(field.startswith(f"site.layers[1].{key}") for field in fields(result["questions"]))
    assert passes(on(layer | {key: "none"}), "strip")


@pytest.mark.parametrize(
    "layer", [DRY_LOAM, changed(DRY_LOAM, saturated={"e_mpa": 8.1}), changed(FAT_CLAY, w_l=0.42, w_p=0.24)]
)
def test_a_soil_short_of_the_signs_is_ordinary(layer):
    assert hazards(on(layer)) == []


@pytest.mark.parametrize(
    ("name", "hazard"),
    [("Суглинок заторфований", "organic"), ("Насипний суглинок", "fill"), ("Eluvial loam", "eluvial")],
)
def test_other_names(name, hazard):
    assert hazard in hazards(on(changed(DRY_LOAM, name=name)))


@pytest.mark.parametrize(
    "name",
    [
        "Суглинок лесовий непросідний",
        "Глина ненабухаюча",
        "Non-swelling clay",
        "Незаторфований",
        "Cohesionless sand",
        "Пісок целестиновий",
        "Infill",
    ],
)
def test_a_denied_or_accidental_word_suggests_nothing(name):
    assert hints(Layer(**changed(LOAM, name=name))) == {}


@pytest.mark.parametrize(
    ("intensity", "void_ratio", "at_risk"),
    [
        (6, 0.8, False),
        (6, 0.81, True),
        (7, 0.75, False),
        (7, 0.76, True),
        (8, 0.7, False),
        (8, 0.71, True),
        (9, 0.59, False),
        (9, 0.61, True),
    ],
)
def test_wet_silty_sand_may_liquefy_ever_denser_as_the_intensity_grows(intensity, void_ratio, at_risk):
    result = ask(
        "raft", layers=[WET_SILT | {"void_ratio": void_ratio}], groundwater_depth_m=1.5, microzoned_intensity=intensity
    )
    assert any(reason["rule"] == "seismic.liquefiable-below" for reason in result["variants"][0]["reasons"]) is at_risk


def test_a_study_of_liquefaction_clears_the_sand():
    keys = {"layers": [WET_SILT], "groundwater_depth_m": 1.5, "seismic_intensity": 8}
    assert status(ask(**keys), "pad") == "undecided"
    assert passes(ask(**keys, liquefaction_excluded=True), "pad")


def test_soft_loam_grips_a_light_pad_with_the_water_far_below_the_frost():
    """tau = 130 - 20 × 0.21 at a frost depth of 1.21 m, on a stem of 0.9 m, through 0.6 m of backfill."""
    loam = changed(LOAM, thickness_m=5, w=0.27, w_l=0.32, w_p=0.19, phi_deg=17, c_kpa=16, e_mpa=9)
    light = {"kind": "column", "n_kn": 80, "count": 10, "spacing_m": 6}
    result = ask(
        layers=[loam, SAND], supports=[light], building={"heated": False}, frost_depth_m=1.1, groundwater_depth_m=3.3
    )
    assert check(result, "pad", "frost_uplift")["value"] == pytest.approx(0.35 * 125.8 * 1.21 * 3.6, rel=1e-4)
    assert passes(result, "pad")


def test_what_is_ruled_out_is_told_from_what_nobody_looked_at():
    doubtful = changed(DRY_LOAM, origin="alluvial", void_ratio=0.72)
    decision = decide(osnova.load(project([doubtful, SAND], karst=None)), matcher="builtin", only=["strip"])
    ruled_out, not_looked_at = map(Speaker("en"), absences(decision))
    assert "undermin" in ruled_out
    assert "karst" not in ruled_out
    assert "karst" in not_looked_at
    assert "collaps" in not_looked_at
