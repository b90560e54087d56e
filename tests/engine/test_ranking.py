"""Cost, energy, exclusions and close calls."""

import pytest
from pytest import approx

import osnova
from kb.base import knowledge
from tests.support import COLUMN, LOAM, TOPSOIL, changed, consult, fields, project, rules, statuses, variant

UPKEEP = 1 + 1.08 * 0.027 / 0.12
SITE = project([TOPSOIL, LOAM])


@pytest.mark.parametrize(("rank_by", "key"), [("cost", "cost"), ("energy", "energy_mj"), ("concrete", "concrete_m3")])
def test_variants_are_ordered_by_what_was_asked(rank_by, key):
    values = [entry[key] for entry in consult(SITE, rank_by=rank_by)["variants"] if entry["rank"]]
    assert len(values) > 2
    assert values == approx(sorted(values), rel=1e-4)


def test_cost_is_the_reduced_cost_of_the_quantities():
    pad, items = variant(consult(SITE), "pad"), knowledge().pack.items
    prime = sum(items[item].rate * amount for item, amount in pad["quantities"].items())
    assert pad["cost"] == approx(UPKEEP * prime, rel=1e-4)


def test_own_rates_change_the_choice_and_missing_ones_are_scaled():
    rates = osnova.load_rates({"currency": "UAH", "rates": {"concrete_m3": 6000, "excavation_m3": 50_000}})
    result = consult(SITE, rates=rates)
    assert rates.rates["precast_pile_m3"] == approx(6000 * knowledge().pack.items["precast_pile_m3"].rate)
    assert variant(result, "pad")["rank"] > variant(consult(SITE), "pad")["rank"]
    assert "rates" in fields(result["assumptions"])


def test_a_rate_can_be_built_from_its_parts():
    parts = {"materials": 3000, "transport": 200, "waste_factor": 1.02, "wages": 800, "machines": 400, "capital": 1000}
    rates = osnova.load_rates({"overhead_rate": 0.25, "breakdown": {"concrete_m3": parts}})
    assert rates.price({"concrete_m3": 1}) == approx((3200 * 1.02 + 1200 * 1.25) * UPKEEP + 120)


@pytest.mark.parametrize(
    ("book", "message"),
    [
        ({"rates": {"concret_m3": 1}}, "concrete_m3"),
        ({"currency": "UAH", "rates": {"rig": 1}}, "must give concrete_m3"),
    ],
)
def test_a_bad_rate_book_is_refused(book, message):
    with pytest.raises(osnova.InputError, match=message):
        osnova.load_rates(book)


def test_what_the_contractor_lacks_is_a_reason_like_any_other():
    result = consult(SITE | {"exclude": ["driven_pile", "sand_cushion"]})
    assert statuses(result)["driven_pile"] == statuses(result)["pad+sand_cushion"] == "rejected"
    assert rules(result, "driven_pile") == ["variant.excluded"]
    with pytest.raises(osnova.InputError, match="Did you mean driven_pile"):
        osnova.load(SITE | {"exclude": ["driven_piles"]})


@pytest.mark.parametrize(("shift", "is_close"), [(0.29, True), (0.31, False)])
def test_a_call_is_close_within_thirty_per_cent_of_one_rate(shift, is_close):
    """With every other rate at zero, pads cost their concrete and piles their caps and shafts."""
    pack = knowledge().pack
    others = [name for name in (*pack.foundations, *pack.treatments) if name not in ("pad", "driven_pile")]
    trial = {
        "pad": {"b_m": 3, "l_m": 3, "depth_m": 1.5},
        "driven_pile": {"side_m": 0.3, "cap_depth_m": 1.2, "tip_depth_m": 12},
    }
    data = SITE | {"exclude": others, "supports": [changed(COLUMN, trial=trial)]}
    pad, piles = (variant(consult(data), name)["quantities"] for name in ("pad", "driven_pile"))
    even = (pad["concrete_m3"] - piles["concrete_m3"]) / piles["precast_pile_m3"]
    rates = dict.fromkeys(pack.items, 0) | {"concrete_m3": 1, "precast_pile_m3": even / (1 - shift)}
    result = consult(data, rates=osnova.load_rates({"rates": rates}))
    assert result["chosen"] == "pad"
    assert bool(result["close_calls"]) is is_close
