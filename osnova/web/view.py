"""What the Consult page first shows of a result. It goes in one answer, so that its parts cannot disagree."""

from typing import Any

from engine.outcome import Decision, VariantOutcome
from explain.absences import absences
from explain.labels import hazard_title
from explain.language import Speaker, capitalised
from explain.path import deciding_path
from explain.pictures.costs import cost_unit
from explain.result import reason_data
from explain.sketch import sketch_data
from explain.steps import steps_data
from explain.story.trace import Trace
from explain.story.variants import size
from explain.sweep import CLOSE_PER_CENT
from explain.variant_lists import excess
from osnova.result import Result
from osnova.web.variant_view import check_data, variant_view

Data = dict[str, Any]


def view(result: Result) -> Data:
    """A project with no layers has only its sketch."""
    sketch, speak = result._sketch, result._speaker(None)
    advice = sketch_data(sketch, speak) | {"caution": speak.say("sketch.caution")}
    advice["leaning_name"] = sketch.outlook and sketch.outlook.leaning and speak(sketch.outlook.leaning.name)
    if result._decided:
        return _decided(result._decided, speak) | {"sketch": advice}
    unsurveyed = result.to_dict()
    shown = ("chosen", "hazards", "path", "notes", "assumptions", "questions")
    return {key: unsurveyed[key] for key in shown} | {"variants": [], "absences": [], "sketch": advice}


def _decided(decision: Decision, speak: Speaker) -> Data:
    trace = Trace(decision)
    return {
        "chosen": decision.chosen and variant_view(decision, decision.chosen, speak, trace),
        "hazards": [
            {
                "name": hazard_title(hazard, speak),
                "facts": [capitalised(speak.fact(fact, value)) for fact, value in hazard.values.items()],
                "reasons": [reason_data(reason, speak) for reason in hazard.reasons],
            }
            for hazard in decision.hazards
        ],
        "absences": list(map(speak, absences(decision))),
        "variants": [_row(decision, outcome, speak) for outcome in decision.variants],
        "path": steps_data(deciding_path(decision, speak, trace), speak),
        "rank_by": decision.rank_by,
        "cost_unit": cost_unit(decision.rates, speak),
        "indicative": decision.rates.indicative,
        "near_rival": _near_rival(decision, speak),
        "close_calls": list(map(speak, decision.close_calls)),
        "notes": [reason_data(note, speak) for note in decision.notes],
        "assumptions": [{"field": remark.field, "text": speak(remark.text)} for remark in decision.assumptions],
        "questions": [
            {"field": remark.field, "text": speak(remark.text), "decisive": remark.field in decision.decisive}
            for remark in decision.questions
        ],
    }


def _near_rival(decision: Decision, speak: Speaker) -> str | None:
    """A warning where the runner-up is so near that a small change of the ground may put it first."""
    for second in decision.variants[1:2]:
        is_peer = second.is_feasible and second.last_resort == decision.variants[0].last_resort
        if is_peer and (gap := excess(decision, second)) < CLOSE_PER_CENT:
            return speak.say("web.result.near_rival", name=second.variant.name, value=max(1, round(gap)))
    return None


def _row(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Data:
    entries = decision.base.pack.checks
    checks = [check for design in outcome.designs for check in design.checks]
    telling = [check for check in checks if not (check.passed and entries[check.id].fitted)]
    governing = max(telling, key=lambda check: check.ratio, default=None)
    if governing and governing.passed and not outcome.is_feasible:
        governing = None  # the checks that were made would flatter it
    return {
        "id": outcome.variant.id,
        "name": speak(outcome.variant.name),
        "status": outcome.status,
        "rank": outcome.rank,
        "last_resort": outcome.last_resort,
        "amount": {"cost": outcome.cost, "energy": outcome.energy_mj, "concrete": outcome.concrete_m3},
        "excess": excess(decision, outcome) if outcome.is_feasible else None,
        "governing": governing and check_data(governing, speak),
        "gist": capitalised(size(outcome, speak)) if outcome.is_feasible else speak(outcome.reasons[0].text),
    }
