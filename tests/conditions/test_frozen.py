"""Frozen ground."""

import math

import pytest

from tests.conditions.asking import consult
from tests.invariants import assert_sound
from tests.support import (
    COLUMN,
    LOAM,
    SAND,
    changed,
    check,
    design,
    fields,
    hazard,
    project,
    rules,
    variant,
    working,
)

TEST = {"permafrost": False, "thaw_strain": 0.02, "compressibility_per_mpa": 0.1}
PAD = {"b_m": 3.0, "l_m": 3.0, "depth_m": 1.5}


def site(frozen=TEST, thickness_m=4.5, trial=None):
    layer = changed(LOAM, thickness_m=thickness_m, frozen=frozen)
    return consult(project([layer, SAND], [changed(COLUMN, trial=trial or {"pad": PAD})]))


def test_thaw_adds_to_the_settlement():
    """0.2 m under a wide base: 141.1 kPa from the pad and 19.5 x 1.6 from the soil."""
    result, thawed = site(thickness_m=1.7), site("none", 1.7)
    added_cm = check(result, "pad", "settlement")["value"] - check(thawed, "pad", "settlement")["value"]
    assert added_cm == pytest.approx(20 * (0.02 + 0.1 * 0.1723), rel=0.005)
    assert thawed["hazards"] == []
    assert_sound(result)


def test_thick_frozen_soil_rejects_a_pad_and_a_cushion_removes_what_it_digs_out():
    trial = {"pad": PAD, "pad+sand_cushion": PAD | {"treated_m": 2.0}}
    result = site(TEST | {"thaw_strain": 0.04, "compressibility_per_mpa": 0}, trial=trial)
    assert working(result, "pad", "thaw_settlement")["value"] == pytest.approx(12)
    assert "check.settlement" in rules(result, "pad")
    assert working(result, "pad+sand_cushion", "thaw_settlement")["value"] == pytest.approx(4)


@pytest.mark.parametrize(
    ("permafrost", "thickness_m", "kind"),
    [(True, 2, "permafrost"), (None, 2.5, "thawing"), (None, 2.51, "permafrost"), (False, 4, "thawing")],
)
def test_permafrost_is_referred_to_a_specialist(permafrost, thickness_m, kind):
    result = site(changed(TEST, permafrost=permafrost), thickness_m)
    assert hazard(result, "frozen")["class"] == kind
    assert result["chosen"] is None or kind != "permafrost"
    assert ("frozen.specialist" in rules(result, "pad")) is (kind == "permafrost")


def test_frozen_soil_without_a_test_is_undecided():
    result = site({}, 2.4)
    assert variant(result, "pad")["status"] == "undecided"
    assert "site.layers[0].frozen" in fields(result["questions"])


def test_piles_pass_through_and_carry_the_drag():
    pile = {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9.5}
    drag_kn = 1.2 * 3 * (0.7 * 19.5 * 3 * math.tan(math.radians(20)) + 24)
    assert design(site(trial={"driven_pile": pile}), "driven_pile")["drag_kn"] == pytest.approx(drag_kn, rel=0.005)
    short = site(trial={"driven_pile": pile | {"tip_depth_m": 4.4}})
    assert "frozen.toe-in-thawing-soil" in rules(short, "driven_pile")
