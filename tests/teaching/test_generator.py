"""Seeded projects are valid, plausible, and have the conditions that they were made for."""

import random
from itertools import combinations

import pytest

import osnova
from engine.consultation import decide
from kb.base import knowledge
from osnova.generator import conditions, conditions_of, generate
from osnova.generator.dice import Dice

SEEDS = range(210)


def test_the_seeds_go_round_ordinary_ground_every_condition_and_every_pair():
    assert len(conditions()) == 15
    assert set(conditions()) <= set(knowledge().pack.hazards)
    expected = {(), *combinations(conditions(), 1), *combinations(conditions(), 2)}
    assert {conditions_of(seed) for seed in SEEDS} == expected


def test_every_project_loads_and_all_kinds_of_support_come_up():
    projects = [osnova.load(generate(seed)) for seed in SEEDS]
    assert {support.kind for project in projects for support in project.supports} == {
        "column", "wall", "thrust", "tower",
    }  # fmt: skip
    assert any(project.site.boreholes for project in projects)
    assert any(not project.site.states("groundwater_depth_m") for project in projects)


def test_no_layer_holds_more_water_than_its_pores():
    for seed in SEEDS:
        for layer in generate(seed, plain=True)["site"]["layers"]:
            if "w" in layer:
                e = layer["gamma_s_kn_m3"] / layer["gamma_kn_m3"] * (1 + layer["w"]) - 1
                assert layer["w"] * layer["gamma_s_kn_m3"] / (10 * e) < 1.06, (seed, layer)


@pytest.mark.parametrize("condition", conditions())
def test_a_plain_site_has_its_condition(condition):
    for seed in range(3):
        project = osnova.load(generate(seed, [condition], plain=True))
        assert condition in [hazard.id for hazard in decide(project, matcher="builtin", only=["raft"]).hazards]


def test_the_language_changes_only_names():
    def unnamed(part):
        if isinstance(part, dict):
            return {key: unnamed(value) for key, value in part.items() if key not in ("name", "support")}
        return [unnamed(item) for item in part] if isinstance(part, list) else part

    for seed in range(30):
        assert generate(seed, lang="uk") != generate(seed)
        assert unnamed(generate(seed, lang="uk")) == unnamed(generate(seed))


def test_draws_rest_only_on_the_sequence_that_python_promises():
    promised, dice = random.Random("7/topic"), Dice(7, "topic")
    assert dice.draw("200..900 by 50") == 200 + 50 * int(promised.random() * 15)
    assert dice.draw("-0.5..0.5") == (int(promised.random() * 11) - 5) / 10
    assert dice.draw({"one_of": ["a", "b", "c"]}) == "abc"[int(promised.random() * 3)]


def test_awkward_sites_come_up_now_and_then_but_never_in_a_plain_project():
    def with_salt_only_named(plain):
        sites = [generate(seed, ["saline"], plain=plain)["site"] for seed in range(300)]
        return sum(any(set(layer.get("saline", ())) == {"leached"} for layer in s.get("layers", ())) for s in sites)

    assert with_salt_only_named(plain=True) == 0
    assert 3 <= with_salt_only_named(plain=False) <= 20  # 12 % of sites, one of two topics, one of two recipes


def test_an_unknown_condition_is_refused():
    with pytest.raises(osnova.InputError, match="collapsible"):
        generate(1, ["loess"])
