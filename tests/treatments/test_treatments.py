"""Deep treatments, tamping and cushions. Expected figures are worked by hand in the comments."""

import math
import random

import pytest
from pytest import approx

from calculators.formulas import improvement
from kb.base import knowledge
from tests.invariants import assert_sound, assert_worded
from tests.support import (
    LOAM,
    PASSING,
    SAND,
    TOPSOIL,
    changed,
    check,
    consult_only,
    design,
    example,
    fields,
    project,
    rules,
    variant,
    working,
)
from tests.treatments.sites import CLAY, COVER, GRAVELLY, LIGHT, LOOSE, OPEN_LOESS, THICK_LOESS, on

DEEP = [key for key, entry in knowledge().pack.treatments.items() if entry.traits.get("deep_treatment")]
ON_PADS = [f"pad+{key}" for key in DEEP]
NEIGHBOUR = [{"distance_m": 8, "foundation_depth_m": 1.5, "structure": "brick"}]
PEAT = {"name": "Peat", "soil": "peat", "thickness_m": 1, "gamma_kn_m3": 11, "phi_deg": 10, "c_kpa": 10, "e_mpa": 1}
FILL = changed(LOOSE, soil="fill", fill={"kind": "spoil", "material": "sandy", "age_years": 1})
SITES = {
    "loess": (OPEN_LOESS,),
    "thick loess": (THICK_LOESS,),
    "loose": (LOOSE,),
    "gravelly": (GRAVELLY,),
    "clay": (CLAY,),
    "lens": (COVER, changed(CLAY, thickness_m=2)),
    "fill": (FILL,),
}


@pytest.fixture(scope="module")
def results():
    def tried_on(site):
        return " ".join(f"pad+{row[0]}" for row in FEASIBLE if row[1] == site)

    return {name: on(*layers, only=tried_on(name)) for name, layers in SITES.items()}


def tried(treatment, **sizes):
    return [changed(LIGHT, trial={f"pad+{treatment}": {"b_m": 2.1, "l_m": 2.1, "depth_m": 1.0, **sizes}})]


