"""Every feasible variant accounts for every limit state, and the knowledge base has no hole."""

import pytest

import osnova
from engine.audit import holes
from engine.consultation import decide
from explain.limit_states import conditions, limit_states
from kb.base import KnowledgeBase, built_in_packs, knowledge
from tests.conditions.asking import ask, consult
from tests.support import (
    COLUMN,
    EXAMPLES,
    LOAM,
    LOESS,
    SAND,
    SOFT_CLAY,
    TOPSOIL,
    WALL,
    by_id,
    changed,
    example,
    variant,
)

STATES = [
    "pressure", "weak_layer", "bearing_capacity", "sliding", "uplift", "settlement", "differential", "tilt",
    "overall_stability", "frost", "strength", "fit", "works",
]  # fmt: skip
ONE_OF_EACH_KIND = ("strip", "pad", "strip_and_pad", "ring", "driven_pile", "widening", "inserted_slab")


def standing(result, wanted, state):
    return by_id(variant(result, wanted)["limit_states"], state)["status"]


def provisos(result, wanted):
    return {each["id"]: each["status"] for each in variant(result, wanted)["conditions"]}


@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def test_the_examples_answer_for_every_state(name):
    decision = decide(osnova.load(EXAMPLES / f"{name}.yaml"), matcher="builtin", only=ONE_OF_EACH_KIND)
    for outcome in decision.variants:
        account = limit_states(decision, outcome)
        assert [each.id for each in account] == STATES * outcome.is_feasible
        assert all(each.source for each in account)  # a state with no answer has none
        open_states = {each.id for each in account if each.status == "not_checked"}
        assert open_states == {each.id for each in conditions(decision, outcome) if each.status == "not_checked"}


@pytest.mark.parametrize(
    ("wanted", "state", "without", "keys"),
    [
        ("pad", "sliding", {}, {"supports": [changed(COLUMN, h_kn=30)]}),
        ("pad", "uplift", {}, {"supports": [changed(COLUMN, uplift_kn=20)]}),
        ("pad", "weak_layer", {}, {"layers": [changed(SAND, thickness_m=3), LOAM]}),
        ("driven_pile", "sliding", {"layers": [LOAM]}, {"layers": [LOAM], "supports": [changed(COLUMN, h_kn=30)]}),
        ("raft", "uplift", {}, {"building": {"basement_depth_m": 2}, "groundwater_depth_m": 1.5}),
        ("strip", "sliding", {"supports": [WALL]}, {"supports": [WALL], "building": {"basement_depth_m": 2}}),
        ("pad", "overall_stability", {}, {"slope": {"angle_deg": 10, "height_m": 4, "distance_m": 10}}),
    ],
)
def test_a_state_is_checked_once_something_could_bring_it_about(wanted, state, without, keys):
    assert standing(ask(wanted, **without), wanted, state) == "not_required"
    assert standing(ask(wanted, **keys), wanted, state) == "checked"


def test_bearing_capacity_is_checked_under_a_plain_central_load():
    result = ask("pad", "raft", "driven_pile", layers=[LOAM])
    assert {standing(result, key, "bearing_capacity") for key in ("pad", "raft", "driven_pile")} == {"checked"}
    assert provisos(result, "pad") == {}


def test_a_wet_pit_is_not_checked_and_becomes_a_condition():
    result = ask(groundwater_depth_m=0.6)
    assert standing(result, "pad", "works") == "not_checked"
    assert provisos(result, "pad")["works"] == "not_checked"


def test_what_a_verdict_rests_on_is_a_condition():
    assert "collapsible.wetting-excluded" in provisos(ask(layers=[TOPSOIL, LOESS, SAND], wetting="excluded"), "pad")
    assert provisos(consult(example("strengthening"), "widening"), "widening")["strength"] == "not_checked"


def test_a_variant_that_cannot_be_built_has_no_account():
    found = variant(ask(layers=[changed(SOFT_CLAY, thickness_m=30)], supports=[changed(COLUMN, n_kn=9000)]), "pad")
    assert (found["status"], found["limit_states"], found["conditions"]) == ("rejected", [], [])


def test_the_knowledge_base_has_no_hole():
    assert list(holes.faults(knowledge(), knowledge().pack)) == []


@pytest.mark.parametrize(
    ("dropped", "state"),
    [
        ("shallow.bearing-capacity", "bearing_capacity"),
        ("shallow.horizontal-load", "sliding"),
        ("shallow.pressure", "pressure"),
    ],
)
def test_a_missing_demand_is_found_as_a_hole(dropped, state):
    packs = [
        pack.model_copy(update={"rules": tuple(rule for rule in pack.rules if rule.id != dropped)})
        for pack in built_in_packs()
    ]
    base = KnowledgeBase(packs)
    assert [(fault.kind, fault.path[1]) for fault in holes.faults(base, base.pack)] == [("gap", state)]
