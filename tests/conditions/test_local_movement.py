"""A structure that is designed for the ground's movement still has a limit; one that was assumed cannot reject."""

import math

import pytest
from pytest import approx

from tests.conditions.asking import ask, column, measures, passes, status, worked
from tests.support import (
    COLUMN,
    LOAM,
    LOESS,
    SAND,
    TOPSOIL,
    WALL,
    changed,
    check,
    design,
    fields,
    hazard,
    rules,
    variant,
)

PAD = {"b_m": 3.6, "l_m": 3.6, "depth_m": 1}
SHRINKING = {
    "soil": "clay", "thickness_m": 5.5, "gamma_kn_m3": 19, "gamma_s_kn_m3": 27.4, "w": 0.28, "w_l": 0.6, "w_p": 0.27,
    "phi_deg": 17, "c_kpa": 48, "e_mpa": 20, "swelling": {"free_strain": 0.05, "p_sw_kpa": 70, "shrinkage": 0.015},
}  # fmt: skip
TILTED = {"strain_mm_m": 2, "tilt_mm_m": 13, "radius_km": 15, "step_cm": 0, "mining_depth_m": 600}


def on_loess(**building):
    return ask(layers=[TOPSOIL, LOESS, SAND], supports=column(changed(COLUMN, n_kn=1200), pad=PAD), building=building)


def test_uneven_collapse_is_checked_against_the_stated_limit():
    loose = on_loess(protected_differential=0.02)
    slope = worked(loose, "pad", "collapse")["value"] / 600 + check(loose, "pad", "differential_settlement")["value"]
    assert check(loose, "pad", "local_movement")["value"] == approx(slope, rel=1e-4)
    assert variant(loose, "pad")["last_resort"]
    assert "design_for_movement" in [each["id"] for each in variant(loose, "pad")["conditions"]]
    assert passes(on_loess(protected_differential=1.01 * slope), "pad")
    assert rules(on_loess(protected_differential=0.99 * slope), "pad") == ["check.local_movement"]


def test_past_the_assumed_limit_the_real_one_is_asked_for():
    result = on_loess()
    assert status(result, "pad") == "undecided"
    assert fields(result["questions"]).count("building.protected_differential") == 1


@pytest.mark.parametrize(
    ("shrinkage", "expected", "last_resort"),
    [(0.001, "chosen", False), (0.004, "chosen", True), (0.015, "undecided", True)],
)
def test_shrinkage_strikes_one_wall(shrinkage, expected, last_resort):
    """1.3 × 5 m of it over 6 m, against 0.002 for plain brick and three times that with belts."""
    clay = changed(SHRINKING, swelling=SHRINKING["swelling"] | {"shrinkage": shrinkage})
    wall = changed(WALL, n_kn=180, trial={"strip": {"b_m": 1.0, "depth_m": 0.8}})
    result = ask("strip", layers=[TOPSOIL, clay, SAND], supports=[wall], building={"structure": "brick"})
    assert worked(result, "strip", "local_movement")["inputs"]["s"] == approx(
        max(650 * shrinkage, check(result, "strip", "heave")["value"]), rel=1e-4
    )
    assert (status(result, "strip"), variant(result, "strip")["last_resort"]) == (expected, last_resort)


def test_collapse_under_own_weight_is_an_action_on_a_structure_designed_for_it():
    deep = changed(LOESS, thickness_m=16, collapse={"p_sl_kpa": 150, "strain": [[150, 0.01], [600, 0.014]]})
    keys = {"layers": [TOPSOIL, deep, SAND], "supports": [changed(COLUMN, n_kn=400)]}
    assert status(ask("raft", **keys), "raft") == "rejected"
    result = ask("raft", building={"protected_differential": 0.02, "protected_tilt": 0.02}, **keys)
    own_cm = hazard(result, "collapsible")["values"]["self_weight_collapse_cm"]
    assert worked(result, "raft", "local_movement")["inputs"]["i_g"] == approx(math.pi / 2 * own_cm / 1650, rel=1e-4)
    assert check(result, "raft", "settlement")["value"] < own_cm
    assert passes(result, "raft")
    assert variant(result, "raft")["last_resort"]
    assert "levelling" in measures(result, "raft")


@pytest.mark.parametrize(("limit", "expected"), [(None, "undecided"), (0.0155, "rejected"), (0.0157, "chosen")])
def test_a_mining_tilt_hangs_on_the_designers_limit(limit, expected):
    """1.2 × 13 mm/m, where three times annex И is 0.015."""
    building = {"structure": "brick_reinforced", "protected_tilt": limit}
    result = ask("strip", supports=[WALL], undermining=TILTED, building=building)
    assert status(result, "strip") == expected
    assert ("building.protected_tilt" in fields(result["questions"])) is (limit is None)


def test_a_tilt_that_no_cut_meets_is_the_only_cause_of_the_rejection():
    """Compartments of 18 m tilt less, but move 1.2 × 0.8 × 10 mm/m × 9 m, over 8 cm."""
    ground = {"strain_mm_m": 10, "tilt_mm_m": 14, "radius_km": 2, "step_cm": 0, "mining_depth_m": 350}
    building = {"width_m": 18, "protected_tilt": 0.015}
    result = ask(layers=[LOAM], supports=[changed(COLUMN, n_kn=1100, count=28)], undermining=ground, building=building)
    assert rules(result, "pad") == ["check.mining_tilt"]
    assert check(result, "pad", "ground_movement")["value"] == approx(7.2)
    assert design(result, "pad")["b_m"] > 1.5
