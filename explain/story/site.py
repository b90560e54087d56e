"""The first half of the path: what is given, which conditions it shows, and what they make one calculate."""

from collections.abc import Iterator, Sequence

from calculators.model.records import Working
from engine.graph import Node
from engine.outcome import Decision, HazardFound, Reason, VariantOutcome
from explain.absences import absences
from explain.formula import symbol
from explain.labels import check_line, hazard_title, node_label
from explain.language import Speaker, capitalised
from explain.report.prose import lowered
from explain.story.step import Statement, Step, Value
from explain.story.trace import Trace
from kb.rule import Condition

_MOST_STEPS = 4
_MOST_LAYERS = 6
_MOST_VALUES = 3
_SIGNS = {"above": ">", "below": "<", "at_least": "≥", "at_most": "≤"}
_WEAKENED = {"phi_deg": ("φ", "deg"), "c_kpa": ("c", "kPa"), "e_mpa": ("E", "MPa")}


def given(decision: Decision, speak: Speaker) -> Step:
    case, nodes = decision.case, decision.graph.nodes
    strata, water_m = case.works.strata, case.works.water_m
    layers = [
        speak.say("path.layer", name=each.name, top=each.top_m, bottom=each.bottom_m) for each in strata[:_MOST_LAYERS]
    ]
    layers += [speak.say("path.more_layers", count=len(strata) - len(layers))] if len(strata) > len(layers) else []
    ground = "path.ground_at" if case.borehole and len(case.project.site.boreholes) > 1 else "path.ground"
    said = [speak.say(ground, name=case.borehole, layers="; ".join(layers))]
    if water_m <= strata[-1].bottom_m:
        said.append(speak.say("path.water", value=water_m))
    if structure := case.project.building.structure:
        said.append(speak.say("path.structure", structure=speak.say(f"word.{structure}")))
    for is_wall, message in ((False, "path.load"), (True, "path.wall_load")):
        if loads := [load.n_kn for load in case.loads if load.is_wall == is_wall]:
            said.append(speak.say(message, value=max(loads)))
    inputs = [node.id for node in nodes.values() if node.kind == "input" and node.key != "catalogue"]
    return Step("given", speak.say("path.given"), [Statement(" ".join(said))], nodes=inputs)


def conditions(trace: Trace, start: Step, followed: Sequence[VariantOutcome], speak: Speaker) -> list[Step]:
    """The more conditions there are, the fewer steps each gets. `followed` are the variants whose results are shown."""
    hazards = trace.decision.hazards
    if not hazards:
        return [_ordinary(trace, speak).after([start], speak.say("path.link.shows"))]
    steps: list[Step] = []
    for hazard in hazards:
        sign, found = _sign(trace, hazard, speak), _found(trace, hazard, speak)
        demanded = _demanded(trace, hazard, followed, speak)
        if len(hazards) == 1 and sign.statements and (found.statements or found.values):
            steps.append(sign.after([start], speak.say("path.link.shows")))
            steps.append(found.after([sign], speak.say("path.link.so")))
        else:
            steps.append(_joined(found, sign, found).after([start], speak.say("path.link.shows")))
        if demanded and len(hazards) <= _MOST_STEPS // 2:
            steps.append(demanded.after([steps[-1]], speak.say("path.link.demands")))
        elif demanded:
            steps[-1].values += demanded.values[:2]
            steps[-1].nodes += demanded.nodes
    if len(steps) > _MOST_STEPS:
        rest = steps[_MOST_STEPS - 1 :]
        steps[_MOST_STEPS - 1 :] = [_joined(rest[0], *rest).after([start], rest[0].link)]
        steps[-1].title, steps[-1].values = "; ".join(step.title for step in rest), []
    return steps


def _joined(head: Step, *parts: Step) -> Step:
    return Step(
        head.kind,
        head.title,
        [statement for part in parts for statement in part.statements],
        [value for part in parts for value in part.values],
        nodes=list(dict.fromkeys(node for part in parts for node in part.nodes)),
        hazard=head.hazard,
    )


def _ordinary(trace: Trace, speak: Speaker) -> Step:
    """What the region makes suspect is said, since it is not ruled out."""
    suspected = [Statement(speak(each.text), each.source) for each in trace.decision.sketch.suspicions]
    nodes = [node.id for node in trace.calculations(None) if node.key == "soil_profile"]
    if suspected:
        return Step("hazard", speak.say("path.suspected"), suspected, nodes=nodes)
    said = [speak.say("path.ordinary_text"), *map(speak, absences(trace.decision))]
    return Step("hazard", speak.say("path.ordinary"), list(map(Statement, said)), nodes=nodes)


def _sign(trace: Trace, hazard: HazardFound, speak: Speaker) -> Step:
    signs = [reason for reason in hazard.reasons if not reason.rule.then.hazard_class][:1]
    step = Step("sign", speak.say("path.sign"), [Statement.of(reason, speak) for reason in signs], hazard=hazard.id)
    for reason in signs:
        facts = trace.causes(reason.node, "fact")
        step.nodes += [*(fact.id for fact in facts), reason.node]
        step.values += _measured(reason, facts, speak)
    return step


