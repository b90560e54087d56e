"""Supports have positions, so they load and bound one another."""

import pytest

from tests.building.plans import (
    CLAY,
    CRUST,
    FIRM,
    bishop,
    box,
    by_hand_cm,
    columns,
    crossings,
    drilled,
    failed,
    on,
    pad,
    passes,
    rechecked,
    settlements,
    walls,
)  # fmt: skip
from tests.support import LOESS, SAND, TOPSOIL, changed, check, consult_only, design, fields, hazard, variant

WEAK_SEAM = [
    changed(CRUST, thickness_m=4),
    changed(CLAY, thickness_m=3, phi_deg=6, c_kpa=10, e_mpa=6, c_u_kpa=40),
    CRUST,
]
DEEP_CLAY = [changed(CRUST, thickness_m=12), changed(CLAY, thickness_m=20), changed(CRUST, thickness_m=40)]


@pytest.mark.parametrize("wanted", ["bored_pile", "under_reamed_pile", "driven_pile", "micropile", "screw_pile"])
def test_caps_that_would_overlap_are_not_feasible(wanted):
    close = columns(1500, count=15, spacing_m=2.4, m_knm=50, m_cross_knm=50)
    result = rechecked(on([FIRM], close), wanted)
    assert not passes(result, wanted) or design(result, wanted)["cap_l_m"] <= 2.4


@pytest.mark.parametrize(("side_m", "fits"), [(2.7, True), (3.3, False)])
def test_a_trial_pad_must_fit_between_its_neighbours(side_m, fits):
    result = consult_only(on([FIRM], columns(300, at=crossings(2, 3, 3), trial=pad(side_m, 1.2)), plan=(6, 3)), "pad")
    assert ("fit" not in failed(result, "pad")) == fits


