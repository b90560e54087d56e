"""A consultation leaves the caller's garbage collector as it found it."""

import gc

import pytest

from engine.collector import collecting_seldom


@pytest.fixture
def threshold():
    usual = gc.get_threshold()
    yield
    gc.set_threshold(*usual)


def test_the_threshold_is_raised_and_put_back_even_after_an_error(threshold):
    gc.set_threshold(700, 11, 12)
    with pytest.raises(ZeroDivisionError), collecting_seldom():
        with collecting_seldom():
            pass
        raised = gc.get_threshold()
        raise ZeroDivisionError
    assert raised[0] > 700
    assert gc.get_threshold() == (700, 11, 12)


@pytest.mark.parametrize("own", [0, 10**6])
def test_a_caller_who_collects_even_less_keeps_that(threshold, own):
    gc.set_threshold(own)
    with collecting_seldom():
        assert gc.get_threshold()[0] == own
