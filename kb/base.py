"""Load the knowledge base once, and refuse one whose parts do not fit together."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from kb.entries import Fact, Foundation, Pack, Scope, Treatment
from kb.faults import MAX_FAULTS, Fault, broken_references
from kb.pack_cache import parsed
from kb.rule import Rule
from kb.text import Text, say
from kb.vocabulary import derived_facts, layer_marks, rule_of_check, scope_of
from kb.yaml_loader import parse_yaml

NORM = "DBN V.2.1-10-2009"
_FAMILIES = ("shallow", "rammed", "piles", "deep", "strengthening")
_FOLDERS = ("common", *(f"foundations/{family}" for family in _FAMILIES), "treatments", "conditions", "wording")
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
    """Every pack merged. It is never changed after loading, so threads share it.

    `own` are a user's packs, by file name. Unless it is `strict`, it lists its `faults` instead of raising them.
    """

    def __init__(self, packs: Iterable[Pack], own: Mapping[str, Pack] | None = None, strict: bool = True) -> None:
        own = own or {}
        self.own_files = tuple(own)
        self.own_rules = frozenset(rule.id for pack in own.values() for rule in pack.rules)
        pack, repeats = merge([*packs, *own.values()])
        self.pack = pack
        self.marks = layer_marks(pack)
        self.facts: dict[str, Fact] = {**pack.facts, **dict(derived_facts(pack))}
        self.rules = (*pack.rules, *(rule_of_check(key, check) for key, check in pack.checks.items()))
        self.rule_by_id = {rule.id: rule for rule in self.rules}
        self.variants = {variant.id: variant for variant in _variants(pack)}
        catalogue: list[Foundation | Treatment] = [*pack.foundations.values(), *pack.treatments.values()]
        self.flag_traits = sorted({key for entry in catalogue for key, value in entry.traits.items() if value is True})
        self.fact_scopes = {key: scope_of(key, fact) for key, fact in self.facts.items()}
        self.faults = [*repeats, *islice(broken_references(self), MAX_FAULTS)]
        if self.faults and strict:
            raise KnowledgeError("\n".join(map(self._in_english, self.faults)))
        self.rule_scopes = tuple(self._scope(rule) for rule in self.rules)

    def _scope(self, rule: Rule) -> Scope:
        scopes = {self.fact_scopes.get(fact, "site") for fact in rule.when}
        return next(scope for scope in _NARROWEST_FIRST if scope in scopes)

    def _in_english(self, fault: Fault) -> str:
        """For one who edits the built-in packs; `osnova rules check` gives the file and the line."""
        wording = self.pack.messages[str(fault.cause.wording)].en
        return f"{fault.path[0]} {fault.path[1]}: {wording.format_map(dict(fault.cause.values))}"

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


def merge(packs: Iterable[Pack]) -> tuple[Pack, list[Fault]]:
    sections: dict[str, Any] = {name: {} for name in Pack.model_fields if name != "rules"}
    rules: list[Rule] = []
    repeats = []
    for pack in packs:
        rules += pack.rules
        for name, merged in sections.items():
            for key, entry in getattr(pack, name).items():
                if key in merged:
                    repeats.append(Fault("format", (name, key), say("fault.declared_twice")))
                merged.setdefault(key, entry)
    return Pack.model_construct(rules=tuple(rules), **sections), repeats


def built_in_packs() -> list[Pack]:
    paths = pack_paths()
    try:
        return list(map(Pack.model_validate, parsed(paths)))
    except (yaml.YAMLError, ValidationError):
        return list(map(read_pack, paths))  # to name the file at fault


def read_pack(path: Path) -> Pack:
    try:
        return Pack.model_validate(parse_yaml(path.read_text(encoding="utf-8")))
    except (yaml.YAMLError, ValidationError) as error:
        raise KnowledgeError(f"{path}: {error}") from None


def pack_paths() -> list[Path]:
    """Rules fire, calculators of one stage run, and variants are listed, in the order of their packs."""
    root = Path(__file__).parent
    return [path for folder in _FOLDERS for path in sorted((root / folder).rglob("*.yaml"), key=Path.as_posix)]


@cache
def knowledge() -> KnowledgeBase:
    return KnowledgeBase(built_in_packs())
