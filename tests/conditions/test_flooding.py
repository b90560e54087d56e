"""Flooding: the design water level, uplift, ballast and drainage."""

import pytest

from tests.conditions.asking import PAD, ask, column, measures, passes, status, worked
from tests.support import LOESS, SAND, check, fields, hazard, rules, variant

BASEMENT = {"basement_depth_m": 3}


def test_water_floods_only_above_the_floor():
    assert ask(building=BASEMENT, groundwater_depth_m=3)["hazards"] == []
    assert hazard(ask(building=BASEMENT, groundwater_depth_m=2.9), "flooding")["values"]["head_m"] == pytest.approx(0.1)


@pytest.mark.parametrize(("depth", "asked"), [(4.9, True), (5, False)])
def test_near_water_prompts_a_forecast(depth, asked):
    assert ("site.flooding" in fields(ask(building=BASEMENT, groundwater_depth_m=depth)["questions"])) is asked


def test_flooding_with_no_level_is_undecided():
    result = ask(flooding={})
    assert status(result, "pad") == "undecided"
    assert "site.flooding.forecast_depth_m" in fields(result["questions"])


def test_the_base_is_calculated_at_the_forecast_level():
    def resistance(**site):
        return check(ask(supports=column(pad=PAD), **site), "pad", "pressure")["limit"]

    assert resistance(flooding={"forecast_depth_m": 1}) == resistance(groundwater_depth_m=1) < resistance()


@pytest.mark.parametrize(
    ("head", "drainage", "rule"),
    [
        (0.19, "possible", "heavy-enough"), (0.2, "possible", "ballast"), (0.67, "possible", "ballast"),
        (0.68, "possible", "drain"), (1.63, "excluded", "thick-ballast"), (1.64, "excluded", "floats"),
    ],
)  # fmt: skip
def test_a_floor_between_pads(head, drainage, rule):
    """A floor of 0.2 m needs (11 (h + 0.2) - 4.32) / 10.6 m of ballast."""
    result = ask(building=BASEMENT, groundwater_depth_m=3 - head, permanent_drainage=drainage)
    assert f"flooding.{rule}" in rules(result, "pad")
    assert worked(result, "pad", "ballast")["value"] == pytest.approx(max(0, (11 * head - 2.12) / 10.6), abs=1e-3)


def test_a_raft_is_held_down_by_the_building():
    result = ask("pad", "raft", building=BASEMENT, groundwater_depth_m=1, permanent_drainage="excluded")
    assert (status(result, "pad"), passes(result, "raft")) == ("rejected", True)
    assert "waterproofing" in measures(result, "raft")
    assert "ballast" not in measures(result, "raft")


@pytest.mark.parametrize(("level", "soaked"), [(6.4, True), (6.5, False)])
def test_water_that_rises_into_loess(level, soaked):
    result = ask(layers=[LOESS, SAND], flooding={"forecast_depth_m": level}, wetting="excluded")
    assert (status(result, "pad") == "undecided") is soaked


def test_drainage_conflicts_with_karst():
    keys = {"groundwater_depth_m": 1.8, "permanent_drainage": "possible", "karst": {"sinkhole_diameter_m": 0.5}}
    assert "suffusion" in str(variant(ask(building=BASEMENT, **keys), "pad")["conflicts"])