FEASIBLE = [
    ("soil_piles", "loess", 1.5, 6),  # 0.95 * 0.5 * sqrt(1.662 / (1.662 - 1.502)) = 1.53
    ("soil_piles", "thick loess", 1.5, 12),
    ("soil_piles", "fill", 1.55, 4.5),  # 0.475 * sqrt(1.82 / (0.82 - 0.65)) = 1.554
    ("sand_piles", "loose", 1.55, 4.5),
    ("sand_piles", "clay", 1.05, 4.5),  # share (5.4 - 3) / (15 - 3) = 0.2; 0.5 * sqrt(0.907 / 0.2) = 1.065
    ("vibro_compaction", "loose", 2.0, 4.5),  # 1.7 * 1.2
    ("pre_wetting", "thick loess", 3.05, 12),  # 1.7 * 1.8
    ("pre_wetting_blasts", "thick loess", 4.05, 12),  # 1.7 * 2.4
    ("rammed_stone", "lens", 1.5, 4),  # share (6 - 3) / (15 - 3) = 0.25; 0.8 * sqrt(0.907 / 0.25) = 1.52
    ("soil_cement_columns", "clay", 1.1, 4.5),  # share 17 / 97; 0.5 * sqrt(0.907 / 0.175) = 1.14
    ("soil_cement_columns", "loess", 1.2, 6),  # from the wetted 6 MPa: share 14 / 94, 1.23
    ("silicatisation", "loess", 1.0, 6),  # 1.7 * 0.6
    ("resin_grouting", "loose", 1.1, 4),  # 1.7 * 0.65
    ("cement_grouting", "gravelly", 1.25, 4),  # 1.7 * 0.75
    ("thermal_fixing", "thick loess", 1.7, 12),
    ("electrochemical_fixing", "clay", 1.0, 4.5),  # 1.7 * 0.6
]
REJECTED = [
    ("soil_piles", [changed(OPEN_LOESS, w=0.24, gamma_kn_m3=18.3)], {}, "too-wet-for-soil-piles"),
    ("soil_piles", [changed(OPEN_LOESS, gamma_kn_m3=13.5)], {}, "piles-too-close"),
    ("soil_piles", [OPEN_LOESS], {"groundwater_depth_m": 6}, "needs-dry-holes"),
    ("soil_piles", [changed(FILL, organic_content=0.1)], {}, "organic-fill"),
    ("sand_piles", [changed(CLAY, w=0.5, gamma_kn_m3=17)], {}, "too-soft-for-sand-piles"),
    ("vibro_compaction", [changed(LOOSE, boulders=True)], {}, "obstacles"),
    ("vibro_compaction", [LOOSE, OPEN_LOESS], {}, "leads-water-to-loess"),
    ("pre_wetting", [THICK_LOESS], {"neighbours": NEIGHBOUR}, "soaking-near-buildings"),
    ("pre_wetting_blasts", [THICK_LOESS], {"neighbours": NEIGHBOUR}, "soaking-near-buildings"),
    ("rammed_stone", [COVER, CLAY], {}, "too-thick-for-stone"),
    ("soil_cement_columns", [THICK_LOESS], {}, "columns-in-type-two"),
    ("soil_cement_columns", [COVER, changed(PEAT, thickness_m=1.1), CLAY], {}, "columns-through-peat"),
    ("sand_piles", [COVER, PEAT, CLAY], {}, "through-organic"),
    ("soil_piles", [changed(COVER, thickness_m=8), changed(OPEN_LOESS, thickness_m=4)], {}, "holes-in-clean-sand"),
    ("heavy_tamping", [LOOSE], {"groundwater_depth_m": 1.9}, "tamping-near-water"),
    ("thermal_fixing", [changed(THICK_LOESS, w=0.17, gamma_kn_m3=17.3)], {}, "loess-too-wet-to-fire"),
    ("silicatisation", [changed(OPEN_LOESS, permeability_m_day=0.2)], {}, "too-tight-for-silicate"),
    ("resin_grouting", [GRAVELLY], {}, "too-open-for-resin"),
    ("cement_grouting", [changed(GRAVELLY, permeability_m_day=79)], {}, "too-tight-for-cement"),
    ("thermal_fixing", [changed(THICK_LOESS, thickness_m=25)], {}, "reach-of-firing"),
    ("electrochemical_fixing", [changed(CLAY, permeability_m_day=0.3)], {}, "too-open-for-current"),
    ("heavy_tamping", [changed(LOOSE, thickness_m=1), changed(PEAT, thickness_m=6)], {}, "tamping-organic"),
]


def test_every_deep_treatment_has_both_scenarios():
    assert {row[0] for row in FEASIBLE} == set(DEEP) <= {row[0] for row in REJECTED}


@pytest.mark.parametrize(("treatment", "site", "spacing_m", "treated_m"), FEASIBLE)
def test_feasible(results, treatment, site, spacing_m, treated_m):
    found, sizes = variant(results[site], f"pad+{treatment}"), design(results[site], f"pad+{treatment}")
    assert found["status"] in PASSING
    assert sizes["grid_spacing_m"] == approx(spacing_m)
    assert sizes["depth_m"] + sizes["treated_m"] >= 1 + treated_m - 1e-6  # as deep as from a base at 1 m
    assert "treatment_control" in found["measures"]
    assert found["execution"]


@pytest.mark.parametrize(("treatment", "layers", "site", "rule"), REJECTED)
def test_rejected(treatment, layers, site, rule):
    result = on(*layers, only=f"pad+{treatment}", **site)
    assert variant(result, f"pad+{treatment}")["status"] == "rejected"
    assert f"treatment.{rule}" in rules(result, f"pad+{treatment}")


@pytest.mark.parametrize("site", SITES)
def test_workings_and_wording_hold(results, site):
    assert_sound(results[site])
    assert_worded(results[site])


