"""What an exercise asks: the key number, the variants to choose from, and the reasons to choose from."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from calculators.model.records import Working
from engine.outcome import Decision, SupportDesign, VariantOutcome
from explain.formula import symbol
from explain.language import Speaker
from explain.report.prose import lowered, support_name
from explain.rulebook.rules import rule_name
from explain.story.trace import Trace
from explain.story.variants import WAYS, deciding_reasons, plainest, way_of
from kb.rule import Rule
from kb.yaml_loader import parse_yaml
from osnova.generator.dice import Data, Dice

ORDINARY = "ordinary"
_ON_COST = ("cheapest", "dearer")
_VARIANTS_ASKED, _REASONS_ASKED = 6, 5


@cache
def syllabus() -> Data:
    data: Data = parse_yaml(Path(__file__).with_name("syllabus.yaml").read_text(encoding="utf-8"))
    return data


def shuffled(dice: Dice, keys: Iterable[str]) -> list[str]:
    left = list(dict.fromkeys(keys))
    return [left.pop(dice.one_of(range(len(left)))) for _ in range(len(left))]


@dataclass(frozen=True)
class KeyNumber:
    """A working on the site, or on one design of a variant."""

    working: Working
    outcome: VariantOutcome | None = None
    design: SupportDesign | None = None

    def question(self, speak: Speaker) -> str:
        formula, about = speak.base.pack.formulas[self.working.formula], self.working.about
        name = lowered(speak(formula.name)) + (f" ({speak(about)})" if about else "")
        asked = speak.say("teach.ask.number", name=name, symbol=self.label(speak), source=speak.source(formula.source))
        if not (self.outcome and self.design):
            return asked
        variant, support = lowered(speak(self.outcome.variant.name)), support_name(self.design, speak)
        trial = speak.say("teach.ask.trial", name=variant, support=support, size=self.design.trial.label)
        pressures = [each.value for each in self.design.workings if each.formula == "mean_pressure"]
        return " ".join([trial, *(speak.say("teach.ask.pressure", value=each) for each in pressures[:1]), asked])

    def label(self, speak: Speaker) -> str:
        formula = speak.base.pack.formulas[self.working.formula]
        return ", ".join(filter(None, (symbol(formula.symbol), speak.unit(formula.unit).strip())))


def key_number(decision: Decision, topic: str) -> KeyNumber | None:
    """Under the heaviest support of the plain foundation or of the winner, or else on the site."""
    found = []
    for outcome in filter(None, (plainest(decision), decision.chosen)):
        for design in sorted(outcome.designs, key=lambda design: -design.trial.load.n_kn)[:1]:
            found += [KeyNumber(working, outcome, design) for working in design.workings]
    found += map(KeyNumber, decision.site_workings)
    formulas, numbers = decision.base.pack.formulas, syllabus()["numbers"]
    for key in (*numbers.get(topic, ()), *numbers[ORDINARY]):
        least = syllabus()["least_cm"] if formulas[key].unit == "cm" else 0
        if worth := [each for each in found if each.working.formula == key and each.working.value > least]:
            return worth[0]
    return None


def variants(decision: Decision, dice: Dice) -> list[VariantOutcome]:
    """The plain foundation, the best of each way out and some that fail, in the catalogue's order."""
    judged = [each for each in decision.variants if each.status not in ("not_applicable", "undecided")]
    by_id = {each.variant.id: each for each in judged}
    best = [each for way in WAYS for each in [each for each in judged if way_of(each.variant) == way][:1]]
    rejected = shuffled(dice, sorted(key for key, each in by_id.items() if each.status == "rejected"))
    ranked = [plainest(decision), *judged[:1], *best, *(by_id[key] for key in (*rejected[:2], *shuffled(dice, by_id)))]
    unlike: dict[str, VariantOutcome] = {}  # a treatment is asked about once
    for each in ranked:
        unlike.setdefault(each.variant.treatment_id or each.variant.id, each)
    order = list(decision.base.variants)
    return sorted(list(unlike.values())[:_VARIANTS_ASKED], key=lambda each: order.index(each.variant.id))


def true_reasons(decision: Decision) -> list[str]:
    """What becomes of the plain foundation: the rules that stop it, or else `cheapest` or `dearer`."""
    first = plainest(decision)
    if not first.is_feasible:
        return [reason.rule.id for reason in first.reasons if reason.kind != "advice"]
    if first.last_resort and first.status != "chosen":
        return [reason.rule.id for reason in deciding_reasons(Trace(decision), first)] or ["dearer"]
    return ["cheapest" if first.status == "chosen" else "dearer"]


def reasons(decision: Decision, dice: Dice, speak: Speaker) -> dict[str, str]:
    """One true reason among false ones, in words that give no number away."""
    true, rules = true_reasons(decision), decision.base.rule_by_id
    false = [key for key in _false_reasons(decision, dice) if key not in true]
    asked = shuffled(dice, list(dict.fromkeys([true[0], *false]))[:_REASONS_ASKED])
    return {key: _worded(rules[key], speak) if key in rules else speak.say(f"teach.reason.{key}") for key in asked}


def _false_reasons(decision: Decision, dice: Dice) -> Iterator[str]:
    """Whether a sound variant is the cheapest hangs on rates, so the two reasons about cost are never both offered."""
    if true_reasons(decision)[0] not in _ON_COST:
        yield dice.one_of(_ON_COST)
    yield from shuffled(dice, syllabus()["usual_bans"])[:1]
    yield from shuffled(dice, (f"check.{key}" for key in syllabus()["usual_checks"]))


def _worded(rule: Rule, speak: Speaker) -> str:
    return speak.say(f"teach.reason.{'check' if rule.id.startswith('check.') else 'rule'}", name=rule_name(rule, speak))
