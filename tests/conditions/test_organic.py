"""Peat, peaty soil, sapropel and mud."""

import math
import random

import pytest
from pytest import approx

from calculators.formulas import consolidation
from tests.conditions.asking import consult
from tests.conditions.soft_sites import (
    BARE_FILL,
    BARE_PEAT,
    CRUST,
    DEEP_SAND,
    PAD,
    PEAT,
    centre_share,
    fill,
    tried,
    worked,
)
from tests.invariants import assert_sound, assert_worded
from tests.support import (
    COLUMN,
    LOAM,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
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

PASSES = ("chosen", "feasible")


@pytest.mark.parametrize(
    ("content", "expected", "bears"),
    [
        (0.101, "slightly_peaty", True), (0.25, "slightly_peaty", True), (0.251, "medium_peaty", True),
        (0.4, "medium_peaty", True), (0.401, "heavily_peaty", False), (0.499, "heavily_peaty", False),
        (0.5, "peat", False),
    ],
)  # fmt: skip
def test_class_and_direct_bearing_by_organic_content(content, expected, bears):
    result = tried([changed(LOAM, thickness_m=4, organic_content=content, c_u_kpa=60), DEEP_SAND])
    assert hazard(result, "organic")["class"] == expected
    assert ("organic.no-direct-bearing" not in rules(result, "pad")) is bears
    assert (variant(result, "pad")["status"] in PASSES) is bears


def test_an_ordinary_site_raises_nothing_and_needs_no_treatment():
    layers = [changed(TOPSOIL, organic_content=0.2), changed(LOAM, organic_content=0.1)]
    result = consult(project(layers), "pad+replacement", "pad+surcharge_drains")
    assert not {"organic", "fill", "hydraulic_fill"} & {entry["id"] for entry in result["hazards"]}
    for treatment in ("replacement", "surcharge_drains"):
        assert variant(result, f"pad+{treatment}")["status"] == "not_applicable"


@pytest.mark.parametrize("soil", ["peat", "mud", "sapropel"])
def test_no_base_rests_on_it_and_piles_pass_through_it_untested(soil):
    result = tried([changed(BARE_PEAT, soil=soil, thickness_m=4), DEEP_SAND], n_kn=250)
    assert "organic.no-direct-bearing" in rules(result, "pad")
    piles = variant(result, "driven_pile")
    assert piles["status"] in PASSES
    assert {"monitoring", "corrosion_protection", "rigid_pile_joint"} <= set(piles["measures"])
    assert ("gas_venting" in piles["measures"]) is (soil != "peat")
    assert "site.layers[0].gamma_kn_m3" in fields(result["assumptions"])


def test_a_base_over_untested_peat_is_undecided_and_names_the_tests():
    result = tried([CRUST, BARE_PEAT, DEEP_SAND])
    assert variant(result, "pad")["status"] == "undecided"
    assert {"site.layers[1].e_mpa", "site.layers[1].c_u_kpa"} <= set(fields(result["questions"]))


def test_peaty_soil_takes_the_least_working_factor():
    # phi = 20 deg: M = 0.51, 3.06, 5.66; 0.8 (0.51 * 2 * 19.5 + 3.06 * 19.5 + 5.66 * 24) = 172.3
    result = tried([changed(LOAM, thickness_m=4, organic_content=0.2, c_u_kpa=60), DEEP_SAND])
    assert check(result, "pad", "pressure")["limit"] == approx(172.3, rel=0.005)


@pytest.mark.parametrize(("top_m", "reached"), [(8.8, True), (9.2, False)])
def test_the_zone_follows_peat_to_three_kilopascals(top_m, reached):
    assert (centre_share(top_m - 1) * (120 - 18) > 3) is reached
    result = tried([changed(CRUST, thickness_m=top_m), BARE_PEAT, DEEP_SAND])
    assert (variant(result, "pad")["status"] == "undecided") is reached


def test_buried_peat_settles_under_the_net_pressure():
    result = tried([CRUST, PEAT, DEEP_SAND])
    rows = [row for row in working(result, "pad", "settlement")["rows"] if row["E"] == 1]
    by_hand = sum(0.8 * 102 * centre_share(2.005 + i / 100) * 0.01 / 1000 for i in range(200))
    assert sum(0.8 * row["sigma"] * row["h"] / 1000 for row in rows) == approx(by_hand, rel=0.02)


def test_a_borehole_that_ends_in_loaded_peat_is_too_short():
    result = tried([CRUST, PEAT])
    assert variant(result, "pad")["status"] == "undecided"
    assert "site.layers" in fields(result["questions"])


def test_undrained_capacity_at_the_base():
    result = tried([changed(LOAM, thickness_m=4, organic_content=0.2, c_u_kpa=30), DEEP_SAND])
    found = check(result, "pad", "undrained_capacity")
    assert found["value"] == approx(1.2 * 400 / 4 + 1.1 * 20, rel=1e-3)
    assert found["limit"] == approx(0.85 * (19.5 + 5.14 * 1.11 * 30 / 1.5) / 1.15, rel=1e-3)
    assert "check.undrained_capacity" in rules(result, "pad")


def test_undrained_capacity_of_a_buried_layer():
    found = check(tried([CRUST, PEAT, DEEP_SAND]), "pad", "undrained_capacity")
    assert found["value"] == approx(centre_share(2) * (142 - 18) + 54, rel=3e-3)
    assert found["limit"] == approx(0.85 * (18 + 5.14 * 1.11 * 20) / 1.15 + 36, rel=2e-3)


@pytest.mark.parametrize(("c_v", "checked"), [(1000, True), (1001, False)])
def test_soil_that_drains_quickly_needs_no_undrained_check(c_v, checked):
    result = tried([CRUST, changed(PEAT, c_v_m2_year=c_v), DEEP_SAND])
    assert ("undrained_resistance" in worked(result, "pad")) is checked


def test_undrained_factors():
    assert consolidation.undrained_factor(0, 20) == approx(5.14, abs=0.002)
    assert consolidation.undrained_factor(10, 20) == approx(1 + math.pi - math.pi / 6 + math.sqrt(3) / 2)
    assert consolidation.undrained_factor(20, 20) == approx(2.571, abs=0.001)
    assert consolidation.undrained_factor(20.1, 20) == 0
    assert [consolidation.undrained_shape_factor(1, l_m) for l_m in (1, 3, 3.1)] == approx([1.11, 1.0367, 1], abs=1e-4)


@pytest.mark.parametrize(("time_factor", "degree"), [(0.008, 0.1), (0.071, 0.3), (0.197, 0.5), (0.848, 0.9)])
def test_terzaghis_published_time_factors(time_factor, degree):
    assert consolidation.vertical_degree(time_factor) == approx(degree, abs=0.002)


@pytest.mark.parametrize(("below", "years"), [(DEEP_SAND, 0.848 / 0.5), (LOAM, 0.848 * 4 / 0.5)])
def test_time_of_settlement_depends_on_the_draining_layers(below, years):
    result = tried([CRUST, PEAT, below])
    assert working(result, "pad", "consolidation_time")["value"] == approx(years, rel=1e-3)
    assert "organic.slow-settlement" in rules(result, "pad")


def test_permeability_stands_in_for_a_consolidation_test():
    # c_v = 365 * 1e-4 * 1000 / (0.8 * 10) = 4.56 m2/year
    result = tried([CRUST, changed(PEAT, c_v_m2_year=None, permeability_m_day=1e-4), DEEP_SAND])
    assert working(result, "pad", "consolidation_time")["value"] == approx(0.848 / 4.56, rel=0.025)


def test_lowered_water_leaves_a_base_on_peat_undecided_but_not_piles():
    result = tried([CRUST, PEAT, DEEP_SAND], water_lowering=True)
    assert "organic.water-lowered" in rules(result, "pad")
    assert variant(result, "driven_pile")["status"] in PASSES


def test_the_peat_and_the_soil_over_it_hang_on_the_pile():
    # Medium sand at 2 m: 42 kPa (table Н.2.2). Peat at 4 m: 0.2 (54 + 11) = 13 kPa.
    result = tried([CRUST, PEAT, DEEP_SAND])
    assert design(result, "driven_pile")["drag_kn"] == approx(1.2 * (42 * 2 + 13 * 2), rel=1e-3)
    assert working(result, "driven_pile", "block_margin")["inputs"]["h"] == approx(12 - 5)
    assert min(row["z"] for row in working(result, "driven_pile", "shaft_by_table")["rows"]) > 5


@pytest.mark.parametrize(("thickness_m", "drags"), [(0.3, False), (0.31, True)])
def test_a_thin_seam_does_not_drag(thickness_m, drags):
    result = tried([CRUST, changed(PEAT, thickness_m=thickness_m), DEEP_SAND])
    assert ("drag_kn" in design(result, "driven_pile")) is drags


def test_replacement_digs_untested_peat_out_to_its_bottom():
    result = consult(
        project([changed(BARE_PEAT, thickness_m=3.4), DEEP_SAND], [changed(COLUMN, n_kn=400, count=1)]),
        "pad+replacement",
    )
    assert variant(result, "pad+replacement")["status"] in PASSES
    sizes = design(result, "pad+replacement")
    assert sizes["depth_m"] + sizes["treated_m"] == approx(3.4)
    assert sizes["treated_b_m"] >= sizes["b_m"] + 2 * sizes["treated_m"] * math.tan(math.radians(35))


@pytest.mark.parametrize(
    ("bottom_m", "water_m", "rule"),
    [(6, "none", None), (6.1, "none", "replacement.too-deep"), (4, 1, None), (4, 0.9, "replacement.too-wet")],
)
def test_limits_of_replacement(bottom_m, water_m, rule):
    layers = [changed(PEAT, thickness_m=bottom_m), DEEP_SAND]
    result = tried(
        layers, {"pad+replacement": PAD | {"treated_m": round(bottom_m - 1, 1)}}, 200, groundwater_depth_m=water_m
    )
    status = variant(result, "pad+replacement")["status"]
    assert rule in rules(result, "pad+replacement") if rule else status in PASSES


def test_sand_in_place_of_part_of_the_peat_loads_the_rest():
    layers = [changed(PEAT, thickness_m=5), DEEP_SAND]
    result = tried(layers, {"pad+replacement": PAD | {"treated_m": 2}})
    added_cm = working(result, "pad+replacement", "cushion_weight_settlement")["value"]
    assert added_cm == approx(100 * 0.8 * (17.7 - 11) * 2 * 2 / 1000, rel=1e-3)


def preloaded(peat, n_kn=400, **site):
    return tried(
        [CRUST, peat, DEEP_SAND], {"pad+surcharge_drains": PAD | {"treated_m": 2 + peat["thickness_m"]}}, n_kn, **site
    )


def degree_by_hand(spacing_m, days, c_v=0.5, path_m=2):
    years, cell_m = days / 365, 1.05 * spacing_m
    vertical = math.sqrt(4 * c_v * years / path_m**2 / math.pi)
    return 1 - (1 - vertical) * math.exp(-8 * c_v * years / cell_m**2 / (math.log(2 * cell_m / 0.05) - 0.75))


def test_drains_stand_at_the_widest_spacing_that_keeps_the_time():
    result = preloaded(changed(PEAT, thickness_m=4))
    sizes = design(result, "pad+surcharge_drains")
    assert variant(result, "pad+surcharge_drains")["status"] in PASSES
    assert degree_by_hand(sizes["drain_spacing_m"], 365) >= 0.9 > degree_by_hand(sizes["drain_spacing_m"] + 0.1, 365)
    assert degree_by_hand(sizes["drain_spacing_m"], sizes["t90_days"]) == approx(0.9, abs=0.002)
    # The pad adds 0.336 * 102 = 34.3 kPa; 2.2 m of sand sinks 0.13 m, and (34.3 / 18 + 0.013) / 0.9 = 2.13 m.
    assert (sizes["surcharge_m"], sizes["surcharge_stages"]) == (approx(2.2), 1)


@pytest.mark.parametrize(("thickness_m", "drains"), [(3, False), (3.1, True)])
def test_only_a_bed_over_three_metres_needs_drains_however_quick(thickness_m, drains):
    result = preloaded(changed(PEAT, thickness_m=thickness_m, c_v_m2_year=10))
    assert ("drain_spacing_m" in design(result, "pad+surcharge_drains")) is drains


def test_a_surcharge_fails_on_time_or_stability_and_waits_for_tests():
    assert "check.surcharge_time" in rules(preloaded(PEAT, surcharge_days=30), "pad+surcharge_drains")
    # c_u = 2 kPa carries 6.86 kPa at first, and 6.86 (1 + 0.771 + 0.771^2 + 0.771^3) = 19.4 kPa in four stages.
    weak = check(preloaded(changed(PEAT, c_u_kpa=2)), "pad+surcharge_drains", "surcharge_stability")
    assert (weak["limit"], weak["passed"]) == (approx(19.4, abs=0.05), False)
    assert variant(preloaded(changed(PEAT, c_v_m2_year=None)), "pad+surcharge_drains")["status"] == "undecided"


@pytest.mark.parametrize("seed", range(8))
def test_nothing_feasible_bears_on_peat_or_untested_fill(seed):
    rng = random.Random(seed)
    pool = [CRUST, LOAM, SOFT_CLAY, PEAT, BARE_PEAT, changed(PEAT, soil="mud"), BARE_FILL, fill(), fill("hydraulic")]
    layers = [changed(rng.choice(pool), thickness_m=rng.choice([0.2, 1, 2.5, 4])) for _ in range(rng.randint(1, 4))]
    layers += [DEEP_SAND] * (rng.random() < 0.85)
    supports = [changed(rng.choice([COLUMN, WALL]), m_knm=rng.choice([0, 20]), h_kn=rng.choice([0, 5]))]
    building = {"basement_depth_m": rng.choice([0, 0, 2.5])}
    result = consult(project(layers, supports, building, groundwater_depth_m=rng.choice([0, 1.5, "none"])))
    assert_sound(result)
    assert_worded(result)
    for entry in result["variants"]:
        if entry["status"] in PASSES and entry["treatment"] is None:
            sizes, top_m = entry["supports"][0]["design"], 0
            level_m = sizes.get("tip_depth_m") or sizes["depth_m"]
            for layer in layers:
                if top_m - 1e-6 <= level_m < top_m + layer["thickness_m"] - 1e-6:
                    assert layer["soil"] not in ("peat", "mud"), entry["id"]
                    assert "e_mpa" in layer, entry["id"]
                top_m += layer["thickness_m"]
