"""Several boreholes: one design that suits them all."""

import pytest
from pytest import approx

import osnova
from tests.invariants import assert_sound
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    PASSING,
    SAND,
    TOPSOIL,
    changed,
    check,
    consult,
    consult_only,
    design,
    fields,
    hazard,
    project,
    statuses,
    variant,
)


def surveyed(*columns, distance_m=30, supports=(COLUMN,)):
    holes = [
        {"name": f"BH{i + 1}", "x_m": i * distance_m, "y_m": 0, "layers": layers} for i, layers in enumerate(columns)
    ]
    data = project(supports=supports)
    data["site"] = changed(data["site"], layers=None, boreholes=holes)
    return data


def test_the_worst_borehole_governs_and_is_named():
    result = consult(surveyed([TOPSOIL, SAND], [TOPSOIL, LOAM]))
    assert_sound(result)
    assert variant(result, "pad")["borehole"] == "BH2"
    assert design(result, "pad") == design(consult(project([TOPSOIL, LOAM])), "pad")


@pytest.mark.parametrize("wanted", ["pad", "driven_pile"])
def test_the_reported_size_passes_in_every_borehole(wanted):
    columns = [changed(TOPSOIL, thickness_m=2), SAND], [TOPSOIL, LOAM]
    found = design(consult(surveyed(*columns)), wanted)
    keys = ("b_m", "l_m", "depth_m", "side_m", "cap_depth_m", "tip_depth_m", "count")
    column = changed(COLUMN, trial={wanted: {key: found[key] for key in keys if key in found}})
    assert all(statuses(consult(project(layers, [column])))[wanted] in PASSING for layers in columns)


def test_settlement_is_compared_between_boreholes():
    column = changed(COLUMN, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})
    columns = [TOPSOIL, changed(SAND, e_mpa=50)], [TOPSOIL, changed(LOAM, e_mpa=8)]
    alone = (consult_only(project(layers, [column]), "pad") for layers in columns)
    stiff, soft = (check(result, "pad", "mutual_settlement")["value"] for result in alone)
    for distance_m, passes in ((8, False), (36, True)):
        result = consult_only(surveyed(*columns, distance_m=distance_m, supports=[column]), "pad")
        assert check(result, "pad", "uneven_ground")["value"] == approx((soft - stiff) / 100 / distance_m, rel=1e-4)
        assert check(result, "pad", "uneven_ground")["passed"] is passes


def test_a_hazard_or_a_gap_in_any_borehole_counts():
    result = consult(surveyed([TOPSOIL, SAND], [TOPSOIL, changed(LOESS, collapse=None), SAND]))
    assert hazard(result, "collapsible")
    assert statuses(result)["pad"] == "undecided"
    assert "site.boreholes[1].layers[1].collapse" in fields(result["questions"])
    assert variant(result, "pad")["reasons"][0]["text"].startswith("Borehole BH2")


def test_layers_and_boreholes_exclude_each_other():
    data = surveyed([SAND])
    data["site"]["layers"] = [SAND]
    with pytest.raises(osnova.InputError, match="Keep one"):
        osnova.load(data)
