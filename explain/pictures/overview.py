"""The whole decision on one page: facts, special conditions, calculations, and variants by verdict."""

from collections.abc import Iterator

import networkx as nx

from engine.graph import Node
from engine.outcome import Decision, VariantOutcome
from explain.labels import hazard_title, node_label
from explain.language import Speaker, capitalised
from explain.pictures.drawing import KIND_COLOURS, STATUS_COLOURS, Drawing

_MOST_LINES = 6
_SINGLE_VARIANTS = 3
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


def _shortened(lines: list[str], speak: Speaker) -> list[str]:
    if len(lines) <= _MOST_LINES:
        return lines
    return [*lines[: _MOST_LINES - 1], speak.say("graph.more", count=len(lines) - _MOST_LINES + 1)]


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
            owners.setdefault(node.key, min(topics) if topics and special else _COMMON)
    boxes = {key: owner if owner == _COMMON else f"{owner}/calculators" for key, owner in owners.items()}
    for box in dict.fromkeys([*boxes.values(), _COMMON]):
        names = [f"• {speak(decision.base.pack.calculators[key].name)}" for key in boxes if boxes[key] == box]
        heading = [speak.say("graph.common").upper()] if box == _COMMON else []
        drawing.box(box, [*heading, *names[:12]], KIND_COLOURS["calculator"], 36)
        drawing.arrow(box.removesuffix("/calculators"), box)
    return boxes


def _groups(decision: Decision) -> Iterator[list[VariantOutcome]]:
    """The best variants alone; the others together where their verdict and main rule agree."""
    groups: dict[object, list[VariantOutcome]] = {}
    for outcome in decision.variants:
        if outcome.status != "not_applicable":
            alone = outcome.rank is not None and outcome.rank <= _SINGLE_VARIANTS
            groups.setdefault(outcome.node if alone else (outcome.status, outcome.reasons[0].rule.id), []).append(
                outcome
            )
    ordered = sorted(groups.values(), key=lambda members: -len(members) if members[0].status == "rejected" else -1000)
    yield from ordered[:9]
    for status in ("undecided", "rejected"):
        if rest := [outcome for members in ordered[9:] for outcome in members if outcome.status == status]:
            yield rest


def _draw_variants(
    drawing: Drawing, decision: Decision, members: list[VariantOutcome], calculators: dict[str, str], speak: Speaker
) -> None:
    first = members[0]
    rule = first.reasons[0].rule
    heading = speak.say(f"status.{first.status}").upper()
    if not first.is_feasible and all(member.reasons[0].rule is rule for member in members):
        check = decision.base.pack.checks.get(rule.id.removeprefix("check."))
        heading += f": {speak(check.name).lower() if check else speak.source(rule.source)}"
    lines = _shortened([speak(member.variant.name) for member in members], speak)
    if first.status == "chosen":
        lines += _shortened([speak(design.trial.label) for design in first.designs], speak)
    drawing.box(first.node, [heading, *lines], STATUS_COLOURS[first.status], 46, bold=first.status == "chosen")
    colour, nodes = STATUS_COLOURS[first.status][0], decision.graph.nodes
    target = first.node if first.is_feasible else first.reasons[0].node
    causes = [nodes[cause] for cause in nx.ancestors(decision.graph.network, target)]
    boxes = sorted({calculators[node.key] for node in causes if node.kind == "calculator" and node.key in calculators})
    hazard = f"hazard:{rule.id.partition('.')[0]}"
    for box in [hazard] if hazard in drawing else boxes or [_COMMON]:
        drawing.arrow(box, first.node, colour)
