"""A checker can follow every number of the calculations."""

import math
import random
import re
from collections import Counter

import pytest

from calculators.model.records import Working
from explain.formula import evaluate, names_in
from explain.language import Speaker
from explain.report.calculation import calculation
from explain.report.ledger import CONFIRMED, DECLARED, Ledger, glossary, with_operands
from explain.report.maths import Symbol
from explain.report.sums import shortened
from explain.report.workings import Workings
from kb.base import knowledge
from kb.norm_tables import table
from kb.text import Text
from tests.explain.reports import SURVEYED, consulted, decided, example, plain
from tests.explain.reports import table as cells
from tests.support import COLUMN, changed, project


def traced(decision):
    workings = Workings(Speaker("en"), "B")
    calculation(decision, decision.chosen, Speaker("en"), workings)
    return [(use, each) for use, found in workings.ledger.traced for each in with_operands(found)]


@pytest.mark.parametrize("name", SURVEYED)
def test_every_value_has_an_origin_and_every_symbol_one_meaning(name):
    found = traced(example(name)._decision)
    assert found
    assert [use for use, each in found if not each.origin or not each.meaning] == []
    meanings = Counter(symbol for symbol, _ in {(each.symbol, each.meaning) for _, each in found})
    assert max(meanings.values()) == 1
    for _, each in found:
        if each.origin == "step":
            operands = {name: operand.value for name, operand in each.operands}
            assert evaluate(each.step, operands) == pytest.approx(each.value, rel=1e-4)


@pytest.mark.parametrize("name", SURVEYED)
def test_a_reference_is_to_an_earlier_formula_with_that_result(name):
    page = example(name).report("html", lang="en").decode()
    results = {}
    for found in re.finditer(
        r'<div class="wide equation">(.*?)<span class="tag">\((B\.\d+)\)|= (\S+?)\xa0?\S* (?:by )?\((B\.\d+)\)', page
    ):
        if found[2]:
            results[found[2]] = re.findall(r"<mn>(.*?)</mn>", found[1])[-1]
        else:
            assert re.search(rf"= {re.escape(results[found[4]])}\b", found[0]), found[0]
    assert list(results) == [f"B.{number}" for number in range(1, len(results) + 1)]


def test_the_steps_to_the_pressure_under_a_pad():
    size = {"pad": {"b_m": 2.4, "l_m": 2.4, "depth_m": 1.5}}
    page = consulted(project(supports=[changed(COLUMN, m_knm=60, trial=size)]), "pad").report("html").decode()
    text = re.sub(" +", " ", plain(page))
    assert "= 20·1.5·5.76 = 173 kN" in text  # the weight
    assert "= 2.4·2.4 = 5.76 m²" in text
    assert "= 2.4·2.4²/6 = 2.3 m³" in text
    row = next(row for row in cells(page, "Checks of F1")[0] if row[0].startswith("Mean pressure"))
    assert re.fullmatch(r"p = 214 kPa \(B\.\d+\)", row[1])  # 1000/5.76 + 30 + 10
    assert re.fullmatch(r"R = \d+ kPa \(B\.\d+\)", row[2])
    assert row[4] == "met"


def test_the_load_on_piles_is_derived_from_the_load_of_the_column():
    found = dict(reversed(traced(decided(project(), "driven_pile"))))
    assert found["pile_force.N_d"].origin == "step"
    assert dict(found["pile_force.N_d"].operands)["N_I"].value == 1200
    assert found["pile_capacity.T"].origin == "result"


def test_a_step_or_an_input_that_does_not_give_the_value_is_not_claimed():
    ledger = Ledger()
    ledger.open({"b": [2.0], "l": [3.0], "gamma": [18.0]})
    assert ledger.trace("mean_pressure", "A", 6.0, "m2", {}).step == "b*l"
    assert ledger.trace("mean_pressure", "A", 6.01, "m2", {}).origin == "computed"
    assert ledger.trace("void_ratio", "gamma", 18.0, "", {}).origin == "given"
    assert ledger.trace("void_ratio", "gamma", 18.1, "", {}).origin == ""


def test_a_letter_that_is_taken_gets_a_number():
    ledger, meanings = Ledger(), [Text(en=word, uk=word) for word in ("one", "two", "three", "one")]
    assert [ledger.symbol("k", each) for each in meanings] == [
        Symbol("k"),
        Symbol("k", "2"),
        Symbol("k", "3"),
        Symbol("k"),
    ]


def test_the_glossary_names_only_what_exists():
    pack, uses = knowledge().pack, [use for row in table("symbols") for use in (row["used_as"] or "").split()]
    symbols = [row["symbol"] for row in table("symbols")]
    assert len({*uses, *symbols}) == len(uses) + len(symbols)
    for use in uses:
        owner, name, *_ = use.split(".")
        assert owner == "*" or owner in pack.formulas or (owner == "check" and name in pack.checks), use
    known = {*symbols, *(formula.symbol for formula in pack.formulas.values())}
    for term in set(glossary().values()):
        assert not term.unit or f"unit.{term.unit}" in pack.messages
        for step in set(term.origins) - {*CONFIRMED, *DECLARED, "result", ""}:
            assert known.issuperset(names_in(step)), step


@pytest.mark.parametrize("seed", range(5))
def test_a_long_sum_keeps_its_total_in_three_rows_a_layer(seed):
    dice, expression = random.Random(seed), knowledge().pack.formulas["settlement"].expression
    moduli = [modulus for modulus in (5.0, 20.0, 9.0) for _ in range(dice.randint(4, 30))]
    rows = [
        {"z": index, "h": dice.uniform(0.1, 1), "sigma": dice.uniform(5, 300), "E": e} for index, e in enumerate(moduli)
    ]
    short = shortened(expression, Working("settlement", 0.0, {"beta": 0.8}, rows), ()).rows
    assert max(Counter(row["E"] for row in short).values()) <= 3
    for figure in (lambda row: row["sigma"] * row["h"] / row["E"], lambda row: row["h"]):
        assert math.fsum(map(figure, short)) == pytest.approx(math.fsum(map(figure, rows)))


def test_rows_are_joined_only_with_the_same_total():
    rows = [{"h": 1.0, "a": index, "b": index} for index in range(12)]
    short = shortened("sum(a*b*h)", Working("x", 0.0, {}, rows), ()).rows
    assert (len(short), sum(row["a"] * row["b"] * row["h"] for row in short)) == (3, pytest.approx(506))  # 1² + … + 11²
    assert shortened("sum(a**2*h)", Working("x", 0.0, {}, rows), ()).rows == rows
