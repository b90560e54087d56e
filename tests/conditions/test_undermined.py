"""Undermined land. Expected values are worked by hand; the building is 36 × 12 × 12 m."""

import pytest

from calculators.conditions.undermined import formulas as subsidence
from tests.conditions.asking import PAD, PILE, ROCK, ask, column, measures, passes, status, worked
from tests.support import COLUMN, LOAM, LOESS, SAND, TOPSOIL, WALL, changed, check, design, fields, hazard, rules

MILD = {"strain_mm_m": 0.5, "tilt_mm_m": 1, "radius_km": 19, "step_cm": 0, "mining_depth_m": 300}
THIRD = MILD | {"strain_mm_m": 4.5, "tilt_mm_m": 6, "radius_km": 9}


@pytest.mark.parametrize(
    ("key", "milder", "worse", "groups"),
    [
        *(("strain_mm_m", x, x + 0.1, g) for x, g in ((3, "IV III"), (5, "III II"), (8, "II I"))),
        *(("tilt_mm_m", x, x + 0.1, g) for x, g in ((5, "IV III"), (7, "III II"), (10, "II I"))),
        *(("radius_km", x, x - 0.1, g) for x, g in ((12, "IV III"), (7, "III II"), (3, "II I"))),
    ],
)
def test_the_worst_indicator_sets_the_group(key, milder, worse, groups):
    found = [hazard(ask(undermining=MILD | {key: value}), "undermined")["class"] for value in (milder, worse)]
    assert found == groups.split()


def test_step_groups():
    steps = (0, 5, 5.1, 10, 10.1, 15, 15.1, 25, 25.1)
    assert list(map(subsidence.step_group, steps)) == [None, "IVk", "IIIk", "IIIk", "IIk", "IIk", "Ik", "Ik", None]
    assert hazard(ask(undermining=MILD | {"step_cm": 7}), "undermined")["values"]["step_group"] == "IIIk"


@pytest.mark.parametrize(
    ("length", "depth", "tower", "expected"),
    [
        (14.9, 500, False, (1, 1, 1)), (15, 500, False, (0.8, 0.8, 0.7)), (30, 500, False, (0.8, 0.8, 0.7)),
        (30.1, 500, False, (0.7, 0.7, 0.5)), (40, 501, False, (1, 1, 1)), (40, None, False, (1, 1, 1)),
        (14.9, 300, True, (1, 1.5, 1)), (15, 300, True, (0.8, 0.8, 0.7)),
    ],
)  # fmt: skip
def test_factors_of_table_7_6(length, depth, tower, expected):
    assert subsidence.working_factors(length, depth, tower) == expected


def test_an_ordinary_site_raises_no_territory_and_an_unmentioned_one_is_asked_about():
    assert ask(groundwater_depth_m=8)["hazards"] == []
    result = ask(undermining=None, karst=None, slope=None, seismic_intensity=None)
    wanted = {"site.undermining", "site.karst", "site.slope", "site.seismic_intensity"}
    assert passes(result, "pad")
    assert wanted <= set(fields(result["assumptions"])) & set(fields(result["questions"]))


@pytest.mark.parametrize("given", [{}, {"strain_mm_m": 2, "tilt_mm_m": 3}])
def test_a_missing_forecast_leaves_every_variant_undecided(given):
    result = ask("pad", "driven_pile", undermining=given)
    assert {status(result, key) for key in ("pad", "driven_pile")} == {"undecided"}
    assert "site.undermining.radius_km" in fields(result["questions"])


def from_the_ground(result):
    """The differential settlement of pads, less that from their loads."""
    total, own = (check(result, "pad", key)["value"] for key in ("mining_differential", "differential_settlement"))
    return total - own


def test_strain_beyond_group_one_never_passes():
    assert passes(ask(undermining=MILD | {"strain_mm_m": 12}, building={"width_m": 9}), "pad")
    assert status(ask(undermining=MILD | {"strain_mm_m": 12.1}, building={"width_m": 9}), "pad") == "undecided"


def test_an_uncut_building():
    result = ask(undermining=THIRD, building={"compartment_m": 36})
    assert check(result, "pad", "ground_movement")["value"] == pytest.approx(6.804)  # 1.2 × 0.7 × 4.5 mm/m × 18 m
    assert from_the_ground(result) == pytest.approx(0.0014, abs=1e-7)  # 1.4 × 0.5 × 18 m / 9 km
    assert check(result, "pad", "mining_tilt")["value"] == pytest.approx(0.0072)  # across: 1.2 × 1 × 6 mm/m
    assert {"slip_joint", "foundation_ties", "rc_belts", "levelling"} <= set(measures(result, "pad"))


def test_compartments_are_tried_and_their_joint_is_sized():
    result = ask(undermining=THIRD)
    assert check(result, "pad", "ground_movement")["value"] == pytest.approx(3.888)  # 1.2 × 0.8 × 4.5 × 9
    assert worked(result, "pad", "mining_joint")["value"] == pytest.approx(2 * 3.888 + 0.00196 * 1200, abs=1e-3)
    assert "settlement_joints" in measures(result, "pad")


