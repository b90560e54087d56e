import io
import json
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pypdf
import pytest

import osnova
from osnova.cli import main
from tests.studies.small import consulted, largest_load_kn, small
from tests.support import EXAMPLES, by_id, write_project

COHESION = "site.layers[0].c_kpa"
SCATTER = {COHESION: [10, 30], "site.layers.Loam.e_mpa": "±10 %"}
LOAD_KN = largest_load_kn(18)  # so the pad holds from c = 18 kPa: in 60 % of the range


@pytest.fixture(scope="module")
def result():
    return consulted(small(LOAD_KN, scatter=SCATTER))


@pytest.fixture(scope="module")
def study(result):
    return result.robustness(40, defaults=False)


def test_the_share_is_that_of_the_samples_which_pass_by_hand(study):
    pad = by_id(study.to_dict()["variants"], "pad")
    passing = sum(study.sample(number).site.layers[0].c_kpa >= 18 for number in range(40))
    assert pad["feasible"]["count"] == pad["chosen"]["count"] == passing == 40 - pad["rejected"]["count"]
    assert pad["feasible"]["interval"][0] < 0.6 < pad["feasible"]["interval"][1]
    assert study.to_dict()["none_chosen"]["count"] == 40 - passing
    assert f"feasible in only {passing} of 40" in study.to_dict()["summary"]


def test_the_driver_is_the_cohesion_and_not_the_modulus(study):
    pad = by_id(study.to_dict()["variants"], "pad")
    assert {driver["key"] for driver in pad["drivers"]} == {COHESION}
    assert pad["drivers"][0]["above"]["share"] == 1 and pad["drivers"][0]["below"]["share"] < 0.5
    assert "pressure" in pad["loss"]["rule"]


def test_given_ranges_replace_the_usual_ones_and_none_holds_a_value():
    study = consulted(small(scatter=SCATTER | {"site.layers[0].phi_deg": "none"})).robustness(10)
    inputs = {each["key"].rpartition(".")[2]: each for each in study.to_dict()["inputs"]}
    assert [inputs["e_mpa"][key] for key in ("low", "high", "basis")] == [36, 44, "given"]
    assert inputs["w"]["basis"] == "practice" and "phi_deg" not in inputs
    assert study.sample(3).site.layers[0].phi_deg == 20
    assert "engineering practice" in study.to_text()


def test_the_seed_alone_decides_the_bytes(result):
    with ThreadPoolExecutor(1) as thread:
        here = thread.submit(result.robustness, 10, seed=5).result()
    assert result.robustness(10, seed=5, workers=2).to_json() == here.to_json()
    assert result.robustness(10, seed=6).sample(0) != here.sample(0)


def test_own_rules_reach_the_workers():
    result = consulted(small(), rules=osnova.load_rules(EXAMPLES / "own_rules"))
    vary = {COHESION: (10, 30, 2)}
    assert result.sweep(vary, workers=2).to_json() == result.sweep(vary).to_json()


def test_progress_counts_and_can_stop_the_study(result):
    seen = []

    def progress(done, total):
        seen.append((done, total))
        if done == 2:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        result.robustness(progress=progress)
    assert seen == [(1, 200), (2, 200)]


def test_ukrainian_has_no_english_or_decimal_point(study):
    text = study.to_text("uk").replace("Test", "").replace("Loam", "").replace("--all", "")
    assert not re.search(r"[a-z]{3}|\d\.\d", text.replace("В.2.1", ""))
    assert ElementTree.fromstring(study.draw("svg", "uk")).tag.endswith("svg")


@pytest.mark.parametrize(
    ("scatter", "words"),
    [
        ({COHESION: [30, 10]}, "smaller number first"),
        ({COHESION: 0.2}, "not a range"),
        ({"site.layers[0].c_kp": [1, 2]}, "Did you mean c_kpa"),
        ({"site.layers[4].c_kpa": [1, 2]}, r"scatter: site.layers\[4\]"),
        ({"site.layers[0].soil": [1, 2]}, "only a number"),
        ({"site.layers[0].phi_deg": [10, 70]}, "between 0 and 50"),
        ({"site.groundwater_depth_m": "10%"}, "needs a measured value"),
        ({"site.layers[0].collapse.strain": [1, 2]}, "scatters as a whole"),
        ({COHESION: [10, 30], "site.layers.Loam.c_kpa": "5%"}, "already has a range"),
        ({"site.layers[0].w_l": [0.1, 0.15]}, "no possible soil"),
        ({"site.layers[0].w": [0.5, 0.6]}, "no possible soil"),
        ({"supports.C1.n_uls_kn": [100, 200]}, "no valid project"),
        ({}, "Nothing scatters"),
    ],
)
def test_a_bad_range_is_refused(scatter, words):
    with pytest.raises(osnova.InputError, match=words):
        consulted(small(scatter=scatter)).robustness(10, defaults=False)


@pytest.mark.parametrize("options", [{"samples": 9}, {"samples": 10_001}, {"seed": -1}, {"workers": 0}])
def test_a_bad_option_is_refused(result, options):
    with pytest.raises(osnova.InputError, match="whole number"):
        result.robustness(**options)


def test_both_studies_are_in_the_report_in_every_format(result, study):
    sweep = result.sweep({"supports.C1.n_kn": (600, 1400, 3)})
    readers = {
        "md": bytes.decode,
        "html": bytes.decode,
        "docx": lambda content: zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode(),
        "pdf": lambda content: " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages),
    }
    for ending, read in readers.items():
        text = read(result.report(ending, lang="uk", robustness=study, sweep=sweep))
        assert "Стійкість вибору" in text and "Карта обраних варіантів" in text
    assert "Robustness" not in result.report("md").decode()


def test_a_report_refuses_the_study_of_another_project(result, study):
    with pytest.raises(osnova.InputError, match="not made from this result"):
        consulted(small()).report("md", robustness=study)
    with pytest.raises(osnova.InputError, match="no room"):
        result.report("md", brief=True, robustness=study)


def test_the_commands(tmp_path, capsys, result):
    file, options = write_project(tmp_path, small(LOAD_KN, scatter=SCATTER)), ["--samples", "10", "--workers", "1"]
    assert main(["robustness", str(file), *options, "--json", "-o", str(tmp_path / "bars.png")]) == 0
    assert json.loads(capsys.readouterr().out) == result.robustness(10).to_dict()
    assert (tmp_path / "bars.png").read_bytes().startswith(b"\x89PNG")
    report = tmp_path / "report.md"
    assert (
        main(["report", str(file), "-o", str(report), "--robustness", *options, "--vary", f"{COHESION}=10:30:2"]) == 0
    )
    assert "10 samples, seed 0" in report.read_text() and "10 kPa: no variant is feasible" in report.read_text()
