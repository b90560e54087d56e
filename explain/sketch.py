"""Advice at the sketch stage: as plain data, as parts of the screen, and as sections of a report."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from calculators.sketch.region import Suspicion
from engine.sketch import Outlook, Prospect, Scenario, Sketch
from explain import takedown
from explain.language import Speaker, capitalised
from explain.report.model import Block, Bullets, Column, Paragraph, Section, Strong, Table
from explain.report.prose import cite, lowered
from kb.schema.layer import Layer
from kb.schema.site import Site

Data = dict[str, Any]
_MOST_LAYERS = 4
_RIVAL, _MOST_RIVALS = 1.3, 2  # within this ratio, real prices may well turn the order
_ALIKE = 1.15  # costs within this ratio are not told apart


def sketch_data(sketch: Sketch, speak: Speaker) -> Data:
    """The keys that it adds to a result. `advice` is the whole of it in a few sentences."""
    outlook = sketch.outlook
    return {
        "estimated_supports": takedown.supports_data(sketch.takedown) if sketch.takedown else None,
        "takedown": takedown.takedown_data(sketch.takedown, speak) if sketch.takedown else None,
        "suspected": [_suspicion(suspicion, speak) for suspicion in sketch.suspicions],
        "scenarios": [_scenario(scenario, outlook, speak) for scenario in outlook.scenarios] if outlook else [],
        "leaning": outlook.leaning.id if outlook and outlook.leaning else None,
        "cost_range": _cost_range(outlook) if outlook else None,
        "finding": {"id": outlook.finding, "text": speak.say(f"finding.{outlook.finding}")} if outlook else None,
        "advice": advice(outlook, speak) if outlook else [],
    }


def _suspicion(suspicion: Suspicion, speak: Speaker) -> Data:
    return {
        "id": suspicion.hazard,
        "name": speak(speak.base.pack.hazards[suspicion.hazard].name),
        "field": suspicion.field,
        "text": speak(suspicion.text),
        "source": speak.source(suspicion.source),
        "basis": suspicion.source.basis,
    }


def _scenario(scenario: Scenario, outlook: Outlook, speak: Speaker) -> Data:
    winner = scenario.winner
    return {
        "id": scenario.guess.id,
        "name": speak(scenario.guess.name),
        "chosen": winner.variant.id if winner else None,
        "chosen_name": speak(winner.variant.name) if winner else None,
        "size": size(winner, speak) if winner else None,
        "cost": winner.cost if winner else None,
        "times_cheapest": _times(winner, outlook) if winner else None,
        "measures": list(winner.measures) if winner else [],
        "feasible": [each.variant.id for each in scenario.prospects],
        "ground": ground(scenario.guess.site, speak),
        "text": outcome(scenario, speak),
    }


def _cost_range(outlook: Outlook) -> list[float] | None:
    costs = [winner.cost for winner in outlook.winners if winner.cost is not None]
    return [min(costs), max(costs)] if costs else None


def _times(prospect: Prospect, outlook: Outlook) -> float:
    least = min(winner.amount for winner in outlook.winners)
    return round(prospect.amount / least, 1) if least else 1.0


def size(prospect: Prospect, speak: Speaker) -> str:
    return speak(prospect.size) + (f" ({speak(prospect.support)})" if prospect.support else "")


def outcome(scenario: Scenario, speak: Speaker) -> str:
    if winner := scenario.winner:
        return f"{speak(winner.variant.name)}: {size(winner, speak)}."
    if nearest := scenario.nearest:
        return speak.say("sketch.nearest", name=lowered(speak(nearest.variant.name)), obstacle=scenario.obstacle)
    return speak.say("sketch.nothing_passes", obstacle=scenario.obstacle)


def ground(site: Site, speak: Speaker) -> str:
    """What a scenario takes the ground to be; of several boreholes, the first."""
    _, layers, water_m = site.profiles[0]
    told = [layer for layer in layers[:-1] if layer.soil != "topsoil"]
    parts = [speak.say("sketch.layer", soil=_soil(each, speak), thickness=each.thickness_m) for each in told]
    if told and _soil(layers[-1], speak) == _soil(told[-1], speak):
        parts[-1] = speak.say("sketch.lowest_layer", soil=_soil(layers[-1], speak))
    else:
        parts.append(speak.say("sketch.lowest_layer", soil=_soil(layers[-1], speak)))
    parts = [*parts[:_MOST_LAYERS], "…"] if len(parts) > _MOST_LAYERS + 1 else parts
    parts.append(speak.say("sketch.no_water") if water_m is None else speak.say("sketch.water", depth=water_m))
    if site.flooding and site.flooding.forecast_depth_m is not None:
        parts.append(speak.say("sketch.flooding", depth=site.flooding.forecast_depth_m))
    if mining := site.undermining:
        parts.append(speak.say("sketch.undermining", strain=mining.strain_mm_m, tilt=mining.tilt_mm_m))
    if site.karst and site.karst.sinkhole_diameter_m:
        parts.append(speak.say("sketch.karst", diameter=site.karst.sinkhole_diameter_m))
    return capitalised("; ".join(parts)) + "."


def _soil(layer: Layer, speak: Speaker) -> str:
    values = [speak.say("sketch.modulus", value=layer.e_mpa)] if layer.e_mpa else []
    if layer.collapse and layer.collapse.strain:
        p_kpa, strain = min(layer.collapse.strain, key=lambda point: abs(point[0] - 300))
        values.append(speak.say("sketch.collapse", value=round(100 * strain, 1), pressure=p_kpa))
    if layer.swelling and layer.swelling.free_strain:
        values.append(speak.say("sketch.swelling", value=round(100 * layer.swelling.free_strain, 1)))
    return speak.say(f"word.{layer.soil}") + (f" ({', '.join(values)})" if values else "")


def advice(outlook: Outlook, speak: Speaker) -> list[str]:
    """What to plan for, where that would not do, how far the cost may range, and what to find out first."""
    finding = speak.say("sketch.finding", text=speak.say(f"finding.{outlook.finding}"))
    if outlook.leaning is None:
        obstacles = Counter(speak(scenario.obstacle) for scenario in outlook.scenarios)
        return [speak.say("sketch.no_leaning", obstacle=obstacles.most_common(1)[0][0]), finding]
    return [*_plan(outlook, speak), _range(outlook, speak), finding]


def _plan(outlook: Outlook, speak: Speaker) -> Iterator[str]:
    leaning, count = outlook.leaning, len(outlook.scenarios)
    assert leaning is not None
    failing = [scenario for scenario in outlook.scenarios if not scenario.serving(leaning)]
    message = "sketch.plan_for_some" if failing else "sketch.plan_for_all"
    yield speak.say(message, name=lowered(speak(leaning.name)), passing=count - len(failing), count=count)
    cheaper = [
        scenario
        for scenario in outlook.scenarios
        if (serving := scenario.serving(leaning))
        and scenario.winner
        and scenario.winner.variant is not leaning
        and (serving.variant is not leaning or serving.amount > _ALIKE * scenario.winner.amount)
    ]
    for message, scenarios in (("sketch.but_needs", failing), ("sketch.but_saves", cheaper)):
        by_winner: dict[str, list[str]] = {}
        for scenario in scenarios:
            name = lowered(speak(scenario.winner.variant.name)) if scenario.winner else speak.say("sketch.own_study")
            by_winner.setdefault(name, []).append(_quoted(scenario, speak))
        cases = [speak.say("sketch.case", grounds=tuple(grounds), name=name) for name, grounds in by_winner.items()]
        yield from [speak.say(message, cases="; ".join(cases))] if cases else ()
    won, first = next((s, each) for s in outlook.scenarios for each in s.prospects if each.variant is leaning)
    if names := [lowered(speak(speak.base.pack.measures[key].name)) for key in first.measures]:
        yield speak.say("sketch.measures", ground=_quoted(won, speak), names="; ".join(names))
    rivals = [each for each in won.prospects if each is not first and each.amount <= _RIVAL * first.amount]
    if names := [lowered(speak(each.variant.name)) for each in rivals[:_MOST_RIVALS]]:
        yield speak.say("sketch.rivals", ground=_quoted(won, speak), names="; ".join(names))


def _quoted(scenario: Scenario, speak: Speaker) -> str:
    return speak.say("sketch.quoted", name=lowered(speak(scenario.guess.name)))


def _range(outlook: Outlook, speak: Speaker) -> str:
    won = sorted(((s.winner.amount, n) for n, s in enumerate(outlook.scenarios) if s.winner))
    cheapest, dearest = (outlook.scenarios[won[end][1]] for end in (0, -1))
    assert dearest.winner is not None
    measure, times = speak.say(f"word.by_{outlook.rank_by}"), _times(dearest.winner, outlook)
    if times < _ALIKE:
        text = speak.say("sketch.range_narrow", measure=measure)
    else:
        low, high = (_quoted(scenario, speak) for scenario in (cheapest, dearest))
        text = speak.say("sketch.range", measure=measure, times=times, low=low, high=high)
    if (costs := _cost_range(outlook)) and outlook.rates.currency:
        low_cost, high_cost = (float(f"{cost:.2g}") for cost in costs)
        text += " " + speak.say("sketch.range_in_money", low=low_cost, high=high_cost, unit=outlook.rates.currency)
    return text


def change_of_advice(earlier: Sketch, later: Sketch, speak: Speaker) -> str:
    before, after = (sketch.outlook.leaning if sketch.outlook else None for sketch in (earlier, later))
    if after is None:
        return speak.say("sketch.change_none")
    if before is None or before.id == after.id:
        return speak.say("sketch.change_same" if before else "sketch.change_new", name=lowered(speak(after.name)))
    return speak.say("sketch.change", before=lowered(speak(before.name)), after=lowered(speak(after.name)))


def suspicion_lines(sketch: Sketch, speak: Speaker) -> list[str]:
    return [f"? {speak(suspicion.text)}" for suspicion in sketch.suspicions]


def screen_parts(sketch: Sketch, speak: Speaker, everything: bool = False) -> list[tuple[str, list[str]]]:
    """Headings with their entries: the advice, the scenarios and the loads."""
    parts = []
    if outlook := sketch.outlook:
        lines = []
        for scenario in outlook.scenarios:
            times = f" ×{speak(_times(scenario.winner, outlook), '.1f')}" if scenario.winner else ""
            lines.append(f"• {speak(scenario.guess.name)} → {outcome(scenario, speak)}{times}")
            lines += [f"  {ground(scenario.guess.site, speak)}"] * everything
        heading = speak.say("sketch.scenarios_heading", measure=speak.say(f"word.by_{outlook.rank_by}"))
        parts += [(speak.say("sketch.advice"), advice(outlook, speak)), (heading, lines)]
    if sketch.takedown:
        parts.append((speak.say("sketch.loads"), takedown.screen_lines(sketch.takedown, speak, everything)))
    return parts


def sketch_sections(sketch: Sketch, speak: Speaker) -> list[Section]:
    """Those with nothing to say have no blocks, and so are left out of a report."""
    return [
        Section(speak.say("sketch.advice"), advice_blocks(sketch, speak)),
        Section(speak.say("sketch.region"), region_blocks(sketch, speak)),
        Section(speak.say("sketch.scenarios"), _scenario_blocks(sketch.outlook, speak) if sketch.outlook else []),
        Section(speak.say("sketch.loads"), takedown.blocks(sketch.takedown, speak) if sketch.takedown else []),
    ]


def advice_blocks(sketch: Sketch, speak: Speaker) -> list[Block]:
    if sketch.outlook is None:
        return []
    first, *rest = advice(sketch.outlook, speak)
    return [Paragraph([Strong(first)]), *map(Paragraph, rest), Paragraph(speak.say("sketch.caution"), note=True)]


def region_blocks(sketch: Sketch, speak: Speaker) -> list[Block]:
    items = [(speak(suspicion.text), " ", cite(suspicion.source, speak)) for suspicion in sketch.suspicions]
    return [Bullets(items), Paragraph(speak.say("sketch.region_caution"), note=True)] if items else []


def _scenario_blocks(outlook: Outlook, speak: Speaker) -> list[Block]:
    heads = (("scenario", 1.0), ("ground", 2.0), ("winner", 2.0))
    columns = [Column(speak.say(f"sketch.column.{key}"), share) for key, share in heads]
    columns.append(Column(capitalised(speak.say(f"word.by_{outlook.rank_by}")), 0.8, numeric=True))
    rows = [
        (
            speak(scenario.guess.name),
            ground(scenario.guess.site, speak),
            outcome(scenario, speak),
            f"×{speak(_times(scenario.winner, outlook), '.1f')}" if scenario.winner else "—",
        )
        for scenario in outlook.scenarios
    ]
    return [Table(speak.say("sketch.scenarios_caption"), columns, rows)]
