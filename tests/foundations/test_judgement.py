"""Which foundation suits the building, the reserve, the pit, and the scope of the bill."""

import random

import pytest
from pytest import approx

import osnova
from engine.consultation import decide
from engine.ranking import leaders
from tests.foundations.everyday import (
    AERATED,
    BRICK_2,
    FINE_SAND,
    FIRM_LOAM,
    GRANITE,
    HARD_CLAY,
    PROJECTS,
    STIFF_LOAM,
    STORE,
    TOP,
    site,
)  # fmt: skip
from tests.support import (
    COLUMN,
    LOAM,
    PASSING,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    changed,
    check,
    consult_only,
    design,
    fields,
    project,
    rules,
    variant,
    working,
)  # fmt: skip


def only(data, key):
    return variant(consult_only(data, key), key)


def pad(b_m, depth_m=1.5, **load):
    return changed(COLUMN, trial={"pad": {"b_m": b_m, "l_m": b_m, "depth_m": depth_m}}, **load)


@pytest.mark.parametrize(
    ("building", "is_high"),
    [({"storeys": 15}, False), ({"storeys": 16}, True), ({"height_m": 47}, False), ({"height_m": 48}, True)],
)
def test_pads_end_at_sixteen_storeys(building, is_high):
    found = consult_only(project(building=building), "pad")
    assert ("type.high-rise-on-separate-bases" in rules(found, "pad")) == is_high


def test_a_cheaper_variant_that_does_not_suit_is_feasible_but_not_chosen():
    result = consult_only(PROJECTS["block on soft loam over sand"].data, "raft", "driven_pile")
    raft = variant(result, "raft")
    assert (raft["status"], raft["rank"]) == ("feasible", 2)
    assert raft["cost"] < variant(result, "driven_pile")["cost"]
    assert {"ranking.unsuited", "type.block-on-soft-clay"} <= set(rules(result, "raft"))


@pytest.mark.parametrize(("b_m", "is_raft"), [(4.2, False), (4.5, True)])
def test_pads_that_cover_most_of_the_plan_give_way(b_m, is_raft):
    """21 b² over (36 + b)(12 + b) is 57 % and 64 %."""
    assert ("type.bases-become-a-raft" in rules(consult_only(project(supports=[pad(b_m)]), "pad"), "pad")) == is_raft


def test_the_leaders_come_from_different_families():
    keys = ("pad", "pad+sand_cushion", "pad+soil_cushion", "cross_strip", "raft", "driven_pile")
    decision = decide(osnova.load(project([TOPSOIL, LOAM])), matcher="builtin", only=keys)
    found = [outcome.variant.id for outcome in leaders(decision.variants)]
    assert found[0] == "pad"
    assert {"raft", "driven_pile"} < set(found) and "cross_strip" not in found and len(found) == 4


def test_a_given_size_fails_only_the_reserve():
    data = project([TOPSOIL, LOAM], [pad(2.1)])
    pressure = check(consult_only(data, "pad"), "pad", "pressure")
    used = pressure["value"] / pressure["limit"]
    for most, passes in ((used - 0.001, False), (used + 1e-6, True), (used + 0.001, True)):
        result = consult_only(data | {"method": {"max_utilisation": most}}, "pad")
        assert check(result, "pad", "pressure") == pressure
        assert ("check.reserve" not in rules(result, "pad")) == passes


def test_searched_sizes_keep_the_reserve():
    chance = random.Random(16)
    for key in ("pad", "driven_pile", "pad"):
        most, column = chance.uniform(0.6, 0.95), changed(COLUMN, n_kn=chance.uniform(400, 1200), m_knm=60)
        found = only(project([TOPSOIL, LOAM], [column]) | {"method": {"max_utilisation": most}}, key)
        checks = [
            each for each in found["supports"][0]["checks"] if each["unit"] in ("kPa", "cm") or "load" in each["id"]
        ]
        assert found["status"] == "chosen" and len(checks) > 2
        assert max(each["value"] / each["limit"] for each in checks) <= most + 1e-9


