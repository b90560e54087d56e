"""The deciding path, and its picture."""

import re
from xml.etree import ElementTree

import pytest

import osnova
from engine.consultation import decide
from explain.language import Speaker
from explain.path import deciding_path, variant_path
from explain.pictures.svg import size_of
from tests.support import COLUMN, EXAMPLES, LOAM, LOESS, SAND, TOPSOIL, changed, consult_only, project

FEW = ["pad", "pad+soil_piles", "raft", "driven_pile"]
UNWORDED = re.compile(r"\{[\w.]+[:|}]|None|\?\s\d")


def decided(data, only=FEW):
    return decide(osnova.load(data), matcher="builtin", only=only)


@pytest.fixture(scope="module")
def loess():
    return decided(project([TOPSOIL, LOESS, SAND]))


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_every_example_has_a_short_path_through_its_graph(name):
    result = osnova.consult(osnova.load(EXAMPLES / f"{name}.yaml"), matcher="builtin", lang="uk")
    data = result.to_dict()
    if not data["graph"]["nodes"]:
        pytest.skip("a sketch has no layers, and so no path")
    path, nodes = data["path"], {node["id"] for node in data["graph"]["nodes"]}
    assert 4 <= len(path) <= 12
    for number, step in enumerate(path):
        assert step["nodes"] and set(step["nodes"]) <= nodes
        assert step["text"].endswith(".") and not UNWORDED.search(step["text"])
        assert all(cause < number for cause in step["after"]) and (step["after"] or number == 0)
    (choice,) = (step for step in path if step["kind"] == "choice")
    assert f"variant:{data['chosen']}" in choice["nodes"] or data["chosen"] is None
    told = {node for step in path for node in step["nodes"]}
    assert {f"hazard:{hazard['id']}" for hazard in data["hazards"]} <= told
    width, height = size_of(result.draw("svg").decode())
    assert 14 * min(277 / width, 190 / height) >= 2.3, "letters of under 2.3 mm on a landscape A4 page"


def test_loess_is_told_from_its_test_to_the_winner(loess):
    steps = deciding_path(loess, Speaker("en"))
    assert [step.kind for step in steps[:6]] == ["given", "sign", "hazard", "calculation", "plain", "ways_out"]
    assert "0.06 ≥ 0.01" in steps[1].text
    assert steps[2].title.startswith("Collapsible soil, type")
    assert "φ 22 → 17°, c 24 → 11 kPa" in steps[3].text and "Collapse under the base" in steps[3].text
    options = {option.outcome.variant.id: option for step in steps for option in step.options}
    assert options.keys() == set(FEW) - {"pad"}
    assert all(("cost" in each.text) == each.outcome.is_feasible for each in options.values())


def test_ordinary_ground_needs_no_ways_out():
    kinds = [step["kind"] for step in consult_only(project(), "pad")["path"]]
    assert kinds[:4] == ["given", "hazard", "plain", "choice"]


def test_with_nothing_proved_the_path_ends_in_what_to_find_out():
    untested = changed(LOESS, collapse=None)
    last = consult_only(project([TOPSOIL, untested, SAND]), "pad")["path"][-1]
    assert last["title"] == "No variant is proved yet" and "collapse test" in last["text"]


def test_many_conditions_share_steps():
    site = {"undermining": {"strain_mm_m": 2, "tilt_mm_m": 3, "radius_km": 15}, "seismic_intensity": 7}
    site |= {"karst": {"sinkhole_diameter_m": 2, "sinkhole_depth_m": 1}, "flooding": {"forecast_depth_m": 9}}
    decision = decided(project([TOPSOIL, LOESS, SAND], groundwater_depth_m=14, **site))
    steps = deciding_path(decision, Speaker("en"))
    assert len(decision.hazards) >= 5 and len(steps) <= 12
    assert {f"hazard:{hazard.id}" for hazard in decision.hazards} <= {node for step in steps for node in step.nodes}


def test_a_failed_check_is_in_its_variants_chain_once_with_its_formula():
    tried = changed(COLUMN, n_kn=3000, trial={"pad": {"b_m": 2.0, "l_m": 2.0, "depth_m": 1.5}})
    decision = decided(project([TOPSOIL, LOAM], [tried]), ["pad"])
    *_, checks, verdict = variant_path(decision, decision.outcome("pad"), Speaker("en"))
    (pressure,) = (value for value in checks.values if value.text.startswith("Mean pressure"))
    assert "790 >" in pressure.text  # 3000 / 4 + 20 × 1.5, and 10 on the floor
    assert {"mean_pressure", "design_resistance"} <= {working.formula for working in pressure.workings}
    assert (pressure.status, verdict.status) == ("rejected", "rejected")


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_the_picture_holds_every_sentence_whole_and_labels_every_arrow(loess, lang):
    drawn = ElementTree.fromstring(osnova.Result(loess, lang).draw("svg"))
    letters = re.sub(r"\s", "", "".join(drawn.itertext()))
    for step in deciding_path(loess, Speaker(lang)):
        for text in (step.title, step.link, *(each.text for each in step.statements), *(o.body for o in step.options)):
            assert re.sub(r"\s", "", text) in letters
        assert step.link or not step.causes


def test_why_tells_the_same_steps(loess):
    result = osnova.Result(loess, "en")
    full = result.why(length="full")
    assert all(step["text"] in full for step in result.to_dict()["path"])
