"""The result as plain data: the contract of `osnova consult --json`."""

from typing import Any

from calculators.model.loads import Load
from calculators.model.records import Check
from calculators.model.remarks import Remark, Unknown
from engine.graph import Node
from engine.outcome import Decision, HazardFound, Reason, SupportDesign, VariantOutcome
from explain.adoption import adopted
from explain.formula import describe
from explain.labels import hazard_title, node_label
from explain.language import Speaker
from explain.limit_states import Account, Proviso, conditions, limit_states
from explain.path import path_data
from explain.sketch import sketch_data
from kb.base import NORM
from kb.text import Phrase

FORMAT = 1
Data = dict[str, Any]


def result_data(decision: Decision, speak: Speaker) -> Data:
    chosen, graph = decision.chosen, decision.graph
    data = {
        "format": FORMAT,
        "norm": NORM,
        "name": decision.case.project.name,
        "lang": speak.lang,
        "chosen": chosen.variant.id if chosen else None,
        "adopted": taken.variant.id if (taken := adopted(decision)) else None,
        **sketch_data(decision.sketch, speak),
        "hazards": [_hazard(hazard, speak) for hazard in decision.hazards],
        "variants": [_variant(decision, outcome, speak) for outcome in decision.variants],
        "rates": {"currency": decision.rates.currency, "indicative": decision.rates.indicative},
        "rank_by": decision.rank_by,
        "governing_borehole": decision.governing_borehole,
        "close_calls": [speak(call) for call in decision.close_calls],
        "conflicts": [speak(conflict) for conflict in decision.conflicts],
        "notes": [reason_data(note, speak) for note in decision.notes],
        "assumptions": [_remark(remark, speak) for remark in decision.assumptions],
        "questions": [
            _remark(remark, speak) | {"decisive": remark.field in decision.decisive} for remark in decision.questions
        ],
        "workings": [describe(working, speak) for working in decision.site_workings],
        "path": path_data(decision, speak),
        "graph": {
            "nodes": [_node(decision, node, speak) for node in graph.nodes.values()],
            "edges": [{"source": source, "target": target} for source, target in graph.edges],
        },
    }
    rounded_data: Data = rounded(data)
    return rounded_data


def rounded(value: Any) -> Any:
    """Six significant digits: more would differ between machines and mean nothing."""
    if isinstance(value, float):
        return float(f"{value:.6g}") + 0.0
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    return [rounded(item) for item in value] if isinstance(value, list) else value


def reason_data(reason: Reason, speak: Speaker) -> Data:
    source = reason.rule.source
    return {
        "rule": reason.rule.id,
        "kind": reason.kind,
        "source": speak.source(source),
        "basis": source.basis,
        "text": speak(reason.text),
        "missing": list(dict.fromkeys(need.field for need in reason.needs)),
        "node": reason.node,
    }


def _remark(remark: Remark, speak: Speaker) -> Data:
    return {"field": remark.field, "text": speak(remark.text)}


def _hazard(hazard: HazardFound, speak: Speaker) -> Data:
    values = {
        fact.rpartition(".")[2]: None
        if isinstance(value, Unknown)
        else value
        if isinstance(value, int | float | str)
        else speak(value)
        for fact, value in hazard.values.items()
    }
    return {
        "id": hazard.id,
        "name": hazard_title(hazard, speak),
        "class": hazard.hazard_class,
        "values": values,
        "reasons": [reason_data(reason, speak) for reason in hazard.reasons],
    }


def _variant(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Data:
    variant, measures = outcome.variant, speak.base.pack.measures
    return {
        "id": variant.id,
        "name": speak(variant.name),
        "foundation": variant.foundation_id,
        "treatment": variant.treatment_id,
        "status": outcome.status,
        "rank": outcome.rank,
        "last_resort": outcome.last_resort,
        "reasons": [reason_data(reason, speak) for reason in outcome.reasons],
        "measures": list(outcome.measures),
        "measure_details": [
            {"id": key, "name": speak(measures[key].name), "reasons": [reason_data(reason, speak) for reason in found]}
            for key, found in outcome.measures.items()
        ],
        "cost": outcome.cost,
        "energy_mj": outcome.energy_mj,
        "concrete_m3": outcome.concrete_m3,
        "borehole": outcome.borehole,
        "conflicts": [speak(conflict) for conflict in outcome.conflicts],
        "execution": [
            speak(entry.execution) for entry in (variant.foundation, variant.treatment) if entry and entry.execution
        ],
        "workings": [describe(working, speak) for working in outcome.workings],
        "quantities": dict(outcome.quantities),
        "supports": [_support(load, design, speak) for load, design in outcome.supports],
        "layout": [spot._asdict() for spot in outcome.layout],
        "limit_states": [
            _standing(each, speak) | {"name": speak(each.name)} for each in limit_states(decision, outcome)
        ],
        "conditions": [
            _standing(each, speak) | {"limit_state": each.limit_state} for each in conditions(decision, outcome)
        ],
    }


def _standing(record: Account | Proviso, speak: Speaker) -> Data:
    source = speak.source(record.source) if record.source else None
    return {"id": record.id, "status": record.status, "text": speak(record.text), "source": source}


def _support(load: Load, design: SupportDesign, speak: Speaker) -> Data:
    return {
        "name": load.names[0],
        "size": speak(design.trial.label),
        "design": design.trial.under(load if load in design.trial.mark.members else design.trial.mark).design(),
        "checks": [_check(check, speak) for check in design.checks],
        "workings": [describe(working, speak) for working in design.workings],
    }


def _check(check: Check, speak: Speaker) -> Data:
    entry = speak.base.pack.checks[check.id]
    return {
        "id": check.id,
        "name": speak(entry.name),
        "value": check.value,
        "limit": check.limit,
        "unit": entry.unit,
        "passed": check.passed,
        "combination": speak(check.combination) if isinstance(check.combination, Phrase) else check.combination,
        "situation": check.situation,
    }


def _node(decision: Decision, node: Node, speak: Speaker) -> Data:
    data = {"id": node.id, "kind": node.kind, "key": node.key, "label": node_label(decision, node, speak)}
    if node.kind == "rule":
        source = node.record.rule.source
        data |= {"source": speak.source(source), "basis": source.basis}
    return data
