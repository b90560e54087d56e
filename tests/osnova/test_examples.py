"""Every example gives a sound result in both languages, and the same bytes from both matchers."""

import pytest

import osnova
from engine.matchers import durable_is_available
from kb.base import knowledge
from osnova.samples import examples
from tests.invariants import assert_sound, assert_worded

SHOWN = {  # a part of the id of the variant that each was written to show
    "ordinary": ["strip"], "private_house": ["insulated_strip"], "high_rise": ["piled_raft"], "warehouse": ["pad"],
    "car_park": ["raft"], "real_plan": ["strip_and_pad"], "soil_piles": ["+soil_piles"], "tower": ["ring"],
    "strengthening": ["widening"], "thrust_frame": ["pad", "t_section_pile"], "peat": ["pile"],
}  # fmt: skip


@pytest.mark.parametrize("name", examples())
def test_example(name):
    project = osnova.load(examples()[name])
    result = osnova.consult(project, matcher="builtin")
    assert_sound(result.to_dict())
    assert result.chosen
    assert name not in SHOWN or any(word in result.chosen for word in SHOWN[name])
    assert name not in knowledge().pack.hazards or name in [hazard["id"] for hazard in result.to_dict()["hazards"]]
    for lang in ("en", "uk"):
        assert_worded(result.to_dict(lang))
        assert project.name in result.to_text(lang)
    if durable_is_available():
        assert osnova.consult(project, matcher="durable").to_json() == result.to_json()
