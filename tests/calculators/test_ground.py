"""Stress in the soil column, and the end of the compressible zone."""

import pytest
from pytest import approx

from calculators.formulas.stress import alpha
from calculators.model.compression import Footprint, compress
from calculators.model.remarks import Missing
from tests.support import SAND, SOFT_CLAY, changed, ground

WET_SAND = {"soil": "fine_sand", "thickness_m": 5, "gamma_kn_m3": 19, "gamma_s_kn_m3": 26, "void_ratio": 0.6}
CLAY = {"soil": "clay", "thickness_m": 5, "gamma_kn_m3": 20, "liquidity_index": 0.25}
PAD = Footprint(2, 2, 1, 250)


def test_soil_is_buoyant_under_water_and_an_aquiclude_carries_the_water():
    column = ground(WET_SAND, CLAY, water_m=2)
    assert column.overburden_kpa(4) == approx(2 * 19 + 2 * 10)
    assert column.overburden_kpa(6) == approx(2 * 19 + 3 * 10 + 3 * 10 + 20)
    assert column.effective_kpa(6) == approx(2 * 19 + 3 * 10 + 10)


def test_softer_clay_is_no_aquiclude():
    assert ground(WET_SAND, changed(CLAY, liquidity_index=0.26), water_m=2).overburden_kpa(6) == approx(38 + 30 + 10)


def test_the_layer_below_a_boundary_bears_despite_float_sums():
    column = ground(*(changed(SAND, name=f"L{i}", thickness_m=0.2, e_mpa=30 + i) for i in range(9)))
    assert [column.at(0.2 * i).name for i in range(9)] == [f"L{i}" for i in range(9)]


def test_no_layer_is_extended_and_no_weight_is_guessed():
    with pytest.raises(Missing) as short:
        ground(WET_SAND).overburden_kpa(5.1)
    assert short.value.needs[0].field == "site.layers"
    with pytest.raises(Missing) as unweighed:
        ground(changed(WET_SAND, gamma_kn_m3=None), CLAY).overburden_kpa(6)
    assert unweighed.value.needs[0].field == "site.layers[0].gamma_kn_m3"


@pytest.mark.parametrize(("e_mpa", "ratio"), [(4.9, 0.1), (5, 0.2), (5.1, 0.2)])
def test_the_zone_goes_deeper_in_weak_soil(e_mpa, ratio):
    bottom_m = compress(ground(changed(SOFT_CLAY, thickness_m=30, e_mpa=e_mpa)), PAD).bottom_m
    assert 250 * alpha(bottom_m - 1, 2, 2) == approx(ratio * 17.5 * bottom_m, rel=0.01)


@pytest.mark.parametrize(("e_mpa", "stops"), [(100, False), (101, True)])
def test_the_zone_stops_at_stiff_soil(e_mpa, stops):
    found = compress(ground(changed(SAND, thickness_m=2.5), changed(SAND, e_mpa=e_mpa)), PAD)
    assert (found.bottom_m == 2.5) is stops


def test_settlement_agrees_with_fine_integration():
    found = compress(ground(SAND), Footprint(2, 3, 1.5, 300, (12, 36)))
    steps = [(i + 0.5) * (found.bottom_m - 1.5) / 2000 for i in range(2000)]
    stress = sum(max(0, 300 * alpha(z, 2, 3) - 18.5 * 1.5 * alpha(z, 12, 36)) for z in steps) / 2000
    assert found.settlement_cm == approx(100 * 0.8 * stress * (found.bottom_m - 1.5) / 32000, rel=0.01)
