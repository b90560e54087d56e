"""Exercises: what is asked, how answers are marked, and the set for a class."""

import io
import re
from dataclasses import replace

import docx
import pytest

from explain.language import Speaker
from explain.near_miss import why_not_found
from kb.base import knowledge
from kb.yaml_loader import parse_yaml
from osnova.cli import main
from osnova.generator import generate
from osnova.teaching.exercise import exercise, topic_of, topics
from osnova.teaching.marking import Answers, mark, summary
from osnova.teaching.questions import syllabus
from osnova.teaching.statement import statement
from osnova.teaching.terminal import as_text
from tests.support import consult


@pytest.fixture(scope="module")
def loess():
    return exercise(3, "collapsible")


@pytest.fixture(scope="module")
def result(loess):
    return consult(loess.project)


@pytest.fixture(scope="module")
def right(loess, result):
    """The answers, read from a consultation of the exercise's project."""
    plain = next(each for each in result["variants"] if each["id"] in ("pad", "strip") and each["supports"])
    workings = result["workings"] + [each for support in plain["supports"] for each in support["workings"]]
    return {
        "hazards": {hazard["id"]: hazard["class"] for hazard in result["hazards"]},
        "number": max(each["value"] for each in workings if each["id"] == loess.number.working.formula),
        "choice": result["chosen"],
        "reason": next(reason["rule"] for reason in plain["reasons"] if reason["rule"] in loess.reasons),
    }


def mistakes(task, answers):
    return {each.id: each for each in mark(task, Answers(**answers)) if each.credit < 1}


def test_the_syllabus_names_only_what_exists():
    pack = knowledge().pack
    assert syllabus()["numbers"].keys() <= set(topics())
    assert {key for keys in syllabus()["numbers"].values() for key in keys} <= pack.formulas.keys()
    assert set(syllabus()["usual_checks"]) <= pack.checks.keys()
    assert set(syllabus()["usual_bans"]) <= knowledge().rule_by_id.keys()


def test_consecutive_numbers_go_round_every_topic():
    assert {topic_of(seed) for seed in range(1, len(topics()) + 1)} == set(topics())


def test_forty_five_sites_on_one_topic_all_differ():
    sites = [generate(seed, ["collapsible"], plain=True)["site"]["layers"] for seed in range(45)]
    assert len({str(layers) for layers in sites}) == 45


def test_the_right_answers_get_full_marks(loess, right):
    assert summary(loess, mark(loess, Answers(**right))) == [
        "Points: 4 of 4.",
        "Your reasoning keeps to the path throughout.",
    ]


def test_a_missed_hazard_is_shown_the_step_that_finds_it(loess, right):
    marks = mark(loess, Answers(**right | {"hazards": {}, "reason": "cheapest"}))
    assert marks[0].arguments[0].rule == "collapsible.by-test"
    score, parting, step = summary(loess, marks)
    assert score == "Points: 2 of 4." and "at step 2" in parting and "collapses when wetted" in step


@pytest.mark.parametrize(
    ("share", "credit"), [(0.79, 0), (0.8, 0.5), (0.89, 0.5), (0.9, 1), (1.1, 1), (1.11, 0.5), (1.2, 0.5), (1.21, 0)]
)
def test_a_number_earns_credit_by_how_near_it_is(loess, share, credit):
    marks = mark(loess, Answers(number=loess.number.working.value * share))
    assert [each.credit for each in marks if each.part == "number"] == [credit]


def test_every_variant_earns_credit_by_its_verdict_and_cost(loess, result, right):
    everything, best = replace(loess, variants=loess.decision.variants), result["variants"][0]
    earned = set()
    for variant in (each for each in result["variants"] if each["status"] != "not_applicable"):
        (choice,) = (each for each in mark(everything, Answers(choice=variant["id"])) if each.part == "choice")
        is_near = variant["rank"] and not variant["last_resort"] and variant["cost"] <= 1.3 * best["cost"]
        assert choice.credit == (1 if is_near else 0.5 if variant["rank"] else 0), variant["id"]
        assert variant["rank"] or choice.arguments[0].text in [reason["text"] for reason in variant["reasons"]]
        assert variant["rank"] or loess.path[choice.step - 1].kind in ("plain", "way")
        earned.add(choice.credit)
    assert earned == {0, 0.5, 1}


