"""The prose of `why`."""

import osnova
from engine.consultation import decide
from explain.language import Speaker
from kb.text import Text, say
from tests.support import COLUMN, EXAMPLES, LOAM, TOPSOIL, changed, project


def why(source, variant):
    return osnova.Result(decide(osnova.load(source), matcher="builtin", only=[variant]), "en").why(variant)


def test_an_undecided_variant_tells_its_condition_and_asks_for_the_test_once():
    text = why(EXAMPLES / "loess.yaml", "pad+silicatisation")
    assert "collapses when wetted" in text and "type I" in text
    assert text.count("pumping or infiltration test") == 1
    assert "requires these measures" not in text


def test_an_attempt_is_named_once_for_all_its_failed_checks():
    tried = changed(COLUMN, n_kn=3000, m_knm=200, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})
    text = why(project([TOPSOIL, LOAM], [tried]), "pad")
    assert text.count("2.4 × 2.4 m") == 1
    assert "the mean pressure is" in text and ". The edge pressure is" in text


def test_a_value_just_over_its_limit_does_not_print_as_equal_to_it():
    wording = Text(en="{value:.1f} > {limit}", uk="{value:.1f} > {limit}")
    said = [Speaker("uk")(say(wording, value=value, limit=10)) for value in (10.03, 10.26)]
    assert said == ["10,03 > 10", "10,3 > 10"]
