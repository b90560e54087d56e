"""Why a hazard was not found: the rule that came nearest to finding it."""

from collections.abc import Iterator, Mapping

from calculators.model.facts import layer_facts
from calculators.model.records import FactValue
from calculators.model.remarks import Unknown
from engine.conditions import evaluate
from engine.outcome import Decision
from explain.language import Speaker
from explain.rulebook.rules import conditions_in_words, rule_name
from kb.rule import Rule


def why_not_found(decision: Decision, hazard: str, speak: Speaker) -> tuple[Rule | None, str]:
    """A rule that fails on a number tells more than one that fails for want of a sign."""
    misses = list(_misses(decision, hazard, speak))
    if not misses:
        return None, ""
    _, rule, found = min(misses, key=lambda miss: miss[0])
    if not found:
        return rule, speak.say("teach.near.no_sign", name=rule_name(rule, speak))
    return rule, speak.say("teach.near.here", needs="; ".join(conditions_in_words(rule, speak)), found="; ".join(found))


def _misses(decision: Decision, hazard: str, speak: Speaker) -> Iterator[tuple[tuple[bool, int], Rule, list[str]]]:
    case = decision.case
    layers = [{**case.facts, **layer_facts(stratum, case)} for stratum in case.ground.strata]
    for rule, scope in zip(decision.base.rules, decision.base.rule_scopes, strict=True):
        if rule.then.hazard != hazard:
            continue
        subjects: list[Mapping[str, FactValue]] = [*layers] if scope == "layer" else [case.facts]
        for facts in subjects:
            failed = [condition.fact for condition in rule.conditions if evaluate([condition], facts) is not True]
            known = {fact: facts[fact] for fact in failed if not isinstance(facts.get(fact), Unknown | None)}
            by_numbers = len(known) == len(failed) and all(speak.base.facts[fact].type == "number" for fact in known)
            found = [speak.fact(fact, value) for fact, value in known.items()] if by_numbers else []
            yield (not by_numbers, len(failed) if by_numbers else len(rule.when)), rule, found
