"""Seismic regions, with the two worked examples of Course manual A, 2.2."""

import pytest

from calculators.conditions.seismic import formulas as seismic
from calculators.formulas import backfill, bearing
from tests.conditions.asking import PAD, PILE, ROCK, ask, column, passes, status, worked
from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, changed, check, design, fields, hazard, rules, variant

LOOSE = changed(SAND, name="Loose sand", gamma_kn_m3=16.5, phi_deg=28, e_mpa=12)


def intensity(**keys):
    return hazard(ask(**{"seismic_intensity": 7, **keys}), "seismic")["values"]["site_intensity"]


def test_the_published_pile():
    soft = changed(LOAM, w=None, w_l=None, w_p=None, void_ratio=0.85, liquidity_index=0.8, thickness_m=4.5)
    hard = changed(soft, name="Clay", soil="clay", void_ratio=0.8, liquidity_index=-0.1, thickness_m=20, c_kpa=90)
    toe_hard, shaft_hard = seismic.clayey_factors(7, False, -0.1)
    shaft_soft = seismic.clayey_factors(7, False, 0.8)[1]
    # With the manual's R, f and adopted h_d of 3 m.
    toe_kn = toe_hard * seismic.TOE_FACTOR * 9250 * 0.09
    assert toe_kn + 1.2 * 1.5 * (shaft_soft * 8 + shaft_hard * 56.5) == pytest.approx(856.6, rel=0.001)
    pile = {"side_m": 0.3, "cap_depth_m": 0, "tip_depth_m": 6}
    loads = changed(COLUMN, seismic={"n_kn": 1000, "n_min_kn": 800, "m_knm": 0, "h_kn": 32})
    result = ask("driven_pile", layers=[soft, hard], supports=column(loads, driven_pile=pile), seismic_intensity=7)
    assert design(result, "driven_pile")["capacity_kn"] == pytest.approx(964.8, rel=0.005)
    capacity = worked(result, "driven_pile", "seismic_pile_capacity")
    assert capacity["inputs"]["F_R"] == pytest.approx(toe_kn)
    assert capacity["value"] == pytest.approx(856.6, rel=0.02)  # the formula's h_d is less than the adopted one


def test_the_published_footing_in_sliding():
    active, passive = 3.3 * backfill.active_kn_m(3, 19, 17, 10), 3.3 * backfill.passive_kn_m(3, 19, 17, 10)
    assert (31.96 + active, passive) == pytest.approx((74.74, 782.7), rel=0.002)
    resisting = bearing.sliding_resistance_kn(1431.38 + 646.9, 3.3**2, 19, 20) + passive
    assert 0.8 * resisting / 1.15 == pytest.approx(1194, rel=0.001)


def test_the_published_footing_in_a_consultation():
    """Its design strengths are scaled back to test values; the norm's 0.85 stands for the manual's 0.8."""
    loam = changed(LOAM, gamma_kn_m3=20, phi_deg=19 * 1.15, c_kpa=30)
    loads = changed(COLUMN, n_kn=1500, seismic={"n_kn": 1699.72, "n_min_kn": 1431.38, "m_knm": 41.23, "h_kn": 31.96})
    result = ask(layers=[loam], supports=column(loads, pad={"b_m": 3.3, "l_m": 3.3, "depth_m": 3}), seismic_intensity=6)
    sliding = check(result, "pad", "seismic_sliding")
    assert (sliding["value"], sliding["limit"]) == pytest.approx((74.7, 1268.6), rel=0.01)
    assert check(result, "pad", "seismic_bearing")["value"] == pytest.approx(2361.4, rel=0.01)
    assert passes(result, "pad")


def test_bearing_by_hand():
    """phi = 35.2 / 1.1 - 2 = 30°, so N = 12.39 and 18.40; p_u = 12.39 × 0.75 × 3 × 18 + 18.4 × 2.5 × 27."""
    loads = changed(COLUMN, seismic={"n_kn": 1200, "n_min_kn": 900, "m_knm": 0, "h_kn": 0})
    sand = changed(SAND, gamma_kn_m3=18, phi_deg=35.2, c_kpa=0)
    result = ask(layers=[sand], supports=column(loads, pad=PAD), seismic_intensity=7)
    assert check(result, "pad", "seismic_bearing")["limit"] == pytest.approx(0.85 * 9 * 1743.8 / 1.15, rel=0.001)


@pytest.mark.parametrize(("moment", "holds"), [(1167, True), (1168, False)])
def test_the_load_stays_within_a_third_of_the_base(moment, holds):
    """(900 + 0.99 × 20 × 1.5 × 9) kN at 1 m."""
    loads = changed(COLUMN, seismic={"n_kn": 1200, "n_min_kn": 900, "m_knm": moment, "h_kn": 0})
    assert (
        check(ask(supports=column(loads, pad=PAD), seismic_intensity=7), "pad", "seismic_eccentricity")["passed"]
        is holds
    )


def test_table_7_8():
    assert [seismic.clayey_category("loam", *x) for x in ((0.5, 0.89), (0.51, 0.89), (0.5, 0.9))] == [2, 3, 3]
    assert [seismic.clayey_category("sandy_loam", 0.5, e) for e in (0.69, 0.7)] == [2, 3]
    assert [seismic.sand_category("fine_sand", "dense", s) for s in (0.5, 0.51)] == [2, 3]
    assert [seismic.sand_category("medium_sand", d, s) for d in ("medium", "loose") for s in (0.8, 0.81)] == [
        2,
        3,
        3,
        4,
    ]


