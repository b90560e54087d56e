"""All that the page can show of one variant. It is asked for when the variant is opened."""

from typing import Any

from calculators.model.records import Check
from engine.outcome import Decision, SupportDesign, VariantOutcome
from explain.drawings.sketches import sketches
from explain.drawings.svg import view_svg
from explain.language import Speaker, capitalised
from explain.limit_states import conditions, limit_states
from explain.path import variant_path
from explain.report.prose import support_name
from explain.result import reason_data
from explain.steps import steps_data, workings_data
from explain.story.trace import Trace
from explain.table_values import table_values

Data = dict[str, Any]
_MOST_NAMES = 2


def variant_view(decision: Decision, outcome: VariantOutcome, speak: Speaker, trace: Trace | None = None) -> Data:
    variant, measures, trace = outcome.variant, decision.base.pack.measures, trace or Trace(decision)
    return {
        "id": variant.id,
        "name": speak(variant.name),
        "status": outcome.status,
        "borehole": outcome.borehole if len(decision.project.site.boreholes) > 1 else None,
        "reasons": [reason_data(reason, speak) for reason in outcome.reasons],
        "conditions": [
            {"text": speak(each.text), "status": each.status, "source": each.source and speak.source(each.source)}
            for each in conditions(decision, outcome)
        ],
        "limit_states": [
            {
                "name": speak(each.name),
                "status": each.status,
                "standing": speak.say(f"limit_state.{each.status}"),
                "text": speak(each.text),
            }
            for each in limit_states(decision, outcome)
        ],
        "measures": [speak(measures[key].name) for key in outcome.measures],
        "warnings": list(map(speak, (*outcome.conflicts, *table_values(outcome)))),
        "execution": [
            speak(part.execution) for part in (variant.foundation, variant.treatment) if part and part.execution
        ],
        "designs": [_design(trace, outcome, design, speak) for design in outcome.designs],
        "sketch": _sketch(outcome, speak) if outcome.designs else None,
        "layout": _layout(outcome),
        "path": steps_data(variant_path(decision, outcome, speak, trace), speak),
    }


def _few_names(design: SupportDesign, speak: Speaker) -> str:
    load = design.trial.load
    if load.kind == "building" or len(load.names) <= _MOST_NAMES:
        return support_name(design, speak)
    return speak.say("web.variant.and_others", name=load.names[0], count=len(load.names) - 1)


def _sketch(outcome: VariantOutcome, speak: Speaker) -> str:
    """Of the foundation under the heaviest load."""
    heaviest = max(outcome.designs, key=lambda design: design.trial.load.n_kn)
    return view_svg(sketches([heaviest.trial], [_few_names(heaviest, speak)], speak))


def _design(trace: Trace, outcome: VariantOutcome, design: SupportDesign, speak: Speaker) -> Data:
    entries = speak.base.pack.checks
    return {
        "supports": _few_names(design, speak),
        "all_supports": support_name(design, speak),
        "size": capitalised(speak(design.trial.label)),
        "checks": [
            check_data(check, speak)
            | {
                "fitted": entries[check.id].fitted and check.passed,
                "source": speak.source(entries[check.id].source),
                "combination": check.combination and speak(check.combination),
                "workings": workings_data(trace.workings_of(outcome, check), speak),
            }
            for check in design.checks
        ],
    }


def check_data(check: Check, speak: Speaker) -> Data:
    entry = speak.base.pack.checks[check.id]
    return {
        "id": check.id,
        "name": speak(entry.name),
        "condition": f"{speak(check.value)} {'≤' if check.passed else '>'} {speak.quantity(check.limit, entry.unit)}",
        "ratio": check.ratio,
        "passed": check.passed,
    }


def _layout(outcome: VariantOutcome) -> list[Data]:
    """A point on a wall also has `reach_m`: from it to one end of the piece of wall that it stands for."""
    if not outcome.layout:
        return []
    case, found = outcome.designs[0].trial.case, []
    spots = [case.plan.spots[index] for load in case.marks.supports for index in load.places.spots.tolist()]
    for settled, spot in zip(outcome.layout, spots, strict=True):
        reach_m = [spot.dx * spot.length_m / 2, spot.dy * spot.length_m / 2]
        found.append(settled._asdict() | {"reach_m": reach_m[::-1] if case.plan.turned else reach_m})
    return found
