"""An exercise from its number."""

from dataclasses import dataclass

from engine.consultation import decide
from engine.outcome import Decision, VariantOutcome
from explain.language import Speaker
from explain.path import deciding_path
from explain.report.prose import lowered
from explain.story.step import Step
from explain.story.variants import plainest
from kb.base import KnowledgeBase, knowledge
from kb.text import Lang
from osnova.errors import one_of, refusal
from osnova.generator import conditions, generate
from osnova.generator.dice import Data, Dice
from osnova.readers.project import load
from osnova.teaching import questions
from osnova.teaching.questions import ORDINARY, KeyNumber

LARGEST_SEED = 999_999
_ATTEMPTS = 8


@dataclass(frozen=True)
class Exercise:
    """`reasons` are the wordings to choose from, by id. `path` is the solution."""

    seed: int
    project: Data
    decision: Decision
    speak: Speaker
    number: KeyNumber | None
    variants: list[VariantOutcome]
    reasons: dict[str, str]
    path: list[Step]

    @property
    def title(self) -> str:
        return self.speak.say("teach.exercise.title", seed=self.seed)

    @property
    def asks(self) -> dict[str, str]:
        """The question of each part, in order."""
        speak, first = self.speak, lowered(self.speak(plainest(self.decision).variant.name))
        return {
            "hazards": speak.say("teach.ask.hazards"),
            **({"number": self.number.question(speak)} if self.number else {}),
            "choice": speak.say("teach.ask.choice"),
            "reason": speak.say("teach.ask.reason", name=first),
        }


def topics() -> tuple[str, ...]:
    return (ORDINARY, *conditions())


def topic_of(seed: int) -> str:
    """Consecutive numbers go round all the topics, in a new order each round."""
    turn, place = divmod(seed - 1, len(topics()))
    return questions.shuffled(Dice(turn, "topics"), topics())[place]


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
    return Exercise(
        seed,
        project,
        decision,
        speak,
        questions.key_number(decision, topic),
        questions.variants(decision, dice),
        questions.reasons(decision, dice, speak),
        deciding_path(decision, speak),
    )
