"""The second half of the path: the plain foundation, the ways out, the choice and what goes with it."""

from collections.abc import Iterator, Sequence

from engine.outcome import Decision, Reason, VariantOutcome
from explain.labels import check_line, utilised_checks
from explain.language import Speaker, capitalised
from explain.limit_states import conditions
from explain.pictures.costs import cost_unit
from explain.story.step import Option, Statement, Step, Value
from explain.story.trace import TEXTBOOK_SECTIONS, Trace
from explain.variant_lists import excess
from kb.base import Variant
from kb.text import Source

WAYS = ("treat", "pass", "spread")
_MOST_OPTIONS = 3
_MOST_STATEMENTS = 2
_MOST_CHECKS = 4


def plainest(decision: Decision) -> VariantOutcome:
    """What one would build on good ground: the catalogue's first foundation that suits the supports."""
    order = {key: place for place, key in enumerate(decision.base.variants)}
    return min(
        decision.variants,
        key=lambda each: (each.status == "not_applicable", each.variant.treatment is not None, order[each.variant.id]),
    )


def way_of(variant: Variant) -> str:
    """Improve the soil, pass through it, or stay on it with another shape."""
    if variant.foundation.family == "pile":
        return "pass"
    return "treat" if variant.treatment or variant.foundation.traits.get("rammed") else "spread"


def size(outcome: VariantOutcome, speak: Speaker) -> str:
    """Of the foundation under the heaviest load."""
    heaviest = max(outcome.designs, key=lambda design: design.trial.load.n_kn).trial
    if len(outcome.designs) == 1:
        return speak(heaviest.label)
    return speak.say("path.size_under", size=heaviest.label, name=heaviest.load.names[0])