@pytest.mark.parametrize(("share", "is_said"), [(0.96, False), (0.98, True)])
def test_a_choice_with_no_reserve_says_so(share, is_said):
    limit_kpa = check(consult_only(project([TOPSOIL, LOAM], [pad(2.1)]), "pad"), "pad", "pressure")["limit"]
    column = pad(2.1, n_kn=(share * limit_kpa - 20 * 1.5 - 10) * 2.1**2)
    assert ("reserve.none" in rules(consult_only(project([TOPSOIL, LOAM], [column]), "pad"), "pad")) == is_said


@pytest.mark.parametrize(("depth_m", "is_said"), [(2.05, True), (2.1, True), (2.2, False)])
def test_a_base_that_barely_reaches_its_layer_says_so(depth_m, is_said):
    data = project([changed(SOFT_CLAY, thickness_m=2), SAND], [pad(2.1, depth_m)])
    assert ("reserve.at-a-boundary" in rules(consult_only(data, "pad"), "pad")) == is_said


def pit(soil, depth_m, water_m):
    size = {"raft": {"b_m": 13, "l_m": 37, "depth_m": depth_m}}
    supports, building = [changed(COLUMN, n_kn=2500, trial=size)], {"basement_depth_m": depth_m - 1.5}
    return only(site((soil, 40), water_m, building | {"structure": "rc_frame_belted"}, supports), "raft")


@pytest.mark.parametrize(
    ("soil", "wet_m", "rule"),
    [(FINE_SAND, 1, None), (FINE_SAND, 1.1, "pit.wellpoints"), (FINE_SAND, 4, "pit.wellpoints"),
     (FINE_SAND, 4.1, "pit.cut-off"), (FIRM_LOAM, 4.1, None)],
)  # fmt: skip
def test_the_dewatering_suits_the_head_and_the_soil(soil, wet_m, rule):
    found = pit(soil, 5, 5 - wet_m)
    said = {reason["rule"] for reason in found["reasons"]} & {"pit.wellpoints", "pit.cut-off"}
    assert said == {rule} - {None}
    assert found["quantities"].get("wellpoints_m", 0) == (2 * (38 + 14) if rule else 0)
    assert "dewatering" in found["measures"]


@pytest.mark.parametrize(("depth_m", "has_wall"), [(5, False), (5.1, True)])
def test_a_deep_pit_has_a_wall_that_is_billed_by_its_size(depth_m, has_wall):
    found = pit(FIRM_LOAM, depth_m, "none")
    wall_m = found["supports"][0]["design"].get("enclosure_m", 0)
    assert (wall_m > depth_m) == has_wall
    assert found["quantities"].get("pit_wall_m2", 0) == approx(2 * (38 + 14) * wall_m)


@pytest.mark.parametrize(("depth_m", "is_banned"), [(3, False), (3.1, True)])
def test_pads_are_not_cast_far_under_water(depth_m, is_banned):
    result = consult_only(project(supports=[pad(2.4, depth_m)], groundwater_depth_m=1), "pad")
    assert ("pit.trenches-under-water" in rules(result, "pad")) == is_banned


@pytest.mark.parametrize(
    ("soil", "stated", "is_drained"),
    [(FINE_SAND, {}, False), (FINE_SAND, {"permanent_drainage": "possible"}, True), (FIRM_LOAM, {}, True)],
)
def test_sand_is_drained_for_good_only_on_request(soil, stated, is_drained):
    data = site((soil, 30), 1, BRICK_2[0] | {"basement_depth_m": 2.2}, BRICK_2[1], **stated)
    assert ("permanent_drainage" in only(data, "strip")["measures"]) == is_drained


def test_pads_are_billed_with_a_floor_and_beams_and_a_raft_is_its_own_floor():
    result = consult_only(project(), "pad", "raft")
    pads, raft = (variant(result, key)["quantities"] for key in ("pad", "raft"))
    assert (pads["ground_floor_m3"], pads["ground_beam_m3"]) == approx((0.12 * 36 * 12, 0.3 * 0.45 * 96))
    assert not {"ground_floor_m3", "ground_beam_m3"} & set(raft)


