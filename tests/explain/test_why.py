"""The prose of `why`."""

import osnova
from explain.language import Speaker
from kb.text import Text, say
from tests.support import COLUMN, EXAMPLES, LOAM, TOPSOIL, changed, project


def test_an_undecided_variant_names_the_ban_its_threshold_and_the_test():
    text = osnova.consult(osnova.load(EXAMPLES / "loess.yaml")).why("pad+silicatisation")
    assert "permeability of the soil to be improved ≤ 0.2 m/day" in text
    assert text.count("pumping or infiltration test") == 1
    assert "requires these measures" not in text


def test_an_attempt_is_named_once_for_all_its_failed_checks():
    tried = changed(COLUMN, n_kn=3000, m_knm=200, trial={"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}})
    text = osnova.consult(osnova.load(project([TOPSOIL, LOAM], [tried]))).why("pad")
    assert text.count("at the trial size") == 1
    assert "the mean pressure is" in text and ". The edge pressure is" in text


def test_a_value_just_over_its_limit_does_not_print_as_equal_to_it():
    wording = Text(en="{value:.1f} > {limit}", uk="{value:.1f} > {limit}")
    said = [Speaker("uk")(say(wording, value=value, limit=10)) for value in (10.03, 10.26)]
    assert said == ["10,03 > 10", "10,3 > 10"]