def test_exactly_one_of_the_reasons_on_offer_is_right(loess, right):
    assert len(loess.reasons) == 5
    assert [key for key in loess.reasons if not mistakes(loess, right | {"reason": key})] == [right["reason"]]


def test_an_imagined_hazard_is_answered_with_the_nearest_rule(loess, right):
    found = mistakes(loess, right | {"hazards": right["hazards"] | {"seismic": "II"}})
    assert list(found) == ["seismic"]
    assert "≥ 6. Here, seismic intensity of the region: 5." in found["seismic"].arguments[0].text


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_every_hazard_can_be_denied_in_words(loess, lang):
    for key in knowledge().pack.hazards.keys() - {hazard.id for hazard in loess.decision.hazards}:
        rule, text = why_not_found(loess.decision, key, Speaker(lang))
        assert rule.then.hazard == key
        assert "?" not in text and "_" not in text


def numbers_in(data):
    if isinstance(data, dict | list):
        return {number for part in (data.values() if isinstance(data, dict) else data) for number in numbers_in(part)}
    return set() if isinstance(data, str | bool) else {data}


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_the_statement_gives_every_number_that_the_rules_read(loess, lang):
    for seed, topic in enumerate(topics()[1:] * 3):
        project = generate(seed, [topic], plain=True, lang=lang)
        text = " ".join(as_text(statement(replace(loess, project=project, speak=Speaker(lang))), 900))
        shown = {float(number.replace(",", ".")) for number in re.findall(r"\d+(?:[.,]\d+)?", text)}
        assert numbers_in([project[part] for part in ("site", "building", "supports")]) <= shown, topic
        assert not re.search(r"[a-z]{2,}_[a-z]{2}" if lang == "en" else "[a-z]{4}", text), text


def run(capsys, monkeypatch, *arguments, typed=""):
    monkeypatch.setattr("sys.stdin", io.StringIO(typed))
    status = main(["exercise", *map(str, arguments)])
    return status, *capsys.readouterr()


def test_the_terminal_asks_again_after_a_slip_and_marks_the_answers(capsys, monkeypatch):
    number = list(knowledge().pack.hazards).index("saline") + 1
    status, out, _ = run(capsys, monkeypatch, "--seed", 1, "--condition", "saline", typed=f"99\n{number}\nmuch\n2,5\n")
    assert status == 0
    assert "Type numbers from 1" in out and "✓ Saline soil: present" in out and "no answer" in out
    assert "without its unit" in out and ": 2.5 cm" in out


def test_without_input_the_questions_are_printed_and_no_answer_is(capsys, monkeypatch):
    _, out, _ = run(capsys, monkeypatch, "--condition", "ordinary", "--lang", "uk")
    assert "3. Вибір фундаменту" in out and "Результат" not in out


def test_the_project_of_an_exercise_is_the_same_every_time(capsys, monkeypatch, loess):
    _, out, _ = run(capsys, monkeypatch, "--seed", 3, "--condition", "collapsible", "--project")
    assert parse_yaml(out) == loess.project


def test_a_set_has_a_sheet_for_each_student_and_the_answers_only_in_the_key(capsys, monkeypatch, tmp_path):
    run(capsys, monkeypatch, "--seed", 3, "--count", 2, "--condition", "collapsible", "-o", tmp_path / "group")
    texts = {
        path.name: " ".join(paragraph.text for paragraph in docx.Document(path).paragraphs)
        for path in (tmp_path / "group").iterdir()
    }
    assert sorted(texts) == ["exercise-03.docx", "exercise-04.docx", "key-03-04.docx"]
    assert texts["key-03-04.docx"].count("collapses when wetted") >= 2
    assert "collapses when wetted" not in texts["exercise-03.docx"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--seed", 0], "numbered from 1"),
        (["--condition", "loess"], "collapsible"),
        (["--count", 45], "with -o"),
        (["--count", 201, "-o", "group"], "from 1 to 200"),
    ],
)
def test_bad_arguments_are_refused_and_nothing_is_written(capsys, monkeypatch, tmp_path, arguments, message):
    monkeypatch.chdir(tmp_path)
    status, out, err = run(capsys, monkeypatch, *arguments)
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert message in err
