"""The argument in one paragraph: the ground, the choice, its reason, and what it depends on."""

from collections.abc import Iterator

from engine.outcome import Decision, VariantOutcome
from explain.adoption import Adoption
from explain.labels import hazard_title
from explain.language import Speaker
from explain.limit_states import conditions
from explain.report import inputs, prose
from explain.report.model import Block, Inline, Line, Paragraph, Strong
from explain.rivals import excess_over, leading_reason, plainest, reservations, rivals
from explain.table_values import table_values

_MOST_SIZES = 3
_CLOSE = 10.0  # per cent
_MOST_IN_FULL = 3  # of more conditions each is only named here, and told with the measures


def argument(decision: Decision, adoption: Adoption | None, speak: Speaker) -> Paragraph:
    parts: list[Line] = list(_ground(decision, speak))
    if adoption is None:
        still_open = any(outcome.status == "undecided" for outcome in decision.variants)
        parts.append([Strong(speak.say("screen.none_chosen" if still_open else "screen.none_feasible"))])
        parts.append(speak.say("report.still_open" if still_open else "report.dead_end"))
    else:
        parts += [_choice(adoption.outcome, speak), *_reasons(decision, adoption, speak)]
        parts += _provisos(decision, adoption.outcome, speak)
    return Paragraph(prose.joined(parts))


def conclusion(decision: Decision, adoption: Adoption | None, speak: Speaker) -> list[Block]:
    remarks: list[str] = []
    if adoption:
        remarks += map(speak, table_values(adoption.outcome))
        if adoption.outcome is decision.chosen and decision.close_calls:
            is_close = excess_over(decision, decision.variants[1], adoption.outcome) <= _CLOSE
            remarks += [speak.say("report.close_call", name=decision.variants[1].variant.name)] * is_close
        remarks += [speak.say("report.may_change")] * bool(decision.decisive)
    return [argument(decision, adoption, speak), Paragraph(" ".join([*remarks, speak.say("report.caution")]))]


def _ground(decision: Decision, speak: Speaker) -> Iterator[Line]:
    yield inputs.strata_in_brief(decision, speak)
    yield inputs.groundwater(decision, speak)
    if titles := "; ".join(prose.lowered(hazard_title(hazard, speak)) for hazard in decision.hazards):
        yield speak.say("report.hazards", names=titles)
        for hazard in decision.hazards:
            first = hazard.reasons[:1] if len(decision.hazards) == 1 else []
            yield from dict.fromkeys(prose.stated(each.text, speak) for each in (*first, leading_reason(hazard)))
    else:
        yield speak.say("report.no_hazards")
    if names := [
        prose.lowered(speak(decision.base.pack.hazards[each.hazard].name)) for each in decision.sketch.suspicions
    ]:
        yield speak.say("report.suspected", names="; ".join(names))


def _choice(outcome: VariantOutcome, speak: Speaker) -> list[Inline]:
    designs = sorted(outcome.designs, key=lambda design: -design.trial.mark.n_kn)[:_MOST_SIZES]
    sizes = [
        speak(design.trial.label) + (f" ({prose.support_name(design, speak)})" if len(outcome.designs) > 1 else "")
        for design in designs
    ]
    rest = len(outcome.designs) - len(designs)
    more = " " + speak.say("report.more_supports", count=rest) if rest else ""
    name = prose.lowered(speak(outcome.variant.name))
    return [
        Strong(speak.say("report.chosen", name=name)),
        " ",
        speak.say("report.sized", sizes="; ".join(sizes)) + more,
    ]


def _reasons(decision: Decision, adoption: Adoption, speak: Speaker) -> Iterator[Line]:
    outcome, chosen, measure = adoption.outcome, decision.chosen, speak.say(f"report.by.{decision.rank_by}")
    plain = plainest(decision)
    if plain and not plain.is_feasible:
        yield speak.say(f"report.plain_{plain.status}", name=plain.variant.name)
        yield prose.cited(plain.reasons[0], speak)
    if chosen and outcome is not chosen:
        yield speak.say("report.designers_choice")
    if adoption.reason:
        yield speak.say("report.designers_reason", reason=adoption.reason + "." * (adoption.reason[-1] not in ".!?"))
    feasible = [each for each in decision.variants if each.is_feasible]
    cheapest = min(feasible, key=lambda each: excess_over(decision, each, outcome))
    if chosen and outcome is not chosen:
        for other in [chosen] if cheapest is chosen or cheapest is outcome else [chosen, cheapest]:
            excess = excess_over(decision, outcome, other)
            key = (
                "report.above_cheapest"
                if other is cheapest
                else "report.above_first"
                if excess >= 0
                else "report.below_first"
            )
            yield speak.say(key, name=other.variant.name, measure=measure, value=_per_cent(excess))
    elif len(feasible) == 1:
        yield speak.say("report.only_one")
    elif excess_over(decision, cheapest, outcome) < 0:
        value = _per_cent(excess_over(decision, cheapest, outcome))
        yield speak.say("report.best_of_preferred", name=cheapest.variant.name, measure=measure, value=value)
        yield from prose.all_cited(reservations(cheapest)[:1], speak)
    else:
        rival = rivals(decision, outcome)[0]
        value = _per_cent(excess_over(decision, rival, outcome))
        yield speak.say("report.best", count=len(feasible), name=rival.variant.name, measure=measure, value=value)
    yield from prose.all_cited(reservations(outcome), speak)


def _per_cent(value: float) -> float:
    return round(abs(value), 1 if abs(value) < 1 else None)


def _provisos(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Iterator[Line]:
    found = conditions(decision, outcome)
    if found:
        yield [Strong(speak.say("report.conditional", count=len(found)))]
    for number, each in enumerate(found, 1):
        text = prose.stated(each.text, speak)
        if len(found) > _MOST_IN_FULL and each.status == "required" and each.limit_state != "overall_stability":
            text = prose.sentences(text)[0]
        yield f"({number})\N{NO-BREAK SPACE}" * (len(found) > 1) + text
    named = {each.id for each in found}
    if names := [
        prose.lowered(speak(decision.base.pack.measures[key].name)) for key in outcome.measures if key not in named
    ]:
        yield speak.say("report.also_measures" if found else "report.with_measures", names="; ".join(names))
