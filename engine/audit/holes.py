"""Cases in which a limit state is neither calculated nor answered for."""

from collections.abc import Iterator, Sequence
from itertools import product

from engine.conditions import evaluate
from kb.base import KnowledgeBase
from kb.entries import Pack
from kb.faults import Fault, no_such
from kb.limit_states import LimitState
from kb.rule import Condition, Literal_
from kb.text import say

Way = tuple[Condition, ...]
_OF_EVERY_VARIANT = {"variant.suits_supports": True}


def faults(base: KnowledgeBase, pack: Pack) -> Iterator[Fault]:
    for key, state in pack.limit_states.items():
        if unknown := list(_unknown_names(base, key, state)):
            yield from unknown
        elif hole := _hole(base, _ways(base, state)):
            case = ", ".join(f"{fact}: {value}" for fact, value in hole.items())
            yield Fault("gap", ("limit_states", key), say("fault.unanswered", case=case))


def _unknown_names(base: KnowledgeBase, key: str, state: LimitState) -> Iterator[Fault]:
    answers, pack = state.answers, base.pack
    references = (
        ("check", state.checks, pack.checks.keys()),
        ("calculator", [*state.calculators, *(each.calculator for each in answers)], pack.calculators.keys()),
        ("measure", [*state.proofs, *(each.measure for each in answers)], pack.measures.keys()),
        ("rule", state.provisos, base.rule_by_id.keys()),
        ("fact", [fact for each in answers for fact in each.when], base.facts.keys()),
    )
    for what, used, declared in references:
        for name in (name for name in used if name and name not in declared):
            yield Fault("unknown", ("limit_states", key), no_such(what, name, declared))


def _ways(base: KnowledgeBase, state: LimitState) -> list[Way]:
    """The sets of conditions, any one of which gets the state a result or an answer."""

    def demands(calculator: str) -> list[Way]:
        return [rule.conditions for rule in base.rules if calculator in rule.then.demand]

    ways = [way for calculator in state.calculators for way in demands(calculator)]
    for answer in (answer for answer in state.answers if answer.measure is None):
        ways += [answer.conditions + way for way in (demands(answer.calculator) if answer.calculator else [()])]
    return ways


def _samples(base: KnowledgeBase, fact: str, ways: Sequence[Way]) -> Sequence[Literal_ | None]:
    """A value in each range that the conditions tell apart. What a calculator would find may be absent."""
    entry = base.facts[fact]
    if fact in _OF_EVERY_VARIANT:
        return [_OF_EVERY_VARIANT[fact]]
    if entry.type != "number":
        return (True, False) if entry.type == "flag" else tuple(dict.fromkeys(base.words(fact)))
    if not fact.startswith(("site.", "building.")):
        return [None]
    tests = [test.operand for way in ways for test in way if test.fact == fact]
    bounds = {bound for test in tests for bound in (test if isinstance(test, tuple) else (test,))}
    return sorted({bound + step for bound in bounds for step in (-1e-6, 0, 1e-6) if bound + step >= 0})


def _hole(base: KnowledgeBase, ways: Sequence[Way]) -> dict[str, Literal_] | None:
    facts = list(dict.fromkeys(["variant.family", *(test.fact for way in ways for test in way)]))
    for values in product(*(_samples(base, fact, ways) for fact in facts)):
        case = {fact: value for fact, value in zip(facts, values, strict=True) if value is not None}
        if not any(evaluate(way, case) for way in ways):
            return case
    return None
