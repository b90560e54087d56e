"""What must hold on any site, tried on seeded ones."""

import copy
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

import osnova
from engine.matchers import durable_is_available
from kb.base import knowledge
from tests.invariants import assert_sound, assert_worded
from tests.sites import random_project
from tests.support import PASSING, consult, consult_only, statuses

SEEDS = range(12)


def consult_some(data, seed):
    """The usual variants and a seeded tenth of the catalogue, which keeps these tests quick."""
    drawn = random.Random(seed).sample(sorted(knowledge().variants), 12)
    return consult_only(data, "strip", "pad", "raft", "driven_pile", *drawn)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_results_are_sound_and_the_matchers_agree(seed):
    result = consult(random_project(seed), lang="uk")
    assert_sound(result)
    assert_worded(result)
    if durable_is_available():
        assert consult(random_project(seed), lang="uk", matcher="durable") == result


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_layer_changes_no_verdict(seed):
    whole, generator = random_project(seed), random.Random(seed)
    split = copy.deepcopy(whole)
    layers = split["site"]["layers"]
    index = generator.randrange(len(layers))
    part_m = round(layers[index]["thickness_m"] * generator.uniform(0.1, 0.9), 2)
    rest = layers[index] | {"name": "Rest", "thickness_m": layers[index]["thickness_m"] - part_m}
    layers[index : index + 1] = [layers[index] | {"thickness_m": part_m}, rest]
    assert statuses(consult_some(split, seed)) == statuses(consult_some(whole, seed))


@pytest.mark.parametrize("seed", SEEDS)
def test_removing_an_input_passes_nothing_rejected_unless_an_assumption_says_so(seed):
    data, generator = random_project(seed), random.Random(seed)
    before = consult_some(data, seed)
    parts = [data["site"], data["building"], *data["site"]["layers"], *data["supports"]]
    required = ("layers", "soil", "thickness_m", "kind", "n_kn", "name")
    optional = [(part, key) for part in parts for key in part if key not in required]
    for part, key in generator.sample(optional, 3):
        value = part.pop(key)
        after = consult_some(data, seed)
        part[key] = value
        assert_sound(after)
        if all(entry in before["assumptions"] for entry in after["assumptions"]):
            rejected = [name for name, status in statuses(before).items() if status == "rejected"]
            assert not [name for name in rejected if statuses(after)[name] in PASSING], key


def test_threads_get_their_own_answers():
    projects = [osnova.load(random_project(seed)) for seed in (0, 1)]
    alone = [osnova.consult(project).to_json() for project in projects]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda project: osnova.consult(project).to_json(), projects * 2)) == alone * 2
