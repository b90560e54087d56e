"""The whole decision on one page: facts, special conditions, calculations, and variants by verdict."""

import textwrap
from collections.abc import Iterator

import networkx as nx

from engine.graph import Node
from engine.outcome import Decision, VariantOutcome
from explain.labels import hazard_title, node_label
from explain.language import Speaker, capitalised
from explain.pictures.drawing import KIND_COLOURS, STATUS_COLOURS, Drawing
from explain.variant_lists import LEADERS, by_reason

_MOST_LINES = 6
_MOST_VARIANTS = 3
_MOST_GROUPS = {"undecided": 2, "rejected": 4}
_LONGEST_GIST = 100
_COMMON = "common"


def overview(decision: Decision, speak: Speaker) -> Drawing:
    drawing, graph = Drawing(), decision.graph
    inputs = [node for node in graph.nodes.values() if node.kind == "input" and node.key != "catalogue"]
    boxes = _draw_inputs(drawing, decision, inputs, speak)
    for hazard in decision.hazards:
        facts = [capitalised(speak.fact(fact, value)) for fact, value in list(hazard.values.items())[:2]]
        drawing.box(f"hazard:{hazard.id}", [hazard_title(hazard, speak), *facts], KIND_COLOURS["hazard"], 26, bold=True)
        for node in graph.chain(f"hazard:{hazard.id}"):
            if node.id in boxes:
                drawing.arrow(boxes[node.id], f"hazard:{hazard.id}")
    calculators = _draw_calculators(drawing, decision, speak)
    for name in dict.fromkeys(boxes.values()):
        drawing.arrow(name, _COMMON)
    groups = list(_groups(decision))
    for members in groups:
        _draw_variants(drawing, decision, members, calculators, speak)
    drawing.same_column(members[0].node for members in groups)
    return drawing


def _shortened(lines: list[str], speak: Speaker, most: int = _MOST_LINES) -> list[str]:
    if len(lines) <= most:
        return lines
    return [*lines[: most - 1], speak.say("graph.more", count=len(lines) - most + 1)]


def _draw_inputs(drawing: Drawing, decision: Decision, inputs: list[Node], speak: Speaker) -> dict[str, str]:
    """Returns the box that each input node went into."""
    boxes = {node.id: "building" if node.key.startswith(("building", "supports")) else "site" for node in inputs}
    project = decision.case.project
    water_m, structure = project.site.groundwater_depth_m, project.building.structure
    extras = {
        "site": [] if water_m is None else [speak.say("graph.water", value=water_m)],
        "building": [speak.say(f"word.{structure}")] if structure else [],
    }
    for name, extra in extras.items():
        lines = [node_label(decision, node, speak) for node in inputs if boxes[node.id] == name and node.key != name]
        drawing.box(
            name, [speak.say(f"graph.{name}").upper(), *_shortened(lines, speak), *extra], KIND_COLOURS["input"]
        )
    return boxes


def _draw_calculators(drawing: Drawing, decision: Decision, speak: Speaker) -> dict[str, str]:
    """One box for each condition's calculators and one for the rest; returns the box of each calculator."""
    network, nodes = decision.graph.network, decision.graph.nodes
    owners: dict[str, str] = {}
    for node in nodes.values():
        if node.kind == "calculator" and node.key not in ("cost", "soil_profile", "sizing"):
            rules = [nodes[cause].key for cause in network.predecessors(node.id) if nodes[cause].kind == "rule"]
            topics = {f"hazard:{rule.partition('.')[0]}" for rule in rules}
            special = all(topic in drawing for topic in topics)
            if topics and special:
                owners.setdefault(node.key, min(topics))
            elif decision.base.pack.calculators[node.key].phase != "site":
                owners.setdefault(node.key, _COMMON)
    boxes = {key: owner if owner == _COMMON else f"{owner}/calculators" for key, owner in owners.items()}
    for box in dict.fromkeys([*boxes.values(), _COMMON]):
        names = [f"• {speak(decision.base.pack.calculators[key].name)}" for key in boxes if boxes[key] == box]
        heading = [speak.say("graph.common").upper()] if box == _COMMON else []
        drawing.box(box, [*heading, *_shortened(names, speak, 12)], KIND_COLOURS["calculator"], 36)
        drawing.arrow(box.removesuffix("/calculators"), box)
    return boxes


def _groups(decision: Decision) -> Iterator[list[VariantOutcome]]:
    """The best variants alone; the others together where their verdict and main reason agree."""
    feasible = [outcome for outcome in decision.variants if outcome.is_feasible]
    yield from ([outcome] for outcome in feasible[:LEADERS])
    for last_resort in (False, True):
        if rest := [outcome for outcome in feasible[LEADERS:] if outcome.last_resort == last_resort]:
            yield rest
    for status, most in _MOST_GROUPS.items():
        groups = by_reason([outcome for outcome in decision.variants if outcome.status == status])
        yield from groups[: most - 1]
        if rest := [outcome for members in groups[most - 1 :] for outcome in members]:
            yield rest


def _gist(decision: Decision, members: list[VariantOutcome], speak: Speaker) -> str:
    """The failed check, or the start of the reason, where the group shares one."""
    first, main = members[0], members[0].reasons[0]
    if first.is_feasible:
        return speak.say("screen.last_resort") if first.last_resort else ""
    if len(by_reason(members)) > 1:
        return speak.say("graph.various")
    check = decision.base.pack.checks.get(main.rule.id.removeprefix("check."))
    text = speak(main.needs[0].text if main.needs else check.name if check else main.text)
    return textwrap.shorten(text, _LONGEST_GIST, placeholder="…")


def _draw_variants(
    drawing: Drawing, decision: Decision, members: list[VariantOutcome], calculators: dict[str, str], speak: Speaker
) -> None:
    first = members[0]
    rule = first.reasons[0].rule
    heading = " — ".join(filter(None, (speak.say(f"status.{first.status}").upper(), _gist(decision, members, speak))))
    lines = _shortened([f"• {speak(member.variant.name)}" for member in members], speak, _MOST_VARIANTS)
    if first.status == "chosen":
        lines += _shortened([speak(design.trial.label) for design in first.designs], speak, _MOST_VARIANTS)
    drawing.box(first.node, [heading, *lines], STATUS_COLOURS[first.status], 58, bold=first.status == "chosen")
    colour, nodes = STATUS_COLOURS[first.status][0], decision.graph.nodes
    target = first.node if first.is_feasible else first.reasons[0].node
    causes = [nodes[cause] for cause in nx.ancestors(decision.graph.network, target)]
    boxes = sorted({calculators[node.key] for node in causes if node.kind == "calculator" and node.key in calculators})
    hazard = f"hazard:{rule.id.partition('.')[0]}"
    special = [box for box in boxes if box != _COMMON]
    for box in [hazard] if hazard in drawing else boxes if first.status == "chosen" else special[:1] or [_COMMON]:
        drawing.arrow(box, first.node, colour)
