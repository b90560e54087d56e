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
from osnova.teaching.exercise import exercise, syllabus, topic_of, topics
from osnova.teaching.marking import Answers, mark, summary
from osnova.teaching.statement import statement
from osnova.teaching.terminal import as_text
from tests.support import consult, statuses


@pytest.fixture(scope="module")
def loess():
    return exercise(3, "collapsible")


@pytest.fixture(scope="module")
def right(loess):
    """The answers, read from a consultation of the exercise's project."""
    result = consult(loess.project)
    ran = {node["key"] for node in result["graph"]["nodes"] if node["kind"] == "calculator"}
    asked = [outcome.variant.id for outcome in loess.variants]
    return {
        "hazards": {hazard["id"]: hazard["class"] for hazard in result["hazards"]},
        "calculations": [key for key in loess.calculations if key in ran],
        "verdicts": {key: statuses(result)[key].replace("chosen", "feasible") for key in asked},
    }


def mistakes(task, answers):
    return {each.id: each for each in mark(task, Answers(**answers)) if not each.correct}


def test_the_syllabus_names_only_what_exists():
    base = knowledge()
    assert syllabus()["calculations"].keys() <= set(topics())
    assert {key for keys in syllabus()["calculations"].values() for key in keys} <= base.pack.calculators.keys()
    assert {key for line in syllabus()["variants"] for key in line} <= base.variants.keys()


def test_consecutive_numbers_go_round_every_topic():
    assert {topic_of(seed) for seed in range(1, len(topics()) + 1)} == set(topics())


def test_forty_five_sites_on_one_topic_all_differ():
    sites = [generate(seed, ["collapsible"], plain=True)["site"]["layers"] for seed in range(45)]
    assert len({str(layers) for layers in sites}) == 45


def test_the_right_answers_get_full_marks(loess, right):
    assert not mistakes(loess, right)
    assert 0 < len(right["calculations"]) < len(loess.calculations)
    assert "throughout" in summary(loess, mark(loess, Answers(**right)))[1]


def test_a_missed_hazard_is_where_the_reasoning_parts_and_later_mistakes_follow_from_it(loess, right):
    special = [key for key in right["calculations"] if key in syllabus()["calculations"]["collapsible"]]
    answers = right | {"hazards": {}, "calculations": [key for key in right["calculations"] if key not in special]}
    found = mistakes(loess, answers)
    assert next(iter(found)) == "collapsible"
    assert found["collapsible"].arguments[0].rule == "collapsible.by-test"
    assert {found[key].follows for key in [*special, "collapsible.class"]} == {"Collapsible soil"}
    assert "reading the site" in summary(loess, mark(loess, Answers(**answers)))[1]


def test_a_wrong_verdict_alone_is_explained_by_its_rule(loess, right):
    rejected = next(key for key, verdict in right["verdicts"].items() if verdict == "rejected")
    found = mistakes(loess, right | {"verdicts": right["verdicts"] | {rejected: "feasible"}})
    assert list(found) == [rejected]
    assert found[rejected].arguments[0].rule in knowledge().rule_by_id
    assert not found[rejected].follows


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
    status, out, _ = run(capsys, monkeypatch, "--seed", 1, "--condition", "saline", typed=f"99\n{number}\n\n")
    assert status == 0
    assert "Type numbers from 1" in out and "✓ Saline soil: present" in out and "none given" in out


def test_without_input_the_questions_are_printed_and_no_answer_is(capsys, monkeypatch):
    _, out, _ = run(capsys, monkeypatch, "--condition", "ordinary", "--lang", "uk")
    assert "3. Висновки" in out and "Результат" not in out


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
