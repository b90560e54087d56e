"""Own rules in a consultation, and in everything that explains it."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

import osnova
from osnova.cli import main
from osnova.readers.rules import load_rules
from tests.own_rules.writing import rule, write
from tests.support import EXAMPLES

OFFICE = EXAMPLES / "own_rules"
ODD = 'Gas <b>#1</b> $x$ "q" [a](b) *c*'
SMALL = {
    "site": {
        "frost_depth_m": 0.8,
        "groundwater_depth_m": "none",
        "layers": [
            {
                "name": "Sand",
                "soil": "medium_sand",
                "thickness_m": 25,
                "gamma_kn_m3": 19,
                "gamma_s_kn_m3": 26.6,
                "w": 0.1,
            }
        ],
    },
    "building": {"structure": "rc_frame", "length_m": 24, "width_m": 12, "heated": True},
    "supports": [{"name": "C1", "kind": "column", "n_kn": 900, "count": 15, "spacing_m": 6}],
}
PAD = {"variant.foundation": "pad"}


def consult(rules, changes=None, **options):
    return osnova.consult(osnova.change(osnova.load(SMALL), changes or {}), rules=rules, **options)


def variant(result, key):
    return next(entry for entry in result.to_dict()["variants"] if entry["id"] == key)


def test_the_example_folder(capsys):
    assert main(["consult", str(EXAMPLES / "loess.yaml"), "--rules", str(OFFICE), "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    variants = {entry["id"]: entry for entry in data["variants"]}
    assert "office.no-rammed-pits" in [reason["rule"] for reason in variants["rammed_pit"]["reasons"]]
    assert "base_inspection" in variants[data["chosen"]]["measures"]
    assert any("office.yaml" in assumption["text"] for assumption in data["assumptions"])


def test_own_hazards_marks_measures_and_words_show_everywhere(tmp_path):
    folder = write(
        tmp_path / "rules",
        rule("gas", {"layer.soil": "medium_sand"}, {"hazard": "gas", "class": "strong", "mark": "porous"}),
        rule(
            "vent",
            {"hazard.gas.class": "strong", "variant.above_too_soft": False, "variant.bearing_porous": True},
            {"measures": ["vent"], "advise": True},
            because="Gas is {hazard.gas.class}.",
        ),
        hazards={"gas": {"name": ODD, "classes": {"strong": "heavy flow"}}},
        marks={"porous": "porous soil"},
        measures={"vent": {"name": {"en": "Vent pipes", "uk": "Вентиляційні труби"}, "cost": {"concrete_m3": 0.01}}},
        messages={"word.strong": "plentiful", "book.topic_office": "Office standard"},
    )
    result = consult(load_rules(folder))
    assert "Gas is plentiful" in result.why(length="full") and "vent pipes" in result.why()
    assert f"{ODD}, heavy flow" in result.to_text()
    assert "Vent pipes" in result.draw("dot", result.chosen).decode()
    assert "heavy flow" in result.draw("dot").decode()
    page = result.report("html", lang="uk").decode()
    assert "Вентиляційні труби" in page and "office.yaml" in page and "<b>#1" not in page
    assert variant(result, "pad")["cost"] != variant(consult(None), "pad")["cost"]


def test_the_rule_pages_hold_own_rules():
    from explain.language import Speaker
    from explain.report.writers import markdown
    from explain.rulebook.pages import page, page_titles

    speak = Speaker("en", load_rules(OFFICE))
    assert "own" in page_titles(speak) and "own" not in page_titles(Speaker("en"))
    assert "Inspection of the open pit" in markdown.write(page("own", speak)).decode()


def test_a_flip_is_confirmed_under_own_rules(tmp_path):
    rules = load_rules(write(tmp_path, rule("a", PAD | {"building.heaviest_kn": {"above": 700}}, "reject")))
    ((_, lighter), *_) = consult(rules).flips("pad")
    assert lighter.supports[0].n_kn == 700


def test_the_absence_of_an_own_mark_can_be_tested(tmp_path):
    rules = [
        rule("a", {"layer.soil": "rock"}, {"mark": "firm"}),
        rule("b", PAD | {"variant.bearing_firm": False}, "reject"),
    ]
    assert variant(consult(load_rules(write(tmp_path, *rules, marks={"firm": "firm"}))), "pad")["status"] == "rejected"


@pytest.mark.parametrize(("height", "status"), [(None, "undecided"), (30, "chosen"), (31, "rejected")])
def test_a_ban_on_a_size_that_is_not_given_leaves_the_variant_undecided(tmp_path, height, status):
    rules = load_rules(write(tmp_path, rule("a", PAD | {"building.height_m": {"above": 30}}, "reject")))
    found = variant(consult(rules, {"building.height_m": height}), "pad")["status"]
    assert found.replace("feasible", "chosen") == status


def test_a_hazard_that_hangs_on_an_unknown_passes_nothing(tmp_path):
    loose = rule("a", {"layer.void_ratio": {"above": 0.7}}, {"hazard": "gas"})
    rules = load_rules(write(tmp_path, loose, hazards={"gas": {"name": "Gas"}}))
    result = consult(rules, {"site.layers[0].w": None})
    assert "office.a" in [reason["rule"] for reason in variant(result, "pad")["reasons"]]


def test_a_tighter_resistance_scales_the_limit(tmp_path):
    rules = load_rules(write(tmp_path, rule("a", PAD, {"set": {"resistance_factor": 0.8}})))
    trial = {"supports.C1.trial.pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}}
    own, usual = (
        next(c["limit"] for c in variant(consult(r, trial), "pad")["supports"][0]["checks"] if c["id"] == "pressure")
        for r in (rules, None)
    )
    assert own == pytest.approx(0.8 * usual, rel=1e-3)


def test_two_threads_keep_their_own_rules_and_both_matchers_agree(tmp_path):
    bases = [None] + [
        load_rules(write(tmp_path / key, rule("a", {"variant.foundation": key}, "reject", because=f"No {key} here.")))
        for key in ("pad", "raft")
    ]
    alone = [consult(rules, matcher="builtin").to_json() for rules in bases]
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda rules: consult(rules).to_json(), bases)) == alone
    assert [("No pad here" in text, "No raft here" in text) for text in alone] == [(0, 0), (1, 0), (0, 1)]
