"""On seeded sites: saying the same in another way changes no verdict, and making it worse rescues no variant."""

import copy
import random
from functools import cache

import pytest

from tests.building.plans import CLAY, FIRM, columns, on, walls
from tests.support import LOESS, PASSING, SAND, TOPSOIL, changed, consult_only, statuses

SEEDS = range(8)
VARIANTS = {
    "column": ("pad", "cross_strip", "raft", "driven_pile", "bored_pile", "pad+sand_cushion"),
    "wall": ("strip", "raft", "driven_pile", "bored_pile", "strip+sand_cushion"),
}


def seeded(seed):
    """A small building on its real plan, loaded so that some variants pass and some do not."""
    dice = random.Random(seed)

    def layer(base, thickness_m):
        return changed(base, thickness_m=thickness_m, e_mpa=round(base["e_mpa"] * dice.uniform(0.5, 1.2), 1))

    upper = [layer(dice.choice(kinds), dice.randint(2, 6)) for kinds in ([FIRM, SAND, LOESS], [FIRM, CLAY, CLAY])]
    layers = [TOPSOIL, *upper, layer(dice.choice([FIRM, SAND]), 50)]
    bays = [dice.choice([4.5, 6, 7.5]) for _ in range(dice.randint(3, 4))]
    xs = [sum(bays[:i]) for i in range(len(bays) + 1)]
    if seed % 2:
        n_kn, structure = dice.randrange(250, 600, 10), dice.choice(["brick", "brick_reinforced", "panel"])
        edge = [[0, y, xs[-1], y] for y in (0, 12)] + [[x, 0, x, 12] for x in (0, xs[-1])]
        supports = walls(n_kn, "Outer", at=edge), walls(round(1.3 * n_kn), "Inner", at=[[0, 6, xs[-1], 6]])
    else:
        n_kn, structure = dice.randrange(500, 2000, 50) + 100 * seed, dice.choice(["rc_frame", "steel_frame"])
        edge, inside = ([[x, y] for x in xs for y in ys] for ys in ((0, 12), (6,)))
        supports = columns(n_kn, "Outer", at=edge), columns(round(1.5 * n_kn), "Inner", at=inside)
    site = {"groundwater_depth_m": dice.choice([9, 14])}
    basement_m = dice.choice([0, 0, 2])
    return on(layers, *supports, plan=(xs[-1], 12), site=site, structure=structure, basement_depth_m=basement_m)


def verdicts(data):
    result = consult_only(data, *VARIANTS[data["supports"][0]["kind"]])
    return {name: "feasible" if status in PASSING else status for name, status in statuses(result).items()}


@cache
def first_verdicts(seed):
    return verdicts(seeded(seed))


def after(change, seed):
    data = copy.deepcopy(seeded(seed))
    change(data)
    return verdicts(data)


def regrouped(data):
    outer, inner = data["supports"]
    halves = [outer | {"name": f"Outer {i}", "at": outer["at"][i::2]} for i in (0, 1)]
    data["supports"] = [halves[1], inner, halves[0]]


def logged_in_parts(data):
    topsoil, *layers = data["site"]["layers"]
    data["site"]["layers"] = [topsoil] + [
        layer
        | {
            "thickness_m": layer["thickness_m"] * share,
            "e_mpa": layer["e_mpa"] * (1 + slip),
            "phi_deg": layer["phi_deg"] + slip,
        }
        for layer in layers
        for share, slip in ((0.25, 0), (0.25, 1e-4), (0.5, 2e-4))
    ]


def axes_swapped(data):
    building = data["building"]
    building["length_m"], building["width_m"] = building["width_m"], building["length_m"]
    for support in data["supports"]:
        support["at"] = [[place[i ^ 1] for i in range(len(place))] for place in support["at"]]


def with_a_negligible_shear(data):
    for support in data["supports"]:
        support["h_kn"] = 0.01


def with_its_own_load_as_a_combination(data):
    for support in data["supports"]:
        support["combinations"] = [{"name": "Again", "n_kn": support["n_kn"]}]


def more_load(data):
    for support in data["supports"]:
        support["n_kn"] *= 1.25


def more_floor_load(data):
    data["building"]["floor_load_kpa"] = 30


def softer_soil(data):
    for layer in data["site"]["layers"][1:]:
        layer["e_mpa"] *= 0.8


def weaker_soil(data):
    for layer in data["site"]["layers"][1:]:
        layer["c_kpa"] *= 0.8


def higher_water(data):
    data["site"]["groundwater_depth_m"] -= 2


def one_more_support(data):
    inner = data["supports"][1]
    if inner["kind"] == "wall":
        inner["at"].append([data["building"]["length_m"] / 2, 0, data["building"]["length_m"] / 2, 12])
    else:
        inner["at"].append([(inner["at"][1][0] + inner["at"][2][0]) / 2, 3])


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "change", [regrouped, logged_in_parts, axes_swapped, with_a_negligible_shear, with_its_own_load_as_a_combination]
)
def test_the_same_site_said_otherwise_has_the_same_verdicts(change, seed):
    assert after(change, seed) == first_verdicts(seed)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "change", [more_load, more_floor_load, softer_soil, weaker_soil, higher_water, one_more_support]
)
def test_a_worse_site_rescues_no_variant(change, seed):
    worse = after(change, seed)
    assert [name for name, was in first_verdicts(seed).items() if (was, worse[name]) == ("rejected", "feasible")] == []


def test_the_seeds_give_both_verdicts():
    found = [status for seed in SEEDS for status in first_verdicts(seed).values()]
    assert min(found.count("feasible"), found.count("rejected")) >= len(found) / 5
