"""Rules that can never fire, and rules that rest on their own conclusions."""

from collections.abc import Iterator, Sequence

import networkx as nx

from engine.audit.regions import Region, Regions
from kb.base import KnowledgeBase
from kb.entries import Pack
from kb.faults import Fault, in_rule
from kb.rule import Conclusion, Rule
from kb.text import say

Claim = tuple[str, object]  # a fact and its value


def faults(base: KnowledgeBase, regions: Regions, pack: Pack) -> Iterator[Fault]:
    """A mark that no rule gives is taken to be a calculator's, unless its pack has no calculators."""
    by_rules = {rule.then.mark for rule in base.rules}
    calculated = [
        mark for mark in base.pack.marks if mark not in by_rules and (pack.calculators or mark not in pack.marks)
    ]
    chains = _Chains(base, regions, calculated)
    for rule in pack.rules:
        found = [*_impossible(rule, regions.of[rule.id]), *chains.circular(rule)]
        yield from found or chains.unreachable(rule)


def _impossible(rule: Rule, region: Region) -> Iterator[Fault]:
    if rule.then == Conclusion():
        yield in_rule("never_fires", rule, say("fault.no_conclusion"), "then")
    for fact, values in region.items():
        if not values:
            cause = say("fault.no_variant") if fact == Regions.VARIANTS else say("fault.no_value", fact=fact)
            yield in_rule("never_fires", rule, cause, "when", fact)
        elif (whole := _denied_whole(fact, values)) and (part := _tested_part(whole, region)):
            yield in_rule("never_fires", rule, say("fault.absent", fact=part, other=fact), "when", part)


def _denied_whole(fact: str, values: object) -> str | None:
    """The key or hazard that this condition says is not there."""
    if not isinstance(values, frozenset):
        return None
    if fact.endswith("_data") and "given" not in values:
        return fact.removesuffix("_data")
    return fact if fact.startswith("hazard.") and True not in values else None


def _tested_part(whole: str, region: Region) -> str | None:
    """A key that is left out may still have a default or a derived value; its parts cannot."""
    return next((fact for fact in region if fact.startswith(f"{whole}.")), None)


class _Chains:
    """What rules conclude (hazards, their classes and marks), and which rules need that."""

    def __init__(self, base: KnowledgeBase, regions: Regions, calculated: Sequence[str]) -> None:
        self._regions = regions
        self._concluded = {fact: fact for fact in base.facts if fact.startswith("hazard.")}
        for mark in base.marks:
            seen_as = (f"layer.{mark}", *(f"variant.{place}_{mark}" for place in ("bearing", "above", "below")))
            self._concluded |= dict.fromkeys(seen_as, f"layer.{mark}")
        self._claims = {
            rule.id: set(_claims(rule, scope == "layer"))
            for rule, scope in zip(base.rules, base.rule_scopes, strict=True)
        }
        self._reached = self._reach(base.rules, {(f"layer.{mark}", True) for mark in calculated})
        self._graph: nx.DiGraph[str] = nx.DiGraph()
        for rule in base.rules:
            self._graph.add_edges_from((cause, fact) for cause in self._causes(rule) for fact in self._news(rule))

    def _causes(self, rule: Rule) -> list[str]:
        return [self._concluded[fact] for fact in rule.when if fact in self._concluded]

    def _news(self, rule: Rule) -> list[str]:
        """A rule that gives a found hazard its class does not rest on itself."""
        facts = sorted({fact for fact, _ in self._claims[rule.id]})
        return [fact for fact in facts if fact not in rule.when] or facts

    def _unmet(self, rule: Rule, reached: set[Claim]) -> Iterator[str]:
        for fact, values in self._regions.of[rule.id].items():
            if fact not in self._concluded or not isinstance(values, frozenset) or False in values:
                continue
            if reached.isdisjoint((self._concluded[fact], value) for value in values):
                yield fact

    def _reach(self, rules: Sequence[Rule], reached: set[Claim]) -> set[Claim]:
        waiting = [rule for rule in rules if self._claims[rule.id]]
        while ready := {rule.id for rule in waiting if not any(self._unmet(rule, reached))}:
            reached.update(*(self._claims[key] for key in ready))
            waiting = [rule for rule in waiting if rule.id not in ready]
        return reached

    def unreachable(self, rule: Rule) -> Iterator[Fault]:
        for fact in self._unmet(rule, self._reached):
            yield in_rule("never_fires", rule, say("fault.never_concluded", fact=fact), "when", fact)

    def circular(self, rule: Rule) -> Iterator[Fault]:
        if not self._claims[rule.id]:
            return
        for fact in (fact for fact in rule.when if fact in self._concluded):
            values, cause = self._regions.of[rule.id][fact], self._concluded[fact]
            if isinstance(values, frozenset) and False in values:
                yield in_rule("cycle", rule, say("fault.from_negation", fact=fact), "when", fact)
            elif loop := next((new for new in self._news(rule) if nx.has_path(self._graph, new, cause)), None):
                chain = " → ".join([cause, *nx.shortest_path(self._graph, loop, cause)])
                yield in_rule("cycle", rule, say("fault.cycle", chain=chain), "when", fact)
            elif cause.endswith(".class") and any(key.endswith(".class") for key in nx.ancestors(self._graph, cause)):
                yield in_rule("never_fires", rule, say("fault.class_too_late", fact=fact), "when", fact)


def _claims(rule: Rule, on_layer: bool) -> Iterator[Claim]:
    then = rule.then
    if then.hazard:
        yield f"hazard.{then.hazard}", True
    if then.hazard_class:
        yield f"hazard.{then.hazard}.class", then.hazard_class
    for mark in filter(None, (then.mark, then.hazard) if on_layer else ()):
        yield f"layer.{mark}", True
