"""From two lines to advice, a report and a brief for the survey."""

import io
import json
import re
from functools import cache

import docx
import pytest

import osnova
from calculators.sketch import survey
from calculators.sketch.grounds import Guess
from engine.consultation import decide
from engine.scenarios import leaning, settling_finding
from engine.sketch import Prospect, Scenario
from kb.base import knowledge
from osnova.cli import main
from tests.support import LOESS, SAND, TOPSOIL, by_id, changed, fields, project, write_project

HOUSE = {"structure": "brick", "storeys": 3, "use": "dwelling", "length_m": 24, "width_m": 12}
TWO_LINES = {"site": {"city": "Полтава"}, "building": HOUSE}
VARIANTS = knowledge().variants


def only(*kept):
    return [key for key in VARIANTS if key not in kept and not any(each.startswith(f"{key}+") for each in kept)]


QUICK = {"exclude": only("strip", "strip+soil_piles", "driven_pile")}


@cache
def poltava():
    return osnova.consult(osnova.load(TWO_LINES), matcher="builtin")


def consulted(data):
    return osnova.consult(osnova.load(data | QUICK), matcher="builtin")


def test_two_lines_give_advice_and_no_verdict():
    found = json.loads(poltava().to_json())
    assert found["chosen"] is None is poltava().chosen
    assert {variant["status"] for variant in found["variants"]} == {"undecided"}
    winners = {scenario["id"]: scenario["chosen"] for scenario in found["scenarios"]}
    assert winners["sound_loam"] == "strip"
    assert winners["deep_loess"] not in (None, "strip", "raft")
    assert found["leaning"] == poltava().leaning == winners["loess"]
    assert found["finding"]["id"] == "collapse"
    costs = [scenario["cost"] for scenario in found["scenarios"]]
    assert found["cost_range"] == [by_id(found["scenarios"], "sound_loam")["cost"], max(costs)]
    assert by_id(found["suspected"], "collapsible")["basis"] == "practice"
    assert [support["kind"] for support in found["estimated_supports"]] == ["wall"] * 3


@pytest.mark.parametrize(("key", "hazard_class"), [("loess", "I"), ("deep_loess", "II")])
def test_a_loess_scenario_is_of_the_type_that_it_is_called(key, hazard_class):
    sketch = poltava()._sketch
    site = next(scenario.guess.site for scenario in sketch.outlook.scenarios if scenario.guess.id == key)
    decision = decide(sketch.project.model_copy(update={"site": site}), matcher="builtin", only=["ring"])
    assert next(each for each in decision.hazards if each.id == "collapsible").hazard_class == hazard_class


def test_it_has_every_key_of_a_full_result():
    full, sketchy = consulted({"site": project()["site"], "building": HOUSE}).to_dict(), poltava().to_dict()
    assert full["chosen"] and (full["scenarios"], full["leaning"]) == ([], None)
    assert full.keys() == sketchy.keys()
    assert full["variants"][0].keys() == sketchy["variants"][0].keys()


@pytest.mark.parametrize("everything", [False, True])
def test_the_screen_is_whole_in_ukrainian(everything):
    text = poltava().to_text("uk", everything=everything).split("supports:")[0]
    latin = set(re.findall(r"[a-z]{4,}", text))
    assert latin <= {"osnova", "survey", "brief", "json", "estimated", "supports"}
    assert "Орієнтуйтеся" in text


@pytest.mark.parametrize("file_format", ["md", "html", "docx", "pdf"])
@pytest.mark.parametrize("lang", ["en", "uk"])
def test_documents_are_written_in_every_format(file_format, lang):
    result = poltava()
    for content in (result.report(file_format, lang=lang), result.survey_brief(file_format, lang)):
        assert len(content) > 3000
    assert len(result.report(file_format, brief=True, lang=lang)) > 500


def test_the_report_shows_the_take_down():
    text = poltava().report("md").decode()
    assert "| 510 mm brick wall, plastered | 9.9 kPa (8–10.4) | 10 m high × 0.75 for openings | 74.2 |" in text
    assert "8.1.8" in text and "nothing here is chosen" in text


@pytest.mark.parametrize(
    "ask",
    [lambda r: r.why(), lambda r: r.graph, lambda r: r.draw(), lambda r: r.figure("soil"), lambda r: r.robustness(2),
     lambda r: r.compare("strip", "raft"), lambda r: r.flips("strip"), lambda r: r.report("md", robustness=True)],
)  # fmt: skip
def test_what_needs_layers_says_so(ask):
    with pytest.raises(osnova.InputError, match="needs the soil layers"):
        ask(poltava())