def _priced(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    cost = speak.say("path.cost", value=outcome.cost, unit=cost_unit(decision.rates, speak))
    if outcome.status != "chosen":
        message = "path.excess" if decision.rank_by == "cost" else "path.excess_in"
        cost += speak.say(message, value=excess(decision, outcome), measure=speak.say(f"word.by_{decision.rank_by}"))
    return f"{size(outcome, speak)}; {cost}".removesuffix(".")


def standing(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> str:
    """A feasible variant's size and cost; any other's main reason, or what it waits for."""
    if outcome.is_feasible:
        return _priced(decision, outcome, speak) + f"; {speak.say('path.last_resort')}" * outcome.last_resort + "."
    main = outcome.reasons[0]
    return f"{speak.say(f'status.{outcome.status}')}. {speak(main.needs[0].text if main.needs else main.text)}"


def deciding_reasons(trace: Trace, outcome: VariantOutcome) -> list[Reason]:
    """Why it fails; or else why it is a last resort; or else how it meets the site's conditions."""
    told = [*outcome.reasons, *(reason for reasons in outcome.measures.values() for reason in reasons)]
    last_resort = [reason for reason in told if reason.rule.then.settings.get("last_resort")]
    last_resort.sort(key=lambda reason: not trace.hazards_of(reason.rule))
    if not outcome.is_feasible:
        return last_resort[:1] + outcome.reasons[:1]
    special = [each for each in outcome.reasons if trace.hazards_of(each.rule) and each.rule.source.basis != "paper"]
    return (last_resort or special)[:1]


def judged(trace: Trace, outcome: VariantOutcome, speak: Speaker) -> Step:
    """One variant's verdict."""
    verdict = ("last_resort" if outcome.last_resort else "feasible") if outcome.is_feasible else outcome.status
    reasons = deciding_reasons(trace, outcome)
    step = Step("verdict", speak.say(f"path.verdict.{verdict}", name=outcome.variant.name), outcome=outcome)
    step.status, step.nodes = outcome.status, [*(reason.node for reason in reasons), outcome.node]
    if outcome.is_feasible:
        step.statements.append(Statement(f"{capitalised(_priced(trace.decision, outcome, speak))}."))
    elif outcome.status == "undecided" and any(design.checks for design in outcome.designs):
        step.statements.append(Statement(speak.say("path.tried", size=size(outcome, speak))))
    step.statements += [Statement.of(reason, speak) for reason in reasons]
    return step


def plain(trace: Trace, outcome: VariantOutcome, speak: Speaker) -> Step:
    step = judged(trace, outcome, speak)
    step.kind = "plain"
    if outcome.is_feasible:
        step.status, step.values = "feasible", _governing(trace, outcome, speak)
    return step


def _governing(trace: Trace, outcome: VariantOutcome, speak: Speaker) -> list[Value]:
    design = max(outcome.designs, key=lambda design: design.trial.load.n_kn)
    checks = [check for check in design.checks if not speak.base.pack.checks[check.id].fitted]
    shown = sorted(checks, key=lambda check: -check.ratio)[:1]
    shown += [check for check in utilised_checks(design) if check.id.endswith("settlement") and check not in shown]
    return [Value(check_line(check, speak), "feasible", trace.workings_of(outcome, check)) for check in shown]


def checked(trace: Trace, outcome: VariantOutcome, speak: Speaker) -> Step:
    """A sized variant's checks: those that fail, and then those nearest to their limits."""
    worst = {}
    for check in sorted((check for design in outcome.designs for check in design.checks), key=lambda c: c.ratio):
        if not (check.passed and speak.base.pack.checks[check.id].fitted):
            worst[check.id] = check
    shown = sorted(worst.values(), key=lambda check: -check.ratio)[:_MOST_CHECKS]
    message = "path.sized" if outcome.is_feasible else "path.tried"
    return Step(
        "checks",
        speak.say("path.checks"),
        [Statement(speak.say(message, size=size(outcome, speak)))],
        [
            Value(check_line(each, speak), "feasible" if each.passed else "rejected", trace.workings_of(outcome, each))
            for each in shown
        ],
        nodes=list(outcome.size_nodes),
        outcome=outcome,
    )


def ways_out(trace: Trace, first: VariantOutcome, speak: Speaker) -> Step | None:
    """What is done about the conditions that trouble the plain foundation. Nothing if it wins or has no trouble."""
    if first.status == "chosen" or (first.status == "undecided" and not trace.decision.chosen):
        return None
    reasons, step = deciding_reasons(trace, first), Step("ways_out", speak.say("path.ways_out"))
    troubling = [key for reason in reasons for key in trace.hazards_behind(reason)]
    if trace.decision.project.purpose == "strengthening":
        step.statements = [Statement(speak.say("path.ways.strengthening"))]
    else:
        for key in [key for key in dict.fromkeys(troubling) if key in TEXTBOOK_SECTIONS][:_MOST_STATEMENTS]:
            source = Source(doc="shvets", clause=TEXTBOOK_SECTIONS[key], basis="textbook")
            step.statements.append(Statement(speak.say(f"path.ways.{key}"), source))
            step.nodes.append(f"hazard:{key}")
    if not step.statements and first.status != "rejected" and not first.last_resort:
        return None
    step.statements = step.statements or [Statement(speak.say("path.ways.ordinary"))]
    step.nodes = step.nodes or [first.node]
    return step


def ways(decision: Decision, first: VariantOutcome, speak: Speaker) -> Iterator[Step]:
    others = [each for each in decision.variants if each is not first and each.status != "not_applicable"]
    for way in WAYS:
        if members := [each for each in others if way_of(each.variant) == way]:
            shown = _telling(members, first)
            title = "path.way.strengthen" if (way, decision.project.purpose) == ("spread", "strengthening") else ""
            yield Step(
                "way",
                speak.say(title or f"path.way.{way}"),
                options=[Option(each, speak(each.variant.name), standing(decision, each, speak)) for each in shown],
                nodes=[each.node for each in shown],
            )


def _telling(members: Sequence[VariantOutcome], first: VariantOutcome) -> list[VariantOutcome]:
    """The best two that differ in kind, and the most usual one that fails."""
    feasible: dict[str, VariantOutcome] = {}
    for each in (each for each in members if each.is_feasible):
        feasible.setdefault(each.variant.treatment_id or each.variant.id, each)
    failing = [each for each in members if not each.is_feasible]
    failing.sort(
        key=lambda each: (
            each.variant.foundation_id != first.variant.foundation_id,
            "rammed" in each.variant.foundation.traits,
            each.status != "rejected",
            each.reasons[0].rule is first.reasons[0].rule,
        )
    )
    unlike: dict[str, VariantOutcome] = {}
    for each in failing:
        unlike.setdefault(each.reasons[0].rule.id, each)
    best = list(feasible.values())[: _MOST_OPTIONS - 1]
    return best + list(unlike.values())[: 1 if best else _MOST_OPTIONS - 1]


def choice(trace: Trace, speak: Speaker) -> Step:
    decision, chosen = trace.decision, trace.decision.chosen
    if chosen is None:
        return _no_choice(decision, speak)
    step = Step("choice", speak.say("path.choice", name=chosen.variant.name), status="chosen", outcome=chosen)
    reasons = [reason for reason in chosen.reasons if reason.kind == "rank"]
    reasons += [] if chosen is plainest(decision) else deciding_reasons(trace, chosen)
    step.statements = [Statement(capitalised(standing(decision, chosen, speak)))]
    step.statements += [Statement.of(reason, speak) for reason in reasons]
    step.nodes = [*(reason.node for reason in reasons), chosen.node, "choice:choice"]
    return step


def _no_choice(decision: Decision, speak: Speaker) -> Step:
    if not any(outcome.status == "undecided" for outcome in decision.variants):
        said = [Statement(speak.say("path.none_feasible_text"))]
        return Step("choice", speak.say("path.none_feasible"), said, nodes=["choice:choice"], status="rejected")
    asked = [question for question in decision.questions if question.field in decision.decisive][:_MOST_OPTIONS]
    said = [Statement(text) for text in dict.fromkeys(speak(question.text) for question in asked)]
    nodes = [*(f"question:{question.field}" for question in asked), "choice:choice"]
    return Step("choice", speak.say("path.none_proved"), said, nodes=nodes, status="undecided")


def protection(trace: Trace, outcome: VariantOutcome, speak: Speaker) -> Step | None:
    """The measures, with the reason for the weightiest, and what was left unchecked."""
    unchecked = [each for each in conditions(trace.decision, outcome) if each.status == "not_checked"]
    if not outcome.measures and not unchecked:
        return None
    measures, told = speak.base.pack.measures, deciding_reasons(trace, outcome)
    shown = [
        reason
        for key in sorted(outcome.measures, key=lambda key: not measures[key].cost)
        for reason in outcome.measures[key][:1]
        if trace.hazards_of(reason.rule) and not reason.rule.then.hazard and reason not in told
    ][:1]
    step = Step("protection", speak.say("path.protection"), outcome=outcome)
    step.statements = [Statement(speak(each.text), each.source) for each in unchecked]
    step.statements += [Statement.of(reason, speak) for reason in shown]
    step.values = [Value(speak(measures[key].name)) for key in outcome.measures]
    step.nodes = [reason.node for reason in shown] + [f"measure:{outcome.variant.id}:{key}" for key in outcome.measures]
    step.nodes = step.nodes or [outcome.node]
    return step