def test_a_trial_cap_must_fit_between_its_neighbours():
    piles = {"driven_pile": {"side_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9, "count": 16}}  # 3 m over the piles
    data = on([FIRM], columns(300, at=crossings(2, 2, 2.5), trial=piles), plan=(2.5, 2.5))
    assert "fit" in failed(consult_only(data, "driven_pile"), "driven_pile")


def test_a_pad_must_clear_the_strip_beside_it():
    strip, square = {"b_m": 1.6, "depth_m": 1.2}, {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.2}
    wall = walls(200, at=box(24, 12), trial={"strip_and_pad": strip})
    near, clear = (columns(600, at=[[12, y]], trial={"strip_and_pad": square}) for y in (1.8, 2.2))
    assert "fit" in failed(consult_only(on([FIRM], wall, near), "strip_and_pad"), "strip_and_pad")
    assert "fit" not in failed(consult_only(on([FIRM], wall, clear), "strip_and_pad"), "strip_and_pad")


def test_parallel_strips_must_clear_each_other():
    pair = walls(200, at=[[0, 0, 24, 0], [0, 1.5, 24, 1.5]], trial={"strip": {"b_m": 1.8, "depth_m": 1.2}})
    assert "fit" in failed(consult_only(on([FIRM], pair), "strip"), "strip")


def test_a_count_that_the_plan_holds_only_closer_together_is_laid_out_closer():
    """45 columns fill 24 by 12 m at 3 m, where they settle as a raft would."""
    result = consult_only(on([FIRM], columns(2500, count=45, trial=pad(2.7, 2.8)), floor_load_kpa=0), "pad")
    expected = by_hand_cm([FIRM], [(x, y, 2.7, 2500) for x, y in crossings(5, 9, 3)], 2.8, (12, 6))
    assert check(result, "pad", "fit")["limit"] == pytest.approx(3)
    assert check(result, "pad", "mutual_settlement")["value"] == pytest.approx(expected, rel=0.04)
    assert expected > 10
    assert not passes(result, "pad")
    assert "supports" in fields(result["assumptions"])


def test_the_difference_is_taken_between_real_neighbours_under_the_whole_building():
    soft = changed(FIRM, e_mpa=10)
    inner = columns(3000, "Inner", count=9, spacing_m=6, trial=pad(5.1, 1))
    outer = columns(500, "Outer", count=16, spacing_m=6, trial=pad(1.5, 1))
    result = consult_only(on([soft], inner, outer, plan=(24, 24), floor_load_kpa=0), "pad")
    pads = [(x, y, *((5.1, 3000) if 0 < x < 24 and 0 < y < 24 else (1.5, 500))) for x, y in crossings(5, 5)]
    slope = (by_hand_cm([soft], pads, 1, (12, 6)) - by_hand_cm([soft], pads, 1, (12, 0))) / 600
    assert slope > 0.005
    assert check(result, "pad", "differential_settlement")["value"] == pytest.approx(slope, rel=0.08)
    assert not passes(result, "pad")


@pytest.mark.parametrize("across", [3, 5, 9])
def test_every_pad_of_the_building_loads_a_deep_clay(across):
    places, side_m = crossings(across, across), 6 * (across - 1)
    support = columns(3500, count=len(places), spacing_m=6, trial=pad(2.7, 2.2))
    result = consult_only(on(DEEP_CLAY, support, plan=(side_m, side_m), floor_load_kpa=0), "pad")
    expected = by_hand_cm(DEEP_CLAY, [(x, y, 2.7, 3500) for x, y in places], 2.2, (side_m / 2, side_m / 2))
    assert check(result, "pad", "mutual_settlement")["value"] == pytest.approx(expected, rel=0.04)
    assert ("mutual_settlement" in failed(result, "pad")) == (across > 3)


@pytest.mark.parametrize("wanted", ["driven_pile", "cross_strip", "pad+sand_cushion", "raft"])
def test_nothing_that_ends_in_the_crust_escapes_the_deep_clay(wanted):
    """123 kPa over 48 by 48 m compresses the top 10 m of the clay alone by 0.8 * 100 * 10 / 5500 = 15 cm."""
    result = rechecked(on(DEEP_CLAY, columns(3500, count=81, spacing_m=6), plan=(48, 48)), wanted)
    assert not passes(result, wanted) or design(result, wanted).get("tip_depth_m", 0) > 12


@pytest.mark.parametrize(("plan", "e_mpa", "outer_kn"), [((24, 24), 10, 500), ((36, 24), 12, 1500), ((36, 12), 8, 500)])
def test_a_raft_is_stiff_enough_for_the_differences_of_its_columns(plan, e_mpa, outer_kn):
    places = crossings(plan[1] // 6 + 1, plan[0] // 6 + 1)
    inside = [[x, y] for x, y in places if 0 < x < plan[0] and 0 < y < plan[1]]
    supports = columns(3000, "Inner", at=inside), columns(outer_kn, "Outer", at=[p for p in places if p not in inside])
    result = rechecked(on([changed(FIRM, e_mpa=e_mpa)], *supports, plan=plan), "raft")
    assert passes(result, "raft")
    assert settlements(result, "raft")[12, 6] > settlements(result, "raft")[0, 0]


def test_the_piles_of_a_slab_are_gathered_under_its_heavy_columns():
    """On an even grid the middle piles would take a third more than the mean."""
    supports = columns(3000, "Inner", count=9, spacing_m=6), columns(500, "Outer", count=16, spacing_m=6)
    result = rechecked(on([FIRM], *supports, plan=(24, 24)), "piled_raft")
    size = design(result, "piled_raft")
    assert "piles_by_load" in variant(result, "piled_raft")["measures"]
    assert size["count"] * 3000 / 35_000 * 0.866 * (size["diameter_m"] + 1) ** 2 <= 6 * 6 * 1.1


def test_walls_load_one_another():
    def middle_cm(*ys):
        support = walls(300, at=[[0, y, 24, y] for y in ys], trial={"strip": {"b_m": 1.6, "depth_m": 1.2}})
        data = on([FIRM], support, structure="steel_frame", floor_load_kpa=0)
        return max(settlements(rechecked(data, "strip"), "strip").values())

    assert middle_cm(3, 6, 9) > 1.3 * middle_cm(6)


def test_collapse_is_summed_under_the_neighbours_too():
    def settled_cm(places):
        support = columns(1200, at=places, trial=pad(3.3, 1))
        data = on([TOPSOIL, LOESS, SAND], support, plan=(30, 10), floor_load_kpa=0)
        result = consult_only(data, "pad")
        return check(result, "pad", "mutual_settlement")["value"], passes(result, "pad")

    (alone, _), (among, feasible) = settled_cm([[15, 5]]), settled_cm(crossings(3, 7, 5))
    elastic = by_hand_cm(
        [LOESS | {"thickness_m": 7}, SAND], [(x, y, 3.3, 1200) for x, y in crossings(3, 7, 5)], 1, (15, 5)
    )
    elastic -= by_hand_cm([LOESS | {"thickness_m": 7}, SAND], [(15, 5, 3.3, 1200)], 1, (15, 5))
    assert among - alone > elastic + 0.8  # the neighbours add about 1.2 cm of collapse
    assert not feasible


def test_a_backfilled_pit_does_not_unload_a_weak_layer():
    """Under the pad alone: 0.289 * (410.4 - 36) + 72 = 180 kPa, on clay that takes 157 kPa."""
    result = consult_only(
        on(WEAK_SEAM, columns(1200, count=15, spacing_m=6, trial=pad(1.8, 2)), floor_load_kpa=0), "pad"
    )
    weak = check(result, "pad", "weak_layer")
    assert weak["value"] == pytest.approx(0.289 * 374.4 + 72, rel=0.03)
    assert weak["limit"] == pytest.approx(157, rel=0.02)
    assert not passes(result, "pad")


@pytest.mark.parametrize("wanted", ["strip", "raft", "strip+sand_cushion"])
def test_a_weak_layer_under_walls_passes_the_recheck(wanted):
    assert passes(rechecked(on(WEAK_SEAM, walls(220, length_m=96), structure="brick_reinforced"), wanted), wanted)


def brick_house(*moduli):
    support = walls(400, count=3, length_m=36, spacing_m=6)
    logs = ([changed(FIRM, e_mpa=e_mpa)] for e_mpa in moduli)
    return drilled(on([], support, plan=(36, 12), structure="brick"), *logs, apart_m=18)


@pytest.mark.parametrize("wanted", ["raft", "strip"])
def test_ends_that_settle_more_than_the_middle_are_hogging(wanted):
    result = consult_only(brick_house(8, 30, 8), wanted)
    assert "hogging" in failed(result, wanted)
    assert check(result, wanted, "hogging")["limit"] == pytest.approx(0.25 * 0.002)


def test_a_middle_that_settles_more_is_sagging_with_twice_the_limit():
    result = consult_only(brick_house(30, 8, 30), "raft")
    assert "sagging" in failed(result, "raft")
    assert check(result, "raft", "sagging")["limit"] == pytest.approx(0.5 * 0.002)


def test_a_raft_that_only_leans_is_held_to_the_tilt():
    """With 1/E even along the house it stays straight, and leans by about 0.0015."""
    assert passes(rechecked(brick_house(8, 12.6, 30), "raft"), "raft")


@pytest.mark.parametrize("wanted", ["as_built", "widening"])
def test_measured_settlements_count_in_the_difference(wanted):
    old = [
        {"support": "Inner", "b_m": 1.6, "n_kn": 290, "settlement_cm": 12},
        {"support": "Outer", "b_m": 1.4, "n_kn": 230, "settlement_cm": 2},
    ]
    existing = {"depth_m": 1.6, "age_years": 35, "state": "sound", "cracked": True, "footings": old}
    supports = walls(320, "Inner", length_m=24, spacing_m=6), walls(240, "Outer", length_m=72, spacing_m=6)
    result = consult_only(on([FIRM], *supports, structure="brick_reinforced", existing=existing), wanted)
    assert not passes(result, wanted)
    if wanted == "as_built":
        assert check(result, wanted, "differential_settlement")["value"] >= (12 - 2) / 600


def piles_with_a_test(kind="driven_pile", **test):
    hard, soft = changed(FIRM, gamma_kn_m3=20.5, w=0.19, e_mpa=25), changed(FIRM, w=0.257, phi_deg=17, c_kpa=16)
    size = {"side_m" if kind == "driven_pile" else "diameter_m": 0.3, "cap_depth_m": 1.5, "tip_depth_m": 9, "count": 2}
    made = {
        "variant": kind,
        "kind": "static",
        "width_m": 0.3,
        "tip_depth_m": 9,
        "head_depth_m": 1.5,
        "ultimate_kn": 950,
    }
    data = on([], columns(850, count=15, spacing_m=6, trial={kind: size}), site={"pile_tests": [made | test]})
    return consult_only(drilled(data, [hard], [soft], apart_m=24), kind)


@pytest.mark.parametrize("kind", ["driven_pile", "bored_pile"])
@pytest.mark.parametrize("where", [{}, {"borehole": "A"}])
def test_a_pile_test_says_nothing_of_a_softer_borehole(kind, where):
    result = piles_with_a_test(kind, **where)
    assert "pile_load" in failed(result, kind)
    assert check(result, kind, "pile_load")["limit"] < 300


def test_a_pile_test_counts_where_it_was_made():
    result = piles_with_a_test(borehole="B")
    assert check(result, "driven_pile", "pile_load")["limit"] <= 950 / 1.2 + 0.1
    assert "pile_load" not in failed(result, "driven_pile")


def test_proof_that_eluvium_is_uneven_makes_no_pad_cheaper():
    def log(**upper):
        rock = {"soil": "rock", "thickness_m": 12, "gamma_kn_m3": 23.5, "r_c_mpa": 12, "phi_deg": 38, "c_kpa": 100}
        return [TOPSOIL, changed(FIRM, origin="eluvial", thickness_m=8, **upper), rock | {"origin": "eluvial"}]

    kaolin = log(e_mpa=10, eluvium={"fragments": "few", "parent_rock": "igneous"})
    stony = log(e_mpa=40, eluvium={"fragments": "many", "parent_rock": "igneous"})
    data = on(kaolin, columns(700, count=24, spacing_m=6), plan=(42, 12), site={"chemical_spills": False})
    one, two = (variant(consult_only(each, "pad"), "pad") for each in (data, drilled(data, stony, kaolin, apart_m=40)))
    assert one["status"] == "chosen"
    assert two["status"] == "rejected" or two["cost"] >= one["cost"]


@pytest.mark.parametrize("kind", ["strip", "pad"])
def test_a_footing_at_the_crest_loads_the_slope_with_its_own_pressure(kind):
    soil, slope = changed(FIRM, gamma_kn_m3=19.6, phi_deg=22, c_kpa=26), {"angle_deg": 35, "height_m": 4}
    strip = walls(400, length_m=48, count=2, spacing_m=18, trial={"strip": {"b_m": 1.8, "depth_m": 0.6}})
    pads = columns(1200, at=[[x, y] for x in range(0, 49, 3) for y in (0, 18)], trial=pad(2.4, 0.9))
    site = {"slope": slope | {"distance_m": 1, "past_slides": False}}
    result = consult_only(on([soil], strip if kind == "strip" else pads, plan=(48, 18), site=site), kind)
    strengths = (4, 35, 19.6, 22 / 1.15, 26 / 1.5)
    assert bishop(*strengths, [(1, 19, 53)]) > 1.28 > 1 > bishop(*strengths, [(1, 2.8, 480 / 1.8)])
    assert hazard(result, "landslide")["values"]["safety_factor"] < 1.1
    assert not passes(result, kind) or "retaining_works" in variant(result, kind)["measures"]
