"""Every example gives a sound result in both languages, and the same bytes from both matchers."""

import pytest

import osnova
from engine.matchers import durable_is_available
from osnova.samples import examples
from tests.invariants import assert_sound, assert_worded


@pytest.mark.parametrize("name", examples())
def test_example(name):
    project = osnova.load(examples()[name])
    result = osnova.consult(project, matcher="builtin")
    assert_sound(result.to_dict())
    for lang in ("en", "uk"):
        assert_worded(result.to_dict(lang))
        assert project.name in result.to_text(lang)
    if durable_is_available():
        assert osnova.consult(project, matcher="durable").to_json() == result.to_json()