def _measured(reason: Reason, facts: Sequence[Node], speak: Speaker) -> Iterator[Value]:
    """Each number that the rule tested, against its threshold."""
    bounds: dict[str, Condition] = {each.fact: each for each in reason.rule.conditions if each.operator in _SIGNS}
    for fact in facts:
        if (bound := bounds.get(fact.key)) and bound.operand and isinstance(fact.record, int | float):
            limit = speak.quantity(bound.operand, speak.base.facts[fact.key].unit)
            yield Value(f"{capitalised(speak.fact(fact.key, fact.record))} {_SIGNS[bound.operator]} {limit}")


def _found(trace: Trace, hazard: HazardFound, speak: Speaker) -> Step:
    """The class, and the figures of the condition that the class has not already told."""
    step = Step("hazard", hazard_title(hazard, speak), nodes=[f"hazard:{hazard.id}"], hazard=hazard.id)
    numbers = {fact: value for fact, value in hazard.values.items() if isinstance(value, int | float)}
    classing = [each for each in hazard.reasons if each.rule.then.hazard_class == (hazard.hazard_class or "")]
    for reason in classing[:1]:
        said = [value for _, value in reason.text.values if isinstance(value, int | float)]
        workings = tuple(working for value in said for working in _giving(trace, value))
        step.statements.append(Statement(speak(reason.text), reason.rule.source, reason.rule, workings))
        step.nodes.append(reason.node)
        numbers = {fact: value for fact, value in numbers.items() if value not in said}
    for fact, value in [(fact, value) for fact, value in numbers.items() if value][:_MOST_VALUES]:
        step.values.append(Value(capitalised(speak.fact(fact, value)), workings=_giving(trace, value)))
    return step


def _giving(trace: Trace, value: float) -> tuple[Working, ...]:
    """The working on the site that gave a fact its value."""
    nodes = [node for node in trace.calculations(None) if node.key != "soil_profile"]
    return tuple(each for node in nodes for each in node.record if value and abs(each.value - value) < 1e-5)[:1]


def _demanded(trace: Trace, hazard: HazardFound, followed: Sequence[VariantOutcome], speak: Speaker) -> Step | None:
    """A calculation that leaves nothing to show is left out, and so is one that the class has already told."""
    step = Step("calculation", speak.say("path.calculation"), hazard=hazard.id)
    results: dict[str, tuple[Node, Node, Value]] = {}
    for outcome in (None, *followed):
        for node in trace.calculations(outcome):
            asking = [each for each in trace.causes(node.id, "rule") if hazard.id in trace.hazards_of(each.record.rule)]
            if not asking or node.key in results or (not outcome and _is_told(trace, node, hazard)):
                continue
            if value := _result(trace, node, hazard, outcome if len(followed) > 1 else None, speak):
                results[node.key] = node, asking[0], value
    telling = sorted(results.values(), key=lambda result: (result[2].status != "rejected", not result[2].status))[
        :_MOST_VALUES
    ]
    for node, asked, value in (result for result in results.values() if result in telling):
        rule = asked.record.rule
        statement = Statement(speak(asked.record.text), rule.source, rule)
        step.statements += [statement] if statement not in step.statements and not rule.then.hazard else []
        step.values.append(value)
        step.nodes += [asked.id, node.id]
    return step if step.values else None


def _is_told(trace: Trace, node: Node, hazard: HazardFound) -> bool:
    """Whether a calculation on the site gave one of the condition's own figures."""
    figures = [value for value in hazard.values.values() if isinstance(value, int | float)]
    gave = any(fact.key in hazard.values for fact in trace.effects(node.id, "fact"))
    return gave or any(working in node.record for value in figures for working in _giving(trace, value))


def _result(
    trace: Trace, node: Node, hazard: HazardFound, outcome: VariantOutcome | None, speak: Speaker
) -> Value | None:
    """Its worst check, or else its last number, or else what it does to the soil."""
    checks, status = [each.record for each in trace.effects(node.id, "check") if not each.record.needs], ""
    if checks:
        worst = max(checks, key=lambda check: check.ratio)
        text = check_line(worst, speak)
        status = "feasible" if worst.passed else "rejected"
    elif node.record:
        last = node.record[-1].formula
        working = max((each for each in node.record if each.formula == last), key=lambda each: abs(each.value))
        formula = speak.base.pack.formulas[last]
        text = f"{speak(formula.name)}: {symbol(formula.symbol)} = {speak.quantity(working.value, formula.unit)}"
    elif speak.base.pack.calculators[node.key].stage == "soil" and (changes := _weakened(trace, hazard, speak)):
        return Value(f"{node_label(trace.decision, node, speak)}: {changes}")
    else:
        return None
    text = speak.say("path.of_variant", text=text, name=lowered(speak(outcome.variant.name))) if outcome else text
    return Value(text, status, tuple(node.record))


def _weakened(trace: Trace, hazard: HazardFound, speak: Speaker) -> str:
    situations = trace.decision.case.situations
    for natural, wet in zip(situations.service.strata, situations.wetted().strata, strict=False):
        pairs = {key: (getattr(natural, key), getattr(wet, key)) for key in _WEAKENED}
        changes = [
            f"{_WEAKENED[key][0]} {speak(before)} → {speak.quantity(after, _WEAKENED[key][1])}"
            for key, (before, after) in pairs.items()
            if None not in (before, after) and before != after
        ]
        if changes and hazard.id in natural.marks:
            return ", ".join(changes)
    return ""