def test_the_soil_shifts_the_intensity():
    assert ask(seismic_intensity=5)["hazards"] == []
    assert (intensity(layers=[ROCK]), intensity(), intensity(groundwater_depth_m=2)) == (6, 7, 8)
    assert [intensity(layers=[changed(SOFT_CLAY, thickness_m=h), SAND]) for h in (5, 5.1)] == [7, 8]
    assert intensity(microzoned_intensity=9) == 9


def test_loess_is_classed_wet_unless_wetting_is_excluded():
    assert [intensity(layers=[LOESS, SAND], wetting=wetting) for wetting in ("possible", "excluded")] == [8, 7]


@pytest.mark.parametrize("keys", [{"layers": [LOOSE], "seismic_intensity": 7}, {"seismic_intensity": 9}])
def test_category_four_and_intensity_ten_need_a_study(keys):
    result = ask("pad", "raft", groundwater_depth_m=2, **keys)
    assert {status(result, key) for key in ("pad", "raft")} == {"undecided"}
    assert "site.microzoned_intensity" in fields(result["questions"])


def test_a_liquefiable_lens_stops_pads_and_piles_pass_through_it():
    layers = [changed(LOAM, thickness_m=4), changed(LOOSE, thickness_m=2), SAND]
    result = ask("pad", "driven_pile", layers=layers, groundwater_depth_m=4, seismic_intensity=6)
    assert "seismic.liquefiable-below" in rules(result, "pad")
    assert worked(result, "driven_pile", "seismic_pile_capacity")["inputs"]["z"] >= 6


@pytest.mark.parametrize(
    ("keys", "tip", "rule"),
    [
        ({"layers": [changed(LOAM, liquidity_index=0.51)]}, 9.5, "seismic.toe-in-soft-clay"),
        ({"layers": [changed(LOAM, liquidity_index=0.5)]}, 9.5, None),
        ({"layers": [LOOSE]}, 9.5, "seismic.toe-in-loose-sand"),
        ({}, 5.4, "seismic.short-piles"),
        ({}, 5.5, None),
        ({"building": {"consequence_class": "CC1", "height_m": 4}}, 5.4, None),
        ({"groundwater_depth_m": 3}, 9.4, "seismic.short-piles-in-wet-sand"),
        ({"groundwater_depth_m": 3}, 9.5, None),
    ],
)
def test_bans_on_piles(keys, tip, rule):
    result = ask("driven_pile", supports=column(driven_pile=PILE | {"tip_depth_m": tip}), seismic_intensity=7, **keys)
    banned = [key for key in rules(result, "driven_pile") if key.startswith(("seismic.toe", "seismic.short"))]
    assert banned == ([rule] if rule else [])


def test_depth_with_no_friction():
    """1.2 × 16 / (0.95 × (1.2 × 19 × tan 12° / 0.6 + 13)), and never over 3 / 0.6."""
    assert seismic.idle_depth_m(16, 0.95, 0.6, 19, 12, 13) == pytest.approx(0.959, abs=0.001)
    assert seismic.idle_depth_m(160, 0.95, 0.6, 19, 12, 13) == pytest.approx(5)


def test_stronger_shaking_never_shrinks_a_pad():
    sizes = [design(ask(seismic_intensity=n), "pad") for n in (5, 6, 7, 8)]
    areas = [size["b_m"] * size["l_m"] for size in sizes]
    assert areas == sorted(areas)
    assert areas[-1] > areas[0]


def test_a_slip_joint_conflicts_with_seismic_ties():
    result = ask(seismic_intensity=7, undermining={"strain_mm_m": 4, "tilt_mm_m": 4, "radius_km": 15})
    assert "slip joint" in str(variant(result, "pad")["conflicts"])


@pytest.mark.parametrize(("length", "slender"), [(12.5, False), (12.6, True)])
def test_a_cast_pile_is_at_most_25_diameters_long(length, slender):
    pile = {"diameter_m": 0.5, "stone_m3": 1, "cap_depth_m": 1.5, "tip_depth_m": 1.5 + length}
    result = ask("punched_hole", supports=column(punched_hole=pile), seismic_intensity=7)
    assert check(result, "punched_hole", "seismic_slenderness")["passed"] is not slender


def test_lateral_capacity_against_broms():
    """In sand, with k = 3 Kp gamma d: a long pile holds (2 M / 0.544)^(2/3) (k / 3)^(1/3), a short one k L² / 2."""
    assert seismic.lateral_capacity_kn(10, 27, 0, 48) == pytest.approx(
        (54 / 0.544) ** (2 / 3) * 16 ** (1 / 3), rel=0.002
    )
    assert seismic.lateral_capacity_kn(1, 500, 0, 48) == pytest.approx(24, rel=0.002)


def test_seismic_shear_adds_piles():
    def count(h_kn):
        loads = changed(COLUMN, seismic={"n_kn": 1000, "n_min_kn": 900, "m_knm": 0, "h_kn": h_kn})
        return design(ask("driven_pile", supports=column(loads, driven_pile=PILE), seismic_intensity=7), "driven_pile")[
            "count"
        ]

    assert count(300) >= 8 > count(0)  # a pile of 0.3 m in this sand may carry about 39 kN
