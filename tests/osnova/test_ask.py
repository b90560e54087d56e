"""The interview, answered as people answer."""

import builtins
import json

import pytest

import osnova
from engine import scenarios
from osnova.cli import main
from osnova.interview import dialogue
from osnova.readers.document import read_document
from osnova.what_if import as_mapping
from tests.support import EXAMPLES

FEW = ["pad", "pad+soil_piles", "pad+thermal_fixing", "pad+silicatisation", "strip"]
HOUSE = ["Полтава", "brick", "dwelling", "3", "24", "12"]
NO_OUTLINE = [""] * 6
COLUMNS = ["column", "900", "0", "no", "15", "6", "no"]
TO_THE_LAYERS = [*NO_OUTLINE, *COLUMNS, "", "", "", "yes"]


@pytest.fixture
def ask(monkeypatch, capsys, tmp_path):
    decide = scenarios.decide

    def among_few(project, rates, matcher, rank_by, only=None, base=None, watch=None):
        return decide(project, rates, "builtin", rank_by, FEW, base)

    monkeypatch.setattr(scenarios, "decide", among_few)

    def run(answers, *options, file="site.yaml", ending=EOFError):
        waiting = list(answers)

        def answer(prompt):
            if not waiting:
                raise ending
            return waiting.pop(0)

        monkeypatch.setattr(builtins, "input", answer)
        status = main(["ask", str(tmp_path / file), *options])
        printed = capsys.readouterr()
        saved = read_document(tmp_path / file).data if (tmp_path / file).exists() else None
        return status, " ".join((printed.out + printed.err).split()), saved

    return run


def answer_from(project, monkeypatch):
    """Whatever the project holds is told, and anything else is not known. Returns the keys that were asked."""
    truth, asked = dialogue.Draft(as_mapping(project)), []

    def answer(self, draft, query):
        asked.append(query.path)
        assert len(asked) < 150
        assert all(dialogue.prompts.prompt(draft, query, self._speak))
        value = truth.get(query.path)
        if query.kind == "more":
            return "yes" if len(value or ()) > len(draft.get(query.path) or ()) else "no"
        if query.kind == "present" and value is not None:
            return "no" if value == "none" else "yes"
        if isinstance(value, list):
            return "; ".join(f"{pressure} {strain}" for pressure, strain in value).replace(".", ",")
        return "" if value is None else str(value)

    monkeypatch.setattr(dialogue.Interview, "_ask", answer)
    return asked


def test_six_plain_questions_lead_to_an_answer(ask):
    status, said, saved = ask(HOUSE)
    assert status == 0
    assert said.index("Plan for") < said.index("Landform") and "loess" in said
    building = {"structure": "brick", "use": "dwelling", "storeys": 3, "length_m": 24, "width_m": 12}
    assert saved == {"format": 1, "site": {"city": "Полтава"}, "building": building}


def test_with_no_survey_it_sharpens_the_advice_and_ends(ask):
    _, said, saved = ask([*HOUSE, "1", "no", "1,2", "no", "no"])
    assert saved["site"] == {"city": "Полтава", "landform": "flood_plain", "groundwater_depth_m": 1.2}
    assert "Peat" in said.partition("That is all")[2]


def test_loads_that_cannot_be_estimated_are_asked_for(ask):
    _, said, saved = ask(["", "silo", "", "", "9", "9", "tower", "9000"])
    assert "cannot be estimated" in said
    assert saved["supports"] == [{"kind": "tower", "n_kn": 9000}]


def test_from_nothing_it_reaches_a_choice_without_asking_everything(ask, monkeypatch, tmp_path):
    project = osnova.load(EXAMPLES / "loess.yaml")
    asked = answer_from(project, monkeypatch)
    status, _, saved = ask([])
    assert status == 0
    assert (
        saved["site"]["layers"][1]["collapse"]["strain"]
        == as_mapping(project)["site"]["layers"][1]["collapse"]["strain"]
    )
    assert osnova.consult(osnova.load(tmp_path / "site.yaml")).chosen
    assert ("site", "layers", 1, "permeability_m_day") not in asked  # only grouting needs it, and that is dearer
    assert asked.index(("site", "layers", 1, "collapse")) < asked.index(("site", "karst"))


def test_ukrainian_words_commas_and_units(ask):
    answers = [
        *NO_OUTLINE,
        "стіна",
        "250,5 кН/м",
        "",
        "",
        "",
        "ні",
        "не знаю",
        "",
        "",
        "так",
        "Суглинок",
        "640 см",
        "стоп",
    ]
    status, _, saved = ask(answers, "--lang", "uk")
    assert status == 0
    assert saved["site"]["layers"] == [{"soil": "loam", "thickness_m": 6.4}]
    assert saved["supports"] == [{"kind": "wall", "n_kn": 250.5}]


def test_a_bad_answer_is_explained_and_asked_again(ask):
    _, said, saved = ask([*TO_THE_LAYERS, "lome", "loam", "-2", "deep", "I don't know", "3", "", "perhaps"])
    for complaint in ("Did you mean loam", "at least 0.01", '"deep"', "best estimate", "Answer yes or no"):
        assert complaint in said
    assert saved["site"]["layers"] == [{"soil": "loam", "thickness_m": 3}]


@pytest.mark.parametrize("why", ["?", "Why do you ask?", "чому ви питаєте?"])
def test_why_names_what_waits_for_the_answer(ask, why):
    _, said, _ = ask([*TO_THE_LAYERS, "medium_sand", "20", "", "no", "yes", why])
    assert "these cannot be decided: “Pads”" in said and "Where to find it" in said


def test_back_undoes_an_answer(ask):
    _, said, saved = ask(["back", "Київ", "panel", "back", "back", "Львів"])
    assert "no answer to undo" in said
    assert saved == {"format": 1, "site": {"city": "Львів"}}


def test_an_interrupted_interview_is_saved_and_goes_on(ask, tmp_path):
    status, said, saved = ask([*TO_THE_LAYERS, "loam"], ending=KeyboardInterrupt)
    assert (status, saved["site"]["layers"]) == (130, [{"soil": "loam"}])
    assert "Saved" in said
    _, _, saved = ask(["9", "", "no"])
    assert osnova.load(saved).site.layers[0].thickness_m == 9
    assert [path.name for path in tmp_path.iterdir()] == ["site.yaml"]


def test_no_answer_writes_no_file(ask):
    assert ask([])[::2] == (0, None)


def test_a_file_written_by_hand_is_copied_before_it_is_changed(ask, tmp_path):
    text = (EXAMPLES / "loess.yaml").read_text(encoding="utf-8")
    text = "\n".join(line for line in text.splitlines() if "groundwater_depth_m" not in line)
    (tmp_path / "site.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "site.yaml.bak").write_text("older")
    _, _, saved = ask(["14,5"])
    assert saved["site"]["groundwater_depth_m"] == 14.5
    assert (tmp_path / "site.yaml.bak1").read_text(encoding="utf-8") == text
    assert (tmp_path / "site.yaml.bak").read_text() == "older"


@pytest.mark.parametrize("text", ["title: my notes\n", "- 1\n", "site: {layers: [{soil: lome}]}\n"])
def test_a_file_that_is_wrong_is_refused_and_kept(ask, tmp_path, text):
    (tmp_path / "site.yaml").write_text(text)
    assert ask(["loam"])[0] == 2
    assert (tmp_path / "site.yaml").read_text() == text


def test_json_is_saved_as_json(ask, tmp_path):
    ask(["Kyiv"], file="site.json")
    assert json.loads((tmp_path / "site.json").read_text())["site"] == {"city": "Kyiv"}
