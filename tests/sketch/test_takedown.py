"""Estimated loads against take-downs worked by hand from build-ups of their own, and the laws that they must keep."""

import random

import pytest

import osnova
from calculators.sketch.takedown import take_down
from explain.takedown import supports_data
from osnova.what_if import as_mapping
from tests.support import SAND, TOPSOIL, consult_only, fields, project, variant

HOUSE = {"structure": "brick", "storeys": 3, "use": "dwelling", "length_m": 24, "width_m": 12}
SHED = {"structure": "steel_frame", "use": "warehouse", "length_m": 48, "width_m": 24, "height_m": 8}
OFFICES = {"structure": "rc_frame", "storeys": 5, "use": "office", "length_m": 36, "width_m": 18}


def taken(**building):
    return take_down(osnova.load({"building": {key: value for key, value in building.items() if value is not None}}))


def supports(**building):
    found = taken(**building)
    return {member.role: support for member, support in zip(found.members, found.project.supports, strict=True)}


# Slab, screed and finish, partitions, reduced use; then slab, insulation, roofing, snow.
FLAT, ROOF = 3.0 + 1.0 + 0.75 + 1.3, 3.0 + 1.5 + 0.7 + 1.45
OFFICE_FLOOR, OFFICE_ROOF = 0.2 * 25 + 1.4 + 0.75 + 2.0 * 0.7, 0.2 * 25 + 2.4 + 1.4
BY_HAND = [
    (HOUSE, "long_walls", 3 * (2 * FLAT + ROOF) + 0.55 * 18 * 9.6 * 0.78),
    (HOUSE, "inner_walls", 6 * (2 * FLAT + ROOF) + 0.42 * 18 * 9.3 * 0.92),
    (HOUSE, "end_walls", 0.55 * 18 * 9.6 * 0.95),
    (HOUSE | {"storeys": 9, "basement_depth_m": 2}, "inner_walls", 6 * (9 * (FLAT - 0.4) + ROOF) + 7.6 * 27 * 0.92),
    (OFFICES, "inner_columns", 36 * (4 * OFFICE_FLOOR + OFFICE_ROOF) + 0.16 * 25 * 18),
    (OFFICES, "side_columns", 18 * (4 * OFFICE_FLOOR + OFFICE_ROOF) + 0.16 * 25 * 18 + 6 * 19 * 0.7 * 3.5),
    # Panels, purlins, trusses and bracing, services, snow; wall panels with rails; the column.
    (SHED, "side_columns", 6 * 12 * (0.25 + 0.1 + 0.3 + 0.15 + 1.55) + 6 * 8 * 0.3 + 8),
    # A timber bungalow: roof with its attic floor and snow, floor with its use, and the wall.
    (
        {"structure": "timber", "storeys": 1, "length_m": 10, "width_m": 8},
        "inner_walls",
        4 * (0.6 + 0.5 + 1.5 + 0.9 + 1.5) + 0.7 * 3,
    ),
]


@pytest.mark.parametrize(("building", "role", "by_hand_kn"), BY_HAND)
def test_a_load_is_within_15_per_cent_of_a_take_down_by_hand(building, role, by_hand_kn):
    assert supports(**building)[role].n_kn == pytest.approx(by_hand_kn, rel=0.15)


@pytest.mark.parametrize(("storeys", "height_m", "printed_kn"), [(10, 34.5, 718.8), (5, 16.5, 442.4)])
def test_an_inner_wall_against_a_published_take_down(storeys, height_m, printed_kn):
    """Course manual A, tables 4.5 and 4.7: 6.1 m of floor. Its 25.2 kN/m of basement wall is the foundation's here."""
    building = HOUSE | {"storeys": storeys, "height_m": height_m, "width_m": 12.2, "basement_depth_m": 2.1}
    assert supports(**building)["inner_walls"].n_kn == pytest.approx(printed_kn - 25.2, rel=0.15)


def test_a_panel_block_weighs_what_its_parts_do():
    decks_kn = 48 * 13 * (8 * (4.0 + 0.5 + 0.4 + 0.9) + 4.0 + 1.5 + 1.1)
    walls_kn = 26 * (0.16 * 25 * 0.92 * (13 * 13 + 48) + 0.35 * 12 * (0.75 * 96 + 26))
    found = taken(structure="panel", storeys=9, length_m=48, width_m=13)
    assert found.total_kn() == pytest.approx(decks_kn + walls_kn, rel=0.15)