@pytest.mark.parametrize("soil", [SAND, LOAM])
def test_an_ordinary_site_sizes_none_and_asks_nothing(soil):
    result = consult_only(project((TOPSOIL, soil)), *ON_PADS)
    deep = [entry for entry in result["variants"] if entry["treatment"] in DEEP]
    assert {entry["status"] for entry in deep} == {"not_applicable"}
    assert not any(entry["supports"] for entry in deep)
    assert not any("permeability" in field for field in fields(result["questions"]))


def test_unknown_permeability_leaves_only_grouting_undecided():
    result = on(changed(OPEN_LOESS, permeability_m_day=None), only="pad+silicatisation pad+soil_piles")
    assert variant(result, "pad+silicatisation")["status"] == "undecided"
    assert variant(result, "pad+soil_piles")["status"] in PASSING
    assert "site.layers[1].permeability_m_day" in fields(result["questions"])


def test_gains_are_not_counted_from_dry_loess():
    result = on(changed(OPEN_LOESS, saturated=None), only="pad+silicatisation pad+soil_cement_columns")
    for treatment in ("silicatisation", "soil_cement_columns"):
        assert variant(result, f"pad+{treatment}")["status"] == "undecided"


def test_a_borehole_that_ends_in_loess_passes_no_deep_treatment():
    result = consult_only(project((TOPSOIL, OPEN_LOESS), (LIGHT,)), *ON_PADS)
    assert not [
        entry["id"] for entry in result["variants"] if entry["treatment"] in DEEP and entry["status"] in PASSING
    ]


def test_a_given_treatment_that_stops_short_leaves_the_collapse_below():
    result = on(THICK_LOESS, supports=tried("soil_piles", treated_m=4), only="pad+soil_piles")
    assert not check(result, "pad+soil_piles", "settlement")["passed"]


def test_reinforced_modulus_and_column_stress(results):
    share = math.pi * 0.25**2 / (1.1**2 * math.sin(math.radians(60)))
    modulus = 100 * share + 3 * (1 - share)
    key, result = "pad+soil_cement_columns", results["clay"]
    assert working(result, key, "reinforced_modulus")["value"] == approx(modulus, rel=1e-3)
    pressure = 500 / design(result, key)["b_m"] ** 2 + 20 * design(result, key)["depth_m"]
    assert check(result, key, "column_stress")["value"] == approx(pressure * 100 / modulus, rel=1e-3)


def test_type_two_loess_drags_the_block(results):
    drag = working(results["thick loess"], "pad+soil_piles", "block_drag_settlement")
    # Wet loess weighs 19.26 kN/m3, and the friction stops growing at 6 m. The block is 18.7 by 42.7 m.
    tau = 0.7 * (0.5 * 16 + 5.5 * 19.26) * math.tan(math.radians(17)) + 11
    upper, lower = (row for row in drag["rows"] if row["z"] in (7.5, 8.5))
    assert upper["tau"] == approx(tau, rel=0.01)
    assert lower["sigma"] - upper["sigma"] == approx(tau * 2 * (18.7 + 42.7) / (18.7 * 42.7), rel=0.01)
    assert check(results["thick loess"], "pad+soil_piles", "settlement")["value"] > drag["value"] > 1
    assert "water_protection" in variant(results["thick loess"], "pad+soil_piles")["measures"]
    in_type_one = variant(results["loess"], "pad+soil_piles")["supports"][0]["workings"]
    assert "block_drag_settlement" not in [entry["id"] for entry in in_type_one]


def test_soaking_alone_leaves_the_collapse_under_load():
    result = consult_only(example("loess_type2"), "raft+pre_wetting", "raft+pre_wetting_blasts")
    assert working(result, "raft+pre_wetting", "collapse")["value"] > 1
    assert working(result, "raft+pre_wetting_blasts", "collapse")["value"] == 0


