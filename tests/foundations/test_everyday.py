"""Everyday projects get a usual answer, among the variants that could win or once did."""

import pytest

from tests.foundations.everyday import PROJECTS
from tests.invariants import assert_sound, assert_worded
from tests.support import PASSING, consult_only, statuses


@pytest.mark.parametrize("name", PROJECTS)
def test_the_usual_answer_wins(name):
    data, usual, never, rivals = PROJECTS[name]
    result = consult_only(data, *f"{usual} {never} {rivals}".split())
    assert result["chosen"] in usual.split()
    assert [key for key in never.split() if statuses(result)[key] in PASSING] == []
    assert_sound(result)
    assert_worded(result)
