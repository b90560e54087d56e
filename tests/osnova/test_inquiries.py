"""Why, what would change it, compare, and what if."""

import json
import re

import pytest

import osnova
from osnova.cli import main
from tests.support import COLUMN, EXAMPLES, LOAM, LOESS, PASSING, SAND, TOPSOIL, changed, consult, project, statuses

TRIED = changed(COLUMN, n_kn=2000, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})
NO_FLOOR = {"floor_load_kpa": 0}
OVERLOADED = osnova.consult(osnova.load(project([TOPSOIL, LOAM], [TRIED], NO_FLOOR)))


def test_three_lengths_say_ever_more_and_none_shows_a_key():
    for lang in ("en", "uk"):
        sentence, paragraph, full = (
            OVERLOADED.why("pad", length, lang) for length in ("sentence", "paragraph", "full")
        )
        assert len(sentence) < len(paragraph) < len(full)
        assert "377" in sentence  # 2000 / 2.4² + 30
        assert not re.search(r"check\.|_kn|_kpa|\{", full)
    assert "(2000 + 173)/5.76 + 0 = 377 kPa" in OVERLOADED.why("pad", "full")  # G = 20 × 1.5 × 2.4²


def test_every_flip_is_confirmed_and_the_load_is_the_nearest():
    flips = OVERLOADED.flips("pad")
    assert all(statuses(osnova.consult(changed).to_dict())["pad"] in PASSING for _, changed in flips)
    resistance = 1.2 * (0.51 * 2.4 * 19.5 + 3.06 * 27.5 + 5.66 * 24)
    assert flips[0][1].supports[0].n_kn == (resistance - 30) * 2.4**2 // 10 * 10
    assert any("searched" in text for text, _ in flips)


def test_a_feasible_variant_says_what_would_sink_it():
    result = osnova.consult(osnova.load(project([TOPSOIL, LOAM], [changed(TRIED, n_kn=1400)], NO_FLOOR)))
    assert "1520 kN" in result.why("pad")


def test_compare_shows_both_verdicts_and_the_failed_check():
    text = OVERLOADED.compare("pad", "driven_pile")
    assert re.search(r"Verdict +rejected +(feasible|chosen)", text)
    assert re.search(r"Mean pressure +377 > 293 kPa +—", text)


@pytest.mark.parametrize("key", ["supports[0].n_kn", "supports.0.n_kn", "supports.C1.n_kn"])
def test_change_by_position_or_name(key):
    before = osnova.load(project())
    assert osnova.change(before, {key: 900}).supports[0].n_kn == 900
    assert osnova.change(before, {}) == before


def test_set_shows_what_changed_and_keeps_json_clean(capsys):
    assert main(["consult", str(EXAMPLES / "loess.yaml"), "--set", "site.layers[1].collapse=none", "--json"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["hazards"] == []
    assert "No longer found: Collapsible soil" in printed.err


@pytest.mark.parametrize(
    ("assignment", "message"),
    [
        ("n_kn", "key=value"),
        ("supports[4].n_kn=1", "from 0 to 0"),
        ("site.wettin=excluded", "wetting"),
        ("supports.C1.n_kn=-5", "at least"),
    ],
)
def test_a_bad_assignment_is_refused(capsys, assignment, message):
    assert main(["why", str(EXAMPLES / "loess.yaml"), "--set", assignment]) == 2
    assert message in capsys.readouterr().err


def test_only_inputs_that_can_change_the_choice_are_decisive():
    shallow_borehole = consult(
        project([TOPSOIL, changed(SAND, thickness_m=8)], [changed(COLUMN, n_kn=400)], karst=None)
    )
    decisive = {question["field"]: question["decisive"] for question in shallow_borehole["questions"]}
    assert shallow_borehole["chosen"]
    assert decisive["site.karst"]
    assert not decisive.get("site.layers")
    untested = consult(project([TOPSOIL, changed(LOESS, collapse=None), SAND], karst=None))["questions"]
    assert (untested[0]["field"], untested[0]["decisive"]) == ("site.layers[1].collapse", True)
