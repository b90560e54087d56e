"""Everything that led to one variant's verdict."""

import networkx as nx

from engine.graph import Node
from engine.outcome import Decision, VariantOutcome
from explain.labels import node_label
from explain.language import Speaker
from explain.pictures.drawing import KIND_COLOURS, STATUS_COLOURS, Drawing


def chain(decision: Decision, outcome: VariantOutcome, speak: Speaker) -> Drawing:
    """To fit a page, a fact is drawn through, a check sits in its calculator's box, and like boxes are joined."""
    nodes, network = decision.graph.chain(outcome.node), decision.graph.network
    boxes: dict[str, list[Node]] = {}
    box_of: dict[str, str] = {}
    for node in nodes:
        if name := _box_name(decision, node):
            box_of[node.id] = name
            boxes.setdefault(name, []).append(node)
    drawing = Drawing("TB")
    for name, members in boxes.items():
        lines = list(dict.fromkeys(line for node in members for line in _lines(decision, outcome, node, speak)))
        drawing.box(name, lines, _colours(members, outcome), 46 if len(members) > 2 else 34, bold=name == outcome.node)

    def drawn_causes(node_id: str) -> list[str]:
        causes = network.predecessors(node_id)
        return [name for cause in causes for name in ([box_of[cause]] if cause in box_of else drawn_causes(cause))]

    arrows = {
        (cause, name): None for node_id, name in box_of.items() for cause in drawn_causes(node_id) if cause != name
    }
    for source, target in _without_shortcuts(list(arrows)):
        drawing.arrow(source, target)
    return drawing


def _box_name(decision: Decision, node: Node) -> str | None:
    graph = decision.graph
    causes = [graph.nodes[cause] for cause in graph.network.predecessors(node.id)]
    if node.kind == "fact" or node.key in ("catalogue", "cost", "soil_profile", "placement"):
        return None
    if node.kind == "input":
        return "inputs"
    if node.kind == "measure":
        return "measures"
    if node.kind == "check" or (node.kind == "calculator" and _gives_checks(decision, node)):
        checks = [node] if node.kind == "check" else [graph.nodes[n] for n in graph.network.successors(node.id)]
        return "failed" if any(c.kind == "check" and not c.record.passed for c in checks) else "passed"
    if node.kind == "rule" and node.key.partition(".")[0] not in decision.base.pack.hazards:
        then = node.record.rule.then
        if then.demand and not then.verdict:
            return None
    if node.kind == "rule" and node.record.rule.then.hazard and all(cause.subject != "site" for cause in causes):
        return f"rule:{node.key}"
    return node.id


def _gives_checks(decision: Decision, node: Node) -> bool:
    graph = decision.graph
    return any(graph.nodes[effect].kind == "check" for effect in graph.network.successors(node.id))


def _lines(decision: Decision, outcome: VariantOutcome, node: Node, speak: Speaker) -> list[str]:
    if node.key in ("site", "building") or (node.kind == "calculator" and _gives_checks(decision, node)):
        return []
    label = node_label(decision, node, speak)
    if node.kind == "rule":
        return [label, f"[{speak.source(node.record.rule.source)}]"]
    if node.kind == "sizing":
        designs = [design.trial for design in outcome.designs if design.trial.placement is node.record]
        return [label, *(f"{speak(trial.load.names)}: {speak(trial.label)}" for trial in designs)]
    if node.kind == "check" and len(outcome.designs) > 1:
        owner = next(design.trial.load for design in outcome.designs if node.subject.endswith(design.trial.load.field))
        return [f"{speak(owner.names)} · {label}"]
    return [label]


def _colours(members: list[Node], outcome: VariantOutcome) -> tuple[str, str]:
    checks = [node.record for node in members if node.kind == "check"]
    if checks:
        failed, unknown = any(not check.passed for check in checks), any(check.needs for check in checks)
        return STATUS_COLOURS["rejected" if failed else "undecided" if unknown else "feasible"]
    return STATUS_COLOURS[outcome.status] if members[0].kind == "variant" else KIND_COLOURS[members[0].kind]


def _without_shortcuts(arrows: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Drop an arrow whose ends a longer path joins anyway."""
    network: nx.DiGraph[str] = nx.DiGraph(arrows)
    for source, target in arrows:
        network.remove_edge(source, target)
        if not nx.has_path(network, source, target):
            network.add_edge(source, target)
    return [arrow for arrow in arrows if network.has_edge(*arrow)]
