"""A quick share of the soundness run, and proof that its recheck can fail."""

import ast
import copy
from pathlib import Path

import pytest

from tests.recheck import recheck
from tests.soundness import examine
from tests.support import COLUMN, LOAM, LOESS, SAND, TOPSOIL, changed, consult, project, variant

RARE = {"cushions on rubble": 1888, "a partial widening": 4948, "a raft over peat": 8480, "bearing consoles": 9892}


@pytest.mark.parametrize("seed", [*range(5, 30, 5), *RARE.values()])
def test_a_seeded_site_is_sound(seed):
    assert examine(seed)["faults"] == []


@pytest.fixture(scope="module")
def on_loam():
    data = project([TOPSOIL, LOAM])
    return data, consult(data)


def failing(data, result, wanted):
    return {found.check for found in recheck(data, result)[0] if found.variant == wanted and found.fails}


def test_the_recheck_agrees_with_the_result_on_plain_ground(on_loam):
    data, result = on_loam
    made = {(found.variant, found.check): found for found in recheck(data, result)[0]}
    for wanted in ("pad", "raft"):
        checks = {check["id"]: check for check in variant(result, wanted)["supports"][0]["checks"]}
        assert made[wanted, "pressure"].limit == pytest.approx(checks["pressure"]["limit"], rel=0.01)
        assert made[wanted, "settlement"].value == pytest.approx(checks["settlement"]["value"], rel=0.06)


@pytest.mark.parametrize(
    ("wanted", "change", "check"),
    [("pad", {"b_m": 1.5, "l_m": 1.5}, "pressure"), ("driven_pile", {"count": 1, "tip_depth_m": 5}, "pile_load")],
)
def test_the_recheck_catches_a_design_made_too_small(on_loam, wanted, change, check):
    data, result = copy.deepcopy(on_loam)
    assert not failing(data, result, wanted)
    variant(result, wanted)["supports"][0]["design"] |= change
    assert check in failing(data, result, wanted)


@pytest.mark.parametrize("upper", [changed(LOAM, e_mpa=1.5), changed(LOESS, thickness_m=12)])
def test_the_recheck_catches_a_pad_moved_onto_soft_or_collapsing_soil(on_loam, upper):
    assert "settlement" in failing(project([TOPSOIL, upper, SAND], [COLUMN]), on_loam[1], "pad")


def test_the_recheck_imports_none_of_the_product():
    for path in (Path(__file__).parents[1] / "recheck").glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                module = getattr(node, "module", None) or node.names[0].name
                assert module in ("math", "itertools", "typing") or module.startswith("tests.recheck"), path
