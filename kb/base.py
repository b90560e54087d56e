"""Load the knowledge base once, and refuse one whose parts do not fit together."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from kb.entries import Fact, Foundation, Pack, Scope, Treatment
from kb.rule import Condition, Rule
from kb.text import Text
from kb.vocabulary import derived_facts, layer_marks, rule_of_check, scope_of
from kb.yaml_loader import parse_yaml

NORM = "DBN V.2.1-10-2009"
_NARROWEST_FIRST: tuple[Scope, ...] = ("design", "variant", "layer", "site")


class KnowledgeError(Exception):
    """A file of the knowledge base is wrong."""


@dataclass(frozen=True, eq=False)
class Variant:
    """A foundation on a natural or treated base."""

    id: str
    foundation_id: str
    foundation: Foundation
    treatment_id: str | None = None
    treatment: Treatment | None = None

    @property
    def name(self) -> Text:
        name = self.foundation.name
        if self.treatment is None:
            return name
        return Text(en=f"{name.en} {self.treatment.phrase.en}", uk=f"{name.uk} {self.treatment.phrase.uk}")


class KnowledgeBase:
    """Every pack merged. It is never changed after loading, so threads share it."""

    def __init__(self, packs: Iterable[Pack], own_files: tuple[str, ...] = ()) -> None:
        self.own_files = own_files
        self.pack = pack = _merge(packs)
        self.marks = layer_marks(pack)
        self.facts: dict[str, Fact] = {**pack.facts, **dict(derived_facts(pack))}
        self.rules = (*pack.rules, *(rule_of_check(key, check) for key, check in pack.checks.items()))
        self.rule_by_id = {rule.id: rule for rule in self.rules}
        self.variants = {variant.id: variant for variant in _variants(pack)}
        catalogue: list[Foundation | Treatment] = [*pack.foundations.values(), *pack.treatments.values()]
        self.flag_traits = sorted({key for entry in catalogue for key, value in entry.traits.items() if value is True})
        self.fact_scopes = {key: scope_of(key, fact) for key, fact in self.facts.items()}
        if faults := list(self._faults()):
            raise KnowledgeError("\n".join(faults))
        self.rule_scopes = tuple(self._scope(rule) for rule in self.rules)

    def _scope(self, rule: Rule) -> Scope:
        scopes = {self.fact_scopes[fact] for fact in rule.when}
        return next(scope for scope in _NARROWEST_FIRST if scope in scopes)

    def _faults(self) -> Iterator[str]:
        if len(self.rule_by_id) != len(self.rules):
            ids = [rule.id for rule in self.rules]
            yield f"rule ids repeat: {sorted({key for key in ids if ids.count(key) > 1})}"
        for rule in self.rules:
            yield from (f"rule {rule.id}: {fault}" for fault in self._rule_faults(rule))
        for key, measure in self.pack.measures.items():
            yield from (f"measure {key}: no cost item {item}" for item in measure.cost if item not in self.pack.items)

    def _rule_faults(self, rule: Rule) -> Iterator[str]:
        for condition in rule.conditions:
            yield from self._condition_faults(condition)
        scopes = {self.fact_scopes.get(fact) for fact in rule.when}
        then, pack = rule.then, self.pack
        if scopes & {"variant", "design"} and ("layer" in scopes or then.hazard or then.mark):
            yield "a rule about a variant may not test layers, find hazards or mark layers"
        if then.mark and "layer" not in scopes:
            yield "only a rule about a layer may mark it"
        references = (
            ("calculator", then.demand, pack.calculators),
            ("measure", then.measures, pack.measures),
            ("setting", then.settings, pack.settings),
            ("hazard", [then.hazard] if then.hazard else [], pack.hazards),
            ("mark", [then.mark] if then.mark else [], pack.marks),
        )
        for kind, used, declared in references:
            yield from (f"no {kind} {key}" for key in used if key not in declared)
        hazard = pack.hazards.get(then.hazard or "")
        if hazard and then.hazard_class and then.hazard_class not in hazard.classes:
            yield f"hazard {then.hazard} has no class {then.hazard_class}"

    def _condition_faults(self, condition: Condition) -> Iterator[str]:
        fact = self.facts.get(condition.fact)
        if fact is None:
            yield f"no fact {condition.fact}"
            return
        words = self.words(condition.fact)
        for operand in condition.operand if isinstance(condition.operand, tuple) else (condition.operand,):
            kind = "flag" if isinstance(operand, bool) else "word" if isinstance(operand, str) else "number"
            if kind != fact.type or (kind == "word" and operand not in words):
                yield f"{condition.fact} cannot be {operand!r}"

    def words(self, fact: str) -> tuple[str, ...]:
        """The values that a word fact can take."""
        catalogue = {
            "variant.foundation": tuple(self.pack.foundations),
            "variant.treatment": ("none", *self.pack.treatments),
            "variant.family": tuple(foundation.family for foundation in self.pack.foundations.values()),
        }
        return catalogue.get(fact, self.facts[fact].words)


def _variants(pack: Pack) -> Iterator[Variant]:
    for key, foundation in pack.foundations.items():
        yield Variant(key, key, foundation)
        for treatment_id, treatment in pack.treatments.items():
            if key in treatment.foundations:
                yield Variant(f"{key}+{treatment_id}", key, foundation, treatment_id, treatment)


def _merge(packs: Iterable[Pack]) -> Pack:
    sections: dict[str, Any] = {name: {} for name in Pack.model_fields if name != "rules"}
    rules: list[Rule] = []
    for pack in packs:
        rules += pack.rules
        for name, merged in sections.items():
            entries = getattr(pack, name)
            if repeated := merged.keys() & entries.keys():
                raise KnowledgeError(f"{name} declared twice: {sorted(repeated)}")
            merged.update(entries)
    return Pack.model_construct(rules=tuple(rules), **sections)


def read_pack(path: Path) -> Pack:
    try:
        return Pack.model_validate(parse_yaml(path.read_text(encoding="utf-8")))
    except (yaml.YAMLError, ValidationError) as error:
        raise KnowledgeError(f"{path}: {error}") from None


def pack_paths() -> list[Path]:
    return sorted(Path(__file__).parent.glob("*/*.yaml"), key=Path.as_posix)


@cache
def knowledge() -> KnowledgeBase:
    return KnowledgeBase(map(read_pack, pack_paths()))