def test_wind_bends_the_columns_of_a_hall():
    """Cantilevers under 0.8 and 0.5 of 0.5 kPa, tied at the top: the windward foot takes 5/16 and 3/16 of q H²."""
    by_hand_knm = (5 / 16 * 0.8 + 3 / 16 * 0.5) * 0.5 * 6 * 8**2
    side = supports(**SHED)["side_columns"]
    assert side.m_knm == pytest.approx(by_hand_knm, rel=0.15)
    (bare,) = side.combinations
    assert (bare.m_knm, bare.n_kn) == (side.m_knm, pytest.approx(72 * (0.8 - 0.25) + 14 + 8, rel=0.15))


def test_two_cranes_load_a_column_by_their_wheels():
    """20 t cranes: wheels of 200 kN at ordinates 1, 0.27 and 0.68, with 0.85 for two; and a 6 m girder."""
    added_kn = supports(**SHED, crane_t=20)["side_columns"].n_kn - supports(**SHED)["side_columns"].n_kn
    assert added_kn == pytest.approx(0.85 * 200 * 1.95 + 15, rel=0.15)


def test_the_thrust_of_a_three_hinged_frame():
    legs = supports(structure="hinged", length_m=36, width_m=18, height_m=6)["frame_legs"]
    assert legs.kind == "thrust"
    assert legs.h_kn == pytest.approx(3.0 * 6 * 18**2 / (8 * 6) + 0.65 * 6 * 6 / 2, rel=0.02)


def test_wind_overturns_only_a_slender_building():
    def names(storeys):
        return [each.name for each in supports(**OFFICES | {"storeys": storeys})["side_columns"].combinations]

    assert (names(5), names(30)) == ([], ["G+Q+W", "G+W"])


@pytest.mark.parametrize("seed", range(30))
def test_the_whole_roof_comes_down_once_and_the_supports_can_be_pasted_back(seed):
    dice = random.Random(seed)
    structure = dice.choice(["brick", "panel", "monolithic", "rc_frame", "steel_frame", "aerated_block"])
    plan = {"length_m": dice.randint(6, 70), "width_m": dice.randint(4, 40)}
    building = {"structure": structure, "storeys": dice.randint(1, 5), **plan}
    found = taken(**building)
    snow_kn = sum(item.kn() * member.amount for member in found.members for item in member.items if item.key == "snow")
    assert snow_kn == pytest.approx(1.5 * plan["length_m"] * plan["width_m"], rel=0.01)
    assert found.total_kn("low") < found.total_kn() < found.total_kn("high")
    pasted = osnova.load({"building": building, "supports": supports_data(found)})
    assert pasted.supports == found.project.supports == osnova.load(as_mapping(found.project)).supports
    turned = taken(**building | {"length_m": plan["width_m"], "width_m": plan["length_m"]})
    assert turned.total_kn() == pytest.approx(found.total_kn())


def test_a_grid_sets_the_places_and_the_widest_bays_govern():
    grid = {"x_m": [6, 6], "y_m": [7.2, 3, 6]}
    found = taken(structure="rc_frame", storeys=2, grid=grid)
    inner = found.members[0]
    assert dict(inner.items[0].factors)["area"] == pytest.approx(6 * 5.1)
    assert found.project.supports[0].at == ((6, 7.2), (6, 10.2))


def test_estimated_loads_keep_a_reserve_and_say_so():
    def consulted(**keys):
        return consult_only({"site": project([TOPSOIL, SAND])["site"], "building": OFFICES, **keys}, "pad")

    found = consulted()
    assert found["chosen"] == "pad"
    assert {"supports", "method.max_utilisation"} <= set(fields(found["assumptions"]))
    checks = [check for support in variant(found, "pad")["supports"] for check in support["checks"]]
    assert max(check["value"] / check["limit"] for check in checks if check["id"] == "pressure") <= 0.85
    pasted = consulted(supports=found["estimated_supports"])
    assert pasted["estimated_supports"] is None
    assert "method.max_utilisation" not in fields(pasted["assumptions"])
    assert variant(pasted, "pad")["cost"] < variant(found, "pad")["cost"]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"structure": None}, "add building.structure"),
        ({"storeys": None, "width_m": None}, "building.storeys and building.width_m"),
        ({"structure": "silo"}, "no usual scheme"),
        ({"structure": "timber", "storeys": 5}, "no usual scheme"),
        ({"length_m": 301}, "one compartment"),
        ({"width_m": 1.9}, "one compartment"),
        ({"crane_t": 10}, "frame of one storey"),
        ({"height_m": 3}, "too low for 3 storeys"),
    ],
)
def test_what_cannot_be_estimated_is_refused_with_a_remedy(change, said):
    with pytest.raises(osnova.InputError, match=said):
        taken(**HOUSE | change)


@pytest.mark.parametrize("change", [{"structure": "timber", "storeys": 4}, {"length_m": 300}, {"width_m": 2}])
def test_the_bounds_themselves_are_estimated(change):
    assert taken(**HOUSE | change).project.supports