@pytest.mark.parametrize(("r_c_mpa", "friction"), [(4.9, 0.3), (5, 0.5), (60, 0.5)])
def test_a_pad_on_untested_rock_slides_by_a_usual_friction(r_c_mpa, friction):
    rock = changed(GRANITE, thickness_m=20, r_c_mpa=r_c_mpa, e_mpa=200)
    result = consult_only(project([rock], [pad(1.5, 1, h_kn=20)]), "pad")
    held_kn = 0.9 * (1000 + 20 * 1.5**2) * friction
    assert check(result, "pad", "sliding")["limit"] == approx(0.8 * held_kn / 1.15, rel=1e-3)
    assert result["chosen"] == "pad"


def test_a_crane_column_gets_a_socket_for_its_moment():
    """1.2 · 750 kN·m needs a section 1.0 m deep at 0.45 m wide, and the socket is 1.5 times that over 0.25 m."""
    assert 1.7 <= design(consult_only(PROJECTS["shop with cranes"].data, "pad"), "pad")["depth_m"] <= 2.5


@pytest.mark.parametrize(("drop_m", "steps"), [(2, 4), (3.1, 7), (3.2, None)])
def test_strips_step_down_a_slope_no_steeper_than_the_soil_stands(drop_m, steps):
    """Across 10 m, tan(20° / 1.15) allows 3.13 m."""
    size = design(consult_only(site((STIFF_LOAM, 20), 9, *BRICK_2, relief_drop_m=drop_m), "strip"), "strip")
    assert size.get("step_count") == steps
    assert (size["depth_m"] >= drop_m + 0.5) == (steps is None)


def test_insulation_frees_a_heated_house_from_the_frost_depth():
    data = site((TOP, 0.2, STIFF_LOAM, 12), 3, *AERATED, frost_depth_m=1.2)
    result = consult_only(data, "strip", "insulated_strip")
    assert design(result, "insulated_strip")["depth_m"] == 0.5 < design(result, "strip")["depth_m"]
    assert design(result, "insulated_strip")["apron_m"] == 1.2
    for change in ({"heated": False}, {"floor": "on_joists"}, {"storeys": 3}):
        assert only(data | {"building": data["building"] | change}, "insulated_strip")["status"] == "not_applicable"


@pytest.mark.parametrize(
    ("log", "floor_kpa", "rule"),
    [((HARD_CLAY, 40), 29, None), ((HARD_CLAY, 40), 30, "floor.on-the-ground"),
     ((changed(LOAM, e_mpa=6), 60), 90, "floor.needs-support")],
)  # fmt: skip
def test_a_heavy_floor_is_told_what_it_needs(log, floor_kpa, rule):
    frame = STORE[0] | {"floor_load_kpa": floor_kpa, "structure": "hinged"}
    result = consult_only(site(log, "none", frame, STORE[1]), "driven_pile")
    assert {key for key in rules(result, "driven_pile") if key.startswith("floor.")} == {rule} - {None}


def test_the_liquid_loads_the_ground_inside_the_ring():
    """Under the centre of a disc the stress near the base is the whole pressure."""
    result = consult_only(PROJECTS["oil tank"].data, "ring")
    assert working(result, "ring", "settlement")["rows"][0]["sigma_zp"] > 120
    assert check(result, "ring", "tank_bottom")["passed"]
    assert design(result, "ring")["b_m"] < 1


@pytest.mark.parametrize(("structure", "n_kn", "raft_passes"), [("silo", 50000, True), ("tank", 1200, False)])
def test_a_tank_with_no_floor_load_is_asked_for_it(structure, n_kn, raft_passes):
    data = PROJECTS["oil tank"].data
    frame = changed(data["building"], structure=structure, floor_load_kpa=None)
    result = consult_only(
        data | {"building": frame, "supports": [changed(data["supports"][0], n_kn=n_kn)]}, "ring", "raft"
    )
    assert variant(result, "ring")["status"] == "undecided"
    assert (variant(result, "raft")["status"] in PASSING) == raft_passes
    assert "building.floor_load_kpa" in fields(result["questions"])
