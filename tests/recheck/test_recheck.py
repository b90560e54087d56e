"""A quick share of the soundness run, and proof that each part of its recheck can fail."""

import ast
import copy
from pathlib import Path

import pytest

from tests.recheck import recheck
from tests.recheck.stress import Patch, stress
from tests.soundness import examine
from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, consult_only, project, variant

FRAME = project([TOPSOIL, LOAM], [changed(COLUMN, n_kn=1500)])
HOUSE = project([TOPSOIL, LOAM], [changed(WALL, length_m=132)], {"structure": "brick"})


@pytest.mark.parametrize("seed", range(5, 45, 5))
def test_a_seeded_site_is_sound(seed):
    assert examine(seed)["faults"] == []


@pytest.fixture(scope="module")
def frame():
    return consult_only(FRAME, "pad", "raft", "driven_pile")


@pytest.fixture(scope="module")
def house():
    return consult_only(HOUSE, "strip")


def failing(data, result, wanted):
    return {found.check for found in recheck(data, result).made if found.variant == wanted and found.fails}


@pytest.mark.parametrize(("ratio", "depth", "expected"), [(1, 0.8, 0.8), (1, 4, 0.108), (2.4, 2, 0.505), (5, 6, 0.173)])
def test_the_stress_is_that_of_table_d1(ratio, depth, expected):
    assert stress([Patch(3, 4, 2 * ratio, 2, 0.7, 0, 1)], [(3, 4)], [depth]).item() == pytest.approx(expected, abs=1e-3)


def test_the_stress_under_a_corner_is_a_quarter_of_that_under_a_base_twice_as_large():
    assert stress([Patch(0, 0, 2, 2, 0, 0, 1)], [(1, 1)], [4]).item() == pytest.approx(0.336 / 4, abs=1e-3)


def test_the_recheck_agrees_with_the_settlement_of_every_support(frame, house):
    for data, result, wanted in ((FRAME, frame, "pad"), (HOUSE, house, "strip")):
        reported = [spot["settlement_cm"] for spot in variant(result, wanted)["layout"]]
        assert reported == pytest.approx(list(recheck(data, result).settled_cm[wanted][0]), rel=0.06)


def test_the_recheck_agrees_with_the_settlement_of_a_raft(frame):
    lowest = max(spot["settlement_cm"] for spot in variant(frame, "raft")["layout"])
    assert lowest == pytest.approx(recheck(FRAME, frame).settled_cm["raft"].max(), rel=0.1)


@pytest.mark.parametrize(
    ("wanted", "change", "check"),
    [
        ("pad", {"b_m": 1.5, "l_m": 1.5}, "pressure"),
        ("pad", {"b_m": 6.3, "l_m": 6.3}, "fit"),
        ("pad", {"thickness_m": 0.2}, "punching"),
        ("pad", {"thickness_m": 0.15}, "shear"),
        ("pad", {"thickness_m": 5}, "body_height"),
        ("raft", {"thickness_m": 0.3}, "punching"),
        ("raft", {"b_m": 11}, "fit"),
        ("driven_pile", {"count": 1, "tip_depth_m": 5}, "pile_load"),
        ("driven_pile", {"count": 16, "cap_b_m": 3.3, "cap_l_m": 3.3, "thickness_m": 0.2}, "punching"),
    ],
)
def test_the_recheck_catches_a_design_that_was_spoilt(frame, wanted, change, check):
    result = copy.deepcopy(frame)
    assert check not in failing(FRAME, result, wanted)
    variant(result, wanted)["supports"][0]["design"] |= change
    assert check in failing(FRAME, result, wanted)


@pytest.mark.parametrize(
    ("layers", "check"),
    [
        ([changed(LOAM, e_mpa=1.5)], "settlement"),
        ([changed(LOESS, thickness_m=12), SAND], "settlement"),
        ([changed(LOAM, thickness_m=3), changed(SOFT_CLAY, phi_deg=3, c_kpa=5), SAND], "weak_layer"),
        ([changed(LOAM, thickness_m=7), changed(SOFT_CLAY, e_mpa=2, thickness_m=20)], "mutual_settlement"),
        ([changed(LOAM, e_mpa=4)], "differential"),
    ],
)
def test_the_recheck_catches_pads_moved_onto_worse_ground(frame, layers, check):
    assert check in failing(project([TOPSOIL, *layers], FRAME["supports"]), frame, "pad")


@pytest.mark.parametrize(
    ("moduli", "check"), [((4, 30, 4), "hogging"), ((30, 3, 30), "sagging"), ((30, 30, 3), "uneven_ground")]
)
def test_the_recheck_catches_a_house_moved_onto_uneven_ground(house, moduli, check):
    holes = [{"x_m": 18 * i, "y_m": 0, "layers": [TOPSOIL, changed(LOAM, e_mpa=e)]} for i, e in enumerate(moduli)]
    assert check in failing(HOUSE | {"site": changed(HOUSE["site"], layers=None, boreholes=holes)}, house, "strip")


def test_the_recheck_catches_a_raft_that_bends_too_much():
    supports = changed(COLUMN, n_kn=3000, count=9), changed(COLUMN, name="C2", n_kn=500, count=16)
    data = project([TOPSOIL, changed(LOAM, e_mpa=10)], supports, {"length_m": 24, "width_m": 24})
    result = consult_only(data, "raft")
    assert not failing(data, result, "raft")
    variant(result, "raft")["supports"][0]["design"]["thickness_m"] = 0.5
    assert "differential" in failing(data, result, "raft")


def test_the_recheck_imports_none_of_the_product():
    libraries = ("dataclasses", "functools", "itertools", "math", "numpy", "re", "typing")
    for path in set(Path(__file__).parent.glob("*.py")) - {Path(__file__)}:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                module = getattr(node, "module", None) or node.names[0].name
                assert module.split(".")[0] in libraries or module.startswith("tests.recheck"), path