def test_a_bare_loam_in_poltava_is_not_called_free_of_hazards():
    result = consulted(
        {"site": {"city": "Полтава", "layers": [{"soil": "loam", "thickness_m": 10}]}, "building": HOUSE}
    )
    assert result.chosen is None and result.leaning
    assert "None found" not in result.to_text() and "loess" in result.to_text()
    assert by_id(result.to_dict()["scenarios"], "loess_layers")["chosen"] != "strip"


def test_a_survey_without_strengths_gets_scenarios():
    loess = changed(LOESS, phi_deg=None, c_kpa=None, e_mpa=None, saturated=None)
    sand = changed(SAND, phi_deg=None, c_kpa=None, e_mpa=None, w=None)
    found = consulted({"site": project([TOPSOIL, loess, sand])["site"], "building": HOUSE}).to_dict()
    assert found["chosen"] is None and found["leaning"]
    assert {scenario["id"] for scenario in found["scenarios"]} == {"usual_values", "weak_values", "sound_values"}
    assert any(field.startswith("site.layers[1]") for field in fields(found["questions"]))


def test_no_scenario_is_offered_for_a_gap_that_is_not_in_the_ground():
    found = consulted(project(building={"structure": None}, groundwater_depth_m=None)).to_dict()
    assert (found["chosen"], found["scenarios"], found["leaning"]) == (None, [], None)


def scenario(weight, finding=None, **amounts):
    prospects = [
        Prospect(VARIANTS[key.replace("__", "+")], amount, amount, None, (), (), 1.0, 5.0, 200.0)
        for key, amount in sorted(amounts.items(), key=lambda pair: pair[1])
    ]
    return Scenario(Guess("", None, None, weight, finding), (), tuple(prospects), None, None)


@pytest.mark.parametrize(("piles", "expected"), [(130, "driven_pile"), (140, "strip")])
def test_the_leaning_insures_while_that_is_cheaper_than_the_risk(piles, expected):
    """Strips fail in one case of four, which weighs 2; piles must then cost under 4/3 in the other three."""
    found = leaning([scenario(3, strip=100, driven_pile=piles), scenario(1, driven_pile=150)])
    assert found.id == expected


def test_the_finding_is_the_one_that_parts_different_winners():
    same, other = scenario(2, "fill", strip=110), scenario(1, "collapse", strip__soil_piles=250)
    assert settling_finding([scenario(3, strip=100), same, other]) == "collapse"


@pytest.mark.parametrize(
    ("plan_m", "consequence", "is_special", "count"),
    [((15, 10), "CC2", True, 2), ((15.1, 10), "CC2", True, 3), ((15, 10), "CC3", False, 5), ((75, 12), "CC2", True, 4),
     ((76, 12), "CC2", True, 5), ((76, 12), "CC2", False, 3), ((48, 24), "CC2", True, 6), ((12, 76), "CC2", True, 5)],
)  # fmt: skip
def test_boreholes_cover_the_plan(plan_m, consequence, is_special, count):
    places = survey.borehole_places(plan_m, consequence, is_special)
    assert len(set(places)) == count
    assert [max(place[axis] for place in places) for axis in (0, 1)] == list(plan_m)


def test_a_borehole_passes_the_zone_the_toes_and_special_soil():
    assert survey.borehole_depth_m(1.5, 9.2, False) == 12
    assert survey.borehole_depth_m(12, 13, True) == 17
    assert survey.borehole_depth_m(1.5, 9.2, False, 15.5) == 18
    assert survey.top_pressure_kpa(250, 20) == 600  # 19 × 20 + 125


def test_the_brief_drills_through_the_deep_loess_and_tests_it():
    text = poltava().survey_brief("md").decode()
    first, *others = (int(depth) for depth in re.findall(r"\| \d \| [\d.]+ \| [\d.]+ \| (\d+) \|", text))
    assert first >= 15.5 + 2 and len(others) == 2
    assert "tested for collapse" in text and "mining report" not in text


def test_the_command_writes_a_brief_for_a_surveyed_project_too(tmp_path):
    neighbours = [{"distance_m": 3, "foundation_depth_m": 1.5, "structure": "brick", "state": "normal"}]
    data = {"name": "<b>*Mill*</b>", "site": project(neighbours=neighbours)["site"], "building": HOUSE} | QUICK
    assert main(["survey-brief", str(write_project(tmp_path, data)), "-o", str(tmp_path / "brief.docx")]) == 0
    document = docx.Document(io.BytesIO((tmp_path / "brief.docx").read_bytes()))
    assert "<b>*Mill*</b>" in [paragraph.text for paragraph in document.paragraphs]
    assert any("buildings nearby" in cell.text for table in document.tables for row in table.rows for cell in row.cells)


def test_set_changes_a_sketch(tmp_path, capsys):
    path = write_project(tmp_path, TWO_LINES | QUICK)
    assert main(["consult", str(path), "--set", "site.landform=flood_plain", "--matcher", "builtin"]) == 0
    assert "The variant to plan for" in capsys.readouterr().out
