"""Each kind of pile against a hand calculation from the tables of annex Н.

The loam has I_L 0.3, e 0.688 and S_r under 0.9. Table Н.2.2 gives it 30, 35, 38, 40, 42, 43 and 45 kPa at 2, 3, 4, 5,
6, 7 and 9 m, so 326 kN/m between 2 and 10 m; formula (Н.2.2) gives more.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from calculators.formulas import lateral
from tests.support import COLUMN, LOAM, LOESS, PASSING, SAND, TOPSOIL, changed, check, design, fields, project, rules
from tests.support import consult_only as consult
from tests.support import variant as outcome

STIFF = changed(LOAM, w=0.219)
SHALLOW_TOE_KPA = 600 - 100 * (0.688 - 0.5) / 0.2  # table Н.6.3
DRIVEN = {"side_m": 0.3, "cap_depth_m": 2, "tip_depth_m": 10}
DRIVEN_KN = 3500 * 0.09 + 1.2 * 326


def tried(kind, size, layers=(STIFF,), load=None, **site):
    support = changed(COLUMN, **{"n_kn": 300, "trial": {kind: size}} | (load or {}))
    return consult(project([TOPSOIL, *layers], [support], **site), kind)


def cast(diameter_m, cap_m=2, tip_m=10, **more):
    return {"diameter_m": diameter_m, "cap_depth_m": cap_m, "tip_depth_m": tip_m, **more}


def precast(side_m, cap_m, tip_m):
    return {"side_m": side_m, "cap_depth_m": cap_m, "tip_depth_m": tip_m}


CAPACITIES = {
    "driven_pile": (DRIVEN, DRIVEN_KN),
    "jacked_pile": (DRIVEN, 1.1 * 3500 * 0.09 + 1.2 * 326),
    "bored_pile": (cast(0.6), 0.8 * (950 * pi * 0.09 + pi * 0.6 * 0.7 * 326)),
    "soil_cement_pile": (cast(0.6), 0.8 * (950 * pi * 0.09 + pi * 0.6 * 0.6 * 326)),
    "micropile": (cast(0.25), 0.8 * (950 * pi * 0.125**2 + pi * 0.25 * 0.8 * 326)),
    # No friction along the bell, the lowest 0.72 m.
    "under_reamed_pile": (cast(0.5, base_diameter_m=1.2), 0.8 * pi * (950 * 0.36 + 0.5 * 0.7 * (326 - 0.72 * 45.6))),
    "short_bored_pile": (cast(0.4, 1, 3), 0.8 * (SHALLOW_TOE_KPA * pi * 0.04 + pi * 0.4 * 0.7 * 2 * 30)),
    # phi_I 17.4° gives alpha 9.89 and 4.29; c_I is 16 kPa and the overburden 154 kPa.
    "screw_pile": (
        cast(0.273, 2, 8, base_diameter_m=0.8),
        0.8 * ((9.89 * 16 + 4.29 * 154.25) * pi * 0.16 + pi * 0.273 * (2 * 35 + 2 * 40 + 1.2 * 42.6)),
    ),
    # This loam is too wet to be wedged aside.
    "pyramidal_pile": (precast(0.46, 2, 8), 3367 * 0.04 + 2 * 4 * (0.4167 * 35 + 0.33 * 40 + 0.2433 * 43)),
    "conical_pile": (cast(0.7, 2, 6), 3050 * pi * 0.15**2 + 2 * pi * (0.6 * 35 + 0.4 * 40)),
    "pile_column": (precast(0.3, 1, 7), 3300 * 0.09 + 1.2 * 2 * (30 + 38 + 42) + 0.8 * SHALLOW_TOE_KPA * 0.18),
    "t_section_pile": (precast(0.5, 1, 7), 3300 * (0.5 + 0.475) * 0.15 + 2.25 * 2 * (30 + 38 + 42)),
}  # fmt: skip


@pytest.mark.parametrize("kind", CAPACITIES)
def test_capacity(kind):
    size, expected_kn = CAPACITIES[kind]
    load = {"kind": "thrust", "h_kn": 20} if kind == "t_section_pile" else {}
    assert design(tried(kind, size, load=load), kind)["capacity_kn"] == approx(expected_kn, rel=0.005)


def test_a_taper_wedges_unsaturated_soil_aside():
    dry = changed(LOAM, gamma_kn_m3=18, w=0.169, w_l=0.26, w_p=0.13, collapse="none")
    size, plain_kn = CAPACITIES["pyramidal_pile"]
    wedge_kpa = 0.13 / 6 * 4000 * 0.6 * 0.8
    found_kn = design(tried("pyramidal_pile", size, [dry]), "pyramidal_pile")["capacity_kn"]
    assert found_kn == approx(plain_kn + 6 * 4 * 0.33 * wedge_kpa, rel=0.005)


def test_a_bored_toe_in_sand():
    """Formula (Н.3.2) at phi_I 31°, h/d 12.5 and d 0.8 m."""
    sand = changed(SAND, phi_deg=34.1)
    result = tried("bored_pile", cast(0.8), [sand])
    toe_kpa = 0.75 * 0.26 * (34.6 * 18.5 * 0.8 + 64 * 0.7 * (8 + 18.5 * 9.5))
    friction_kn_m = 0.7 * 2 * (48 + 56 + 60 + 63.5)
    assert design(result, "bored_pile")["capacity_kn"] == approx(toe_kpa * pi * 0.16 + pi * 0.8 * friction_kn_m, 0.005)


@pytest.mark.parametrize(("water_m", "factor"), [(10.1, 0.7), (10, 0.7), (9.9, 0.6)])
def test_concreting_under_water_lowers_the_friction(water_m, factor):
    result = tried("bored_pile", cast(0.6), groundwater_depth_m=water_m)
    assert design(result, "bored_pile")["capacity_kn"] == approx(0.8 * pi * (950 * 0.09 + 0.6 * factor * 326), 0.005)


@pytest.mark.parametrize(("water_m", "dry"), [(10.1, True), (10, True), (9.9, False)])
def test_a_bell_needs_a_dry_hole(water_m, dry):
    result = tried("under_reamed_pile", CAPACITIES["under_reamed_pile"][0], groundwater_depth_m=water_m)
    assert ("pile.needs-dry-hole" not in rules(result, "under_reamed_pile")) == dry


@pytest.mark.parametrize("kind", CAPACITIES)
def test_boulders_leave_only_drilled_piles(kind):
    load = {"kind": "thrust", "h_kn": 20} if kind == "t_section_pile" else {}
    result = tried(kind, CAPACITIES[kind][0], [changed(STIFF, boulders=True)], load)
    assert (outcome(result, kind)["status"] in PASSING) == (kind in ("bored_pile", "micropile"))


@pytest.mark.parametrize(
    ("length", "expected"), [(2, (4.737, 3.418, 3.213)), (3, (2.727, 1.758, 1.818)), (4, (2.441, 1.621, 1.751))]
)
def test_the_classical_coefficients_of_a_pile_with_a_free_toe(length, expected):
    assert lateral.unit_response(length)[:3] == approx(expected, rel=0.001)


def test_sway_of_two_hinged_piles():
    """Table Н.8.1 gives K = 14 400 kN/m⁴."""
    stiffness_knm2 = 27e6 * 0.3**4 / 12
    alpha = (14_400 * 0.95 / (3 * stiffness_knm2)) ** 0.2
    result = tried("driven_pile", DRIVEN | {"count": 2}, load={"h_kn": 20})
    assert check(result, "driven_pile", "pile_sway")["value"] == approx(
        10e3 * 2.441 / (alpha**3 * stiffness_knm2), 0.005
    )
    assert "rigid_pile_joint" not in outcome(result, "driven_pile")["measures"]


def test_a_thrust_that_two_piles_cannot_hold():
    result = tried("driven_pile", DRIVEN | {"count": 2}, load={"h_kn": 200})
    assert outcome(result, "driven_pile")["status"] == "rejected"


def pulled(**load):
    result = tried("driven_pile", DRIVEN | {"count": 4}, load={"uplift_kn": 600} | load)
    return check(result, "driven_pile", "pile_uplift")


def test_uplift_takes_the_shaft_alone_and_a_factor_by_count():
    assert pulled()["limit"] == approx(0.8 * 1.2 * 326 / 1.75, rel=0.005)


def test_a_moment_adds_to_the_uplift():
    """Four piles at 0.9 m: x / sum(x²) is 1 / 1.8. The load factor is 1.2, and 1.15 for class CC2."""
    assert pulled(m_knm=90)["value"] - pulled()["value"] == approx(1.15 * 1.2 * 90 / 1.8, rel=0.005)


TEST = {"variant": "driven_pile", "kind": "static", "width_m": 0.3, "tip_depth_m": 10, "head_depth_m": 2}


def allowed_kn(layers=(STIFF,), **site):
    return check(tried("driven_pile", DRIVEN | {"count": 4}, layers, **site), "driven_pile", "pile_load")["limit"]


def test_a_calculated_capacity_is_divided_by_1_4():
    assert allowed_kn() == approx(DRIVEN_KN / 1.4, rel=0.005)


def test_the_worst_static_test_is_divided_by_1_2():
    assert allowed_kn(pile_tests=[TEST | {"ultimate_kn": 1000}, TEST | {"ultimate_kn": 900}]) == approx(750)


def test_a_dynamic_test_is_divided_by_1_4():
    blow = {"kind": "dynamic", "set_mm": 4, "energy_kj": 40, "hammer_t": 3.6}
    ultimate_kn = 135 / 2 * (sqrt(1 + 4 * 40 / (135 * 0.004) * (3.6 + 0.2 * 1.8) / (3.6 + 1.8)) - 1)
    assert allowed_kn(pile_tests=[TEST | blow]) == approx(ultimate_kn / 1.4, rel=0.005)


@pytest.mark.parametrize(("soundings", "used"), [(5, False), (6, True), (7, True)])
def test_six_soundings_give_a_capacity_divided_by_1_25(soundings, used):
    sounded_kn = 0.8 * 2500 * 0.09 + 1.2 * 8 * (6 + 0.0117 * 0.8 * 2500)
    found_kn = allowed_kn([changed(STIFF, q_c_mpa=2.5)], cpt_soundings=soundings)
    assert found_kn == approx(sounded_kn / 1.25 if used else DRIVEN_KN / 1.4, rel=0.005)


@pytest.mark.parametrize(("share", "counted"), [(0.5, 0.5), (1, 1), (2, 1)])
def test_a_test_of_another_pile_can_only_lower_the_capacity(share, counted):
    shorter_kn = 3367 * 0.09 + 1.2 * 2 * (35 + 40 + 43)
    test = TEST | {"tip_depth_m": 8, "ultimate_kn": share * shorter_kn}
    assert allowed_kn(pile_tests=[test]) == approx(counted * DRIVEN_KN / 1.4, rel=0.005)


def test_only_a_soaked_test_counts_in_loess():
    layers, test = [LOESS, STIFF], TEST | {"ultimate_kn": 3000}
    assert allowed_kn(layers, pile_tests=[test]) == approx(allowed_kn(layers))
    assert allowed_kn(layers, pile_tests=[test | {"soaked": True}]) > 2 * allowed_kn(layers)


def test_a_toe_below_the_tables_asks_for_a_load_test():
    result = tried("bored_pile", cast(1.2, 2, 36), [changed(STIFF, thickness_m=60)])
    assert outcome(result, "bored_pile")["status"] == "undecided"
    assert "site.pile_tests" in fields(result["questions"])


@pytest.mark.parametrize(
    ("kind", "size", "least_m", "rule", "basis"),
    [
        ("driven_pile", {"side_m": 0.3}, 0.5, "pile.embedment", "norm"),
        ("bored_pile", {"diameter_m": 0.6}, 2.0, "pile.embedment-of-bored", "norm"),
        ("screw_pile", {"diameter_m": 0.273, "base_diameter_m": 0.8}, 0.8, "pile.embedment-of-others", "practice"),
    ],
)
def test_too_little_embedment_in_sand_cites_the_source_for_that_kind(kind, size, least_m, rule, basis):
    def cited(embedment_m):
        depths = {"cap_depth_m": 2, "tip_depth_m": 6 + embedment_m}
        reasons = outcome(tried(kind, size | depths, (changed(STIFF, thickness_m=5.5), SAND)), kind)["reasons"]
        return [(reason["rule"], reason["basis"]) for reason in reasons if "embedment" in reason["rule"]]

    assert cited(least_m - 0.1) == [(rule, basis)]
    assert cited(least_m) == cited(least_m + 0.1) == []