def test_peat_with_rammed_stone_is_still_peat():
    peat = changed(PEAT, c_u_kpa=30, c_v_m2_year=5, e_mpa=2)
    found = variant(on(changed(COVER, thickness_m=3.5), peat, only="pad+rammed_stone"), "pad+rammed_stone")
    assert found["status"] in PASSING
    assert "organic_tests" in found["measures"]


@pytest.mark.parametrize(("treated_m", "diameter_m"), [(1.5, 1.5), (2.0, 2.0), (3.0, 2.0), (5.0, 2.4)])
def test_tamper_and_lowering(treated_m, diameter_m):
    sizes = design(
        on(OPEN_LOESS, supports=tried("heavy_tamping", treated_m=treated_m), only="pad+heavy_tamping"),
        "pad+heavy_tamping",
    )
    assert sizes["tamper_diameter_m"] == diameter_m
    assert sizes["lowering_m"] == approx((1 - 1.502 / 1.662) * treated_m, abs=0.006)


def test_a_cushion_shows_the_estimate_and_says_when_it_meets_the_next():
    result = on(OPEN_LOESS, supports=tried("soil_cushion", treated_m=5), only="pad+soil_cushion")
    pressure = 500 / 2.1**2 + 20
    assert working(result, "pad+soil_cushion", "cushion_estimate")["value"] == approx(
        (pressure - 110) * 2.1 / 110, rel=1e-3
    )
    assert "treatment.cushions-merge" in rules(result, "pad+soil_cushion")  # 2.1 + 2 * 2.1 m against 6 m


def test_spacings_conserve_soil_and_reach_the_modulus():
    chance = random.Random(4)
    for _ in range(200):
        d, natural, soil = chance.uniform(0.3, 1), chance.uniform(1.2, 1.6), chance.uniform(1, 15)
        share = improvement.area_share(d, improvement.compaction_spacing_m(d, natural, 1.65))
        assert natural / (1 - share) == approx(1.65, rel=0.005)
        share = improvement.area_share(d, improvement.reinforcing_spacing_m(d, soil, 100, 20))
        assert improvement.weighted(100, soil, share) == approx(20)


def test_a_treatment_wins_its_example():
    assert consult_only(example("soil_piles"), "strip", "strip+soil_piles", "driven_pile")["chosen"].endswith(
        "+soil_piles"
    )


def test_a_cushion_lies_under_cross_strips_in_both_directions():
    key = "cross_strip+soil_cushion"
    result = on(OPEN_LOESS, only=key)
    sizes = design(result, key)
    one_way_m3 = 3 * 36 * sizes["treated_b_m"] * sizes["treated_m"]
    assert variant(result, key)["quantities"]["soil_fill_m3"] > 1.3 * one_way_m3


def test_soil_cement_columns_cross_peaty_loam_at_half_their_modulus():
    """The spacing for 20 MPa would be under the two diameters of Р.6, so it stays at 1 m."""
    peaty = changed(
        CLAY, soil="loam", w_l=0.45, w_p=0.3, thickness_m=2, organic_content=0.15, c_u_kpa=30, c_v_m2_year=3
    )
    key, share = "pad+soil_cement_columns", math.pi * 0.25**2 / math.sin(math.radians(60))
    result = on(COVER, peaty, only=key)
    assert variant(result, key)["status"] in PASSING
    assert design(result, key)["grid_spacing_m"] == 1
    assert working(result, key, "reinforced_modulus")["value"] == approx(50 * share + 3 * (1 - share), rel=1e-3)
    assert "plate_tests" in variant(result, key)["measures"]


@pytest.mark.parametrize(("e_mpa", "has_purpose"), [(19.9, True), (20, False), (20.1, False)])
def test_sound_sand_is_not_tamped(e_mpa, has_purpose):
    result = on(changed(SAND, thickness_m=10, e_mpa=e_mpa), only="pad+heavy_tamping")
    assert (variant(result, "pad+heavy_tamping")["status"] != "not_applicable") == has_purpose
