"""A decision as one row of a table."""

from typing import Any

from engine.outcome import Decision
from explain.labels import hazard_title
from explain.language import Speaker
from explain.report.prose import support_name
from explain.result import rounded
from explain.variant_lists import excess

Row = dict[str, Any]
COLUMNS = (
    "file", "name", "status", "chosen", "chosen_name", "sizes", "cost", "currency", "indicative", "concrete_m3",
    "energy_mj", "runner_up", "runner_up_name", "runner_up_excess_percent", "hazards", "hazard_names", "measures",
    "measure_names", "feasible_count", "undecided_count", "assumption_count", "questions", "warnings", "error",
)  # fmt: skip


def error_row(file: str, error: str, speak: Speaker) -> Row:
    return dict.fromkeys(COLUMNS) | {"file": speak(file), "status": "error", "error": error}


def decision_row(file: str, decision: Decision, speak: Speaker) -> Row:
    """`status` is that of the best variant; `questions` are those whose answers can change the choice."""
    feasible = [outcome for outcome in decision.variants if outcome.is_feasible]
    undecided = sum(outcome.status == "undecided" for outcome in decision.variants)
    questions = (speak(question.text) for question in decision.questions if question.field in decision.decisive)
    row: Row = dict.fromkeys(COLUMNS) | {
        "file": speak(file),
        "name": decision.project.name and speak(decision.project.name),
        "status": "chosen" if feasible else "undecided" if undecided else "rejected",
        "hazards": [":".join(filter(None, (hazard.id, hazard.hazard_class))) for hazard in decision.hazards],
        "hazard_names": [hazard_title(hazard, speak) for hazard in decision.hazards],
        "feasible_count": len(feasible),
        "undecided_count": undecided,
        "assumption_count": len(decision.assumptions),
        "questions": list(dict.fromkeys(questions)),
    }
    if chosen := decision.chosen:
        row |= {
            "chosen": chosen.variant.id,
            "chosen_name": speak(chosen.variant.name),
            "sizes": [f"{support_name(design, speak)}: {speak(design.trial.label)}" for design in chosen.designs],
            "cost": chosen.cost,
            "currency": decision.rates.currency,
            "indicative": decision.rates.indicative,
            "concrete_m3": chosen.concrete_m3,
            "energy_mj": chosen.energy_mj,
            "measures": list(chosen.measures),
            "measure_names": [speak(decision.base.pack.measures[key].name) for key in chosen.measures],
        }
    for second in feasible[1:2]:
        row |= {"runner_up": second.variant.id, "runner_up_name": speak(second.variant.name)}
        row["runner_up_excess_percent"] = round(excess(decision, second), 1)
    return {key: rounded(value) for key, value in row.items()}
