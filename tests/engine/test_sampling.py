"""What is decided without an explanation is what a whole consultation explains."""

import pytest
from pytest import approx

import osnova
from engine.consultation import decide
from engine.sampling import FAR, sample, starts_of
from tests.sites import random_project
from tests.support import COLUMN, LOAM, SAND, TOPSOIL, changed, project


@pytest.mark.parametrize("seed", range(6))
def test_what_is_explained_is_what_was_decided(seed):
    loaded = osnova.load(random_project(seed))
    whole = decide(loaded, matcher="builtin")
    bare = sample(loaded, whole.rates, whole.base, {}, ())
    assert bare.statuses == {each.variant.id: each.status for each in whole.variants}
    assert bare.prices == approx({each.variant.id: each.cost for each in whole.variants if each.is_feasible})
    assert not bare.explained


def test_starting_from_a_like_project_changes_no_verdict_and_no_close_price():
    def site(n_kn):
        return osnova.load(project([TOPSOIL, changed(LOAM, thickness_m=6), SAND], [changed(COLUMN, n_kn=n_kn)]))

    first, second = decide(site(1000), matcher="builtin"), decide(site(1400), matcher="builtin")
    warm = sample(site(1400), first.rates, first.base, starts_of(first.variants), ())
    assert warm.statuses == {each.variant.id: each.status for each in second.variants}
    for each in (each for each in second.variants if each.is_feasible):
        price = warm.prices[each.variant.id]
        assert price >= 0.97 * each.cost
        assert price == approx(each.cost, rel=0.03) or price > FAR * second.chosen.cost