def test_a_slip_joint_lowers_the_force_in_the_ties():
    sand = changed(SAND, gamma_kn_m3=18, phi_deg=30, c_kpa=0)
    result = ask(layers=[sand], supports=column(pad=PAD), undermining=THIRD)
    # Two pads: bases 2 × 1270 × tan 30°, sides 12 m × 0.5 × 20.25 × tan 30°, fronts 6 m × 3 × 20.25.
    assert worked(result, "pad", "mining_tie")["value"] == pytest.approx(1466.5 + 70.1 + 364.5, abs=0.2)
    assert worked(result, "pad", "mining_slip_tie")["value"] == pytest.approx(600)


@pytest.mark.parametrize(
    ("tilt", "rule"),
    [(1.66, "undermined.light"), (1.67, "undermined.medium"), (12.5, "undermined.medium"), (12.6, "check.mining_tilt")],
)
def test_complexity(tilt, rule):
    """A frame tolerates 0.002 as it is and 0.015 with protection; the tilt counts 1.2 times."""
    assert rule in rules(ask(undermining=MILD | {"tilt_mm_m": tilt}), "pad")


def test_light_conditions_need_no_structural_protection():
    assert not {"rc_belts", "slip_joint", "settlement_joints"} & set(measures(ask(undermining=MILD), "pad"))


def test_a_step_fails_pads_tilts_a_raft_and_leaves_piles_to_a_specialist():
    result = ask("pad", "raft", undermining=MILD | {"step_cm": 8}, building={"protected_differential": 0.006})
    assert check(result, "pad", "mining_differential")["value"] == pytest.approx(0.016, abs=2e-4)  # 1.2 × 8 cm / 6 m
    assert status(result, "pad") == "rejected"
    assert check(result, "raft", "mining_tilt")["value"] == pytest.approx(0.0012 + 0.008)  # 1.2 × 8 cm / 12 m
    assert passes(result, "raft")
    assert "undermined.piles-on-steps" in rules(ask("driven_pile", undermining=MILD | {"step_cm": 1}), "driven_pile")


@pytest.mark.parametrize(
    ("strain", "joint"),
    [
        (1.38, set()),
        (1.39, {"hinged_pile_joint"}),
        (3.47, {"hinged_pile_joint"}),
        (3.48, {"slip_joint"}),
        (5.55, {"slip_joint"}),
        (5.56, None),
    ],
)
def test_the_joint_of_a_pile_follows_the_movement(strain, joint):
    """A building 24 m long over deep mining moves 1.44 cm for each mm/m."""
    ground = MILD | {"strain_mm_m": strain, "mining_depth_m": 600}
    result = ask("driven_pile", undermining=ground, building={"length_m": 24, "compartment_m": 24})
    if joint is None:
        assert "check.ground_movement" in rules(result, "driven_pile")
    else:
        assert {"hinged_pile_joint", "slip_joint"} & set(measures(result, "driven_pile")) == joint


@pytest.mark.parametrize(
    ("structure", "steep", "factor"), [("rc_frame", False, 0.9), ("panel", False, 1), ("panel", True, 1 / 1.45)]
)
def test_capacity_of_friction_piles(structure, steep, factor):
    keys = {"supports": column(driven_pile=PILE), "building": {"structure": structure}}
    plain = design(ask("driven_pile", **keys), "driven_pile")["capacity_kn"]
    mined = ask("driven_pile", undermining=THIRD | {"steep_seams": steep}, **keys)
    assert design(mined, "driven_pile")["capacity_kn"] == pytest.approx(factor * plain, rel=1e-3)


@pytest.mark.parametrize(
    ("tilt", "structure", "allowed"),
    [(5, "panel", True), (6, "panel", False), (6, "rc_frame", False), (7, "hinged", True), (8, "hinged", False)],
)
def test_end_bearing_piles(tilt, structure, allowed):
    keys = {"layers": [changed(LOAM, thickness_m=9.5), ROCK], "supports": column(driven_pile=PILE)}
    result = ask("driven_pile", undermining=MILD | {"tilt_mm_m": tilt}, building={"structure": structure}, **keys)
    assert passes(result, "driven_pile") is allowed


@pytest.mark.parametrize(("tip", "short"), [(5.4, True), (5.5, False)])
def test_piles_go_four_metres_in(tip, short):
    result = ask("driven_pile", undermining=MILD, supports=column(driven_pile=PILE | {"tip_depth_m": tip}))
    assert ("undermined.short-piles" in rules(result, "driven_pile")) is short


@pytest.mark.parametrize(("depth", "filled"), [(80, True), (81, False)])
def test_shallow_workings_are_filled(depth, filled):
    result = ask("strip", supports=[WALL], undermining=MILD | {"old_workings_depth_m": depth})
    assert ("cavity_filling" in measures(result, "strip")) is filled


def test_loess_adds_its_collapse():
    keys = {
        "layers": [TOPSOIL, LOESS, SAND],
        "supports": column(COLUMN, pad=PAD),
        "building": {"compartment_m": 36, "protected_differential": 0.006},
    }
    wet, dry = ask(undermining=THIRD, **keys), ask(undermining=THIRD, wetting="excluded", **keys)
    collapse_cm = worked(wet, "pad", "collapse")["value"]
    assert collapse_cm > 3
    assert from_the_ground(wet) == pytest.approx(0.0014 + collapse_cm / 600, abs=1e-5)
    assert (status(wet, "pad"), passes(dry, "pad")) == ("rejected", True)
