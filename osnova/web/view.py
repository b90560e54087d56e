"""All that the Consult page shows of a result. It goes in one answer, so that its parts cannot disagree."""

from typing import Any

from calculators.model.records import Check
from engine.outcome import Decision, SupportDesign, VariantOutcome
from explain.chains import Chains
from explain.labels import hazard_title
from explain.language import Speaker, capitalised
from explain.pictures.costs import cost_unit
from explain.pictures.figures import figure
from explain.result import reason_data
from explain.variant_lists import by_reason, excess

Data = dict[str, Any]


def view(decision: Decision, speak: Speaker) -> Data:
    chains = Chains(decision, speak)
    variants = [_variant(decision, outcome, speak) | {"chain": chains.of(outcome)} for outcome in decision.variants]
    fallen = (
        members
        for status in ("undecided", "rejected", "not_applicable")
        for members in by_reason([outcome for outcome in decision.variants if outcome.status == status])
    )
    return {
        "chosen": decision.chosen.variant.id if decision.chosen else None,
        "hazards": [
            {
                "name": hazard_title(hazard, speak),
                "facts": [capitalised(speak.fact(fact, value)) for fact, value in hazard.values.items()],
                "reasons": [reason_data(reason, speak) for reason in hazard.reasons],
            }
            for hazard in decision.hazards
        ],
        "variants": variants,
        "groups": [[outcome.variant.id for outcome in members] for members in fallen],
        "details": chains.details,
        "soil": figure(decision, "soil", None, speak),
        "rank_by": decision.rank_by,
        "cost_unit": cost_unit(decision.rates, speak),
        "indicative": decision.rates.indicative,
        "close_calls": list(map(speak, decision.close_calls)),
        "notes": [reason_data(note, speak) for note in decision.notes],
        "assumptions": [{"field": remark.field, "text": speak(remark.text)} for remark in decision.assumptions],
        "questions": [
            {"field": remark.field, "text": speak(remark.text), "decisive": remark.field in decision.decisive}
            for remark in decision.questions
        ],
    }


def _variant(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Data:
    variant, measures = outcome.variant, decision.base.pack.measures
    checks = [check for design in outcome.designs for check in design.checks if check.id != "founding_depth"]
    governing = max(checks, key=lambda check: check.ratio, default=None)
    if governing and governing.passed and not outcome.is_feasible:
        governing = None  # the checks that were made would flatter it
    return {
        "id": variant.id,
        "name": speak(variant.name),
        "status": outcome.status,
        "rank": outcome.rank,
        "last_resort": outcome.last_resort,
        "amount": {"cost": outcome.cost, "energy": outcome.energy_mj, "concrete": outcome.concrete_m3},
        "excess": excess(decision, outcome) if outcome.is_feasible else None,
        "governing": governing and _check(decision, governing, speak),
        "borehole": outcome.borehole,
        "reasons": [reason_data(reason, speak) for reason in outcome.reasons],
        "measures": [speak(measures[key].name) for key in outcome.measures],
        "conflicts": list(map(speak, outcome.conflicts)),
        "execution": [
            speak(part.execution) for part in (variant.foundation, variant.treatment) if part and part.execution
        ],
        "designs": [_design(decision, design, speak) for design in outcome.designs],
        "section": figure(decision, "section", outcome, speak) if outcome.designs else None,
    }


def _design(decision: Decision, design: SupportDesign, speak: Speaker) -> Data:
    return {
        "supports": speak(design.trial.load.names),
        "size": speak(design.trial.label),
        "checks": [_check(decision, check, speak) for check in design.checks],
    }


def _check(decision: Decision, check: Check, speak: Speaker) -> Data:
    entry = decision.base.pack.checks[check.id]
    sign = "≤" if check.passed else ">"
    return {
        "name": speak(entry.name),
        "condition": f"{speak(check.value)} {sign} {speak.quantity(check.limit, entry.unit)}",
        "ratio": check.ratio,
        "passed": check.passed,
    }
