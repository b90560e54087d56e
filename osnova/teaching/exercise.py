"""An exercise from its number."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from engine.consultation import decide
from engine.effects import Firing
from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from kb.base import KnowledgeBase, knowledge
from kb.text import Lang
from kb.yaml_loader import parse_yaml
from osnova.errors import one_of, refusal
from osnova.generator import conditions, generate
from osnova.generator.dice import Data, Dice
from osnova.readers.project import load

ORDINARY = "ordinary"
LARGEST_SEED = 999_999
_ATTEMPTS = 8
_VARIANTS_ASKED = 5
_CALCULATIONS_ASKED = 8


@dataclass(frozen=True)
class Exercise:
    """`calculations` maps each calculator that is asked about to the firings that demand it, if any do."""

    seed: int
    project: Data
    decision: Decision
    speak: Speaker
    calculations: dict[str, list[Firing]]
    variants: list[VariantOutcome]

    @property
    def title(self) -> str:
        return self.speak.say("teach.exercise.title", seed=self.seed)


@cache
def syllabus() -> Data:
    data: Data = parse_yaml(Path(__file__).with_name("syllabus.yaml").read_text(encoding="utf-8"))
    return data


def topics() -> tuple[str, ...]:
    return (ORDINARY, *conditions())


def topic_of(seed: int) -> str:
    """Consecutive numbers go round all the topics, in a new order each round."""
    turn, place = divmod(seed - 1, len(topics()))
    return _shuffled(Dice(turn, "topics"), topics())[place]


def exercise(seed: int, topic: str | None = None, lang: Lang = "en", rules: KnowledgeBase | None = None) -> Exercise:
    """A site where nothing is feasible, or that is ordinary only in name, is drawn again."""
    if not 1 <= seed <= LARGEST_SEED:
        raise refusal("teach.refused.seed", most=LARGEST_SEED)
    topic = topic or topic_of(seed)
    one_of(topic, topics(), "--condition")
    base = rules or knowledge()
    speak, wanted = Speaker(lang, base), [] if topic == ORDINARY else [topic]
    for attempt in range(_ATTEMPTS):
        project = generate(seed * _ATTEMPTS + attempt, wanted, plain=True, lang=lang)
        project["name"] = speak.say("teach.exercise.title", seed=seed)
        decision = decide(load(project), matcher="builtin", base=base)
        if decision.chosen and (wanted or not decision.hazards):
            break
    dice = Dice(seed, "questions")
    variants = _variants(decision, dice)
    return Exercise(seed, project, decision, speak, _calculations(decision, variants, dice), variants)


def _shuffled(dice: Dice, keys: Iterable[str]) -> list[str]:
    left = list(dict.fromkeys(keys))
    return [left.pop(dice.one_of(range(len(left)))) for _ in range(len(left))]


def _variants(decision: Decision, dice: Dice) -> list[VariantOutcome]:
    """The usual ones and the chosen one; then those that a hazard's own rule forbids, and other rejected ones."""
    suited = {outcome.variant.id: outcome for outcome in decision.variants if outcome.status != "not_applicable"}
    usual = [key for line in syllabus()["variants"] for key in [key for key in line if key in suited][:1]]
    rejected = _shuffled(dice, sorted(key for key, outcome in suited.items() if outcome.status == "rejected"))
    hazards = {hazard.id for hazard in decision.hazards}
    forbidden = [key for key in rejected if any(r.rule.id.partition(".")[0] in hazards for r in suited[key].reasons)]
    chosen = [decision.chosen.variant.id] if decision.chosen else []
    ranked = [*usual, *chosen, *forbidden[:1], *rejected[:1], *_shuffled(dice, sorted(suited))]
    unlike: dict[str, str] = {}  # a treatment is asked about once
    for key in ranked:
        unlike.setdefault(suited[key].variant.treatment_id or key, key)
    asked = list(unlike.values())[:_VARIANTS_ASKED]
    return [suited[key] for key in decision.base.variants if key in asked]


def _calculations(decision: Decision, variants: Sequence[VariantOutcome], dice: Dice) -> dict[str, list[Firing]]:
    """Those of the site's hazards, some that any site needs, and some of hazards that the site does not have."""
    others = decision.base.variants.keys() - {outcome.variant.id for outcome in variants}
    demanded: dict[str, list[Firing]] = {}
    for node in decision.graph.nodes.values():
        if node.kind == "rule" and node.record.applies and node.subject.partition("/")[0] not in others:
            for key in node.record.rule.then.demand:
                demanded.setdefault(key, []).append(node.record)
    listed, hazards = syllabus()["calculations"], [hazard.id for hazard in decision.hazards]
    own = [key for hazard in hazards for key in listed.get(hazard, ())]
    special = _shuffled(dice, (key for key in own if key in demanded))[:3]
    usual = _shuffled(dice, (key for key in listed[ORDINARY] if key in demanded))[: dice.one_of((1, 2))]
    absent = _shuffled(dice, (key for keys in listed.values() for key in keys if key not in {*demanded, *own}))
    absent = [key for key in absent if key not in listed[ORDINARY]]
    asked = [*special, *usual, *absent][:_CALCULATIONS_ASKED]
    return {key: demanded.get(key, []) for key in _shuffled(dice, asked)}
