"""The search against sizes tried one by one: none passes where it rejects, is 3 % cheaper, or needs less."""

import random

import pytest

import osnova
from engine.consultation import decide
from kb.base import knowledge
from tests.support import COLUMN, LOAM, LOESS, SAND, SOFT_CLAY, TOPSOIL, WALL, changed, project

TRIES = 14
PEAT = {
    "soil": "peat", "thickness_m": 2.2, "gamma_kn_m3": 11, "organic_content": 0.6, "phi_deg": 12, "c_kpa": 12,
    "e_mpa": 1.5, "c_u_kpa": 25, "c_v_m2_year": 8,
}  # fmt: skip
LOOSE_SAND = changed(SAND, soil="fine_sand", thickness_m=5.3, gamma_kn_m3=16, phi_deg=27, e_mpa=9, permeability_m_day=5)
GROUNDS = [
    [TOPSOIL, changed(LOAM, thickness_m=5.3), changed(SAND, thickness_m=45)],
    [TOPSOIL, changed(LOESS, permeability_m_day=0.6), changed(SAND, thickness_m=45)],
    [TOPSOIL, changed(SOFT_CLAY, thickness_m=4.6, c_u_kpa=40), changed(LOAM, thickness_m=45, e_mpa=24)],
    [TOPSOIL, LOOSE_SAND, changed(SAND, thickness_m=45)],
    [TOPSOIL, PEAT, changed(SAND, thickness_m=45)],
]


def outcomes(data, only=None):
    return decide(osnova.load(data), matcher="builtin", only=only).variants


def site(seed):
    dice = random.Random(seed)
    column = changed(COLUMN, n_kn=dice.randrange(350, 1500, 10), m_knm=dice.choice([0, 60]))
    support = changed(WALL, n_kn=dice.randrange(100, 380, 10), length_m=132) if seed % 2 else column
    return project(GROUNDS[seed % len(GROUNDS)], [support], {"structure": "brick_reinforced"} if seed % 2 else {})


def near(dice, value, module, most, least=0.0):
    return round(max(least or module, value + module * dice.randint(-most, most)), 3)


def another_size(dice, outcome):
    """On the modules in which it is made, near the size that was found."""
    variant, found = outcome.variant, outcome.designs[0].trial.design()
    parameters, size = variant.foundation.parameters, {key: found[key] for key in variant.foundation.trial_keys}
    if "sections" in parameters and "tip_depth_m" in size:
        width_m, shortest_m, longest_m = dice.choice(parameters["sections"])
        module_m = parameters.get("module_m") or parameters.get("step_m", 1.0)
        length_m = near(dice, size["tip_depth_m"] - size["cap_depth_m"] + 0.1, module_m, round(3 / module_m))
        length_m = shortest_m + module_m * round((min(max(length_m, shortest_m), longest_m) - shortest_m) / module_m)
        tip_m = round(size["cap_depth_m"] + length_m - 0.1, 3)
        if "base_diameter_m" in size:
            size["base_diameter_m"] = round(parameters["base_ratio"] * width_m, 2)
        return size | {variant.foundation.trial_keys[0]: width_m, "tip_depth_m": tip_m}
    if variant.foundation_id not in ("strip", "pad", "cross_strip", "raft"):
        return None
    if variant.foundation_id != "raft":
        module_m, least_m = {"pad": (0.3, 0.9), "strip": (0.2, 0.4), "cross_strip": (0.2, 0.6)}[variant.foundation_id]
        grown_m = near(dice, size["b_m"], module_m, 1, least_m) - size["b_m"]
        size |= {key: round(size[key] + grown_m, 3) for key in ("b_m", "l_m") if key in size}
    size["depth_m"] = near(dice, size["depth_m"], 0.1, 5, 0.8 if variant.foundation_id == "strip" else 1.0)
    if usual_m := variant.treatment and variant.treatment.parameters.get("thicknesses_m"):
        size["treated_m"] = min(max(usual_m), near(dice, found["treated_m"], 0.1, 6, min(usual_m)))
    elif variant.treatment:
        size["treated_m"] = round(max(0.5, found["depth_m"] + found["treated_m"] - size["depth_m"]), 3)
    return size


def misses(seed, tries=TRIES):
    data, dice = site(seed), random.Random(seed)
    for found in (outcome for outcome in outcomes(data) if outcome.designs and outcome.status != "undecided"):
        key = found.variant.id
        for size in filter(None, (another_size(dice, found) for _ in range(tries))):
            (tried,) = outcomes(data | {"supports": [changed(data["supports"][0], trial={key: size})]}, [key])
            if tried.is_feasible and (
                not found.is_feasible or (tried.last_resort, 1.03 * tried.cost) < (found.last_resort, found.cost)
            ):
                yield key, size, tried.cost, found.cost, found.designs[0].trial.design()


@pytest.mark.parametrize("seed", range(len(GROUNDS)))
def test_no_size_tried_by_hand_beats_the_search(seed):
    assert not list(misses(seed, tries=6))


def test_bored_piles_are_tried_in_every_diameter_that_is_made():
    sections = knowledge().pack.foundations["bored_pile"].parameters["sections"]
    assert [section[0] for section in sections] == [0.42, 0.52, 0.62, 0.82, 1.0, 1.2]


def test_tamping_is_founded_deeper_so_that_it_reaches_the_sand():
    """It compacts 5 m at most, and the loess ends at 7 m."""
    (found,) = outcomes(project([TOPSOIL, LOESS, SAND], [changed(COLUMN, n_kn=1200)]), ["pad+heavy_tamping"])
    design = found.designs[0].trial.design()
    assert found.is_feasible
    assert not found.last_resort
    assert design["depth_m"] + design["treated_m"] > 6


def test_a_rejection_names_the_check_that_no_size_meets_at_a_size_that_passes_the_rest():
    layers = [TOPSOIL, changed(LOAM, e_mpa=5.1, thickness_m=60)]
    (found,) = outcomes(project(layers, [changed(COLUMN, n_kn=2600)], {"floor_load_kpa": 40}), ["pad"])
    failed = {check.id for check in found.designs[0].checks if not check.passed}
    assert found.reasons[0].rule.id == "check.mutual_settlement"
    assert failed.isdisjoint({"pressure", "bearing_capacity", "fit", "body_height"})


def test_a_watcher_can_stop_the_work():
    class LeftError(Exception):
        pass

    seen = []

    def watch(done, total):
        seen.append(done)
        if done == 2:
            raise LeftError

    with pytest.raises(LeftError):
        osnova.consult(osnova.load(project()), watch=watch)
    assert seen == [0, 1, 2]
